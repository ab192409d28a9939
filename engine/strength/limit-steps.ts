// The checks that every beam and slab meets, with their steps.
import {BLOCK_STRESS, CRUSHING_STRAIN, editions, type EditionName} from "../../data/strength/editions.js";
import {citing, clauseOf, type Clause} from "../concrete/aci/clauses.js";
import {aciLimit} from "../concrete/aci/constants.js";
import {beta1, steelModulus, tensionControlledStrain} from "../concrete/aci/edition.js";
import {leastBeamSteel, leastSlabRatio} from "../concrete/aci/limits.js";
import {areaMoments, heightOf} from "../concrete/section.js";
import {known, named, ruleIn, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {balanceOf, type Strength} from "./design.js";
import {WHOLE, type Measures} from "./inputs.js";
import {blockRatioOutput, materialTerms, type CodeSection} from "./strength-steps.js";

/** Es times the crushing strain: the 87,000 psi of the balanced condition. */
export const CRUSHING_STRESS = aciLimit(Math.round(steelModulus.value * CRUSHING_STRAIN), "psi", "600 MPa");

/** Of a rectangle with tension steel only. */
export const balancedRatio = ruleIn("", {fc: "psi", fy: "psi"}, ({fc, fy}) => {
  const ratio = known(blockRatioOutput.label, blockRatioOutput.symbol, "", beta1({fc}));
  return formula`(${BLOCK_STRESS} * ${ratio} * ${fc} / ${fy}) * (${CRUSHING_STRESS} / (${CRUSHING_STRESS} + ${fy}))`;
});

function writeSteelLimit(sheet: Sheet, section: CodeSection, share: number, units: Measures): void {
  const [{fy}, balance] = [materialTerms(section), balanceOf(section)];
  const d = known("Depth to the tension steel", "d", "in", balance.tension.depth);
  sheet.step(
    named("Neutral axis at balance", "c_b", "in"),
    formula`${CRUSHING_STRESS} * ${d} / (${CRUSHING_STRESS} + ${fy})`,
    citing(section.edition, "yieldStrain"),
  );
  const push = sheet.step(named("Push in the concrete at balance", "C_b", units.force), balance.concreteForce / 1000, {
    note: "The stress block, with the neutral axis at that depth.",
  });
  const top = known("Push in the compression bars at balance", "C'_b", units.force, balance.topForce / 1000);
  sheet.step(
    named("Greatest tension steel", "A_{s,max}", units.area),
    top.value ? formula`(${share} * ${push} + ${top}) / ${fy}` : formula`${share} * ${push} / ${fy}`,
    citing(
      section.edition,
      "beamDuctility",
      top.value ? "The share that the compression bars balance is not reduced." : undefined,
    ),
  );
}

/** Writes the section "ductility". */
export function checkDuctility(
  sheet: Sheet,
  section: CodeSection,
  {ductility}: Strength,
  units: Measures = WHOLE,
): void {
  const {edition} = section;
  const [limit, clause] = [editions[edition].ductility, units === WHOLE ? "beamDuctility" : "slabDuctility"] as const;
  sheet.section("ductility");
  if (limit.kind === "share-of-balanced") writeSteelLimit(sheet, section, limit.share, units);
  else {
    const yielding = known("Yield strain", "\\varepsilon_y", "", section.fy / steelModulus.value);
    const least = limit.kind === "strain" ? limit.strain : tensionControlledStrain(edition, yielding);
    sheet.step(named("Least net tensile strain", "\\varepsilon_{t,min}"), least ?? 0, citing(edition, clause));
  }
  const bySteel = ductility.measure === "steel";
  sheet.check({
    name: bySteel ? "Ductility, by the amount of steel" : "Ductility, by the strain in the steel",
    demand: ductility.demand,
    capacity: ductility.capacity,
    unit: bySteel ? units.area : "",
    clause: clauseOf(edition, clause),
    remedy: "It would fail with too little warning. Use less tension steel, a larger section or compression bars.",
  });
}

/** Writes the section "least". `width` is that of the web. */
export function checkLeastSteel(sheet: Sheet, section: CodeSection, width: Term, tensionFlange?: Term): Term {
  const depth = known("Depth to the tension steel", "d", "in", balanceOf(section).tension.depth);
  const least = leastBeamSteel({edition: section.edition, ...materialTerms(section), width, depth, tensionFlange});
  return writeLeast(sheet, section, least, tensionFlange ? "flangeMinimum" : "beamMinimum");
}

/** The same for a strip of slab or wall, which can shed load sideways and so needs less. */
export function checkLeastStripSteel(sheet: Sheet, section: CodeSection, width: Term): Term {
  const thickness = known("Thickness", "h", "in", heightOf(section.bands));
  const ratio = leastSlabRatio({...section, ...materialTerms(section)});
  return writeLeast(sheet, section, formula`${ratio} * ${width} * ${thickness}`, "slabMinimum");
}

function writeLeast(sheet: Sheet, section: CodeSection, work: Operand, clause: Clause): Term {
  const {edition} = section;
  sheet.section("least");
  const least = sheet.step(named("Least tension steel", "A_{s,min}", "in²"), work, citing(edition, clause));
  sheet.check({
    name: "Least steel",
    demand: least,
    capacity: balanceOf(section).tension.area,
    unit: "in²",
    clause: clauseOf(edition, clause),
    remedy: "It could break as soon as it cracks. Add tension steel.",
  });
  return least;
}

/** The least steel goes by d, so it does not protect a section whose bars lie far from the stretched face. */
export function warnOfCracking(sheet: Sheet, {bands, fc}: CodeSection, {nominalMoment}: Strength): void {
  const {area, first, second} = areaMoments(bands);
  const cracking = (7.5 * Math.sqrt(fc) * (second - first ** 2 / area)) / (heightOf(bands) - first / area);
  if (nominalMoment < cracking && sheet.checks.every(({pass}) => pass))
    sheet.warn(
      words`The section cracks at ${amount(cracking / 12_000, "kip·ft", 3)}, which is more than its bars can carry, so it would break without warning. Add steel near the stretched face.`,
    );
}

export function checkMoment(sheet: Sheet, edition: EditionName, moment: Term, strength: Operand): void {
  sheet.check({
    name: "Moment",
    demand: moment,
    capacity: strength,
    unit: moment.unit,
    clause: clauseOf(edition, moment.unit === WHOLE.moment ? "beamStrength" : "slabStrength"),
    remedy: "Deepen the section, or add steel if ductility allows it.",
  });
}
