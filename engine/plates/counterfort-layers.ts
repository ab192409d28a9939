// The four layers of bars in a slab of the counterfort wall, each chosen by working stress for its worst point.
import type {SeriesName} from "../../data/concrete/bars.js";
import {isTopBar} from "../concrete/allowable/anchorage.js";
import {bondStress} from "../concrete/allowable/shear.js";
import {allowableBond} from "../concrete/allowable/stresses.js";
import {temperatureSteelArea, type Face} from "../concrete/allowable/temperature.js";
import {widestSpacing, type SlabBars} from "../concrete/bar-layouts.js";
import {earthCover, formedCover} from "../structures/shared/wall-base.js";
import {rulesOf} from "../working-stress/code-rules.js";
import type {RequiredSteel} from "../working-stress/design.js";
import {designSlab, requiredSlabSteel} from "../working-stress/slab-design.js";
import type {Wall} from "./counterfort-inputs.js";
import type {Panel} from "./counterfort-slabs.js";
import {climb, peakAlong, SEARCH, type Peak} from "./extremes.js";
import type {Reactions} from "./slab.js";

export const CODE = "neh-6";

export type Materials = Pick<Wall, "fc" | "barSeries">;

/** Inches: the thickness of bar that the code's cover to the centre allows for. The second layer of a mat lies so much further in. */
const layerIn = (barSeries: SeriesName): number =>
  2 * (rulesOf({code: CODE, barSeries}).slabCover - formedCover(barSeries));

export type Direction = "Mx" | "My";

interface SlabFace {
  readonly name: string;
  /** Of the moments that stretch it. */
  readonly sign: 1 | -1;
  /** Clear. */
  cover(series: SeriesName): number;
  readonly exposure: Face;
  /** Whether its bars lie level over so much fresh concrete that they bond less well. */
  isTop(direction: Direction, depth: number): boolean;
}

export type SlabName = "Wall" | "Heel";

const isLevel = (direction: Direction): boolean => direction === "My";

/** The loads press on one face, and the other is the far one. */
export type Side = "loaded" | "far";

const FACES: Readonly<Record<SlabName, Record<Side, SlabFace>>> = {
  Wall: {
    loaded: {name: "back", sign: -1, cover: formedCover, exposure: "unexposed", isTop: isLevel},
    far: {name: "front", sign: 1, cover: formedCover, exposure: "exposed", isTop: isLevel},
  },
  Heel: {
    loaded: {name: "top", sign: -1, cover: formedCover, exposure: "unexposed", isTop: (_, depth) => isTopBar(depth)},
    far: {name: "bottom", sign: 1, cover: earthCover, exposure: "unexposed", isTop: () => false},
  },
};

export interface Layer {
  readonly face: string;
  readonly direction: Direction;
  /** The greatest moment that stretches this face, lb·ft/ft with its sign. */
  readonly peak: Peak;
  /** Where the bars work hardest, which in a tapered slab is not quite where the moment is greatest. */
  readonly critical: Peak;
  /** Inches from the far face, at a share of the way from the free edge. */
  depthAt(x: number): number;
  /** For the critical moment. Null where the concrete is overstressed. */
  readonly needed: RequiredSteel | null;
  /** The greatest M/bd², psi. */
  readonly resistance: number;
  /** in²/ft. */
  readonly minimumSteel: number;
  readonly bars: SlabBars | null;
}

/** The two layers behind one face. */
export interface Mat extends Record<Direction, Layer> {
  /** Clear. */
  readonly cover: number;
}

/** Finds the moment at the point where a score of it is greatest. */
type Search = (direction: Direction, score: (moment: number, x: number) => number) => Peak;

const SAMPLED = SEARCH.x.flatMap((x) => SEARCH.y.map((y) => ({x, y})));

function searchOf({solution}: Panel): Search {
  const samples = SAMPLED.map(({x, y}) => ({x, y, state: solution.at(x, y)}));
  return (direction, score) => {
    let best = {x: 0, y: 0, value: -Infinity};
    for (const {x, y, state} of samples) {
      const value = score(state[direction], x);
      if (value > best.value) best = {x, y, value};
    }
    const {x, y} = climb((x, y) => score(solution.at(x, y)[direction], x), best, SEARCH.strides);
    return {x, y, value: solution.at(x, y)[direction]};
  };
}

/** For the bars of each direction, the reaction at the support that they cross, where it strains their bond most. */
export type Supports = Record<Direction, Pick<Peak, "x" | "value">>;

