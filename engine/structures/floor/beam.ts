// An inner span of the continuous beam: a T at midspan, and a rectangle upside down at the column. Kips, feet and inches.
import type {Bar} from "../../../data/concrete/bars.js";
import {citing, clauseOf} from "../../concrete/aci/clauses.js";
import {effectiveFlangeWidth} from "../../concrete/aci/limits.js";
import {thicknessForBars, type BeamBars} from "../../concrete/bar-layouts.js";
import {checkIfBroken} from "../../core/broken-limits.js";
import {named, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import {aciEdition, type Floor, type FloorTerms} from "./inputs.js";
import {designLoad, momentDivisors, writeBeamLoads, type DeadAndLive} from "./loads.js";

export interface BeamForces {
  readonly loads: DeadAndLive;
  readonly load: Term;
  readonly sagging: Term;
  readonly hogging: Term;
  readonly shear: Term;
  readonly flangeWidth: Term;
}

export interface BeamSteel {
  readonly bottom: BeamBars;
  readonly top: BeamBars;
  /** Clear, to the main bars, so it includes the stirrup. */
  readonly cover: number;
  /** The spaces run from the face of each column, in inches. */
  readonly stirrups: {readonly bar: Bar; readonly legs: number; readonly spaces: readonly number[]};
}

function writeFlangeWidth(sheet: Sheet, floor: Floor, given: FloorTerms): Term {
  const isStrength = floor.method === "strength";
  // The Joint Committee's limits of 1924 lasted until 318-99 and beyond.
  const edition = isStrength ? floor.edition : "318-99";
  const width = effectiveFlangeWidth({
    edition,
    shape: "tee",
    width: given.beamWidth,
    flangeThickness: given.slabThickness,
    spacing: given.beamSpacing,
    span: edition === "318-99" ? given.beamSpan : formula`${given.beamSpan} - ${given.column}`,
  });
  const remarks = isStrength ? citing(edition, "teeFlange") : {source: "Joint Committee, 1924"};
  return sheet.step(named("Effective flange width", "b_f", "in"), width, remarks);
}

export function writeBeamForces(sheet: Sheet, floor: Floor, given: FloorTerms, slab: DeadAndLive): BeamForces {
  const L = given.beamSpan;
  const isStrength = floor.method === "strength";
  sheet.section("beam-load");
  const loads = writeBeamLoads(sheet, given, slab);
  const load = sheet.step(
    named("Design load on the beam", isStrength ? "w_u" : "w", "kip/ft"),
    designLoad(floor, loads),
    isStrength ? citing(floor.edition, "loads") : {},
  );
  const {sagging, hogging, source} = momentDivisors(floor);
  const moment = (label: string, mark: string, divisor: number): Term =>
    sheet.step(named(label, `M_{${isStrength ? "u" : ""}${mark}}`, "kip·ft"), formula`${load} * ${L}^2 / ${divisor}`, {
      source,
    });
  return {
    loads,
    load,
    sagging: moment("Moment at midspan", "1", sagging),
    hogging: moment("Moment at the column", "2", hogging),
    shear: sheet.step(named("Shear at the column", isStrength ? "V_u" : "V", "kip"), formula`${load} * ${L} / 2`),
    flangeWidth: writeFlangeWidth(sheet, floor, given),
  };
}

/** At the column the bottom bars of two spans lap, one above the other, beneath the top bars. */
export function checkRoomAtColumn(sheet: Sheet, floor: Floor, {top, bottom}: BeamSteel): void {
  checkIfBroken(sheet, {
    name: "Room for the top bars and the lapped bottom bars",
    demand: thicknessForBars(top, bottom) + bottom.rows.length * bottom.bar.diameter,
    capacity: floor.beamDepth,
    unit: "in",
    clause: clauseOf(aciEdition(floor), "layerSpacing"),
  });
}

/** Where nothing passes: the lightest bars near an estimate, so that the checks can say what is lacking. */
export function nearestBars(layouts: readonly BeamBars[], depth: number, area: (depth: number) => number): BeamBars {
  const fitting = layouts.filter(({offset}) => offset < depth / 2);
  const heaviest = fitting.reduce((best, next) => (next.area > best.area ? next : best));
  return fitting.find((bars) => bars.area >= area(depth - bars.offset)) ?? heaviest;
}
