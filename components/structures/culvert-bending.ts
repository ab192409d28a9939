// How each load, alone, bends a closed box. Feet, from the middle of the box.
import {linspace, type Point} from "../../engine/core/numeric.js";
import type {boxCulvert} from "../../engine/structures/culvert/box-culvert.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";

export const bendingFigure: Figure<typeof boxCulvert> = {
  caption:
    "A single barrel under each load alone, with its bending exaggerated. The corners stay square, so whichever members bow in, their neighbours bow out.",
  draw(canvas, {detail: {loads}}) {
    const [x, y] = [loads.span.value / 2, loads.rise.value / 2];
    const frame = {x: [-x, x], y: [-y, y], height: 220, margin: [50, 32, 28, 32]} as const;
    const pens = canvas.row([
      {...frame, title: "Earth above"},
      {...frame, title: "Earth beside"},
    ]);
    pens.forEach((pen, index) => {
      // Every member turns through the same angle at a corner.
      const turn = (index ? 0.2 : -0.2) * Math.min(1, 1.5 * Math.min(x / y, y / x));
      const bowed = (point: (along: number, bow: number) => Point): Point[] =>
        linspace(-1, 1, 12).map((along) => point(along, turn * (1 - along ** 2)));
      pen.area(rectangle([-x, -y], [x, y]), {tone: "muted", opacity: 0, width: 1, dash: "dashed"});
      pen.lines(
        [-1, 1].flatMap((side) => [
          bowed((along, bow) => [along * x, side * (y + bow * x)]),
          bowed((along, bow) => [side * (x - bow * y), along * y]),
        ]),
        {tone: "deflection", width: 2.4},
      );
      for (const side of [-1, 1])
        pen.pressure(
          [-1, 1].map((end) => {
            const face: Point = index ? [side * x, end * y] : [end * x, side * y];
            return [face, pen.shift(face, index ? 18 * side : 0, index ? 0 : 18 * side)];
          }),
          index || side > 0 ? "load" : "reaction",
        );
      pen.label(pen.shift([x, y], index ? 9 : 0, index ? 0 : 9), index ? "$q$" : "$p$", {
        side: index ? "above" : "right",
        tone: "load",
      });
      pen.label([0, 0], index ? "lifts the roof" : "sags the roof", {small: true});
    });
  },
};
