// The soil pressure under a long rigid base. Soil cannot pull, so a base whose load leaves the middle third lifts.
import {measured, valueIn, type Expression, type Notation, type Operand, type Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Remarks, Working} from "../core/sheet.js";

export interface BaseLoad {
  /** lb/ft, downward. */
  readonly load: Operand;
  /** ft. */
  readonly width: Operand;
  /** ft from the middle of the base, positive toward the toe. */
  readonly eccentricity: Operand;
}

export interface BasePressure {
  /** psf at the two ends. */
  readonly toe: Expression;
  readonly heel: Expression;
  /** ft of the base that bears. */
  readonly contact: Expression;
  /** psf at a distance from the toe. */
  at(x: number): number;
  /** The distances from the toe between which the base bears. */
  readonly bearing: readonly [from: number, to: number];
}

type Ends = Pick<BasePressure, "toe" | "heel" | "contact">;

const LIFTED = formula`0`.in("psf");

const withUnits = ({load, width, eccentricity}: BaseLoad): BaseLoad => ({
  load: measured(load, "lb/ft"),
  width: measured(width, "ft"),
  eccentricity: measured(eccentricity, "ft"),
});

const trapezoidToe = ({load: W, width: B, eccentricity: e}: BaseLoad): Expression =>
  formula`${W} / ${B} * (1 + 6 * ${e} / ${B})`.in("psf");

const trapezoidHeel = ({load: W, width: B, eccentricity: e}: BaseLoad): Expression =>
  formula`${W} / ${B} * (1 - 6 * ${e} / ${B})`.in("psf");

/** The area of the diagram is the whole load, which fixes the sum of its two ends. */
const sumOfEnds = (load: Operand, contact: Operand): Expression => formula`2 * ${load} / ${contact}`.in("psf");

function trapezoid(base: BaseLoad): Ends {
  return {toe: trapezoidToe(base), heel: trapezoidHeel(base), contact: formula`${base.width}`.in("ft")};
}

/** Its centroid lies under the load. */
function triangle({load, width: B, eccentricity: e}: BaseLoad): Ends {
  const isForward = valueIn(e, "ft") > 0;
  const contact = (isForward ? formula`3 * (${B} / 2 - ${e})` : formula`3 * (${B} / 2 + ${e})`).in("ft");
  const peak = sumOfEnds(load, contact);
  return isForward ? {toe: peak, heel: LIFTED, contact} : {toe: LIFTED, heel: peak, contact};
}

/** Null where the base floats or the load falls outside it, so that no pressure can balance it. */
export function basePressure(base: BaseLoad): BasePressure | null {
  const width = valueIn(base.width, "ft");
  const offset = valueIn(base.eccentricity, "ft");
  if (valueIn(base.load, "lb/ft") <= 0 || Math.abs(offset) >= width / 2) return null;
  const {toe, heel, contact} = (Math.abs(offset) <= width / 6 ? trapezoid : triangle)(withUnits(base));
  const from = offset < 0 ? width - contact.value : 0;
  const at = (x: number): number => Math.max(0, toe.value + ((heel.value - toe.value) * (x - from)) / contact.value);
  return {toe, heel, contact, at, bearing: [from, from + contact.value]};
}

/** The same pressure as three steps that serve both shapes, so that the working holds still as the base begins to lift. */
export function writeBasePressure(
  sheet: Working,
  base: BaseLoad,
  names: Record<keyof Ends, Notation>,
  remarks?: Remarks,
): Record<keyof Ends, Term> {
  const {load, width: B, eccentricity: e} = withUnits(base);
  const isForward = valueIn(e, "ft") >= 0;
  const offset = isForward ? formula`${e}` : formula`abs(${e})`;
  const contact = sheet.step(names.contact, formula`min(${B}, 1.5 * ${B} - 3 * ${offset})`);
  const farEnd = trapezoidHeel({load, width: B, eccentricity: offset});
  const least = sheet.step(isForward ? names.heel : names.toe, formula`max(0, ${farEnd})`, remarks);
  const greatest = sheet.step(isForward ? names.toe : names.heel, formula`${sumOfEnds(load, contact)} - ${least}`);
  return isForward ? {contact, toe: greatest, heel: least} : {contact, toe: least, heel: greatest};
}
