import {bars} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {developmentLength} from "../concrete/allowable/anchorage.js";
import {warnOfStrength} from "../concrete/allowable/stresses.js";
import {oneBarArea} from "../concrete/bar-measures.js";
import {barSeriesInput} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import {barInput, strengthInput} from "./inputs.js";

const source = "NEH-6 4.4.6";

export const cornerBar = calculator({
  id: "corner-bar",
  title: "A tension bar at an inside corner",
  source: `${source}; Paulsen, figures 17 and 18`,
  page: "detailing/practice",
  inputs: {
    turn: number({
      label: "Change of direction",
      symbol: "\\theta",
      unit: "°",
      default: 35,
      slider: [10, 90, 1],
      above: 0,
      max: 90,
      source,
    }),
    barSeries: barSeriesInput,
    bar: choice({...barInput, default: "#5"}),
    steelStress: number({
      label: "Steel stress",
      symbol: "f_s",
      unit: "psi",
      default: workingStressCodes["neh-6"].steel,
      slider: [5000, 20_000, 500],
      min: 0,
      source: "NEH-6 4.2.2(b)",
    }),
    fc: strengthInput,
  },
  outputs: {
    tension: {label: "Pull in the bar", symbol: "T", unit: "lb"},
    outward: {label: "Force on the cover", symbol: "R", unit: "lb"},
    anchorage: {label: "Length past the crossing", symbol: "\\ell_d", unit: "in"},
  },
  headline: ["outward", "anchorage"],
  metricCase: {barSeries: "metric", bar: "20mm", steelStress: 135, fc: 30},
  compute({input, given: {turn, steelStress}, sheet}) {
    warnOfStrength(sheet, "neh-6", input.fc);
    const bar = bars[input.bar];
    const tension = sheet.step("tension", formula`${oneBarArea(bar.area)} * ${steelStress}`);
    const outward = sheet.step("outward", formula`2 * ${tension} * sin(${turn} / 2)`);
    const anchorage = sheet.step("anchorage", developmentLength({bar, fc: input.fc, position: "other"}), {
      source: "NEH-6 4.2.2(m)",
      note: "Each of the crossed bars is developed beyond the corner.",
    });
    return {outputs: {tension, outward, anchorage}};
  },
});
