// Where a page has several lessons, the dock shows the panel of the one being read.
import {html} from "npm:htl";
import {whenOpen} from "../../core/arrival.js";

const places: Element[] = [];
let reading: Element | undefined;

function activate(place: Element | undefined): void {
  for (const other of places) other.toggleAttribute("data-docked", other === place);
}

function follow(): void {
  // A lesson that has yet to arrive is not in its place.
  const tops = places
    .filter((place) => !place.closest("[data-later]"))
    .map((place) => ({place, top: place.getBoundingClientRect().top}))
    .sort((a, b) => a.top - b.top);
  const current = (tops.findLast(({top}) => top < innerHeight * 0.45) ?? tops[0])?.place;
  if (current !== reading) activate((reading = current));
}

/** Marks where in the text a panel's lesson begins. */
export function shareDock(panel: Element, title: string): Element {
  const place: Element = html`<div class="panel-place">
    <button type="button" class="summon" onclick=${() => activate(place)}>Show the inputs: ${title}</button>${panel}
  </div>`;
  document.documentElement.toggleAttribute("data-has-panel", true);
  places.push(place);
  if (places.length === 1) activate(place);
  else {
    for (const each of places) each.classList.add("shared");
    addEventListener("scroll", follow, {passive: true});
    requestAnimationFrame(follow);
    void whenOpen().then(follow);
  }
  return place;
}
