// Entries that could be read as a number that nobody meant.
import {describe, expect, test} from "vitest";
import {attempt} from "../../engine/core/cases.js";
import {perhapsCutOff, readLink, writeLink} from "../../engine/core/link.js";
import {readInputs} from "../../engine/core/read-input.js";
import * as library from "../../engine/index.js";
import {recordsOf, subjectsWithRecords} from "../../scripts/verification.js";
import {expectClose} from "../support/numbers.js";

const {cantileverWall, coulombActive, flexuralBond, sluiceGate, InputError} = library;
const wall = (given) => readInputs(cantileverWall.inputs, given);

describe("a slope", () => {
  // arctan ½ = 26.56505°, and arctan ⅔ = 33.69007°.
  test.each([
    ...["2H:1V", "1V:2H", "2 h : 1 v", "1V on 2H", "1 in 2", "50%", "50 percent"].map((text) => [text, 26.56505]),
    ["-2H:1V", -26.56505],
    ["-50%", -26.56505],
    ["1 1/2H:1V", 33.69007],
    ["1,5H:1V", 33.69007],
  ])("%s is an angle", (slope, degrees) => expectClose(wall({slope}).slope, degrees, 1e-6));

  test.each([
    ["1/2", /could be 0.5°, or a slope of 1H:2V \(63.43°\) or 1V:2H \(26.57°\)/],
    ["2:1", /could be a slope of 2H:1V \(26.57°\) or 2V:1H \(63.43°\)/],
    ["-1.5 to 1", /33.69°.*56.31°/],
    ["2H:1H", /slope “2H:1H”/],
    ["0H:0V", /neither rise nor run/],
  ])("%s is refused", (slope, message) => expect(() => wall({slope})).toThrow(message));

  test("is not taken for a roof's rise", () => {
    expect(() => library.snowOnRoof.run({rise: "4/12"})).toThrow(/could be a pitch or a length/);
  });

  test("is no way to give another angle", () => {
    expect(() => coulombActive.run({wallFriction: "2/3"})).toThrow(/could be 0.6667°/);
    expect(() => coulombActive.run({wallAngle: "1H:12V"})).toThrow(InputError);
  });
});

describe("a comma", () => {
  test("is questioned where thousands are unlikely", () => {
    expect(() => coulombActive.run({height: "2,135 m"})).toThrow(/could be 2135 m or 2.135 m/);
    expect(() => library.culmann.run({lineLoads: [["1,250", "1,250"]]})).toThrow(/could be 1250 or 1.250/);
  });

  test("marks thousands or decimals where only one can be meant", () => {
    expect(wall({fc: "3,000 psi", fy: "60,000", heel: "3,6"})).toMatchObject({fc: 3000, fy: 60_000, heel: 3.6});
  });
});

test.each([
  ["coulomb-active", {height: 2135}, /Wall height 2,135.ft is far outside the usual 2.ft to 30.ft/],
  ["coulomb-active", {unitWeight: 18}, /unit weight 18.pcf is far outside/],
  ["coulomb-active", {surcharge: 250}, /250.ft is far outside/],
  ["box-culvert", {wheelLoad: "16.000"}, /16.lb is far outside/],
  ["culmann", {lineLoads: [[4, 2]]}, /2.lb\/ft is far outside the usual [1-9]/],
])("%s computes %j, with a warning", (id, given, warning) => {
  expect(library.findCalculator(id).run(given).warnings.join()).toMatch(warning);
});

test("no published example is called unusual", async () => {
  const examples = (await Promise.all(subjectsWithRecords().map(recordsOf))).flatMap((records) => records.examples);
  expect(examples.length).toBeGreaterThan(80);
  expect(
    examples.flatMap(({calculator, inputs, system}) =>
      library
        .findCalculator(calculator)
        .run(inputs, {units: system})
        .doubts.map((doubt) => `${calculator}: ${doubt}`),
    ),
  ).toEqual([]);
});

test("a surcharge may be a pressure, whichever input comes first", () => {
  expect(wall({surcharge: "250 psf", unitWeight: 125}).surcharge).toBe(2);
  expectClose(wall({surcharge: "10 kPa", unitWeight: "20 kN/m3"}).surcharge, 0.5 / 0.3048);
  expect(library.counterfortWall.run({surcharge: "250 psf", moistWeight: 125}).inputs.surcharge).toBe(2);
  expect(readLink(coulombActive.inputs, "?surcharge=250 psf&unitWeight=125").values.surcharge).toBe(2);
  expect(readLink(coulombActive.inputs, "?surcharge=250 psf").values.surcharge).toBe(2.5);
});

test.each([7, "7", "No. 7", "# 7"])("%j is a #7 bar", (bar) => {
  expect(flexuralBond.run({bar}).inputs.bar).toBe("#7");
});

test("a name is suggested only when it is close", () => {
  expect(() => wall({cohesion: 5})).toThrow(/^unknown input “cohesion”(?!.*did you mean)/);
  expect(() => wall({stemHieght: 5})).toThrow(/did you mean “stemHeight”/);
  expect(() => coulombActive.run({weight: 5})).toThrow(/did you mean “unitWeight”/);
  expect(() => coulombActive.run({gamma: 5})).toThrow(/the names are height, wallAngle/);
});

describe("absurd input is refused by name", () => {
  test("where arithmetic breaks down", () => {
    const refusal = attempt(() => sluiceGate.run({gateHeight: 1e-9, topDepth: 1e9}));
    expect(refusal).toMatchObject({name: "InputError", input: "gateHeight"});
  });

  test("where it cannot even be written out", () => {
    const [loop, deep] = [{}, "[".repeat(20_000) + "]".repeat(20_000)];
    loop.self = loop;
    for (const lineLoads of [loop, deep, JSON.parse(deep), {toString: 1}])
      expect(() => library.culmann.run({lineLoads})).toThrow(InputError);
  });
});

describe("a link", () => {
  const {inputs} = cantileverWall;
  const link = writeLink(wall({stemHeight: 14.5, surcharge: 2}));

  test("cut anywhere after its version says so", () => {
    expect(readLink(inputs, link).problems).toEqual([]);
    for (let length = "?v=2".length; length < link.length; length++)
      expect(readLink(inputs, link.slice(0, length)).problems[0]).toMatch(/cut short/);
  });

  test("of version 1 may leave inputs out", () => {
    const query = "?v=1&stemHeight=14&stemTop=1&heel=7";
    expect(readLink(inputs, query)).toEqual({values: {stemHeight: 14, stemTop: 1, heel: 7}, problems: []});
    expect(perhapsCutOff(inputs, query)).toEqual([]);
  });
});
