// Steps: the formula, the formula with its numbers, and the result.
import {html} from "npm:htl";
import {termsOf, type Term} from "../../engine/core/expression.js";
import type {Step} from "../../engine/core/sheet.js";
import {stepText} from "../../engine/core/step-text.js";
import type {UnitSystem} from "../../engine/core/units.js";
import {write} from "../../engine/core/words.js";
import {live, part} from "../core/live.js";
import {setText} from "../core/rich-text.js";
import type {Store} from "../core/store.js";
import {liveMath} from "./math.js";
import {explainSymbols, markSymbols} from "./symbol-tips.js";

export interface StepBlock {
  readonly element: Element;
  /** Returns the work of bringing what screen readers hear up to date. */
  show(step: Step, system: UnitSystem): () => void;
}

export function stepBlock(): StepBlock {
  const span = (className: string): HTMLElement => Object.assign(document.createElement("span"), {className});
  const [label, source, note] = [span("step-label"), span("step-source"), span("step-note")];
  const [symbol, formula, numbers, result] = [
    span("step-symbol"),
    span("step-formula"),
    span("step-numbers"),
    span("step-result"),
  ];
  const [showSymbol, showFormula, showNumbers, showResult] = [
    liveMath(symbol),
    liveMath(formula),
    liveMath(numbers),
    liveMath(result),
  ];
  const work = html`<div class="step-work" tabindex="0">${symbol}<span class="step-sides">${formula}${numbers}${result}</span></div>`;
  let terms: Term[] = [];
  explainSymbols(work, () => terms);
  return {
    element: html`<div class="step"><div class="step-head">${label}${source}</div>${work}${note}</div>`,
    show(step, system) {
      terms = [step, ...termsOf(step.expression ?? 0)];
      const marked = markSymbols(terms);
      const text = stepText(step, system, marked);
      setText(label, write(step.label, system));
      setText(source, step.source ?? "");
      setText(note, text.note);
      formula.hidden = text.formula === "";
      numbers.hidden = text.numbers === "";
      const spoken = [
        showSymbol(marked(step)),
        showFormula(`=\\nobreak ${text.formula}`),
        showNumbers(`=\\nobreak ${text.numbers}`),
        showResult(`=\\nobreak ${text.result}`),
      ];
      return () => spoken.forEach((update) => update());
    },
  };
}

/** Steps that will not change, for a printed sheet or a worked answer. */
export function stepList(steps: readonly Step[], system: UnitSystem): HTMLElement {
  const blocks = steps.map((step) => {
    const block = stepBlock();
    block.show(step, system);
    return block.element;
  });
  return html`<div class="steps">${blocks}</div>`;
}

interface StepRow {
  readonly element: Element;
  show(step: Step, system: UnitSystem, isNew: boolean): void;
}

/** A step that follows a slider only while it is on screen. */
function stepRow(): StepRow {
  const {element, show} = stepBlock();
  const [seen, spoken] = [part(element), part()];
  return {
    element,
    show(step, system, isNew) {
      // A row that comes back must not show its old numbers, even for a frame.
      if (isNew) show(step, system);
      seen.whenSeen(() => spoken.later(show(step, system)));
    },
  };
}

export function followSteps(store: Store, element: Element, sections: readonly string[]): void {
  // Rows are kept by name, so that nothing is typeset again when a step comes or goes.
  const rows = new Map<string, StepRow>();
  live(store, element, ({steps, system}) => {
    const named = new Map<string, Step>();
    for (const step of steps) {
      if (sections.length > 0 && !sections.includes(step.section)) continue;
      let name = step.symbol;
      while (named.has(name)) name += "+";
      named.set(name, step);
    }
    for (const [name, row] of rows) if (!named.has(name)) row.element.remove();
    let next = element.firstElementChild;
    for (const [name, step] of named) {
      const row = rows.get(name) ?? stepRow();
      rows.set(name, row);
      const isNew = !row.element.parentNode;
      if (row.element === next) next = next.nextElementSibling;
      else element.insertBefore(row.element, next);
      row.show(step, system, isNew);
    }
  });
}
