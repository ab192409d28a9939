import fc from "fast-check";
import {expect, test} from "vitest";
import {floorLinks} from "../../components/structures/floor-links.js";
import {readInputs} from "../../engine/core/read-input.js";
import {floorBay} from "../../engine/structures/calculators.js";
import {floorSizing} from "../../engine/structures/floor/floor-bay.js";
import {leastConcrete} from "../../engine/structures/shared/sizing.js";
import {expectClose} from "../support/numbers.js";
import {failing} from "./cases.js";
import {wideFloors} from "./floor-cases.js";
import {follow} from "./stages.js";

/** The lesson's metric case, with changes in SI. */
const metric = (changes) =>
  readInputs(floorBay.inputs, {...floorBay.metricCase, floors: 3, finishLoad: 1, ...changes}, "SI");
const inSI = (changes) => floorBay.run({...floorBay.metricCase, floors: 3, finishLoad: 1, ...changes}, {units: "SI"});
const checkOf = ({checks}, name) => checks.find((check) => check.name === name);

function expectRound(inches, step, what) {
  const steps = (25.4 * inches) / step;
  expect(Math.abs(steps - Math.round(steps)), `${what}, ${25.4 * inches} mm`).toBeLessThan(1e-6);
}

const designs = ["working-stress", "strength"].flatMap((method) =>
  ["metric", "csa"].map((barSeries) => ({method, barSeries})),
);

test("every bar of a metric floor is of its series, and every size that it picks is round in millimetres", () => {
  const property = fc.property(wideFloors, fc.constantFrom("metric", "csa"), (given, barSeries) => {
    const {schedule, beam, support} = floorBay.run({...given, barSeries}).detail;
    for (const {mark, bar, spacing, length} of schedule) {
      expect(bar.series, mark).toBe(barSeries);
      expectRound(spacing ?? 0, mark.startsWith("A") ? 25 : 5, `the spacing of ${mark}`);
      expectRound(length, 10, `the length of ${mark}`);
    }
    // The last space is what is left to midspan.
    for (const space of beam.stirrups.spaces.slice(0, -1)) expectRound(space, 5, "a stirrup's space");
    expectRound(support.footing.side, 100, "the footing's side");
    expectRound(support.footing.thickness, 25, "the footing's thickness");
  });
  fc.assert(property, {numRuns: 60, seed: 1932});
});

test.each(designs)("a floor sized by $method with $barSeries bars is round, and passes every check", async (design) => {
  const bays = fc.record({
    beamSpan: fc.integer({min: 45, max: 80}),
    beamSpacing: fc.integer({min: 30, max: 42}),
    liveLoad: fc.integer({min: 2, max: 6}),
  });
  for (const {beamSpan, beamSpacing, liveLoad} of fc.sample(bays, {numRuns: 2, seed: 1932})) {
    const inputs = metric({...design, beamSpan: beamSpan / 10, beamSpacing: beamSpacing / 10, liveLoad});
    const sizing = floorSizing(inputs);
    const {sizes, failures} = await leastConcrete({
      ...sizing,
      stages: sizing.stages.map((stage) => ({...stage, patience: 100})),
    });
    expect(failures).toEqual([]);
    expect(failing(floorBay.run({...inputs, ...sizes}))).toEqual([]);
    for (const [name, size] of Object.entries(sizes)) expectRound(size, name === "slabThickness" ? 10 : 25, name);
  }
});

test.each(designs)("by $method with $barSeries bars, the metric case opens soundly in every lesson", (design) => {
  const bay = floorBay.run(metric(design));
  expect(failing(bay)).toEqual([]);
  for (const link of Object.values(floorLinks).flatMap((stage) => stage(bay))) {
    const lesson = follow(link);
    expect([link.title, ...failing(lesson), ...lesson.doubts]).toEqual([link.title]);
    expect(lesson.warnings.join()).not.toMatch(/in its place/);
    if (design.method === "strength") expect(lesson.inputs.barSeries).toBe(design.barSeries);
  }
});

// 150 pcf is 23.563 kN/m³. Newtons and millimetres.
const [SLAB, STEM] = [23.563e-6 * 140 + 1e-3, 23.563e-6 * 300 * 460];

test("a metric floor by ACI 318 has the strengths worked by hand in SI", () => {
  const bay = inSI({method: "strength"});
  expect([bay.outputs.slabBars, bay.outputs.beamBars, bay.outputs.columnBars]).toEqual([
    "Ø10 at 300\u00a0mm below, Ø10 at 275\u00a0mm over the beams",
    "5 × Ø12 below, 4 × Ø16 over the columns",
    "8 × Ø16",
  ]);
  const strength = (area, width, depth) => (0.9 * area * 420 * (depth - (area * 420) / (1.7 * 20 * width))) / 1e6;
  const slab = checkOf(bay, "Slab, support: moment");
  expectClose(slab.demand, ((1.2 * SLAB + 1.6 * 4e-3) * 3300 ** 2) / 11 / 1e3, 1e-4);
  expectClose(slab.capacity, strength(78_540 / 275, 1000, 140 - 20 - 5), 1e-4);
  const beam = checkOf(bay, "Beam, column: moment");
  expectClose(beam.demand, ((1.2 * (3600 * SLAB + STEM) + 1.6 * 14.4) * 6 ** 2) / 11, 1e-4);
  expectClose(beam.capacity, strength(4 * 201.06, 300, 600 - 40 - 10 - 8), 1e-4);
  const steel = 8 * 201.06;
  expectClose(
    checkOf(bay, "Column: axial load").capacity,
    (0.8 * 0.65 * (17 * (400 ** 2 - steel) + 420 * steel)) / 1e3,
    1e-4,
  );
});

test("a metric floor by Paulsen's rules has the column and footing worked by hand in SI", () => {
  const bay = inSI({});
  const {column, footing} = bay.detail.support;
  expect([bay.outputs.columnBars, column.hoop.bar.label, footing.mats[0].bar.label]).toEqual([
    "12 × Ø16",
    "Ø10",
    "Ø12",
  ]);
  const core = (Math.PI * (400 - 2 * 40) ** 2) / 4;
  const p = (12 * 201.06) / core;
  expectClose(
    checkOf(bay, "Column: axial load").capacity,
    (core * (1 + 9 * p) * (2.0684 + (0.1 + 4 * p) * 20)) / 1e3,
    1e-4,
  );
  // A quarter of the bars' volume would allow 131 mm, but a sixth of the core is 53.
  expectClose(25.4 * column.hoop.pitch, 50);
  const load = 3 * (6000 * (3600 * (SLAB + 4e-3) + STEM) + 23.563e-6 * (400 ** 2 * 2700 + 400 * 100 * 460));
  expect([bay.outputs.footingSide, bay.outputs.footingThickness]).toEqual([1.9, 400]);
  expectClose(
    checkOf(bay, "Footing: punching").demand,
    (load * (1 - (400 / 1900) ** 2)) / (1600 * (400 - 75 - 12)),
    1e-4,
  );
});
