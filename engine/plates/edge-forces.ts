// Reactions and fixing moments. High derivatives of the deflection give their shape, and virtual work then corrects
// them spline by spline, so that they balance the load exactly.
import {at, total} from "../core/numeric.js";
import {cornerStrips, EDGES, isLevel, neighboursOf, pointOn, type Edge, type Reactions, type Slab} from "./slab.js";
import {DEGREE, ORDER, type Splines} from "./splines.js";
import {HELD} from "./stiffness.js";

export interface Deflected {
  readonly slab: Slab;
  readonly down: Splines;
  readonly across: Splines;
  /** How much of each shape the deflection holds: a row for each spline down the slab. */
  readonly weights: Float64Array;
  /** The load on shape (i, j) that bending does not carry, and a support must. */
  unbalanced(i: number, j: number): number;
}

interface EdgeView {
  readonly along: Splines;
  /** For each spline along the edge: its weight in a derivative of the deflection, taken inward. */
  derivative(order: number): number[];
  /** The slope at the edge of the second spline inward. */
  readonly tilt: number;
  unbalanced(inward: number, j: number): number;
}

const isFar = (edge: Edge): boolean => edge === "bottom" || edge === "right";

function viewFrom(edge: Edge, {down, across, weights, unbalanced}: Deflected): EdgeView {
  const [normal, along] = isLevel(edge) ? [down, across] : [across, down];
  const {first, values} = normal.basis(isFar(edge) ? 1 : 0);
  const weight = (i: number, j: number): number =>
    weights[isLevel(edge) ? i * across.size + j : j * across.size + i] as number;
  return {
    along,
    tilt: Math.abs(at(values, ORDER + (isFar(edge) ? ORDER - 2 : 1))),
    derivative(order) {
      const sign = isFar(edge) && order % 2 ? -1 : 1;
      const sums: number[] = [];
      for (let j = 0; j < along.size; j++) {
        let sum = 0;
        for (let r = 0; r < ORDER; r++) sum += (values[order * ORDER + r] as number) * weight(first + r, j);
        sums.push(sign * sum);
      }
      return sums;
    },
    unbalanced(inward, j) {
      const i = isFar(edge) ? normal.size - 1 - inward : inward;
      return isLevel(edge) ? unbalanced(i, j) : unbalanced(j, i);
    },
  };
}

/** Only splines that overlap have an entry. */
function rowTimes(matrix: Float64Array, row: number, vector: readonly number[]): number {
  let sum = 0;
  for (let column = Math.max(0, row - DEGREE); column < Math.min(vector.length, row + ORDER); column++)
    sum += (vector[column] as number) * (matrix[row * vector.length + column] as number);
  return sum;
}

function valueAt(splines: Splines, weights: readonly number[], position: number, order = 0): number {
  const {first, values} = splines.basis(position);
  let sum = 0;
  for (let r = 0; r < ORDER; r++) sum += (values[order * ORDER + r] as number) * (weights[first + r] as number);
  return sum;
}

/** The moment along a fixed edge. */
export function fixingMoment(edge: Edge, deflected: Deflected): (share: number) => number {
  const {along, derivative, tilt, unbalanced} = viewFrom(edge, deflected);
  const [before, after] = neighboursOf(edge).map((neighbour) => HELD[deflected.slab[neighbour]]) as [number, number];
  const rough = derivative(2).map((curvature) => -curvature);
  const weights = rough.map((weight, j) =>
    j < before || j >= along.size - after
      ? weight
      : weight + (-unbalanced(1, j) / tilt - rowTimes(along.mass, j, rough)) / along.area(j),
  );
  return (share) => valueAt(along, weights, share);
}

interface EdgeShear {
  readonly along: Splines;
  /** Kirchhoff's shear: weights of the splines, and of their second derivatives. */
  readonly direct: readonly number[];
  readonly twisting: readonly number[];
  /** The force that this shear puts on each spline, and what is then still missing. */
  readonly carried: readonly number[];
  readonly missing: number[];
}

