import fc from "fast-check";
import {expect, test} from "vitest";
import {bars} from "../../data/concrete/bars.js";
import {total} from "../../engine/core/numeric.js";
import {barPlacement, temperatureSteel} from "../../engine/detailing/calculators.js";
import {temperatureSteelArea} from "../../engine/concrete/allowable/temperature.js";
import {temperatureBars} from "../../engine/detailing/temperature-steel.js";
import {between, expectClose} from "../support/numbers.js";

const failures = ({checks}) => checks.filter(({pass}) => !pass).map(({name}) => name);

test("a slab on earth: dc = 3.5 in and A = 84 in² give Z = 133", () => {
  const result = barPlacement.run({face: "earth", cover: 3, bar: "#8", spacing: 12, thickness: 15});
  expectClose(result.outputs.crackFactor, 20 * 294 ** (1 / 3));
  expect(result.outputs.simplifiedDepth).toBe(11.5);
  expect(failures(result)).toEqual(["Crack factor"]);
});

test("a beam with two layers shares the band about their centroid among all its bars", () => {
  const {outputs} = barPlacement.run({
    member: "beam",
    width: 15,
    thickness: 26,
    bar: "#8",
    count: 3,
    layers: 2,
    stirrup: "#4",
  });
  expect(outputs).toMatchObject({
    centreCover: 3,
    depth: 22,
    clearDistance: 3.5,
    tensionArea: 20,
    simplifiedDepth: null,
  });
});

test("the widest spacing for cracking brings Z to 130", () => {
  fc.assert(
    fc.property(between(1.5, 4), between(12, 24), (cover, steelStress) => {
      const spacing = barPlacement.run({cover, steelStress}).outputs.crackSpacing;
      expectClose(barPlacement.run({cover, steelStress, spacing}).outputs.crackFactor, 130);
    }),
  );
});

test("each placing rule fails on its own, and impossible sections are refused", () => {
  expect(failures(barPlacement.run({face: "earth"}))).toEqual(["Clear cover"]);
  expect(failures(barPlacement.run({spacing: 2.5, aggregate: 1.5}))).toEqual(["Room between bars"]);
  expect(failures(barPlacement.run({thickness: 7, spacing: 15}))).toEqual(["Spacing of main bars"]);
  expect(() => barPlacement.run({thickness: 2.5})).toThrow(/thickness/);
  expect(() => barPlacement.run({spacing: 0.5})).toThrow(/spacing/);
  expect(() => barPlacement.run({member: "beam", width: 4})).toThrow(/width/);
});

test("temperature ratios change beyond 30 ft, add for a single grid, and stop growing at 32 in", () => {
  const ratio = (given) => temperatureSteel.run(given).outputs.ratio;
  expect([30, 31].map((length) => ratio({length}))).toEqual([0.002, 0.003]);
  expect([15, 16].map((length) => ratio({length, face: "unexposed", ends: "restrained"}))).toEqual([0.001, 0.002]);
  expectClose(ratio({face: "single", length: 40}), 0.005);
  expectClose(temperatureSteelArea(45, "exposed", 20), 0.768);
});

test("temperature bars give their area and fit, or the result asks for a larger bar", () => {
  const memberIn = (barSeries) =>
    fc.record({
      barSeries: fc.constant(barSeries),
      rules: fc.constantFrom("neh-6", "floor", "roof", "wall"),
      thickness: between(2, 48),
      face: fc.constantFrom("exposed", "unexposed", "single"),
      length: between(5, 60),
      bar: fc.constantFrom(...temperatureBars(barSeries)),
    });
  const member = fc.constantFrom("us", "metric", "csa").chain(memberIn);
  const property = fc.property(member, (given) => {
    const result = temperatureSteel.run(given);
    const {spacing, area} = result.outputs;
    if (spacing === null) return void expect(result.checks.find(({pass}) => !pass).remedy).toMatch(/larger bar/);
    const {diameter} = bars[given.bar];
    const [cover, gap] = given.barSeries === "us" ? [2, 1] : [50 / 25.4, 25 / 25.4];
    const grid = [cover, diameter, diameter];
    const stack = given.face === "single" ? [...grid, cover] : [...grid, 1, ...grid];
    const tooThin = given.rules === "neh-6" && total(stack) > given.thickness;
    expect(failures(result)).toEqual(tooThin ? ["Thickness for the bars and their cover"] : []);
    expect((12 * bars[given.bar].area) / spacing).toBeGreaterThanOrEqual(area - 1e-9);
    expect(spacing - bars[given.bar].diameter).toBeGreaterThanOrEqual(gap);
    const steps = given.barSeries === "us" ? spacing : (spacing * 25.4) / (spacing * 25.4 < 99 ? 10 : 25);
    expectClose(steps, Math.round(steps));
    expect(spacing).toBeLessThanOrEqual(Math.min(18, given.rules === "neh-6" ? 3 * given.thickness : 18));
  });
  fc.assert(property, {numRuns: 400});
});

test("the far face needs its cover too", () => {
  // 4 − 2 − 0.75 leaves 1.25 in.
  const slab = (thickness) => barPlacement.run({thickness, spacing: 6});
  expect(slab(4).checks.filter(({pass}) => !pass)).toMatchObject([{name: "Cover at the far face", capacity: 1.25}]);
  expect(failures(slab(4.75))).toEqual([]);
  // Cover 2, stirrup 0.5, three #8 with two gaps of 1, and the stirrup again: 8 in, which leaves 1.5.
  const {checks} = barPlacement.run({member: "beam", thickness: 9.5, bar: "#8", layers: 3, stirrup: "#4"});
  expect(checks.filter(({pass}) => !pass)).toMatchObject([{name: "Cover at the far face", capacity: 1.5}]);
});

test("fine cracks do not excuse overstressed steel", () => {
  expect(failures(barPlacement.run({spacing: 5, steelStress: 24}))).toEqual(["Steel stress"]);
});
