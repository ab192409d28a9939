// The first figure of the two-way lesson: the load, the maps of moment, and two slices through them.
import {linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {plate} from "../../engine/plates/plate.js";
import type {Scene} from "../core/store.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";
import {contourInterval, drawContours, sampledPeaks} from "./contours.js";
import {bare, inKips, labelPeaks} from "./labels.js";
import {drawEdges, extentOf, placeOn} from "./outline.js";
import {profileOf} from "./profile.js";

type PlateScene = Scene<typeof plate>;

const within = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, Math.round(100 * value) / 100));

/** Level with the slab in `map`. It ends at the pixel `right`, and is `reach` pixels wide. */
function drawLoad(map: Pen, right: number, reach: number, {inputs, detail: {loads}, set}: PlateScene): void {
  const profile = profileOf(loads);
  const pressures = profile.map(([, pressure]) => pressure);
  const [low, high] = [Math.min(0, ...pressures), Math.max(0, ...pressures)];
  const left = map.fromPixel([right, 0])[0];
  const place = (x: number, pressure = 0): Point => [
    left - map.pixels((reach * (pressure - low)) / (high - low || 1)),
    -x * inputs.height,
  ];
  map.standsFor("$p$", () => map.pressure(profile.map(([x, pressure]) => [place(x), place(x, pressure)])));
  map.line([place(0), place(1)], {width: 3});
  map.label(map.shift(place(1), 6, -8), amount(pressures.at(-1) ?? 0, "psf", 3), {side: "below-left", tone: "load"});
  map.handle({
    at: place(1 - inputs.loadedFraction),
    label: "Top of the load",
    axis: "y",
    step: inputs.height / 50,
    unit: "",
    move: ([, level]) => set({loadedFraction: within(1 + level / inputs.height, 0, 1)}),
  });
}

function drawMaps(canvas: Canvas, scene: PlateScene): void {
  const {inputs, detail, system, set} = scene;
  const {slab, solution} = detail;
  const [height, forLoad] = canvas.narrow ? [230, 50] : [350, 96];
  const frame = {...extentOf(slab), height};
  const [first, second] = canvas.row([
    {...frame, margin: [34, 12, 40, forLoad + 12], share: (canvas.width + forLoad) / 2},
    {...frame, margin: [34, 12, 40, 12], share: (canvas.width - forLoad) / 2},
  ]);
  const interval = contourInterval(solution, ["Mx", "My"], system);
  drawLoad(first, first.toPixel(placeOn(slab, 0, -0.5))[0] - (canvas.narrow ? 22 : 30), forLoad - 24, scene);
  for (const [pen, moment, title] of [
    [first, "Mx", "Vertical, $M_x$"],
    [second, "My", "Horizontal, $M_y$"],
  ] as const) {
    pen.label(pen.shift([0, 0], 0, 12), title, {side: "above", tone: "muted", bold: true});
    drawContours(canvas, pen, {slab, solution, moment, interval});
    drawEdges(pen, slab);
    const slice = [0, 1].map((end) =>
      moment === "Mx" ? placeOn(slab, end, inputs.y) : placeOn(slab, inputs.x, end - 0.5),
    );
    pen.line(slice, {tone: "accent", width: 1.6});
    labelPeaks(pen, slab, sampledPeaks(solution, moment), interval, system);
    pen.handle({
      at: placeOn(slab, inputs.x, inputs.y),
      label: `The point, on the map of ${moment}`,
      step: Math.max(slab.height, slab.width) / 100,
      unit: "",
      move: ([across, level]) =>
        set({x: within(-level / slab.height, 0, 1), y: within(across / slab.width, -0.5, 0.5)}),
    });
  }
  const size = words`${amount(slab.width, "ft")} × ${amount(slab.height, "ft")}`;
  second.label(second.shift([0, -slab.height], 0, -8), size, {side: "below"});
}

const STATIONS = linspace(0, 1, 60);

function drawSlices(canvas: Canvas, {inputs: {x, y}, outputs, detail: {solution}, system}: PlateScene): void {
  const down = STATIONS.map((share): Point => [solution.at(share, y).Mx, -share]);
  const across = STATIONS.map((share): Point => [share - 0.5, -solution.at(x, share - 0.5).My]);
  const values = [0, ...down.map(([value]) => value), ...across.map(([, value]) => -value)];
  const frame = {height: canvas.narrow ? 170 : 200, stretch: true};
  const [upright, level] = canvas.row([
    {...frame, x: values, y: [-1, 0], margin: [32, 44, 14, 44], title: words`$M_x$ down $y/b$ = ${amount(y, "")}`},
    {
      ...frame,
      x: [-0.5, 0.5],
      y: values.map((value) => -value),
      margin: [40, 20, 22, 20],
      title: words`$M_y$ across $x/a$ = ${amount(x, "")}`,
    },
  ]);
  const slices = [
    {
      pen: upright,
      curve: down,
      axis: [
        [0, -1],
        [0, 0],
      ],
      point: [outputs.Mx, -x],
      value: outputs.Mx,
      sides: ["left", "right"],
    },
    {
      pen: level,
      curve: across,
      axis: [
        [0.5, 0],
        [-0.5, 0],
      ],
      point: [y, -outputs.My],
      value: outputs.My,
      sides: ["above", "below"],
    },
  ] as const;
  for (const {pen, curve, axis, point, value, sides} of slices) {
    pen.area([...curve, ...axis], {tone: "moment", width: 1.6});
    pen.line(axis, {width: 1.8});
    const along = pen === upright ? 0 : 1;
    const peak = curve.reduce((one, other) => (Math.abs(other[along]) > 1.001 * Math.abs(one[along]) ? other : one));
    const greatest = along ? -peak[1] : peak[0];
    if (Math.abs(greatest) > 1.15 * Math.abs(value) + 1e-9)
      pen.label(peak, bare(greatest, "kip·ft/ft", system), {side: sides[greatest < 0 ? 0 : 1], tone: "moment"});
    pen.dot(point, "accent", 4);
    pen.label(point, bare(value, "kip·ft/ft", system), {side: sides[value < 0 ? 0 : 1], tone: "accent", bold: true});
  }
}

export const momentsFigure: Figure<typeof plate> = {
  caption: ({detail: {solution}, system}) =>
    `The loaded face, with contours every ${inKips(contourInterval(solution, ["Mx", "My"], system), "kip·ft/ft", system)}. Moment is negative (dashed) where this face is in tension, and positive (solid) where the far face is. Hatched edges are fixed, and a dashed line marks a hinged one. Drag the point to move the two slices, which are drawn below.`,
  draw(canvas, scene) {
    drawMaps(canvas, scene);
    if (!canvas.small) drawSlices(canvas, scene);
  },
};
