// The ACI column: the lowest storey by its lesson's calculator, and then the storeys above. Kips, feet and inches.
import {standardBars} from "../../../data/concrete/bars.js";
import {citing, clauseOf} from "../../concrete/aci/clauses.js";
import {concreteShear} from "../../concrete/aci/concrete-shear.js";
import {closestStirrups, practicalSpacing, shearStrength, spacingLimits, webOf} from "../../concrete/aci/stirrups.js";
import type {ResultOf} from "../../core/calculator.js";
import {named} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import {leastGap} from "../../strength-members/column-bars.js";
import {steelForBoth} from "../../strength-members/column-steel.js";
import {tiePitch} from "../../strength-members/column-ties.js";
import type {Column} from "../../strength-members/interaction.js";
import {tiedColumn} from "../../strength-members/tied-column.js";
import {asMember, blaming, includeAs} from "../shared/member.js";
import {ENLARGE, type Action, type Actions} from "./column-actions.js";
import {
  anchoredShare,
  anchorRoom,
  checkAnchorage,
  chooseColumn,
  gapAtLap,
  lapOf,
  strengthUnder,
} from "./column-cage.js";
import type {Floor} from "./inputs.js";
import {withoutWarnings} from "./lessons.js";
import {checkGapAtLap, checkLapLength, lapRoom} from "./splices.js";

export interface TiedColumn {
  readonly lesson: ResultOf<typeof tiedColumn>;
  readonly lap: number;
  readonly pitch: number;
}

const SAME_BARS = "The same bars, worked in the same way under its own load.";

function checkSecondStorey(sheet: Sheet, column: Column, second: Action): void {
  const capacity = sheet.step(
    named("Moment strength in the second storey", "\\phi M_{n2}", "kip·ft"),
    strengthUnder(column, second),
    {note: SAME_BARS},
  );
  sheet.check({
    name: "Column: moment in the second storey",
    demand: second.moment,
    capacity,
    unit: "kip·ft",
    clause: clauseOf(column.edition, "columnStrength"),
    remedy: ENLARGE,
  });
}

function checkTopStorey(sheet: Sheet, floor: Floor, column: Column, top: Action): void {
  const note = words`They end there, and must develop within ${amount(anchorRoom(floor), "in")}.`;
  const share = sheet.step(
    named("Share of the bars that the top floor anchors", "u"),
    anchoredShare(column, floor),
    citing(floor.edition, "hookDevelopment", note),
  );
  checkAnchorage(sheet, floor, column);
  const capacity = sheet.step(
    named("Moment strength of the top column", "\\phi M_{nt}", "kip·ft"),
    strengthUnder(column, top, share.value),
    {note: SAME_BARS},
  );
  sheet.check({
    name: "Column: moment in the top storey",
    demand: top.moment,
    capacity,
    unit: "kip·ft",
    clause: clauseOf(column.edition, "columnStrength"),
    remedy: share.value < 1 ? "Deepen the beam, which anchors the bars, or enlarge the column." : ENLARGE,
  });
}

/** Checks the shear, and gives the spacing of the ties: closer than `usual` where they must act as stirrups. */
function writeTiePitch(sheet: Sheet, column: Column, {shear, top}: Actions, usual: number): number {
  const {edition, fc, fy, barSeries, width, edge, across, bar, tie} = column;
  const steel = across * standardBars[bar].area;
  const section = {
    edition,
    fc,
    fy,
    barSeries,
    width,
    thickness: width,
    depth: width - edge,
    steel,
    axial: top.axial.value,
  };
  const web = webOf(section);
  const stirrup = {bar: tie, legs: 2};
  const clause = clauseOf(edition, "columnShear");
  const alone = sheet.step(named("Concrete's share of shear", "V_c", "kip"), concreteShear(section), {
    source: clauseOf(edition, "shearWithCompression"),
    note: "Under the top storey's load, with no help from the ties.",
  });
  const isNeeded = shear.value > (web.phi.value * alone.value) / 2;
  const widest = isNeeded ? practicalSpacing(spacingLimits(web, stirrup, shear).least, barSeries) : usual;
  const pitch = sheet.step(
    named("Spacing of the ties", "s_t", "in"),
    Math.max(closestStirrups(barSeries), Math.min(usual, widest)),
    {
      source: clause,
      note: isNeeded
        ? "The shear is over half of the concrete's strength, so the ties are spaced as stirrups."
        : undefined,
    },
  );
  const capacity = sheet.step(
    named("Design shear strength", "\\phi V_n", "kip"),
    isNeeded ? shearStrength(web, stirrup, pitch).value : formula`${web.phi} * ${alone}`,
    citing(edition, "shearStrength"),
  );
  sheet.check({name: "Shear", demand: shear, capacity, unit: "kip", clause: clauseOf(edition, "shearStrength")});
  return pitch.value;
}

