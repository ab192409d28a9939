// The ACI column and its footing, and the dowels that join them. Kips, feet and inches.
import {numberedBars} from "../../../data/concrete/bars.js";
import {clauseOf} from "../../concrete/aci/clauses.js";
import {compressionDevelopment} from "../../concrete/aci/development.js";
import {checkIfBroken} from "../../core/broken-limits.js";
import type {Term} from "../../core/expression.js";
import {linspace, type Point} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {crossTiesOf, leastGap, STEEL_RATIO} from "../../strength-members/column-bars.js";
import {columnJoint, loadPad, type Joint} from "../../strength-members/footing.js";
import type {Column} from "../../strength-members/interaction.js";
import {spreadFooting} from "../../strength-members/spread-footing.js";
import {aciAnchorage} from "../shared/by-strength.js";
import {asMember, blaming} from "../shared/member.js";
import {ENLARGE, writeActions} from "./column-actions.js";
import {cageSide} from "./column-cage.js";
import {writeTiedColumn} from "./column.js";
import type {Floor, FloorTerms} from "./inputs.js";
import type {ColumnLoads} from "./loads.js";
import {includeFooting, type Support} from "./support.js";

/** The dowels stand round a square just inside the column's bars, and lap with them. */
function checkDowels(sheet: Sheet, column: Column, {bar, count}: Joint["dowels"]): void {
  const {area, diameter} = numberedBars[bar];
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
    capacity: (4 * (cageSide(column) - numberedBars[column.bar].diameter - diameter)) / count - diameter,
    unit: "in",
    clause: clauseOf(column.edition, "lapGap"),
  });
}

export function writeSupportByStrength(
  sheet: Sheet,
  floor: Floor,
  given: FloorTerms,
  loads: ColumnLoads,
  beamLive: Term,
): Support {
  const {edition, fc, fy, column: side, punchingSteel} = floor;
  const actions = writeActions(sheet, floor, given, loads, beamLive);
  const {lesson, lap, pitch} = writeTiedColumn(sheet, floor, actions);

  sheet.section("footing");
  const carried = {deadLoad: loads.dead.value, liveLoad: loads.live.value, allowable: floor.allowableSoil};
  const footing = blaming(sheet, "allowableSoil", () =>
    spreadFooting.run({
      edition,
      fc,
      fy,
      ...carried,
      columnLength: side,
      columnWidth: side,
      columnStrength: fc,
      punchingSteel,
    }),
  );
  includeFooting(sheet, footing);

  const {column} = lesson.detail;
  const [{bar, tie, across, rows}, reach] = [column, cageSide(column) / 2];
  const places = linspace(-reach, reach, rows - 1).flatMap((y, row) =>
    linspace(-reach, reach, row === 0 || row === rows - 1 ? across - 1 : 1).map((x): Point => [x, y]),
  );
  const crossTies = crossTiesOf(column).across.flatMap((index): Point[][] => {
    const place = (2 * reach * index) / (across - 1) - reach;
    return [
      [
        [place, -reach],
        [place, reach],
      ],
      [
        [-reach, place],
        [reach, place],
      ],
    ];
  });
  const pad = footing.detail.footing;
  const layer = (name: typeof pad.bar, count: number, isHooked: boolean): Support["footing"]["mats"][number] => ({
    bar: numberedBars[name],
    count,
    tail: isHooked ? aciAnchorage(floor, {cover: 3}, numberedBars[name], 12).tail : 0,
  });
  const {dowels} = columnJoint(loadPad(footing.detail.problem, pad));
  asMember(sheet, "Footing", ENLARGE, (own) => checkDowels(own, column, dowels));
  const dowelLap = Math.max(lap, compressionDevelopment({edition, fc, fy, bar: dowels.bar}).value);
  return {
    column: {
      bar: numberedBars[bar],
      places,
      lap,
      hoop: {shape: "Tie", bar: numberedBars[tie], pitch},
      crossTies,
    },
    footing: {
      side: 12 * pad.length,
      thickness: pad.thickness,
      mats: [
        layer(pad.bar, pad.lengthwiseBars, ["both", "lengthwise"].includes(pad.hooks)),
        layer(pad.crosswiseBar, pad.crosswiseBars, ["both", "crosswise"].includes(pad.hooks)),
      ],
      dowels: {bar: numberedBars[dowels.bar], count: dowels.count, lap: dowelLap},
    },
    jointMoment: actions.jointMoment,
    cases: {column: lesson.inputs, footing: footing.inputs},
  };
}
