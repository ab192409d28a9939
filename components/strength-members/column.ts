// A tied column in section, and its interaction diagram.
import {standardBars} from "../../data/concrete/bars.js";
import {editionNames} from "../../data/strength/editions.js";
import {countedBars, gradeName} from "../../engine/concrete/aci/bar.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {crossTiesOf} from "../../engine/strength-members/column-bars.js";
import {
  columnOf,
  interactionCurve,
  pointOf,
  type Column,
  type Landmark,
  type StrengthPoint,
} from "../../engine/strength-members/interaction.js";
import type {tiedColumn} from "../../engine/strength-members/tied-column.js";
import {drawBarRow, drawSection} from "../concrete/section.js";
import {drawStirrup} from "../concrete/stirrup.js";
import type {Figure} from "../drawing/figure.js";
import type {Pen} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";

type Tied = typeof tiedColumn;

const NAMES: Record<Landmark, string> = {
  squash: "squash",
  noTension: "no tension",
  balanced: "balanced",
  tensionControlled: "tension-controlled",
  bending: "bending alone",
  tension: "tension alone",
};

const named = (points: Partial<Record<Landmark, StrengthPoint>>): [Landmark, StrengthPoint][] =>
  Object.entries(points) as [Landmark, StrengthPoint][];
const reduced = ({moment, axial, phi}: StrengthPoint): Point => [phi * moment, phi * axial];

/** The design curve, cut off level at the axial cap. */
function capped(curve: readonly StrengthPoint[], cap: number): Point[] {
  const points = curve.map(reduced);
  const over = points.findIndex(([, axial]) => axial > cap);
  const [[m0, p0], [m1, p1]] = [at(points, over - 1), at(points, over)];
  return [...points.slice(0, over), [m0 + ((m1 - m0) * (cap - p0)) / (p1 - p0), cap], [0, cap]];
}

function drawColumn(pen: Pen, column: Column, blockDepth: number): void {
  const {edition, width, thickness, cover, edge, across, rows, section} = column;
  const [half, held] = [width / 2, crossTiesOf(column)];
  pen.standsFor("$A_g$ $f′_c$ $P_c$", () => drawSection(pen, section.bands, blockDepth));
  pen.standsFor("$d_s$", () =>
    drawStirrup(pen, [cover - half, cover - thickness], [half - cover, -cover], {
      edition,
      bar: column.tie,
      closed: true,
    }),
  );
  const [xs, beside] = [linspace(edge - half, half - edge, across - 1), edge - cover - 0.2];
  const tie = {tone: "muted", width: 2} as const;
  for (const index of held.across)
    pen.line(
      [-cover, cover - thickness].map((y) => [at(xs, index) + beside, y]),
      tie,
    );
  for (const index of held.down)
    pen.line(
      [cover - half, half - cover].map((x) => [x, beside - at(section.layers, index).depth]),
      tie,
    );
  pen.standsFor("$A_{st}$ $f_y$ $d_b$ $P_s$ $ρ_g$", () => {
    for (const [row, {depth}] of section.layers.entries())
      drawBarRow(pen, standardBars[column.bar], row === 0 || row === rows - 1 ? across : 2, depth, width - 2 * edge);
  });
}

