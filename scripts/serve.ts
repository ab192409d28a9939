// Builds the site and serves it as a plain file server would, for the tests and the benchmark.
import {execFileSync} from "node:child_process";
import {createServer} from "node:http";
import type {AddressInfo} from "node:net";
import {join} from "node:path";
import {pathToFileURL} from "node:url";
import sirv from "sirv";
import {DIST, ROOT} from "./paths.js";

export interface Site {
  /** Ends in a slash. */
  readonly url: string;
  close(): void;
}

const SUB_PATH = "/some/course/";

/** Any request that the build makes fails it. */
export function buildOffline(): void {
  const guard = pathToFileURL(join(ROOT, "scripts/no-network.js"));
  const env = {...process.env, NODE_OPTIONS: `--import ${guard}`};
  execFileSync(process.execPath, ["--import", "tsx", "scripts/site.ts", "build"], {
    cwd: ROOT,
    env,
    encoding: "utf8",
    maxBuffer: 1e8,
    stdio: "pipe",
  });
}

export async function serve(folder = DIST): Promise<Site> {
  // No extensions: the simplest servers do not turn /page into /page.html.
  const files = sirv(folder, {dev: true, extensions: []});
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1).replace(/\/(\?|$)/, "/index.html$1");
    // These names hold a hash or a version. A browser that may keep a script also keeps its compiled code.
    if (/^\/_(file|import|npm|observablehq)\//.test(request.url)) response.setHeader("Cache-Control", "max-age=3600");
    files(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}`,
    close: () => server.close().closeAllConnections(),
  };
}
