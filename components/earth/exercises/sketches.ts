// What this chapter's exercises are sketched with.
import type {Term} from "../../../engine/core/expression.js";
import {at, type Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import type {Canvas} from "../../drawing/canvas.js";
import type {Pen} from "../../drawing/pen.js";
import type {Tone} from "../../drawing/tones.js";
import type {Sketch} from "../../tools/practice/part.js";
import {drawFill, drawWall, toeOf} from "../wall.js";

/** A wall and its fill, from an origin at the top of the back face. `headroom` is in pixels. */
export function sketchWall(canvas: Canvas, H: Term, {reach = 1.5 * H.value, rise = 0, headroom = 14} = {}): Pen {
  const face = {height: H.value, wallAngle: 90};
  const pen = canvas.frame({
    x: [toeOf(face), reach],
    y: [-H.value, 0, rise],
    height: 176 + headroom,
    margin: [headroom, 8, 8, 36],
  });
  drawFill(pen, face, [
    [0, 0],
    [reach, rise],
  ]);
  drawWall(pen, face);
  pen.dimension([toeOf(face), -H.value], [toeOf(face), 0], words`${H}`, 14);
  return pen;
}

/** A diagram of pressure to pick from: [size, depth] down the face of a wall, each from 0 to 1. */
export function pressureSketch(corners: readonly Point[], tone: Tone = "load"): Sketch {
  return (canvas) => {
    const pen = canvas.frame({x: [-0.1, 1], y: [-1, 0], height: 120, margin: 8, stretch: true});
    pen.material("concrete", [
      [-0.1, 0],
      [0, 0],
      [0, -1],
      [-0.1, -1],
    ]);
    const edge = corners.map(([size, depth]): Point => [size, -depth]);
    pen.area([[0, at(edge, 0)[1]], ...edge, [0, at(edge, -1)[1]]], {tone, width: 1.8});
  };
}
