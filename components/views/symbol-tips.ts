// A symbol in a step tells its meaning and unit: under the pointer, on a tap, or all at once on keyboard focus.
// It also lights up in the drawing.
import {html} from "npm:htl";
import type {Term} from "../../engine/core/expression.js";
import {formatQuantity} from "../../engine/core/format.js";
import {write} from "../../engine/core/words.js";
import type {Store} from "../core/store.js";
import {unitSystem} from "../core/unit-system.js";
import {math} from "./math.js";

const tip = html`<div class="symbol-tip" id="symbol-tip" role="tooltip" hidden></div>`;

let hasLit = false;

function light(terms: readonly Term[], store?: Store): void {
  hasLit ||= store !== undefined;
  const symbols = terms.map(({symbol}) => symbol);
  if (hasLit) void import("./in-view.js").then(({lightSymbols}) => lightSymbols(symbols, store));
}

function hide(): void {
  if (tip.hidden) return;
  tip.hidden = true;
  light([]);
}

addEventListener("scroll", hide, {passive: true, capture: true});
addEventListener("keydown", ({key}) => key === "Escape" && hide());

function show(terms: readonly Term[], anchor: Element, store?: Store): void {
  light(terms, store);
  const lines = terms.map(({symbol, label, value, unit}) => {
    return html`<div>${math(symbol)} ${write(label, unitSystem())}: <strong>${formatQuantity(value, unit, unitSystem())}</strong>${unit ? "" : " (no unit)"}</div>`;
  });
  tip.replaceChildren(...lines);
  tip.hidden = false;
  document.body.append(tip);
  const {left, top} = anchor.getBoundingClientRect();
  Object.assign(tip.style, {
    left: `${Math.max(4, Math.min(left, innerWidth - tip.offsetWidth - 20))}px`,
    top: `${Math.max(4, top - tip.offsetHeight - 8)}px`,
  });
}

/** Wraps each symbol's TeX in a class that gives its place among the terms. */
export function markSymbols(terms: readonly Term[]): (term: Term) => string {
  return ({symbol}) => `\\htmlClass{term t${terms.findIndex((term) => term.symbol === symbol)}}{${symbol}}`;
}

export function explainSymbols(work: HTMLElement, terms: () => readonly Term[], store?: Store): void {
  const point = ({target}: Event): void => {
    const symbol = (target as Element).closest(".term");
    const term = terms()[Number(/\bt(\d+)/.exec(symbol?.className ?? "")?.[1])];
    if (symbol && term) show([term], symbol, store);
    else hide();
  };
  work.addEventListener("pointerover", point);
  work.addEventListener("click", point);
  work.addEventListener("mouseleave", hide);
  work.addEventListener("blur", hide);
  // After the frame in which focus scrolls the step into view.
  work.addEventListener("focus", () =>
    requestAnimationFrame(() => work.matches(":focus-visible") && show(terms(), work, store)),
  );
}
