import {bars, type Bar, type BarName} from "../../data/concrete/bars.js";
import {amount, either, words, type Words} from "../core/words.js";

/** A bar's name. One of 1932 is named by its size in inches, which SI converts. */
export function barWords({label, diameter, shape}: Bar): Words {
  return label.includes("″") ? either(label, words`${amount(diameter, "in", 3)} ${shape}`) : label;
}

/** The options of a choice among a source's own bars. `barChoice` offers every series. */
export function barOptions<Name extends BarName>(names: readonly Name[]): Record<Name, Words> {
  return Object.fromEntries(names.map((name) => [name, barWords(bars[name])])) as Record<Name, Words>;
}
