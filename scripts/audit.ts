// What must hold on every page. The browser test and `npm run look` both use it.
import {readFileSync} from "node:fs";
import {join} from "node:path";
import {setTimeout as delay} from "node:timers/promises";
import type {Browser, BrowserContextOptions, Page} from "playwright-core";
import {axeInPage, faultsInPage, JUNK, printInPage, pushInPage} from "./audit-in-page.js";
import {MODULES} from "./paths.js";

export const DESK = {width: 1366, height: 850};
export const PHONE = {width: 390, height: 844};

export interface Visit {
  readonly page: Page;
  /** Grows as errors, failed requests and outside requests happen. */
  readonly problems: string[];
}

/** Waits for every cell to finish and every view to catch up. */
export async function settle(page: Page): Promise<void> {
  await page.evaluate(
    "document.fonts.ready.then(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))",
  );
  await page.waitForFunction(() => !document.querySelector("observablehq-loading, [data-behind]"));
}

/** A blank page in a context of its own, watched for problems. `launchBrowser` is what stops an outside request. */
export async function watchedPage(browser: Browser, site: string, options: BrowserContextOptions = {}): Promise<Visit> {
  const page = await browser.newPage({viewport: DESK, serviceWorkers: "block", ...options});
  const problems: string[] = [];
  page.setDefaultTimeout(120_000);
  // tsx wraps named functions in this helper, which functions sent to the page would then lack.
  await page.addInitScript("globalThis.__name = (fn) => fn");
  page.on("pageerror", (error) => problems.push(`error: ${error.message}`));
  page.on(
    "console",
    (message) => message.type() === "error" && problems.push(`console: ${message.text()} ${message.location().url}`),
  );
  page.on("request", (request) => {
    const url = request.url();
    if (url.startsWith("http") && !url.startsWith(site)) problems.push(`outside request: ${url}`);
  });
  return {page, problems};
}

/** Waits until every cell has shown something. A cell may have nothing to show, so a quiet network will also do. */
export async function goTo(page: Page, url: string): Promise<void> {
  await page.goto(url);
  let isQuiet = false;
  const stopWaiting = (): boolean => (isQuiet = true);
  page.waitForLoadState("networkidle").then(stopWaiting, stopWaiting);
  while (!isQuiet && (await page.evaluate(() => !!document.querySelector(".observablehq--block:empty"))))
    await delay(30);
  await settle(page);
}

export async function visit(
  browser: Browser,
  site: string,
  address: string,
  options: BrowserContextOptions = {},
): Promise<Visit> {
  const opened = await watchedPage(browser, site, options);
  await goTo(opened.page, site + address);
  return opened;
}

export async function faults(page: Page, circumstance: string): Promise<string[]> {
  return (await page.evaluate(faultsInPage, JUNK)).map((fault) => `${circumstance}: ${fault}`);
}

/** Takes every slider to both ends and every list through its options, one control at a time. */
export async function pushControls(page: Page): Promise<string[]> {
  return page.evaluate(`(${pushInPage})(${JUNK}, ${faultsInPage})`);
}

export async function accessibilityFaults(page: Page): Promise<string[]> {
  // The browser compiles a script once for all the pages of a tab, which it does not do for `evaluate`.
  await page.addScriptTag({content: readFileSync(join(MODULES, "axe-core/axe.min.js"), "utf8")});
  return page.evaluate(axeInPage);
}

/** Opens the exercises with their working, the experiments, and the first study, as far as their first results. */
async function openTools(page: Page): Promise<string[]> {
  if (!(await page.$(".panel"))) return [];
  await page.click(".exercises button");
  await page.waitForSelector(".exercise");
  await page.$$eval(".answer-row .more, .guesses button:last-child", (buttons: HTMLElement[]) => {
    for (const button of buttons)
      do button.click();
      while (button.matches(".more") && !button.hidden);
  });
  await page.waitForFunction(() =>
    [...document.querySelectorAll(".experiment")].every((each) => each.querySelector("table, .error-message")),
  );
  const found = await faults(page, "in the exercises and experiments");
  // On a phone the inputs have folded by now, to make room for the text.
  await page.$$eval(".panel-toggle[aria-expanded=false]", (toggles: HTMLElement[]) =>
    toggles.forEach((toggle) => toggle.click()),
  );
  await page.click(".panel:visible >> text=What if…");
  await page.waitForSelector(".workspace .tool-results:not([aria-busy])", {state: "attached"});
  const refusal = await page.textContent(".workspace .error-message");
  return [...found, ...(refusal ? [`the sweep failed: ${refusal}`] : []), ...(await faults(page, "in a sweep"))];
}

export async function audit({page, problems}: Visit): Promise<string[]> {
  const found = [
    ...(await faults(page, "at desk width")),
    ...(await accessibilityFaults(page)),
    ...(await page.evaluate(printInPage)),
  ];
  if (await page.$("[data-stale]")) found.push("the page opens with stale results");
  await page.setViewportSize(PHONE);
  await settle(page);
  found.push(...(await faults(page, "at phone width")), ...(await pushControls(page)));
  await page.click(".unit-switch [data-system=SI]");
  await settle(page);
  found.push(...(await faults(page, "in SI")), ...(await openTools(page)));
  return [...new Set([...found, ...problems])];
}
