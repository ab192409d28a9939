import {expect, test} from "vitest";
import {calculator} from "../../../engine/core/calculator.js";
import {expr} from "../../../engine/core/expression.js";
import {number} from "../../../engine/core/inputs.js";
import {write} from "../../../engine/core/words.js";
import {culmann} from "../../../engine/earth/calculators.js";
import {mergeCases, readSavedCases} from "../../../engine/tools/study/saved-cases.js";
import {map, rank, solve, sweep} from "../../../engine/tools/study/studies.js";
import {measuresOf, variablesOf} from "../../../engine/tools/study/variables.js";

const input = (label, value) => number({label, symbol: label, unit: "", default: value, slider: [-10, 10, 1]});
const toy = calculator({
  id: "toy",
  title: "",
  source: "",
  page: "",
  headline: ["z"],
  inputs: {x: input("x", 2), y: input("y", 5), idle: input("idle", 1)},
  outputs: {z: {label: "z", symbol: "z", unit: ""}, bars: {label: "bars", symbol: "n", unit: ""}},
  compute({input, given: {x, y}, sheet}) {
    if (input.x > 8) throw sheet.error("x", "is too much");
    const z = expr`${x}^2 * ${y}`;
    sheet.check({name: "size", demand: z, capacity: 45, unit: "", clause: ""});
    return {outputs: {z, bars: expr`2 * ceil(${x})`}};
  },
});
const base = toy.run();
const [x, y] = variablesOf(toy, base.inputs);
const [z, bars, ratio] = measuresOf(toy, base);
const study = (measure) => ({calculator: toy, base: base.inputs, measure});

test("a sweep gives values, verdicts and reasons", async () => {
  const points = await sweep(study(z), x, [1, 4, 9]);
  expect(points.map((point) => ({...point, reason: point.reason && write(point.reason)}))).toEqual([
    {at: 1, value: 5, passes: true},
    {at: 4, value: 80, passes: false},
    {at: 9, value: null, reason: "x 9 is too much"},
  ]);
});

test("a map keeps its axes apart", async () => {
  expect((await map(study(z), x, [1, 2, 3], y, [1, 10])).map((row) => row.map(({value}) => value))).toEqual([
    [1, 4, 9],
    [10, 40, 90],
  ]);
});

test("a squared input outranks a plain one", async () => {
  const effects = await rank(study(z), variablesOf(toy, base.inputs), 0.1);
  expect(effects.map(({variable, swing}) => [variable.key, swing])).toEqual([
    ["x", expect.closeTo(8)],
    ["y", expect.closeTo(4)],
    ["idle", 0],
  ]);
});

test("solving finds every root, on the passing side", async () => {
  const {solutions} = await solve(study(ratio), x, [-7.3, 10], 1);
  expect(solutions.map(({at}) => at)).toEqual([expect.closeTo(-3, 8), expect.closeTo(3, 8)]);
  expect(solutions.every(({value, exact}) => exact && value <= 1)).toBe(true);
});

test("solving finds a root just short of an impossible region, and tells a jump from a root", async () => {
  expect((await solve(study(z), x, [0, 61], 5 * 7.99 ** 2)).solutions).toMatchObject([
    {at: expect.closeTo(7.99, 8), exact: true},
  ]);
  expect((await solve(study(bars), x, [0.1, 7], 5)).solutions).toMatchObject([
    {at: expect.closeTo(2, 6), value: 4, exact: false},
  ]);
  expect((await solve(study(z), x, [0, 7], -1)).solutions).toEqual([]);
});

test("a cell of a list can be varied", () => {
  const {inputs} = culmann.run({
    lineLoads: [
      [3, 500],
      [6, 900],
    ],
  });
  const place = variablesOf(culmann, inputs).find(({key}) => key === "lineLoads.1.0");
  expect(place.change(inputs, 7).lineLoads).toEqual([
    [3, 500],
    [7, 900],
  ]);
});

test("saved cases of version 1 open whole, and a later version is refused", () => {
  const file = (version) =>
    `{"format":"loadpath-cases","version":${version},"cases":[{"name":"A","calculator":"culmann","inputs":{"height":9}}]}`;
  expect(readSavedCases(file(1))).toEqual([{name: "A", calculator: "culmann", inputs: {height: 9}}]);
  expect(() => readSavedCases(file(2))).toThrow(/version 2/);
});

test("merging never replaces a case, nor repeats one", () => {
  const named = (name, height) => ({name, calculator: "culmann", inputs: {height}});
  expect(mergeCases([named("A", 1)], [named("A", 1), named("A", 2), named("A", 2)])).toEqual([
    named("A", 1),
    named("A (2)", 2),
  ]);
});