/** The most that any storey asks for. Nothing is written for a column that fails, whose bars are no guide. */
function writeRequiredSteel(sheet: Sheet, floor: Floor, column: Column, actions: Actions, forLoad: number): void {
  let required = forLoad;
  for (const action of [actions.lowest, actions.second, actions.top]) {
    if (!action) continue;
    const share = action === actions.top ? anchoredShare(column, floor) : 1;
    if (share === 0) return;
    required = steelForBoth(column, action.axial.value, action.moment.value, share * required) / share;
    if (required >= column.steel && strengthUnder(column, action, share) < action.moment.value) return;
  }
  sheet.step(named("Column: steel required", "A_{st,r}", "in²"), required, {
    note: "Found by trial: the least area, placed as the bars are, that holds the load and the moment in every storey.",
  });
}

function writeLowestStorey(sheet: Sheet, floor: Floor, column: Column, actions: Actions): TiedColumn["lesson"] {
  const {axial, moment} = actions.lowest;
  const {edition, fc, fy, barSeries, width, thickness, cover, bar, across, rows} = column;
  const section = {edition, fc, fy, barSeries, width, thickness, cover};
  const cage = {bars: "given", bar, across, rows, splice: floor.floors > 1 ? "lapped" : "none"};
  const lesson = blaming(sheet, "column", () =>
    tiedColumn.run({...section, ...cage, axial: axial.value, moment: moment.value}),
  );
  // The lesson's table of the rows is not shown here, and the floor checks the laps itself.
  const steps = lesson.steps
    .filter(({section}) => section !== "short")
    .map((step) => ({
      ...step,
      note: typeof step.note === "string" ? step.note.replace("in the table", "of bars") : step.note,
    }));
  const opening = steps.splice(0, steps.findIndex(({symbol}) => symbol === "A_{st,0}") + 1);
  includeAs(sheet, "Column", {steps: opening, checks: [], warnings: []}, ENLARGE);
  const forLoad = opening.at(-1);
  if (forLoad) writeRequiredSteel(sheet, floor, column, actions, forLoad.value);
  includeAs(sheet, "Column", {...withoutWarnings(lesson, /\blap/), steps}, ENLARGE);
  return lesson;
}

function writeLap(sheet: Sheet, floor: Floor, column: Column): number {
  const source = clauseOf(floor.edition, "columnLap");
  const lap = sheet.step(named("Length of a lap", "\\ell_s", "in"), lapOf(column), {
    source,
    note: "The longer of a Class B lap in tension and a lap in compression.",
  });
  checkLapLength(sheet, floor, lap, source);
  if (floor.floors > 1) checkGapAtLap(sheet, leastGap(column), gapAtLap(column), clauseOf(floor.edition, "lapGap"));
  return lap.value;
}

export function writeTiedColumn(sheet: Sheet, floor: Floor, actions: Actions): TiedColumn {
  const column = chooseColumn(floor, actions, lapRoom(floor));
  const lesson = writeLowestStorey(sheet, floor, column, actions);
  if (actions.second) checkSecondStorey(sheet, column, actions.second);
  checkTopStorey(sheet, floor, column, actions.top);

  // Laps and hooks take up much of a storey, so the closer ties that Grade 80 needs there run all the way.
  const usual = tiePitch(column, Math.min(lesson.outputs.tieSpacing, lesson.outputs.lapTieSpacing ?? Infinity));
  return asMember(sheet, "Column", ENLARGE, (own) => {
    const pitch = writeTiePitch(own, column, actions, usual);
    return {lesson, pitch, lap: writeLap(own, floor, column)};
  });
}
