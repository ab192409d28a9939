// The bars and round sizes that Paulsen's columns and footings are built with. Inches.
// His own lessons keep those of 1932. A floor with metric bars follows his rules with metric ones.
import {FOOTING_COVER, FOOTING_SPACINGS, spiralBars} from "../../data/columns/practice.js";
import type {BarName, SeriesName} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {barsIn, coverIn, roundSize} from "../concrete/bar-series.js";

export interface Stock {
  /** Smallest first. */
  readonly bars: readonly BarName[];
  readonly spiralBars: readonly BarName[];
  readonly pitchStep: number;
  readonly footingCover: number;
  readonly footingSpacings: Readonly<Record<"least" | "greatest", number>>;
  readonly thicknessStep: number;
  readonly sideStep: number;
}

/** Today's sizes over the range of his. */
const SIZES = ["#3", "#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11"] as const;

function stockOf(series: SeriesName): Stock {
  const is1932 = series === "us";
  return {
    bars: is1932 ? workingStressCodes.paulsen.bars : barsIn(series, SIZES),
    spiralBars: is1932 ? spiralBars : barsIn(series, ["#3", "#4", "#5"]),
    pitchStep: roundSize(series, 1 / 8, 5),
    footingCover: coverIn(series, FOOTING_COVER),
    footingSpacings: {
      least: roundSize(series, FOOTING_SPACINGS.least, 75),
      greatest: roundSize(series, FOOTING_SPACINGS.greatest, 300),
    },
    thicknessStep: roundSize(series, 1, 25),
    sideStep: roundSize(series, 3, 100),
  };
}

export const stocks: Readonly<Record<SeriesName, Stock>> = {
  us: stockOf("us"),
  metric: stockOf("metric"),
  csa: stockOf("csa"),
};

export const STOCK_1932 = stocks.us;
