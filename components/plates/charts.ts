// The sheets of ES-104, redrawn.
import {formatNumber} from "../../engine/core/format.js";
import {choice} from "../../engine/core/inputs.js";
import {at, type Point} from "../../engine/core/numeric.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import {RATIOS} from "../../engine/plates/inputs.js";
import type {plateChart} from "../../engine/plates/plate-chart.js";
import {recent} from "../../engine/plates/recent.js";
import {
  chartedLoads,
  isShear,
  placed,
  pointsOf,
  read,
  runsDown,
  sheetNumber,
  sliceOf,
} from "../../engine/plates/sheets.js";
import {SLICES, sweep, SWEPT_RATIOS, type ChartedLoad, type Reading} from "../../engine/plates/sheets.js";
import type {Method} from "../../engine/plates/slab.js";
import {colour} from "../drawing/tones.js";
import type {Scene} from "../core/store.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";

type ChartScene = Scene<typeof plateChart>;

const METHODS = ["handbook-grid", "converged"] as const;
const sweeps = recent<ReturnType<typeof sweep>>(4);
const curves = recent<Point[]>(80);
const ranges = recent<Point>(4);

/** A plain string, since Plot writes it. */
const nameOf = ({quantity: kind, x, y}: Reading): string =>
  runsDown(kind) ? `x/a = ${formatNumber(x)}` : `y/b = ${formatNumber(y)}`;

const sweptBy = (load: ChartedLoad, method: Method): ReturnType<typeof sweep> =>
  sweeps(`${load} ${method}`, () => sweep(method, chartedLoads[load].band));

function curveOf(load: ChartedLoad, method: Method, reading: Reading): Point[] {
  return curves([load, method, reading.quantity, reading.x, reading.y].join(), () =>
    sweptBy(load, method).map(({ratio, solution}) => [ratio, read(solution, reading)]),
  );
}

const spanOf = (values: readonly number[]): Point => [Math.min(0, ...values), Math.max(0, ...values)];

/** The sheets of one load and quantity share a scale, so that they can be compared and the axes hold still. */
function rangeOf(load: ChartedLoad, kind: Reading["quantity"], last: number): Point {
  return ranges(`${load} ${kind} ${last}`, () => {
    const slices = SLICES.filter((slice) => slice.quantity === kind);
    const points = slices.flatMap((slice) => pointsOf(placed({x: 0, y: 0, ...slice})));
    const values = METHODS.flatMap((method) => sweptBy(load, method))
      .filter(({ratio}) => ratio <= last)
      .flatMap(({solution}) => points.map((point) => read(solution, point)));
    return spanOf(values);
  });
}

function sliceName({quantity: kind, x = 1, y = 0.5}: Pick<Reading, "quantity"> & Partial<Reading>): Words {
  if (isShear(kind)) return kind === "side-shear" ? "Shear on a side" : "Shear on the base";
  return kind === "Mx" ? words`$M_x$ on $y/b$ = ${amount(y, "")}` : words`$M_y$ on $x/a$ = ${amount(x, "")}`;
}

function titleOf({inputs, outputs, detail}: ChartScene): Words {
  const sheet = outputs.sheet === null ? "Between sheets" : `Sheet ${outputs.sheet}`;
  return words`${sheet}. ${chartedLoads[inputs.load].label} load. ${sliceName(detail.reading)}`;
}

/** Moves the curves' names apart, keeping their order, and none above `top`. */
function spread(levels: readonly number[], gap: number, top: number): number[] {
  const order = levels.map((level, index) => ({level, index})).sort((a, b) => a.level - b.level);
  const moved = [...levels];
  let floor = -Infinity;
  for (const {level, index} of order) floor = (moved[index] = Math.max(level, floor)) + gap;
  const excess = Math.max(...moved) - Math.max(...levels);
  let ceiling = Math.min(top, Math.max(...levels) + excess / 2);
  for (const {index} of order.toReversed()) ceiling = (moved[index] = Math.min(at(moved, index), ceiling)) - gap;
  return moved;
}

export const chartSettings = {
  reach: choice({label: "Draw b/a up to", options: {"1": "1", "2": "2", "5": "5"}, default: "2"}),
};

