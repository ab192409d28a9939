// The section in which concrete and steel reach their allowable stresses together. Pounds and inches.
import {expr, rule} from "../../core/expression.js";

/** k when concrete and steel reach their stresses together. */
export const balancedAxis = rule<"concrete" | "steel" | "modularRatio">(
  ({concrete: fc, steel: fs, modularRatio: n}) => expr`1 / (1 + ${fs} / (${n} * ${fc}))`,
);

/** j. */
export const leverArmRatio = rule<"k">(({k}) => expr`1 - ${k} / 3`);

/** p that makes the pull equal the push. */
export const balancedRatio = rule<"concrete" | "steel" | "k">(
  ({concrete: fc, steel: fs, k}) => expr`${fc} * ${k} / (2 * ${fs})`,
);

/** R = M/bd² when the concrete is at its stress. */
export const resistanceFactor = rule<"concrete" | "k" | "j">(({concrete: fc, k, j}) => expr`${fc} * ${k} * ${j} / 2`);

export function balancedConstants(
  stresses: Record<"concrete" | "steel" | "modularRatio", number>,
): Record<"k" | "j" | "p" | "R", number> {
  const k = balancedAxis(stresses);
  const j = leverArmRatio({k});
  return {k, j, p: balancedRatio({...stresses, k}), R: resistanceFactor({...stresses, k, j})};
}
