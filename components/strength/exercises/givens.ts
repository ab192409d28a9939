// The givens that this chapter's exercises share, and the cases of its calculators that match them.
import {CONCRETE_WEIGHT, standardBars, STEEL_MODULUS, type RolledBar} from "../../../data/concrete/bars.js";
import {nearestBar} from "../../../engine/concrete/bar-series.js";
import {known, named, term, valueIn, type Notation, type Operand, type Term} from "../../../engine/core/expression.js";
import {tidy} from "../../../engine/core/format.js";
import {at} from "../../../engine/core/numeric.js";
import {heldValue, shownValue, type Unit} from "../../../engine/core/units.js";
import {words, type Words} from "../../../engine/core/words.js";
import {beamWeight} from "../../../engine/strength/load-steps.js";
import {concreteStrength, yieldStrength} from "../../concrete/exercise-kit.js";
import {given, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";

export type Terms<Name extends string> = Readonly<Record<Name, Term>>;

/** Every one of these concretes has β1 = 0.85. */
export const materials = {
  fc: {...concreteStrength, SI: concreteStrength.SI.filter(({value}) => value <= 4000)},
  fy: yieldStrength,
};

export const b = given("Width", "b", "in", [12, 14, 16], [300, 350, 400]);
export const d = given("Depth to the steel", "d", "in", range(18, 24, 1), range(450, 600, 25));
export const h = given("Overall depth", "h", "in", range(22, 28, 2), range(550, 700, 50));

export const spanLoads = {
  span: given("Span", "\\ell", "ft", range(20, 26, 2), range(6, 8, 0.5)),
  deadLoad: given("Added dead load", "w_{SD}", "kip/ft", [0.8, 1, 1.2], [10, 12, 15]),
  liveLoad: given("Live load", "w_L", "kip/ft", [1.3, 1.5, 1.8], [18, 20, 24]),
};

export const MU = named("Factored moment", "M_u", "kip·ft");

export const madeOf = ({fc, fy}: Terms<"fc" | "fy">): Words => words`$f'_c$ = ${fc} and $f_y$ = ${fy}`;

export const sizeIn = (paper: Paper, US: number, SI: number): number => at(paper.round("in", [US], [SI]), 0);

export const modulusIn = (paper: Paper): Term =>
  known("Modulus of steel", "E_s", "psi", at(paper.round("psi", [STEEL_MODULUS], [200_000]), 0));

export const unitWeightIn = (paper: Paper): Term =>
  known("Unit weight of concrete", "w_c", "pcf", at(paper.round("pcf", [CONCRETE_WEIGHT], [24]), 0));

/** Pcf. The calculators' concrete is a little lighter than the round 24 kN/m³, so they take the rest as added dead load. */
export const excessWeight = (paper: Paper): number => unitWeightIn(paper).value - CONCRETE_WEIGHT;

/** Kip/ft: the added dead load that gives a calculator's beam the total that is stated. */
export const deadInLesson = (paper: Paper, {deadLoad, b, h}: Terms<"deadLoad" | "b" | "h">): number =>
  deadLoad.value + (excessWeight(paper) * b.value * h.value) / 144_000;

/** A given that follows from the others, to the nearest of a round step in each system. */
export function near(paper: Paper, notation: Notation, value: Operand, US: number, SI: number): Term {
  const [{unit}, step] = [notation, {US, SI}[paper.numbers]];
  const steps = Math.round(shownValue(valueIn(value, unit), unit, paper.numbers) / step);
  return term(notation, heldValue(tidy(steps * step, 10), unit, paper.numbers));
}

export const STEEL = named("Tension steel", "A_s", "in²");

/** A round area of steel, at about this ratio. */
export const steelAt = (paper: Paper, ratio: number, {b, d}: Terms<"b" | "d">): Term =>
  near(paper, STEEL, ratio * b.value * d.value, 0.05, 50);

/** A value as a table prints it. */
export const tabled = ({numbers}: Paper, value: number, unit: Unit): number =>
  heldValue(tidy(shownValue(value, unit, numbers), 4), unit, numbers);

/** From the face to the centre of one row of bars. */
export const usualEdge = (paper: Paper): number => sizeIn(paper, 2.5, 65);

export const depthIn = (paper: Paper, h: Term): Term =>
  known("Depth to the steel", "d", "in", h.value - usualEdge(paper));

export interface Placing extends Terms<"cover" | "stirrupSize"> {
  readonly stirrup: RolledBar;
}

export function placingIn(paper: Paper): Placing {
  const stirrup = nearestBar(paper.barSeries, "#3");
  return {
    stirrup,
    cover: known("Cover to the stirrup", "c_o", "in", sizeIn(paper, 1.5, 40)),
    stirrupSize: known("Stirrup diameter", "d_s", "in", standardBars[stirrup].diameter),
  };
}

export const placedIn = ({cover, stirrupSize}: Placing): Words =>
  words`The stirrups are ${stirrupSize} thick, under ${cover} of cover.`;

/** A span and loads that give a rectangular beam this factored moment. */
export function loadsFor(Mu: Term, area: number): Record<"span" | "deadLoad" | "liveLoad", number> {
  const span = 20;
  return {span, deadLoad: 0, liveLoad: ((8 * Mu.value) / span ** 2 - 1.2 * beamWeight(area).value) / 1.6};
}

export const valuesOf = <Name extends string>(terms: Terms<Name>): Record<Name, number> =>
  Object.fromEntries(Object.entries<Term>(terms).map(([name, {value}]) => [name, value])) as Record<Name, number>;
