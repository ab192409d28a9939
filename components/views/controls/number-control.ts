import {html} from "npm:htl";
import {formatQuantity} from "../../../engine/core/format.js";
import type {NumberInput} from "../../../engine/core/inputs.js";
import {sliderIn} from "../../../engine/core/slider.js";
import {heldValue, shownUnit, shownValue} from "../../../engine/core/units.js";
import {arrive} from "../../core/arrival.js";
import {setText} from "../../core/rich-text.js";
import type {Store} from "../../core/store.js";
import {unitSystem} from "../../core/unit-system.js";
import type {ControlParts} from "./control.js";
import {numberField} from "./field.js";

/** Holds room for a symbol by its count of letters, so that the panel keeps still when KaTeX arrives. */
function symbolSlot(tex: string): Element {
  const letters = tex.replace(/\\[a-z]+/gi, "x").replace(/[_^{}' ]/g, "").length;
  const slot = html`<span class="symbol" style="min-width: ${0.4 + 0.35 * letters}em"></span>`;
  arrive({load: () => import("../math.js"), show: ({math}) => slot.append(math(tex))});
  return slot;
}

/** A slider with a typed field. The field may go beyond the slider's ends. */
export function numberControl(store: Store, name: string, input: NumberInput): ControlParts {
  const field = numberField(store, input, (value, typing) => store.set({[name]: value}, typing));
  const slider = html`<input type="range" name=${name} aria-label="${input.label} slider">` as HTMLInputElement;
  const unit = html`<span class="unit"></span>`;
  let fitted = "";
  field.box.name = name;
  slider.addEventListener("input", () => {
    store.set({[name]: heldValue(slider.valueAsNumber, input.unit, unitSystem())});
    field.forget();
  });
  return {
    content: html.fragment`<label for=${field.box.id}>${input.label} ${symbolSlot(input.symbol)}</label>
      <span class="entry">${field.box}${unit}</span>${slider}${field.reason}`,
    show() {
      const [value, system] = [Number(store.values[name]), unitSystem()];
      if (fitted !== system) {
        const [min, max, step] = sliderIn(input, system);
        Object.assign(slider, {min, max, step});
      }
      fitted = system;
      const spoken = formatQuantity(value, input.unit, system);
      if (slider.ariaValueText !== spoken) {
        slider.valueAsNumber = shownValue(value, input.unit, system);
        slider.ariaValueText = spoken;
      }
      setText(unit, shownUnit(input.unit, system));
      field.show(value);
    },
  };
}
