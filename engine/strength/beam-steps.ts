// From a factored moment to checked bars, as steps. Both methods for rectangular beams and the T-beam share it.
import {standardBars, type RolledBar} from "../../data/concrete/bars.js";
import {clauseOf} from "../concrete/aci/clauses.js";
import {checkCover, checkYield} from "../concrete/aci/conditions.js";
import {stirrupBars} from "../concrete/aci/stirrups.js";
import {checkSomeBarsServe, describeBars} from "../concrete/bar-layouts.js";
import {oneBarArea} from "../concrete/bar-measures.js";
import {barChoice, barSeriesInput, metricCover, nearestBar} from "../concrete/bar-series.js";
import {heightOf} from "../concrete/section.js";
import {known, named, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {number, type ValuesOf} from "../core/inputs.js";
import {at} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words, type Words} from "../core/words.js";
import {areaOutputs, writeAreas, type Areas} from "./area-steps.js";
import {barGroup, BEAM_BARS, chooseCage, fitsDepth, sectionOf, type Beam, type Cage} from "./beam-bars.js";
import {checkPlacing, warnOfSkinSteel, warnOfStrongBars, writeTies} from "./beam-detailing.js";
import type {BeamWeb} from "./beam-web.js";
import type {Outline, Strength} from "./design.js";
import {absent, optional, sizeInput} from "./inputs.js";
import {checkDuctility, checkLeastSteel, checkMoment} from "./limit-steps.js";
import {strengthOutputs, writeStrength} from "./strength-steps.js";

const group = "Bars";

export const cageInputs = {
  barSeries: {...barSeriesInput, group},
  bar: barChoice(BEAM_BARS, {label: "Bar size", others: {any: "Choose for me"}, default: "any", group}),
  count: number({
    ...named("Number of bars", "n"),
    default: 0,
    slider: [0, 14, 1],
    min: 0,
    max: 100,
    integer: true,
    group,
    help: "0 takes as many as are needed.",
    when: ({bar}) => bar !== "any",
  }),
  stirrup: barChoice(stirrupBars, {label: "Stirrup", default: "#3", group}),
  cover: sizeInput("Cover to the stirrup", "c_o", 1.5, [0.75, 3, 0.25], {
    ...metricCover,
    metricSlider: [20, 75, 5],
    group,
  }),
};

type CageInput = ValuesOf<typeof cageInputs>;

/** What the choices of bars settle about a beam. */
export function placingOf(input: CageInput): Required<Pick<Beam, "barSeries" | "cover" | "stirrup">> {
  const stirrup = standardBars[input.stirrup].diameter;
  return {barSeries: input.barSeries, cover: input.cover + stirrup, stirrup};
}

/** The size that a depth is measured to, until bars are chosen. */
export const assumedBar = ({bar, barSeries}: CageInput): RolledBar =>
  bar === "any" ? nearestBar(barSeries, "#8") : bar;

/** What the checks of a beam with real bars leave out. */
export const BEAM_OMISSIONS = [
  "the size and spacing of the stirrups",
  "deflection",
  "anchorage, laps and cut-offs of the bars",
  "cover for weather, soil or fire",
] as const;

/** Of a simple span, besides. */
export const SPAN_OMISSIONS = [...BEAM_OMISSIONS, "torsion, bearing and sideways bracing"] as const;

const checkedOutputs = optional({...strengthOutputs(), steel: named("Tension steel provided", "A_s", "in²")});

export const cageOutputs = {
  bars: {label: "Tension bars", text: true},
  compressionBars: {label: "Compression bars", text: true},
  depth: named("Depth to the tension steel", "d", "in"),
  ...areaOutputs,
  ...checkedOutputs,
} as const;

function cageFor(sheet: Sheet, beam: Beam, {bar, count}: CageInput): Cage | null {
  if (bar === "any") return chooseCage(beam);
  if (count === 0) return chooseCage(beam, {bar});
  if (count === 1) throw sheet.error("count", "is too few: each corner of the stirrup needs a bar");
  const cage = {bars: barGroup(beam, bar, count)};
  if (!fitsDepth(beam, cage)) throw sheet.error("count", "needs more depth than the beam has inside its cover");
  return cage;
}

