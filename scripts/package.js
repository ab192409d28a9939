// npm's `prepare` step: compiles the engine and the command, and builds the site, into lib/.
// LOADPATH_BUILT_SITE names the folder of a site that is already built, to pack instead.
import {spawnSync} from "node:child_process";
import {chmodSync, cpSync, existsSync, readdirSync, realpathSync, rmSync} from "node:fs";
import {sep} from "node:path";
import {fileURLToPath} from "node:url";

const root = realpathSync(fileURLToPath(new URL("..", import.meta.url)));
const startedInside = (realpathSync(process.env.INIT_CWD ?? root) + sep).startsWith(root + sep);

/** Output goes to stderr, so that `npm pack` prints only the file's name. @param {string[]} args */
function node(...args) {
  const {status} = spawnSync(process.execPath, args, {cwd: root, stdio: ["ignore", 2, 2]});
  if (status !== 0) process.exit(status ?? 1);
}

// The site, what the compiler writes, and what a file browser leaves.
const OURS = /^site(\/|$)|^(cli|data|engine)(\/[^.]+(\.js|\.d\.ts|\.json)?)?$|(\.DS_Store|Thumbs\.db)$/;

function clearLib() {
  const paths = existsSync(`${root}/lib`) ? readdirSync(`${root}/lib`, {recursive: true, encoding: "utf8"}) : [];
  const other = paths.find((path) => !OURS.test(path.replaceAll(sep, "/")));
  if (other) {
    console.error(
      `error: the package is built in lib, and Loadpath did not write lib${sep}${other}; move it away first`,
    );
    process.exit(2);
  }
  rmSync(`${root}/lib`, {recursive: true, force: true});
}

// npm also runs this after installing a checkout's own dependencies, when no package is wanted.
if (!startedInside || ["pack", "publish", "link", "run", "run-script"].includes(process.env.npm_command ?? "run")) {
  clearLib();
  node("scripts/install.js");
  node("node_modules/typescript/bin/tsc", "--project", "tsconfig.lib.json");
  chmodSync(`${root}/lib/cli/main.js`, 0o755);
  const built = process.env.LOADPATH_BUILT_SITE;
  if (!built) node("--import", "tsx", "scripts/site.ts", "build");
  // Not dist/, which may also hold the user's files.
  cpSync(built || `${root}/src/.observablehq/site`, `${root}/lib/site`, {recursive: true});
}
