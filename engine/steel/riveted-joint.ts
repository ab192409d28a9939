import {STEEL_STRESS} from "../../data/steel/allowables.js";
import {calculator} from "../core/calculator.js";
import {known, named} from "../core/expression.js";
import {formula, roundedUp} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import {amount, either, words} from "../core/words.js";
import {
  checkEdgeDistance,
  holeStep,
  RIVET_SOURCE as source,
  rivetInputs,
  rivetOutputs,
  valueRivet,
} from "./rivet-value.js";
import {RIVET_LIMITS} from "./rules.js";

const WIDTH_STEP = amount(0.25, "in");
const WIDTH_STEPS = either("quarters of an inch", words`the period's stock steps of ${WIDTH_STEP}`);

/** Enough lines to keep the group about six times as long as it is wide, if the plate has room for them. */
function linesFor(count: number, pitch: number, width: number): number {
  const room = width > 0 ? Math.floor(width / pitch + 1e-9) : Infinity;
  return Math.max(1, Math.min(Math.ceil(Math.sqrt(count / 6)), room));
}

export const rivetedJoint = calculator({
  id: "riveted-joint",
  title: "Riveted or bolted joint",
  source,
  page: "steel/rivets",
  inputs: {
    force: number({
      label: "Force",
      symbol: "P",
      unit: "lb",
      default: 22_000,
      slider: [1000, 100_000, 500],
      metricSlider: [5, 450, 5],
      above: 0,
      source,
    }),
    shear: choice({
      label: "Joint",
      options: {single: "Single shear", double: "Double shear"},
      default: "single",
      source,
    }),
    thickness: number({
      label: "Plate thickness",
      symbol: "t",
      unit: "in",
      default: 0.375,
      slider: [0.1875, 1, 0.0625],
      metricSlider: [5, 25, 1],
      above: 0,
      help: "The thinner plate in single shear, and the middle plate in double shear.",
      source,
    }),
    coverThickness: number({
      label: "Each outer plate",
      symbol: "t_o",
      unit: "in",
      default: 0.5,
      slider: [0.1875, 1, 0.0625],
      metricSlider: [5, 25, 1],
      above: 0,
      when: ({shear}) => shear === "double",
      source,
    }),
    width: number({
      label: "Plate width (0 finds it)",
      symbol: "b",
      unit: "in",
      default: 0,
      slider: [0, 24, 0.25],
      metricSlider: [0, 600, 5],
      min: 0,
      help: words`Zero finds the narrowest plate, in ${WIDTH_STEPS}.`,
      source: "Paulsen's basic stress",
      added: true,
    }),
    ...rivetInputs,
  },
  outputs: {
    ...rivetOutputs,
    count: {label: "Rivets needed", symbol: "N", unit: ""},
    safeLoad: {label: "Value of the rivets", symbol: "P_a", unit: "lb"},
    lines: {label: "Lines of rivets", symbol: "k", unit: ""},
    plateWidth: {label: "Plate width", symbol: "b", unit: "in"},
    netStress: {label: "Stress across the holes", symbol: "f_t", unit: "psi"},
    plateLoad: {label: "Value of the plate", symbol: "P_t", unit: "lb"},
  },
  metricCase: {force: 100, thickness: 10, coverThickness: 12, diameter: 20},
  headline: ["count", "rivetValue", "governs"],
  notChecked: [
    "tearing out at the end, of one rivet or the whole group",
    "bending, if the force is off centre or the plates are lapped",
    "the greatest spacing and edge distance",
    "buckling in compression, and fatigue",
  ],
  compute({input, given, sheet}) {
    const cover = input.shear === "double" ? given.coverThickness : undefined;
    const values = valueRivet(sheet, {...given, fastener: input.fastener, cover});
    const count = sheet.step("count", formula`max(ceil(${given.force} / ${values.rivetValue}), 2)`, {
      note: "Never fewer than two, since one rivet is a hinge.",
    });
    const safeLoad = sheet.step("safeLoad", formula`${count} * ${values.rivetValue}`);
    const demand = input.force / count.value;
    sheet.check({name: "Shear on one rivet", demand, capacity: values.shearValue, unit: "lb", clause: source});
    sheet.check({name: "Bearing of one rivet", demand, capacity: values.bearingValue, unit: "lb", clause: source});

    sheet.section("plate");
    const {force: P, diameter: d} = given;
    const hole = holeStep(sheet, d);
    const lines = sheet.step("lines", linesFor(count.value, RIVET_LIMITS.pitch * d.value, input.width), {
      note: "Our choice, to keep the group compact.",
    });
    if (input.width > 0 && input.width <= lines.value * hole.value)
      throw sheet.error("width", "is too small to hold the holes");
    const t = cover
      ? sheet.step(named("Thickness on the weaker side", "t_w", "in"), formula`min(${given.thickness}, 2 * ${cover})`)
      : given.thickness;
    const allowable = known("Allowable tension", "f_s", "psi", STEEL_STRESS);
    let width = given.width;
    if (input.width === 0) {
      const needed = sheet.step(
        named("Width for the force", "b_0", "in"),
        formula`${P} / (${allowable} * ${t}) + ${lines} * ${hole}`,
      );
      const least = formula`max(${needed}, ${RIVET_LIMITS.pitch} * ${lines} * ${d})`;
      width = sheet.step("plateWidth", roundedUp(least, WIDTH_STEP), {
        note: words`Wide enough for the rivets too, in ${WIDTH_STEPS}.`,
      });
    }
    const area = sheet.step(named("Net area", "A_n", "in²"), formula`${t} * (${width} - ${lines} * ${hole})`);
    const netStress = sheet.step("netStress", formula`${P} / ${area}`);
    const plateLoad = sheet.step("plateLoad", formula`${allowable} * ${area}`);
    sheet.check({
      name: "Stress across the holes",
      demand: netStress,
      capacity: allowable,
      unit: "psi",
      clause: "Paulsen's basic stress",
      remedy: "Use a wider or a thicker plate.",
    });
    // The lines share the width equally, so this also keeps them three diameters apart.
    checkEdgeDistance(sheet, d.value, width.value / (2 * lines.value));
    return {outputs: {...values, count, safeLoad, lines, plateWidth: width, netStress, plateLoad}};
  },
});
