// Spiral columns by the 1924 Joint Committee's formula. Pounds, inches and psi; ratios are fractions of the core.
import {LEAST_COLUMN_BARS, PITCHES, STEEL_RATIOS, TURNS_PER_DIAMETER} from "../../data/columns/practice.js";
import {bars, type BarName} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {modularRatioOf} from "../concrete/allowable/stresses.js";
import {clearGap} from "../concrete/bar-layouts.js";
import {exactArea} from "../concrete/bar-measures.js";
import {ruleIn} from "../core/expression.js";
import {formula, roundedDown} from "../core/formula.js";
import {at, quadraticRoots, sin} from "../core/numeric.js";
import {amount} from "../core/words.js";
import {STOCK_1932} from "./stock.js";

export const coreArea = ruleIn("in²", {diameter: "in"}, ({diameter}) => formula`pi * ${diameter}^2 / 4`);

/** The stress allowed on the confined concrete, fitted to tests. */
export const coreStress = ruleIn("psi", {p: "", fc: "psi"}, ({p, fc}) => formula`300 psi + (0.1 + 4 * ${p}) * ${fc}`);

/** P/A, with the steel counted as n times its area of concrete. */
export const transformedStress = ruleIn(
  "psi",
  {p: "", n: "", concrete: "psi"},
  ({p, n, concrete}) => formula`(1 + (${n} - 1) * ${p}) * ${concrete}`,
);

export function safeColumnStress(p: number, fc: number, n = modularRatioOf("paulsen", fc)): number {
  return transformedStress({p, n, concrete: coreStress({p, fc})});
}

/** The column table read backwards. Zero where the formula needs no steel at all. */
export function ratioForStress(stress: number, fc: number): number {
  const [m, plain] = [modularRatioOf("paulsen", fc) - 1, coreStress({p: 0, fc})];
  return Math.max(0, ...quadraticRoots(4 * fc * m, 4 * fc + m * plain, plain - stress));
}

/** One turn holds πD of bar, in a slice of core one pitch high. */
export const spiralPitch = ruleIn(
  "in",
  {area: "in²", diameter: "in", ratio: ""},
  ({area, diameter, ratio}) => formula`4 * ${area} / (${diameter} * ${ratio})`,
);

const WIDEST_PITCH = amount(PITCHES.greatest, "in");

export const usablePitch = ruleIn("in", {exact: "in", diameter: "in", step: "in"}, ({exact, diameter, step}) =>
  roundedDown(formula`min(${exact}, ${diameter} / ${TURNS_PER_DIAMETER}, ${WIDEST_PITCH})`, step),
);

export interface Spiral {
  readonly bar: BarName;
  readonly pitch: number;
}

/** The lightest standard spiral whose pitch is not too close; failing that, the heaviest, with `fits` false. */
export function chooseSpiral(diameter: number, ratio: number, stock = STOCK_1932): Spiral & {fits: boolean} {
  const wound = (bar: BarName): Spiral & {fits: boolean} => {
    const exact = ratio > 0 ? spiralPitch({area: exactArea(bars[bar]), diameter, ratio}) : PITCHES.greatest;
    const pitch = usablePitch({exact, diameter, step: stock.pitchStep});
    return {bar, pitch, fits: pitch >= PITCHES.least};
  };
  for (const bar of stock.spiralBars) {
    const spiral = wound(bar);
    if (spiral.fits) return spiral;
  }
  return wound(at(stock.spiralBars, -1));
}

export interface ColumnBars {
  readonly bar: BarName;
  readonly count: number;
  readonly area: number;
  readonly ratio: number;
  readonly spiral: Spiral;
  /** The circle through the bars' centres, inside the spiral, whose outside is the core. */
  readonly ring: number;
  readonly clear: number;
}

/** Large bars are preferred, so the fewest bars win among the layouts this close to the lightest. */
const NEARLY_LIGHTEST = 1.04;

/** An even number of equal bars that give a ratio and fit in one ring. */
export function chooseColumnBars(diameter: number, ratio: number, stock = STOCK_1932): ColumnBars | undefined {
  const core = coreArea({diameter});
  const layouts = stock.bars.flatMap((bar): ColumnBars[] => {
    const size = bars[bar];
    const count = Math.max(LEAST_COLUMN_BARS, 2 * Math.ceil((ratio * core) / size.area / 2));
    const area = count * size.area;
    if (size.diameter < 0.5 || area > STEEL_RATIOS.greatest * core) return [];
    const spiral = chooseSpiral(diameter, area / core / 4, stock);
    const ring = diameter - 2 * bars[spiral.bar].diameter - size.diameter;
    const clear = ring * sin(180 / count) - size.diameter;
    const fits = spiral.fits && clear >= clearGap(workingStressCodes.paulsen, size);
    return fits ? [{bar, count, area, ratio: area / core, spiral, ring, clear}] : [];
  });
  const lightest = Math.min(...layouts.map(({area}) => area));
  return layouts
    .filter(({area}) => area <= NEARLY_LIGHTEST * lightest)
    .sort((a, b) => a.count - b.count || a.area - b.area)[0];
}

/** Undefined where the core cannot hold the steel that the load needs. */
export function designSpiralColumn(
  {load, coreDiameter, fc}: Record<"load" | "coreDiameter" | "fc", number>,
  stock = STOCK_1932,
): ColumnBars | undefined {
  const needed = ratioForStress(load / coreArea({diameter: coreDiameter}), fc);
  return needed > STEEL_RATIOS.greatest
    ? undefined
    : chooseColumnBars(coreDiameter, Math.max(needed, STEEL_RATIOS.least), stock);
}

/** The smallest core, in whole inches, that has a design. */
export function leastCore(load: number, fc: number, stock = STOCK_1932): number | undefined {
  for (let coreDiameter = 9; coreDiameter <= 72; coreDiameter++)
    if (designSpiralColumn({load, coreDiameter, fc}, stock)) return coreDiameter;
  return undefined;
}
