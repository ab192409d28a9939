// The ACI column and its footing, and the dowels that join them. Kips, feet and inches.
import {standardBars} from "../../../data/concrete/bars.js";
import type {MainBar} from "../../../data/strength-members/detailing.js";
import {clauseOf} from "../../concrete/aci/clauses.js";
import {compressionDevelopment} from "../../concrete/aci/development.js";
import {checkIfBroken} from "../../core/broken-limits.js";
import type {ResultOf} from "../../core/calculator.js";
import type {Term} from "../../core/expression.js";
import {linspace, type Point} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {crossTiesOf, leastGap, STEEL_RATIO} from "../../strength-members/column-bars.js";
import {columnJoint, loadPad, type Joint} from "../../strength-members/footing.js";
import type {Column} from "../../strength-members/interaction.js";
import {spreadFooting} from "../../strength-members/spread-footing.js";
import {aciHookTail} from "../shared/by-strength.js";
import {asMember, blaming} from "../shared/member.js";
import {level} from "./bar-shapes.js";
import {ENLARGE, writeActions} from "./column-actions.js";
import {cageSide} from "./column-cage.js";
import {writeTiedColumn, type TiedColumn} from "./column.js";
import type {Floor, FloorTerms} from "./inputs.js";
import type {ColumnLoads} from "./loads.js";
import {includeFooting, type ColumnSteel, type Footing, type FootingMat, type Support} from "./support.js";

/** The dowels stand round a square just inside the column's bars, and lap with them. */
function checkDowels(sheet: Sheet, column: Column, {bar, count}: Joint["dowels"]): void {
  const {area, diameter} = standardBars[bar];
  sheet.check({
    name: "Steel where the dowels lap",
    demand: (100 * (column.steel + count * area)) / column.width ** 2,
    capacity: 100 * STEEL_RATIO.greatest,
    unit: "%",
    clause: clauseOf(column.edition, "columnSteel"),
  });
  checkIfBroken(sheet, {
    name: "Gap between the dowels",
    demand: leastGap({...column, bar}),
    capacity: (4 * (cageSide(column) - standardBars[column.bar].diameter - diameter)) / count - diameter,
    unit: "in",
    clause: clauseOf(column.edition, "lapGap"),
  });
}

/** The end rows are full, and those between hold a bar at each side. */
function barPlaces(column: Column): Point[] {
  const {across, rows} = column;
  const reach = cageSide(column) / 2;
  return linspace(-reach, reach, rows - 1).flatMap((y, row) => {
    const isEnd = row === 0 || row === rows - 1;
    return linspace(-reach, reach, isEnd ? across - 1 : 1).map((x): Point => [x, y]);
  });
}

/** The cage is square, so each cross-tie has a twin at right angles. */
function crossTieLines(column: Column): Point[][] {
  const reach = cageSide(column) / 2;
  return crossTiesOf(column).across.flatMap((index) => {
    const place = (2 * reach * index) / (column.across - 1) - reach;
    const along = level(place, -reach, reach);
    return [along.map(([x, y]): Point => [y, x]), along];
  });
}

function columnSteelOf({lesson, lap, pitch}: TiedColumn): ColumnSteel {
  const {column} = lesson.detail;
  return {
    bar: standardBars[column.bar],
    places: barPlaces(column),
    lap,
    hoop: {shape: "Tie", bar: standardBars[column.tie], pitch},
    crossTies: crossTieLines(column),
  };
}

type FootingLesson = ResultOf<typeof spreadFooting>;

function writeFooting(sheet: Sheet, floor: Floor, {dead, live}: ColumnLoads): FootingLesson {
  const {edition, fc, fy, barSeries, column: side, allowableSoil: allowable, punchingSteel} = floor;
  const column = {
    columnLength: side,
    columnWidth: side,
    columnStrength: fc,
    deadLoad: dead.value,
    liveLoad: live.value,
  };
  const lesson = blaming(sheet, "allowableSoil", () =>
    spreadFooting.run({edition, fc, fy, barSeries, allowable, punchingSteel, ...column}),
  );
  includeFooting(sheet, lesson.held);
  return lesson;
}

function matsOf(floor: Floor, {detail: {footing}}: FootingLesson): Footing["mats"] {
  const mat = (name: MainBar, count: number, direction: "lengthwise" | "crosswise"): FootingMat => {
    const bar = standardBars[name];
    const isHooked = footing.hooks === "both" || footing.hooks === direction;
    return {bar, count, tail: isHooked ? aciHookTail(floor, bar) : 0};
  };
  return [
    mat(footing.bar, footing.lengthwiseBars, "lengthwise"),
    mat(footing.crosswiseBar, footing.crosswiseBars, "crosswise"),
  ];
}

function writeDowels(sheet: Sheet, {lesson, lap}: TiedColumn, {detail}: FootingLesson): Footing["dowels"] {
  const {column} = lesson.detail;
  const {edition, fc, fy} = column;
  const {dowels} = columnJoint(loadPad(detail.problem, detail.footing));
  asMember(sheet, "Footing", ENLARGE, (own) => checkDowels(own, column, dowels));
  const development = compressionDevelopment({edition, fc, fy, bar: dowels.bar}).value;
  return {bar: standardBars[dowels.bar], count: dowels.count, lap: Math.max(lap, development)};
}

export function writeSupportByStrength(
  sheet: Sheet,
  floor: Floor,
  given: FloorTerms,
  loads: ColumnLoads,
  beamLive: Term,
): Support {
  const actions = writeActions(sheet, floor, given, loads, beamLive);
  const column = writeTiedColumn(sheet, floor, actions);

  sheet.section("footing");
  const footing = writeFooting(sheet, floor, loads);
  const dowels = writeDowels(sheet, column, footing);
  const {length, thickness} = footing.detail.footing;
  return {
    column: columnSteelOf(column),
    footing: {side: 12 * length, thickness, mats: matsOf(floor, footing), dowels},
    jointMoment: actions.jointMoment,
    cases: {column: column.lesson.inputs, footing: footing.inputs},
  };
}
