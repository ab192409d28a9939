// Bars in a strip of slab, in a row across a beam, and through a thickness. Inches.
import type {Bar, SeriesName} from "../../data/concrete/bars.js";
import {CLEAR_BETWEEN_LAYERS} from "../../data/concrete/placement.js";
import {known, ruleIn, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {roundSize} from "./bar-series.js";

/** A foot or a metre, as the reader works. Whatever acts on it is for each unit of width: in²/ft, kip·ft/ft. */
export const STRIP = known("Width of the strip", "b", "in/ft", 12);

export const oneBarArea = (area: number): Term => known("Area of one bar", "A_b", "in²", area);

/** Tables per foot start from the unrounded area, so they can differ by 0.01 from the nominal one. */
export function exactArea({series, shape, diameter, area}: Bar): number {
  if (series !== "us") return area;
  return shape === "square" ? diameter ** 2 : (Math.PI * diameter ** 2) / 4;
}

/** ES-46: a bar's area, spread over the strip. */
export const perFoot = ruleIn(
  "in²/ft",
  {each: "in²", spacing: "in"},
  ({each, spacing}) => formula`${STRIP} * ${each} / ${spacing}`,
);

/** The same for its perimeter. */
export const perimeterPerFoot = ruleIn(
  "in/ft",
  {each: "in", spacing: "in"},
  ({each, spacing}) => formula`${STRIP} * ${each} / ${spacing}`,
);

/** The narrowest beam that holds a row of bars. */
export const rowWidth = ruleIn(
  "in",
  {cover: "in", count: "", diameter: "in", gap: "in"},
  ({cover, count, diameter, gap}) => formula`2 * ${cover} + ${count} * ${diameter} + (${count} - 1) * ${gap}`,
);

/** From a face to the back of its bars: the clear cover, and the diameters of the main bars and of any that cross them. */
export function curtainDepth({cover, main, cross = 0}: {cover: number; main: number; cross?: number}): number {
  return cover + main + cross;
}

/** Clear, between two rows or curtains of bars. */
export const layerGap = (series: SeriesName | undefined): number => roundSize(series, CLEAR_BETWEEN_LAYERS, 25);

/** The thinnest member that leaves a gap between the bars of its two faces. Each is given by its depth. */
export const thicknessForCurtains = ruleIn(
  "in",
  {first: "in", gap: "in", second: "in"},
  ({first, gap, second}) => formula`${first} + ${gap} + ${second}`,
);
