// A beam with steel top and bottom, what the top steel buys, and Paulsen's tables of k, L and R.
import {solveCrackedSection} from "../../engine/concrete/cracked-section.js";
import {formatFixed, formatNumber} from "../../engine/core/format.js";
import {linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {doublyFactorsOf, type doublyReinforcedBeam} from "../../engine/working-stress/doubly-reinforced.js";
import {drawSteelArea} from "../concrete/section.js";
import type {Figure} from "../drawing/figure.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {within} from "./round-values.js";
import {DIAGRAM_CONVENTION, drawDepth, drawNamedDepth, drawSectionView, drawWidth} from "./section-view.js";

type Doubly = typeof doublyReinforcedBeam;

export const doublyFigure: Figure<Doubly> = {
  caption: `The beam, to scale, with its compressed face on top. ${DIAGRAM_CONVENTION} Drag the corner, or the level of either layer of bars.`,
  draw(canvas, {inputs, outputs, set}) {
    const {width, depth, compressionDepth, modularRatio} = inputs;
    const thickness = depth + 2;
    const layers = [
      {area: outputs.steel, depth},
      {area: outputs.compressionSteel, depth: compressionDepth},
    ].filter(({area}) => area > 0);
    const section = {bands: [{width, height: thickness}], layers, modularRatio, compressionRatio: modularRatio};
    const stresses = solveCrackedSection(section, {moment: 12_000 * inputs.moment}) ?? undefined;
    const pen = drawSectionView(canvas, {
      ...section,
      stresses,
      allowed: {concrete: inputs.allowableConcrete, steel: inputs.allowableSteel, modularRatio},
    });
    for (const [index, layer] of layers.entries())
      pen.standsFor(index ? "$p′$ $r$" : "$p$", () => drawSteelArea(pen, layer.area, layer.depth, width));
    drawDepth(
      pen,
      -width / 2,
      {symbol: "d", value: depth, label: "Effective depth", set: (value) => set({depth: value})},
      compressionDepth + 2,
    );
    drawWidth(pen, -thickness, {symbol: "b", value: width, label: "Width", set: (value) => set({width: value})}, 4);
    drawNamedDepth(pen, width / 2, [0, compressionDepth], "d′", 16);
    pen.handle({
      at: [width / 2, -compressionDepth],
      axis: "y",
      step: 0.25,
      unit: "in",
      label: "Depth to the top steel",
      move: ([, y]) => set({compressionDepth: within(-y, 0.5, depth / 2, 0.25)}),
    });
  },
};

export const shareChart: Chart<Doubly> = {
  caption: "The moment that each material allows, as top steel is added. The lower curve governs.",
  data({inputs, outputs}) {
    const {width, depth, compressionShare} = inputs;
    const last = Math.max(1.5, compressionShare);
    const curve = (factor: "L" | "R", stress: number): Point[] =>
      linspace(0, last, 24).map((share) => {
        const factors = doublyFactorsOf(inputs.steelRatio, share, inputs.compressionDepth / depth, inputs.modularRatio);
        return [share, (factors[factor] * stress * width * depth ** 2) / 12_000];
      });
    return {
      x: {label: "Top steel, as a share of the bottom", unit: "", domain: [0, last]},
      y: {label: "Moment", unit: "kip·ft"},
      series: [
        {label: "Concrete at its limit", tone: "compression", points: curve("L", inputs.allowableConcrete)},
        {
          label: "Tension steel at its limit",
          tone: "tension",
          dash: "dashed",
          points: curve("R", inputs.allowableSteel),
        },
      ],
      rules: [{y: inputs.moment, label: "your moment"}],
      current: {at: [compressionShare, outputs.allowableMoment]},
    };
  },
};

const ROWS = sequence(0.05, 0.25, 0.05).flatMap((delta) => sequence(0.005, 0.03, 0.005).map((p) => ({delta, p})));

export const factorTable: Table<Doubly> = {
  name: "k-l-r",
  caption:
    "Paulsen's table, for your share of top steel and your modular ratio. He prints it for $n$ = 15 and shares of 0.25, 0.5, 1 and 1.5. Click a row to load it.",
  data: ({inputs, set}) => ({
    title: `$p′$ = ${formatNumber(inputs.compressionShare)}$p$, $n$ = ${formatNumber(inputs.modularRatio)}`,
    columns: [
      {label: "$d′$/$d$"},
      {label: "$p$", decimals: 3},
      {label: "$p′$", decimals: 5},
      {label: "$k$", decimals: 3},
      {label: "$L$", decimals: 3},
      {label: "$R$", decimals: 4},
    ],
    rows: ROWS.map(({delta, p}) => {
      const {k, L, R} = doublyFactorsOf(p, inputs.compressionShare, delta, inputs.modularRatio);
      return [formatFixed(delta, 2), p, inputs.compressionShare * p, k, L, R];
    }),
    current: {
      row: ROWS.findIndex(
        ({delta, p}) =>
          Math.abs(p - inputs.steelRatio) + Math.abs(delta - inputs.compressionDepth / inputs.depth) < 1e-9,
      ),
    },
    select(index) {
      const row = ROWS[index];
      if (row) set({steelRatio: row.p, compressionDepth: Number((row.delta * inputs.depth).toPrecision(12))});
    },
  }),
};
