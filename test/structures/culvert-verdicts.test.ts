import fc from "fast-check";
import {expect, test} from "vitest";
import {culvertLinks} from "../../components/structures/culvert-links.js";
import {boxCulvert} from "../../engine/structures/calculators.js";
import {between, expectClose} from "../support/numbers.js";
import {culverts, failing} from "./cases.js";
import {everyFrame} from "./culvert-frame.js";
import {missedFailures} from "./stages.js";

const checkOf = ({checks}, name) => checks.find((check) => check.name === name);
const insideOf = ({detail}, name) => detail.faces.find(({member, zone}) => member === name && zone === "inside");

const wideCulverts = fc
  .tuple(
    culverts,
    fc.record({
      clearSpan: between(3, 14),
      clearHeight: between(3, 12),
      roofThickness: between(7, 30),
      floorThickness: between(8, 30),
      wallThickness: between(7, 24),
      centreThickness: between(6, 16),
      length: fc.constantFrom(20, 30, 45),
      fc: fc.constantFrom(2500, 4000, 6000),
      fy: fc.constantFrom(40_000, 60_000, 80_000),
      sideRelief: fc.constantFrom("full", "half"),
    }),
  )
  // At 6,000 psi NEH-6 rounds n to 6 and its chart keeps 6.5, so their steel stresses differ by 0.3%.
  .map(([box, wider]) => ({...box, ...wider, fc: box.method === "strength" ? wider.fc : Math.min(wider.fc, 4000)}));

const underPressure = {
  barrels: 1,
  clearSpan: 10,
  clearHeight: 6,
  fillHeight: 0,
  waterDepth: 30,
  floorThickness: 15,
  wallThickness: 10,
  method: "strength",
};

const shortestHook = ({diameter, series}) => Math.max(8 * diameter, series && series !== "us" ? 150 / 25.4 : 6);

/** ACI 318-19 25.4.3.1, for bars with ample side cover. */
function hookLength({bar, spacing}, {fc, fy}) {
  const {diameter} = bar;
  const factors = (spacing < 6 * diameter - 1e-9 ? 1.6 : 1) * Math.min(1, fc / 15_000 + 0.6);
  return Math.max((fy * factors * diameter ** 1.5) / (55 * Math.sqrt(fc)), shortestHook(bar));
}

test("318-19 gives a stretched hook no credit for spare steel, so a 10 in wall takes #5 bars and not #8", () => {
  expectClose(hookLength({bar: {diameter: 1}, spacing: 10}, {fc: 4000, fy: 60_000}), 14.9, 0, 0.05);
  const result = boxCulvert.run(underPressure);
  expect(insideOf(result, "roof").bars.name).toBe("#5");
  // 60,000 × 0.8667 × 0.625^1.5 / (55 × 63.25), in 10 in less 2 of cover.
  expectClose(checkOf(result, "Roof: anchorage").demand, 7.39, 0, 0.005);
  expect(checkOf(result, "Roof: anchorage").capacity).toBe(8);
});

test("every hook has 8 diameters, and by 318-19 its whole length wherever its bars are stretched at the face", () => {
  let stretched = 0;
  fc.assert(
    fc.property(wideCulverts, (given) => {
      const result = boxCulvert.run({...given, wheelLoad: 0});
      const frames = given.edition === "318-19" ? everyFrame(result, []) : [];
      for (const [member, title, support] of [
        ["roof", "Roof", given.wallThickness],
        ["floor", "Floor", given.wallThickness],
        ["wall", "Side wall", given.roofThickness],
      ]) {
        const [{bars, strip}, {demand}] = [insideOf(result, member), checkOf(result, `${title}: anchorage`)];
        expect(demand).toBeGreaterThanOrEqual(shortestHook(bars.bar));
        const forces = frames.map((frame) => frame.forcesAt(member, support / 24));
        if (!forces.some(({moment, thrust}) => -moment > (thrust * strip.thickness) / 72)) continue;
        stretched++;
        expectClose(demand, hookLength(bars, given));
      }
    }),
    {numRuns: 60},
  );
  expect(stretched).toBeGreaterThan(3);
});

