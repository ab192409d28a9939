// What presses on the base from above and below, in each combination. Pounds and feet, with x from the toe.
import {CONCRETE_WEIGHT} from "../../../data/concrete/bars.js";
import {WATER_WEIGHT} from "../../../data/earth/soils.js";
import {pointLoad, spreadLoad, type MemberLoad} from "../../beams/member-loads.js";
import {tan, total} from "../../core/numeric.js";
import {basePressure} from "../../earth/base-pressure.js";
import {usualFactors, type Method} from "../shared/method.js";
import {soilLoad} from "../shared/wall-base.js";
import type {Wall} from "./inputs.js";
import type {Stability} from "./stability.js";

interface Factors {
  readonly dead: number;
  readonly live: number;
  readonly earth: number;
}

/** What presses on the base in one combination, each list positive in its own direction. */
export interface BaseLoads {
  readonly factors: Factors;
  readonly down: readonly MemberLoad[];
  readonly up: readonly MemberLoad[];
}

/** `isDug` takes away any soil over the toe that is not counted on to stay. */
function baseLoads(wall: Wall, stability: Stability, factors: Factors, isDug: boolean): BaseLoads {
  const {dead, live, earth} = factors;
  const {weights, traffic, looseSoil, thrust, tipping} = stability;
  const B = stability.width.value;
  const back = B - wall.heel;
  const standing = looseSoil && !isDug ? [...weights, looseSoil] : weights;
  const forces = [
    ...standing.map(({force, arm}) => ({force: dead * force.value, arm})),
    ...(traffic ? [{force: live * traffic.force.value, arm: traffic.arm}] : []),
    {force: earth * thrust.vertical.value, arm: B},
  ];
  const load = total(forces.map(({force}) => force)) - earth * thrust.uplift.value;
  const moment = total(forces.map(({force, arm}) => force * arm)) - earth * tipping.value;
  const pressure = basePressure({load, width: B, eccentricity: B / 2 - moment / load});
  // A wall that tips stands on the edge of its toe.
  const soil = pressure ? soilLoad(pressure) : pointLoad(0, Math.max(0, load));
  const overHeel = wall.unitWeight * (dead * wall.stemHeight + live * wall.surcharge);
  const overToe = isDug ? 0 : dead * wall.unitWeight * Math.max(0, wall.frontDepth - wall.baseThickness);
  return {
    factors,
    up: [soil, spreadLoad(0, B, 0, earth * WATER_WEIGHT * wall.waterHeight)],
    down: [
      spreadLoad(0, B, dead * CONCRETE_WEIGHT * wall.baseThickness),
      spreadLoad(0, wall.toe, overToe),
      spreadLoad(back, B, overHeel, overHeel + dead * wall.unitWeight * wall.heel * tan(wall.slope)),
      pointLoad(B, earth * thrust.vertical.value),
    ],
  };
}

/** Every combination, with and without the surcharge and any loose soil, and then with the weights at their least. */
export function baseCases(method: Method, wall: Wall, stability: Stability): BaseLoads[] {
  const all: Factors[] = [
    ...method.combinations.flatMap((factors) => [factors, {dead: factors.dead, live: 0, earth: factors.earth}]),
    {dead: method.relieving.dead, live: 0, earth: usualFactors(method).earth},
  ];
  const isAlike = (one: Factors, other: Factors): boolean =>
    one.dead === other.dead && one.earth === other.earth && (one.live === other.live || wall.surcharge === 0);
  const combinations = all.filter((factors, index) => all.findIndex((other) => isAlike(factors, other)) === index);
  const dug = stability.looseSoil ? [false, true] : [false];
  return combinations.flatMap((factors) => dug.map((isDug) => baseLoads(wall, stability, factors, isDug)));
}
