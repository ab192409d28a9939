import {expect, test} from "vitest";
import {rivetTable} from "../../components/steel/rivets.js";
import {openingCases} from "../../engine/core/opening.js";
import {shownValue} from "../../engine/core/units.js";
import {rivetedJoint} from "../../engine/steel/riveted-joint.js";

test("the table of rivets marks the metric opening case itself", () => {
  const result = rivetedJoint.run(openingCases(rivetedJoint, rivetedJoint.inputs).SI);
  const {rows, current} = rivetTable.data({...result, system: "SI", settings: {}, set: () => {}});
  const {value} = rows[current?.row ?? -1]?.[current?.column ?? -1] as {value: number};
  // 93.08 MPa on a shank of 20 mm.
  expect(shownValue(value, "lb", "SI")).toBeCloseTo(29.24, 2);
});
