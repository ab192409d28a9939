// What this chapter's exercises are sketched with.
import type {Term} from "../../../engine/core/expression.js";
import {linspace, type Point} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";

export const STEEL = {tone: "steel", width: 2.4} as const;

/** The lower part of a beam's section, from the middle of its soffit, with a stirrup and any bars. Inches. */
export function sketchSoffit(canvas: Canvas, width: number, bars: readonly Point[], radius = 4, height = 110): Pen {
  const half = width / 2;
  const pen = canvas.frame({x: [-half, half], y: [0, 8], height, margin: height > 110 ? [8, 30, 36, 30] : 8});
  pen.material("concrete", rectangle([-half, 0], [half, 8]));
  pen.line(
    [
      [1.6 - half, 8],
      [1.6 - half, 1.6],
      [half - 1.6, 1.6],
      [half - 1.6, 8],
    ],
    {tone: "muted", width: 2},
  );
  pen.dots(bars, "steel", radius);
  return pen;
}

export const rowAcross = (width: number, count: number, level = 2.4): Point[] =>
  linspace(2.4 - width / 2, width / 2 - 2.4, count - 1).map((x) => [x, level]);

/** The same with its width, and its bars unless they are still to be chosen. */
export function sketchRow(canvas: Canvas, b: Term, steel: Words, count?: number): void {
  const pen = sketchSoffit(canvas, b.value, count ? rowAcross(b.value, count) : [], 6, 170);
  pen.dimension([-b.value / 2, 0], [b.value / 2, 0], words`${b}`, -12);
  pen.label([0, count ? 4.6 : 3.2], steel, {tone: "steel"});
}

/** A bar that runs from a member on the left into a support, whose face is at x = 0. It is not to scale. */
export function sketchSupport(
  canvas: Canvas,
  bar: Words,
  length: Words,
  kind: "straight" | "hooked" | "continuous" = "straight",
): void {
  const pen = canvas.frame({x: [-10, 8], y: [-6.5, 2], height: 180, margin: [34, 12, 8, 12]});
  const back: Point[] =
    kind === "continuous"
      ? [
          [3, 2],
          [3, 0],
          [8, 0],
          [8, -4.5],
          [3, -4.5],
          [3, -6.5],
        ]
      : [
          [8, 2],
          [8, -6.5],
        ];
  pen.material("concrete", [[-10, 0], [0, 0], [0, 2], ...back, [0, -6.5], [0, -4.5], [-10, -4.5]]);
  pen.line(
    kind === "hooked"
      ? [
          [-10, -0.8],
          [6.4, -0.8],
          [6.8, -1],
          [7, -1.4],
          [7, -4.6],
        ]
      : [
          [-10, -0.8],
          [7, -0.8],
        ],
    STEEL,
  );
  pen.label([-5, -0.8], bar, {side: "below", tone: "steel"});
  pen.dimension([0, 2], [7, 2], length, 10);
}

/** A footing and its column in section, from the middle of its base. Inches. */
export function drawPad(pen: Pen, half: number, h: number, column: number, top: number): void {
  const c = column / 2;
  pen.material("concrete", [
    [-half, 0],
    [half, 0],
    [half, h],
    [c, h],
    [c, top],
    [-c, top],
    [-c, h],
    [-half, h],
  ]);
}

export function sketchFooting(canvas: Canvas, {B, h, c}: {B?: Term; h: Term; c: Term}, load: Words): Pen {
  const [half, top] = [6 * (B?.value ?? 9), h.value + 20];
  const pen = canvas.frame({x: [-half, half], y: [0, top], height: 200, margin: [50, 16, 36, 66]});
  drawPad(pen, half, h.value, c.value, top);
  pen.force([0, top], -90, {length: 28, label: load});
  pen.label([c.value / 2, top - 8], words`${c} square`, {side: "right"});
  pen.dimension([-half, 0], [-half, h.value], words`${h}`, 10);
  pen.dimension([-half, 0], [half, 0], B ? words`${B} square` : "square, side to be found", -12);
  return pen;
}
