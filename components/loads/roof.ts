// A gabled shed under wind or snow. The origin is at eaves level, under the ridge.
import {linspace, polar, sin, type Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import {ducheminPressure, normalToRoof, windPressure, winterLoad} from "../../engine/loads/rules.js";
import type {snowOnRoof} from "../../engine/loads/snow-on-roof.js";
import type {windOnRoof} from "../../engine/loads/wind-on-roof.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";

type Roof = Record<"span" | "rise", number>;

/** The walls play no part in the calculation, so they are drawn in proportion. */
const wallHeight = ({span}: Roof): number => span / 5;

function drawShed(pen: Pen, roof: Roof, angle: number, set: (changes: Partial<Roof>) => void): void {
  const {span, rise} = roof;
  const [half, floor] = [span / 2, -wallHeight(roof)];
  pen.area(
    [
      [-half, floor],
      [-half, 0],
      [0, rise],
      [half, 0],
      [half, floor],
    ],
    {width: 2, opacity: 0.04},
  );
  pen.line(
    [
      [-half, 0],
      [half, 0],
    ],
    {tone: "muted", width: 0.8},
  );
  pen.ground([
    [-1.15 * half, floor],
    [1.15 * half, floor],
  ]);
  pen.angle([-half, 0], 0, angle, "", {radius: 34});
  pen.label(pen.shift([-half, 0], 24, 0), words`$θ$ = ${amount(angle, "°", 3)}`, {side: "below-right"});
  pen.dimension([-half, floor], [half, floor], words`$L$ = ${amount(span, "ft")}`, -14);
  pen.dimension([half, 0], [half, rise], words`$f$ = ${amount(rise, "ft")}`, -18);
  pen.handle({at: [0, rise], label: "Ridge", axis: "y", move: ([, y]) => set({rise: Math.max(0, y)})});
  pen.handle({
    at: [half, floor / 2],
    label: "Wall",
    axis: "x",
    step: 0.5,
    move: ([x]) => set({span: Math.max(snap(4, 1, "ft"), 2 * x)}),
  });
}

export const windFigure: Figure<typeof windOnRoof> = {
  caption:
    "Wind from the left, and its pressure on the windward wall and slope, both drawn to one scale. Drag the ridge or the wall.",
  draw(canvas, {inputs, outputs: {pressure, normalPressure, angle}, set}) {
    const {span, rise} = inputs;
    const [half, floor] = [span / 2, -wallHeight(inputs)];
    const pen = canvas.frame({
      x: [-half, half],
      y: [floor, rise],
      height: canvas.narrow ? 250 : 360,
      margin: [64, 44, 38, canvas.narrow ? 56 : 130],
    });
    // The scale is fixed up to a strong wind, so that changes show.
    const perPsf = pen.pixels(canvas.narrow ? 44 : 60) / Math.max(40, pressure);
    const edge = (point: Point): Point => polar(point, perPsf * normalPressure, angle + 90);
    const slope: Point[] = [
      [-half, 0],
      [0, rise],
    ];
    pen.pressure(
      [floor, 0].map((y) => [
        [-half, y],
        [-half - perPsf * pressure, y],
      ]),
    );
    pen.pressure(slope.map((point) => [point, edge(point)]));
    drawShed(pen, inputs, angle, set);
    pen.label(edge([-half / 2, rise / 2]), words`$p_n$ = ${amount(normalPressure, "psf")}`, {
      side: "above-left",
      tone: "load",
      bold: true,
    });
    const onWall = words`$p$ = ${amount(pressure, "psf")}`;
    if (canvas.narrow) pen.label([-half, floor], onWall, {side: "above-right", tone: "load", bold: true});
    else pen.label([-half - perPsf * pressure, floor / 2], onWall, {side: "left", tone: "load", bold: true});
    const corner: Point = [pen.bounds.left, pen.bounds.top];
    pen.arrow(pen.shift(corner, 6, -26), pen.shift(corner, 96, -26), {
      tone: "muted",
      label: words`$V$ = ${amount(inputs.speed, "mph")}`,
    });
  },
};

export const ducheminChart: Chart<typeof windOnRoof> = {
  caption:
    "Normal pressure against slope, for your wind. Newton's rule, from the momentum of the air alone, falls far short on low slopes.",
  data({outputs: {pressure, normalPressure, angle}}) {
    const curve = (normal: (angle: number) => number): Point[] =>
      linspace(0, 90, 45).map((slope) => [slope, normal(slope)]);
    return {
      x: {label: "Slope of the surface, $θ$", unit: "°", domain: [0, 90]},
      y: {label: "Normal pressure", unit: "psf", domain: [0, 1.1 * pressure || 1]},
      series: [
        {label: "Duchemin", tone: "load", points: curve((slope) => ducheminPressure({pressure, angle: slope}))},
        {
          label: "Newton, $p$ sin²$θ$",
          dash: "dashed",
          thin: true,
          points: curve((slope) => pressure * sin(slope) ** 2),
        },
      ],
      current: {at: [angle, normalPressure]},
      height: 270,
    };
  },
};

const SPEEDS = {US: [40, 60, 80, 100, 120], SI: [60, 80, 100, 120, 140, 160, 180, 200]};

export const windTable: Table<typeof windOnRoof> = {
  name: "wind-pressures",
  caption: "The pressure on a wall, over the usual range of shape factors. Click a cell to load it.",
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: "Pressure $p$",
      unit: "psf",
      decimals: 1,
      rows: {
        label: "$V$",
        keys: SPEEDS[system].map((speed) => heldValue(speed, "mph", system)),
        heading: (speed) => amount(speed, "mph"),
        current: inputs.speed,
      },
      columns: {label: "$K$", keys: [0.002, 0.003, 0.004, 0.005, 0.006], heading: String, current: inputs.shapeFactor},
      cell: (speed, shapeFactor) => windPressure({speed, shapeFactor}),
      select: (speed, shapeFactor) => set({speed, shapeFactor}),
    }),
};

