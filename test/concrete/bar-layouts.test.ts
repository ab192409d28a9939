import {expect, test} from "vitest";
import {aciPlacement} from "../../engine/concrete/aci/placement.js";
import {beamBars, beamLayouts, slabLayouts, thicknessForBars} from "../../engine/concrete/bar-layouts.js";

const rules = {
  bars: ["#8"],
  beamCover: 2,
  clearSpacing: {least: 1, round: 3, square: 3},
  slabSpacing: {greatest: 5, thicknesses: 2},
};

test("a slab's layouts keep to the sizes, the gap and the widest spacing that they are handed", () => {
  const spacings = slabLayouts(rules).map(({name, spacing}) => `${name} at ${spacing}`);
  expect(spacings.toSorted()).toEqual(["#8 at 4", "#8 at 4.5", "#8 at 5"]);
});

test("two sets of rules give one beam layouts of their own", () => {
  const fullestRow = (given) => Math.max(...beamLayouts(given, 13, 2, ["#8"]).map(({rows}) => rows[0].count));
  // 9 in between the covers holds three 1 in bars 3 in apart, or five 1 in apart.
  expect([fullestRow(rules), fullestRow(aciPlacement)]).toEqual([3, 5]);
});

test("a beam holds its bars with cover on the far side, or an inch clear of the bars there", () => {
  const [twoRows, oneRow] = [6, 2].map((count) => beamBars(rules, "#8", count, 13));
  expect(thicknessForBars(twoRows)).toBe(2 + 3 + 2);
  expect(thicknessForBars(twoRows, oneRow)).toBe(2 + 3 + 1 + 1 + 2);
});
