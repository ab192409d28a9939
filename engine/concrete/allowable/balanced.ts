// The section in which concrete and steel reach their allowable stresses together. Pounds and inches.
import {ruleIn} from "../../core/expression.js";
import {formula} from "../../core/formula.js";

/** k when concrete and steel reach their stresses together. */
export const balancedAxis = ruleIn(
  "",
  {concrete: "psi", steel: "psi", modularRatio: ""},
  ({concrete: fc, steel: fs, modularRatio: n}) => formula`1 / (1 + ${fs} / (${n} * ${fc}))`,
);

/** j. */
export const leverArmRatio = ruleIn("", {k: ""}, ({k}) => formula`1 - ${k} / 3`);

/** p that makes the pull equal the push. */
export const balancedRatio = ruleIn(
  "",
  {concrete: "psi", steel: "psi", k: ""},
  ({concrete: fc, steel: fs, k}) => formula`${fc} * ${k} / (2 * ${fs})`,
);

/** R = M/bd² when the concrete is at its stress. */
export const resistanceFactor = ruleIn(
  "psi",
  {concrete: "psi", k: "", j: ""},
  ({concrete: fc, k, j}) => formula`${fc} * ${k} * ${j} / 2`,
);

export function balancedConstants(
  stresses: Record<"concrete" | "steel" | "modularRatio", number>,
): Record<"k" | "j" | "p" | "R", number> {
  const k = balancedAxis(stresses);
  const j = leverArmRatio({k});
  return {k, j, p: balancedRatio({...stresses, k}), R: resistanceFactor({...stresses, k, j})};
}
