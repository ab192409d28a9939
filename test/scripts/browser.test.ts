import {spawnSync} from "node:child_process";
import {chmodSync, readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {ROOT} from "../../scripts/paths.js";
import {folderOf} from "../support/folders.js";

test.runIf(process.platform === "linux")("Debian gets Chromium and two fonts, without what they recommend", () => {
  // The only program on the path is a stand-in for apt-get, which notes its arguments and leaves a browser.
  const bin = folderOf({});
  writeFileSync(join(bin, "apt-get"), `#!/bin/sh\necho "$@" >> "$PATH/log"\n: > "$PATH/chromium"\n`);
  chmodSync(join(bin, "apt-get"), 0o755);
  const program = `process.getuid = () => 0; console.log((await import("./scripts/browser.ts")).browserPath())`;
  const {stdout} = spawnSync(process.execPath, ["--import", "tsx", "--input-type=module", "--eval", program], {
    cwd: ROOT,
    env: {PATH: bin, PLAYWRIGHT_BROWSERS_PATH: bin},
    encoding: "utf8",
  });
  expect(stdout.trim()).toBe(join(bin, "chromium"));
  expect(readFileSync(join(bin, "log"), "utf8")).toBe(
    "update -qq\ninstall -y -qq --no-install-recommends chromium fonts-dejavu-core fonts-liberation\n",
  );
});
