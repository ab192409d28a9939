import {STEEL_STRESS} from "../../data/steel/allowables.js";
import {calculator} from "../core/calculator.js";
import {named} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {COMPRESSION_CEILING, SHORTEST_WELD, weldValue} from "./rules.js";

const source = "Paulsen, page 16";
export const COMPRESSION_INCREASE = 1.2;

export const weldedAngle = calculator({
  id: "welded-angle",
  title: "Balanced fillet welds on an angle",
  source,
  page: "steel/welds",
  inputs: {
    force: number({
      label: "Force in the angle",
      symbol: "P",
      unit: "lb",
      default: 36_000,
      slider: [2000, 100_000, 500],
      metricSlider: [10, 450, 5],
      above: 0,
      source,
    }),
    sense: choice({
      label: "Acting in",
      options: {tension: "Tension", compression: "Compression"},
      default: "tension",
      source,
    }),
    size: number({
      label: "Fillet size",
      symbol: "s",
      unit: "in",
      default: 0.3125,
      slider: [0.1875, 0.5, 0.0625],
      metricSlider: [5, 12, 1],
      above: 0,
      group: "Welds",
      source,
    }),
    endWeld: choice({
      label: "Across the end",
      options: {no: "No weld", yes: "Welded"},
      default: "no",
      group: "Welds",
      source,
    }),
    shortest: choice({
      label: "Shortest side weld",
      options: {any: "What the force needs", tack: "As long as a tack weld"},
      default: "any",
      help: "Paulsen sets a least length for tack welds only.",
      group: "Welds",
      when: ({endWeld}) => endWeld === "no",
      source,
      added: true,
    }),
    increase: choice({
      label: "A fifth more in compression",
      options: {taken: "Taken", none: "Not taken"},
      default: "taken",
      help: "The side welds are in shear whichever way the angle is loaded.",
      group: "Welds",
      when: ({sense}) => sense === "compression",
      source,
      added: true,
    }),
    leg: number({
      label: "Welded leg",
      symbol: "b",
      unit: "in",
      default: 4,
      slider: [2, 8, 0.25],
      metricSlider: [50, 200, 5],
      above: 0,
      group: "Angle",
      source,
    }),
    outstandingLeg: number({
      label: "Outstanding leg",
      symbol: "a",
      unit: "in",
      default: 3,
      slider: [2, 8, 0.25],
      metricSlider: [50, 200, 5],
      above: 0,
      group: "Angle",
      source,
    }),
    thickness: number({
      label: "Thickness",
      symbol: "t",
      unit: "in",
      default: 0.375,
      slider: [0.1875, 1, 0.0625],
      metricSlider: [5, 25, 1],
      above: 0,
      group: "Angle",
      source,
    }),
  },
  outputs: {
    weldValue: {label: "Value of the weld", symbol: "q", unit: "lb/in"},
    totalLength: {label: "Total weld", symbol: "L", unit: "in"},
    area: {label: "Area of the angle", symbol: "A", unit: "in²"},
    centroid: {label: "Centroid, from the heel", symbol: "c", unit: "in"},
    heelLength: {label: "Heel weld", symbol: "L_1", unit: "in", optional: true},
    toeLength: {label: "Toe weld", symbol: "L_2", unit: "in", optional: true},
  },
  metricCase: {force: 160, size: 8, leg: 100, outstandingLeg: 75, thickness: 10},
  headline: ["totalLength", "heelLength", "toeLength"],
  notChecked: ({sense, shortest, endWeld}) => [
    ...(sense === "compression" ? ["buckling of the angle as a column, or of its legs"] : []),
    ...(shortest === "any" && endWeld === "no" ? ["the least length of a weld"] : []),
    "bending of a single angle out of the gusset's plane",
    "the gusset, and tearing round the welds",
    "today's least and greatest fillets for the thickness",
    "fatigue, and the quality of the welding",
  ],
  compute({input, given, sheet}) {
    const {force: P, leg: b, outstandingLeg: a, thickness: t} = given;
    if (t.value > Math.min(a.value, b.value)) throw sheet.error("thickness", "is more than the length of a leg");
    if (input.size < 0.1875 || input.size > 0.5)
      sheet.warn(words`The table covers fillets from ${amount(0.1875, "in")} to ${amount(0.5, "in")}.`);

    sheet.section("length");
    const basic = weldValue.expr(given);
    const [pulls, hasEnd] = [input.sense === "tension", input.endWeld === "yes"];
    const increased = !pulls && input.increase === "taken";
    const q = sheet.step("weldValue", increased ? formula`${COMPRESSION_INCREASE} * ${basic}` : basic, {source});
    const needed = sheet.step(named("Weld needed for the force", "L_0", "in"), formula`${P} / ${q}`);

    sheet.section("centroid");
    const area = sheet.step("area", formula`${t} * (${a} + ${b} - ${t})`);
    const c = sheet.step("centroid", formula`(${t} * ${b}^2 + (${a} - ${t}) * ${t}^2) / (2 * ${area})`);

    sheet.section("balance");
    const tack = amount(SHORTEST_WELD, "in");
    // An end weld joins the side welds into one long bead, so neither of them stands alone.
    const least = hasEnd ? undefined : formula`${tack} * ${b} / ${c}`.in("in");
    const L =
      least && input.shortest === "tack"
        ? sheet.step("totalLength", formula`max(${needed}, ${least})`, {
            source,
            note: words`Enough to give the toe, which has the shorter weld, ${tack}.`,
          })
        : sheet.step("totalLength", formula`${needed}`, {source});
    if (least && L.value < least.value)
      sheet.warn(
        words`The toe weld is under ${tack}, the least allowed even for a tack weld. With the shortest side weld as long as that, the total weld must be ${amount(least.value, "in", 3)}, not ${amount(L.value, "in", 3)}.`,
      );
    const share = formula`${L} * ${c} / ${b}`;
    const balances =
      !hasEnd ||
      sheet.check({
        name: "Half the end weld, within the toe's share",
        demand: b.value / 2,
        capacity: share,
        unit: "in",
        clause: "Statics",
        remedy: "The welds cannot balance. Leave the end unwelded, or use a smaller fillet.",
      }).pass;
    const toeLength = balances
      ? sheet.step("toeLength", hasEnd ? formula`${share} - ${b} / 2` : share, {note: "From moments about the heel."})
      : null;
    const heelLength =
      toeLength &&
      sheet.step("heelLength", hasEnd ? formula`${L} - ${b} - ${toeLength}` : formula`${L} - ${toeLength}`);
    const inShear = input.force / basic.value;
    if (increased && inShear > L.value)
      sheet.warn(
        words`The side welds are in shear, even on a strut. With the fifth more in compression not taken, the total weld must be ${amount(inShear, "in", 3)}, not ${amount(L.value, "in", 3)}.`,
      );

    sheet.check({
      name: "Fillet within the toe's thickness",
      demand: given.size,
      capacity: t,
      unit: "in",
      clause: "Geometry",
      remedy: "Use a smaller fillet.",
    });
    sheet.check({
      name: "Direct stress in the angle",
      demand: P.value / area.value,
      capacity: pulls ? STEEL_STRESS : COMPRESSION_CEILING,
      unit: "psi",
      clause: pulls ? "Paulsen's basic stress" : "AISC Specification, 1923",
      remedy: "Use a larger angle.",
    });
    return {outputs: {weldValue: q, totalLength: L, area, centroid: c, heelLength, toeLength}};
  },
});
