import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {ICE_THRUST} from "../../data/loads/weather.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {cantileverMoment} from "../../engine/earth/rules.js";
import type {iceOnWall} from "../../engine/loads/ice-on-wall.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";

/** A cantilever and what it holds, with a frozen crust. The origin is the foot of its back face. */
export function drawIceWall(pen: Pen, height: number, reach: number, held: "soil" | "water", isFrozen = true): void {
  const wall = height / 11;
  pen.material(held, rectangle([0, 0], [reach, height]));
  if (isFrozen) pen.area(rectangle([0, height - wall], [reach, height]), {tone: "water", width: 1, opacity: 0.3});
  pen.material("concrete", [
    [0, height],
    [-wall, height],
    [-wall, 0],
    [-3 * wall, 0],
    [-3 * wall, -wall],
    [reach, -wall],
    [reach, 0],
    [0, 0],
  ]);
}

export const iceFigure: Figure<typeof iceOnWall> = {
  caption:
    "The wall, to scale, with a frozen crust behind it. The fill's thrust $P$ acts a third of the way up, and the ice's at the top. Beside it is the bending moment, which puts the back face in tension; the dashed curve is the moment without ice. Drag the top of the wall.",
  draw(canvas, {inputs: {height, iceThrust, fluidWeight}, outputs, set}) {
    const [wall, reach, base, room] = [height / 11, 0.75 * height, 0.87 * height, 0.6 * height];
    const pen = canvas.frame({
      x: [-3 * wall, base + room],
      y: [-wall, height],
      height: canvas.narrow ? 240 : 360,
      margin: [30, 14, 22, 48],
    });
    drawIceWall(pen, height, reach, Math.abs(fluidWeight - WATER_WEIGHT) < 0.1 ? "water" : "soil", iceThrust > 0);
    const foot = (0.6 * height * fluidWeight) / Math.max(135, fluidWeight);
    pen.standsFor("$w$", () =>
      pen.pressure([
        [
          [0, height],
          [0, height],
        ],
        [
          [0, 0],
          [foot, 0],
        ],
      ]),
    );
    pen.standsFor("$M_0$", () =>
      pen.force([0, height / 3], 180, {length: 16 + foot / pen.pixels(1), label: "$P$", width: 3}),
    );
    pen.dimension([-wall, 0], [-wall, height / 3], "$H$/3", 8);
    if (iceThrust > 0)
      pen.standsFor("$M_i$", () =>
        pen.force([0, height], 180, {
          label: words`$F$ = ${amount(iceThrust, "lb/ft")}`,
          side: "above",
          length: 60,
          width: 3,
        }),
      );
    pen.dimension([-3 * wall, 0], [-3 * wall, height], words`$H$ = ${amount(height, "ft")}`, 24);

    // The scale leaves room for an ordinary frost, so that its arrival shows.
    const widest = Math.max(outputs.moment, outputs.fluidMoment + ICE_THRUST.frost * height);
    const curve = (thrust: number): Point[] =>
      linspace(0, height, 30).map((y) => [
        base + (room * (cantileverMoment({fluidWeight, y, h: 0}) + thrust * y)) / widest,
        height - y,
      ]);
    pen.area([...curve(iceThrust), [base, 0]], {tone: "moment", width: 1.5});
    pen.standsFor("$M_0$", () => pen.line(curve(0), {dash: "dashed", width: 1.1}));
    pen.label([base + room, -wall], words`$M$ = ${amount(outputs.moment, "lb·ft/ft")}`, {
      side: "below-left",
      tone: "moment",
      bold: true,
    });
    pen.handle({
      at: [-wall, height],
      label: "Top of the wall",
      axis: "y",
      move: ([, y]) => set({height: Math.max(snap(1, 0.25, "ft"), y)}),
    });
  },
};

export const heightChart: Chart<typeof iceOnWall> = {
  caption:
    "The two moments at the base, for walls of other heights. The ice's grows in a straight line and the fill's as a cube.",
  data({inputs: {height, iceThrust, fluidWeight}, outputs}) {
    const tallest = Math.max(14, Math.ceil(1.15 * height));
    const heights = linspace(0, tallest, 40);
    const fill = (y: number): number => cantileverMoment({fluidWeight, y, h: 0});
    return {
      x: {label: "Height of the wall, $H$", unit: "ft", domain: [0, tallest]},
      y: {label: "Moment at the base", unit: "lb·ft/ft"},
      series: [
        {label: "Ice", tone: "water", dash: "dotted", points: heights.map((y) => [y, iceThrust * y])},
        {label: "Fill or water", tone: "soil", dash: "dashed", points: heights.map((y) => [y, fill(y)])},
        {label: "Together", tone: "moment", points: heights.map((y) => [y, fill(y) + iceThrust * y])},
      ],
      current: {at: [height, outputs.moment]},
      height: 280,
    };
  },
};
