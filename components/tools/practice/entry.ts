// Where a lesson's exercises stand. Their code is fetched only when they are opened.
import {html} from "npm:htl";
import {whenOpen} from "../../core/arrival.js";
import {siteUrl} from "../../core/site.js";
import type {Store} from "../../core/store.js";
import {lazyButton} from "../../views/lazy-button.js";
import type {Ladder} from "./exercise.js";

export interface LadderModule {
  readonly default: Ladder;
}

const stores: Store[] = [];
let generated: Element | undefined;
let isWritten = false;

function entrance(open: () => Promise<Element[]>): Element {
  const isLinked = location.hash === "#exercises";
  const start = lazyButton("Start the exercises", async () => {
    start.replaceWith(...(await open()));
    if (isLinked) document.querySelector("#exercises")?.scrollIntoView();
  });
  start.className = "primary";
  if (isLinked) void whenOpen().then(() => start.isConnected && start.click());
  return html`<div><p>Work these on paper. There are always new numbers to try.</p>${start}</div>`;
}

/** A page that has none written gets generated ones, at its end. */
export function addExercises(store: Store): void {
  if (stores.push(store) > 1 || isWritten) return;
  const open = async (): Promise<Element[]> => {
    const {generatedSet} = await import("./generated-set.js");
    return stores.map((each) => generatedSet(each, stores.length > 1));
  };
  generated = html`<section class="exercises"><h2 id="exercises">Exercises</h2>${entrance(open)}</section>`;
  document.querySelector("main")?.append(generated);
}

/** "earth/coulomb", wherever the site is served from. */
function ownPath(): string {
  return decodeURI(location.pathname.slice(siteUrl("./").pathname.length)).replace(/\.html$/, "");
}

export function writtenExercises(load: () => Promise<LadderModule>): Element {
  isWritten = true;
  generated?.remove();
  const open = async (): Promise<Element[]> => {
    const [{default: ladder}, {writtenSet}] = await Promise.all([load(), import("./written-set.js")]);
    return [await writtenSet(ladder, ownPath(), stores)];
  };
  return html`<section class="exercises">${entrance(open)}</section>`;
}
