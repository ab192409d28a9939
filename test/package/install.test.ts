// Installs the package outside the checkout, as a user would, from a copy of the working tree.
import {execFile, spawn} from "node:child_process";
import {once} from "node:events";
import {cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {pathToFileURL} from "node:url";
import {promisify} from "node:util";
import {afterAll, beforeAll, describe, expect, inject, onTestFinished, test} from "vitest";
import {MODULES, ROOT} from "../../scripts/paths.js";

const scratch = mkdtempSync(join(tmpdir(), "loadpath-"));
const clone = join(scratch, "clone");
// What `npm test` and the test runner put in the environment is not there for a user.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD|NODE_ENV|VITEST|LOADPATH_BUILT_SITE)/.test(name),
  ),
);
const runWith = async (variables, cwd, command, ...args) =>
  (
    await promisify(execFile)(command, args, {
      cwd,
      env: {...env, ...variables},
      maxBuffer: 1e8,
      shell: process.platform === "win32" && command === "npm",
    })
  ).stdout.trim();
const run = (...given) => runWith({}, ...given);

/** Packs the browser tests' site, if they built one. The install from git runs the same script, and always builds. */
async function tarball() {
  const variables = {LOADPATH_BUILT_SITE: inject("builtSite")};
  return join(scratch, await runWith(variables, clone, "npm", "pack", "--silent", "--pack-destination", scratch));
}

beforeAll(async () => {
  const files = (await run(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard")).split("\n");
  for (const file of files.filter((file) => existsSync(join(ROOT, file)))) cpSync(join(ROOT, file), join(clone, file));
  await run(clone, "git", "init", "--quiet");
  await run(clone, "git", "add", ".");
  await run(
    clone,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--quiet",
    "--message=Copy",
  );
});
afterAll(() => rmSync(scratch, {recursive: true, force: true}));

describe.each([
  ["tarball", tarball, []],
  // npm 12 refuses a git URL without this flag.
  ["git", async () => `git+${pathToFileURL(clone)}`, ["--allow-git=all"]],
])("installed from %s", (name, source, flags) => {
  const project = join(scratch, name);
  const loadpath = (...args) => run(project, "npm", "exec", "--offline", "--", "loadpath", ...args);

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{"type": "module", "private": true}');
    await run(project, "npm", "install", "--prefer-offline", ...flags, await source());
  });

  test("computes", async () => {
    writeFileSync(join(project, "cases.csv"), "Height (ft);Unit Weight;phi\n6;100;30,0\n");
    const [{outputs}] = JSON.parse(await loadpath("calc", "coulomb-active", "--cases", "cases.csv", "--json"));
    expect(outputs.thrust).toBeCloseTo(600, 9);
  });

  test("exports the site, and never over other files", async () => {
    await loadpath("export", "site");
    expect(
      ["earth/culmann.html", "service-worker.js", ".nojekyll"].filter(
        (file) => !existsSync(join(project, "site", file)),
      ),
    ).toEqual([]);
    await expect(loadpath("export", ".")).rejects.toThrow(/did not write/);
  });

  test("serves the handbook on loopback", async () => {
    const server = spawn(process.execPath, [join(project, "node_modules/loadpath/lib/cli/main.js"), "--port", "0"]);
    onTestFinished(() => void server.kill());
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, "data")));
    expect(await (await fetch(`${url}earth/culmann.html`)).text()).toContain("The eight steps");
  });

  test("gives typed calculators", async () => {
    const program = `import {coulombActive} from "loadpath";
      const thrust: number = coulombActive.run({height: "6 ft", unitWeight: 100, phi: 30}).outputs.thrust;
      // @ts-expect-error: there is no such input
      void (() => coulombActive.run({hieght: 6}));
      console.log(Math.round(thrust));`;
    writeFileSync(join(project, "use.ts"), program);
    await run(
      project,
      process.execPath,
      join(MODULES, "typescript/bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "use.ts",
    );
    expect(await run(project, process.execPath, "use.js")).toBe("600");
  });
});
