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

export interface Emphasis {
  /** The symbols of the steps that carry a decision. They stand out, and the rest fold away. */
  readonly key: readonly string[];
}

export function stepsView(store: Store, asked: readonly (string | Emphasis)[]): Element {
  const sections = asked.filter((each) => typeof each === "string");
  const key = asked.find((each) => typeof each !== "string")?.key;
  const element = html`<div class="steps" data-sections=${sections.join(" ")}></div>`;
  places.set(store, new Map([...(places.get(store) ?? []), ...sections.map((name) => [name, element] as const)]));
  arrive({
    element,
    load: () => import("./steps.js"),
    show: ({followSteps}) => followSteps(store, element, sections, key),
  });
  return element;
}
