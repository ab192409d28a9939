// A beam's chosen bars inside their stirrup, drawn where they lie.
import {standardBars, type RolledBar} from "../../data/concrete/bars.js";
import {barSpacing, describeBars, type BeamBars} from "../../engine/concrete/bar-layouts.js";
import {heightOf} from "../../engine/concrete/section.js";
import {at, linspace} from "../../engine/core/numeric.js";
import {amount, joined, words} from "../../engine/core/words.js";
import {crossTiedBars} from "../../engine/strength/beam-detailing.js";
import type {BeamDetail} from "../../engine/strength/beam-steps.js";
import {drawStirrup} from "../concrete/stirrup.js";
import type {Pen} from "../drawing/pen.js";
import {levelOf} from "./failure-view.js";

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

export function drawCage(pen: Pen, {beam, built}: BeamDetail, stirrup: RolledBar, hogs = false): void {
  if (!built) return;
  const {bars, topBars} = built.cage;
  const [height, level] = [heightOf(beam.bands), levelOf({bands: beam.bands, hogs})];
  const cover = beam.cover - standardBars[stirrup].diameter;
  const half = beam.width / 2 - cover;
  drawStirrup(pen, [-half, cover - height], [half, -cover], {
    edition: beam.edition,
    bar: stirrup,
    closed: hogs || !!topBars,
  });
  const inside = beam.width - 2 * beam.cover;
  if (topBars) {
    const {diameter} = topBars.bar;
    for (const index of crossTiedBars(beam, topBars)) {
      const x = diameter - inside / 2 + index * barSpacing(beam, topBars) + standardBars[stirrup].diameter / 2;
      const ends = [cover, height - cover].map((depth) => [x, level(depth)] as const);
      pen.line(ends, {tone: "muted", width: Math.max(1.5, standardBars[stirrup].diameter / pen.pixels(1))});
    }
  }
  drawRows(pen, bars, inside, (offset) => level(height - offset));
  if (topBars) drawRows(pen, topBars, inside, level);
  const named = joined(
    [describeBars(bars), topBars && words`${describeBars(topBars)} ${hogs ? "below" : "on top"}`],
    "; ",
  );
  pen.label(pen.shift([0, -height], 0, -6), named, {side: "below", bold: true});
  const placing = words`${amount(barSpacing(beam, bars), "in", 3)} centres, ${amount(cover, "in", 3)} cover`;
  pen.label(pen.shift([0, -height], 0, -23), placing, {side: "below", small: true});
}
