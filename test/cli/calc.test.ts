import {spawnSync} from "node:child_process";
import {join} from "node:path";
import {describe, expect, test, vi} from "vitest";
import {calc as command} from "../../cli/calc.js";
import {reportingErrors} from "../../cli/usage.js";
import {ROOT} from "../../scripts/paths.js";
import {folderOf} from "../support/folders.js";

/** Runs the command in this process, since a new one spends a second or more loading the engine. */
async function calc(...args) {
  let [stdout, stderr] = ["", ""];
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation((text, done) => ((stdout += text), done(), true)),
    vi.spyOn(process.stdout, "on").mockReturnThis(),
    vi.spyOn(console, "error").mockImplementation((line) => (stderr += `${line}\n`)),
  ];
  try {
    const status = await reportingErrors(() => command(args));
    return {status, stdout, stderr};
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

const caseFile = (text) => join(folderOf({"cases.json": text}), "cases.json");

test("lists calculators and describes one", async () => {
  expect((await calc("--list")).stdout).toMatch(/coulomb-active +Coulomb's active thrust/);
  expect((await calc("culmann", "--help")).stdout).toMatch(/height +Wall height; ft, > 0; default 12 ft/);
});

test("computes from name=value, as text or JSON", async () => {
  expect((await calc("cantilever-load", "y=8", `h=3'-0"`)).stdout).toMatch(/shear +1,716 lb\/ft/);
  const {stdout, status} = await calc("cantilever-load", "y=6", "fluidWeight=1", "--json");
  expect([JSON.parse(stdout), status]).toEqual([
    [
      {
        inputs: {y: 6, h: 0, fluidWeight: 1},
        outputs: {pressure: 6, shear: 18, moment: 36, arm: 2},
        checks: [],
        warnings: [],
      },
    ],
    0,
  ]);
});

test("a bad case does not stop the rest, and fails the command", async () => {
  const {stdout, status} = await calc(
    "coulomb-active",
    "--json",
    "--cases",
    caseFile(`\ufeff[{"hieght": 3}, 7, {"phi": null}, {"phi": 30}]`),
  );
  const [misspelt, stray, empty, good] = JSON.parse(stdout);
  expect(misspelt).toEqual({inputs: {hieght: 3}, error: "unknown input “hieght”; did you mean “height”?"});
  expect([stray.error, empty.error]).toEqual([
    expect.stringMatching(/must be an object/),
    expect.stringMatching(/phi .*not a number/),
  ]);
  expect(good.outputs.K).toBeCloseTo(1 / 3, 12);
  expect(status).toBe(1);
});

test.each([
  [["colomb-active"], /did you mean “coulomb-active”/],
  [["culmann", "--jsno"], /did you mean “--json”/],
  [["culmann", "height"], /not name=value/],
  [["culmann", "--cases", "missing.json"], /cannot read missing.json/],
])("%j is a usage error", async (args, message) => {
  expect(await calc(...args)).toMatchObject({status: 2, stdout: "", stderr: expect.stringMatching(message)});
});

test("what is not checked stands with the checks, as text and as JSON", async () => {
  expect((await calc("box-buoyancy")).stdout).toMatch(/Checks\n.*\nNot checked\n +uplift from seepage/);
  expect(JSON.parse((await calc("box-buoyancy", "--json")).stdout)[0].notChecked).toContain("the strength of the box");
});

test("as a program, it writes results to stdout and faults to stderr, and exits with the status", () => {
  const args = ["coulomb-active", "--cases", caseFile('[{"height": 6, "phi": 30}, {"hieght": 3}]')];
  const options = {cwd: ROOT, encoding: "utf8"};
  expect(spawnSync(process.execPath, ["--import", "tsx", "cli/calc-main.ts", ...args], options)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/thrust +600 lb\/ft/),
    stderr: expect.stringMatching(/^error: .*did you mean “height”/m),
  });
});

describe("--units SI", () => {
  const inSI = async (...args) => JSON.parse((await calc(...args, "--units", "SI", "--json")).stdout);
  // Rankine: ½ × ⅓ × 18 kN/m³ × (3 m)² is 27 kN/m, a metre up.
  const rankine = {thrust: expect.closeTo(27, 9), arm: 1, moment: expect.closeTo(27, 9)};

  test("reads bare numbers in SI, and writes SI", async () => {
    const words = ["coulomb-active", "height=3", "unitWeight=18", "phi=30"];
    expect(await inSI(...words)).toMatchObject([{inputs: {height: 3, unitWeight: 18}, outputs: rankine}]);
    expect((await calc(...words, "--units=si")).stdout).toMatch(/height +3 m[^]*thrust +27 kN\/m/);
    expect(await inSI("cantilever-load", "y=10 ft")).toMatchObject([{inputs: {y: 3.048}}]);
    expect(await inSI("culmann", "lineLoads=[[2, 30]]")).toMatchObject([{inputs: {lineLoads: [[2, 30]]}}]);
  });

  test("reads a file's bare numbers in SI, but not those under a unit or in saved cases", async () => {
    const files = {
      "bare.csv": "height,unitWeight,phi\n3,18,30",
      "headed.csv": "height (mm),unitWeight,phi\n3000,18,30",
      "bare.json": `[{"height": 3, "unitWeight": 18, "phi": 30}]`,
      "saved.json": JSON.stringify({
        format: "loadpath-cases",
        version: 1,
        cases: [
          {name: "A", calculator: "coulomb-active", inputs: {height: 3 / 0.3048, unitWeight: "18 kN/m3", phi: 30}},
        ],
      }),
    };
    const folder = folderOf(files);
    for (const name of Object.keys(files))
      expect(await inSI("coulomb-active", "--cases", join(folder, name)), name).toMatchObject([
        {outputs: rankine, warnings: []},
      ]);
  });

  test("gives help, checks, words and refusals in SI", async () => {
    const help = (await calc("culmann", "--help", "--units", "SI")).stdout;
    expect(help).toMatch(/height +Wall height; m, > 0; default 3.6576 m[^]*thrust +kN\/m/);
    const [slab] = await inSI("aci-slab", "span=4.2", "liveLoad=5", "barSeries=metric", "bar=12", "barSpacing=200");
    expect(slab.outputs.bars).toBe("Ø12 at 200 mm");
    expect(slab.checks).toContainEqual(expect.objectContaining({name: "Spacing of the bars", demand: 200, unit: "mm"}));
    expect(await inSI("cantilever-load", "y=1", "h=2")).toMatchObject([
      {error: expect.stringMatching(/^y 1 m is less than h = 2 m/)},
    ]);
  });

  test("takes no other system", async () => {
    expect(await calc("culmann", "--units", "imperial")).toMatchObject({
      status: 2,
      stderr: "error: --units takes US or SI\n",
    });
    expect((await calc("culmann", "--units")).status).toBe(2);
  });
});
