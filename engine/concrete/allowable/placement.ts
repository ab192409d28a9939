// NEH-6 4.2.2: where bars may lie. Inches.
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {expr, rule} from "../../core/expression.js";
import {curtainDepth, thicknessForCurtains} from "../bar-measures.js";

const {beamCover, slabSpacing} = workingStressCodes["neh-6"];

/** 4.2.2(e): clear cover, to a formed or finished face and to one cast against earth. */
export const LEAST_COVER = {formed: beamCover, earth: 3} as const;

/** Of a footing, above its bars: ACI 318-77 15.7, by 4.2.1. Later editions keep it. */
export const LEAST_FOOTING_DEPTH = 6;

/** 4.2.2(s), kip/in. */
export const CRACK_FACTOR_LIMIT = 130;

/** 4.2.2(i). */
export const maxMainSpacing = rule<"thickness">(
  ({thickness}) => expr`min(${slabSpacing.thicknesses} * ${thickness}, ${slabSpacing.greatest})`,
);

/** 4.2.2(i). */
export const maxTemperatureSpacing = rule<"thickness">(({thickness}) => expr`min(3 * ${thickness}, 18)`);

/** 4.2.2(k): between parallel bars in a layer, and between a lap and its neighbours. */
export const leastClearDistance = rule<"diameter" | "aggregate">(
  ({diameter, aggregate}) => expr`max(${diameter}, 4/3 * ${aggregate}, 1)`,
);

/** 4.2.2(s), kip/in, for a `stress` in ksi. `cover` is to the bar's centre, and `area` is the concrete round one bar. */
export const crackFactor = rule<"stress" | "cover" | "area">(
  ({stress, cover, area}) => expr`${stress} * cbrt(${cover} * ${area})`,
);

/** The spacing of one layer of bars at which Z reaches its limit. */
export const maxCrackSpacing = rule<"stress" | "cover">(
  ({stress, cover}) => expr`(${CRACK_FACTOR_LIMIT} / ${stress})^3 / (2 * ${cover}^2)`,
);

/** 4.2.2(e), (f) and (k): the thinnest slab or wall that holds a grid of crossing bars in each face, or one for both. */
export function thicknessForGrids(grids: 1 | 2, diameter: number): number {
  const grid = curtainDepth({cover: LEAST_COVER.formed, main: diameter, cross: diameter});
  return grids === 1 ? grid + LEAST_COVER.formed : thicknessForCurtains({first: grid, second: grid});
}
