// A case's inputs in words, for a sheet, an exercise or a comparison.
import {html} from "npm:htl";
import type {Calculator} from "../../engine/core/calculator.js";
import {writeEntry} from "../../engine/core/entry.js";
import {formatQuantity, withUnit} from "../../engine/core/format.js";
import type {Cell, Input, InputValue, Values} from "../../engine/core/inputs.js";
import {at} from "../../engine/core/numeric.js";
import {shownUnit, type UnitSystem} from "../../engine/core/units.js";
import {write} from "../../engine/core/words.js";
import {math} from "./math.js";

/** Unrounded, as a field would show it, unless `figures` is given. */
export function inputText(input: Input, value: InputValue | undefined, system: UnitSystem, figures?: number): string {
  if (input.kind === "choice") return write(input.options[String(value)] ?? String(value), system);
  if (input.kind === "number") {
    if (figures) return formatQuantity(Number(value), input.unit, system, figures);
    const entry = writeEntry(Number(value), input.unit, system).replace(/^-/, "−");
    return /['"]/.test(entry) ? entry : withUnit(entry, shownUnit(input.unit, system));
  }
  const rows = (value as Cell[][]).map((row) =>
    row.map((cell, column) => inputText(at(input.columns, column), cell, system, figures)).join(", "),
  );
  return rows.join("; ") || "none";
}

export interface Given {
  readonly label: string;
  readonly symbol?: string;
  readonly text: string;
}

export function givenList(givens: readonly Given[]): HTMLElement {
  return html`<dl class="givens">${givens.map(
    ({label, symbol, text}) =>
      html`<div class=${text.length + label.length > 52 ? "long" : null}><dt>${label} ${symbol ? math(symbol) : null}</dt><dd>${text}</dd></div>`,
  )}</dl>`;
}

export function inputList({inputs}: Calculator, values: Values, system: UnitSystem): HTMLElement {
  const used = Object.entries(inputs).filter(([, input]) => input.when?.(values) !== false);
  return givenList(
    used.map(([name, input]) => ({
      label:
        write(input.label, system) +
        (input.kind === "rows" ? ` (${input.columns.map(({label}) => label.toLowerCase()).join(", ")})` : ""),
      symbol: input.kind === "number" ? input.symbol : undefined,
      text: inputText(input, values[name], system),
    })),
  );
}
