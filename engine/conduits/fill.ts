// The inputs that the conduit calculators share, and what makes them impossible or unusual.
import {GREATEST_PROJECTION, LOWEST_LIKELY_K_MU, NEGATIVE_PROJECTION_RATIO} from "../../data/conduits/soils.js";
import {formatNumber} from "../core/format.js";
import {choice, number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import type {Embankment} from "./earth-load.js";
import {GREATEST_K_MU} from "./rules.js";

export const source = "NEH-6 2.2.4";

export const fillHeight = number({
  label: "Fill above the conduit",
  symbol: "H_c",
  unit: "ft",
  default: 12,
  slider: [1, 50, 0.25],
  min: 0,
  source,
});
export const conduitWidth = number({
  label: "Outside width of the conduit",
  symbol: "b_c",
  unit: "ft",
  default: 2.5,
  slider: [1, 16, 0.25],
  above: 0,
  source,
});
export const ditchWidth = number({
  label: "Ditch width",
  symbol: "b_d",
  unit: "ft",
  default: 4.5,
  slider: [1, 20, 0.25],
  above: 0,
  source,
  help: "At the top of the conduit, even where the sides slope.",
});
export const unitWeight = number({
  label: "Unit weight of the fill",
  symbol: "\\gamma",
  unit: "pcf",
  default: 120,
  slider: [90, 140, 1],
  metricSlider: [14, 22, 0.5],
  above: 0,
  source: "NEH-6 ES-15",
});
export const kMu = number({
  label: "Friction product",
  symbol: "K\\mu",
  unit: "",
  default: 0.19,
  slider: [0.08, 0.192, 0.001],
  min: 0.001,
  max: 1,
  source: "NEH-6 figure 6.2-8",
  help: "Lateral pressure ratio times coefficient of friction.",
});
export const settlementRatio = number({
  label: "Settlement ratio",
  symbol: "\\delta",
  unit: "",
  default: 0.7,
  slider: [0, 1, 0.05],
  min: 0,
  source: "NEH-6 ES-22",
  help: "1 on rock, and less as the foundation lets the conduit sink.",
});
export const projectionRatio = number({
  label: "Projection ratio",
  symbol: "\\rho",
  unit: "",
  default: 0.7,
  slider: [0, 1.6, 0.05],
  min: 0,
  source,
  help: "Height of the conduit's top above natural ground, over its width.",
});
export const method = choice({
  label: "Method",
  options: {"es-22": "Handbook, ES-22", spangler: "Spangler's fuller solution"},
  default: "es-22",
  source,
});

export const loadOutput = {label: "Earth load on the conduit", symbol: "W_c", unit: "lb/ft"} as const;

export function checkFriction(sheet: Sheet<string>, input: {kMu: number}): void {
  if (input.kMu > GREATEST_K_MU) {
    sheet.warn(`No friction angle gives a Kμ above ${formatNumber(GREATEST_K_MU, 3)} with Rankine's K.`);
  } else if (input.kMu < LOWEST_LIKELY_K_MU) {
    sheet.warn(`Kμ below ${LOWEST_LIKELY_K_MU} is unlikely, except in saturated soil that is rich in clay.`);
  }
}

export function checkDitch(sheet: Sheet<string>, input: {conduitWidth: number; ditchWidth: number}): void {
  if (input.conduitWidth <= input.ditchWidth) return;
  const ditch = amount(input.ditchWidth, "ft");
  throw sheet.error("conduitWidth", words`is wider than the ditch, whose width is ${ditch}: the pipe does not fit`);
}

export function checkProjection(sheet: Sheet<string>, input: Embankment): void {
  if (-input.projectionRatio * input.conduitWidth > input.fillHeight) {
    throw sheet.error("projectionRatio", "puts natural ground above the top of the fill: this is a ditch conduit");
  }
  if (input.projectionRatio < 0) {
    sheet.warn(
      `The top is below natural ground, so NEH-6 designs the conduit as if ρ were +${NEGATIVE_PROJECTION_RATIO}.`,
    );
  }
  if (input.settlementRatio > 1) sheet.warn("ES-22 covers settlement ratios from 0 to 1 only.");
  if (input.projectionRatio > GREATEST_PROJECTION) {
    sheet.warn(`ES-22 covers projection ratios up to ${GREATEST_PROJECTION} only.`);
  }
}
