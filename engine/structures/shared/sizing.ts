// "Size it": the search for the least concrete that passes every check.
import {InputError} from "../../core/errors.js";
import {tidy} from "../../core/format.js";
import {total} from "../../core/numeric.js";
import {withoutPause, type Pace} from "../../core/pace.js";
import {Sheet, type Check, type CheckRequest} from "../../core/sheet.js";

export type Sizes<Name extends string> = Readonly<Record<Name, number>>;

export interface Dimension {
  readonly least: number;
  readonly greatest: number;
  readonly step: number;
}

/** Dimensions that are chosen together. A later stage takes the earlier ones as settled. */
export interface Stage<Name extends string> {
  readonly dimensions: Readonly<Partial<Record<Name, Dimension>>>;
  /** If no more than this many lighter sizes exist, every one is tried. It keeps the search to a few seconds. */
  readonly patience: number;
  /** It must not fall as any dimension grows, unless there is only one. */
  volume(sizes: Sizes<Name>): number;
  /** Writes the checks that these dimensions must pass. */
  check(sizes: Sizes<Name>, sheet: Sheet): void;
}

export interface Sizing<Name extends string> {
  /** Proportions by rule of thumb, so that the answer does not depend on the sizes last typed. */
  readonly start: Sizes<Name>;
  readonly stages: readonly Stage<Name>[];
}

export interface Sized<Name extends string> {
  /** The least that pass, or else the nearest to passing. */
  readonly sizes: Sizes<Name>;
  /** What prevents a design. Empty where there is one. */
  readonly failures: readonly Check[];
  /** Every lighter size was tried. Otherwise only those nearby were. */
  readonly isCertain: boolean;
}

/** The descent ends when nothing lighter passes within this many steps of every dimension. */
const REACH = 2;
const STRIDES = [8, 4, 2, 1];
const FAILED = new Error("a check failed");

/** Most trials fail, and the first failure is all that the search needs to know. */
class StoppingSheet extends Sheet {
  override check(request: CheckRequest): Check {
    const check = super.check(request);
    if (!check.pass) throw FAILED;
    return check;
  }
}

/** Null for sizes that are impossible, or on a stopping sheet, that fail. */
function checksOf<Name extends string>(stage: Stage<Name>, sizes: Sizes<Name>, sheet: Sheet): Check[] | null {
  try {
    stage.check(sizes, sheet);
    return sheet.checks;
  } catch (error) {
    if (error === FAILED || error instanceof InputError) return null;
    throw error;
  }
}

/** How far from passing. A ratio counts by its logarithm, so that one hopeless check does not hide the rest. */
function shortfall(checks: readonly Check[] | null): number {
  return checks ? total(checks.map(({pass, ratio}) => (pass ? 0 : 0.01 + Math.log(Math.min(ratio ?? 1e3, 1e3))))) : 1e9;
}

/** Every way to move each dimension by one of the given numbers of steps, within its limits. */
function neighbours<Name extends string>(stage: Stage<Name>, from: Sizes<Name>, moves: number[]): Sizes<Name>[] {
  const dimensions = Object.entries(stage.dimensions) as [Name, Dimension][];
  return dimensions.reduce(
    (found, [name, {least, greatest, step}]) => {
      const reached = moves.map((move) =>
        Math.min(greatest, Math.max(least, Math.round(from[name] / step + move) * step)),
      );
      const values = [...new Set(reached.map((value) => tidy(value)))];
      return found.flatMap((sizes) => values.map((value) => ({...sizes, [name]: value})));
    },
    [from],
  );
}

type Breathe = () => Promise<void> | void;

/** Moves towards passing, a dimension or two at a time, until it passes or can come no closer. */
async function grow<Name extends string>(
  stage: Stage<Name>,
  start: Sizes<Name>,
  breathe: Breathe,
): Promise<Sizes<Name>> {
  let sizes = neighbours(stage, start, [0])[0] ?? start;
  let gap = shortfall(checksOf(stage, sizes, new Sheet()));
  for (const stride of [4, 16, 4, 1]) {
    for (let moved = true; moved && gap > 0;) {
      moved = false;
      const larger = neighbours(stage, sizes, [stride, 0]);
      for (const trial of [...larger, ...neighbours(stage, sizes, [0, stride, -stride])]) {
        await breathe();
        const trialGap = shortfall(checksOf(stage, trial, new Sheet()));
        if (trialGap >= gap - 1e-3 && trialGap > 0) continue;
        [sizes, gap, moved] = [trial, trialGap, true];
        break;
      }
    }
  }
  return sizes;
}

