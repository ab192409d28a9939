import {LAPPED_RATIO, PITCHES, SHELL, STEEL_RATIOS, TURNS_PER_DIAMETER} from "../../data/columns/practice.js";
import {bars} from "../../data/concrete/bars.js";
import {modularRatioOf, warnOfStrength} from "../concrete/allowable/stresses.js";
import {exactArea, oneBarArea} from "../concrete/bar-measures.js";
import {barWords} from "../concrete/bar-options.js";
import {calculator, type Calculator, type OutputsOf, type Work} from "../core/calculator.js";
import type {Operand} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {amount, words, type Words} from "../core/words.js";
import {strengthInput1932} from "../detailing/inputs.js";
import {
  chooseSpiral,
  coreArea,
  coreStress,
  spiralPitch,
  transformedStress,
  usablePitch,
  type Spiral,
} from "./spiral-rules.js";
import {STOCK_1932, type Stock} from "./stock.js";

const source = "Paulsen, Concrete columns";
const spirals = "Paulsen, Column spirals";

export const COLUMN_OMISSIONS = [
  "slenderness, in a column over ten core diameters tall",
  "bending, from the floors or an eccentric load",
  "the fireproofing outside the core",
] as const;

const inputs = {
  coreDiameter: number({
    label: "Core diameter",
    symbol: "D",
    unit: "in",
    default: 20,
    slider: [9, 39, 1],
    above: 0,
    source,
  }),
  steelRatio: number({
    label: "Vertical steel ratio",
    symbol: "p",
    unit: "",
    default: 0.03,
    slider: [0.01, 0.06, 0.0005],
    min: 0,
    below: 1,
    help: "A fraction of the core's area: 0.03 is 3%.",
    source,
  }),
  fc: strengthInput1932,
};

const outputs = {
  coreArea: {label: "Core area", symbol: "A", unit: "in²"},
  modularRatio: {label: "Modular ratio", symbol: "n", unit: ""},
  concreteStress: {label: "Allowable stress in the core", symbol: "f_c", unit: "psi"},
  allowableStress: {label: "Safe load over core area", symbol: "f_a", unit: "psi"},
  safeLoad: {label: "Safe load", symbol: "P", unit: "lb"},
  steel: {label: "Vertical steel", symbol: "A_s", unit: "in²"},
  spiralRatio: {label: "Least spiral ratio", symbol: "p_s", unit: ""},
  spiral: {label: "Spiral bar", text: true},
  pitch: {label: "Pitch", symbol: "s", unit: "in", optional: true},
} as const;

type Worked = {outputs: OutputsOf<typeof outputs, Operand, Words>; detail: {spiral?: Spiral}};

function compute(
  {input, given: {coreDiameter: diameter, steelRatio: p, fc}, sheet}: Work<typeof inputs, typeof outputs>,
  stock: Stock,
): Worked {
  warnOfStrength(sheet, "paulsen", input.fc);
  if (diameter.value < 9 || diameter.value > 39)
    sheet.warn(words`Paulsen's tables cover cores from ${amount(9, "in")} to ${amount(39, "in")}.`);

  sheet.section("load");
  const concreteStress = sheet.step("concreteStress", coreStress.expr({p, fc}), {source});
  const n = sheet.step("modularRatio", modularRatioOf("paulsen", input.fc), {
    source: "Joint Committee, 1924",
    note: words`15 up to ${amount(2200, "psi")}, 12 up to ${amount(2900, "psi")}, and 10 above.`,
  });
  const allowableStress = sheet.step("allowableStress", transformedStress.expr({p, n, concrete: concreteStress}), {
    source,
  });
  const area = sheet.step("coreArea", coreArea.expr({diameter}));
  const safeLoad = sheet.step("safeLoad", formula`${allowableStress} * ${area}`, {source});
  const steel = sheet.step("steel", formula`${p} * ${area}`);
  const lapped = (2 * steel.value) / coreArea({diameter: diameter.value + 2 * SHELL});
  if (lapped > LAPPED_RATIO)
    sheet.warn(
      words`Where all the bars are lapped they fill ${amount(100 * lapped, "%", 3)} of the column, shell included. Later codes allow ${amount(100 * LAPPED_RATIO, "%")}: stagger the laps, or widen the core.`,
    );

  sheet.section("spiral");
  const spiralRatio = sheet.step("spiralRatio", formula`${p} / 4`, {source});
  const chosen = chooseSpiral(diameter.value, spiralRatio.value, stock);
  const bar = bars[chosen.bar];
  if (spiralRatio.value > 0) {
    const exact = sheet.step(
      {label: "Pitch that gives it", symbol: "s_0", unit: "in"},
      spiralPitch.expr({area: oneBarArea(exactArea(bar)), diameter, ratio: spiralRatio}),
      {
        source: spirals,
        note: words`For a ${barWords(bar)} bar${chosen.fits ? ", the lightest that leaves room between the turns" : ""}.`,
      },
    );
    sheet.step("pitch", usablePitch.expr({exact, diameter, step: stock.pitchStep}), {source: "Joint Committee, 1924"});
  }
  sheet.check({
    name: "Room between the turns",
    demand: PITCHES.least,
    capacity: chosen.pitch,
    unit: "in",
    clause: spirals,
    remedy:
      diameter.value < TURNS_PER_DIAMETER * PITCHES.least
        ? "So small a core needs its turns too close together. Widen it."
        : "Even the heaviest standard spiral would be wound too close. Lower the steel ratio.",
  });
  const limit = (name: string, demand: number, capacity: number, remedy: string): void =>
    void sheet.check({name, demand: 100 * demand, capacity: 100 * capacity, unit: "%", clause: source, remedy});
  limit("Least vertical steel", STEEL_RATIOS.least, p.value, "Add steel: the formula was fitted to no less.");
  limit("Most vertical steel", p.value, STEEL_RATIOS.greatest, "Use a wider core with a smaller share of steel.");
  return {
    outputs: {
      coreArea: area,
      modularRatio: n,
      concreteStress,
      allowableStress,
      safeLoad,
      steel,
      spiralRatio,
      spiral: chosen.fits ? barWords(bar) : "none fits",
      pitch: chosen.fits ? chosen.pitch : null,
    },
    detail: {spiral: chosen.fits ? chosen : undefined},
  };
}

/** The lesson, with the bars of any stock. */
export function spiralColumnOf(stock: Stock): Calculator<typeof inputs, typeof outputs, Worked["detail"]> {
  return calculator({
    id: "spiral-column",
    title: "Safe load on a spiral column",
    source: `${source} (Joint Committee, 1924)`,
    page: "columns/spiral",
    inputs,
    outputs,
    metricCase: {coreDiameter: 500, fc: 14},
    headline: ["safeLoad", "spiral", "pitch"],
    notChecked: [...COLUMN_OMISSIONS, "the number of bars, their spacing and their laps"],
    compute: (work) => compute(work, stock),
  });
}

export const spiralColumn = spiralColumnOf(STOCK_1932);
