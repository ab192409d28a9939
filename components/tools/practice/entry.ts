// The exercises at the end of every lesson. Their code is fetched only when they are opened.
import {html} from "npm:htl";
import type {Store} from "../../core/store.js";
import {lazyButton} from "../../views/lazy-button.js";

const stores: Store[] = [];

export function addExercises(store: Store): void {
  if (stores.push(store) > 1) return;
  const start = lazyButton("Start the exercises", async () => {
    const {exerciseSet} = await import("./exercise-set.js");
    start.replaceWith(...stores.map((each) => exerciseSet(each, stores.length > 1)));
  });
  start.className = "primary";
  document.querySelector("main")?.append(html`<section class="exercises"><h2 id="exercises">Exercises</h2>
    <p>Work these on paper, in either system of units. Each has a hint and then the full working, and there are always new numbers to try.</p>${start}</section>`);
}
