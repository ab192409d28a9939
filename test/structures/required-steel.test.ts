import {expect, test} from "vitest";
import {boxCulvert, cantileverWall, floorBay} from "../../engine/structures/calculators.js";
import {expectClose} from "../support/numbers.js";

const stepOf = ({steps}, label) => steps.find((step) => step.label === label);

test.each(["working-stress", "strength"])("by %s, the steel required comes before bars that give it", (method) => {
  const results = [
    cantileverWall.run({method}),
    boxCulvert.run({method, waterDepth: 40}),
    floorBay.run({method, floors: 3}),
  ];
  for (const {steps} of results) {
    const required = steps.filter(({symbol}) => symbol === "A_{s,req}");
    expect(required.length).toBeGreaterThan(2);
    for (const step of required) {
      const provided = steps.slice(steps.indexOf(step)).find(({symbol}) => symbol === "A_s");
      expect(provided.label).toBe(step.label.replace("required", "provided"));
      expect(step.value, step.label).toBeLessThanOrEqual(provided.value);
    }
  }
});

test("the stem's required steel, at its yield, balances the stress block and the moment", () => {
  const result = cantileverWall.run({method: "strength", fc: 4000, fy: 60_000});
  const pull = 60_000 * stepOf(result, "Stem: steel required").value;
  const arm = stepOf(result, "Stem: effective depth").value - pull / (2 * 0.85 * 4000 * 12);
  expectClose((0.9 * pull * arm) / 12_000, result.outputs.stemMoment, 1e-9);
});
