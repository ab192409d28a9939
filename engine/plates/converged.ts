// The Ritz method on products of quintic splines. docs/plates.md gives the method and its accuracy.
import {factorBanded, solveBanded} from "./banded.js";
import {fixingMoment, reactionsOf, type Deflected} from "./edge-forces.js";
import {splinesFor} from "./mesh.js";
import {cornerStrips, isLevel, pressureIn, stripAt} from "./slab.js";
import type {CornerStrip, Edge, LoadBand, PlateSolution, PlateSolver, PlateState, Reactions, Slab} from "./slab.js";
import {ORDER, type Splines} from "./splines.js";
import {resistance, stiffnessMatrix, unknownsOf} from "./stiffness.js";

/** The load on each spline down the slab, for a unit width. */
function loadOnSplines(down: Splines, loads: readonly LoadBand[]): Float64Array {
  const forces = new Float64Array(down.size);
  for (const band of loads) {
    down.integrate(band[0], band[1], (x, weight) => {
      const {first, values} = down.basis(x);
      const force = pressureIn(band, x) * weight * down.length;
      for (let r = 0; r < ORDER; r++) forces[first + r] = (forces[first + r] as number) + force * (values[r] as number);
    });
  }
  return forces;
}

function stateAt({slab: {poisson}, down, across, weights}: Deflected, x: number, y: number): PlateState {
  const inX = down.basis(x);
  const inY = across.basis(y + 0.5);
  let deflection = 0,
    wxx = 0,
    wyy = 0,
    wxy = 0;
  for (let r = 0; r < ORDER; r++) {
    let value = 0,
      slope = 0,
      curve = 0;
    for (let s = 0; s < ORDER; s++) {
      const weight = weights[(inX.first + r) * across.size + inY.first + s] as number;
      value += weight * (inY.values[s] as number);
      slope += weight * (inY.values[ORDER + s] as number);
      curve += weight * (inY.values[2 * ORDER + s] as number);
    }
    deflection += value * (inX.values[r] as number);
    wyy += curve * (inX.values[r] as number);
    wxy += slope * (inX.values[ORDER + r] as number);
    wxx += value * (inX.values[2 * ORDER + r] as number);
  }
  return {deflection, Mx: -(wxx + poisson * wyy), My: -(wyy + poisson * wxx), Mxy: -(1 - poisson) * wxy};
}

function solutionOf(deflected: Deflected): PlateSolution {
  const {slab, down, across} = deflected;
  const strips = cornerStrips(slab);
  const fixing: Partial<Record<Edge, (share: number) => number>> = {};
  let reactions: Reactions | undefined;

  /** On an edge, the moment across it comes from the support and not from the curvature. */
  const pointAt = (x: number, y: number): PlateState => {
    const level = x === 0 ? "top" : x === 1 ? "bottom" : undefined;
    const side = y === -0.5 ? "left" : y === 0.5 ? "right" : undefined;
    const edge = level && slab[level] === "fixed" ? level : side && slab[side] === "fixed" ? side : undefined;
    if (!edge) {
      const state = stateAt(deflected, x, y);
      if (!level && !side) return state;
      const isHinged = (level && slab[level] === "hinged") || (side && slab[side] === "hinged");
      return {...state, Mx: level || isHinged ? 0 : state.Mx, My: side || isHinged ? 0 : state.My};
    }
    const isCorner = level && side && slab[level] !== "free" && slab[side] !== "free";
    const moment = isCorner ? 0 : (fixing[edge] ??= fixingMoment(edge, deflected))(isLevel(edge) ? y + 0.5 : x);
    const [Mx, My] = isLevel(edge) ? [moment, slab.poisson * moment] : [slab.poisson * moment, moment];
    return {deflection: 0, Mx, My, Mxy: 0};
  };

  /** Every point on one line through a strip has the same mean. */
  const means = new Map<string, Omit<PlateState, "deflection">>();
  const meanOver = ({edge, from, to}: CornerStrip, x: number, y: number): Omit<PlateState, "deflection"> => {
    const key = `${edge} ${from} ${isLevel(edge) ? x : y}`;
    const known = means.get(key);
    if (known) return known;
    const mean = {Mx: 0, My: 0, Mxy: 0};
    (isLevel(edge) ? across : down).integrate(from, to, (share, weight) => {
      const {Mx, My, Mxy} = isLevel(edge) ? pointAt(x, share - 0.5) : pointAt(share, y);
      mean.Mx += (Mx * weight) / (to - from);
      mean.My += (My * weight) / (to - from);
      mean.Mxy += (Mxy * weight) / (to - from);
    });
    means.set(key, mean);
    return mean;
  };

  return {
    at(x, y) {
      const state = pointAt(x, y);
      const strip = stripAt(slab, strips, x, y);
      return strip ? {deflection: state.deflection, ...meanOver(strip, x, y)} : state;
    },
    reactions: () => (reactions ??= reactionsOf(deflected)),
  };
}

/** Factorises a stable slab. Raise `fineness` only to check convergence. */
export function convergedSolver(slab: Slab, fineness = 1): PlateSolver {
  const [down, across] = [splinesFor(slab, "down", fineness), splinesFor(slab, "across", fineness)];
  const rows = unknownsOf(down, slab.top, slab.bottom, false);
  // No load varies across the width, so like sides make the deflection symmetric.
  const columns = unknownsOf(across, slab.left, slab.right, slab.left === slab.right);
  const byRows = columns.size <= rows.size;
  const matrix = byRows ? stiffnessMatrix(rows, columns, slab.poisson) : stiffnessMatrix(columns, rows, slab.poisson);
  factorBanded(matrix);
  const areas = columns.of.map((_, j) => across.area(j));

  const shapes: Record<"i" | "j" | "unknown", number>[] = [];
  for (let i = 0; i < down.size; i++) {
    for (let j = 0; j < across.size; j++) {
      const row = rows.of[i] as number;
      const column = columns.of[j] as number;
      if (row >= 0 && column >= 0)
        shapes.push({i, j, unknown: byRows ? row * columns.size + column : column * rows.size + row});
    }
  }

  return (loads) => {
    const forces = loadOnSplines(down, loads);
    const loadOn = (i: number, j: number): number => (forces[i] as number) * (areas[j] as number);
    const [solved, weights] = [new Float64Array(matrix.size), new Float64Array(down.size * across.size)];
    for (const {i, j, unknown} of shapes) solved[unknown] = (solved[unknown] as number) + loadOn(i, j);
    solveBanded(matrix, solved);
    for (const {i, j, unknown} of shapes) weights[i * across.size + j] = solved[unknown] as number;
    const resisted = resistance(down, across, slab.poisson, weights);
    return solutionOf({slab, down, across, weights, unbalanced: (i, j) => loadOn(i, j) - resisted(i, j)});
  };
}
