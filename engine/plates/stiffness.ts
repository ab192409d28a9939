// The plate's bending energy, for D = 1. Each of its terms is an integral down the slab times one across it.
import {bandedMatrix, type Banded} from "./banded.js";
import type {Support} from "./slab.js";
import {DEGREE, type Splines} from "./splines.js";

/** Only the first spline has a value at an edge, and only the first two a slope. A support holds those at zero. */
export const HELD: Readonly<Record<Support, number>> = {free: 0, hinged: 1, fixed: 2};

export type Integrals = Pick<Splines, "size" | "mass" | "slope" | "bend" | "mixed">;

export interface Unknowns extends Integrals {
  /** The unknown that each spline belongs to, or −1 where it is held. */
  readonly of: readonly number[];
}

/** With `mirrored`, each spline shares an unknown with its mirror image. */
export function unknownsOf(splines: Splines, start: Support, end: Support, mirrored: boolean): Unknowns {
  const count = splines.size;
  const of = Array.from({length: count}, (_, index) =>
    index < HELD[start] || index >= count - HELD[end]
      ? -1
      : (mirrored ? Math.min(index, count - 1 - index) : index) - HELD[start],
  );
  const size = Math.max(...of) + 1;
  const gather = (whole: Float64Array): Float64Array => {
    const kept = new Float64Array(size * size);
    for (let i = HELD[start]; i < count - HELD[end]; i++) {
      for (let k = Math.max(HELD[start], i - DEGREE); k < Math.min(count - HELD[end], i + DEGREE + 1); k++) {
        const index = (of[i] as number) * size + (of[k] as number);
        kept[index] = (kept[index] as number) + (whole[i * count + k] as number);
      }
    }
    return kept;
  };
  const {mass, slope, bend, mixed} = splines;
  return {of, size, mass: gather(mass), slope: gather(slope), bend: gather(bend), mixed: gather(mixed)};
}

/** Writes, from `start` on, the stiffness between shape (i, j) and the shapes (k, from … to). */
function writeCouplings(
  outer: Integrals,
  inner: Integrals,
  poisson: number,
  i: number,
  j: number,
  k: number,
  from: number,
  to: number,
  target: Float64Array,
  start: number,
): void {
  const {size, mass, slope, bend, mixed} = inner;
  const ik = i * outer.size + k;
  const onMass = outer.bend[ik] as number;
  const onBend = outer.mass[ik] as number;
  const onSlope = 2 * (1 - poisson) * (outer.slope[ik] as number);
  const onMixed = poisson * (outer.mixed[k * outer.size + i] as number);
  const onTransposed = poisson * (outer.mixed[ik] as number);
  for (let l = from; l <= to; l++) {
    const jl = j * size + l;
    target[start + l] =
      onMass * (mass[jl] as number) +
      onBend * (bend[jl] as number) +
      onSlope * (slope[jl] as number) +
      onMixed * (mixed[jl] as number) +
      onTransposed * (mixed[l * size + j] as number);
  }
}

/** Unknown (i, j) is number i·inner.size + j, so the band is narrowest when `inner` is the smaller. */
export function stiffnessMatrix(outer: Integrals, inner: Integrals, poisson: number): Banded {
  const matrix = bandedMatrix(outer.size * inner.size, DEGREE * (inner.size + 1));
  for (let i = 0; i < outer.size; i++) {
    for (let j = 0; j < inner.size; j++) {
      const start = (i * inner.size + j + 1) * matrix.band;
      for (let k = Math.max(0, i - DEGREE); k <= i; k++) {
        const to = k === i ? j : Math.min(inner.size - 1, j + DEGREE);
        writeCouplings(
          outer,
          inner,
          poisson,
          i,
          j,
          k,
          Math.max(0, j - DEGREE),
          to,
          matrix.entries,
          start + k * inner.size,
        );
      }
    }
  }
  return matrix;
}

/** The force with which the deflected slab resists shape (i, j). `weights` has a row for each spline down the slab. */
export function resistance(
  down: Integrals,
  across: Integrals,
  poisson: number,
  weights: Float64Array,
): (i: number, j: number) => number {
  const couplings = new Float64Array(across.size);
  // A fixed edge's moment and its reaction ask for the same shapes.
  const found = new Map<number, number>();
  return (i, j) => {
    const known = found.get(i * across.size + j);
    if (known !== undefined) return known;
    const from = Math.max(0, j - DEGREE);
    const to = Math.min(across.size - 1, j + DEGREE);
    let force = 0;
    for (let k = Math.max(0, i - DEGREE); k <= Math.min(down.size - 1, i + DEGREE); k++) {
      writeCouplings(down, across, poisson, i, j, k, from, to, couplings, 0);
      for (let l = from; l <= to; l++) force += (couplings[l] as number) * (weights[k * across.size + l] as number);
    }
    found.set(i * across.size + j, force);
    return force;
  };
}
