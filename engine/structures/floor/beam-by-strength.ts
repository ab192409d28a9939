// The beam's bars and stirrups by ACI 318. Kips, feet and inches.
import {standardBars} from "../../../data/concrete/bars.js";
import {editions} from "../../../data/strength/editions.js";
import {warnOfDeepBeam} from "../../concrete/aci/beam-proportions.js";
import {clauseOf} from "../../concrete/aci/clauses.js";
import {closestWithoutTies} from "../../concrete/aci/development.js";
import {crackControlSpacing} from "../../concrete/aci/placement.js";
import {barSpacing, describeBars, type BeamBars} from "../../concrete/bar-layouts.js";
import {barsIn} from "../../concrete/bar-series.js";
import {heightOf, teeBands} from "../../concrete/section.js";
import {isBroken} from "../../core/broken-limits.js";
import type {ResultOf} from "../../core/calculator.js";
import {known, named, valueIn, type Term} from "../../core/expression.js";
import {quiet, type Sheet} from "../../core/sheet.js";
import {words} from "../../core/words.js";
import {stirrupDesign} from "../../strength-members/stirrup-design.js";
import {BEAM_BARS, chooseCage, groupsFor, sectionOf, type Beam} from "../../strength/beam-bars.js";
import {warnOfSkinSteel} from "../../strength/beam-detailing.js";
import {requiredTensionSteel} from "../../strength/design.js";
import {checkDuctility, checkLeastSteel, checkMoment} from "../../strength/limit-steps.js";
import {writeStrength} from "../../strength/strength-steps.js";
import {asMember, blaming, includeAs} from "../shared/member.js";
import {atStrength, writeRequired} from "../shared/required-steel.js";
import {nearestBars, type BeamForces, type BeamSteel} from "./beam.js";
import {inflectionCheck, type BottomBars} from "./inflection.js";
import type {Floor, FloorTerms} from "./inputs.js";
import {withoutWarnings} from "./lessons.js";
import {inflectionShear} from "./loads.js";
import {hoopCover, mainCover} from "./materials.js";
import {closeUpStirrups} from "./strong-bars.js";

const REMEDY = "Deepen or widen the beam.";

export function aciStirrupCase(
  floor: Floor,
  {loads}: BeamForces,
  {top, bottom}: Pick<BeamSteel, "top" | "bottom">,
): Record<string, number | string> {
  const {edition, fc, fy, barSeries, beamSpan: span, beamWidth: width} = floor;
  const below = Math.max(top.offset, bottom.offset);
  const section = {width, depth: floor.beamDepth - below, below, steel: Math.min(top.area, bottom.area)};
  return {edition, fc, fy, barSeries, span, deadLoad: loads.dead.value, liveLoad: loads.live.value, ...section};
}

type Place = "bottom" | "top";

function beamAt(floor: Floor, forces: BeamForces, cover: number, place: Place): Beam {
  const {edition, fc, fy, barSeries, beamWidth: width, beamDepth: thickness, slabThickness: flangeThickness} = floor;
  const moment = place === "top" ? forces.hogging : forces.sagging;
  // Over the column the slab is in tension, and is no flange.
  const flangeWidth = place === "top" ? 0 : forces.flangeWidth.value;
  const bands = teeBands({width, thickness, flangeWidth, flangeThickness});
  return {edition, fc, fy, barSeries, bands, width, cover, moment: valueIn(moment, "lb·in")};
}

const asBottom = (beam: Beam, bars: BeamBars): BottomBars => ({
  member: "beam",
  section: sectionOf(beam, {bars}),
  bar: bars.bar,
  cover: beam.cover,
  spacing: barSpacing(beam, bars),
});

/** The lightest bars that pass. Where those are refused, the lightest of any one size that is not. */
function chooseBars(beam: Beam, accept: (bars: BeamBars) => boolean = () => true): BeamBars {
  const lightest = chooseCage(beam, {singly: true})?.bars;
  if (!lightest) {
    return nearestBars(groupsFor(beam), heightOf(beam.bands), (depth) => beam.moment / (0.75 * beam.fy * depth));
  }
  if (accept(lightest)) return lightest;
  const others = barsIn(beam.barSeries, BEAM_BARS)
    .flatMap((bar) => chooseCage(beam, {bar, singly: true})?.bars ?? [])
    .filter(accept);
  return others.sort((a, b) => a.area - b.area)[0] ?? lightest;
}

