// A one-way slab along its span and across it, and its alternatives.
import {standardBars} from "../../data/concrete/bars.js";
import {slabSupports, type SlabSupport} from "../../data/strength/supports.js";
import {leastSlabSteel, leastThickness} from "../../engine/concrete/aci/limits.js";
import {barsIn, nearestBar} from "../../engine/concrete/bar-series.js";
import {at, sequence, type Point} from "../../engine/core/numeric.js";
import {amount, either, words} from "../../engine/core/words.js";
import {requiredTensionSteel} from "../../engine/strength/design.js";
import {areaOf, matOf, SLAB_BARS, stripOf} from "../../engine/strength/slab-bars.js";
import {describeMat} from "../../engine/strength/slab-steps.js";
import {slabAt, type aciSlab} from "../../engine/strength/slab.js";
import {drawBarRow} from "../concrete/section.js";
import type {Scene} from "../core/store.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {drawDepth, drawFailure, FAILURE_CONVENTION, levelOf} from "./failure-view.js";

type Slab = typeof aciSlab;

function drawSpan(canvas: Canvas, {inputs: {span, support}, outputs, detail: {hogs, built}, set}: Scene<Slab>): void {
  const [length, h] = [12 * span, outputs.slabThickness];
  const runsOn = [support !== "simple", support === "both-ends"].map((continues) => (continues ? 0.1 : 0.015) * length);
  const [left, right] = support === "cantilever" ? [0, length] : [-at(runsOn, 0), length + at(runsOn, 1)];
  const pen = canvas.frame({x: [left, right], y: [-h, 0], height: canvas.narrow ? 118 : 150, margin: [44, 20, 52, 20]});
  pen.standsFor("$w_o$", () => pen.material("concrete", rectangle([left, -h], [right, 0])));
  pen.standsFor("$w_u$ $w_L$ $w_{SD}$ $w_{L,max}$", () =>
    pen.pressure([0, length].map((x) => [[x, 0], pen.shift([x, 0], 0, 16)] as const)),
  );
  pen.label(pen.shift([length / 2, 0], 0, 16), words`$w_u$ = ${amount(outputs.factoredLoad, "psf")}`, {
    side: "above",
    tone: "load",
  });
  if (support === "cantilever") pen.support([0, -h / 2], "fixed", 180, h / pen.pixels(2) + 10);
  else {
    pen.support([0, -h], "pin");
    pen.support([length, -h], "roller");
  }
  const y = hogs ? outputs.depth - h : -outputs.depth;
  const [from, to] = !hogs ? [left + 1, right - 1] : [left, support === "cantilever" ? length - 2 : 0.3 * length];
  if (built)
    pen.line(
      [
        [from, y],
        [to, y],
      ],
      {tone: "steel", width: 2},
    );
  pen.dimension([0, -h], [length, -h], words`$ℓ$ = ${amount(span, "ft")}`, -32);
  pen.handle({
    at: [length, -h / 2],
    label: "End of the span",
    axis: "x",
    step: 6,
    unit: "in",
    move: ([x]) => set({span: x / 12}),
  });
}

/** Inches of slab shown across the span. */
const SHOWN = 48;

export const slabFigure: Figure<Slab> = {
  caption: words`The slab along its span, then cut across it, both to scale, and ${either("a foot", "a metre")} of it at failure. ${FAILURE_CONVENTION} Drag the end of the span, or the soffit.`,
  draw(canvas, scene) {
    const {
      inputs,
      outputs,
      detail: {hogs, across, built},
      set,
    } = scene;
    drawSpan(canvas, scene);
    const h = outputs.slabThickness;
    const bands = [{width: SHOWN, height: h}];
    const pen = drawFailure(canvas, {
      bands,
      hogs,
      fy: inputs.fy,
      state: built?.strength.state,
      forceUnit: "kip/ft",
      above: canvas.small ? 112 : canvas.narrow ? 130 : 170,
    });
    drawDepth(pen, -SHOWN / 2, {
      symbol: "h",
      label: "Soffit",
      value: h,
      step: 0.5,
      set: (thickness) => set({thickness}),
    });
    if (!built) return;
    const [{bar, spacing}, level] = [built.mat, levelOf({bands, hogs})];
    const main = standardBars[bar];
    const count = Math.floor((SHOWN - 4) / spacing) + 1;
    const crossing = level(outputs.depth - (main.diameter + standardBars[across.bar].diameter) / 2);
    pen.standsFor("$A_{s,min}$ $s_T$", () =>
      pen.line(
        [
          [-SHOWN / 2, crossing],
          [SHOWN / 2, crossing],
        ],
        {tone: "muted", width: Math.max(1.5, standardBars[across.bar].diameter / pen.pixels(1))},
      ),
    );
    const [first, y] = [(-(count - 1) * spacing) / 2, level(outputs.depth)];
    pen.standsFor("$A_s$ $A_{s,req}$ $A_b$ $d_b$ $f_y$", () => drawBarRow(pen, main, count, -y, -2 * first));
    if (count > 1)
      pen.standsFor("$s_{req}$ $s_{max}$", () =>
        pen.dimension([first, 0], [first + spacing, 0], words`$s$ = ${amount(spacing, "in")}`, 10),
      );
    pen.reveals("$d$", () => pen.dimension([SHOWN / 4, level(0)], [SHOWN / 4, y], "$d$", 4));
    pen.reveals("$c_c$", () => pen.dimension([SHOWN / 4, level(h - inputs.cover)], [SHOWN / 4, level(h)], "$c_c$", 4));
    pen.label([0, -h], words`${describeMat(built.mat)}, with ${describeMat(across)} across them`, {
      side: "below",
      bold: true,
    });
  },
};

