// A `lesson()` that draws nothing. Each view is kept as a function from a scene to what it would show.
import * as Plot from "@observablehq/plot";
import katex from "katex";
import {Store} from "../../components/core/store.js";
import {Canvas} from "../../components/drawing/canvas.js";
import {placeLabels} from "../../components/drawing/labels.js";
import {valueText} from "../../components/views/text.js";
import {localize, quantity} from "../../engine/core/format.js";
import {readInputs} from "../../engine/core/read-input.js";
import {formulaTex, numberTex, substitutionTex, unitTex} from "../../engine/core/tex.js";
import {shownUnit, shownValue} from "../../engine/core/units.js";

/** Pixels: the text's width on a phone, and at a desk. */
const WIDTHS = [358, 680];

function drawing({draw}, scene, width) {
  const canvas = new Canvas(width, "");
  draw(canvas, scene);
  const labels = canvas.labels.map((label) => ({...label, text: localize(label.text, scene.system)}));
  const handles = canvas.handles.map(({pixel}) => pixel);
  return {shapes: canvas.shapes, labels: placeLabels(labels, handles, width, canvas.height), handles};
}

const typeset = new Set();

/** Typesetting is slow, and whether it succeeds does not depend on the digits. */
function formula(tex) {
  const shape = tex.replace(/\d+/g, "1");
  if (!typeset.has(shape)) katex.renderToString(tex, {output: "mathml", strict: "ignore"});
  typeset.add(shape);
  return tex;
}

function stepTex({symbol, expression, value, unit}, system) {
  const result = numberTex(shownValue(value, unit, system)) + unitTex(shownUnit(unit, system));
  return [symbol, ...(expression ? [formulaTex(expression), substitutionTex(expression)] : []), result].map(formula);
}

function sheet({steps, checks, warnings, notChecked, system}) {
  return {
    steps: steps.map((step) => [step.label, step.note, step.source, stepTex(step, system)]),
    checks,
    warnings,
    notChecked,
  };
}

export function recordedLesson(calculator, {settings, start, key} = {}) {
  const store = new Store(calculator, settings, start, key);
  const views = [{name: "the sheet", show: sheet}];
  const tries = [];
  const placeholder = () => document.createElement("span");
  const record = (kind, show) => (views.push({name: `view ${views.length} (${kind})`, show}), placeholder());
  const framed = (kind, {caption}, show) =>
    record(kind, (scene) => ({caption: `${typeof caption === "string" ? caption : caption(scene)}`, ...show(scene)}));
  const value = (name, figures) => record("value", (scene) => valueText(store, scene, name, figures));
  const page = {
    store,
    panel: () => record("panel", (scene) => calculator.headline.map((name) => valueText(store, scene, name))),
    figure: (figure) => framed("figure", figure, (scene) => WIDTHS.map((width) => drawing(figure, scene, width))),
    chart: (chart) =>
      framed("chart", chart, (scene) => {
        const data = chart.data(scene);
        data.marks?.((point) => [...point], Plot);
        return data;
      }),
    table: (table) => framed("table", table, (scene) => table.data(scene)),
    value,
    quantity: (amount, unit) => record("quantity", () => quantity(amount, unit)),
    text: (write) => record("text", (scene) => localize(write(scene), scene.system)),
    view: (render) => record("view", render),
    tryIt(label, changes) {
      tries.push({name: label, values: readInputs(store.declared, {...store.start, ...changes})});
      return placeholder();
    },
    controls: placeholder,
    steps: placeholder,
    checks: placeholder,
    examples: placeholder,
  };
  return {page, store, views, tries};
}