function edgeShear(edge: Edge, deflected: Deflected): EdgeShear {
  const {along, derivative, unbalanced} = viewFrom(edge, deflected);
  const {poisson, [edge]: support} = deflected.slab;
  const direct = derivative(3).map((value) => -value);
  const twisting = derivative(1).map((value) => -(2 - poisson) * value);
  const carried = direct.map((_, j) => rowTimes(along.mass, j, direct) + rowTimes(along.mixed, j, twisting));
  const missing = carried.map((force, j) => unbalanced(0, j) + (support === "fixed" ? unbalanced(1, j) : 0) - force);
  return {along, direct, twisting, carried, missing};
}

/** Shares out what is missing from the shapes that two edges both hold. Returns the corner's point force, if any. */
function settleCorner(slab: Slab, shears: ReadonlyMap<Edge, EdgeShear>, level: Edge, side: Edge): number | undefined {
  const isFixed = slab[level] === "fixed" || slab[side] === "fixed";
  const ends = (
    [
      [level, side],
      [side, level],
    ] as const
  ).flatMap(([edge, other]) => {
    const shear = shears.get(edge);
    if (!shear) return [];
    const shared = slab[other] === "fixed" ? [0, 1] : [0];
    return [{shear, indexes: shared.map((index) => (isFar(other) ? shear.along.size - 1 - index : index))}];
  });
  const [one, other] = ends;
  if (!one || (isFixed && !other)) return undefined;
  const missing =
    total(one.indexes.map((j) => at(one.shear.missing, j))) -
    (other ? total(other.indexes.map((j) => at(other.shear.carried, j))) : 0);
  const area = total(ends.flatMap(({shear, indexes}) => indexes.map((j) => shear.along.area(j))));
  for (const {shear, indexes} of ends)
    for (const j of indexes) shear.missing[j] = isFixed ? (missing * shear.along.area(j)) / area : 0;
  return isFixed ? undefined : missing;
}

export function reactionsOf(deflected: Deflected): Reactions {
  const {slab} = deflected;
  const shears = new Map<Edge, EdgeShear>();
  for (const edge of EDGES.filter((edge) => slab[edge] !== "free")) {
    // No load varies across the width, so like sides carry alike.
    const twin = edge === "right" && slab.left === slab.right ? shears.get("left") : undefined;
    shears.set(edge, twin ? {...twin, missing: [...twin.missing]} : edgeShear(edge, deflected));
  }
  const corners = neighboursOf("left").flatMap((level) =>
    neighboursOf(level).flatMap((side) => {
      const [force, [x, y]] = [settleCorner(slab, shears, level, side), pointOn(level, isFar(side) ? 1 : 0)];
      return force === undefined ? [] : [{x, y, force}];
    }),
  );
  const totals = {top: 0, bottom: 0, left: 0, right: 0};
  const profiles = new Map<Edge, (share: number) => number>();
  for (const [edge, {along, direct, twisting, carried, missing}] of shears) {
    const corrected = direct.map((weight, j) => weight + at(missing, j) / along.area(j));
    const shear = (share: number): number => valueAt(along, corrected, share) + valueAt(along, twisting, share, 2);
    const strips = cornerStrips(slab)
      .filter((strip) => strip.edge === edge)
      .map(({from, to}) => {
        let mean = 0;
        along.integrate(from, to, (share, weight) => (mean += (weight * shear(share)) / (to - from)));
        return {from, to, mean};
      });
    totals[edge] = total(carried) + total(missing);
    profiles.set(
      edge,
      (share) =>
        strips.find(({from, to}) => (from === 0 ? share < to - 1e-9 : share > from + 1e-9))?.mean ?? shear(share),
    );
  }
  return {along: (edge, share) => profiles.get(edge)?.(share) ?? 0, totals, corners};
}
