// `npm start` and `npm run build`.
import {once} from "node:events";
import {reportingErrors} from "../cli/usage.js";
import {bundleSite} from "./bundle/bundle.js";
import {replaceBuild} from "./dist.js";
import {startFramework} from "./framework.js";
import {makeOffline} from "./offline.js";
import {DIST, STAGE} from "./paths.js";

async function run([command = "preview", ...options]: string[]): Promise<number> {
  const loopback =
    command === "preview" && !options.some((option) => option.startsWith("--host")) ? ["--host", "127.0.0.1"] : [];
  const framework = await startFramework([command, ...loopback, ...options]);
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => framework.kill(signal));
  const [status] = (await once(framework, "exit")) as [number | null];
  if (command === "build" && status === 0) {
    await bundleSite(STAGE);
    await makeOffline(STAGE);
    replaceBuild(STAGE, DIST);
    console.log(`The site is in ${DIST}`);
  }
  return status ?? 1;
}

process.exitCode = await reportingErrors(() => run(process.argv.slice(2)));
