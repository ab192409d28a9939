import fc from "fast-check";
import {expect, test} from "vitest";
import {crackedProperties} from "../../engine/concrete/cracked-section.js";
import {serviceDeflection} from "../../engine/strength-members/service-deflection.js";
import {effectiveInertia} from "../../engine/strength-members/stiffness.js";
import {between, expectClose} from "../support/numbers.js";
import {failures, materials} from "./cases.js";

const beams = fc.record({
  ...materials,
  support: fc.constantFrom("simple", "cantilever"),
  span: between(6, 30),
  deadLoad: between(0.05, 2),
  liveLoad: between(0, 2),
  width: between(10, 16),
  thickness: between(18, 34),
  steel: between(0.8, 4),
  compressionSteel: between(0, 2),
});

test("the deflection is the virtual-work integral of the curvature", () => {
  fc.assert(
    fc.property(beams, (beam) => {
      const {outputs} = serviceDeflection.run(beam);
      const [L, w, strips] = [12 * beam.span, (1000 * (beam.deadLoad + beam.liveLoad)) / 12, 400];
      let work = 0;
      for (let x = L / strips / 2; x < L; x += L / strips)
        work +=
          ((beam.support === "simple" ? (w * x * (L - x) * Math.min(x, L - x)) / 4 : (w * x ** 3) / 2) * L) / strips;
      expectClose(outputs.immediate, work / (57_000 * Math.sqrt(beam.fc) * outputs.effectiveInertia), 1e-4);
      expect(outputs.effectiveInertia).toBeLessThanOrEqual(outputs.grossInertia);
      expect(outputs.dead).toBeLessThanOrEqual(outputs.sustainedDeflection);
      expect(outputs.sustainedDeflection).toBeLessThanOrEqual(outputs.immediate);
      const multiplier = 2 / (1 + (50 * beam.compressionSteel) / (beam.width * (beam.thickness - 2.5)));
      expectClose(outputs.later, outputs.immediate - outputs.dead + multiplier * outputs.sustainedDeflection);
    }),
  );
});

test("the cracked inertia that is written out is the solver's, wherever the neutral axis falls", () => {
  fc.assert(
    fc.property(beams, fc.constantFrom(0, 24, 90), between(2, 6), (beam, flangeWidth, flangeThickness) => {
      const {outputs, detail} = serviceDeflection.run({...beam, flangeWidth, flangeThickness});
      const layers = [
        {depth: beam.thickness - 2.5, area: beam.steel},
        {depth: 2.5, area: beam.compressionSteel},
      ];
      expectClose(outputs.crackedInertia, crackedProperties({...detail, layers}).inertia);
    }),
  );
});

test("318-19 averages flexibilities, and the earlier editions average stiffnesses", () => {
  const inertia = (edition, ratio) => effectiveInertia({edition, gross: 9000, cracked: 3000, ratio}).value;
  expectClose(1 / inertia("318-19", 0.75), 0.25 / 9000 + 0.75 / 3000);
  expectClose(inertia("318-14", 0.5), 9000 / 8 + (3000 * 7) / 8);
  expectClose(inertia("318-19", 1.5 - 1e-9), 9000, 1e-6);
  expectClose(inertia("318-99", 1 - 1e-9), 9000, 1e-6);
});

test("a T has the gross properties of McCormac and Brown's example 6.2", () => {
  const {outputs} = serviceDeflection.run({width: 12, thickness: 32, flangeWidth: 60, flangeThickness: 5, fc: 3000});
  expectClose(outputs.grossInertia, 60_185, 1e-4);
  expectClose(outputs.crackingMoment, 97.2, 1e-3);
});

test("a floor with finishes must also keep its live-load deflection within L/360", () => {
  const beam = {span: 30, steel: 4, deadLoad: 0.3, liveLoad: 1.3, sustained: 0};
  const floor = serviceDeflection.run(beam);
  expect(failures(floor)).toEqual(["Live-load deflection"]);
  expect(floor.checks.find(({pass}) => !pass).capacity).toBe(360 / 360);
  expect(failures(serviceDeflection.run({...beam, use: "finished-roof"}))).toEqual([]);
  fc.assert(
    fc.property(beams, fc.constantFrom("floor", "tolerant", "fragile"), (any, use) => {
      const result = serviceDeflection.run({...any, use});
      expect(failures(result).length > 0 || result.outputs.live <= any.span / 30 + 1e-9).toBe(true);
    }),
  );
});

test("dead load creeps for five years, however soon the live load leaves", () => {
  const result = serviceDeflection.run({span: 26, duration: "3-months"});
  const {live, dead, sustainedDeflection} = result.outputs;
  expect(failures(result)).toEqual(["Movement once the dead load has crept in full"]);
  expectClose(result.checks.find(({pass}) => !pass).demand, live + 2 * dead + 1 * (sustainedDeflection - dead));
});

test("bars too near a face for any cover fail, and a dead load below the beam's weight is warned of", () => {
  for (const given of [{below: 0.5}, {compressionSteel: 1, compressionDepth: 0.5}])
    expect(failures(serviceDeflection.run(given))).toEqual(["Room for cover to the bars"]);
  // 12 × 22 / 144 × 0.150
  expect(serviceDeflection.run({deadLoad: 0.1}).warnings.join()).toMatch(/own weight.*0\.275/);
});

test("a flange wider than the code lets act may not stiffen the beam", () => {
  // The web, and eight thicknesses on each side: 12 + 16 × 3 = 60 in.
  const failed = (flangeWidth) => failures(serviceDeflection.run({flangeWidth, flangeThickness: 3}));
  expect([failed(60), failed(62)]).toEqual([[], ["The whole flange acts with the web"]]);
});
