import fc from "fast-check";
import {expect, test} from "vitest";
import {handbookWall} from "../../data/plates/examples.js";
import {linspace, total} from "../../engine/core/numeric.js";
import {counterfortWall} from "../../engine/plates/calculators.js";
import {between, expectClose} from "../support/numbers.js";

const middles = (length, count) => linspace(length / count / 2, length - length / count / 2, count - 1);

/** The weight and its moment about the heel, slice by level slice. */
function weighed(wall) {
  const {stemHeight: H, baseThickness: t, heel, stemTop, stemBottom, toe, spacing, counterfortThickness} = wall;
  const [front, sum] = [heel + stemBottom, [0, 0]];
  const add = (from, to, weight) => {
    sum[0] += (to - from) * weight;
    sum[1] += ((to * to - from * from) / 2) * weight;
  };
  add(0, front + toe, 150 * t);
  add(0, front - stemTop, wall.surcharge * wall.moistWeight);
  for (const z of middles(H, 2000)) {
    const back = heel + ((stemBottom - stemTop) * z) / H;
    const [soil, dz] = [z + t < wall.waterBehind ? wall.saturatedWeight : wall.moistWeight, H / 2000];
    add(0, back, soil * dz);
    add(((front - stemTop) * z) / H, back, ((150 - soil) * dz * counterfortThickness) / spacing);
    add(back, front, 150 * dz);
    if (z + t < wall.waterInFront) add(front, front + toe, 62.4 * dz);
  }
  return sum;
}

const walls = fc.record({
  stemHeight: between(14, 26),
  spacing: between(8, 18),
  heel: between(6, 14),
  toe: between(0, 6),
  stemBottom: between(1, 3),
  baseThickness: between(1.2, 3),
  waterBehind: between(0, 15),
  waterInFront: between(0, 15),
  surcharge: between(0, 4),
});

test("the weights match a sum of thin slices", () => {
  const property = fc.property(walls, (given) => {
    const {inputs, outputs} = counterfortWall.run(given);
    const [weight, moment] = weighed(inputs);
    expectClose(outputs.weight, weight, 5e-4);
    expectClose(outputs.weightMoment, moment, 5e-4);
  });
  fc.assert(property, {numRuns: 15});
});

test("once the heel lifts, the soil bears on a triangle and the heel slab carries what is left", () => {
  const {outputs, detail} = counterfortWall.run({...handbookWall, toe: 1});
  const contact = 3 * outputs.resultant;
  expect(contact).toBeLessThan(8);
  expect(outputs.heelPressure).toBe(0);
  expectClose(outputs.toePressure, (2 * outputs.weight) / contact);
  // The slab ends 2 ft from the toe, at the centre of the stem.
  const underSlab = outputs.weight * ((contact - 2) / contact) ** 2;
  const {totals} = detail.heel.solution.reactions();
  expectClose(total(Object.values(totals)), 14 * (9 * (20 * 125 + 13.5 * 15 + 300) - underSlab), 1e-6);
});

test.each([
  ["a trapezoid", handbookWall],
  ["a triangle at the toe", {...handbookWall, toe: 2}],
  ["a triangle at the heel", {waterInFront: 20, moistFluid: 25, toe: 10, heel: 3}],
])("the base pressure balances the load and its moment, as %s", (_, given) => {
  const {inputs, outputs} = counterfortWall.run(given);
  const {toePressure: toe, heelPressure: heel, contactLength: length} = outputs;
  const start = toe ? 0 : inputs.heel + inputs.stemBottom + inputs.toe - length;
  expectClose(((toe + heel) * length) / 2, outputs.weight);
  expectClose(start + (length * (toe + 2 * heel)) / (3 * (toe + heel)), outputs.resultant);
});

test("full uplift takes the trapezoid of water pressure off the weight, and tips the wall", () => {
  const [dry, lifted] = ["none", "full"].map((uplift) => counterfortWall.run({...handbookWall, uplift}).outputs);
  expectClose(dry.weight - lifted.weight, (62.4 * (15.5 + 7.33) * 14) / 2);
  const tipping = (62.4 * 14 ** 2 * (2 * 15.5 + 7.33)) / 6;
  expectClose(lifted.overturningFactor, (14 * dry.weight - dry.weightMoment) / (dry.thrustMoment + tipping));
});

test("a wall that overturns fails its checks and has no heel design", () => {
  const {outputs, checks, warnings} = counterfortWall.run({...handbookWall, heel: 3, toe: 0});
  expect([outputs.toePressure, outputs.heelTopMy]).toEqual([null, null]);
  expect(checks.find(({name}) => name === "Overturning").pass).toBe(false);
  expect(warnings.join()).toMatch(/overturns/);
});

test("the chosen bars hold the steel stress everywhere in both slabs", () => {
  const property = fc.property(walls, fc.constantFrom("us", "metric", "csa"), (given, barSeries) => {
    const {wall, heel} = counterfortWall.run({...given, barSeries}).detail;
    for (const {layers, solution} of heel ? [wall, heel] : [wall]) {
      for (const [index, {direction, bars, depthAt, minimumSteel}] of layers.entries()) {
        if (!bars) continue;
        const steps = barSeries === "us" ? bars.spacing / 0.5 : (bars.spacing * 25.4) / 25;
        expectClose(steps, Math.round(steps));
        expect(bars.bar.series).toBe(barSeries);
        expect(bars.area).toBeGreaterThanOrEqual(minimumSteel);
        const stresses = linspace(0, 1, 37).flatMap((x) => {
          const np = (8 * bars.area) / (12 * depthAt(x));
          const arm = depthAt(x) * (1 - (Math.sqrt(2 * np + np ** 2) - np) / 3);
          const moments = linspace(0, 0.5, 13).map((y) => (index < 2 ? -12 : 12) * solution.at(x, y)[direction]);
          return Math.max(...moments) / (bars.area * arm);
        });
        expect(Math.max(...stresses)).toBeLessThan(20_000 * 1.005);
      }
    }
  });
  fc.assert(property, {numRuns: 27});
});

test("temperature steel rises for bars that run more than 15 ft from a restrained edge", () => {
  const ratios = (given, slab) =>
    counterfortWall.run(given).detail[slab].layers.map(({minimumSteel}) => Math.round(minimumSteel / 0.288));
  // NEH-6 4.2.2(f), in thousandths of a 24 in slab: vertical and horizontal bars in the back, then in the front.
  expect(ratios({stemHeight: 18, spacing: 14}, "wall")).toEqual([2, 1, 3, 2]);
  expect(ratios({stemHeight: 12, spacing: 17}, "wall")).toEqual([1, 2, 2, 3]);
  expect(ratios({heel: 8, spacing: 17}, "heel")).toEqual([1, 2, 1, 2]);
});

test("impossible walls are refused by name", () => {
  expect(() => counterfortWall.run({waterBehind: 21})).toThrow(/waterBehind .* above the top/);
  expect(() => counterfortWall.run({stemBottom: 0.8})).toThrow(/stemBottom .* thinner/);
  expect(() => counterfortWall.run({counterfortThickness: 14})).toThrow(/no slab between/);
  expect(() => counterfortWall.run({baseThickness: 0.4})).toThrow(/no room/);
});
