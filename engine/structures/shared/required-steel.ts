// The steel that a moment needs, written as the couple that carries it.
import {known, named, type Operand, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import type {Working} from "../../core/sheet.js";

/** The stress that the bars may take, and their lever arm as a share of the depth. */
export interface Couple {
  readonly stress: Operand;
  readonly arm: number;
}

export const atWorkingStress = (steel: number, arm: number): Couple => ({
  stress: known("Allowable steel stress", "f_s", "psi", steel),
  arm,
});

export const atStrength = (phi: number, fy: number, arm: number): Couple => ({
  stress: formula`${known("Strength reduction", "\\phi", "", phi)} * ${known("Yield strength", "f_y", "psi", fy)}`,
  arm,
});

/** A thrust is moved to the bars, where it adds to the moment and then relieves them. */
export function writeRequired(
  sheet: Working,
  {stress, arm}: Couple,
  {depth, thickness}: Record<"depth" | "thickness", Term>,
  {moment, thrust}: {moment: Term; thrust?: Term},
): void {
  const j = known("Lever arm over depth", "j", "", arm);
  const work = thrust?.value
    ? formula`max(0, (${moment} + ${thrust} * (${depth} - ${thickness} / 2)) / (${stress} * ${j} * ${depth}) - ${thrust} / ${stress})`
    : formula`${moment} / (${stress} * ${j} * ${depth})`;
  sheet.step(named("Steel required", "A_{s,req}", moment.unit.endsWith("/ft") ? "in²/ft" : "in²"), work);
}
