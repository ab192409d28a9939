// What an author writes: an exercise is some seeded givens, and a function that poses a problem with them.
import {known, type Term} from "../../../engine/core/expression.js";
import {tidy} from "../../../engine/core/format.js";
import {sequence} from "../../../engine/core/numeric.js";
import {heldValue, type Unit, type UnitSystem} from "../../../engine/core/units.js";
import type {Rung} from "../../../engine/tools/practice/progress.js";
import type {Paper} from "./paper.js";

export {among, sizes} from "./parts/design.js";

/** The values that a seed picks from, in each system. */
export type Pool<Value> = Readonly<Record<UnitSystem, readonly Value[]>>;

export interface Exercise<Givens = Record<string, unknown>> {
  /** Lower case, with hyphens. Stored progress and printed seeds rely on it. */
  readonly id: string;
  readonly rung: Rung;
  readonly title: string;
  readonly givens: {readonly [Name in keyof Givens]: Pool<Givens[Name]>};
  pose(givens: Givens, paper: Paper): void;
}

/** A lesson's exercises, easiest first. It is the default export of their module. */
export type Ladder = readonly Exercise[];

export const exercise = <Givens>(written: Exercise<Givens>): Exercise => written as Exercise;

export const range = (from: number, to: number, step: number): number[] =>
  sequence(from, to, step).map((value) => tidy(value, 10));

/** A number, with its round values in US units and in SI. One that reads the same in both needs only the first list. */
export function given(label: string, symbol: string, unit: Unit, US: readonly number[], SI = US): Pool<Term> {
  return {
    US: US.map((value) => known(label, symbol, unit, value)),
    SI: SI.map((value) => known(label, symbol, unit, heldValue(value, unit, "SI"))),
  };
}

/** Anything else that a seed picks, such as a bar or a kind of soil. */
export const oneOf = <const Value>(US: readonly Value[], SI: readonly Value[] = US): Pool<Value> => ({US, SI});
