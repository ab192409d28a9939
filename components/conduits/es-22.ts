// The charts and soil tables of ES-22, and Spangler's solution beside them.
import {embankments, foundations, GREATEST_PROJECTION} from "../../data/conduits/soils.js";
import type {projectingConduit} from "../../engine/conduits/projecting-conduit.js";
import {handbookPlaneRatio, solveProjection, type ProjectionMethod} from "../../engine/conduits/projection.js";
import {completeCoefficient, growthFactor} from "../../engine/conduits/rules.js";
import {formatNumber} from "../../engine/core/format.js";
import {choice} from "../../engine/core/inputs.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import type {Scene} from "../core/store.js";
import type {Axis, Chart, Series} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";

type Projecting = typeof projectingConduit;

const productAxis: Axis = {
  label: "Settlement ratio times projection, $δρ$",
  unit: "",
  domain: [0, GREATEST_PROJECTION],
};
const fillLabel = "Fill height in conduit widths, $H_c$/$b_c$";
// The curves start as a square root, so the points crowd towards zero.
const products = linspace(0, 1, 30).map((share) => GREATEST_PROJECTION * share ** 2);

/** A thin curve for each soil of ES-22, the outer two named, and a heavy one for the reader's. */
function family(xs: readonly number[], own: number, y: (x: number, kMu: number) => number): Series[] {
  const curve = (kMu: number): Point[] => xs.map((x) => [x, y(x, kMu)]);
  return [
    ...embankments.map(({kMu}, index): Series => ({
      points: curve(kMu),
      tag: index % 3 === 0 ? String(kMu) : undefined,
      label: index === 0 ? `$Kμ$ = ${embankments.map((soil) => soil.kMu).join(", ")}` : undefined,
      thin: true,
      tone: "muted",
    })),
    {points: curve(own), label: "Your fill", tone: "load"},
  ];
}

export const planeChart: Chart<Projecting> = {
  caption: ({detail: {ratios}}) =>
    `ES-22, sheet 1, recomputed. A fill above the curve is in incomplete projection, and one on or below it is in complete projection. Yours is ${formatNumber(ratios.fillRatio, 3)} widths high.`,
  data: ({detail: {ratios}}) => ({
    x: productAxis,
    y: {label: "Height of equal settlement, $H_e$/$b_c$", unit: "", domain: [0, 4]},
    series: family(products, ratios.kMu, (settlementProduct, kMu) => handbookPlaneRatio({kMu, settlementProduct})),
    rules: [{y: ratios.fillRatio, label: "top of your fill"}],
    current: {at: [ratios.settlementProduct, handbookPlaneRatio(ratios)]},
    height: 280,
  }),
};

export const PLANE_PRODUCTS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1];

export const planeTable: Table<Projecting> = {
  name: "equal-settlement",
  caption: "The plane of equal settlement, for work on paper. Interpolate between rows.",
  data: ({detail: {ratios}, system}) =>
    gridTable(system, {
      label: "Height of equal settlement in conduit widths, $h_e$",
      unit: "",
      decimals: 2,
      rows: {label: "$δρ$", keys: PLANE_PRODUCTS, heading: String, current: ratios.settlementProduct},
      columns: {label: "$Kμ$", keys: embankments.map(({kMu}) => kMu).reverse(), heading: String, current: ratios.kMu},
      cell: (settlementProduct, kMu) => handbookPlaneRatio({kMu, settlementProduct}),
    }),
};

export const sheetSettings = {
  curves: choice({
    label: "Curves of sheet 2",
    options: {own: "Those that apply", incomplete: "Incomplete projection", complete: "Complete projection"},
    default: "own",
  }),
};

const showsComplete = ({settings, detail}: Scene<Projecting, typeof sheetSettings>): boolean =>
  settings.curves === "own" ? solveProjection(detail.ratios).isComplete : settings.curves === "complete";

