// The shallowest beam with tension steel only that each of five codes allows. Pounds and inches, loads in kip/ft.
import {standardBars} from "../../data/concrete/bars.js";
import {editionNames, type EditionName} from "../../data/strength/editions.js";
import {workingStressCodes, type CodeName} from "../../data/working-stress/allowables.js";
import {factoredLoad} from "../concrete/aci/edition.js";
import {aciPlacement} from "../concrete/aci/placement.js";
import {balancedConstants} from "../concrete/allowable/balanced.js";
import {allowableStresses, shearLimits} from "../concrete/allowable/stresses.js";
import type {BeamBars} from "../concrete/bar-layouts.js";
import {gradeYield, nearestBar, placementIn, roundSize, type WithSeries} from "../concrete/bar-series.js";
import {measured, term, type Expression, type Operand} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {quiet} from "../core/sheet.js";
import {heldValue} from "../core/units.js";
import {designBeam} from "../working-stress/beam-design.js";
import {rulesOf, thinnestBar} from "../working-stress/code-rules.js";
import {chooseCage, sectionOf} from "./beam-bars.js";
import {greatestShear, writeShear} from "./beam-web.js";
import {sectionStrength} from "./design.js";
import {fullPhiLimit} from "./full-phi.js";
import {beamWeight, selfWeightOutput, type SpanLoads} from "./load-steps.js";

export type Era = CodeName | EditionName;

export const eras = {
  paulsen: {label: "Paulsen", year: 1932, fc: 2000, fy: 40_000},
  "neh-6": {label: "NEH-6", year: 1980, fc: 4000, fy: 40_000},
  "318-99": {label: "318-99", year: 1999, fc: 4000, fy: 60_000},
  "318-14": {label: "318-14", year: 2014, fc: 4000, fy: 60_000},
  "318-19": {label: "318-19", year: 2019, fc: 4000, fy: 60_000},
} as const satisfies Record<Era, object>;

export const eraNames = Object.keys(eras) as Era[];

/** Materials that all five codes cover. */
export const COMMON_MATERIALS = {fc: 3000, fy: 40_000} as const;

export const isEdition = (era: Era): era is EditionName => editionNames.some((name) => name === era);

export interface BeamProblem extends WithSeries, Readonly<Record<"span" | "deadLoad" | "liveLoad" | "width", number>> {
  readonly materials: "period" | "same";
  /** 0 takes the shallowest. */
  readonly thickness: number;
}

export interface EraBeam {
  readonly era: Era;
  readonly fc: number;
  readonly fy: number;
  readonly cover: number;
  /** The greatest M/bd² without compression steel, psi. The moment is factored under ACI 318, and otherwise is not. */
  readonly resistance: number;
  readonly design: EraDesign | null;
}

export interface EraDesign {
  readonly thickness: number;
  readonly bars: BeamBars;
  /** Demand over capacity, by the code's own check. */
  readonly usage: number;
  /** Kips: the shear that the code designs for, and the most that it allows with any stirrups. */
  readonly shear: Readonly<Record<"demand" | "capacity", number>>;
  /** Mn by strain compatibility, over the unfactored moment. */
  readonly safety: number;
  /** The depth of concrete in compression, in the state that the code checks. */
  readonly neutralAxis: number;
}

/** The load that a code designs for. */
export function designLoad(era: Era, dead: Operand, live: Operand): Expression {
  return isEdition(era)
    ? factoredLoad(era, {dead, live})
    : formula`${measured(dead, "kip/ft")} + ${measured(live, "kip/ft")}`.in("kip/ft");
}

/** Paulsen takes the shear at the face, and his greatest stress needs hooked bars. NEH-6 takes it at d. */
function workingShear(
  code: CodeName,
  fc: number,
  {span, width}: BeamProblem,
  load: number,
  depth: number,
): EraDesign["shear"] {
  const {leverArm, criticalSection} = workingStressCodes[code].shear;
  const stress = code === "paulsen" ? shearLimits(fc, true).greatest : allowableStresses(code, fc).shearWithStirrups;
  // In a beam so deep that d passes the quarter point, the section stays there.
  const reach = span / 2 - Math.min((criticalSection * depth) / 12, span / 4);
  return {demand: load * reach, capacity: (stress * width * leverArm * depth) / 1000};
}

