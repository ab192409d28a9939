// An inner span of the continuous beam: a T at midspan, and a rectangle upside down at the column. Kips, feet and inches.
import type {Bar} from "../../../data/concrete/bars.js";
import {citing, clauseOf} from "../../concrete/aci/clauses.js";
import {effectiveFlangeWidth} from "../../concrete/aci/limits.js";
import {thicknessForBars, type BeamBars} from "../../concrete/bar-layouts.js";
import {checkIfBroken} from "../../core/broken-limits.js";
import {expr, known, named, type Term} from "../../core/expression.js";
import type {Sheet} from "../../core/sheet.js";
import {aciEdition, type Floor, type FloorTerms} from "./inputs.js";
import {designLoad, inflectionShare, momentDivisors, writeBeamLoads, type DeadAndLive} from "./loads.js";

/** To the stirrup, and the thinnest stirrup. */
export const [BEAM_COVER, STIRRUP] = [1.5, 0.375];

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

export function writeBeamForces(sheet: Sheet, floor: Floor, given: FloorTerms, slab: DeadAndLive): BeamForces {
  const [{beamSpan: L}, {sagging, hogging, source}, isStrength] = [
    given,
    momentDivisors(floor),
    floor.method === "strength",
  ];
  const factored = isStrength ? "u" : "";
  sheet.section("beam-load");
  const loads = writeBeamLoads(sheet, given, slab);
  const load = sheet.step(
    named("Design load on the beam", isStrength ? "w_u" : "w", "kip/ft"),
    designLoad(floor, loads),
    isStrength ? citing(floor.edition, "loads") : {},
  );
  // The Joint Committee's limits of 1924 lasted until 318-99 and beyond.
  const flange = effectiveFlangeWidth({
    edition: isStrength ? floor.edition : "318-99",
    shape: "tee",
    width: given.beamWidth,
    flangeThickness: given.slabThickness,
    spacing: expr`12 * ${given.beamSpacing}`,
    span: isStrength && floor.edition !== "318-99" ? expr`12 * ${L} - ${given.column}` : expr`12 * ${L}`,
  });
  return {
    loads,
    load,
    sagging: sheet.step(named("Moment at midspan", `M_{${factored}1}`, "kip·ft"), expr`${load} * ${L}^2 / ${sagging}`, {
      source,
    }),
    hogging: sheet.step(
      named("Moment at the column", `M_{${factored}2}`, "kip·ft"),
      expr`${load} * ${L}^2 / ${hogging}`,
      {source},
    ),
    shear: sheet.step(named("Shear at the column", isStrength ? "V_u" : "V", "kip"), expr`${load} * ${L} / 2`),
    flangeWidth: sheet.step(
      named("Effective flange width", "b_f", "in"),
      flange,
      isStrength ? citing(floor.edition, "teeFlange") : {source: "Joint Committee, 1924"},
    ),
  };
}

export const inflectionShear = (floor: Floor, {shear}: BeamForces): Term =>
  known("Shear at the point of inflection", "V_i", "kip", inflectionShare(momentDivisors(floor).sagging) * shear.value);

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
