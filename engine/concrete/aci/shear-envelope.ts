// The greatest factored shear along a simple span with uniform load and a live load at each third point. Kips and feet.
import {editions, type EditionName, type LoadCombination} from "../../../data/strength/editions.js";
import {named, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {at} from "../../core/numeric.js";
import type {Working} from "../../core/sheet.js";
import {citing} from "./clauses.js";
import {combined} from "./edition.js";

export interface LoadedSpan extends Record<"span" | "deadLoad" | "liveLoad" | "pointLoad" | "depth", Term> {
  readonly edition: EditionName;
  /** Live load may stand on part of the span. */
  readonly patterned: boolean;
}

export const envelopeOutputs = {
  faceShear: named("Shear at the face, from uniform load", "V_f", "kip"),
  midspanShear: named("Shear at midspan, from uniform load", "V_m", "kip"),
  shear: named("Design shear", "V_u", "kip"),
};

function shearUnder({dead, live}: LoadCombination, beam: LoadedSpan, x: number): number {
  const L = beam.span.value;
  const face = ((dead * beam.deadLoad.value + live * beam.liveLoad.value) * L) / 2;
  const middle = beam.patterned ? (live * beam.liveLoad.value * L) / 8 : 0;
  // Between the point loads there is shear only when one of them is taken away.
  const share = x <= 4 * L ? 1 : beam.patterned ? 1 / 3 : 0;
  return face - ((face - middle) * x) / (6 * L) + share * live * beam.pointLoad.value;
}

/** The shear to design for, x inches from the face of a support and no further than midspan. */
export function designShearAt(beam: LoadedSpan, x: number): number {
  const section = Math.max(x, beam.depth.value);
  return Math.max(...editions[beam.edition].combinations.map((factors) => shearUnder(factors, beam, section)));
}

/** The working for the critical section, under the combination that governs there. */
export function criticalShear(beam: LoadedSpan, sheet: Working): Record<keyof typeof envelopeOutputs, Term> {
  const {edition, span: L, deadLoad: dead, liveLoad: live, pointLoad, depth: d} = beam;
  const factors = at(
    editions[edition].combinations.filter((each) => shearUnder(each, beam, d.value) === designShearAt(beam, 0)),
    -1,
  );
  const loads = citing(edition, "loads");
  const load = sheet.step(named("Factored load", "w_u", "kip/ft"), combined(factors, {dead, live}), loads);
  const faceShear = sheet.step(envelopeOutputs.faceShear, formula`${load} * ${L} / 2`);
  const midspanShear =
    beam.patterned && factors.live > 0
      ? sheet.step(envelopeOutputs.midspanShear, formula`${factors.live} * ${live} * ${L} / 8`, {
          note: "With live load on half of the span.",
        })
      : sheet.step(envelopeOutputs.midspanShear, 0);
  let work = formula`${faceShear} - (${faceShear} - ${midspanShear}) * (2 * ${d} / ${L})`;
  if (factors.live * pointLoad.value > 0)
    work = formula`${work} + ${sheet.step(named("Factored point load", "P_u", "kip"), formula`${factors.live} * ${pointLoad}`, loads)}`;
  const remarks = citing(edition, "criticalShear", "At d from the face.");
  return {faceShear, midspanShear, shear: sheet.step(envelopeOutputs.shear, work, remarks)};
}