export function supportsOf({thicknessAt}: Panel, reactions: Reactions, series: SeriesName): Supports {
  const toInnerBars = formedCover(series) + 1.5 * layerIn(series);
  const {x: share} = peakAlong((share) => Math.abs(reactions.along("bottom", share)));
  const {x} = peakAlong((x) => Math.abs(reactions.along("right", x)) / (thicknessAt(x) - toInnerBars));
  return {Mx: {x: 1, value: reactions.along("bottom", share)}, My: {x, value: reactions.along("right", x)}};
}

/** A solved panel, ready for its bars. */
interface Analysis extends Materials {
  readonly panel: Panel;
  readonly search: Search;
  readonly supports: Supports;
}

/** NEH-6 4.2.2(r), at the support that the bars cross. A reaction against the load stretches the loaded face. */
function holdsInBond(
  {panel, supports, fc}: Analysis,
  face: SlabFace,
  direction: Direction,
  cover: number,
): (bars: SlabBars) => boolean {
  const {x, value: reaction} = supports[direction];
  const depth = panel.thicknessAt(x) - cover;
  const position = face.isTop(direction, depth) ? "top" : "other";
  const onUnitPerimeter = bondStress({shear: -face.sign * reaction, perimeter: 1, depth});
  return ({bar, perimeter}) => onUnitPerimeter / perimeter <= allowableBond(CODE, fc, bar, position);
}

/** `cover` is to the centre of the bars. */
function designLayer(analysis: Analysis, face: SlabFace, direction: Direction, peak: Peak, cover: number): Layer {
  const {panel, search, fc, barSeries} = analysis;
  const {sign} = face;
  const depthAt = (x: number): number => panel.thicknessAt(x) - cover;
  // The steel's stress goes as M/d, and the concrete's as M/d².
  const isTapered = panel.thicknessAt(0) !== panel.thicknessAt(1);
  const worstOverDepth = (power: number): Peak =>
    isTapered ? search(direction, (moment, x) => (sign * moment) / depthAt(x) ** power) : peak;
  const critical = worstOverDepth(1);
  const crushing = worstOverDepth(2);

  const moment = 12 * Math.max(0, sign * critical.value);
  const strip = {code: CODE, fc, barSeries, thickness: panel.thicknessAt(critical.x), cover, moment} as const;
  const needed = requiredSlabSteel(strip);
  // NEH-6 4.2.2(f): bars that run from a line of restraint count twice their span as the distance between joints.
  const span = direction === "Mx" ? panel.slab.height : panel.slab.width;
  const minimumSteel = temperatureSteelArea(panel.thicknessAt(1), face.exposure, 2 * span);
  const widest = widestSpacing(rulesOf(strip), panel.thicknessAt(0)) + 1e-9;
  const grips = holdsInBond(analysis, face, direction, cover);
  const accept = (bars: SlabBars): boolean => bars.spacing <= widest && grips(bars);
  const design = designSlab({...strip, minimumSteel, singlyReinforced: true, accept});
  return {
    face: face.name,
    direction,
    peak,
    critical,
    depthAt,
    needed: needed?.compressionSteel === 0 ? needed : null,
    minimumSteel,
    bars: design.found ? design.bars : null,
    resistance: (sign * crushing.value) / depthAt(crushing.x) ** 2,
  };
}

function designMat(analysis: Analysis, face: SlabFace): Mat {
  const stretching = (moment: number): number => face.sign * moment;
  const peaks = {Mx: analysis.search("Mx", stretching), My: analysis.search("My", stretching)};
  // NEH-6 4.2.2(j): the bars with the larger moment go nearer the surface.
  const outer = stretching(peaks.Mx.value) > stretching(peaks.My.value) ? "Mx" : "My";
  const [cover, thickness] = [face.cover(analysis.barSeries), layerIn(analysis.barSeries)];
  const layer = (direction: Direction): Layer =>
    designLayer(analysis, face, direction, peaks[direction], cover + (direction === outer ? 0.5 : 1.5) * thickness);
  return {Mx: layer("Mx"), My: layer("My"), cover};
}

export function designMats(
  name: SlabName,
  panel: Panel,
  supports: Supports,
  {fc, barSeries}: Materials,
): Record<Side, Mat> {
  const analysis = {panel, search: searchOf(panel), supports, fc, barSeries};
  return {loaded: designMat(analysis, FACES[name].loaded), far: designMat(analysis, FACES[name].far)};
}
