// Wheel loads through fill by NEH-6 ES-25. In plan, x runs across the conduit from its centre line, and y along it.
import {wheelRules} from "../../data/conduits/wheels.js";
import {ruleIn} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {pairs, total} from "../core/numeric.js";

/** Feet and pounds. */
export type Wheel = readonly [x: number, y: number, load: number];

/** Wheels whose squares overlap, and so share one uniform pressure. No impact is included. */
export interface Patch {
  readonly wheels: readonly Wheel[];
  readonly side: number;
  readonly area: number;
  readonly load: number;
  readonly pressure: number;
}

export const influenceSide = ruleIn("ft", {depth: "ft"}, ({depth}) => formula`${wheelRules.spread} * ${depth}`);

/** ES-25 notes 3 and 4. */
export function impactFactor(depth: number): number {
  return depth <= wheelRules.impactDepth ? wheelRules.impactFactor : 1;
}

/** ES-25 notes 1 and 2. */
export function wheelTreatment(depth: number): "concentrated" | "spread" | "neglected" {
  if (depth <= wheelRules.directDepth) return "concentrated";
  return depth > wheelRules.neglectDepth ? "neglected" : "spread";
}

/** The bands between the squares' edges along the conduit, within each of which nothing changes. */
export function bandsOf(wheels: readonly Wheel[], side: number): [from: number, to: number][] {
  const edges = wheels.flatMap(([, y]) => [y - side / 2, y + side / 2]).sort((a, b) => a - b);
  return pairs(edges).filter(([from, to]) => to - from > 1e-9);
}

/** How much of the line across the conduit at y, within ±reach, lies under at least one square. */
export function coveredWidth({wheels, side}: Pick<Patch, "wheels" | "side">, y: number, reach = Infinity): number {
  const centres = wheels.filter((wheel) => Math.abs(wheel[1] - y) < side / 2).map(([x]) => x);
  let [covered, edge] = [0, -reach];
  for (const x of centres.sort((a, b) => a - b)) {
    const right = Math.min(reach, x + side / 2);
    covered += Math.max(0, right - Math.max(edge, x - side / 2));
    edge = Math.max(edge, right);
  }
  return covered;
}

export function spreadWheels(wheels: readonly Wheel[], depth: number): Patch[] {
  const side = influenceSide({depth});
  let groups: Wheel[][] = [];
  // A wheel that carries nothing must not thin out its neighbour's pressure.
  for (const wheel of wheels.filter(([, , load]) => load > 0)) {
    const overlaps = ([x, y]: Wheel): boolean => Math.max(Math.abs(x - wheel[0]), Math.abs(y - wheel[1])) < side;
    const joined = groups.filter((group) => group.some(overlaps));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), wheel]];
  }
  return groups.map((wheels) => {
    const area = total(
      bandsOf(wheels, side).map(([from, to]) => (to - from) * coveredWidth({wheels, side}, (from + to) / 2)),
    );
    const load = total(wheels.map((wheel) => wheel[2]));
    return {wheels, side, area, load, pressure: load / area};
  });
}

export interface LoadedSection {
  /** lb/ft, with no impact. */
  readonly load: number;
  /** Each patch that reaches the section, and the width of conduit that it covers. */
  readonly shares: readonly {readonly patch: Patch; readonly width: number}[];
}

/** The cross-section of the conduit that takes the most load. */
export function worstSection(patches: readonly Patch[], conduitWidth: number): LoadedSection {
  let worst: LoadedSection = {load: 0, shares: []};
  for (const [from, to] of bandsOf(
    patches.flatMap(({wheels}) => wheels),
    patches[0]?.side ?? 0,
  )) {
    const shares = patches
      .map((patch) => ({patch, width: coveredWidth(patch, (from + to) / 2, conduitWidth / 2)}))
      .filter(({width}) => width > 0);
    const load = total(shares.map(({patch, width}) => patch.pressure * width));
    if (load > worst.load) worst = {load, shares};
  }
  return worst;
}

export interface WheelsOverConduit {
  readonly wheels: readonly Wheel[];
  readonly fillHeight: number;
  readonly conduitWidth: number;
}

/** lb/ft on the worst section, with impact and the depth rules. Null under cover so thin that the wheels stay concentrated. */
export function wheelLoad({wheels, fillHeight, conduitWidth}: WheelsOverConduit): number | null {
  const treatment = wheelTreatment(fillHeight);
  if (treatment === "concentrated") return null;
  if (treatment === "neglected") return 0;
  return impactFactor(fillHeight) * worstSection(spreadWheels(wheels, fillHeight), conduitWidth).load;
}
