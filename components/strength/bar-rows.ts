import type {BeamBars} from "../../engine/concrete/bar-layouts.js";
import {at, linspace} from "../../engine/core/numeric.js";
import type {Pen} from "../drawing/pen.js";

/** `inside` is the width between the outer faces of the corner bars. A second row stands over the ends of the first. */
export function drawRows(
  pen: Pen,
  {bar, rows}: BeamBars,
  inside: number,
  level: (offset: number) => number,
  centre = 0,
): void {
  const outer = at(rows, 0).count;
  const places = linspace(-0.5, 0.5, outer - 1).map((share) => centre + share * (inside - bar.diameter));
  for (const {count, offset} of rows)
    for (const [index, x] of places.entries())
      if (index < Math.ceil(count / 2) || index >= outer - Math.floor(count / 2))
        pen.bar([x, level(offset)], bar.diameter, bar.shape);
}
