// One problem on a page, marked part by part as it is answered.
import {html} from "npm:htl";
import type {LessonProgress} from "../../../engine/tools/practice/progress.js";
import {unitSystem} from "../../core/unit-system.js";
import {fieldsOf} from "./fields.js";
import type {Problem} from "./paper.js";
import {Unanswered, type Part} from "./part.js";
import {prose, questionOf, situationOf, workingOf} from "./statement.js";

export interface Card {
  readonly element: Element;
  redraw(): void;
}

/** Where a problem's progress is kept. */
export interface Ledger {
  saved(): LessonProgress;
  record(change: (before: LessonProgress) => Partial<LessonProgress>): void;
  /** Of one part, or of the whole problem. */
  keyOf(part?: number): string;
}

const BETWEEN_ENTRIES = "\n";

function partCard(problem: Problem, part: Part, {saved, record, keyOf}: Ledger): Card {
  const key = keyOf(problem.parts.indexOf(part));
  const entries = saved().typed[key]?.split(BETWEEN_ENTRIES) ?? [];
  const [question, help] = [html`<div></div>`, html`<div aria-live="polite"></div>`];
  const remark = html`<p class="remark" role="status"></p>`;
  const [submit, more] = [
    html`<button class="primary">Check</button>`,
    html`<button type="button" class="more"></button>`,
  ];
  const form = html`<form class="tool-fields answer-row"></form>`;
  let helpShown = 0;

  const say = (isRight: boolean, ...words: (string | Node)[]): void => {
    remark.replaceChildren(isRight ? "✓ " : "", ...words);
    remark.classList.toggle("right", isRight);
  };
  const recordSolved = (): void =>
    record((before) => {
      const solved = new Set([...before.solved, key]);
      if (problem.parts.every((_, index) => solved.has(keyOf(index)))) solved.add(keyOf());
      return {solved: [...solved]};
    });
  const check = (event: Event): void => {
    event.preventDefault();
    try {
      const marked = part.mark(
        Array.from(entries, (entry = "") => entry),
        unitSystem(),
      );
      const wasShown = marked.isRight && helpShown > part.hints.length;
      say(
        marked.isRight,
        prose(marked.remark, unitSystem()),
        wasShown ? " You have seen the working, so take new numbers to make it count." : "",
      );
      if (marked.isRight && !wasShown) recordSolved();
    } catch (error) {
      if (!(error instanceof Unanswered)) throw error;
      say(false, error.message);
    }
  };
  const changed = (): void => {
    const text = entries.join(BETWEEN_ENTRIES);
    record(({typed}) => ({typed: {...typed, [key]: text}}));
  };
  const showHelp = (): void => {
    const system = unitSystem();
    const hints = part.hints.slice(0, helpShown).map((hint) => html`<p class="hint">${prose(hint, system)}</p>`);
    help.replaceChildren(...hints, helpShown > part.hints.length ? workingOf(part, system) : "");
    more.textContent = helpShown >= part.hints.length ? "Show the working" : helpShown ? "Another hint" : "Hint";
    more.hidden = helpShown > part.hints.length;
  };
  const redraw = (): void => {
    question.replaceChildren(questionOf(part, problem, unitSystem()));
    form.replaceChildren(...fieldsOf(part, {entries, system: unitSystem(), changed}), submit, more);
    showHelp();
  };
  form.addEventListener("submit", check);
  more.addEventListener("click", () => {
    helpShown++;
    showHelp();
  });
  if (saved().solved.includes(key)) say(true, "You have solved this one.");
  return {redraw, element: html`<div class="part">${question}${form}${remark}${help}</div>`};
}

export function card(problem: Problem, ledger: Ledger, heading?: Element, footer?: Element): Card {
  const statement = html`<div></div>`;
  const parts = problem.parts.map((part) => partCard(problem, part, ledger));
  const redraw = (): void => {
    statement.replaceChildren(situationOf(problem, unitSystem()));
    for (const part of parts) part.redraw();
  };
  redraw();
  return {
    redraw,
    element: html`<li class="exercise">${heading}${statement}${parts.map(({element}) => element)}${footer}</li>`,
  };
}
