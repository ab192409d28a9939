import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {calculator} from "../../engine/core/calculator.js";
import {coefficient, rootFactor} from "../../engine/core/constants.js";
import {expr, known, named, rule, ruleIn} from "../../engine/core/expression.js";
import {quantity} from "../../engine/core/format.js";
import {formula, sumOf} from "../../engine/core/formula.js";
import {number} from "../../engine/core/inputs.js";
import {DimensionError} from "../../engine/core/measure.js";
import {withReleasedQuantities} from "../../engine/core/released-text.js";
import {Sheet} from "../../engine/core/sheet.js";
import {stepText} from "../../engine/core/step-text.js";
import {formulaTex, substitutionTex} from "../../engine/core/tex.js";
import {amount, asPrinted, either, joined, words, write} from "../../engine/core/words.js";
import {expectClose} from "../support/numbers.js";
import {readTex} from "../support/read-tex.js";

const given = (symbol, value, unit = "") => known(symbol, symbol, unit, value);
const [Mu, fy, concrete, d] = [
  given("M_u", 90, "kip·ft"),
  given("f_y", 60_000, "psi"),
  given("f'_c", 4000, "psi"),
  given("d", 20, "in"),
];

function shown(work, unit, system) {
  const sheet = new Sheet();
  sheet.step(named("Result", "x", unit), work);
  return stepText(sheet.steps[0], system);
}

test("a product that is its own name is not written twice", () => {
  const sheet = new Sheet();
  const strength = formula`${given("\\phi", 0.9)} * ${given("M_n", 100, "kip·ft")}`;
  sheet.step(named("Design strength", "\\phi M_n", "kip·ft"), strength);
  expect(stepText(sheet.steps[0], "US")).toMatchObject({formula: "", numbers: expect.stringMatching(/^0\.9 .* 100/)});
});

test("one text gives the value, the symbols and the substitution", () => {
  const [a, b] = [given("a", 5), given("b", -2)];
  const work = formula`${a} - (${a} - ${b}) * ${b}^2`;
  expect(work.in("").value).toBe(-23);
  expect(formulaTex(work)).toBe(String.raw`a - \left(a - b\right)\,b^{2}`);
  expect(substitutionTex(work)).toBe(String.raw`5 - \left(5 - \left(-2\right)\right) \times \left(-2\right)^{2}`);
});

test("a malformed formula is refused", () => {
  expect(() => formula`2 ${3}`).toThrow(SyntaxError);
  expect(() => formula`sine(3)`).toThrow(SyntaxError);
});

test("a step converts to its own unit, and the numbers put in show theirs", () => {
  const work = formula`${Mu} / (0.9 * ${fy} * ${d})`;
  expect(shown(work, "in²", "US")).toMatchObject({
    formula: String.raw`\frac{M_u}{0.9\,f_y\,d}`,
    numbers: String.raw`\frac{90\ \mathrm{kip{\cdot}ft}}{0.9 \times 60{,}000\ \mathrm{psi} \times 20\ \mathrm{in}}`,
    result: String.raw`1\ \mathrm{in^2}`,
  });
  expect(shown(work, "in²", "SI")).toMatchObject({
    numbers: String.raw`\frac{122\ \mathrm{kN{\cdot}m}}{0.9 \times 413.7\ \mathrm{MPa} \times 508\ \mathrm{mm}}`,
    result: String.raw`645.2\ \mathrm{mm^2}`,
  });
  expect(formula`${given("L", 2, "ft")} - 6 in`.in("ft").value).toBe(1.5);
  expect(formula`${d} / ${given("L", 10, "ft")}`.in("%").value).toBeCloseTo(16.6667, 4);
  expect(formula`90°`.in("rad").value).toBe(Math.PI / 2);
});

test.each([
  ["a length added to a force", () => formula`${d} + 3 kip`],
  ["a bare number beside a length", () => formula`max(${d}, 12)`],
  ["a step in the wrong unit", () => shown(formula`${Mu} / ${d}`, "in", "US")],
  ["a check in the wrong unit", () => new Sheet().check({demand: formula`${d}`, capacity: 1, unit: "kip"})],
  ["the root of a stress taken for a stress", () => formula`2 * sqrt(${concrete})`.in("psi")],
  ["the sine of a bare number", () => formula`sin(30)`],
  ["rounding that depends on the unit", () => formula`ceil(${d})`],
  ["a varying power of a length", () => formula`${d}^${given("n", 2)}`],
])("%s is refused", (_, make) => expect(make).toThrow(DimensionError));

test("a rule reads bare numbers in its own units, and converts terms", () => {
  const slenderness = ruleIn("", {span: "ft", depth: "in"}, ({span, depth}) => formula`${span} / ${depth}`);
  expect([slenderness({span: 10, depth: 20}), slenderness({span: given("L", 120, "in"), depth: d})]).toEqual([6, 6]);
});

