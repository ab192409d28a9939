// An experiment asks for a prediction. What it then shows is fetched only once the reader has made one.
import {html} from "npm:htl";
import type {Calculator, Given} from "../../engine/core/calculator.js";
import type {Inputs} from "../../engine/core/inputs.js";
import type {Claim} from "../../engine/tools/experiments/claims.js";
import {setRichText} from "../core/rich-text.js";
import type {NoSettings, Store} from "../core/store.js";
import {onUnitSystem, unitSystem} from "../core/unit-system.js";
import type {Figure} from "../drawing/figure.js";
import {mention} from "./figure-view.js";
import {lazyButton} from "./lazy-button.js";

/** Marks symbols as a caption does. `{US, SI}` gives wording that differs. */
export type Sentence = string | {readonly US: string; readonly SI: string};

export interface Experiment<C extends Calculator = Calculator, S extends Inputs = NoSettings> {
  /** The change, and what to predict. */
  readonly question: Sentence;
  readonly guesses: readonly Sentence[];
  /** The place of the right guess, from 0. */
  readonly answer: number;
  /** Changes to the page's opening case. The metric ones restate, in SI, those that have units. */
  readonly before?: Given<C["inputs"]> & Given<S>;
  readonly metricBefore?: Given<C["inputs"]> & Given<S>;
  /** Changes to the case before. */
  readonly after: Given<C["inputs"]> & Given<S>;
  readonly metricAfter?: Given<C["inputs"]> & Given<S>;
  /** What happens, by output, input, check or step's symbol. Each is a row of the comparison, and the tests hold it. */
  readonly claims: Readonly<Record<string, Claim>>;
  readonly because: Sentence;
  /** The lesson's first drawing, unless given. */
  readonly figure?: Figure<C, S>;
}

export function sentence(text: Sentence): Element {
  const element = html`<span></span>`;
  const show = (): void => setRichText(element, typeof text === "string" ? text : text[unitSystem()]);
  if (typeof text !== "string") onUnitSystem(show);
  show();
  return element;
}

export function experimentView(store: Store, experiment: Experiment): Element {
  const guesses = experiment.guesses.map((guess, index) => {
    const button = lazyButton(sentence(guess), async () => {
      const {outcome} = await import("./outcome.js");
      if (button.ariaDisabled) return;
      for (const [place, each] of guesses.entries()) {
        Object.assign(each, {ariaDisabled: "true", ariaPressed: String(place === index)});
        each.classList.toggle("right", place === experiment.answer);
      }
      shown.append(outcome(store, experiment, index));
    });
    return button;
  });
  const shown = html`<div aria-live="polite"></div>`;
  const element = html`<div class="experiment"><p>${sentence(experiment.question)}</p>
    <div class="guesses" role="group" aria-label="Your prediction"><span>Predict:</span>${guesses}</div>${shown}</div>`;
  return mention(store, element, experiment.figure);
}
