import {roundSize, type WithSeries} from "../../engine/concrete/bar-series.js";
import {at, type Point} from "../../engine/core/numeric.js";
import {amount, type Words} from "../../engine/core/words.js";
import type {boxCulvert} from "../../engine/structures/culvert/box-culvert.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {barrelsOf} from "./culvert-figure.js";
import {callOut, chainText, dotNear, drawMarks, lengthText, markOf, thicknessRoom} from "./schedule.js";

/** For a sentence: a size that the case's bar series makes round in inches or in millimetres. */
export const inBarSeries =
  (inches: number, millimetres: number) =>
  ({inputs}: {inputs: WithSeries}): Words =>
    amount(roundSize(inputs.barSeries, inches, millimetres), "in");

export const culvertSection: Figure<typeof boxCulvert> = {
  onSheet: true,
  caption:
    "The reinforced section, to scale. Lines are bars in the plane of the drawing, and dots are bars along the barrel. Bars that share a plane are drawn a little apart.",
  draw(canvas, {inputs, system, detail: {schedule, loads}}) {
    const [width, height] = [12 * loads.width.value, 12 * loads.height.value];
    const openings = barrelsOf(inputs).map(
      (corners) => corners.map(([x, y]): Point => [12 * x + width / 2, 12 * y]) as [Point, Point],
    );
    const pen = canvas.frame({
      x: [0, width],
      y: [0, height],
      height: canvas.narrow ? 320 : 480,
      margin: [34, thicknessRoom(system), 86, 34],
    });
    pen.material("concrete", rectangle([0, 0], [width, height]), ...openings.map((corners) => rectangle(...corners)));
    drawMarks(
      pen,
      schedule.filter(({lines}) => lines.length === 0),
    );
    pen.standsFor("$A_s$ $A_s,req$", () =>
      drawMarks(
        pen,
        schedule.filter(({lines}) => lines.length > 0),
      ),
    );

    const [[left, floor], [right, roof]] = at(openings, 0);
    const scale = pen.mapping.scale[0];
    const brief = scale * (right - left) < 190;
    const along = (name: string, x: number, beyond: number, brief: boolean): void => {
      const mark = markOf(schedule, name);
      const point = dotNear(mark, [x, beyond]) ?? [x, at(mark?.lines[0] ?? [], 1)[1]];
      const up = beyond === height || beyond === floor ? 1 : -1;
      callOut(pen, mark, point, [0, scale * (beyond - point[1]) + 9 * up], brief);
    };
    const [near, far] =
      inputs.barrels === 2 ? [(left + right) / 2, width - (left + right) / 2] : [0.3 * width, 0.7 * width];
    for (const [main, cross, face] of [
      ["R1", "R3", roof],
      ["R2", "R4", height],
      ["F1", "F3", floor],
      ["F2", "F4", 0],
    ] as const) {
      along(main, near, face, brief);
      along(cross, far, face, brief);
    }
    const beside = (name: string, share: number, face: number, out: number, isBrief = brief): void => {
      const [mark, y] = [markOf(schedule, name), floor + share * (roof - floor)];
      if (!mark) return;
      const nearest = (xs: number[]): number =>
        at(
          xs.toSorted((a, b) => Math.abs(a - face) - Math.abs(b - face)),
          0,
        );
      const point = dotNear(mark, [face, y]) ?? [nearest(mark.lines.map((line) => at(line, 1)[0])), y];
      callOut(pen, mark, point, [scale * (face - point[0]) + 9 * out, 0], isBrief);
    };
    beside("W1", 0.62, left, 1);
    beside("W3", 0.38, left, 1);
    beside("W2", 0.7, 0, -1, true);
    beside("W4", 0.3, 0, -1, true);
    beside("C1", 0.62, width - right, 1);
    beside("C2", 0.38, width - right, 1);

    const chain = (stops: number[], point: (stop: number) => Point, offset: number, text = lengthText): void =>
      stops
        .slice(1)
        .forEach((stop, index) =>
          pen.dimension(point(at(stops, index)), point(stop), text(stop - at(stops, index), system), offset),
        );
    chain([0, ...openings.flatMap(([[from], [to]]) => [from, to]), width], (x) => [x, 0], -36, chainText);
    chain([0, width], (x) => [x, 0], -62);
    chain([0, floor, roof, height], (y) => [width, y], -10);
  },
};
