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

export const wallSettings = {
  foot: number({
    label: "Depth to the foot",
    symbol: "y_f",
    unit: "ft",
    default: 14,
    slider: [1, 20, 0.25],
    above: 0,
    added: true,
  }),
};

export const cantileverFigure: Figure<typeof cantileverLoad, typeof wallSettings> = {
  caption:
    "A slice of the wall, of unit width, cut at the section. Only $S$ and $M$ hold the upper piece. Shear is positive in the direction of the load, and moment with tension on the loaded face. Drag the top, the cut or the foot.",
  draw(canvas, {inputs, outputs, settings, set}) {
    const {y, h} = inputs;
    const foot = Math.max(settings.foot, y);
    const frame = {y: [-foot, 0], height: canvas.narrow ? 300 : 410, stretch: true};
    const peakOf = (rule: typeof cantileverShear): number => rule({...inputs, y: foot}) || 1;
    // Small copies are in true units, so that two cases share a scale. A dragged diagram must stay within its view.
    const widthOf = (rule: typeof cantileverShear): number => (canvas.small ? peakOf(rule) : 1);
    const wide = canvas.small ? inputs.fluidWeight * foot : 1;
    const wallPixels = canvas.narrow ? 14 : 30;
    const [load, shear, moment] = canvas.row([
      {...frame, x: [-wide, 0], margin: [36, 72 + wallPixels, 52, 4], share: canvas.narrow ? 2.2 : 1.7, title: "Load"},
      {...frame, x: [-widthOf(cantileverShear), 0], margin: [36, 12, 52, 8], title: "Shear"},
      {...frame, x: [-widthOf(cantileverMoment), 0], margin: [36, 8, 52, 12], title: "Moment"},
    ]);
    const [thick] = load.shift([0, 0], wallPixels, 0);
    // The water keeps its width where a taller wall sets the scale.
    const back = Math.min(-wide, load.shift([0, 0], -90, 0)[0]);
    const edge = (depth: number): Point => [(-0.9 * wide * depth) / foot, -depth];
    // The lower piece is drawn a little way off, to open the cut.
    const lower = load.from(load.shift([0, 0], 0, -26));
    load.standsFor("$w$", () =>
      load.material("water", [
        [back, -y],
        [back, 0],
        [thick, 0],
        [thick, -h],
        [0, -h],
        [0, -y],
      ]),
    );
    load.waterLevel([back, 0], [thick, 0], 0.2);
    load.line([[0, 0], edge(h)], {tone: "water", dash: "dashed", width: 1});
    load.standsFor("$p$", () =>
      load.pressure(
        [h, y].map((depth) => [[0, -depth], edge(depth)]),
        "water",
      ),
    );
    load.material("concrete", rectangle([0, -y], [thick, -h]));
    lower.area([[0, -y], edge(y), edge(foot), [0, -foot]], {tone: "faint", width: 1});
    lower.area(rectangle([0, -foot], [thick, -y]), {tone: "muted", width: 1});
    lower.support([thick / 2, -foot], "fixed", -90, wallPixels / 2 + 6);
    load.force(load.shift([0, -y], -8, -8), 180, {length: 34, pulls: true, tone: "shear", label: "$S$"});
    load.standsFor("$M$", () => load.moment([thick / 2, -y], {facing: -90, radius: 18}));
    load.label(load.shift([thick / 2, -y], 14, -14), "$M$", {side: "below-right", tone: "moment", bold: true});
    load.label(load.shift([back, -foot], -4, -32), words`$p$ = ${amount(outputs.pressure, "psf")} at the cut`, {
      side: "below-right",
      tone: "water",
    });
    load.dimension([thick, -h], [thick, 0], "$h$", -12);
    load.dimension([thick, -y], [thick, 0], words`$y$ = ${amount(y, "ft")}`, -46);
    const depthAt = ([, level]: Point, least: number, most: number): number => Math.max(least, Math.min(most, -level));
    load.handle({at: [thick / 2, -h], label: "Top of the wall", axis: "y", move: (to) => set({h: depthAt(to, 0, y)})});
    load.handle({
      at: load.shift([thick, -y], 24, 0),
      label: "Section",
      axis: "y",
      move: (to) => set({y: depthAt(to, h, foot), foot}),
    });
    lower.handle({
      at: lower.shift([0, -foot], -26, 0),
      label: "Foot of the wall",
      axis: "y",
      move: (to) => to[1] < 0 && set({foot: depthAt(to, y, Infinity)}),
    });

    const diagrams = [
      {pen: shear, rule: cantileverShear, tone: "shear", symbol: "$S$", here: amount(outputs.shear, "lb/ft")},
      {pen: moment, rule: cantileverMoment, tone: "moment", symbol: "$M$", here: amount(outputs.moment, "lb·ft/ft")},
    ] as const;
    for (const {pen, rule, tone, symbol, here} of diagrams) {
      const scale = widthOf(rule) / peakOf(rule);
      const onCurve = (depth: number): Point => [-rule({...inputs, y: depth}) * scale, -depth];
      pen.area([...linspace(h, foot, 30).map(onCurve), [0, -foot]], {tone, width: 1.4});
      pen.standsFor(symbol, () => pen.line([onCurve(y), [0, -y]], {tone, width: 3.5}));
      const under = pen.shift([0, -foot], 4, 0);
      pen.label(under, here, {side: "below-left", tone, bold: true, small: canvas.narrow});
      if (y < foot) pen.label(pen.shift(under, 0, -15), "at the cut", {side: "below-left", tone, small: canvas.narrow});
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
