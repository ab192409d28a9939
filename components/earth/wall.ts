// The retaining wall and its soil, as this chapter's drawings show them. The origin is the top of the back face.
import {at, between, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {heelOf} from "../../engine/earth/back-face.js";
import type {Pen} from "../drawing/pen.js";

interface Face {
  readonly height: number;
  readonly wallAngle: number;
}

/** The front of the wall is only for show. */
export function toeOf(face: Face): number {
  return Math.min(0, heelOf(face)[0]) - 0.2 * face.height;
}

export function drawWall(pen: Pen, face: Face): void {
  pen.material("concrete", [[0, 0], heelOf(face), [toeOf(face), -face.height], [-0.1 * face.height, 0]]);
}

/** Soil under a ground line, down to the level of the heel or a little under the lowest ground. */
export function drawFill(pen: Pen, face: Face, ground: readonly Point[]): void {
  const heel = heelOf(face);
  const bottom = Math.min(heel[1], ...ground.map(([, y]) => y - 0.08 * face.height));
  pen.standsFor("$w$", () => pen.material("soil", [...ground, [at(ground, -1)[0], bottom], [heel[0], bottom], heel]));
  pen.ground(ground);
}

export function drawHeight(pen: Pen, face: Face): void {
  pen.dimension([toeOf(face), -face.height], [toeOf(face), 0], words`$H$ = ${amount(face.height, "ft")}`, 14);
}

export function drawSurcharge(pen: Pen, ground: readonly Point[], surcharge: number): void {
  if (surcharge === 0) return;
  pen.standsFor("$h_s$", () =>
    pen.pressure(
      ground.map(([x, y]) => [
        [x, y],
        [x, y + surcharge],
      ]),
    ),
  );
  pen.label([at(ground, -1)[0], at(ground, -1)[1] + surcharge], words`$h_s$ = ${amount(surcharge, "ft")}`, {
    side: "above-left",
    tone: "load",
  });
}

/** The point of the back face at a height above the heel. */
export function onFace(face: Face, height: number): Point {
  return between(heelOf(face), [0, 0], height / face.height);
}
