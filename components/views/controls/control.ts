// The control for any one input, with its help and the calculator's objection to it.
import {html} from "npm:htl";
import {InputError} from "../../../engine/core/errors.js";
import {localize} from "../../../engine/core/format.js";
import type {ChoiceInput} from "../../../engine/core/inputs.js";
import {isReadLast} from "../../../engine/core/read-input.js";
import {setText} from "../../core/rich-text.js";
import type {Store} from "../../core/store.js";
import {unitSystem} from "../../core/unit-system.js";
import {numberControl} from "./number-control.js";
import {rowsControl} from "./rows-control.js";

export interface ControlParts {
  readonly content: Node;
  show(): void;
}

let choiceCount = 0;

function choiceControl(store: Store, name: string, {label, options}: ChoiceInput): ControlParts {
  const id = `choice-${++choiceCount}`;
  const list = html`<select id=${id} name=${name}></select>` as HTMLSelectElement;
  list.append(...Object.entries(options).map(([value, words]) => new Option(words, value)));
  list.addEventListener("input", () => store.set({[name]: list.value}));
  return {
    content: html.fragment`<label for=${id}>${label}</label>${list}`,
    show: () => void (list.value === store.values[name] || (list.value = String(store.values[name]))),
  };
}

/** The store's error as a sentence, with the input's label in place of its name in code. */
export function errorText({error, declared}: Store): string {
  if (!error) return "";
  const label =
    error instanceof InputError && error.message.startsWith(error.input) ? declared[error.input]?.label : undefined;
  const message =
    label && error instanceof InputError ? label + error.message.slice(error.input.length) : error.message;
  return localize(message.replace(/\.?$/, "."), unitSystem());
}

export function control(store: Store, name: string): Element {
  const input = store.declared[name];
  if (!input) throw new TypeError(`${store.calculator.id} has no input or setting ${name}`);
  const parts =
    input.kind === "number"
      ? numberControl(store, name, input)
      : input.kind === "choice"
        ? choiceControl(store, name, input)
        : rowsControl(store, name, input);
  const [objection, help] = [html`<div class="reason"></div>`, html`<div class="help"></div>`];
  const element = html`<div class="control ${input.kind}" data-input=${name}>${parts.content}${objection}${help}</div>`;
  let shown: unknown[] = [];
  const show = (): void => {
    const isBlamed = store.error instanceof InputError && store.error.input === name;
    setText(objection, isBlamed ? errorText(store) : "");
    element.toggleAttribute("hidden", !isBlamed && input.when?.(store.values) === false);
    const state = [isReadLast(input) ? store.values : store.values[name], store.loads, store.stale, unitSystem()];
    if (state.every((part, index) => part === shown[index])) return;
    shown = state;
    setText(help, localize(input.help ?? "", unitSystem()));
    parts.show();
  };
  store.subscribe(show);
  show();
  return element;
}
