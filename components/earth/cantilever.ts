import {feetAndInches} from "../../engine/core/format.js";
import {choice, number} from "../../engine/core/inputs.js";
import {linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
import {amount, either, words, type Words} from "../../engine/core/words.js";
import type {cantileverLoad} from "../../engine/earth/cantilever-load.js";
import {cantileverMoment, cantileverShear} from "../../engine/earth/rules.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";

export const cantileverFigure: Figure<typeof cantileverLoad> = {
  caption:
    "A slice of the wall, of unit width. Shear is positive in the direction of the load. Moment is positive with tension on the loaded face, and is drawn on that side. Drag the top of the wall or the section.",
  draw(canvas, {inputs, outputs, set}) {
    const {y, h} = inputs;
    const deepest = y || 1;
    const frame = {y: [-deepest, 0], height: canvas.narrow ? 280 : 390, stretch: true};
    const [load, shear, moment] = canvas.row([
      {...frame, x: [-1, 0.14], margin: [36, 62, 40, 4], share: canvas.narrow ? 2 : 1.6, title: "Load"},
      {...frame, x: [-1, 0], margin: [36, 14, 40, 14], title: "Shear"},
      {...frame, x: [-1, 0], margin: [36, 6, 40, 22], title: "Moment"},
    ]);
    load.material("water", rectangle([-1, -y], [0, 0]));
    load.material("water", rectangle([0, -h], [0.14, 0]));
    load.waterLevel([-1, 0], [0.14, 0], 0.2);
    load.line(
      [
        [0, 0],
        [(-0.85 * h) / deepest, -h],
      ],
      {tone: "water", dash: "dashed", width: 1},
    );
    load.pressure(
      [h, y].map((depth) => [
        [0, -depth],
        [(-0.85 * depth) / deepest, -depth],
      ]),
      "water",
    );
    load.material("concrete", rectangle([0, -y], [0.14, -h]));
    load.support([0.07, -y], "fixed", -90, 22);
    load.label(load.shift([-1, -y], -4, -8), words`$p$ = ${amount(outputs.pressure, "psf")}`, {
      side: "below-right",
      tone: "water",
      bold: true,
    });
    load.dimension([0.14, -h], [0.14, 0], "$h$", -12);
    load.dimension([0.14, -y], [0.14, 0], words`$y$ = ${amount(y, "ft")}`, -42);
    load.handle({
      at: [0.07, -h],
      label: "Top of the wall",
      axis: "y",
      move: ([, level]) => set({h: Math.max(0, -level)}),
    });
    load.handle({at: [0.07, -y], label: "Section", axis: "y", move: ([, level]) => set({y: Math.max(0, -level)})});

    const diagrams = [
      {pen: shear, rule: cantileverShear, tone: "shear", peak: outputs.shear, text: amount(outputs.shear, "lb/ft")},
      {
        pen: moment,
        rule: cantileverMoment,
        tone: "moment",
        peak: outputs.moment,
        text: amount(outputs.moment, "lb·ft/ft"),
      },
    ] as const;
    for (const {pen, rule, tone, peak, text} of diagrams) {
      const curve = linspace(h, y, 30).map((depth): Point => [-rule({...inputs, y: depth}) / (peak || 1), -depth]);
      pen.area([...curve, [0, -y]], {tone, width: 1.8});
      pen.line(
        [
          [0, -h],
          [0, -y],
        ],
        {width: 1.8},
      );
      pen.label(pen.shift([-0.5, -y], 0, -8), text, {side: "below", tone, bold: true});
    }
  },
};

export const tableSettings = {
  lastY: number({label: "Tables run to", symbol: "y", unit: "ft", default: 15, slider: [5, 40, 1], min: 1, max: 100}),
  lastH: number({label: "and to", symbol: "h", unit: "ft", default: 5, slider: [1, 12, 1], min: 0, max: 30}),
  interval: choice({
    label: "In steps of",
    options: {"3": either("3 in", "0.1 m"), "6": either("6 in", "0.2 m"), "12": either("1 ft", "0.5 m")},
    default: "3",
  }),
  weight: choice({
    label: "For",
    options: {own: "your fluid weight", unit: either("w = 1 pcf, as printed", "w = 1 kN/m³")},
    default: "own",
  }),
};

const METRIC_STEPS = {"3": 0.1, "6": 0.2, "12": 0.5};

export function es4Table(kind: "moment" | "shear"): Table<typeof cantileverLoad, typeof tableSettings> {
  return {
    name: `es-4-${kind}`,
    caption: `ES-4 sheet ${kind === "moment" ? 2 : 3}, recomputed. Click a cell, or use the arrow keys, to load that case.`,
    data({inputs, settings, system, set}) {
      const step = system === "SI" ? METRIC_STEPS[settings.interval] / 0.3048 : Number(settings.interval) / 12;
      const fluidWeight = settings.weight === "unit" ? heldValue(1, "pcf", system) : inputs.fluidWeight;
      const heading = (depth: number): Words => (system === "SI" ? amount(depth, "ft", 8) : feetAndInches(depth));
      const rule = kind === "moment" ? cantileverMoment : cantileverShear;
      return gridTable(system, {
        label: words`${kind === "moment" ? "Moment" : "Shear"} for $w$ = ${amount(fluidWeight, "pcf")}`,
        unit: kind === "moment" ? "lb·ft/ft" : "lb/ft",
        decimals: fluidWeight < 10 ? 2 : 0,
        rows: {label: "$y$", keys: sequence(step, settings.lastY, step), heading, current: inputs.y},
        columns: {label: "$h$", keys: sequence(0, settings.lastH, step), heading, current: inputs.h},
        cell: (y, h) => (y < h ? null : rule({fluidWeight, y, h})),
        select: (y, h) => set({y, h, fluidWeight}),
      });
    },
  };
}
