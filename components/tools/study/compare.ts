// A pinned case beside the live one.
import {html} from "npm:htl";
import type {Calculator, Result} from "../../../engine/core/calculator.js";
import {formatNumber, formatQuantity} from "../../../engine/core/format.js";
import {wordedIn} from "../../../engine/core/result.js";
import type {UnitSystem} from "../../../engine/core/units.js";
import type {Store} from "../../core/store.js";
import {inputText} from "../../views/input-text.js";
import {tablePainter} from "../../views/table-painter.js";
import {savedCases} from "./saved.js";
import {paragraph, type Tool} from "./tool.js";

function change(before: unknown, after: unknown): string {
  if (JSON.stringify(before) === JSON.stringify(after)) return "";
  if (typeof before !== "number" || typeof after !== "number" || before === 0) return "changed";
  return `${after > before ? "+" : ""}${formatNumber((100 * (after - before)) / Math.abs(before), 3)}%`;
}

/** The inputs that differ, then every output and check. */
function comparisonRows({inputs, outputs}: Calculator, pinned: Result, live: Result, system: UnitSystem): string[][] {
  const row = <Value>(label: string, read: (result: Result) => Value, show: (value: Value) => string): string[] => [
    label,
    show(read(pinned)),
    show(read(live)),
    change(read(pinned), read(live)),
  ];
  const checkNames = new Set([...pinned.checks, ...live.checks].map(({name}) => name));
  return [
    ...Object.entries(inputs)
      .map(([name, input]) =>
        row(
          input.label,
          (result) => result.inputs[name],
          (value) => inputText(input, value, system),
        ),
      )
      .filter((cells) => cells[3]),
    ...Object.entries(outputs).map(([name, output]) =>
      row(
        output.label,
        (result) => result.outputs[name],
        (value) =>
          typeof value === "number" && "unit" in output
            ? formatQuantity(value, output.unit, system)
            : String(value ?? "none"),
      ),
    ),
    ...[...checkNames].map((name) =>
      row(
        `Check: ${name}`,
        ({checks}) => checks.find((check) => check.name === name)?.ratio,
        (ratio) =>
          ratio === undefined
            ? "not made"
            : ratio === null
              ? "✗ no capacity"
              : `${ratio > 1 + 1e-9 ? "✗" : "✓"} ${formatNumber(ratio, 3)}`,
      ),
    ),
  ];
}

export function compareTool(store: Store): Tool {
  let pinned: {name: string; result: Result} | undefined;
  const table = tablePainter();
  const pin = (name: string, result: Result): void => {
    pinned = {name, result};
    refresh();
  };
  const saved = savedCases(store, pin);
  const pinButton =
    html`<button type="button" class="primary" onclick=${() => pin("Pinned", store.scene)}>Pin this case</button>` as HTMLButtonElement;
  const back = html`<button type="button" onclick=${() => pinned && store.load(pinned.result.inputs)}>Go back to the pinned case</button>`;
  const results = html`<div class="tool-results">${table.element}</div>`;

  function refresh(): void {
    results.hidden = back.hidden = !pinned;
    pinButton.disabled = store.stale;
    results.toggleAttribute("data-stale", store.stale);
    saved.refresh();
    if (!pinned) return;
    const {calculator, scene} = store;
    const columns = [{label: "Quantity"}, {label: "Pinned"}, {label: "Live"}, {label: "Change"}];
    back.textContent = `Go back to ${pinned.name === "Pinned" ? "the pinned case" : `“${pinned.name}”`}`;
    table.paint(
      {columns, rows: comparisonRows(calculator, wordedIn(pinned.result, store.scene.system), scene, scene.system)},
      scene.system,
      "The pinned case beside the live one",
    );
  }

  return {
    element: html`<div>${paragraph("Pin a case, then change the inputs to see what differs.")}<div class="tool-fields">${pinButton}${back}</div>${results}${saved.element}</div>`,
    refresh,
  };
}
