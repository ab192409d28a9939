import type {conduitTransition} from "../../engine/conduits/conduit-transition.js";
import {ditchLoad, earthLoad, transitionWidth} from "../../engine/conduits/earth-load.js";
import {solveProjection} from "../../engine/conduits/projection.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {Scene} from "../core/store.js";
import type {Frame} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {roundStep} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {drawDitch, drawFriction, drawPipe} from "./parts.js";

type Transition = typeof conduitTransition;

/** The ditch, with the prism that slips along its sides or over the pipe's edges, and the friction on it. */
function drawSlip(
  pen: Pen,
  inputs: Scene<Transition>["inputs"],
  atSides: boolean,
  reach: number,
  bottom: number,
): void {
  const {fillHeight, ditchWidth, conduitWidth, kMu} = inputs;
  const half = (atSides ? ditchWidth : conduitWidth) / 2;
  const ratios = {
    kMu,
    settlementProduct: inputs.settlementRatio * inputs.projectionRatio,
    fillRatio: fillHeight / conduitWidth,
  };
  const plane = solveProjection(ratios, inputs.method).planeRatio ?? ratios.fillRatio;
  const gripped = atSides ? fillHeight : Math.min(fillHeight, plane * conduitWidth);
  drawDitch(pen, inputs, reach, bottom);
  drawPipe(pen, conduitWidth);
  pen.area(rectangle([-half, 0], [half, fillHeight]), {tone: "load", width: 0, opacity: 0.14});
  pen.standsFor("$Kμ$", () => drawFriction(pen, half, gripped, atSides ? "up" : "down", (y) => 1 - y / fillHeight));
}

export const slipsFigure: Figure<Transition> = {
  caption:
    "The two ways in which the same backfill could slip, and the load that each would leave on the pipe. The arrows are the friction on the tinted prism.",
  draw(canvas, {inputs, outputs: {ditchLoad, projectingLoad}}) {
    const {fillHeight, ditchWidth, conduitWidth} = inputs;
    const size = fillHeight + conduitWidth;
    const [reach, bottom] = [ditchWidth / 2 + 0.15 * size, -conduitWidth - 0.05 * size];
    const frame = (title: string): Frame => ({
      title,
      x: [-reach, reach],
      y: [bottom, fillHeight],
      height: canvas.narrow ? 300 : 360,
      margin: [54, 8, 44, 8],
    });
    const [sides, edges] = canvas.row([frame("Along the sides"), frame("Over the pipe's edges")]);
    for (const {pen, atSides, width, widthSymbol, symbol, load} of [
      {pen: sides, atSides: true, width: ditchWidth, widthSymbol: "$b_d$", symbol: "$W_d$", load: ditchLoad},
      {pen: edges, atSides: false, width: conduitWidth, widthSymbol: "$b_c$", symbol: "$W_p$", load: projectingLoad},
    ]) {
      const governs = atSides === ditchLoad < projectingLoad;
      drawSlip(pen, inputs, atSides, reach, bottom);
      pen.dimension([-width / 2, fillHeight], [width / 2, fillHeight], widthSymbol, 10);
      pen.standsFor(symbol, () => pen.force([0, 0], -90, {length: 30}));
      pen.label([0, bottom], words`${symbol} = ${amount(load, "lb/ft")}`, {side: "below", tone: "load", bold: governs});
      pen.label(pen.shift([0, bottom], 0, -18), governs ? "the lesser: it happens" : "never reached", {
        side: "below",
        bold: governs,
        tone: governs ? "ink" : "muted",
      });
    }
  },
};

