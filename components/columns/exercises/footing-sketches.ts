// The bars, stresses and sketch that the exercises on footings share.
import {bars, type BarName} from "../../../data/concrete/bars.js";
import {barWords} from "../../../engine/concrete/bar-options.js";
import {known} from "../../../engine/core/expression.js";
import {amount, words, type Words} from "../../../engine/core/words.js";
import type {Canvas} from "../../drawing/canvas.js";
import type {Pen} from "../../drawing/pen.js";
import {among} from "../../tools/practice/exercise.js";
import {footingOutline} from "../footing-outline.js";

const footingBars: readonly BarName[] = [
  "3/8-round",
  "1/2-round",
  "1/2-square",
  "5/8-round",
  "3/4-round",
  "7/8-round",
  "1-round",
];

/** Each bar is offered with its area and its perimeter, so that the reader needs no table. */
export const footingBarField = among(
  "Bar",
  footingBars,
  (name) =>
    words`${barWords(bars[name])} (${amount(bars[name].area, "in²", 3)}, perimeter ${amount(bars[name].perimeter, "in", 3)})`,
);

export const barStress = known("Allowable steel stress", "f_s", "psi", 18_000);
/** At the balanced stresses of Paulsen's usual concrete. */
export const leverArm = known("Lever arm ratio", "j", "", 0.867);

type Labels = Partial<Record<"load" | "stem" | "width" | "thickness" | "projection" | "soil", Words>>;

/** Not to scale: the stem is 2 wide, and the footing 10 wide and 2 thick. With no labels it is one of several to pick from. */
export function sketchFooting(canvas: Canvas, labels?: Labels): Pen {
  const pen = canvas.frame({
    x: [-5, 5],
    y: [-2, 1.6],
    height: labels ? 200 : 76,
    margin: labels ? [50, 48, 56, 30] : 8,
  });
  pen.material("concrete", footingOutline(1, 5, 2, 1.6));
  if (!labels) return pen;
  const {load, stem, width, thickness, projection, soil} = labels;
  pen.force([0, 1.6], -90, {label: load, length: 26});
  if (stem) pen.label([-1, 0.9], stem, {side: "left"});
  if (width) pen.dimension([-5, -2], [5, -2], width, -14);
  if (thickness) pen.dimension([5, -2], [5, 0], thickness, -12);
  if (projection) pen.dimension([1, 0], [5, 0], projection, 12);
  if (soil) {
    pen.pressure(
      [-5, 5].map((x) => [[x, -2], pen.shift([x, -2], 0, -22)]),
      "reaction",
    );
    pen.label(pen.shift([0, -2], 0, -22), soil, {side: "below", tone: "reaction"});
  }
  return pen;
}
