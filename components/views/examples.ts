// The source's worked examples: the problem first, and then the printed answer beside ours.
import {html} from "npm:htl";
import type {Example} from "../../data/records.js";
import {compareExample} from "../../engine/core/compare.js";
import type {Inputs, Values} from "../../engine/core/inputs.js";
import {readInputs} from "../../engine/core/read-input.js";
import {shownInput} from "../../engine/core/result.js";
import type {UnitSystem} from "../../engine/core/units.js";
import {arrive} from "../core/arrival.js";
import {live} from "../core/live.js";
import {setText} from "../core/rich-text.js";
import type {Store} from "../core/store.js";
import {comparisonTable} from "./comparison.js";
import {figuresOf} from "./figure-frame.js";
import {mention} from "./figure-view.js";
import {inputText} from "./input-text.js";

/** The statement keeps the source's units, so a reader of the other system gets its numbers again. */
function convertedGivens(inputs: Inputs, example: Example, given: Values, system: UnitSystem): Element | string {
  if (system === (example.system ?? "US")) return "";
  const converted = Object.keys(example.inputs).flatMap((name) => {
    const [input, value] = [inputs[name], given[name]];
    if (!input || value === undefined || JSON.stringify(shownInput(input, value, "SI")) === JSON.stringify(value))
      return [];
    return `${input.label}: ${inputText(input, value, system, 4)}`;
  });
  return converted.length ? html`<p class="footnote">In ${system} units. ${converted.join(". ")}.</p>` : "";
}

function exampleCard(store: Store, example: Example): Element {
  const values = compareExample(store.calculator, example);
  const given = readInputs(store.calculator.inputs, example.inputs, example.system);
  const inputs = JSON.stringify(given);
  const button = html`<button type="button" class="primary"></button>`;
  const [givens, answers] = [html`<div></div>`, html`<div></div>`];
  const wanted = [
    ...new Set(values.map(({label}) => label.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => first.toLowerCase()))),
  ];
  const isLoaded = (): boolean => !store.stale && JSON.stringify(store.scene.inputs) === inputs;
  button.addEventListener("click", () => {
    if (isLoaded()) figuresOf(store)[0]?.scrollIntoView({block: "center"});
    else store.load(given);
  });
  const card = html`<div class="example">
    <div class="example-head"><div><strong>${example.title}</strong><span class="step-source">${example.source}</span></div>${button}</div>
    <p>${example.statement}</p>${givens}<p><strong>Find:</strong> ${wanted.join("; ")}.</p>
    <details><summary>Try it first, then see the answers</summary>${answers}${example.note ? html`<p class="footnote">${example.note}</p>` : null}</details>
  </div>`;
  let shownSystem = "";
  return live(store, card, ({system}) => {
    setText(button, isLoaded() ? "Loaded: see it ↑" : "Load");
    button.classList.toggle("primary", !isLoaded());
    if (system === shownSystem) return;
    givens.replaceChildren(convertedGivens(store.calculator.inputs, example, given, system));
    answers.replaceChildren(comparisonTable(values, system));
    shownSystem = system;
  });
}

export function examplesView(store: Store, examples: readonly Example[]): Element {
  const own = examples.filter(({calculator}) => calculator === store.calculator.id);
  if (own.length === 0) throw new TypeError(`no example uses ${store.calculator.id}`);
  const element = html`<div class="examples"></div>`;
  arrive({element, show: () => element.append(...own.map((example) => exampleCard(store, example)))});
  return mention(store, element);
}
