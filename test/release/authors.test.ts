// What a teacher or a programmer wrote against release 0.1.0.
import {expect, test} from "vitest";
import {calculator} from "../../engine/core/calculator.js";
import {expr, named, sumOf} from "../../engine/core/expression.js";
import {number} from "../../engine/core/inputs.js";
import {readLink, writeLink} from "../../engine/core/link.js";
import {unitsNote} from "../../engine/core/step-text.js";
import {calculators, findCalculator} from "../../engine/index.js";
import {effectiveFlangeWidth, leastBeamSteel, leastSlabSteel} from "../../engine/strength/design.js";

const edition = "318-14";
const terrace = calculator({
  inputs: {
    span: number({label: "Span", symbol: "L", unit: "ft", default: 10, slider: [4, 30, 1]}),
    units: number({label: "Dwellings", symbol: "n", unit: "", default: 2, slider: [1, 9, 1]}),
  },
  outputs: {steel: named("Steel in a foot", "A", "in²"), flange: named("Flange", "b_f", "in")},
  compute({given, sheet}) {
    sheet.section("slab");
    const thickness = sheet.step(named("Thickness", "h", "in"), sumOf([expr`12 * ${given.span} / 24`, 1]));
    const steel = sheet.step("steel", leastSlabSteel({edition, fy: 60_000, thickness}));
    const span = expr`12 * ${given.span}`;
    const tee = {edition, shape: "tee", width: 12, flangeThickness: thickness, spacing: 96, span};
    const flange = sheet.step("flange", effectiveFlangeWidth(tee));
    const least = leastBeamSteel({edition, fc: 4000, fy: 60_000, width: 12, depth: expr`3 * ${thickness}`});
    sheet.check({name: "Least steel", demand: expr`2 * ${least}`, capacity: 2, unit: "in²"});
    sheet.section("summary");
    sheet.step("steel", steel);
    return {outputs: {steel, flange}};
  },
});

test("the design functions take numbers, terms and plain arithmetic", () => {
  // h = 6 in; 0.0018 × 12 × 6; 12 + 2 × 120/8; 2 × 200 × 12 × 18/60,000.
  expect(terrace.run()).toMatchObject({
    outputs: {steel: expect.closeTo(0.1296, 12), flange: 42},
    checks: [{demand: expect.closeTo(1.44, 12)}],
  });
});

test("a result that is restated in a later section stands there", () => {
  expect(terrace.run().steps.at(-1)).toMatchObject({section: "summary", symbol: "A"});
});

test("in SI a hint doubts plain arithmetic", () => {
  expect(unitsNote(terrace.run().steps[0].expression, "SI")).toMatch(/only in US units/);
});

test("a link keeps an input that is named `units`", () => {
  for (const query of ["?v=1&span=12&units=4", writeLink({span: 12, units: 4}, "", "?v=1&units=3", "SI")])
    expect(readLink(terrace.inputs, query)).toEqual({values: {span: 12, units: 4}, problems: []});
});

test("help and the labels of options can be put in a string or in JSON", () => {
  expect(`${findCalculator("bar-group").inputs.bar.options["1/2-square"]}`).toBe("1/2″ square");
  for (const {help = "", options = {}} of calculators.flatMap(({inputs}) => Object.values(inputs)))
    for (const text of [help, ...Object.values(options)]) expect(JSON.parse(JSON.stringify(text))).toBe(`${text}`);
});
