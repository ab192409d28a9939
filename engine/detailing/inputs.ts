// Inputs that the chapter's calculators share.
import {sheetBars} from "../../data/detailing/hooks.js";
import {barOptions} from "../concrete/bar-options.js";
import {term, type Term} from "../core/expression.js";
import {choice, number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";

export const barInput = choice({label: "Bar", options: barOptions(sheetBars), default: "#6", source: "ASTM A305"});

export const strengthInput = number({
  label: "Concrete strength",
  symbol: "f'_c",
  unit: "psi",
  default: 4000,
  slider: [2500, 6000, 250],
  min: 500,
  max: 20_000,
  source: "NEH-6 4.1",
});

export const strengthInput1932 = number({
  ...strengthInput,
  default: 2000,
  slider: [2000, 3000, 100],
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

export const barDiameter = (diameter: number): Term =>
  term({label: "Diameter of the bar", symbol: "d_b", unit: "in"}, diameter);
