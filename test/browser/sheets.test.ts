import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {useSite} from "../support/browser.js";

const open = useSite();

test("a printed sheet has its title block, and a link that reproduces it", async () => {
  const {page} = await open("earth/culmann.html?v=1&height=9&lineLoads=[[4,700]]");
  await page.getByText("Print…").click();
  await page.getByLabel("Project").fill("<b>Mill</b> dam");
  await page.keyboard.press("Escape");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  const sheet = page.locator(".calc-sheet");
  expect(await sheet.textContent()).toMatch(
    /<b>Mill<\/b> dam.*Inputs.*4.ft, 700.lb\/ft.*Results.*Steps.*Sources.*NEH-6/s,
  );
  expect(await sheet.locator(".drawing").count()).toBe(1);
  const again = await open((await sheet.locator(".sheet-link").textContent()).replace(/.*(?=earth\/)/, ""));
  expect(await again.page.locator(".results").textContent()).toBe(await page.locator(".results").textContent());
});

test("a long printed calculation has its steps under the lesson's headings", async () => {
  const {page} = await open("structures/box-culvert.html");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  const stepsUnder = (heading) => page.locator(`.calc-sheet h4:text-is("${heading}") + .steps`).textContent();
  expect(await stepsUnder("Two soils, not one")).toMatch(/^Outside width.*Low Kμ: earth load/s);
  expect(await stepsUnder("The floor")).toMatch(/^Floor, inside/);
});

test("a chart sets its symbols with their subscripts", async () => {
  const {page} = await open("conduits/ditch.html");
  const chart = page.locator(".chart").first();
  await chart.scrollIntoViewIfNeeded();
  const title = chart.locator("text", {hasText: "Load coefficient"});
  expect(await title.locator("tspan").allTextContents()).toEqual(["Load coefficient, ", "C", "d"]);
});

test("a figure downloads as an SVG that needs no style sheet", async () => {
  const {page} = await open("earth/drainage.html");
  for (const figure of [".drawing", ".chart"]) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.locator(`${figure} .save-svg`).first().click(),
    ]);
    const text = readFileSync(await download.path(), "utf8");
    expect(text).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg".*water table/is);
    expect(text).not.toMatch(/var\(|handle/);
  }
});
