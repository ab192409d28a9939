// Sets stirrups out from the face of a support toward midspan. Inches.
import {roundSize, type WithSeries} from "../concrete/bar-series.js";
import {roundDown} from "../core/numeric.js";
import {amount, joined, words, type Words} from "../core/words.js";

export interface StirrupRun {
  readonly count: number;
  readonly spacing: number;
  /** Where its last stirrup stands. */
  readonly end: number;
}

export interface LayoutRules extends WithSeries {
  readonly halfSpan: number;
  /** Stirrups must reach at least this far. */
  readonly reach: number;
  /** The practical spacing allowed from a point onward. It never falls toward midspan. */
  spacingAt(x: number): number;
}

export interface Layout {
  readonly runs: readonly StirrupRun[];
  /** Every stirrup in the whole span. */
  readonly positions: readonly number[];
}

/** A middle spacing that would serve fewer stirrups than this is not worth a change. */
const SHORTEST_RUN = 3;
/** Millimetres are inexact in inches. */
const NOISE = 1e-9;

/** At most three spacings, since each change is a chance for a mistake on site. */
export function layOutStirrups(rules: LayoutRules): Layout {
  const [closest, widest] = [rules.spacingAt(0), rules.spacingAt(rules.reach)];
  const step = roundSize(rules.barSeries, 1, 25);
  const middle = roundDown((widest + closest) / 2, step);
  if (widest - closest >= 4 * step - NOISE) {
    const layout = setOut(rules, closest, [widest, middle]);
    if (layout.runs.some(({count, spacing}) => spacing === middle && count >= SHORTEST_RUN)) return layout;
  }
  return setOut(rules, closest, [widest]);
}

function setOut(
  {halfSpan, reach, spacingAt, barSeries}: LayoutRules,
  closest: number,
  wider: readonly number[],
): Layout {
  const step = roundSize(barSeries, 0.5, 25);
  let x = Math.min(Math.max(step, roundDown(closest / 2, step)), halfSpan / 2);
  const [runs, half] = [[{count: 1, spacing: x, end: x}], [x]];
  while (x < reach) {
    const allowed = spacingAt(x) + NOISE;
    if (2 * (halfSpan - x) <= allowed) break;
    const wanted = wider.find((choice) => choice <= allowed) ?? closest;
    const spacing = x + wanted > halfSpan + NOISE ? halfSpan - x : wanted;
    half.push((x += spacing));
    const last = runs.at(-1);
    if (last?.spacing === spacing) runs[runs.length - 1] = {count: last.count + 1, spacing, end: x};
    else runs.push({count: 1, spacing, end: x});
  }
  const mirrored = half.filter((place) => place < halfSpan - NOISE).map((place) => 2 * halfSpan - place);
  return {runs, positions: [...half, ...mirrored.reverse()]};
}

export function scheduleOf(runs: readonly StirrupRun[]): Words {
  return joined(
    runs.map(({count, spacing}) => words`${count} at ${amount(spacing, "in")}`),
    ", ",
  );
}
