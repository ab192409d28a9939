// One question of a problem. parts/ holds each kind.
import type {Step} from "../../../engine/core/sheet.js";
import type {UnitSystem} from "../../../engine/core/units.js";
import type {Words} from "../../../engine/core/words.js";
import type {Mark} from "../../../engine/tools/practice/marking.js";
import type {Canvas} from "../../drawing/canvas.js";
import type {ChoicePart} from "./parts/choice.js";
import type {DesignPart} from "./parts/design.js";
import type {DiagramPart} from "./parts/diagram.js";
import type {NumberPart} from "./parts/number.js";
import type {RankPart} from "./parts/rank.js";

export type Sketch = (canvas: Canvas) => void;

/** Words may hold `$TeX$`. */
export interface Question {
  readonly question: Words;
  /** Shown one at a time: first the idea, and then the way. */
  readonly hints: readonly Words[];
}

/** Something not yet filled in, or not a number. Its message may quote the reader, and is shown as plain text. */
export class Unanswered extends Error {}

export interface Markable extends Question {
  /** The working since the part before. */
  readonly steps: readonly Step[];
  /** The text of each field, as the reader left it. Throws Unanswered. */
  mark(entries: readonly string[], system: UnitSystem): Mark;
  /** The answer in a line or two. */
  key(): Words;
  /** Why these numbers make a poor question, if they do. Others are then drawn. */
  flaw(numbers: UnitSystem): string | undefined;
}

export type Part = NumberPart | ChoicePart | RankPart | DesignPart | DiagramPart;

export const letterOf = (index: number): string => String.fromCodePoint(0x61 + index);

export function shuffled<Item>(items: readonly Item[], random: () => number): Item[] {
  return items
    .map((item) => ({item, place: random()}))
    .sort((a, b) => a.place - b.place)
    .map(({item}) => item);
}
