import {describe, expect, it} from "vitest";
import {tiedColumn} from "../../engine/strength-members/tied-column.js";

const stepOf = (given: Parameters<typeof tiedColumn.run>[0], symbol: string): number =>
  tiedColumn.run(given).steps.find((step) => step.symbol === symbol)?.value ?? NaN;

describe("the steel that a column requires", () => {
  it("is the steel in place, when the load is at the cap", () => {
    const {axialCap, steel} = tiedColumn.run({}).outputs;
    expect(stepOf({axial: axialCap, moment: 0}, "A_{st,0}")).toBeCloseTo(steel, 6);
  });

  it.each([
    [420, 220],
    [0, 200],
    [-250, 30],
    [850, 0],
  ])("lies between the least and the bars chosen, under %d kips and %d kip·ft", (axial, moment) => {
    const given = {bars: "design", axial, moment} as const;
    const [required, {steel}] = [stepOf(given, "A_{st,r}"), tiedColumn.run(given).outputs];
    expect(required).toBeGreaterThanOrEqual(stepOf(given, "A_{st,0}"));
    expect(required).toBeLessThanOrEqual(steel);
    expect(required).toBeGreaterThan(0.8 * steel);
  });
});
