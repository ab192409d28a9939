// The control for any one input, with its help and the calculator's objection to it.
import {html} from "npm:htl";
import {InputError, messageOf} from "../../../engine/core/errors.js";
import {offeredIn, type ChoiceInput} from "../../../engine/core/inputs.js";
import {isReadLast} from "../../../engine/core/read-input.js";
import {write} from "../../../engine/core/words.js";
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

function choiceControl(store: Store, name: string, input: ChoiceInput): ControlParts {
  const id = `choice-${++choiceCount}`;
  const list = html`<select id=${id} name=${name}></select>` as HTMLSelectElement;
  let listed = "";
  list.addEventListener("input", () => store.set({[name]: list.value}));
  return {
    content: html.fragment`<label for=${id}>${input.label}</label>${list}`,
    show() {
      const offered = Object.entries(offeredIn(input, store.values).options);
      if (listed !== (listed = `${offered.map(([option]) => option)} ${unitSystem()}`))
        list.replaceChildren(...offered.map(([option, label]) => new Option(write(label, unitSystem()), option)));
      if (list.value !== store.values[name]) list.value = String(store.values[name]);
    },
  };
}

/** The store's error as a sentence, with the input's label in place of its name in code. */
export function errorText({error, declared}: Store): string {
  if (!error) return "";
  const message = messageOf(error, unitSystem());
  const name = error instanceof InputError && message.startsWith(error.input) ? error.input : "";
  const label = declared[name]?.label;
  return (label ? label + message.slice(name.length) : message).replace(/\.?$/, ".");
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
    setText(help, write(input.help ?? "", unitSystem()));
    parts.show();
  };
  store.subscribe(show);
  show();
  return element;
}
