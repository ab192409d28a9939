import {expect, test} from "vitest";
import {accessibilityFaults, DESK, PHONE, settle} from "../../scripts/audit.js";
import {useSite} from "../support/browser.js";

const open = useSite();
const scrollTo = (locator, top) =>
  locator.evaluate((node, top) => scrollBy(0, node.getBoundingClientRect().top - top), top);

test.each([
  ["desk", DESK],
  ["phone", PHONE],
])("on a %s the drawing stays in view, follows the inputs, and lights a symbol", async (_, viewport) => {
  const {page, problems} = await open("earth/coulomb.html?v=1&unitWeight=110", {viewport});
  const [steps, copy] = [page.locator("[data-sections=thrust]"), page.locator(".in-view")];
  await scrollTo(steps, 400);
  await copy.waitFor();
  const [box, text] = [await copy.locator("svg").boundingBox(), await steps.boundingBox()];
  expect(box.y >= 0 && box.y + box.height <= viewport.height && box.height > 200).toBe(true);
  expect(box.x >= text.x + text.width || box.y + box.height <= text.y).toBe(true);
  await settle(page);

  await steps.locator(".step-formula .katex-html .term").nth(1).hover();
  expect(await page.getByRole("tooltip").textContent()).toMatch(/Soil unit weight: 110.pcf/);
  await steps.locator(".step-formula .katex-html .term").nth(2).hover();
  await expect.poll(() => copy.locator("text.lit").allTextContents()).toEqual([expect.stringMatching(/^H = 12.ft$/)]);
  await page.mouse.move(0, 0);
  await expect.poll(() => copy.locator(".lit").count()).toBe(0);

  await page.locator("input[type=range][name=height]").evaluate((slider) => {
    slider.value = "9";
    slider.dispatchEvent(new Event("input", {bubbles: true}));
  });
  await expect.poll(() => copy.textContent()).toMatch(/H = 9.ft/);
  expect([...(await accessibilityFaults(page)), ...problems]).toEqual([]);
  await scrollTo(page.locator("#exercises"), 100);
  await copy.waitFor({state: "hidden"});
});

test("an experiment shows nothing until a prediction is made, and leaves the reader's case alone", async () => {
  const {page, problems} = await open("earth/cantilever.html?v=1&y=7");
  const experiment = page.locator(".experiment").first();
  expect(await experiment.locator("table, svg").count()).toBe(0);
  await experiment.getByText("Four times").click();
  expect(await experiment.getByRole("row", {name: /Moment/}).textContent()).toMatch(/2,246.*17,971.*× 8/);
  expect(await experiment.textContent()).toMatch(/Not so.*y = 6.ft.*y = 12.ft/s);
  expect(await page.locator("[data-output=shear]").textContent()).toMatch(/^1,529/);
  await experiment.getByText("Load this case").last().click();
  expect(await page.locator("[data-output=shear]").textContent()).toMatch(/^4,493/);
  expect([...(await accessibilityFaults(page)), ...problems]).toEqual([]);
});

test("routine steps unfold in their place, and an example keeps its answers back", async () => {
  const {page} = await open("earth/hydrostatic.html");
  const steps = page.locator("[data-sections=areas]");
  expect(await steps.locator(".step-label").allTextContents()).toEqual(["Force", "Height above the sill"]);
  await steps.getByText("Show the arithmetic: 3 steps").click();
  expect(await steps.locator(".step-label").allTextContents()).toEqual([
    "The rectangle",
    "The triangle",
    "Force",
    "Moment about the sill",
    "Height above the sill",
  ]);
  expect(await page.locator(".example").innerText()).toMatch(/5 ft high.*Find: pressure at the top/s);
  expect(await page.locator(".example table").isVisible()).toBe(false);
});

test("the section of a cantilever moves, and its foot stays", async () => {
  const {page} = await open("earth/cantilever.html");
  const [section, foot] = ["Section", "Foot of the wall"].map((name) =>
    page.getByRole("button", {name: `${name}: drag`}),
  );
  const [before, base] = [await section.getAttribute("transform"), await foot.getAttribute("transform")];
  await section.press("Shift+ArrowUp");
  await expect.poll(() => section.getAttribute("transform")).not.toBe(before);
  expect(await foot.getAttribute("transform")).toBe(base);
});

test("a term's definition opens in place, by the keyboard too", async () => {
  const {page} = await open("earth/coulomb.html");
  const [term, definition] = [page.getByRole("button", {name: "friction angle", exact: true}), page.getByRole("note")];
  await term.press("Enter");
  expect(await definition.textContent()).toMatch(/^Friction angle. The angle whose tangent/);
  expect((await definition.boundingBox()).y - (await term.boundingBox()).y).toBeLessThan(40);
  await page.keyboard.press("Escape");
  expect(await definition.count()).toBe(0);
});

test("search shows a snippet, and leads to the section", async () => {
  const {page, problems} = await open("");
  await page.keyboard.press("/");
  await page.getByRole("searchbox").fill("Tschebotarioff blanket");
  expect(await page.locator(".search li").first().textContent()).toMatch(/A blanket of sand.*Tschebotarioff/s);
  expect(await accessibilityFaults(page)).toEqual([]);
  await page.keyboard.press("Enter");
  await page.waitForURL(/earth\/drainage\.html#a-blanket-of-sand/);
  expect(problems).toEqual([]);
});
