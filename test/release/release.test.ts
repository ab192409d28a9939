// The record of release 0.1.0. It guards against change, and proves nothing right.
import {describe, expect, test} from "vitest";
import {findCalculator} from "../../engine/catalog.js";
import {perhapsCutOff, readLink} from "../../engine/core/link.js";
import * as library from "../../engine/index.js";
import {makeExercise} from "../../engine/tools/practice/exercises.js";
import {allPages} from "../../scripts/book.js";
import {describeCalculator, describeCase, describeProblem, exportsOf} from "./describe.js";
import {readRecord} from "./files.js";

const released = readRecord("interface");

/** The recorded shape as a matcher: numbers within rounding, and more names or options than were recorded. */
function atLeast(recorded, key = "") {
  if (typeof recorded === "number") return expect.closeTo(recorded, -Math.log10(1e-6 * Math.abs(recorded) + 1e-8));
  if (key === "options") return expect.arrayContaining(recorded);
  if (Array.isArray(recorded)) return recorded.map((item) => atLeast(item));
  if (typeof recorded !== "object" || recorded === null) return recorded;
  return Object.fromEntries(Object.entries(recorded).map(([name, value]) => [name, atLeast(value, name)]));
}

test("the library keeps its exports", () => {
  expect(Object.keys(library)).toEqual(expect.arrayContaining(released.library));
});

test.each(Object.entries(released.imports))("%s keeps the exports that the docs show", async (file, names) => {
  expect(await exportsOf(file)).toEqual(expect.arrayContaining(names));
});

test("every page keeps its address", () => {
  expect(allPages()).toEqual(expect.arrayContaining(released.pages));
});

// Ten calculators are not in this record, since their working has been corrected or has lost a step.
test.each(Object.entries(readRecord("warm-ups")))("%s keeps the warm-ups of seeds 1, 2 and 7", (id, symbols) => {
  expect(["1", "2", "7"].map((seed) => makeExercise(findCalculator(id), {}, seed, 0).asked.symbol)).toEqual(symbols);
});

describe.each(Object.entries(released.calculators))("%s", (id, {export: exported, ...declared}) => {
  const calculator = findCalculator(id);
  const {cases, problem} = readRecord(`results/${id}`);

  test("keeps its export, page, inputs, units, defaults and outputs", () => {
    expect(library[exported]).toBe(calculator);
    expect(describeCalculator(calculator)).toMatchObject(atLeast(declared));
  });

  test("marks every newer input as added", () => {
    const added = Object.keys(calculator.inputs).filter((name) => calculator.inputs[name].added);
    expect(added).toEqual(Object.keys(calculator.inputs).filter((name) => !(name in declared.inputs)));
  });

  test("keeps its results; after a correction, `npm run rerecord` and give the reason in the commit", () => {
    for (const recorded of cases) expect(describeCase(calculator, recorded.given)).toMatchObject(atLeast(recorded));
    expect(describeProblem(calculator)).toMatchObject(atLeast(problem));
  });

  test("opens the version 1 links of its recorded cases, whole or in part", () => {
    const defaults = Object.fromEntries(Object.entries(declared.inputs).map(([name, input]) => [name, input.default]));
    for (const values of cases.flatMap(({given}) => [given, {...defaults, ...given}])) {
      const written = Object.entries(values).map(([name, value]) => [
        name,
        Array.isArray(value) ? JSON.stringify(value) : String(value),
      ]);
      const query = `?${new URLSearchParams([["v", "1"], ...written])}`;
      expect(readLink(calculator.inputs, query)).toMatchObject({values, problems: []});
    }
    const names = Object.keys(defaults);
    const lacking = (count) => perhapsCutOff(calculator.inputs, `?v=1&${names.slice(0, count).join("=1&")}=1`);
    expect(lacking(names.length)).toEqual([]);
    expect(lacking(6)).toEqual(names.slice(6));
  });
});
