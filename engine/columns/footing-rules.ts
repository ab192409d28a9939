// Footings by Paulsen's stresses. Pounds, inches and psi, but soil pressures in psf.
import {FOOTING_COVER, FOOTING_SPACINGS, PLAIN_FOOTING, TWO_WAY_BOND} from "../../data/columns/practice.js";
import {bars, CONCRETE_WEIGHT, type BarName} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {balancedConstants} from "../concrete/allowable/balanced.js";
import {LEAST_FOOTING_DEPTH} from "../concrete/allowable/placement.js";
import {bondStress, leverArmShearStress, nominalShearStress, perimeterForBond} from "../concrete/allowable/shear.js";
import {allowableBond, allowableStresses, shearLimits} from "../concrete/allowable/stresses.js";
import {clearGap} from "../concrete/bar-layouts.js";
import {STRIP} from "../concrete/bar-measures.js";
import {concreteWeight} from "../concrete/own-weight.js";
import {ruleIn, valueOf, type Operand} from "../core/expression.js";
import {formula, type Formula} from "../core/formula.js";
import {roundUp} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {STOCK_1932, type Stock} from "./stock.js";

const PLAN = {a: "in", b: "in"} as const;

/** Inferred: M/P for the trapezoid outside one face of a column of side a, on a footing of side b. */
export const trapezoidCoefficient = ruleIn(
  "in",
  PLAN,
  ({a, b}) => formula`(${b} - ${a})^2 * (2 * ${b} + ${a}) / (24 * ${b}^2)`,
);

/** M/P on a section right across the footing, as codes have taken it since. */
export const fullWidthCoefficient = ruleIn("in", PLAN, ({a, b}) => formula`(${b} - ${a})^2 / (8 * ${b})`);

export const momentCoefficients = {trapezoid: trapezoidCoefficient, "full-width": fullWidthCoefficient} as const;
export type MomentSection = keyof typeof momentCoefficients;

/** The soil's push outside a square of side `inner`. */
export const loadOutside = ruleIn(
  "lb",
  {load: "lb", inner: "in", b: "in"},
  ({load, inner, b}) => formula`${load} * (1 - (${inner} / ${b})^2)`,
);

/** The shear that goes with each moment. */
export const faceShears = {
  trapezoid: ruleIn(
    "lb",
    {load: "lb", ...PLAN},
    ({load, a, b}) => formula`${loadOutside.expr({load, inner: a, b})} / 4`,
  ),
  "full-width": ruleIn("lb", {load: "lb", ...PLAN}, ({load, a, b}) => formula`${load} * (${b} - ${a}) / (2 * ${b})`),
} as const;

/** In a whole footing, or in each unit of a wall's length, as the moment is. */
export function steelForMoment({
  moment,
  steel,
  j,
  depth,
}: Record<"moment" | "steel" | "j" | "depth", Operand>): Formula {
  return formula`${moment} / (${steel} * ${j} * ${depth})`;
}

/** With the footing's own weight. */
export const soilPressure = ruleIn(
  "psf",
  {load: "lb", b: "in", thickness: "in"},
  ({load, b, thickness}) => formula`${load} / ${b}^2 + ${concreteWeight} * ${thickness}`,
);

/** To the mean of two crossed layers. */
export const twoWayDepth = ruleIn(
  "in",
  {thickness: "in", cover: "in", diameter: "in"},
  ({thickness, cover, diameter}) => formula`${thickness} - ${cover} - ${diameter}`,
);

/** The Joint Committee's stress under a column, which rises as more concrete surrounds it. */
export const allowableBearing = ruleIn(
  "psi",
  {fc: "psi", ...PLAN},
  ({fc, a, b}) => formula`0.25 * ${fc} * cbrt((${b} / ${a})^2)`,
);

/** The length of bar beyond the face of the column or wall. */
export const barReach = ruleIn(
  "in",
  {projection: "in", cover: "in"},
  ({projection, cover}) => formula`max(${projection} - ${cover}, 0)`,
);

/** The length over which bond at its allowable `stress` takes up the pull of a moment. */
export const anchorageLength = ruleIn(
  "in",
  {moment: "lb·in", stress: "psi", perimeter: "in", depth: "in"},
  ({moment, stress, perimeter, depth}) => formula`${moment} / (7/8 * ${depth} * ${stress} * ${perimeter})`,
);

/** The shear whose flexural bond equals the mean bond along the reach. No number of bars mends a reach of zero. */
function anchoringShear(moment: number, projection: number, cover: number): number {
  const reach = barReach({projection, cover});
  return reach > 0 ? moment / reach : 0;
}

/** What can decide the number of bars, as a sentence begins. */
export const GOVERNS = {bond: "Bond", anchorage: "Anchorage", moment: "Moment", spacing: "The widest spacing"};
type Governs = keyof typeof GOVERNS;

