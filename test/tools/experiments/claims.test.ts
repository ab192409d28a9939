import {expect, test} from "vitest";
import {holds} from "../../../engine/tools/experiments/claims.js";

const reading = (value, pass) => ({label: "", unit: "", value, pass});

test.each([
  [2, 10, 20.5, 21],
  [[1.2, 1.4], 10, 13, 15],
  ["rises", -5, -4, -6],
  ["rises", 0, 1, 0],
  ["falls", 10, 9, 9.999],
  ["same", 10, 10.001, 10.1],
  ["same", 0, 0, 1],
  ["changes", "3 #8", "4 #8", "3 #8"],
  [(before, after) => after - before === 1, 3, 4, 5],
])("the claim %s from %s holds of %s, and not of %s", (claim, before, right, wrong) => {
  expect([right, wrong].map((after) => holds(claim, reading(before), reading(after)))).toEqual([true, false]);
});

test("a check comes to fail only if it had passed", () => {
  const [passing, failing] = [reading(0.9, true), reading(1.1, false)];
  expect([
    holds("fails", passing, failing),
    holds("fails", failing, failing),
    holds("passes", failing, passing),
    holds("passes", passing, passing),
  ]).toEqual([true, false, true, false]);
});

test("nothing holds of a name that the result does not have", () => {
  expect(holds("same", undefined, undefined)).toBe(false);
});
