import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {boxCulvert, cantileverWall, floorBay} from "../../engine/structures/calculators.js";
import {culvertSizing} from "../../engine/structures/culvert/box-culvert.js";
import {floorSizing} from "../../engine/structures/floor/floor-bay.js";
import {leastConcrete} from "../../engine/structures/shared/sizing.js";
import {wallSizing} from "../../engine/structures/wall/cantilever-wall.js";
import {culverts, failing, floors, walls} from "./cases.js";

/** No size of member mends footings that overlap. The floor weighs under 130 psf, and the footing under 500. */
const hasRoomForFootings = ({beamSpan, beamSpacing, floors, liveLoad, finishLoad, allowableSoil}) =>
  floors * beamSpan * beamSpacing * (130 + liveLoad + finishLoad) < (allowableSoil - 500) * (beamSpacing - 0.25) ** 2;

describe.each([
  ["wall", cantileverWall, wallSizing, walls],
  ["culvert", boxCulvert, culvertSizing, culverts],
  ["floor bay", floorBay, floorSizing, floors.filter(hasRoomForFootings)],
])("a sized %s", (_, calculator, sizingOf, cases) => {
  test("passes every check, and fails one if any dimension is a step less", async () => {
    const property = fc.asyncProperty(cases, async (given) => {
      const sizing = sizingOf(calculator.run(given).inputs);
      const {sizes, failures} = await leastConcrete({
        ...sizing,
        stages: sizing.stages.map((stage) => ({...stage, patience: 100})),
      });
      expect(failures).toEqual([]);
      const sized = calculator.run({...given, ...sizes});
      expect(failing(sized)).toEqual([]);
      for (const [name, {least, step}] of Object.entries(sizing.stages[0].dimensions)) {
        // The search alone keeps a beam from growing too narrow for its depth.
        if (sizes[name] < least + step / 2 || name === "beamWidth") continue;
        expect(failing(calculator.run({...given, ...sizes, [name]: sizes[name] - step})), name).not.toEqual([]);
      }
    });
    await fc.assert(property, {numRuns: 8, endOnFailure: true});
  });
});

test("no wall with less concrete passes, among all that are near in thickness", async () => {
  const {inputs} = cantileverWall.run({stemHeight: 9, slope: 8});
  const {sizes} = await leastConcrete(wallSizing(inputs));
  const best = cantileverWall.run({...inputs, ...sizes}).outputs.concreteVolume;
  let tried = 0;
  for (const stem of [10, 11, 12])
    for (const base of [10, 11, 12])
      for (let toe = 0; toe <= 6; toe += 0.25)
        for (let heel = 0; heel <= 6; heel += 0.25) {
          const area = (9 * (10 + stem)) / 24 + ((toe + stem / 12 + heel) * base) / 12;
          if ((30 * area) / 27 >= best - 1e-9) continue;
          tried++;
          expect(
            failing(
              cantileverWall.run({
                ...inputs,
                stemTop: 10 / 12,
                stemBottom: stem / 12,
                baseThickness: base / 12,
                toe,
                heel,
              }),
            ),
          ).not.toEqual([]);
        }
  expect(tried).toBeGreaterThan(200);
});

test("where nothing passes, the search says what prevents it", async () => {
  const {failures} = await leastConcrete(wallSizing(cantileverWall.run({stemHeight: 20, allowableSoil: 500}).inputs));
  expect(failures.map(({name}) => name)).toContain("Soil pressure");
});
