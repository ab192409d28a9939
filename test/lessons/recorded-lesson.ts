// A `lesson()` that draws nothing. Each view is kept as a function from a scene to what it would show.
import * as Plot from "@observablehq/plot";
import katex from "katex";
import {Store} from "../../components/core/store.js";
import {Canvas} from "../../components/drawing/canvas.js";
import {placeLabels} from "../../components/drawing/labels.js";
import {casesOf} from "../../components/views/outcome.js";
import {valueText} from "../../components/views/text.js";
import {experimentCases} from "../../engine/core/opening.js";
import {stepText} from "../../engine/core/step-text.js";
import {amount, asPrinted, write} from "../../engine/core/words.js";

/** Pixels: the text's width on a phone, and at a desk. */
const WIDTHS = [358, 680];

function drawing({draw}, scene, width) {
  // The phone's is drawn with every symbol pointed at, to reach what only that reveals.
  const canvas = new Canvas(width, "", scene.system, {pointer: () => width === WIDTHS[0]});
  draw(canvas, scene);
  const handles = canvas.handles.map(({pixel}) => pixel);
  return {shapes: canvas.shapes, labels: placeLabels(canvas.labels, handles, width, canvas.height), handles};
}

/** A chart's or table's data, with its words written out. The names of units are converted as they are shown. */
function written(data, system) {
  if (typeof data !== "object" || data === null || data.every?.(Number.isFinite)) return data;
  if ("parts" in data || "US" in data || "figures" in data || "symbol" in data) return write(data, system);
  if (Array.isArray(data)) return data.map((item) => written(item, system));
  const entries = Object.entries(data).filter(([name]) => name !== "unit");
  return Object.fromEntries(entries.map(([name, value]) => [name, written(value, system)]));
}

/** What a text mark of Plot's would print. */
function labelsOf(mark) {
  const text = mark?.channels?.text?.value;
  return text
    ? [...Plot.valueof(mark.data, text)].map((label) => (typeof label === "object" ? "[object Words]" : label))
    : [];
}

const shapes = new Set();

/** Typesetting is slow, and whether it succeeds does not depend on the digits. */
export function typeset(tex) {
  const shape = tex.replace(/\d+/g, "1");
  if (!shapes.has(shape)) katex.renderToString(tex, {output: "mathml", strict: "ignore"});
  shapes.add(shape);
  return tex;
}

function stepTex(step, system) {
  const {note, ...parts} = stepText(step, system);
  return [note, ...[step.symbol, ...Object.values(parts)].map(typeset)];
}

function sheet({steps, checks, warnings, notChecked, system}) {
  return {
    steps: steps.map((step) => [step.label, step.source, stepTex(step, system)]),
    checks: checks.map(({name, demand, capacity, remedy}) => [name, demand, capacity, remedy]),
    warnings,
    notChecked,
  };
}

export function recordedLesson(calculator, {settings, key, ...starts} = {}) {
  const store = new Store(calculator, settings, starts, key);
  const views = [{name: "the sheet", show: sheet}];
  const [tries, experiments, figures, stepLists, ladders] = [[], [], [], [], []];
  const placeholder = () => document.createElement("span");
  const record = (kind, show) => (views.push({name: `view ${views.length} (${kind})`, show}), placeholder());
  const framed = (kind, {caption}, show) =>
    record(kind, (scene) => ({
      caption: write(typeof caption === "function" ? caption(scene) : caption, scene.system),
      ...show(scene),
    }));
  const value = (name, figures) => record("value", (scene) => valueText(store, scene, name, figures));
  const page = {
    store,
    panel: () => record("panel", (scene) => calculator.headline.map((name) => valueText(store, scene, name))),
    figure(figure) {
      figures.push(figure);
      return framed("figure", figure, (scene) => WIDTHS.map((width) => drawing(figure, scene, width)));
    },
    see(figure) {
      if (!figures.includes(figure)) throw new Error("`see` names a drawing that the page has not shown");
      return placeholder();
    },
    chart: (chart) =>
      framed("chart", chart, (scene) => {
        const data = chart.data(scene);
        const marks = data.marks?.((point) => [...point], Plot) ?? [];
        return {...written(data, scene.system), labels: marks.flat(Infinity).flatMap(labelsOf)};
      }),
    table: (table) => framed("table", table, (scene) => written(table.data(scene), scene.system)),
    value,
    quantity: (size, unit) => record("quantity", ({system}) => write(amount(size, unit), system)),
    printed: (size, unit) => record("printed", ({system}) => write(asPrinted(size, unit), system)),
    text: (say) => record("text", (scene) => write(say(scene), scene.system)),
    view: (render) => record("view", render),
    tryIt(label, changes, metricChanges) {
      tries.push({name: write(label), cases: experimentCases(store.declared, store.opening, changes, metricChanges)});
      return record("label", ({system}) => write(label, system));
    },
    experiment(experiment) {
      experiments.push(experiment);
      const name = experiment.question.US ?? experiment.question;
      tries.push(
        ...casesOf(store, experiment).map((cases, index) => ({
          name: `${["before", "after"][index]} “${name.slice(0, 40)}”`,
          cases,
        })),
      );
      return placeholder();
    },
    steps(...asked) {
      stepLists.push({sections: asked.filter((each) => typeof each === "string"), key: asked.at(-1)?.key});
      return placeholder();
    },
    exercises: (load) => (ladders.push(load), placeholder()),
    controls: placeholder,
    checks: placeholder,
    examples: placeholder,
  };
  return {page, store, views, tries, experiments, figures, stepLists, ladders};
}
