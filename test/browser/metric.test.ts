import {expect, test} from "vitest";
import {settle} from "../../scripts/audit.js";
import {field, output, type, useSite} from "../support/browser.js";

const open = useSite();

async function switchTo(page, system) {
  await page.click(`.unit-switch [data-system=${system}]`);
  await settle(page);
}

const entries = (page, ...names) => Promise.all(names.map((name) => field(page, name).inputValue()));
const offered = (page, name) => page.locator(`select[name=${name}] option`).allTextContents();

test("an untouched lesson swaps its opening case, and a changed one is converted", async () => {
  const {page, problems} = await open("strength/slabs.html");
  await switchTo(page, "SI");
  expect(await entries(page, "span", "liveLoad", "fc", "fy")).toEqual(["4.2", "5", "30", "420"]);
  expect(await output(page, "bars")).toMatch(/^Ø\d+ at \d+[05] mm$/);
  expect(await offered(page, "bar")).toContain("Ø12");
  expect(new URL(page.url()).search).toBe("");
  await switchTo(page, "US");
  expect(await entries(page, "span")).toEqual(["14"]);

  await type(page, "span", "15");
  const [thickness, bars] = [await output(page, "slabThickness"), await output(page, "bars")];
  await switchTo(page, "SI");
  expect(await entries(page, "span")).toEqual(["4.572"]);
  expect(parseFloat(await output(page, "slabThickness"))).toBeCloseTo(25.4 * parseFloat(thickness), 1);
  expect((await output(page, "bars")).split(" ")[0]).toBe(bars.split(" ")[0]);
  expect(problems).toEqual([]);
});

test("a change of series offers its bars, and keeps the size nearest to the one chosen", async () => {
  const {page} = await open("strength/slabs.html?v=1&bar=%235");
  await page.selectOption("select[name=barSeries]", "csa");
  expect(await page.inputValue("select[name=bar]")).toBe("15M");
  expect((await offered(page, "bar")).join()).not.toMatch(/#|Ø/);
  expect(await page.locator(".panel .warning-message").allTextContents()).toEqual([]);
});

test("a link asks for SI without overruling the reader's own choice, and the switch keeps its case", async () => {
  const {page} = await open("earth/coulomb.html");
  await switchTo(page, "US");
  await page.goto(`${page.url()}?units=SI&height=3m&unitWeight=18kN/m3&phi=30`);
  await page.waitForSelector("[data-output=thrust]");
  expect(await output(page, "thrust")).toBe("27 kN/m");
  expect(await page.evaluate(() => localStorage["loadpath.units.v1"])).toBe("US");
  await switchTo(page, "US");
  await page.reload();
  await page.waitForSelector("[data-output=thrust]");
  expect(await output(page, "thrust")).toBe("1,850 lb/ft");
});

test("an experiment follows the system", async () => {
  const {page} = await open("earth/cantilever.html?units=SI");
  const item = page.locator(".experiment", {hasText: "A flood goes over"});
  await item.getByText("By a half").click();
  await item.getByText("Load this case").last().click();
  expect(await item.innerText()).toMatch(/y = 4.2.m/);
  expect(await entries(page, "y", "h", "fluidWeight")).toEqual(["4.2", "0.6", "9.81"]);
  expect(page.url()).toMatch(/units=SI/);
});

test("exercises are round in SI, and one that has been begun is converted", async () => {
  const {page} = await open("earth/coulomb.html?units=SI");
  await page.getByText("Start the exercises").click();
  const exercise = page.locator(".exercise").nth(1);
  const height = async () => parseFloat(await exercise.locator(".sketch text").first().textContent());
  const metres = await height();
  expect(String(metres)).toMatch(/^\d(\.\d)?$/);
  await exercise.getByLabel("Your answer").first().fill("12");
  await switchTo(page, "US");
  expect((await height()) * 0.3048).toBeCloseTo(metres, 2);
  expect(await exercise.getByLabel("Your answer").first().inputValue()).toBe("12");
});

test("a released problem-set link keeps its problems in SI, and a metric set has round numbers", async () => {
  const height = async (query) => {
    const {page} = await open(`problem-sets.html?v=1&topic=cantilever-load&seed=A&each=1${query}`);
    return parseFloat(await page.locator(".paper .givens dd").first().textContent());
  };
  expect(await height("&units=SI")).toBeCloseTo(0.3048 * (await height("&units=US")), 3);
  expect(String(await height("&units=SI&numbers=metric"))).toMatch(/^\d(\.\d)?$/);
});
