// A part that is answered with one number.
import {EntryError, readEntry} from "../../../../engine/core/entry.js";
import {valueIn, type Operand, type Term} from "../../../../engine/core/expression.js";
import type {Step} from "../../../../engine/core/sheet.js";
import {conversionFactor, shownUnit, shownValue, type Unit, type UnitSystem} from "../../../../engine/core/units.js";
import {words, type Amount, type Words} from "../../../../engine/core/words.js";
import {
  answerOnPaper,
  answerTaking,
  mark,
  TOLERANCE,
  type Suspect,
  type Worked,
} from "../../../../engine/tools/practice/marking.js";
import {Unanswered, type Markable, type Question} from "../part.js";

/** It `gives` a wrong answer outright, or `takes` a wrong value for a given or a step and is right from there on. */
export type Misconception = {readonly reply: Words} & (
  {readonly gives: Operand} | {readonly takes: readonly [right: Term, wrong: Operand]}
);

export interface NumberQuestion extends Question {
  readonly misconceptions: readonly Misconception[];
  /** For the tests: the output or step's symbol in `paper.inLesson` that it must equal, or another method's answer. */
  readonly agrees?: string | (() => Operand);
  /** 1% unless given: more for a chart's reading, and 0 for a count or a size that is rounded to a step. */
  readonly tolerance?: number;
}

export interface NumberPart extends Markable, Pick<NumberQuestion, "agrees"> {
  readonly kind: "number";
  readonly answer: Term;
  readonly tolerance: number;
  readonly suspects: readonly Suspect[];
}

export interface Context {
  readonly steps: readonly Step[];
  /** Every step so far. */
  readonly working: readonly Step[];
  readonly stated: readonly Amount[];
  readonly earlier: readonly NumberPart[];
}

export function readNumber(entry: string, unit: Unit, system: UnitSystem): number {
  if (entry.trim() === "") throw new Unanswered("Type a number first.");
  try {
    return readEntry(entry, unit, shownUnit(unit, system));
  } catch (error) {
    throw error instanceof EntryError ? new Unanswered(`“${entry}” ${error.message}.`) : error;
  }
}

/** A size that is rounded to a step may be typed in the other system, to four figures. */
const LEAST_TOLERANCE = 0.001;

const isWithin = (a: number, b: number, share: number): boolean =>
  Math.abs(a - b) <= share * Math.max(Math.abs(a), Math.abs(b));

/** Copying the given would be marked right, in its own unit or in the answer's. */
export function isGivenAway(answer: Amount, given: Amount, system: UnitSystem, tolerance = TOLERANCE): boolean {
  const shown = ({value, unit}: Amount): number => shownValue(value, unit, system);
  const factor = given.unit && answer.unit && conversionFactor(given.unit, answer.unit);
  return (
    isWithin(shown(answer), shown(given), tolerance) ||
    (!!factor && isWithin(answer.value, factor * given.value, tolerance))
  );
}

function suspectOf(worked: Worked, misconception: Misconception): Suspect {
  if ("gives" in misconception) return [valueIn(misconception.gives, worked.asked.unit), misconception.reply];
  const [right, wrong] = misconception.takes;
  return [answerTaking(worked, right, valueIn(wrong, right.unit)), misconception.reply];
}

export function numberPart(
  answer: Term,
  asked: NumberQuestion,
  {steps, working, stated, earlier}: Context,
): NumberPart {
  const tolerance = Math.max(asked.tolerance ?? TOLERANCE, LEAST_TOLERANCE);
  const worked = {asked: answer, steps: working};
  const suspects = asked.misconceptions.map((misconception) => suspectOf(worked, misconception));
  let followed: Suspect[] | undefined;
  const carried = (): Suspect[] =>
    (followed ??= earlier.flatMap((part) =>
      part.suspects.map(([wrong, reply]): Suspect => [
        answerTaking(worked, part.answer, wrong),
        words`That follows from a wrong $${part.answer.symbol}$. ${reply}`,
      ]),
    ));
  return {
    ...asked,
    kind: "number",
    answer,
    tolerance,
    suspects,
    steps,
    mark: ([entry = ""], system) =>
      mark(worked, readNumber(entry, answer.unit, system), system, [...suspects, ...carried()], tolerance),
    key: () => words`$${answer.symbol}$ = ${answer}`,
    flaw(numbers) {
      const values = [answer.value, ...suspects.map(([value]) => value)];
      if (!values.every(Number.isFinite)) return "a misconception gives no number";
      // Twice the tolerance, so that no entry is within reach of two of them.
      const twin = values.findIndex((value, index) =>
        values.slice(0, index).some((other) => isWithin(value, other, 2.1 * tolerance)),
      );
      if (twin > 0) return `misconception ${twin} of ${answer.symbol} is too near the answer, or another misconception`;
      if (stated.some((given) => isGivenAway(answer, given, numbers, tolerance)))
        return `${answer.symbol} is among the givens`;
      if (!isWithin(answerOnPaper(worked, numbers), answer.value, tolerance / 2))
        return `${answer.symbol} needs more than four figures`;
      return undefined;
    },
  };
}
