// The ties of a column, and what lapping its bars asks of it. Inches.
import {standardBars} from "../../data/concrete/bars.js";
import {LARGEST_LAPPED_BAR, type Exposure} from "../../data/strength-members/detailing.js";
import {barDiameter, barLabel, barNumber, countedBars, gradeName} from "../concrete/aci/bar.js";
import {citing, clauseOf} from "../concrete/aci/clauses.js";
import {closestWithoutTies} from "../concrete/aci/development.js";
import {coverToStirrup, tieSpacing} from "../concrete/aci/placement.js";
import {nearestBar, roundSize} from "../concrete/bar-series.js";
import {checkIfBroken} from "../core/broken-limits.js";
import {known, named, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {roundDown} from "../core/numeric.js";
import {quiet, type Sheet} from "../core/sheet.js";
import {amount, words, type Words} from "../core/words.js";
import {crossTiesOf, STEEL_RATIO, steelRatioOf} from "./column-bars.js";
import type {Column} from "./interaction.js";

export const tieOutputs = {
  tieSpacing: named("Greatest tie spacing", "s", "in"),
  crossTies: named("Cross-ties in each set", "n_t"),
  lapTieSpacing: {...named("Greatest tie spacing along a lap", "s_\\ell", "in"), optional: true},
  lappedRatio: named("Steel ratio where every bar laps", "\\rho_\\ell", "%"),
} as const;

const STRONG_BARS = "ACI 318-19 10.7.1.3";

/**
 * The spacing of ties that gives Ktr = db/2, which 318-19 asks wherever a column's bars of Grade 80 or more lap or are
 * developed, however far apart they are. Null where there is no such rule.
 */
export function lapTieSpacing(column: Column, sheet = quiet): Term | null {
  if (closestWithoutTies(column) === 0) return null;
  const held = crossTiesOf(column);
  // A split along a face crosses the tie's two legs, and the cross-ties that hold that face.
  const [end, side] = [
    {bars: column.across, legs: 2 + held.across.length},
    {bars: column.rows, legs: 2 + held.down.length},
  ];
  const {bars, legs} = end.legs / end.bars <= side.legs / side.bars ? end : side;
  const area = known("Legs across the split", "A_{tr}", "in²", legs * standardBars[column.tie].area);
  const count = known("Bars in the worse face", "n_f", "", bars);
  return sheet.step(tieOutputs.lapTieSpacing, formula`40 * ${area} / (0.5 * ${barDiameter(column.bar)} * ${count})`, {
    source: STRONG_BARS,
    note: "It makes the transverse steel index half a bar's diameter.",
  });
}

/** A greatest spacing, rounded down to an inch or 25 mm. */
export const tiePitch = ({barSeries}: Column, greatest: number): number =>
  roundDown(greatest, roundSize(barSeries, 1, 25));

export interface Ties extends Record<"tieSpacing" | "crossTies", Term> {
  readonly lapTieSpacing: Term | null;
  readonly arrangement: Words;
}

export function writeTies(sheet: Sheet, column: Column, side: Term): Ties {
  const {edition, bar, tie} = column;
  const spacing = sheet.step(
    tieOutputs.tieSpacing,
    tieSpacing.expr({bar: barDiameter(bar), tie: known("Tie diameter", "d_s", "in", standardBars[tie].diameter), side}),
    citing(edition, "tieSpacing"),
  );
  const {across, down} = crossTiesOf(column);
  const crossTies = sheet.step(
    tieOutputs.crossTies,
    across.length + down.length,
    citing(edition, "crossTies", `${across.length} between the ends, and ${down.length} between the sides.`),
  );
  const [pitch, alongLaps] = [tiePitch(column, spacing.value), lapTieSpacing(column, sheet)];
  if (alongLaps && alongLaps.value < pitch)
    sheet.warn(
      words`Bars of ${gradeName(column.barSeries, 80_000)} or more need closer ties wherever they lap or are developed (${STRONG_BARS}): ${amount(alongLaps.value, "in", 3)} apart at most, in place of ${amount(pitch, "in")}.`,
    );
  const links =
    crossTies.value === 0 ? "" : `, each with ${crossTies.value} cross-tie${crossTies.value > 1 ? "s" : ""}`;
  const arrangement = words`${countedBars(column.count, bar)} bars, with ${barLabel(tie)} ties at ${amount(pitch, "in")}${links}`;
  return {tieSpacing: spacing, crossTies, lapTieSpacing: alongLaps, arrangement};
}

export function checkCover(sheet: Sheet, {edition, bar, tie, cover}: Column, exposure: Exposure): void {
  const least = sheet.step(
    named("Least cover to the ties", "c_{min}", "in"),
    coverToStirrup(exposure, bar, tie),
    citing(edition, "cover"),
  );
  checkIfBroken(sheet, {
    name: "Cover to the ties",
    demand: least,
    capacity: cover,
    unit: "in",
    clause: clauseOf(edition, "cover"),
    remedy: words`Give the ties ${least} of cover.`,
  });
}

/** The limit on steel holds at a lap too. Where the reader has not said that the bars lap, it is only warned of. */
export function checkLaps(sheet: Sheet, column: Column, isLapped: boolean): void {
  const {edition, bar} = column;
  const [doubled, greatest] = [200 * steelRatioOf(column), 100 * STEEL_RATIO.greatest];
  const isTooLarge = barNumber(bar) > LARGEST_LAPPED_BAR;
  if (isLapped) {
    sheet.check({
      name: "Greatest steel at a lap",
      demand: doubled,
      capacity: greatest,
      unit: "%",
      clause: clauseOf(edition, "columnSteel"),
      remedy: "Enlarge the column, or use couplers.",
    });
    checkIfBroken(sheet, {
      name: "The bars are small enough to lap",
      demand: barDiameter(bar),
      capacity: barDiameter(nearestBar(column.barSeries, `#${LARGEST_LAPPED_BAR}`)),
      unit: "in",
      clause: clauseOf(edition, "largestLap"),
      remedy: "Use smaller bars, or couplers.",
    });
  } else if (isTooLarge)
    sheet.warn(
      `${barLabel(bar)} bars may not be lapped to one another (${clauseOf(edition, "largestLap")}). Use couplers.`,
    );
  else if (doubled > greatest + 1e-9 && doubled <= 2 * greatest)
    sheet.warn(
      words`With the bars lapped at one level, “Greatest steel at a lap” would fail: ${amount(doubled, "%", 3)} against ${amount(greatest, "%")}. Use couplers, stagger the laps, or enlarge the column.`,
    );
}
