// Paulsen's spiral column and block footing, each designed by its own lesson's calculator. Kips, feet and inches.
import {bars, CONCRETE_WEIGHT} from "../../../data/concrete/bars.js";
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {columnFootingOf, type columnFooting} from "../../columns/column-footing.js";
import {chooseMat, designColumnFooting, WIDEST_BLOCK} from "../../columns/footing-rules.js";
import {spiralColumnDesignOf, type spiralColumnDesign} from "../../columns/spiral-design.js";
import {designSpiralColumn, type ColumnBars} from "../../columns/spiral-rules.js";
import {stocks, type Stock} from "../../columns/stock.js";
import {clauseOf} from "../../concrete/aci/clauses.js";
import {allowableBond, modularRatioOf} from "../../concrete/allowable/stresses.js";
import {clearGap} from "../../concrete/bar-layouts.js";
import type {ResultOf} from "../../core/calculator.js";
import {known, named, valueIn, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {linspace, polar, roundUp, sin} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {STEEL_RATIO} from "../../strength-members/column-bars.js";
import {asMember, blaming, includeAs} from "../shared/member.js";
import {ENLARGE} from "./column-actions.js";
import type {Floor, FloorTerms} from "./inputs.js";
import {withoutWarnings} from "./lessons.js";
import {designLoad, type ColumnLoads} from "./loads.js";
import {hoopCover} from "./materials.js";
import {checkGapAtLap, checkLapLength} from "./splices.js";
import {FOOTING_REMEDY, includeFooting, type ColumnSteel, type Support} from "./support.js";

/** The Joint Committee's long-column formula stops at about this many radii. */
const MOST_SLENDER = 120;

const clause = "Joint Committee, 1924";

type Spiral = ResultOf<typeof spiralColumnDesign>;

function gapAtLap({ring, count, bar}: ColumnBars): number {
  return (ring - 2 * bars[bar].diameter) * sin(180 / count) - bars[bar].diameter;
}

/** The least load, from this one up, for which the lesson chooses bars that can be lapped. Undefined where there is none. */
function loadForLaps(load: number, coreDiameter: number, fc: number, stock: Stock): number | undefined {
  const design = designSpiralColumn({load, coreDiameter, fc}, stock);
  if (!design) return undefined;
  if (gapAtLap(design) >= clearGap(workingStressCodes.paulsen, bars[design.bar])) return load;
  return loadForLaps(1.005 * load, coreDiameter, fc, stock);
}

function writeSpiralColumn(sheet: Sheet, floor: Floor, given: FloorTerms, loads: ColumnLoads, load: Term): Spiral {
  const {fc} = floor;
  const stock = stocks[floor.barSeries];
  const cover = known("Clear cover", "c_c", "in", hoopCover(floor));
  sheet.section("column");
  const core = sheet.step(named("Diameter of the core", "D", "in"), formula`${given.column} - 2 * ${cover}`);
  const slenderness = sheet.step(
    named("Height over the core's radius of gyration", "\\lambda"),
    formula`${loads.height} / (${core} / 4)`,
  );
  sheet.check({
    name: "Column: slenderness",
    demand: slenderness,
    capacity: MOST_SLENDER,
    unit: "",
    clause,
    remedy: ENLARGE,
  });
  const share = sheet.step(
    named("Share of a short column's load", "r"),
    formula`min(1.33 - min(${slenderness}, ${MOST_SLENDER}) / 120, 1)`,
    {source: clause},
  );
  const short = sheet.step(named("Load on the equivalent short column", "P_s", "lb"), formula`${load} / ${share}`);
  const asked = loadForLaps(short.value, core.value, fc, stock) ?? short.value;
  if (asked > short.value)
    sheet.step(named("Load that the bars are chosen for", "P_b", "lb"), asked, {
      note: "The lightest bars would be too many to lap.",
    });
  const column = spiralColumnDesignOf(stock).run({load: asked, coreDiameter: core.value, fc});
  includeAs(sheet, "Column", {...column.held, warnings: []}, ENLARGE);
  return column;
}

function checkRoomAtLap(sheet: Sheet, floor: Floor, design: ColumnBars): void {
  const least = clearGap(workingStressCodes.paulsen, bars[design.bar]);
  checkGapAtLap(sheet, least, gapAtLap(design), "Paulsen, Minimum widths of beams");
  // Paulsen's 6% of the core says nothing of laps, so today's limit is kept there.
  sheet.check({
    name: "Greatest steel at a lap",
    demand: (200 * design.area) / floor.column ** 2,
    capacity: 100 * STEEL_RATIO.greatest,
    unit: "%",
    clause: clauseOf("318-19", "columnSteel"),
  });
}

/** The dowels match the bars, so even one storey has a lap. `grip` is the length that passes a bar's load by bond. */
function writeSplice(
  sheet: Sheet,
  floor: Floor,
  {outputs}: Spiral,
  design: ColumnBars,
  load: Term,
): Record<"lap" | "grip", number> {
  const {fc} = floor;
  const bar = bars[design.bar];
  const n = known("Modular ratio", "n", "", modularRatioOf("paulsen", fc));
  const core = known("Core area", "A", "in²", outputs.coreArea);
  const steel = known("Steel", "A_p", "in²", design.area);
  const stress = sheet.step(
    named("Stress in the bars", "f_s", "psi"),
    formula`${n} * ${load} / (${core} + (${n} - 1) * ${steel})`,
  );
  const bond = known("Allowable bond", "u", "psi", allowableBond("paulsen", fc, bar));
  const size = known("Size of a bar", "d_b", "in", bar.diameter);
  const grip = sheet.step(
    named("Length to pass it by bond", "\\ell_b", "in"),
    formula`${stress} * ${size} / (4 * ${bond})`,
  );
  const lap = sheet.step(
    named("Length of a lap", "\\ell", "in"),
    formula`max(${known("Lap at the floor", "\\ell_s", "in", outputs.splice ?? 0)}, ${grip})`,
  );
  checkLapLength(sheet, floor, lap, "Paulsen");
  checkRoomAtLap(sheet, floor, design);
  return {lap: lap.value, grip: grip.value};
}

type Block = Record<"side" | "thickness", number>;

/** `load` is in pounds. */
type FootingCase = Pick<Floor, "column" | "fc" | "allowableSoil"> & {load: number; section: Floor["footingSection"]};

/** The depth above the bars, in which the dowels must be developed. */
function roomForDowels(request: FootingCase, block: Block, stock: Stock): number {
  const {bar} = chooseMat({...request, ...block, hooked: false}, stock);
  return block.thickness - stock.footingCover - 2 * bars[bar].diameter;
}

/** The thinnest block that passes and holds `grip` inches of dowel. Where none passes, one whose checks say why. */
function chooseBlock(request: FootingCase, grip: number, stock: Stock): Block {
  const {load, column, allowableSoil} = request;
  const sideFor = (area: number): number =>
    Math.min(12 * WIDEST_BLOCK, roundUp(Math.max(column + 12, 12 * Math.sqrt(area)), stock.sideStep));
  const netPressure = (thickness: number): number => allowableSoil - (CONCRETE_WEIGHT * thickness) / 12;
  const guess = {side: sideFor((1.17 * load) / allowableSoil), thickness: 36 * stock.thicknessStep};
  let block = designColumnFooting({...request, hooked: false}, stock) ?? guess;
  while (roomForDowels(request, block, stock) < grip && netPressure(block.thickness + stock.thicknessStep) > 0) {
    const thickness = block.thickness + stock.thicknessStep;
    block = {thickness, side: Math.max(block.side, sideFor(load / netPressure(thickness)))};
  }
  return block;
}

function writeFooting(
  sheet: Sheet,
  request: FootingCase,
  block: Block,
  grip: number,
  stock: Stock,
): ResultOf<typeof columnFooting> {
  const lesson = blaming(sheet, "allowableSoil", () =>
    columnFootingOf(stock).run({...request, side: block.side / 12, thickness: block.thickness}),
  );
  // The column has checks of its own.
  includeFooting(sheet, withoutWarnings(lesson, /^The column/));
  if (grip > 0)
    sheet.check({
      name: "Footing: dowels are developed in the footing",
      demand: grip,
      capacity: roomForDowels(request, block, stock),
      unit: "in",
      clause: "Paulsen",
      remedy: FOOTING_REMEDY,
    });
  return lesson;
}

function columnSteelOf({bar, count, ring, spiral}: ColumnBars, lap: number): ColumnSteel {
  const angles = linspace(0, 360, count).slice(1);
  return {
    bar: bars[bar],
    places: angles.map((angle) => polar([0, 0], ring / 2, angle)),
    lap,
    hoop: {shape: "Spiral", bar: bars[spiral.bar], pitch: spiral.pitch},
    crossTies: [],
  };
}

export function writeSupportByWorkingStress(
  sheet: Sheet,
  floor: Floor,
  given: FloorTerms,
  loads: ColumnLoads,
): Support {
  const load = sheet.step(named("Design load on the column", "P", "kip"), designLoad(floor, loads));
  const spiral = writeSpiralColumn(sheet, floor, given, loads, load);
  const {design} = spiral.detail;
  const {lap, grip} = design
    ? asMember(sheet, "Column", ENLARGE, (own) => writeSplice(own, floor, spiral, design, load))
    : {lap: 0, grip: 0};
  const steel = design ? columnSteelOf(design, lap) : null;

  sheet.section("footing");
  const {column, fc, allowableSoil, footingSection: section} = floor;
  const request = {load: valueIn(load, "lb"), column, fc, section, allowableSoil};
  const stock = stocks[floor.barSeries];
  const block = chooseBlock(request, grip, stock);
  const footing = writeFooting(sheet, request, block, grip, stock);
  const mat = {bar: bars[footing.detail.mat.bar], count: footing.detail.mat.count, tail: 0};
  return {
    column: steel,
    footing: {...block, mats: [mat, mat], dowels: steel && {bar: steel.bar, count: steel.places.length, lap}},
    jointMoment: 0,
    cases: {column: spiral.inputs, footing: footing.inputs},
  };
}
