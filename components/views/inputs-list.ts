// A case's inputs in words, for a sheet, an exercise or a comparison.
import {html} from "npm:htl";
import type {Calculator} from "../../engine/core/calculator.js";
import type {Values} from "../../engine/core/inputs.js";
import type {UnitSystem} from "../../engine/core/units.js";
import {write} from "../../engine/core/words.js";
import {inputText} from "./input-text.js";
import {math} from "./math.js";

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
