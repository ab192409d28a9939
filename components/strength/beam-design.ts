// A rectangular beam with the bars that fit it, and its alternatives.
import {standardBars, type RolledBar} from "../../data/concrete/bars.js";
import {mainBars} from "../../data/strength-members/detailing.js";
import {forcesAt} from "../../engine/concrete/aci/strain-compatibility.js";
import {exactArea} from "../../engine/concrete/bar-measures.js";
import {barsIn} from "../../engine/concrete/bar-series.js";
import {heightOf} from "../../engine/concrete/section.js";
import {at, linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {BEAM_BARS, chooseCage, limitingAxis, sectionOf, topDepthOf} from "../../engine/strength/beam-bars.js";
import type {aciBeamDesign} from "../../engine/strength/beam-design.js";
import type {BeamDetail} from "../../engine/strength/beam-steps.js";
import {fullPhiAxis, sectionStrength} from "../../engine/strength/design.js";
import {fullPhi} from "../../engine/strength/steel-steps.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {drawCage} from "./cage.js";
import {drawDepth, drawFailure, drawWidth, FAILURE_CONVENTION} from "./failure-view.js";
import {drawHalfSpan, HALF_SPAN_CAPTION} from "./half-span.js";

type Design = typeof aciBeamDesign;

export function drawBeam(
  canvas: Canvas,
  detail: BeamDetail,
  stirrup: RolledBar,
  setWidth: (value: number) => void,
  setDepth?: (value: number) => void,
): void {
  const {bands, fy, width} = detail.beam;
  const pen = drawFailure(canvas, {bands, fy, state: detail.built?.strength.state});
  drawCage(pen, detail, stirrup);
  drawWidth(pen, {symbol: "b", label: "Width", value: width, step: 1, set: setWidth});
  drawDepth(pen, -width / 2, {symbol: "h", label: "Overall depth", value: heightOf(bands), step: 1, set: setDepth});
}

export const designFigure: Figure<Design> = {
  caption: `The beam with its bars, its stirrup and any cross-ties, to scale, and its state at failure. ${FAILURE_CONVENTION} Drag either marked corner.`,
  draw: (canvas, {inputs, detail, set}) =>
    drawBeam(
      canvas,
      detail,
      inputs.stirrup,
      (width) => set({width}),
      (thickness) => set({thickness}),
    ),
};

export const coupleFigure: Figure<Design> = {
  caption: HALF_SPAN_CAPTION,
  draw: (canvas, {inputs, outputs}) => drawHalfSpan(canvas, inputs, outputs.factoredMoment),
};

export const barChoices: Table<Design> = {
  name: "beam-bar-choices",
  caption: "The fewest bars of each size that fit in one or two rows and pass every check. Click a row to use it.",
  data: ({detail: {beam, built}, set}) => ({
    columns: [
      {label: "Bar"},
      {label: "Rows"},
      {label: "Top bars"},
      {label: "$A_s$", unit: "in²", decimals: 2},
      {label: "$ε_t$", decimals: 4},
      {label: "$φM_n$", unit: "kip·ft", decimals: 0},
    ],
    rows: barsIn(beam.barSeries, BEAM_BARS).map((bar) => {
      const [cage, {label}] = [chooseCage(beam, {bar}), standardBars[bar]];
      if (!cage) return [label, "none", null, null, null, null];
      const {state, designMoment} = sectionStrength(sectionOf(beam, cage));
      const top = cage.topBars ? `${cage.topBars.count} × ${cage.topBars.bar.label}` : null;
      return [
        label,
        cage.bars.rows.map(({count}) => count).join(" + "),
        top,
        cage.bars.area,
        state.tensileStrain,
        designMoment / 12_000,
      ];
    }),
    current: {row: barsIn(beam.barSeries, BEAM_BARS).findIndex((bar) => bar === built?.cage.bars.name)},
    select: (row) => set({bar: at(barsIn(beam.barSeries, BEAM_BARS), row), count: 0}),
  }),
};

const GROUP_BARS = mainBars.slice(1);

export const groupTable: Table<Design> = {
  name: "bar-groups",
  caption: ({inputs}) =>
    inputs.barSeries === "us"
      ? "Table A.4, recomputed, with your bars marked. It multiplies the unrounded area of a bar, so it differs slightly from the steps, which use the nominal area."
      : "The area of any number of bars of your series, with your own marked.",
  data: ({system, detail: {beam, built}}) =>
    gridTable<RolledBar, number>(system, {
      label: "Area of a group",
      unit: "in²",
      decimals: 2,
      rows: {
        label: "Bar",
        keys: barsIn(beam.barSeries, GROUP_BARS),
        heading: (bar) => standardBars[bar].label,
        current: barsIn(beam.barSeries, GROUP_BARS).find((bar) => bar === built?.cage.bars.name),
      },
      // Areas in mm² are longer, and fewer fit across the page.
      columns: {
        label: "Count",
        keys: sequence(2, system === "SI" ? 12 : 14, 1),
        heading: String,
        current: built?.cage.bars.count,
      },
      cell: (bar, count) => count * exactArea(standardBars[bar]),
    }),
};

export const momentChart: Chart<Design> = {
  caption:
    "The steel that your section needs for any factored moment, with the bars' centroid where it is now. Past the limit, every extra bar below needs a partner on top.",
  data({outputs, detail: {beam, outline, built}}) {
    const {depth, fy} = outline;
    const limit = built ? limitingAxis(beam, built.cage.bars) : fullPhiAxis(outline);
    const single = linspace(limit / 100, limit, 24).map((axis): Point => {
      const {concreteForce, concreteDepth} = forcesAt({...outline, layers: []}, axis);
      return [(fullPhi(beam).value * concreteForce * (depth - concreteDepth)) / 12_000, concreteForce / fy];
    });
    const [moment, steel] = at(single, -1);
    const most = Math.max(1.6 * moment, 1.1 * outputs.factoredMoment);
    const topDepth = topDepthOf(beam, built?.cage);
    const stress = at(forcesAt({...outline, layers: [{depth: topDepth, area: 1}]}, limit).layers, 0).force;
    const couple = (12_000 * (most - moment)) / (fullPhi(beam).value * (depth - topDepth));
    const helps = stress > 0 && topDepth < depth;
    return {
      x: {label: "Factored moment, $M_u$", unit: "kip·ft", domain: [0, most]},
      y: {label: "Steel", unit: "in²"},
      series: [
        {label: "Tension steel", tone: "tension", points: [...single, helps ? [most, steel + couple / fy] : null]},
        {
          label: "Compression steel",
          tone: "compression",
          dash: "dashed",
          points: helps
            ? [
                [moment, 0],
                [most, couple / stress],
              ]
            : [],
        },
      ],
      rules: [{x: moment, label: "limit without top bars"}],
      current: outputs.requiredSteel === null ? undefined : {at: [outputs.factoredMoment, outputs.requiredSteel]},
    };
  },
};
