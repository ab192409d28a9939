import {html} from "npm:htl";
import {shownUnit, type Unit} from "../../../engine/core/units.js";
import {math} from "../../views/math.js";

export interface Meaning {
  readonly symbol: string;
  readonly label: string;
  readonly unit: Unit;
  /** The first lesson of the chapter to use it. */
  readonly page: string;
}

export type Notation = readonly {readonly title: string; readonly meanings: readonly Meaning[]}[];

const MOST_FOUND = 80;

function table(meanings: readonly Meaning[]): Element {
  const units = (unit: Unit): string =>
    [...new Set([shownUnit(unit, "US"), shownUnit(unit, "SI")])].join(", ") || "none";
  return html`<table class="notation"><thead><tr><th>Symbol</th><th>Meaning</th><th>Unit</th></tr></thead><tbody>${meanings.map(
    ({symbol, label, unit, page}) =>
      html`<tr><td>${math(symbol)}</td><td><a href="./${page}.html">${label}</a></td><td>${units(unit)}</td></tr>`,
  )}</tbody></table>`;
}

/** Each chapter's symbols are typeset only when it is opened. */
export function notationList(chapters: Notation): Element {
  const sections = chapters.map(({title, meanings}, index) => {
    const details = html`<details class="record" open=${index === 0}><summary><span class="count">${meanings.length}</span>${title}</summary></details>`;
    details.addEventListener("toggle", () => details.append(table(meanings)), {once: true});
    return details;
  });
  const list = html`<div>${sections}</div>`;
  const search = ({target}: Event): void => {
    const typed = (target as HTMLInputElement).value.trim();
    const bare = (symbol: string): string => symbol.replace(/[\\_{}' ]/g, "");
    const found = chapters
      .flatMap(({meanings}) => meanings)
      .filter(
        ({symbol, label}) =>
          bare(symbol) === bare(typed) || (typed.length > 2 && label.toLowerCase().includes(typed.toLowerCase())),
      );
    list.replaceChildren(
      ...(typed === "" ? sections : [found.length ? table(found.slice(0, MOST_FOUND)) : html`<p>Nothing matches.</p>`]),
    );
  };
  return html`<div><div class="tool-fields"><label class="tool-field wide"><span>Find a symbol or a word, such as fc, phi or moment</span><input type="text" oninput=${search}></label></div>${list}</div>`;
}
