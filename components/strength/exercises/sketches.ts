// What this chapter's exercises are sketched with.
import type {Band} from "../../../engine/concrete/section.js";
import type {Point} from "../../../engine/core/numeric.js";
import {words, type Words} from "../../../engine/core/words.js";
import {sketchSpan} from "../../concrete/exercise-kit.js";
import {drawSection} from "../../concrete/section.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import type {Sketch} from "../../tools/practice/part.js";
import type {Terms} from "./givens.js";

/** A simple span over its section. Where the depth is to be found, `h` is only drawn, and `depth` labels it. */
export function sketchBeam(
  canvas: Canvas,
  {span, b, h}: Terms<"span" | "b" | "h">,
  {load, steel, depth = words`${h}`}: {load: Words; steel: Words; depth?: Words},
): void {
  sketchSpan(canvas, span, load, {height: 116});
  const [half, low] = [b.value / 2, -h.value];
  const pen = canvas.frame({x: [-half, half], y: [low, 0], height: 140, margin: [8, 60, 32, 60]});
  drawSection(pen, [{width: b.value, height: h.value}]);
  pen.dimension([-half, low], [half, low], words`${b}`, -10);
  pen.dimension([-half, low], [-half, 0], depth, 12);
  pen.dots(
    [-0.6, 0, 0.6].map((share) => [share * half, 0.88 * low]),
    "steel",
    3,
  );
  pen.label([half, 0.88 * low], steel, {side: "right", tone: "steel"});
}

export const loadsOn = ({deadLoad, liveLoad}: Terms<"deadLoad" | "liveLoad">): Words =>
  words`dead ${deadLoad}, live ${liveLoad}`;

/** A section to pick from, in a view 24 wide and 20 deep. */
export function sectionOption(bands: readonly Band[], bars: readonly Point[], more?: (pen: Pen) => void): Sketch {
  return (canvas) => {
    const pen = canvas.frame({x: [-12, 12], y: [-20, 0], height: 130, margin: 6});
    drawSection(pen, bands);
    more?.(pen);
    pen.bars(bars, 1.3);
  };
}

export const rowAt = (y: number, places: readonly number[] = [-3, 0, 3]): Point[] => places.map((x) => [x, y]);

/** Strains to pick from, as shares of the crushing strain, over the dashed line of the beam as it was. */
export function strainOption(top: number, steel: number): Sketch {
  return (canvas) => {
    const pen = canvas.frame({x: [-3.6, 1.6], y: [-1, 0], height: 120, margin: 8, stretch: true});
    const axis: Point = [0, -top / (top + steel)];
    pen.area([[0, 0], [top, 0], axis], {tone: "compression"});
    pen.area([[0, -1], [-steel, -1], axis], {tone: "tension"});
    pen.line(
      [
        [1, 0],
        [-2.2, -1],
      ],
      {dash: "dashed"},
    );
  };
}

/** A slab seen from the side, along y = 0 from x = 0 to `length`. It is not to scale in depth. */
export function sketchSlab(canvas: Canvas, length: number, supports: readonly number[], height = 140): Pen {
  const isSmall = height < 100;
  const margin = isSmall ? ([14, 14, 28, 14] as const) : ([50, 24, 64, 24] as const);
  const pen = canvas.frame({x: [0, length], y: [-1, 0], height, margin, stretch: true});
  pen.material("concrete", rectangle([0, -1], [length, 0]));
  for (const x of supports) pen.support([x, -1], "pin", -90, 9);
  return pen;
}

/** The load over a slab's sketch, and the span under it. */
export function markSpan(pen: Pen, [from, to]: Point, load: Words, span: Words, loaded: Point = [from, to]): void {
  pen.pressure(loaded.map((x) => [[x, 0], pen.shift([x, 0], 0, 20)]));
  pen.label(pen.shift([(loaded[0] + loaded[1]) / 2, 0], 0, 20), load, {side: "above", tone: "load"});
  pen.dimension(pen.shift([from, -1], 0, -26), pen.shift([to, -1], 0, -26), span, -8);
}

/** Bars along a slab's sketch, each from one place to another. */
export function drawRuns(pen: Pen, face: "top" | "bottom", runs: readonly Point[]): void {
  const y = face === "top" ? -0.22 : -0.78;
  pen.lines(
    runs.map((ends) => ends.map((x): Point => [x, y])),
    {tone: "steel", width: 2.5},
  );
}
