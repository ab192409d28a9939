import {passiveRatios} from "../../data/earth/soils.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {choice, number, optionsOf} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {surchargeInput, wallInputs} from "./wall.js";

const source = "NEH-6 2.2.3";

export const passiveResistance = calculator({
  id: "passive-resistance",
  title: "Passive resistance by soil type, below frost",
  source: `${source}, table 6.2-2`,
  page: "earth/passive",
  inputs: {
    soil: choice({label: "Soil", options: optionsOf(passiveRatios), default: "mixture"}),
    condition: choice({
      label: "Condition",
      options: {dry: "Dry", saturated: "Saturated"},
      default: "saturated",
      source,
      help: "Assume saturated unless the ground drains freely and the water table is well below the wall.",
    }),
    depth: number({
      label: "Buried depth",
      symbol: "H",
      unit: "ft",
      default: 6,
      slider: [1, 12, 0.25],
      above: 0,
      source,
    }),
    frostDepth: number({
      label: "Frost depth",
      symbol: "f",
      unit: "ft",
      default: 0,
      slider: [0, 6, 0.25],
      min: 0,
      source,
    }),
    unitWeight: wallInputs.unitWeight,
    surcharge: {...surchargeInput, help: "Count only a load that is always there, such as an apron."},
  },
  outputs: {
    K: {label: "Passive ratio", symbol: "K_p", unit: ""},
    topPressure: {label: "Pressure at the frost line", symbol: "p_1", unit: "psf"},
    bottomPressure: {label: "Pressure at the bottom", symbol: "p_2", unit: "psf"},
    resistance: {label: "Passive resistance", symbol: "P_p", unit: "lb/ft"},
    arm: {label: "Height of the resistance", symbol: "e", unit: "ft", optional: true},
  },
  metricCase: {depth: 1.8, unitWeight: 16},
  headline: ["K", "resistance"],
  compute({input, given: {depth: H, frostDepth, unitWeight: w, surcharge}, sheet}) {
    const K = sheet.step("K", passiveRatios[input.soil][input.condition], {
      source: "NEH-6 table 6.2-2",
      note: `${passiveRatios[input.soil].label}, ${input.condition}.`,
    });
    const frozenThrough = input.frostDepth >= input.depth;
    if (frozenThrough)
      sheet.warn(
        words`Frost reaches the bottom of the wall at ${amount(input.depth, "ft")}, so no resistance can be counted.`,
      );
    if (K.value === 0) sheet.warn("NEH-6 allows saturated clay no passive resistance at all.");
    const f = frozenThrough ? H : frostDepth;
    const topPressure = sheet.step("topPressure", formula`${K} * ${w} * (${f} + ${surcharge})`, {source});
    const bottomPressure = sheet.step("bottomPressure", formula`${K} * ${w} * (${H} + ${surcharge})`, {source});
    const resistance = sheet.step("resistance", formula`(${topPressure} + ${bottomPressure}) / 2 * (${H} - ${f})`, {
      source,
    });
    const centroid = formula`(${H} - ${f}) / 3 * ((2 * ${topPressure} + ${bottomPressure}) / (${topPressure} + ${bottomPressure}))`;
    const arm = resistance.value > 0 ? sheet.step("arm", centroid) : null;
    return {outputs: {K, topPressure, bottomPressure, resistance, arm}};
  },
});
