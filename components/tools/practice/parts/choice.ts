// A part that is answered by picking a sentence or a diagram.
import {words, type Words} from "../../../../engine/core/words.js";
import type {Step} from "../../../../engine/core/sheet.js";
import {shuffled, Unanswered, type Markable, type Question, type Sketch} from "../part.js";

export interface Option {
  /** With a sketch it is not shown, and describes the sketch to a screen reader. */
  readonly say: Words;
  readonly sketch?: Sketch;
  readonly isRight?: boolean;
  /** Why it is right, or the misconception that leads to it. */
  readonly reply: Words;
}

export interface ChoiceQuestion extends Question {
  readonly options: readonly Option[];
}

export interface ChoicePart extends Markable {
  readonly kind: "choice";
  /** In the seed's order. An entry is a place among them. */
  readonly options: readonly Option[];
}

export const capitalOf = (index: number): string => String.fromCodePoint(0x41 + index);

export function choicePart(asked: ChoiceQuestion, steps: readonly Step[], random: () => number): ChoicePart {
  const options = shuffled(asked.options, random);
  const right = options.findIndex(({isRight}) => isRight);
  return {
    ...asked,
    kind: "choice",
    options,
    steps,
    mark([entry]) {
      const option = options[parseInt(entry ?? "")];
      if (!option) throw new Unanswered("Pick one first.");
      return {isRight: !!option.isRight, remark: option.isRight ? words`Right. ${option.reply}` : option.reply};
    },
    key: () => words`${capitalOf(right)}. ${options[right]?.reply ?? ""}`,
    flaw: () => (options.filter(({isRight}) => isRight).length === 1 ? undefined : "it has no one right option"),
  };
}
