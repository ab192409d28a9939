// The stiffness method for a plane frame of straight, prismatic members with rigid joints, in any consistent units.
// Joints use x to the right, y upward and anticlockwise turns. Members use the signs of diagram.ts.
import {choleskyFactor, choleskySolve, SingularMatrixError} from "../core/linear.js";
import {at, type Point} from "../core/numeric.js";
import {integrate, type Diagram, type Loaded, type State} from "./diagram.js";
import {checkLoadsFit, isZero, type MemberLoad} from "./member-loads.js";

export type Triple<T = number> = readonly [x: T, y: T, turn: T];

export interface Joint {
  readonly at: Point;
  readonly held?: Triple<boolean>;
  readonly load?: Triple;
}

export interface Loading {
  readonly loads?: readonly MemberLoad[];
  /** Uniform, and towards the member's end. */
  readonly axialLoad?: number;
}

export interface Member {
  /** Indexes of joints. */
  readonly from: number;
  readonly to: number;
  /** EI. */
  readonly bending: number;
  /** EA. Left out, the member keeps its length, as hand methods assume. */
  readonly axial?: number;
}

export interface SolvedMember {
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
  readonly diagram: Diagram;
  /** How far its start and its end move along it. */
  readonly slide: readonly [number, number];
}

export interface SolvedFrame {
  readonly members: readonly SolvedMember[];
  readonly displacements: readonly Triple[];
  /** What the supports apply to each joint. */
  readonly reactions: readonly Triple[];
}

export class UnstableFrameError extends RangeError {
  override readonly name = "UnstableFrameError";
}

interface Element {
  readonly from: Point;
  readonly to: Point;
  readonly length: number;
  readonly bending: number;
  readonly keepsLength: boolean;
  /** The force that stretches it by one unit. */
  readonly spring: number;
  readonly cos: number;
  readonly sin: number;
  /** Its six displacements, among the frame's. */
  readonly freedoms: readonly number[];
  /** What a unit of each displacement adds to its length, and to each end's turn from the chord. */
  readonly stretch: readonly number[];
  readonly turns: Ends<readonly number[]>;
}

type Ends<T> = Readonly<Record<"start" | "end", T>>;

/** An element under one loading. */
interface LoadedElement extends Loaded {
  readonly element: Element;
  readonly fixed: Ends<State>;
}

/** What does not depend on the members' loads. */
interface Stiffness {
  readonly elements: readonly Element[];
  readonly held: readonly boolean[];
  readonly factor: Float64Array;
}

const AT_REST: State = {thrust: 0, shear: 0, moment: 0, slope: 0, deflection: 0};

// A member that keeps its length is a spring this many times stiffer than any in bending. Each pass prestresses
// it with the force found in the last, which cuts its stretch by about the same factor (an augmented Lagrangian).
const [STIFFER, PASSES] = [1e3, 6];
// With springs that stiff, a pivot below this share of its diagonal is a mechanism.
const SMALLEST_PIVOT = 1e-11;

/** The forces at both ends when neither can move: those that cancel the slope and deflection of the loads alone. */
function fixedEnds(length: number, loads: readonly MemberLoad[], axialLoad: number): Ends<State> {
  if (axialLoad === 0 && loads.every(isZero)) return {start: AT_REST, end: AT_REST};
  const {end} = integrate({length, bending: 1, loads, axialLoad}, AT_REST);
  const shear = (6 * end.slope * length - 12 * end.deflection) / length ** 3;
  const moment = end.slope / length - (shear * length) / 2;
  const thrust = (axialLoad * length) / 2;
  return {
    start: {...AT_REST, thrust: -thrust, shear, moment},
    end: {...AT_REST, thrust, shear: end.shear + shear, moment: end.moment + moment + shear * length},
  };
}