/** The bars, or where none serve, the pair that the depth is measured to. */
export function placeBars(sheet: Sheet, beam: Beam, input: CageInput): {cage: Cage | null; placed: Cage; web: BeamWeb} {
  const {edition, fc, fy, barSeries, width} = beam;
  const thickness = heightOf(beam.bands);
  if (Math.min(width, thickness) < 2 * beam.cover + 1.5)
    throw sheet.error(
      "cover",
      words`leaves no room for bars in a section ${amount(width, "in")} by ${amount(thickness, "in")}`,
    );
  const cage = cageFor(sheet, beam, input);
  const placed = cage ?? {bars: barGroup(beam, assumedBar(input), 2)};
  const depth = thickness - placed.bars.offset;
  return {cage, placed, web: {edition, fc, fy, barSeries, width, thickness, depth, steel: placed.bars.area}};
}

export interface BeamDetail {
  readonly beam: Beam;
  readonly outline: Outline;
  /** Null where no bars serve. */
  readonly built: {readonly cage: Cage; readonly strength: Strength} | null;
}

type BeamOutputs = Areas &
  Record<"bars" | "compressionBars", Words> & {depth: Term} & Record<keyof typeof checkedOutputs, Term | null>;

/**
 * Chooses bars, or takes the ones named, and checks them. Where there are none, a check says so.
 * `byTrial` is called where tension steel alone will do, to show the iteration before the exact answer.
 */
export function writeBeam(
  sheet: Sheet,
  beam: Beam,
  input: CageInput,
  moment: Term,
  width: Term,
  byTrial?: (outline: Outline) => void,
): {outputs: BeamOutputs; detail: BeamDetail; web: BeamWeb} {
  const {cage, placed, web} = placeBars(sheet, beam, input);
  const {bar, rows, offset, count} = placed.bars;

  sheet.section("depth");
  const [h, diameter] = [
    known("Overall depth", "h", "in", web.thickness),
    known("Bar diameter", "d_b", "in", bar.diameter),
  ];
  const stirrup = known("Stirrup diameter", "d_s", "in", standardBars[input.stirrup].diameter);
  const outer = formula`${h} - ${known("Cover to the stirrup", "c_o", "in", input.cover)} - ${stirrup} - ${diameter} / 2`;
  const shift = known("From the outer row to the centroid", "e", "in", offset - at(rows, 0).offset);
  const depth = sheet.step(cageOutputs.depth, rows.length > 1 ? formula`${outer} - ${shift}` : outer, {
    note: rows.length > 1 ? `To the centroid of two rows of ${bar.label} bars.` : `For one row of ${bar.label} bars.`,
  });
  const outline = {...beam, depth: depth.value};
  warnOfSkinSteel(sheet, outline);
  checkCover(sheet, beam.edition, "beam", input.cover, beam.barSeries);
  checkYield(sheet, beam);
  const areas = writeAreas(sheet, beam, placed, outline, moment, byTrial);
  const detail = {beam, outline};
  if (!cage) {
    checkSomeBarsServe(
      sheet,
      clauseOf(beam.edition, "beamStrength"),
      "Deepen or widen the beam, or try another size of bar.",
    );
    const none = {bars: "None will do", compressionBars: "None", ...absent(checkedOutputs)};
    return {outputs: {...areas, ...none, depth}, detail: {...detail, built: null}, web};
  }

  sheet.section("bars");
  const each = oneBarArea(bar.area);
  const steel = sheet.step(cageOutputs.steel, formula`${known("Number of bars", "n", "", count)} * ${each}`, {
    note: words`${describeBars(cage.bars)}.`,
  });
  if (cage.topBars)
    sheet.step(named("Compression steel provided", "A'_s", "in²"), cage.topBars.area, {
      note: words`${describeBars(cage.topBars)}: enough to balance the tension bars as they were rounded up.`,
    });
  const section = sectionOf(beam, cage);
  const {outputs, strength} = writeStrength(sheet, section);
  checkMoment(sheet, beam.edition, moment, outputs.designMoment);
  checkDuctility(sheet, section, strength);
  checkLeastSteel(
    sheet,
    section,
    width,
    beam.tensionFlange ? known("Flange width", "b_f", "in", beam.tensionFlange) : undefined,
  );
  checkPlacing(sheet, beam, cage, width);
  if (cage.topBars) writeTies(sheet, beam, cage.topBars, stirrup);
  warnOfStrongBars(sheet, beam, {bars: cage.bars, stirrup: standardBars[input.stirrup].area});
  const described = {
    bars: describeBars(cage.bars),
    compressionBars: cage.topBars ? describeBars(cage.topBars) : "None",
  };
  return {
    outputs: {...areas, ...outputs, ...described, depth, steel},
    detail: {...detail, built: {cage, strength}},
    web,
  };
}
