// The stresses and stock sizes that this chapter's exercises share.
import {STEEL_STRESS} from "../../../data/steel/allowables.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import type {Paper} from "../../tools/practice/paper.js";

export const steelStress = known("Allowable stress in the steel", "f_s", "psi", STEEL_STRESS);

/** ES-26 for the timber that the lessons open with. */
export const firWords = "dry coast Douglas fir of common grade";
export const fir = {
  bending: known("Allowable bending stress", "F_b", "psi", 1200),
  shear: known("Allowable shear", "F_v", "psi", 72),
  across: known("Allowable stress across the grain", "F_p", "psi", 345),
  along: known("Allowable stress along the grain", "F_c", "psi", 880),
  modulus: known("Modulus of elasticity", "E", "psi", 1_600_000),
};

/** A line of the working that takes the first size on offer, in inches, that is at least `least`. */
export function offered(paper: Paper, label: string, symbol: string, stock: readonly number[], least: number): Term {
  const size = stock.find((each) => each >= least - 1e-9);
  paper.require(size !== undefined, "a size on offer");
  return paper.step(named(label, symbol, "in"), size ?? 0, {note: "Rounded up to a size on offer."});
}
