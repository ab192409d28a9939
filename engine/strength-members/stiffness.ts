// The stiffness of a beam that is cracked along part of its length.
import type {EditionName} from "../../data/strength/editions.js";
import {measured, valueIn, valueOf, type Expression, type Operand} from "../core/expression.js";
import {formula} from "../core/formula.js";

export interface InertiaCase {
  readonly edition: EditionName;
  readonly gross: Operand;
  readonly cracked: Operand;
  /** The cracking moment over the service moment. */
  readonly ratio: Operand;
}

/** Branson's average of stiffnesses before 318-19, and Bischoff's average of flexibilities under it. Never above Ig. */
export function effectiveInertia({edition, gross, cracked, ratio: r}: InertiaCase): Expression {
  const [Ig, Icr] = [measured(gross, "in⁴"), measured(cracked, "in⁴")];
  const isWhole = valueOf(r) >= (edition === "318-19" ? 1.5 : 1);
  if (isWhole || valueIn(Icr, "in⁴") >= valueIn(Ig, "in⁴")) return formula`${Ig}`.in("in⁴");
  if (edition === "318-19") return formula`${Icr} / (1 - (2/3 * ${r})^2 * (1 - ${Icr} / ${Ig}))`.in("in⁴");
  return formula`${Icr} + (${Ig} - ${Icr}) * ${r}^3`.in("in⁴");
}

export const supports = {
  simple: {label: "Simple span", moment: 8},
  cantilever: {label: "Cantilever", moment: 2},
} as const;
export type Support = keyof typeof supports;

/** In kip·ft. Bare numbers are in kip/ft and ft. */
export function serviceMoment(support: Support, load: Operand, span: Operand): Expression {
  return formula`${measured(load, "kip/ft")} * ${measured(span, "ft")}^2 / ${supports[support].moment}`.in("kip·ft");
}

/** In inches. Bare numbers are in kip·ft, ft, psi and in⁴. 5wL⁴/384 is 5ML²/48, and wL⁴/8 is ML²/4. */
export function elasticDeflection(
  support: Support,
  moment: Operand,
  span: Operand,
  modulus: Operand,
  inertia: Operand,
): Expression {
  const share = support === "simple" ? formula`5/48` : formula`1/4`;
  const [M, L, E, I] = [
    measured(moment, "kip·ft"),
    measured(span, "ft"),
    measured(modulus, "psi"),
    measured(inertia, "in⁴"),
  ];
  return formula`${share} * (${M} * ${L}^2 / (${E} * ${I}))`.in("in");
}
