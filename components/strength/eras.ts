// The same beam under five codes, side by side.
import {BLOCK_STRESS} from "../../data/strength/editions.js";
import {balancedConstants} from "../../engine/concrete/allowable/balanced.js";
import {allowableStresses} from "../../engine/concrete/allowable/stresses.js";
import {barWords} from "../../engine/concrete/bar-options.js";
import {at, sequence, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {eraNames, eras, isEdition, leastDepth, type EraBeam} from "../../engine/strength/eras.js";
import {fullPhiLimit} from "../../engine/strength/full-phi.js";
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
    "The span, and below it the five beams to one scale, hanging from the same floor. Concrete above the neutral axis is tinted: under working load for the first two, and at failure for the others. Drag the last beam's corner to change every width.",
  draw(canvas, {inputs: {span, width, code}, detail: {beams}, set}) {
    const side = canvas.frame({
      x: [0, 1],
      y: [-1, 0],
      height: 70,
      margin: [18, 0.2 * canvas.width, 42, 0.2 * canvas.width],
      stretch: true,
    });
    side.standsFor("$w_o$", () => side.material("concrete", rectangle([0, -1], [1, 0])));
    side.standsFor("$w$ $w_{SD}$ $w_L$", () => side.pressure([0, 1].map((x) => [[x, 0], side.shift([x, 0], 0, 14)])));
    side.support([0, -1], "pin");
    side.support([1, -1], "roller");
    side.label([0.5, -1], words`$ℓ$ = ${amount(span, "ft")}`, {side: "below"});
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
      if (era === code) {
        pen.reveals("$b$", () =>
          pen.dimension([x - width / 2, -thickness / 2], [x + width / 2, -thickness / 2], "$b$", 4),
        );
        pen.reveals("$h$", () => pen.dimension([x, 0], [x, -thickness], "$h$", 4));
        pen.reveals("$d$ $d_{min}$", () => pen.dimension([x, 0], [x, bars.offset - thickness], "$d$", 4));
      }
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

/** The push that a code grants a section of unit width and depth: its greatest stress, and how far down it reaches. */
function pushOf({era, fc, fy}: EraBeam): {stress: number; reach: number} {
  if (isEdition(era)) {
    const stress = BLOCK_STRESS * fc;
    return {stress, reach: (fullPhiLimit({edition: era, fc, fy}).ratio * fy) / stress};
  }
  const allowed = allowableStresses(era, fc);
  return {stress: allowed.concrete, reach: balancedConstants(allowed).k};
}

export const pushesFigure: Figure<Comparison> = {
  caption:
    "The stress that each code lets the concrete reach, to one scale, on sections of one depth. Under each is its $R$. The triangles are for the service load, and the blocks for the factored load.",
  draw(canvas, {inputs: {code}, detail: {beams}}) {
    const pushes = beams.map((beam) => ({...beam, ...pushOf(beam)}));
    const greatest = Math.max(...pushes.map(({stress}) => stress));
    const row = canvas.frame({x: [-0.1, 5], y: [-1, 0], height: 196, margin: [26, 2, 44, 2], stretch: true});
    for (const [index, {era, stress, reach, resistance}] of pushes.entries()) {
      const [pen, wide, tone] = [
        row.from([index, 0]),
        (0.75 * stress) / greatest,
        era === code ? "accent" : "ink",
      ] as const;
      const shape: Point[] = isEdition(era)
        ? rectangle([0, -reach], [wide, 0])
        : [
            [0, 0],
            [wide, 0],
            [0, -reach],
          ];
      pen.line(
        [
          [0, 0],
          [0, -1],
        ],
        {tone: "muted", width: 1},
      );
      pen.standsFor(era === code ? "$R$" : "", () => pen.area(shape, {tone: "compression", opacity: 0.3}));
      pen.arrow([0, -1], [0.5, -1], {tone: "tension"});
      pen.label([0.35, 0], String(eras[era].year), {side: "above", bold: true, tone});
      pen.label(pen.shift([0.35, -1], 0, -6), "$R$ =", {side: "below", small: true, tone});
      pen.label(pen.shift([0.35, -1], 0, -20), amount(resistance, "psi", 3), {side: "below", small: true, tone});
    }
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
