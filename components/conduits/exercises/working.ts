// The givens and the lines of working that this chapter's exercises share.
import {handbookPlaneRatio} from "../../../engine/conduits/projection.js";
import {
  completeCoefficient,
  ditchCoefficient,
  growthFactor,
  handbookIncompleteCoefficient,
  prismLoad,
} from "../../../engine/conduits/rules.js";
import {named, type Operand, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {given, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {PLANE_PRODUCTS} from "../es-22.js";

export const gamma = given("Unit weight of the fill", "\\gamma", "pcf", range(110, 130, 5), range(17, 21, 1));
export const kMu = given("Friction product", "K\\mu", "", [0.13, 0.15, 0.17, 0.19]);

export const fillOf = (US: number[], SI: number[]): typeof gamma =>
  given("Fill above the conduit", "H_c", "ft", US, SI);
export const widthOf = (US: number[], SI: number[]): typeof gamma => given("Outside width", "b_c", "ft", US, SI);
export const ditchOf = (US: number[], SI: number[]): typeof gamma => given("Ditch width", "b_d", "ft", US, SI);

export function stepDitch(
  paper: Paper,
  {H, bd, kMu, gamma}: Record<"H" | "bd" | "kMu" | "gamma", Term>,
  symbol = "W_d",
): {Cd: Term; Wd: Term} {
  const Cd = paper.step(
    named("Ditch coefficient", "C_d"),
    ditchCoefficient.expr({kMu, fillRatio: formula`${H} / ${bd}`}),
  );
  const load = prismLoad.expr({coefficient: Cd, unitWeight: gamma, width: bd});
  return {Cd, Wd: paper.step(named("Load as a ditch conduit", symbol, "lb/ft"), load)};
}

export interface Plane {
  readonly kMu: Term;
  readonly product: Term;
  readonly h: Term;
  readonly he: Term;
  readonly isComplete: boolean;
}

/** Reads the plane of equal settlement from the lesson's table. `product` is δρ. */
export function stepPlane(paper: Paper, {H, bc, kMu, product}: Record<"H" | "bc" | "kMu" | "product", Term>): Plane {
  paper.require(
    PLANE_PRODUCTS.some((row) => Math.abs(row - product.value) < 1e-9),
    "a row of the table",
  );
  const h = paper.step(named("Fill height in conduit widths", "h"), formula`${H} / ${bc}`);
  const exact = handbookPlaneRatio({kMu: kMu.value, settlementProduct: product.value});
  const isComplete = h.value <= exact;
  const he = paper.step(named("Height of equal settlement in widths", "h_e"), Number(exact.toFixed(2)), {
    note: `From the table of the plane of equal settlement. It is ${isComplete ? "above the fill: complete" : "within the fill: incomplete"} projection.`,
  });
  paper.require(Math.abs(h.value - exact) > 0.2, "a plain condition");
  return {kMu, product, h, he, isComplete};
}

/** The coefficient, and what the other condition's formula would give. */
export function stepCoefficient(paper: Paper, {kMu, product, h, he, isComplete}: Plane): {Cc: Term; other: number} {
  const notation = named("Projecting coefficient", "C_c");
  const line = (growth: Operand): Parameters<typeof handbookIncompleteCoefficient>[0] => ({
    growth,
    fillRatio: h,
    settlementProduct: product,
  });
  if (isComplete)
    return {
      Cc: paper.step(notation, completeCoefficient.expr({kMu, fillRatio: h})),
      other: handbookIncompleteCoefficient(line(growthFactor({kMu, planeRatio: he}))),
    };
  const A = paper.step(named("Growth factor", "A"), growthFactor.expr({kMu, planeRatio: he}));
  return {
    Cc: paper.step(notation, handbookIncompleteCoefficient.expr(line(A))),
    other: completeCoefficient({kMu, fillRatio: h}),
  };
}

export function stepProjectingLoad(paper: Paper, Cc: Term, gamma: Term, bc: Term, symbol = "W_c"): Term {
  const load = prismLoad.expr({coefficient: Cc, unitWeight: gamma, width: bc});
  return paper.step(named("Load as a projecting conduit", symbol, "lb/ft"), load);
}
