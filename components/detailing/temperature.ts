import {bars} from "../../data/concrete/bars.js";
import {
  JOINT_DISTANCE,
  paulsenRatios,
  printedSlabBars,
  printedWallBars,
  type BarsAt,
} from "../../data/detailing/temperature.js";
import {countedThickness, steelForRatio, temperatureSpacing} from "../../engine/concrete/allowable/temperature.js";
import {perFoot} from "../../engine/concrete/bar-measures.js";
import {barWords} from "../../engine/concrete/bar-options.js";
import {at, linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {words, type Words} from "../../engine/core/words.js";
import {temperatureBars, temperatureSteel} from "../../engine/detailing/temperature-steel.js";
import {feet, inches, segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import type {Table, TableCell} from "../views/table.js";
import {noLessThan} from "./dragged.js";

type Temperature = typeof temperatureSteel;

export const temperatureFigure: Figure<Temperature> = {
  caption:
    "A piece of the member, showing only the bars being designed. The tinted strip is the concrete that one of them looks after. Under NEH-6, the view beneath shows the member's whole length and how it shrinks. Drag the top face, or the member's end.",
  draw(canvas, {inputs, outputs: {spacing}, set}) {
    const {thickness: t, rules, length} = inputs;
    const [width, {diameter, shape}] = [Math.max(48, 1.5 * t), bars[inputs.bar]];
    const pen = canvas.frame({
      x: [0, width],
      y: [0, t],
      height: canvas.narrow ? 160 : 250,
      margin: [42, 12, 26, t < 12 ? 84 : 44],
    });
    const handbook = rules === "neh-6";
    const inset = Math.min(handbook || rules === "wall" ? 2.5 : 1.5, t / 3);
    const byFace = {exposed: [t - inset], unexposed: [inset], single: [t / 2]};
    const levels = handbook ? byFace[inputs.face] : rules === "wall" ? [inset, t - inset] : [inset];
    if (handbook) pen.material("soil", rectangle(pen.shift([0, 0], 0, -16), [width, 0]));
    pen.material("concrete", rectangle([0, 0], [width, t]));
    if (spacing === null) pen.label([width / 2, t / 2], "These bars do not fit", {tone: "fail", bold: true});
    else {
      const centres = levels.flatMap((y) => sequence(3, width - 1, spacing).map((x): Point => [x, y]));
      const counted = handbook ? countedThickness({thickness: t}) : t;
      const foot = handbook && inputs.face === "exposed" ? t - counted : 0;
      pen.standsFor("$t_e$ $p_t$ $s_0$", () =>
        pen.area(rectangle([3 + spacing / 2, foot], [3 + 1.5 * spacing, foot + counted]), {
          tone: "tension",
          width: 1,
          dash: "dashed",
        }),
      );
      pen.standsFor("$A_s$ $A_b$ $A_p$", () => pen.bars(centres, diameter, shape));
      pen.dimension([3, t], [3 + spacing, t], words`$s$ = ${inches(spacing)}`, 14);
    }
    pen.dimension([0, 0], [0, t], words`$t$ = ${inches(t)}`, 14);
    pen.handle({
      at: [0.85 * width, t],
      label: "Top face",
      axis: "y",
      unit: "in",
      step: 0.5,
      move: ([, y]) => set({thickness: noLessThan(2, "in", y)}),
    });

    if (!handbook) return;
    pen.label([0.6 * width, t], "exposed face", {side: "above", tone: "muted", small: true});

    const strip = canvas.frame({x: [0, Math.max(36, length)], y: [0, t / 12], height: 110, margin: [36, 16, 38, 16]});
    const held = inputs.ends === "restrained";
    const still = held ? 0 : length / 2;
    strip.material("concrete", rectangle([0, 0], [length, t / 12]));
    if (held) strip.support([0, t / 24], "fixed", 180, 20);
    else
      segment(strip, strip.shift([still, 0], 0, -6), strip.shift([still, t / 12], 0, 20), {dash: "centre", width: 1});
    for (const x of held ? [length] : [0, length])
      strip.arrow(strip.shift([x, t / 12], 0, 12), strip.shift([x + 0.35 * (still - x), t / 12], 0, 12), {
        tone: "deflection",
      });
    const limit = JOINT_DISTANCE / (held ? 2 : 1);
    segment(strip, strip.shift([limit, 0], 0, -6), strip.shift([limit, t / 12], 0, 20), {
      tone: "muted",
      dash: "dashed",
    });
    strip.label(strip.shift([limit, t / 12], 0, 20), words`more steel beyond ${feet(limit)}`, {
      side: "above",
      tone: "muted",
      small: true,
    });
    strip.dimension([0, 0], [length, 0], words`$L$ = ${feet(length)}`, -14);
    strip.handle({
      at: [length, t / 24],
      label: "End of the member",
      axis: "x",
      step: 1,
      move: ([x]) => set({length: noLessThan(2, "ft", x)}),
    });
  },
};

export const spacingChart: Chart<Temperature> = {
  caption: ({outputs}) =>
    `ES-47, redrawn for $p_t$ = ${outputs.ratio}. Choose any bar, at a spacing on or under its curve and under the limit.`,
  data({inputs, outputs: {ratio, spacing, maxSpacing}}) {
    const curve = (area: number): Point[] =>
      linspace(2, 48, 92).map((t) => [
        t,
        Math.min(
          60,
          temperatureSpacing({area, ratio, thickness: inputs.rules === "neh-6" ? countedThickness({thickness: t}) : t}),
        ),
      ]);
    return {
      x: {label: "Thickness, $t$", unit: "in", domain: [0, 48]},
      y: {label: "Spacing, $s$", unit: "in", domain: [0, 24]},
      series: temperatureBars(inputs.barSeries)
        .filter((name) => name === inputs.bar || (bars[name].shape === "round" && name !== "#2"))
        .map((name) => ({
          points: curve(bars[name].area),
          tag: bars[name].shape === "round" ? bars[name].label : "square",
          tone: name === inputs.bar ? "steel" : "muted",
          thin: name !== inputs.bar,
        })),
      height: 380,
      rules: [{y: maxSpacing, label: "limit"}],
      current: spacing === null ? undefined : {at: [inputs.thickness, spacing]},
    };
  },
};

export const choicesTable: Table<Temperature> = {
  name: "temperature-bars",
  caption: "Every bar at its widest round spacing for your member. A blank is too close. Click a row to load it.",
  data: ({inputs, set}) => ({
    columns: [{label: "Bar"}, {label: "Spacing", unit: "in"}, {label: "Provided", unit: "in²/ft", decimals: 3}],
    rows: temperatureBars(inputs.barSeries).map((bar) => {
      const {spacing, provided} = temperatureSteel.run({...inputs, bar}).outputs;
      return [barWords(bars[bar]), spacing, provided];
    }),
    current: {row: temperatureBars(inputs.barSeries).indexOf(inputs.bar)},
    select: (row) => set({bar: at(temperatureBars(inputs.barSeries), row)}),
  }),
};

const described = ([bar, spacing]: BarsAt): Words => words`${barWords(bars[bar])} at ${inches(spacing, 3)}`;

function compared(required: number, [bar, spacing]: BarsAt): TableCell[] {
  const supplied = perFoot({each: bars[bar].area, spacing});
  return [required, described([bar, spacing]), supplied < required - 1e-9 ? {value: supplied, flag: "†"} : supplied];
}

const steelColumns = [
  {label: "Required", unit: "in²/ft", decimals: 3},
  {label: "Listed bars"},
  {label: "Supplied", unit: "in²/ft", decimals: 3},
] as const;

export function slabTable(slab: "floor" | "roof"): Table<Temperature> {
  return {
    name: `paulsen-${slab}-temperature`,
    caption: `Paulsen's ${slab} slabs. The areas are recomputed, and † marks listed bars that fall short. Click a row to design it afresh.`,
    data: ({inputs, set}) => ({
      title: `${slab === "floor" ? "Floor" : "Roof"} slabs, $p$ = ${paulsenRatios[slab]}`,
      columns: [{label: "$t$", unit: "in", decimals: 1}, ...steelColumns],
      rows: printedSlabBars.map(([thickness, floor, roof]) => [
        thickness,
        ...compared(steelForRatio({ratio: paulsenRatios[slab], thickness}), slab === "floor" ? floor : roof),
      ]),
      current: {
        row: inputs.rules === slab ? printedSlabBars.findIndex(([thickness]) => thickness === inputs.thickness) : -1,
      },
      select: (row) => set({rules: slab, thickness: printedSlabBars[row]?.[0]}),
    }),
  };
}

export const wallTable: Table<Temperature> = {
  name: "paulsen-wall-temperature",
  caption:
    "Paulsen's walls: the horizontal bars in each face, checked for the thickest wall of each range. † marks a shortfall.",
  data: ({inputs, set}) => ({
    title: `Walls, $p$ = ${paulsenRatios.wall} in both faces together`,
    columns: [{label: "$t$ up to", unit: "in", decimals: 0}, ...steelColumns, {label: "Vertical bars"}],
    rows: printedWallBars.map(([thickness, horizontal, vertical]) => [
      thickness,
      ...compared(steelForRatio({ratio: paulsenRatios.wall / 2, thickness}), horizontal),
      described(vertical),
    ]),
    current: {
      row: inputs.rules === "wall" ? printedWallBars.findIndex(([thickness]) => thickness >= inputs.thickness) : -1,
    },
    select: (row) => set({rules: "wall", thickness: printedWallBars[row]?.[0]}),
  }),
};
