// The stem: a cantilever under soil, surcharge and water, and the dowels that fix it to the base.
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {named, valueIn, type Expression, type Operand, type Term} from "../../core/expression.js";
import {formula, sumOf, type Formula} from "../../core/formula.js";
import {quiet, type Sheet, type Working} from "../../core/sheet.js";
import {amount} from "../../core/words.js";
import {cantileverMoment, cantileverShear} from "../../earth/rules.js";
import {designCantilever} from "../shared/cantilever.js";
import {asMember} from "../shared/member.js";
import {slackOf, usualFactors, type Method, type Strip} from "../shared/method.js";
import {canLap, checkLapGap, fitsHooked, momentNotation, shearNotation, writeAnchorage} from "../shared/strip.js";
import {formedCover, roomInBase} from "../shared/wall-base.js";
import type {WallTerms} from "./inputs.js";
import {water} from "./thrust.js";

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

/** A pressure that grows with depth as a fluid's does, in the terms of ES-4. */
type Fluid = Record<"fluidWeight" | "y" | "h", Operand>;

/** The soil with its surcharge, and what any water adds to it, above a section `height` feet up the stem. */
function writeFluids(sheet: Working, given: WallTerms, K: Term, height: number): {soil: Fluid; wet: Fluid | null} {
  const {unitWeight, slope, surcharge, stemHeight, waterHeight, baseThickness} = given;
  const aboveSection = (level: Operand): Operand => (height > 0 ? formula`${level} - ${amount(height, "ft")}` : level);
  const soil = {
    fluidWeight: sheet.step(
      named("Equivalent fluid weight", "w_e", "pcf"),
      formula`${K} * ${unitWeight} * cos(${slope})`,
    ),
    y: sheet.step(
      named("Depth of its foot, counting any surcharge", "y", "ft"),
      formula`${aboveSection(stemHeight)} + ${surcharge}`,
    ),
    h: surcharge,
  };
  const waterLevel = formula`${waterHeight} - ${baseThickness}`.in("ft");
  if (waterLevel.value <= height) return {soil, wet: null};
  const wet = {
    fluidWeight: sheet.step(
      named("Added below the water table", "w_x", "pcf"),
      formula`${water} * (1 - ${K} * cos(${slope}))`,
    ),
    y: sheet.step(named("Depth of water at its foot", "y_w", "ft"), aboveSection(waterLevel)),
    h: 0,
  };
  return {soil, wet};
}

function writeForces(
  sheet: Working,
  method: Method,
  given: WallTerms,
  K: Term,
  height: number,
): StemForces & Pick<Stem, "fluidWeight"> {
  const {soil, wet} = writeFluids(sheet, given, K, height);
  const fluids = wet ? [soil, wet] : [soil];
  // Every edition gives soil, ground water and a live surcharge the same factor.
  const {earth} = usualFactors(method);
  const factored = (parts: Expression[]): Formula =>
    method.isStrength ? formula`${earth} * ${sumOf(parts)}` : sumOf(parts);
  const source = method.isStrength ? `NEH-6 ES-4; ${method.clauses.loads}` : "NEH-6 ES-4";
  return {
    fluidWeight: valueIn(soil.fluidWeight, "pcf"),
    moment: sheet.step(momentNotation(method), factored(fluids.map(cantileverMoment.expr)), {source}),
    shear: sheet.step(shearNotation(method), factored(fluids.map(cantileverShear.expr)), {source}),
  };
}

/** A dowel's hook turns towards the toe. Only where it cannot is there any doubt of its room. Inches. */
function checkTail(sheet: Sheet, method: Method, {toe, stemBottom, heel}: WallTerms, demand: number): void {
  const forward = 12 * (toe.value + stemBottom.value) - 2 * formedCover(method.barSeries);
  if (demand <= forward) return;
  const capacity = Math.max(forward, 12 * heel.value);
  const clause = method.clauses.hook;
  sheet.check({name: "Dowels: room for the tails", demand, capacity, unit: "in", clause, remedy: "Lengthen the toe."});
}

export function writeStem(sheet: Sheet, method: Method, given: WallTerms, K: Term): Stem {
  const {stemBottom, stemTop, stemHeight, baseThickness} = given;
  const cover = formedCover(method.barSeries);
  const stripAt = (height: number): Strip => ({
    thickness: 12 * (stemBottom.value + ((stemTop.value - stemBottom.value) * height) / stemHeight.value),
    cover,
    exposed: false,
    wall: true,
  });
  const strip = stripAt(0);
  const room = roomInBase(baseThickness.value, method.barSeries);
  sheet.section("stem");
  const stem = asMember(sheet, "Stem", "Thicken the foot of the stem.", (own) => {
    const forces = writeForces(own, method, given, K, 0);
    const widest = method.widestSpacing(stripAt(stemHeight.value)) + slackOf(method);
    const fits = (bars: SlabBars): boolean =>
      bars.spacing <= widest && canLap(bars) && fitsHooked(method, strip, room)(bars);
    const bars = designCantilever(own, method, strip, forces, fits);
    checkLapGap(own, bars);
    return {...forces, bars};
  });
  sheet.section("dowels");
  const {tail} = asMember(sheet, "Dowels", "Thicken the base.", (own) =>
    writeAnchorage(own, method, {strip, bars: stem.bars}, room, "always"),
  );
  checkTail(sheet, method, given, tail + stem.bars.bar.diameter / 2);
  return {...stem, tail, room, stripAt, forcesAt: (height) => writeForces(quiet, method, given, K, height)};
}
