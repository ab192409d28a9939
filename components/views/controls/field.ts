// A text field for one number. It takes what engineers type, and never rewrites it.
import {html} from "npm:htl";
import {attempt} from "../../../engine/core/cases.js";
import {unitOfEntry, writeEntry} from "../../../engine/core/entry.js";
import {InputError} from "../../../engine/core/errors.js";
import {formatQuantity} from "../../../engine/core/format.js";
import type {Cell, NumberInput} from "../../../engine/core/inputs.js";
import {readCell} from "../../../engine/core/read-input.js";
import type {UnitSystem} from "../../../engine/core/units.js";
import {isUnusual, outsideUsual} from "../../../engine/core/usual.js";
import {words, write, type Words} from "../../../engine/core/words.js";
import {setText} from "../../core/rich-text.js";
import type {Store, Typing} from "../../core/store.js";
import {unitSystem} from "../../core/unit-system.js";

export interface Field {
  readonly box: HTMLInputElement;
  /** Where the reason for a bad entry appears, or how a good one was read. */
  readonly reason: Element;
  show(value: number): void;
  /** Gives up a bad entry, when the value is set another way or the field goes. */
  forget(): void;
}

// An entry such as 12'- is on its way to being good, so a complaint waits for a pause.
const COMPLAINT_DELAY = 600;
let fieldCount = 0;

/**
 * The page follows the typing as a draft, which stays out of the address until Enter or leaving the field.
 * While the text is bad or unusual, as 1.8 is on the way to 1.8 t/m3, the page keeps the value from before.
 * Only Enter confirms an unusual value.
 */
export function numberField(store: Store, input: NumberInput, commit: (value: number, typing: Typing) => void): Field {
  const id = `field-${++fieldCount}`;
  const box =
    html`<input id=${id} type="text" autocomplete="off" autocapitalize="off" spellcheck="false" aria-describedby="${id}-reason">` as HTMLInputElement;
  const reason = html`<div class="reason" id="${id}-reason" aria-live="polite"></div>`;
  let typed: {text: string; value: number; system: UnitSystem} | undefined;
  let fault: Words | undefined;
  let shown: {value?: number; loads?: number; system?: UnitSystem} = {};
  let before: number | undefined;
  let timer: number | undefined;

  const read = (text: string, system: UnitSystem): Cell | InputError =>
    attempt(() => readCell(input.label, input, text, {system, values: store.values}));
  const remark = (): void => {
    clearTimeout(timer);
    const converted = typed?.text === box.value && (unitOfEntry(typed.text) !== "" || typed.text.includes(","));
    const reading = typed && converted ? `Read as ${formatQuantity(typed.value, input.unit, unitSystem(), 5)}.` : "";
    box.ariaInvalid = fault ? "true" : null;
    reason.classList.toggle("reading", fault === undefined);
    setText(reason, fault === undefined ? reading : write(fault, unitSystem()));
    store.markField(box, fault !== undefined);
  };
  const forget = (): void => {
    if (fault === undefined) return;
    fault = undefined;
    remark();
  };
  const offer = (value: number, typing: Typing): void => {
    shown.value = value;
    commit(value, typing);
  };
  const take = (typing: Typing, isConfirmed = false): void => {
    const [text, system] = [box.value, unitSystem()];
    const value = read(text, system);
    before ??= shown.value;
    if (value instanceof InputError) fault = words`${value.held}.`;
    else if (!isConfirmed && value !== before && isUnusual(input, Number(value)))
      fault = words`${formatQuantity(Number(value), input.unit, system)} ${outsideUsual(input, Number(value))}. Add a unit, or press Enter to keep it.`;
    else [fault, typed] = [undefined, {text, value: Number(value), system}];

    clearTimeout(timer);
    if (fault === undefined) offer(Number(value), typing);
    else if (before !== undefined && before !== shown.value) offer(before, "draft");
    if (fault !== undefined && typing === "draft") timer = window.setTimeout(remark, COMPLAINT_DELAY);
    else remark();
    if (typing === "edit") before = undefined;
  };
  box.addEventListener("input", () => take("draft"));
  box.addEventListener("change", () => take("edit"));
  box.addEventListener("keydown", ({key}) => void (key === "Enter" && fault !== undefined && take("edit", true)));

  /** A surcharge typed as a pressure stays that pressure when the soil's weight changes. */
  const keepMeaning = (entry: NonNullable<typeof typed>): void => {
    const value = read(entry.text, entry.system);
    if (typeof value !== "number" || value === entry.value) return;
    typed = {...entry, value};
    offer(value, store.change === "draft" ? "draft" : "edit");
    remark();
  };

  return {
    box,
    reason,
    forget,
    show(value) {
      const isNew = value !== shown.value || store.loads !== shown.loads;
      const isSwitched = shown.system !== unitSystem();
      shown = {value, loads: store.loads, system: unitSystem()};
      if (isNew) [typed, before] = [undefined, undefined];
      if (isNew) forget();
      // A doubted 18 now stands beside kN/m³ in place of pcf, and is read again.
      if (fault !== undefined) return void (isSwitched && queueMicrotask(() => take("edit")));
      // A surcharge in psf stays in its field through a switch of units, since it still follows the soil's weight.
      const isKept =
        typed?.value === value &&
        (typed.system === unitSystem() || (input.alsoReads && unitOfEntry(typed.text) !== ""));
      const text = typed && isKept ? typed.text : writeEntry(value, input.unit, unitSystem());
      if (box.value !== text) box.value = text;
      if (reason.textContent) remark();
      // Afterwards, since the store is still telling its other listeners.
      if (isKept && input.alsoReads) queueMicrotask(() => typed && keepMeaning(typed));
    },
  };
}