test("an empirical rule gives its units, its converted constant, and the metric code's rounding", () => {
  const shear = formula`${rootFactor(2, {by: "ACI 318M", as: "0.17"})} * root(${concrete})`;
  expect(shown(shear, "psi", "US")).toEqual({
    formula: String.raw`2\,\sqrt{f'_c}`,
    numbers: String.raw`2 \times \sqrt{4{,}000}\ \mathrm{psi}`,
    result: String.raw`126.5\ \mathrm{psi}`,
    note: "An empirical rule, which holds in psi.",
  });
  expect(shown(shear, "psi", "SI")).toEqual({
    formula: String.raw`0.166\,\sqrt{f'_c}`,
    numbers: String.raw`0.166 \times \sqrt{27.58}\ \mathrm{MPa}`,
    result: String.raw`0.8721\ \mathrm{MPa}`,
    note: "An empirical rule, which holds in MPa. ACI 318M has 0.17 for 0.166.",
  });
  const lap = formula`${coefficient(0.0005, {psi: -1})} * ${fy} * ${given("d_b", 1, "in")}`;
  expect(shown(lap, "in", "SI")).toMatchObject({
    formula: String.raw`0.0725\,f_y\,d_b`,
    result: String.raw`762\ \mathrm{mm}`,
  });
});

test("the numbers of a min are parted by semicolons", () => {
  expect(substitutionTex(formula`min(${given("a", 1132)}, ${given("b", 565.8)})`)).toBe(
    String.raw`\min\left(1{,}132;\ \ 565.8\right)`,
  );
});

test("a step that would say x = x is left out", () => {
  const sheet = new Sheet();
  const notation = named("Strength", "M_n", "kip·ft");
  sheet.step(notation, sumOf([sheet.step(notation, formula`2 * ${Mu}`)]));
  expect(sheet.steps.map(({value}) => value)).toEqual([180]);
});

test("words hold their quantities, which are converted before they are rounded", () => {
  const text = joined(
    [words`${amount(1.004, "ft", 3)} at 3 in 10`, false, either("a foot", "a metre"), asPrinted(2, "in")],
    "; ",
  );
  expect(write(text, "US")).toBe("1\u00a0ft at 3 in 10; a foot; 2\u00a0in");
  expect(write(text, "SI")).toBe("0.306\u00a0m at 3 in 10; a metre; 2\u202fin (50.8\u00a0mm)");
});

describe("a calculator written against release 0.1.0", () => {
  const inches = rule(({span}) => expr`12 * ${span} / 20`);
  const {outputs, steps} = calculator({
    inputs: {span: number({label: "Span", symbol: "L", unit: "ft", default: 10, slider: [4, 30, 1]})},
    outputs: {depth: named("Depth", "h", "in"), half: named("Half", "a", "ft")},
    compute: ({given, sheet}) => ({
      outputs: {depth: sheet.step("depth", inches.expr(given)), half: sheet.step("half", expr`${given.span} / 2`)},
    }),
  }).run();

  test("keeps its own conversion factors, and adds the result in SI", () => {
    expect(outputs).toEqual({depth: 6, half: 5});
    expect(stepText(steps[0], "SI")).toMatchObject({
      numbers: String.raw`\frac{12 \times 10}{20}`,
      result: String.raw`6\ \mathrm{in} = 152.4\ \mathrm{mm}`,
    });
  });

  test("is shown wholly in SI where its units agree", () => {
    expect(stepText(steps[1], "SI").numbers).toBe(String.raw`\frac{3.048\ \mathrm{m}}{2}`);
  });

  test("has its marked quantities, and only those, follow the unit switch", () => {
    expect(withReleasedQuantities(`${quantity(10, "ft")} at 3 in 10 with ${quantity(1000, "lb/ft")}`, "SI")).toBe(
      "3.048\u00a0m at 3 in 10 with 14.59\u00a0kN/m",
    );
  });
});

test("no nesting loses a bracket or a conversion", () => {
  const forms = [
    (a, b) => formula`${a} + ${b}`,
    (a, b) => formula`${a} - ${b}`,
    (a, b) => formula`${a} * ${b} / 2 ft`,
    (a, b) => formula`${a} / (1 + abs(${b}) / 3 in)`,
    (a) => formula`-${a}`,
    (a) => formula`${a}^2 / 5 in`,
    (a, b) => formula`sin(${a} / 1 ft * 10°) * ${b}`,
    (a, b) => formula`max(${a}, ${b})`,
    (a, b) => formula`cos(30°)^2 * sqrt(${a}^2 + ${b}^2)`,
  ];
  const leaf = fc.tuple(fc.integer({min: -9, max: 9}), fc.constantFrom("in", "ft")).map((made) => given("x", ...made));
  const tree = (depth) =>
    depth
      ? fc.oneof(
          leaf,
          fc.tuple(fc.constantFrom(...forms), tree(depth - 1), tree(depth - 1)).map(([form, a, b]) => form(a, b)),
        )
      : leaf;
  const property = fc.property(tree(3), fc.constantFrom("US", "SI"), (work, system) => {
    const {value} = formula`${work}`.in("in");
    expectClose(readTex(substitutionTex(work, system, 15)).size, 0.0254 * value, 1e-7, 1e-7);
  });
  fc.assert(property, {numRuns: 1000});
});
