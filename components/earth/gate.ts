import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {sluiceGate} from "../../engine/earth/sluice-gate.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";

export const gateFigure: Figure<typeof sluiceGate> = {
  caption:
    "A section through the gate, to scale, and the pressure on it. Depths run down from the water surface. Drag the surface or the top of the gate.",
  draw(canvas, {inputs: {topDepth, gateHeight, fluidWeight}, outputs, set}) {
    const depth = topDepth + gateHeight;
    // The scale of pressure is fixed up to the heaviest mud, so that a change of fluid shows.
    const spread = Math.min(1, (0.45 * fluidWeight) / WATER_WEIGHT);
    const [reach, thick] = [Math.max(1.05, spread + 0.5) * depth, 0.09 * depth];
    const pen = canvas.frame({
      x: [-reach, thick],
      y: [-thick, 1.1 * depth],
      height: canvas.narrow ? 290 : 410,
      margin: [6, 70, 22, 8],
    });
    // A shallow case, drawn to a deep one's scale, still has water behind its labels.
    const wide = Math.max(reach, pen.pixels(160));
    const edge = (height: number): Point => [-spread * (depth - height), height];
    pen.standsFor("$w$", () => pen.material("water", rectangle([-wide, 0], [0, depth])));
    pen.waterLevel([-wide, depth], [0, depth], 0.15);
    pen.material("concrete", rectangle([0, gateHeight], [thick, 1.1 * depth]));
    pen.material("concrete", rectangle([-wide, -thick], [thick, 0]));
    pen.material("steel", rectangle([0, 0], [thick / 3, gateHeight]));
    pen.line([edge(depth), edge(gateHeight)], {tone: "water", dash: "dashed", width: 1});
    pen.pressure(
      [0, gateHeight].map((height) => [[0, height], edge(height)]),
      "water",
    );
    const split: Point = [edge(gateHeight)[0], 0];
    pen.standsFor("$P_1$", () =>
      pen.area(rectangle(split, [0, gateHeight]), {tone: "water", dash: "dotted", opacity: 0.08}),
    );
    pen.standsFor("$P_2$", () => pen.area([split, edge(0), edge(gateHeight)], {tone: "water", width: 0, opacity: 0.2}));
    pen.force([0, outputs.arm], 0, {
      length: (spread * (depth - outputs.arm)) / pen.pixels(1) + 16,
      label: words`$P$ = ${amount(outputs.force, "lb/ft")}`,
      side: "above-left",
      width: 3,
    });
    pen.label(edge(gateHeight), words`$p_1$ = ${amount(outputs.topPressure, "psf")}`, {
      side: "above-left",
      tone: "water",
    });
    pen.label(edge(0), words`$p_2$ = ${amount(outputs.bottomPressure, "psf")}`, {side: "above-left", tone: "water"});
    for (const [symbol, below] of [
      ["$y$", depth],
      ["$ȳ$", depth - gateHeight / 2],
      ["$y_p$", outputs.centreDepth],
    ] as const)
      pen.reveals(symbol, () => pen.dimension([0, depth - below], [0, depth], symbol, 16));
    const armLabel = outputs.arm > pen.pixels(54) ? words`$e$ = ${amount(outputs.arm, "ft", 3)}` : "$e$";
    pen.dimension([thick, 0], [thick, outputs.arm], armLabel, -14);
    pen.dimension([thick, 0], [thick, gateHeight], words`$a$ = ${amount(gateHeight, "ft")}`, -48);
    pen.dimension([thick, gateHeight], [thick, depth], words`$h$ = ${amount(topDepth, "ft")}`, -48);
    pen.handle({
      at: [-0.55 * wide, depth],
      label: "Water surface",
      axis: "y",
      move: ([, y]) => set({topDepth: Math.max(0, y - gateHeight)}),
    });
    pen.handle({
      at: [thick / 2, gateHeight],
      label: "Top of the gate",
      axis: "y",
      move: ([, y]) => y > 0 && y <= depth && set({gateHeight: y, topDepth: depth - y}),
    });
  },
};

export const centreChart: Chart<typeof sluiceGate> = {
  caption:
    "Where the force acts, as the gate goes deeper. It starts at a third of the height and creeps towards the middle, which it never reaches.",
  data({inputs, outputs}) {
    const submergence = inputs.topDepth / inputs.gateHeight;
    const points = linspace(0, Math.sqrt(Math.max(5, 1.1 * submergence)), 30).map((root): Point => [
      root ** 2,
      sluiceGate.run({topDepth: root ** 2, gateHeight: 1}).outputs.arm,
    ]);
    return {
      x: {label: "Depth over the gate ÷ gate height, $h/a$", unit: ""},
      y: {label: "$e/a$", unit: "", domain: [0.3, 0.52]},
      series: [{points, tone: "water"}],
      rules: [{y: 1 / 2, label: "middle of the gate"}, {y: 1 / 3}],
      current: {at: [submergence, outputs.arm / inputs.gateHeight]},
      height: 270,
    };
  },
};
