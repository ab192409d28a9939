// The pressures on the box: earth for the highest and the lowest Kμ, and a wheel. Pounds and feet.
import {wheelRules} from "../../../data/conduits/wheels.js";
import {earthLoad, type Installation} from "../../conduits/earth-load.js";
import {source} from "../../conduits/fill.js";
import {lateralRatioOfProduct, sidePressure} from "../../conduits/rules.js";
import {impactFactor, influenceSide, spreadWheels, wheelTreatment, type Wheel} from "../../conduits/wheel-spread.js";
import {known, named, type Term} from "../../core/expression.js";
import {formula, type Formula} from "../../core/formula.js";
import {at} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import type {Culvert, CulvertTerms} from "./inputs.js";

/** Between the wheels of an axle, which lies along the barrel. */
const GAUGE = amount(6, "ft");

export interface Soil {
  readonly name: string;
  readonly installation: Installation;
  readonly roof: Term;
  readonly lateralRatio: Term;
  /** At the centre lines of the roof and the floor. */
  readonly sideTop: Term;
  readonly sideBottom: Term;
}

/** On a unit length of barrel: a pressure over a width, or with no width, a line load. */
export interface WheelLoad {
  readonly intensity: number;
  readonly width: number;
}

export interface CulvertLoads {
  /** Outside. */
  readonly width: Term;
  readonly height: Term;
  /** Between centre lines. */
  readonly span: Term;
  readonly rise: Term;
  readonly high: Soil;
  readonly low: Soil;
  readonly wheel: WheelLoad | null;
}

export const axleOf = (load: number): Wheel[] => [
  [0, -GAUGE.value / 2, load],
  [0, GAUGE.value / 2, load],
];

function writeWheel(sheet: Sheet, {wheelLoad: P, fillHeight: depth, clearSpan}: CulvertTerms): WheelLoad | null {
  const [treatment, remarks] = [wheelTreatment(depth.value), {source: "NEH-6 ES-25"}];
  if (P.value === 0 || treatment === "neglected") {
    const note =
      P.value === 0
        ? "There is no traffic."
        : words`Neglected under more than ${amount(wheelRules.neglectDepth, "ft")} of fill.`;
    sheet.step(named("Pressure from the wheels", "p_w", "psf"), 0, {...remarks, note});
    return null;
  }
  const impact = sheet.step(named("Impact factor", "I"), impactFactor(depth.value), remarks);
  if (treatment === "concentrated") {
    const length = sheet.step(
      named("Length of barrel that shares a wheel", "E", "ft"),
      formula`min(4 ft + 0.06 * ${clearSpan}, ${GAUGE})`,
      {
        source: "AASHTO Standard Specifications 3.24.3.2",
        note: "ES-25 puts the wheel straight on the roof, and gives no width.",
      },
    );
    return {
      intensity: sheet.step(named("Line load from a wheel", "P_w", "lb/ft"), formula`${impact} * ${P} / ${length}`)
        .value,
      width: 0,
    };
  }
  const side = sheet.step(named("Side of a wheel's square", "s_w", "ft"), influenceSide.expr({depth}), remarks);
  const {load, area} = at(spreadWheels(axleOf(P.value), depth.value), 0);
  const pressure = sheet.step(
    named("Pressure from the wheels", "p_w", "psf"),
    formula`${impact} * ${known("Load on the area", "Q", "lb", load)} / ${known("Area of influence", "A", "ft²", area)}`,
    remarks,
  );
  return {intensity: pressure.value, width: side.value};
}

/** The box from outside, and how it sits in the ground. */
interface Outline extends Pick<CulvertLoads, "width" | "height"> {
  readonly projection: Term;
  readonly ditchWidth?: Term;
}

export function outsideOf(given: CulvertTerms): Record<"width" | "height", Formula> {
  const {clearSpan: S, wallThickness: tw, centreThickness: tc} = given;
  return {
    width: given.barrels.value === 2 ? formula`2 * ${S} + 2 * ${tw} + ${tc}` : formula`${S} + 2 * ${tw}`,
    height: formula`${given.clearHeight} + ${given.roofThickness} + ${given.floorThickness}`,
  };
}

