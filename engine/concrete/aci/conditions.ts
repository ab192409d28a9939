// What the code takes for granted before any strength counts. Inches and psi.
import {standardBars} from "../../../data/concrete/bars.js";
import type {Member} from "../../../data/strength-members/detailing.js";
import {editions, type EditionName} from "../../../data/strength/editions.js";
import {checkIfBroken} from "../../core/broken-limits.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import {gradeYield} from "../bar-series.js";
import {clauseOf} from "./clauses.js";
import type {Materials} from "./edition.js";
import {requiredCover} from "./placement.js";

/** For main bars. Stirrups have a lower limit, and are simply counted at it. */
export function checkYield(sheet: Sheet, {edition, fy, barSeries}: Materials): void {
  const greatest = editions[edition].greatestYield;
  checkIfBroken(sheet, {
    name: "Yield strength that may be counted",
    demand: fy,
    capacity: Math.max(greatest, gradeYield(barSeries, greatest)),
    unit: "psi",
    clause: clauseOf(edition, "greatestYield"),
    remedy: "Design with no more than the limit, however strong the bars are.",
  });
}

const leastCover = (member: Member): number => requiredCover("interior", member, "#3");

/** `cover` is clear, to the outermost steel. No exposure allows less than this, in either edition of the code. */
export function checkCover(sheet: Sheet, edition: EditionName, member: Member, cover: number): void {
  checkIfBroken(sheet, {
    name: "Cover",
    demand: leastCover(member),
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
export function checkEdge(sheet: Sheet, edition: EditionName, edge: number, beam?: {hasStirrups: boolean}): void {
  const {diameter} = standardBars["#3"];
  const cover = Math.max(0, edge - diameter / 2 - (beam?.hasStirrups ? diameter : 0));
  checkCover(sheet, edition, beam ? "beam" : "slab", cover);
  if (!beam && cover >= leastCover("slab") && cover < leastCover("beam"))
    sheet.warn(
      words`Bars centred ${amount(edge, "in")} from a face have cover enough only for a slab or a wall. A beam needs ${amount(leastCover("beam"), "in")} outside its stirrups (${clauseOf(edition, "cover")}).`,
    );
}
