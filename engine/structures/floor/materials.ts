// The floor's covers and bars, in the series that it is built with. Inches.
import {bars, standardBars, type Bar, type BarName, type SeriesName} from "../../../data/concrete/bars.js";
import type {PlacementRules} from "../../../data/concrete/placement.js";
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {stocks} from "../../columns/stock.js";
import {slabLayouts} from "../../concrete/bar-layouts.js";
import {coverIn, nearestBar, roundSize, type WithSeries} from "../../concrete/bar-series.js";
import type {Sheet} from "../../core/sheet.js";
import {methodOf} from "../shared/basis.js";
import type {Method} from "../shared/method.js";
import type {Floor} from "./inputs.js";

/** To the stirrups of a beam, and to the ties or spiral of a column, by either method. */
export const hoopCover = ({barSeries}: WithSeries): number => coverIn(barSeries, 1.5);

export const thinnestBar = ({barSeries}: WithSeries): Bar => standardBars[nearestBar(barSeries, "#3")];

/** To a beam's main bars, inside the thinnest stirrup. */
export const mainCover = (floor: WithSeries): number => hoopCover(floor) + thinnestBar(floor).diameter;

/** The bars that hold the stirrups' corners. */
export const hangerBar = ({method, barSeries}: Floor): Bar =>
  bars[method !== "strength" && barSeries === "us" ? "1/2-round" : nearestBar(barSeries, "#4")];

/** Paulsen's usual stirrup, or its metric fellow. */
export const paulsenStirrup = ({barSeries}: Floor): BarName =>
  barSeries === "us" ? "3/8-round" : nearestBar(barSeries, "#3");

function placementOf(series: SeriesName): PlacementRules {
  const {clearSpacing, slabSpacing} = workingStressCodes.paulsen;
  return {
    series,
    bars: stocks[series].bars,
    beamCover: hoopCover({barSeries: series}),
    clearSpacing,
    slabSpacing: {...slabSpacing, greatest: roundSize(series, slabSpacing.greatest, 300)},
  };
}

/** Where Paulsen puts bars. US ones are his own, of 1932. */
export const paulsenPlacement: Readonly<Record<SeriesName, PlacementRules>> = {
  us: workingStressCodes.paulsen,
  metric: placementOf("metric"),
  csa: placementOf("csa"),
};

export function floorMethod(sheet: Sheet, floor: Floor): Method {
  const method = methodOf(sheet, floor, "paulsen");
  const {barSeries} = floor;
  if (method.barSeries === barSeries) return method;
  return {...method, barSeries, layouts: slabLayouts(paulsenPlacement[barSeries])};
}
