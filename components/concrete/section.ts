// A reinforced section to scale. The origin is the middle of the top face, so a depth d is at y = −d.
import type {Bar} from "../../data/concrete/bars.js";
import {bandsAbove, type Band} from "../../engine/concrete/section.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import type {Pen} from "../drawing/pen.js";

export function sectionOutline(bands: readonly Band[]): Point[] {
  let top = 0;
  const right = bands.flatMap(({width, height}): Point[] => [
    [width / 2, -top],
    [width / 2, -(top += height)],
  ]);
  return [...right, ...right.map(([x, y]): Point => [-x, y]).reverse()];
}

/** The concrete, tinted down to the depth that is in compression. */
export function drawSection(pen: Pen, bands: readonly Band[], compressedDepth = 0): void {
  pen.material("concrete", sectionOutline(bands));
  pen.area(sectionOutline(bandsAbove(bands, compressedDepth)), {tone: "compression", width: 0, opacity: 0.25});
}

/** A row of bars whose outer centres are `spread` apart. */
export function drawBarRow(
  pen: Pen,
  {diameter, shape}: Pick<Bar, "diameter" | "shape">,
  count: number,
  depth: number,
  spread: number,
): void {
  const places = count > 1 ? linspace(-spread / 2, spread / 2, count - 1) : count === 1 ? [0] : [];
  pen.bars(
    places.map((x) => [x, -depth]),
    diameter,
    shape,
  );
}

/** Steel known only by its area: equal round bars that add up to it. */
export function drawSteelArea(pen: Pen, area: number, depth: number, width: number, count = 3): void {
  if (area > 0)
    drawBarRow(pen, {diameter: Math.sqrt((4 * area) / (Math.PI * count)), shape: "round"}, count, depth, 0.62 * width);
}
