// Builds the site once, offline, and serves it under a sub-path. LOADPATH_SITE names a running site to use instead.
import {browserPath} from "../../scripts/browser.js";
import {STAGE} from "../../scripts/paths.js";
import {buildOffline, serve} from "../../scripts/serve.js";

export default async function setup({provide, vitest}) {
  browserPath();
  if (process.env.LOADPATH_SITE) return provide("site", process.env.LOADPATH_SITE);
  buildOffline();
  vitest.provide("builtSite", STAGE);
  const site = await serve();
  provide("site", site.url);
  return () => site.close();
}
