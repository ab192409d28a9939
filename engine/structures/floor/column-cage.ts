// The one cage that serves every storey of the ACI column. Kips and inches.
import {standardBars} from "../../../data/concrete/bars.js";
import {mainBars} from "../../../data/strength-members/detailing.js";
import {editions} from "../../../data/strength/editions.js";
import {clauseOf} from "../../concrete/aci/clauses.js";
import {developmentLength, hookDevelopment, lapLengths, type StraightCase} from "../../concrete/aci/development.js";
import {barsIn} from "../../concrete/bar-series.js";
import {checkIfBroken} from "../../core/broken-limits.js";
import {at, sequence} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {columnsThatFit, leastGap, STEEL_RATIO, steelRatioOf} from "../../strength-members/column-bars.js";
import {
  axialCap,
  concreteAtSquash,
  momentStrength,
  steelAtSquash,
  type Column,
} from "../../strength-members/interaction.js";
import type {Action, Actions} from "./column-actions.js";
import type {Floor} from "./inputs.js";
import {hoopCover} from "./materials.js";

const SIZES = mainBars.slice(mainBars.indexOf("#5"), mainBars.indexOf("#11") + 1);
/** No face goes further than this without a bar. */
const WIDEST_SPACING = 15;

/** Centre to centre of the corner bars. */
export const cageSide = ({width, edge}: Column): number => width - 2 * edge;

function bondOf(column: Column): StraightCase {
  const {edition, fc, fy, bar, tie, across} = column;
  const cover = column.cover + standardBars[tie].diameter;
  return {edition, fc, fy, bar, cover, spacing: cageSide(column) / (across - 1)};
}

/** The bars are pulled under one loading and pushed under another. In strong concrete the push needs the longer lap. */
export function lapOf(column: Column): number {
  const laps = lapLengths(bondOf(column));
  return laps ? Math.max(laps.lapB.value, laps.compressionLap.value) : 0;
}

/** The bars from below are cranked in by a diameter, to make a smaller cage inside the one above. */
export function gapAtLap(column: Column): number {
  const {diameter} = standardBars[column.bar];
  return (cageSide(column) - 2 * diameter) / (column.across - 1) - diameter;
}

/** The depth that the top floor has for the bars to end in. */
export const anchorRoom = (floor: Floor): number => floor.beamDepth - hoopCover(floor);

/** The length of a hooked end and of a straight one, with each edition's credit for spare steel. */
const anchorages = (bond: StraightCase): ((usedShare: number) => number)[] => [
  (usedShare) => hookDevelopment({...bond, usedShare, sideCover: bond.cover, inColumnCore: true}).value,
  (usedShare) => developmentLength({...bond, usedShare}),
];

/** The share of the bars that the top floor is deep enough to develop. */
export function anchoredShare(column: Column, floor: Floor): number {
  const bond = bondOf(column);
  const room = anchorRoom(floor);
  let most = 0;
  for (const length of anchorages(bond)) {
    const share = room / length(1);
    if (share >= 1) return 1;
    if (length(share) <= room + 1e-9) most = Math.max(most, share);
  }
  return most;
}

/** However little they carry, the bars need their least length. With no column given, it is that of the thinnest. */
export function checkAnchorage(sheet: Sheet, floor: Floor, column?: Column): void {
  const bar = at(barsIn(floor.barSeries, SIZES), 0);
  const bond = column ? bondOf(column) : {...floor, bar, cover: hoopCover(floor), spacing: WIDEST_SPACING};
  checkIfBroken(sheet, {
    name: "Column: the bars are anchored in the top floor",
    demand: Math.min(...anchorages(bond).map((length) => length(0))),
    capacity: anchorRoom(floor),
    unit: "in",
    clause: clauseOf(floor.edition, "jointAnchorage"),
    remedy: "Deepen the beam.",
  });
}

/** φMn, counting only a share of each bar. Zero where the load alone is too much. */
export function strengthUnder(column: Column, {axial}: Action, share = 1): number {
  const layers = column.section.layers.map((layer) => ({...layer, area: share * layer.area}));
  const {edition, fc, fy, width} = column;
  const steel = share * column.steel;
  const squash = concreteAtSquash({fc, gross: width ** 2, steel}) + steelAtSquash({fy, steel});
  const cap = axialCap({phi: editions[edition].phi.tied, squash});
  return momentStrength({...column, cap, section: {...column.section, layers}}, axial.value) ?? 0;
}

/** The column is bent both ways, so every face has as many bars. Lightest first, with a preference for few, which need fewer ties. */
function squareCages(floor: Floor): Column[] {
  const {edition, fc, fy, barSeries, column: side} = floor;
  const shape = {edition, fc, fy, barSeries, width: side, thickness: side, cover: hoopCover(floor)};
  const cost = ({steel, across}: Column): number => steel * (1 + 0.1 * across);
  const cages = sequence(2, Math.max(2, side / 2.5), 1).flatMap((across) =>
    barsIn(barSeries, SIZES).map((bar) => ({bar, across, rows: across})),
  );
  return columnsThatFit(shape, cages)
    .filter((column) => cageSide(column) <= WIDEST_SPACING * (column.across - 1))
    .sort((a, b) => cost(a) - cost(b));
}

/** The lightest cage that passes. Failing that, one that is strong enough, so that the checks say what else is lacking. */
export function chooseColumn(floor: Floor, {lowest, second, top}: Actions, clearHeight: number): Column {
  const carries = (column: Column, action?: Action, share = 1): boolean =>
    !action || (action.axial.value <= column.cap && strengthUnder(column, action, share) >= action.moment.value);
  const canLap = (column: Column): boolean =>
    (floor.floors === 1 ||
      (2 * steelRatioOf(column) <= STEEL_RATIO.greatest && gapAtLap(column) >= leastGap(column))) &&
    lapOf(column) <= clearHeight;
  const isStrong = (column: Column): boolean => carries(column, lowest) && carries(column, second);
  const serves = (column: Column): boolean => {
    const share = anchoredShare(column, floor);
    return share > 0 && isStrong(column) && carries(column, top, share);
  };
  const cages = squareCages(floor);
  return (
    cages.find((column) => lowest.axial.value <= column.cap && canLap(column) && serves(column)) ??
    cages.find(serves) ??
    cages.find(isStrong) ??
    at(cages, -1)
  );
}
