// The bar schedule. A bar's length comes from the points that place it in the section. Inches.
import type {Bar} from "../../../data/concrete/bars.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {expr, type Operand, type Term} from "../../core/expression.js";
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
  /** Cut length, in whole inches. */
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
export const END_COVER = 2;

const wholeInches = (length: number): number => Math.ceil(length - 1e-6);

/** Enough bars to cover a distance with none further apart than the spacing. */
export const barsAcross = (distance: number, spacing: number): number =>
  Math.ceil(Math.max(0, distance) / spacing - 1e-9) + 1;

/** A bar measured along its centre line, with square corners, which is a little on the long side. */
export function bentBar(described: BarSet, ...lines: [readonly Point[], ...(readonly Point[])[]]): BarMark {
  const legs = pairs(lines[0]).map(([[x0, y0], [x1, y1]]) => wholeInches(Math.hypot(x1 - x0, y1 - y0)));
  return {...described, legs, length: total(legs), lines, dots: []};
}

/** Bars in the plane of the section, repeated along a `run` in feet. Each line is one of a set that are alike. */
export function crossBars(
  described: Described & Pick<BarMark, "shape">,
  {bar, spacing}: SlabBars,
  run: number,
  ...lines: [readonly Point[], ...(readonly Point[])[]]
): BarMark {
  const count = lines.length * barsAcross(12 * run - 2 * END_COVER, spacing);
  return bentBar({...described, bar, spacing, count}, ...lines);
}

/** Bars along the run, spread over each of some lines in the section. */
export function longBars(
  described: Described,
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
  const length = wholeInches(12 * run - 2 * END_COVER);
  return {...described, bar, spacing, shape: "Straight", count: dots.length, length, legs: [length], lines: [], dots};
}

/** Pounds, for all the bars of a mark. */
export const weightOf = ({bar, count, length}: BarMark): number => (bar.weight * count * length) / 12;

export const quantityOutputs = {
  concreteVolume: {label: "Concrete", symbol: "Q_c", unit: "yd³"},
  steelWeight: {label: "Steel", symbol: "Q_s", unit: "lbm"},
  steelDensity: {label: "Steel in the concrete", symbol: "Q_s/Q_c", unit: "lbm/yd³"},
  formwork: {label: "Formwork", symbol: "Q_f", unit: "ft²"},
} as const;

/** `volume` is in ft³. */
export function writeQuantities(
  sheet: Sheet,
  schedule: readonly BarMark[],
  volume: Operand,
  forms: Operand,
): Record<keyof typeof quantityOutputs, Term> {
  sheet.section("quantities");
  const concreteVolume = sheet.step(quantityOutputs.concreteVolume, expr`${volume} / 27`);
  const steelWeight = sheet.step(quantityOutputs.steelWeight, total(schedule.map(weightOf)), {
    note: "The sum of the schedule, with nothing for waste, chairs or ties.",
  });
  const steelDensity = sheet.step(quantityOutputs.steelDensity, expr`${steelWeight} / ${concreteVolume}`);
  return {concreteVolume, steelWeight, steelDensity, formwork: sheet.step(quantityOutputs.formwork, forms)};
}
