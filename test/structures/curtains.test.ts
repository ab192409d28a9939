import {expect, test} from "vitest";
import {slabBars} from "../../engine/concrete/bar-layouts.js";
import {Sheet} from "../../engine/core/sheet.js";
import {checkCurtains, checkSharedLayer} from "../../engine/structures/shared/curtains.js";
import {expectClose} from "../support/numbers.js";

function checkOf(write) {
  const sheet = new Sheet();
  write(sheet);
  return sheet.checks[0];
}

test("two curtains need both covers, four layers of bars and an inch between", () => {
  const formed = {cover: 2, main: [slabBars("#5", 12), slabBars("#8", 12)], lengthwise: slabBars("#4", 12)};
  const onEarth = {cover: 3, main: [slabBars("#6", 12)], lengthwise: slabBars("#3", 12)};
  const inThickness = (thickness) => checkOf((sheet) => checkCurtains(sheet, thickness, formed, onEarth));
  expectClose(inThickness(9).demand, 2 + 1 + 0.5 + 1 + 0.375 + 0.75 + 3);
  expect([8.5, 8.625].map((thickness) => inThickness(thickness).pass)).toEqual([false, true]);
});

test("bars that share a layer leave the gap that their widths do not fill", () => {
  // In each foot, three #8, three #6 and two #4 fill 6.25 in, and leave three gaps.
  const sets = [slabBars("#8", 4), slabBars("#6", 4), slabBars("#4", 6)];
  const {demand, capacity} = checkOf((sheet) => checkSharedLayer(sheet, sets));
  expectClose(capacity, 5.75 / 3);
  expect(demand).toBe(1);
});
