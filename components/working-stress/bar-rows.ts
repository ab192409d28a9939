// Chosen bars, drawn where they lie.
import {coverOf, type SlabBars} from "../../engine/concrete/bar-layouts.js";
import {linspace} from "../../engine/core/numeric.js";
import type {ReinforcedBeam} from "../../engine/working-stress/beam-design.js";
import {drawBarRow} from "../concrete/section.js";
import type {Pen} from "../drawing/pen.js";

/** As many as a length of slab holds, about its centre line. */
export function drawSlabBars(
  pen: Pen,
  {bar, spacing}: Pick<SlabBars, "bar" | "spacing">,
  depth: number,
  length: number,
): number {
  const count = Math.max(1, Math.floor((length - 2 * bar.diameter) / spacing) + 1);
  drawBarRow(pen, bar, count, depth, (count - 1) * spacing);
  return count;
}

export function drawBeamBars(pen: Pen, width: number, {bars, compressionBars, thickness}: ReinforcedBeam): void {
  for (const [face, group] of Object.entries({bottom: bars, top: compressionBars})) {
    if (!group) continue;
    const {bar, rows} = group;
    const half = (Math.max(width, group.width) - 2 * coverOf(group) - bar.diameter) / 2;
    const outer = rows[0]?.count ?? 1;
    const places = outer > 1 ? linspace(-half, half, outer - 1) : [0];
    for (const {count, offset} of rows) {
      const depth = face === "bottom" ? thickness - offset : offset;
      // A second row stands directly above the first, working in from its ends.
      const used = places.filter((_, index) => index < Math.ceil(count / 2) || index >= outer - Math.floor(count / 2));
      pen.standsFor(face === "bottom" ? "$A_s$ $A_p$ $A_{st}$ $A_b$" : "$A′_s$ $A′_p$", () =>
        pen.bars(
          used.map((x) => [x, -depth]),
          bar.diameter,
          bar.shape,
        ),
      );
    }
  }
}
