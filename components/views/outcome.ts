// What an experiment shows: its drawing before and after, to one scale, and the numbers that it spoke of.
import {html} from "npm:htl";
import {formatFixed, formatNumber, formatQuantity} from "../../engine/core/format.js";
import {experimentCases, type Cases} from "../../engine/core/opening.js";
import type {UnitSystem} from "../../engine/core/units.js";
import {isSame, ratioOf, readingOf, type Reading} from "../../engine/tools/experiments/claims.js";
import type {Scene, Store} from "../core/store.js";
import {onUnitSystem} from "../core/unit-system.js";
import {Canvas, PHONE_WIDTH, type Framing} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {Picture} from "../drawing/picture.js";
import {sentence, type Experiment} from "./experiment.js";
import {drawings} from "./figure-view.js";

const TIMES = ["Before", "After"] as const;

export function casesOf({declared, opening}: Store, experiment: Experiment): [before: Cases, after: Cases] {
  const before = experimentCases(declared, opening, experiment.before ?? {}, experiment.metricBefore);
  return [before, experimentCases(declared, before, experiment.after, experiment.metricAfter)];
}

/** So that a drawing of one case leaves room for the other. */
export function framingBeside(figure: Figure, other: Scene): Framing {
  const canvas = new Canvas(PHONE_WIDTH, "", other.system, {isSmall: true});
  figure.draw(canvas, other);
  return {isSmall: true, beside: canvas.frames};
}

function readingText(reading: Reading | undefined, system: UnitSystem): string {
  const {value = null, unit = "", pass} = reading ?? {};
  const verdict = pass === undefined ? "" : pass ? "✓ passes" : "✗ fails";
  if (typeof value !== "number") return value ?? (verdict || "none");
  return verdict ? `${verdict}, at ${formatFixed(value, 2)}` : formatQuantity(value, unit, system, 3);
}

function changeText(before?: Reading, after?: Reading): string {
  if (isSame(before, after)) return "no change";
  const ratio = ratioOf(before, after);
  if (ratio === undefined || ratio < 0) return "";
  if (ratio >= 1.95) return `× ${formatNumber(ratio, 2)}`;
  return `${ratio > 1 ? "+" : ""}${formatNumber(100 * (ratio - 1), 2)}%`;
}

/** A label, the two values and the change, for each claim. */
export function rowsOf({calculator}: Store, {claims}: Experiment, scenes: readonly Scene[]): string[][] {
  return Object.keys(claims).map((name) => {
    const readings = scenes.map((scene) => readingOf(calculator, scene, name));
    const texts = scenes.map(({system}, index) => readingText(readings[index], system));
    return [readings.find(Boolean)?.label ?? name, ...texts, changeText(...readings)];
  });
}

export function outcome(store: Store, experiment: Experiment, guess: number): Element {
  const cases = casesOf(store, experiment);
  const figure = experiment.figure ?? drawings.find((drawing) => drawing.store === store)?.figure;
  const [pair, body] = [html`<div class="before-after"></div>`, html`<tbody></tbody>`];
  const show = (): void => {
    const {system} = store.scene;
    const scenes = cases.map((each) => store.sceneOf(each[system]));
    const sides = scenes.map((scene, index) => {
      const picture = new Picture();
      picture.element.ariaLabel = `The drawing, ${TIMES[index]?.toLowerCase()}`;
      if (figure)
        picture.paint(
          PHONE_WIDTH,
          system,
          (canvas) => figure.draw(canvas, scene),
          framingBeside(figure, scenes[1 - index] ?? scene),
        );
      const load = (): void => store.replace({...scene.inputs, ...scene.settings}, "load");
      return html`<div class="drawing"><div class="side-head"><strong>${TIMES[index]}</strong>
        <button type="button" onclick=${load}>Load this case</button></div>${figure ? picture.element : null}</div>`;
    });
    pair.replaceChildren(...sides);
    body.replaceChildren(
      ...rowsOf(store, experiment, scenes).map(
        ([label, ...cells]) =>
          html`<tr><th scope="row">${label}</th>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`,
      ),
    );
  };
  onUnitSystem(show);
  show();
  const isRight = guess === experiment.answer;
  return html`<div>
    <p><strong class=${isRight ? "right" : "wrong"}>${isRight ? "✓ As you predicted." : "Not so."}</strong> ${sentence(experiment.because)}</p>
    <table><thead><tr><td></td><th>Before</th><th>After</th><th>Change</th></tr></thead>${body}</table>${pair}</div>`;
}
