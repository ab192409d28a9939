// Bars that fit a beam and pass every check of its edition. Pounds and inches.
import {standardBars, type NumberedBar, type RolledBar} from "../../data/concrete/bars.js";
import {editions} from "../../data/strength/editions.js";
import type {Materials} from "../concrete/aci/edition.js";
import {aciPlacement, crackControlSpacing} from "../concrete/aci/placement.js";
import {forcesAt} from "../concrete/aci/strain-compatibility.js";
import {barSpacing, beamBars, beamLayouts, thicknessForBars, type BeamBars} from "../concrete/bar-layouts.js";
import {barsIn, nearestBar, placementIn} from "../concrete/bar-series.js";
import {heightOf, type Band} from "../concrete/section.js";
import {at} from "../core/numeric.js";
import {fullPhiAxis, leastBeamSteel, sectionStrength} from "./design.js";
import type {CodeSection} from "./strength-steps.js";

/** `barsIn` gives those of another series. */
export const BEAM_BARS = ["#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11"] as const satisfies NumberedBar[];

export interface Beam extends Materials {
  /** From the compressed face. */
  readonly bands: readonly Band[];
  /** Of the web, which holds the bars. */
  readonly width: number;
  /** Clear, to the main bars, so it includes the stirrup. */
  readonly cover: number;
  readonly moment: number;
  /** The width of a flange in tension, in a statically determinate beam. */
  readonly tensionFlange?: number;
  /** Its diameter, which limits the size of compression bars. */
  readonly stirrup?: number;
}

export interface Cage {
  readonly bars: BeamBars;
  readonly topBars?: BeamBars;
}

export const barGroup = (
  {width, cover, barSeries}: Pick<Beam, "width" | "cover" | "barSeries">,
  bar: RolledBar,
  count: number,
): BeamBars => beamBars(placementIn(barSeries, aciPlacement), bar, count, width, cover);

/** Every group of bars that fits the web, lightest first. */
export const groupsFor = ({width, cover, barSeries}: Beam): readonly BeamBars[] =>
  beamLayouts(placementIn(barSeries, aciPlacement), width, cover, barsIn(barSeries, BEAM_BARS));

/** Each row of bars is a layer of its own. */
export function sectionOf({edition, fc, fy, barSeries, bands}: Beam, {bars, topBars}: Cage): CodeSection {
  const height = heightOf(bands);
  const layers = bars.rows.map(({count, offset}) => ({depth: height - offset, area: count * bars.bar.area}));
  if (topBars) layers.push({depth: topBars.offset, area: topBars.area});
  return {edition, fc, fy, barSeries, bands, layers};
}

/** To the compression bars, or where there are none, to where a usual size would lie. */
export const topDepthOf = ({cover, barSeries}: Beam, cage?: Cage): number =>
  cage?.topBars?.offset ?? cover + standardBars[nearestBar(barSeries, "#8")].diameter / 2;

/** Whether the rows leave room for the far face's cover, or for its bars and a gap of an inch. */
export function fitsDepth(beam: Beam, {bars, topBars}: Cage): boolean {
  return thicknessForBars(bars, topBars) <= heightOf(beam.bands) + 1e-9;
}

/** The deepest neutral axis that earns φ = 0.90. 318-99 measures from the bars' centroid, and the others from the outer row. */
export function limitingAxis(beam: Beam, {offset, rows}: BeamBars): number {
  const outer = editions[beam.edition].tensionControlled ? at(rows, 0).offset : offset;
  return fullPhiAxis({...beam, depth: heightOf(beam.bands) - outer});
}

/** The largest size of compression bar that the stirrup may hold. */
function largestTied({barSeries, stirrup = Infinity}: Beam): number {
  const isAtLeast = (bar: RolledBar): boolean => stirrup >= standardBars[nearestBar(barSeries, bar)].diameter;
  return isAtLeast("#4") ? Infinity : isAtLeast("#3") ? 10 : 0;
}

/** Rounding up to real bars shifts the neutral axis, so a few groups of compression bars are tried. */
const TRIES = 3;

/** Single rows that would hold the neutral axis at its limit against these tension bars, lightest first. */
function topBarsFor(beam: Beam, bars: BeamBars): BeamBars[] {
  const axis = limitingAxis(beam, bars);
  const section = sectionOf(beam, {bars});
  const unbalanced = -forcesAt(section, axis).axial;
  if (unbalanced <= 0) return [];
  const found: BeamBars[] = [];
  const stresses = new Map<number, number>();
  const largest = largestTied(beam);
  for (const top of groupsFor(beam)) {
    if (top.rows.length > 1 || top.bar.size > largest) continue;
    const stress =
      stresses.get(top.offset) ??
      at(forcesAt({...section, layers: [{depth: top.offset, area: 1}]}, axis).layers, 0).force;
    stresses.set(top.offset, stress);
    if (top.area * stress >= unbalanced && found.push(top) === TRIES) break;
  }
  return found;
}

function passes(beam: Beam, cage: Cage): boolean {
  if (!fitsDepth(beam, cage)) return false;
  const {designMoment, phi, ductility} = sectionStrength(sectionOf(beam, cage));
  return designMoment >= beam.moment && ductility.pass && phi === editions[beam.edition].phi.flexure;
}

/** The lightest bars that pass with φ = 0.90. Compression bars are added only where nothing serves without them. */
export function chooseCage(beam: Beam, {bar, singly}: {bar?: RolledBar; singly?: boolean} = {}): Cage | null {
  const {edition, fy, cover, moment} = beam;
  const height = heightOf(beam.bands);
  const widest = crackControlSpacing({edition, fy, clearCover: cover}).value;
  const leastPerInch = leastBeamSteel({...beam, depth: 1}).value;
  const candidates = groupsFor(beam).filter((bars) => {
    const depth = height - bars.offset;
    return (
      (bar ?? bars.name) === bars.name &&
      editions[edition].phi.flexure * bars.area * fy * depth > moment &&
      bars.area >= leastPerInch * depth &&
      barSpacing(beam, bars) <= widest &&
      fitsDepth(beam, {bars})
    );
  });
  const bars = candidates.find((group) => passes(beam, {bars: group}));
  if (bars || singly) return bars ? {bars} : null;
  for (const group of candidates) {
    const topBars = topBarsFor(beam, group).find((top) => passes(beam, {bars: group, topBars: top}));
    if (topBars) return {bars: group, topBars};
  }
  return null;
}
