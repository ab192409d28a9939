// A one-foot slice of a box of one or more equal barrels, on its centre lines. Pounds and feet; thicknesses in inches.
import {at, linspace} from "../core/numeric.js";
import {effectReader, extremes, type Extreme, type JumpSide} from "./diagram.js";
import {frameSolver, type Joint, type Loading, type Member, type SolvedFrame, type SolvedMember} from "./frame.js";
import {checkLoadsFit, fromOtherEnd, loadsOnBay, resultant, spreadLoad, type MemberLoad} from "./member-loads.js";

export type Face = "top" | "bottom" | "left" | "right" | "centre";

/**
 * Positions run from the left along the whole width of a slab, and from the top down a wall.
 * Loads are positive inward, and to the left on the centre wall, whose "outside" is its right face.
 */
export type BoxLoads = Readonly<Partial<Record<Face, readonly MemberLoad[]>>>;

export interface BoxFrame {
  readonly barrels: 1 | 2;
  /** Of one barrel. */
  readonly span: number;
  readonly height: number;
  readonly topThickness: number;
  readonly bottomThickness: number;
  readonly wallThickness: number;
  /** The walls' unless given. */
  readonly centreThickness?: number;
  /** ES-29 holds the centre wall level with the others, which is the default. Otherwise only the slabs hold it. */
  readonly centreSettles?: boolean;
  /** psi, which affects only deflections. */
  readonly modulus?: number;
}

export interface Box extends BoxFrame {
  /** Leave out the ground's reaction: it is found, as the straight line of pressure that balances everything else. */
  readonly loads: BoxLoads;
  /** pcf, for the frame's own weight. None unless given. */
  readonly concreteWeight?: number;
}

export interface BoxMember extends SolvedMember {
  readonly face: Face;
  /** Where it begins along its face, from the left or the top. */
  readonly offset: number;
}

export interface BoxForces extends SolvedFrame {
  /** The outer ones run clockwise, so that in their own diagrams a positive moment stretches the inside. */
  readonly members: readonly BoxMember[];
  /** psf, under the left and right walls. */
  readonly bearing: readonly [left: number, right: number];
  /** lb/ft, upward: what must act under the centre wall, beyond `bearing`, to keep it level. */
  readonly centreReaction: number;
}

export interface SolvedBox extends BoxForces {
  readonly box: Box;
}

export interface SectionForces {
  /** lb·ft/ft, tension outside positive. */
  readonly moment: number;
  /** lb/ft, positive when it turns a piece clockwise. */
  readonly shear: number;
  /** lb/ft, compression positive. */
  readonly thrust: number;
}

export const TYPICAL_MODULUS = 3_600_000;

/** The members of these faces run against the direction in which positions are given. */
const isReversed = (face: Face): boolean => face === "bottom" || face === "left";

interface Placed extends Member, Pick<BoxMember, "face" | "offset"> {
  readonly thickness: number;
  /** Of a slab, from the left. */
  readonly bay: number;
}

/** Joint 2i is the foot of wall i, and joint 2i + 1 its head. */
function jointsOf({barrels, height, centreSettles}: BoxFrame, walls: readonly number[]): Joint[] {
  return walls.flatMap((x, wall): Joint[] => {
    const settles = centreSettles === true && wall > 0 && wall < barrels;
    return [{at: [x, 0], held: [wall === 0, !settles, false]}, {at: [x, height]}];
  });
}

function placeMembers(frame: BoxFrame, walls: readonly number[]): Placed[] {
  const {barrels, topThickness, bottomThickness, wallThickness, centreThickness = wallThickness} = frame;
  const {modulus = TYPICAL_MODULUS} = frame;
  const place = (face: Face, thickness: number, first: number, last: number, bay = 0): Placed => ({
    face,
    thickness,
    bay,
    offset: at(walls, bay),
    from: isReversed(face) ? last : first,
    to: isReversed(face) ? first : last,
    // A strip 12 in wide has I = t³ in⁴, and 144 turns lb·in² into lb·ft².
    bending: (modulus * thickness ** 3) / 144,
  });
  const [foot, head] = [(wall: number) => 2 * wall, (wall: number) => 2 * wall + 1];
  const bays = walls.slice(1).map((_, bay) => bay);
  return [
    ...bays.map((bay) => place("top", topThickness, head(bay), head(bay + 1), bay)),
    place("left", wallThickness, head(0), foot(0)),
    place("right", wallThickness, head(barrels), foot(barrels)),
    ...(barrels === 2 ? [place("centre", centreThickness, head(1), foot(1))] : []),
    ...bays.map((bay) => place("bottom", bottomThickness, foot(bay), foot(bay + 1), bay)),
  ];
}

/** The two pressures whose straight line carries the members' loads, in force and in moment. */
function bearingFor(
  joints: readonly Joint[],
  members: readonly Placed[],
  loadingOf: (member: Placed) => Required<Loading>,
): BoxForces["bearing"] {
  const [width] = at(joints, -1).at;
  let [weight, turn] = [0, 0];
  for (const member of members) {
    const [[x0, y0], [x1, y1]] = [at(joints, member.from).at, at(joints, member.to).at];
    const length = Math.hypot(x1 - x0, y1 - y0);
    const {loads, axialLoad} = loadingOf(member);
    const {force, moment} = resultant(loads);
    const right = (force * (y1 - y0)) / length + axialLoad * (x1 - x0);
    const down = (force * (x1 - x0)) / length - axialLoad * (y1 - y0);
    weight += down;
    turn += moment + down * x0 + right * y0;
  }
  return [(4 * weight) / width - (6 * turn) / width ** 2, (6 * turn) / width ** 2 - (2 * weight) / width];
}

