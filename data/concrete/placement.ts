// What a code says of where bars may lie. Each design method hands its own to the bar layouts. Inches.
import type {BarName, SeriesName} from "./bars.js";

export interface PlacementRules {
  /** Of `bars`, which sets how spacings are rounded; US unless given. */
  readonly series?: SeriesName;
  /** The sizes that a design chooses from, smallest first. */
  readonly bars: readonly BarName[];
  /** Clear cover to the outermost bars of a beam. */
  readonly beamCover: number;
  /** The least gap between bars: in inches, and in diameters of a round bar or sides of a square one. */
  readonly clearSpacing: {readonly least: number; readonly round: number; readonly square: number};
  /** The widest spacing of a slab's main bars: in inches, and in thicknesses. */
  readonly slabSpacing: {readonly greatest: number; readonly thicknesses: number};
}

/** Between two rows or curtains of bars, by NEH-6 4.2.2(k) and every edition of ACI 318. */
export const CLEAR_BETWEEN_LAYERS = 1;
