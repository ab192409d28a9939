// The choice of a bar, for calculators that also have a choice of code.
import {bars, bars1932, type BarName, type SeriesName} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {barOptions} from "../concrete/bar-options.js";
import {barSeriesInput} from "../concrete/bar-series.js";
import type {ChoiceInput, Values} from "../core/inputs.js";

export const ANY_BAR = {any: "Choose for me"} as const;

export const seriesInput: ChoiceInput<SeriesName> = {
  ...barSeriesInput,
  group: "Bars",
  when: ({code}) => code !== "paulsen",
};

export const is1932 = (name: string): boolean => name in bars1932;

const isBar = (option: string): option is BarName => option in bars;

/** Offers the bars of 1932 and those of the case's series. Under Paulsen, one of his own stands in for a metric one. */
export function barsOfEitherCode(
  names: readonly BarName[],
): Required<Pick<ChoiceInput<BarName>, "options" | "standIn">> {
  function standIn(option: string, {code, barSeries}: Values): string {
    const series = code === "paulsen" ? "us" : barSeries;
    if (!isBar(option) || is1932(option) || bars[option].series === series) return option;
    const offered =
      code === "paulsen"
        ? workingStressCodes.paulsen.bars
        : names.filter((name) => !is1932(name) && bars[name].series === series);
    const gap = (name: BarName): number => Math.abs(bars[name].diameter - bars[option].diameter);
    return offered.reduce((best, name) => (gap(name) < gap(best) ? name : best));
  }
  return {options: barOptions(names), standIn};
}
