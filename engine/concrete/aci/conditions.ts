// What the code takes for granted before any strength counts. Inches and psi.
import {standardBars, type SeriesName} from "../../../data/concrete/bars.js";
import type {Member} from "../../../data/strength-members/detailing.js";
import {editions, type EditionName} from "../../../data/strength/editions.js";
import {checkIfBroken} from "../../core/broken-limits.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import {gradeYield, nearestBar} from "../bar-series.js";
import {clauseOf} from "./clauses.js";
import type {Materials} from "./edition.js";
import {requiredCover} from "./placement.js";

/** For main bars. Stirrups have a lower limit, and are simply counted at it. */
export function checkYield(sheet: Sheet, {edition, fy, barSeries}: Materials): void {
  const greatest = editions[edition].greatestYield;
  // Grade 690 is Grade 100 by its metric name, whatever the size of the bars.
  if (fy === gradeYield("metric", greatest)) return;
  checkIfBroken(sheet, {
    name: "Yield strength that may be counted",
    demand: fy,
    capacity: Math.max(greatest, gradeYield(barSeries, greatest)),
    unit: "psi",
    clause: clauseOf(edition, "greatestYield"),
    remedy: "Design with no more than the limit, however strong the bars are.",
  });
}

const leastCover = (member: Member, series?: SeriesName): number =>
  requiredCover("interior", member, nearestBar(series, "#3"));

/** `cover` is clear, to the outermost steel. No exposure allows less than this, in either edition of the code. */
export function checkCover(
  sheet: Sheet,
  edition: EditionName,
  member: Member,
  cover: number,
  series?: SeriesName,
): void {
  checkIfBroken(sheet, {
    name: "Cover",
    demand: leastCover(member, series),
    capacity: cover,
    unit: "in",
    clause: clauseOf(edition, "cover"),
    remedy: `A ${member} cast in place needs this much even indoors. Add cover.`,
  });
}

/**
 * For steel given as an area, whose centre lies `edge` from the nearest face: would even the smallest bar be covered?
 * A section that is not known to be a beam's may be a strip of slab.
 */
export function checkEdge(
  sheet: Sheet,
  {edition, barSeries}: Materials,
  edge: number,
  beam?: {hasStirrups: boolean},
): void {
  const {diameter} = standardBars[nearestBar(barSeries, "#3")];
  const [forSlab, forBeam] = [leastCover("slab", barSeries), leastCover("beam", barSeries)];
  const cover = Math.max(0, edge - diameter / 2 - (beam?.hasStirrups ? diameter : 0));
  checkCover(sheet, edition, beam ? "beam" : "slab", cover, barSeries);
  if (!beam && cover >= forSlab - 1e-9 && cover < forBeam - 1e-9)
    sheet.warn(
      words`Bars centred ${amount(edge, "in")} from a face have cover enough only for a slab or a wall. A beam needs ${amount(forBeam, "in")} outside its stirrups (${clauseOf(edition, "cover")}).`,
    );
}
