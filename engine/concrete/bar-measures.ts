// Bars in a foot of slab, in a row across a beam, and through a thickness. Inches.
import type {Bar} from "../../data/concrete/bars.js";
import {CLEAR_BETWEEN_LAYERS} from "../../data/concrete/placement.js";
import {expr, known, rule, type Term} from "../core/expression.js";

export const STRIP = known("Width of the strip", "b", "in", 12);

export const oneBarArea = (area: number): Term => known("Area of one bar", "A_b", "in²", area);

/** Tables per foot start from the unrounded area, so they can differ by 0.01 from the nominal one. */
export function exactArea({shape, diameter}: Bar): number {
  return shape === "square" ? diameter ** 2 : (Math.PI * diameter ** 2) / 4;
}

/** ES-46: a bar's area or perimeter, spread over a foot of slab. */
export const perFoot = rule<"each" | "spacing">(({each, spacing}) => expr`12 * ${each} / ${spacing}`);

/** The narrowest beam that holds a row of bars. */
export const rowWidth = rule<"cover" | "count" | "diameter" | "gap">(
  ({cover, count, diameter, gap}) => expr`2 * ${cover} + ${count} * ${diameter} + (${count} - 1) * ${gap}`,
);

/** From a face to the back of its bars: the clear cover, and the diameters of the main bars and of any that cross them. */
export function curtainDepth({cover, main, cross = 0}: {cover: number; main: number; cross?: number}): number {
  return cover + main + cross;
}

/** The thinnest member that leaves a gap between the bars of its two faces. Each is given by its depth. */
export const thicknessForCurtains = rule<"first" | "second">(
  ({first, second}) => expr`${first} + ${CLEAR_BETWEEN_LAYERS} + ${second}`,
);
