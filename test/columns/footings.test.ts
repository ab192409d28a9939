import fc from "fast-check";
import {expect, test} from "vitest";
import {bars} from "../../data/concrete/bars.js";
import {columnFooting, wallFooting} from "../../engine/columns/calculators.js";
import {columnFootingOf} from "../../engine/columns/column-footing.js";
import {stocks} from "../../engine/columns/stock.js";
import {solveCrackedSection} from "../../engine/concrete/cracked-section.js";
import {allowableStresses} from "../../engine/concrete/allowable/stresses.js";
import {between, expectClose} from "../support/numbers.js";

const failures = ({checks}) => checks.filter(({pass}) => !pass);

function expectWithinStresses({width, depth, area, moment, strength}) {
  const {modularRatio} = allowableStresses("paulsen", strength);
  const stresses = solveCrackedSection(
    {bands: [{width, height: depth + 3}], layers: [{depth, area}], modularRatio},
    {moment},
  );
  expect(stresses.steelStresses[0]).toBeLessThanOrEqual(18_000);
  expect(stresses.concreteStress).toBeLessThanOrEqual(0.4 * strength);
}

test("both moments equal the integral of the soil's pressure over their areas", () => {
  fc.assert(
    fc.property(between(10, 36), between(4, 14), (column, side) => {
      const [b, load, strips] = [12 * side, 123_000, 1000];
      const step = (b - column) / 2 / strips;
      const sums = {trapezoid: 0, "full-width": 0};
      for (let index = 0.5; index < strips; index++) {
        const arm = index * step;
        sums.trapezoid += (column + 2 * arm) * step * arm;
        sums["full-width"] += b * step * arm;
      }
      for (const [section, sum] of Object.entries(sums))
        expectClose(columnFooting.run({column, side, load, section}).outputs.moment, (sum * load) / b ** 2, 1e-5);
    }),
    {numRuns: 30},
  );
});

test("the shears of Paulsen's footing, from the areas that load them", () => {
  const {punching, diagonalTension, depth} = columnFooting.run({
    load: 94_400,
    column: 14,
    side: 5,
    thickness: 19,
  }).outputs;
  expect(depth).toBe(15.5);
  expectClose(punching, (26.2222 * (3600 - 196)) / (56 * 15.5), 1e-5);
  expectClose(diagonalTension, (26.2222 * (3600 - 2025)) / (180 * 0.875 * 15.5), 1e-5);
});

test("a designed column footing passes every check, or the result says that none exists", () => {
  const footing = fc.record({
    load: between(20_000, 600_000),
    column: between(10, 36),
    allowableSoil: between(1500, 10_000),
    fc: between(2000, 3000),
    section: fc.constantFrom("trapezoid", "full-width"),
    ends: fc.constantFrom("straight", "hooked"),
  });
  const property = fc.property(footing, fc.constantFrom("us", "metric", "csa"), (given, series) => {
    const [lesson, inch] = [columnFootingOf(stocks[series]), series === "us" ? 1 : 25 / 25.4];
    const trial = lesson.run(given);
    const {designSide: side, designThickness: thickness} = trial.outputs;
    if (side === null) return void expect(failures(trial)[0].remedy).toMatch(/No block/);
    const built = lesson.run({...given, side, thickness});
    expect(failures(built)).toEqual([]);
    const {bar, count, depth} = built.detail.mat;
    expect(given.load / side ** 2 + 12.5 * thickness).toBeLessThanOrEqual(given.allowableSoil + 1e-6);
    expect((12 * side - 6 * inch) / (count - 1)).toBeGreaterThan(Math.max(3 * inch, 2.5 * bars[bar].diameter));
    expectWithinStresses({
      width: 12 * side,
      depth,
      area: count * bars[bar].area,
      moment: built.outputs.moment,
      strength: given.fc,
    });
  });
  fc.assert(property, {
    numRuns: 150,
    examples: [
      [{load: 600_000, column: 10, allowableSoil: 1500, fc: 2000, section: "trapezoid", ends: "straight"}, "us"],
    ],
  });
});

test("a footing no wider than its column is refused", () => {
  expect(() => columnFooting.run({side: 2, column: 24})).toThrow(/side/);
});

test("a wall footing passes with bars that fit, or names a thickness at which it does", () => {
  const seen = new Set();
  const footing = fc.record({
    projection: between(4, 40),
    soilLoad: between(1000, 8000),
    thickness: between(8, 30),
    fc: between(2000, 3000),
  });
  const property = fc.property(footing, (given) => {
    const result = wallFooting.run(given);
    const {spacing, leastThickness, moment} = result.outputs;
    seen.add(spacing === null ? "none" : result.detail.governs === "plain" ? "plain" : "reinforced");
    if (spacing === null) {
      expect(failures(result)[0].remedy).toContain(`Thicken the footing to ${leastThickness}`);
      return void expect(failures(wallFooting.run({...given, thickness: leastThickness}))).toEqual([]);
    }
    expect(failures(result)).toEqual([]);
    expectClose(moment, (12 * given.soilLoad * (given.projection / 12) ** 2) / 2);
    if (result.detail.governs === "plain")
      return void expect(moment / (2 * given.thickness ** 2)).toBeLessThanOrEqual(40);
    expect(spacing).toBeGreaterThanOrEqual(3);
    expectWithinStresses({
      width: 12,
      depth: given.thickness - 3,
      area: (12 * bars[result.detail.bar].area) / spacing,
      moment,
      strength: given.fc,
    });
  });
  fc.assert(property, {numRuns: 400});
  expect([...seen].sort()).toEqual(["none", "plain", "reinforced"]);
});

