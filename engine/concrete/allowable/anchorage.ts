// NEH-6 4.2.2(m) to (q) for Grade 40 bars up to #11, and the hooks of ES-20. Inches and psi.
import {bars, type Bar} from "../../../data/concrete/bars.js";
import {hookTypes, sheetBars, type HookName, type SheetBar} from "../../../data/detailing/hooks.js";
import {expr, rule, valueOf} from "../../core/expression.js";
import {at} from "../../core/numeric.js";

export type BarPosition = "top" | "other" | "compression";
export type SpliceClass = "A" | "B" | "C";

export const TOP_BAR_FACTOR = 1.4;
export const WIDE_SPACING_FACTOR = 0.8;
export const SPLICE_FACTORS = {A: 1, B: 1.3, C: 1.7} as const;

/** ES-160 and ES-227 take a bar's diameter as its number over eight. */
export function sheetDiameter({diameter}: Bar): number {
  return Math.round(8 * diameter) / 8;
}

/** 4.2.2(m): horizontal, with more than 12 in of concrete cast below. */
export function isTopBar(concreteBelow: number): boolean {
  return concreteBelow > 12;
}

/** 4.2.2(m). The text can be read as either condition; ACI 318-77, which it follows, asks for both. */
export function isWidelySpaced(spacing: number, edgeCover: number): boolean {
  return spacing >= 6 && edgeCover >= 3;
}

export const basicTensionLength = rule<"area" | "diameter" | "fc">(
  ({area, diameter, fc}) => expr`max(1600 * ${area} / sqrt(${fc}), 16 * ${diameter})`,
);

export const tensionLength = rule<"basic" | "factor">(({basic, factor}) => expr`max(${factor} * ${basic}, 12)`);

export const compressionLength = rule<"diameter" | "fc">(
  ({diameter, fc}) => expr`max(800 * ${diameter} / sqrt(${fc}), 12 * ${diameter}, 8)`,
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

export const tensionLap = rule<"factor" | "development" | "diameter">(
  ({factor, development, diameter}) => expr`ceil(max(${factor} * ${development}, 30 * ${diameter}))`,
);

/** 4.2.2(p). */
export const compressionLap = rule<"diameter" | "fc">(({diameter, fc}) => {
  const lap = expr`max(24 * ${diameter}, 12)`;
  return valueOf(fc) < 3000 ? expr`ceil(4/3 * ${lap})` : expr`ceil(${lap})`;
});

/** ES-227, in whole inches. */
export function lapLength(embedded: Embedded, spliceClass: SpliceClass): number {
  const diameter = sheetDiameter(embedded.bar);
  if (embedded.position === "compression") return compressionLap({diameter, fc: embedded.fc});
  return tensionLap({factor: SPLICE_FACTORS[spliceClass], development: developmentLength(embedded), diameter});
}

/** 4.2.2(n): how far apart two lapped bars may lie. */
export const maxLapGap = rule<"lap">(({lap}) => expr`min(${lap} / 5, 6)`);

/** 4.2.2(q): how far a bar runs past the point where it is no longer needed. */
export const barExtension = rule<"depth" | "diameter">(({depth, diameter}) => expr`max(${depth}, 12 * ${diameter})`);

/** 4.2.2(q): how far a third of the top steel runs past the point of inflection. The `span` is in inches. */
export const inflectionExtension = rule<"depth" | "diameter" | "span">(
  ({depth, diameter, span}) => expr`max(${depth}, 12 * ${diameter}, ${span} / 16)`,
);

/** ES-20: the bend in bar diameters, and the length of bar that the hook adds. */
export function hookStandard(bar: SheetBar, type: HookName): {angle: number; bendRatio: number; allowance: number} {
  const {angle, bend, allowances} = hookTypes[type];
  return {angle, bendRatio: bend[bars[bar].diameter < 1 ? 0 : 1], allowance: at(allowances, sheetBars.indexOf(bar))};
}
