// The wall and the soil that it carries, cut free. Feet, from the bottom of the toe.
import {atan2, tan, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {cantileverWall} from "../../engine/structures/wall/cantilever-wall.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {drawPlane, wallOutline, type WallScene} from "./wall-figure.js";

/** Pixels between two arms, so that their labels do not touch. */
const APART = 14;

function drawWeights(pen: Pen, {detail: {stability}}: WallScene): void {
  let level = -Infinity;
  for (const {force, arm, height} of stability.weights.toSorted((a, b) => a.height - b.height)) {
    level = Math.max(height, level + pen.pixels(APART));
    const symbol = `$${force.symbol}$`;
    pen.standsFor(`${symbol} $M_r$`, () => {
      pen.line(
        [
          [0, level],
          [arm, level],
          [arm, height],
        ],
        {tone: "weight", width: 0.8, dash: "dotted"},
      );
      pen.dot([arm, height], "weight");
      pen.force([arm, height], -90, {tone: "weight", length: 24, width: 2});
    });
    pen.label([0, level], words`${symbol}, arm ${amount(arm, "ft", 3)}`, {side: "left", tone: "weight", small: true});
  }
}

function drawPushes(pen: Pen, {detail: {stability}}: WallScene): void {
  const {horizontal, vertical, uplift, moment, onKey} = stability.thrust;
  const [B, push] = [stability.width.value, horizontal.value - (onKey?.force.value ?? 0)];
  const y = (moment.value - (uplift.value * 2 * B) / 3) / push;
  const corner = pen.shift([B, y], 56, 0);
  const tail = pen.shift(corner, 0, (56 * vertical.value) / push);
  pen.standsFor("$P_h$ $P_v$ $M_o$", () => pen.arrow(tail, [B, y], {tone: "load", width: 2.6}));
  pen.line([tail, corner, [B, y]], {tone: "load", width: 0.8});
  pen.label(pen.shift(corner, -14, 0), "$P_h$", {side: "below", tone: "load", bold: true});
  if (vertical.value) pen.label(tail, "$P_v$", {side: "right", tone: "load", bold: true});
  pen.standsFor("$M_o$", () => pen.dimension([B, 0], [B, y], amount(y, "ft", 3), -10));
  if (uplift.value) pen.force([(2 * B) / 3, 0], 90, {tone: "water", label: "$U$", length: 26, side: "right"});
}

function drawResultant(pen: Pen, {detail: {stability}}: WallScene): void {
  const {width, load, holding, tipping, thrust} = stability;
  const [B, x] = [width.value, (holding.value - tipping.value) / load.value];
  pen.area(rectangle([B / 3, 0], pen.shift([(2 * B) / 3, 0], 0, -6)), {tone: "pass", opacity: 0.4, width: 0});
  pen.leader(pen.shift([(2 * B) / 3, 0], -3, -4), "middle third", [26, -34], "pass");
  if (load.value <= 0 || x < -0.3 * B) return;
  pen.line([[B / 2, 0], pen.shift([B / 2, 0], 0, -34)], {width: 0.8, dash: "centre"});
  pen.standsFor("$W$", () =>
    pen.force([x, 0], atan2(load.value, thrust.horizontal.value), {tone: "reaction", label: "resultant", side: "left"}),
  );
  pen.standsFor("$e$", () => pen.dimension([x, 0], [B / 2, 0], "", x < B / 2 ? -24 : 24));
  pen.label(pen.shift([B / 2, 0], 0, -42), words`$e$ = ${amount(B / 2 - x, "ft", 2)}`, {side: "below"});
}

export const freeBodyFigure: Figure<typeof cantileverWall> = {
  caption:
    "The free body, with no surcharge over the heel. Each weight acts at its centroid, and its arm is measured from the toe. The ground pushes back in line with the resultant of the weights and the thrust.",
  draw(canvas, scene) {
    const {inputs: wall, outputs, detail} = scene;
    const [B, H, base] = [outputs.baseWidth, detail.stability.thrust.height.value, wall.baseThickness];
    const [back, top] = [B - wall.heel, base + wall.stemHeight];
    const pen = canvas.frame({
      x: [0, B],
      y: [-wall.keyDepth / 2, top, H],
      height: canvas.narrow ? 340 : 420,
      margin: [26, 82, 68, 102],
    });
    const fill: Point[] = [
      [back, base],
      [B, base],
      [B, top + wall.heel * tan(wall.slope)],
      [back, top],
    ];
    pen.material("soil", fill);
    if (wall.toeSoil === "counted" && wall.frontDepth > base)
      pen.material("soil", rectangle([0, base], [back, wall.frontDepth]));
    pen.material("concrete", wallOutline(wall));
    pen.line(
      [
        [0, 0],
        [0, Math.max(top, H)],
      ],
      {tone: "muted", width: 0.8},
    );
    drawPlane(pen, B, 0, H);
    drawWeights(pen, scene);
    drawPushes(pen, scene);
    drawResultant(pen, scene);
    pen.dot([0, 0]);
    pen.label([0, 0], "toe", {side: "below-left", bold: true});
  },
};
