// What must hold of a lesson as teaching: its experiments' claims, its key steps, and its drawings' symbols.
import {Canvas, PHONE_WIDTH} from "../../components/drawing/canvas.js";
import {hasSymbol, pointerAt} from "../../components/drawing/symbols.js";
import {casesOf, rowsOf} from "../../components/views/outcome.js";
import {termsOf} from "../../engine/core/expression.js";
import {wordedIn} from "../../engine/core/result.js";
import {holds, readingOf} from "../../engine/tools/experiments/claims.js";
import {usUnitIn} from "../support/us-units.js";

/** Pixels. Taller than this, the copy that stays in view is too small to read. */
const TALLEST_COPY = 380;
const MOST_UNFOLDED = 3;
const MOST_KEYS = 4;
const REQUIRED_STEEL = /(required|needed)\b.*\bsteel|steel\b.*\b(required|needed)/i;

export const sceneIn = (store, values, system) => {
  const scene = store.sceneOf(values);
  return {...scene, ...wordedIn(scene, system), system};
};

function* faultsOfExperiment(store, experiment) {
  const {question, guesses, answer, claims, because} = experiment;
  const inSI = (text) => text.SI ?? text;
  const name = `“${inSI(question).slice(0, 40)}…”`;
  if (guesses.length < 3 || !guesses[answer]) yield `${name} needs three guesses, one of them the answer`;
  if (Object.keys(claims).length === 0) yield `${name} claims nothing`;
  for (const text of [question, ...guesses, because].map(inSI))
    if (usUnitIn(text)) yield `${name} has a US unit in SI: ${usUnitIn(text)}`;
  for (const system of ["US", "SI"]) {
    const scenes = casesOf(store, experiment).map((cases) => sceneIn(store, cases[system], system));
    const rows = rowsOf(store, experiment, scenes);
    for (const [index, [subject, claim]] of Object.entries(claims).entries())
      if (!holds(claim, ...scenes.map((scene) => readingOf(store.calculator, scene, subject))))
        yield `${name} in ${system}: ${subject} is not ${claim}: ${rows[index].join(" | ")}`;
  }
}

function* faultsOfSteps({store, stepLists, tries}) {
  const steps = store.sceneOf(store.opening.US).steps;
  const within = (all, {sections}) => all.filter(({section}) => sections.length === 0 || sections.includes(section));
  for (const list of stepLists) {
    const own = within(steps, list);
    if (!list.key && own.length > MOST_UNFOLDED) yield `steps(${list.sections}) has ${own.length} steps, and no key`;
    if (own.filter(({symbol}) => list.key?.includes(symbol)).length > MOST_KEYS)
      yield `steps(${list.sections}) has more than ${MOST_KEYS} key steps`;
    if (list.key?.length && own.length && !own.some(({symbol}) => list.key.includes(symbol)))
      yield `steps(${list.sections}) has none of its key steps: it has ${own.map(({symbol}) => symbol)}`;
  }
  const isShown = (step) =>
    stepLists.some((list) => within([step], list).length && (!list.key || list.key.includes(step.symbol)));
  const everyStep = [store.opening, ...tries.map(({cases}) => cases)].flatMap(({US}) => store.sceneOf(US).steps);
  for (const step of everyStep)
    if (REQUIRED_STEEL.test(step.label) && !isShown(step))
      yield `“${step.label}”, ${step.symbol}, is folded away or not shown`;
}

function* faultsOfSymbols({store, figures, stepLists}) {
  const scene = store.sceneOf(store.opening.US);
  const copies = figures.map(({draw}) => {
    const canvas = new Canvas(PHONE_WIDTH, "", "US", {isSmall: true});
    draw(canvas, scene);
    return canvas;
  });
  for (const [index, {height}] of copies.entries())
    if (height > TALLEST_COPY) yield `the small copy of drawing ${index + 1} is ${height} px tall`;
  const isLit = (symbol) => copies.some((canvas) => hasSymbol(canvas, pointerAt([symbol])));
  const used = scene.steps
    .flatMap(({expression}) => termsOf(expression ?? 0))
    .filter(({value}) => value !== 0)
    .map(({symbol}) => symbol);
  const inputs = Object.values(store.calculator.inputs).filter(({unit, symbol}) => unit && used.includes(symbol));
  const keys = scene.steps.filter(({symbol, unit}) => unit && stepLists.some(({key}) => key?.includes(symbol)));
  for (const [what, terms, share] of [
    ["inputs", inputs, 0.75],
    ["key steps", keys, 0.5],
  ]) {
    const symbols = [...new Set(terms.map(({symbol}) => symbol))];
    const dark = symbols.filter((symbol) => !isLit(symbol));
    if (dark.length > (1 - share) * symbols.length)
      yield `too few ${what} light up in a drawing: not ${dark.join("  ")}`;
  }
}

function* faultsOfProse(markdown) {
  const [body, limits = ""] = markdown.replace(/^---[^]*?^---/m, "").split(/^## Limits/m);
  const prose = body.replace(/^```[^]*?^```|<in-margin>[^]*?<\/in-margin>/gm, "");
  for (const [found] of prose.matchAll(/\b(equations?|eqs?\.) \(?\d\S*/gi)) yield `“${found}” belongs in the margin`;
  if (/\.tryIt\(/.test(body + limits)) yield "a thing to try makes claims that no test holds: make it an experiment";
}

export function faultsOfTeaching(markdown, lessons) {
  const experiments = lessons.flatMap(({store, experiments}) => experiments.map((experiment) => [store, experiment]));
  return [
    ...(experiments.length < 2 ? ["it has fewer than two experiments"] : []),
    ...(lessons.some(({stepLists}) => stepLists.some(({key}) => key?.length)) ? [] : ["no step is marked as key"]),
    ...faultsOfProse(markdown),
    ...experiments.flatMap((each) => [...faultsOfExperiment(...each)]),
    ...lessons.flatMap((lesson) => [...faultsOfSteps(lesson), ...faultsOfSymbols(lesson)]),
  ];
}
