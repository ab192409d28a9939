import {masonries} from "../../data/steel/allowables.js";
import {formatNumber} from "../../engine/core/format.js";
import {at, linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {shownValue} from "../../engine/core/units.js";
import {amount, either, words} from "../../engine/core/words.js";
import type {bearingPlate} from "../../engine/steel/bearing-plate.js";
import {greatestProduct, greatestProjection, plateLoad} from "../../engine/steel/rules.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import {gridTable, type GridAxis} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {inches, nearestStock, shopSize} from "./labels.js";

type Plate = typeof bearingPlate;
type Masonry = keyof typeof masonries;

/** Shaded, to stand apart from the beam. */
function drawPlate(pen: Pen, outline: Point[]): void {
  pen.material("steel", outline);
  pen.area(outline, {opacity: 0.3});
}

export const plateFigure: Figure<Plate> = {
  caption:
    "The beam's end on its plate, seen along the beam and from above. The beam's depth is not part of the calculation. Drag the plate's end or its back edge, or the flange's tip.",
  draw(
    canvas,
    {inputs: {flangeWidth, width, reaction, masonry}, outputs: {plateLength, thickness, projection, pressure}, set},
  ) {
    const [x, tip, depth] = [plateLength / 2, flangeWidth / 2, 1.3 * flangeWidth];
    const [wall, flange] = [x * 1.25, flangeWidth / 13];
    const height = canvas.small ? 160 : canvas.narrow ? 230 : 340;
    const [end, plan] = canvas.row(
      [
        {
          x: [-wall, wall],
          y: [-x / 2, thickness + depth],
          height: canvas.small ? 220 : canvas.narrow ? 270 : height,
          margin: [74, 14, 26, 14],
          title: "End view",
          share: 1.15,
        },
        {
          x: [-wall, wall],
          y: [-0.35 * width, width + 4],
          height,
          margin: [canvas.small ? 48 : 30, 30, 36, 30],
          title: "Plan",
        },
      ],
      {stack: true},
    );
    end.material("concrete", rectangle([-wall, -x / 2], [wall, 0]));
    const push = Math.min(x / 3, 0.4 * flangeWidth * Math.max(0.5, pressure / masonries[masonry].pressure));
    end.pressure(
      [-x, x].map((along) => [
        [along, 0],
        [along, -push],
      ]),
      "reaction",
    );
    end.standsFor("$t$ $t_1$ $t_2$", () => drawPlate(end, rectangle([-x, 0], [x, thickness])));
    const half: Point[] = [
      [tip, 0],
      [tip, flange],
      [flange / 3, flange],
      [flange / 3, depth - flange],
      [tip, depth - flange],
      [tip, depth],
    ];
    end.material(
      "steel",
      [...half, ...half.map(([across, up]): Point => [-across, up]).reverse()].map(([across, up]) => [
        across,
        up + thickness,
      ]),
    );
    end.force([0, thickness + depth], -90, {label: words`$R$ = ${amount(reaction, "lb")}`, length: 32});
    end.dimension([tip, thickness], [x, thickness], words`$E$ = ${inches(projection)}`, 26);
    end.leader([-x, thickness], words`$t$ = ${shopSize(thickness)}`, [0, 26]);
    end.label([0, -x / 2], words`$w$ = ${amount(pressure, "psi")}`, {side: "below", tone: "reaction", bold: true});

    plan.material("concrete", rectangle([-wall, 0], [wall, width + 4]));
    plan.standsFor("$A$", () => drawPlate(plan, rectangle([-x, 0], [x, width])));
    plan.material("steel", rectangle([-tip, -0.35 * width], [tip, width]));
    // The small copy has no room for this on the wall, so it stands behind it.
    const level = canvas.small ? width + 4 : width;
    plan.dimension([-x, level], [x, level], words`$L$ = ${inches(plateLength)}`, canvas.small ? 8 : 16);
    plan.dimension([-wall, 0], [-wall, width], words`$W$ = ${inches(width)}`, 10);
    plan.dimension([-tip, -0.35 * width], [tip, -0.35 * width], words`$B$ = ${inches(flangeWidth)}`, -14);
    const grip = {step: 0.25, unit: "in"} as const;
    plan.handle({
      ...grip,
      at: [x, width / 2],
      label: "End of the plate",
      axis: "x",
      move: ([to]) => set({length: Math.max(flangeWidth, 2 * to)}),
    });
    plan.handle({
      ...grip,
      at: [-x, width],
      label: "Back of the plate",
      axis: "y",
      move: ([, to]) => set({width: Math.max(snap(2, 0.25, "in"), to)}),
    });
    plan.handle({
      ...grip,
      at: [tip, -0.25 * width],
      label: "Tip of the flange",
      axis: "x",
      move: ([to]) => set({flangeWidth: Math.min(plateLength, Math.max(snap(2, 0.25, "in"), 2 * to))}),
    });
  },
};

export const momentFigure: Figure<Plate> = {
  caption:
    "A strip of the plate, of unit width, as a free body. Beneath it is its moment, drawn on the tension side. The first method designs for the peak, and the second for the value at the flange's edge.",
  draw(canvas, {inputs: {flangeWidth}, outputs: {plateLength, pressure, projection}}) {
    const [x, tip] = [plateLength / 2, flangeWidth / 2];
    const moment = (from: number): number =>
      (pressure / 2) * ((x - Math.abs(from)) ** 2 - (x / tip) * Math.max(0, tip - Math.abs(from)) ** 2);
    const peak = moment(0) > 1e-6 ? moment(0) : 1;
    const strip = canvas.frame({x: [-x, x], y: [0, 1], height: 130, margin: [70, 24, 52, 24], stretch: true});
    drawPlate(strip, rectangle([-x, 0], [x, 1]));
    // In pixels. The two blocks have equal areas, as far as there is room.
    const [above, below] = [Math.min(42, (18 * x) / tip), Math.max(10, Math.min(18, (42 * tip) / x))];
    strip.pressure([-tip, tip].map((along) => [[along, 1], strip.shift([along, 1], 0, above)]));
    strip.label(strip.shift([0, 1], 0, above), "the flange, over $B$", {side: "above", tone: "load"});
    strip.standsFor("$w$", () =>
      strip.pressure(
        [-x, x].map((along) => [[along, 0], strip.shift([along, 0], 0, -below)]),
        "reaction",
      ),
    );
    strip.label(strip.shift([0, 0], 0, -below), "the wall, $w$ over $L$", {
      side: "below",
      tone: "reaction",
    });
    if (projection > 0) strip.dimension([tip, 1], [x, 1], "$E$", 14);
    const pen = canvas.frame({x: [-x, x], y: [-peak, 0], height: 160, margin: [16, 24, 30, 24], stretch: true});
    pen.area(
      linspace(-x, x, 60).map((along) => [along, -moment(along)]),
      {tone: "moment", width: 1.8},
    );
    pen.line(
      [
        [-x, 0],
        [x, 0],
      ],
      {width: 1},
    );
    for (const [along, name, side] of [
      [0, "$M_1$", "below"],
      [tip, "$M_2$", "below-right"],
    ] as const) {
      const point: Point = [along, -moment(along)];
      pen.line([[along, 0], point], {tone: "moment", dash: "dashed"});
      pen.dot(point, "moment");
      const value = canvas.narrow && along > 0 ? "" : words` = ${amount(moment(along), "lb·in/in")}`;
      pen.label(point, words`${name}${value}`, {side, tone: "moment", bold: true});
    }
  },
};

function walls(current: Masonry): GridAxis<Masonry> {
  return {
    label: "$w_a$",
    keys: Object.keys(masonries) as Masonry[],
    heading: (name) => words`${name}, ${amount(masonries[name].pressure, "psi")}`,
    current,
  };
}

// prettier-ignore
const SIZES = ([[4, 6, 8], [6, 6, 12], [8, 8, 16], [10, 10, 20], [12, 12, 24]] as const).flatMap(([width, from, to]) =>
  sequence(from, to, 2).map((length) => ({width, length})),
);

export const loadTable: Table<Plate> = {
  name: "bearing-plate-loads",
  caption:
    "Paulsen's plates, with the shortest of about your width that covers your length marked. Click a cell to try that plate.",
  data: ({inputs, outputs, system, set}) =>
    gridTable(system, {
      label: "Load value",
      unit: "lb",
      decimals: 0,
      rows: {
        label: "$W$ × $L$",
        keys: SIZES,
        heading: ({width, length}) =>
          words`${either(shopSize(width), formatNumber(shownValue(width, "in", "SI")))} × ${shopSize(length)}`,
        current: SIZES.find(
          ({width, length}) => width === nearestStock(inputs.width, 2) && length >= outputs.plateLength,
        ),
      },
      columns: walls(inputs.masonry),
      cell: (size, masonry) => plateLoad({...size, pressure: masonries[masonry].pressure}),
      select: (size, masonry) => set({...size, masonry}),
    }),
};

const THICKNESSES = sequence(0.375, 2, 0.125);

export function thicknessTable(method: "centre" | "cantilever"): Table<Plate> {
  const [greatest, label, unit] =
    method === "centre"
      ? ([greatestProduct, "Greatest $L(L − B)$", "in²"] as const)
      : ([greatestProjection, "Greatest projection $E$", "in"] as const);
  return {
    name: `bearing-plate-${method}`,
    caption: `The ${method === "centre" ? "first" : "second"} method, for a wall at its full allowable pressure. The thinnest plate that covers your case at that pressure is marked.`,
    data({inputs, outputs: {plateLength, projection}, system}) {
      const needed = method === "centre" ? plateLength * 2 * projection : projection;
      const cell = (thickness: number, masonry: Masonry): number => greatest(masonries[masonry].pressure, thickness);
      const thinnest = THICKNESSES.findIndex((thickness) => cell(thickness, inputs.masonry) >= needed - 1e-9);
      return gridTable(system, {
        label,
        unit,
        decimals: method === "centre" ? 1 : 2,
        columns: walls(inputs.masonry),
        rows: {
          label: "$t$",
          keys: THICKNESSES,
          heading: shopSize,
          current: thinnest < 0 ? -1 : at(THICKNESSES, thinnest),
        },
        cell,
      });
    },
  };
}
