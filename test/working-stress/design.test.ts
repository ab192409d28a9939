import fc from "fast-check";
import {expect, test} from "vitest";
import {allowableStresses} from "../../engine/concrete/allowable/stresses.js";
import {designBeam} from "../../engine/working-stress/beam-design.js";
import * as calculators from "../../engine/working-stress/calculators.js";
import {solveCrackedSection} from "../../engine/concrete/cracked-section.js";
import {checkSection, requiredSteel} from "../../engine/working-stress/design.js";
import {designSlab} from "../../engine/working-stress/slab-design.js";
import {between, expectClose, reachableCase} from "../support/numbers.js";

const {
  concreteJoist,
  doublyReinforcedBeam,
  workingStressBeam,
  workingStressFlexure,
  workingStressSlab,
  workingStressTee,
} = calculators;

const codes = fc.constantFrom("neh-6", "paulsen");
const SERIES = ["us", "metric", "csa"];
const strengths = between(2000, 6000);
const orNone = (arbitrary) => fc.oneof(fc.constant(0), arbitrary);

// The sources' rules, written out again so that the test does not lean on the engine's.
const RULES = {
  "neh-6": {steel: 20_000, cover: 2, gap: ({diameter}) => Math.max(1, diameter), widest: (h) => Math.min(18, 2 * h)},
  paulsen: {
    steel: 18_000,
    cover: 1.5,
    gap: ({diameter, shape}) => Math.max(1, diameter * (shape === "round" ? 1.5 : 2)),
    widest: (h) => Math.min(12, 3 * h),
  },
};

const METRIC_RULES = {
  cover: 50 / 25.4,
  gap: ({diameter}) => Math.max(25 / 25.4, diameter),
  widest: (h) => Math.min(450 / 25.4, 2 * h) + 1e-9,
};
const rulesFor = (code, barSeries) => (code === "neh-6" && barSeries !== "us" ? METRIC_RULES : RULES[code]);

function expectWithinAllowables(code, strength, bands, layers, forces) {
  const {concreteStress, steelStresses} = solveCrackedSection(
    {...allowableStresses(code, strength), bands, layers},
    forces,
  );
  expect(concreteStress).toBeLessThanOrEqual(0.4 * strength + 1e-6);
  for (const stress of steelStresses) expect(Math.abs(stress)).toBeLessThanOrEqual(RULES[code].steel + 1e-5);
}

test("the required steel works exactly at its allowable stress, with the concrete no higher than its own", () => {
  const regimes = new Set();
  fc.assert(
    fc.property(
      codes,
      strengths,
      between(10, 30),
      orNone(between(0, 30)),
      between(0.001, 1),
      between(-60_000, 60_000),
      (code, strength, height, overhang, share, axial) => {
        const allowed = allowableStresses(code, strength);
        const bands = [
          {width: 11 + overhang, height: 3},
          {width: 11, height: height - 3},
        ];
        const forces = {moment: 4000 * share ** 2 * height ** 2, axial};
        const needed = requiredSteel({bands, depth: height - 2, compressionDepth: 1.5}, forces, allowed);
        regimes.add(needed.regime);
        if (needed.regime === "compression") return;
        const layers = [
          {depth: height - 2, area: needed.steel},
          {depth: 1.5, area: needed.compressionSteel},
        ];
        const check = checkSection({bands, layers}, forces, allowed);
        expectClose(check.steelStresses[0], allowed.steel, 1e-6);
        expect(check.concreteStress).toBeLessThanOrEqual(allowed.concrete * (1 + 1e-6));
        if (needed.regime === "double") expectClose(check.concreteStress, allowed.concrete, 1e-6);
      },
    ),
    {numRuns: 300},
  );
  expect([...regimes].sort()).toEqual(["compression", "double", "single", "tension"]);
});

