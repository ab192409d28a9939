// The sketches of the retaining wall's exercises. Feet, from the bottom of the toe.
import type {Term} from "../../../engine/core/expression.js";
import type {Point} from "../../../engine/core/numeric.js";
import type {Words} from "../../../engine/core/words.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import type {Sketch} from "../../tools/practice/part.js";
import {wallOutline} from "../wall-figure.js";

/** Its stem and its base have one thickness. */
export interface PlainWall {
  readonly height: number;
  readonly thickness: number;
  readonly toe: number;
  readonly heel: number;
}

export const shapeOf = ({height, thickness, toe, heel}: PlainWall): Parameters<typeof wallOutline>[0] => ({
  stemHeight: height,
  stemTop: thickness,
  stemBottom: thickness,
  baseThickness: thickness,
  keyDepth: 0,
  toe,
  heel,
});

export const TYPICAL: PlainWall = {height: 10, thickness: 1.8, toe: 4, heel: 6};

export function drawPlainWall(canvas: Canvas, wall: PlainWall, isOption = false): Pen {
  const {height, thickness: t, toe, heel} = wall;
  const right = toe + t + heel + 0.55 * height;
  const frame = isOption
    ? {height: 130, margin: [18, 4, 6, 4] as const}
    : {height: 250, margin: [40, 8, 36, 56] as const};
  const pen = canvas.frame({x: [0, right], y: [0, t + height], ...frame});
  pen.material("soil", rectangle([toe + t, 0], [right, t + height]));
  pen.ground([
    [toe + t, t + height],
    [right, t + height],
  ]);
  pen.material("concrete", wallOutline(shapeOf(wall)));
  return pen;
}

/** A surcharge between two shares of the heel's length, from the back of the stem. It stops at the edge of the fill. */
export function drawSurcharge(pen: Pen, wall: PlainWall, from = 0, to = Infinity, label?: Words): void {
  const {height, thickness: t, toe, heel} = wall;
  const ends = [from, to].map((share): Point => [toe + t + Math.min(share * heel, heel + 0.55 * height), t + height]);
  pen.pressure(ends.map((end) => [end, pen.shift(end, 0, 14)]));
  if (label) pen.label(pen.shift([toe + t + heel, t + height], 0, 14), label, {side: "above", tone: "load"});
}

export interface WallLabels {
  readonly height: Term;
  readonly thickness: Term;
  readonly toe?: Words;
  readonly heel?: Words;
}

export function sketchPlainWall(canvas: Canvas, wall: PlainWall, labels: WallLabels): Pen {
  const {height, thickness: t, toe, heel} = wall;
  const pen = drawPlainWall(canvas, wall);
  pen.dimension([0, t], [0, t + height], labels.height, 12);
  pen.leader([toe + t / 2, t + height], labels.thickness, [-12, 14]);
  if (labels.toe) {
    pen.dimension([0, 0], [0, t], labels.thickness, 12);
    pen.dimension([0, 0], [toe, 0], labels.toe, -12);
  }
  if (labels.heel) pen.dimension([toe + t, 0], [toe + t + heel, 0], labels.heel, -12);
  return pen;
}

/** Each face is a share of the way through its member: from the stem's front, and from the underside of the base. */
export function barsSketch(stem: number, heelFace: number, toeFace: number): Sketch {
  return (canvas) => {
    const {height, thickness: t, toe, heel} = TYPICAL;
    drawPlainWall(canvas, TYPICAL, true).lines(
      [
        [
          [toe + stem * t, 0.22 * t],
          [toe + stem * t, t + height - 0.4],
        ],
        [
          [toe - 1, heelFace * t],
          [toe + t + heel - 0.4, heelFace * t],
        ],
        [
          [0.4, toeFace * t],
          [toe + t + 1, toeFace * t],
        ],
      ],
      {tone: "steel", width: 2.6},
    );
  };
}

/** A pressure to pick from: [place, size] under a base that runs from 0 at the toe to 1. */
export function bearingSketch(corners: readonly Point[]): Sketch {
  return (canvas) => {
    const pen = canvas.frame({x: [0, 1], y: [-1, 0.55], height: 100, margin: 8, stretch: true});
    pen.material(
      "concrete",
      wallOutline({...shapeOf({height: 0.35, thickness: 0.12, toe: 0.25, heel: 0.63}), baseThickness: 0.2}),
    );
    pen.pressure(
      corners.map(([x, size]) => [
        [x, 0],
        [x, -size],
      ]),
      "reaction",
    );
  };
}
