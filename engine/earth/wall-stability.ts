// What every retaining wall asks of the ground under it: that it neither slides, tips, sinks nor floats.
import {valueIn, type Operand} from "../core/expression.js";
import {number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {basePressure, type BaseLoad, type BasePressure} from "./base-pressure.js";
import type {Foundation} from "./foundation.js";

const margin = {group: "Margins", unit: "", slider: [1, 3, 0.05], above: 0} as const;

export const marginInputs = {
  slidingMargin: number({...margin, label: "Least factor against sliding", symbol: "F_{s,min}", default: 1.5}),
  overturningMargin: number({...margin, label: "Least factor against overturning", symbol: "F_{o,min}", default: 2}),
};

export function checkFactor(
  sheet: Sheet,
  name: "Sliding" | "Overturning",
  {least, factor, remedy}: {least: Operand; factor: Operand; remedy: string},
): void {
  const {demand} = sheet.check({name, demand: least, capacity: factor, unit: "", clause: "Statics", remedy});
  if (demand < 1) sheet.warn(`A least factor under 1 against ${name.toLowerCase()} passes a wall that cannot stand.`);
}

/** The middle part of the base, in which the resultant must stay. */
type Zone = "third" | "half";

/** One case of load, with the pressure that balances it. */
export interface BearingCase extends BaseLoad {
  readonly pressure: BasePressure | null;
}

export const bearingCase = (load: BaseLoad): BearingCase => ({...load, pressure: basePressure(load)});

/** Returns the eccentricity that is furthest from the middle. */
function checkResultant(sheet: Sheet, cases: readonly BearingCase[], zone: Zone): number {
  const offset = ({eccentricity}: BearingCase): number => Math.abs(valueIn(eccentricity, "ft"));
  const worst = cases.reduce((one, other) => (offset(other) > offset(one) ? other : one));
  const eccentricity = valueIn(worst.eccentricity, "ft");
  sheet.check({
    name: `Resultant in the middle ${zone}`,
    demand: offset(worst),
    capacity: valueIn(worst.width, "ft") / (zone === "third" ? 6 : 4),
    unit: "ft",
    clause: "Statics",
    remedy: eccentricity > 0 ? "Lengthen the toe." : "Shorten the toe, or lengthen the heel.",
  });
  return eccentricity;
}

function checkSoilPressure(sheet: Sheet, {allowableSoil}: Foundation, pressures: readonly BasePressure[]): void {
  const atToe = Math.max(...pressures.map(({toe}) => toe.value));
  const atHeel = Math.max(...pressures.map(({heel}) => heel.value));
  sheet.check({
    name: "Soil pressure",
    demand: Math.max(atToe, atHeel),
    capacity: allowableSoil,
    unit: "psf",
    clause: "Statics",
    remedy: `Lengthen the ${atToe >= atHeel ? "toe" : "heel"}.`,
  });
}

/** Checks the resultant and the soil under the worst of the cases. `pressures` is null where any of them tips the wall. */
export function checkBearing(
  sheet: Sheet,
  foundation: Foundation,
  cases: readonly BearingCase[],
  zone: Zone,
): {eccentricity: number; pressures: BasePressure[] | null} {
  const eccentricity = checkResultant(sheet, cases, zone);
  const pressures = cases.map(({pressure}) => pressure);
  if (!pressures.every((pressure) => pressure !== null)) return {eccentricity, pressures: null};
  checkSoilPressure(sheet, foundation, pressures);
  return {eccentricity, pressures};
}

/** For a wall that the water lifts, which has no resultant or soil pressure to check. */
export function checkFlotation(sheet: Sheet, uplift: number, weight: number): void {
  const remedy = "Add weight, or drain the fill.";
  sheet.check({name: "Flotation", demand: uplift, capacity: weight, unit: "lb/ft", clause: "Statics", remedy});
}
