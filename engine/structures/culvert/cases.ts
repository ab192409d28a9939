// Solves the frame once for each kind of load. Results are kips and feet, for the left half.
import {CONCRETE_WEIGHT} from "../../../data/concrete/bars.js";
import {WATER_WEIGHT} from "../../../data/earth/soils.js";
import {boxSolver, faceReader, waterInside, type BoxForces, type BoxFrame, type BoxLoads} from "../../beams/box.js";
import {pointLoad, spreadLoad} from "../../beams/member-loads.js";
import {roundSize} from "../../concrete/bar-series.js";
import {at, linspace} from "../../core/numeric.js";
import type {Culvert} from "./inputs.js";
import type {CulvertLoads, WheelLoad} from "./loads.js";

export type MemberName = "roof" | "floor" | "wall" | "centre";

/** Places along a member's centre line, from the left or the top. */
export interface Stations {
  readonly name: MemberName;
  readonly thickness: number;
  readonly places: readonly number[];
}

/** Both ends, both faces of the supports, d from each face, and nine between. */
export const [FIRST_FACE, FIRST_SHEAR, LAST_SHEAR, LAST_FACE, STATIONS] = [1, 2, 12, 13, 15];
const MIDSPAN = (STATIONS - 1) / 2;

/** At every station of every member in turn. Tension outside is a positive moment, and shear is its slope. */
export type Effects = Record<"moment" | "shear" | "thrust", number[]>;

/** One load, with the centre wall held level. */
export interface Solution extends Effects {
  /** The upward force that holds it so. */
  readonly centreForce: number;
}

export interface Solutions {
  readonly concrete: Solution;
  /** For 1 ksf. */
  readonly roof: Solution;
  /** For a lateral pressure ratio of 1. */
  readonly sides: Solution;
  readonly waters: readonly {readonly name: string; readonly solution: Solution}[];
  readonly wheels: readonly Solution[];
  /** What taking 1 kip from under the centre wall adds. Null for a single barrel. */
  readonly release: Solution | null;
}

export function stationsOf(culvert: Culvert, {span, rise}: CulvertLoads): Stations[] {
  const {roofThickness, floorThickness, wallThickness, centreThickness, barrels} = culvert;
  // From a face to the centre of the deepest bar that may be chosen, so that d is never overstated.
  const deepest = roundSize(culvert.barSeries, 3.75, 95);
  const along = (name: MemberName, thickness: number, length: number, first: number, last: number): Stations => {
    const [from, to] = [first / 24, length - last / 24];
    const depth = Math.min((thickness - deepest) / 12, 0.4 * (to - from));
    return {
      name,
      thickness,
      places: [0, from, ...linspace(from + depth, to - depth, LAST_SHEAR - FIRST_SHEAR), to, length],
    };
  };
  const far = barrels === 2 ? centreThickness : wallThickness;
  return [
    along("roof", roofThickness, span.value, wallThickness, far),
    along("floor", floorThickness, span.value, wallThickness, far),
    along("wall", wallThickness, rise.value, roofThickness, floorThickness),
    ...(barrels === 2 ? [along("centre", centreThickness, rise.value, roofThickness, floorThickness)] : []),
  ];
}

const FACES = {roof: "top", floor: "bottom", wall: "left", centre: "centre"} as const;

export const isSlab = (name: MemberName): boolean => name === "roof" || name === "floor";

/** A load's effects on the left half, and those of its mirror image, which are read from the right half. */
type Solve = (loads: BoxLoads, concreteWeight?: number) => Record<"asGiven" | "mirrored", () => Solution>;

function sample(solved: BoxForces, width: number, members: readonly Stations[], mirrored: boolean): Solution {
  const effects: Solution = {moment: [], shear: [], thrust: [], centreForce: solved.centreReaction / 1000};
  for (const {name, places} of members) {
    const flips = mirrored && isSlab(name);
    const face = mirrored && name === "wall" ? "right" : FACES[name];
    const turn = mirrored && name === "centre" ? -1e-3 : 1e-3;
    const slope = (face === "bottom" || face === "left" ? 1 : -1) * (flips ? -1 : 1);
    const forcesAt = faceReader(solved, face);
    places.forEach((place, station) => {
      // At a wheel, the shear that matters is on the side of the nearer support.
      const isBefore = station === STATIONS - 1 || (station > 0 && station <= MIDSPAN);
      const forces = forcesAt(flips ? width - place : place, isBefore === flips ? "after" : "before");
      effects.moment.push(turn * forces.moment);
      effects.shear.push(turn * slope * forces.shear);
      effects.thrust.push(forces.thrust / 1000);
    });
  }
  return effects;
}

