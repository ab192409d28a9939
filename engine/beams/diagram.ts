// Shear, moment and deflection along a member, as exact polynomials between one load and the next.
// Seen with its start on the left: shear turns a piece clockwise, moment sags, thrust compresses, deflection is downward.
import {at, linspace, pairs, type Point} from "../core/numeric.js";
import {intensityAt, placesOf, type MemberLoad} from "./member-loads.js";
import {crossings, evaluate, integral, turningPoints, type Polynomial} from "./polynomial.js";

export type Effect = "thrust" | "shear" | "moment" | "slope" | "deflection";
export type State = Record<Effect, number>;

/** Each polynomial is in the distance from `from`. */
export type Segment = {readonly from: number; readonly to: number} & Readonly<Record<Effect, Polynomial>>;
export type Diagram = readonly Segment[];

export interface Loaded {
  readonly length: number;
  /** EI. */
  readonly bending: number;
  readonly loads: readonly MemberLoad[];
  /** Uniform, and towards the member's end. */
  readonly axialLoad: number;
}

export interface Extreme {
  readonly at: number;
  readonly value: number;
}

// Values below this share of a diagram's size are rounding, and lengths below it are no length.
const RESIDUE = 1e-10;

function stateAtEnd({from, to, thrust, shear, moment, slope, deflection}: Segment): State {
  const run = to - from;
  return {
    thrust: evaluate(thrust, run),
    shear: evaluate(shear, run),
    moment: evaluate(moment, run),
    slope: evaluate(slope, run),
    deflection: evaluate(deflection, run),
  };
}

/** Integrates from the start: load to shear, shear to moment, moment to slope, slope to deflection. */
export function integrate({length, bending, loads, axialLoad}: Loaded, start: State): {diagram: Diagram; end: State} {
  const onMember = (x: number): number => (x < RESIDUE * length ? 0 : x > (1 - RESIDUE) * length ? length : x);
  const breaks = [...new Set([0, length, ...loads.flatMap(placesOf).map(onMember)])].sort((a, b) => a - b);
  let state = {...start};
  const jump = (x: number): void => {
    for (const load of loads) {
      if (load.kind === "point" && onMember(load.at) === x) state.shear -= load.size;
      if (load.kind === "couple" && onMember(load.at) === x) state.moment += load.size;
    }
  };
  const diagram = pairs(breaks).map(([from, to]): Segment => {
    jump(from);
    let [first, last] = [0, 0];
    for (const load of loads) {
      if (load.kind !== "spread" || onMember(load.from) > from || onMember(load.to) < to) continue;
      first += intensityAt(load, from);
      last += intensityAt(load, to);
    }
    const thrust = [state.thrust, axialLoad];
    const shear = integral([first, (last - first) / (to - from)], state.shear, -1);
    const moment = integral(shear, state.moment);
    const slope = integral(moment, state.slope, -1 / bending);
    const segment = {from, to, thrust, shear, moment, slope, deflection: integral(slope, state.deflection)};
    state = stateAtEnd(segment);
    return segment;
  });
  jump(length);
  return {diagram, end: state};
}

/** Where a diagram jumps, this says which value is meant. At either end it is the value inside the member. */
export type JumpSide = "before" | "after";

/** Reads one effect at many places. */
export function effectReader(diagram: Diagram, effect: Effect): (x: number, side?: JumpSide) => number {
  const [start, end] = [at(diagram, 0).from, at(diagram, -1).to];
  const [slack, residue] = [RESIDUE * end, RESIDUE * sizeOf(diagram, effect)];
  const pieces = diagram.map((segment) => ({from: segment.from, to: segment.to, polynomial: segment[effect]}));
  const first = at(pieces, 0);
  return (x, side = "before") => {
    if (!(x >= start - slack && x <= end + slack)) throw new RangeError(`${x} is off the member`);
    let piece = first;
    for (piece of pieces) if (side === "before" ? x <= piece.to + slack : x < piece.to - slack) break;
    const value = evaluate(piece.polynomial, x - piece.from);
    return Math.abs(value) < residue ? 0 : value;
  };
}

export function valueAt(diagram: Diagram, effect: Effect, x: number, side?: JumpSide): number {
  return effectReader(diagram, effect)(x, side);
}

/** Shares of a segment's length. */
const SAMPLED = [0, 0.4, 1];

/** The order of magnitude of an effect, which is cheaper to find than its extremes. */
function sizeOf(diagram: Diagram, effect: Effect): number {
  let size = 0;
  for (const segment of diagram) {
    const polynomial = segment[effect];
    for (const share of SAMPLED)
      size = Math.max(size, Math.abs(evaluate(polynomial, share * (segment.to - segment.from))));
  }
  return size;
}

/** Both sides of every jump and every turning point, in order, with `intervals` more along the whole for drawing. */
export function trace(diagram: Diagram, effect: Effect, intervals = 0): Point[] {
  const [length, residue] = [at(diagram, -1).to - at(diagram, 0).from, RESIDUE * sizeOf(diagram, effect)];
  return diagram.flatMap(({from, to, [effect]: polynomial}) => {
    const span = to - from;
    const turns = turningPoints(polynomial, span).filter((x) => x > 1e-6 * span && x < (1 - 1e-6) * span);
    return [...linspace(0, span, Math.max(1, Math.ceil((intervals * span) / length))), ...turns]
      .sort((a, b) => a - b)
      .map((x): Point => {
        const value = evaluate(polynomial, x);
        return [x === span ? to : from + x, Math.abs(value) < residue ? 0 : value];
      });
  });
}

/** The exact extremes. `peak` is whichever is further from zero, and of equal values the first is given. */
export function extremes(diagram: Diagram, effect: Effect): Record<"greatest" | "least" | "peak", Extreme> {
  const points = trace(diagram, effect);
  const best = (score: (value: number) => number): Extreme => {
    const top = Math.max(...points.map(([, value]) => score(value)));
    const [x, value] = points.find(([, value]) => score(value) >= top - RESIDUE * Math.abs(top)) ?? at(points, 0);
    return {at: x, value};
  };
  return {greatest: best((value) => value), least: best((value) => -value), peak: best(Math.abs)};
}

/** Both ends, and every local peak and trough between. A level stretch is given once, at its middle. */
export function localExtremes(diagram: Diagram, effect: Effect): Point[] {
  const residue = RESIDUE * sizeOf(diagram, effect);
  const runs: {from: number; to: number; value: number}[] = [];
  for (const [x, value] of trace(diagram, effect)) {
    const last = runs.at(-1);
    if (last && Math.abs(value - last.value) <= residue) last.to = x;
    else runs.push({from: x, to: x, value});
  }
  return runs
    .filter(
      ({value}, index) =>
        (value - (runs[index - 1]?.value ?? value)) * ((runs[index + 1]?.value ?? value) - value) <= 0,
    )
    .map(({from, to, value}) => [(from + to) / 2, value]);
}

/** The points of inflection: where the moment passes through zero, away from the ends. */
export function inflections(diagram: Diagram): number[] {
  const signed = trace(diagram, "moment").filter(([, value]) => value !== 0);
  const zeros = diagram.flatMap(({from, to, moment}) => [from, ...crossings(moment, to - from).map((x) => from + x)]);
  const nearness = (x: number): number => Math.abs(valueAt(diagram, "moment", x));
  return pairs(signed)
    .filter(([[, before], [, after]]) => before * after < 0)
    .map(([[low], [high]]) =>
      at(
        zeros.filter((x) => x >= low && x <= high).sort((a, b) => nearness(a) - nearness(b)),
        0,
      ),
    );
}
