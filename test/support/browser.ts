import {afterAll, beforeAll, inject, onTestFinished} from "vitest";
import {DESK, goTo, visit, watchedPage} from "../../scripts/audit.js";
import {launchBrowser} from "../../scripts/browser.js";

// A page under test is gone before the optimising compiler or the collector's threads repay their work.
const SHORT_LIVED = "--no-turbofan --single-threaded-gc --min-semi-space-size=32";

/** Spends the least processor time, so it is no browser to time a page in. */
export const launchTestBrowser = () => launchBrowser([`--js-flags=${SHORT_LIVED}`]);

/** Leaves nothing of one test for the next. The storage goes after the page, which might still write to it. */
async function wipe({page, problems}, site) {
  await page.goto("about:blank");
  await page.mouse.move(0, 0);
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", {origin: new URL(site).origin, storageTypes: "all"});
  await session.send("Page.resetNavigationHistory");
  await session.detach();
  problems.length = 0;
}

/**
 * Call at the top of a test file. Returns a function that opens a page for the length of one test.
 * A new window costs more than most tests do, so windows are wiped and used again, unless the options need another.
 * A concurrent test passes its context's own `onTestFinished`.
 */
export function useSite() {
  let browser;
  const idle = [];
  beforeAll(async () => void (browser = await launchTestBrowser()));
  afterAll(() => browser?.close());
  return async (address, {viewport = DESK, ...options} = {}, whenFinished = onTestFinished) => {
    const site = inject("site");
    if (Object.keys(options).length) {
      const opened = await visit(browser, site, address, {viewport, ...options});
      whenFinished(() => opened.page.close());
      return opened;
    }
    const opened = idle.pop() ?? (await watchedPage(browser, site));
    whenFinished(async ({task}) => {
      if (task.result.state === "fail") return opened.page.close();
      await wipe(opened, site);
      idle.push(opened);
    });
    await opened.page.setViewportSize(viewport);
    await goTo(opened.page, site + address);
    return opened;
  };
}

export const field = (page, name) => page.locator(`input[type=text][name=${name}]`);

export async function output(page, name) {
  return (await page.locator(`[data-output=${name}]`).first().textContent()).replaceAll("\u00a0", " ");
}

export async function type(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}
