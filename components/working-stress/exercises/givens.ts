// The materials that this chapter's exercises state, and the symbols that they share.
import {workingStressCodes, type CodeName} from "../../../data/working-stress/allowables.js";
import {balancedConstants} from "../../../engine/concrete/allowable/balanced.js";
import {allowableStresses} from "../../../engine/concrete/allowable/stresses.js";
import {known, named, term, type Notation, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {heldValue, shownValue} from "../../../engine/core/units.js";
import {joined, words, type Words} from "../../../engine/core/words.js";
import type {BalancedTerms} from "../../../engine/working-stress/design-steps.js";
import {notation} from "../../../engine/working-stress/inputs.js";
import {widestFlange} from "../../../engine/working-stress/rules.js";
import {given, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {roundIn} from "../round-values.js";

export const beamWidth = given("Width", "b", "in", [10, 12, 14, 16], [250, 300, 350, 400]);
export const beamDepth = given("Effective depth", "d", "in", range(16, 24, 2), range(400, 600, 50));
export const effectiveDepth = named("Effective depth", "d", "in");

/** A computed value as a question prints it, so that the reader works with the same figures as the key. */
export function printed(paper: Paper, name: Notation, value: number): Term {
  const shown = Number(shownValue(value, name.unit, paper.numbers).toPrecision(4));
  return term(name, heldValue(shown, name.unit, paper.numbers));
}

export const sized = (paper: Paper, {label, symbol, unit}: Notation, us: number, si: number): Term =>
  known(label, symbol, unit, roundIn(paper.numbers, unit, us, si));

export const equal = (...terms: Term[]): Words =>
  joined(
    terms.map((each) => words`$${each.symbol}$ = ${each}`),
    ", ",
  );

export const writeCountedFlange = (paper: Paper, {s, bw, t, L}: Record<"s" | "bw" | "t" | "L", Term>): Term =>
  paper.step(
    named("Flange that may be counted", "b_f", "in"),
    formula`min(${s}, ${widestFlange.expr({width: bw, thickness: t})}, ${L} / 4)`,
  );

export interface Materials extends BalancedTerms {
  readonly code: CodeName;
  readonly fc: number;
  readonly shear: Term;
  /** From a slab's face to the centre of its bars, under Paulsen's code. */
  readonly slabCover: Term;
}

/** Each code with the concrete of its own examples. */
export function materialsOf(paper: Paper, code: CodeName): Materials {
  const fc = code === "paulsen" ? roundIn(paper.numbers, "psi", 2000, 14) : roundIn(paper.numbers, "psi", 4000, 30);
  const allowed = allowableStresses(code, fc);
  const {k, j, p, R} = balancedConstants(allowed);
  return {
    code,
    fc,
    concrete: printed(paper, notation.allowableConcrete, allowed.concrete),
    steel: printed(paper, notation.allowableSteel, allowed.steel),
    modularRatio: term(notation.modularRatio, allowed.modularRatio),
    k: printed(paper, notation.balancedK, k),
    j: printed(paper, notation.balancedJ, j),
    p: printed(paper, notation.balancedRatio, p),
    R: printed(paper, notation.balancedR, R),
    shear: printed(paper, named("Allowable shear stress", "v_c", "psi"), allowed.shear),
    slabCover: known("Face to centre of bars", "d'", "in", workingStressCodes.paulsen.slabCover),
  };
}