function writeOutline(sheet: Sheet, culvert: Culvert, given: CulvertTerms): Outline {
  const [inDitch, outside] = [culvert.installation === "ditch", outsideOf(given)];
  const width = sheet.step(named("Outside width", "b_c", "ft"), outside.width);
  const height = sheet.step(named("Outside height", "H_o", "ft"), outside.height);
  if (!inDitch && culvert.embedment > height.value + culvert.fillHeight)
    throw sheet.error("embedment", "puts natural ground above the top of the fill: build it in a ditch");
  const projection = sheet.step(
    named("Projection ratio", "\\rho"),
    inDitch ? formula`${height} / ${width}` : formula`(${height} - ${given.embedment}) / ${width}`,
    {source},
  );
  const ditchWidth = inDitch
    ? sheet.step(named("Ditch width", "b_d", "ft"), formula`${width} + 2 * ${given.clearance}`)
    : undefined;
  return {width, height, projection, ditchWidth};
}

/** Each soil's name, the subscript of its symbols, and the input that gives its Kμ. */
const SOILS = {
  high: {name: "High Kμ", index: "h", input: "highKMu"},
  low: {name: "Low Kμ", index: "l", input: "lowKMu"},
} as const;

function writeSoil(sheet: Sheet, given: CulvertTerms, outline: Outline, which: keyof typeof SOILS): Soil {
  const {name, index, input} = SOILS[which];
  const {unitWeight, fillHeight, roofThickness: tr, floorThickness: tf, [input]: kMu} = given;
  const {width, height, projection, ditchWidth} = outline;
  const installation = {
    unitWeight: unitWeight.value,
    fillHeight: fillHeight.value,
    settlementRatio: given.settlementRatio.value,
    kMu: kMu.value,
    conduitWidth: width.value,
    projectionRatio: projection.value,
    ditchWidth: ditchWidth?.value,
  };
  const load = sheet.step(named(`${name}: earth load`, `W_${index}`, "lb/ft"), earthLoad(installation), {
    source: ditchWidth ? "NEH-6 ES-15 and ES-22" : "NEH-6 ES-22",
    note: ditchWidth ? "The lesser of the ditch and the projecting load." : undefined,
  });
  const roof = sheet.step(named(`${name}: pressure on the roof`, `p_${index}`, "psf"), formula`${load} / ${width}`);
  const lateralRatio = sheet.step(
    named(`${name}: lateral pressure ratio`, `K_${index}`),
    lateralRatioOfProduct.expr({kMu}),
    {source: "NEH-6 figure 6.2-8"},
  );
  const side = (label: string, place: number, depth: Formula): Term =>
    sheet.step(
      named(`${name}: side pressure at the ${label}`, `p_{${index}${place}}`, "psf"),
      sidePressure.expr({lateralRatio, unitWeight, depth}),
    );
  const sideTop = side("roof", 1, formula`${fillHeight} + ${tr} / 2`);
  const sideBottom = side("floor", 2, formula`${fillHeight} + ${height} - ${tf} / 2`);
  return {name, installation, roof, lateralRatio, sideTop, sideBottom};
}

function writeCentreLines(sheet: Sheet, given: CulvertTerms): Pick<CulvertLoads, "span" | "rise"> {
  const {clearSpan: S, wallThickness: tw, centreThickness: tc} = given;
  const {clearHeight: R, roofThickness: tr, floorThickness: tf} = given;
  const span = sheet.step(
    named("Span between centre lines", "L", "ft"),
    given.barrels.value === 2 ? formula`${S} + (${tw} + ${tc}) / 2` : formula`${S} + ${tw}`,
  );
  const rise = sheet.step(named("Height between centre lines", "H", "ft"), formula`${R} + (${tr} + ${tf}) / 2`);
  return {span, rise};
}

export function writeLoads(sheet: Sheet, culvert: Culvert, given: CulvertTerms): CulvertLoads {
  sheet.section("size");
  const outline = writeOutline(sheet, culvert, given);
  sheet.section("earth");
  const [high, low] = [writeSoil(sheet, given, outline, "high"), writeSoil(sheet, given, outline, "low")];
  sheet.section("wheel");
  const wheel = writeWheel(sheet, given);
  sheet.section("frame");
  const {span, rise} = writeCentreLines(sheet, given);
  return {width: outline.width, height: outline.height, span, rise, high, low, wheel};
}
