import {expect, test} from "vitest";
import {floorBay} from "../../engine/structures/floor/floor-bay.js";

/** The steel for the load alone, the steel required and the bars, in the order of their steps. */
const steelOf = (inputs: object): number[] =>
  floorBay
    .run({method: "strength", ...inputs})
    .steps.filter(({symbol}) => symbol.startsWith("A_{st"))
    .map(({value}) => value);

test("a lightly loaded column requires 1% of its section", () => {
  expect(steelOf({column: 16, floors: 3}).slice(0, 2)).toEqual([expect.closeTo(2.56), expect.closeTo(2.56)]);
});

test("a moment raises the steel required, and the bars give it", () => {
  const framing = {beamSpan: 30, beamWidth: 16, beamDepth: 20, slabThickness: 7};
  const [forLoad = NaN, required = NaN, provided] = steelOf({...framing, column: 16, floors: 1, liveLoad: 200});
  expect(required).toBeGreaterThan(1.01 * forLoad);
  expect(provided).toBeGreaterThan(required);
});

test("a column that no bars can save is given no steel required", () => {
  const {steps} = floorBay.run({method: "strength", column: 12, floors: 12});
  expect(steps.map(({symbol}) => symbol)).not.toContain("A_{st,r}");
});
