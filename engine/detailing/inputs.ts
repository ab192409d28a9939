// Inputs that the chapter's calculators share.
import type {SeriesName} from "../../data/concrete/bars.js";
import {sheetBars} from "../../data/detailing/hooks.js";
import {barChoice} from "../concrete/bar-series.js";
import {known, type Term} from "../core/expression.js";
import {number} from "../core/inputs.js";
import {roundUp} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, either, words, type Words} from "../core/words.js";

export const barInput = barChoice(sheetBars, {label: "Bar", default: "#6", source: "ASTM A305"});

export const strengthInput = number({
  label: "Concrete strength",
  symbol: "f'_c",
  unit: "psi",
  default: 4000,
  slider: [2500, 6000, 250],
  metricSlider: [18, 41, 1],
  min: 500,
  max: 20_000,
  source: "NEH-6 4.1",
});

export const strengthInput1932 = number({
  ...strengthInput,
  default: 2000,
  slider: [2000, 3000, 100],
  metricSlider: [14, 20.5, 0.5],
  source: "Paulsen",
});

export const depthInput = number({
  label: "Effective depth",
  symbol: "d",
  unit: "in",
  default: 10.5,
  slider: [4, 36, 0.25],
  min: 1,
  source: "NEH-6 4.2.2(e)",
});

export const aggregateInput = number({
  label: "Largest aggregate",
  symbol: "a",
  unit: "in",
  default: 1,
  slider: [0.375, 3, 0.125],
  above: 0,
  source: "NEH-6 4.2.2(k)",
});

/** `span` is in ft, and `depth` in inches. */
export function warnOfDeepMember(sheet: Sheet<string>, span: number, depth: number): void {
  if (12 * span < 5 * depth)
    sheet.warn(
      "The span is less than five depths. So deep a member carries its load partly as an arch, which these rules do not cover.",
    );
}

export const barDiameter = (diameter: number): Term => known("Diameter of the bar", "d_b", "in", diameter);

/** For a remedy: a size in inches, rounded up to a step that suits the reader's units. */
export const atLeast = (size: number, inches: number, millimetres: number): Words =>
  either(amount(roundUp(size, inches), "in"), amount(roundUp(size, millimetres / 25.4), "in"));

/** For `notChecked`: NEH-6's lengths develop Grade 40, and metric bars are seldom so weak. */
export const strongerSteel = (series: SeriesName): Words =>
  series === "us"
    ? words`developing a yield strength above Grade ${either("40", "280")}`
    : words`developing a yield strength above ${amount(40, "ksi", 3)}, which most metric bars have`;
