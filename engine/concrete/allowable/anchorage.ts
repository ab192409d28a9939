// NEH-6 4.2.2(m) to (q) for Grade 40 bars up to #11, and the hooks of ES-20. Inches and psi.
import {bars, type Bar, type SeriesName} from "../../../data/concrete/bars.js";
import {hookTypes, sheetBars, type HookName, type SheetBar} from "../../../data/detailing/hooks.js";
import {coefficient} from "../../core/constants.js";
import {ruleIn, valueIn} from "../../core/expression.js";
import {formula, roundedUp} from "../../core/formula.js";
import {at} from "../../core/numeric.js";
import {roundSize} from "../bar-series.js";

export type BarPosition = "top" | "other" | "compression";
export type SpliceClass = "A" | "B" | "C";

export const TOP_BAR_FACTOR = 1.4;
export const WIDE_SPACING_FACTOR = 0.8;
export const SPLICE_FACTORS = {A: 1, B: 1.3, C: 1.7} as const;

/** ES-160 and ES-227 take a US bar's diameter as its number over eight. */
export function sheetDiameter({series, diameter}: Bar): number {
  return series !== "us" ? diameter : Math.round(8 * diameter) / 8;
}

/** 4.2.2(m): horizontal, with more than 12 in of concrete cast below. */
export function isTopBar(concreteBelow: number): boolean {
  return concreteBelow > 12;
}

/** 4.2.2(m). The text can be read as either condition; ACI 318-77, which it follows, asks for both. */
export function isWidelySpaced(spacing: number, edgeCover: number, series?: SeriesName): boolean {
  return spacing >= roundSize(series, 6, 150) - 1e-9 && edgeCover >= roundSize(series, 3, 75) - 1e-9;
}

const [BY_AREA, BY_DIAMETER] = [coefficient(1600, {psi: 1 / 2, in: -1}), coefficient(800, {psi: 1 / 2})];

export const basicTensionLength = ruleIn(
  "in",
  {area: "in²", diameter: "in", fc: "psi"},
  ({area, diameter, fc}) => formula`max(${BY_AREA} * ${area} / sqrt(${fc}), 16 * ${diameter})`,
);

export const tensionLength = ruleIn(
  "in",
  {basic: "in", factor: ""},
  ({basic, factor}) => formula`max(${factor} * ${basic}, 12 in)`,
);

export const compressionLength = ruleIn(
  "in",
  {diameter: "in", fc: "psi"},
  ({diameter, fc}) => formula`max(${BY_DIAMETER} * ${diameter} / sqrt(${fc}), 12 * ${diameter}, 8 in)`,
);

export function tensionFactor(position: BarPosition, widelySpaced: boolean): number {
  return (position === "top" ? TOP_BAR_FACTOR : 1) * (widelySpaced ? WIDE_SPACING_FACTOR : 1);
}

export interface Embedded {
  readonly bar: Bar;
  readonly fc: number;
  readonly position: BarPosition;
  readonly widelySpaced?: boolean;
}

/** 4.2.2(m), unrounded. */
export function developmentLength({bar, fc, position, widelySpaced = false}: Embedded): number {
  const size = {area: bar.area, diameter: sheetDiameter(bar), fc};
  if (position === "compression") return compressionLength(size);
  return tensionLength({basic: basicTensionLength(size), factor: tensionFactor(position, widelySpaced)});
}

/** 4.2.2(o), from the steel provided over that required, and the percentage of the bars lapped at one place. */
export function spliceClassOf(surplus: number, spliced: number): SpliceClass {
  return surplus >= 2 ? (spliced <= 75 ? "A" : "B") : spliced <= 50 ? "B" : "C";
}

/** Laps are given in whole inches, or to 10 mm for metric bars. */
export const lapStep = (bar: Bar): number => roundSize(bar.series, 1, 10);

export const tensionLap = ruleIn(
  "in",
  {factor: "", development: "in", diameter: "in", step: "in"},
  ({factor, development, diameter, step}) =>
    roundedUp(formula`max(${factor} * ${development}, 30 * ${diameter})`, step),
);

/** 4.2.2(p). */
export const compressionLap = ruleIn("in", {diameter: "in", fc: "psi", step: "in"}, ({diameter, fc, step}) => {
  const lap = formula`max(24 * ${diameter}, 12 in)`;
  return roundedUp(valueIn(fc, "psi") < 3000 ? formula`4/3 * ${lap}` : lap, step);
});

/** ES-227. */
export function lapLength(embedded: Embedded, spliceClass: SpliceClass): number {
  const [diameter, step] = [sheetDiameter(embedded.bar), lapStep(embedded.bar)];
  if (embedded.position === "compression") return compressionLap({diameter, fc: embedded.fc, step});
  return tensionLap({factor: SPLICE_FACTORS[spliceClass], development: developmentLength(embedded), diameter, step});
}

/** 4.2.2(n): how far apart two lapped bars may lie. */
export const maxLapGap = ruleIn("in", {lap: "in"}, ({lap}) => formula`min(${lap} / 5, 6 in)`);

/** 4.2.2(q): how far a bar runs past the point where it is no longer needed. */
export const barExtension = ruleIn(
  "in",
  {depth: "in", diameter: "in"},
  ({depth, diameter}) => formula`max(${depth}, 12 * ${diameter})`,
);

/** 4.2.2(q): how far a third of the top steel runs past the point of inflection. */
export const inflectionExtension = ruleIn(
  "in",
  {depth: "in", diameter: "in", span: "in"},
  ({depth, diameter, span}) => formula`max(${depth}, 12 * ${diameter}, ${span} / 16)`,
);

/** ES-20: the bend in bar diameters, and the length of bar that the hook adds. */
export function hookStandard(bar: SheetBar, type: HookName): {angle: number; bendRatio: number; allowance: number} {
  const {angle, bend, allowances} = hookTypes[type];
  return {angle, bendRatio: bend[bars[bar].diameter < 1 ? 0 : 1], allowance: at(allowances, sheetBars.indexOf(bar))};
}
