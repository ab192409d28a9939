// The dowels between a column and its footing. Inches and psi.
import {standardBars} from "../../data/concrete/bars.js";
import type {MainBar} from "../../data/strength-members/detailing.js";
import {barNumber} from "../concrete/aci/bar.js";
import {clauseOf} from "../concrete/aci/clauses.js";
import {compressionDevelopment, type BondCase} from "../concrete/aci/development.js";
import {requiredCover} from "../concrete/aci/placement.js";
import {barsIn, type WithSeries} from "../concrete/bar-series.js";
import {isBroken} from "../core/broken-limits.js";
import {valueOf, type Operand} from "../core/expression.js";
import {at, roundUp} from "../core/numeric.js";
import type {CheckRequest} from "../core/sheet.js";
import {leastGap, STEEL_RATIO} from "./column-bars.js";
import {tieFor} from "./interaction.js";

export interface Dowels {
  readonly dowels: {readonly bar: MainBar; readonly count: number};
  readonly checks: readonly CheckRequest[];
}

type DowelCase = Pick<BondCase, "edition" | "fc" | "fy"> & WithSeries & Record<"columnLength" | "columnWidth", Operand>;

const SIZES = ["#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11"] as const;
/** Larger dowels than this are taken only where smaller ones would be too many to place. */
const USUAL_LARGEST = 9;

/** How many bars of one size can stand round the inside of the column's ties. */
function places({columnLength, columnWidth}: DowelCase, bar: MainBar): number {
  const {diameter} = standardBars[bar];
  const inset = requiredCover("interior", "beam", bar) + standardBars[tieFor(bar)].diameter + diameter / 2;
  const gaps = (side: Operand): number => Math.floor((valueOf(side) - 2 * inset) / (diameter + leastGap({bar})) + 1e-9);
  const [along, across] = [gaps(columnLength), gaps(columnWidth)];
  return Math.min(along, across) < 1 ? 0 : 2 * (along + across);
}

/** Four dowels, or more where larger ones could not be developed in the depth available. */
export function chooseDowels(problem: DowelCase, area: number, available: number): Dowels {
  const {edition, fc, fy, columnLength, columnWidth} = problem;
  const lengthOf = (bar: MainBar): number => compressionDevelopment({edition, bar, fc, fy}).value;
  const countOf = (bar: MainBar): number => Math.max(4, roundUp(area / standardBars[bar].area, 2));
  const fits = (bar: MainBar): boolean => countOf(bar) <= places(problem, bar);
  const developed = barsIn(problem.barSeries, SIZES).filter(
    (size, index) => index === 0 || lengthOf(size) <= available,
  );
  const fitting = developed.filter(fits);
  const usual = (fitting.length > 0 ? fitting : developed).filter((size) => barNumber(size) <= USUAL_LARGEST);
  const bar = usual.find((size) => countOf(size) === 4) ?? usual.at(-1) ?? at(fitting, 0);
  const room: CheckRequest = {
    name: "Dowels can be placed round the column",
    demand: countOf(bar),
    capacity: places(problem, bar),
    unit: "",
    clause: clauseOf(edition, "columnSpacing"),
    remedy: "Enlarge the column, or use stronger concrete.",
  };
  const checks: CheckRequest[] = [
    {
      name: "Dowels are developed in the footing",
      demand: lengthOf(bar),
      capacity: available,
      unit: "in",
      clause: clauseOf(edition, "compressionDevelopment"),
      remedy: "Thicken the footing.",
    },
    {
      name: "Dowels fit in the column",
      demand: area,
      capacity: STEEL_RATIO.greatest * valueOf(columnLength) * valueOf(columnWidth),
      unit: "in²",
      clause: clauseOf(edition, "columnSteel"),
      remedy: "Enlarge the column.",
    },
  ];
  // Too much steel has failed already, and needs no second check.
  const isCrowded = isBroken(room) && !checks.slice(1).some(isBroken);
  return {dowels: {bar, count: countOf(bar)}, checks: isCrowded ? [...checks, room] : checks};
}