test("where no hook fits, only the anchorage fails, and walls as thick as it asks will mend it", () => {
  const box = {...underPressure, fy: 80_000, roofThickness: 20, floorThickness: 20, waterDepth: 20, wallThickness: 9};
  const result = boxCulvert.run(box);
  expect(failing(result)).toEqual(["Roof: anchorage", "Floor: anchorage"]);
  const {demand, remedy} = checkOf(result, "Roof: anchorage");
  // Grade 80 bars stand 6 in apart or more, and #4 at 6 in is less than the least steel.
  expectClose(demand, hookLength({bar: {diameter: 0.625}, spacing: 6}, {fc: 4000, fy: 80_000}));
  expect(remedy).toBe("Thicken the side walls.");
  expect(failing(boxCulvert.run({...box, wallThickness: Math.ceil(demand + 2)}))).toEqual([]);
});

test.each([
  // At the least: two covers of 2 in, #4 bars with #3 bars behind them in each face, and 1 in between.
  ["Centre wall", {centreThickness: 5}, 2 * (2 + 0.5 + 0.375) + 1],
  ["Side wall", {wallThickness: 6}, 2 * (2 + 0.5 + 0.375) + 1],
  ["Roof", {roofThickness: 6}, 2 * (2 + 0.5 + 0.375) + 1],
  // The floor has 3 in against the earth.
  ["Floor", {floorThickness: 7}, 2 * (2 + 0.5 + 0.375) + 2],
])("%s: too thin a member has no room for two curtains", (member, thin, needed) => {
  const small = {clearSpan: 3, clearHeight: 3, fillHeight: 2, roofThickness: 8, floorThickness: 9, wallThickness: 8};
  const {demand, pass} = checkOf(boxCulvert.run({...small, ...thin}), `${member}: room for two curtains`);
  expect(demand).toBeGreaterThanOrEqual(needed);
  expect(pass).toBe(false);
});

test("a slender centre wall carries only the thrust that ACI's formula for bearing walls allows", () => {
  const tall = {clearHeight: 16, fc: 3000};
  const capacityOf = (basis) =>
    checkOf(boxCulvert.run({...tall, ...basis}), "Centre wall: thrust on a slender wall").capacity;
  // 0.55 × 3 ksi × 96 in² × [1 − (0.8 × 192 / 256)²] = 101.4 kip.
  expectClose(capacityOf({method: "strength"}), 0.65 * 101.376);
  expectClose(capacityOf({}), 0.4 * 101.376);
});

test("by working stress, a wall that water pulls apart is allowed less shear", () => {
  const box = {barrels: 1, clearSpan: 8, clearHeight: 6, fillHeight: 0, waterDepth: 38, wallThickness: 10};
  const result = boxCulvert.run({...box, roofThickness: 12, floorThickness: 13});
  // A wall holds down half of the roof, less the roof's weight and 6 in of its own.
  const [span, head] = [8 + 10 / 12, 38 - (6 + 25 / 24)];
  const pull = ((62.4 * head - 150) * span) / 2 - 125 * 0.5;
  const {demand, capacity} = checkOf(result, "Side wall: shear");
  expectClose(capacity, 1.1 * Math.sqrt(4000) * (1 - (0.004 * pull) / (12 * 10)));
  expect(demand).toBeLessThan(1.1 * Math.sqrt(4000));
  expect(failing(result)).toEqual(["Roof: shear", "Side wall: shear"]);
  expectClose(checkOf(boxCulvert.run(), "Side wall: shear").capacity, 1.1 * Math.sqrt(4000));
});

test("no stage's lesson fails what the culvert passes", () => {
  const checksOf = {roof: /^Roof/, floor: /^Floor/, walls: /wall/, laps: /^Corners|lap at/};
  fc.assert(
    fc.property(
      fc.oneof(culverts, wideCulverts, wideCulverts),
      (given) => void expect(missedFailures(boxCulvert.run(given), culvertLinks, checksOf)).toEqual([]),
    ),
    {numRuns: 100, examples: [[underPressure], [{...underPressure, fy: 80_000}]]},
  );
});
