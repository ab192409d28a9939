// Bars in a foot of slab, and in a row across a beam. Inches.
import type {Bar} from "../../data/concrete/bars.js";
import {expr, known, rule} from "../core/expression.js";

export const STRIP = known("Width of the strip", "b", "in", 12);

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
