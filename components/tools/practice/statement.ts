// An exercise in words: its question, its hint and its working.
import {html} from "npm:htl";
import type {Calculator} from "../../../engine/core/calculator.js";
import {formatQuantity} from "../../../engine/core/format.js";
import {unitsNote} from "../../../engine/core/step-text.js";
import {formulaTex} from "../../../engine/core/tex.js";
import {shownUnit, type UnitSystem} from "../../../engine/core/units.js";
import {write} from "../../../engine/core/words.js";
import type {Exercise} from "../../../engine/tools/practice/exercises.js";
import {givenList, inputList} from "../../views/inputs-list.js";
import {math} from "../../views/math.js";
import {stepList} from "../../views/steps.js";

const MOST_HINTED_STEPS = 6;

export function question(calculator: Calculator, exercise: Exercise, system: UnitSystem): Element {
  const {label, symbol, unit} = exercise.asked;
  const givens =
    exercise.kind === "problem"
      ? inputList(calculator, exercise.inputs, system)
      : givenList(
          exercise.terms.map((term) => ({
            label: write(term.label, system),
            symbol: term.symbol,
            text: formatQuantity(term.value, term.unit, system, 6),
          })),
        );
  const inUnit = unit === "" ? "" : `, in ${unit === "°" ? "degrees" : shownUnit(unit, system)}`;
  return html`<div>
    <p>${exercise.kind === "step" ? "One step" : "A whole problem"}. Find ${math(symbol)}${inUnit}: <strong>${write(label, system)}</strong>.</p>${givens}
  </div>`;
}

/** The formula without its numbers, and the way to it. */
export function hint({steps, asked}: Exercise, system: UnitSystem): Element {
  const last = steps.findLast(({symbol, value}) => symbol === asked.symbol && value === asked.value);
  const before = steps.filter((step) => step !== last).slice(-MOST_HINTED_STEPS);
  const caution = last?.expression && unitsNote(last.expression, system);
  return html`<div class="hint">
    ${before.length ? html`<p>On the way, find: ${before.map((step, index) => html`<span>${index ? "; " : ""}${step.label} ${math(step.symbol)}</span>`)}.</p>` : null}
    ${last?.expression ? html`<span class="equation" tabindex="0">${math(`\\displaystyle ${last.symbol} = ${formulaTex(last.expression, system)}`)}</span>` : html`<p>${write(last?.note ?? "Follow the steps of the lesson, using its charts and tables.", system)}</p>`}
    ${caution ? html`<p>${caution}</p>` : null}
  </div>`;
}

export function working({steps, asked}: Exercise, system: UnitSystem): Element {
  return html`<div><p>Answer: ${math(asked.symbol)} = <strong class="answer">${formatQuantity(asked.value, asked.unit, system)}</strong></p>${stepList(steps, system)}</div>`;
}
