import {expect, test} from "vitest";
import {findCalculator} from "../../../engine/catalog.js";
import {coulombActive, culmann} from "../../../engine/earth/calculators.js";
import {readCases} from "../../../engine/tools/cases/read-cases.js";
import {resultsTable} from "../../../engine/tools/cases/results-table.js";
import {runFileCase} from "../../../engine/tools/cases/run-cases.js";
import {expectClose} from "../../support/numbers.js";

const read = (text, options = {}, calculator = coulombActive) => readCases(calculator, text, options);

test.each([
  "height (m),unitWeight (kN/m3),phi\nm,-,deg\n3,18,30",
  "height,unitWeight (kN/m3),phi\n[m],kN/m³,\n3,18,30",
  "height (m),unitWeight,phi\n-,kN/m3,-\n3,18,30",
])("%j gives Rankine's 27 kN/m", async (text) => {
  const {cases, warnings} = await read(text);
  // 1 lb/ft is 14.5939 N/m.
  expectClose(runFileCase(coulombActive, cases[0]).outputs.thrust, 27_000 / 14.5939, 1e-6);
  expect([cases.length, warnings]).toEqual([1, []]);
});

test.each([
  ["height (m),phi\nft,deg\n3,30", /row 2, column 1: the heading “height \(m\)” has “ft” beneath it/],
  ["height,unitWeight\nm,kN/cubit\n3,18", /row 2, column 2: .* unknown unit “kN\/cubit”/],
  ["height,unitWeight\nft,#/in3\n3,0.06", /unknown unit “#\/in3”/],
  ["height\nmetrs\n3", /row 2, column 1: .* unknown unit “metrs”/],
  ["height,phi\nm,30\n3,30", /row 2, column 2: .* unknown unit “30”/],
  ["height,phi\n12,30\nm,deg\n3,30", /row 3, column 1: “m” changes the column's meaning/],
  ["height,phi\n12,30\nheight (m),phi\n3,30", /row 3, column 1: “height \(m\)” changes/],
  ["height (m),phi\n3,30\nheight,phi\n12,30", /row 3, column 1: “height” changes/],
  ["height,phi\n12,30\nphi,height\n30,12", /row 3, column 1: “phi” changes/],
  ["height,cohesion\n3,10 kPa", /“cohesion” is not an input of coulomb-active; the names are/],
  ["height,load\n3,10 kN/mq", /“load” is not an input/],
  [`height,q\n${"3,\n".repeat(300)}3,10`, /“q” is not an input/],
  ["[".repeat(20_000) + "]".repeat(20_000), /nested more than 50 deep/],
])("file %# is stopped", (text, message) => expect(read(text)).rejects.toThrow(message));

test("a heading may give a slope in percent, and a surcharge as a pressure", async () => {
  const {cases} = await read("surcharge (psf),slope (%),unitWeight\n250,100,125");
  expect(cases[0].given).toEqual({surcharge: 2, slope: 45, unitWeight: 125});
});

test.each([
  ["height,unitWeight (kN/m3),phi,surcharge\n3,18,30,0", {}, "the file has metric units"],
  ["height,unitWeight,phi\n3,18 kN/m3,30", {}, "the file has metric units"],
  ['[{"height": 3, "unitWeight": "18 kN/m3"}]', {}, "the file has metric units"],
  ["height,phi\n3,30", {system: "SI"}, "the site is in SI"],
  ['[{"height": 3, "phi": 30}]', {system: "SI"}, "the site is in SI"],
])("a bare height in %j is read in feet, with a warning", async (text, options, reason) => {
  const {cases, warnings} = await read(text, options);
  expect(warnings).toEqual([`height has no unit, and was read in ft, although ${reason}.`]);
  expect(runFileCase(coulombActive, cases[0])).toMatchObject({inputs: {height: 3}, warnings});
});

test("a list's bare numbers are doubted too, and a file in US units is not", async () => {
  expect((await read('height (m),lineLoads\n3,"[[4,1000]]"', {}, culmann)).warnings.join()).toMatch(/in ft and lb\/ft/);
  expect((await read("height (ft),unitWeight\n12,110")).warnings).toEqual([]);
});

test.each(["height\nn/a\n10", "height,phi\nTBD,?\n10,30", "height\n#REF!\n10", "height (ft)\ntall\n10"])(
  "the first row of %j is a bad case, and the next still runs",
  async (text) => {
    const {cases} = await read(text);
    expect(cases.map(({error, given}) => error ?? given.height)).toEqual([expect.stringMatching(/^row 2/), 10]);
  },
);

test("a row of units may say that a column has none", async () => {
  expect((await read("height,phi\nyd,n/a\n4,30")).cases[0].given).toEqual({height: 12, phi: 30});
});

test("two headings that spell one label are still two columns", async () => {
  expect((await read("wall,height\nNorth,10")).cases).toMatchObject([{label: "North", given: {height: 10}}]);
});

test("a 10 mm bar is not taken for a #10", async () => {
  const bars = (text) => read(text, {}, findCalculator("bar-anchorage"));
  for (const text of ["bar (mm),fc\n10,4000", "bar,fc\nmm,MPa\n10,25"])
    expect((await bars(text)).cases[0].given.bar).toBe("10mm");
  expect((await bars("bar,fc (MPa)\n10,25")).warnings.join()).toMatch(/^bar .* eighths of an inch/);
  expect(await bars("bar (mm),fc (MPa)\n#10,25")).toMatchObject({cases: [{given: {bar: "#10"}}], warnings: []});
  expect(await bars("bar,fc\n10,4000")).toMatchObject({cases: [{given: {bar: "#10"}}], warnings: []});
});

test("a quoted comma is questioned where nothing settles it and thousands are unlikely", async () => {
  expect((await read('height (m),phi\n"2,135",30')).cases[0].error).toMatch(/could be 2135 or 2.135/);
});

test("a refused number keeps its unit in the results", async () => {
  const heights = async (text) =>
    (await resultsTable(coulombActive, (await read(text)).cases)).find(({name}) => name === "height").values;
  expect(await heights("height (m)\n-40\ntall")).toEqual(["-40 m", "tall"]);
  expect(await heights('[{"height": "40", "slope": 80}]')).toEqual(["40 ft"]);
});

test("a label that is not text is a bad case, and the rest run", async () => {
  const {cases} = await read('[{"label":{"toString":1}},{"label":7}]');
  expect(cases.map(({label, error}) => error ?? label)).toEqual(["label must be text or a number", "7"]);
});

test("with bare numbers in SI, a second heading is compared with metres", async () => {
  const inSI = (text) => read(text, {bareIn: "SI"});
  for (const text of ["height (ft),phi\n12,30\nheight,phi\n4,30", "height,phi\n4,30\nheight (ft),phi\n12,30"])
    await expect(inSI(text)).rejects.toThrow("changes the column's meaning");
  expect((await inSI("height,phi\n4,30\nheight (m),phi\n5,30")).cases.at(-1).given.height).toBe(5);
  await expect(inSI("height (kN),phi\n4,30")).rejects.toThrow(/does not convert to m$/);
});

test("a misspelt series spoils only its row, and a named one leaves no doubt about a bar's number", async () => {
  const slab = findCalculator("aci-slab");
  const {cases, warnings} = await read("span (m),barSeries,bar\n4,metrik,12\n4,metric,10", {}, slab);
  expect(cases).toMatchObject([{error: expect.stringMatching(/“metrik” is not one of/)}, {given: {bar: "10mm"}}]);
  expect(warnings).toEqual([]);
  expect((await read(`[{"span": "4 m", "barSeries": "metric", "bar": 10}]`, {}, slab)).warnings).toEqual([]);
});