export const transitionFigure: Figure<Transition> = {
  caption:
    "The ditch, to scale, with the transition width dashed. The tinted prism is the soil that loads the pipe, and the arrows are the friction on it. Drag the side of the ditch past the dashed line.",
  draw(canvas, {inputs, outputs, set}) {
    const {fillHeight, ditchWidth, conduitWidth} = inputs;
    const [half, limit] = [ditchWidth / 2, outputs.transitionWidth / 2];
    const size = fillHeight + conduitWidth;
    const [reach, bottom] = [Math.max(half + 0.12 * size, 2 * limit, 0.55 * size), -conduitWidth - 0.05 * size];
    const pen = canvas.frame({
      x: [-reach, reach],
      y: [bottom, fillHeight],
      height: canvas.narrow ? 270 : 380,
      margin: [40, 8, 36, 36],
    });
    drawSlip(pen, inputs, outputs.ditchLoad < outputs.projectingLoad, reach, bottom);
    for (const x of [-limit, limit])
      pen.line(
        [
          [x, bottom],
          [x, fillHeight],
        ],
        {dash: "dashed"},
      );
    pen.force([0, 0], -90, {label: "$W_c$", length: 36});
    pen.reveals("$b_c$", () =>
      pen.dimension([-conduitWidth / 2, -conduitWidth / 2], [conduitWidth / 2, -conduitWidth / 2], "$b_c$", 4),
    );
    pen.dimension(
      [-half, fillHeight],
      [half, fillHeight],
      words`$b_d$ = ${amount(ditchWidth, "ft")}: a ${outputs.condition}`,
      16,
    );
    pen.dimension([-limit, bottom], [limit, bottom], words`$b_t$ = ${amount(outputs.transitionWidth, "ft")}`, -12);
    pen.dimension([-reach, 0], [-reach, fillHeight], words`$H_c$ = ${amount(fillHeight, "ft")}`, 12);
    pen.handle({
      at: [half, -conduitWidth / 2],
      label: "Side of the ditch",
      axis: "x",
      step: 0.125,
      move: ([x]) => set({ditchWidth: Math.max(conduitWidth, 2 * x)}),
    });
    pen.handle({
      at: [-0.9 * reach, fillHeight],
      label: "Ground surface",
      axis: "y",
      move: ([, y]) => set({fillHeight: Math.max(roundStep(0.25, "ft"), y)}),
    });
  },
};

export const widthChart: Chart<Transition> = {
  caption:
    "Load against ditch width, starting from a ditch no wider than the pipe. The lower of the two theories governs.",
  data({inputs, outputs}) {
    const last = Math.ceil(Math.max(1.7 * outputs.transitionWidth, 1.05 * inputs.ditchWidth));
    const widths = [...linspace(inputs.conduitWidth, last, 30), outputs.transitionWidth].sort((a, b) => a - b);
    const curve = (load: (ditchWidth: number) => number): Point[] => widths.map((width) => [width, load(width)]);
    return {
      x: {label: "Ditch width, $b_d$", unit: "ft", domain: [0, last]},
      y: {label: "Load on the conduit", unit: "lb/ft", domain: [0, 1.6 * outputs.projectingLoad]},
      series: [
        {
          label: "Ditch theory",
          points: curve((ditchWidth) => ditchLoad({...inputs, ditchWidth})),
          dash: "dashed",
          thin: true,
        },
        {label: "Projecting theory", points: curve(() => outputs.projectingLoad), dash: "dotted", thin: true},
        {label: "Load", points: curve((ditchWidth) => earthLoad({...inputs, ditchWidth})), tone: "load"},
      ],
      rules: [{x: outputs.transitionWidth, label: "transition"}],
      current: {at: [inputs.ditchWidth, outputs.load]},
    };
  },
};

export const transitionTable: Table<Transition> = {
  name: "transition-widths",
  caption: "The transition width for your friction product and method. It depends only on these two ratios.",
  data: ({inputs: {kMu, method, ...inputs}, system}) =>
    gridTable(system, {
      label: "Transition width in conduit widths, $b_t$/$b_c$",
      unit: "",
      decimals: 2,
      rows: {
        label: "$H_c$/$b_c$",
        keys: [1, 2, 4, 6, 10, 15],
        heading: String,
        current: inputs.fillHeight / inputs.conduitWidth,
      },
      columns: {
        label: "$δρ$",
        keys: [0, 0.1, 0.3, 0.5, 0.7, 1],
        heading: String,
        current: inputs.settlementRatio * inputs.projectionRatio,
      },
      cell: (fillHeight, projectionRatio) =>
        transitionWidth({unitWeight: 1, conduitWidth: 1, settlementRatio: 1, fillHeight, projectionRatio, kMu, method}),
    }),
};
