// US, ISO and Canadian bars, and the round sizes that go with each. Inches and psi.
import {barSeries, METRIC_GRADES, standardBars, type SeriesName, type RolledBar} from "../../data/concrete/bars.js";
import type {PlacementRules} from "../../data/concrete/placement.js";
import {choice, optionsOf, type ChoiceInput, type NumberInput, type Values} from "../core/inputs.js";
import {heldValue} from "../core/units.js";

export const barSeriesInput = choice({
  label: "Bar series",
  options: optionsOf(barSeries),
  default: "us",
  help: "Metric bars bring metric covers, spacings and sizes.",
  added: true,
});

/** A case, a section or a member. One that does not say has US bars. */
export interface WithSeries {
  readonly barSeries?: SeriesName;
}

const seriesIn = (values: Values): SeriesName => (values.barSeries as SeriesName | undefined) ?? "us";

/** A round size or a step to round to, in inches: `inches` with US bars, and `millimetres` with the others. */
export function roundSize(series: SeriesName | undefined, inches: number, millimetres: number): number {
  return series === undefined || series === "us" ? inches : millimetres / 25.4;
}

/** A US code's cover, as its metric edition rounds it: 20, 40, 50 and 75 mm for ¾, 1½, 2 and 3 in. */
export const coverIn = (series: SeriesName | undefined, inches: number): number =>
  roundSize(series, inches, 5 * Math.round((inches * 25.4) / 5));

/** The yield strength at which a rule for a US grade takes effect. Grade 420 is the metric Grade 60. */
export function gradeYield(series: SeriesName | undefined, psi: number): number {
  const metric = series !== undefined && series !== "us" && METRIC_GRADES[psi];
  return metric ? heldValue(metric, "psi", "SI") : psi;
}

function nearestAmong(offered: readonly RolledBar[], bar: RolledBar): RolledBar {
  if (offered.includes(bar)) return bar;
  const gap = (other: RolledBar): number => Math.abs(standardBars[other].diameter - standardBars[bar].diameter);
  return offered.reduce((best, other) => (gap(other) < gap(best) ? other : best));
}

/** The bar of a series that is nearest in diameter. */
export const nearestBar = (series: SeriesName | undefined = "us", bar: RolledBar): RolledBar =>
  nearestAmong(barSeries[series].bars, bar);

const lists = new WeakMap<readonly RolledBar[], Partial<Record<SeriesName, readonly RolledBar[]>>>();

/** The bars of a series that stand for a constant list of US ones, smallest first. */
export function barsIn(series: SeriesName | undefined = "us", usBars: readonly RolledBar[]): readonly RolledBar[] {
  if (!lists.has(usBars)) lists.set(usBars, {});
  const known = lists.get(usBars) ?? {};
  return (known[series] ??= [...new Set(usBars.map((bar) => nearestBar(series, bar)))]);
}

/** A choice among these US bars and their fellows in the other series. It offers those of the case's `barSeries`. */
export function barChoice<Other extends string = never>(
  usBars: readonly RolledBar[],
  declared: Omit<ChoiceInput<NoInfer<RolledBar | Other>>, "kind" | "options"> & {
    /** Options that are not bars, such as "Choose for me". */
    readonly others?: Readonly<Record<Other, string>>;
  },
): ChoiceInput<RolledBar | NoInfer<Other>> {
  const {others, ...rest} = declared;
  const all = (Object.keys(barSeries) as SeriesName[]).flatMap((series) => barsIn(series, usBars));
  const options = {...others, ...Object.fromEntries(all.map((bar) => [bar, standardBars[bar].label]))};
  const standIn = (option: string, values: Values): string =>
    option in standardBars ? nearestAmong(barsIn(seriesIn(values), usBars), option as RolledBar) : option;
  return {...rest, kind: "choice", options: options as Record<RolledBar | Other, string>, standIn};
}

/** Spread into an input of cover, so that a case with metric bars that leaves it out gets a metric one. */
export const metricCover: Pick<NumberInput, "standIn"> = {
  standIn: (inches, values) => coverIn(seriesIn(values), inches),
};

const placements = new WeakMap<PlacementRules, Partial<Record<SeriesName, PlacementRules>>>();

/** A code's rules, with the bars and cover of a series. The 1932 bars have no fellows, and stay as they are. */
export function placementIn<Rules extends PlacementRules>(series: SeriesName | undefined, rules: Rules): Rules {
  if (series === undefined || series === "us" || !rules.bars.every((bar) => bar in standardBars)) return rules;
  if (!placements.has(rules)) placements.set(rules, {});
  const known = placements.get(rules) ?? {};
  const bars = barsIn(series, rules.bars as readonly RolledBar[]);
  return (known[series] ??= {...rules, series, bars, beamCover: coverIn(series, rules.beamCover)}) as Rules;
}
