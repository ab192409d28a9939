// Three exercises for one calculator, marked as they are answered.
import {html} from "npm:htl";
import {EntryError, readEntry} from "../../../engine/core/entry.js";
import {shownUnit, type UnitSystem} from "../../../engine/core/units.js";
import {makeExercise, type Exercise} from "../../../engine/tools/practice/exercises.js";
import {mark} from "../../../engine/tools/practice/marking.js";
import {NO_PROGRESS, type LessonProgress} from "../../../engine/tools/practice/progress.js";
import type {Store} from "../../core/store.js";
import {onUnitSystem, unitSystem} from "../../core/unit-system.js";
import {progress} from "./progress.js";
import {hint, question, working} from "./statement.js";

interface Card {
  readonly element: Element;
  redraw(): void;
}

const INDEXES = [0, 1, 2];
const keyOf = (seed: string, index: number, numbers: UnitSystem): string =>
  `${seed}/${index}${numbers === "SI" ? "/SI" : ""}`;

type Recorder = (change: (before: LessonProgress) => Partial<LessonProgress>) => void;

function card({calculator}: Store, exercise: Exercise, key: string, saved: LessonProgress, record: Recorder): Card {
  const [statement, help, unit, remark] = [
    html`<div></div>`,
    html`<div></div>`,
    html`<span></span>`,
    html`<p class="remark" role="status"></p>`,
  ];
  const box =
    html`<input type="text" aria-label="Your answer" autocomplete="off" spellcheck="false" value=${saved.typed[key] ?? ""}>` as HTMLInputElement;
  const more = html`<button type="button"></button>`;
  let helpShown = 0;

  const say = (words: string, isRight: boolean): void => {
    remark.textContent = isRight ? `✓ ${words}` : words;
    remark.classList.toggle("right", isRight);
  };
  const check = (event: Event): void => {
    event.preventDefault();
    try {
      const result = mark(
        exercise,
        readEntry(box.value, exercise.asked.unit, shownUnit(exercise.asked.unit, unitSystem())),
        unitSystem(),
      );
      say(result.remark, result.isRight);
      if (result.isRight) record(({solved}) => ({solved: [...new Set([...solved, key])]}));
    } catch (error) {
      if (!(error instanceof EntryError)) throw error;
      say(`“${box.value}” ${error.message}.`, false);
    }
  };
  const redraw = (): void => {
    const system = unitSystem();
    statement.replaceChildren(question(calculator, exercise, system));
    help.replaceChildren(...[hint, working].slice(0, helpShown).map((part) => part(exercise, system)));
    unit.textContent = shownUnit(exercise.asked.unit, system);
    more.textContent = helpShown ? "Show the working" : "Hint";
    more.hidden = helpShown > 1;
  };
  more.addEventListener("click", () => {
    helpShown++;
    redraw();
  });
  box.addEventListener("input", () => {
    const text = box.value;
    record(({typed}) => ({typed: {...typed, [key]: text}}));
  });
  if (saved.solved.includes(key)) say("You have solved this one.", true);
  redraw();
  return {
    redraw,
    element: html`<li class="exercise">${statement}<form class="tool-fields answer-row" onsubmit=${check}>${box}${unit}<button class="primary">Check</button>${more}</form>${remark}${help}</li>`,
  };
}

export function exerciseSet(store: Store, isTitled: boolean): Element {
  const {id, title, inputs} = store.calculator;
  const [list, tally] = [html`<ol></ol>`, html`<p class="tool-note"></p>`];
  const seedBox = html`<input type="text" aria-label="Seed" maxlength="40">` as HTMLInputElement;
  const saved = (): LessonProgress => progress.read()[id] ?? NO_PROGRESS;
  let cards: Card[] = [];
  let dealt = {seed: "", numbers: unitSystem()};

  const showTally = (): void => {
    const {length} = saved().solved;
    tally.textContent = `Solved so far: ${length}. ${progress.trouble ? `${progress.trouble} New progress lasts only while this page is open.` : "Progress stays in this browser."}`;
  };
  const record: Recorder = (change) => {
    progress.update((all) => ({...all, [id]: {...NO_PROGRESS, ...all[id], ...change(all[id] ?? NO_PROGRESS)}}));
    showTally();
  };
  /** A set that the reader has begun stays, and is converted. Otherwise the numbers are round in the reader's units. */
  const numbersFor = (seed: string): UnitSystem => {
    const {solved, typed} = saved();
    const isBegun = (system: UnitSystem): boolean =>
      INDEXES.map((index) => keyOf(seed, index, system)).some((key) => solved.includes(key) || typed[key]);
    return [unitSystem(), "US" as const, "SI" as const].find(isBegun) ?? unitSystem();
  };
  const deal = (seed: string): void => {
    seedBox.value = seed;
    dealt = {seed, numbers: numbersFor(seed)};
    const {numbers} = dealt;
    const base = Object.fromEntries(Object.entries(store.opening[numbers]).filter(([name]) => name in inputs));
    cards = INDEXES.flatMap((index) => {
      const exercise = makeExercise(store.calculator, base, seed, index, numbers);
      return exercise ? card(store, exercise, keyOf(seed, index, numbers), saved(), record) : [];
    });
    list.replaceChildren(...cards.map(({element}) => element));
  };
  const reseed = (seed: string): void => {
    record(() => ({seed}));
    deal(seed);
  };
  seedBox.addEventListener("change", () => reseed(seedBox.value.trim()));
  onUnitSystem(() =>
    numbersFor(dealt.seed) === dealt.numbers ? cards.forEach(({redraw}) => redraw()) : deal(dealt.seed),
  );
  deal(saved().seed);
  showTally();
  return html`<div class="exercise-set">${isTitled ? html`<h3>${title}</h3>` : null}${list}
    <div class="tool-fields"><label class="tool-field"><span>Seed</span>${seedBox}</label>
      <button type="button" onclick=${() => reseed(String((parseInt(seedBox.value) || 0) + 1))}>New numbers</button></div>${tally}</div>`;
}