export const interactionFigure: Figure<Tied> = {
  caption:
    "The section, compressed at the top, and its interaction diagram, with compression upward. The dashed curve is nominal, and the shaded region is safe. Drag the load or the corner.",
  draw(canvas, {inputs, checks, detail: {column, state, points}, set}) {
    const {width, thickness, axial, moment} = inputs;
    const curve = interactionCurve(column);
    const widest = Math.max(moment, ...curve.map((point) => point.moment));
    const [section, plot] = canvas.row(
      [
        {
          x: [-width / 2, width / 2],
          y: [-thickness, 0],
          height: canvas.small ? 130 : canvas.narrow ? 170 : 420,
          margin: [34, 16, 30, 38],
          share: 0.52,
        },
        {
          x: [0, widest],
          y: [points.tension.axial, points.squash.axial, axial],
          height: canvas.small ? 250 : canvas.narrow ? 320 : 420,
          margin: [26, 92, 22, canvas.narrow ? 54 : 34],
          stretch: true,
        },
      ],
      {stack: true},
    );
    drawColumn(section, column, state?.blockDepth ?? 0);
    section.dimension([-width / 2, 0], [width / 2, 0], words`$b$ = ${amount(width, "in")}`, 12);
    section.dimension([-width / 2, -thickness], [-width / 2, 0], words`$h$ = ${amount(thickness, "in")}`, 12);
    section.label([0, -thickness], `${countedBars(column.count, column.bar)} bars`, {side: "below"});
    section.handle({
      at: [width / 2, -thickness],
      label: "Corner of the column",
      step: 1,
      unit: "in",
      move: ([x, y]) => set({width: 2 * x, thickness: -y}),
    });

    const axis = {tone: "muted", width: 1} as const;
    plot.arrow([0, points.tension.axial], plot.shift([0, Math.max(points.squash.axial, axial)], 0, 20), axis);
    plot.arrow([0, 0], plot.shift([widest, 0], 70, 0), axis);
    plot.label(plot.shift([0, Math.max(points.squash.axial, axial)], 0, 14), "$P$", {side: "left"});
    plot.label(plot.shift([widest, 0], 70, 0), "$M$", {side: "right"});
    plot.line(
      curve.map((point) => [point.moment, point.axial]),
      {dash: "dashed"},
    );
    plot.line(curve.map(reduced), {tone: "reaction", dash: "dotted"});
    plot.area(capped(curve, column.cap), {tone: "reaction", width: 2.2});
    plot.reveals("$φP_{n,max}$", () =>
      plot.line(
        [
          [0, column.cap],
          [widest / 2, column.cap],
        ],
        {tone: "reaction", width: 3},
      ),
    );
    plot.reveals("$P_0$", () => plot.dot([0, points.squash.axial], "ink", 5));
    plot.reveals("$P_u$ $M_u$", () =>
      plot.line(
        [
          [0, axial],
          [moment, axial],
          [moment, 0],
        ],
        {tone: "accent", dash: "dashed"},
      ),
    );
    if (state) {
      const nominal = pointOf(column, state);
      plot.reveals("$P_n$ $M_n$", () => plot.dot([nominal.moment, nominal.axial], "ink", 5));
      plot.reveals("$φM_n$ $φP_n$", () => plot.dot(reduced(nominal), "reaction", 5));
    }
    plot.label([0, column.cap], words`cap ${amount(column.cap, "kip")}`, {side: "below-right", tone: "reaction"});
    for (const [name, point] of named(points)) {
      plot.dot([point.moment, point.axial]);
      plot.dot(reduced(point), "reaction", 2.5);
      const side =
        name === "bending" || name === "tension"
          ? "below-right"
          : name === "squash" || name === "noTension"
            ? "above-right"
            : "right";
      plot.label([point.moment, point.axial], NAMES[name], {side, small: true});
      // These two points give the axes their scale.
      if (name === "squash")
        plot.label([0, point.axial], amount(point.axial, "kip"), {side: "left", small: true, tone: "muted"});
      if (name === "balanced") {
        plot.line(
          [
            [point.moment, point.axial],
            [point.moment, 0],
          ],
          {...axis, dash: "dotted"},
        );
        plot.label([point.moment, 0], amount(point.moment, "kip·ft", 3), {
          side: "above-right",
          small: true,
          tone: "muted",
        });
      }
    }
    const isSafe = checks.every(({unit, pass}) => pass || !unit.startsWith("kip"));
    plot.label(plot.shift([moment, axial], -8, 0), isSafe ? "load" : "load: outside", {
      side: "left",
      bold: true,
      tone: isSafe ? "accent" : "fail",
    });
    plot.dot([moment, axial], isSafe ? "accent" : "fail", 4);
    plot.handle({
      at: [moment, axial],
      label: "Factored load",
      step: 5,
      unit: "kip",
      move: ([x, y]) => set({moment: Math.max(0, x), axial: y}),
    });
  },
};

export const landmarkTable: Table<Tied> = {
  name: "interaction-points",
  caption: "The labelled points of your diagram. The design loads include the cap.",
  data: ({detail: {points, column}}) => ({
    columns: [
      {label: "Point"},
      {label: "$P_n$", unit: "kip", decimals: 0},
      {label: "$M_n$", unit: "kip·ft", decimals: 0},
      {label: "$φ$", decimals: 2},
      {label: "$φP_n$", unit: "kip", decimals: 0},
      {label: "$φM_n$", unit: "kip·ft", decimals: 0},
    ],
    rows: named(points).map(([name, {axial, moment, phi}]) => [
      NAMES[name],
      axial,
      moment,
      phi,
      Math.min(phi * axial, column.cap),
      phi * moment,
    ]),
  }),
};

export const editionChart: Chart<Tied> = {
  caption: ({inputs}) =>
    `The design strength of your section under each edition. 318-14 and 318-19 almost coincide for ${gradeName(inputs.barSeries, 60_000)}. Under heavy load 318-99 looks the strongest, but its factored loads are about a tenth larger.`,
  data: ({inputs, detail: {column}}) => ({
    x: {label: "Design moment, $φM_n$", unit: "kip·ft"},
    y: {label: "Design axial load, $φP_n$", unit: "kip"},
    series: editionNames.map((edition, index) => {
      const other = columnOf({...column, edition}, column);
      const isCurrent = edition === inputs.edition;
      return {
        label: edition,
        points: capped(interactionCurve(other), other.cap),
        dash: at(["dotted", "dashed", "solid"] as const, index),
        tone: isCurrent ? "reaction" : "ink",
        thin: !isCurrent,
      };
    }),
    current: {at: [inputs.moment, inputs.axial], label: "your load"},
  }),
};
