import {expect, test} from "vitest";
import {perFootTable} from "../../components/working-stress/bars.js";
import {readInputs} from "../../engine/core/read-input.js";
import {shownValue} from "../../engine/core/units.js";
import {barGroup} from "../../engine/working-stress/calculators.js";
import {expectClose} from "../support/numbers.js";

test("the table of slab bars lists Ø25 at 50 mm, whose gap is just the least allowed", () => {
  const inputs = readInputs(barGroup.inputs, barGroup.metricCase, "SI");
  const {rows} = perFootTable.data({inputs, settings: {slabMeasure: "area"}, system: "SI"});
  // After the heading, Ø10, Ø12, Ø16 and Ø20.
  const [fits, tooThick] = rows[0].slice(5);
  expectClose(shownValue(fits, "in²/ft", "SI"), 20 * 490.87, 1e-4);
  expect(tooThick).toBeNull();
});
