// Small helpers that the chapter's drawings share.
import type {Point} from "../../engine/core/numeric.js";
import {amount, type Words} from "../../engine/core/words.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Pen, Stroke} from "../drawing/pen.js";

export const inches = (value: number, figures = 4): Words => amount(value, "in", figures);
export const feet = (value: number, figures = 3): Words => amount(value, "ft", figures);
export const psi = (value: number, figures = 3): Words => amount(value, "psi", figures);

export function segment(pen: Pen, from: Point, to: Point, stroke: Stroke = {}): void {
  pen.line([from, to], stroke);
}

/** A bar along its length, to scale while it stays visible. */
export function barLine(pen: Pen, points: readonly Point[], diameter: number, stroke: Stroke = {}): void {
  pen.line(points, {tone: "steel", width: Math.max(2, diameter / pen.pixels(1)), ...stroke});
}

/** A diagram under a drawing, on the same horizontal scale. */
export function diagramBelow(canvas: Canvas, {bounds}: Pen, y: readonly number[], height: number): Pen {
  return canvas.frame({x: [bounds.left, bounds.right], y, height, stretch: true, margin: [24, 0, 30, 0]});
}
