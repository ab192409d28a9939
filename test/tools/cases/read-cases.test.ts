import {describe, expect, test} from "vitest";
import {coulombActive, culmann, equivalentFluid} from "../../../engine/earth/calculators.js";
import {readCases} from "../../../engine/tools/cases/read-cases.js";
import {resultsTable} from "../../../engine/tools/cases/results-table.js";
import {runFileCase} from "../../../engine/tools/cases/run-cases.js";
import {writeSavedCases} from "../../../engine/tools/study/saved-cases.js";

const CLEAN = "label,height,unitWeight,phi\nNorth,12.5,110,30\nSouth,8,120.5,34.5\n";
const EXPECTED = [
  {label: "North", given: {height: 12.5, unitWeight: 110, phi: 30}},
  {label: "South", given: {height: 8, unitWeight: 120.5, phi: 34.5}},
];
const read = (source, options = {}, calculator = coulombActive) =>
  readCases(calculator, typeof source === "string" ? Buffer.from(source) : source, options);
const given = async (source, options) => (await read(source, options)).cases.map((each) => each.error ?? each.given);

test.each(
  Object.entries({
    clean: CLEAN,
    "a byte-order mark": `\ufeff${CLEAN}`,
    "UTF-16 with a mark": Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le"),
    "big-endian UTF-16 with no mark": Buffer.from(CLEAN, "utf16le").swap16(),
    "Windows-1252 primes and degrees": Buffer.from(
      "label,height,unitWeight,phi\nNorth,12\x92-6\x94,110,30\xb0\nSouth,8,120.5,34\xb030\x92\n",
      "latin1",
    ),
    "semicolons and decimal commas": CLEAN.replaceAll(",", ";").replaceAll(".", ","),
    "a sep= line": `sep=|\r\n${CLEAN.replaceAll(",", "|")}`,
    "a title and empty rows": `Walls, by height\n\n,,,\n${CLEAN.replace("\nSouth", "\n,,,\n\nSouth")}\n\n`,
    "old Mac line ends": CLEAN.replaceAll("\n", "\r"),
    "headings in any case, with units": CLEAN.replace(
      /.*/,
      ' Wall ,HEIGHT [ft],"Unit Weight (pcf)",Soil friction angle (deg)',
    ),
    "metric headings": "label,height (m),unit_weight,phi\nNorth,3.81,110,30\nSouth,2.4384,120.5,34.5",
    "feet and inches, quoted or not": `label,height,unitWeight,phi\nNorth,"12'-6""",110,30°\nSouth,8'-0",120 1/2,34.5`,
    "a row of units": "label,height,unitWeight,phi\n,m,(pcf),deg\nNorth,3.81,110,30\nSouth,2.4384,120.5,34.5",
    "trailing delimiters": CLEAN.replaceAll("\n", ",,\n"),
    JSON: JSON.stringify(EXPECTED.map(({label, given}) => ({label, ...given}))),
    "exported saved cases": writeSavedCases(
      EXPECTED.map(({label, given}) => ({name: label, calculator: "coulomb-active", inputs: given})),
    ),
  }),
)("%s gives the same cases", async (_, source) => {
  const {cases} = await read(source);
  expect(cases.map(({label, given, error}) => ({label, given, error}))).toEqual(EXPECTED);
});

describe("a number that could mean two things", () => {
  test("is named, with its row and column, unless the decimal mark is given", async () => {
    const text = "height;phi\n1,250;30";
    expect(await given(text)).toEqual([
      expect.stringMatching(/^row 2, column 1 \(height\): “1,250” could be 1250 or 1.25/),
    ]);
    expect(await given(text, {decimal: "comma"})).toEqual([{height: 1.25, phi: 30}]);
    expect(await given(text, {decimal: "point"})).toEqual([{height: 1250, phi: 30}]);
  });

  test("is settled by the other numbers of the file", async () => {
    expect(await given("height;phi\n1,250;30,5")).toEqual([{height: 1.25, phi: 30.5}]);
    expect(await given("height\tphi\n1,250\t30.5")).toEqual([{height: 1250, phi: 30.5}]);
  });

  test("is caught when its comma splits a cell", async () => {
    expect(await given("height,phi\n12,5,30")).toEqual([expect.stringMatching(/row 2, column 3: “30” has no heading/)]);
  });
});

test.each([
  ["hieght,phi\n3,30", /column 1: the heading “hieght” .* did you mean “height”/],
  ["height,gamma\n3,120", /column 2: the heading “gamma” is not an input/],
  ["hieght\n3", /did you mean “height”/],
  ["height,Height (m)\n3,4", /repeats column 1/],
  ["height (psi)\n3", /unit “psi”, which does not convert to ft/],
  ['label,height\n"open,3\nnext,4', /row 2 has a quotation mark/],
  ["", /empty/],
  ['{"height": 3}', /array of cases/],
  ["[{", /not valid JSON/],
  ["PK\x03\x04", /workbook/],
])("%j is refused", (text, message) => expect(read(text)).rejects.toThrow(message));

test("a column of options under a wrong heading is not taken for labels", () =>
  expect(read("height,fill\n3,clay", {}, equivalentFluid)).rejects.toThrow(/“fill” is not an input/));

test("whatever is skipped or assumed is said", async () => {
  const {cases, notes} = await read("Job 12\nStation,height,phi\nA,,30");
  expect(notes.join()).toMatch(/Row 1 .*Job 12.*labels.*Station/);
  expect(runFileCase(coulombActive, cases[0]).warnings).toEqual(["height is blank in row 3, and takes its default."]);
});

test("a list goes in one cell", async () => {
  expect((await read('height,lineLoads\n9,"[[4,1000]]"', {}, culmann)).cases[0].given).toEqual({
    height: 9,
    lineLoads: [[4, 1000]],
  });
});

test("rows keep their order and numbers across batches, line breaks in cells included", async () => {
  const {cases} = await read(
    `label,height\n${Array.from({length: 4500}, (_, index) => `"a\nb",${index + 1}`).join("\n")}`,
  );
  expect(cases.map(({row, given}) => row - given.height)).toEqual(Array(4500).fill(1));
});

test("files beyond the limits are refused", async () => {
  await expect(read(`height\n${"1\n".repeat(100_001)}`)).rejects.toThrow(/limit of 100,000/);
  await expect(read(new Uint8Array(20_000_001))).rejects.toThrow(/limit is 20 MB/);
});

test("a bad row is reported among the good ones, and a run can be cancelled", async () => {
  const {cases} = await read("height,phi,slope\n6,30,0\n6,30,31\ntall,30,0");
  const column = (table, name) => table.find((each) => each.name === name).values;
  const table = await resultsTable(coulombActive, cases);
  expect(column(table, "verdict")).toEqual(["computed", "error", "error"]);
  expect(column(table, "result thrust")).toEqual([expect.closeTo(600, 9), null, null]);
  expect(column(table, "messages")).toEqual([
    null,
    expect.stringMatching(/^row 3: slope 31°/),
    expect.stringMatching(/^row 4, column 1/),
  ]);
  await expect(resultsTable(coulombActive, cases, () => Promise.reject(new Error("stop")))).rejects.toThrow("stop");
});
