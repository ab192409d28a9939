// A code's allowable stresses for one concrete, in psi.
import type {Bar} from "../../../data/concrete/bars.js";
import {
  MODULAR_RATIO_CONSTANT,
  workingStressCodes,
  type CodeName,
  type StressRule,
} from "../../../data/working-stress/allowables.js";
import {rootFactor} from "../../core/constants.js";
import type {Term} from "../../core/expression.js";
import {formula, type Formula} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import {sheetDiameter} from "./anchorage.js";

/** What flexure needs to know of the materials. */
export interface FlexuralStresses {
  readonly concrete: number;
  readonly steel: number;
  readonly modularRatio: number;
  /** How many times its own area a compression bar counts: n − 1 or n. */
  readonly compressionRatio: number;
}

export interface AllowableStresses extends FlexuralStresses {
  readonly shear: number;
  readonly shearWithStirrups: number;
  readonly punchingShear: number;
}

export function stressBy({coefficient, power}: StressRule, fc: number): number {
  return coefficient * fc ** power;
}

/** The same, for a step. */
export function stressFormula({coefficient, power}: StressRule, fc: Term): Formula {
  return power === 1 ? formula`${coefficient} * ${fc}` : formula`${rootFactor(coefficient)} * root(${fc})`;
}

export function modularRatioOf(code: CodeName, fc: number): number {
  const ratio = workingStressCodes[code].modularRatio;
  if ("overRoot" in ratio) return Math.round(ratio.overRoot / Math.sqrt(fc));
  return Math.max(...ratio.steps.filter(([limit]) => fc <= limit).map(([, n]) => n));
}

export function allowableStresses(code: CodeName, fc: number): AllowableStresses {
  const {flexure, steel, shear, deductsDisplacedConcrete} = workingStressCodes[code];
  const modularRatio = modularRatioOf(code, fc);
  return {
    concrete: stressBy(flexure, fc),
    steel,
    modularRatio,
    compressionRatio: deductsDisplacedConcrete ? modularRatio - 1 : modularRatio,
    shear: stressBy(shear.concrete, fc),
    shearWithStirrups: stressBy(shear.withStirrups, fc),
    punchingShear: stressBy(shear.punching, fc),
  };
}

/** Flexural bond (ES-160, sheet 2). A top bar has more than 12 in of concrete cast below it. */
export function allowableBond(code: CodeName, fc: number, bar: Bar, position: "top" | "other" = "other"): number {
  const bond = workingStressCodes[code].bond[position];
  const diameter = sheetDiameter(bar);
  return Math.min(stressBy(bond, fc) / (bond.overDiameter ? diameter : 1), bond.limit);
}

/** ES-161 to ES-168 keep one decimal of the ratio that ES-160 rounds to a whole number. */
export function chartModularRatio({fc}: {fc: number}): number {
  return Math.round((10 * MODULAR_RATIO_CONSTANT) / Math.sqrt(fc)) / 10;
}

export function warnOfStrength(sheet: Pick<Sheet, "warn">, code: CodeName, fc: number): void {
  const {
    label,
    strengths: [least, greatest],
  } = workingStressCodes[code];
  if (fc < least || fc > greatest)
    sheet.warn(
      words`The rules of ${label} were written for concrete of ${amount(least, "psi")} to ${amount(greatest, "psi")}.`,
    );
}

/** The 1924 Joint Committee's limits on shear. Hooking the main bars raises both. */
export function shearLimits(fc: number, hooked: boolean): {concrete: number; greatest: number; wideSpacing: number} {
  const {shear, shearWithStirrups} = allowableStresses("paulsen", fc);
  return {
    concrete: shear * (hooked ? 1.5 : 1),
    greatest: shearWithStirrups * (hooked ? 2 : 1),
    wideSpacing: shearWithStirrups,
  };
}
