// A list input, such as line loads: a row of fields for each item.
import {tidy} from "../../../engine/core/format.js";
import {html} from "npm:htl";
import type {Cell, ChoiceInput, NumberInput, RowsInput} from "../../../engine/core/inputs.js";
import {at} from "../../../engine/core/numeric.js";
import {sliderIn} from "../../../engine/core/slider.js";
import {heldValue, shownUnit, shownValue} from "../../../engine/core/units.js";
import {write} from "../../../engine/core/words.js";
import {setText} from "../../core/rich-text.js";
import type {Store, Typing} from "../../core/store.js";
import {unitSystem} from "../../core/unit-system.js";
import type {ControlParts} from "./control.js";
import {numberField} from "./field.js";

interface CellEditor {
  box: HTMLElement;
  reason?: Element;
  show(value: Cell): void;
  forget?(): void;
}

interface RowEditor {
  element: Element;
  cells: CellEditor[];
  remove: HTMLButtonElement;
}

function choiceCell({options}: ChoiceInput, commit: (value: Cell) => void): CellEditor {
  const box =
    html`<select>${Object.entries(options).map(([value, label]) => html`<option value=${value}>${write(label)}</option>`)}</select>` as HTMLSelectElement;
  box.addEventListener("change", () => commit(box.value));
  return {box, show: (value) => void (box.value === value || (box.value = String(value)))};
}

/** A new row is declared in US numbers, and a reader in SI gets the nearest stops of the sliders. */
function rounded(column: NumberInput | ChoiceInput, cell: Cell): Cell {
  if (column.kind === "choice" || unitSystem() === "US") return cell;
  const [shown, step] = [shownValue(Number(cell), column.unit, "SI"), sliderIn(column, "SI")[2]];
  return heldValue(tidy(Math.round(shown / step) * step || shown), column.unit, "SI");
}

function heading(column: NumberInput | ChoiceInput): string {
  return column.kind === "number" && column.unit
    ? `${column.label}, ${shownUnit(column.unit, unitSystem())}`
    : column.label;
}

export function rowsControl(store: Store, name: string, input: RowsInput): ControlParts {
  const {columns, item, minRows = 0, maxRows = Infinity} = input;
  const current = (): (readonly Cell[])[] => store.values[name] as (readonly Cell[])[];
  const editors: RowEditor[] = [];
  const headings = columns.map(() => html`<span></span>`);
  const head = html`<div class="row headings" aria-hidden="true">${headings}</div>`;
  const body = html`<div class="rows" role="group" aria-label=${input.label} style=${{"--columns": columns.length}}>${head}</div>`;
  const add = html`<button type="button" class="add-row">Add ${item}</button>` as HTMLButtonElement;
  add.addEventListener("click", () => {
    const row = input.next?.(current(), unitSystem()) ?? columns.map((column) => column.default);
    store.set({[name]: [...current(), row.map((cell, index) => rounded(at(columns, index), cell))]});
  });

  const discard = (index: number): void => {
    for (const {element, cells} of editors.splice(index, 1)) {
      element.remove();
      // Afterwards, since forgetting redraws this control, which needs the shortened list.
      queueMicrotask(() => cells.forEach((cell) => cell.forget?.()));
    }
  };
  const append = (): void => {
    const cells = columns.map((column, position): CellEditor => {
      const commit = (value: Cell, typing?: Typing): void => {
        const index = editors.indexOf(editor);
        store.set({[name]: current().with(index, at(current(), index).with(position, value))}, typing);
      };
      return column.kind === "number" ? numberField(store, column, commit) : choiceCell(column, commit);
    });
    const remove = html`<button type="button" class="remove-row">×</button>` as HTMLButtonElement;
    const editor = {
      cells,
      remove,
      element: html`<div class="row">${cells.map(({box}) => box)}${remove}${cells.map(({reason}) => reason)}</div>`,
    };
    remove.addEventListener("click", () => {
      const index = editors.indexOf(editor);
      discard(index);
      store.set({[name]: current().toSpliced(index, 1)});
      add.focus();
    });
    editors.push(editor);
    body.append(editor.element);
  };

  return {
    content: html.fragment`<span class="rows-label">${input.label}</span>${add}${body}`,
    show() {
      const rows = current();
      while (editors.length > rows.length) discard(editors.length - 1);
      while (editors.length < rows.length) append();
      head.toggleAttribute("hidden", rows.length === 0);
      add.disabled = rows.length >= maxRows;
      columns.forEach((column, position) => setText(at(headings, position), heading(column)));
      for (const [index, {cells, remove}] of editors.entries()) {
        remove.disabled = rows.length <= minRows;
        remove.ariaLabel = `Remove ${item} ${index + 1}`;
        for (const [position, cell] of cells.entries()) {
          cell.box.ariaLabel = `${item} ${index + 1}: ${heading(at(columns, position))}`;
          cell.show(at(at(rows, index), position));
        }
      }
    },
  };
}
