// Where a lesson shows its steps. KaTeX, which sets them, does not hold up the first drawing.
import {html} from "npm:htl";
import {arrive} from "../core/arrival.js";
import type {Store} from "../core/store.js";

const places = new WeakMap<Store, Map<string, Element>>();

/** The heading under which the lesson shows a section of its steps. */
export function headingOf(store: Store, section: string): string | undefined {
  const place = places.get(store)?.get(section);
  const heading = [...document.querySelectorAll("main h2")].findLast(
    (node) => place && node.compareDocumentPosition(place) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  return (place?.closest("details")?.querySelector("summary") ?? heading)?.textContent;
}

export function stepsView(store: Store, sections: readonly string[]): Element {
  const element = html`<div class="steps" data-sections=${sections.join(" ")}></div>`;
  places.set(store, new Map([...(places.get(store) ?? []), ...sections.map((name) => [name, element] as const)]));
  arrive({element, load: () => import("./steps.js"), show: ({followSteps}) => followSteps(store, element, sections)});
  return element;
}
