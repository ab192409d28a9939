// From service loads to the factored moment, and back from a strength to the live load that it allows.
import {editions, type EditionName} from "../../data/strength/editions.js";
import {citing} from "../concrete/aci/clauses.js";
import {combined, governingCombination} from "../concrete/aci/edition.js";
import {concreteWeight} from "../concrete/own-weight.js";
import {measured, named, valueIn, type Expression, type Operand, type Term} from "../core/expression.js";
import {formula, type Formula} from "../core/formula.js";
import {at} from "../core/numeric.js";
import type {Working} from "../core/sheet.js";

/** Kip/ft. A bare area is in square inches. */
export const beamWeight = (area: Operand): Expression =>
  formula`${concreteWeight} * ${measured(area, "in²")}`.in("kip/ft");

export const selfWeightOutput = named("Weight of the beam", "w_o", "kip/ft");
export const factoredMomentOutput = named("Factored moment", "M_u", "kip·ft");

export interface SpanLoads extends Record<"span" | "deadLoad" | "liveLoad", Term> {
  /** Live, at each third point. */
  readonly pointLoad?: Term;
}

const FACTORED = {load: named("Factored load", "w_u", "kip/ft"), moment: factoredMomentOutput};

/** At the middle of a simple span. */
export function writeFactoredMoment(
  sheet: Working,
  edition: EditionName,
  loads: SpanLoads,
  weight: Term,
  notation = FACTORED,
): Term {
  const {span, liveLoad: live, pointLoad} = loads;
  const dead = formula`${loads.deadLoad} + ${weight}`.in("kip/ft");
  const points = pointLoad?.value ? pointLoad : undefined;
  // The pair of point loads bends the span as much as a uniform load of 8P/3ℓ.
  const factors = governingCombination(edition, {
    dead,
    live: live.value + (8 * (points?.value ?? 0)) / (3 * span.value),
  });
  const note = factors.live ? undefined : "There is so little live load that dead load alone governs.";
  const uniform = sheet.step(notation.load, combined(factors, {dead, live}), citing(edition, "loads", note));
  const plain = formula`${uniform} * ${span}^2 / 8`;
  if (!points || !factors.live) return sheet.step(notation.moment, plain);
  const point = sheet.step(
    named("Factored point load", "P_u", "kip"),
    formula`${factors.live} * ${points}`,
    citing(edition, "loads"),
  );
  return sheet.step(notation.moment, formula`${plain} + ${point} * ${span} / 3`);
}

/** What is left of a factored load for live load. Null where the dead load alone is too much. */
export function largestLiveLoad(edition: EditionName, factored: Term, dead: Formula): Formula | null {
  const {combinations} = editions[edition];
  if (combinations.some((factors) => factors.dead * valueIn(dead, factored.unit) > factored.value)) return null;
  const usual = at(combinations, -1);
  return formula`(${factored} - ${usual.dead} * ${dead}) / ${usual.live}`;
}
