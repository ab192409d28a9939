// Keeps a lesson's inputs in the page's address.
import {html} from "npm:htl";
import {perhapsCutOff, readLink, writeLink} from "../../engine/core/link.js";
import {readInputs} from "../../engine/core/read-input.js";
import type {Store} from "./store.js";
import {onUnitSystem, unitSystem} from "./unit-system.js";

// Safari refuses more than about three history updates a second, kept up.
const WRITE_DELAY = 350;

/** The address that reproduces the page as it stands. */
export function linkTo(store: Store): string {
  return new URL(location.pathname + writeLink(store.values, store.key, location.search, unitSystem()), location.href)
    .href;
}

function showNotice(className: string, content: Node): void {
  const notice: Element = html`<div class="notice ${className}" role="alert">${content}
    <button type="button" onclick=${() => notice.remove()}>Dismiss</button></div>`;
  document.querySelector("main h1")?.after(notice);
}

// Each lesson on a page reads the same link, and a fault of the whole link is told once.
const told = new Set<string>();

function reportOnLink({calculator: {inputs}, key}: Store, problems: readonly string[]): void {
  const fresh = problems.filter((problem) => !told.has(problem) && told.add(problem));
  if (fresh.length)
    showNotice(
      "link-damage",
      html.fragment`<strong>Part of this link could not be read.</strong> The rest of it is in place.
        <ul>${fresh.map((problem) => html`<li>${problem}</li>`)}</ul>`,
    );
  const lacking = perhapsCutOff(inputs, location.search, key).map((name) => inputs[name]?.label);
  if (lacking.length)
    showNotice(
      "link-doubt",
      html`<p><strong>This link may have been cut short.</strong> It leaves these at their defaults: ${lacking.join("; ")}.</p>`,
    );
}

export function keepInAddress(store: Store): void {
  let timer: number | undefined;
  let query = "";
  let unwritten = store.values;

  const stopWaiting = (): void => {
    clearTimeout(timer);
    timer = undefined;
  };
  const restore = (): string[] => {
    stopWaiting();
    query = location.search;
    const {values, problems} = readLink(store.declared, query, store.key);
    // An input that a link does not name is newer than the link, so it takes its default, which has no effect.
    store.replace(Object.keys(values).length ? readInputs(store.declared, values) : store.start, "restore");
    unwritten = store.values;
    return problems;
  };
  const write = (method: "pushState" | "replaceState"): void => {
    stopWaiting();
    query = writeLink(unwritten === store.start ? {} : unwritten, store.key, location.search, unitSystem());
    history[method](null, "", location.pathname + query + location.hash);
  };
  const flush = (): void => {
    if (timer !== undefined) write("replaceState");
  };

  if (location.search) reportOnLink(store, restore());

  store.subscribe((change) => {
    if (change === "draft" || change === "display") return;
    if (change === "load") flush();
    unwritten = store.values;
    if (change === "load") write("pushState");
    if (change === "edit") timer ??= window.setTimeout(flush, WRITE_DELAY);
  });
  onUnitSystem(() => location.search && write("replaceState"));
  // The end of a gesture goes into the address at once, so that a reload loses nothing.
  for (const type of ["change", "click", "pointerup", "beforeunload"]) addEventListener(type, flush);
  addEventListener("popstate", () => location.search !== query && restore());
}
