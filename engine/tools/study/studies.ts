// Sweeping, mapping, ranking and solving, for any calculator.
import type {Calculator} from "../../core/calculator.js";
import {tidy} from "../../core/format.js";
import type {Cell, NumberInput, Values} from "../../core/inputs.js";
import {at, linspace, pairs} from "../../core/numeric.js";
import {withoutPause, type Pace} from "../../core/pace.js";
import {sliderIn} from "../../core/slider.js";
import {heldValue, type UnitSystem} from "../../core/units.js";
import {sample, type Measure, type Sample, type Variable} from "./variables.js";

export interface Study {
  readonly calculator: Calculator;
  readonly base: Values;
  readonly measure: Measure;
  readonly pace?: Pace;
}

export type Range = readonly [from: number, to: number];
export type SweepPoint = Sample & {readonly at: Cell};

/** The slider's range, widened to take in the current value. */
export function usualRange({input, value}: Variable<NumberInput>, system: UnitSystem): Range {
  const [from, to] = sliderIn(input, system);
  const held = (end: number): number => heldValue(end, input.unit, system);
  return [Math.min(held(from), Number(value)), Math.max(held(to), Number(value))];
}

/** The values to try: every option of a choice, or even steps of a number. */
export function stopsOf({input}: Variable, [from, to]: Range, intervals: number): Cell[] {
  if (input.kind === "choice") return Object.keys(input.options);
  return [
    ...new Set(linspace(from, to, intervals).map((value) => (input.integer ? Math.round(value) : tidy(value, 12)))),
  ];
}

export async function sweep(
  {calculator, base, measure, pace = withoutPause}: Study,
  variable: Variable,
  stops: readonly Cell[],
): Promise<SweepPoint[]> {
  const points: SweepPoint[] = [];
  for (const stop of stops) {
    points.push({at: stop, ...sample(calculator, variable.change(base, stop), measure)});
    await pace(points.length / stops.length);
  }
  return points;
}

/** A sweep of `across` for each stop of `up`. */
export async function map(
  study: Study,
  across: Variable,
  acrossStops: readonly Cell[],
  up: Variable,
  upStops: readonly Cell[],
): Promise<SweepPoint[][]> {
  const rows: SweepPoint[][] = [];
  for (const stop of upStops) {
    const pace: Pace = (share) => study.pace?.((rows.length + share) / upStops.length);
    rows.push(await sweep({...study, base: up.change(study.base, stop), pace}, across, acrossStops));
  }
  return rows;
}

export interface Effect {
  readonly variable: Variable;
  readonly trials: readonly SweepPoint[];
  /** The spread of the measure over the trials and the base case. */
  readonly swing: number;
}

/** Moves each number down and up by a share of itself (of its slider, if it is zero), and tries every option of a choice. */
export async function rank(study: Study, variables: readonly Variable[], share: number): Promise<Effect[]> {
  const effects: Effect[] = [];
  const centre = sample(study.calculator, study.base, study.measure);
  for (const variable of variables) {
    const {input} = variable;
    let stops: Cell[];
    if (input.kind === "choice") stops = Object.keys(input.options).filter((option) => option !== variable.value);
    else {
      const value = Number(variable.value);
      const step = share * (Math.abs(value) || input.slider[1] - input.slider[0]);
      stops = [-1, 1].map((sign) => tidy(value + sign * (input.integer ? Math.max(1, Math.round(step)) : step), 12));
    }
    const trials = await sweep(
      {...study, pace: () => study.pace?.(effects.length / variables.length)},
      variable,
      stops,
    );
    const values = [centre, ...trials].flatMap(({value}) => value ?? []);
    effects.push({variable, trials, swing: values.length ? Math.max(...values) - Math.min(...values) : 0});
  }
  return effects.sort((a, b) => b.swing - a.swing);
}

export interface Solution {
  readonly at: number;
  readonly value: number;
  /** False where the measure jumps over the target, as it does when a bar is added. */
  readonly exact: boolean;
}

const SCAN_INTERVALS = 120;

/** Every place in a range where the measure reaches the target. Each is given on the side that does not exceed it. */
export async function solve(
  study: Study,
  variable: Variable<NumberInput>,
  range: Range,
  target: number,
): Promise<{solutions: Solution[]; points: SweepPoint[]}> {
  const points = await sweep(study, variable, stopsOf(variable, range, SCAN_INTERVALS));
  const probe = (value: number): SweepPoint => ({
    at: value,
    ...sample(study.calculator, variable.change(study.base, value), study.measure),
  });
  const side = ({value}: Sample): number | null => (value === null ? null : Math.sign(value - target));
  /** Closes in on where the side first differs from that of `near`. */
  const narrow = async (near: SweepPoint, far: SweepPoint): Promise<[SweepPoint, SweepPoint]> => {
    for (let halving = 0; halving < 44; halving++) {
      const halfway = (Number(near.at) + Number(far.at)) / 2;
      const middle = probe(variable.input.integer ? Math.round(halfway) : halfway);
      if (middle.at === near.at || middle.at === far.at) break;
      if (side(middle) === side(near)) near = middle;
      else far = middle;
      await study.pace?.(1);
    }
    return [near, far];
  };

  const found = points.filter(
    (point, index) => side(point) === 0 && (index === 0 || side(at(points, index - 1)) !== 0),
  );
  for (const [left, right] of pairs(points)) {
    if (side(left) === side(right) || side(left) === 0 || side(right) === 0) continue;
    // Starting from the valid end finds a crossing that lies just short of an impossible region.
    const [near, far] = await (left.value === null ? narrow(right, left) : narrow(left, right));
    if (far.value !== null) found.push(far.value <= target ? far : near);
  }
  const solutions = found.map(({at, value}) => ({
    at: Number(at),
    value: value ?? target,
    exact: Math.abs((value ?? target) - target) <= 1e-6 * (Math.abs(target) || 1),
  }));
  return {solutions: solutions.sort((a, b) => a.at - b.at), points};
}
