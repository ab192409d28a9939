// What this chapter's exercises are sketched with.
import type {Term} from "../../../engine/core/expression.js";
import {linspace, type Point} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import {sketchSection, sketchSpan} from "../../concrete/exercise-kit.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import type {Sketch} from "../../tools/practice/part.js";

export const level = (from: number, to: number, y: number): Point[] => [
  [from, y],
  [to, y],
];

/** A length of slab, cut across its bars. */
export function sketchSlab(canvas: Canvas, thickness: Words, steel: Words): Pen {
  const pen = canvas.frame({x: [0, 5], y: [-1, 0], height: 96, margin: [8, 30, 34, 80]});
  pen.material("concrete", rectangle([0, 0], [5, -1]));
  pen.dots(
    linspace(0.5, 4.5, 4).map((x) => [x, -0.76]),
    "steel",
    3.5,
  );
  pen.label([0, -0.5], thickness, {side: "left"});
  pen.label([2.5, -1], steel, {side: "below", tone: "steel"});
  return pen;
}

export const floorSketch =
  (span: Term, load: Words, thickness: Words, steel: Words): Sketch =>
  (canvas) => {
    sketchSpan(canvas, span, load);
    sketchSlab(canvas, thickness, steel);
  };

export const bothLayers =
  (b: Term, d: Term, steel: Words, top: Words): Sketch =>
  (canvas) => {
    const pen = sketchSection(canvas, {b, d, steel});
    pen.dots(level(-0.3 * b.value, 0.3 * b.value, -2), "steel", 3.5);
    pen.label([b.value / 2, -2], top, {side: "right", tone: "steel"});
  };

/** The cut end of a wall or slab, with a moment and a direct force at mid-thickness. A thrust has `sign` 1. */
export function sketchCut(canvas: Canvas, h: Term, moment: Words, force: Words, sign: number): void {
  const pen = canvas.frame({x: [-1.3, 0], y: [-1, 0], height: 150, margin: [30, 170, 26, 40]});
  pen.material("concrete", rectangle([-1.3, 0], [0, -1]));
  pen.line(level(-1.3, 0, -0.8), {tone: "steel", width: 3});
  pen.dimension([-1.3, -1], [-1.3, 0], words`${h}`, 12);
  pen.moment([0, -0.5], {facing: 0, radius: 24});
  pen.label([0, 0], moment, {side: "above-right", tone: "moment"});
  pen.force([0, -0.5], sign > 0 ? 180 : 0, {pulls: sign < 0, length: 56, label: force});
}

/** Two ribs of a joist floor. It is not to scale. */
export function sketchRibs(canvas: Canvas, spacing: Words, rib: Words, depth: Words): void {
  const pen = canvas.frame({x: [-8, 33], y: [-11, 0], height: 124, margin: [30, 90, 30, 20]});
  const outline = (x: number): Point[] => [[x - 3, -2], ...level(x - 2.5, x + 2.5, -11), [x + 3, -2]];
  pen.material("concrete", [[-8, 0], [-8, -2], ...outline(0), ...outline(25), [33, -2], [33, 0]]);
  pen.dots([...level(-1, 1, -9.5), ...level(24, 26, -9.5)], "steel", 2.5);
  pen.dimension([0, 0], [25, 0], spacing, 10);
  pen.dimension([-2.5, -11], [2.5, -11], rib, -10);
  pen.dimension([33, -9.5], [33, 0], depth, -10);
}
