// The strength chapters' rules, gathered for a strip of slab or wall.
import {standardBars, type Bar, type SeriesName} from "../../../data/concrete/bars.js";
import type {MainBar} from "../../../data/strength-members/detailing.js";
import {BLOCK_STRESS, CRUSHING_STRAIN, editions} from "../../../data/strength/editions.js";
import {citing, clauseOf} from "../../concrete/aci/clauses.js";
import {concreteShear} from "../../concrete/aci/concrete-shear.js";
import {
  closestWithoutTies,
  developmentLength,
  hookDevelopment,
  lapLengths,
  type StraightCase,
} from "../../concrete/aci/development.js";
import {beta1, yieldStrain, type Materials} from "../../concrete/aci/edition.js";
import {greatestSlabSpacing, greatestTemperatureSpacing, leastSlabSteel} from "../../concrete/aci/limits.js";
import {aciPlacement, hookGeometry} from "../../concrete/aci/placement.js";
import {
  forcesAt,
  neutralAxisAtStrain,
  type Section,
  type SectionState,
} from "../../concrete/aci/strain-compatibility.js";
import {slabLayouts, type SlabBars} from "../../concrete/bar-layouts.js";
import {perFoot, STRIP} from "../../concrete/bar-measures.js";
import {coverIn, placementIn, roundSize} from "../../concrete/bar-series.js";
import {known, named, type Expression, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {at} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {columnPhi, stateUnder, type LoadedSection} from "../../strength-members/loaded-section.js";
import {greatestSteel, requiredTensionSteel, sectionStrength} from "../../strength/design.js";
import type {Anchorage, Forces, Method, Strip, StripSection} from "./method.js";
import {atStrength} from "./required-steel.js";

/** The least horizontal steel of a wall, for bars of any size and grade: ACI 318-99 14.3.3, and later 11.6.1. */
const WALL_RATIO = 0.0025;
/** Concrete cast against the ground has this cover, and is spaced as a footing is, without the crack rule. */
const EARTH_COVER = 3;

/** In a long slab or wall, a hook has concrete far to either side of it. */
export const hookCovers = (series?: SeriesName): Record<"sideCover" | "tailCover", number> => ({
  sideCover: roundSize(series, 12, 300),
  tailCover: coverIn(series, 2),
});

/** Beyond this ratio of steel, concrete is the better way to buy shear strength. */
const MOST_FOR_SHEAR = 0.01;

const layouts: Partial<Record<SeriesName, readonly SlabBars[]>> = {};

/** Strength design counts a bar's nominal area. */
const layoutsIn = (series: SeriesName): readonly SlabBars[] =>
  (layouts[series] ??= slabLayouts(placementIn(series, aciPlacement)).map((bars) => ({
    ...bars,
    area: perFoot({each: bars.bar.area, spacing: bars.spacing}),
  })));

const names = new Map(Object.entries(standardBars).map(([name, {label}]) => [label, name]));

/** The name by which ACI's rules know a bar. */
export const aciName = ({label}: Bar): MainBar => names.get(label) as MainBar;

const THICKEN = "Thicken it.";

const strengthTerm = (fc: number): Term => known("Concrete strength", "f'_c", "psi", fc);

/** The strip as the interaction diagram sees it. Loads are in kips. */
function asColumn({edition, fc, fy}: Materials, height: number, depth: number, area: number): LoadedSection {
  const section: Section = {bands: [{width: 12, height}], layers: [{depth, area}], fc, fy};
  const {tied, flexure} = editions[edition].phi;
  const balanced = forcesAt(section, neutralAxisAtStrain(depth, yieldStrain({fy}))).axial;
  return {
    edition,
    fy,
    section,
    thickness: height,
    cap: (0.8 * tied * BLOCK_STRESS * fc * 12 * height) / 1000,
    pull: (flexure * fy * area) / 1000,
    lightLoad: Math.max(0, Math.min(0.1 * fc * 12 * height, tied * balanced)) / 1000,
  };
}

/** φMn, from the `state` of the strip at failure. */
function writeMomentStrength(
  sheet: Sheet,
  column: LoadedSection,
  state: SectionState,
  {thickness: h, depth: d}: StripSection,
  thrust?: Term,
): Term {
  const {edition, section} = column;
  const remarks = citing(edition, "equilibrium");
  const c = sheet.step(named("Depth of the neutral axis", "c", "in"), state.neutralAxis, {
    ...remarks,
    note: `By trial: the depth at which the stress block balances the bars${thrust?.value ? " and the thrust" : ""}.`,
  });
  const ratio = known("Block depth over neutral axis depth", "\\beta_1", "", beta1(section));
  const a = sheet.step(named("Depth of the stress block", "a", "in"), formula`min(${ratio} * ${c}, ${h})`);
  const push = sheet.step(
    named("Push in the concrete", "C", "kip/ft"),
    formula`${BLOCK_STRESS} * ${strengthTerm(section.fc)} * ${STRIP} * ${a}`,
    citing(edition, "stressBlock"),
  );
  const pull = sheet.step(named("Pull in the bars", "T", "kip/ft"), -at(state.layers, 0).force / 1000, remarks);
  const strain = sheet.step(
    named("Strain in the bars", "\\varepsilon_t"),
    formula`${CRUSHING_STRAIN} * (${d} - ${c}) / ${c}`,
    citing(edition, "planeSections"),
  );
  const phi = sheet.step(
    named("Strength reduction", "\\phi"),
    columnPhi(column, thrust ?? 0, strain),
    citing(edition, thrust?.value ? "axialPhi" : "flexurePhi"),
  );
  return sheet.step(
    named("Design moment strength", "\\phi M_n", "kip·ft/ft"),
    formula`${phi} * (${push} * (${h} - ${a}) / 2 + ${pull} * (${d} - ${h} / 2))`,
    citing(edition, "nominalMoment"),
  );
}

function writeBending(sheet: Sheet, materials: Materials, section: StripSection, {moment, thrust}: Forces<Term>): void {
  const {edition} = materials;
  const column = asColumn(materials, section.thickness.value, section.depth.value, section.area.value);
  const bending = sectionStrength({...column.section, edition});
  const state = thrust?.value ? stateUnder(column, thrust.value) : bending.state;
  sheet.check({
    name: "Moment",
    demand: moment,
    capacity: state ? writeMomentStrength(sheet, column, state, section, thrust) : 0,
    unit: "kip·ft/ft",
    clause: clauseOf(edition, "slabStrength"),
    remedy: THICKEN,
  });
  const {measure, demand, capacity} = bending.ductility;
  const unit = measure === "steel" ? "in²/ft" : "";
  sheet.check({name: "Ductility", demand, capacity, unit, clause: clauseOf(edition, "slabDuctility"), remedy: THICKEN});
}

const ratioOf = (demand: number, capacity: number): number =>
  capacity > 0 ? demand / capacity : demand <= capacity ? 0 : Infinity;

function bendingRatio(column: LoadedSection, {moment, thrust = 0}: Forces): number {
  const {bands, layers, fc, fy} = column.section;
  const bending = sectionStrength({edition: column.edition, bands, layers, fc, fy});
  const state = thrust ? stateUnder(column, thrust) : bending.state;
  const strength = state ? (columnPhi(column, thrust, state.tensileStrain).value * state.moment) / 12_000 : 0;
  return Math.max(ratioOf(moment, strength), ratioOf(bending.ductility.demand, bending.ductility.capacity));
}

function writeShear(
  sheet: Sheet,
  {edition, fc}: Materials,
  {thickness, depth, area}: StripSection,
  shear: Term,
  thrust = 0,
): void {
  const axial = thrust && known("Thrust with this shear", "N", "kip/ft", thrust);
  const section = {edition, width: STRIP, thickness, depth, steel: area, fc: strengthTerm(fc), axial};
  const nominal = concreteShear(section, sheet, named("Concrete's share of shear", "V_c", "kip/ft"));
  const capacity = sheet.step(
    named("Design shear strength", "\\phi V_c", "kip/ft"),
    formula`${editions[edition].phi.shear} * ${nominal}`,
    citing(edition, "phi"),
  );
  const clause = clauseOf(edition, "concreteShear");
  sheet.check({name: "Shear", demand: shear, capacity, unit: "kip/ft", clause, remedy: THICKEN});
}

/** The leg of a standard 90° hook, from the far side of the bar. */
export function aciHookTail({edition}: Pick<Materials, "edition">, bar: Bar): number {
  const {bendDiameter, extension} = hookGeometry({edition, kind: "bar-90", bar: aciName(bar)});
  return extension.value + bendDiameter.value / 2 + bar.diameter;
}

/** A choice of bars asks for one of these lengths many times over, so each is worked only when it is read. */
class AciAnchorage implements Anchorage {
  private length?: number;

  constructor(private readonly bond: StraightCase) {}

  get straight(): number {
    return (this.length ??= developmentLength(this.bond));
  }

  get hooked(): number {
    const {edition, fc, fy, bar, spacing, usedShare} = this.bond;
    const {sideCover, tailCover} = hookCovers(standardBars[bar].series);
    return hookDevelopment({edition, fc, fy, bar, spacing, usedShare, sideCover, tailCover}).value;
  }

  get tail(): number {
    return aciHookTail(this.bond, standardBars[this.bond.bar]);
  }

  get lap(): number {
    return lapLengths(this.bond)?.lapB.value ?? 1.3 * this.straight;
  }
}

export function aciAnchorage(
  {edition, fc, fy}: Materials,
  {cover, top}: Pick<Strip, "cover" | "top">,
  bar: Bar,
  spacing: number,
  usedShare = 1,
): Anchorage {
  return new AciAnchorage({edition, fc, fy, bar: aciName(bar), cover, spacing, top, usedShare});
}

export function byStrength({edition, fc, fy, barSeries = "us"}: Materials): Method {
  const materials = {edition, fc, fy, barSeries};
  const closest = closestWithoutTies(materials) - 1e-9;
  const earthCover = coverIn(barSeries, EARTH_COVER) - 1e-9;
  const leastSteel = (thickness: Term): Expression => leastSlabSteel({edition, fy, thickness, barSeries});
  const {combinations, relieving, phi} = editions[edition];
  /** φ, and the moment about the bars in lb·in. */
  const aboutBars = (
    {thickness}: Strip,
    depth: number,
    {moment, thrust = 0}: Forces,
  ): Record<"factor" | "aboutSteel", number> => ({
    factor: thrust > 0 ? columnPhi(asColumn(materials, thickness, depth, 0), thrust, 1).value : phi.flexure,
    aboutSteel: 12_000 * moment + 1000 * thrust * (depth - thickness / 2),
  });
  return {
    isStrength: true,
    barSeries,
    combinations,
    relieving,
    clauses: {
      loads: clauseOf(edition, "loads"),
      least: clauseOf(edition, "slabMinimum"),
      temperature: clauseOf(edition, "temperatureSteel"),
      development: clauseOf(edition, "development"),
      hook: clauseOf(edition, "hookDevelopment"),
      lap: clauseOf(edition, "tensionLap"),
    },
    layouts: layoutsIn(barSeries).filter(({spacing}) => spacing >= closest),
    couple(strip, depth, forces) {
      const {factor, aboutSteel} = aboutBars(strip, depth, forces);
      const share = Math.max(0, 2 * aboutSteel) / (factor * BLOCK_STRESS * fc * 12 * depth ** 2);
      return atStrength(factor, fy, (1 + Math.sqrt(Math.max(0, 1 - share))) / 2);
    },
    steelFor(strip, depth, forces) {
      const [{thickness}, {thrust = 0}] = [strip, forces];
      const {factor, aboutSteel} = aboutBars(strip, depth, forces);
      const outline = {...materials, bands: [{width: 12, height: thickness}], depth};
      const steel = requiredTensionSteel(outline, (aboutSteel * phi.flexure) / factor) ?? greatestSteel(outline);
      return Math.max(0, steel - (1000 * thrust) / (factor * fy));
    },
    steelForShear({thickness}, depth, {shear, thrust: axial}) {
      // The strength is a straight line in the cube root of the area, so two points give it.
      const strength = (root: number): number =>
        phi.shear * concreteShear({edition, width: 12, thickness, depth, steel: root ** 3, fc, axial}).value;
      const half = strength(0.5);
      const whole = strength(1);
      if (whole <= half) return null;
      const area = Math.max(0, 1 + (0.5 * (shear - whole)) / (whole - half)) ** 3;
      return area <= MOST_FOR_SHEAR * 12 * depth ? area : null;
    },
    leastSteel: (_, thickness) => leastSteel(thickness),
    temperatureSteel: ({wall}, thickness) =>
      formula`${wall ? formula`${WALL_RATIO} * ${STRIP} * ${thickness}` : leastSteel(thickness)} / 2`.in("in²/ft"),
    widestSpacing: ({thickness, cover}) =>
      greatestSlabSpacing({edition, fy, thickness, clearCover: cover < earthCover ? cover : undefined}).value,
    widestTemperatureSpacing: ({thickness, wall}) =>
      (wall ? greatestSlabSpacing({edition, fy, thickness}) : greatestTemperatureSpacing({thickness})).value,
    anchorage: (strip, bar, spacing, usedShare) => aciAnchorage(materials, strip, bar, spacing, usedShare),
    bendingRatio: ({thickness}, depth, area, forces) =>
      bendingRatio(asColumn(materials, thickness, depth, area), forces),
    writeBending: (sheet, section, forces) => writeBending(sheet, materials, section, forces),
    writeShear: (sheet, section, shear, thrust) => writeShear(sheet, materials, section, shear, thrust),
  };
}