test.each(SERIES)("every slab that is designed passes, with bars that fit: %s", (barSeries) => {
  let designed = 0;
  fc.assert(
    fc.property(
      codes,
      strengths,
      between(6, 30),
      between(0, 3000),
      orNone(between(-40_000, 120_000)),
      (code, strength, thickness, intensity, axial) => {
        const forces = {moment: intensity * (thickness - 2) ** 2, axial};
        const design = designSlab({code, barSeries, fc: strength, thickness, ...forces});
        if (!design.found) return;
        designed++;
        expectWithinAllowables(code, strength, [{width: 12, height: thickness}], design.layers, forces);
        for (const [index, {bar, spacing}] of [design.bars, design.compressionBars].filter(Boolean).entries()) {
          expect(spacing - bar.diameter).toBeGreaterThanOrEqual(rulesFor(code, barSeries).gap(bar));
          expect(spacing).toBeLessThanOrEqual(rulesFor(code, barSeries).widest(thickness));
          expectClose(design.layers[index].area, (12 * bar.area) / spacing, 0.02);
          expect(design.layers[index].area).toBeGreaterThanOrEqual(0.002 * 12 * thickness);
        }
      },
    ),
    {numRuns: 120},
  );
  expect(designed).toBeGreaterThan(75);
});

test.each(SERIES)("every beam that is designed passes, with bars that fit: %s", (barSeries) => {
  let designed = 0;
  fc.assert(
    fc.property(
      codes,
      strengths,
      between(8, 24),
      between(12, 40),
      orNone(between(25, 60)),
      between(0, 260),
      (code, strength, width, thickness, flangeWidth, intensity) => {
        const moment = intensity * width * (thickness - 3) ** 2;
        const design = designBeam({
          code,
          barSeries,
          fc: strength,
          width,
          thickness,
          flangeWidth,
          flangeThickness: 4,
          moment,
        });
        if (!design.found) return;
        designed++;
        const {cover, gap} = rulesFor(code, barSeries);
        const layers = [design.bars, design.compressionBars].filter(Boolean).map(({bar, rows}, index) => {
          for (const {count, offset} of rows) {
            expect(2 * cover + count * bar.diameter + (count - 1) * gap(bar)).toBeLessThanOrEqual(width + 1e-9);
            expect(offset - bar.diameter / 2).toBeGreaterThanOrEqual(cover - 1e-9);
          }
          const count = rows.reduce((sum, row) => sum + row.count, 0);
          const centroid = rows.reduce((sum, row) => sum + row.count * row.offset, 0) / count;
          return {area: count * bar.area, depth: index ? centroid : thickness - centroid};
        });
        const bands = [
          {width: flangeWidth || width, height: 4},
          {width, height: thickness - 4},
        ];
        expectWithinAllowables(code, strength, bands, layers, {moment});
      },
    ),
    {numRuns: 120},
  );
  expect(designed).toBeGreaterThan(75);
});

// Shear is settled by the size that the reader gave, and bond may be out of any bar's reach.
// The rest are excused only where the reader's sizes are at fault.
const isGiven = ({name}, {flangeWidth, flangeThickness, width, cover, thickness, axial, fc: strength, barSeries}) =>
  /^(Shear|Bond)/.test(name) ||
  {
    "Flange that may be counted": flangeWidth > width + 16 * flangeThickness,
    "Clear cover": cover < (barSeries === "us" ? 2.5 : 65 / 25.4),
    // Two curtains of #11 bars with #3 bars across, and 1 in between.
    "Thickness for bars in both faces": thickness < 2 * Math.max(cover + 0.91, 3.785) + 1,
    // More than the concrete alone may carry.
    "Thrust as a short column": axial > (0.4 * 0.8 * 0.85 * strength * 12 * thickness) / 1000,
  }[name];

const designers = [workingStressFlexure, workingStressBeam, workingStressSlab, workingStressTee, concreteJoist].flatMap(
  (calculator) =>
    (calculator.inputs.barSeries ? SERIES : ["1932"]).map((series) => [calculator.id, series, calculator]),
);

