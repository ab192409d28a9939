// The sketches of the floor's exercises.
import type {Term} from "../../../engine/core/expression.js";
import type {Point} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import type {Sketch} from "../../tools/practice/part.js";

/** Nine columns and three beams, in feet from the middle column. */
function drawPlan(pen: Pen, L: number, S: number): void {
  const web = pen.pixels(2.5);
  for (const y of [-S, 0, S]) {
    pen.material("concrete", rectangle([-1.1 * L, y - web], [1.1 * L, y + web]));
    for (const x of [-L, 0, L])
      pen.area(rectangle([x - 2 * web, y - 2 * web], [x + 2 * web, y + 2 * web]), {opacity: 0.85, width: 0});
  }
}

export function sketchPlan(canvas: Canvas, span: Term, spacing: Term): void {
  const [L, S] = [span.value, spacing.value];
  const pen = canvas.frame({x: [-1.1 * L, 1.1 * L], y: [-S, S], height: 210, margin: [12, 8, 38, 36]});
  drawPlan(pen, L, S);
  pen.dimension([-L, -S], [0, -S], span, -16);
  pen.dimension([-1.1 * L, -S], [-1.1 * L, 0], spacing, 10);
  pen.leader([0, 0], "column", [16, 16]);
  pen.leader([L / 2, 0], "beam", [10, -16]);
}

/** An area of floor to pick from, in spans and spacings from the middle column. */
export function areaSketch([x0, y0]: Point, [x1, y1]: Point): Sketch {
  return (canvas) => {
    const pen = canvas.frame({x: [-1.65, 1.65], y: [-1, 1], height: 110, margin: 8});
    pen.area(rectangle([1.5 * x0, y0], [1.5 * x1, y1]), {tone: "load", opacity: 0.25});
    drawPlan(pen, 1.5, 1);
  };
}

/** The slab across two beams. Not to scale in depth. */
export function sketchSlab(canvas: Canvas, S: Term, t: Term, bw: Term, load: Words): void {
  const pen = canvas.frame({x: [-0.2, 1.2], y: [-1, 0], height: 160, margin: [42, 60, 58, 8], stretch: true});
  const stem = (x: number): Point[] => [
    [x - 0.06, -0.3],
    [x - 0.06, -1],
    [x + 0.06, -1],
    [x + 0.06, -0.3],
  ];
  pen.material("concrete", [[-0.2, 0], [-0.2, -0.3], ...stem(0), ...stem(1), [1.2, -0.3], [1.2, 0]]);
  pen.pressure([-0.2, 1.2].map((x) => [[x, 0], pen.shift([x, 0], 0, 16)]));
  pen.label(pen.shift([0.5, 0], 0, 16), load, {side: "above", tone: "load"});
  pen.dimension([0, -1], [1, -1], S, -34);
  pen.leader([0.06, -0.8], words`${bw} wide`, [10, 0]);
  pen.dimension([1.2, -0.3], [1.2, 0], t, -8);
}

export function sketchFooting(canvas: Canvas, B: Term, hf: Term, load: Words): void {
  const [x, h] = [B.value / 2, hf.value / 12];
  const pen = canvas.frame({x: [-x, x], y: [0, h + 2], height: 190, margin: [52, 76, 36, 20]});
  pen.material("concrete", [
    [-x, 0],
    [x, 0],
    [x, h],
    [0.7, h],
    [0.7, h + 2],
    [-0.7, h + 2],
    [-0.7, h],
    [-x, h],
  ]);
  pen.force([0, h + 2], -90, {length: 30, label: load});
  pen.dimension([-x, 0], [x, 0], words`${B} square`, -12);
  pen.dimension([x, 0], [x, h], hf, -10);
}
