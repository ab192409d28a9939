// Every calculator's steps, words and metric case, in both systems of units.
import fc from "fast-check";
import katex from "katex";
import {describe, expect, test} from "vitest";
import {calculators} from "../engine/catalog.js";
import {attempt} from "../engine/core/cases.js";
import {InputError, messageOf} from "../engine/core/errors.js";
import {readInputs} from "../engine/core/read-input.js";
import {wordedIn} from "../engine/core/result.js";
import {sliderIn} from "../engine/core/slider.js";
import {stepText} from "../engine/core/step-text.js";
import {formulaTex, numberTex, substitutionTex, unitTex} from "../engine/core/tex.js";
import {shownUnit, shownValue} from "../engine/core/units.js";
import {write} from "../engine/core/words.js";
import {expectClose, reachableCase} from "./support/numbers.js";
import {isAlike, readTex} from "./support/read-tex.js";
import {unroundInSI, usUnitIn} from "./support/us-units.js";

/** Each form of a step is read back this often, with different numbers. */
const READINGS = 3;

function expectToReadBack({label, value, unit, expression}, system) {
  const worked = readTex(substitutionTex(expression, system, 15));
  const one = readTex(`1${unitTex(shownUnit(unit, system))}`);
  expect(isAlike(worked, one), `${label}: the dimension in ${system}`).toBe(true);
  const [read, shown] = [worked.size / one.size, shownValue(value, unit, system)];
  if (!(Math.abs(read - shown) <= 1e-6 * Math.abs(shown) + 1e-5 * shownValue(1, unit, system)))
    expect(numberTex(read, 8), `${label}: ${substitutionTex(expression, system)}`).toBe(numberTex(shown, 8));
}

function expectSoundStep(step, seen) {
  const inSymbols = step.expression ? formulaTex(step.expression) : "";
  const form = `${step.label} ${step.symbol} ${step.unit} ${inSymbols}`;
  const count = seen.get(form) ?? 0;
  seen.set(form, count + 1);
  if (count >= READINGS) return [step.note ? write(step.note, "SI") : ""];
  const text = stepText(step, "SI");
  if (count === 0) katex.renderToString([step.symbol, text.formula, text.numbers].join("="), {strict: "error"});
  if (step.expression) {
    expect(step.expression.unit, `${step.label} knows its units`).toBe(step.unit);
    expect(inSymbols, "a step says more than x = x").not.toBe(step.symbol);
    for (const system of ["US", "SI"]) expectToReadBack(step, system);
  }
  return [step.label, step.source ?? "", ...Object.values(text)];
}

function wordsOf(result) {
  const {outputs, checks, warnings, notChecked} = wordedIn(result, "SI");
  return [
    ...Object.values(outputs).filter((output) => typeof output === "string"),
    ...checks.flatMap(({name, remedy = "", clause}) => [name, remedy, clause]),
    ...warnings,
    ...notChecked,
  ];
}

const expectOnlySI = (texts) => expect([...new Set(texts)].flatMap((text) => usUnitIn(text) ?? [])).toEqual([]);

describe.each(calculators)("$id", (calculator) => {
  const metric = readInputs(calculator.inputs, calculator.metricCase, "SI");

  test("any reachable case is refused by name, or has steps that read back, and no US unit in SI", () => {
    const [seen, texts] = [new Map(), []];
    const property = fc.property(reachableCase(calculator), (given) => {
      const result = attempt(() => calculator.run(given));
      if (result instanceof InputError) {
        texts.push(messageOf(result, "SI"));
        return void expect(Object.keys(calculator.inputs)).toContain(result.input);
      }
      texts.push(...wordsOf(result), ...result.steps.flatMap((step) => expectSoundStep(step, seen)));
      if (result.checks.length) expectShortList(result.notChecked);
    });
    fc.assert(property, {numRuns: 60, examples: [[{}], [metric]]});
    expect(texts.join()).not.toMatch(/NaN|Infinity|undefined|\[object|far outside the usual/);
    expectOnlySI(texts);
  });

  test("its inputs and outputs are described with no US unit in SI", () => {
    const wordsFor = ({label, help = "", options = {}, columns = []}) => [
      ...[label, help, ...Object.values(options)].map((text) => write(text, "SI")),
      ...columns.flatMap(wordsFor),
    ];
    expectOnlySI([...Object.values(calculator.inputs), ...Object.values(calculator.outputs)].flatMap(wordsFor));
  });

  test("its metric case is round, within its sliders, in metric bars, and as sound as its defaults", () => {
    expect(unroundInSI(calculator.inputs, metric)).toEqual([]);
    for (const [name, input] of Object.entries(calculator.inputs)) {
      if (input.kind !== "number" || shownValue(1, input.unit, "SI") === 1) continue;
      const [from, to, step] = sliderIn(input, "SI");
      const stops = (shownValue(metric[name], input.unit, "SI") - from) / step;
      const isOnSlider = Math.abs(stops - Math.round(stops)) < 1e-6 && stops > -0.5 && stops < (to - from) / step + 0.5;
      expect(isOnSlider, `${name} is a stop of its slider, ${[from, to, step]}`).toBe(true);
      for (const end of [from, to]) readInputs({[name]: input}, {[name]: end}, "SI");
    }
    expect(metric.barSeries ?? "metric").toBe("metric");
    const faults = ({warnings, checks}) => [...warnings, ...checks.flatMap(({pass, name}) => (pass ? [] : name))];
    const found = faults(calculator.run(metric));
    expect(found.length, found.join()).toBeLessThanOrEqual(faults(calculator.run()).length);
  });

  test("the choice of units changes no result", () => {
    const [inUS, inSI] = [calculator.run(metric), calculator.run(calculator.metricCase, {units: "SI"})];
    for (const [name, {unit}] of Object.entries(calculator.outputs))
      if (typeof inUS.outputs[name] === "number")
        expectClose(inSI.outputs[name], shownValue(inUS.outputs[name], unit, "SI"));
    expect(inSI.checks.map(({ratio}) => ratio)).toEqual(inUS.checks.map(({ratio}) => ratio));
  });
});

function expectShortList(notChecked) {
  expect(notChecked.length, "a verdict names what it leaves out").toBeGreaterThan(0);
  expect(notChecked.length).toBeLessThanOrEqual(8);
  for (const phrase of notChecked) expect(phrase).toMatch(/^[^;]{3,90}[^.;]$/);
}
