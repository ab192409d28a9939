// Bars that fit a rectangular beam or a T, and their check, in bending alone. Pounds and inches.
import type {BarName} from "../../data/concrete/bars.js";
import {allowableStresses} from "../concrete/allowable/stresses.js";
import {beamLayouts, thicknessForBars, type BeamBars} from "../concrete/bar-layouts.js";
import {roundSize} from "../concrete/bar-series.js";
import {countedBands} from "../concrete/cracked-section.js";
import type {SteelLayer} from "../concrete/section.js";
import {at} from "../core/numeric.js";
import {rulesOf, type UnderCode} from "./code-rules.js";
import {checkSection, requiredSteel, type NoDesign, type RequiredSteel, type SectionCheck} from "./design.js";
import {controlsCracks, leastBeamSteel, type TensionFace} from "./detailing.js";

/** Give the overall thickness, and the bars settle d; or give d, and the bars settle the thickness. */
export type Beam = ({readonly thickness: number} | {readonly depth: number}) &
  UnderCode & {
    readonly fc: number;
    /** Of the stem. */
    readonly width: number;
    readonly flangeWidth?: number;
    readonly flangeThickness?: number;
    readonly neglectStem?: boolean;
    /** lb·in, not negative. */
    readonly moment: number;
    /** Clear, to the main bars: add a stirrup's diameter if there is one. The code's, unless given. */
    readonly cover?: number;
  };

export type BeamRequest = Beam & {
  /** The sizes to choose from. The code's, unless given. */
  readonly sizes?: readonly BarName[];
  /** Refuses a design that needs compression bars. */
  readonly singlyReinforced?: boolean;
  /** Any further condition on the tension bars, such as their size or their bond. */
  accept?(bars: BeamBars, depth: number): boolean;
};

export interface ReinforcedBeam {
  readonly bars: BeamBars;
  readonly compressionBars?: BeamBars;
  readonly depth: number;
  readonly thickness: number;
  /** Each group of bars is taken at its centroid, as both sources take it. */
  readonly layers: readonly SteelLayer[];
  readonly check: SectionCheck;
}

export type BeamDesign = (ReinforcedBeam & {readonly found: true}) | NoDesign;

function sizeOf(beam: Beam, offset: number): {depth: number; thickness: number} {
  return "depth" in beam
    ? {depth: beam.depth, thickness: beam.depth + offset}
    : {depth: beam.thickness - offset, thickness: beam.thickness};
}

export function checkBeam(beam: Beam, bars: BeamBars, compressionBars?: BeamBars): ReinforcedBeam {
  const {depth, thickness} = sizeOf(beam, bars.offset);
  const layers = [{depth, area: bars.area}];
  if (compressionBars) layers.push({depth: compressionBars.offset, area: compressionBars.area});
  const section = {bands: countedBands(beam, thickness), layers};
  const check = checkSection(section, {moment: beam.moment}, allowableStresses(beam.code, beam.fc));
  return {bars, compressionBars, depth, thickness, layers, check};
}

type Covered = UnderCode & Pick<Beam, "cover">;

const clearCover = (beam: Covered): number => beam.cover ?? rulesOf(beam).beamCover;

/** From a face to the centre of a bar of 1 in or 25 mm. */
export function nominalOffset(beam: Covered): number {
  return clearCover(beam) + roundSize(rulesOf(beam).series, 1, 25) / 2;
}

/** The areas needed, with the tension steel `offset` from its face and any compression steel in one row. */
export function requiredBeamSteel(beam: Beam, offset = nominalOffset(beam)): RequiredSteel | null {
  const {depth, thickness} = sizeOf(beam, offset);
  if (depth <= 0) return null;
  const section = {bands: countedBands(beam, thickness), depth, compressionDepth: nominalOffset(beam)};
  return requiredSteel(section, {moment: beam.moment}, allowableStresses(beam.code, beam.fc));
}

/** Rounding up to real bars shifts the neutral axis, so a few sizes of compression steel are tried. */
const TRIES = 4;

/** The lightest bars that fit and pass their own check. */
export function designBeam(beam: BeamRequest): BeamDesign {
  const rules = rulesOf(beam);
  const layouts = beamLayouts(rules, beam.width, beam.cover, beam.sizes);
  const {detailsFlexure} = rules;
  const usable = (needed: RequiredSteel | null): needed is RequiredSteel =>
    needed !== null && !(beam.singlyReinforced && needed.compressionSteel > 0);
  // No bar lies further out than its cover, so nothing lighter than this can serve.
  const least = requiredBeamSteel(beam, clearCover(beam));
  if (!usable(least)) return {found: false, governs: "concrete"};

  for (const bars of layouts) {
    if (bars.area < 0.95 * least.steel) continue;
    const needed = "depth" in beam ? least : requiredBeamSteel(beam, bars.offset);
    const {depth, thickness} = sizeOf(beam, bars.offset);
    if (!usable(needed) || bars.area < needed.steel || (beam.accept && !beam.accept(bars, depth))) continue;
    if (detailsFlexure && bars.area < leastBeamSteel({width: beam.width, depth, needed: needed.steel})) continue;
    const others =
      needed.compressionSteel > 0
        ? layouts.filter((other) => other.rows.length === 1 && other.area >= needed.compressionSteel).slice(0, TRIES)
        : [undefined];
    for (const other of others) {
      if (thickness < thicknessForBars(bars, other)) continue;
      const reinforced = checkBeam(beam, bars, other);
      if (reinforced.check.pass && (!detailsFlexure || controlsCracks(tensionFace(beam.width, reinforced))))
        return {...reinforced, found: true};
    }
  }
  return {found: false, governs: usable(requiredBeamSteel(beam)) ? "bars" : "concrete"};
}

export function tensionFace(width: number, {bars, check}: ReinforcedBeam): TensionFace {
  const area = (2 * bars.offset * width) / bars.count;
  return {stress: at(check.steelStresses, 0), cover: at(bars.rows, 0).offset, area};
}
