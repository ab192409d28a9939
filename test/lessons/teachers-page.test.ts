// The page that docs/teachers.md shows, as release 0.1.0 promised it, run on the real `lesson()`.
import {readFileSync} from "node:fs";
import {join} from "node:path";
import {expect, test, vi} from "vitest";
import {ROOT} from "../../scripts/paths.js";
import {runCells} from "./cells.js";

vi.stubGlobal("matchMedia", () => ({matches: true, addEventListener() {}}));
for (const name of ["location", "history"]) vi.stubGlobal(name, window[name]);
// Fonts that never come, so that nothing is drawn.
document.fonts = [{status: "loading", loaded: new Promise(() => {})}];

test("a teacher's page has generated exercises, and a button that loads a case", async () => {
  const [, markdown] = /````md\n([^]*?)````/.exec(readFileSync(join(ROOT, "docs/teachers.md"), "utf8"));
  const main = document.querySelector("main");
  main.append(...(await runCells(markdown, "earth/my-wall", {})));
  const thrust = () => parseFloat(main.querySelector("[data-output=thrust]").textContent.replace(",", ""));
  const loaded = thrust();
  main.querySelector(".try-it").click();
  // Two feet of surcharge on a wall of 3.2 m add 2 × 2/H to its thrust.
  expect(loaded / thrust()).toBeCloseTo(1 + 4 / (3.2 / 0.3048), 2);

  main.querySelector(".exercises button").click();
  await expect.poll(() => main.querySelectorAll(".exercise .givens").length, {timeout: 60_000}).toBe(3);
});
