// Named cases, kept in the browser and carried in a file.
import {html} from "npm:htl";
import type {Result} from "../../../engine/core/calculator.js";
import {runCase} from "../../../engine/core/cases.js";
import {write} from "../../../engine/core/words.js";
import {checkSize, decode} from "../../../engine/tools/cases/decode.js";
import {mergeCases, readSavedCases, writeSavedCases, type SavedCase} from "../../../engine/tools/study/saved-cases.js";
import {shelf} from "../../core/shelf.js";
import type {Store} from "../../core/store.js";
import {download} from "../../views/download.js";
import {fileButton} from "../../views/file-button.js";
import type {Tool} from "./tool.js";

const kept = shelf<readonly SavedCase[]>("loadpath.cases", [], readSavedCases, writeSavedCases);

export function savedCases(store: Store, pin: (name: string, result: Result) => void): Tool {
  const {id} = store.calculator;
  const nameBox =
    html`<input type="text" aria-label="Name" required maxlength="120" autocomplete="off">` as HTMLInputElement;
  const [list, trouble, status] = [
    html`<ul class="saved"></ul>`,
    html`<p class="notice" role="alert"></p>`,
    html`<p class="tool-note" role="status"></p>`,
  ];

  const update = (
    change: (cases: readonly SavedCase[]) => readonly SavedCase[],
    ...report: (string | Node)[]
  ): void => {
    kept.update(change);
    status.replaceChildren(...report);
    refresh();
  };
  const add = (cases: readonly SavedCase[], report: string): void =>
    update((before) => mergeCases(before, cases), report);
  const save = (event: Event): void => {
    event.preventDefault();
    if (store.stale) return status.replaceChildren("Correct the inputs first: they do not make a valid case.");
    add([{name: nameBox.value.trim() || "Unnamed", calculator: id, inputs: store.scene.inputs}], "");
    nameBox.value = "";
  };
  const use = (saved: SavedCase, action: (result: Result) => void): void => {
    const result = runCase(store.calculator, saved.inputs);
    status.replaceChildren(
      "error" in result ? `“${saved.name}” cannot be opened: ${write(result.error, store.scene.system)}.` : "",
    );
    if (!("error" in result)) action(result);
  };
  const remove = (saved: SavedCase): void =>
    update(
      (before) => before.filter(({name, calculator}) => name !== saved.name || calculator !== id),
      `Deleted “${saved.name}”. `,
      html`<button type="button" onclick=${() => add([saved], "")}>Undo</button>`,
    );
  const bringIn = async (file: File): Promise<void> => {
    try {
      checkSize(file.size);
      const cases = readSavedCases(decode(new Uint8Array(await file.arrayBuffer())).text);
      const elsewhere = cases.filter(({calculator}) => calculator !== id).length;
      add(
        cases,
        `Cases imported: ${cases.length}.${elsewhere ? ` Of those, ${elsewhere} will be listed in other lessons.` : ""}`,
      );
    } catch (error) {
      status.replaceChildren(`Nothing was imported from ${file.name}: ${(error as Error).message}.`);
    }
  };

  function refresh(): void {
    const own = kept.read().filter(({calculator}) => calculator === id);
    list.replaceChildren(
      ...own.map(
        (saved) => html`<li><span>${saved.name}</span>
          <button type="button" onclick=${() => use(saved, ({inputs}) => store.load(inputs))}>Open</button>
          <button type="button" onclick=${() => use(saved, (result) => pin(saved.name, result))}>Pin</button>
          <button type="button" onclick=${() => remove(saved)}>Delete</button></li>`,
      ),
    );
    trouble.hidden = !kept.trouble;
    trouble.textContent = `${kept.trouble ?? ""} New cases last only while this page is open, so export them before you leave.`;
  }

  return {
    refresh,
    element: html`<section><h3>Saved cases</h3>
      <form class="tool-fields" onsubmit=${save}><label class="tool-field wide"><span>Name</span>${nameBox}</label><button>Save this case</button></form>
      ${trouble}${list}${status}
      <div class="tool-fields">
        <button type="button" onclick=${() => download("loadpath-cases.json", "application/json", writeSavedCases(kept.read()))}>Export all</button>
        ${fileButton("Import…", ".json,application/json", bringIn)}
      </div></section>`,
  };
}