/** The greatest of several needs, and its name. */
function greatestNeed(needs: Record<Governs, number>): {governs: Governs; need: number} {
  const governs = (Object.keys(needs) as Governs[]).reduce((one, other) => (needs[other] > needs[one] ? other : one));
  return {governs, need: needs[governs]};
}

export function warnOfThinFooting(sheet: Sheet, depth: number): void {
  if (depth < LEAST_FOOTING_DEPTH)
    sheet.warn(
      words`The footing is ${amount(depth, "in", 3)} deep to its bars. Later codes ask for ${amount(LEAST_FOOTING_DEPTH, "in")}.`,
    );
}

export function leastFootingSpacing(bar: BarName, stock = STOCK_1932): number {
  return Math.max(stock.footingSpacings.least, bars[bar].diameter + clearGap(workingStressCodes.paulsen, bars[bar]));
}

export interface ColumnFooting {
  readonly load: number;
  readonly column: number;
  /** Inches. */
  readonly side: number;
  readonly thickness: number;
  readonly fc: number;
  readonly section: MomentSection;
  readonly hooked: boolean;
}

export interface FootingMat {
  readonly bar: BarName;
  /** Each way. */
  readonly count: number;
  readonly spacing: number;
  readonly depth: number;
  readonly governs: Governs;
  readonly fits: boolean;
}

/** A block so stubby that plain concrete carries the moment right across it. Its bars need no anchorage. */
export function isStubby({load, column: a, side: b, thickness}: ColumnFooting): boolean {
  return plainTension({moment: (12 * load * fullWidthCoefficient({a, b})) / b, thickness}) <= PLAIN_FOOTING.tension;
}

/** The lightest mat that fits; failing that, the one that comes nearest. */
export function chooseMat(footing: ColumnFooting, stock = STOCK_1932): FootingMat {
  const {load, column: a, side: b, thickness, fc, section} = footing;
  const stresses = allowableStresses("paulsen", fc);
  const {j} = balancedConstants(stresses);
  const [moment, shear] = [load * momentCoefficients[section]({a, b}), faceShears[section]({load, a, b})];
  const cover = stock.footingCover;
  const anchoring = isStubby(footing) ? 0 : anchoringShear(moment, (b - a) / 2, cover);
  // Both needs fall as the depth grows, so each is worked once, for a unit of it.
  const grip = bondStress({shear, depth: 1, perimeter: 1});
  const pull = valueOf(steelForMoment({moment, steel: stresses.steel, j, depth: 1}));
  const underBars = twoWayDepth({thickness, cover, diameter: 0});
  const mats = stock.bars.map((bar): FootingMat => {
    const size = bars[bar];
    const [depth, spread] = [underBars - size.diameter, b - 2 * cover - size.diameter];
    const bond = grip / (depth * size.perimeter * TWO_WAY_BOND * allowableBond("paulsen", fc, size));
    const {governs, need} = greatestNeed({
      bond,
      anchorage: (bond * anchoring) / shear,
      moment: pull / (depth * size.area),
      spacing: spread / stock.footingSpacings.greatest + 1,
    });
    const count = Math.max(2, Math.ceil(need));
    const spacing = spread / (count - 1);
    return {bar, count, spacing, depth, governs, fits: spacing >= leastFootingSpacing(bar, stock)};
  });
  return lightestThatFits(mats, ({bar, count}) => count * bars[bar].area, stock);
}

function lightestThatFits<Layout extends {bar: BarName; spacing: number; fits: boolean}>(
  layouts: readonly Layout[],
  weight: (layout: Layout) => number,
  stock = STOCK_1932,
): Layout {
  const room = ({bar, spacing}: Layout): number => spacing / leastFootingSpacing(bar, stock);
  return layouts.reduce((best, next) =>
    (best.fits ? next.fits && weight(next) < weight(best) : room(next) > room(best)) ? next : best,
  );
}

function concreteSuffices({load, column: a, side: b, fc, section, hooked}: ColumnFooting, depth: number): boolean {
  const stresses = allowableStresses("paulsen", fc);
  const inner = Math.min(a + 2 * depth, b);
  return (
    nominalShearStress({shear: loadOutside({load, inner: a, b}), width: 4 * a, depth}) <= stresses.punchingShear &&
    leverArmShearStress({shear: loadOutside({load, inner, b}), width: 4 * inner, depth}) <=
      shearLimits(fc, hooked).concrete &&
    load / a ** 2 <= allowableBearing({fc, a, b}) &&
    load * momentCoefficients[section]({a, b}) <= balancedConstants(stresses).R * b * depth ** 2
  );
}

function carriesItsLoad(footing: ColumnFooting, stock: Stock): boolean {
  // Choosing bars is the slow part, so it waits until the concrete could pass with the thinnest of them.
  if (!concreteSuffices(footing, footing.thickness - stock.footingCover)) return false;
  const {depth, fits} = chooseMat(footing, stock);
  return fits && concreteSuffices(footing, depth);
}

/** The thickest block that a design will try. */
export const THICKEST_BLOCK = 96;

