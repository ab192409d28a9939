// From the point of inflection the moment climbs fast, and the bottom bars must gain their stress as fast. Kips and inches.
import type {Bar} from "../../../data/concrete/bars.js";
import {citing, clauseOf} from "../../concrete/aci/clauses.js";
import {known, named, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {total} from "../../core/numeric.js";
import type {CheckRequest, Working} from "../../core/sheet.js";
import {sectionStrength} from "../../strength/design.js";
import type {CodeSection} from "../../strength/strength-steps.js";
import {aciAnchorage} from "../shared/by-strength.js";

export interface BottomBars {
  readonly member: "slab" | "beam";
  readonly section: CodeSection;
  readonly bar: Bar;
  readonly cover: number;
  readonly spacing: number;
}

export function inflectionCheck(sheet: Working, bottom: BottomBars, shear: Term): CheckRequest {
  const {member, section, bar, spacing} = bottom;
  const {edition, fc, fy, layers} = section;
  const clause = clauseOf(edition, member === "slab" ? "slabInflection" : "inflection");
  const demand = sheet.step(
    named("Development length", "\\ell_d", "in"),
    aciAnchorage({edition, fc, fy}, {cover: bottom.cover}, bar, spacing).straight,
    citing(edition, "development"),
  );
  const unit = member === "slab" ? "kip·ft/ft" : "kip·ft";
  const moment = known("Nominal moment", "M_n", unit, sectionStrength(section).state.moment / 12_000);
  const centroid = total(layers.map(({depth, area}) => depth * area)) / total(layers.map(({area}) => area));
  const d = known("Effective depth", "d", "in", centroid);
  const db = known("Bar diameter", "d_b", "in", bar.diameter);
  const capacity = sheet.step(
    named("Longest that the point of inflection allows", "\\ell_{d,max}", "in"),
    formula`${moment} / ${shear} + max(${d}, 12 * ${db})`,
    {source: clause},
  );
  return {name: "Development at the point of inflection", demand, capacity, unit: "in", clause};
}
