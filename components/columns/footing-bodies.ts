// The free bodies that a footing's formulas come from.
import {FOOTING_COVER} from "../../data/columns/practice.js";
import type {columnFooting} from "../../engine/columns/column-footing.js";
import type {wallFooting} from "../../engine/columns/wall-footing.js";
import {amount, words} from "../../engine/core/words.js";
import {segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {footingOutline} from "./footing-outline.js";

export const trapezoidFigure: Figure<typeof columnFooting> = {
  caption:
    "One of the four trapezoids, from above. The soil's push on each piece acts at its dot, and bends the footing about the heavy line.",
  draw(canvas, {inputs: {side, column}}) {
    const [a, b] = [column / 2, 6 * side];
    const e = b - a;
    const pen = canvas.frame({x: [0, e], y: [-b, b], height: 270, margin: [10, 110, 34, 60]});
    pen.standsFor("$C$ $M$ $V$", () => {
      pen.area(rectangle([0, -a], [e, a]), {tone: "moment", opacity: 0.3, width: 1});
      for (const sign of [-1, 1])
        pen.area(
          [
            [0, sign * a],
            [e, sign * a],
            [e, sign * b],
          ],
          {tone: "moment", opacity: 0.12, width: 1},
        );
      segment(pen, [0, -a], [0, a], {tone: "moment", width: 4});
    });
    const corner = a + e / 3;
    pen.dots(
      [
        [e / 2, 0],
        [(2 * e) / 3, corner],
        [(2 * e) / 3, -corner],
      ],
      "reaction",
      4,
    );
    pen.leader([e / 2, 0], "$ae$, at $e$/2", [e / 2 / pen.pixels(1) + 10, 0], "reaction");
    for (const y of [corner, -corner])
      pen.leader([(2 * e) / 3, y], "$e$²/2, at 2$e$/3", [e / 3 / pen.pixels(1) + 10, 0], "reaction");
    pen.dimension([0, -a], [0, a], "$a$", 14);
    pen.dimension([0, -b], [e, -b], "$e$", -10);
  },
};

export const breaksFigure: Figure<typeof columnFooting> = {
  caption:
    "Two ways for the column to push through. Only the soil that is drawn, outside the tinted plug, shears the break.",
  draw(canvas, {inputs: {side, column, thickness: t}, outputs: {depth: d}}) {
    const [a, b] = [column / 2, 6 * side];
    const frame = {x: [-b, b], y: [-t, 0.2 * b], height: canvas.narrow ? 180 : 220, margin: [26, 34, 50, 14]} as const;
    const [punched, broken] = canvas.row(
      [
        {...frame, title: "Punching"},
        {...frame, title: "Diagonal tension"},
      ],
      {stack: true},
    );
    for (const [pen, foot, width, force, stress] of [
      [punched, a, "$a$", "$V_p$", "$v_p$"],
      [broken, Math.min(b, a + d), "$c$ = $a$ + 2$d$", "$V_c$", "$v$"],
    ] as const) {
      const drop = pen === punched ? d : foot - a;
      pen.material("concrete", footingOutline(a, b, t, 0.2 * b));
      pen.standsFor(stress, () =>
        pen.area(
          [
            [-a, 0],
            [a, 0],
            [foot, -drop],
            [-foot, -drop],
          ],
          {tone: "shear", opacity: 0.3, width: 2},
        ),
      );
      segment(pen, [-b, -d], [b, -d], {tone: "steel"});
      pen.standsFor(force, () => {
        for (const sign of [-1, 1])
          pen.pressure(
            [foot, b].map((x) => [[sign * x, -t], pen.shift([sign * x, -t], 0, -22)]),
            "reaction",
          );
      });
      pen.label(pen.shift([(foot + b) / 2, -t], 0, -22), force, {side: "below", tone: "reaction"});
      pen.dimension([-foot, -t], [foot, -t], width, -10);
      pen.dimension([b, -d], [b, 0], "$d$", -10);
    }
  },
};

export const projectionFigure: Figure<typeof wallFooting> = {
  caption:
    "One projection, cut free at the wall's face. The cut must supply a shear $V$, and a couple: compression at the top, and tension below.",
  draw(canvas, {inputs: {projection: E, thickness: t}, outputs: {shear, moment}}) {
    const pen = canvas.frame({x: [0, E], y: [-t, 0], height: 260, margin: [56, 30, 84, 130]});
    pen.material("concrete", rectangle([0, -t], [E, 0]));
    pen.standsFor("$q$", () =>
      pen.pressure(
        [0, E].map((x) => [[x, -t], pen.shift([x, -t], 0, -20)]),
        "reaction",
      ),
    );
    pen.force([E / 2, -t], 90, {tone: "reaction", length: 58, label: "$q$ $E$"});
    pen.dimension(pen.shift([0, -t], 0, -24), pen.shift([E / 2, -t], 0, -24), "$E$/2", -12);
    pen.force([0, 0], -90, {tone: "shear", length: 32, label: words`$V$ = ${amount(shear, "lb/ft")}`});
    pen.standsFor("$M$", () => pen.force([0, -0.12 * t], 0, {tone: "compression", label: "push"}));
    pen.standsFor("$M$ $f_t$ $A_s$", () =>
      pen.force([0, FOOTING_COVER - t], 180, {tone: "tension", pulls: true, label: "pull"}),
    );
    pen.label([0, (FOOTING_COVER - 1.12 * t) / 2], words`$M$ = ${amount(moment, "lb·in/ft", 3)}`, {
      side: "left",
      tone: "moment",
      small: true,
    });
  },
};
