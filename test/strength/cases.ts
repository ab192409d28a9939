import fc from "fast-check";
import {editionNames} from "../../data/strength/editions.js";
import {between} from "../support/numbers.js";

export const materials = {
  edition: fc.constantFrom(...editionNames),
  fc: between(2500, 10_000),
  fy: fc.constantFrom(40_000, 60_000, 75_000, 80_000),
};

export const SERIES = ["us", "metric", "csa"];

export const failures = ({checks}) => checks.filter(({pass}) => !pass).map(({name}) => name);

/** Forces at a given neutral axis, from the code's assumptions alone, with the block cut into thin slices. */
export function byHand({bands, layers, fc, fy}, c) {
  const a = c * Math.min(0.85, Math.max(0.65, 1.05 - fc / 20_000));
  let [top, push, pull, moment] = [0, 0, 0, 0];
  for (const {width, height} of bands) {
    const slice = Math.max(0, Math.min(height, a - top)) / 50;
    for (let index = 0; index < 50; index++) {
      push += 0.85 * fc * width * slice;
      moment -= 0.85 * fc * width * slice * (top + (index + 0.5) * slice);
    }
    top += height;
  }
  for (const {depth, area} of layers) {
    const stress = Math.max(-fy, Math.min(fy, (87_000 * (depth - c)) / c));
    const force = area * (stress + (depth < a ? 0.85 * fc : 0));
    pull += force;
    moment += force * depth;
  }
  return {push, pull, moment};
}
