import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {PHONE, settle} from "../../scripts/audit.js";
import {field, output, type, useSite} from "../support/browser.js";

const open = useSite();
// Rankine's case with φ = 30°: P = wH²/6.
const RANKINE = "earth/coulomb.html?v=1&height=12&unitWeight=100&phi=30";

test("a field takes feet and inches, and keeps them as typed", async () => {
  const {page} = await open(RANKINE);
  await type(page, "height", `12'-6"`);
  expect(await output(page, "thrust")).toBe("2,604 lb/ft");
  expect(await field(page, "height").inputValue()).toBe(`12'-6"`);
});

test("a bad entry stays, with its reason, and marks the results stale until it is mended", async () => {
  const {page} = await open(RANKINE);
  await type(page, "height", "<b>tall</b>");
  await type(page, "unitWeight", "120");
  expect(await field(page, "height").inputValue()).toBe("<b>tall</b>");
  expect(await page.locator("[data-input=height]").textContent()).toContain("“<b>tall</b>” is not a number");
  expect(await page.locator(".results[data-stale]").count()).toBe(1);
  await type(page, "height", "6");
  expect(await page.locator("[data-stale]").count()).toBe(0);
  expect(await output(page, "thrust")).toBe("720 lb/ft");
});

test("an impossible case is explained beside the input to blame", async () => {
  const {page} = await open(RANKINE);
  await type(page, "slope", "31");
  expect(await page.locator("[data-input=slope]").textContent()).toContain(
    "31° exceeds φ = 30°: the fill cannot stand",
  );
});

test("the unit switch changes numbers, lasts across pages, and never drifts", async () => {
  const {page} = await open(RANKINE);
  await type(page, "unitWeight", "101.23456");
  const before = page.url();
  for (let flip = 0; flip < 5; flip++) for (const system of ["SI", "US"]) await page.click(`[data-system=${system}]`);
  expect([await field(page, "unitWeight").inputValue(), page.url()]).toEqual(["101.23456", before]);
  await page.click("[data-system=SI]");
  expect(await field(page, "height").inputValue()).toBe("3.6576");
  await type(page, "height", "3");
  await type(page, "unitWeight", "18");
  await page.reload();
  await settle(page);
  expect([await field(page, "height").inputValue(), await output(page, "thrust")]).toEqual(["3", "27 kN/m"]);
});

test("a damaged link says what it could not read, and keeps the rest", async () => {
  const {page} = await open("earth/coulomb.html?v=1&height=6&phi=30&unitWeight=heavy&slop=3");
  expect(await page.locator(".link-damage").textContent()).toMatch(
    /unitWeight “heavy” is not a number.*did you mean “slope”/s,
  );
  expect(await output(page, "thrust")).toBe("600 lb/ft");
});

test("an example loads with a click, and Back restores what was there", async () => {
  const {page} = await open(RANKINE);
  await page.locator(".example button").first().click();
  expect([await output(page, "thrust"), await field(page, "wallAngle").inputValue()]).toEqual([
    "2,991 lb/ft",
    "99°28'",
  ]);
  await page.goBack();
  await expect.poll(() => output(page, "thrust")).toBe("2,400 lb/ft");
});

test("steps show the numbers of the current case", async () => {
  const {page} = await open(RANKINE);
  await type(page, "height", "9");
  await settle(page);
  const shown = await page.locator("[data-sections=thrust] .step").first().locator(".katex-html").allTextContents();
  expect(shown.join("").replace(/[\s\u200b]/g, "")).toContain("×0.3333×100pcf×(9ft)2=1,350lb/ft");
});

