// The beam's bars and stirrups by Paulsen's rules. Kips, feet and inches.
import {bars as barTable} from "../../../data/concrete/bars.js";
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {bondStress} from "../../concrete/allowable/shear.js";
import {allowableBond, allowableStresses} from "../../concrete/allowable/stresses.js";
import {beamLayouts, describeBars, type BeamBars} from "../../concrete/bar-layouts.js";
import {oneBarArea} from "../../concrete/bar-measures.js";
import {teeBands} from "../../concrete/section.js";
import {checkIfBroken} from "../../core/broken-limits.js";
import {known, named, term, valueIn, type Operand, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import {stirrupSpacingWith} from "../../detailing/stirrups.js";
import {checkBeam, designBeam} from "../../working-stress/beam-design.js";
import {requiredSteel} from "../../working-stress/design.js";
import {leastBeamSteel} from "../../working-stress/detailing.js";
import {notation} from "../../working-stress/inputs.js";
import {checkStresses, writeStresses, type SectionTerms, type SteelTerms} from "../../working-stress/stress-steps.js";
import {asMember, blaming, includeAs} from "../shared/member.js";
import {atWorkingStress, writeRequired} from "../shared/required-steel.js";
import {nearestBars, type BeamForces, type BeamSteel} from "./beam.js";
import type {Floor, FloorTerms} from "./inputs.js";
import {inflectionShear} from "./loads.js";
import {mainCover, paulsenPlacement, paulsenStirrup} from "./materials.js";

const code = "paulsen";
const clause = "Paulsen";
const REMEDY = "Deepen or widen the beam.";
/** Past this many, more steel is not what the section lacks. */
const TRIES = 12;
/** As a share of the depth. Bars too light even with this lever arm are not tried. */
const LONGEST_ARM = 0.92;

export const stirrupCase = (floor: Floor, forces: BeamForces, top: BeamBars): Record<string, number> => ({
  shear: forces.shear.value,
  span: floor.beamSpan,
  width: floor.beamWidth,
  depth: floor.beamDepth - top.offset,
  fc: floor.fc,
});

function webOf(floor: Floor): {code: typeof code} & Record<"fc" | "width" | "thickness" | "cover", number> {
  return {code, fc: floor.fc, width: floor.beamWidth, thickness: floor.beamDepth, cover: mainCover(floor)};
}

const layoutsOf = (floor: Floor): readonly BeamBars[] =>
  beamLayouts(paulsenPlacement[floor.barSeries], floor.beamWidth, mainCover(floor));

/** In², for a lever `arm` in inches. */
const steelFor = (moment: Term, arm: number): number =>
  valueIn(moment, "lb·in") / (workingStressCodes[code].steel * arm);

function grips({fc, beamDepth}: Floor, shear: Term, {perimeter, bar, offset}: BeamBars): boolean {
  return (
    bondStress({shear: valueIn(shear, "lb"), perimeter, depth: beamDepth - offset}) <= allowableBond(code, fc, bar)
  );
}

function chooseBottom(floor: Floor, {sagging, shear, flangeWidth}: BeamForces): BeamBars {
  const atInflection = inflectionShear(floor, shear);
  const design = designBeam({
    ...webOf(floor),
    flangeWidth: flangeWidth.value,
    flangeThickness: floor.slabThickness,
    moment: valueIn(sagging, "lb·in"),
    sizes: paulsenPlacement[floor.barSeries].bars,
    singlyReinforced: true,
    accept: (bars) => grips(floor, atInflection, bars),
  });
  if (design.found) return design.bars;
  return nearestBars(layoutsOf(floor), floor.beamDepth, (depth) => steelFor(sagging, 0.875 * depth));
}

/** The bottom bars run through the column, and help the stem in compression there. */
function chooseTop(floor: Floor, {hogging, shear}: BeamForces, bottom: BeamBars): BeamBars {
  const layouts = layoutsOf(floor);
  const mayServe = (bars: BeamBars): boolean =>
    bars.offset < floor.beamDepth / 2 &&
    bars.area >= steelFor(hogging, LONGEST_ARM * (floor.beamDepth - bars.offset)) &&
    grips(floor, shear, bars);
  const beam = {...webOf(floor), moment: valueIn(hogging, "lb·in")};
  let tries = 0;
  for (const bars of layouts) {
    if (!mayServe(bars)) continue;
    if (checkBeam(beam, bars, bottom).check.pass) return bars;
    if (++tries === TRIES) break;
  }
  return nearestBars(layouts, floor.beamDepth, (depth) => steelFor(hogging, 0.85 * depth));
}

/** A place along the beam, with its tension bars and what it carries. */
interface Section extends Pick<SectionTerms, "moment" | "flange" | "top"> {
  readonly name: string;
  readonly bars: BeamBars;
  readonly bondShear: Term;
}

function writeRequiredSteel(sheet: Sheet, given: FloorTerms, {bars, moment, flange, top}: Section): void {
  const thickness = given.beamDepth;
  const depth = known("Effective depth", "d", "in", thickness.value - bars.offset);
  const inches = (size: Operand = 0): number => valueIn(size, "in");
  const bands = teeBands({
    width: given.beamWidth.value,
    thickness: thickness.value,
    flangeWidth: inches(flange?.width),
    flangeThickness: inches(flange?.thickness),
  });
  const section = {bands, depth: depth.value, compressionDepth: inches(top?.depth)};
  const allowed = allowableStresses(code, given.fc.value);
  const area = requiredSteel(section, {moment: valueIn(moment, "lb·in")}, allowed)?.steel;
  if (!area) return;
  const couple = atWorkingStress(allowed.steel, steelFor(moment, depth.value) / area);
  writeRequired(sheet, couple, {depth, thickness}, {moment});
}

function writeBars(sheet: Sheet, given: FloorTerms, bars: BeamBars): SteelTerms {
  const area = sheet.step(
    named("Steel provided", "A_s", "in²"),
    formula`${bars.count} * ${oneBarArea(bars.bar.area)}`,
    {
      note: words`${describeBars(bars)}.`,
    },
  );
  const offset = known("Face to the centroid of the bars", "e", "in", bars.offset);
  return {area, depth: sheet.step(named("Effective depth", "d", "in"), formula`${given.beamDepth} - ${offset}`)};
}

/** Returns the stress in the tension steel. */
function checkBending(sheet: Sheet, given: FloorTerms, {moment, flange, top}: Section, bottom: SteelTerms): number {
  const allowed = allowableStresses(code, given.fc.value);
  const worked = writeStresses(sheet, {
    width: given.beamWidth,
    thickness: given.beamDepth,
    modularRatio: term(notation.modularRatio, allowed.modularRatio),
    deductsDisplacedConcrete: workingStressCodes[code].deductsDisplacedConcrete,
    bottom,
    top,
    flange,
    moment,
  });
  if (!worked) throw new RangeError("a beam with bars always has a solution");
  checkStresses(sheet, {...worked, compressionSteelStress: null}, allowed, clause);
  checkIfBroken(sheet, {
    name: "Stress in the compression steel",
    demand: Math.abs(worked.compressionSteelStress?.value ?? 0),
    capacity: allowed.steel,
    unit: "psi",
    clause,
  });
  return Math.abs(worked.steelStress?.value ?? 0);
}

function warnOfLittleSteel(sheet: Sheet, width: Term, {name, bars}: Section, depth: Operand, stress: number): void {
  const needed = (bars.area * stress) / workingStressCodes[code].steel;
  const least = leastBeamSteel({width, depth, needed});
  if (needed <= bars.area && bars.area < least)
    sheet.warn(
      words`${name}: with so little steel it could break as it first cracks. Later codes ask for ${amount(least, "in²", 3)}.`,
    );
}

function checkBond(sheet: Sheet, fc: number, {bars, bondShear}: Section, depth: Operand): void {
  const perimeter = known("Perimeter of the bars", "\\Sigma o", "in", bars.perimeter);
  const demand = sheet.step(named("Bond stress", "u", "psi"), bondStress.expr({shear: bondShear, perimeter, depth}));
  sheet.check({name: "Bond", demand, capacity: allowableBond(code, fc, bars.bar), unit: "psi", clause});
}

function writeSection(sheet: Sheet, given: FloorTerms, section: Section): void {
  asMember(sheet, section.name, REMEDY, (own) => {
    writeRequiredSteel(own, given, section);
    const steel = writeBars(own, given, section.bars);
    const stress = checkBending(own, given, section, steel);
    warnOfLittleSteel(own, given.beamWidth, section, steel.depth, stress);
    checkBond(own, given.fc.value, section, steel.depth);
  });
}

export function writeBeamByWorkingStress(sheet: Sheet, floor: Floor, given: FloorTerms, forces: BeamForces): BeamSteel {
  const bottom = chooseBottom(floor, forces);
  const top = chooseTop(floor, forces, bottom);

  sheet.section("beam");
  writeSection(sheet, given, {
    name: "Beam, midspan",
    bars: bottom,
    moment: forces.sagging,
    bondShear: inflectionShear(floor, forces.shear),
    flange: {width: forces.flangeWidth, thickness: given.slabThickness},
  });
  writeSection(sheet, given, {
    name: "Beam, column",
    bars: top,
    moment: forces.hogging,
    bondShear: forces.shear,
    top: {
      area: known("Compression steel", "A'_s", "in²", bottom.area),
      depth: known("Depth to the compression steel", "d'", "in", bottom.offset),
    },
  });

  sheet.section("stirrups");
  const stirrup = paulsenStirrup(floor);
  const lesson = blaming(sheet, "beamDepth", () => stirrupSpacingWith(stirrup).run(stirrupCase(floor, forces, top)));
  includeAs(sheet, "Stirrups", lesson, REMEDY);
  const stirrups = {bar: barTable[stirrup], legs: 2, spaces: lesson.detail.spaces};
  return {bottom, top, cover: mainCover(floor), stirrups};
}
