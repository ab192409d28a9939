// Adds the frame's solutions together, with their factors. Kips and feet.
import type {LoadCombination} from "../../../data/strength/editions.js";
import {total} from "../../core/numeric.js";
import type {Method} from "../shared/method.js";
import type {Effects, Solution, Solutions} from "./cases.js";
import {boundsOf, boundsOfBoth, plus, type Bounds} from "./effects.js";
import type {CulvertLoads} from "./loads.js";

export interface Described extends Effects {
  readonly description: string;
}

/** Each of the standing loads acts with each of the wheels. */
export interface Combinations {
  /** The concrete, the earth and the water. */
  readonly standing: readonly Described[];
  /** The first is no wheel at all. */
  readonly wheels: readonly Effects[];
  readonly standingBounds: Bounds;
  readonly wheelBounds: Bounds;
  /** Of any standing load with any wheel. */
  readonly bounds: Bounds;
  /** The centre wall has no support but the slabs. */
  readonly settles: boolean;
}

type Factors = Record<"concrete" | "roof" | "sides", number>;

/** A standing load with the centre wall held level, and the words for its soil and water, and for its factors. */
interface Standing {
  readonly solution: Solution;
  readonly filling: string;
  readonly factoring: string;
}

/** The weight from above is heavy or light as a whole, and the side pressure takes each of its own factors. */
function factorsOf(method: Method, {dead, earth}: LoadCombination, onSides: readonly number[]): Factors[] {
  const light = method.relieving.dead;
  const above = [{concrete: dead, roof: earth}, ...(light < dead ? [{concrete: light, roof: light}] : [])];
  return above.flatMap(({concrete, roof}) => [...new Set(onSides)].map((sides) => ({concrete, roof, sides})));
}

function describe({isStrength}: Method, {concrete, roof, sides}: Factors): string {
  if (isStrength) return `${concrete} on concrete, ${roof} on the roof's earth and ${sides} on the sides'`;
  return sides < 1 ? "half the side pressure" : "";
}

const listed = (words: string, more: string): string => (more ? `${words}, ${more}` : words);

/** With a `release`, the force that would hold the centre wall level is taken away again. */
const released = (load: Solution, release: Solution | null): Solution =>
  release ? plus(load, load.centreForce, release) : load;

function supported({solution, filling, factoring}: Standing, release: Solution | null): Described {
  const {moment, shear, thrust} = released(solution, release);
  const support = release ? "the centre wall free to settle" : "";
  return {moment, shear, thrust, description: listed(listed(filling, support), factoring)};
}

/** The factors to try on the side pressure, from the one that it takes where it harms. */
export type OnSides = (harming: number) => number[];

/** The wheels are factored once, whatever side pressures are tried with them. */
export function combinerOf(
  method: Method,
  {high, low}: CulvertLoads,
  {concrete, roof, sides, waters, wheels, release}: Solutions,
): (onSides: OnSides) => Combinations[] {
  const nothing = plus(concrete, -1, concrete);

  /** Each soil, with the box empty and with each way of holding water. */
  const standingFor = (factors: Factors, fluid: number): Standing[] => {
    const [weight, factoring] = [plus(nothing, factors.concrete, concrete), describe(method, factors)];
    return [high, low].flatMap((soil) => {
      const covered = plus(weight, (factors.roof * soil.roof.value) / 1000, roof);
      const empty = plus(covered, factors.sides * soil.lateralRatio.value, sides);
      const filled = waters.map(({name, solution}) => ({
        solution: plus(empty, fluid, solution),
        filling: listed(soil.name, name),
        factoring,
      }));
      return [{solution: empty, filling: soil.name, factoring}, ...filled];
    });
  };

  const releases = release ? [null, release] : [null];
  const traffic = method.combinations.map((combination) => {
    const factored = combination.live > 0 ? wheels.map((wheel) => plus(nothing, combination.live, wheel)) : [];
    const bySupport = releases.map((release) => {
      const wheels = [nothing, ...factored.map((wheel) => released(wheel, release))];
      return {release, wheels, wheelBounds: boundsOf(wheels)};
    });
    return {combination, bySupport};
  });

  return (onSides) => {
    const all = traffic.flatMap(({combination, bySupport}) => {
      const factors = factorsOf(method, combination, onSides(combination.earth));
      const level = factors.flatMap((each) => standingFor(each, combination.fluid));
      return bySupport.map(({release, wheels, wheelBounds}) => {
        const standing = level.map((load) => supported(load, release));
        const standingBounds = boundsOf(standing);
        const bounds = boundsOfBoth(standingBounds, wheelBounds);
        return {standing, wheels, standingBounds, wheelBounds, bounds, settles: release !== null};
      });
    });
    // Of demands that are equal, the order decides which is named.
    return all.sort((a, b) => Number(a.settles) - Number(b.settles));
  };
}

export const countOf = (all: readonly Combinations[]): number =>
  total(all.map(({standing, wheels}) => standing.length * wheels.length));