/** From sizes that pass, moves to the lightest neighbour that passes, in shortening strides. */
async function shrink<Name extends string>(
  stage: Stage<Name>,
  start: Sizes<Name>,
  breathe: Breathe,
): Promise<Sizes<Name>> {
  const tried = new Set([JSON.stringify(start)]);
  const near = Array.from({length: 2 * REACH + 1}, (_, index) => index - REACH);
  // Sizes of equal volume are all kept, since a lighter one may lie next to any of them.
  let lightest = [start];
  for (const moves of [...STRIDES.map((stride) => [-stride, 0, stride]), near]) {
    for (let index = 0; index < lightest.length; index++) {
      const from = lightest[index] ?? start;
      const volume = stage.volume(from);
      const trials = neighbours(stage, from, moves)
        .map((sizes) => ({sizes, excess: stage.volume(sizes) / volume - 1}))
        .filter(({excess}) => excess < (moves === near ? 1e-9 : -1e-9))
        .sort((a, b) => a.excess - b.excess);
      for (const {sizes, excess} of trials) {
        const key = JSON.stringify(sizes);
        if (tried.has(key)) continue;
        tried.add(key);
        await breathe();
        if (!checksOf(stage, sizes, new StoppingSheet())) continue;
        if (excess > -1e-9) lightest.push(sizes);
        else {
          [lightest, index] = [[sizes], -1];
          break;
        }
      }
    }
  }
  return lightest[0] ?? start;
}

/** Every size with less concrete, lightest first. Null where there are too many to try. */
function allLighter<Name extends string>(stage: Stage<Name>, best: Sizes<Name>): Sizes<Name>[] | null {
  const dimensions = Object.entries(stage.dimensions) as [Name, Dimension][];
  const limit = (1 - 1e-9) * stage.volume(best);
  const found: {sizes: Sizes<Name>; volume: number}[] = [];
  const walk = (from: Sizes<Name>, [first, ...rest]: typeof dimensions): void => {
    if (!first) return;
    const [name, {least, greatest, step}] = first;
    for (let steps = Math.round(least / step); steps * step <= greatest && found.length <= stage.patience; steps++) {
      const sizes = {...from, [name]: tidy(steps * step)};
      const volume = stage.volume(sizes);
      if (volume >= limit && dimensions.length > 1) return;
      if (rest.length) walk(sizes, rest);
      else if (volume < limit) found.push({sizes, volume});
    }
  };
  walk({...best, ...Object.fromEntries(dimensions.map(([name, {least}]) => [name, least]))}, dimensions);
  return found.length > stage.patience ? null : found.sort((a, b) => a.volume - b.volume).map(({sizes}) => sizes);
}

export async function leastConcrete<Name extends string>(
  {start, stages}: Sizing<Name>,
  pace: Pace = withoutPause,
): Promise<Sized<Name>> {
  let [sizes, trials, isCertain] = [start, 0, true];
  // The number of trials is not known in advance, so progress only ever approaches the end.
  const breathe = (): Promise<void> | void => pace(1 - Math.exp(-++trials / 1500));
  for (const stage of stages) {
    sizes = await grow(stage, sizes, breathe);
    const sheet = new Sheet();
    stage.check(sizes, sheet);
    const failures = sheet.checks.filter(({pass}) => !pass);
    if (failures.length > 0) return {sizes, failures, isCertain: false};
    sizes = await shrink(stage, sizes, breathe);
    const lighter = allLighter(stage, sizes);
    isCertain &&= lighter !== null;
    for (const trial of lighter ?? []) {
      await breathe();
      if (!checksOf(stage, trial, new StoppingSheet())) continue;
      sizes = trial;
      break;
    }
  }
  return {sizes, failures: [], isCertain};
}
