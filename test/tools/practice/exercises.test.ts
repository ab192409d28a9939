import {describe, expect, test} from "vitest";
import {calculators, findCalculator} from "../../../engine/catalog.js";
import {termsOf} from "../../../engine/core/expression.js";
import {substitutionTex, unitTex} from "../../../engine/core/tex.js";
import {shownUnit} from "../../../engine/core/units.js";
import {coulombActive} from "../../../engine/earth/calculators.js";
import {makeExercise} from "../../../engine/tools/practice/exercises.js";
import {mark} from "../../../engine/tools/practice/marking.js";
import {onPaper} from "../../../engine/tools/practice/on-paper.js";
import {expectClose} from "../../support/numbers.js";
import {readTex} from "../../support/read-tex.js";

const dealt = new Map();
const exercisesOf = (calculator) =>
  dealt.get(calculator) ??
  dealt
    .set(
      calculator,
      [0, 1, 2].map((index) => makeExercise(calculator, {}, "7", index)),
    )
    .get(calculator);

test.each(calculators)("$id has three exercises that can be answered and marked", (calculator) => {
  for (const exercise of exercisesOf(calculator)) {
    expect(mark(exercise, exercise.asked.value * 1.009, "US").isRight).toBe(true);
    expect(mark(exercise, exercise.asked.value * 1.03, "US").isRight).toBe(false);
    if (exercise.kind === "step") {
      const {expression, unit} = exercise.steps[0];
      const one = readTex(`1${unitTex(shownUnit(unit, "US"))}`).size;
      expectClose(readTex(substitutionTex(expression, "US", 12)).size / one, exercise.asked.value, 1e-6);
    } else expect(Object.values(calculator.run(exercise.inputs).outputs)).toContain(exercise.asked.value);
  }
});

test("a seed always gives the same numbers, and another seed others", () => {
  const numbers = (seed) => makeExercise(coulombActive, {}, seed, 1).inputs;
  expect(numbers("class A")).toEqual(numbers("class A"));
  expect(new Set(["1", "2", "3", "4"].map((seed) => JSON.stringify(numbers(seed)))).size).toBe(4);
});

test("the classic slips are recognised", () => {
  const exercise = makeExercise(coulombActive, {}, "1", 2);
  const {height, unitWeight, phi} = exercise.inputs;
  const rankine = (sine) => (((1 - sine) / (1 + sine)) * unitWeight * height ** 2) / 2;
  const right = rankine(Math.sin((phi * Math.PI) / 180));
  const remark = (answer, system = "US") => mark(exercise, answer, system).remark;
  expect(remark(right)).toBe("Right.");
  expect(remark(2 * right)).toMatch(/half is missing/);
  expect(remark(right / 12)).toMatch(/factor of 12/);
  expect(remark(rankine(Math.cos((phi * Math.PI) / 180)))).toMatch(/wrong angle|Sine and cosine/);
  expect(remark(right / 0.0145939, "SI")).toMatch(/right in lb\/ft/);
  expect(remark(0.97 * right)).toMatch(/left out/);
  expect(remark(3.3 * right)).toMatch(/Not yet/);
});

describe("cut down to what can be worked on paper", () => {
  test.each(calculators)("$id keeps its answer, which follows from a few givens that are not it", (calculator) => {
    for (const exercise of exercisesOf(calculator).slice(1)) {
      const {asked, steps = [], givens = []} = onPaper(calculator, exercise, "US") ?? exercise;
      expect(asked).toBe(exercise.asked);
      if (steps === exercise.steps) continue;
      expect(steps.length).toBeLessThanOrEqual(8);
      expect(givens.length).toBeLessThanOrEqual(12);
      expect(givens.filter(({value, unit}) => unit === asked.unit && Math.abs(value / asked.value - 1) < 0.01)).toEqual(
        [],
      );
      const known = [...givens, ...steps].map(({symbol}) => symbol);
      expect(known).toEqual(
        expect.arrayContaining(steps.flatMap(({expression}) => termsOf(expression)).map(({symbol}) => symbol)),
      );
    }
  });

  test("a solver's answer, or one that was typed in, cannot be", () => {
    const cannot = (id, base, index) =>
      onPaper(findCalculator(id), makeExercise(findCalculator(id), base, "7", index), "US") === undefined;
    expect(cannot("beam-workbench", {}, 1)).toBe(true);
    expect([1, 2].some((index) => cannot("aci-slab", {thickness: 8}, index))).toBe(true);
  });
});
