// What a page's cells call. docs/adding-a-page.md walks through it.
import {html} from "npm:htl";
import type {Example} from "../../data/records.js";
import type {Calculator, Given} from "../../engine/core/calculator.js";
import type {Inputs, Values} from "../../engine/core/inputs.js";
import {experimentCases} from "../../engine/core/opening.js";
import type {Unit} from "../../engine/core/units.js";
import {amount, asPrinted, write, type Words} from "../../engine/core/words.js";
import {keepInAddress} from "../core/address.js";
import {startOpening} from "../core/arrival.js";
import {live} from "../core/live.js";
import {setText} from "../core/rich-text.js";
import {Store, type NoSettings, type Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import {addExercises, writtenExercises, type LadderModule} from "../tools/practice/entry.js";
import {addToSheet} from "../tools/print/entry.js";
import "../tools/print/fit.js";
import {chartView} from "../views/chart-view.js";
import type {Chart} from "../views/chart.js";
import {checksView} from "../views/checks.js";
import {control} from "../views/controls/control.js";
import {panel} from "../views/controls/panel.js";
import {examplesView} from "../views/examples.js";
import {experimentView, type Experiment} from "../views/experiment.js";
import {figureView, mention} from "../views/figure-view.js";
import {stepsView, type Emphasis} from "../views/steps-view.js";
import {tableView, type Table} from "../views/table.js";
import {textView, valueText} from "../views/text.js";
import {simplifyRootRule} from "./root-rule.js";
import {toolButtons} from "./tool-buttons.js";

simplifyRootRule();

/** So that a `quantity` in an older page's view follows the unit switch. */
function rewriteText(element: Element): void {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) setText(walker.currentNode, write(walker.currentNode.textContent ?? "", "SI"));
}

export interface LessonOptions<C extends Calculator, S extends Inputs> {
  /** The case that the page opens with, where it differs from the calculator's defaults. */
  start?: Given<C["inputs"]> & Given<S>;
  /** The same for a reader in SI, in SI numbers, where it differs from the calculator's `metricCase`. */
  metricStart?: Given<C["inputs"]> & Given<S>;
  /** Inputs of the page rather than the calculation, such as a table's range. */
  settings?: S;
  /** Required for each lesson on a page after the first: it prefixes that lesson's names in the address. */
  key?: string;
}

export interface Lesson<C extends Calculator, S extends Inputs> {
  readonly store: Store;
  /** The controls and headline results, which stay in reach as the page scrolls. It brings what-if, exercises and printing with it. */
  panel(): Element;
  /** Controls set in the text, for settings that belong to one figure or table. */
  controls(...names: string[]): Element;
  figure(figure: Figure<C, S>): Element;
  /** Marks text that speaks of an earlier drawing, which then stays in view in place of the last one. */
  see(figure: Figure<C, S>): Element;
  chart(chart: Chart<C, S>): Element;
  table(table: Table<C, S>): Element;
  /** The steps of the named sections, or all of them. A last argument of `{key: ["A_s"]}` folds the rest away. */
  steps(...sections: (string | Emphasis)[]): Element;
  checks(): Element;
  /** Those of a subject's worked examples that use this calculator. */
  examples(examples: readonly Example[]): Element;
  /** A live input or output, or a step's result by its symbol, for use inside a sentence. */
  value(name: string, figures?: number): Element;
  /** A fixed quantity that follows the unit switch. */
  quantity(value: number, unit: Unit): Element;
  /** A source's own value, which keeps its unit and has SI beside it. */
  printed(value: number, unit: Unit): Element;
  /** Live words. Write their numbers with `amount`, in `words`. */
  text(say: (scene: Scene<C, S>) => Words): Element;
  /** Anything else that follows the result. */
  view(render: (scene: Scene<C, S>) => Node): Element;
  /** Asks for a prediction, and then shows before and after. */
  experiment(experiment: Experiment<C, S>): Element;
  /** The page's written exercises, in place of generated ones. */
  exercises(load: () => Promise<LadderModule>): Element;
  /** A button that loads the page's opening case with some changes. In SI, `metricChanges` restates those that have units. */
  tryIt(label: Words, changes: Given<C["inputs"]> & Given<S>, metricChanges?: Given<C["inputs"]> & Given<S>): Element;
  /** For `Generators.observe`, which makes the result an ordinary reactive variable. */
  observe(notify: (scene: Scene<C, S>) => void): () => void;
}

export function lesson<C extends Calculator, S extends Inputs = NoSettings>(
  calculator: C,
  options: LessonOptions<C, S> = {},
): Lesson<C, S> {
  startOpening();
  const store = new Store(calculator, options.settings, options as {start?: Values}, options.key);
  keepInAddress(store);
  // Views handle any calculator's scene; the types above match each drawing to its own.
  const typed = (scene: Scene): Scene<C, S> => scene as unknown as Scene<C, S>;
  return {
    store,
    panel() {
      addToSheet(store);
      addExercises(store);
      return panel(store, toolButtons(store));
    },
    controls: (...names) => html`<div class="inline-controls">${names.map((name) => control(store, name))}</div>`,
    figure: (figure) => figureView(store, figure as unknown as Figure),
    see: (figure) => mention(store, html`<span></span>`, figure as unknown as Figure),
    chart: (chart) => chartView(store, chart as unknown as Chart),
    table: (table) => tableView(store, table as unknown as Table),
    steps: (...sections) => stepsView(store, sections),
    checks: () => checksView(store),
    examples: (examples) => examplesView(store, examples),
    value: (name, figures) => textView(store, (scene) => valueText(store, scene, name, figures), "live-value"),
    quantity: (value, unit) => textView(store, () => amount(value, unit), "fixed-value"),
    printed: (value, unit) => textView(store, () => asPrinted(value, unit, 6), "fixed-value"),
    text: (say) => textView(store, (scene) => say(typed(scene)), "live-text"),
    view(render) {
      const element = html`<div></div>`;
      return live(store, element, (scene) => {
        element.replaceChildren(render(typed(scene)));
        if (scene.system === "SI") rewriteText(element);
      });
    },
    experiment: (experiment) => experimentView(store, experiment as unknown as Experiment),
    exercises: writtenExercises,
    tryIt(label, changes, metricChanges) {
      const cases = experimentCases(store.declared, store.opening, changes, metricChanges);
      return html`<button type="button" class="try-it" onclick=${() => store.replace(cases[store.scene.system], "load")}>${textView(store, () => label, "fixed-value")}</button>`;
    },
    observe(notify) {
      notify(typed(store.scene));
      return store.subscribe(() => notify(typed(store.scene)));
    },
  };
}
