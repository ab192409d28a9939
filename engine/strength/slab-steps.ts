// A slab's bars and their checks, as steps.
import {standardBars, type RolledBar} from "../../data/concrete/bars.js";
import {editions} from "../../data/strength/editions.js";
import {barArea} from "../concrete/aci/bar.js";
import {citing, clauseOf} from "../concrete/aci/clauses.js";
import {concreteShear} from "../concrete/aci/concrete-shear.js";
import {closestWithoutTies} from "../concrete/aci/development.js";
import {greatestSlabSpacing} from "../concrete/aci/limits.js";
import {beamClearSpacing, crackControlSpacing, requiredCover, USUAL_AGGREGATE} from "../concrete/aci/placement.js";
import {perFoot, STRIP} from "../concrete/bar-measures.js";
import {checkIfBroken} from "../core/broken-limits.js";
import {known, named, valueIn, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words, type Words} from "../core/words.js";
import {deepestAxis, designAt, type Strength} from "./design.js";
import {optional, PER_FOOT} from "./inputs.js";
import {checkDuctility, checkMoment} from "./limit-steps.js";
import {stripOf, stripSection, temperatureMat, type Mat, type Plate, type Slab} from "./slab-bars.js";
import {depthTerm} from "./steel-steps.js";
import {materialTerms, strengthOutputs, writeStrength} from "./strength-steps.js";

export const describeMat = ({bar, spacing}: Mat): Words =>
  words`${standardBars[bar].label} at ${amount(spacing, "in")}`;

export const matOutputs = optional({
  spacing: named("Spacing of the main bars", "s", "in"),
  steel: named("Steel provided", "A_s", "in²/ft"),
  tension: named("Pull in the steel", "T", "kip/ft"),
  ...strengthOutputs(PER_FOOT),
});

export function writeSpacingLimits(sheet: Sheet, slab: Plate, thickness: Term): Record<"plain" | "cracks", Term> {
  const {edition} = slab;
  const fy = known("Yield strength of the steel", "f_y", "psi", slab.fy);
  sheet.section("spacing");
  return {
    plain: sheet.step(
      named("Greatest spacing in any slab", "s_{slab}", "in"),
      greatestSlabSpacing({edition, fy, thickness}),
      citing(edition, "slabSpacing"),
    ),
    cracks: crackControlSpacing({edition, fy, clearCover: known("Clear cover", "c_c", "in", slab.cover)}, sheet),
  };
}

export function checkMat(
  sheet: Sheet,
  slab: Plate,
  mat: Mat,
  {moment, leastSteel, plain, cracks}: Record<"moment" | "leastSteel" | "plain" | "cracks", Term>,
): {outputs: Record<keyof typeof matOutputs, Term>; strength: Strength} {
  const {edition} = slab;
  sheet.section("bars");
  const spacing = known("Spacing of the main bars", "s", "in", mat.spacing);
  const steel = sheet.step(matOutputs.steel, perFoot.expr({each: barArea(mat.bar), spacing}), {
    note: words`${describeMat(mat)}.`,
  });
  const section = stripSection(slab, mat);
  const {outputs, tension, strength} = writeStrength(sheet, section, PER_FOOT);
  checkMoment(sheet, edition, moment, outputs.designMoment);
  checkDuctility(sheet, section, strength, PER_FOOT);

  const {diameter} = standardBars[mat.bar];
  const closer = "Use smaller bars, closer together.";
  sheet.check({
    name: "Least steel",
    demand: leastSteel,
    capacity: steel,
    unit: "in²/ft",
    clause: clauseOf(edition, "slabMinimum"),
    remedy: "Close up the bars.",
  });
  sheet.check({
    name: "Spacing of the bars",
    demand: spacing,
    capacity: plain,
    unit: "in",
    clause: clauseOf(edition, "slabSpacing"),
    remedy: closer,
  });
  sheet.check({
    name: "Spacing for crack control",
    demand: spacing,
    capacity: cracks,
    unit: "in",
    clause: clauseOf(edition, "crackSpacing"),
    remedy: closer,
  });
  sheet.check({
    name: "Clear gap between bars",
    demand: beamClearSpacing({diameter, aggregate: USUAL_AGGREGATE}),
    capacity: mat.spacing - diameter,
    unit: "in",
    clause: clauseOf(edition, "clearSpacing"),
    remedy: "Use larger bars, further apart.",
  });
  checkIfBroken(sheet, {
    name: "Spacing of Grade 80 bars that have no ties",
    demand: closestWithoutTies(slab),
    capacity: spacing,
    unit: "in",
    clause: "ACI 318-19 25.4.2.2",
    remedy: "Use larger bars, further apart.",
  });
  checkIfBroken(sheet, {
    name: "Room for the bars across the span",
    demand:
      slab.cover +
      diameter +
      standardBars[temperatureMat(slab).bar].diameter +
      requiredCover("interior", "slab", mat.bar),
    capacity: slab.thickness,
    unit: "in",
    clause: clauseOf(edition, "cover"),
    remedy: "Thicken the slab, or use smaller bars.",
  });
  return {outputs: {...outputs, spacing, steel, tension}, strength};
}

/** One thickness serves the whole slab, so the span's bars are no use if the support cannot hold. */
export function checkSupport(sheet: Sheet, slab: Slab, bar: RolledBar, moment: Term): void {
  const strip = stripOf(slab, bar);
  checkIfBroken(sheet, {
    name: "Moment over the support, with the most steel allowed",
    demand: moment,
    capacity: designAt(strip, deepestAxis(strip)).designMoment / 12_000,
    unit: moment.unit,
    clause: clauseOf(slab.edition, "slabStrength"),
    remedy: "Thicken the slab.",
  });
}

/** Writes the section "shear". `share` is the part of the span's load that the support takes. */
export function checkShear(
  sheet: Sheet,
  slab: Slab,
  {bar}: Mat,
  {load, span, steel, share}: Record<"load" | "span" | "steel", Term> & {share: number},
): void {
  const {edition, thickness} = slab;
  const depth = depthTerm(stripOf(slab, bar));
  const reach = formula`${share} * ${span} - ${depth}`;
  sheet.section("shear");
  const demand = sheet.step(
    named("Shear at d from the support", "V_u", "kip/ft"),
    valueIn(reach, "ft") > 0 ? formula`${load} * ${reach}` : 0,
    citing(edition, "slabShear"),
  );
  const section = {edition, ...materialTerms(slab), width: STRIP, depth, thickness, steel};
  const nominal = concreteShear(section, sheet);
  const capacity = sheet.step(
    named("Shear strength", "\\phi V_c", "kip/ft"),
    formula`${editions[edition].phi.shear} * ${nominal}`,
    citing(edition, "phi"),
  );
  sheet.check({
    name: "Shear, without stirrups",
    demand,
    capacity,
    unit: "kip/ft",
    clause: clauseOf(edition, "concreteShear"),
    remedy: "Thicken the slab.",
  });
}
