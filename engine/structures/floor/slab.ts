// A foot of the slab, spanning from beam to beam. Kips, feet and inches.
import {CLEAR_BETWEEN_LAYERS} from "../../../data/concrete/placement.js";
import {LIVE_OVER_DEAD, slabSupports} from "../../../data/strength/supports.js";
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {clauseOf} from "../../concrete/aci/clauses.js";
import {requiredCover} from "../../concrete/aci/placement.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {checkIfBroken, isBroken} from "../../core/broken-limits.js";
import {expr, known, named, type Term} from "../../core/expression.js";
import {quantity} from "../../core/format.js";
import {quiet, type Sheet} from "../../core/sheet.js";
import {asMember, usageOf} from "../shared/member.js";
import type {Method, Strip} from "../shared/method.js";
import {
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
import {designLoad, inflectionShare, momentDivisors, writeSlabLoads, type DeadAndLive} from "./loads.js";

const THINNEST_BAR = 0.375;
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
  const [capacity, clause] = [LIVE_OVER_DEAD * dead.value, clauseOf(aciEdition(floor), "coefficientLimits")];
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
      `The live load is over three times the dead load, ${quantity(live.value, "psf")} against ${quantity(capacity, "psf")}. Paulsen sets no limit, but today his moments would not be allowed (${clause}): live load on alternate spans gives more.`,
    );
}

export function writeSlab(sheet: Sheet, method: Method, floor: Floor, given: FloorTerms): Slab {
  const cover = requiredCover("interior", "slab", "#5");
  const strip = {thickness: floor.slabThickness, cover, exposed: false};
  const {sagging, hogging, source} = momentDivisors(floor);
  sheet.section("slab-load");
  const loads = writeSlabLoads(sheet, given);
  checkCoefficients(sheet, floor, loads);
  const span = sheet.step(
    named("Clear span of the slab", "\\ell_n", "ft"),
    expr`${given.beamSpacing} - ${given.beamWidth} / 12`,
  );
  const load = sheet.step(named("Design load on the slab", "q", "ksf"), expr`${designLoad(floor, loads)} / 1000`, {
    source: method.isStrength ? method.clauses.loads : undefined,
  });
  const shear = sheet.step(
    {...shearNotation(method), label: "Shear at the face of a beam"},
    expr`${load} * ${span} / 2`,
  );

  const asBottom = ({bar, area, spacing}: SlabBars): BottomBars => {
    const layers = [{depth: strip.thickness - strip.cover - bar.diameter / 2, area}];
    const section = {...floor, bands: [{width: 12, height: strip.thickness}], layers};
    return {member: "slab", section, bar, cover: strip.cover, spacing};
  };
  const face = (name: string, divisor: number, bondShear: Term): SlabBars =>
    asMember(sheet, name, REMEDY, (own) => {
      const moment = own.step(momentNotation(method), expr`${load} * ${span}^2 / ${divisor}`, {source});
      const duty = {
        strip,
        forces: [{moment: moment.value}],
        bondShear: bondShear.value,
        cuts: [{shear: bondShear.value}],
      };
      const inflects = method.isStrength && bondShear !== shear;
      // Paulsen's tables put every bar's centre at one depth, so a thin bar gets no credit for lying nearer the face.
      const suitsTables = (bars: SlabBars): boolean => {
        const tabled = {...strip, cover: workingStressCodes.paulsen.slabCover - bars.bar.diameter / 2};
        if (method.isStrength || tabled.cover <= cover) return true;
        return (
          usageOf((trial) =>
            method.writeShear(trial, writeFace(trial, method, {strip: tabled, bars}, {moment}, bondShear), bondShear),
          ) <= 1
        );
      };
      const accept = (bars: SlabBars): boolean =>
        2 * (cover + bars.bar.diameter) + CLEAR_BETWEEN_LAYERS <= strip.thickness &&
        suitsTables(bars) &&
        !(inflects && isBroken(inflectionCheck(quiet, asBottom(bars), bondShear)));
      const bars = chooseBars(method, [duty], {thinnest: THINNEST_BAR, accept});
      writeFace(own, method, {strip, bars}, {moment}, bondShear);
      if (inflects) own.check(inflectionCheck(own, asBottom(bars), bondShear));
      return bars;
    });
  sheet.section("slab");
  const bottom = face(
    "Slab, midspan",
    sagging,
    known("Shear at the point of inflection", "V_i", "kip/ft", inflectionShare(sagging) * shear.value),
  );
  const top = face("Slab, support", hogging, shear);
  const temperature = asMember(sheet, "Slab", REMEDY, (own) => {
    method.writeShear(own, sectionOf(strip, top), shear);
    checkIfBroken(own, {
      name: "Room for top and bottom bars",
      demand: 2 * strip.cover + top.bar.diameter + CLEAR_BETWEEN_LAYERS + bottom.bar.diameter,
      capacity: strip.thickness,
      unit: "in",
      clause: clauseOf(aciEdition(floor), "layerSpacing"),
    });
    checkDepth(own, floor, "slab", given.beamSpacing, slabSupports["both-ends"].slenderness);
    return temperatureBars(own, method, strip, "along the beams", method.leastSteel(strip, thicknessTerm(strip)));
  });
  return {loads, strip, clearSpan: span.value, bottom, top, temperature};
}
