import fc from "fast-check";
import {expect, test} from "vitest";
import {bars} from "../../data/concrete/bars.js";
import {spiralColumn, spiralColumnDesign} from "../../engine/columns/calculators.js";
import {spiralColumnDesignOf} from "../../engine/columns/spiral-design.js";
import {ratioForStress, safeColumnStress} from "../../engine/columns/spiral-rules.js";
import {stocks} from "../../engine/columns/stock.js";
import {between, expectClose} from "../support/numbers.js";

const failures = ({checks}) => checks.filter(({pass}) => !pass);

test.each([
  [2000, 1279],
  [2500, 1368],
  [3000, 1469],
])("the safe load at 4%% in %d psi concrete is the table's P/A times the core", (strength, printed) => {
  expectClose(
    spiralColumn.run({coreDiameter: 23, steelRatio: 0.04, fc: strength}).outputs.safeLoad,
    printed * 415.5,
    1e-3,
  );
});

test("a ratio outside 1% to 6% fails, and a percentage is refused", () => {
  const failed = (steelRatio) => failures(spiralColumn.run({steelRatio})).map(({name}) => name);
  expect([0, 0.005, 0.01, 0.06, 0.07].map(failed)).toEqual([
    ["Least vertical steel"],
    ["Least vertical steel"],
    [],
    [],
    ["Most vertical steel"],
  ]);
  expect(() => spiralColumn.run({steelRatio: 3})).toThrow(/steelRatio/);
});

test("reading the table backwards returns the ratio", () => {
  fc.assert(
    fc.property(between(0.005, 0.08), between(1500, 4000), (p, strength) =>
      expectClose(ratioForStress(safeColumnStress(p, strength), strength), p),
    ),
  );
});

test("a designed column carries its load with bars that fit, or names a core that does", () => {
  const seen = new Set();
  const column = fc.record({load: between(50_000, 1_500_000), coreDiameter: between(9, 39), fc: between(2000, 3000)});
  const property = fc.property(column, fc.constantFrom("us", "metric", "csa"), (given, series) => {
    const lesson = spiralColumnDesignOf(stocks[series]);
    const result = lesson.run(given);
    const {design} = result.detail;
    seen.add(failures(result)[0]?.name ?? "designed");
    if (!design) {
      expect(failures(result)[0].remedy).toContain(`core of ${result.outputs.leastCore}`);
      return void expect(failures(lesson.run({...given, coreDiameter: result.outputs.leastCore}))).toEqual([]);
    }
    expect(failures(result)).toEqual([]);
    const [bar, wire, D] = [bars[design.bar], bars[design.spiral.bar].diameter, given.coreDiameter];
    const [core, steel] = [(Math.PI * D ** 2) / 4, design.count * bar.area];
    const [n, p] = [given.fc <= 2200 ? 15 : given.fc <= 2900 ? 12 : 10, steel / core];
    expect((core - steel + n * steel) * (300 + 0.1 * given.fc + 4 * p * given.fc)).toBeGreaterThanOrEqual(given.load);
    expect(design.spiral.pitch).toBeLessThanOrEqual(Math.min(3, D / 6) + 1e-9);
    expect(p >= 0.01 && p <= 0.06).toBe(true);
    expect((((Math.PI * wire ** 2) / 4) * Math.PI * D) / design.spiral.pitch).toBeGreaterThanOrEqual(steel / 4 - 1e-6);
    expect((Math.PI * (D - 2 * wire - bar.diameter)) / design.count).toBeGreaterThan(2.5 * bar.diameter);
  });
  fc.assert(property, {numRuns: 250, examples: [[{load: 1_500_000, coreDiameter: 33, fc: 2000}, "us"]]});
  expect([...seen].sort()).toEqual(["Steel that fits in one ring", "Vertical steel ratio", "designed"]);
});

test("a small core's pitch is held to a sixth of its diameter, however light the steel", () => {
  expect(spiralColumn.run({coreDiameter: 9, steelRatio: 0.01}).outputs.pitch).toBe(1.5);
  expect(failures(spiralColumn.run({coreDiameter: 7}))[0].remedy).toMatch(/Widen/);
});

test("laps that fill more than 8% of the column are warned of", () => {
  // A 30 in core in a 34 in column: 2 × 5.5% × (30/34)² = 8.56%, and 2 × 5% × (30/34)² = 7.79%.
  const warnings = (steelRatio) => spiralColumn.run({coreDiameter: 30, steelRatio}).warnings;
  expect([warnings(0.05), warnings(0.055)]).toEqual([[], [expect.stringMatching(/8\.56\s?%/)]]);
  // The table's 1664 psi at 5.5%, on 452.4 in², takes sixteen 1¼ in squares: 2 × 24.96/615.8 = 8.1%.
  expect(spiralColumnDesign.run({coreDiameter: 24, load: 752_000}).warnings.join()).toMatch(/lapped/);
});
