import {readFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test} from "vitest";
import {filesIn} from "../../cli/files.js";
import {accessibilityFaults, faults, PHONE} from "../../scripts/audit.js";
import {DIST} from "../../scripts/paths.js";
import {field, output, type, useSite} from "../support/browser.js";

const open = useSite();
// Rankine's case with φ = 30°: P = wH²/6.
const RANKINE = "earth/coulomb.html?v=1&height=12&unitWeight=100&phi=30";

async function openTab(name, options = {}, prepare = () => undefined) {
  const {page, problems} = await open(RANKINE, options);
  await page.evaluate(prepare);
  await page.getByText("What if…").click();
  await page.getByRole("button", {name, exact: true}).click();
  const tool = page.locator(".workspace-body");
  const text = async () => (await tool.innerText()).replace(/\s+/g, " ");
  return {page, problems, tool, text, control: (label) => tool.getByLabel(label, {exact: true})};
}

async function saved(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return readFileSync(await download.path());
}

test("no tool is fetched until it is opened", async () => {
  // A chunk's name does not tell what it holds, so each tool and library is known by some of its words.
  const marks = [
    "Compare and save",
    "Pin this case",
    "Show the working",
    "As the printer has it",
    "UndetectableDelimiter",
    "groupby",
  ];
  const scripts = filesIn(DIST).filter((path) => path.endsWith(".js"));
  const marksIn = (paths) => {
    const code = paths.map((path) => readFileSync(join(DIST, path), "utf8")).join();
    return marks.filter((mark) => code.includes(mark));
  };
  expect(marksIn(scripts)).toEqual(marks);

  const {page} = await open(RANKINE);
  await page.waitForLoadState("networkidle");
  const urls = await page.evaluate(() => performance.getEntriesByType("resource").map(({name}) => name));
  const fetched = scripts.filter((path) => urls.some((url) => url.endsWith(path)));
  expect(fetched).not.toEqual([]);
  expect(marksIn(fetched)).toEqual([]);
});

test.each(["Sweep", "Map", "Rank", "Solve", "Compare and save", "Table of cases"])(
  "%s is accessible and fits a phone",
  async (name) => {
    const {page, problems, tool} = await openTab(name, {viewport: PHONE});
    await tool.locator(".tool-note").first().waitFor();
    await expect.poll(() => tool.locator("[aria-busy]").count()).toBe(0);
    expect(await tool.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
    expect([...(await faults(page, name)), ...(await accessibilityFaults(page)), ...problems]).toEqual([]);
  },
);

test("a sweep shows where there is no answer, and follows the panel", async () => {
  const {page, control, text} = await openTab("Sweep");
  await control("Vary").selectOption("slope");
  await type(page, "phi", "20");
  await expect.poll(text).toMatch(/No answer from about 20.5° to 30°: slope 20.5° exceeds φ = 20°/);
});

test("solving reaches a target, and loads it", async () => {
  const {page, tool, control, text} = await openTab("Solve");
  await control("Result").selectOption("thrust");
  await control("Solve for").selectOption("height");
  await control("Target").fill("0.6 kip/ft");
  await control("Target").press("Enter");
  await expect.poll(text).toContain("Wall height = 6 ft gives 600 lb/ft");
  await tool.getByText("Use it").click();
  expect(await output(page, "thrust")).toBe("600 lb/ft");
});

test("a pinned case is compared with the live one", async () => {
  const {page, tool, text} = await openTab("Compare and save");
  await tool.getByText("Pin this case").click();
  await type(page, "height", "6");
  await expect.poll(text).toContain("Thrust 2,400 lb/ft 600 lb/ft −75%");
});

test("with storage full, a saved case is kept, exported, and opened elsewhere", async () => {
  const full = await openTab("Compare and save", {}, () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await full.control("Name").fill("<i>North</i> $x$");
  await full.tool.getByText("Save this case").click();
  expect(await full.text()).toMatch(/storage is full.*<i>North<\/i> \$x\$/);
  const buffer = await saved(full.page, full.tool.getByText("Export all"));

  const {page, tool} = await openTab("Compare and save");
  await type(page, "height", "3");
  await tool.locator("[type=file]").setInputFiles({name: "cases.json", mimeType: "application/json", buffer});
  await tool.getByRole("button", {name: "Open"}).click();
  expect(await field(page, "height").inputValue()).toBe("12");
  expect(await page.evaluate(() => localStorage["loadpath.cases"])).toContain("North");
});

test("storage from a later release is left untouched", async () => {
  const {page, tool, control, text} = await openTab(
    "Compare and save",
    {},
    () => void (localStorage["loadpath.cases"] = '{"format":"loadpath-cases","version":9}'),
  );
  await control("Name").fill("Mine");
  await tool.getByText("Save this case").click();
  expect(await text()).toMatch(/version 9.*Mine/);
  expect(await page.evaluate(() => localStorage["loadpath.cases"])).toBe('{"format":"loadpath-cases","version":9}');
});

test("a table of cases is run, filtered, sorted, summarised, downloaded safely and read back", async () => {
  const {page, tool, control, text} = await openTab("Table of cases");
  await control("Cases").fill("Label\tHeight\tphi\n=1+1\t6\t30\n$a$\t12\t30\nlow\t3\t30\nbad\ttall\t30");
  await tool.getByText("Run", {exact: true}).click();
  await control("Filter").selectOption("result thrust");
  await control("Value").fill("600");
  await control("Sort").selectOption("height");
  await control("Order").selectOption("falling");
  await control("Summarise").selectOption("result thrust");
  await expect.poll(text).toMatch(/error: 1.*\$a\$ computed 12.*=1\+1 computed 6.*1 to 2 of 2.*All 2 600 1,500 2,400/);
  await control("For each").selectOption("phi");
  await expect.poll(text).toMatch(/Greatest \S+ 30 2 600 1,500 2,400/);
  const buffer = await saved(page, tool.getByText("Download CSV"));
  expect(String(buffer)).toContain("\n'=1+1,computed,6,");
  await tool.locator("[type=file]").setInputFiles({name: "results.csv", mimeType: "text/csv", buffer});
  await expect.poll(text).toMatch(/earlier results were skipped.*Cases: 2 .* =1\+1 computed 6/);
});

test("a long run shows progress and can be cancelled", async () => {
  const {tool, text} = await openTab("Table of cases");
  await tool
    .locator("[type=file]")
    .setInputFiles({name: "many.csv", mimeType: "text/csv", buffer: Buffer.from(`height\n${"12\n".repeat(100_000)}`)});
  await tool.getByText("Cancel").click();
  expect(await text()).toContain("Cancelled.");
});
