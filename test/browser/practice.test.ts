import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {accessibilityFaults} from "../../scripts/audit.js";
import {useSite} from "../support/browser.js";

const open = useSite();
const givensOf = async (exercise) => (await exercise.locator(".givens dd").allTextContents()).map(parseFloat);
const numbersIn = async (exercise) =>
  (await exercise.locator(".situation > p").textContent()).match(/[\d.]*\d/g).map(Number);
const check = async (part) => {
  await part.getByText("Check", {exact: true}).click();
  return part.locator(".remark").textContent();
};
const answer = async (part, text) => {
  await part.getByLabel("Your answer").fill(String(text));
  return check(part);
};

test("a ladder is worked from its questions, names a misconception, and leads on to the next lesson", async () => {
  const {page, problems} = await open("earth/cantilever.html#exercises");
  const [shape, weir, bars] = [0, 1, 2].map((index) => page.locator(".exercise").nth(index));
  await shape.getByRole("radio", {name: /straight line/}).check();
  expect(await check(shape)).toMatch(/shape of the pressure/);
  await shape.getByRole("radio", {name: /and fast near the foot/}).check();
  expect(await check(shape)).toMatch(/^✓ Right/);

  const [H, w, h] = await numbersIn(weir);
  const [shear, moment] = [0, 1].map((index) => weir.locator(".part").nth(index));
  expect(await answer(shear, (w * H * H) / 2)).toMatch(/level with the crest/);
  expect(await answer(shear, "$x$ <b>")).toBe("“$x$ <b>” is not a number.");
  expect(await answer(shear, `${0.0145939 * (w * h * H + (w * H * H) / 2)} kN/m`)).toBe("✓ Right.");
  await moment.getByText("Hint").click();
  expect(await moment.locator(".hint").count()).toBe(1);
  expect(await answer(moment, (w * h * H * H) / 2 + (w * H ** 3) / 6)).toBe("✓ Right.");
  expect([...(await accessibilityFaults(page)), ...problems]).toEqual([]);

  await page.reload();
  expect(await moment.locator(".remark").textContent()).toMatch(/You have solved/);
  expect(await page.locator(".tally").textContent()).toMatch(/2 of 3.*on your own/);
  const [height, n] = await numbersIn(bars);
  await answer(bars, height * (1 - n ** (-1 / 3)));
  await page.getByText("See what comes next").click();
  expect(await page.locator(".next-step").textContent()).toMatch(/Next, read Coulomb/);
});

test("a diagram is drawn by its rings, and a design is told which check it misses", async () => {
  const {page, problems} = await open("beams/statics.html#exercises");
  const part = page.locator(".part", {has: page.locator(".pad")}).first();
  expect(await check(part)).toMatch(/Drag the rings/);
  await part.locator(".handle").first().scrollIntoViewIfNeeded();
  const ring = await part.locator(".handle").first().boundingBox();
  await page.mouse.move(ring.x + 17, ring.y + 17);
  await page.mouse.down();
  await page.mouse.move(ring.x + 17, ring.y - 30, {steps: 3});
  await page.mouse.up();
  expect(Number(await part.locator("input").first().inputValue())).toBeGreaterThan(0);
  expect(await check(part)).toMatch(/first value that is out/);
  expect(await accessibilityFaults(page)).toEqual([]);

  await page.goto(new URL("../strength/beam-design.html#exercises", page.url()).href);
  const design = page.locator(".part", {has: page.locator("select")}).last();
  await design.waitFor();
  for (const field of await design.locator("select").all()) await field.selectOption("0");
  expect(await check(design)).toMatch(/^It misses “/);
  expect(problems).toEqual([]);
});

test("an answer copied from the working does not count", async () => {
  const {page} = await open("earth/cantilever.html#exercises");
  const bars = page.locator(".exercise").nth(2);
  await expect.poll(async () => (await page.locator("#exercises").boundingBox()).y).toBeLessThan(150);
  for (const name of ["Hint", "Another hint", "Show the working"]) await bars.getByText(name, {exact: true}).click();
  const [height, n] = await numbersIn(bars);
  expect(await answer(bars, height * (1 - n ** (-1 / 3)))).toMatch(/Right.*new numbers/);
  expect(await page.locator(".tally").textContent()).toMatch(/0 of 3/);
});

test("progress is exported, and imported without loss, and a damaged file changes nothing", async () => {
  const {page} = await open("progress.html");
  const file = (lessons) => Buffer.from(JSON.stringify({format: "loadpath-progress", version: 1, lessons}));
  const bringIn = async (buffer, report) => {
    await page.locator("input[type=file]").setInputFiles({name: "mine.json", mimeType: "application/json", buffer});
    await expect.poll(() => page.getByRole("status").textContent()).toMatch(report);
  };
  const old = {culmann: {seed: "2", solved: ["1/0"], typed: {"1/0": "3"}}};
  const begun = {"earth/passive": {seed: "1", solved: ["1/understand/which-wedge"], typed: {}}};
  await bringIn(file(old), /imported: 1/);
  await bringIn(file({a: 1}), /Nothing was imported from mine.json: its list of lessons is damaged/);
  await bringIn(file(begun), /imported: 1/);
  expect(await page.locator("main").textContent()).toMatch(
    /Go on with Passive resistance, at “Step by step”.*1 solved earlier/s,
  );
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByText("Export", {exact: true}).click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8")).lessons).toEqual({...old, ...begun});
});

test("a problem set has sketches and a key that answers it, and the students' link has the problems alone", async () => {
  const {page} = await open("problem-sets.html?v=2&lesson=earth/cantilever&rung=whole&seed=A&title=<b>Week 2");
  const problem = page.locator(".paper .exercise");
  const [height, n] = await numbersIn(problem);
  const key = (await page.locator(".answer-key .answer").textContent()).match(/= ([\d.]+)/)[1];
  expect(key / (height * (1 - n ** (-1 / 3)))).toBeCloseTo(1, 3);
  expect(await problem.locator(".sketch svg").count()).toBe(1);
  const [link, text] = [await page.getByLabel("Link for students").inputValue(), await problem.textContent()];
  await page.goto(`${link}&key=working`);
  expect(await problem.textContent()).toBe(text);
  expect(await page.locator("main").textContent()).toMatch(/<b>Week 2/);
  expect(await page.locator("main").textContent()).not.toMatch(/\bkey\b/i);
});

test("a version 1 link keeps a sound problem and its key", async () => {
  const {page} = await open("problem-sets.html?v=1&topic=cantilever-load&seed=A&each=1&key=answers");
  await page.locator(".paper").waitFor();
  const [y, h, w] = await givensOf(page.locator(".paper .exercise"));
  const key = (await page.locator(".answer-key .answer").textContent()).replace(",", "").match(/= ([\d.]+)/)[1];
  expect(key / ((w * (y * y - h * h)) / 2)).toBeCloseTo(1, 2);
});

test("a version 1 link has a written problem in place of one that gave its answer away", async () => {
  const {page} = await open("problem-sets.html?v=1&topic=aci-slab&seed=7&each=2");
  await page.locator(".paper").waitFor();
  expect(await page.locator(".paper .exercise").count()).toBe(2);
  expect(await page.locator(".answer-key").textContent()).toMatch(/takes the place of a generated problem/);
});