function elementsOf(joints: readonly Joint[], members: readonly Member[]): Element[] {
  const lengthOf = ({from, to, bending}: Member): number => {
    const [[x0, y0], [x1, y1]] = [at(joints, from).at, at(joints, to).at];
    const length = Math.hypot(x1 - x0, y1 - y0);
    if (length > 0 && bending > 0) return length;
    throw new RangeError(`the member from joint ${from} to ${to} has no length or stiffness`);
  };
  const rigid = STIFFER * Math.max(...members.map((member) => (12 * member.bending) / lengthOf(member) ** 3));
  return members.map((member) => {
    const [from, to, length] = [at(joints, member.from).at, at(joints, member.to).at, lengthOf(member)];
    const [cos, sin] = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
    const [c, s] = [cos / length, sin / length];
    return {
      from,
      to,
      length,
      bending: member.bending,
      keepsLength: member.axial === undefined,
      spring: member.axial === undefined ? rigid : member.axial / length,
      cos,
      sin,
      freedoms: [member.from, member.to].flatMap((joint) => [3 * joint, 3 * joint + 1, 3 * joint + 2]),
      stretch: [-cos, -sin, 0, cos, sin, 0],
      turns: {start: [-s, c, 1, s, -c, 0], end: [-s, c, 0, s, -c, 1]},
    };
  });
}

function withLoading(element: Element, {loads = [], axialLoad = 0}: Loading): LoadedElement {
  const {length, bending} = element;
  checkLoadsFit(loads, length);
  return {element, length, bending, loads, axialLoad, fixed: fixedEnds(length, loads, axialLoad)};
}

function addTo(vector: number[], {freedoms}: Element, values: readonly number[], factor: number): void {
  for (let index = 0; index < freedoms.length; index++) {
    const freedom = freedoms[index] ?? 0;
    vector[freedom] = (vector[freedom] ?? 0) + factor * (values[index] ?? 0);
  }
}

function measure(displacements: Float64Array, {freedoms}: Element, weights: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < freedoms.length; index++)
    sum += (weights[index] ?? 0) * (displacements[freedoms[index] ?? 0] ?? 0);
  return sum;
}

/** What the joints apply to a member, in the frame's axes. */
function endForces({cos, sin}: Element, {start, end}: Ends<State>): number[] {
  const alongX = ({thrust, shear}: State): number => thrust * cos - shear * sin;
  const alongY = ({thrust, shear}: State): number => thrust * sin + shear * cos;
  return [alongX(start), alongY(start), -start.moment, -alongX(end), -alongY(end), end.moment];
}

/** The factor of the stiffness matrix. A held displacement keeps only a 1 on the diagonal. */
function factorStiffness(elements: readonly Element[], held: readonly boolean[]): Float64Array {
  const size = held.length;
  const matrix = new Float64Array(size * size);
  for (const {freedoms, stretch, spring, turns, bending, length} of elements) {
    const {start: a, end: b} = turns;
    freedoms.forEach((row, i) => {
      if (held[row]) return;
      const start = 4 * (a[i] ?? 0) + 2 * (b[i] ?? 0);
      const end = 2 * (a[i] ?? 0) + 4 * (b[i] ?? 0);
      for (let j = 0; j < freedoms.length; j++) {
        const column = freedoms[j] ?? 0;
        if (held[column] || column > row) continue;
        const flexure = (bending / length) * (start * (a[j] ?? 0) + end * (b[j] ?? 0));
        const entry = row * size + column;
        matrix[entry] = (matrix[entry] ?? 0) + flexure + spring * (stretch[i] ?? 0) * (stretch[j] ?? 0);
      }
    });
  }
  held.forEach((isHeld, row) => isHeld && (matrix[row * (size + 1)] = 1));
  try {
    const factor = choleskyFactor(matrix, size);
    const weak = held.findIndex(
      (_, row) => at(factor, row * (size + 1)) ** 2 < SMALLEST_PIVOT * at(matrix, row * (size + 1)),
    );
    if (weak >= 0) throw new SingularMatrixError(weak);
    return factor;
  } catch (error) {
    if (!(error instanceof SingularMatrixError)) throw error;
    const motion = ["moving sideways", "moving vertically", "turning"][error.row % 3];
    throw new UnstableFrameError(
      `the frame is unstable: nothing stops joint ${Math.floor(error.row / 3)} from ${motion}`,
    );
  }
}

