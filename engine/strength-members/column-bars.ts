// The bars and ties of a tied column. Inches, kips and kip·ft.
import {standardBars} from "../../data/concrete/bars.js";
import {columnClearSpacing, crossTied, USUAL_AGGREGATE} from "../concrete/aci/placement.js";
import {barsIn} from "../concrete/bar-series.js";
import {sequence} from "../core/numeric.js";
import {barCount, columnOf, momentStrength, type Cage, type Column, type ColumnShape} from "./interaction.js";

export const STEEL_RATIO = {least: 0.01, greatest: 0.08} as const;
/** A design leaves no longer stretch of a face without a bar. */
const WIDEST_GAP = 14;

/** Between neighbouring bars, across the width and down the depth. */
export function clearGaps({width, thickness, edge, across, rows, bar}: Column): [across: number, down: number] {
  const gap = (side: number, bars: number): number => (side - 2 * edge) / (bars - 1) - standardBars[bar].diameter;
  return [gap(width, across), gap(thickness, rows)];
}

export function leastGap({bar}: Pick<Cage, "bar">): number {
  return columnClearSpacing({diameter: standardBars[bar].diameter, aggregate: USUAL_AGGREGATE});
}

/** The bars that cross-ties hold, in each end and down each side. Drawings and results both come from this. */
export function crossTiesOf(column: Column): Record<"across" | "down", number[]> {
  const [across, down] = clearGaps(column);
  return {
    across: crossTied(column.across, across, column.barSeries),
    down: crossTied(column.rows, down, column.barSeries),
  };
}

export const steelRatioOf = ({steel, width, thickness}: Column): number => steel / (width * thickness);

export const CAGE_BARS = ["#11", "#10", "#9", "#8", "#7", "#6", "#5"] as const;

/** For each number of bars across, the fewest rows, and as many as would be evenly spaced. */
function gridsFor({width, thickness, cover}: ColumnShape): Omit<Cage, "bar">[] {
  const core = (side: number): number => side - 2 * cover - 2;
  const fewest = (side: number): number => Math.max(2, Math.ceil(core(side) / WIDEST_GAP) + 1);
  return sequence(fewest(width), Math.max(2, core(width) / 2.5 + 1), 1).flatMap((across) => {
    const even = Math.round(((across - 1) * core(thickness)) / Math.max(core(width), 1)) + 1;
    const counts = even > fewest(thickness) ? [fewest(thickness), even] : [fewest(thickness)];
    return counts.map((rows) => ({across, rows}));
  });
}

/** Of the cages given, those that keep within the limits on steel and leave gaps between their bars. */
export function columnsThatFit(shape: ColumnShape, cages: readonly Cage[], isLapped = false): Column[] {
  const greatest = STEEL_RATIO.greatest / (isLapped ? 2 : 1);
  // Square millimetres are inexact in square inches.
  const noise = (shape.barSeries ?? "us") === "us" ? 0 : 1e-12;
  const isWithinLimits = (cage: Cage): boolean => {
    const ratio = (barCount(cage) * standardBars[cage.bar].area) / (shape.width * shape.thickness);
    return ratio >= STEEL_RATIO.least - noise && ratio <= greatest + noise;
  };
  return cages
    .filter(isWithinLimits)
    .map((cage) => columnOf(shape, cage))
    .filter((column) => Math.min(...clearGaps(column)) >= leastGap(column));
}

/** Lightest first. */
function cagesFor(shape: ColumnShape, isLapped: boolean): Column[] {
  const sizes = barsIn(shape.barSeries, CAGE_BARS);
  const cages = gridsFor(shape).flatMap(({across, rows}) => sizes.map((bar) => ({bar, across, rows})));
  return columnsThatFit(shape, cages, isLapped).sort((a, b) => a.steel - b.steel);
}

/** The lightest cage found that carries a factored load and moment. Null where the section is too small. */
export function designColumn(shape: ColumnShape, axial: number, moment: number, isLapped = false): Column | null {
  return cagesFor(shape, isLapped).find((column) => (momentStrength(column, axial) ?? -1) >= Math.abs(moment)) ?? null;
}

/** Null where no cage fits at all. */
export function heaviestCage(shape: ColumnShape, isLapped = false): Column | null {
  return cagesFor(shape, isLapped).at(-1) ?? null;
}
