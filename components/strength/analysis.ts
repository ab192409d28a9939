// A given beam: its section at failure, what its steel buys, and how the editions rate it.
import {barSeries, standardBars} from "../../data/concrete/bars.js";
import {editionNames} from "../../data/strength/editions.js";
import {tidy} from "../../engine/core/format.js";
import {at} from "../../engine/core/numeric.js";
import {amount, either, words} from "../../engine/core/words.js";
import {flexuralStrength} from "../../engine/strength/flexural-strength.js";
import {drawSteelArea} from "../concrete/section.js";
import type {Figure} from "../drawing/figure.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {drawDepth, drawFailure, drawWidth, FAILURE_CONVENTION} from "./failure-view.js";
import {drawHalfSpan, HALF_SPAN_CAPTION} from "./half-span.js";
import {strengthCurve} from "./strength-curve.js";

type Analysis = typeof flexuralStrength;

export const analysisFigure: Figure<Analysis> = {
  caption: `The section at failure, to scale. ${FAILURE_CONVENTION} Drag the corner, or the level of the bars.`,
  draw(canvas, {inputs, detail: {section, strength}, set}) {
    const {width, depth, fy} = inputs;
    const top = at(section.bands, 0).width;
    const pen = drawFailure(canvas, {
      bands: section.bands,
      state: strength.state,
      fy,
      above: top > 1.6 * depth ? 240 : undefined,
    });
    pen.standsFor("$A_s$ $A_{s,min}$ $ρ$", () => drawSteelArea(pen, inputs.steel, depth, width));
    pen.standsFor("$A'_s$ $f'_s$", () =>
      drawSteelArea(pen, inputs.compressionSteel, inputs.compressionDepth, width, 2),
    );
    const isTee = section.bands.length > 1;
    drawWidth(pen, {
      symbol: isTee ? "b_f" : "b",
      label: "Width",
      value: top,
      step: 0.5,
      set: (value) => set(isTee ? {flangeWidth: value} : {width: value}),
    });
    drawDepth(pen, -top / 2, {
      symbol: "d",
      label: "Depth",
      value: depth,
      step: 0.25,
      set: (value) => set({depth: value}),
    });
  },
};

export const spanFigure: Figure<Analysis> = {
  caption: HALF_SPAN_CAPTION,
  draw: (canvas, {inputs, outputs}) => drawHalfSpan(canvas, inputs, outputs.factoredMoment),
};

export const steelChart: Chart<Analysis> = {
  caption: "The strength of your section with any amount of tension steel.",
  data: ({outputs, detail}) => strengthCurve(detail.section, outputs.designMoment),
};

export const editionTable: Table<Analysis> = {
  name: "strength-by-edition",
  caption: "Your beam under each edition. Click a row to load it.",
  data: ({inputs, set}) => ({
    columns: [
      {label: "Edition"},
      {label: "$φ$", decimals: 3},
      {label: "$φM_n$", unit: "kip·ft", decimals: 1},
      {label: "Live load", unit: "kip/ft", decimals: 2},
      {label: "Ductile enough"},
    ],
    rows: editionNames.map((edition) => {
      const {outputs, detail} = flexuralStrength.run({...inputs, edition});
      return [
        edition,
        outputs.phi,
        outputs.designMoment,
        outputs.largestLiveLoad,
        detail.strength.ductility.pass ? "yes" : "no",
      ];
    }),
    current: {row: editionNames.indexOf(inputs.edition)},
    select: (row) => set({edition: at(editionNames, row)}),
  }),
};

const NUMBERED = words`Table A.2: the standard bars. Up to #8, a bar's number is its diameter in ${either("eighths of an inch", words`steps of ${amount(1 / 8, "in")}`)}.`;

export const barTable: Table<Analysis> = {
  name: "standard-bars",
  caption: ({inputs}) =>
    words`${inputs.barSeries === "us" ? NUMBERED : "The standard bars of your series."} Click a row to put three of them in your beam.`,
  data({inputs, set}) {
    const bars = barSeries[inputs.barSeries].bars.map((name) => standardBars[name]);
    return {
      columns: [
        {label: "Bar"},
        {label: "Diameter", unit: "in", decimals: 3},
        {label: "Area", unit: "in²", decimals: 2},
        {label: "Weight", unit: "lbm/ft", decimals: 3},
      ],
      rows: bars.map(({label, diameter, area, weight}) => [label, diameter, area, weight]),
      // Three metric bars have no round area, and the slider's nearest stop stands for them.
      current: {row: bars.findIndex(({area}) => Math.abs(3 * area - inputs.steel) < 0.008)},
      select: (row) => set({steel: tidy(3 * at(bars, row).area)}),
    };
  },
};
