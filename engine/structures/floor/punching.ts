// A column can punch through a beam that is wider than itself, as it can through a footing. Kips, feet and inches.
import {editions} from "../../../data/strength/editions.js";
import {citing, clauseOf} from "../../concrete/aci/clauses.js";
import {punchingStress, sizeEffect} from "../../concrete/aci/concrete-shear.js";
import {leverArmShearStress, nominalShearStress} from "../../concrete/allowable/shear.js";
import {allowableStresses} from "../../concrete/allowable/stresses.js";
import {known, named, valueIn, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import {asMember} from "../shared/member.js";
import type {BeamForces, BeamSteel} from "./beam.js";
import type {Floor, FloorTerms} from "./inputs.js";
import type {Support} from "./support.js";

type Joint = Readonly<Record<"column" | "depth" | "force" | "moment", Term>>;

/** The share of a joint's moment that goes by shear, round a square column. */
const BY_SHEAR = 0.4;

/** Stirrups are not counted: they stand across the beam, and miss the two faces along it. */
function checkByStrength(sheet: Sheet, {edition, fc}: Floor, {column, depth: d, force, moment}: Joint): void {
  const remarks = citing(edition, "punchingPerimeter");
  const side = sheet.step(named("Side of the perimeter", "b_1", "in"), formula`${column} + ${d}`, remarks);
  const perimeter = sheet.step(named("Critical perimeter", "b_o", "in"), formula`4 * ${side}`, remarks);
  const transfer = citing(edition, "momentTransfer");
  const inertia = sheet.step(
    named("Its polar moment", "J_c", "in⁴"),
    formula`2 * ${d} * ${side}^3 / 3 + ${side} * ${d}^3 / 6`,
    transfer,
  );
  const demand = sheet.step(
    named("Punching stress", "v_u", "psi"),
    formula`${force} / (${perimeter} * ${d}) + ${BY_SHEAR} * ${moment} * ${side} / (2 * ${inertia})`,
    {...transfer, note: "The whole load, with the moment that the floor hands to the columns."},
  );
  const strength = {edition, fc: known("Concrete strength", "f'_c", "psi", fc), depth: d, perimeter, aspect: 1};
  const stress = punchingStress(strength, sheet);
  const nominal = edition === "318-19" ? formula`${sizeEffect(d, sheet)} * ${stress}` : stress;
  const capacity = sheet.step(
    named("Design punching stress", "\\phi v_c", "psi"),
    formula`${editions[edition].phi.shear} * ${nominal}`,
    citing(edition, "phi"),
  );
  sheet.check({name: "Punching", demand, capacity, unit: "psi", clause: clauseOf(edition, "punching")});
}

/** The two checks of Paulsen's footing, upside down. */
function checkByWorkingStress(sheet: Sheet, {fc, beamWidth}: Floor, {column, depth, force: shear}: Joint): void {
  const allowed = allowableStresses("paulsen", fc);
  const clause = "Joint Committee, 1924";
  const punching = sheet.step(
    named("Punching stress", "v_p", "psi"),
    nominalShearStress.expr({shear, width: formula`4 * ${column}`, depth}),
  );
  sheet.check({name: "Punching", demand: punching, capacity: allowed.punchingShear, unit: "psi", clause});
  const pyramid = formula`${column} + 2 * ${depth}`;
  if (beamWidth <= valueIn(pyramid, "in")) return;
  const demand = sheet.step(
    named("Diagonal tension round the column", "v", "psi"),
    leverArmShearStress.expr({shear, width: formula`4 * ${pyramid}`, depth}),
  );
  sheet.check({name: "Diagonal tension round the column", demand, capacity: allowed.shear, unit: "psi", clause});
}

/** Where the perimeter does not fit inside the beam, the crack runs right across, and the beam's own shear check covers it. */
export function checkPunching(
  sheet: Sheet,
  floor: Floor,
  given: FloorTerms,
  {forces, beam}: {forces: BeamForces; beam: BeamSteel},
  {jointMoment}: Support,
): void {
  const isStrength = floor.method === "strength";
  const depth = floor.beamDepth - beam.top.offset;
  if (floor.beamWidth <= floor.column + (isStrength ? depth : 0) + 1e-9) return;
  sheet.section("column");
  asMember(sheet, "Beam, column", "Deepen the beam, or enlarge the column.", (own) =>
    (isStrength ? checkByStrength : checkByWorkingStress)(own, floor, {
      column: given.column,
      depth: known("Effective depth", "d", "in", depth),
      force: own.step(named("Load that one floor puts on the column", "R", "kip"), formula`2 * ${forces.shear}`),
      moment: known("Moment handed to the columns", "M_j", "kip·ft", jointMoment),
    }),
  );
}
