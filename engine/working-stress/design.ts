// The steel that a section needs, and the check of the steel that it has. Pounds and inches.
// slab-design.ts and beam-design.ts turn the areas into bars.
import {balancedAxis} from "../concrete/allowable/balanced.js";
import type {FlexuralStresses} from "../concrete/allowable/stresses.js";
import {forcesAt, solveCrackedSection, type SectionForces, type SectionStresses} from "../concrete/cracked-section.js";
import {heightOf, type Band, type SteelLayer} from "../concrete/section.js";
import {findRoot} from "../core/numeric.js";

export interface SectionToReinforce {
  readonly bands: readonly Band[];
  readonly depth: number;
  readonly compressionDepth: number;
}

export interface RequiredSteel {
  /**
   * "single" and "double" are the two zones of the ES-161 chart. In "tension" the pull acts between the two layers,
   * and both are stretched. In "compression" the chart's As is negative, so only a check can say what is needed.
   */
  readonly regime: "single" | "double" | "tension" | "compression";
  readonly steel: number;
  /** At `compressionDepth`. In the "tension" regime it is in tension. */
  readonly compressionSteel: number;
  /** Ms, the moment about the tension steel. */
  readonly steelMoment: number;
  /** With the tension steel at its allowable stress; 0 in the "tension" regime, which has no compressed concrete. */
  readonly neutralAxis: number;
}

/**
 * NEH-6 ES-161 to ES-168, for any stack of bands. The moment must not be negative: turn the section over instead.
 * Null where the concrete is overstressed and compression bars would lie below the balanced neutral axis.
 */
export function requiredSteel(
  {bands, depth, compressionDepth}: SectionToReinforce,
  {moment, axial = 0}: SectionForces,
  allowed: FlexuralStresses,
): RequiredSteel | null {
  if (!(moment >= 0)) throw new RangeError(`the moment ${moment} must compress the top`);
  const height = heightOf(bands);
  const steelMoment = moment + axial * (depth - height / 2);
  const between = depth - compressionDepth;
  if (steelMoment < 0) {
    if (axial > 0 || between <= 0) return null;
    const upper = -steelMoment / between / allowed.steel;
    const steel = -axial / allowed.steel - upper;
    return steel < 0 ? null : {regime: "tension", steel, compressionSteel: upper, steelMoment, neutralAxis: 0};
  }

  const concrete = {bands, layers: [], modularRatio: allowed.modularRatio};
  const block = (axis: number): {force: number; moment: number} => {
    const gradient = allowed.steel / allowed.modularRatio / (depth - axis);
    const held = forcesAt(concrete, gradient * axis, gradient * (axis - height));
    return {force: held.axial, moment: held.moment + held.axial * (depth - height / 2)};
  };
  const balanced = balancedAxis(allowed) * depth;
  const excess = Math.max(0, steelMoment - block(balanced).moment);
  if (excess > 0 && balanced <= compressionDepth) return null;

  const neutralAxis = excess > 0 ? balanced : findRoot((axis) => block(axis).moment - steelMoment, 0, balanced);
  const couple = excess > 0 ? excess / between : 0;
  const stressAtBars = allowed.concrete * (1 - compressionDepth / balanced);
  const steel = (block(neutralAxis).force + couple - axial) / allowed.steel;
  return {
    regime: steel < 0 ? "compression" : excess > 0 ? "double" : "single",
    steel: Math.max(0, steel),
    compressionSteel: excess > 0 ? couple / (allowed.compressionRatio * stressAtBars) : 0,
    steelMoment,
    neutralAxis,
  };
}

export interface SectionCheck extends SectionStresses {
  /** The greatest stress in any bar, of either sign. */
  readonly steelStress: number;
  /** The larger of the two stresses, as a share of its allowable value. */
  readonly ratio: number;
  readonly pass: boolean;
}

// As on the calculation sheet: a section sized exactly to a limit passes.
const ROUNDING = 1e-10;

/** Stresses against their allowable values. The section must have steel. */
export function checkSection(
  {bands, layers}: {bands: readonly Band[]; layers: readonly SteelLayer[]},
  forces: SectionForces,
  allowed: FlexuralStresses,
): SectionCheck {
  const {modularRatio, compressionRatio} = allowed;
  const stresses = solveCrackedSection({bands, layers, modularRatio, compressionRatio}, forces);
  if (!stresses) throw new RangeError("a section without steel cannot carry these forces");
  const steelStress = Math.max(
    0,
    ...layers.map(({area}, index) => area && Math.abs(stresses.steelStresses[index] ?? 0)),
  );
  const ratio = Math.max(stresses.concreteStress / allowed.concrete, steelStress / allowed.steel);
  return {...stresses, steelStress, ratio, pass: ratio <= 1 + ROUNDING};
}

/** Why no design exists: the concrete is overstressed, or no bars that fit are enough. */
export interface NoDesign {
  readonly found: false;
  readonly governs: "concrete" | "bars";
}
