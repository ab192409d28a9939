// Adds the frame's solutions together, with their factors. Kips and feet.
import type {LoadCombination} from "../../../data/strength/editions.js";
import {at, total} from "../../core/numeric.js";
import type {Method} from "../shared/method.js";
import type {Effects, Solution, Solutions} from "./cases.js";
import type {CulvertLoads} from "./loads.js";

export interface Described extends Effects {
  readonly description: string;
}

export type Bounds = Record<"least" | "greatest", Effects>;

/** Each of the standing loads acts with each of the wheels. */
export interface Combinations {
  /** The concrete, the earth and the water. */
  readonly standing: readonly Described[];
  /** The first is no wheel at all. */
  readonly wheels: readonly Effects[];
  readonly wheelBounds: Bounds;
  /** Of any standing load with any wheel. */
  readonly bounds: Bounds;
  /** The centre wall has no support but the slabs. */
  readonly settles: boolean;
}

type Part = readonly [factor: number, solution: Solution];

export const byEffect = (values: (effect: keyof Effects) => number[]): Effects => ({
  moment: values("moment"),
  shear: values("shear"),
  thrust: values("thrust"),
});

function added(parts: readonly (readonly [factor: number, effects: Effects])[]): Effects {
  return byEffect((effect) => {
    const values = at(parts, 0)[1][effect].slice().fill(0);
    for (const [factor, {[effect]: part}] of parts)
      for (let index = 0; index < values.length; index++)
        values[index] = (values[index] ?? 0) + factor * (part[index] ?? 0);
    return values;
  });
}

/** With a `release`, the force that would hold the centre wall level is taken away again. */
function sumOf(parts: readonly Part[], release: Solution | null): Effects {
  const held = total(parts.map(([factor, {centreForce}]) => factor * centreForce));
  return added(release ? [...parts, [held, release]] : parts);
}

function boundsOf(cases: readonly Effects[]): Bounds {
  const furthest = (way: number): Effects =>
    byEffect((effect) => {
      const values = at(cases, 0)[effect].slice();
      for (const {[effect]: each} of cases)
        for (let index = 0; index < values.length; index++)
          if (way * ((each[index] ?? 0) - (values[index] ?? 0)) > 0) values[index] = each[index] ?? 0;
      return values;
    });
  return {least: furthest(-1), greatest: furthest(1)};
}

/** The extremes of the wheels add to those of the standing loads. */
function bothBounds(standing: readonly Effects[], wheelBounds: Bounds): Bounds {
  const still = boundsOf(standing);
  const both = (way: keyof Bounds): Effects =>
    added([
      [1, still[way]],
      [1, wheelBounds[way]],
    ]);
  return {least: both("least"), greatest: both("greatest")};
}

export const overallBounds = (all: readonly Combinations[]): Bounds =>
  boundsOf(all.flatMap(({bounds}) => [bounds.least, bounds.greatest]));

type Factors = Record<"concrete" | "roof" | "sides", number>;

/** The weight from above is heavy or light as a whole, and the side pressure takes each of its own factors. */
function factorsOf(method: Method, {dead, earth}: LoadCombination, onSides: readonly number[]): Factors[] {
  const light = method.relieving.dead;
  const above = [{concrete: dead, roof: earth}, ...(light < dead ? [{concrete: light, roof: light}] : [])];
  return above.flatMap((factors) => [...new Set(onSides)].map((sides) => ({...factors, sides})));
}

function describe({isStrength}: Method, {concrete, roof, sides}: Factors): string | false {
  if (isStrength) return `${concrete} on concrete, ${roof} on the roof's earth and ${sides} on the sides'`;
  return sides < 1 && "half the side pressure";
}

/** The factors to try on the side pressure, from the one that it takes where it harms. */
export type OnSides = (harming: number) => number[];

/** The wheels are factored once, whatever side pressures are tried with them. */
export function combinerOf(
  method: Method,
  {high, low}: CulvertLoads,
  {concrete, roof, sides, waters, wheels, release}: Solutions,
): (onSides: OnSides) => Combinations[] {
  const fillings = [high, low].flatMap((soil) => [null, ...waters].map((water) => ({soil, water})));
  const standingFor = (combination: LoadCombination, freed: Solution | null, onSides: number[]): Described[] =>
    factorsOf(method, combination, onSides).flatMap((factors) =>
      fillings.map(({soil, water}) => {
        const parts: Part[] = [
          [factors.concrete, concrete],
          [(factors.roof * soil.roof.value) / 1000, roof],
          [factors.sides * soil.lateralRatio.value, sides],
          ...(water ? [[combination.fluid, water.solution] as const] : []),
        ];
        const words = [soil.name, water?.name, freed && "the centre wall free to settle", describe(method, factors)];
        const {moment, shear, thrust} = sumOf(parts, freed);
        return {moment, shear, thrust, description: words.filter(Boolean).join(", ")};
      }),
    );
  const traffic = (release ? [null, release] : [null]).flatMap((freed) =>
    method.combinations.map((combination) => {
      const rolling = combination.live > 0 ? wheels.map((wheel) => sumOf([[combination.live, wheel]], freed)) : [];
      const all = [added([[0, concrete]]), ...rolling];
      return {combination, freed, all, wheelBounds: boundsOf(all)};
    }),
  );
  return (onSides) =>
    traffic.map(({combination, freed, all, wheelBounds}) => {
      const standing = standingFor(combination, freed, onSides(combination.earth));
      return {standing, wheels: all, wheelBounds, bounds: bothBounds(standing, wheelBounds), settles: freed !== null};
    });
}

export const countOf = (all: readonly Combinations[]): number =>
  total(all.map(({standing, wheels}) => standing.length * wheels.length));