export const coefficientChart: Chart<Projecting, typeof sheetSettings> = {
  caption: (scene) =>
    showsComplete(scene)
      ? "ES-22, sheet 2, recomputed: the coefficient for complete projection."
      : "ES-22, sheet 2, recomputed: the factor $A$ for incomplete projection.",
  data(scene) {
    const {ratios} = scene.detail;
    const {isComplete, coefficient} = solveProjection(ratios);
    if (showsComplete(scene)) {
      return {
        x: {label: fillLabel, unit: "", domain: [0, 3]},
        y: {label: "Load coefficient, $C_c$", unit: "", domain: [0, 6]},
        series: family(linspace(0, 3, 30), ratios.kMu, (fillRatio, kMu) => completeCoefficient({kMu, fillRatio})),
        current: isComplete ? {at: [ratios.fillRatio, coefficient]} : undefined,
        height: 280,
      };
    }
    const growth = (settlementProduct: number, kMu: number): number =>
      growthFactor({kMu, planeRatio: handbookPlaneRatio({kMu, settlementProduct})});
    return {
      x: productAxis,
      y: {label: "Growth factor, $A$", unit: "", domain: [1, 2.6]},
      series: family(products, ratios.kMu, growth),
      current: isComplete ? undefined : {at: [ratios.settlementProduct, growth(ratios.settlementProduct, ratios.kMu)]},
      height: 280,
    };
  },
};

export const methodsChart: Chart<Projecting> = {
  caption: "The load as a multiple of the weight of soil above the conduit, by both methods, for your $δρ$ and $Kμ$.",
  data({detail: {ratios}, outputs}) {
    const last = Math.max(10, 5 * Math.ceil(ratios.fillRatio / 5));
    const plane = handbookPlaneRatio(ratios);
    const heights = [...linspace(0.02, 1, 36).map((share) => last * share ** 2), plane, plane + 1e-9]
      .filter((height) => height > 1e-6)
      .sort((a, b) => a - b);
    const curve = (method: ProjectionMethod): Point[] =>
      heights.map((fillRatio) => [fillRatio, solveProjection({...ratios, fillRatio}, method).coefficient / fillRatio]);
    const handbook = curve("es-22");
    return {
      x: {label: fillLabel, unit: "", domain: [0, last]},
      y: {label: "Load ÷ weight above", unit: "", domain: [1, Math.max(2, Math.ceil(2 * at(handbook, -1)[1]) / 2)]},
      series: [
        {label: "ES-22", points: handbook, tone: "load"},
        {label: "Spangler", points: curve("spangler"), tone: "reaction", dash: "dashed"},
      ],
      current: outputs.loadRatio === null ? undefined : {at: [ratios.fillRatio, outputs.loadRatio]},
      height: 280,
    };
  },
};

export function compareMethods({detail: {ratios}}: Scene<Projecting>): string {
  const [handbook, fuller] = [solveProjection(ratios).coefficient, solveProjection(ratios, "spangler").coefficient];
  return `${formatNumber(handbook)} by ES-22 and ${formatNumber(fuller)} by Spangler`;
}

export const foundationTable: Table<Projecting> = {
  name: "es-22-foundations",
  caption: "ES-22: the settlement ratio to assume. Click a row to load it.",
  data: ({inputs, set}) => ({
    columns: [{label: "Foundation"}, {label: "$δ$", decimals: 2}],
    rows: foundations.map(({label, settlementRatio}) => [label, settlementRatio]),
    current: {row: foundations.findIndex(({settlementRatio}) => settlementRatio === inputs.settlementRatio)},
    select: (row) => set({settlementRatio: at(foundations, row).settlementRatio}),
  }),
};

export const embankmentTable: Table<Projecting> = {
  name: "es-22-embankments",
  caption: "ES-22: the friction product of the fill. Click a row to load it.",
  data: ({inputs, set}) => ({
    columns: [{label: "Embankment"}, {label: "$Kμ$", decimals: 2}],
    rows: embankments.map(({label, kMu}) => [label, kMu]),
    current: {row: embankments.findIndex(({kMu}) => kMu === inputs.kMu)},
    select: (row) => set({kMu: at(embankments, row).kMu}),
  }),
};
