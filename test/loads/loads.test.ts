import fc from "fast-check";
import {expect, test} from "vitest";
import {trucks} from "../../data/loads/trucks.js";
import {stepText} from "../../engine/core/step-text.js";
import {boxBuoyancy, highwaySpan, iceOnWall, snowOnRoof, windOnRoof} from "../../engine/loads/calculators.js";
import {between, expectClose} from "../support/numbers.js";

test("effective weight equals the total weight less the water pressure on the base", () => {
  fc.assert(
    fc.property(
      between(5, 20),
      between(4.5, 12),
      between(6, 24),
      between(0, 25),
      between(0, 6),
      between(0, 1),
      (width, height, thickness, waterHeight, cover, flooded) => {
        const t = thickness / 12;
        const concrete = 150 * (2 * width * t + 2 * (height - 2 * t) * t);
        const inside = 62.4 * flooded * (width - 2 * t) * (height - 2 * t);
        const above = (120 * cover + 62.4 * Math.max(0, waterHeight - height - cover)) * width;
        const expected = concrete + inside + above - 62.4 * waterHeight * width;
        const {outputs, checks} = boxBuoyancy.run({width, height, thickness, waterHeight, cover, flooded});
        expectClose(outputs.effectiveWeight, expected, 1e-9, 1e-6);
        expect(checks[0].pass).toBe(expected >= 0);
      },
    ),
  );
});

test("a box afloat displaces its own weight, and a heavy one has no draught", () => {
  const {draught} = boxBuoyancy.run().outputs;
  expectClose(boxBuoyancy.run({waterHeight: draught}).outputs.effectiveWeight, 0);
  expect(boxBuoyancy.run({thickness: 20}).outputs.draught).toBeNull();
  expect(() => boxBuoyancy.run({height: 3, thickness: 20})).toThrow(/thickness/);
});

test("roof loads agree with the geometry of the slope", () => {
  fc.assert(
    fc.property(between(10, 60), between(0, 30), (span, rise) => {
      const rafter = Math.hypot(span / 2, rise);
      const wind = windOnRoof.run({span, rise, speed: 80, shapeFactor: 0.004}).outputs;
      const normal = (25.6 * 2 * rise * rafter) / (rafter ** 2 + rise ** 2);
      expectClose(wind.normalPressure, normal);
      expectClose(Math.hypot(wind.horizontal, wind.vertical), normal * rafter);
      const snow = snowOnRoof.run({span, rise, snowDepth: 3, snowWeight: 12, sleet: 10}).outputs;
      expectClose(snow.reaction, 18 * span + 10 * rafter);
      expectClose(snow.normalPressure * rafter, (snow.reaction * span) / 2 / rafter);
    }),
  );
});

test("frost adds its thrust at the top of the wall", () => {
  const {outputs} = iceOnWall.run({height: 6, fluidWeight: 80, iceThrust: 700});
  expectClose(outputs.moment, 1440 * 2 + 700 * 6);
  expectClose(outputs.shear, 1440 + 700);
  expectClose(iceOnWall.run({height: outputs.equalHeight, fluidWeight: 80}).outputs.momentRatio, 2);
});

test("the truck's greatest moment equals that found by driving it across", () => {
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(trucks)), between(8, 160), (truck, span) => {
      let greatest = 0;
      for (let front = 0; front < span + 28; front += 0.05) {
        const axles = trucks[truck].axles
          .map((load, index) => [front - 14 * index, load])
          .filter(([x]) => x > 0 && x < span);
        const reaction = axles.reduce((sum, [x, load]) => sum + load * (1 - x / span), 0);
        for (const [cut] of axles) {
          greatest = Math.max(
            greatest,
            axles.reduce((sum, [x, load]) => sum - load * Math.max(0, cut - x), reaction * cut),
          );
        }
      }
      expectClose(highwaySpan.run({truck, span}).outputs.truckMoment, greatest, 1e-4);
    }),
    {numRuns: 40},
  );
});

test("the lane load governs a long span, with less impact", () => {
  expectClose(highwaySpan.run({truck: "H20", span: 125}).outputs.moment, 1.2 * (1250 + 562.5));
});

test("the truck's working holds on every span, as axles come onto it one by one", () => {
  // The closed forms for one, two and three axles of an HS20 truck.
  for (let span = 1; span <= 160; span += 0.5) {
    const one = 8 * span;
    const two = span > 21 ? (16 * (span - 7) ** 2) / span : 0;
    const three = span > 32.67 ? 18 * span + 392 / span - 280 : 0;
    expectClose(highwaySpan.run({truck: "HS20", span}).outputs.truckMoment, Math.max(one, two, three));
  }
});

test("a box that only just stays down is warned of", () => {
  // 4,083 lb/ft of box and 1,152 of buoyed cover, over 4,992 of uplift.
  const warnings = (cover) => boxBuoyancy.run({waterHeight: 14, cover}).warnings;
  expect(warnings(2)).toEqual([expect.stringMatching(/only 1\.05/)]);
  expect([...warnings(0), ...warnings(3)]).toEqual([]);
});

test("the wind's formula is the handbook's in US units, and carries its conversion in SI", () => {
  // 0.04788 kPa to the psf, over 1.609² km/h to the mph.
  const [step] = windOnRoof.run().steps;
  expect(stepText(step, "US").formula).toBe(String.raw`K\,V^{2}`);
  expect(stepText(step, "SI").formula).toBe(String.raw`0.0185\,K\,V^{2}`);
});
