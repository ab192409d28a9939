import fc from "fast-check";
import {expect, test} from "vitest";
import {boxCulvert, cantileverWall, floorBay} from "../../engine/structures/calculators.js";
import {expectClose} from "../support/numbers.js";
import {culverts, floors, walls} from "./cases.js";

test.each([
  [cantileverWall, walls],
  [boxCulvert, culverts],
  [floorBay, floors],
])("the steel of $id weighs what its volume does, and its marks are distinct", (calculator, cases) => {
  fc.assert(
    fc.property(cases, (given) => {
      const {outputs, detail} = calculator.run(given);
      const volume = detail.schedule.reduce((sum, {bar, length, count}) => sum + bar.area * length * count, 0);
      expectClose(outputs.steelWeight, (490 * volume) / 1728, 0.025);
      expect(new Set(detail.schedule.map(({mark}) => mark)).size).toBe(detail.schedule.length);
      expect(
        detail.schedule.filter(({count, length}) => !(Number.isInteger(count) && count > 0 && length > 0)),
      ).toEqual([]);
    }),
    {numRuns: 25},
  );
});

test("a wall's bars are counted and cut as by hand", () => {
  const {schedule} = cantileverWall.run({length: 20, toe: 2, stemBottom: 1.25, heel: 5}).detail;
  const [across, along] = ["F1", "F3"].map((name) => schedule.find(({mark}) => mark === name));
  // 8 ft 3 in and 20 ft, each less 2 in of cover at both ends.
  expect([across.length, along.length]).toEqual([95, 236]);
  expect((across.count - 1) * across.spacing).toBeGreaterThanOrEqual(236);
  expect((across.count - 2) * across.spacing).toBeLessThan(236);
});

const HEAVY_FLOOR = {
  method: "strength",
  edition: "318-14",
  liveLoad: 1700,
  finishLoad: 400,
  beamSpan: 16,
  beamWidth: 20,
  beamDepth: 40,
  slabThickness: 16,
  column: 30,
  fc: 6000,
  fy: 40_000,
  allowableSoil: 12_000,
};

// A 135° hook: half of a bend of 4 diameters, and a tail of 6 diameters or 3 in. Cut up to the inch.
test.each([
  ["3/8″ round", 4, {}],
  ["#3", 4, {method: "strength"}],
  ["#5", 5, HEAVY_FLOOR],
])("a %s stirrup has hooks of %d in", (label, hook, given) => {
  const {bar, legs} = floorBay.run(given).detail.schedule.find(({mark}) => mark === "B3");
  expect([bar.label, legs[0], legs.at(-1)]).toEqual([label, hook, hook]);
});
