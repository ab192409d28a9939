// Paulsen's limits for columns and footings, after the 1924 Joint Committee. Inches and psi.
import type {BarName} from "../concrete/bars.js";

export const STEEL_RATIOS = {least: 0.01, greatest: 0.06} as const;
export const LEAST_COLUMN_BARS = 6;

/** Fireproofing outside the core, which carries nothing. */
export const SHELL = 2;

/** Later codes' most steel, as a share of the whole section, with lapped bars counted twice. */
export const LAPPED_RATIO = 0.08;

export const spiralBars = ["1/4-round", "3/8-round", "1/2-round", "5/8-round"] as const;

/** The range of the table of spirals. */
export const PITCHES = {least: 1.375, greatest: 3} as const;

/** The Joint Committee's least number of turns in a height equal to the core's diameter. */
export const TURNS_PER_DIAMETER = 6;

export const FOOTING_COVER = 3;

/** The closest in the table of wall footings, and the widest in Paulsen's tables of bars. */
export const FOOTING_SPACINGS = {least: 3, greatest: 12} as const;

/** The tension that a wall footing may carry with no steel, and the spacing of the bars that then only tie the rest. */
export const PLAIN_FOOTING = {tension: 40, spacing: 24, bar: "3/8-round"} as const;

/** The Joint Committee's cut in bond stress where bars cross, as they do in a column's footing. */
export const TWO_WAY_BOND = 0.75;

export const wallFootingLoads = [2000, 3000, 4000, 6000] as const;

/** The sizes in the table of wall footings, by projection and in the order of `wallFootingLoads`. */
export const printedWallFootingBars: Readonly<Record<string, readonly BarName[]>> = {
  "6": ["3/8-round", "3/8-round", "3/8-round", "3/8-round"],
  "8": ["3/8-round", "3/8-round", "3/8-round", "1/2-square"],
  "10": ["3/8-round", "3/8-round", "1/2-round", "3/4-round"],
  "12": ["3/8-round", "1/2-round", "1/2-square"],
  "14": ["1/2-round", "1/2-square", "1/2-square"],
  "16": ["1/2-round", "1/2-square", "3/4-round"],
  "18": ["1/2-round", "1/2-square"],
  "20": ["1/2-square", "1/2-square"],
  "22": ["1/2-square"],
  "24": ["1/2-square"],
  "26": ["1/2-square"],
  "28": ["1/2-square"],
};
