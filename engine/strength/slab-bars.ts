// Bars at a spacing for a one-way slab, worked on a strip. Pounds and inches, for each foot of width.
import {standardBars, type NumberedBar, type RolledBar, type SeriesName} from "../../data/concrete/bars.js";
import {editions} from "../../data/strength/editions.js";
import {concreteShear} from "../concrete/aci/concrete-shear.js";
import {closestWithoutTies} from "../concrete/aci/development.js";
import type {Materials} from "../concrete/aci/edition.js";
import {closestBars} from "../concrete/bar-layouts.js";
import {STRIP} from "../concrete/bar-measures.js";
import {barsIn, roundSize} from "../concrete/bar-series.js";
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

export interface Plate extends Materials {
  readonly thickness: number;
  /** Clear, to the main bars. */
  readonly cover: number;
}

export interface Slab extends Plate {
  readonly moment: number;
  /** At a depth d from the support. */
  shear(depth: number): number;
}

export interface Mat {
  readonly bar: RolledBar;
  readonly spacing: number;
}

const spacingStep = (series?: SeriesName): number => roundSize(series, 1, 25);
/** Any closer, and there are more bars to tie than there need be. */
const easySpacing = (series?: SeriesName): number => roundSize(series, 8, 200);

export const areaOf = ({bar, spacing}: Mat): number => (STRIP.value * standardBars[bar].area) / spacing;
const spacingFor = (bar: RolledBar, area: number): number => (STRIP.value * standardBars[bar].area) / area;

export function stripOf({edition, fc, fy, barSeries, thickness, cover}: Plate, bar: RolledBar): Outline {
  const depth = thickness - cover - standardBars[bar].diameter / 2;
  return {edition, fc, fy, barSeries, bands: [{width: STRIP.value, height: thickness}], depth};
}

export function stripSection(slab: Plate, mat: Mat): CodeSection {
  const strip = stripOf(slab, mat.bar);
  return {...strip, layers: [{depth: strip.depth, area: areaOf(mat)}]};
}

/** φVc, in pounds. */
function slabShearStrength(slab: Slab, mat: Mat): number {
  const section = {...slab, width: STRIP, depth: stripOf(slab, mat.bar).depth, steel: areaOf(mat)};
  return 1000 * editions[slab.edition].phi.shear * concreteShear(section).value;
}

/** The widest spacing of one size of bar, in whole inches or steps of 25 mm, that passes every check with φ = 0.90. */
export function matOf(slab: Slab, bar: RolledBar): Mat | null {
  const strip = stripOf(slab, bar);
  if (2 * slab.cover + standardBars[bar].diameter > slab.thickness) return null;
  const required = requiredTensionSteel(strip, slab.moment);
  if (required === null) return null;
  const forArea = spacingFor(bar, Math.max(required, leastSlabSteel(slab).value));
  const widest = Math.min(forArea, greatestSlabSpacing({...slab, clearCover: slab.cover}).value);
  const closest = Math.max(closestBars(slab.barSeries), closestWithoutTies(slab));
  const mat = {bar, spacing: roundDown(widest, spacingStep(slab.barSeries))};
  if (mat.spacing < closest - 1e-9 || slabShearStrength(slab, mat) < slab.shear(strip.depth)) return null;
  const {phi, ductility} = sectionStrength(stripSection(slab, mat));
  return ductility.pass && phi === editions[slab.edition].phi.flexure ? mat : null;
}

/** The lightest mat, with a small preference for fewer bars to tie. */
export function chooseMat(slab: Slab, sizes: readonly RolledBar[]): Mat | null {
  const cost = (mat: Mat): number => areaOf(mat) * (1 + 0.03 * Math.max(0, easySpacing(slab.barSeries) - mat.spacing));
  return sizes.flatMap((bar) => matOf(slab, bar) ?? []).sort((a, b) => cost(a) - cost(b))[0] ?? null;
}

/** Across the span: the smallest bars that need not stand close, or else the largest. */
export function temperatureMat(slab: Plate): Mat {
  const [area, widest] = [leastSlabSteel(slab).value, greatestTemperatureSpacing(slab).value];
  const step = spacingStep(slab.barSeries);
  const mats = barsIn(slab.barSeries, SLAB_BARS).map((bar) => {
    const spacing = Math.min(spacingFor(bar, area), widest);
    return {bar, spacing: spacing < step ? spacing : roundDown(spacing, step)};
  });
  const wanted = Math.min(easySpacing(slab.barSeries), roundDown(widest, step));
  return mats.find(({spacing}) => spacing >= wanted - 1e-9) ?? at(mats, -1);
}
