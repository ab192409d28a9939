// A strip of the slab, spanning from beam to beam. Kips, feet and inches.
import {LIVE_OVER_DEAD, slabSupports} from "../../../data/strength/supports.js";
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {clauseOf} from "../../concrete/aci/clauses.js";
import {requiredCover} from "../../concrete/aci/placement.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {curtainDepth, layerGap, thicknessForCurtains} from "../../concrete/bar-measures.js";
import {coverIn, nearestBar} from "../../concrete/bar-series.js";
import {checkIfBroken, isBroken} from "../../core/broken-limits.js";
import {named, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {quiet, type CheckRequest, type Sheet, type Working} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import {asMember, usageOf} from "../shared/member.js";
import type {Method, Strip} from "../shared/method.js";
import {
  checkFace,
  chooseBars,
  momentNotation,
  sectionOf,
  shearNotation,
  temperatureBars,
  thicknessTerm,
  writeFace,
} from "../shared/strip.js";
import {checkDepth} from "./deflection.js";
import {inflectionCheck, type BottomBars} from "./inflection.js";
import {aciEdition, type Floor, type FloorTerms} from "./inputs.js";
import {designLoad, inflectionShear, momentDivisors, writeSlabLoads, type DeadAndLive} from "./loads.js";
import {thinnestBar} from "./materials.js";

const REMEDY = "Thicken the slab, or set the beams closer.";

export interface Slab {
  readonly loads: DeadAndLive;
  readonly strip: Strip;
  readonly clearSpan: number;
  readonly bottom: SlabBars;
  readonly top: SlabBars;
  readonly temperature: SlabBars;
}

/** The beam has its own weight as well, so it is within the limit whenever the slab is. */
function checkCoefficients(sheet: Sheet, floor: Floor, {dead, live}: DeadAndLive): void {
  const capacity = LIVE_OVER_DEAD * dead.value;
  const clause = clauseOf(aciEdition(floor), "coefficientLimits");
  if (floor.method === "strength")
    checkIfBroken(sheet, {
      name: "Slab: live load that the approximate moments allow",
      demand: live,
      capacity,
      unit: "psf",
      clause,
      remedy: "Thicken the slab.",
    });
  else if (live.value > capacity)
    sheet.warn(
      words`The live load is over three times the dead load, ${amount(live.value, "psf")} against ${amount(capacity, "psf")}. Paulsen sets no limit, but today his moments would not be allowed (${clause}): live load on alternate spans gives more.`,
    );
}

/** What one face of the slab must carry. */
interface FaceForces {
  readonly moment: Term;
  readonly bondShear: Term;
}

function asBottom(floor: Floor, {thickness, cover}: Strip, {bar, area, spacing}: SlabBars): BottomBars {
  const layers = [{depth: thickness - cover - bar.diameter / 2, area}];
  return {member: "slab", section: {...floor, bands: [{width: 12, height: thickness}], layers}, bar, cover, spacing};
}

function thicknessFor({cover}: Strip, top: SlabBars, bottom: SlabBars): number {
  const depthOf = ({bar}: SlabBars): number => curtainDepth({cover, main: bar.diameter});
  return thicknessForCurtains({first: depthOf(top), gap: layerGap(top.bar.series), second: depthOf(bottom)});
}

/** Paulsen's tables put every bar's centre at one depth, so a thin bar gets no credit for lying nearer the face. */
function suitsTables(method: Method, strip: Strip, bars: SlabBars, {moment, bondShear}: FaceForces): boolean {
  const tabled = {
    ...strip,
    cover: coverIn(method.barSeries, workingStressCodes.paulsen.slabCover) - bars.bar.diameter / 2,
  };
  if (tabled.cover <= strip.cover) return true;
  const usage = usageOf((trial) => {
    const section = checkFace(trial, method, {strip: tabled, bars}, {moment}, bondShear);
    method.writeShear(trial, section, bondShear);
  });
  return usage <= 1;
}

/** Chooses a face's bars, and checks them in bending and bond. */
function designFace(
  sheet: Sheet,
  method: Method,
  strip: Strip,
  forces: FaceForces,
  develops: (bars: SlabBars) => boolean = () => true,
): SlabBars {
  const {moment, bondShear} = forces;
  const duty = {strip, forces: [{moment: moment.value}], bondShear: bondShear.value, cuts: [{shear: bondShear.value}]};
  const accept = (bars: SlabBars): boolean =>
    thicknessFor(strip, bars, bars) <= strip.thickness + 1e-9 &&
    (method.isStrength || suitsTables(method, strip, bars, forces)) &&
    develops(bars);
  const bars = chooseBars(method, [duty], {thinnest: thinnestBar(method).diameter, accept});
  writeFace(sheet, method, {strip, bars}, {moment}, bondShear);
  return bars;
}

/** Strength design has no check of bond, so the bottom bars must be developed at the point of inflection instead. */
function designBottom(sheet: Sheet, method: Method, floor: Floor, strip: Strip, forces: FaceForces): SlabBars {
  if (!method.isStrength) return designFace(sheet, method, strip, forces);
  const development = (working: Working, bars: SlabBars): CheckRequest =>
    inflectionCheck(working, asBottom(floor, strip, bars), forces.bondShear);
  const bars = designFace(sheet, method, strip, forces, (trial) => !isBroken(development(quiet, trial)));
  sheet.check(development(sheet, bars));
  return bars;
}

function checkRoom(sheet: Sheet, floor: Floor, strip: Strip, top: SlabBars, bottom: SlabBars): void {
  checkIfBroken(sheet, {
    name: "Room for top and bottom bars",
    demand: thicknessFor(strip, top, bottom),
    capacity: strip.thickness,
    unit: "in",
    clause: clauseOf(aciEdition(floor), "layerSpacing"),
  });
}

export function writeSlab(sheet: Sheet, method: Method, floor: Floor, given: FloorTerms): Slab {
  sheet.section("slab-load");
  const loads = writeSlabLoads(sheet, given);
  checkCoefficients(sheet, floor, loads);
  const span = sheet.step(
    named("Clear span of the slab", "\\ell_n", "ft"),
    formula`${given.beamSpacing} - ${given.beamWidth}`,
  );
  const load = sheet.step(named("Design load on the slab", "q", "ksf"), designLoad(floor, loads), {
    source: method.isStrength ? method.clauses.loads : undefined,
  });
  const shear = sheet.step(
    {...shearNotation(method), label: "Shear at the face of a beam"},
    formula`${load} * ${span} / 2`,
  );

  sheet.section("slab");
  const cover = requiredCover("interior", "slab", nearestBar(floor.barSeries, "#5"));
  const strip = {thickness: floor.slabThickness, cover, exposed: false};
  const {sagging, hogging, source} = momentDivisors(floor);
  const writeMoment = (own: Sheet, divisor: number): Term =>
    own.step(momentNotation(method), formula`${load} * ${span}^2 / ${divisor}`, {source});
  const bottom = asMember(sheet, "Slab, midspan", REMEDY, (own) =>
    designBottom(own, method, floor, strip, {
      moment: writeMoment(own, sagging),
      bondShear: inflectionShear(floor, shear),
    }),
  );
  const top = asMember(sheet, "Slab, support", REMEDY, (own) =>
    designFace(own, method, strip, {moment: writeMoment(own, hogging), bondShear: shear}),
  );
  const temperature = asMember(sheet, "Slab", REMEDY, (own) => {
    method.writeShear(own, sectionOf(strip, top), shear);
    checkRoom(own, floor, strip, top, bottom);
    checkDepth(own, floor, "slab", given.beamSpacing, slabSupports["both-ends"].slenderness);
    return temperatureBars(own, method, strip, "along the beams", method.leastSteel(strip, thicknessTerm(strip)));
  });
  return {loads, strip, clearSpan: span.value, bottom, top, temperature};
}
