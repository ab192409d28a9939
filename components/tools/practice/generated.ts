// A generated exercise, set as a problem of one part.
import type {Calculator} from "../../../engine/core/calculator.js";
import {formatQuantity} from "../../../engine/core/format.js";
import type {Step} from "../../../engine/core/sheet.js";
import {stepText} from "../../../engine/core/step-text.js";
import type {UnitSystem} from "../../../engine/core/units.js";
import {either, write, type Words} from "../../../engine/core/words.js";
import type {Exercise} from "../../../engine/tools/practice/exercises.js";
import type {Worked} from "../../../engine/tools/practice/marking.js";
import {onPaper} from "../../../engine/tools/practice/on-paper.js";
import {inputText} from "../../views/input-text.js";
import {givenList, inputList} from "../../views/inputs-list.js";
import type {Problem} from "./paper.js";
import {numberPart} from "./parts/number.js";

const [MOST_NAMED, MOST_FORMULAS] = [6, 2];

/** The way to the answer, and then the last formulas without their numbers. */
function hintsFor(steps: readonly Step[]): Words[] {
  const route = steps.slice(-MOST_NAMED - 1, -1).map(({label, symbol}) => `${label.toLowerCase()}, $${symbol}$`);
  const formulaOf = (step: Step, system: UnitSystem): string => {
    const {formula, note} = stepText({...step, note: undefined}, system);
    return `$\\displaystyle ${step.symbol} = ${formula}$ ${note}`;
  };
  const formulas = steps.filter((step) => stepText(step, "US").formula).slice(-MOST_FORMULAS);
  const hints = [
    ...(route.length ? [`On the way, find: ${route.join("; ")}.`] : []),
    ...formulas.map((step) => either(formulaOf(step, "US"), formulaOf(step, "SI"))),
  ];
  return hints.length ? hints : ["Follow the steps of the lesson, using its charts and tables."];
}

function problemOf({asked, steps}: Worked, givens: Problem["givens"]): Problem {
  const question = {question: `Find $${asked.symbol}$: ${asked.label}.`, hints: hintsFor(steps), misconceptions: []};
  return {
    situation: "",
    givens,
    parts: [numberPart(asked, question, {steps, working: steps, stated: [], earlier: []})],
  };
}

/** With only the givens that its working uses. Undefined where it cannot be made a fair problem. */
export function mendedProblem(calculator: Calculator, exercise: Exercise, numbers: UnitSystem): Problem | undefined {
  const mended = onPaper(calculator, exercise, numbers);
  return (
    mended &&
    problemOf(mended, (system) =>
      givenList([
        ...mended.givens.map(({label, symbol, value, unit}) => ({
          label: write(label, system),
          symbol,
          text: formatQuantity(value, unit, system, exercise.kind === "step" ? 6 : 5),
        })),
        ...Object.entries(calculator.inputs)
          .filter(([name]) => name in mended.choices)
          .map(([name, input]) => ({label: input.label, text: inputText(input, mended.choices[name], system)})),
      ]),
    )
  );
}

/** A calculator that writes no steps still gets a problem, from all of its inputs. */
export function generatedProblem(calculator: Calculator, exercise: Exercise, numbers: UnitSystem): Problem {
  const inputs = exercise.kind === "problem" ? exercise.inputs : {};
  return (
    mendedProblem(calculator, exercise, numbers) ??
    problemOf(exercise, (system) => inputList(calculator, inputs, system))
  );
}