/** The widest, in feet. */
export const WIDEST_BLOCK = 100;

/** The thinnest block, with its smallest side, in the stock's steps. Undefined where none works. */
export function designColumnFooting(
  request: Omit<ColumnFooting, "side" | "thickness"> & {readonly allowableSoil: number},
  stock = STOCK_1932,
): {side: number; thickness: number} | undefined {
  const {load, column: a, fc} = request;
  const forBearing = a * (load / a ** 2 / allowableBearing({fc, a, b: a})) ** 1.5;
  for (let steps = 10; steps * stock.thicknessStep <= THICKEST_BLOCK; steps++) {
    const thickness = steps * stock.thicknessStep;
    const net = request.allowableSoil - (CONCRETE_WEIGHT * thickness) / 12;
    if (net <= 0) return undefined;
    const side = roundUp(Math.max(12 * Math.sqrt(load / net), a + 12, forBearing), stock.sideStep);
    if (side > 12 * WIDEST_BLOCK) return undefined;
    if (carriesItsLoad({...request, side, thickness}, stock)) return {side, thickness};
  }
  return undefined;
}

/** The projecting cantilever, for each unit of the wall's length. */
export const projectionShear = ruleIn(
  "lb/ft",
  {soilLoad: "psf", projection: "in"},
  ({soilLoad, projection}) => formula`${soilLoad} * ${projection}`,
);
export const projectionMoment = ruleIn(
  "lb·in/ft",
  {shear: "lb/ft", projection: "in"},
  ({shear, projection}) => formula`${shear} * ${projection} / 2`,
);
export const plainTension = ruleIn(
  "psi",
  {moment: "lb·in/ft", thickness: "in"},
  ({moment, thickness}) => formula`6 * ${moment} / (${STRIP} * ${thickness}^2)`,
);

/** Inferred from the table: a ⅝ in bar for each foot of width or part of one, and never fewer than two. */
export const longitudinalBars = ruleIn("", {width: "in"}, ({width}) => formula`max(ceil(${width} / 12 in), 2)`);

export interface WallFooting {
  readonly projection: number;
  /** Net of the footing's own weight. */
  readonly soilLoad: number;
  readonly thickness: number;
  readonly fc: number;
}

export interface TransverseBars {
  readonly bar: BarName;
  readonly spacing: number;
  /** "plain" means that the concrete needs no help, and the bars are only spacers. */
  readonly governs: "plain" | Governs;
  readonly fits: boolean;
  readonly shearStress: number;
  readonly hooked: boolean;
  /** The bars fit and reach past the wall, and the concrete can carry both the shear and the moment. */
  readonly adequate: boolean;
}

/** The widest whole-inch spacing of the named bar, or of the size that is lightest. */
export function designWallFooting(footing: WallFooting, named?: BarName): TransverseBars {
  const {projection, thickness, fc} = footing;
  const stresses = allowableStresses("paulsen", fc);
  const {j, R} = balancedConstants(stresses);
  const [depth, shear] = [thickness - FOOTING_COVER, projectionShear(footing)];
  const moment = projectionMoment({shear, projection});
  const shearStress = leverArmShearStress({shear, width: 12, depth});
  const hooked = shearStress > stresses.shear;
  if (!hooked && plainTension({moment, thickness}) <= PLAIN_FOOTING.tension)
    return {
      bar: named ?? PLAIN_FOOTING.bar,
      spacing: PLAIN_FOOTING.spacing,
      governs: "plain",
      fits: true,
      shearStress,
      hooked,
      adequate: true,
    };

  const strong = shearStress <= shearLimits(fc, true).concrete && moment <= R * 12 * depth ** 2;
  const reaches = barReach({projection, cover: FOOTING_COVER}) > 0;
  const layouts = (named ? [named] : STOCK_1932.bars).map((bar): TransverseBars => {
    const size = bars[bar];
    const bond = perimeterForBond({shear, depth, stress: allowableBond("paulsen", fc, size)}) / size.perimeter;
    const {governs, need: perFoot} = greatestNeed({
      bond,
      anchorage: (bond * anchoringShear(moment, projection, FOOTING_COVER)) / shear,
      moment: valueOf(steelForMoment({moment, steel: stresses.steel, j, depth})) / size.area,
      spacing: 12 / FOOTING_SPACINGS.greatest,
    });
    const spacing = Math.floor(12 / perFoot + 1e-12);
    const fits = spacing >= leastFootingSpacing(bar);
    return {bar, spacing, governs, fits, shearStress, hooked, adequate: fits && strong && reaches};
  });
  return lightestThatFits(layouts, ({bar, spacing}) => bars[bar].area / spacing);
}

/** The thinnest wall footing that is adequate, in whole inches from 8. */
export function leastWallFootingThickness(footing: Omit<WallFooting, "thickness">): number | undefined {
  for (let thickness = 8; thickness <= 120; thickness++)
    if (designWallFooting({...footing, thickness}).adequate) return thickness;
  return undefined;
}
