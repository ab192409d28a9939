import {formatNumber} from "../../engine/core/format.js";
import {sequence, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {
  columnStress,
  criticalStress,
  eulerStress,
  modernStress,
  SEVERE_EXPOSURE,
  SLENDERNESS_LIMITS,
  STEEL_MODULUS,
} from "../../engine/steel/rules.js";
import type {steelColumn} from "../../engine/steel/steel-column.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {inches} from "./labels.js";
import {drawStrut} from "./strut.js";

type Column = typeof steelColumn;

export const columnFigure: Figure<Column> = {
  caption:
    "The column, with the shape it would buckle into dashed. The section is a pair of flanges with your area and radius of gyration, joined by a web too thin to count. Drag the top of the column, or the radius.",
  draw(canvas, {inputs: {length, radius, area, load, fy}, outputs, set}) {
    const flange = Math.sqrt(12) * radius;
    const thickness = area / (2 * flange);
    const [x, y] = [flange / 2, Math.max(flange / 2, 1.3 * thickness)];
    const [side, section] = drawStrut(canvas, {
      length,
      width: flange,
      material: "steel",
      reach: 1.15 * y,
      load: load > 0 ? words`$P$ = ${amount(load, "lb")}` : words`$P_a$ = ${amount(outputs.safeLoad, "lb")}`,
      setLength: (length) => set({length}),
    });
    side.support([0, 0], "pin");
    section.standsFor("$A$", () => {
      for (const sign of [-1, 1]) section.material("steel", rectangle([-x, sign * y], [x, sign * (y - thickness)]));
    });
    section.line(
      [
        [0, thickness - y],
        [0, y - thickness],
      ],
      {width: 3},
    );
    section.line(
      [
        [0, -1.15 * y],
        [0, 1.15 * y],
      ],
      {tone: "muted", dash: "centre", width: 0.8},
    );
    section.line(
      [
        [radius, -y],
        [radius, y],
      ],
      {tone: "accent", dash: "dashed"},
    );
    section.dimension([0, y], [radius, y], words`$r$ = ${inches(radius)}`, 22);
    section.label([0, -1.2 * y], words`$A$ = ${amount(area, "in²")}`, {side: "below"});
    section.label(section.shift([0, -1.2 * y], 0, -19), words`$F_y$ = ${amount(fy, "psi")}`, {side: "below"});
    section.handle({
      at: [radius, 0],
      label: "Radius of gyration",
      axis: "x",
      step: 0.05,
      unit: "in",
      move: ([to]) => set({radius: Math.max(snap(0.25, 0.05, "in"), to)}),
    });
  },
};

const curve = (stress: (slenderness: number) => number, from = 2): Point[] =>
  sequence(from, 220, 2).map((slenderness) => [slenderness, stress(slenderness)]);
const euler = (slenderness: number): number => eulerStress({modulus: STEEL_MODULUS, slenderness});
const [oldCurve, eulerCurve] = [curve(columnStress), curve(euler, 60)];

export const columnChart: Chart<Column> = {
  caption:
    "Euler's curve is a stress at failure. The others are allowable stresses, with a factor of safety already in them. The upright lines are the limits for primary and secondary members.",
  data: ({inputs: {fy, exposure}, outputs}) => ({
    x: {label: "Slenderness, $L/r$", unit: "", domain: [0, 220]},
    y: {label: "Stress", unit: "psi", domain: [0, Math.max(30_000, 10_000 * Math.ceil(fy / 16_000))]},
    series: [
      {label: "Paulsen, 1932", points: oldCurve},
      ...(exposure === "severe"
        ? [{label: "Severe exposure", thin: true, points: oldCurve.map(([x, y]): Point => [x, SEVERE_EXPOSURE * y])}]
        : []),
      {
        label: "AISC 360, allowable",
        tone: "reaction",
        dash: "dashed",
        points: curve((slenderness) => modernStress({critical: criticalStress({fy, euler: euler(slenderness)})})),
      },
      {label: "Euler", tone: "load", dash: "dotted", points: eulerCurve},
    ],
    rules: [{x: SLENDERNESS_LIMITS.primary}, {x: SLENDERNESS_LIMITS.secondary, label: "secondary only"}],
    current: {at: [outputs.slenderness, outputs.allowableStress]},
  }),
};

export const columnTable: Table<Column> = {
  name: "steel-column-stresses",
  caption:
    "Paulsen's table, recomputed. Add the row and column headings to get $L/r$. A dagger marks stresses for secondary members only. The entry nearest your column is marked; click another to load its length.",
  data({inputs, outputs: {slenderness}, system, set}) {
    const nearest = slenderness < 119.75 ? Math.round(2 * slenderness) / 2 : Math.round(slenderness);
    const units = Math.floor(nearest) % 10;
    const severe = inputs.exposure === "severe";
    return gridTable(system, {
      label: severe ? "Allowable stress in severe exposure" : "Allowable stress",
      unit: "psi",
      decimals: 0,
      rows: {
        label: "$L/r$",
        keys: sequence(60, 190, 10).flatMap((tens) => (tens < 120 ? [tens, tens + 0.5] : tens)),
        heading: (key) => formatNumber(key),
        current: nearest - units,
      },
      columns: {label: "add", keys: sequence(0, 9, 1), heading: (key) => `+${key}`, current: units},
      cell(row, column) {
        const value = columnStress(row + column) * (severe ? SEVERE_EXPOSURE : 1);
        return row + column > SLENDERNESS_LIMITS.primary ? {value, flag: "†"} : value;
      },
      select: (row, column) => set({length: ((row + column) * inputs.radius) / 12}),
    });
  },
};
