// The source's worked examples: one click to load, and the printed answer beside ours.
import {html} from "npm:htl";
import type {Example} from "../../data/records.js";
import {compareExample} from "../../engine/core/compare.js";
import {readInputs} from "../../engine/core/read-input.js";
import {arrive} from "../core/arrival.js";
import {live} from "../core/live.js";
import {setText} from "../core/rich-text.js";
import type {Store} from "../core/store.js";
import {comparisonTable} from "./comparison.js";
import {figuresOf} from "./figure-frame.js";

function exampleCard(store: Store, example: Example): Element {
  const values = compareExample(store.calculator, example);
  const inputs = JSON.stringify(readInputs(store.calculator.inputs, example.inputs));
  const button = html`<button type="button" class="primary"></button>`;
  const body = html`<div></div>`;
  const isLoaded = (): boolean => !store.stale && JSON.stringify(store.scene.inputs) === inputs;
  button.addEventListener("click", () => {
    if (isLoaded()) figuresOf(store)[0]?.scrollIntoView({block: "center"});
    else store.load(example.inputs);
  });
  const card = html`<div class="example">
    <div class="example-head"><div><strong>${example.title}</strong><span class="step-source">${example.source}</span></div>${button}</div>
    <p>${example.statement}</p>${body}${example.note ? html`<p class="footnote">${example.note}</p>` : null}
  </div>`;
  let shownSystem = "";
  return live(store, card, ({system}) => {
    setText(button, isLoaded() ? "Loaded: see it ↑" : "Load");
    button.classList.toggle("primary", !isLoaded());
    if (system !== shownSystem) body.replaceChildren(comparisonTable(values, system));
    shownSystem = system;
  });
}

export function examplesView(store: Store, examples: readonly Example[]): Element {
  const own = examples.filter(({calculator}) => calculator === store.calculator.id);
  if (own.length === 0) throw new TypeError(`no example uses ${store.calculator.id}`);
  const element = html`<div class="examples"></div>`;
  arrive({element, show: () => element.append(...own.map((example) => exampleCard(store, example)))});
  return element;
}
