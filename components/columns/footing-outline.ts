// The section that column and wall footings share.
import type {Point} from "../../engine/core/numeric.js";

/** A footing with a stub of its column or wall, from the middle of its top. `a` and `b` are half-widths. */
export const footingOutline = (a: number, b: number, t: number, stub: number): Point[] => [
  [-b, -t],
  [b, -t],
  [b, 0],
  [a, 0],
  [a, stub],
  [-a, stub],
  [-a, 0],
  [-b, 0],
];
