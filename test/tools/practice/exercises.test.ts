import {expect, test} from "vitest";
import {calculators} from "../../../engine/catalog.js";
import {substitutionTex, unitTex} from "../../../engine/core/tex.js";
import {shownUnit} from "../../../engine/core/units.js";
import {coulombActive} from "../../../engine/earth/calculators.js";
import {makeExercise} from "../../../engine/tools/practice/exercises.js";
import {mark} from "../../../engine/tools/practice/marking.js";
import {readProgress} from "../../../engine/tools/practice/progress.js";
import {expectClose} from "../../support/numbers.js";
import {readTex} from "../../support/read-tex.js";

test.each(calculators)("$id has three exercises that can be answered and marked", (calculator) => {
  for (const index of [0, 1, 2]) {
    const exercise = makeExercise(calculator, {}, "7", index);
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
  expect(remark(3.3 * right)).toMatch(/Not yet/);
});

test("progress of version 1 opens whole", () => {
  const lessons = {culmann: {seed: "2", solved: ["1/0"], typed: {"1/0": "3 kN/m"}}};
  expect(readProgress(JSON.stringify({format: "loadpath-progress", version: 1, lessons}))).toEqual(lessons);
});
