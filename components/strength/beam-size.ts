// A beam sized from its steel ratio: the passes that settle its weight, other widths, and what the ratio buys.
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
import {amount} from "../../engine/core/words.js";
import {sizingPasses, type aciBeamSize} from "../../engine/strength/beam-size.js";
import {leastBeamSteel} from "../../engine/strength/design.js";
import {fullPhiLimit} from "../../engine/strength/full-phi.js";
import {fullPhi, resistance} from "../../engine/strength/steel-steps.js";
import {drawSection, drawSteelArea} from "../concrete/section.js";
import type {Figure} from "../drawing/figure.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {drawBeam} from "./beam-design.js";
import {FAILURE_CONVENTION} from "./failure-view.js";
import {drawHalfSpan, HALF_SPAN_CAPTION} from "./half-span.js";

type Size = typeof aciBeamSize;

export const sizeFigure: Figure<Size> = {
  caption: `The beam that your ratio gives, to scale, and its state at failure. ${FAILURE_CONVENTION} Drag the corner to change the width, and the depth follows.`,
  draw: (canvas, {inputs, detail, set}) => drawBeam(canvas, detail, inputs.stirrup, (width) => set({width})),
};

export const familyFigure: Figure<Size> = {
  caption:
    "Four beams of your width that all carry your load, to one scale. They have a quarter, a half, three quarters and all of the greatest steel ratio. The stress block is tinted.",
  draw(canvas, {inputs, detail: {sizing}}) {
    const {width, fc, fy} = inputs;
    const greatest = fullPhiLimit(inputs).ratio;
    const beams = [0.25, 0.5, 0.75, 1].map((share) => {
      const ratio = share * greatest;
      const passes = sizingPasses({...sizing, resistance: resistance({phi: fullPhi(inputs), ratio, fc, fy})}, width, 0);
      return {ratio, ...at(passes, -1)};
    });
    const deepest = at(beams, 0).thickness;
    const pitch = Math.max(1.4 * width, (canvas.narrow ? 0.5 : 0.7) * deepest);
    const row = canvas.frame({x: [-pitch / 2, 3.5 * pitch], y: [-deepest, 0], height: 260, margin: [26, 4, 44, 4]});
    for (const [index, {ratio, depth, thickness}] of beams.entries()) {
      const [pen, steel] = [row.from([index * pitch, 0]), ratio * width * depth];
      drawSection(pen, [{width, height: thickness}], (steel * fy) / (0.85 * fc * width));
      drawSteelArea(pen, steel, depth, width);
      pen.label([0, 0], `$ρ$ = ${ratio.toFixed(4)}`, {side: "above", small: canvas.narrow});
      pen.label([0, -thickness], amount(thickness, "in"), {side: "below", bold: true});
      pen.label(pen.shift([0, -thickness], 0, -17), amount(steel, "in²", 3), {side: "below", small: true});
    }
  },
};

export const spanFigure: Figure<Size> = {
  caption: HALF_SPAN_CAPTION,
  draw: (canvas, {inputs, outputs}) => drawHalfSpan(canvas, inputs, outputs.factoredMoment),
};

const passColumns = [
  {label: "Weight", unit: "kip/ft", decimals: 3},
  {label: "$M_u$", unit: "kip·ft", decimals: 1},
  {label: "$d$", unit: "in", decimals: 2},
  {label: "$h$", unit: "in", decimals: 0},
] as const;

export const passTable: Table<Size> = {
  name: "self-weight-passes",
  caption: "Each pass weighs the beam that the pass before it found. The first uses your guess.",
  data: ({detail: {passes}}) => ({
    columns: [{label: "Pass"}, ...passColumns],
    rows: passes.map(({weight, moment, depth, thickness}, index) => [
      String(index + 1),
      weight,
      moment,
      depth,
      thickness,
    ]),
    current: {row: passes.length - 1},
  }),
};

const WIDTHS = {
  US: [10, 12, 14, 16, 18, 20, 24],
  SI: [250, 300, 350, 400, 450, 500, 600].map((width) => heldValue(width, "in", "SI")),
};

export const widthTable: Table<Size> = {
  name: "beam-widths",
  caption: "The same ratio at other widths, each with its own weight, sized for bending alone. Click a row to use it.",
  data: ({inputs, detail: {sizing}, system, set}) => ({
    columns: [
      {label: "Width"},
      ...passColumns,
      {label: "$d/b$", decimals: 1},
      {label: "$ρbd$", unit: "in²", decimals: 2},
    ],
    rows: WIDTHS[system].map((width) => {
      const {weight, moment, depth, thickness} = at(sizingPasses(sizing, width, inputs.weightGuess), -1);
      return [amount(width, "in"), weight, moment, depth, thickness, depth / width, inputs.ratio * width * depth];
    }),
    current: {row: WIDTHS[system].indexOf(inputs.width)},
    select: (row) => set({width: at(WIDTHS[system], row)}),
  }),
};

const STRENGTHS = {US: [3000, 6000], SI: [20, 40].map((fc) => heldValue(fc, "psi", "SI"))};

export const resistanceChart: Chart<Size> = {
  caption:
    "The strength of a unit section for your steel. Each curve runs from the least steel allowed to the most that keeps φ at 0.90.",
  data({inputs, detail: {sizing}, system}) {
    const curve = (fc: number): Point[] => {
      const [from, to] = [
        leastBeamSteel({...inputs, fc, width: 1, depth: 1}).value,
        fullPhiLimit({...inputs, fc}).ratio,
      ];
      return linspace(from, to, 16).map((ratio) => [
        ratio,
        resistance({phi: fullPhi(inputs), ratio, fc, fy: inputs.fy}),
      ]);
    };
    return {
      x: {label: "Steel ratio, $ρ$", unit: ""},
      y: {label: "$R$ = $φM_n/bd$²", unit: "psi"},
      series: [
        ...STRENGTHS[system].map((fc, index) => ({
          points: curve(fc),
          label: amount(fc, "psi"),
          dash: index ? ("dashed" as const) : ("dotted" as const),
          tone: "muted" as const,
          thin: true,
        })),
        {label: "Your concrete", points: curve(inputs.fc), tone: "moment"},
      ],
      current: {at: [inputs.ratio, sizing.resistance]},
    };
  },
};
