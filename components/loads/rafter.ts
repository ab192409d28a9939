// The pictures behind the wind and snow formulas.
import {between, cos, linspace, polar, sin, tan, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {snowOnRoof} from "../../engine/loads/snow-on-roof.js";
import type {windOnRoof} from "../../engine/loads/wind-on-roof.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";

export const parcelsFigure: Figure<typeof windOnRoof> = {
  caption:
    "The air that will reach a wall in the next moment, in equal parcels. Each arrow is a parcel's momentum, which the wall must take from it.",
  draw(canvas, {inputs: {speed}, outputs: {pressure}}) {
    for (const times of [1, 2]) {
      const pen = canvas.frame({x: [-6, 0.2], y: [0, 1], height: 100, margin: [26, 104, 22, 6]});
      const parcels = linspace(-3 * times, -1, 3 * times - 1);
      for (const x of parcels) pen.area(rectangle([x, 0], [x + 1, 1]), {tone: "water", width: 0.8, opacity: 0.1});
      pen.standsFor("$V$", () => {
        for (const x of parcels)
          pen.arrow([x + 0.5 - 0.2 * times, 0.5], [x + 0.5 + 0.2 * times, 0.5], {tone: "load", width: 1.6});
      });
      pen.material("concrete", rectangle([0, -0.1], [0.2, 1.1]));
      pen.label(
        [0, 1.1],
        times === 1 ? words`$V$ = ${amount(speed, "mph")}` : "twice the parcels, each twice as fast",
        {side: "above-left"},
      );
      pen.label([0.2, 0.5], words`${times === 1 ? "$p$" : "4$p$"} = ${amount(times ** 2 * pressure, "psf", 3)}`, {
        side: "right",
        tone: "load",
        bold: true,
      });
    }
  },
};

export const shadowsFigure: Figure<typeof windOnRoof> = {
  caption:
    "The pressure on the windward slope has the same effect as that pressure on its two shadows: the rise, and half the span.",
  draw(canvas, {inputs: {span, rise}, outputs}) {
    const half = span / 2;
    const frame = {x: [0, half], y: [0, rise], height: canvas.narrow ? 170 : 240, margin: [52, 14, 26, 30]} as const;
    const [real, shadows] = canvas.row([frame, frame]);
    const slope: Point[] = [
      [0, 0],
      [half, rise],
    ];
    const DEPTH = 22;
    for (const pen of [real, shadows]) pen.line(slope, {width: 3});
    real.pressure(slope.map((point) => [point, polar(point, real.pixels(DEPTH), outputs.angle + 90)]));
    real.label(polar([half / 2, rise / 2], real.pixels(DEPTH), outputs.angle + 90), "$p_n$", {
      side: "above-left",
      tone: "load",
      bold: true,
    });
    real.dimension([0, 0], [half, 0], "$L$/2", -6);
    real.dimension([half, 0], [half, rise], "$f$", 2);
    shadows.standsFor("$P_h$", () =>
      shadows.pressure([0, rise].map((y) => [[0, y], shadows.shift([0, y], -DEPTH, 0)])),
    );
    shadows.standsFor("$P_v$", () =>
      shadows.pressure([0, half].map((x) => [[x, rise], shadows.shift([x, rise], 0, DEPTH)])),
    );
    shadows.label(shadows.shift([half / 2, rise], 0, DEPTH), words`$P_v$ = ${amount(outputs.vertical, "lb/ft", 3)}`, {
      side: "above",
      tone: "load",
      bold: true,
    });
    shadows.label(shadows.shift([0, 0], -DEPTH, 0), words`$P_h$ = ${amount(outputs.horizontal, "lb/ft", 3)}`, {
      side: "below-right",
      tone: "load",
      bold: true,
    });
  },
};

function drawStrip(pen: Pen, top: Point): void {
  pen.line([between([0, 0], top, -0.15), between([0, 0], top, 1.15)], {tone: "muted", width: 1.2});
  pen.line([[0, 0], top], {width: 3.5});
}

export const stripFigure: Figure<typeof snowOnRoof> = {
  caption:
    "The load over one unit of plan. It lies on a greater length of rafter, and only part of it presses square to that rafter.",
  draw(canvas, {outputs: {angle}}) {
    const top: Point = [1, tan(angle)];
    const middle = between([0, 0], top, 0.5);
    const frame = {
      x: [-0.15, 1.15],
      y: [-0.15 * top[1], 1.15 * top[1], middle[1] + 0.85],
      height: canvas.narrow ? 220 : 270,
      margin: [48, 14, 40, 14],
    } as const;
    const [spread, resolved] = canvas.row([
      {...frame, title: "A longer surface"},
      {...frame, title: "Part of the force"},
    ]);

    const sky = top[1] + 0.1;
    drawStrip(spread, top);
    spread.pressure([0, 1].map((x) => [[x, sky], spread.shift([x, sky], 0, 22)]));
    spread.lines(
      [
        [
          [0, 0],
          [0, sky],
        ],
        [top, [1, sky]],
      ],
      {tone: "muted", dash: "dotted"},
    );
    spread.dimension(spread.shift([0, sky], 0, 22), spread.shift([1, sky], 0, 22), "$w$ on a width of 1", 8);
    spread.dimension([0, 0], top, "1/cos $θ$", -14);

    const LENGTH = 0.85;
    const tail = polar(middle, LENGTH, 90);
    const corner = polar(middle, LENGTH * cos(angle), 90 + angle);
    drawStrip(resolved, top);
    resolved.arrow(tail, middle, {tone: "weight", label: "$w$", side: "right"});
    resolved.standsFor("$p_n$", () =>
      resolved.arrow(corner, middle, {tone: "load", label: "$w$ cos $θ$", side: "left"}),
    );
    if (sin(angle) > 0.05) resolved.arrow(tail, corner, {tone: "muted", width: 1.2});
    resolved.angle(middle, 90, 90 + angle, "$θ$", {radius: 36});
  },
};
