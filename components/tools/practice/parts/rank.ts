// A part that is answered by putting cases in order, greatest first.
import {pairs} from "../../../../engine/core/numeric.js";
import type {Step} from "../../../../engine/core/sheet.js";
import {words, type Words} from "../../../../engine/core/words.js";
import {shuffled, Unanswered, type Markable, type Question} from "../part.js";
import {capitalOf} from "./choice.js";

export interface RankQuestion<Case> extends Question {
  readonly cases: readonly Case[];
  say(each: Case): Words;
  /** What is ranked. */
  size(each: Case): number;
  readonly because: Words;
  /** Each sizes the cases in its own wrong way. */
  readonly misconceptions: readonly {size(each: Case): number; readonly reply: Words}[];
}

export interface RankPart extends Markable {
  readonly kind: "rank";
  /** In the seed's order. Each entry is a place among them. */
  readonly items: readonly Words[];
  readonly order: readonly number[];
  readonly suspects: readonly {readonly order: readonly number[]; readonly reply: Words}[];
}

/** Cases that differ by less than this cannot be ranked by thinking. */
const PLAIN_GAP = 0.05;

export function rankPart<Case>(asked: RankQuestion<Case>, steps: readonly Step[], random: () => number): RankPart {
  const cases = shuffled(asked.cases, random);
  const sorted = (size: (each: Case) => number): {place: number; size: number}[] =>
    cases.map((each, place) => ({place, size: size(each)})).sort((a, b) => b.size - a.size);
  const ranked = sorted(asked.size);
  const order = ranked.map(({place}) => place);
  const suspects = asked.misconceptions.map(({size, reply}) => ({order: sorted(size).map(({place}) => place), reply}));
  return {
    question: asked.question,
    hints: asked.hints,
    kind: "rank",
    items: cases.map(asked.say),
    order,
    suspects,
    steps,
    mark(entries) {
      if (!order.every((place) => entries.includes(String(place)))) throw new Unanswered("Give each case one place.");
      if (entries.join() === order.join()) return {isRight: true, remark: words`Right. ${asked.because}`};
      const places = entries.map((entry) => order.indexOf(Number(entry)));
      const swap = pairs(places).findIndex(([first, second]) => first > second);
      const pair = entries.slice(swap, swap + 2).map((entry) => capitalOf(Number(entry)));
      const named = suspects.find((suspect) => suspect.order.join() === entries.join());
      return {isRight: false, remark: named?.reply ?? `Not yet. Compare ${pair.join(" and ")} again.`};
    },
    key: () => words`${order.map(capitalOf).join(" > ")}. ${asked.because}`,
    flaw() {
      if (pairs(ranked).some(([a, b]) => !(a.size - b.size > PLAIN_GAP * Math.abs(a.size))))
        return "two cases are too alike";
      const orders = [order, ...suspects.map((suspect) => suspect.order)].map(String);
      return new Set(orders).size < orders.length
        ? "a misconception ranks them rightly, or as another does"
        : undefined;
    },
  };
}
