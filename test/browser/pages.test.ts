import {expect, test} from "vitest";
import {accessibilityFaults, audit} from "../../scripts/audit.js";
import {allPages} from "../../scripts/book.js";
import {useSite} from "../support/browser.js";

const open = useSite();

test.concurrent.for(allPages())(
  "%s holds up at both widths, in both systems, with every control at its ends",
  async (path, {expect, onTestFinished}) => {
    expect(await audit(await open(`${path}.html`, {}, onTestFinished))).toEqual([]);
  },
);

test("the dark theme keeps its contrast", async () => {
  const {page} = await open("earth/coulomb.html", {colorScheme: "dark"});
  expect(await accessibilityFaults(page)).toEqual([]);
});

test("search finds a lesson and leads to it", async () => {
  const {page, problems} = await open("");
  await page.locator("#observablehq-search input").click();
  await page.keyboard.type("Tschebotarioff");
  await page.locator("#observablehq-search-results a").first().click();
  await page.waitForURL(/earth\/drainage\.html/);
  expect(problems).toEqual([]);
});
