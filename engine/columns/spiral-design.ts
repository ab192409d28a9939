import {STEEL_RATIOS} from "../../data/columns/practice.js";
import {bars} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {warnOfStrength} from "../concrete/allowable/stresses.js";
import {clearGap} from "../concrete/bar-layouts.js";
import {oneBarArea} from "../concrete/bar-measures.js";
import {barWords} from "../concrete/bar-options.js";
import {calculator, type Calculator, type OutputsOf, type Work} from "../core/calculator.js";
import {term, type Operand} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {amount, either, words, type Words} from "../core/words.js";
import {COLUMN_OMISSIONS, spiralColumn, spiralColumnOf} from "./spiral-column.js";
import {
  chooseColumnBars,
  coreArea,
  designSpiralColumn,
  leastCore,
  ratioForStress,
  type ColumnBars,
} from "./spiral-rules.js";
import {STOCK_1932, type Stock} from "./stock.js";

const source = "Paulsen, Concrete columns";

const inputs = {
  load: number({
    label: "Axial load",
    symbol: "P",
    unit: "lb",
    default: 320_000,
    slider: [50_000, 1_500_000, 5000],
    above: 0,
    source,
  }),
  coreDiameter: number({...spiralColumn.inputs.coreDiameter, max: 240}),
  fc: spiralColumn.inputs.fc,
};

const outputs = {
  coreArea: {label: "Core area", symbol: "A", unit: "in²"},
  stress: {label: "Load over core area", symbol: "f", unit: "psi"},
  requiredRatio: {label: "Steel ratio required", symbol: "p", unit: ""},
  requiredSteel: {label: "Steel required", symbol: "A_s", unit: "in²"},
  bars: {label: "Vertical bars", text: true},
  steel: {label: "Steel provided", symbol: "A_p", unit: "in²", optional: true},
  spiral: {label: "Spiral bar", text: true},
  pitch: {label: "Pitch", symbol: "s", unit: "in", optional: true},
  safeLoad: {label: "Safe load as built", symbol: "P_a", unit: "lb", optional: true},
  splice: {label: "Lap at the floor", symbol: "\\ell_s", unit: "in", optional: true},
  leastCore: {label: "Smallest core with a design", symbol: "D_{min}", unit: "in", optional: true},
} as const;

type Worked = {outputs: OutputsOf<typeof outputs, Operand, Words>; detail: {design?: ColumnBars}};

function compute(
  {input, given: {load, coreDiameter: diameter}, sheet}: Work<typeof inputs, typeof outputs>,
  stock: Stock,
): Worked {
  warnOfStrength(sheet, "paulsen", input.fc);
  sheet.section("steel");
  const area = sheet.step("coreArea", coreArea.expr({diameter}));
  const stress = sheet.step("stress", formula`${load} / ${area}`);
  const exact = sheet.step(
    {label: "Ratio that carries it", symbol: "p_0", unit: ""},
    ratioForStress(stress.value, input.fc),
    {
      source,
      note: "The column formula, solved as a quadratic in p.",
    },
  );
  const requiredRatio = sheet.step("requiredRatio", formula`max(${exact}, ${STEEL_RATIOS.least})`, {source});
  const requiredSteel = sheet.step("requiredSteel", formula`${requiredRatio} * ${area}`);
  const smallest = leastCore(input.load, input.fc, stock) ?? null;
  if (exact.value < STEEL_RATIOS.least && smallest !== null && smallest < diameter.value)
    sheet.warn(
      words`The 1% minimum governs, so the core is larger than it need be. One of ${amount(smallest, "in")} would do.`,
    );

  const remedy = smallest
    ? words`Use a core of ${amount(smallest, "in")}, which is the smallest with a design${either("", words`, in steps of ${amount(1, "in")}`)}.`
    : "No core carries this load. Use stronger concrete, or more columns.";
  const {pass} = sheet.check({
    name: "Vertical steel ratio",
    demand: 100 * requiredRatio.value,
    capacity: 100 * STEEL_RATIOS.greatest,
    unit: "%",
    clause: source,
    remedy,
  });
  const common = {coreArea: area, stress, requiredRatio, requiredSteel, leastCore: smallest};
  const design = designSpiralColumn(input, stock);
  const detail = {design};
  if (!design) {
    if (pass)
      sheet.check({
        name: "Steel that fits in one ring",
        demand: requiredSteel,
        capacity: mostSteel(diameter.value, requiredRatio.value, stock),
        unit: "in²",
        clause: source,
        remedy,
      });
    return {
      outputs: {
        ...common,
        bars: "no design",
        steel: null,
        spiral: "no design",
        pitch: null,
        safeLoad: null,
        splice: null,
      },
      detail,
    };
  }

  sheet.section("bars");
  const bar = bars[design.bar];
  const count = term({label: "Number of bars", symbol: "N", unit: ""}, design.count);
  const steel = sheet.step("steel", formula`${count} * ${oneBarArea(bar.area)}`, {
    note: words`${design.count} bars, ${barWords(bar)}.`,
  });
  const built = spiralColumnOf(stock).run({coreDiameter: diameter.value, steelRatio: design.ratio, fc: input.fc});
  const safeLoad = sheet.step("safeLoad", built.outputs.safeLoad, {
    note: words`The column formula again, with ${amount(100 * design.ratio, "%", 3)} of steel.`,
  });
  const spiral = barWords(bars[design.spiral.bar]);
  const pitch = sheet.step("pitch", design.spiral.pitch, {
    source: "Paulsen, Column spirals",
    note: words`A ${spiral} spiral, with at least a quarter of the bars' volume.`,
  });
  const size = term({label: "Size of a bar", symbol: "d_b", unit: "in"}, bar.diameter);
  const splice = sheet.step("splice", formula`max(24 * ${size}, 18 in)`, {source});
  sheet.check({name: "Axial load", demand: load, capacity: safeLoad, unit: "lb", clause: source, remedy});
  sheet.check({
    name: "Room between bars",
    demand: clearGap(workingStressCodes.paulsen, bar),
    capacity: design.clear,
    unit: "in",
    clause: "Paulsen, Minimum widths of beams",
    remedy,
  });
  sheet.include({...built.held, steps: []});
  return {
    outputs: {...common, bars: words`${design.count} × ${barWords(bar)}`, steel, spiral, pitch, safeLoad, splice},
    detail,
  };
}

/** The lesson, with the bars of any stock. */
export function spiralColumnDesignOf(stock: Stock): Calculator<typeof inputs, typeof outputs, Worked["detail"]> {
  return calculator({
    id: "spiral-column-design",
    title: "Design of a spiral column",
    source,
    page: "columns/spiral-design",
    inputs,
    outputs,
    metricCase: {load: 1420, coreDiameter: 500, fc: 14},
    headline: ["requiredSteel", "bars", "pitch"],
    notChecked: [...COLUMN_OMISSIONS, "the dowels into the footing"],
    compute: (work) => compute(work, stock),
  });
}

export const spiralColumnDesign = spiralColumnDesignOf(STOCK_1932);

/** The heaviest ring of bars that fits, below a ratio that does not. */
function mostSteel(diameter: number, ratio: number, stock: Stock): number {
  for (let trial = ratio; trial > 0; trial -= 0.0005) {
    const layout = chooseColumnBars(diameter, trial, stock);
    if (layout) return layout.area;
  }
  return 0;
}