export const sheetChart: Chart<typeof plateChart, typeof chartSettings> = {
  caption: (scene) =>
    words`${titleOf(scene)}, with one curve for each of six points. The heavy curves are for your point. ${
      isShear(scene.inputs.quantity)
        ? "Shear is the reaction, positive against the load."
        : "Moment is negative with tension on the loaded face."
    }`,
  data({inputs: {load, ratio, quantity: kind}, outputs, detail: {reading}, settings}) {
    const points = pointsOf(reading);
    const last = [1, 2].find((limit) => limit >= Math.max(ratio, Number(settings.reach))) ?? RATIOS.greatest;
    const [grid, converged] = METHODS.map((method) =>
      points.map((point) => curveOf(load, method, point).filter(([shape]) => shape <= last)),
    ) as [Point[][], Point[][]];
    const own = spanOf([...grid, ...converged].flat().map(([, value]) => value));
    const shared = rangeOf(load, kind, last);
    // A sheet that would fill little of the shared scale takes its own.
    const [low, high] = own[1] - own[0] > 0.6 * (shared[1] - shared[0]) ? shared : own;
    const range = high - low || 1;
    const levels = spread(
      converged.map((curve) => at(curve, -1)[1]),
      range / 22,
      high,
    );
    const joined = (family: Point[][]): (Point | null)[] => family.flatMap((curve) => [...curve, null]);
    return {
      height: 400,
      x: {label: "Width over height, $b/a$", unit: "", log: true, domain: [RATIOS.least, last]},
      y: {
        label: isShear(kind) ? "Shear ÷ $pa$" : "Moment ÷ $pa$²",
        unit: "",
        domain: [Math.min(low, ...levels) - range / 25, high + range / 25],
      },
      series: [
        {points: joined(grid), tone: "muted", dash: "dashed", thin: true},
        {points: joined(converged), tone: isShear(kind) ? "shear" : "moment", thin: true},
        {points: curveOf(load, "handbook-grid", reading), dash: "dashed", label: "The handbook's grid"},
        {points: curveOf(load, "converged", reading), tone: isShear(kind) ? "shear" : "moment", label: "Converged"},
        // An empty line, whose tag keeps a margin clear for the names.
        {points: [], tag: "x/a = 0.2"},
      ],
      marks: (_, Plot) => [
        Plot.text(
          levels.map((level) => [last, level]),
          {text: points.map(nameOf), dx: 5, textAnchor: "start", fill: colour("ink")},
        ),
      ],
      current: {at: [ratio, outputs.coefficient], label: amount(outputs.coefficient, "", 3)},
    };
  },
};

export const sheetIndex: Table<typeof plateChart> = {
  name: "es-104-sheets",
  caption: "Click a number, or use the arrow keys, to draw that sheet.",
  data: ({inputs, detail, system, set}) =>
    gridTable(system, {
      label: "Sheet numbers",
      unit: "",
      rows: {
        label: "Slice",
        keys: SLICES.map((_, index) => index),
        heading: (index) => sliceName(at(SLICES, index)),
        current: sliceOf(detail.reading),
      },
      columns: {
        label: "load",
        keys: Object.keys(chartedLoads) as ChartedLoad[],
        heading: (load) => chartedLoads[load].label,
        current: inputs.load,
      },
      cell: (slice, load) => sheetNumber(load, slice),
      select: (slice, load) => set({load, ...at(SLICES, slice)}),
    }),
};

export const sheetTable: Table<typeof plateChart> = {
  name: "es-104-sheet",
  caption: "The chart as numbers. Each b/a has a row by the handbook's grid and a converged one.",
  data(scene) {
    const {inputs, detail} = scene;
    const points = pointsOf(detail.reading);
    const decimals = isShear(inputs.quantity) ? 3 : 4;
    return {
      title: titleOf(scene),
      columns: [{label: "$b/a$"}, {label: "Method"}, ...points.map((point) => ({label: nameOf(point), decimals}))],
      rows: SWEPT_RATIOS.flatMap((ratio, index) =>
        METHODS.map((method) => [
          ratio,
          method === "converged" ? "converged" : "grid",
          ...points.map((point) => read(at(sweptBy(inputs.load, method), index).solution, point)),
        ]),
      ),
    };
  },
};

export const coefficientTable: Table<typeof plateChart> = {
  name: "es-104-coefficients",
  caption: "All fourteen sheets of one load, read at your b/a.",
  data({inputs: {load, ratio}, detail: {solutions}}) {
    return {
      title: words`${chartedLoads[load].label} load, $b/a$ = ${amount(ratio, "")}`,
      columns: [
        ...["Sheet", "Quantity", "$x/a$", "$y/b$"].map((label) => ({label})),
        ...["Handbook's grid", "Converged"].map((label) => ({label, decimals: 4})),
      ],
      rows: SLICES.flatMap((slice, index) =>
        pointsOf(placed({x: 0, y: 0, ...slice})).map((point) => [
          sheetNumber(load, index),
          isShear(point.quantity) ? "shear" : point.quantity,
          point.x,
          point.y,
          ...METHODS.map((method) => read(solutions[method], point)),
        ]),
      ),
    };
  },
};
