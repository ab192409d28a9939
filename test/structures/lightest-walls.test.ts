import {expect, test} from "vitest";
import {lightestWalls, wallSite} from "../../data/structures/lightest-walls.js";
import {readInputs} from "../../engine/core/read-input.js";
import {leastConcrete} from "../../engine/structures/shared/sizing.js";
import {cantileverWall, wallSizing} from "../../engine/structures/wall/cantilever-wall.js";

test.each([
  ["dry", "US"],
  ["dry", "SI"],
  ["wet", "US"],
  ["wet", "SI"],
])("the lesson's lightest %s wall in %s is what the search finds", async (fill, system) => {
  const base = system === "SI" ? cantileverWall.metricCase : {};
  const wall = readInputs(
    cantileverWall.inputs,
    {...base, ...wallSite[system], ...lightestWalls[fill][system]},
    system,
  );
  const {sizes, failures} = await leastConcrete(wallSizing(wall));
  expect(failures).toEqual([]);
  for (const [name, size] of Object.entries(sizes)) expect(wall[name], name).toBeCloseTo(size, 6);
});
