// Live values inside sentences.
import {formatQuantity} from "../../engine/core/format.js";
import type {Values} from "../../engine/core/inputs.js";
import {write, type Words} from "../../engine/core/words.js";
import {live} from "../core/live.js";
import {setText} from "../core/rich-text.js";
import type {Scene, Store} from "../core/store.js";

/** An output, an input, or a step's result by its symbol, in the reader's units. */
export function valueText({calculator, declared}: Store, scene: Scene, name: string, figures = 4): string {
  const description = calculator.outputs[name] ?? declared[name];
  if (!description) {
    const step = scene.steps.findLast(({symbol}) => symbol === name);
    return step ? formatQuantity(step.value, step.unit, scene.system, figures) : "—";
  }
  const value =
    name in calculator.outputs ? scene.outputs[name] : ({...scene.inputs, ...scene.settings} as Values)[name];
  if (typeof value === "number" && "unit" in description)
    return formatQuantity(value, description.unit, scene.system, figures);
  return "options" in description
    ? write(description.options[String(value)] ?? "", scene.system)
    : String(value ?? "n/a");
}

export function textView(store: Store, say: (scene: Scene) => Words, className: string): Element {
  const element = Object.assign(document.createElement("span"), {className});
  return live(store, element, (scene) => setText(element, write(say(scene), scene.system)));
}
