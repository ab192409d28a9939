// The small controls of the tools.
import {html} from "npm:htl";
import {EntryError, readEntry, writeEntry} from "../../../engine/core/entry.js";
import {shownUnit, type Unit, type UnitSystem} from "../../../engine/core/units.js";
import {unitSystem} from "../../core/unit-system.js";

export interface Picker<Option> {
  readonly element: HTMLElement;
  /** Offers these options, and returns the chosen one. The choice survives if it is still among them. */
  choose(options: readonly Option[], preferred?: number): Option;
}

export function picker<Option extends {key: string; label: string}>(label: string): Picker<Option> {
  const select = html`<select aria-label=${label}></select>` as HTMLSelectElement;
  let offered = "";
  return {
    element: html`<label class="tool-field wide"><span>${label}</span>${select}</label>`,
    choose(options, preferred = 0) {
      const [first] = options;
      if (!first) throw new EntryError(`There is nothing to choose for “${label}”.`);
      const chosen = options.find(({key}) => key === select.value) ?? options[preferred] ?? first;
      const labels = options.map((option) => option.label);
      if (offered !== (offered = JSON.stringify([labels, options.map(({key}) => key)]))) {
        select.replaceChildren(...options.map(({key}, index) => html`<option value=${key}>${labels[index]}</option>`));
      }
      select.value = chosen.key;
      return chosen;
    },
  };
}

export interface AmountField {
  readonly element: HTMLElement;
  /** The value typed, or the suggestion while the field is empty. A change of `subject` empties the field. */
  read<Suggestion extends number | undefined>(subject: string, unit: Unit, suggestion: Suggestion): number | Suggestion;
}

export function amountField(label: string): AmountField {
  const box = html`<input type="text" aria-label=${label} autocomplete="off" spellcheck="false">` as HTMLInputElement;
  const words = html`<span></span>`;
  let [about, typedIn]: [string | undefined, UnitSystem] = [undefined, unitSystem()];
  box.addEventListener("input", () => (typedIn = unitSystem()));
  return {
    element: html`<label class="tool-field">${words}${box}</label>`,
    read(subject, unit, suggestion) {
      if (about !== undefined && about !== subject) box.value = "";
      about = subject;
      // A bare number keeps the meaning it was typed with, so the label keeps that unit too.
      const shown = shownUnit(unit, box.value ? typedIn : unitSystem());
      words.textContent = shown ? `${label}, ${shown}` : label;
      box.placeholder =
        suggestion === undefined ? "none" : writeEntry(Number(suggestion.toPrecision(6)), unit, unitSystem());
      box.ariaInvalid = null;
      try {
        return box.value.trim() ? readEntry(box.value, unit, shown) : suggestion;
      } catch (error) {
        box.ariaInvalid = "true";
        throw error instanceof EntryError ? new EntryError(`${label} “${box.value}” ${error.message}.`) : error;
      }
    },
  };
}

export function fieldRow(...fields: readonly ({element: Element} | Element)[]): HTMLElement {
  return html`<div class="tool-fields">${fields.map((field) => ("element" in field ? field.element : field))}</div>`;
}

/** A button that opens a file. */
