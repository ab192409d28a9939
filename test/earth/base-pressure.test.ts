import fc from "fast-check";
import {expect, test} from "vitest";
import {named} from "../../engine/core/expression.js";
import {quiet} from "../../engine/core/sheet.js";
import {basePressure, writeBasePressure} from "../../engine/earth/base-pressure.js";

test("the pressure sums to the load and acts where the load does, lifted or not", () => {
  fc.assert(
    fc.property(fc.integer({min: -48, max: 48}), fc.integer({min: 3, max: 20}), (percent, width) => {
      const eccentricity = (percent / 100) * width;
      const pressure = basePressure({load: 7000, width, eccentricity});
      const strips = Array.from({length: 4000}, (_, index) => ((index + 0.5) * width) / 4000);
      const sum = (weight) => strips.reduce((total, x) => total + (pressure.at(x) * weight(x) * width) / 4000, 0);
      expect(sum(() => 1) / 7000).toBeCloseTo(1, 4);
      expect(sum((x) => width / 2 - x) / 7000).toBeCloseTo(eccentricity, 3);
    }),
  );
});

test.each([
  {eccentricity: 1, toe: 1500, heel: 500, contact: 12},
  {eccentricity: -1, toe: 500, heel: 1500, contact: 12},
  {eccentricity: 2, toe: 2000, heel: 0, contact: 12},
  {eccentricity: 4, toe: 4000, heel: 0, contact: 6},
  {eccentricity: -5, toe: 0, heel: 8000, contact: 3},
])("the diagram and its written steps give the same ends at e = $eccentricity", ({eccentricity, ...ends}) => {
  const base = {load: 12_000, width: 12, eccentricity};
  const names = {toe: named("Toe", "t", "psf"), heel: named("Heel", "h", "psf"), contact: named("Contact", "c", "ft")};
  for (const found of [basePressure(base), writeBasePressure(quiet, base, names)])
    for (const [name, value] of Object.entries(ends)) expect(found[name].value).toBeCloseTo(value, 9);
});

test("a floating base, or a load outside it, has no pressure", () => {
  expect(basePressure({load: -1, width: 8, eccentricity: 0})).toBeNull();
  expect(basePressure({load: 1000, width: 8, eccentricity: -4})).toBeNull();
});
