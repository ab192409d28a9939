// How far the floor sags: by least depths, and for the beam under live load by calculation. Kips, feet and inches.
import {clauseOf} from "../../concrete/aci/clauses.js";
import {leastThickness} from "../../concrete/aci/limits.js";
import {gradeYield} from "../../concrete/bar-series.js";
import {known, named, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import {serviceDeflection} from "../../strength-members/service-deflection.js";
import {includeAs} from "../shared/member.js";
import type {BeamForces, BeamSteel} from "./beam.js";
import {aciEdition, type Floor} from "./inputs.js";

/** The grade that Paulsen's allowable stress belongs to. */
const OLD_YIELD = 40_000;
const yieldOf = ({method, fy, barSeries}: Floor): number =>
  method === "strength" ? fy : gradeYield(barSeries, OLD_YIELD);

/** Paulsen sets no limit on deflection, so his floors are held to today's for bars of their grade. */
export function checkDepth(sheet: Sheet, floor: Floor, member: "slab" | "beam", span: Term, slenderness: number): void {
  const clause = clauseOf(aciEdition(floor), `${member}Thickness`);
  const fy = known("Yield strength of the steel", "f_y", "psi", yieldOf(floor));
  const demand = sheet.step(
    named("Depth that limits deflection", "h_{min}", "in"),
    leastThickness({span, slenderness, fy, barSeries: floor.barSeries}),
    {source: clause},
  );
  const capacity = member === "slab" ? floor.slabThickness : floor.beamDepth;
  sheet.check({name: "Depth for deflection", demand, capacity, unit: "in", clause});
}

/**
 * The lesson is given a simple span with the same moments at midspan. With live load on alternate
 * spans these are wL²/24 and wL²/12. The real beam hogs at its ends, so it sags a little less.
 */
export function checkLiveDeflection(sheet: Sheet, floor: Floor, forces: BeamForces, {bottom}: BeamSteel): void {
  const edition = aciEdition(floor);
  const dead = sheet.step(
    named("Dead load on a simple span with the same moment", "w_D'", "kip/ft"),
    formula`${forces.loads.dead} / 3`,
    {
      source: clauseOf(edition, "midspanInertia"),
      note: "The section at midspan stands for the whole span.",
    },
  );
  const live = sheet.step(named("Live load on it", "w_L'", "kip/ft"), formula`2 * ${forces.loads.live} / 3`, {
    note: "With alternate spans loaded, and no help from the columns.",
  });
  const tee = {width: floor.beamWidth, flangeWidth: forces.flangeWidth.value, flangeThickness: floor.slabThickness};
  const section = {...tee, thickness: floor.beamDepth, below: bottom.offset, steel: bottom.area};
  const loading = {span: floor.beamSpan, deadLoad: dead.value, liveLoad: live.value, use: "floor"};
  const lesson = serviceDeflection.run({edition, fc: floor.fc, fy: yieldOf(floor), ...section, ...loading});
  const steps = lesson.steps.filter(({section, label}) =>
    section === "limit" ? label === serviceDeflection.outputs.allowed.label : section !== "long-term",
  );
  includeAs(sheet, "Beam", {...lesson.held, steps, warnings: []}, "Deepen the beam.");
}
