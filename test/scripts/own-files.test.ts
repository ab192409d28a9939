// The build removes and overwrites only what it made.
import {spawnSync} from "node:child_process";
import {cpSync, existsSync, readFileSync, readlinkSync, realpathSync, renameSync, symlinkSync} from "node:fs";
import {join} from "node:path";
import {describe, expect, test} from "vitest";
import {replaceBuild} from "../../scripts/dist.js";
import {linkSharedFolders} from "../../scripts/links.js";
import {MODULES, ROOT} from "../../scripts/paths.js";
import {contentsOf, folderOf} from "../support/folders.js";

const SHARED = ["components", "engine", "data"];
const checkout = (more = {}) =>
  folderOf({"components/a.ts": "", "engine/catalog.ts": "", "data/a.csv": "", "src/index.md": "", ...more});

function expectLinked(root) {
  for (const folder of SHARED) expect(realpathSync(join(root, "src", folder))).toBe(realpathSync(join(root, folder)));
}

describe("the links in src/", () => {
  test.each([...SHARED.map((folder) => `src/${folder}/mine.csv`), "src/data"])("never replace %s", (path) => {
    const root = checkout({[path]: "mine"});
    const before = contentsOf(root);
    expect(() => linkSharedFolders(root)).toThrow(path.replace("/mine.csv", ""));
    expect(contentsOf(root)).toEqual(before);
  });

  test.each(["data", "unplugged"])("never replace the user's own link, to %s", (name) => {
    const [root, target] = [checkout(), join(folderOf({"data/mine.csv": ""}), name)];
    symlinkSync(target, join(root, "src/data"), "junction");
    expect(() => linkSharedFolders(root)).toThrow("src/data");
    expect(readlinkSync(join(root, "src/data"))).toContain(target);
  });

  test("follow a checkout that is moved", () => {
    const [root, moved] = [checkout(), join(folderOf({}), "moved")];
    linkSharedFolders(root);
    renameSync(root, moved);
    linkSharedFolders(moved);
    expectLinked(moved);
  });

  test("follow a checkout that is copied, and leave the first alone", () => {
    const [root, copy] = [checkout(), checkout()];
    linkSharedFolders(root);
    for (const folder of SHARED) symlinkSync(join(root, folder), join(copy, "src", folder), "junction");
    linkSharedFolders(copy);
    expectLinked(copy);
    expect(existsSync(join(root, "src/data/a.csv"))).toBe(true);
  });
});

describe("dist/", () => {
  const page = (toRoot, text) => `<link href="${toRoot}_observablehq/client.1.js">${text}`;
  const built = {"index.html": page("./", "two"), "_import/b.js": "", "service-worker.js": "two"};

  test("loses the last build, and keeps all else", () => {
    const mine = {
      ".git/HEAD": "ref",
      CNAME: "school.example",
      "earth/handout.html": "<p>mine",
      "last-year/index.html": page("./", "archived"),
      "last-year/_import/a.js": "",
    };
    const earlier = {"index.html": page("./", "one"), "earth/old.html": page("../", ""), "_import/a.js": ""};
    const dist = folderOf({...mine, ...earlier, "service-worker.js": "one"});
    replaceBuild(folderOf(built), dist);
    expect(contentsOf(dist)).toEqual({...mine, ...built});
  });

  test("is left as it is when the user's own page is in the way", () => {
    const files = {"index.html": "mine", "_import/a.js": ""};
    const dist = folderOf(files);
    expect(() => replaceBuild(folderOf(built), dist)).toThrow(/no build wrote .*index\.html/);
    expect(contentsOf(dist)).toEqual(files);
  });
});

test.each([
  ["src/data/mine.csv", "src/data", ["--import", "tsx", "scripts/site.ts", "build"]],
  ["src/engine/mine.ts", "src/engine", ["--import", "tsx", "scripts/site.ts", "preview"]],
  ["lib/mine.js", "mine.js", ["scripts/package.js"]],
  ["lib/data/mine.csv", "mine.csv", ["scripts/package.js"]],
])("%s stops the command with a plain message", (path, named, args) => {
  const root = checkout({[path]: "mine"});
  for (const part of ["scripts", "cli", "engine/core", "data/units.ts", "package.json"])
    cpSync(join(ROOT, part), join(root, part), {recursive: true});
  symlinkSync(MODULES, join(root, "node_modules"), "junction");
  const env = {...process.env, npm_command: "pack"};
  const {status, stderr} = spawnSync(process.execPath, args, {cwd: root, env, encoding: "utf8"});
  expect(stderr).toMatch(new RegExp(`^error: .*${named}`, "m"));
  expect(stderr).not.toMatch(/^\s+at /m);
  expect([status, readFileSync(join(root, path), "utf8")]).toEqual([2, "mine"]);
});
