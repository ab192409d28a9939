// The soil pressure under a rigid base, a foot long. Soil cannot pull, so a base whose load leaves the middle third lifts.
import {expr, valueOf, type Expression, type Notation, type Operand, type Term} from "../core/expression.js";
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

const trapezoidToe = ({load: W, width: B, eccentricity: e}: BaseLoad): Expression =>
  expr`${W} / ${B} * (1 + 6 * ${e} / ${B})`;

const trapezoidHeel = ({load: W, width: B, eccentricity: e}: BaseLoad): Expression =>
  expr`${W} / ${B} * (1 - 6 * ${e} / ${B})`;

/** The area of the diagram is the whole load, which fixes the sum of its two ends. */
const sumOfEnds = (load: Operand, contact: Operand): Expression => expr`2 * ${load} / ${contact}`;

function trapezoid(base: BaseLoad): Ends {
  return {toe: trapezoidToe(base), heel: trapezoidHeel(base), contact: expr`${base.width}`};
}

/** Its centroid lies under the load. */
function triangle({load, width: B, eccentricity: e}: BaseLoad): Ends {
  const isForward = valueOf(e) > 0;
  const contact = isForward ? expr`3 * (${B} / 2 - ${e})` : expr`3 * (${B} / 2 + ${e})`;
  const peak = sumOfEnds(load, contact);
  return isForward ? {toe: peak, heel: expr`0`, contact} : {toe: expr`0`, heel: peak, contact};
}

/** Null where the base floats or the load falls outside it, so that no pressure can balance it. */
export function basePressure(base: BaseLoad): BasePressure | null {
  const width = valueOf(base.width);
  const offset = valueOf(base.eccentricity);
  if (valueOf(base.load) <= 0 || Math.abs(offset) >= width / 2) return null;
  const {toe, heel, contact} = Math.abs(offset) <= width / 6 ? trapezoid(base) : triangle(base);
  const from = offset < 0 ? width - contact.value : 0;
  const at = (x: number): number => Math.max(0, toe.value + ((heel.value - toe.value) * (x - from)) / contact.value);
  return {toe, heel, contact, at, bearing: [from, from + contact.value]};
}

/** The same pressure as three steps that serve both shapes, so that the working holds still as the base begins to lift. */
export function writeBasePressure(
  sheet: Working,
  {load, width: B, eccentricity: e}: BaseLoad,
  names: Record<keyof Ends, Notation>,
  remarks?: Remarks,
): Record<keyof Ends, Term> {
  const isForward = valueOf(e) >= 0;
  const offset = isForward ? expr`${e}` : expr`abs(${e})`;
  const contact = sheet.step(names.contact, expr`min(${B}, 1.5 * ${B} - 3 * ${offset})`);
  const farEnd = trapezoidHeel({load, width: B, eccentricity: offset});
  const least = sheet.step(isForward ? names.heel : names.toe, expr`max(0, ${farEnd})`, remarks);
  const greatest = sheet.step(isForward ? names.toe : names.heel, expr`${sumOfEnds(load, contact)} - ${least}`);
  return isForward ? {contact, toe: greatest, heel: least} : {contact, toe: least, heel: greatest};
}
