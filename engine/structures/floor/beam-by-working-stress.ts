// The beam's bars and stirrups by Paulsen's rules. Kips, feet and inches.
import {bars as barTable} from "../../../data/concrete/bars.js";
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {bondStress} from "../../concrete/allowable/shear.js";
import {allowableBond, allowableStresses} from "../../concrete/allowable/stresses.js";
import {beamLayouts, describeBars, type BeamBars} from "../../concrete/bar-layouts.js";
import {oneBarArea} from "../../concrete/bar-measures.js";
import {checkIfBroken} from "../../core/broken-limits.js";
import {expr, known, named, term, type Term} from "../../core/expression.js";
import {quantity} from "../../core/format.js";
import type {Sheet} from "../../core/sheet.js";
import {stirrupSpacing} from "../../detailing/stirrups.js";
import {checkBeam, designBeam} from "../../working-stress/beam-design.js";
import {leastBeamSteel} from "../../working-stress/detailing.js";
import {notation} from "../../working-stress/inputs.js";
import {checkStresses, writeStresses, type SectionTerms} from "../../working-stress/stress-steps.js";
import {asMember, blaming, includeAs} from "../shared/member.js";
import {BEAM_COVER, inflectionShear, nearestBars, STIRRUP, type BeamForces, type BeamSteel} from "./beam.js";
import type {Floor, FloorTerms} from "./inputs.js";

const [code, clause] = ["paulsen", "Paulsen"] as const;
const REMEDY = "Deepen or widen the beam.";
/** Past this many, more steel is not what the section lacks. */
const TRIES = 12;

export const stirrupCase = (floor: Floor, forces: BeamForces, top: BeamBars): Record<string, number> => ({
  shear: forces.shear.value,
  span: floor.beamSpan,
  width: floor.beamWidth,
  depth: floor.beamDepth - top.offset,
  fc: floor.fc,
});

export function writeBeamByWorkingStress(sheet: Sheet, floor: Floor, given: FloorTerms, forces: BeamForces): BeamSteel {
  const {fc, beamWidth: width, beamDepth: thickness} = floor;
  const [allowed, cover] = [allowableStresses(code, fc), BEAM_COVER + STIRRUP];
  const [web, layouts] = [{code, fc, width, thickness, cover}, beamLayouts(workingStressCodes[code], width, cover)];
  const inflection = inflectionShear(floor, forces);
  const grips = (shear: Term, {perimeter, bar, offset}: BeamBars): boolean =>
    bondStress({shear: 1000 * shear.value, perimeter, depth: thickness - offset}) <= allowableBond(code, fc, bar);
  const leastFor = (moment: Term) => (depth: number) => (12_000 * moment.value) / (allowed.steel * depth);

  const tee = {...web, flangeWidth: forces.flangeWidth.value, flangeThickness: floor.slabThickness};
  const midspan = designBeam({
    ...tee,
    moment: 12_000 * forces.sagging.value,
    singlyReinforced: true,
    accept: (bars) => grips(inflection, bars),
  });
  const bottom = midspan.found
    ? midspan.bars
    : nearestBars(layouts, thickness, (depth) => leastFor(forces.sagging)(0.875 * depth));
  // The bottom bars run through the column, and help the stem in compression there.
  const top =
    layouts
      .filter(
        (bars) =>
          bars.offset < thickness / 2 &&
          bars.area >= leastFor(forces.hogging)(0.92 * (thickness - bars.offset)) &&
          grips(forces.shear, bars),
      )
      .slice(0, TRIES)
      .find((bars) => checkBeam({...web, moment: 12_000 * forces.hogging.value}, bars, bottom).check.pass) ??
    nearestBars(layouts, thickness, (depth) => leastFor(forces.hogging)(0.85 * depth));

  const write = (
    name: string,
    bars: BeamBars,
    shear: Term,
    terms: Pick<SectionTerms, "moment" | "flange" | "top">,
  ): void =>
    asMember(sheet, name, REMEDY, (own) => {
      const area = own.step(named("Steel provided", "A_s", "in²"), expr`${bars.count} * ${oneBarArea(bars.bar.area)}`, {
        note: `${describeBars(bars)}.`,
      });
      const depth = own.step(
        named("Effective depth", "d", "in"),
        expr`${given.beamDepth} - ${known("Face to the centroid of the bars", "e", "in", bars.offset)}`,
      );
      const modularRatio = term(notation.modularRatio, allowed.modularRatio);
      const section = {
        width: given.beamWidth,
        thickness: given.beamDepth,
        bottom: {area, depth},
        modularRatio,
        deductsDisplacedConcrete: false,
      };
      const worked = writeStresses(own, {...section, ...terms});
      if (!worked) throw new RangeError("a beam with bars always has a solution");
      checkStresses(own, {...worked, compressionSteelStress: null}, allowed, clause);
      const pushed = Math.abs(worked.compressionSteelStress?.value ?? 0);
      checkIfBroken(own, {
        name: "Stress in the compression steel",
        demand: pushed,
        capacity: allowed.steel,
        unit: "psi",
        clause,
      });
      const needed = (bars.area * Math.abs(worked.steelStress?.value ?? 0)) / allowed.steel;
      const least = leastBeamSteel({width, depth, needed});
      if (needed <= bars.area && bars.area < least)
        own.warn(
          `${name}: with so little steel it could break as it first cracks. Later codes ask for ${quantity(least, "in²", 3)}.`,
        );
      const perimeter = known("Perimeter of the bars", "\\Sigma o", "in", bars.perimeter);
      const bond = own.step(
        named("Bond stress", "u", "psi"),
        bondStress.expr({shear: expr`1000 * ${shear}`, perimeter, depth}),
      );
      own.check({name: "Bond", demand: bond, capacity: allowableBond(code, fc, bars.bar), unit: "psi", clause});
    });
  sheet.section("beam");
  write("Beam, midspan", bottom, inflection, {
    moment: forces.sagging,
    flange: {width: forces.flangeWidth, thickness: given.slabThickness},
  });
  const compressed = {
    area: known("Compression steel", "A'_s", "in²", bottom.area),
    depth: known("Depth to the compression steel", "d'", "in", bottom.offset),
  };
  write("Beam, column", top, forces.shear, {moment: forces.hogging, top: compressed});

  sheet.section("stirrups");
  const stirrups = blaming(sheet, "beamDepth", () => stirrupSpacing.run(stirrupCase(floor, forces, top)));
  includeAs(sheet, "Stirrups", stirrups, REMEDY);
  return {
    bottom,
    top,
    cover,
    stirrups: {bar: barTable[stirrups.inputs.stirrup], legs: 2, spaces: stirrups.detail.spaces},
  };
}
