import {expect, inject, test} from "vitest";
import {DESK, PHONE, settle} from "../../scripts/audit.js";
import {openingHead} from "../../scripts/page-frame.js";
import {output, type, useSite} from "../support/browser.js";

const open = useSite();
const LIBRARIES = /\/_npm\/.*\.js$/;

/** A window of its own, with no cache, that has not yet been to the lesson. */
async function newcomer(viewport = DESK) {
  const opened = await open("glossary.html", {viewport, serviceWorkers: "block"});
  return {...opened, go: (address) => opened.page.goto(inject("site") + address, {waitUntil: "commit"})};
}

/** Returns a function that lets the requests through. */
async function hold(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

/** Where each block of text that a reader can see begins. */
const textInSight = (page) =>
  page.$$eval("main > :is(h1, h2, p)", (blocks) =>
    blocks
      .filter((block) => block.checkVisibility({opacityProperty: true}))
      .map((block) => block.getBoundingClientRect())
      .map(({x, y, width}) => [x, y + scrollY, width].map(Math.round).join()),
  );

const fontsLoaded = (page) => page.evaluate("document.body.offsetTop, document.fonts.ready.then(() => true)");

test("the first drawing responds before KaTeX, Plot or d3 has come, and the rest then shows the changed case", async () => {
  const {page, problems, go} = await newcomer();
  const release = await hold(page, LIBRARIES);
  await go("earth/coulomb.html");
  const drawing = page.locator("figure.drawing > svg[viewBox]").first();
  const [before, thrust] = [await drawing.innerHTML(), await output(page, "thrust")];
  await type(page, "height", "17");
  await expect.poll(() => drawing.innerHTML()).not.toBe(before);
  expect(await output(page, "thrust")).not.toBe(thrust);
  expect(await page.locator(".step, .plot").count()).toBe(0);

  release();
  await settle(page);
  expect(await page.locator("[data-sections=thrust] .step-numbers").allTextContents()).toContainEqual(
    expect.stringContaining("17"),
  );
  expect(await page.locator(".plot, .control .katex").count()).toBeGreaterThan(5);
  expect(await page.locator("[data-later], [data-next], [data-opens-at], [data-unopened]").count()).toBe(0);
  expect(problems).toEqual([]);
});

test.each([
  ["desk", DESK],
  ["phone", PHONE],
])("at %s width, text is in its last place from the moment that it is seen", async (_, viewport) => {
  const {page, go} = await newcomer(viewport);
  const [releaseLesson, releaseLibraries] = [await hold(page, /\/_import\/.*\.js$/), await hold(page, LIBRARIES)];
  await go("earth/coulomb.html");
  await page.waitForSelector("#observablehq-footer", {state: "attached"});
  await expect.poll(() => page.evaluate(() => document.fonts.check("italic 1em 'Source Serif 4'"))).toBe(true);
  const first = await textInSight(page);
  releaseLesson();
  await page.waitForSelector(".chart[data-next]", {state: "attached"});
  await page.waitForSelector(":root:not([data-unopened])");
  await fontsLoaded(page);
  const second = await textInSight(page);
  releaseLibraries();
  await settle(page);
  const last = await textInSight(page);

  expect(first).toEqual(last.slice(0, 2));
  expect(second.length).toBeGreaterThan(5);
  expect(second).toEqual(last.slice(0, second.length));
  expect(last).toHaveLength(await page.locator("main > :is(h1, h2, p)").count());
});

test("a link to a heading, and a reload, end at the right place", async () => {
  const {page} = await open("earth/coulomb.html#the-thrust-and-where-it-acts");
  const top = async () => (await page.locator("#the-thrust-and-where-it-acts").boundingBox()).y;
  expect(await top()).toSatisfy((y) => y > 0 && y < 150);
  await page.mouse.wheel(0, -200);
  await expect.poll(top).toBeGreaterThan(200);
  const before = await top();
  await page.reload();
  await page.waitForSelector(".plot");
  await settle(page);
  expect(await top()).toBeCloseTo(before, -1);
});

test("after a reload, the dock holds the panel of the lesson that is being read", async () => {
  const {page, go} = await newcomer();
  await go("earth/passive.html");
  await page.waitForSelector(".plot");
  await settle(page);
  await page.evaluate(() => {
    scrollBy(0, document.querySelectorAll(".panel-place")[1].getBoundingClientRect().top - innerHeight / 2);
  });
  await page.reload();
  await page.waitForSelector(".plot");
  await settle(page);
  const docked = () => page.getAttribute("[data-docked] .panel", "data-calculator");
  expect(await docked()).toBe("coulomb-passive");

  await page.evaluate(() => scrollBy(0, innerHeight / 4));
  await page.reload();
  await page.waitForSelector(".plot");
  await expect.poll(docked).toBe("passive-resistance");
});

test("a study opened before the views have come stays in sight as they arrive", async () => {
  const {page, go} = await newcomer();
  const [releaseKatex, releasePlot] = [await hold(page, /katex.*\.js$/), await hold(page, /plot@.*\.js$/)];
  await go("conduits/ditch.html");
  await page.click("text=What if… >> visible=true");
  await page.waitForSelector(".workspace");
  releaseKatex();
  await page.waitForSelector(".chart[data-next]", {state: "attached"});
  expect(await page.isVisible(".workspace")).toBe(true);
  expect(await page.locator(".workspace:focus-within").count()).toBe(1);
  releasePlot();
});

test("Print, pressed before the views have come, prints the lessons in their order once they have", async () => {
  const {page, go} = await newcomer();
  const release = await hold(page, LIBRARIES);
  await go("earth/passive.html");
  await page.click("text=Print… >> visible=true");
  const printed = page.evaluate(async () => {
    await new Promise((resolve) => (window.print = resolve));
    dispatchEvent(new Event("beforeprint"));
    return [...document.querySelectorAll(".calc-sheet > section:has(.step) > h2")].map((h2) => h2.textContent);
  });
  await page.click(".print-dialog .primary");
  await page.waitForSelector(".print-dialog", {state: "detached"});
  release();
  expect(await printed).toEqual(["Coulomb's passive resistance", "Passive resistance by soil type, below frost"]);
});

test("a symbol that is wider than its letters suggest stays within the room that it is given", async () => {
  const {page} = await open("conduits/ditch.html");
  const spills = await page.$$eval(".control .symbol", (slots) =>
    slots.map((slot) => slot.firstElementChild.getBoundingClientRect().right - slot.getBoundingClientRect().right),
  );
  expect(spills.length).toBeGreaterThan(4);
  expect(Math.max(...spills)).toBeLessThan(1);
});

test("if the lesson's code cannot be fetched, its text is still shown", async () => {
  const {page, go} = await newcomer();
  await page.route(/\/_import\/.*\.js$/, (route) => route.abort());
  await go("earth/coulomb.html");
  await page.waitForSelector(".observablehq--error");
  const blocks = await page.locator("main > :is(h1, h2, p)").count();
  await expect.poll(async () => (await textInSight(page)).length).toBe(blocks);
});

test("if KaTeX cannot be fetched, the steps say so, and everything else arrives", async () => {
  const {page, go} = await newcomer();
  await page.route(/\/_npm\/katex.*\.js$/, (route) => route.abort());
  await go("earth/coulomb.html");
  await page.waitForSelector(".plot");
  await settle(page);
  expect(await page.locator(".steps").first().textContent()).toMatch(/could not be shown/);
  expect(await page.locator(".example").first().isVisible()).toBe(true);
});

test("only a cell that runs makes a page wait for a lesson, and keep room for its panel", () => {
  const code = "display(lesson(wall).panel());";
  const block = (info, text) => ["```" + info, text, "```", ""].join("\r\n");
  expect(openingHead(block("ts", code))).toMatch(/unopened[^]*hasPanel/);
  expect(openingHead(`${block("js", "1")}Write \`${code}\`\n${block("ts run=false", code)}`)).toBe("");
});
