import fc from "fast-check";
import {expect, test} from "vitest";
import {pipeNames, pipes} from "../../data/steel/pipes.js";
import {pipeColumn, steelColumn} from "../../engine/steel/calculators.js";
import {between, expectClose} from "../support/numbers.js";

const atSlenderness = (ratio, more = {}) => steelColumn.run({length: ratio, radius: 12, area: 7, ...more});
const passes = ({checks}) => checks.every(({pass}) => pass);

test("today's curve matches AISC's tables for 36 ksi steel, on both branches", () => {
  const ksi = (ratio) => atSlenderness(ratio, {fy: 36_000}).outputs.modernStress / 1000;
  // Manual, 14th edition, table 4-22.
  for (const [ratio, printed] of [
    [1, 21.6],
    [10, 21.4],
    [20, 21.1],
  ])
    expectClose(ksi(ratio), printed, 0, 0.05);
  // LRFD Manual, 2nd edition, table 3-36, which prints 0.85 of the same critical stress.
  for (const [ratio, printed] of [
    [60, 25.32],
    [100, 18.08],
    [150, 9.48],
    [190, 5.91],
  ])
    expectClose(0.85 * 1.67 * ksi(ratio), printed, 0, 0.006);
});

test("a stocky column is held to 15,000 psi, and severe exposure takes a tenth off", () => {
  expect(atSlenderness(30).outputs).toMatchObject({allowableStress: 15_000, safeLoad: 105_000});
  expectClose(atSlenderness(30, {exposure: "severe"}).outputs.allowableStress, 13_500);
  expectClose(atSlenderness(120, {exposure: "severe"}).outputs.allowableStress, 9000);
});

test("primary members stop at 120 and secondary members at 200", () => {
  expect([120, 121].map((ratio) => passes(atSlenderness(ratio)))).toEqual([true, false]);
  expect([200, 201].map((ratio) => passes(atSlenderness(ratio, {member: "secondary"})))).toEqual([true, false]);
});

test("the chosen pipe passes, and no lighter one does", () => {
  fc.assert(
    fc.property(between(4, 45), between(0, 450_000), (length, load) => {
      const weights = pipeNames
        .filter((pipe) => passes(pipeColumn.run({length, load, pipe})))
        .map((pipe) => pipes[pipe].weight);
      const design = pipeColumn.run({length, load});
      expect(design.outputs.weight).toBe(weights.length ? Math.min(...weights) : null);
      expect(passes(design)).toBe(weights.length > 0);
    }),
  );
});

test("a pipe of exactly 40 diameters is allowed, and one past the formula's zero has no safe load", () => {
  expect(pipeColumn.run({length: 15, load: 30_000}).outputs.diameter).toBe(4.5);
  expect(pipeColumn.run({length: 25, pipe: "light-3.5"}).outputs.safeLoad).toBeNull();
});

test("a load that only the old rule allows is warned of", () => {
  // At L/r = 200 the old rule gives 5,586 psi, and today's 0.877 × 7,155 / 1.67 = 3,758: 39,100 and 26,300 lb.
  const warnings = (load) => steelColumn.run({length: 25, radius: 1.5, area: 7, member: "secondary", load}).warnings;
  expect(warnings(39_000)).toEqual([expect.stringMatching(/only 26,30\d/)]);
  expect([...warnings(26_000), ...warnings(40_000)]).toEqual([]);
});

test("in SI a pipe is named by its diameter in millimetres", () => {
  const sizeIn = (units) => pipeColumn.run({pipe: "heavy-3.5"}, {units}).outputs.size.replace(/\s/g, " ");
  expect([sizeIn("US"), sizeIn("SI")]).toEqual(["3 1/2 heavy", "88.9 mm heavy"]);
});