export const snowFigure: Figure<typeof snowOnRoof> = {
  caption:
    "The snow, to scale, and above it the load on plan, which acts straight down. Drag the snow, the ridge or the wall.",
  draw(canvas, {inputs, outputs, set}) {
    const {span, rise, snowDepth} = inputs;
    const [half, top] = [span / 2, rise + snowDepth];
    const pen = canvas.frame({
      x: [-half, half],
      y: [-wallHeight(inputs), top],
      height: canvas.narrow ? 270 : 380,
      margin: [78, 44, 38, 24],
    });
    const slope = (lift: number): Point[] => [
      [-half, lift],
      [0, rise + lift],
      [half, lift],
    ];
    pen.standsFor("$γ$ $s$", () =>
      pen.area([...slope(0), ...slope(snowDepth).reverse()], {tone: "water", width: 1, opacity: 0.14}),
    );
    pen.reveals("$d$", () => pen.dimension([-half, 0], [-half, snowDepth], "$d$", 6));
    pen.reveals("$R$", () => pen.force([-half, 0], -90, {pulls: true, length: 30, label: "$R$", side: "right"}));
    if (inputs.sleet > 0) pen.standsFor("$q$", () => pen.line(slope(pen.pixels(3)), {tone: "water", width: 3.5}));
    const [face, depth] = [top + pen.pixels(12), (pen.pixels(40) * outputs.load) / Math.max(60, outputs.load)];
    pen.pressure(
      [-half, half].map((x) => [
        [x, face],
        [x, face + depth],
      ]),
    );
    pen.label([0, face + depth], words`$w$ = ${amount(outputs.load, "psf")}`, {
      side: "above",
      tone: "load",
      bold: true,
    });
    drawShed(pen, inputs, outputs.angle, set);
    pen.handle({
      at: [-half / 2, rise / 2 + snowDepth],
      label: "Top of the snow",
      axis: "y",
      step: 0.125,
      move: ([, y]) => set({snowDepth: Math.max(0, y - rise / 2)}),
    });
  },
};

export const slopeChart: Chart<typeof snowOnRoof> = {
  caption: "Your snow and sleet on roofs of other slopes, if none slides off.",
  data({inputs: {sleet}, outputs}) {
    const angles = linspace(0, Math.max(60, outputs.angle), 30);
    const onPlan = (angle: number): number => winterLoad({snow: outputs.snow, sleet, angle});
    return {
      x: {label: "Slope of the roof, $θ$", unit: "°"},
      y: {label: "Load", unit: "psf", domain: [0, 1.1 * Math.max(...angles.map(onPlan)) || 1]},
      series: [
        {label: "Vertical, on plan", dash: "dashed", points: angles.map((angle) => [angle, onPlan(angle)])},
        {
          label: "Normal to the roof",
          tone: "load",
          points: angles.map((angle) => [angle, normalToRoof({load: onPlan(angle), angle})]),
        },
      ],
      current: {at: [outputs.angle, outputs.normalPressure]},
      height: 260,
    };
  },
};
