// NEH-6 4.2.2: where bars may lie. Inches.
import type {Bar, SeriesName} from "../../../data/concrete/bars.js";
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {known, measured, ruleIn, type Expression, type Operand} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {amount} from "../../core/words.js";
import {curtainDepth, layerGap, thicknessForCurtains} from "../bar-measures.js";
import {coverIn, roundSize} from "../bar-series.js";

const {beamCover, slabSpacing} = workingStressCodes["neh-6"];

/** 4.2.2(e): clear cover, to a formed or finished face and to one cast against earth. `coverIn` gives the metric ones. */
export const LEAST_COVER = {formed: beamCover, earth: 3} as const;

/** Of a footing, above its bars: ACI 318-77 15.7, by 4.2.1. Later editions keep it. */
export const LEAST_FOOTING_DEPTH = 6;

/** 4.2.2(s), kip/in. */
export const CRACK_FACTOR_LIMIT = 130;

/** 4.2.2(i). */
export const maxMainSpacing = ruleIn(
  "in",
  {thickness: "in"},
  ({thickness}) => formula`min(${slabSpacing.thicknesses} * ${thickness}, ${amount(slabSpacing.greatest, "in")})`,
);

/** 4.2.2(i). */
export const maxTemperatureSpacing = ruleIn(
  "in",
  {thickness: "in"},
  ({thickness}) => formula`min(3 * ${thickness}, 18 in)`,
);

/** 4.2.2(k): between parallel bars in a layer, and between a lap and its neighbours. */
export function leastClearDistance({diameter, series}: Bar, aggregate: Operand = 0): Expression {
  const [db, least] = [known("Diameter of the bar", "d_b", "in", diameter), amount(roundSize(series, 1, 25), "in")];
  return formula`max(${db}, 4/3 * ${measured(aggregate, "in")}, ${least})`.in("in");
}

/** 4.2.2(s). `cover` is to the bar's centre, and `area` is the concrete round one bar. */
export const crackFactor = ruleIn(
  "kip/in",
  {stress: "ksi", cover: "in", area: "in²"},
  ({stress, cover, area}) => formula`${stress} * cbrt(${cover} * ${area})`,
);

/** The spacing of one layer of bars at which Z reaches its limit. */
export const maxCrackSpacing = ruleIn(
  "in",
  {stress: "ksi", cover: "in"},
  ({stress, cover}) => formula`(${amount(CRACK_FACTOR_LIMIT, "kip/in")} / ${stress})^3 / (2 * ${cover}^2)`,
);

/** 4.2.2(e), (f) and (k): the thinnest slab or wall that holds a grid of crossing bars in each face, or one for both. */
export function thicknessForGrids(grids: 1 | 2, diameter: number, series?: SeriesName): number {
  const cover = coverIn(series, LEAST_COVER.formed);
  const grid = curtainDepth({cover, main: diameter, cross: diameter});
  return grids === 1 ? grid + cover : thicknessForCurtains({first: grid, gap: layerGap(series), second: grid});
}
