import {STEEL_STRESS} from "../../data/steel/allowables.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {eccentricJoint} from "../../engine/steel/eccentric-joint.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Tone} from "../drawing/tones.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {inches} from "./labels.js";

type Joint = typeof eccentricJoint;

export const eccentricFigure: Figure<Joint> = {
  caption:
    "Each small arrow is the force that the member puts on a rivet; the heavy ones are the greatest. The stress is that across the net section, with tension positive and drawn to the right. Drag the line of force up or down.",
  draw(canvas, {inputs, outputs, detail: {rivets}, set}) {
    const {eccentricity: e, depth, pitch, diameter} = inputs;
    const [half, lap] = [depth / 2, ((inputs.perLine - 1) * pitch) / 2 + 2 * diameter];
    const [end, reach] = [lap + 4, Math.max(half + 1.5, Math.abs(e))];
    const pen = canvas.frame({
      x: [-lap - 1.5, end],
      y: [-reach, reach],
      height: canvas.narrow ? 220 : 290,
      margin: [24, 64, 24, 8],
    });
    pen.area(rectangle([-lap - 1.5, -half - 1.5], [lap, half + 1.5]), {tone: "muted", opacity: 0.07, width: 1});
    pen.area(rectangle([-lap, -half], [end, half]), {opacity: 0.1});
    pen.line(
      [
        [-lap - 1.5, 0],
        [end, 0],
      ],
      {tone: "muted", dash: "centre", width: 1},
    );
    pen.line(
      [
        [-lap - 1.5, e],
        [end, e],
      ],
      {tone: "load", dash: "dashed", width: 1},
    );
    pen.force([end, e], 0, {pulls: true, label: "$P$", length: 44});
    pen.dimension([end - 1.5, 0], [end - 1.5, e], "$e$", e > 0 ? 6 : -6);
    const [[x0, y0], [x1, y1]] = [at(rivets, 0).at, at(rivets, -1).at];
    pen.reveals("$p$", () => pen.dimension([x0, y0], [x0 + pitch, y0], "$p$", -16));
    pen.reveals("$g$", () => pen.dimension([x0, y0], [x0, Math.min(y1, y0 + inputs.gauge)], "$g$", 16));
    pen.reveals("$h$", () => pen.dimension([lap + 1, -half], [lap + 1, half], "$h$", -6));
    pen.reveals("$A_n$ $S_n$ $t$", () =>
      pen.line(
        [
          [x1, -half],
          [x1, half],
        ],
        {tone: "tension", width: 3},
      ),
    );
    const scale = (0.8 * pitch) / outputs.rivetForce;
    for (const {
      at: [x, y],
      force,
    } of rivets) {
      const isWorst = Math.hypot(...force) > outputs.rivetForce * (1 - 1e-9);
      pen.standsFor("$d$ $d_h$ $n$ $k$", () => pen.circle([x, y], diameter / 2, {tone: "steel", opacity: 0.5}));
      pen.arrow([x, y], [x + scale * force[0], y + scale * force[1]], {tone: "shear", width: isWorst ? 3 : 1.3});
    }
    pen.label([0, e < 0 ? -half : half], words`$F$ = ${amount(outputs.rivetForce, "lb")}`, {
      side: e < 0 ? "below" : "above",
      tone: "shear",
      bold: true,
    });
    pen.label([end, -half], words`$e$ = ${inches(e)}`, {side: "below", tone: "load"});
    pen.handle({
      at: [end, e],
      label: "Line of force",
      axis: "y",
      step: 0.125,
      unit: "in",
      move: ([, to]) => set({eccentricity: to}),
    });

    const [top, bottom] = [1, -1].map((side) => outputs.directStress + side * Math.sign(e) * outputs.bendingStress) as [
      number,
      number,
    ];
    const most = Math.max(STEEL_STRESS, outputs.memberStress);
    const stress = canvas.frame({
      x: [Math.min(-0.4 * most, top, bottom), most],
      y: [-1, 1],
      height: 150,
      margin: [46, 70, 24, 50],
      stretch: true,
      title: "Stress in the member",
    });
    const toneOf = (value: number): Tone => (value < 0 ? "compression" : "tension");
    const turn: Point = top * bottom < 0 ? [0, (top + bottom) / (bottom - top)] : [outputs.directStress, 0];
    for (const [value, edge] of [
      [top, 1],
      [bottom, -1],
    ] as const) {
      const outline: Point[] = [[0, turn[1]], [0, edge], [value, edge], turn];
      stress.area(outline, {tone: toneOf(value), width: 0});
      stress.line(outline, {tone: toneOf(value), width: 1.6});
      stress.label([value, edge], words`${value === Math.max(top, bottom) ? "$f$ = " : ""}${amount(value, "psi")}`, {
        side: edge > 0 ? "above" : "below",
        tone: toneOf(value),
        bold: true,
      });
    }
    stress.line(
      [
        [outputs.directStress, -1],
        [outputs.directStress, 1],
      ],
      {dash: "dashed", width: 1},
    );
    stress.label([outputs.directStress, e < 0 ? 0.6 : -0.6], "direct, $f_t$", {side: "right", small: true});
  },
};

// The curves do not depend on the eccentricity, so they are kept while it is dragged.
let kept: {key: string; rivet: Point[]; member: Point[]} | undefined;

export const penaltyChart: Chart<Joint> = {
  caption:
    "How much of each allowance the joint uses as the force moves off the centroid. The dot is the worse of the two for your joint.",
  data({inputs, outputs}) {
    const last = Math.max(6, Math.abs(inputs.eccentricity));
    const key = JSON.stringify({...inputs, eccentricity: last});
    if (kept?.key !== key) {
      const cases = linspace(0, last, 12).map((eccentricity) => eccentricJoint.run({...inputs, eccentricity}));
      kept = {
        key,
        rivet: cases.map(({inputs, outputs}) => [inputs.eccentricity, outputs.rivetForce / outputs.rivetValue]),
        member: cases.map(({inputs, outputs}) => [inputs.eccentricity, outputs.memberStress / STEEL_STRESS]),
      };
    }
    const worse = Math.max(outputs.rivetForce / outputs.rivetValue, outputs.memberStress / STEEL_STRESS);
    return {
      x: {label: "Eccentricity, $e$", unit: "in", domain: [0, last]},
      y: {label: "Demand over allowance", unit: ""},
      series: [
        {label: "Stress in the member", tone: "tension", points: kept.member},
        {label: "Worst rivet", tone: "shear", dash: "dashed", points: kept.rivet},
      ],
      rules: [{y: 1, label: "limit"}],
      current: {at: [Math.abs(inputs.eccentricity), worse]},
    };
  },
};

export const forceTable: Table<Joint> = {
  name: "rivet-forces",
  caption:
    "Every rivet, measured from the centroid: $x$ toward the pull and $y$ upward. The forces along the member add up to $P$, and those across it to nothing.",
  data: ({outputs, detail: {rivets}}) => ({
    columns: [
      {label: "Rivet"},
      ...["$x$", "$y$"].map((label) => ({label, unit: "in", decimals: 2}) as const),
      ...["$F_x$", "$F_y$", "$F$"].map((label) => ({label, unit: "lb", decimals: 0}) as const),
    ],
    rows: rivets.map(({at, force}, index) => [String(index + 1), ...at, ...force, Math.hypot(...force)]),
    current: {row: rivets.findIndex(({force}) => Math.hypot(...force) > outputs.rivetForce * (1 - 1e-9))},
  }),
};
