// A table of cases, pasted or opened, and run through the lesson's calculator.
import {html} from "npm:htl";
import {tidy} from "../../../engine/core/format.js";
import {shownUnit, shownValue, type UnitSystem} from "../../../engine/core/units.js";
import type {DecimalMark} from "../../../engine/tools/cases/decimals.js";
import {CaseFileError, checkSize} from "../../../engine/tools/cases/decode.js";
import {readCases} from "../../../engine/tools/cases/read-cases.js";
import {resultsTable} from "../../../engine/tools/cases/results-table.js";
import type {Store} from "../../core/store.js";
import {runner} from "../../views/runner.js";
import {caseResults} from "./case-results.js";
import {fileButton} from "../../views/file-button.js";
import {paragraph, type Tool} from "./tool.js";

// A text box freezes the page when given much more than this.
const LARGEST_SHOWN_PASTE = 200_000;

/** The live case as a heading row and one row of cells. */
function liveCase({calculator, scene: {inputs}}: Store, system: UnitSystem): Record<"headings" | "row", string> {
  const columns = Object.entries(calculator.inputs).map(([name, input]) => {
    const value = inputs[name];
    if (input.kind !== "number") return [name, typeof value === "string" ? value : JSON.stringify(value)];
    return [
      input.unit ? `${name} (${shownUnit(input.unit, system)})` : name,
      tidy(shownValue(Number(value), input.unit, system), 12),
    ];
  });
  const line = (part: number): string =>
    `${[["label", "this case"], ...columns].map((column) => column[part]).join("\t")}\n`;
  return {headings: line(0), row: line(1)};
}

export function casesTool(store: Store): Tool {
  const box =
    html`<textarea rows="5" wrap="off" spellcheck="false" aria-label="Cases" placeholder="Paste cells here, headings first"></textarea>` as HTMLTextAreaElement;
  const decimal =
    html`<select aria-label="Decimal mark"><option value="">as the file shows</option><option value="point">point: 1,234.5</option><option value="comma">comma: 1.234,5</option></select>` as HTMLSelectElement;
  const results = html`<div class="tool-results"></div>`;
  const refusal = html`<span role="status"></span>`;
  const task = runner(results);
  let [source, shown]: [File | string, Tool | undefined] = ["", undefined];

  const run = (from: File | string): void =>
    task.run(async (pace) => {
      source = from;
      try {
        if (from instanceof File) checkSize(from.size);
        const content = from instanceof File ? new Uint8Array(await from.arrayBuffer()) : from;
        const {cases, notes, warnings} = await readCases(store.calculator, content, {
          decimal: (decimal.value as DecimalMark) || undefined,
          system: store.scene.system,
          pace: (share) => pace(0.2 * share),
        });
        if (cases.length === 0) throw new CaseFileError("it holds no cases");
        const columns = await resultsTable(
          store.calculator,
          cases,
          (share) => pace(0.2 + 0.8 * share),
          store.scene.system,
        );
        shown = caseResults(store, cases, columns);
        results.replaceChildren(
          ...warnings.map((warning) => html`<p class="notice warning-message">${warning}</p>`),
          ...notes.map((note) => html`<p class="tool-note">${note}</p>`),
          shown.element,
        );
        shown.refresh();
      } catch (error) {
        throw error instanceof CaseFileError
          ? new Error(`Cannot read ${from instanceof File ? from.name : "the text"}: ${error.message}.`)
          : error;
      }
    });
  box.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.length <= LARGEST_SHOWN_PASTE) return void setTimeout(() => run(box.value));
    event.preventDefault();
    run(text);
  });
  decimal.addEventListener("change", () => source && run(source));
  const start = (): void => {
    const text = box.value.trim() ? box.value.replace(/\n*$/, "\n") : liveCase(store, store.scene.system).headings;
    // The row must be in the columns and units of the headings that are there.
    const fitting = [liveCase(store, "US"), liveCase(store, "SI")].find(({headings}) => text.startsWith(headings));
    if (fitting) box.value = text + fitting.row;
    refusal.textContent = fitting ? "" : "The text has headings of its own, which this case's row would not match.";
  };

  return {
    refresh: () => shown?.refresh(),
    element: html`<div>
      ${paragraph("One case to a row, under headings that name the inputs. A number is in US units unless its cell or heading says otherwise, as in “height (m)”. An input left out takes its default, not its value in the panel.")}
      ${box}
      <div class="tool-fields">
        <button type="button" class="primary" onclick=${() => run(box.value)}>Run</button>
        ${fileButton("Open a file…", ".csv,.tsv,.txt,.json", run)}
        <button type="button" onclick=${start}>Add this case</button>${refusal}
        <label class="tool-field wide"><span>Decimal mark</span>${decimal}</label>
      </div>${task.element}${results}</div>`,
  };
}
