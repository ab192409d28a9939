// The search box and its results, over the page.
import {html} from "npm:htl";
import {FileAttachment} from "observablehq:stdlib";
import {siteUrl} from "../../core/site.js";
import {unitSystem} from "../../core/unit-system.js";
import {finder, type Found, type Section} from "./find.js";

function resultOf({path, anchor, page, heading, snippet}: Found): Element {
  const href = siteUrl(`${path}.html${anchor && `#${anchor}`}`).href;
  return html`<li><a href=${href}><strong>${page}${heading && ` › ${heading}`}</strong>
    <span>${snippet.map((piece, index) => (index % 2 ? html`<mark>${piece}</mark>` : piece))}</span></a></li>`;
}

/** It opens at once, so that nothing typed is lost while the index comes. */
function searchDialog(): HTMLDialogElement {
  const box =
    html`<input type="search" aria-label="Search the book" placeholder="A word, a rule or a source" autocomplete="off">` as HTMLInputElement;
  const [status, list] = [html`<p class="tool-note" role="status"></p>`, html`<ol></ol>`];
  const dialog = html`<dialog class="search" aria-label="Search">
    <div>${box}<button type="button" onclick=${() => dialog.close()}>Close</button></div>${status}${list}</dialog>` as HTMLDialogElement;
  let find: ReturnType<typeof finder> | undefined;
  const show = (): void => {
    if (!find) return;
    const found = find(box.value, unitSystem());
    list.replaceChildren(...found.map(resultOf));
    status.textContent = box.value.trim() && found.length === 0 ? `Nothing in the book matches “${box.value}”.` : "";
  };
  const onKey = (event: KeyboardEvent): void => {
    const stops = [box, ...list.querySelectorAll("a")];
    const step = {ArrowDown: 1, ArrowUp: -1}[event.key];
    if (step) stops[stops.indexOf(event.target as HTMLAnchorElement) + step]?.focus();
    else if (event.key === "Enter" && event.target === box) stops[1]?.click();
    else return;
    event.preventDefault();
  };
  FileAttachment("../../../search.json")
    .json()
    .then((sections) => (find = finder(sections as Section[])))
    .then(
      show,
      (error: Error) =>
        (status.textContent = `The index could not be fetched (${error.message}). Reload the page and try again.`),
    );
  box.addEventListener("input", show);
  dialog.addEventListener("keydown", onKey);
  // A result on this same page must not stay hidden behind the dialog.
  dialog.addEventListener(
    "click",
    ({target}) => (target === dialog || (target as Element).closest("a")) && dialog.close(),
  );
  document.body.append(dialog);
  return dialog;
}

let dialog: HTMLDialogElement | undefined;

export function openSearch(): void {
  dialog ??= searchDialog();
  dialog.showModal();
  dialog.querySelector("input")?.select();
}
