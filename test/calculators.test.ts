// What every calculator must satisfy. A calculator joins these tests by being in the catalog.
import {describe, expect, test} from "vitest";
import {calculators} from "../engine/catalog.js";
import {attempt} from "../engine/core/cases.js";
import {InputError} from "../engine/core/errors.js";
import {readLink, writeLink} from "../engine/core/link.js";
import {readInput} from "../engine/core/read-input.js";
import {allPages} from "../scripts/book.js";

const pages = allPages();

test("ids are unique", () => {
  expect(new Set(calculators.map(({id}) => id)).size).toBe(calculators.length);
});

describe.each(calculators)("$id", (calculator) => {
  test("is well declared", () => {
    const names = Object.keys(calculator.inputs);
    expect(calculator.id).toMatch(/^[a-z0-9]+(-[a-z0-9]+)*$/);
    expect(pages).toContain(calculator.page);
    expect(
      new Set([...names.map((name) => name.toLowerCase()), "v", "units"]).size,
      "names differ by more than case, and v and units belong to the link",
    ).toBe(names.length + 2);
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
});