function solverOf(frame: BoxFrame, members: readonly Stations[]): Solve {
  const [solve, width] = [boxSolver(frame), frame.barrels * frame.span];
  return (loads, concreteWeight) => {
    const solved = solve(loads, concreteWeight);
    return {asGiven: () => sample(solved, width, members, false), mirrored: () => sample(solved, width, members, true)};
  };
}

function frameOf(culvert: Culvert, {span, rise}: CulvertLoads): BoxFrame {
  const {roofThickness: topThickness, floorThickness: bottomThickness, wallThickness, centreThickness} = culvert;
  const barrels = culvert.barrels === 2 ? 2 : 1;
  return {barrels, span: span.value, height: rise.value, topThickness, bottomThickness, wallThickness, centreThickness};
}

/** Where the middle of the wheel stops in the left half: over each wall, close beside it, and along the span. */
function wheelStops({places}: Stations, barrels: number, half: number): number[] {
  const beside = (face: number, section: number, inward: number): number[] => {
    const [from, to] = [at(places, face), at(places, section)];
    // A concentrated wheel gives more shear, and more sag at the face, the nearer it comes.
    return half > 0 ? [to + inward * half] : [from, to];
  };
  const shortOfMidspan = (stations: number): number => at(places, MIDSPAN - stations);
  // A spread wheel tips the box most when the whole of it has only just come on.
  const tipping = half > 0 ? half : shortOfMidspan(3);
  const near = [0, tipping, ...beside(FIRST_FACE, FIRST_SHEAR, 1), ...[2, 1, 0].map(shortOfMidspan)];
  if (barrels === 1) return near;
  return [...near, at(places, MIDSPAN + 1), ...beside(LAST_FACE, LAST_SHEAR, -1), at(places, -1)];
}

function wheelCases(solve: Solve, {barrels, span}: BoxFrame, wheel: WheelLoad, roof: Stations): Solution[] {
  const [{intensity}, half, width] = [wheel, wheel.width / 2, barrels * span];
  return wheelStops(roof, barrels, half).flatMap((x) => {
    const load =
      half === 0 ? pointLoad(x, intensity) : spreadLoad(Math.max(0, x - half), Math.min(width, x + half), intensity);
    const {asGiven, mirrored} = solve({top: [load]});
    return x === width / 2 ? [asGiven()] : [asGiven(), mirrored()];
  });
}

/** The ways in which the box can hold water. One barrel of a twin may be gated or blocked while the other runs. */
function waterCases(solve: Solve, frame: BoxFrame, depth: number): Solutions["waters"] {
  const all = {name: "water inside", solution: solve(waterInside(frame, depth, WATER_WEIGHT)).asGiven()};
  if (frame.barrels === 1) return [all];
  const one = solve(waterInside(frame, depth, WATER_WEIGHT, 1));
  return [
    all,
    {name: "water in one barrel", solution: one.asGiven()},
    {name: "water in the other barrel", solution: one.mirrored()},
  ];
}

/** The force that holds the centre wall up is balanced by the side walls being held down. */
function releaseCase(frame: BoxFrame, members: readonly Stations[]): Solution {
  const bottom = [pointLoad(0, 500), pointLoad(frame.span, -1000), pointLoad(2 * frame.span, 500)];
  return solverOf({...frame, centreSettles: true}, members)({bottom}).asGiven();
}

export function solutionsOf(culvert: Culvert, loads: CulvertLoads, members: readonly Stations[]): Solutions {
  const frame = frameOf(culvert, loads);
  const solve = solverOf(frame, members);
  const {sideTop, sideBottom, lateralRatio: K} = loads.high;
  const side = [spreadLoad(0, frame.height, sideTop.value / K.value, sideBottom.value / K.value)];
  return {
    concrete: solve({}, CONCRETE_WEIGHT).asGiven(),
    roof: solve({top: [spreadLoad(0, frame.barrels * frame.span, 1000)]}).asGiven(),
    sides: solve({left: side, right: side}).asGiven(),
    waters: culvert.waterDepth === 0 ? [] : waterCases(solve, frame, culvert.waterDepth),
    wheels: loads.wheel ? wheelCases(solve, frame, loads.wheel, at(members, 0)) : [],
    release: frame.barrels === 2 ? releaseCase(frame, members) : null,
  };
}
