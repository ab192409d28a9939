import {spawnSync} from "node:child_process";
import {join} from "node:path";
import {expect, test, vi} from "vitest";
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
