// What one rivet or bolt can carry, and the room that it needs, for any joint.
import {fasteners, type Fastener} from "../../data/steel/allowables.js";
import {known, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, optionsOf} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {RIVET_LIMITS, rivetBearing, rivetHole, rivetShear} from "./rules.js";

export const RIVET_SOURCE = "Paulsen, page 15";
const source = RIVET_SOURCE;

export const rivetInputs = {
  fastener: choice({label: "Fastener", options: optionsOf(fasteners), default: "power", source, group: "Rivets"}),
  diameter: number({
    label: "Diameter",
    symbol: "d",
    unit: "in",
    default: 0.75,
    slider: [0.5, 1, 0.125],
    metricSlider: [14, 24, 1],
    above: 0,
    source,
    group: "Rivets",
  }),
};

export const rivetOutputs = {
  shearValue: {label: "Value in shear", symbol: "R_v", unit: "lb"},
  bearingValue: {label: "Value in bearing", symbol: "R_b", unit: "lb"},
  rivetValue: {label: "Value of one rivet", symbol: "R", unit: "lb"},
  governs: {label: "Governed by", text: true},
} as const;

interface Grip {
  fastener: Fastener;
  diameter: Term;
  thickness: Term;
  /** Each outer plate's thickness, which puts the rivet in double shear. */
  cover?: Term;
}

type RivetValues = Record<"shearValue" | "bearingValue" | "rivetValue", Term> & {governs: string};

export function valueRivet(sheet: Sheet<string>, {fastener, diameter, thickness, cover}: Grip): RivetValues {
  const {shear, bearing} = fasteners[fastener];
  const stress = (label: string, symbol: string, value: number): Term => known(label, symbol, "psi", value);
  if (diameter.value < 0.5 || diameter.value > 1)
    sheet.warn(words`The tables cover diameters from ${amount(0.5, "in")} to ${amount(1, "in")}.`);
  if (thickness.value + (cover ? 2 * cover.value : thickness.value) > RIVET_LIMITS.grip * diameter.value)
    sheet.warn(
      "The plates are more than five diameters thick in all. So long a rivet bends, and loses some of its value.",
    );

  sheet.section("shear");
  const planes = known("Shear planes", "m", "", cover ? 2 : 1);
  const shearValue = sheet.step(
    rivetOutputs.shearValue,
    rivetShear.expr({planes, stress: stress("Allowable shear", "f_v", shear), diameter}),
    {source},
  );

  sheet.section("bearing");
  const single = stress("Allowable single bearing", "f_b", bearing.single);
  let crushing: Operand = rivetBearing.expr({stress: single, diameter, thickness});
  if (cover) {
    const double = stress("Allowable double bearing", "f'_b", bearing.double);
    const middle = sheet.step(
      {label: "Bearing on the middle plate", symbol: "R_m", unit: "lb"},
      rivetBearing.expr({stress: double, diameter, thickness}),
      {source},
    );
    const outer = sheet.step(
      {label: "Bearing on one outer plate", symbol: "R_o", unit: "lb"},
      rivetBearing.expr({stress: single, diameter, thickness: cover}),
      {source},
    );
    crushing = formula`min(${middle}, 2 * ${outer})`;
  }
  const bearingValue = sheet.step(rivetOutputs.bearingValue, crushing, {source});

  sheet.section("value");
  const rivetValue = sheet.step(rivetOutputs.rivetValue, formula`min(${shearValue}, ${bearingValue})`);
  return {shearValue, bearingValue, rivetValue, governs: shearValue.value <= bearingValue.value ? "shear" : "bearing"};
}

export function holeStep(sheet: Sheet<string>, diameter: Term): Term {
  return sheet.step({label: "Hole", symbol: "d_h", unit: "in"}, rivetHole.expr({diameter}), {
    note: "The customary allowance for clearance and punching.",
  });
}

/** `edge` is from the centre of the outer rivets to the side of the member. */
export function checkEdgeDistance(sheet: Sheet<string>, diameter: number, edge: number): void {
  sheet.check({
    name: "Distance to the edge",
    demand: RIVET_LIMITS.edge * diameter,
    capacity: edge,
    unit: "in",
    clause: "Customary: a diameter and a half",
    remedy: "Widen the member, or use smaller rivets.",
  });
}
