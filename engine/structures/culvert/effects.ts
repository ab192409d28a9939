// Arithmetic on the forces at every station of the frame at once. Kips and feet.
import {at} from "../../core/numeric.js";
import type {Effects, Solution} from "./cases.js";

export type Effect = keyof Effects;
type Values = readonly number[];

/** Of one effect at every station, over several loads. */
export type Range = Readonly<Record<"least" | "greatest", Values>>;
export type Bounds = Readonly<Record<Effect, Range>>;

export function byEffect<Value>(value: (effect: Effect) => Value): Record<Effect, Value> {
  return {moment: value("moment"), shear: value("shear"), thrust: value("thrust")};
}

export const sumAt = (first: Values, second: Values, index: number): number =>
  (first[index] ?? 0) + (second[index] ?? 0);

function added(values: Values, factor: number, more: Values): number[] {
  const sum = values.slice();
  for (let index = 0; index < sum.length; index++) sum[index] = (sum[index] ?? 0) + factor * (more[index] ?? 0);
  return sum;
}

export function plus(load: Solution, factor: number, more: Solution): Solution {
  return {
    moment: added(load.moment, factor, more.moment),
    shear: added(load.shear, factor, more.shear),
    thrust: added(load.thrust, factor, more.thrust),
    centreForce: load.centreForce + factor * more.centreForce,
  };
}

export function rangeOf(all: readonly Values[]): Range {
  const [least, greatest] = [at(all, 0).slice(), at(all, 0).slice()];
  for (const values of all)
    for (let index = 0; index < values.length; index++) {
      const value = values[index] ?? 0;
      if (value < (least[index] ?? 0)) least[index] = value;
      if (value > (greatest[index] ?? 0)) greatest[index] = value;
    }
  return {least, greatest};
}

export const boundsOf = (loads: readonly Effects[]): Bounds =>
  byEffect((effect) => rangeOf(loads.map((load) => load[effect])));

/** Of any load of one set acting with any of another. */
export const boundsOfBoth = (first: Bounds, second: Bounds): Bounds =>
  byEffect((effect) => ({
    least: added(first[effect].least, 1, second[effect].least),
    greatest: added(first[effect].greatest, 1, second[effect].greatest),
  }));

/** The furthest that a value goes one way when any of a range is added to it, or with a `way` of 0, either way. */
export function furthest(values: Values, {least, greatest}: Range, index: number, way: number): number {
  if (way === 0) return Math.max(sumAt(values, greatest, index), -sumAt(values, least, index));
  return way * sumAt(values, way > 0 ? greatest : least, index);
}
