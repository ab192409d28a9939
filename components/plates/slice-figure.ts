import {formatFixed} from "../../engine/core/format.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import type {plateChart} from "../../engine/plates/plate-chart.js";
import {chartedLoads, isShear, pointsOf, read, runsDown, unitSlab, type Reading} from "../../engine/plates/sheets.js";
import type {Figure} from "../drawing/figure.js";
import {Pen, rectangle} from "../drawing/pen.js";
import {drawEdges, extentOf, placeOn} from "./outline.js";

const STATIONS = linspace(0, 1, 60);
/** The grid's lines in one direction, as a single path that turns back under the slab's edges. */
const GRID = linspace(0.1, 0.9, 8).flatMap((share, index): Point[] => [
  [share, index % 2],
  [share, 1 - (index % 2)],
]);

export const sliceFigure: Figure<typeof plateChart> = {
  onSheet: true,
  caption:
    "The slab to scale, with its load, the handbook's grid and your slice; and the coefficient along that slice. The line is converged, and the dots are by the grid. Moment is negative with tension on the loaded face, and shear is positive against the load. Drag the point.",
  draw(canvas, {inputs, detail: {reading, solutions}, set}) {
    const [slab, isDown, height] = [unitSlab(inputs.ratio), runsDown(inputs.quantity), canvas.narrow ? 220 : 280];
    const place = (point: Reading, value: number): Point => (isDown ? [value, -point.x] : [point.y, value]);
    const along = STATIONS.map((share) => (isDown ? {...reading, x: share} : {...reading, y: share / 2}));
    const curve = along.map((point) => place(point, read(solutions.converged, point)));
    const dots = pointsOf(reading).map((point) => ({point, value: read(solutions["handbook-grid"], point)}));
    const axis = [place(at(along, -1), 0), place(at(along, 0), 0)];
    const shown = [...curve, ...axis, ...dots.map(({point, value}) => place(point, value))];
    const [plan, diagram] = canvas.row([
      {...extentOf(slab), height, margin: [34, 14, 22, 58], title: "The slab", share: 1.2},
      {
        x: shown.map(([x]) => x),
        y: shown.map(([, y]) => y),
        height,
        margin: isDown ? [34, 56, 22, 56] : [44, 24, 24, 24],
        stretch: true,
        share: 1.3,
        title: isDown ? "From top to bottom" : "From centre to side",
      },
    ]);
    plan.area(rectangle(placeOn(slab, 0, -0.5), placeOn(slab, 1, 0.5)), {tone: "faint", width: 0, opacity: 0.1});
    for (const line of [
      GRID.map(([x, y]) => placeOn(slab, x, y - 0.5)),
      GRID.map(([y, x]) => placeOn(slab, x, y - 0.5)),
    ])
      plan.line(line, {tone: "faint", width: 0.6});
    drawEdges(plan, slab);
    const [from, , first] = chartedLoads[inputs.load].band;
    const beside = (x: number, pressure = 0): Point => plan.shift(placeOn(slab, x, -0.5), -30 - 22 * pressure, 0);
    plan.standsFor("$p$", () =>
      plan.pressure([
        [beside(from), beside(from, first)],
        [beside(1), beside(1, 1)],
      ]),
    );
    plan.line([beside(0), beside(1)], {width: 2.5});
    plan.label(beside(1, 0.5), "$p$", {side: "below", tone: "load", bold: true});
    plan.dimension(placeOn(slab, 1, -0.5), placeOn(slab, 0, -0.5), "$a$", 12);
    const ends = [at(along, 0), at(along, -1)].map(({x, y}) => placeOn(slab, x, y));
    plan.line(ends, {tone: "accent", width: 2});
    for (const {point} of dots) plan.dot(placeOn(slab, point.x, point.y));
    // The handle counts in printed points, so that a key press is one step whatever the slab's shape.
    const {scale} = plan.mapping;
    const steps = new Pen(canvas, {...plan.mapping, scale: [(scale[0] * inputs.ratio) / 10, scale[1] / 5]});
    const clamp = (count: number): number => Math.max(0, Math.min(5, count));
    steps.handle({
      at: [10 * reading.y, -5 * reading.x],
      label: "The point",
      axis: isShear(inputs.quantity) ? (isDown ? "y" : "x") : undefined,
      step: 1,
      unit: "",
      move: ([across, level]) => set({x: clamp(-level) / 5, y: clamp(across) / 10}),
    });

    diagram.standsFor("$C$ $M$ $v$", () =>
      diagram.area([...curve, ...axis], {tone: isShear(inputs.quantity) ? "shear" : "moment", width: 1.6}),
    );
    diagram.line(axis, {width: 1.8});
    for (const {point, value} of dots) {
      const beside = isDown ? (value < 0 ? "left" : "right") : value < 0 ? "below" : "above";
      // At the base the converged line runs on past the dot.
      const side = isDown && point.x === 1 ? "below" : beside;
      diagram.standsFor("$C_h$ $M_h$ $v_h$", () => diagram.dot(place(point, value)));
      diagram.label(place(point, value), formatFixed(value, isShear(inputs.quantity) ? 3 : 4), {side, small: true});
    }
  },
};
