// The bar schedule. A bar's length comes from the points that place it in the section. Inches.
import type {Bar, SeriesName} from "../../../data/concrete/bars.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {coverIn, roundSize} from "../../concrete/bar-series.js";
import {measured, type Operand, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {linspace, pairs, total, type Point} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";

export type BarShape = "Straight" | "L" | "U" | "C" | "Hooked" | "Stirrup" | "Tie" | "Spiral";

export interface BarMark {
  readonly mark: string;
  readonly place: string;
  readonly bar: Bar;
  readonly shape: BarShape;
  readonly count: number;
  readonly spacing?: number;
  /** Cut length, in whole inches, or to 10 mm for a metric bar. */
  readonly length: number;
  /** The straight parts of a bent bar. */
  readonly legs: readonly number[];
  /** Where it lies in the drawn section: lines for bars along it, and dots for bars that are cut through. */
  readonly lines: readonly (readonly Point[])[];
  readonly dots: readonly Point[];
}

type Described = Pick<BarMark, "mark" | "place">;

/** A mark before it is placed and measured. */
export type BarSet = Described & Pick<BarMark, "bar" | "shape" | "count" | "spacing">;

/** From the end of a run of wall or barrel to its first bar. */
const END_COVER = 2;

/** Between the covers at the ends of a `run` in feet. */
const clearRun = (run: number, series: SeriesName): number => 12 * run - 2 * coverIn(series, END_COVER);

function cutLength(length: number, series: SeriesName): number {
  const step = roundSize(series, 1, 10);
  return Math.ceil(length / step - 1e-6) * step;
}

/** Enough bars to cover a distance with none further apart than the spacing. */
export const barsAcross = (distance: number, spacing: number): number =>
  Math.ceil(Math.max(0, distance) / spacing - 1e-9) + 1;

/** A bar measured along its centre line, with square corners, which is a little on the long side. */
export function bentBar(
  {mark, place, bar, shape, count, spacing}: BarSet,
  ...lines: [readonly Point[], ...(readonly Point[])[]]
): BarMark {
  const legs = pairs(lines[0]).map(([[x0, y0], [x1, y1]]) => cutLength(Math.hypot(x1 - x0, y1 - y0), bar.series));
  return {mark, place, bar, shape, count, spacing, legs, length: total(legs), lines, dots: []};
}

/** Bars in the plane of the section, repeated along a `run` in feet. Each line is one of a set that are alike. */
export function crossBars(
  {mark, place, shape}: Described & Pick<BarMark, "shape">,
  {bar, spacing}: SlabBars,
  run: number,
  ...lines: [readonly Point[], ...(readonly Point[])[]]
): BarMark {
  const count = lines.length * barsAcross(clearRun(run, bar.series), spacing);
  return bentBar({mark, place, bar, shape, count, spacing}, ...lines);
}

/** Bars along the run, spread over each of some lines in the section. */
export function longBars(
  {mark, place}: Described,
  {bar, spacing}: SlabBars,
  run: number,
  ...rows: (readonly [Point, Point])[]
): BarMark {
  const dots = rows.flatMap(([[x0, y0], [x1, y1]]) =>
    linspace(0, 1, Math.max(1, barsAcross(Math.hypot(x1 - x0, y1 - y0), spacing) - 1)).map((share): Point => [
      x0 + share * (x1 - x0),
      y0 + share * (y1 - y0),
    ]),
  );
  const length = cutLength(clearRun(run, bar.series), bar.series);
  return {mark, place, bar, shape: "Straight", count: dots.length, spacing, legs: [length], length, lines: [], dots};
}

/** Pounds, for all the bars of a mark. */
export const weightOf = ({bar, count, length}: BarMark): number => (bar.weight * count * length) / 12;

export const quantityOutputs = {
  concreteVolume: {label: "Concrete", symbol: "Q_c", unit: "yd³"},
  steelWeight: {label: "Steel", symbol: "Q_s", unit: "lbm"},
  steelDensity: {label: "Steel in the concrete", symbol: "Q_s/Q_c", unit: "lbm/yd³"},
  formwork: {label: "Formwork", symbol: "Q_f", unit: "ft²"},
} as const;

/** A bare `volume` is in ft³. */
export function writeQuantities(
  sheet: Sheet,
  schedule: readonly BarMark[],
  volume: Operand,
  forms: Operand,
): Record<keyof typeof quantityOutputs, Term> {
  sheet.section("quantities");
  const concreteVolume = sheet.step(quantityOutputs.concreteVolume, measured(volume, "ft³"));
  const steelWeight = sheet.step(quantityOutputs.steelWeight, total(schedule.map(weightOf)), {
    note: "The sum of the schedule, with nothing for waste, chairs or ties.",
  });
  const steelDensity = sheet.step(quantityOutputs.steelDensity, formula`${steelWeight} / ${concreteVolume}`);
  return {concreteVolume, steelWeight, steelDensity, formwork: sheet.step(quantityOutputs.formwork, forms)};
}