test("a table marks the current case, loads a clicked cell, and downloads", async () => {
  const {page} = await open("earth/cantilever.html?v=1&y=8&h=3&fluidWeight=62.4");
  const table = page.locator(".data-table").first();
  expect(await table.locator(".current").textContent()).toBe("3,640");
  await table.locator("tbody tr").nth(23).locator("td").first().click();
  expect([await field(page, "y").inputValue(), await field(page, "h").inputValue()]).toEqual(["6", "0"]);
  const [download] = await Promise.all([page.waitForEvent("download"), table.getByText("Download CSV").click()]);
  expect(readFileSync(await download.path(), "utf8")).toContain("6′-0″,2246.4,");
});

const LOADED = "earth/culmann.html?v=1&height=12&phi=30&lineLoads=[[12,3000]]";
const loadHandle = (page) =>
  page
    .locator(".drawing")
    .first()
    .getByRole("button", {name: /^Load 1/});
const loadPlace = async (page) => Number(await page.getByLabel(/^load 1: Distance/).inputValue());

test("a load is dragged by mouse and moved by keyboard, and the thrust follows", async () => {
  const {page} = await open(LOADED);
  // The plane through the load is at 45°: (7200 + 3000) tan 15°.
  expect(await output(page, "thrust")).toBe("2,733 lb/ft");
  const {x, y, width, height} = await loadHandle(page).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 160, y, {steps: 5});
  await page.mouse.up();
  expect(await output(page, "thrust")).toBe("2,400 lb/ft");
  const dropped = await loadPlace(page);
  await loadHandle(page).press("ArrowLeft");
  expect(await loadPlace(page)).toBe(dropped - 0.25);
});

test("a load is dragged by touch", async () => {
  const {page} = await open(LOADED, {viewport: PHONE, hasTouch: true});
  const {x, y} = await loadHandle(page).boundingBox();
  const screen = await page.context().newCDPSession(page);
  for (const [type, shift] of [
    ["touchStart", 0],
    ["touchMove", -30],
    ["touchMove", -60],
  ]) {
    await screen.send("Input.dispatchTouchEvent", {type, touchPoints: [{x: x + 17 + shift, y: y + 17}]});
  }
  await screen.send("Input.dispatchTouchEvent", {type: "touchEnd", touchPoints: []});
  await expect.poll(() => loadPlace(page)).toBeLessThan(9);
});

test("rows are added and removed, and a removed bad entry goes with its row", async () => {
  const {page} = await open(LOADED);
  await page.getByText("Add load").click();
  await page.getByLabel(/^load 1: Load/).fill("heavy");
  await page.getByLabel("Remove load 1").click();
  await expect.poll(() => page.locator(".results[data-stale]").count()).toBe(0);
  expect(await loadPlace(page)).toBe(15);
});

test("the panel follows the lesson being read", async () => {
  const {page} = await open("earth/passive.html");
  await page.locator("#real-soils-and-frost").evaluate((heading) => heading.scrollIntoView());
  await expect.poll(() => page.locator(".panel:visible").getAttribute("data-calculator")).toBe("passive-resistance");
});

test("no rule makes the root search the page, and a heading still scrolls clear of the header", async () => {
  const {page} = await open(RANKINE);
  const rules = await page.evaluate(() =>
    [...document.styleSheets].flatMap(({cssRules}) => [...cssRules].map(({selectorText}) => selectorText ?? "")),
  );
  expect(rules.filter((selector) => /(:root|html|body|main):has\(/.test(selector))).toEqual([]);
  const heading = page.locator("main h2").first();
  await heading.evaluate((node) => node.scrollIntoView());
  const header = await page.locator("#observablehq-header").boundingBox();
  expect((await heading.boundingBox()).y).toBeGreaterThan(header.y + header.height);
});

test("checks that were off screen are up to date once the reader pauses", async () => {
  const {page} = await open("structures/box-culvert.html");
  await page.locator(".checks li").first().scrollIntoViewIfNeeded();
  await type(page, "centreThickness", "12");
  await settle(page);
  // Five feet of wall is five times twelve inches.
  expect(await page.locator(".checks li", {hasText: "Centre wall: height"}).textContent()).toContain(" 5 ≤ 25");
});
