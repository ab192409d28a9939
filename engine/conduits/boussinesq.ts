// Boussinesq's vertical stress under point loads on an elastic half-space. No impact is included.
import {ruleIn} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {findPeak, pairs, total, type Point} from "../core/numeric.js";
import type {Wheel, WheelsOverConduit} from "./wheel-spread.js";

/** Straight beneath one load. */
export const boussinesqPeak = ruleIn(
  "psf",
  {load: "lb", depth: "ft"},
  ({load, depth}) => formula`3 * ${load} / (2 * pi * ${depth}^2)`,
);

/** psf at a point in plan. */
export function boussinesqPressure(wheels: readonly Wheel[], depth: number, [px, py]: Point): number {
  const cosine = (x: number, y: number): number => depth / Math.hypot(x - px, y - py, depth);
  return boussinesqPeak({load: total(wheels.map(([x, y, load]) => load * cosine(x, y) ** 5)), depth});
}

/** The share of a load that crosses a rectangle with one corner beneath it (Holl's integral). Odd in each side. */
function cornerShare(a: number, b: number, z: number): number {
  const diagonal = Math.sqrt(a * a + b * b + z * z);
  const rest = ((a * b * z) / diagonal) * (1 / (a * a + z * z) + 1 / (b * b + z * z));
  return (Math.atan((a * b) / (z * diagonal)) + rest) / (2 * Math.PI);
}

/** lb on the most heavily loaded one-foot length of the conduit. */
export function boussinesqLoad({wheels, fillHeight: depth, conduitWidth}: WheelsOverConduit): number {
  const onFootAt = (station: number): number => {
    let sum = 0;
    for (const [x, y, load] of wheels) {
      const across = (b: number): number =>
        cornerShare(conduitWidth / 2 - x, b, depth) + cornerShare(conduitWidth / 2 + x, b, depth);
      sum += load * (across(station + 0.5 - y) - across(station - 0.5 - y));
    }
    return sum;
  };
  // The peak lies near a wheel, or between two neighbours.
  const under = wheels.map(([, y]) => y).sort((a, b) => a - b);
  const stations = [...under, ...pairs(under).map(([a, b]) => (a + b) / 2)];
  const best = stations.reduce((a, b) => (onFootAt(b) > onFootAt(a) ? b : a), 0);
  return Math.max(onFootAt(best), onFootAt(findPeak(onFootAt, best - depth / 2, best + depth / 2)));
}
