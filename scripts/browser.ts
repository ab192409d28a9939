// Finds a Chrome, Chromium or Edge on this machine, and installs one if there is none.
import {spawnSync} from "node:child_process";
import {existsSync} from "node:fs";
import {delimiter, join} from "node:path";
import {chromium, type Browser} from "playwright-core";
import {MODULES} from "./paths.js";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];
// The book's own fonts lack such signs as ✓ and ≤, and the audit measures text. These two supply them.
const DEBIAN_PACKAGES = ["chromium", "fonts-dejavu-core", "fonts-liberation"];
// Chromium heeds only the last list of features, so this restates those that Playwright turns off.
const PLAYWRIGHT_FEATURES =
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,HttpsFirstBalancedModeAutoEnable," +
  "LensOverlay,MediaRouter,PaintHolding,SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning," +
  "AvoidCorsURLLoaderRestartOnRedirect,TcpPortRandomizationWin,OptimizationHints,NetworkTimeServiceQuerying," +
  "AimEnabled,PreconnectToSearch,msForceBrowserSignIn,msEdgeUpdateLaunchServicesPreferredVersion";
// Each new window would load its address bar's pop-ups, which are web pages heavier than a lesson.
const ADDRESS_BAR_FEATURES = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI";

function onPath(command: string): string[] {
  return (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, command));
}

function findBrowser(): string | undefined {
  const {PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programFiles32} = process.env;
  return [
    ...COMMANDS.flatMap(onPath),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...[PROGRAMFILES, programFiles32, LOCALAPPDATA].flatMap((folder) =>
      folder ? WINDOWS_PROGRAMS.map((program) => join(folder, program)) : [],
    ),
    chromium.executablePath(),
  ].find(existsSync);
}

function installBrowser(): void {
  console.error("No Chrome, Chromium or Edge was found. Installing Chromium…");
  if (process.getuid?.() === 0 && onPath("apt-get").some(existsSync)) {
    const options = {stdio: "inherit", env: {...process.env, DEBIAN_FRONTEND: "noninteractive"}} as const;
    spawnSync("apt-get", ["update", "-qq"], options);
    spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...DEBIAN_PACKAGES], options);
  }
  if (!findBrowser())
    spawnSync(process.execPath, [join(MODULES, "playwright-core/cli.js"), "install", "chromium"], {stdio: "inherit"});
}

export function browserPath(): string {
  const chosen = process.env.LOADPATH_BROWSER;
  if (chosen && !existsSync(chosen)) throw new Error(`LOADPATH_BROWSER names ${chosen}, which does not exist.`);
  if (!chosen && !findBrowser()) installBrowser();
  const path = chosen || findBrowser();
  if (!path)
    throw new Error("No browser could be installed. Install Chrome, Chromium or Edge, or set LOADPATH_BROWSER to one.");
  return path;
}

/** The browser reaches no host but 127.0.0.1 and that of LOADPATH_SITE. */
export function launchBrowser(moreArgs: readonly string[] = []): Promise<Browser> {
  const {LOADPATH_SITE} = process.env;
  const hosts = ["127.0.0.1", ...(LOADPATH_SITE ? [new URL(LOADPATH_SITE).hostname.replace(/^\[|\]$/g, "")] : [])];
  const rules = ["MAP * ~NOTFOUND", ...hosts.map((host) => `EXCLUDE ${host}`)];
  return chromium.launch({
    executablePath: browserPath(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      `--disable-features=${PLAYWRIGHT_FEATURES},${ADDRESS_BAR_FEATURES}`,
      "--no-proxy-server",
      `--host-resolver-rules=${rules.join(",")}`,
      ...moreArgs,
    ],
  });
}
