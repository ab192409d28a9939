// A beam's chosen bars inside their stirrup, drawn where they lie.
import {standardBars, type RolledBar} from "../../data/concrete/bars.js";
import {barSpacing, describeBars} from "../../engine/concrete/bar-layouts.js";
import {heightOf} from "../../engine/concrete/section.js";
import {amount, joined, words} from "../../engine/core/words.js";
import {crossTiedBars} from "../../engine/strength/beam-detailing.js";
import type {BeamDetail} from "../../engine/strength/beam-steps.js";
import {drawStirrup} from "../concrete/stirrup.js";
import type {Pen} from "../drawing/pen.js";
import {drawRows} from "./bar-rows.js";
import {levelOf} from "./failure-view.js";

export function drawCage(pen: Pen, {beam, outline, built}: BeamDetail, stirrup: RolledBar, hogs = false): void {
  if (!built) return;
  const {bars, topBars} = built.cage;
  const [height, level] = [heightOf(beam.bands), levelOf({bands: beam.bands, hogs})];
  const cover = beam.cover - standardBars[stirrup].diameter;
  const half = beam.width / 2 - cover;
  pen.standsFor("$d_s$ $s_t$ $V_{s,max}$", () =>
    drawStirrup(pen, [-half, cover - height], [half, -cover], {
      edition: beam.edition,
      bar: stirrup,
      closed: hogs || !!topBars,
    }),
  );
  const side = beam.width / 2;
  pen.reveals("$c_o$", () => pen.dimension([half, -height / 2], [side, -height / 2], "$c_o$", 6));
  pen.reveals("$d$ $d_{req}$ $d_1$", () =>
    pen.dimension([side, hogs ? level(outline.depth) : 0], [side, hogs ? -height : -outline.depth], "$d$", 14),
  );
  const inside = beam.width - 2 * beam.cover;
  const [corner, row] = [(bars.bar.diameter - inside) / 2, level(height - bars.offset)];
  pen.reveals("$s_{max}$", () => pen.dimension([corner, row], [corner + barSpacing(beam, bars), row], "$s$", 14));
  if (topBars) {
    const {diameter} = topBars.bar;
    for (const index of crossTiedBars(beam, topBars)) {
      const x = diameter - inside / 2 + index * barSpacing(beam, topBars) + standardBars[stirrup].diameter / 2;
      const ends = [cover, height - cover].map((depth) => [x, level(depth)] as const);
      pen.line(ends, {tone: "muted", width: Math.max(1.5, standardBars[stirrup].diameter / pen.pixels(1))});
    }
  }
  pen.standsFor("$A_s$ $A_{s,req}$ $A_{s,min}$ $A_{s1}$ $A_{s2}$ $A_{sρ}$ $A_b$ $d_b$ $n$ $f_y$ $b_{min}$", () =>
    drawRows(pen, bars, inside, (offset) => level(height - offset)),
  );
  if (topBars) pen.standsFor("$A'_s$ $A'_{s,req}$ $f'_s$", () => drawRows(pen, topBars, inside, level));
  const named = joined(
    [describeBars(bars), topBars && words`${describeBars(topBars)} ${hogs ? "below" : "on top"}`],
    "; ",
  );
  pen.label(pen.shift([0, -height], 0, -6), named, {side: "below", bold: true});
  const placing = words`${amount(barSpacing(beam, bars), "in", 3)} centres, ${amount(cover, "in", 3)} cover`;
  pen.label(pen.shift([0, -height], 0, -23), placing, {side: "below", small: true});
}
