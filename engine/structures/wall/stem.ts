// The stem: a cantilever under soil, surcharge and water, whose heavy bars stop where lighter ones will do.
import {barExtension} from "../../concrete/allowable/anchorage.js";
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {expr, named, sumOf, type Expression, type Operand, type Term} from "../../core/expression.js";
import {quantity} from "../../core/format.js";
import {at, roundUp} from "../../core/numeric.js";
import {quiet, type Sheet, type Working} from "../../core/sheet.js";
import {cantileverMoment, cantileverShear} from "../../earth/rules.js";
import {asMember, usageOf} from "../shared/member.js";
import type {Method, Strip} from "../shared/method.js";
import {
  bendingUse,
  canLap,
  checkLapGap,
  chooseBars,
  fitsHooked,
  forceTerms,
  sectionOf,
  shearTerm,
  shearUse,
  thicknessTerm,
  writeAnchorage,
  writeFace,
} from "../shared/strip.js";
import type {WallTerms} from "./inputs.js";
import {water} from "./thrust.js";

/** The base's bottom bars, which the stem's hooks rest on. Inches. */
export const MAT = LEAST_COVER.earth + 1;

export interface StemForces {
  /** Kip·ft and kips for each foot, factored where the method asks for it. */
  readonly moment: Term;
  readonly shear: Term;
}

export interface Stem extends StemForces {
  readonly fluidWeight: number;
  readonly bars: SlabBars;
  /** Inches: the leg of the dowels' hooks, and the depth of base in which they must be developed. */
  readonly tail: number;
  readonly room: number;
  stripAt(height: number): Strip;
  forcesAt(height: number): StemForces;
}

export interface UpperStem {
  readonly bars: SlabBars;
  /** Feet above the base: where the lighter bars suffice, and where the dowels end. */
  readonly cutOff: number;
  readonly dowelTop: number;
  readonly lap: number;
}

function stemForces(
  sheet: Working,
  method: Method,
  given: WallTerms,
  K: Term,
  height: number,
): StemForces & {fluid: Term} {
  const {unitWeight, slope, surcharge, stemHeight, waterHeight, baseThickness} = given;
  const below = (depth: Operand): Operand => (height > 0 ? expr`${depth} - ${height}` : depth);
  const fluid = sheet.step(named("Equivalent fluid weight", "w_e", "pcf"), expr`${K} * ${unitWeight} * cos(${slope})`);
  const depth = below(stemHeight);
  const fluids = [
    {
      fluidWeight: fluid as Operand,
      y: sheet.step(
        named("Depth of its foot, counting any surcharge", "y", "ft"),
        expr`${depth} + ${surcharge}`,
      ) as Operand,
      h: surcharge as Operand,
    },
  ];
  const head = below(expr`${waterHeight} - ${baseThickness}`);
  if (waterHeight.value - baseThickness.value > height) {
    const extra = sheet.step(
      named("Added below the water table", "w_x", "pcf"),
      expr`${water} * (1 - ${K} * cos(${slope}))`,
    );
    fluids.push({fluidWeight: extra, y: sheet.step(named("Depth of water at its foot", "y_w", "ft"), head), h: 0});
  }
  // Every edition gives soil, ground water and a live surcharge the same factor.
  const {earth} = at(method.combinations, -1);
  const kips = (parts: Expression[]): Expression =>
    method.isStrength ? expr`${earth} * ${sumOf(parts)} / 1000` : expr`${sumOf(parts)} / 1000`;
  const source = method.isStrength ? `NEH-6 ES-4; ${method.clauses.loads}` : "NEH-6 ES-4";
  return {
    fluid,
    moment: sheet.step(forceTerms(method, {moment: 0}).moment, kips(fluids.map(cantileverMoment.expr)), {source}),
    shear: sheet.step(shearTerm(method, 0), kips(fluids.map(cantileverShear.expr)), {source}),
  };
}

/** A dowel's hook turns towards the toe. Only where it cannot is there any doubt of its room. Inches. */
function checkTail(sheet: Sheet, method: Method, {toe, stemBottom, heel}: WallTerms, demand: number): void {
  const forward = 12 * (toe.value + stemBottom.value) - 2 * LEAST_COVER.formed;
  if (demand <= forward) return;
  const [capacity, clause] = [Math.max(forward, 12 * heel.value), method.clauses.hook];
  sheet.check({name: "Dowels: room for the tails", demand, capacity, unit: "in", clause, remedy: "Lengthen the toe."});
}

