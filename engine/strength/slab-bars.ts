// Bars at a spacing for a one-way slab, worked on a strip a foot wide. Pounds and inches.
import {standardBars, type NumberedBar} from "../../data/concrete/bars.js";
import {editions} from "../../data/strength/editions.js";
import {concreteShear} from "../concrete/aci/concrete-shear.js";
import {closestWithoutTies} from "../concrete/aci/development.js";
import type {Materials} from "../concrete/aci/edition.js";
import {at, roundDown} from "../core/numeric.js";
import {
  greatestSlabSpacing,
  greatestTemperatureSpacing,
  leastSlabSteel,
  requiredTensionSteel,
  sectionStrength,
  type Outline,
} from "./design.js";
import type {CodeSection} from "./strength-steps.js";

export const SLAB_BARS = ["#3", "#4", "#5", "#6", "#7", "#8", "#9"] as const satisfies NumberedBar[];
export type SlabBar = (typeof SLAB_BARS)[number];

export interface Slab extends Materials {
  readonly thickness: number;
  /** Clear, to the main bars. */
  readonly cover: number;
  readonly moment: number;
  /** At a depth d from the support. */
  shear(depth: number): number;
}

export interface Mat {
  readonly bar: SlabBar;
  readonly spacing: number;
}

/** Closer than this, bars are hard to place concrete round. */
const CLOSEST = 3;

export const areaOf = ({bar, spacing}: Mat): number => (12 * standardBars[bar].area) / spacing;

export function stripOf({edition, fc, fy, thickness, cover}: Slab, bar: SlabBar): Outline {
  const depth = thickness - cover - standardBars[bar].diameter / 2;
  return {edition, fc, fy, bands: [{width: 12, height: thickness}], depth};
}

export function stripSection(slab: Slab, mat: Mat): CodeSection {
  const strip = stripOf(slab, mat.bar);
  return {...strip, layers: [{depth: strip.depth, area: areaOf(mat)}]};
}

/** φVc, in pounds. */
function slabShearStrength(slab: Slab, mat: Mat): number {
  const section = {...slab, width: 12, depth: stripOf(slab, mat.bar).depth, steel: areaOf(mat)};
  return 1000 * editions[slab.edition].phi.shear * concreteShear(section).value;
}

/** The widest spacing of one size of bar, in whole inches, that passes every check with φ = 0.90. */
export function matOf(slab: Slab, bar: SlabBar): Mat | null {
  const strip = stripOf(slab, bar);
  if (2 * slab.cover + standardBars[bar].diameter > slab.thickness) return null;
  const required = requiredTensionSteel(strip, slab.moment);
  if (required === null) return null;
  const forArea = (12 * standardBars[bar].area) / Math.max(required, leastSlabSteel(slab).value);
  const mat = {
    bar,
    spacing: roundDown(Math.min(forArea, greatestSlabSpacing({...slab, clearCover: slab.cover}).value), 1),
  };
  if (
    mat.spacing < Math.max(CLOSEST, closestWithoutTies(slab)) ||
    slabShearStrength(slab, mat) < slab.shear(strip.depth)
  )
    return null;
  const {phi, ductility} = sectionStrength(stripSection(slab, mat));
  return ductility.pass && phi === editions[slab.edition].phi.flexure ? mat : null;
}

/** The lightest mat, with a small preference for fewer bars to tie. */
export function chooseMat(slab: Slab, sizes: readonly SlabBar[]): Mat | null {
  const cost = (mat: Mat): number => areaOf(mat) * (1 + 0.03 * Math.max(0, 8 - mat.spacing));
  return sizes.flatMap((bar) => matOf(slab, bar) ?? []).sort((a, b) => cost(a) - cost(b))[0] ?? null;
}

/** Across the span: the smallest bars that can stand 8 in apart or more, or else the largest. */
export function temperatureMat(slab: Slab): Mat {
  const [area, widest] = [leastSlabSteel(slab).value, greatestTemperatureSpacing(slab).value];
  const mats = SLAB_BARS.map((bar) => {
    const spacing = Math.min((12 * standardBars[bar].area) / area, widest);
    return {bar, spacing: spacing < 1 ? spacing : roundDown(spacing, 1)};
  });
  return mats.find(({spacing}) => spacing >= Math.min(8, Math.floor(widest))) ?? at(mats, -1);
}
