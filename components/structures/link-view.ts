import {html} from "npm:htl";
import type {Calculator} from "../../engine/core/calculator.js";
import {tidy} from "../../engine/core/format.js";
import type {Inputs} from "../../engine/core/inputs.js";
import {writeLink} from "../../engine/core/link.js";
import {arrive} from "../core/arrival.js";
import {live} from "../core/live.js";
import type {Scene} from "../core/store.js";
import type {Lesson} from "../lesson/lesson.js";
import {morphChildren} from "../views/morph.js";
import type {StageLink} from "./links.js";

/** Enough figures to give the same answer, and few enough to read in a field. */
const FIGURES = 6;

function anchor({title, page, values}: StageLink): Element {
  const rounded = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === "number" ? tidy(value, FIGURES) : value,
  ]);
  // A template is parsed anew each time, and these follow a slider.
  const href = `../${page}.html${writeLink(Object.fromEntries(rounded))}`;
  return Object.assign(document.createElement("a"), {href, textContent: title});
}

export function stageLinks<C extends Calculator, S extends Inputs>(
  page: Lesson<C, S>,
  linksOf: (scene: Scene<C, S>) => readonly StageLink[],
): Element {
  const element = html`<p class="stage-links"></p>`;
  const lead = html`<span>Open with these numbers:</span>`;
  const draw = (scene: Scene): void => {
    const links = linksOf(scene as unknown as Scene<C, S>).map(anchor);
    morphChildren(element, links.length ? [lead, ...links] : []);
  };
  arrive({element, show: () => live(page.store, element, draw)});
  return element;
}