/** The displacements under forces on the joints, and each element's tension. */
function displace(
  {elements, held, factor}: Stiffness,
  forces: readonly number[],
): {displacements: Float64Array; tensions: number[]} {
  const [unbalanced, tensions] = [forces.slice(), elements.map(() => 0)];
  for (let pass = 1; ; pass++) {
    const free = unbalanced.map((force, freedom) => (held[freedom] ? 0 : force));
    const displacements = choleskySolve(factor, free);
    let isSettled = true;
    elements.forEach((element, index) => {
      const pull = element.spring * measure(displacements, element, element.stretch);
      tensions[index] = element.keepsLength ? at(tensions, index) + pull : pull;
      if (!element.keepsLength || pull === 0) return;
      addTo(unbalanced, element, element.stretch, -pull);
      isSettled = false;
    });
    if (isSettled || pass === PASSES) return {displacements, tensions};
  }
}

function startOf({element, fixed}: LoadedElement, displacements: Float64Array, tension: number): State {
  const {cos, sin, bending, length, turns} = element;
  const [a, b] = [measure(displacements, element, turns.start), measure(displacements, element, turns.end)];
  return {
    thrust: fixed.start.thrust - tension,
    shear: fixed.start.shear + (6 * bending * (a + b)) / length ** 2,
    moment: fixed.start.moment - (bending * (4 * a + 2 * b)) / length,
    slope: measure(displacements, element, [0, 0, -1, 0, 0, 0]),
    deflection: measure(displacements, element, [sin, -cos, 0, 0, 0, 0]),
  };
}

function slideOf(element: Element, displacements: Float64Array): SolvedMember["slide"] {
  const {cos, sin} = element;
  return [
    measure(displacements, element, [cos, sin, 0, 0, 0, 0]),
    measure(displacements, element, [0, 0, 0, cos, sin, 0]),
  ];
}

/** Factorises a frame once, for any number of loadings of its members. Throws UnstableFrameError for a mechanism. */
export function frameSolver<M extends Member>(
  joints: readonly Joint[],
  members: readonly M[],
): (loadingOf: (member: M) => Loading) => SolvedFrame {
  const elements = elementsOf(joints, members);
  const held = joints.flatMap((joint) => joint.held ?? [false, false, false]);
  const stiffness = {elements, held, factor: factorStiffness(elements, held)};
  const applied = joints.flatMap(({load}) => load ?? [0, 0, 0]);
  const byJoint = (value: (freedom: number) => number): Triple[] =>
    joints.map((_, joint) => [value(3 * joint), value(3 * joint + 1), value(3 * joint + 2)]);

  return (loadingOf) => {
    const all = members.map((member, index) => withLoading(at(elements, index), loadingOf(member)));
    const forces = applied.slice();
    for (const {element, fixed} of all) addTo(forces, element, endForces(element, fixed), -1);
    const {displacements, tensions} = displace(stiffness, forces);

    const reactions = applied.map((force) => -force);
    const solved = all.map((loaded, index): SolvedMember => {
      const {element, length} = loaded;
      const start = startOf(loaded, displacements, at(tensions, index));
      const {diagram, end} = integrate(loaded, start);
      addTo(reactions, element, endForces(element, {start, end}), 1);
      return {from: element.from, to: element.to, length, diagram, slide: slideOf(element, displacements)};
    });
    return {
      members: solved,
      displacements: byJoint((freedom) => displacements[freedom] ?? 0),
      reactions: byJoint((freedom) => (held[freedom] ? (reactions[freedom] ?? 0) : 0)),
    };
  };
}

export function solveFrame(joints: readonly Joint[], members: readonly (Member & Loading)[]): SolvedFrame {
  return frameSolver(joints, members)((member) => member);
}
