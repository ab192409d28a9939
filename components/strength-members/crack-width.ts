// Why the spacing of bars governs the width of a crack.
import {standardBars} from "../../data/concrete/bars.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {aciBarPlacement} from "../../engine/strength-members/bar-placement.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";

export const crackWidthFigure: Figure<typeof aciBarPlacement> = {
  caption:
    "The lowest bars, and one crack as you would see it from below, much widened. It opens in proportion to the distance from the nearest bar.",
  draw(canvas, {inputs: {width, count, bar}, outputs: {clearCover, spacing, crackSpacing}}) {
    const {diameter} = standardBars[bar];
    const [half, level] = [width / 2, clearCover + diameter / 2];
    const [left, top] = [level - half, level + diameter];
    const pen = canvas.frame({
      x: [-half, half],
      y: [0, top],
      height: canvas.narrow ? 200 : 250,
      margin: [34, 16, 86, 40],
    });
    pen.material("concrete", rectangle([-half, 0], [half, top]));
    const places = linspace(left, -left, count - 1);
    pen.standsFor("$f_s$ $f_y$", () =>
      pen.bars(
        places.map((x) => [x, level]),
        diameter,
      ),
    );
    pen.line(
      [
        [left, level],
        [left + spacing / 2, 0],
        [left + spacing, level],
      ],
      {tone: "tension", dash: "dashed"},
    );
    pen.dimension([left, top], [left + spacing, top], words`$s$ = ${amount(spacing, "in", 3)}`, 10);
    pen.dimension([-half, 0], [-half, clearCover], "$c_c$", 10);
    if (crackSpacing)
      pen.reveals("$s_{max}$", () => pen.dimension([left, 0], [left + crackSpacing, 0], "$s_{max}$", -8));
    const edge = (side: number): Point[] =>
      linspace(left, -left, 8 * Math.min(count - 1, 12)).map((x) => {
        const aside = Math.abs(x - left - spacing * Math.round((x - left) / spacing));
        return pen.shift([x, 0], 0, -36 + side * Math.min(26, 3 * Math.hypot(level, aside)));
      });
    pen.area([...edge(1), ...edge(-1).reverse()], {tone: "tension", opacity: 0.35, width: 1});
    pen.label(pen.shift([0, 0], 0, -62), "the crack is widest midway between bars", {side: "below", tone: "tension"});
  },
};
