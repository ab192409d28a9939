// Sideways buckling of an evenly loaded timber beam that is held only at its ends: NDS 2001, 3.3.3.
import {measured, named, valueIn, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet, Working} from "../core/sheet.js";
import {amount, words} from "../core/words.js";

export const STABILITY_SOURCE = "NDS 2001, 3.3.3";
export const MOST_SLENDER_BEAM = 50;

/** Bare numbers are in inches and psi, but `span` in feet. `bending` is the stress allowed to a beam that cannot tip. */
type Beam = Record<"span" | "width" | "depth" | "bending" | "modulus", Operand>;

type Stability = Record<"slenderness" | "allowable", Term>;

export function beamStability(working: Working, beam: Beam): Stability {
  const [L, b, d] = [measured(beam.span, "ft"), measured(beam.width, "in"), measured(beam.depth, "in")];
  const [bending, modulus] = [measured(beam.bending, "psi"), measured(beam.modulus, "psi")];
  const remarks = {source: STABILITY_SOURCE};
  const length = working.step(
    named("Effective length", "\\ell_e", "in"),
    valueIn(L, "in") / valueIn(d, "in") < 7 ? formula`2.06 * ${L}` : formula`1.63 * ${L} + 3 * ${d}`,
    remarks,
  );
  const slenderness = working.step(named("Slenderness", "R_B", ""), formula`sqrt(${length} * ${d}) / ${b}`, remarks);
  const ratio = working.step(
    named("Buckling stress over bending stress", "\\alpha", ""),
    formula`0.439 * ${modulus} / (${slenderness}^2 * ${bending})`,
    {...remarks, note: "The 0.439 includes the factor of safety."},
  );
  const factor = working.step(
    named("Stability factor", "C_L", ""),
    formula`(1 + ${ratio}) / 1.9 - sqrt(((1 + ${ratio}) / 1.9)^2 - ${ratio} / 0.95)`,
    remarks,
  );
  const allowable = working.step(named("Allowable bending stress", "F'_b", "psi"), formula`${factor} * ${bending}`);
  return {slenderness, allowable};
}

/** For a beam taken as held along its top edge, when it passes only because of that. */
export function warnOfTipping(sheet: Sheet<string>, loose: Stability, stress: number, allowed: number): void {
  const advice = "The top edge must really be held. Held only at its ends, this beam";
  if (stress > loose.allowable.value && stress <= allowed)
    sheet.warn(
      words`${advice} would tip sideways and fail in bending: ${amount(stress, "psi", 3)} against ${amount(loose.allowable.value, "psi", 3)}.`,
    );
  else if (loose.slenderness.value > MOST_SLENDER_BEAM)
    sheet.warn(
      words`${advice} would fail in slenderness: ${amount(loose.slenderness.value, "", 3)} against ${MOST_SLENDER_BEAM}.`,
    );
}
