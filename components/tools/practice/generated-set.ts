// Three generated exercises for one calculator: one step, and two whole problems.
import {html} from "npm:htl";
import {makeExercise} from "../../../engine/tools/practice/exercises.js";
import type {Store} from "../../core/store.js";
import {exerciseSet} from "./exercise-set.js";
import {generatedProblem} from "./generated.js";

export function generatedSet({calculator, opening}: Store, isTitled: boolean): Element {
  const set = exerciseSet({
    lesson: calculator.id,
    deal: (seed, numbers) =>
      [0, 1, 2].flatMap((index) => {
        const base = Object.fromEntries(Object.entries(opening[numbers]).filter(([name]) => name in calculator.inputs));
        const exercise = makeExercise(calculator, base, seed, index, numbers);
        return exercise ? {problem: generatedProblem(calculator, exercise, numbers), nameOf: () => String(index)} : [];
      }),
    tally: ({solved}) => `Solved so far: ${solved.length}.`,
  });
  return html`<div>${isTitled ? html`<h3>${calculator.title}</h3>` : null}${set}</div>`;
}
