import {fasteners} from "../../data/steel/allowables.js";
import {linspace, sequence, sin, cos, type Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
import {amount, either, words} from "../../engine/core/words.js";
import type {rivetedJoint} from "../../engine/steel/riveted-joint.js";
import {RIVET_LIMITS, rivetBearing, rivetShear} from "../../engine/steel/rules.js";
import {segment} from "../concrete/strokes.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {inches, shopSize} from "./labels.js";

type Joint = typeof rivetedJoint;
type Inputs = ReturnType<Joint["run"]>["inputs"];
type Outputs = ReturnType<Joint["run"]>["outputs"];

const MOST_DRAWN = 72;

function drawPlan(canvas: Canvas, {diameter, force}: Inputs, {count, lines, plateWidth: depth}: Outputs): void {
  const drawn = Math.min(count, MOST_DRAWN);
  const pitch = RIVET_LIMITS.pitch * diameter;
  const length = Math.ceil(drawn / lines) * pitch;
  const pen = canvas.frame({x: [-pitch, length + pitch], y: [0, depth], height: 190, margin: [22, 56, 52, 56]});
  pen.area(rectangle([-pitch, 0], [length, depth]), {opacity: 0.08});
  pen.area(rectangle([0, 0], [length + pitch, depth]), {opacity: 0.08});
  for (let index = 0; index < drawn; index++)
    pen.bar([(Math.floor(index / lines) + 0.5) * pitch, (((index % lines) + 0.5) * depth) / lines], diameter);
  const first = length - pitch / 2;
  pen.standsFor("$A_n$ $f_t$ $P_t$ $d_h$", () =>
    segment(pen, [first, 0], [first, depth], {tone: "tension", dash: "dotted", width: 2}),
  );
  pen.label([first, depth], "net section", {side: "above", tone: "tension", small: true});
  pen.force([length + pitch, depth / 2], 0, {pulls: true, length: 34, label: "$P$"});
  pen.force([-pitch, depth / 2], 180, {pulls: true, length: 34, label: "$P$"});
  pen.label(
    [length / 2, 0],
    words`$N$ = ${count} rivets for ${amount(force, "lb")}${drawn < count ? ", not all drawn" : ""}`,
    {
      side: "below",
      bold: true,
    },
  );
  pen.label(pen.shift([length / 2, 0], 0, -19), words`plates $b$ = ${inches(depth)} wide`, {side: "below"});
}

function drawRivet(pen: Pen, radius: number, bottom: number, top: number): void {
  const head = (level: number, sign: number): Point[] =>
    linspace(0, 180, 16).map((angle) => [sign * 1.6 * radius * cos(angle), level + sign * 1.2 * radius * sin(angle)]);
  pen.area([[radius, bottom], [radius, top], ...head(top, 1), [-radius, top], [-radius, bottom], ...head(bottom, -1)], {
    tone: "steel",
    opacity: 0.3,
  });
}

export const jointFigure: Figure<Joint> = {
  caption:
    "One rivet in section, and the whole joint from above at a pitch of three diameters. Dashes mark where the rivet would shear, and solid bars where it bears; the heavier mark governs. The upper plate would tear on the dotted line. Drag the plate's face or the rivet's side.",
  draw(canvas, {inputs, outputs, set}) {
    const {thickness: t, coverThickness: cover, diameter} = inputs;
    const [radius, isDouble] = [diameter / 2, inputs.shear === "double"];
    const others: Point[] = isDouble
      ? [
          [-cover, 0],
          [t, t + cover],
        ]
      : [[-t, 0]];
    const [bottom, top] = isDouble ? [-cover, t + cover] : [-t, t];
    const [lap, reach] = [1.6 * diameter, 3 * diameter];
    const pen = canvas.frame({
      x: [-reach, reach],
      y: [bottom - 0.6 * diameter, top + 0.6 * diameter],
      height: canvas.narrow ? 190 : 240,
      margin: [34, 50, 34, 50],
    });
    const inShear = outputs.governs === "shear";
    const plate = (from: number, to: number, sign: number, label: string): void => {
      pen.material("steel", rectangle([sign * radius, from], [sign * reach, to]));
      pen.material("steel", rectangle([-sign * radius, from], [-sign * lap, to]));
      pen.standsFor("$R_b$ $f_b$ $R_m$ $R_o$", () =>
        pen.line(
          [
            [-sign * radius, from],
            [-sign * radius, to],
          ],
          {tone: "compression", width: inShear ? 2.5 : 6},
        ),
      );
      pen.force([sign * reach, (from + to) / 2], sign > 0 ? 0 : 180, {pulls: true, length: 24, label});
    };
    drawRivet(pen, radius, bottom, top);
    plate(0, t, 1, "$R$");
    for (const [from, to] of others) plate(from, to, -1, isDouble ? "$R$/2" : "$R$");
    for (const level of isDouble ? [0, t] : [0])
      pen.standsFor("$R_v$ $f_v$ $m$", () =>
        pen.line(
          [
            [-radius, level],
            [radius, level],
          ],
          {tone: "shear", dash: "dashed", width: inShear ? 3.5 : 1.5},
        ),
      );
    pen.label([0, top + 0.6 * diameter], words`$d$ = ${shopSize(diameter)}`, {side: "above"});
    pen.label(pen.shift([0.8 * reach, t], 0, 10), words`$t$ = ${shopSize(t)}`, {side: "above"});
    pen.label([0, bottom - 0.6 * diameter], words`$R$ = ${amount(outputs.rivetValue, "lb")}, in ${outputs.governs}`, {
      side: "below",
      bold: true,
      tone: inShear ? "shear" : "compression",
    });
    const grip = {step: 0.0625, unit: "in"} as const;
    pen.handle({
      ...grip,
      at: [0.8 * reach, t],
      label: "Face of the plate",
      axis: "y",
      move: ([, to]) => set({thickness: Math.max(snap(0.125, 0.0625, "in"), to)}),
    });
    pen.handle({
      ...grip,
      at: [radius, top],
      label: "Side of the rivet",
      axis: "x",
      move: ([to]) => set({diameter: Math.max(snap(0.375, 0.0625, "in"), 2 * to)}),
    });
    drawPlan(canvas, inputs, outputs);
  },
};

function valuesOf({fastener, shear}: Inputs, diameter: number, thickness: number): Record<"shear" | "bearing", number> {
  const stresses = fasteners[fastener];
  return {
    shear: rivetShear({planes: shear === "double" ? 2 : 1, stress: stresses.shear, diameter}),
    bearing: rivetBearing({stress: stresses.bearing[shear], diameter, thickness}),
  };
}

export const failureChart: Chart<Joint> = {
  caption: "A rivet is worth the lower of the two lines. In double shear, thin outer plates can hold it lower still.",
  data({inputs, outputs}) {
    const last = Math.max(1, inputs.thickness);
    const line = (kind: "shear" | "bearing"): Point[] =>
      [0, last].map((t) => [t, valuesOf(inputs, inputs.diameter, t)[kind]]);
    return {
      x: {label: "Plate thickness, $t$", unit: "in", domain: [0, last]},
      y: {label: "Value of one rivet", unit: "lb"},
      series: [
        {label: "The rivet shears", tone: "shear", dash: "dashed", points: line("shear")},
        {label: "The plate crushes", tone: "compression", points: line("bearing")},
      ],
      current: {at: [inputs.thickness, outputs.rivetValue]},
    };
  },
};

const metricSizes = (sizes: readonly number[]): number[] => sizes.map((size) => heldValue(size, "in", "SI"));
const DIAMETERS = {US: sequence(0.5, 1, 0.125), SI: metricSizes(sequence(12, 24, 2))};
const THICKNESSES = {US: sequence(0.1875, 0.75, 0.0625), SI: metricSizes([5, ...sequence(6, 20, 2)])};

export const rivetTable: Table<Joint> = {
  name: "rivet-values",
  caption: words`Paulsen's table for your fastener and joint, recomputed${either("", " for metric sizes")}; change either in the panel for the other three. A dagger marks a value set by shear, where he leaves a blank. Click a cell to load it.`,
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: `${fasteners[inputs.fastener].label}, ${inputs.shear} shear`,
      unit: "lb",
      decimals: 0,
      rows: {
        label: "$d$",
        keys: DIAMETERS[system],
        heading: shopSize,
        current: inputs.diameter,
      },
      columns: {
        label: "$t$",
        keys: THICKNESSES[system],
        heading: shopSize,
        current: inputs.thickness,
      },
      cell(d, t) {
        const {shear, bearing} = valuesOf(inputs, d, t);
        return shear <= bearing ? {value: shear, flag: "†"} : bearing;
      },
      select: (diameter, thickness) => set({diameter, thickness}),
    }),
};
