// Whether any stirrups could carry a beam's shear, by the rules of the lesson on stirrups. Kips, feet and inches.
import type {EditionName} from "../../data/strength/editions.js";
import {isDeepBeam} from "../concrete/aci/beam-proportions.js";
import {citing, clauseOf} from "../concrete/aci/clauses.js";
import type {Materials} from "../concrete/aci/edition.js";
import {criticalShear, envelopeOutputs} from "../concrete/aci/shear-envelope.js";
import {
  chooseStirrup,
  closestStirrups,
  spacingLimits,
  webOf,
  widthForLegs,
  type Web,
} from "../concrete/aci/stirrups.js";
import {isBroken} from "../core/broken-limits.js";
import {named, term, valueOf, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {quiet, type CheckRequest, type Sheet, type Working} from "../core/sheet.js";
import {pointLoadInput} from "./inputs.js";
import type {SpanLoads} from "./load-steps.js";
import {depthTerm} from "./steel-steps.js";

/** `steel` is the tension steel, in². */
export type BeamWeb = Materials & Readonly<Record<"width" | "thickness" | "depth" | "steel", number>>;

/** Feet from a support to the nearest point load. */
export const loadAt = ({span, pointLoad}: SpanLoads): number => (pointLoad?.value ? span.value / 3 : Infinity);

/** Of a simple span, with the live load wherever it is worst. A deep beam is not excused the load within d of a support. */
export function writeShear(sheet: Working, web: BeamWeb, loads: SpanLoads, weight: Term): Term {
  const {span, liveLoad, pointLoad = term(pointLoadInput, 0)} = loads;
  const isDeep = isDeepBeam({...web, span: span.value, loadAt: loadAt(loads)});
  sheet.section("web");
  const deadLoad = sheet.step(named("Dead load", "w_D", "kip/ft"), formula`${loads.deadLoad} + ${weight}`);
  const depth = depthTerm({depth: isDeep ? 0 : web.depth});
  const beam = {edition: web.edition, span, deadLoad, liveLoad, pointLoad, depth, patterned: true};
  if (!isDeep) return criticalShear(beam, sheet).shear;
  const note = "At the face of the support, since this is a deep beam.";
  return sheet.step(envelopeOutputs.shear, criticalShear(beam, quiet).shear.value, {note});
}

function writeGreatestShear(sheet: Working, edition: EditionName, {phi, concrete, greatest}: Web): Term {
  const Vc = sheet.step(concrete, concrete.value, citing(edition, "concreteShear", "With stirrups present."));
  const Vs = sheet.step(greatest, greatest.value, citing(edition, "webCrushing"));
  return sheet.step(
    named("Most shear that any stirrups can give", "\\phi V_{n,max}", "kip"),
    formula`${phi} * (${Vc} + ${Vs})`,
    citing(edition, "shearStrength"),
  );
}

/** φVn with the most stirrups that may be counted. */
export const greatestShear = (web: BeamWeb): number => writeGreatestShear(quiet, web.edition, webOf(web)).value;

function webChecks(sheet: Working, beam: BeamWeb, shear: number): CheckRequest[] {
  const [{edition}, web] = [beam, webOf(beam)];
  const crushing: CheckRequest = {
    name: "Shear, with the most stirrups allowed",
    demand: shear,
    capacity: writeGreatestShear(sheet, edition, web),
    unit: "kip",
    clause: clauseOf(edition, "webCrushing"),
    remedy: "The web would crush. Widen or deepen the beam: more stirrups will not help.",
  };
  if (shear <= web.threshold.value) return [crushing];
  const stirrup = chooseStirrup(web, shear);
  const placing: CheckRequest[] = [
    {
      name: "Concrete can be placed between the stirrups",
      demand: closestStirrups(beam.barSeries),
      capacity: spacingLimits(web, stirrup, shear).least,
      unit: "in",
      clause: "Practice",
      remedy: "Deepen the beam.",
    },
    {
      name: "The stirrups fit inside the cover",
      demand: widthForLegs(web, stirrup),
      capacity: beam.width,
      unit: "in",
      clause: clauseOf(edition, "cover"),
      remedy: "Widen the web.",
    },
  ];
  return [crushing, ...placing.filter(isBroken)];
}

export const needsStirrups = (web: BeamWeb, shear: Term): boolean => shear.value > webOf(web).threshold.value;

/** Continues the section "web". */
export function checkWeb(sheet: Sheet, web: BeamWeb, shear: Term): void {
  for (const check of webChecks(sheet, web, shear.value)) sheet.check(check);
}

/** The greatest demand over capacity of the same checks, for a search. */
export function webUsage(web: BeamWeb, loads: SpanLoads, weight: Term): number {
  const checks = webChecks(quiet, web, writeShear(quiet, web, loads, weight).value);
  return Math.max(...checks.map(({demand, capacity}) => valueOf(demand) / valueOf(capacity)));
}
