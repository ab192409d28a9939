// Cuts a generated exercise down to what can be worked on paper. Its answer stays as it was.
import type {Calculator} from "../../core/calculator.js";
import {runCase} from "../../core/cases.js";
import {leavesOf, type Term} from "../../core/expression.js";
import {tidy} from "../../core/format.js";
import type {Values} from "../../core/inputs.js";
import type {Step} from "../../core/sheet.js";
import {formulaTex} from "../../core/tex.js";
import {conversionFactor, type UnitSystem} from "../../core/units.js";
import type {Exercise} from "./exercises.js";
import {answerOnPaper, TOLERANCE, type Worked} from "./marking.js";
import {stepOf} from "./rework.js";

export interface OnPaper extends Worked {
  /** All that the steps use: inputs, and whatever a solver, a table or a step that was cut had found. */
  readonly givens: readonly Term[];
  /** The inputs that choose among formulas. */
  readonly choices: Values;
}

const [MOST_GIVENS, MOST_STEPS] = [9, 8];

/** A long bare number was computed out of sight. */
const isWorkable = (step: Step | undefined): step is Step =>
  !!step?.expression && leavesOf(step.expression).every((leaf) => typeof leaf !== "number" || tidy(leaf, 4) === leaf);

function givensOf(steps: readonly Step[]): Term[] {
  const terms = steps
    .flatMap(({expression}) => leavesOf(expression ?? 0))
    .filter((leaf): leaf is Term => typeof leaf === "object" && "symbol" in leaf)
    .filter((term) => !stepOf(steps, term));
  return [...new Map(terms.map((term) => [`${term.symbol} ${term.value}`, term])).values()];
}

/** Works back from the answer for as long as the problem stays short. */
function stepsKept(all: readonly Step[], last: Step): Step[] {
  const kept = [last];
  while (kept.length < MOST_STEPS) {
    const most = Math.max(MOST_GIVENS, givensOf(kept).length);
    const next = givensOf(kept)
      .map((term) => stepOf(all, term))
      .find((step) => isWorkable(step) && givensOf([...kept, step]).length <= most);
    if (!next) break;
    kept.push(next);
  }
  return all.filter((step) => kept.includes(step));
}

function choicesBehind(calculator: Calculator, inputs: Values, steps: readonly Step[]): Values {
  const altersSteps = (changed: Values): boolean => {
    const other = runCase(calculator, {...inputs, ...changed});
    if ("error" in other) return false;
    const formulas = other.steps.map(({expression}) => expression && formulaTex(expression));
    return steps.some(({expression}) => !formulas.includes(expression && formulaTex(expression)));
  };
  const matters = ([name, value]: [string, unknown]): boolean => {
    const input = calculator.inputs[name];
    if (input?.kind !== "choice" || input.added || value === "any" || input.when?.(inputs) === false) return false;
    return Object.keys(input.options).some((option) => option !== value && altersSteps({[name]: option}));
  };
  return Object.fromEntries(Object.entries(inputs).filter(matters));
}

/** Undefined where only a solver or the program's own choice gives the answer, or where it is one of the givens. */
export function onPaper(calculator: Calculator, exercise: Exercise, numbers: UnitSystem): OnPaper | undefined {
  const {asked} = exercise;
  if (exercise.kind === "step") return {...exercise, givens: exercise.terms, choices: {}};
  const last = stepOf(exercise.steps, asked);
  if (!isWorkable(last)) return undefined;
  const steps = stepsKept(exercise.steps, last);
  const isAnswer = (value: number): boolean => Math.abs(value - asked.value) <= TOLERANCE * Math.abs(asked.value);
  const givens = givensOf(steps);
  if (givens.some(({value, unit}) => isAnswer(value * (conversionFactor(unit, asked.unit) ?? NaN)))) return undefined;
  if (!isAnswer(answerOnPaper({asked, steps}, numbers))) return undefined;
  const symbols = Object.values(calculator.inputs).map((input) => ("symbol" in input ? input.symbol : ""));
  const place = ({symbol}: Term): number => (symbols.includes(symbol) ? symbols.indexOf(symbol) : symbols.length);
  return {
    asked,
    steps,
    givens: givens.sort((a, b) => place(a) - place(b)),
    choices: choicesBehind(calculator, exercise.inputs, steps),
  };
}