test("a column that could not carry its own load is pointed out", () => {
  // The column table ends at 1803 psi, which on a 14 in square is 353,400 lb.
  const warnings = (load) => columnFooting.run({load, column: 14}).warnings;
  expect([warnings(353_000), warnings(354_000)]).toEqual([[], [expect.stringMatching(/column itself/)]]);
});

const checkNamed = ({checks}, name) => checks.find((check) => check.name === name);

test("a column that crushes the top of its footing fails", () => {
  // 200,000/12² = 1389 psi, against 500 × ∛(48²/12²) = 500 × 2.5198.
  const given = {load: 200_000, column: 12, side: 4, thickness: 40, allowableSoil: 14_000};
  const result = columnFooting.run(given);
  expect(failures(result).map(({name}) => name)).toEqual(["Bearing under the column"]);
  expectClose(failures(result)[0].capacity, 1259.9, 1e-4);
  // 12 × (1389/500)^1.5 = 55.6 in, and so 57.
  expect(result.outputs.designSide).toBe(4.75);
});

test("the trapezoid warns where the moment right across would overstress its bars", () => {
  // C is 104² × 260/(24 × 120²) = 8.137 in by the trapezoid, and 104²/960 = 11.267 in right across.
  const given = {load: 200_000, column: 16, side: 10, thickness: 30, allowableSoil: 2500};
  const result = columnFooting.run(given);
  expect(failures(result)).toEqual([]);
  const needed = (200_000 * 11.267) / (18_000 * 0.8667 * result.outputs.depth);
  expect(result.warnings).toEqual([expect.stringContaining(`“Steel in bending” would fail: ${needed.toFixed(2)}`)]);
  expect(columnFooting.run({...given, section: "full-width"}).warnings).toEqual([]);
  expect(columnFooting.run().warnings).toEqual([]);
});

test("bars on a short projection are close enough to be anchored", () => {
  // M = 5000 × 5²/24 = 5208 lb·in/ft. With 2 in of bar, Σo = 5208/(0.875 × 5 × 100 × 2) = 5.95 in, where flexural
  // bond asks for 2083/(0.875 × 5 × 100) = 4.76 in.
  const result = wallFooting.run({projection: 5, soilLoad: 5000, thickness: 8});
  expect(failures(result)).toEqual([]);
  expect((12 * bars[result.detail.bar].perimeter) / result.outputs.spacing).toBeGreaterThanOrEqual(5.95);
  expect(result.warnings.join()).toMatch(/deep to its bars/);
});

test("bars that stop short of the face fail, unless plain concrete needs none", () => {
  // Plain tension is 3 × (q/144) × (E/t)²: 41.7 psi at 8000 psf, and 10.4 at 2000.
  const short = {projection: 3, thickness: 6};
  const result = wallFooting.run({...short, soilLoad: 8000, fc: 3000});
  expect([checkNamed(result, "Anchorage of the bars").pass, result.outputs.bars]).toEqual([false, "no design"]);
  expect(failures(wallFooting.run({...short, soilLoad: 2000}))).toEqual([]);
  expect(failures(columnFooting.run({load: 10_000, column: 18, side: 2, thickness: 12}))).toEqual([]);
});

test("a column footing that passes can anchor its bars' pull beyond the column", () => {
  let seen = 0;
  const footing = fc.record({e: between(4, 9), column: between(12, 30), q: between(3000, 9000), t: between(7, 10)});
  const property = fc.property(footing, ({e, column, q, t}) => {
    const side = (column + 2 * e) / 12;
    const result = columnFooting.run({
      load: q * side ** 2,
      column,
      side,
      thickness: t,
      allowableSoil: 10_000,
      fc: 3000,
    });
    if (failures(result).length > 0 || 3 * (q / 144) * (e / t) ** 2 <= 40) return;
    seen++;
    const {bar, count, depth} = result.detail.mat;
    const pull = ((q / 144) * ((column * e ** 2) / 2 + (2 * e ** 3) / 3)) / (0.875 * depth);
    expect(pull / (count * bars[bar].perimeter * (e - 3))).toBeLessThanOrEqual(0.75 * 150 + 1e-6);
  });
  fc.assert(property, {numRuns: 300, seed: 1932});
  expect(seen).toBeGreaterThan(10);
});
