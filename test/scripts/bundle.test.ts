import {execFileSync} from "node:child_process";
import {existsSync, readFileSync, writeFileSync} from "node:fs";
import {dirname, join} from "node:path";
import {fileURLToPath} from "node:url";
import fc from "fast-check";
import {expect, test} from "vitest";
import {bundleSite} from "../../scripts/bundle/bundle.js";
import {chunksOf} from "../../scripts/bundle/chunks.js";
import {contentsOf, folderOf} from "../support/folders.js";

/** A page as Framework writes it, whose one cell imports `modules` and returns `result`. */
function pageOf(toRoot, modules, result) {
  const preloads = ["_observablehq/client.1.js", ...modules].map(
    (module) => `<link rel="modulepreload" href="${toRoot}${module}">\n`,
  );
  return `${preloads.join("")}<script type="module">

import {define} from "${toRoot}_observablehq/client.1.js";

define({body: async () => {
const [a, b] = await Promise.all([${modules.map((module) => `import("${toRoot}${module}")`)}]);
return ${result};
}});
</script>`;
}

const SITE = {
  "package.json": '{"type": "module"}',
  "_observablehq/client.1.js": `export const define = async ({body}) => console.log(JSON.stringify(await body()));
    export const absent = () => import("../_npm/absent@0.0.0/_esm.js");`,
  "_import/engine/count.1.js": "let count = 0; export const next = () => ++count;",
  "_import/engine/wall.1.js": `export {next} from "./count.1.js";
    export const places = [new URL("../../_file/a.csv", import.meta.url).href, import.meta.resolve("./worker.1.js")];`,
  "_import/engine/worker.1.js": 'export {next} from "./count.1.js";',
  "_import/engine/loud.1.js": "globalThis.isLoud = true; export const word = 'loud';",
  "_import/later.1.js": 'export {next} from "./engine/count.1.js"; export const word = "asked for";',
  "_import/other.1.js": "export default 'other';",
  "earth/wall.html": pageOf("../", ["_import/engine/wall.1.js"], "a.places"),
  "earth/same.html": pageOf("../", ["_import/engine/wall.1.js"], "[a.next(), globalThis.isLoud ?? false]"),
  "both.html": pageOf(
    "./",
    ["_import/engine/count.1.js", "_import/engine/loud.1.js"],
    '[a.next(), (await import("./_import/later.1.js")).next(), b.word, globalThis.isLoud]',
  ),
  "loud.html": pageOf("./", ["_import/other.1.js", "_import/engine/loud.1.js"], "[a.default, b.word]"),
  "worker.html": pageOf("./", ["_import/engine/worker.1.js"], "a.next()"),
};

function runPage(site, page) {
  const script = join(site, dirname(page), "cells.mjs");
  writeFileSync(
    script,
    /<script type="module">(\s*import [^]*?)<\/script>/.exec(readFileSync(join(site, page), "utf8"))[1],
  );
  return JSON.parse(execFileSync(process.execPath, [script], {encoding: "utf8"}));
}

test("bundled cells get what they import, one copy of each module, and no other page's side effects", async () => {
  const site = folderOf(SITE);
  await bundleSite(site);
  expect(runPage(site, "both.html")).toEqual([1, 2, "loud", true]);
  expect(runPage(site, "earth/same.html")).toEqual([1, false]);
  expect(runPage(site, "loud.html")).toEqual(["other", "loud"]);

  const [file, worker] = runPage(site, "earth/wall.html").map((url) => fileURLToPath(url));
  expect(file).toMatch(/loadpath-\w+._file.a\.csv$/);
  expect(existsSync(worker)).toBe(true);
  // The worker, and what it imports, are the only modules left as they were.
  expect(Object.keys(contentsOf(site)).filter((path) => path.endsWith(".1.js"))).toEqual([
    "_import/engine/count.1.js",
    "_import/engine/worker.1.js",
  ]);
});