const SUPPORTS = Object.keys(slabSupports) as SlabSupport[];

export const thicknessTable: Table<Slab> = {
  name: "least-slab-thickness",
  caption:
    "The code's table of least thickness, for your span and steel, with the moment that each kind of span is designed for. Click a row to load it.",
  data: ({inputs, set}) => ({
    columns: [
      {label: "Supports"},
      {label: "Rule"},
      {label: "$h_{min}$", unit: "in", decimals: 1},
      {label: "In the span"},
      {label: "At a support"},
    ],
    rows: SUPPORTS.map((support) => {
      const {label, slenderness, sagging, hogging} = slabSupports[support];
      const moments = [sagging, hogging].map((divisor) => divisor && `$wℓ$²/${divisor}`);
      return [label, `$ℓ$/${slenderness}`, leastThickness({...inputs, slenderness}).value, ...moments];
    }),
    current: {row: SUPPORTS.indexOf(inputs.support)},
    select: (row) => set({support: at(SUPPORTS, row)}),
  }),
};

export const matTable: Table<Slab> = {
  name: "slab-bar-choices",
  caption:
    "The widest round spacing of each bar that passes every check. Large bars waste steel, because they may not be spread far enough. Click a row to use it.",
  data: ({detail: {slab, built}, set}) => ({
    columns: [
      {label: "Bar"},
      {label: "$d$", unit: "in", decimals: 2},
      {label: "Spacing", unit: "in", decimals: 0},
      {label: "$A_s$", unit: "in²/ft", decimals: 3},
    ],
    rows: barsIn(slab.barSeries, SLAB_BARS).map((bar) => {
      const mat = matOf(slab, bar);
      return [standardBars[bar].label, stripOf(slab, bar).depth, mat?.spacing ?? "none", mat && areaOf(mat)];
    }),
    current: {row: barsIn(slab.barSeries, SLAB_BARS).findIndex((bar) => bar === built?.mat.bar)},
    select: (row) => set({bar: at(barsIn(slab.barSeries, SLAB_BARS), row), barSpacing: 0}),
  }),
};

export const thicknessChart: Chart<Slab> = {
  caption:
    "The steel that your span and load need at any thickness, counting the slab's own weight. The greater of the two lines governs.",
  data({inputs, outputs, detail: {built}}) {
    const most = Math.ceil(2 * Math.max(outputs.leastThickness, outputs.slabThickness));
    const slabs = sequence(2 * inputs.cover + 1.5, most, most / 50).map((thickness) => slabAt(inputs, thickness));
    const needed = slabs.map((slab): Point | null => {
      const steel = requiredTensionSteel(
        stripOf(slab, built?.mat.bar ?? nearestBar(slab.barSeries, "#4")),
        slab.moment,
      );
      return steel === null ? null : [slab.thickness, steel];
    });
    return {
      x: {label: "Thickness, $h$", unit: "in", domain: [0, most]},
      y: {label: "Steel", unit: "in²/ft"},
      series: [
        {label: "For strength", tone: "tension", points: needed},
        {
          label: "Least steel",
          dash: "dashed",
          points: slabs.map((slab) => [slab.thickness, leastSlabSteel(slab).value]),
        },
      ],
      rules: [{x: outputs.leastThickness, label: "least thickness"}],
      current: outputs.requiredSteel === null ? undefined : {at: [outputs.slabThickness, outputs.requiredSteel]},
    };
  },
};
