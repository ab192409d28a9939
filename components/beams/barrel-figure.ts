// The barrel to scale, under its loads.
import type {boxFrame} from "../../engine/beams/box-frame.js";
import {at, type Point} from "../../engine/core/numeric.js";
import {amount, joined, words} from "../../engine/core/words.js";
import type {Scene} from "../core/store.js";
import type {Canvas, Frame} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {Pen, rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import {boxViewFrame, drawBoxSection, drawBoxView, openings, outerFaces} from "./box-drawing.js";

type Barrel = Scene<typeof boxFrame>;

/** psf: the top of the sliders. */
const FULL_SCALE = 3000;

/** Feet on the drawing for each psf. It holds still through the sliders' range, so that a pressure can be dragged. */
function pressureScale({inputs, detail: {solved}}: Barrel): number {
  const largest = Math.max(
    ...[inputs.verticalLoad, inputs.sideLoadTop, inputs.sideLoadBottom, ...solved.bearing].map(Math.abs),
  );
  return (0.6 * inputs.height) / Math.max(FULL_SCALE, largest);
}

function drawPressures(canvas: Canvas, pen: Pen, scene: Barrel, scale: number): void {
  const {
    inputs,
    detail: {solved},
    set,
  } = scene;
  const {height, verticalLoad, sideLoadTop, sideLoadBottom} = inputs;
  const width = inputs.barrels * inputs.span;
  const {left, right, top, bottom} = outerFaces(solved.box);
  const [underLeft, underRight] = solved.bearing;
  const sides = [
    [height, sideLoadTop],
    [0, sideLoadBottom],
  ] as const;
  pen.standsFor("$w$ $W$", () =>
    pen.pressure(
      [0, width].map((x) => [
        [x, top],
        [x, top + scale * verticalLoad],
      ]),
    ),
  );
  pen.standsFor("$p_1$ $p_2$ $W_u$ $W_t$", () =>
    pen.pressure(
      sides.map(([y, p]) => [
        [left, y],
        [left - scale * p, y],
      ]),
    ),
  );
  pen.pressure(
    sides.map(([y, p]) => [
      [right, y],
      [right + scale * p, y],
    ]),
  );
  pen.pressure(
    [
      [
        [0, bottom],
        [0, bottom - scale * underLeft],
      ],
      [
        [width, bottom],
        [width, bottom - scale * underRight],
      ],
    ],
    "reaction",
  );

  const isEven = Math.abs(underLeft - underRight) < 0.01;
  const under = joined(
    [underLeft, ...(isEven ? [] : [underRight])].map((p) => amount(p, "psf")),
    " to ",
  );
  pen.label([width / 2, bottom - scale * Math.max(0, underLeft, underRight)], under, {side: "below", tone: "reaction"});

  // A handle moves in steps of its own unit, so these are given a pen whose unit across the face is the psf.
  const grip = (label: string, face: Point, axis: "x" | "y", value: number, change: (value: number) => void): void => {
    const [across, up] = pen.mapping.scale;
    const gauge = new Pen(canvas, {...pen.mapping, origin: pen.toPixel(face), scale: [-across * scale, up * scale]});
    gauge.handle({
      at: axis === "x" ? [value, 0] : [0, value],
      label,
      axis,
      step: 25,
      unit: "psf",
      move: ([x, y]) => change(Math.max(0, Math.min(Math.max(snap(FULL_SCALE, 25, "psf"), value), x + y))),
    });
  };
  grip("Pressure on the roof", [width, top], "y", verticalLoad, (verticalLoad) => set({verticalLoad}));
  grip("Pressure at the top of the walls", [left, height], "x", sideLoadTop, (sideLoadTop) => set({sideLoadTop}));
  grip("Pressure at the bottom of the walls", [left, 0], "x", sideLoadBottom, (sideLoadBottom) =>
    set({sideLoadBottom}),
  );
  pen.label([width, top + scale * Math.max(0, verticalLoad)], words`$w$ = ${amount(verticalLoad, "psf")}`, {
    side: "above-left",
    tone: "load",
  });
  pen.label(pen.shift([left, height], -3, 7), amount(sideLoadTop, "psf"), {side: "above-left", tone: "load"});
  pen.label(pen.shift([left, 0], -3, -7), amount(sideLoadBottom, "psf"), {side: "below-left", tone: "load"});
}

function drawFrame(
  pen: Pen,
  {
    inputs,
    detail: {
      solved: {box, members},
    },
    set,
  }: Barrel,
): void {
  const {barrels, span, height, waterDepth} = inputs;
  for (const [[x0, y0], [x1, y1]] of openings(box)) {
    if (waterDepth <= y0) continue;
    pen.material("water", rectangle([x0, y0], [x1, Math.min(y1, waterDepth)]));
    if (waterDepth < y1) pen.waterLevel([x0, waterDepth], [x1, waterDepth], 0.3);
  }
  drawBoxSection(pen, box);
  for (const {from, to} of members) pen.line([from, to], {tone: "muted", width: 0.8, dash: "centre"});
  const [[x0, y0], [x1, y1]] = at(openings(box), 0);
  const corners = [
    [[x0, y1], "below-right"],
    [[x1, y1], "below-left"],
    [[x1, y0], "above-left"],
    [[x0, y0], "above-right"],
  ] as const;
  corners.forEach(([point, side], index) =>
    pen.label(point, `$${(barrels === 1 ? "abcd" : "abef").charAt(index)}$`, {side, bold: true}),
  );
  const [across, up] = [y0 + 0.3 * (y1 - y0), x1 - 0.2 * (x1 - x0)];
  pen.standsFor("$L$", () => pen.dimension([0, across], [span, across], "", 1));
  pen.label([(x0 + up) / 2, across], amount(span, "ft"), {side: "above", small: true});
  pen.standsFor("$H$", () => pen.dimension([up, 0], [up, height], "", 1));
  pen.reveals("$t_s$", () => pen.dimension([span / 2, y1], [span / 2, 2 * height - y1], "$t_s$", 1));
  pen.reveals("$t_w$", () => pen.dimension([-x0, height / 2], [x0, height / 2], "$t_w$", 1));
  pen.label([up, (across + y1) / 2], amount(height, "ft"), {side: "left", small: true, upright: true});
  pen.handle({
    at: [barrels * span, height],
    label: "Top right corner",
    step: 0.25 * barrels,
    move([x, y]) {
      const least = snap(3, 0.25, "ft");
      set({span: Math.max(least, x / barrels), height: Math.max(least, y)});
    },
  });
}

function drawLineLoad(pen: Pen, {inputs, detail: {solved}, set}: Barrel, length: number): void {
  const width = inputs.barrels * inputs.span;
  const foot: Point = [inputs.lineLoadAt * width, outerFaces(solved.box).top];
  pen.force(foot, -90, {length});
  pen.label(pen.shift(foot, 0, length + 5), amount(inputs.lineLoad, "lb/ft"), {
    side: "above",
    tone: "load",
    bold: true,
  });
  pen.handle({
    at: pen.shift(foot, 0, length),
    label: "Line load",
    axis: "x",
    step: width / 100,
    unit: "",
    move: ([x]) => set({lineLoadAt: Math.max(0, Math.min(1, Math.round((100 * x) / width) / 100))}),
  });
}

export const barrelFigure: Figure<typeof boxFrame> = {
  caption:
    "The barrel in section, to scale, and its moments. A moment is drawn on the side that it stretches, and is positive when that is the outside. Drag the corner or a pressure.",
  draw(canvas, scene) {
    const {
      inputs,
      system,
      detail: {solved},
    } = scene;
    const {left, right, top, bottom} = outerFaces(solved.box);
    const scale = pressureScale(scene);
    const side = scale * Math.max(0, inputs.sideLoadTop, inputs.sideLoadBottom);
    const isWide = inputs.barrels === 2;
    const section: Frame = {
      x: [left - side, right + side],
      y: [bottom - scale * Math.max(0, ...solved.bearing), top + scale * Math.max(0, inputs.verticalLoad)],
      height: canvas.small ? 180 : canvas.narrow ? 250 : isWide ? 300 : 350,
      margin: [inputs.lineLoad > 0 ? 52 : 24, 8, 24, 40],
      share: 1.15,
    };
    const diagram = boxViewFrame(
      solved,
      "moment",
      system,
      canvas.small ? 200 : canvas.narrow ? 225 : isWide ? 270 : 350,
    );
    const [pen, moments] = isWide
      ? [canvas.frame(section), canvas.frame(diagram)]
      : canvas.row([section, diagram], {stack: true});
    drawFrame(pen, scene);
    drawPressures(canvas, pen, scene, scale);
    if (inputs.lineLoad > 0) drawLineLoad(pen, scene, (scale * Math.max(0, inputs.verticalLoad)) / pen.pixels(1) + 26);
    drawBoxView(moments, solved, "moment", system);
  },
};
