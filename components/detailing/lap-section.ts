import {bars} from "../../data/concrete/bars.js";
import type {Point} from "../../engine/core/numeric.js";
import {words} from "../../engine/core/words.js";
import type {developmentAndLap} from "../../engine/detailing/development.js";
import {inches} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";

export const lapSectionFigure: Figure<typeof developmentAndLap> = {
  caption:
    "A section through three laps, to scale. The dashed ring is the largest stone, which must pass between them with a third to spare.",
  draw(canvas, {inputs: {bar, spacing, edgeCover, aggregate}, outputs: {clearDistance}, checks}) {
    const {diameter} = bars[bar];
    const first = edgeCover + diameter / 2;
    const [width, half] = [first + 2 * spacing + 2 * diameter + 1, Math.max(2.5, aggregate)];
    const pen = canvas.frame({
      x: [0, width],
      y: [-half, half],
      height: canvas.narrow ? 160 : 200,
      margin: [34, 10, 34, 20],
    });
    pen.material("concrete", rectangle([0, -half], [width, half]));
    const centres = [0, 1, 2].flatMap((lap) => [0, diameter].map((x): Point => [first + lap * spacing + x, 0]));
    pen.standsFor("$d_b$ $A_b$", () => pen.bars(centres, diameter));
    const gap = first + spacing + 1.5 * diameter;
    const tone = checks.some(({name, pass}) => name === "Room beside a lap" && !pass) ? "fail" : "soil";
    pen.standsFor("$a$", () =>
      pen.circle([gap + clearDistance / 2, 0], aggregate / 2, {tone, dash: "dashed", opacity: 0.2}),
    );
    pen.dimension([first, half], [first + spacing, half], words`$s$ = ${inches(spacing)}`, 10);
    pen.dimension([0, -half], [edgeCover, -half], "$c$", -10);
    if (clearDistance > 0)
      pen.dimension([gap, -half], [gap + clearDistance, -half], words`$s_c$ = ${inches(clearDistance, 3)}`, -10);
  },
};
