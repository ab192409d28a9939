// The constants of a code's rules. Each has one value, which SI shows converted, so the unit switch changes no result.
import {measureOf, product, PURE, type Measure} from "./measure.js";
import {shownValue, type Unit} from "./units.js";
import type {Amount} from "./words.js";

/** What a metric edition of the code prints in a constant's place: {by: "ACI 318M", as: "0.17"}. */
export interface Rounding {
  readonly by: string;
  readonly as: string;
}

export interface Constant extends Amount {
  readonly rounded?: Rounding;
}

/** The number in an empirical rule, which holds only in certain units. */
export interface Coefficient {
  readonly magnitude: number;
  readonly measure: Measure;
  readonly inSI: number;
  /** The units that it hides, with their powers. */
  readonly powers: readonly (readonly [Unit, number])[];
  /** It goes with `root`, which shows the unit for both. */
  readonly isBare: boolean;
  readonly rounded?: Rounding;
}

const inSI = (value: number, powers: Coefficient["powers"]): number =>
  powers.reduce((made, [unit, power]) => made * shownValue(1, unit, "SI") ** power, value);

/** The 0.0005 of 0.0005 fy db is coefficient(0.0005, {psi: -1}). Make it once, outside the rule. */
export function coefficient(value: number, hides: Partial<Record<Unit, number>>, rounded?: Rounding): Coefficient {
  const powers = Object.entries(hides) as [Unit, number][];
  const measure = powers.reduce((made, [unit, power]) => product(made, measureOf(unit), power), PURE);
  return {magnitude: value, measure, inSI: inSI(value, powers), powers, isBare: false, rounded};
}

const ROOT_PSI = [["psi", 1 / 2]] as const;
const ROOT_IN_SI = inSI(1, ROOT_PSI);

/** The 2 of 2√f′c, for a formula that has `root(f′c)`. With `power` −1, the root is on the other side of a fraction. */
export function rootFactor(value: number, rounded?: Rounding, power: 1 | -1 = 1): Coefficient {
  return {magnitude: value, measure: PURE, inSI: value * ROOT_IN_SI ** power, powers: ROOT_PSI, isBare: true, rounded};
}
