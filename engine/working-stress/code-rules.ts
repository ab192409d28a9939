// A working-stress code's rules, in the bars and round sizes of a series. Inches.
import {standardBars, type Bar, type SeriesName} from "../../data/concrete/bars.js";
import {workingStressCodes, type CodeName, type WorkingStressCode} from "../../data/working-stress/allowables.js";
import {coverIn, nearestBar, placementIn, roundSize, type WithSeries} from "../concrete/bar-series.js";

/** Paulsen's code keeps the bars of 1932, whatever the series. */
export interface UnderCode extends WithSeries {
  readonly code: CodeName;
}

function handbookIn(series: SeriesName): WorkingStressCode {
  const rules = placementIn(series, workingStressCodes["neh-6"]);
  const {slabCover, clearSpacing, slabSpacing} = rules;
  return {
    ...rules,
    slabCover: coverIn(series, slabCover),
    clearSpacing: {...clearSpacing, least: roundSize(series, clearSpacing.least, 25)},
    slabSpacing: {...slabSpacing, greatest: roundSize(series, slabSpacing.greatest, 450)},
  };
}

const handbook = {us: workingStressCodes["neh-6"], metric: handbookIn("metric"), csa: handbookIn("csa")};

export function rulesOf({code, barSeries = "us"}: UnderCode): WorkingStressCode {
  return code === "neh-6" ? handbook[barSeries] : workingStressCodes[code];
}

const thinnestIn = (series: SeriesName): Bar => standardBars[nearestBar(series, "#3")];
const thinnest = {us: thinnestIn("us"), metric: thinnestIn("metric"), csa: thinnestIn("csa")};

/** The thinnest tie, and the thinnest temperature steel. */
export const thinnestBar = (member: UnderCode): Bar => thinnest[rulesOf(member).series ?? "us"];
