// What release 0.1.0 stored in a browser or wrote in a link, opened in today's pages.
import {expect, test} from "vitest";
import {readRecord} from "../release/files.js";
import {output, useSite} from "../support/browser.js";

const open = useSite();
const {localStorage: stored, links} = readRecord("stored");

// These pages have names of their own in a link: settings, or a second lesson.
test.each(links)("%s opens whole", async (link) => {
  const {page, problems} = await open(link);
  expect([...(await page.locator(".link-damage").allTextContents()), ...problems]).toEqual([]);
});

test("the unit choice, saved cases, progress and the title block are found where they were left", async () => {
  const {page} = await open("earth/cantilever.html");
  await page.evaluate((items) => Object.assign(localStorage, items), stored);
  await page.reload();
  expect(await output(page, "shear")).toMatch(/kN\/m$/);
  await page.getByText("Start the exercises").click();
  expect(await page.locator(".earlier .remark").nth(1).textContent()).toMatch(/You have solved/);
  expect(await page.locator(".earlier").getByLabel("Your answer").nth(2).inputValue()).toBe("12 kip");
  await page.getByText("Print…").click();
  expect(await page.getByLabel("Project").inputValue()).toBe("Mill race");

  await page.goto(new URL("culmann.html", page.url()).href);
  await page.getByText("What if…").click();
  await page.getByRole("button", {name: "Compare and save"}).click();
  await expect.poll(() => page.locator(".saved").textContent()).toMatch(/Crane/);
});
