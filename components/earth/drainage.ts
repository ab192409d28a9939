import {backfills} from "../../data/earth/soils.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {equivalentFluid} from "../../engine/earth/equivalent-fluid.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {drawFill, drawHeight, drawWall, toeOf} from "./wall.js";

const FILL_NAMES = {sand: "sand", mixture: "graded fill", silt: "silt", clay: "clay", mud: "mud"};

export const drainageFigure: Figure<typeof equivalentFluid> = {
  caption:
    "The wall, to scale, and beside it the pressure on its back face. The dashed line is the same backfill, drained and uncracked. Drag the water table, the tip of the crack or the edge of the sand blanket.",
  draw(canvas, {inputs: {soil, height, waterHeight, crackDepth, blanketWidth}, outputs, detail, set}) {
    const face = {height, wallAngle: 90};
    const reach = Math.max(1.1 * height, blanketWidth + height / 3);
    const pen = canvas.frame({
      x: [toeOf(face), reach + 0.85 * height],
      y: [-height, 0],
      height: canvas.narrow ? 210 : 360,
      margin: [24, 4, 24, 34],
    });
    const level = waterHeight - height;
    drawFill(pen, face, [
      [0, 0],
      [reach, 0],
    ]);
    pen.standsFor("$B$", () => pen.material("sand", rectangle([0, -height], [blanketWidth, 0])));
    pen.ground([
      [0, 0],
      [reach, 0],
    ]);
    pen.standsFor("$h_w$ $M_w$ $w_{sat}$", () =>
      pen.area(rectangle([0, -height], [reach, level]), {tone: "water", width: 0, opacity: 0.2}),
    );
    pen.waterLevel([0, level], [reach, level], 0.88);
    pen.standsFor("$M_c$", () =>
      pen.area([[0, 0], pen.shift([0, 0], 9, 0), [0, -crackDepth]], {tone: "water", opacity: 0.8, width: 0}),
    );
    drawWall(pen, face);
    pen.label([0.7 * reach, level], "water table", {side: "above-left", tone: "water"});
    if (crackDepth) pen.label(pen.shift([0, -crackDepth / 2], 6, 0), "flooded crack", {side: "right", tone: "water"});
    pen.label([reach, -0.3 * height], FILL_NAMES[soil], {side: "left", tone: "soil"});
    if (blanketWidth > pen.pixels(56)) pen.label([blanketWidth / 2, -0.45 * height], "sand", {tone: "soil"});
    else if (!canvas.small)
      pen.label(pen.shift([blanketWidth, -0.55 * height], 6, 0), blanketWidth ? "blanket" : "no blanket", {
        side: "right",
        tone: "muted",
      });

    // The scale of pressure is fixed by the heaviest backfill, so that changes show.
    const base = reach + 0.1 * height;
    const edge = ([depth, pressure]: Point): Point => [base + (0.72 * pressure) / backfills.mud.saturated, -depth];
    pen.standsFor("$M$", () => pen.pressure(detail.diagram.map((corner) => [[base, -corner[0]], edge(corner)])));
    pen.standsFor("$w_e$ $M_0$", () =>
      pen.line([[base, 0], edge([height, detail.drainedWeight * height])], {dash: "dashed", width: 1.1}),
    );
    pen.label(edge(at(detail.diagram, -1)), amount(at(detail.diagram, -1)[1], "psf"), {side: "below", tone: "load"});
    pen.line([
      [base, 0],
      [base, -height],
    ]);
    pen.force([base, outputs.arm - height], 180, {
      length: (0.55 * height) / pen.pixels(1),
      width: 3,
      label: "$P$",
    });
    pen.label([base + 0.75 * height, 0], words`$P$ = ${amount(outputs.thrust, "lb/ft")}`, {
      side: "below-left",
      tone: "load",
      bold: true,
    });
    drawHeight(pen, face);

    const onWall = (length: number): number => Math.max(0, Math.min(height, length));
    pen.handle({
      at: [0.74 * reach, level],
      label: "Water table",
      axis: "y",
      move: ([, y]) => set({waterHeight: onWall(y + height)}),
    });
    pen.handle({
      at: [0, -crackDepth],
      label: "Tip of the crack",
      axis: "y",
      move: ([, y]) => set({crackDepth: onWall(-y)}),
    });
    pen.handle({
      at: [blanketWidth, -0.55 * height],
      label: "Edge of the sand blanket",
      axis: "x",
      move: ([x]) => set({blanketWidth: Math.max(0, x)}),
    });
  },
};

export const causesChart: Chart<typeof equivalentFluid> = {
  caption: "What each of the three does to the moment when it acts alone, as it grows to the full height of the wall.",
  data({inputs: {soil, drainage, height}, outputs}) {
    const alone = (name: "waterHeight" | "crackDepth" | "blanketWidth"): Point[] =>
      linspace(0, 1, 20).map((share) => [
        share,
        equivalentFluid.run({soil, drainage, height, [name]: share * height}).outputs.moment,
      ]);
    return {
      x: {label: "Water height, crack depth or blanket width ÷ wall height", unit: ""},
      y: {label: "Moment at the base", unit: "lb·ft/ft"},
      series: [
        {label: "Water table", points: alone("waterHeight"), tone: "water"},
        {label: "Flooded crack", points: alone("crackDepth"), tone: "load", dash: "dashed"},
        {label: "Sand blanket", points: alone("blanketWidth"), tone: "soil", dash: "dotted"},
      ],
      rules: [{y: outputs.moment, label: "your case", tone: "accent"}],
    };
  },
};

const soils = Object.keys(backfills) as (keyof typeof backfills)[];

export const backfillTable: Table<typeof equivalentFluid> = {
  name: "equivalent-fluid-weights",
  caption:
    "NEH-6 table 6.2-1: equivalent fluid weights for compacted backfill with no surcharge. These come from experience, not from a formula. Click a value to load it.",
  data: ({inputs, set}) => ({
    columns: [
      {label: "Backfill"},
      {label: "Drainage A", unit: "pcf"},
      {label: "Drainage B", unit: "pcf"},
      {label: "Saturated", unit: "pcf"},
      {label: "Dry weight", unit: "pcf"},
      {label: "Permeability"},
      {label: "Shear strength"},
    ],
    rows: Object.values(backfills).map(({label, A, B, saturated, dryWeight, permeability, strength}) => [
      label,
      A,
      B,
      saturated,
      dryWeight,
      permeability,
      strength,
    ]),
    current: {
      row: soils.indexOf(inputs.soil),
      column: inputs.soil === "mud" || inputs.waterHeight === inputs.height ? 3 : inputs.drainage === "A" ? 1 : 2,
    },
    select(row, column) {
      const state = {
        1: {drainage: "A", waterHeight: 0} as const,
        2: {drainage: "B", waterHeight: 0} as const,
        3: {waterHeight: inputs.height},
      }[column];
      set({soil: at(soils, row), ...state});
    },
  }),
};
