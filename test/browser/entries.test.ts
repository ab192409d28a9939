// What reaches the address, the sheet and a table of cases from what is typed.
import {expect, test} from "vitest";
import {goTo} from "../../scripts/audit.js";
import {field, output, type, useSite} from "../support/browser.js";

const open = useSite();
// Rankine's case with φ = 30°: P = wH²/6.
const RANKINE = "earth/coulomb.html?v=1&height=12&unitWeight=100&phi=30";

const linked = (address, name) => new URL(address).searchParams.get(name);
const remarkOn = (page, name) => page.locator(`[data-input=${name}]`).textContent();

async function printedLink(page) {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  const link = await page.locator(".sheet-link a").getAttribute("href");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  return link;
}

async function typeSlowly(page, name, text) {
  await field(page, name).selectText();
  await field(page, name).pressSequentially(text);
}

test("half-typed text reaches neither the address nor the sheet", async () => {
  const {page} = await open(RANKINE);
  await typeSlowly(page, "unitWeight", "1.8");
  await expect.poll(() => remarkOn(page, "unitWeight")).toMatch(/1.8.pcf is far outside/);
  expect([linked(page.url(), "unitWeight"), linked(await printedLink(page), "unitWeight")]).toEqual(["100", "100"]);
  await field(page, "unitWeight").blur();
  expect(linked(page.url(), "unitWeight")).toBe("100");
  await field(page, "unitWeight").press("End");
  await page.keyboard.type(" t/m3");
  await page.keyboard.press("Enter");
  // Water is 62.428 pcf at 1 t/m³.
  expect(await remarkOn(page, "unitWeight")).toMatch(/Read as 112.37.pcf/);
  expect(Number(linked(page.url(), "unitWeight"))).toBeCloseTo(1.8 * 62.428, 3);
});

test("an entry that ends badly leaves the value from before it", async () => {
  const {page} = await open(RANKINE);
  await typeSlowly(page, "height", "6");
  expect(await output(page, "thrust")).toBe("600 lb/ft");
  await page.keyboard.type(" cubits");
  await page.keyboard.press("Enter");
  expect([await field(page, "height").inputValue(), await output(page, "thrust")]).toEqual(["6 cubits", "2,400 lb/ft"]);
  expect([linked(page.url(), "height"), linked(await printedLink(page), "height")]).toEqual(["12", "12"]);
});

test("an unusual value is kept on Enter, with a warning", async () => {
  const {page} = await open(RANKINE);
  await type(page, "unitWeight", "18");
  expect([await output(page, "thrust"), linked(page.url(), "unitWeight")]).toEqual(["432 lb/ft", "18"]);
  expect(await page.locator(".messages").textContent()).toMatch(/18.pcf is far outside the usual/);
});

test("a surcharge typed as a pressure stays that pressure", async () => {
  const {page} = await open(RANKINE);
  await type(page, "surcharge", "300 psf");
  await type(page, "unitWeight", "120");
  // 120 × 144 / 6 + 300 × 12 / 3
  expect([await field(page, "surcharge").inputValue(), await output(page, "thrust")]).toEqual([
    "300 psf",
    "4,080 lb/ft",
  ]);
  await expect.poll(() => linked(page.url(), "surcharge")).toBe("2.5");
});

const switchTo = (page, system) => page.click(`.unit-switch [data-system=${system}]`);

test("the unit switch changes no result, after a surcharge typed as a pressure", async () => {
  const {page} = await open(RANKINE);
  await type(page, "surcharge", "300 psf");
  await switchTo(page, "SI");
  await type(page, "unitWeight", "120 pcf");
  await expect.poll(() => linked(page.url(), "surcharge")).toBe("2.5");
  expect(await remarkOn(page, "surcharge")).toMatch(/Read as 0.762.m/);
  await switchTo(page, "US");
  expect(await output(page, "thrust")).toBe("4,080 lb/ft");
});

test("a doubted entry is read again in the unit that the switch puts beside it", async () => {
  const {page} = await open(RANKINE);
  await typeSlowly(page, "unitWeight", "18");
  await switchTo(page, "SI");
  // 18 × 3.6576² / 6
  expect(await output(page, "thrust")).toBe("40.13 kN/m");
  expect(await remarkOn(page, "unitWeight")).not.toMatch(/far outside/);
});

test("a link cut short says so once, and a whole or hand-written one says nothing", async () => {
  const {page} = await open("earth/passive.html?v=1&height=7");
  const notices = () => page.locator(".link-damage, .link-doubt").allTextContents();
  expect(await notices()).toEqual([]);
  await type(page, "phi", "32");
  const whole = page.url();
  await goTo(page, whole);
  expect(await notices()).toEqual([]);
  await goTo(page, whole.slice(0, whole.indexOf("phi=32") + 5));
  await expect.poll(notices).toEqual([expect.stringMatching(/cut short at “phi=3”/)]);
});

test("a table of cases warns of bare numbers in SI, and adds a row in its headings' units", async () => {
  const {page} = await open(RANKINE);
  await page.getByText("What if…").click();
  await page.getByRole("button", {name: "Table of cases"}).click();
  const box = page.getByLabel("Cases", {exact: true});
  await page.getByText("Add this case").click();
  await page.evaluate(() => document.querySelector("[data-system=SI]").click());
  await page.getByText("Add this case").click();
  const [, first, second] = (await box.inputValue()).split("\n");
  expect(second).toBe(first);
  await box.fill("height\n3");
  await page.getByRole("button", {name: "Run", exact: true}).click();
  expect(await page.locator(".workspace .warning-message").textContent()).toMatch(
    /read in ft, although the site is in SI/,
  );
});

test("what is not checked stands with the verdict, on the page and on the sheet", async () => {
  const {page} = await open("loads/dead-load.html");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  for (const place of [".panel-omissions", "main .not-checked", ".calc-sheet .sheet-verdict + .not-checked"])
    expect(await page.locator(place).textContent()).toMatch(/Not checked.*seepage/s);
});
