// "Size it": the search for the least concrete that passes every check.
import {InputError} from "../../core/errors.js";
import {tidy} from "../../core/format.js";
import {at, total} from "../../core/numeric.js";
import {withoutPause, type Pace} from "../../core/pace.js";
import {Sheet, type Check, type CheckRequest} from "../../core/sheet.js";
import type {Words} from "../../core/words.js";

export type Sizes<Name extends string> = Readonly<Record<Name, number>>;

/** Its sizes are whole numbers of steps, as its limits should be. */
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
  readonly failures: readonly Check<Words>[];
  /** Every lighter size was tried. Otherwise only those nearby were. */
  readonly isCertain: boolean;
}

/** In steps. A stall at one stride may be passed by a longer or a shorter one. */
const GROWING_STRIDES = [4, 16, 4, 1];
/** A smaller fall in the shortfall is not worth a move. */
const LEAST_GAIN = 1e-3;
/** Volumes that differ by a smaller share are equal. */
const SAME_VOLUME = 1e-9;
const FAILED = new Error("a check failed");

/** Most trials fail, and the first failure is all that the search needs to know. */
class StoppingSheet extends Sheet {
  override check(request: CheckRequest): Check<Words> {
    const check = super.check(request);
    if (!check.pass) throw FAILED;
    return check;
  }
}

/** Null for sizes that are impossible, or on a stopping sheet, that fail. */
function checksOf<Name extends string>(stage: Stage<Name>, sizes: Sizes<Name>, sheet: Sheet): Check<Words>[] | null {
  try {
    stage.check(sizes, sheet);
    return sheet.checks;
  } catch (error) {
    if (error === FAILED || error instanceof InputError) return null;
    throw error;
  }
}

/** How far from passing. A ratio counts by its logarithm, so that one hopeless check does not hide the rest. */
function shortfall(checks: readonly Check<Words>[] | null): number {
  return checks ? total(checks.map(({pass, ratio}) => (pass ? 0 : 0.01 + Math.log(Math.min(ratio ?? 1e3, 1e3))))) : 1e9;
}

const dimensionsOf = <Name extends string>({dimensions}: Stage<Name>): [Name, Dimension][] =>
  Object.entries(dimensions) as [Name, Dimension][];

/** The sizes that one dimension reaches by each number of steps, within its limits. */
function reached({least, greatest, step}: Dimension, from: number, moves: readonly number[]): number[] {
  const within = (size: number): number => tidy(Math.min(greatest, Math.max(least, size)));
  return [...new Set(moves.map((move) => within(Math.round(from / step + move) * step)))];
}

/** Every way to move each dimension by one of the given numbers of steps. */
function neighbours<Name extends string>(
  stage: Stage<Name>,
  from: Sizes<Name>,
  moves: readonly number[],
): Sizes<Name>[] {
  let found = [from];
  for (const [name, dimension] of dimensionsOf(stage)) {
    const values = reached(dimension, from[name], moves);
    found = found.flatMap((sizes) => values.map((value) => ({...sizes, [name]: value})));
  }
  return found;
}

/** A stage, and the pause that lets the page breathe before each trial. */
interface Search<Name extends string> {
  readonly stage: Stage<Name>;
  breathe(): Promise<void> | void;
}

async function passes<Name extends string>({stage, breathe}: Search<Name>, sizes: Sizes<Name>): Promise<boolean> {
  await breathe();
  return checksOf(stage, sizes, new StoppingSheet()) !== null;
}

interface Attempt<Name extends string> {
  readonly sizes: Sizes<Name>;
  readonly shortfall: number;
}

function attempt<Name extends string>(stage: Stage<Name>, sizes: Sizes<Name>): Attempt<Name> {
  return {sizes, shortfall: shortfall(checksOf(stage, sizes, new Sheet()))};
}

/** Takes the first neighbour that is nearer to passing, larger ones first, until it passes or can come no closer. */
async function approach<Name extends string>(
  search: Search<Name>,
  from: Attempt<Name>,
  stride: number,
): Promise<Attempt<Name>> {
  if (from.shortfall <= 0) return from;
  const {stage, breathe} = search;
  const larger = neighbours(stage, from.sizes, [stride, 0]);
  for (const sizes of [...larger, ...neighbours(stage, from.sizes, [0, stride, -stride])]) {
    await breathe();
    const next = attempt(stage, sizes);
    if (next.shortfall <= 0 || next.shortfall < from.shortfall - LEAST_GAIN) return approach(search, next, stride);
  }
  return from;
}

