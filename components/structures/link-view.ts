import {html} from "npm:htl";
import type {Calculator} from "../../engine/core/calculator.js";
import {tidy} from "../../engine/core/format.js";
import type {Inputs} from "../../engine/core/inputs.js";
import {writeLink} from "../../engine/core/link.js";
import type {UnitSystem} from "../../engine/core/units.js";
import {arrive} from "../core/arrival.js";
import {live} from "../core/live.js";
import type {Scene} from "../core/store.js";
import type {Lesson} from "../lesson/lesson.js";
import {morphChildren} from "../views/morph.js";
import type {StageLink} from "./links.js";

/** Enough figures to give the same answer, and few enough to read in a field. */
const FIGURES = 6;

/** A link holds US units, in which a round metric size needs all of its figures. */
const METRIC_FIGURES = 15;

function anchor({title, page, values, metricValues}: StageLink, system: UnitSystem): Element {
  const figures = system === "US" && (values.barSeries ?? "us") === "us" ? FIGURES : METRIC_FIGURES;
  const rounded = Object.entries({...values, ...(system === "SI" && metricValues)}).map(([name, value]) => [
    name,
    typeof value === "number" ? tidy(value, figures) : value,
  ]);
  // A template is parsed anew each time, and these follow a slider.
  const href = `../${page}.html${writeLink(Object.fromEntries(rounded), "", "", system)}`;
  return Object.assign(document.createElement("a"), {href, textContent: title});
}

export function stageLinks<C extends Calculator, S extends Inputs>(
  page: Lesson<C, S>,
  linksOf: (scene: Scene<C, S>) => readonly StageLink[],
): Element {
  const element = html`<p class="stage-links"></p>`;
  const lead = html`<span>Open with these numbers:</span>`;
  const draw = (scene: Scene): void => {
    const links = linksOf(scene as unknown as Scene<C, S>).map((link) => anchor(link, scene.system));
    morphChildren(element, links.length ? [lead, ...links] : []);
  };
  arrive({element, show: () => live(page.store, element, draw)});
  return element;
}