test.each([
  ["two", ["a", "b"]],
  ["most", ["a", "b", "c", "d", "e", "f", "g", "h"]],
])("a module of their own that %s pages share, and that throws elsewhere, reaches no other page", async (_, names) => {
  const mine = pageOf("./", ["_import/engine/wall.1.js", "_import/mine.1.js"], "b.word");
  const site = folderOf({
    ...SITE,
    "_import/mine.1.js": 'export const word = document.querySelector("#mine").textContent;',
    ...Object.fromEntries(names.map((name) => [`${name}.html`, mine])),
  });
  await bundleSite(site);
  expect(runPage(site, "earth/same.html")).toEqual([1, false]);
});

test("a page's other scripts neither hide its cells nor keep a second copy of a module", async () => {
  const site = folderOf({
    ...SITE,
    "_import/own.1.js": 'import {next} from "./engine/count.1.js"; next();',
    "404.html": `<script type="module">\n\nlocation.reload();\n</script>
${pageOf("./", ["_import/other.1.js"], "a.default")}<script src="./_import/own.1.js" type="module" async></script>`,
  });
  await bundleSite(site);
  expect(runPage(site, "404.html")).toBe("other");
  const html = readFileSync(join(site, "404.html"), "utf8");
  expect(html).not.toContain(".1.js");
  expect(html).toMatch(/<script src="\.\/_import\/own\.\w+\.js" type="module" async>/);
});

test("an import that a module does not export stops the build, and is named", async () => {
  const site = folderOf({
    ...SITE,
    "_import/other.1.js": 'import {nxet} from "./engine/count.1.js"; export default nxet;',
  });
  await expect(bundleSite(site)).rejects.toThrow(/"nxet" is not exported by .*count.*imported by .*other/);
});

const reach = (start, importsOf) => {
  const found = new Set([start]);
  for (const each of found) for (const next of importsOf(each)) found.add(next);
  return found;
};

test("chunks never import each other, and bring no pinned module to an entry that did not ask for it", () => {
  const module = fc.record({
    picks: fc.array(fc.nat(), {maxLength: 3}),
    size: fc.integer({min: 100, max: 60_000}),
    isPinned: fc.integer({min: 0, max: 7}).map((roll) => roll === 0),
  });
  fc.assert(
    fc.property(fc.array(module, {minLength: 20, maxLength: 40}), (drawn) => {
      // A module imports only earlier ones, and the last eight are the entries.
      const all = drawn.map(({picks, ...rest}, index) => ({
        ...rest,
        id: `${index}`,
        imports: index ? picks.map((pick) => `${pick % index}`) : [],
      }));
      const entries = all.slice(-8).map(({id}) => id);
      const wanted = (entry) => reach(entry, (id) => all[id].imports);
      const used = all.filter(({id}) => entries.some((entry) => wanted(entry).has(id)));
      const chunks = chunksOf(new Map(used.map((each) => [each.id, each])), entries, entries.slice(4));
      expect(chunks.flat().sort()).toEqual(used.map(({id}) => id).sort());

      const chunkOf = (id) => chunks.find((chunk) => chunk.includes(id));
      const importsOf = (chunk) => chunk.flatMap((id) => all[id].imports.map(chunkOf)).filter((to) => to !== chunk);
      const loops = chunks.filter((chunk) => importsOf(chunk).some((next) => reach(next, importsOf).has(chunk)));
      expect(loops).toEqual([]);
      for (const entry of entries) {
        const loaded = [...reach(chunkOf(entry), importsOf)].flat();
        expect(loaded.filter((id) => all[id].isPinned && !wanted(entry).has(id))).toEqual([]);
      }
    }),
  );
});

test("small modules that two entries share travel as one, and a large one that only one wants stays apart", () => {
  const imports = {a: ["x", "y", "big"], b: ["x", "y", "z"], c: ["y", "z"], x: [], y: [], z: [], big: []};
  const modules = Object.entries(imports).map(([id, imports]) => [
    id,
    {id, imports, size: id === "big" ? 500_000 : 1000, isPinned: imports.length > 0},
  ]);
  const chunks = chunksOf(new Map(modules), ["a", "b", "c"]).map((chunk) => chunk.sort().join());
  expect(chunks.sort()).toEqual(["a,big", "b", "c", "x,y,z"]);
});
