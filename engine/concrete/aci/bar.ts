import {METRIC_GRADES, standardBars, type SeriesName} from "../../../data/concrete/bars.js";
import type {MainBar} from "../../../data/strength-members/detailing.js";
import {known, type Term} from "../../core/expression.js";
import {oneBarArea} from "../bar-measures.js";

/** 8 for a #8 bar, and for a metric one that follows its rules. */
export const barNumber = (bar: MainBar): number => standardBars[bar].size;

export const seriesOf = (bar: MainBar): SeriesName => standardBars[bar].series;

/** "#8", "Ø25" or "25M". */
export const barLabel = (bar: MainBar): string => standardBars[bar].label;

/** "8 #8" or "8 Ø25", but "8 × 25M", whose numbers would run together. */
export const countedBars = (count: number, bar: MainBar): string =>
  `${count} ${seriesOf(bar) === "csa" ? "× " : ""}${barLabel(bar)}`;

/** "Grade 80", or its metric fellow "Grade 550". */
export const gradeName = (series: SeriesName | undefined = "us", psi: number): string =>
  `Grade ${series === "us" ? psi / 1000 : METRIC_GRADES[psi]}`;

export const barDiameter = (bar: MainBar): Term => known("Bar diameter", "d_b", "in", standardBars[bar].diameter);

export const barArea = (bar: MainBar): Term => oneBarArea(standardBars[bar].area);