export type BoxSolver = (loads: BoxLoads, concreteWeight?: number) => BoxForces;

/**
 * Factorises a box once, for any number of loads. Members keep their length. Any unbalanced side load is taken by
 * friction at the level of the floor.
 */
export function boxSolver(box: BoxFrame): BoxSolver {
  const {barrels, span, height} = box;
  const width = barrels * span;
  const walls = linspace(0, width, barrels);
  const [joints, placed] = [jointsOf(box, walls), placeMembers(box, walls)];
  const solve = frameSolver(joints, placed);

  return (loads, concreteWeight = 0) => {
    checkLoadsFit([...(loads.top ?? []), ...(loads.bottom ?? [])], width);
    const loadingOf = ({face, bay, thickness}: Placed, ground: readonly MemberLoad[] = []): Required<Loading> => {
      const [own, weight] = [loads[face] ?? [], (concreteWeight * thickness) / 12];
      if (face === "left") return {loads: fromOtherEnd(own, height), axialLoad: -weight};
      if (face === "right" || face === "centre") return {loads: own, axialLoad: weight};
      if (face === "top") return {loads: loadsOnBay([...own, spreadLoad(0, width, weight)], walls, bay), axialLoad: 0};
      const onFloor = loadsOnBay([...own, spreadLoad(0, width, -weight), ...ground], walls, bay);
      return {loads: fromOtherEnd(onFloor, span), axialLoad: 0};
    };
    const bearing = bearingFor(joints, placed, loadingOf);
    const ground = [spreadLoad(0, width, ...bearing)];
    const {members: solved, displacements, reactions} = solve((member) => loadingOf(member, ground));
    // Spelt out, since V8 is slow to add fields to a spread, and a culvert solves a score of loads.
    const members = solved.map(({from, to, length, diagram, slide}, index) => {
      const {face, offset} = at(placed, index);
      return {from, to, length, diagram, slide, face, offset};
    });
    return {members, displacements, reactions, bearing, centreReaction: barrels === 2 ? at(reactions, 2)[1] : 0};
  };
}

export const solveBox = (box: Box): SolvedBox => ({box, ...boxSolver(box)(box.loads, box.concreteWeight)});

function membersOf({members}: BoxForces, face: Face): BoxMember[] {
  const found = members.filter((member) => member.face === face);
  if (found.length === 0) throw new RangeError(`a single barrel has no ${face} wall`);
  return found;
}

/** Reads at distances from the left of a slab or the top of a wall. At a jump, `side` picks the nearer or the further value. */
export function faceReader(solved: BoxForces, face: Face): (position: number, side?: JumpSide) => SectionForces {
  const members = membersOf(solved, face).map(({diagram, offset, length}) => ({
    offset,
    length,
    moment: effectReader(diagram, "moment"),
    shear: effectReader(diagram, "shear"),
    thrust: effectReader(diagram, "thrust"),
  }));
  const runsBack = isReversed(face);
  return (position, side = "before") => {
    const {offset, length, moment, shear, thrust} =
      members.findLast(({offset}) => (side === "before" ? offset < position : offset <= position)) ?? at(members, 0);
    const x = runsBack ? offset + length - position : position - offset;
    const ownSide = runsBack === (side === "before") ? "after" : "before";
    return {moment: 0 - moment(x, ownSide), shear: shear(x, ownSide), thrust: thrust(x, ownSide)};
  };
}

export function forcesAt(solved: SolvedBox, face: Face, position: number, side?: JumpSide): SectionForces {
  return faceReader(solved, face)(position, side);
}

/** The exact extremes over a face, with the signs and positions of `forcesAt`. */
export function faceExtremes(
  solved: SolvedBox,
  face: Face,
  effect: keyof SectionForces,
): Record<"greatest" | "least", Extreme> {
  const found = membersOf(solved, face)
    .flatMap(({diagram, offset, length}) => {
      const {greatest, least} = extremes(diagram, effect);
      return [greatest, least].map(({at: x, value}) => ({
        at: offset + (isReversed(face) ? length - x : x),
        value: effect === "moment" ? 0 - value : value,
      }));
    })
    .sort((a, b) => a.value - b.value);
  return {least: at(found, 0), greatest: at(found, -1)};
}

/**
 * Water `depth` above the floor's centre line, in every barrel or only the first `filled` from the left.
 * Deeper than the box, it is under pressure.
 */
export function waterInside(
  {barrels, span, height}: Pick<Box, "barrels" | "span" | "height">,
  depth: number,
  unitWeight: number,
  filled: number = barrels,
): BoxLoads {
  const [roof, floor] = [-unitWeight * Math.max(0, depth - height), -unitWeight * depth];
  const wall = [spreadLoad(Math.max(0, height - depth), height, roof, floor)];
  return {
    top: [spreadLoad(0, filled * span, roof)],
    bottom: [spreadLoad(0, filled * span, floor)],
    left: wall,
    [filled < barrels ? "centre" : "right"]: wall,
  };
}

export function combineLoads(...cases: readonly BoxLoads[]): BoxLoads {
  const on = (face: Face): MemberLoad[] => cases.flatMap((loads) => loads[face] ?? []);
  return {top: on("top"), bottom: on("bottom"), left: on("left"), right: on("right"), centre: on("centre")};
}