/** Metric bars bring the metric grades, which have 7 MPa for each 1,000 psi. Paulsen's own materials stay as he gives them. */
function materialsOf(era: Era, {materials, barSeries = "us"}: BeamProblem): Record<"fc" | "fy", number> {
  const {fc, fy} = materials === "same" ? COMMON_MATERIALS : eras[era];
  if (barSeries === "us" || (era === "paulsen" && materials === "period")) return {fc, fy};
  return {fc: heldValue((7 * fc) / 1000, "psi", "SI"), fy: gradeYield(barSeries, fy)};
}

/** Clear, to the main bars, inside the lightest stirrup. */
function coverOf(era: Era, {barSeries}: BeamProblem): number {
  if (!isEdition(era)) return rulesOf({code: era, barSeries}).beamCover + thinnestBar({code: era, barSeries}).diameter;
  return placementIn(barSeries, aciPlacement).beamCover + standardBars[nearestBar(barSeries, "#3")].diameter;
}

/** In steps of depth. The search tries so many depths that the concrete could manage, in case the bars or the shear need more. */
const [SHALLOWEST, DEEPEST, TRIES] = [8, 144, 24];

export function designEra(era: Era, problem: BeamProblem, loads: SpanLoads): EraBeam {
  const {span, width, liveLoad, barSeries} = problem;
  const [{fc, fy}, cover] = [materialsOf(era, problem), coverOf(era, problem)];
  const resistance = isEdition(era)
    ? fullPhiLimit({edition: era, fc, fy}).resistance
    : balancedConstants(allowableStresses(era, fc)).R;
  const deadAt = (thickness: number): number => problem.deadLoad + beamWeight(width * thickness).value;
  const momentOf = (load: number): number => (12_000 * load * span ** 2) / 8;

  const designAt = (thickness: number, moment: number): EraDesign | null => {
    const edition = isEdition(era) ? era : "318-19";
    const beam = {edition, fc, fy, barSeries, bands: [{width, height: thickness}], width, cover, moment};
    const old = isEdition(era)
      ? null
      : designBeam({code: era, barSeries, fc, width, thickness, cover, moment, singlyReinforced: true});
    const bars = old ? old.found && old.bars : chooseCage(beam, {singly: true})?.bars;
    if (!bars) return null;
    const {nominalMoment, designMoment, state} = sectionStrength(sectionOf(beam, {bars}));
    const checked = old?.found
      ? {usage: old.check.ratio, neutralAxis: old.check.neutralAxis ?? 0}
      : {usage: moment / designMoment, neutralAxis: state.neutralAxis};
    const [load, depth] = [deadAt(thickness) + liveLoad, thickness - bars.offset];
    const web = {...beam, thickness, depth, steel: bars.area};
    const weight = term(selfWeightOutput, beamWeight(width * thickness));
    const shear = isEdition(era)
      ? {demand: writeShear(quiet, web, loads, weight).value, capacity: greatestShear(web)}
      : workingShear(era, fc, problem, load, depth);
    if (!problem.thickness && shear.demand > shear.capacity) return null;
    return {thickness, bars, ...checked, shear, safety: nominalMoment / momentOf(load)};
  };

  let design: EraDesign | null = null;
  const step = roundSize(barSeries, 1, 25);
  const [from, to] = problem.thickness ? [problem.thickness, problem.thickness] : [SHALLOWEST * step, DEEPEST * step];
  for (let thickness = from, tries = 0; thickness <= to && tries < TRIES && !design; thickness += step) {
    const moment = momentOf(designLoad(era, deadAt(thickness), liveLoad).value);
    if (thickness <= 2 * cover || moment > resistance * width * (thickness - cover) ** 2) continue;
    tries++;
    design = designAt(thickness, moment);
  }
  return {era, fc, fy, cover, resistance, design};
}

/** The least d that carries the load and the beam's own weight, with one row of 1 in bars and no rounding. */
export function leastDepth({era, resistance, cover}: EraBeam, {span, width, deadLoad, liveLoad}: BeamProblem): number {
  let depth = 0;
  // The depth goes as the root of the load, so each pass at least halves the error.
  for (let pass = 0; pass < 10; pass++) {
    const load = designLoad(era, deadLoad + beamWeight(width * (depth + cover + 0.5)).value, liveLoad).value;
    depth = Math.sqrt((1500 * load * span ** 2) / (resistance * width));
  }
  return depth;
}
