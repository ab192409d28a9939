import {expect, test} from "vitest";
import {drawBeamBars} from "../../components/working-stress/bar-rows.js";
import {workingStressBeam} from "../../engine/working-stress/calculators.js";

test("a beam with the same bars top and bottom is drawn with both rows", () => {
  const {outputs, detail} = workingStressBeam.run({moment: 60, width: 12, depth: 13});
  expect([outputs.bars, outputs.compressionBars]).toEqual(["3 × #10", "3 × #10"]);
  const levels = [];
  const bars = (centres) => levels.push(...centres.map(([, y]) => Number(y.toFixed(2))));
  drawBeamBars({bars, standsFor: (_, draw) => draw()}, 12, detail.reinforced);
  // The top bars lie under 2 in of cover, a #3 tie and half of a #10.
  expect(levels).toEqual([-13, -13, -13, -3.01, -3.01, -3.01]);
});
