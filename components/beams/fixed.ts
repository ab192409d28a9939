// The fixed-ended beam: its closing line, its coefficients, and the table of ES-17's example.
import {endSupports, solveBeam} from "../../engine/beams/beam.js";
import {inflections, trace, valueAt} from "../../engine/beams/diagram.js";
import type {fixedBeam} from "../../engine/beams/fixed-beam.js";
import {fixedBeamParts} from "../../engine/beams/fixed-parts.js";
import {partialShareA, partialShareB, pointEndMomentA, pointEndMomentB} from "../../engine/beams/rules.js";
import {spanLoads} from "../../engine/beams/span.js";
import {formatFixed} from "../../engine/core/format.js";
import {choice} from "../../engine/core/inputs.js";
import {at, linspace, sequence, total, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {Figure} from "../drawing/figure.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {sectionHandle} from "./beam-diagrams.js";
import {SIDE_MARGIN} from "./beam-drawing.js";

type Fixed = typeof fixedBeam;

export const tableSettings = {
  tabulated: choice({
    label: "Tabulate",
    options: {shear: "Shear", simpleMoment: "Simple moment", moment: "Moment"},
    default: "shear",
  }),
};
type Settings = typeof tableSettings;

export const closingLineFigure: Figure<Fixed, Settings> = {
  caption:
    "The handbook's construction. The moment is the height from the closing line to the simple-beam diagram: sagging where the curve is above the line, and hogging where it is below. Drag the section.",
  draw(canvas, {inputs: {span, k}, outputs, detail: {beam}, set}) {
    const {leftMoment, rightMoment, simpleMoment} = outputs;
    const simple = trace(solveBeam({...beam, supports: endSupports(span, "simple")}).diagram, "moment", 60);
    const closing = (x: number): Point => [x, leftMoment + ((rightMoment - leftMoment) * x) / span];
    const pen = canvas.frame({
      x: [0, span],
      y: [0, leftMoment, rightMoment, ...simple.map(([, y]) => y)],
      height: canvas.narrow ? 210 : 250,
      stretch: true,
      margin: [24, SIDE_MARGIN, 28, SIDE_MARGIN],
    });
    pen.area([closing(0), ...simple, closing(span)], {tone: "moment", width: 0});
    pen.standsFor("$M^S$", () => pen.line(simple, {tone: "moment", width: 2}));
    pen.line([closing(0), [0, 0], [span, 0], closing(span)], {tone: "muted", width: 1});
    pen.line([closing(0), closing(span)], {tone: "reaction", width: 2, dash: "dashed"});
    pen.label(closing(0), amount(leftMoment, "kip·ft"), {
      side: "above-right",
      tone: "reaction",
      small: canvas.narrow,
    });
    pen.label(closing(span), amount(rightMoment, "kip·ft"), {
      side: "above-left",
      tone: "reaction",
      small: canvas.narrow,
    });
    for (const x of inflections(beam.diagram)) {
      pen.dot(closing(x));
      pen.line([closing(x), [x, 0]], {tone: "muted", width: 0.9, dash: "dotted"});
      pen.label([x, 0], amount(x, "ft"), {side: "below", small: true});
    }
    const section: Point = [k * span, simpleMoment];
    pen.line([[k * span, 0], section], {tone: "accent", width: 1, dash: "dotted"});
    pen.arrow(closing(k * span), section, {tone: "accent"});
    pen.label(outputs.moment > 0 ? section : closing(k * span), words`$M$ = ${amount(outputs.moment, "kip·ft")}`, {
      side: "above",
      tone: "accent",
      bold: true,
    });
    sectionHandle(pen, span, k, (k) => set({k}));
  },
};

const curve = (coefficient: (z: number) => number): Point[] => linspace(0, 1, 40).map((z) => [z, coefficient(z)]);
const unitPoint = {P: 1, L: 1};
const coefficientCurves = [
  {points: curve((z) => pointEndMomentA({...unitPoint, z})), label: "Point load, at A", tone: "load"},
  {points: curve((z) => pointEndMomentB({...unitPoint, z})), label: "Point load, at B", tone: "load", dash: "dashed"},
  {points: curve((z) => partialShareA({z}) / 12), label: "Partial load, at A", tone: "moment", thin: true},
  {
    points: curve((z) => partialShareB({z}) / 12),
    label: "Partial load, at B",
    tone: "moment",
    thin: true,
    dash: "dashed",
  },
] as const;

export const endMomentChart: Chart<Fixed, Settings> = {
  caption:
    "Fixed-end moments for a point load at $zL$, as shares of $PL$ (ES-17), and for a uniform load from A to $zL$, as shares of $qL$² (ES-32). Each thin curve is the running area under a thick one.",
  data({inputs}) {
    const z = spanLoads(inputs)[2].at / inputs.span;
    const onPartial = inputs.pointLoad === 0 && inputs.partialLoad > 0;
    const end = inputs.partialTo / inputs.span;
    return {
      x: {label: "Place of the load, or of its end, $z$", unit: "", domain: [0, 1]},
      y: {label: "Fixed-end moment coefficient", unit: "", domain: [0, 0.17]},
      series: coefficientCurves,
      current: onPartial
        ? {at: [end, partialShareA({z: end}) / 12], label: "your load's end"}
        : {at: [z, pointEndMomentA({...unitPoint, z})], label: "your point load"},
    };
  },
};

export const sectionTable: Table<Fixed, Settings> = {
  name: "fixed-beam",
  caption:
    "Each load's part at the tenth points and under the point load, laid out as in ES-17's example. Under the load, the shear is that just to its left. Choose a row to move the section there.",
  data({inputs, settings: {tabulated}, detail: {beam}, set}) {
    const {span, position, pointLoad} = inputs;
    const tenths = sequence(0, 1, 0.1);
    const isExtra = pointLoad > 0 && tenths.every((k) => Math.abs(k - position / span) > 1e-9);
    const ks = [...tenths, ...(isExtra ? [position / span] : [])].sort((a, b) => a - b);
    const supports = endSupports(span, tabulated === "simpleMoment" ? "simple" : "fixed");
    const partial = beam.loads.slice(3).map((load) => solveBeam({length: span, supports, loads: [load]}).diagram);
    const headings = ["Point", "Uniform", "Triangle", ...partial.map(() => "Partial"), "Total"];
    const unit = tabulated === "shear" ? "kip" : "kip·ft";
    return {
      title: tableSettings.tabulated.options[tabulated],
      columns: [{label: "$k$"}, ...headings.map((label) => ({label, unit, decimals: 2}) as const)],
      rows: ks.map((k) => {
        const parts = [
          ...fixedBeamParts({...inputs, k}, tabulated),
          ...partial.map((diagram) => valueAt(diagram, tabulated === "shear" ? "shear" : "moment", k * span)),
        ];
        return [formatFixed(k, tenths.includes(k) ? 1 : 3), ...parts, total(parts)];
      }),
      current: {row: ks.findIndex((k) => Math.abs(k - inputs.k) < 1e-9)},
      select: (row) => set({k: at(ks, row)}),
    };
  },
};