test.each(designers)(
  "%s passes its own checks, or says what governs and what to change: %s bars",
  (_, barSeries, calculator) => {
    const hasSeries = "barSeries" in calculator.inputs;
    const outcomes = new Set();
    fc.assert(
      fc.property(reachableCase(calculator), (given) => {
        const free = Object.fromEntries(Object.entries(given).filter(([name]) => !["count", "spacing"].includes(name)));
        fc.pre((free.flangeWidth ?? 48) >= (free.width ?? 16) && 2 * (free.cover ?? 0) <= (free.thickness ?? 12));
        const {inputs, outputs, checks} = calculator.run(hasSeries ? {...free, barSeries} : free);
        const failed = checks.filter(({pass}) => !pass);
        outcomes.add(outputs.bars === "No design");
        if (outputs.bars === "No design") expect(failed.length).toBeGreaterThan(0);
        else expect(failed.filter((check) => !isGiven(check, inputs))).toEqual([]);
        for (const {remedy} of failed) expect(remedy).toMatch(/^(?!.*(null|undefined|NaN))[A-Z].*\.$/);
      }),
      {numRuns: hasSeries ? 120 : 300},
    );
    expect(outcomes.size).toBe(2);
  },
);

test("the flexure sheet's areas are those of the plain function, and its remedy works", () => {
  fc.assert(
    fc.property(between(0, 80), between(-30, 30), between(7, 24), (moment, axial, thickness) => {
      const {outputs, detail} = workingStressFlexure.run({moment, axial, thickness});
      if (outputs.steel === null) return;
      expectClose(outputs.steel, detail.needed.steel, 1e-8);
      expectClose(outputs.compressionSteel, detail.needed.compressionSteel, 1e-8);
    }),
  );
  expect(workingStressFlexure.run({thickness: 8}).checks[0].remedy).toMatch(/to 10\.5\sin/);
  expect(workingStressFlexure.run({thickness: 10.5}).checks.every(({pass}) => pass)).toBe(true);
});

test("Paulsen's k, L and R agree with the solver", () => {
  fc.assert(
    fc.property(
      between(0.004, 0.03),
      between(0.1, 1.5),
      between(1, 5),
      between(6, 15),
      (steelRatio, compressionShare, compressionDepth, modularRatio) => {
        const {outputs} = doublyReinforcedBeam.run({
          width: 11,
          depth: 19,
          moment: 60,
          steelRatio,
          compressionShare,
          compressionDepth,
          modularRatio,
        });
        const layers = [
          {area: outputs.steel, depth: 19},
          {area: outputs.compressionSteel, depth: compressionDepth},
        ];
        const solved = solveCrackedSection(
          {bands: [{width: 11, height: 21}], layers, modularRatio, compressionRatio: modularRatio},
          {moment: 720_000},
        );
        expectClose(outputs.concreteStress, solved.concreteStress, 1e-8);
        expectClose(outputs.steelStress, solved.steelStresses[0], 1e-8);
        expectClose(outputs.compressionSteelStress, -solved.steelStresses[1], 1e-8, 1e-6);
      },
    ),
  );
});

test("the sheet's neutral axis for a T is the solver's, in the flange or below it", () => {
  const places = new Set();
  fc.assert(
    fc.property(
      between(20, 170),
      between(3, 8),
      fc.constantFrom("neglected", "counted"),
      (moment, flangeThickness, stem) => {
        const {outputs, detail} = workingStressTee.run({moment, flangeThickness, stem, flangeWidth: 60});
        expectClose(outputs.neutralAxis, detail.reinforced.check.neutralAxis, 1e-8);
        expectClose(outputs.concreteStress, detail.reinforced.check.concreteStress, 1e-8);
        places.add(`${stem} ${outputs.neutralAxis > flangeThickness}`);
      },
    ),
  );
  expect(places.size).toBe(4);
});

test("a T given just the flange and steel of the tables is balanced", () => {
  fc.assert(
    fc.property(
      between(120, 300),
      between(16, 24),
      between(3, 8),
      fc.constantFrom("neglected", "counted"),
      (moment, depth, flangeThickness, stem) => {
        const {requiredWidth, tableSteel} = workingStressTee.run({
          moment,
          depth,
          flangeThickness,
          stem,
          width: 13,
        }).outputs;
        const bands = [
          {width: requiredWidth, height: flangeThickness},
          {width: stem === "counted" ? 13 : 0, height: depth + 2 - flangeThickness},
        ];
        const solved = solveCrackedSection(
          {bands, layers: [{area: tableSteel, depth}], modularRatio: 15},
          {moment: 12_000 * moment},
        );
        expectClose(solved.concreteStress, 800, 1e-8);
        expectClose(solved.steelStresses[0], 18_000, 1e-8);
      },
    ),
  );
});
