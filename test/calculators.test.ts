// What every calculator must satisfy. A calculator joins these tests by being in the catalog.
import fc from "fast-check";
import katex from "katex";
import {describe, expect, test} from "vitest";
import {calculators} from "../engine/catalog.js";
import {attempt} from "../engine/core/cases.js";
import {InputError} from "../engine/core/errors.js";
import {readLink, writeLink} from "../engine/core/link.js";
import {readInput} from "../engine/core/read-input.js";
import {formulaTex, substitutionTex} from "../engine/core/tex.js";
import {allPages} from "../scripts/book.js";
import {expectClose, reachableCase} from "./support/numbers.js";
import {readTex} from "./support/read-tex.js";

const pages = allPages();

function expectShortList(notChecked) {
  expect(notChecked.length, "a verdict names what it leaves out").toBeGreaterThan(0);
  expect(notChecked.length).toBeLessThanOrEqual(8);
  for (const phrase of notChecked) expect(phrase).toMatch(/^[^;]{3,90}[^.;]$/);
}

test("ids are unique", () => {
  expect(new Set(calculators.map(({id}) => id)).size).toBe(calculators.length);
});

describe.each(calculators)("$id", (calculator) => {
  test("is well declared", () => {
    const names = Object.keys(calculator.inputs);
    expect(calculator.id).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
    expect(pages).toContain(calculator.page);
    expect(
      new Set([...names.map((name) => name.toLowerCase()), "v"]).size,
      "names differ by more than case, and v is the link's version",
    ).toBe(names.length + 1);
    for (const [name, input] of Object.entries(calculator.inputs)) {
      for (const value of [input.default, ...(input.slider?.slice(0, 2) ?? [])])
        expect(readInput(name, input, value)).toEqual(value);
    }
  });

  test("its defaults compute, and survive a link", () => {
    const {inputs} = calculator.run();
    expect(readLink(calculator.inputs, writeLink(inputs))).toEqual({values: inputs, problems: []});
  });

  test("an absurd size is refused by name, or computes with a warning", () => {
    for (const [name, input] of Object.entries(calculator.inputs)) {
      if (input.kind !== "number" || input.when?.(calculator.run().inputs) === false) continue;
      for (const value of input.slider[0] < 0 || input.usual ? [1e12] : [1e-9, 1e12]) {
        const result = attempt(() => calculator.run({[name]: value}));
        if (result instanceof InputError) expect(Object.keys(calculator.inputs)).toContain(result.input);
        else expect(result.warnings.join(), `${name}=${value}`).toMatch(/far outside the usual/);
      }
    }
  });

  test("any reachable case is refused by name, or computes with steps that say what they mean", () => {
    const typeset = new Set();
    const property = fc.property(reachableCase(calculator), (given) => {
      const result = attempt(() => calculator.run(given));
      if (result instanceof InputError) return void expect(Object.keys(calculator.inputs)).toContain(result.input);
      expect(
        [...result.warnings, ...result.steps.map(({note}) => note), ...Object.values(result.outputs)].join(),
      ).not.toMatch(/NaN|Infinity|undefined|far outside the usual/);
      if (result.checks.length) expectShortList(result.notChecked);
      for (const {symbol, expression, value} of result.steps) {
        const tex = `${symbol} = ${expression ? formulaTex(expression) : ""}`;
        if (!typeset.has(tex)) katex.renderToString(tex, {strict: "error"});
        typeset.add(tex);
        if (expression) expectClose(readTex(substitutionTex(expression, 15)), value, 1e-6, 1e-5);
      }
    });
    fc.assert(property, {numRuns: 60, examples: [[{}]]});
  });
});
