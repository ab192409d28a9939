import fc from "fast-check";
import {expect, test} from "vitest";
import {floorLinks} from "../../components/structures/floor-links.js";
import {floorBay} from "../../engine/structures/calculators.js";
import {expectClose} from "../support/numbers.js";
import {wideFloors} from "./floor-cases.js";
import {follow, missedFailures} from "./stages.js";

test("no stage's lesson fails what the bay passes", () => {
  const checksOf = {
    slab: /^Slab/,
    beam: /^(Beam,|Stirrups)/,
    column: /^Column/,
    footing: /^Footing/,
  };
  // Paulsen's lessons cannot take metric bars, so for such a floor they design another member.
  const hasSameBars = ({method, barSeries}) => method === "strength" || barSeries === "us";
  fc.assert(
    fc.property(
      wideFloors.filter(hasSameBars),
      (given) => void expect(missedFailures(floorBay.run(given), floorLinks, checksOf)).toEqual([]),
    ),
    {numRuns: 100, seed: 1932},
  );
});

test("Paulsen's beam at the column has the same stresses in its lesson", () => {
  const bay = floorBay.run({floors: 3, finishLoad: 20, slabThickness: 4.5, beamWidth: 9, beamDepth: 19});
  const {outputs} = follow(floorLinks.beam(bay)[1]);
  const stress = (of) => bay.checks.find(({name}) => name === `Beam, column: ${of} stress`).demand;
  expectClose(outputs.concreteStress, stress("concrete"));
  expectClose(outputs.steelStress, stress("steel"));
});
