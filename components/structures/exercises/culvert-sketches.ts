// The sketches of the culvert's exercises.
import type {Term} from "../../../engine/core/expression.js";
import {linspace, type Point} from "../../../engine/core/numeric.js";
import type {Words} from "../../../engine/core/words.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import type {Sketch} from "../../tools/practice/part.js";

/** Feet, from the middle of the opening. */
export function drawBarrel(pen: Pen, span: Term, rise: Term, thickness: number): void {
  const [x, y] = [span.value / 2, rise.value / 2];
  pen.material(
    "concrete",
    rectangle([-x - thickness, -y - thickness], [x + thickness, y + thickness]),
    rectangle([-x, -y], [x, y]),
  );
}

/** A box under even pressures. With no thickness it is drawn by its centre lines. */
export function sketchPressedBox(canvas: Canvas, span: Term, rise: Term, thickness = 0): Pen {
  const [x, y] = [span.value / 2, rise.value / 2];
  const [across, up] = [x + thickness, y + thickness];
  const pen = canvas.frame({x: [-across, across], y: [-up, up], height: 230, margin: [40, 44, 24, 44]});
  if (thickness) drawBarrel(pen, span, rise, thickness);
  else pen.area(rectangle([-x, -y], [x, y]), {opacity: 0, width: 2.4});
  for (const side of [-1, 1]) {
    pen.pressure(
      [-across, across].map((end) => [[end, side * up], pen.shift([end, side * up], 0, 20 * side)]),
      side > 0 ? "load" : "reaction",
    );
    pen.pressure([-up, up].map((end) => [[side * across, end], pen.shift([side * across, end], 14 * side, 0)]));
  }
  pen.label(pen.shift([0, up], 0, 20), "$p$", {side: "above", tone: "load"});
  pen.label(pen.shift([across, 0], 14, 0), "$q$", {side: "right", tone: "load"});
  pen.dimension([-x, -y], [x, -y], span, 14);
  pen.dimension([-x, -y], [-x, y], rise, -14);
  return pen;
}

/** A short length of slab, with the forces on a cut through it. */
export function sketchCut(canvas: Canvas, h: Term, d: Words): void {
  const pen = canvas.frame({x: [0, 2.4], y: [0, 1], height: 130, margin: [22, 90, 22, 60]});
  pen.material("concrete", rectangle([0, 0], [2.4, 1]));
  pen.line(
    [
      [0, 0.18],
      [2.4, 0.18],
    ],
    {tone: "steel", width: 2.6},
  );
  pen.dimension([0, 0], [0, 1], h, 12);
  pen.dimension([1, 0.18], [1, 1], d, 4);
  pen.force([2.4, 0.5], 180, {label: "$N$", length: 60});
  pen.moment([2.4, 0.5], {label: "$M$", facing: 0, radius: 30, side: "above-right"});
  pen.label([1.2, 0], "inside", {side: "below", tone: "muted"});
}

/** Moments round a square box, drawn on the face that they stretch. Outside is positive. */
export function momentSketch(corner: number, middle: number): Sketch {
  return (canvas) => {
    const pen = canvas.frame({x: [-1.4, 1.4], y: [-1.4, 1.4], height: 130, margin: 4});
    const edge = linspace(-1, 1, 12).map((along): Point => [along, 1 + middle + (corner - middle) * along ** 2]);
    const diagram: Point[] = [[-1, 1], ...edge, [1, 1]];
    for (const side of [-1, 1]) {
      pen.area(
        diagram.map(([x, y]) => [x, side * y]),
        {tone: "moment"},
      );
      pen.area(
        diagram.map(([x, y]) => [side * y, x]),
        {tone: "moment"},
      );
    }
    pen.area(rectangle([-1, -1], [1, 1]), {opacity: 0, width: 2});
  };
}

/** Bars at the top left corner, whose members are 1 thick. x runs along the roof, and y down the wall. */
export function cornerSketch(...lines: readonly (readonly Point[])[]): Sketch {
  return (canvas) => {
    const pen = canvas.frame({x: [0, 3], y: [-3, 0], height: 130, margin: 6});
    pen.material("concrete", [
      [0, 0],
      [3, 0],
      [3, -1],
      [1, -1],
      [1, -3],
      [0, -3],
    ]);
    pen.lines(
      lines.map((line) => line.map(([x, y]): Point => [x, -y])),
      {tone: "steel", width: 2.2},
    );
  };
}
