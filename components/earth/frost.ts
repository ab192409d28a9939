import {passiveRatios} from "../../data/earth/soils.js";
import type {Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {passiveResistance} from "../../engine/earth/passive-resistance.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {drawSurcharge} from "./wall.js";

export const frostFigure: Figure<typeof passiveResistance> = {
  caption:
    "A cut-off wall, to scale, pushed to the right. Soil above the frost line adds weight but gives no resistance. Drag the frost line.",
  draw(canvas, {inputs: {depth, frostDepth, surcharge}, outputs, set}) {
    const [thick, reach, frost] = [depth / 6, 1.9 * depth, Math.min(depth, frostDepth)];
    const pen = canvas.frame({
      x: [-thick, reach],
      y: [-1.1 * depth, Math.max(surcharge, depth / 6)],
      height: canvas.narrow ? 220 : 320,
      margin: [20, 6, 6, 70],
    });
    const ground: Point[] = [
      [0, 0],
      [reach, 0],
    ];
    // The scale of pressure is fixed by the strongest soil, so that changes show.
    const perFoot = ((outputs.K / passiveRatios.sand.dry) * 1.1 * depth) / (depth + surcharge);
    const edge = (below: number): Point => [perFoot * (below + surcharge), -below];
    pen.standsFor("$w$", () => pen.material("soil", rectangle([-thick, -1.1 * depth], [reach, 0])));
    pen.standsFor("$f$", () => pen.area(rectangle([0, -frost], [reach, 0]), {tone: "water", width: 0, opacity: 0.18}));
    pen.ground(ground);
    drawSurcharge(pen, ground, surcharge);
    pen.line(
      [
        [0, -frost],
        [reach, -frost],
      ],
      {tone: "water", dash: "dashed"},
    );
    pen.label([reach, -frost], words`frost line, $f$ = ${amount(frostDepth, "ft")}`, {
      side: frost > depth / 2 ? "above-left" : "below-left",
      tone: "water",
    });
    pen.material("concrete", rectangle([-thick, -depth], [0, depth / 6]));
    pen.dimension([-thick, -depth], [-thick, 0], words`$H$ = ${amount(depth, "ft")}`, 14);
    pen.force([-thick, depth / 12], 0, {label: "push", length: 34, side: "above"});
    pen.line([edge(0), edge(frost)], {tone: "reaction", dash: "dotted"});
    pen.handle({
      at: [reach / 2, -frost],
      label: "Frost line",
      axis: "y",
      move: ([, y]) => set({frostDepth: Math.max(0, -y)}),
    });
    if (outputs.arm === null) return pen.label([reach / 2, -0.7 * depth], "no resistance", {tone: "fail", bold: true});
    pen.pressure(
      [frost, depth].map((below) => [[0, -below], edge(below)]),
      "reaction",
    );
    if (frost > 0) pen.label(pen.shift(edge(frost), 6, 0), "$p_1$", {side: "above-right", tone: "reaction"});
    pen.label(edge(depth), words`$p_2$ = ${amount(outputs.bottomPressure, "psf")}`, {side: "below", tone: "reaction"});
    pen.force([0, outputs.arm - depth], 180, {
      length: edge(depth)[0] / pen.pixels(1) + 14,
      tone: "reaction",
      width: 3,
      label: words`$P_p$ = ${amount(outputs.resistance, "lb/ft")}`,
    });
  },
};

export const ratioTable: Table<typeof passiveResistance> = {
  name: "passive-ratios",
  caption: "NEH-6 table 6.2-2. These come from experience, not from a formula. Click a value to load it.",
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: "Passive lateral pressure ÷ vertical pressure",
      unit: "",
      rows: {
        label: "Soil",
        keys: Object.keys(passiveRatios) as (keyof typeof passiveRatios)[],
        heading: (soil) => passiveRatios[soil].label,
        current: inputs.soil,
      },
      columns: {
        label: "condition",
        keys: ["dry", "saturated"] as const,
        heading: (condition) => condition,
        current: inputs.condition,
      },
      cell: (soil, condition) => passiveRatios[soil][condition],
      select: (soil, condition) => set({soil, condition}),
    }),
};
