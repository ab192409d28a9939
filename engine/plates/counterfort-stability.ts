// Whether the counterfort wall tips, slides or sinks. ES-104, sheets 79 and 80, finds only the pressures.
import type {OutputsOf} from "../core/calculator.js";
import {named, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";
import {writeBasePressure, type BaseLoad, type BasePressure} from "../earth/base-pressure.js";
import {bearingCase, checkBearing, checkFactor, checkFlotation, type BearingCase} from "../earth/wall-stability.js";
import {footingWidth, type Wall, type WallTerms} from "./counterfort-inputs.js";
import {forceOf, momentOf, thrustsOf, upliftsOf, weightsOf, type Force} from "./counterfort-statics.js";
import {ES_104} from "./inputs.js";

export const stabilityOutputs = {
  weight: named("Vertical load", "\\Sigma W", "lb/ft"),
  weightMoment: named("Its moment about the heel", "M_W", "lb·ft/ft"),
  thrust: named("Horizontal load", "\\Sigma H", "lb/ft"),
  thrustMoment: named("Its moment about the base", "M_H", "lb·ft/ft"),
  resultant: {...named("Resultant, from the toe", "x'", "ft"), optional: true},
  eccentricity: {...named("Eccentricity", "e", "ft"), optional: true},
  overturningFactor: {...named("Factor against overturning", "F_o"), optional: true},
  frictionNeeded: {...named("Friction needed against sliding", "\\mu_n"), optional: true},
  slidingFactor: {...named("Factor against sliding", "F_s"), optional: true},
  contactLength: {...named("Length that bears", "L_c", "ft"), optional: true},
  toePressure: {...named("Pressure at the toe", "q_t", "psf"), optional: true},
  heelPressure: {...named("Pressure at the heel", "q_h", "psf"), optional: true},
} as const;

type Outputs = OutputsOf<typeof stabilityOutputs, Term>;
type Sums = Pick<Outputs, "weight" | "weightMoment" | "thrust" | "thrustMoment">;
type Ends = Pick<Outputs, "contactLength" | "toePressure" | "heelPressure">;

export interface Stability {
  readonly outputs: Outputs;
  /** Under every load, and then without any surcharge that may be gone. Empty where the wall cannot stand. */
  readonly pressures: readonly BasePressure[];
}

const source = `${ES_104}, sheet 79`;
const NO_ENDS: Ends = {contactLength: null, toePressure: null, heelPressure: null};

const orDrain = (water: number): string => (water > 0 ? ", or drain the fill" : "");

function writeSums(sheet: Sheet, wall: Wall): Sums {
  const vertical = [...weightsOf(wall), ...upliftsOf(wall)];
  const horizontal = thrustsOf(wall);
  return {
    weight: sheet.step(stabilityOutputs.weight, forceOf(vertical), {source}),
    weightMoment: sheet.step(stabilityOutputs.weightMoment, momentOf(vertical)),
    thrust: sheet.step(stabilityOutputs.thrust, forceOf(horizontal), {source}),
    thrustMoment: sheet.step(stabilityOutputs.thrustMoment, momentOf(horizontal)),
  };
}

function writeOverturning(sheet: Sheet, wall: Wall, holding: readonly Force[], thrustMoment: Term): Term | null {
  const aboutToe = (forces: readonly Force[]): number => forceOf(forces) * footingWidth(wall) - momentOf(forces);
  const moment = (label: string, symbol: string, value: number): Term =>
    sheet.step(named(label, symbol, "lb·ft/ft"), value);
  const resisting = moment("Moment of the weights about the toe", "M_R", aboutToe(holding));
  const lifting = -aboutToe(upliftsOf(wall));
  const tipping = lifting
    ? formula`${thrustMoment} + ${moment("Moment of the uplift about the toe", "M_U", lifting)}`
    : thrustMoment;
  if (thrustMoment.value + lifting <= 0) return null;
  const factor = sheet.step(stabilityOutputs.overturningFactor, formula`${resisting} / ${tipping}`);
  const remedy = `Lengthen the heel or the toe${orDrain(wall.waterBehind)}.`;
  checkFactor(sheet, "Overturning", {least: wall.overturningMargin, factor, remedy});
  return factor;
}

function writeSliding(
  sheet: Sheet,
  given: WallTerms,
  weight: Term,
  thrust: Term,
): Pick<Outputs, "frictionNeeded" | "slidingFactor"> {
  const frictionNeeded = sheet.step(stabilityOutputs.frictionNeeded, formula`abs(${thrust}) / ${weight}`);
  if (frictionNeeded.value < 1e-9) return {frictionNeeded, slidingFactor: null};
  const factor = sheet.step(stabilityOutputs.slidingFactor, formula`${given.baseFriction} / ${frictionNeeded}`);
  const remedy = `Lengthen the heel${orDrain(given.waterBehind.value)}.`;
  checkFactor(sheet, "Sliding", {least: given.slidingMargin, factor, remedy});
  return {frictionNeeded, slidingFactor: factor};
}

function writeEnds(sheet: Sheet, base: BaseLoad): Ends {
  const {contactLength, toePressure, heelPressure} = stabilityOutputs;
  const names = {contact: contactLength, toe: toePressure, heel: heelPressure};
  const {contact, toe, heel} = writeBasePressure(sheet, base, names, {source: `${ES_104}, sheet 80`});
  return {contactLength: contact, toePressure: toe, heelPressure: heel};
}

/** The vertical load without the surcharge, and its moment about the heel. */
type Lighter = Pick<Sums, "weight" | "weightMoment">;

function writeLighter(sheet: Sheet, vertical: readonly Force[]): Lighter {
  return {
    weight: sheet.step(named("Vertical load without the surcharge", "\\Sigma W'", "lb/ft"), forceOf(vertical)),
    weightMoment: sheet.step(named("Its moment about the heel", "M'_W", "lb·ft/ft"), momentOf(vertical)),
  };
}

function writeLighterCase(sheet: Sheet, {weight, weightMoment}: Lighter, thrustMoment: Term, width: Term): BearingCase {
  const eccentricity = sheet.step(
    named("Eccentricity without the surcharge", "e'", "ft"),
    formula`(${weightMoment} + ${thrustMoment}) / ${weight} - ${width} / 2`,
  );
  return bearingCase({load: weight, width, eccentricity});
}

function writeBearing(
  sheet: Sheet,
  wall: Wall,
  given: WallTerms,
  {weight, weightMoment, thrustMoment}: Sums,
  lighter: Lighter | null,
): Pick<Outputs, "resultant" | "eccentricity"> & Ends & Pick<Stability, "pressures"> {
  sheet.section("base");
  const width = sheet.step(
    named("Width of the footing", "B", "ft"),
    formula`${given.heel} + ${given.stemBottom} + ${given.toe}`,
  );
  const resultant = sheet.step(
    stabilityOutputs.resultant,
    formula`${width} - (${weightMoment} + ${thrustMoment}) / ${weight}`,
    {source},
  );
  const eccentricity = sheet.step(stabilityOutputs.eccentricity, formula`${width} / 2 - ${resultant}`, {source});
  const loaded = bearingCase({load: weight, width, eccentricity});
  const unloaded = lighter && writeLighterCase(sheet, lighter, thrustMoment, width);

  const {pressures} = checkBearing(sheet, wall, unloaded ? [loaded, unloaded] : [loaded], "third");
  if (!pressures) {
    sheet.warn("The resultant falls outside the footing. The wall overturns, and the footing is not designed.");
    return {resultant, eccentricity, ...NO_ENDS, pressures: []};
  }
  sheet.section("pressures");
  const ends = writeEnds(sheet, loaded);
  if (unloaded?.pressure)
    sheet.step(named("Pressure at the toe without the surcharge", "q'_t", "psf"), unloaded.pressure.toe);
  return {resultant, eccentricity, ...ends, pressures};
}

export function writeStability(sheet: Sheet, wall: Wall, given: WallTerms): Stability {
  sheet.section("sums");
  const sums = writeSums(sheet, wall);

  sheet.section("overturning");
  const mayGo = wall.surcharge > 0 && wall.heelSurcharge === "ignored";
  const holding = weightsOf(mayGo ? {...wall, surcharge: 0} : wall);
  const uplifts = upliftsOf(wall);
  const lighter = mayGo ? writeLighter(sheet, [...holding, ...uplifts]) : null;
  const overturningFactor = writeOverturning(sheet, wall, holding, sums.thrustMoment);
  const {weight} = lighter ?? sums;
  if (weight.value <= 0) {
    checkFlotation(sheet, -forceOf(uplifts), forceOf(holding));
    sheet.warn("The wall floats, so there is no base pressure, and the footing is not designed.");
    const none = {frictionNeeded: null, slidingFactor: null, resultant: null, eccentricity: null};
    return {outputs: {...sums, overturningFactor, ...none, ...NO_ENDS}, pressures: []};
  }
  const sliding = writeSliding(sheet, given, weight, sums.thrust);
  const {pressures, ...bearing} = writeBearing(sheet, wall, given, sums, lighter);
  return {outputs: {...sums, overturningFactor, ...sliding, ...bearing}, pressures};
}
