// Documents as release 0.1.0 wrote them. test/browser/release.test.ts opens the same ones in the pages.
import {mkdtempSync, readdirSync, readFileSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {expect, test} from "vitest";
import {exportSite} from "../../cli/export.js";
import {findCalculator} from "../../engine/catalog.js";
import {readProgress} from "../../engine/tools/practice/progress.js";
import {readSavedCases} from "../../engine/tools/study/saved-cases.js";
import {readRecord} from "./files.js";

const {localStorage, exported} = readRecord("stored");

test("loadpath-cases, version 1, opens and computes", () => {
  const saved = readSavedCases(localStorage["loadpath.cases"]);
  expect(saved.map(({name}) => name)).toEqual(["Yard wall", "Crane"]);
  for (const {calculator, inputs} of saved) expect(findCalculator(calculator).run(inputs).inputs).toMatchObject(inputs);
});

test("loadpath-progress, version 1, opens", () => {
  expect(readProgress(localStorage["loadpath.progress"])).toEqual({
    "cantilever-load": {seed: "1", solved: ["1/1"], typed: {"1/2": "12 kip"}},
  });
});

test("a site with loadpath-export, version 1, can be exported over", () => {
  const [site, folder] = [0, 1].map(() => mkdtempSync(join(tmpdir(), "loadpath-")));
  for (const [path, text] of Object.entries(exported)) writeFileSync(join(folder, path), text);
  writeFileSync(join(site, "index.html"), "new");
  exportSite(site, folder);
  expect(readFileSync(join(folder, "index.html"), "utf8")).toBe("new");
  expect(readdirSync(folder)).not.toContain("old.js");
});
