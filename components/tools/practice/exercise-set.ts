// A lesson's problems for one seed, with the reader's progress through them.
import {html} from "npm:htl";
import type {UnitSystem} from "../../../engine/core/units.js";
import {keyOf, NO_PROGRESS, type LessonProgress} from "../../../engine/tools/practice/progress.js";
import {onUnitSystem, unitSystem} from "../../core/unit-system.js";
import {card, type Card, type Ledger} from "./card.js";
import type {Problem} from "./paper.js";
import {progress} from "./progress.js";

export interface Dealt {
  readonly problem: Problem;
  /** Of the problem or one of its parts, in its key. */
  nameOf(part?: number): string;
  readonly heading?: Element;
  readonly footer?: Element;
}

export interface Source {
  /** Its name in the stored progress. */
  readonly lesson: string;
  deal(seed: string, numbers: UnitSystem): Dealt[];
  tally(saved: LessonProgress): string | Node;
}

export function exerciseSet({lesson, deal, tally}: Source): Element {
  const [list, note] = [html`<ol></ol>`, html`<p class="tool-note tally"></p>`];
  const seedBox = html`<input type="text" aria-label="Seed" maxlength="40">` as HTMLInputElement;
  const saved = (): LessonProgress => progress.read()[lesson] ?? NO_PROGRESS;
  let cards: Card[] = [];
  let dealt = {seed: "", numbers: unitSystem()};

  const showTally = (): void =>
    note.replaceChildren(
      tally(saved()),
      progress.trouble ? ` ${progress.trouble} New progress lasts only while this page is open.` : "",
    );
  const record: Ledger["record"] = (change) => {
    progress.update((all) => ({
      ...all,
      [lesson]: {...NO_PROGRESS, ...all[lesson], ...change(all[lesson] ?? NO_PROGRESS)},
    }));
    showTally();
  };
  /** A set that the reader has begun stays, and is converted. Otherwise the numbers are round in the reader's units. */
  const numbersFor = (seed: string): UnitSystem => {
    const {solved, typed} = saved();
    const begun = [...solved, ...Object.keys(typed).filter((key) => typed[key])].filter((key) =>
      key.startsWith(`${seed}/`),
    );
    const isBegun = (system: UnitSystem): boolean => begun.some((key) => key.endsWith("/SI") === (system === "SI"));
    return [unitSystem(), "US" as const, "SI" as const].find(isBegun) ?? unitSystem();
  };
  const show = (seed: string): void => {
    const numbers = numbersFor(seed);
    [seedBox.value, dealt] = [seed, {seed, numbers}];
    cards = deal(seed, numbers).map(({problem, nameOf, heading, footer}) =>
      card(problem, {saved, record, keyOf: (part) => keyOf(seed, nameOf(part), numbers)}, heading, footer),
    );
    list.replaceChildren(...cards.map(({element}) => element));
  };
  const reseed = (seed: string): void => {
    record(() => ({seed}));
    show(seed);
  };
  const next = (): void => {
    reseed(String((parseInt(seedBox.value) || 0) + 1));
    list.scrollIntoView();
  };
  seedBox.addEventListener("change", () => reseed(seedBox.value.trim()));
  onUnitSystem(() =>
    numbersFor(dealt.seed) === dealt.numbers ? cards.forEach(({redraw}) => redraw()) : show(dealt.seed),
  );
  show(saved().seed);
  showTally();
  return html`<div class="exercise-set">${list}${note}
    <div class="tool-fields"><label class="tool-field"><span>Seed</span>${seedBox}</label>
      <button type="button" onclick=${next}>New numbers</button></div></div>`;
}