/** Where no amount of tension steel would serve, the checks say so. */
function writeRequiredSteel(sheet: Sheet, beam: Beam, {offset}: BeamBars, moment: Term): void {
  const thickness = known("Overall depth", "h", "in", heightOf(beam.bands));
  const depth = known("Effective depth", "d", "in", thickness.value - offset);
  const area = requiredTensionSteel({...beam, depth: depth.value}, beam.moment);
  if (!area) return;
  const phi = editions[beam.edition].phi.flexure;
  const couple = atStrength(phi, beam.fy, beam.moment / (phi * beam.fy * area * depth.value));
  writeRequired(sheet, couple, {depth, thickness}, {moment});
}

function writeSection(sheet: Sheet, beam: Beam, bars: BeamBars, moment: Term, width: Term): void {
  const {edition, fy, cover} = beam;
  writeRequiredSteel(sheet, beam, bars, moment);
  sheet.step(named("Steel provided", "A_s", "in²"), bars.area, {note: words`${describeBars(bars)}.`});
  const section = sectionOf(beam, {bars});
  const {outputs, strength} = writeStrength(sheet, section);
  checkMoment(sheet, edition, moment, outputs.designMoment);
  checkDuctility(sheet, section, strength);
  checkLeastSteel(sheet, section, width);
  sheet.check({
    name: "Spacing for crack control",
    demand: barSpacing(beam, bars),
    capacity: crackControlSpacing({edition, fy, clearCover: cover}),
    unit: "in",
    clause: clauseOf(edition, "crackSpacing"),
  });
}

interface Cage extends Omit<BeamSteel, "stirrups"> {
  readonly lesson: ResultOf<typeof stirrupDesign>;
}

/** A stirrup heavier than the one allowed for pushes the bars in, so they are chosen again. */
function designCage(sheet: Sheet, floor: Floor, forces: BeamForces, cover = mainCover(floor)): Cage {
  const midspan = beamAt(floor, forces, cover, "bottom");
  const shear = inflectionShear(floor, forces.shear);
  const bottom = chooseBars(midspan, (bars) => !isBroken(inflectionCheck(quiet, asBottom(midspan, bars), shear)));
  const top = chooseBars(beamAt(floor, forces, cover, "top"));
  const lesson = blaming(sheet, "beamDepth", () => stirrupDesign.run(aciStirrupCase(floor, forces, {bottom, top})));
  const needed = hoopCover(floor) + standardBars[lesson.detail.stirrup.bar].diameter;
  return needed > cover ? designCage(sheet, floor, forces, needed) : {bottom, top, cover, lesson};
}

function writeStirrups(sheet: Sheet, floor: Floor, midspan: Beam, {bottom, top, lesson}: Cage): BeamSteel["stirrups"] {
  // That lesson is given the span between centres. It is the clear span that makes a beam deep.
  includeAs(sheet, "Stirrups", withoutWarnings(lesson, /deep beam/), REMEDY);
  const depth = floor.beamDepth - bottom.offset;
  const span = floor.beamSpan - floor.column / 12;
  warnOfDeepBeam(sheet, {edition: floor.edition, span, thickness: floor.beamDepth, depth});
  warnOfSkinSteel(sheet, {...midspan, depth});

  const {stirrup, layout} = lesson.detail;
  const {runs} = closestWithoutTies(floor)
    ? asMember(sheet, "Stirrups", REMEDY, (own) => closeUpStirrups(own, lesson, [top, bottom]))
    : layout;
  const spaces = runs.flatMap(({count, spacing}) => Array.from({length: count}, () => spacing));
  return {bar: standardBars[stirrup.bar], legs: stirrup.legs, spaces};
}

export function writeBeamByStrength(sheet: Sheet, floor: Floor, given: FloorTerms, forces: BeamForces): BeamSteel {
  const cage = designCage(sheet, floor, forces);
  const {bottom, top, cover} = cage;
  const midspan = beamAt(floor, forces, cover, "bottom");
  const atColumn = beamAt(floor, forces, cover, "top");

  sheet.section("beam");
  asMember(sheet, "Beam, midspan", REMEDY, (own) => {
    writeSection(own, midspan, bottom, forces.sagging, given.beamWidth);
    own.check(inflectionCheck(own, asBottom(midspan, bottom), inflectionShear(floor, forces.shear)));
  });
  asMember(sheet, "Beam, column", REMEDY, (own) => writeSection(own, atColumn, top, forces.hogging, given.beamWidth));

  sheet.section("stirrups");
  return {bottom, top, cover, stirrups: writeStirrups(sheet, floor, midspan, cage)};
}
