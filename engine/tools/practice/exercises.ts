// Exercises generated from a calculator and a seed: for a teacher's page with none written, and for version 1 links.
import type {Calculator, Result} from "../../core/calculator.js";
import {runCase} from "../../core/cases.js";
import {leavesOf, termsOf, type Term} from "../../core/expression.js";
import {tidy} from "../../core/format.js";
import type {Values} from "../../core/inputs.js";
import {at} from "../../core/numeric.js";
import type {Step} from "../../core/sheet.js";
import {sliderIn} from "../../core/slider.js";
import {heldValue, shownValue, type UnitSystem} from "../../core/units.js";
import {isNumeric, variablesOf} from "../study/variables.js";
import type {Worked} from "./marking.js";
import {pickFrom, randomStream} from "./random.js";
import {asStated, reworked, stepOf} from "./rework.js";
import {releasedPool} from "./warm-ups.js";

export type Exercise = Worked &
  ({readonly kind: "step"; readonly terms: readonly Term[]} | {readonly kind: "problem"; readonly inputs: Values});

const ATTEMPTS = 24;

/** A case near the base, in round numbers, that computes with no new warning or failure. */
function nearbyCase(calculator: Calculator, base: Values, random: () => number, system: UnitSystem): Result {
  const usual = calculator.run(base);
  const faults = ({warnings, checks}: Result): number => warnings.length + checks.filter(({pass}) => !pass).length;
  let fallback = usual;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let values = usual.inputs;
    for (const variable of variablesOf(calculator, values).filter(isNumeric)) {
      if (variable.input.added) continue;
      const {unit} = variable.input;
      const [[from, to, step], value] = [
        sliderIn(variable.input, system),
        shownValue(Number(variable.value), unit, system),
      ];
      // Zero means "absent", and a right angle is part of the problem's shape. Later attempts change less.
      if (value === 0 || (unit === "°" && value === 90) || random() < attempt / ATTEMPTS) continue;
      const reach = Math.min(0.3 * Math.abs(value), 0.2 * (to - from));
      const drawn = tidy(Math.round((value + (2 * random() - 1) * reach) / step) * step, 12);
      if (drawn >= from && drawn <= to && drawn !== 0) values = variable.change(values, heldValue(drawn, unit, system));
    }
    const result = runCase(calculator, values);
    if ("error" in result) continue;
    if (faults(result) <= faults(usual)) return result;
    fallback = result;
  }
  return fallback;
}

function stepsLeadingTo(steps: readonly Step[], asked: Term): Step[] {
  const last = stepOf(steps, asked);
  if (!last) return [...steps];
  const needed = new Set([last]);
  for (const step of needed) {
    // What a solver or a table drew on is not recorded, so everything before it may matter.
    const sources = step.expression
      ? termsOf(step.expression).flatMap((term) => stepOf(steps, term) ?? [])
      : steps.slice(0, steps.indexOf(step));
    for (const source of sources) needed.add(source);
  }
  return steps.filter((step) => needed.has(step));
}

function answersOf({headline, outputs}: Calculator, result: Result): Term[] {
  const termsFor = (names: readonly string[]): Term[] =>
    names.flatMap((name) => {
      const [output, value] = [outputs[name], result.outputs[name]];
      return output && "unit" in output && typeof value === "number" && Math.abs(value) > 1e-9
        ? {...output, value}
        : [];
    });
  const leading = termsFor(headline);
  return leading.length > 1 ? leading : termsFor([...new Set([...headline, ...Object.keys(outputs)])]).slice(0, 2);
}

function oneStep(
  id: string,
  candidates: readonly Step[],
  random: () => number,
  system: UnitSystem,
): Exercise | undefined {
  const fair = candidates.flatMap((step) => {
    const expression = step.expression && reworked(step.expression, (term) => asStated(term, system));
    const terms = expression ? termsOf(expression) : [];
    const isFair =
      expression &&
      leavesOf(expression).every((leaf) => typeof leaf !== "number") &&
      Math.abs(expression.value / step.value - 1) < 0.01;
    return isFair &&
      terms.length > 1 &&
      terms.every(({value}) => Math.abs(value - step.value) > 0.02 * Math.abs(step.value))
      ? [{step: {...step, expression, value: expression.value}, terms}]
      : [];
  });
  const worthAsking = system === "US" ? releasedPool(id, fair) : fair;
  if (worthAsking.length === 0) return undefined;
  const {step, terms} = pickFrom(worthAsking, random);
  return {kind: "step", asked: step, steps: [step], terms};
}

/** Exercise 0 of every three is a single step, as a warm-up; the others are whole problems. Its numbers are round in `system`. */
export function makeExercise(
  calculator: Calculator,
  base: Values,
  seed: string,
  index: number,
  system: UnitSystem = "US",
): Exercise | undefined {
  const random = randomStream(`${calculator.id}/${seed}/${index}`);
  const result = nearbyCase(calculator, base, random, system);
  const warmUp = (among: readonly Step[]): Exercise | undefined => oneStep(calculator.id, among, random, system);
  const answers = answersOf(calculator, result);
  if (answers.length === 0) return warmUp(result.steps);
  const asked = at(answers, (index + answers.length - 1) % answers.length);
  const steps = stepsLeadingTo(result.steps, asked);
  return (
    (index % 3 === 0 ? (warmUp(steps) ?? warmUp(result.steps)) : undefined) ?? {
      kind: "problem",
      asked,
      steps,
      inputs: result.inputs,
    }
  );
}
