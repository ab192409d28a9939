// The audit itself, on a sound page into which faults are put.
import {once} from "node:events";
import {createServer} from "node:http";
import {expect, onTestFinished, test} from "vitest";
import {accessibilityFaults, audit, PHONE, pushControls} from "../../scripts/audit.js";
import {useSite} from "../support/browser.js";

const open = useSite();

test("the audit notices a broken cell, a lost number and a wide page", async () => {
  const opened = await open("earth/hydrostatic.html");
  await opened.page.evaluate(() =>
    document
      .querySelector("main")
      .insertAdjacentHTML("beforeend", `<p class="observablehq--error" style="width:600px">NaN</p>`),
  );
  expect((await audit(opened)).join()).toMatch(/broken.*not a number.*scrolls sideways/);
});

test("a fault that shows at only one stop of one control is laid to that stop", async () => {
  const {page} = await open("earth/hydrostatic.html", {viewport: PHONE});
  await page.evaluate(() => {
    const main = document.querySelector("main");
    main.insertAdjacentHTML(
      "beforeend",
      `<input type="range" name="size" min="1" max="9" value="5">
      <select name="kind"><option>sound</option><option>words</option><option>markup</option><option>late</option></select>
      <div id="seeded"><svg><path d="M0,0"/></svg><table><tr><td>cell</td></tr></table><p>words</p><div></div></div>`,
    );
    const [path, table, words, holder] = main.querySelectorAll("#seeded :is(path, table, p, div)");
    main.querySelector("[name=size]").oninput = ({target: {value}}) => {
      path.setAttribute("d", `M0,${Math.sqrt(value - 2)}`);
      table.style.width = `${value * 60}px`;
    };
    main.querySelector("[name=kind]").oninput = ({target: {value}}) => {
      words.firstChild.data = value === "words" ? "in undefined" : "in feet";
      holder.innerHTML = value === "markup" ? `<b title="[object Object]"></b>` : "";
      // As a reactive cell would.
      if (value === "late") requestAnimationFrame(() => (holder.innerHTML = `<b class="katex-error">\\momnet</b>`));
    };
  });
  expect(await pushControls(page)).toEqual([
    expect.stringMatching(/^size = 1: not a number: .*M0,NaN/s),
    expect.stringMatching(/^size = 9: scrolls sideways/),
    expect.stringMatching(/^kind = words: not a number: .*in undefined/s),
    expect.stringMatching(/^kind = markup: not a number: .*\[object /s),
    "kind = late: broken: \\momnet",
  ]);
});

test("a view that is off screen and fails at one end of a slider is noticed", async () => {
  const {page, problems} = await open("earth/coulomb.html", {viewport: PHONE});
  await page.evaluate(() => {
    const slider = document.querySelector("[type=range][name=height]");
    Object.defineProperty(document.querySelector(".data-table .table-scroll"), "ariaLabel", {
      set() {
        if (slider.value === slider.max) throw new Error("too tall");
      },
    });
  });
  expect(await pushControls(page)).toEqual([expect.stringMatching(/^height = \d+: broken: .*too tall/)]);
  expect(problems).toEqual([expect.stringContaining("too tall")]);
});

test("faint words and an unreachable scroll are noticed beside formulas, which are left as they were", async () => {
  const {page} = await open("earth/coulomb.html");
  const formulas = () => page.$$eval(".katex", (nodes) => nodes.map((node) => [node.textContent, node.offsetWidth]));
  await page.evaluate(() => {
    document.querySelector("main > p:has(.katex)").style.color = "#ddd";
    const formula = document.querySelector(".equation .katex").outerHTML;
    const box = `<div style="width:100px;overflow:auto;white-space:nowrap">${formula}</div>`;
    document.querySelector("main").insertAdjacentHTML("beforeend", box);
  });
  const before = await formulas();
  expect(await accessibilityFaults(page)).toEqual([
    expect.stringContaining("color-contrast"),
    expect.stringContaining("scrollable-region-focusable"),
  ]);
  expect(await formulas()).toEqual(before);
});

test("a request to another host is stopped and reported", async () => {
  let requests = 0;
  const server = createServer((_, response) => (requests++, response.end()));
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  // A browser would take any name under localhost to this server.
  const url = `http://outside.localhost:${server.address().port}/`;
  const {page, problems} = await open("glossary.html");
  await expect(page.evaluate((url) => fetch(url, {mode: "no-cors"}), url)).rejects.toThrow(/Failed to fetch/);
  expect(problems).toContain(`outside request: ${url}`);
  expect(requests).toBe(0);
});

test.each([1, 2])("a test finds nothing that the last one left in its window (%i)", async () => {
  const {page} = await open("glossary.html");
  expect(await page.evaluate(() => [localStorage.length, sessionStorage.left, history.length])).toEqual([
    0,
    undefined,
    2,
  ]);
  await page.evaluate(() => {
    localStorage.left = sessionStorage.left = "yes";
    history.pushState(null, "", "?left");
  });
});