/** Sizes that pass, or else the nearest to passing that were found. */
async function grow<Name extends string>(search: Search<Name>, start: Sizes<Name>): Promise<Sizes<Name>> {
  const onGrid = at(neighbours(search.stage, start, [0]), 0);
  let nearest = attempt(search.stage, onGrid);
  for (const stride of GROWING_STRIDES) nearest = await approach(search, nearest, stride);
  return nearest.sizes;
}

/** A round of the descent: the moves that it tries, and the share by which a neighbour's volume may exceed the last. */
interface Round {
  readonly moves: readonly number[];
  readonly mostExcess: number;
}

/** Long strides, and then every size within two steps. Only the last crosses sizes of equal volume. */
const ROUNDS: readonly Round[] = [
  ...[8, 4, 2, 1].map((stride) => ({moves: [-stride, 0, stride], mostExcess: -SAME_VOLUME})),
  {moves: [-2, -1, 0, 1, 2], mostExcess: SAME_VOLUME},
];

/** Lightest first. */
function candidates<Name extends string>(
  stage: Stage<Name>,
  from: Sizes<Name>,
  {moves, mostExcess}: Round,
): {sizes: Sizes<Name>; excess: number}[] {
  const volume = stage.volume(from);
  return neighbours(stage, from, moves)
    .map((sizes) => ({sizes, excess: stage.volume(sizes) / volume - 1}))
    .filter(({excess}) => excess < mostExcess)
    .sort((a, b) => a.excess - b.excess);
}

/** From sizes that pass, moves to the lightest neighbour that passes, in shortening strides. */
async function shrink<Name extends string>(search: Search<Name>, start: Sizes<Name>): Promise<Sizes<Name>> {
  const tried = new Set([JSON.stringify(start)]);
  const isNew = (sizes: Sizes<Name>): boolean => {
    const key = JSON.stringify(sizes);
    if (tried.has(key)) return false;
    tried.add(key);
    return true;
  };
  const descend = async (best: Sizes<Name>, round: Round): Promise<Sizes<Name>> => {
    // Sizes of equal volume join the list as they are found, since a lighter one may lie next to any of them.
    const equals = [best];
    for (const from of equals) {
      for (const {sizes, excess} of candidates(search.stage, from, round)) {
        if (!isNew(sizes) || !(await passes(search, sizes))) continue;
        if (excess <= -SAME_VOLUME) return descend(sizes, round);
        equals.push(sizes);
      }
    }
    return best;
  };
  let lightest = start;
  for (const round of ROUNDS) lightest = await descend(lightest, round);
  return lightest;
}

/** Every size with less concrete, lightest first. Null where there are too many to try. */
function allLighter<Name extends string>(stage: Stage<Name>, best: Sizes<Name>): Sizes<Name>[] | null {
  const dimensions = dimensionsOf(stage);
  const limit = (1 - SAME_VOLUME) * stage.volume(best);
  const found: {sizes: Sizes<Name>; volume: number}[] = [];
  const walk = (from: Sizes<Name>, [first, ...rest]: typeof dimensions): void => {
    if (!first) return;
    const [name, {least, greatest, step}] = first;
    for (
      let steps = Math.round(least / step);
      steps * step <= greatest + 1e-9 && found.length <= stage.patience;
      steps++
    ) {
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

async function firstPassing<Name extends string>(
  search: Search<Name>,
  trials: readonly Sizes<Name>[],
): Promise<Sizes<Name> | null> {
  for (const sizes of trials) if (await passes(search, sizes)) return sizes;
  return null;
}

async function sizeStage<Name extends string>(search: Search<Name>, start: Sizes<Name>): Promise<Sized<Name>> {
  const grown = await grow(search, start);
  const sheet = new Sheet();
  search.stage.check(grown, sheet);
  const failures = sheet.checks.filter(({pass}) => !pass);
  if (failures.length > 0) return {sizes: grown, failures, isCertain: false};

  const shrunk = await shrink(search, grown);
  const lighter = allLighter(search.stage, shrunk);
  const lightest = lighter && (await firstPassing(search, lighter));
  return {sizes: lightest ?? shrunk, failures, isCertain: lighter !== null};
}

export async function leastConcrete<Name extends string>(
  {start, stages}: Sizing<Name>,
  pace: Pace = withoutPause,
): Promise<Sized<Name>> {
  let trials = 0;
  // The number of trials is not known in advance, so progress only ever approaches the end.
  const breathe = (): Promise<void> | void => pace(1 - Math.exp(-++trials / 1500));
  let sized: Sized<Name> = {sizes: start, failures: [], isCertain: true};
  for (const stage of stages) {
    const next = await sizeStage({stage, breathe}, sized.sizes);
    if (next.failures.length > 0) return next;
    sized = {...next, isCertain: sized.isCertain && next.isCertain};
  }
  return sized;
}
