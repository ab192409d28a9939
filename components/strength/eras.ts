// The same beam under five codes, side by side.
import {barWords} from "../../engine/concrete/bar-options.js";
import {at, sequence, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {eraNames, eras, isEdition, leastDepth, type EraBeam} from "../../engine/strength/eras.js";
import type {beamThroughTime} from "../../engine/strength/ninety-years.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {drawRows} from "./bar-rows.js";

type Comparison = typeof beamThroughTime;

export const erasFigure: Figure<Comparison> = {
  caption:
    "The five beams to one scale, hanging from the same floor. Concrete above the neutral axis is tinted: under working load for the first two, and at failure for the others. Drag the last beam's corner to change every width.",
  draw(canvas, {inputs: {width, code}, detail: {beams}, set}) {
    const deepest = Math.max(12, ...beams.map(({design}) => design?.thickness ?? 0));
    const pitch = Math.max(1.25 * width, (canvas.narrow ? 0.36 : 0.42) * deepest);
    const pen = canvas.frame({
      x: [-pitch / 2, 4.5 * pitch],
      y: [-deepest, 0],
      height: canvas.narrow ? 270 : 390,
      margin: [50, 4, 44, 4],
    });
    for (const [index, {era, cover, design}] of beams.entries()) {
      const x = index * pitch;
      const tone = era === code ? "accent" : "ink";
      pen.label(pen.shift([x, 0], 0, 22), String(eras[era].year), {side: "above", bold: true, tone});
      pen.label(pen.shift([x, 0], 0, 6), eras[era].label, {side: "above", small: true, tone});
      if (!design) {
        pen.label([x, -deepest / 4], "none", {tone: "fail", bold: true});
        continue;
      }
      const {thickness, bars, neutralAxis} = design;
      pen.material("concrete", rectangle([x - width / 2, -thickness], [x + width / 2, 0]));
      pen.area(rectangle([x - width / 2, -neutralAxis], [x + width / 2, 0]), {
        tone: "compression",
        width: 0,
        opacity: 0.25,
      });
      drawRows(pen, bars, width - 2 * cover, (offset) => offset - thickness, x);
      pen.label([x, -thickness], amount(thickness, "in"), {side: "below", bold: true});
      pen.label(pen.shift([x, -thickness], 0, -17), amount(bars.area, "in²", 3), {side: "below", small: true});
    }
    pen.handle({
      at: [4 * pitch + width / 2, 0],
      label: "Width",
      axis: "x",
      step: 0.5,
      unit: "in",
      move: ([x]) => set({width: snap(2 * (x - 4 * pitch), 1, "in")}),
    });
  },
};

export const erasTable: Table<Comparison> = {
  name: "beam-under-five-codes",
  caption:
    "The five designs. $M_n/M$ is each beam's nominal strength, found today's way, over its unfactored moment. Click a row to see its steps.",
  data: ({inputs, detail: {beams}, set}) => ({
    columns: [
      {label: "Code"},
      {label: "$f′_c$", unit: "psi", decimals: 0},
      {label: "$f_y$", unit: "ksi", decimals: 0},
      {label: "$h$", unit: "in", decimals: 0},
      {label: "$A_s$", unit: "in²", decimals: 2},
      {label: "$M_n/M$", decimals: 2},
      {label: "Bars"},
    ],
    rows: beams.map(({era, fc, fy, design}) => [
      eras[era].label,
      fc,
      fy / 1000,
      design && design.thickness,
      design && design.bars.area,
      design && design.safety,
      design ? words`${design.bars.count} × ${barWords(design.bars.bar)}` : "none",
    ]),
    current: {row: eraNames.indexOf(inputs.code)},
    select: (row) => set({code: at(eraNames, row)}),
  }),
};

const DASHES = ["solid", "dashed", "dotted", "dashed", "solid"] as const;

export const spanChart: Chart<Comparison> = {
  caption:
    "The least depth to the steel that each code allows for your width and load, at any span. The three editions of ACI 318 nearly coincide.",
  data({inputs, detail: {beams}}) {
    const spans = sequence(0, Math.max(40, inputs.span), Math.max(40, inputs.span) / 20);
    const depthAt = (beam: EraBeam, span: number): Point => [span, leastDepth(beam, {...inputs, span})];
    return {
      x: {label: "Span", unit: "ft"},
      y: {label: "Depth to the steel, $d$", unit: "in"},
      series: beams.map((beam, index) => ({
        label: eras[beam.era].label,
        dash: at(DASHES, index),
        tone: isEdition(beam.era) ? "moment" : "ink",
        thin: isEdition(beam.era),
        points: spans.map((span) => depthAt(beam, span)),
      })),
      current: {at: depthAt(at(beams, eraNames.indexOf(inputs.code)), inputs.span), label: eras[inputs.code].label},
    };
  },
};
