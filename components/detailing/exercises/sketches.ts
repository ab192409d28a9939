// What this chapter's exercises are sketched with.
import type {Term} from "../../../engine/core/expression.js";
import {linspace, type Point} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import {segment} from "../../concrete/strokes.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import type {Tone} from "../../drawing/tones.js";
import type {Sketch} from "../../tools/practice/part.js";

export const STEEL = {tone: "steel", width: 2.2} as const;

export interface SpanSketch {
  readonly span?: Term;
  readonly load?: Words;
  /** Stands beside the right-hand end. */
  readonly thickness?: Words;
  /** Built into a wall at each end. */
  readonly fixed?: boolean;
  readonly height?: number;
}

/** A member between two walls. The faces are at x = 0 and 10, and it runs from y = 0 up to 1. Not to scale in depth. */
export function sketchMember(canvas: Canvas, {span, load, thickness, fixed, height = 140}: SpanSketch = {}): Pen {
  const pen = canvas.frame({
    x: [-0.8, 10.8],
    y: [-0.6, fixed ? 1.4 : 1],
    height,
    margin: [load === undefined ? 8 : 42, thickness ? 74 : 6, span ? 26 : 8, 6],
    stretch: true,
  });
  for (const x of [-0.8, 10]) pen.material("concrete", rectangle([x, -0.6], [x + 0.8, fixed ? 1.4 : 0]));
  pen.material("concrete", rectangle([-0.8, 0], [10.8, 1]));
  if (fixed) pen.lines(mirrored([upright(0, 0, 1)]), {tone: "muted", dash: "dashed", width: 0.8});
  if (load !== undefined) {
    pen.pressure([0, 10].map((x) => [[x, 1], pen.shift([x, 1], 0, 18)]));
    pen.label(pen.shift([5, 1], 0, 18), load, {side: "above", tone: "load"});
  }
  if (span) pen.dimension([0, -0.4], [10, -0.4], words`${span} clear`, -6);
  if (thickness) {
    pen.dimension([10.8, 0], [10.8, 1], "", -8);
    pen.label(pen.shift([10.8, 0.5], 10, 0), thickness, {side: "right"});
  }
  return pen;
}

/** That member, small, with lines on it: an option to pick. */
export const memberWith =
  (lines: readonly (readonly Point[])[], tone: Tone, fixed = false): Sketch =>
  (canvas) =>
    sketchMember(canvas, {fixed, height: fixed ? 84 : 70}).lines(lines, {tone, width: 1.8});

/** Lines in the left half of that member, and their reflections. */
export const mirrored = (lines: readonly (readonly Point[])[]): Point[][] =>
  lines.flatMap((line) => [[...line], line.map(([x, y]): Point => [10 - x, y])]);

export const level = (from: number, to: number, y: number): Point[] => [
  [from, y],
  [to, y],
];

export const upright = (x: number, from: number, to: number): Point[] => [
  [x, from],
  [x, to],
];

/** A diagram to pick, along a bar: x and y each run from 0 to 1. */
export const diagramAlongBar =
  (edge: readonly Point[], tone: Tone, more?: (pen: Pen) => void): Sketch =>
  (canvas) => {
    const pen = canvas.frame({
      x: [0, 1],
      y: [0, 1],
      height: more ? 104 : 84,
      margin: [8, 8, more ? 32 : 8, 8],
      stretch: true,
    });
    pen.area([[0, 0], ...edge, [1, 0]], {tone, width: 1.6});
    segment(pen, [0, 0], [1, 0], {tone: "steel", width: 3});
    more?.(pen);
  };

export interface SlabSketch {
  readonly thickness?: Term;
  readonly depth?: Term;
  readonly spacing?: Term;
  readonly bars: Words;
  readonly top?: boolean;
  readonly earth?: boolean;
}

/** A slab cut across its bars. Not to scale. */
export function sketchSlab(canvas: Canvas, {thickness, depth, spacing, bars, top, earth}: SlabSketch): Pen {
  const pen = canvas.frame({x: [0, 30], y: [0, 10], height: 150, margin: [30, 14, 34, 44]});
  const [y, near, far] = top ? [7.8, 10, 0] : [2.2, 0, 10];
  if (earth) pen.material("soil", rectangle([0, -1.2], [30, 0]));
  pen.material("concrete", rectangle([0, 0], [30, 10]));
  pen.dots(
    linspace(3, 27, 3).map((x) => [x, y]),
    "steel",
    4,
  );
  pen.leader([19, y], bars, [0, top ? -22 : 22], "steel");
  if (thickness) pen.dimension([0, 0], [0, 10], words`${thickness}`, 14);
  if (depth) pen.dimension([0, Math.min(y, far)], [0, Math.max(y, far)], words`$d$ = ${depth}`, 14);
  if (spacing) pen.dimension([3, near], [11, near], words`${spacing}`, top ? 10 : earth ? -16 : -10);
  return pen;
}
