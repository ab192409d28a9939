import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {materialWeights} from "../../data/loads/weights.js";
import type {Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {boxBuoyancy} from "../../engine/loads/box-buoyancy.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";

export const boxFigure: Figure<typeof boxBuoyancy> = {
  caption:
    "A long box in section, to scale, with the water pressure on its top and bottom. The pressures on its two sides cancel. The dashed outline is the water that it displaces. Drag the water, the corner of the box or the cover.",
  draw(canvas, {inputs: {width, height, thickness, waterHeight, cover, flooded}, outputs, set}) {
    const [half, wall] = [width / 2, thickness / 12];
    const top = Math.max(height + cover, waterHeight);
    const reach = half + 0.3 * Math.max(width, top);
    const headScale = 0.2;
    const pen = canvas.frame({
      x: [-reach, reach],
      y: [-headScale * Math.max(height, waterHeight), top],
      height: canvas.narrow ? 310 : 420,
      margin: [58, 10, 56, 36],
    });
    const outside = rectangle([-half, 0], [half, height]);
    if (waterHeight > 0)
      pen.material(
        "water",
        rectangle([-reach, 0], [reach, waterHeight]),
        rectangle([-half, 0], [half, Math.min(height, waterHeight)]),
      );
    if (cover > 0) {
      pen.standsFor("$γ$ $W_e$", () => pen.material("soil", rectangle([-half, height], [half, height + cover])));
      pen.ground([
        [-half, height + cover],
        [half, height + cover],
      ]);
    }
    pen.ground([
      [-reach, 0],
      [reach, 0],
    ]);
    pen.material("water", rectangle([wall - half, wall], [half - wall, wall + flooded * (height - 2 * wall)]));
    const opening = rectangle([wall - half, wall], [half - wall, height - wall]);
    pen.standsFor("$D$ $γ_c$", () => pen.material("concrete", outside, opening));
    pen.reveals("$A_o$", () => pen.area(opening, {tone: "accent"}));
    pen.reveals("$t$", () => pen.dimension([-half, height / 4], [wall - half, height / 4], "$t$", 6));
    pen.reveals("$h_w$", () => pen.dimension([reach, 0], [reach, waterHeight], "$h_w$", 6));
    pen.reveals("$H_c$", () => pen.dimension([-half, height], [-half, height + cover], "$H_c$", 10));
    const displaced = rectangle([-half, 0], [half, Math.min(height, waterHeight)]);
    pen.standsFor("$U$", () => pen.area(displaced, {tone: "water", dash: "dashed", width: 1.8, opacity: 0.05}));
    pen.reveals("$d$", () => pen.dimension([half, 0], [half, outputs.draught ?? 0], "$d$", -10));
    pen.waterLevel([half, waterHeight], [reach, waterHeight], 0.75);
    pen.line(
      [
        [-reach, waterHeight],
        [waterHeight > height ? half : -half, waterHeight],
      ],
      {tone: "water", width: 1.5},
    );
    const face = (y: number, edge: number): void =>
      pen.pressure(
        [-half, half].map((x) => [
          [x, y],
          [x, edge],
        ]),
        "water",
      );
    if (waterHeight > height) face(height, height + headScale * (waterHeight - height));
    if (waterHeight > 0) {
      face(0, -headScale * waterHeight);
      pen.force([0, -headScale * waterHeight], 90, {
        tone: "water",
        length: 30,
        label: words`$U$ = ${amount(outputs.uplift, "lb/ft")}${waterHeight > height ? ", bottom less top" : ""}`,
      });
    }
    const isRoomy = width > pen.pixels(110);
    pen.standsFor("$W$", () =>
      pen.force([0, 0.55 * height], -90, {
        tone: "weight",
        pulls: true,
        length: Math.min(34, (0.35 * height) / pen.pixels(1)),
      }),
    );
    pen.label([isRoomy ? 0 : half, 0.55 * height], words`$W$ = ${amount(outputs.weight, "lb/ft")}`, {
      side: isRoomy ? "above" : "right",
      tone: "weight",
      bold: true,
    });
    pen.dimension([-reach, 0], [-reach, height], words`$H$ = ${amount(height, "ft")}`, 12);
    pen.dimension([-half, top], [half, top], words`$B$ = ${amount(width, "ft")}`, 16);
    const verdict =
      outputs.holdDown > 0
        ? words`it lifts, unless held by $T$ = ${amount(outputs.holdDown, "lb/ft")}`
        : words`it stays down, with $W′$ = ${amount(outputs.effectiveWeight, "lb/ft")}`;
    pen.label(pen.shift([0, top], 0, 36), verdict, {
      side: "above",
      tone: outputs.holdDown > 0 ? "fail" : "ink",
    });

    const least = snap(2 * wall + 0.5, 0.25, "ft");
    pen.handle({
      at: [half + 0.35 * (reach - half), waterHeight],
      label: "Water level",
      axis: "y",
      move: ([, y]) => set({waterHeight: Math.max(0, y)}),
    });
    pen.handle({
      at: [half, height],
      label: "Corner of the box",
      move: ([x, y]) => set({width: Math.max(least, 2 * x), height: Math.max(least, y)}),
    });
    pen.handle({
      at: [-half / 2, height + cover],
      label: "Top of the cover",
      axis: "y",
      move: ([, y]) => set({cover: Math.max(0, y - height)}),
    });
  },
};

export const levelChart: Chart<typeof boxBuoyancy> = {
  caption:
    "Effective weight as the water rises outside, positive downward. It stops falling once everything is under water.",
  data({inputs, outputs}) {
    const {height, cover} = inputs;
    const last = Math.max(1.4 * (height + cover), inputs.waterHeight);
    // The line is straight between these levels.
    const line = (flooded: number): Point[] =>
      [0, height, height + cover, last].map((waterHeight) => [
        waterHeight,
        boxBuoyancy.run({...inputs, waterHeight, flooded}).outputs.effectiveWeight,
      ]);
    return {
      x: {label: "Water level above the base", unit: "ft", domain: [0, last]},
      y: {label: "Effective weight", unit: "lb/ft"},
      series: [
        {label: "Your box", points: line(inputs.flooded), tone: "weight"},
        {label: "Full of water", points: line(1), tone: "water", dash: "dashed", thin: true},
      ],
      rules: [{y: 0, label: "lifts below this line", tone: "fail"}],
      current: {at: [inputs.waterHeight, outputs.effectiveWeight]},
      height: 270,
    };
  },
};

export const weightsTable: Table<typeof boxBuoyancy> = {
  name: "unit-weights",
  caption:
    "Unit weights. Earth and aluminium are from NEH-6 2.1, and the rest are customary values. Earth's weight under water depends on its pores.",
  data: ({inputs}) => ({
    columns: [
      {label: "Material"},
      ...["Least", "Most", "Least, under water"].map((label) => ({label, unit: "pcf" as const, decimals: 0})),
    ],
    rows: materialWeights.map(({label, least, most, isPorous}) => [
      label,
      least,
      most,
      isPorous ? null : least - WATER_WEIGHT,
    ]),
    current: {
      // The margin takes in a round metric value, as 24 kN/m³ is for concrete.
      row: materialWeights.findIndex(
        ({least, most, isPorous}) => !isPorous && least <= inputs.unitWeight && inputs.unitWeight <= 1.02 * most,
      ),
    },
  }),
};