export function writeStem(sheet: Sheet, method: Method, given: WallTerms, K: Term): Stem {
  const {stemBottom, stemTop, stemHeight, baseThickness} = given;
  const stripAt = (height: number): Strip => ({
    thickness: 12 * (stemBottom.value + ((stemTop.value - stemBottom.value) * height) / stemHeight.value),
    cover: LEAST_COVER.formed,
    exposed: false,
    wall: true,
  });
  const [strip, room] = [stripAt(0), 12 * baseThickness.value - MAT];
  sheet.section("stem");
  const stem = asMember(sheet, "Stem", "Thicken the foot of the stem.", (own) => {
    const {moment, shear, fluid} = stemForces(own, method, given, K, 0);
    const duty = {strip, forces: [{moment: moment.value}], bondShear: shear.value, cuts: [{shear: shear.value}]};
    const widest = method.widestSpacing(stripAt(stemHeight.value));
    const bars = chooseBars(method, [duty], {
      accept: (bars) => bars.spacing <= widest && canLap(bars) && fitsHooked(method, strip, room)(bars),
    });
    method.writeShear(own, writeFace(own, method, {strip, bars}, {moment}, shear), shear);
    checkLapGap(own, bars);
    return {moment, shear, bars, fluidWeight: fluid.value};
  });
  sheet.section("dowels");
  const {tail} = asMember(sheet, "Dowels", "Thicken the base.", (own) =>
    writeAnchorage(own, method, {strip, bars: stem.bars}, room, "always"),
  );
  checkTail(sheet, method, given, tail + stem.bars.bar.diameter / 2);
  return {...stem, tail, room, stripAt, forcesAt: (height) => stemForces(quiet, method, given, K, height)};
}

/** Feet. */
const HEIGHT_STEP = 0.25;
/** A bar may end in a tension zone only where the shear is no more than this share of the strength. */
const SHEAR_SHARE = 2 / 3;

/** The bars that lap with the dowels, and carry on to the top. Null where the dowels may as well do so themselves. */
export function writeUpperStem(sheet: Sheet, method: Method, stem: Stem, stemHeight: number): UpperStem | null {
  const [dowels, foot] = [stem.bars, stem.stripAt(0)];
  const least = Math.max(method.leastSteel(foot, thicknessTerm(foot)).value, 0.4 * dowels.area);
  const widest = method.widestSpacing(stem.stripAt(stemHeight));
  const bars =
    method.layouts.find(
      ({area, spacing, bar}) =>
        [1, 2].includes(spacing / dowels.spacing) &&
        spacing <= widest &&
        area >= least &&
        bar.diameter >= 0.5 &&
        bar.diameter <= dowels.bar.diameter,
    ) ?? dowels;
  const steps = Math.floor(stemHeight / HEIGHT_STEP);
  // Both conditions only grow easier with height, so halving finds where they begin to hold.
  const lowest = (holds: (height: number) => boolean): number => {
    let [low, high] = [-1, steps];
    while (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      if (holds(middle * HEIGHT_STEP)) high = middle;
      else low = middle;
    }
    return high * HEIGHT_STEP;
  };
  const cutOff = lowest(
    (height) => bendingUse(method, stem.stripAt(height), bars, {moment: stem.forcesAt(height).moment.value}) <= 1,
  );
  const isCalm = (height: number): boolean => {
    const [strip, {shear}] = [stem.stripAt(height), stem.forcesAt(height)];
    // NEH-6 4.2.2(r): where bars end, those that go on must take all of the bond.
    const bond = usageOf((scratch) => method.writeBond?.(scratch, sectionOf(strip, bars), shear));
    return bond <= 1 && shearUse(method, strip, bars, shear.value) <= SHEAR_SHARE;
  };
  const calm = bars === dowels ? 0 : lowest(isCalm);
  const {lap, straight} = method.anchorage(foot, dowels.bar, dowels.spacing);
  const extension = barExtension({depth: sectionOf(stem.stripAt(cutOff), dowels).depth, diameter: dowels.bar.diameter});
  const reach = Math.max(lap, 12 * calm, cutOff > 0 ? Math.max(12 * cutOff, straight) + extension : 0);
  const dowelTop = roundUp(reach / 12, HEIGHT_STEP);
  if (dowelTop + 2 > stemHeight) return null;

  asMember(sheet, "Dowels", "", (own) => {
    own.step(named("Lap with the stem's bars", "\\ell_s", "in"), lap, {
      source: method.clauses.lap,
      note: "Every bar is spliced at one place.",
    });
    if (cutOff > 0)
      own.step(named("Height from which the lighter bars suffice", "y_c", "ft"), cutOff, {note: "By trial."});
    own.step(named("Height at which they end", "y_d", "ft"), dowelTop, {
      note:
        cutOff > 0
          ? `A full lap, and at least ${quantity(extension, "in", 3)} past that height, where the shear has fallen to two thirds of the strength.`
          : "A full lap, or up to where the lighter bars can take the shear.",
    });
  });
  return {bars, cutOff, dowelTop, lap};
}
