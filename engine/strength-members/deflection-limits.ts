// The code's limits on a beam's deflection.
import {deflectionLimits, durations} from "../../data/strength-members/service.js";
import type {EditionName} from "../../data/strength/editions.js";
import {citing, clauseOf} from "../concrete/aci/clauses.js";
import {known, named, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";

export const limitOutputs = {
  live: named("Live-load deflection", "\\Delta_L", "in"),
  later: named("Movement after finishes are fixed", "\\Delta_a", "in"),
  allowed: named("Allowed deflection", "\\Delta_{max}", "in"),
};

interface Service {
  readonly edition: EditionName;
  readonly use: keyof typeof deflectionLimits;
  readonly duration: keyof typeof durations;
}

/** Checks every limit that applies, and gives the one that the use names. */
export function checkDeflections(
  sheet: Sheet,
  {edition, use, duration}: Service,
  {span, live, later, dead, multiplier}: Record<"span" | "live" | "later" | "dead" | "multiplier", Term>,
): Term {
  const [{ratio, counts}, remarks] = [deflectionLimits[use], citing(edition, "deflectionLimit")];
  const check = (demand: Term, capacity: Term): void =>
    void sheet.check({
      name: demand.label,
      demand,
      capacity,
      unit: "in",
      clause: clauseOf(edition, "deflectionLimit"),
      remedy: demand === live ? "Deepen the beam." : "Deepen the beam, or add compression steel.",
    });
  const allowed = sheet.step(limitOutputs.allowed, formula`${span} / ${ratio}`, remarks);
  check(counts === "live" ? live : later, allowed);

  // Under the other uses, the limit just checked is the stricter.
  if (use === "tolerant") {
    const notation = named("Allowed under live load alone", "\\Delta_{L,max}", "in");
    check(live, sheet.step(notation, formula`${span} / ${deflectionLimits.floor.ratio}`, remarks));
  }
  const [{factor}, final] = [durations[duration], durations["5-years"].factor];
  if (counts === "later" && factor < final) {
    const rest = formula`${final} / ${known("Time factor", "\\xi", "", factor)} - 1`;
    const inTheEnd = sheet.step(
      named("Movement once the dead load has crept in full", "\\Delta_{a,\\infty}", "in"),
      formula`${later} + (${rest}) * ${multiplier} * ${dead}`,
      citing(edition, "longTerm", "The dead load stays when the live load has gone."),
    );
    check(inTheEnd, allowed);
  }
  return allowed;
}
