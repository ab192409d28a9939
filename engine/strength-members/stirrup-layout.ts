// Sets stirrups out from the face of a support toward midspan. Inches.
import {roundDown} from "../core/numeric.js";
import {amount, joined, words, type Words} from "../core/words.js";

export interface StirrupRun {
  readonly count: number;
  readonly spacing: number;
  /** Where its last stirrup stands. */
  readonly end: number;
}

export interface LayoutRules {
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

/** At most three spacings, since each change is a chance for a mistake on site. */
export function layOutStirrups(rules: LayoutRules): Layout {
  const [closest, widest] = [rules.spacingAt(0), rules.spacingAt(rules.reach)];
  const middle = Math.floor((widest + closest) / 2);
  if (widest - closest >= 4) {
    const layout = setOut(rules, closest, [widest, middle]);
    if (layout.runs.some(({count, spacing}) => spacing === middle && count >= SHORTEST_RUN)) return layout;
  }
  return setOut(rules, closest, [widest]);
}

function setOut({halfSpan, reach, spacingAt}: LayoutRules, closest: number, wider: readonly number[]): Layout {
  let x = Math.min(Math.max(0.5, roundDown(closest / 2, 0.5)), halfSpan / 2);
  const [runs, half] = [[{count: 1, spacing: x, end: x}], [x]];
  while (x < reach) {
    const allowed = spacingAt(x);
    if (2 * (halfSpan - x) <= allowed) break;
    const spacing = Math.min(wider.find((choice) => choice <= allowed) ?? closest, halfSpan - x);
    half.push((x += spacing));
    const last = runs.at(-1);
    if (last?.spacing === spacing) runs[runs.length - 1] = {count: last.count + 1, spacing, end: x};
    else runs.push({count: 1, spacing, end: x});
  }
  const mirrored = half.filter((place) => place < halfSpan - 1e-9).map((place) => 2 * halfSpan - place);
  return {runs, positions: [...half, ...mirrored.reverse()]};
}

export function scheduleOf(runs: readonly StirrupRun[]): Words {
  return joined(
    runs.map(({count, spacing}) => words`${count} at ${amount(spacing, "in")}`),
    ", ",
  );
}
