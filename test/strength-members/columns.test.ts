import fc from "fast-check";
import {expect, test} from "vitest";
import {designColumn} from "../../engine/strength-members/column-bars.js";
import {columnOf, landmarks} from "../../engine/strength-members/interaction.js";
import {tiedColumn} from "../../engine/strength-members/tied-column.js";
import {between, expectClose} from "../support/numbers.js";
import {anySeries, cautions, failures, materials} from "./cases.js";

const shapes = fc.record({...materials, width: between(12, 24), thickness: between(14, 36), cover: fc.constant(1.5)});

/** Axial force and moment about mid-depth in kips and feet, from the neutral axis alone. */
function resultants({width, thickness, fc, fy, section}, c) {
  const block = Math.min(thickness, c * Math.min(0.85, Math.max(0.65, 1.05 - fc / 20_000)));
  const forces = [[0.85 * fc * width * block, block / 2]];
  for (const {depth, area} of section.layers) {
    const stress = Math.max(-fy, Math.min(fy, (87_000 * (c - depth)) / c));
    forces.push([area * (stress - (depth < block ? 0.85 * fc : 0)), depth]);
  }
  return forces.reduce(
    ([P, M], [force, depth]) => [P + force / 1000, M + (force * (thickness / 2 - depth)) / 12_000],
    [0, 0],
  );
}

test("the forces in the section balance the load and give the moment", () => {
  const cages = fc.record({
    bar: fc.constantFrom("#6", "#9", "#11"),
    across: fc.integer({min: 2, max: 5}),
    rows: fc.integer({min: 2, max: 5}),
  });
  fc.assert(
    fc.property(shapes, cages, between(0.01, 1), (shape, cage, share) => {
      const column = columnOf(shape, cage);
      const axial = share * (column.cap + column.pull) - column.pull;
      const {outputs} = tiedColumn.run({...shape, ...cage, axial});
      const [P, M] = resultants(column, outputs.neutralAxis);
      expectClose(outputs.phi * P, axial, 1e-7, 1e-6);
      expectClose(outputs.phi * M, outputs.designMoment, 1e-7);
    }),
    {numRuns: 300},
  );
});

test("every design passes its own checks, in every series of bars", () => {
  let designs = 0;
  fc.assert(
    fc.property(
      fc
        .tuple(shapes, anySeries)
        .map(([shape, barSeries]) => ({...shape, barSeries, cover: barSeries === "us" ? 1.5 : 40 / 25.4})),
      between(-0.1, 0.6),
      between(0, 0.15),
      fc.boolean(),
      (shape, axialShare, momentShare, isLapped) => {
        const crushing = (shape.fc * shape.width * shape.thickness) / 1000;
        const [axial, moment] = [axialShare * crushing, (momentShare * crushing * shape.thickness) / 12];
        const result = tiedColumn.run({...shape, axial, moment, bars: "design", splice: isLapped ? "lapped" : "none"});
        if (!designColumn(shape, axial, moment, isLapped))
          return void expect(result.warnings.join()).toMatch(/No cage.*governs.*Enlarge/);
        designs++;
        expect(failures(result)).toEqual([]);
      },
    ),
  );
  expect(designs).toBeGreaterThan(60);
});

test("the other control points agree with StructurePoint's 318-14 example", () => {
  const shape = {edition: "318-14", width: 16, thickness: 16, cover: 1.561, fc: 5000, fy: 60_000};
  const {noTension, tensionControlled, tension} = landmarks(columnOf(shape, {bar: "#9", across: 4, rows: 2}));
  const found = [noTension.axial, noTension.moment, tensionControlled.axial, tensionControlled.moment, tension.axial];
  expect(found.map(Math.round)).toEqual([957, 261, 195, 320, -480]);
});

test("318-99 raises φ in a straight line below a tenth of f′c·Ag", () => {
  const phi = (axial) => tiedColumn.run({edition: "318-99", axial}).outputs.phi;
  // The threshold is 0.1 × 4 ksi × 320 in² = 128 kips.
  for (const [axial, expected] of [
    [-50, 0.9],
    [0, 0.9],
    [64, 0.8],
    [128, 0.7],
    [300, 0.7],
  ])
    expectClose(phi(axial), expected);
});

test("a load above the cap has no moment strength, and fails", () => {
  const result = tiedColumn.run({axial: 760, moment: 0});
  expectClose(result.outputs.axialCap, 0.8 * 0.65 * (3.4 * (320 - 6.32) + 60 * 6.32));
  expect([result.outputs.designMoment, failures(result)]).toEqual([null, ["Axial load"]]);
});

test.each([
  [{cover: 0.25, moment: 255}, 1.5],
  [{cover: 1, bars: "design"}, 1.5],
  // The #8 bars need 2 in, of which the tie gives 3/8.
  [{exposure: "weather"}, 1.625],
  [{exposure: "earth", cover: 2, moment: 100}, 3],
])("a column with %o fails for want of %d in of cover, and for nothing else", (given, least) => {
  const result = tiedColumn.run(given);
  expect([failures(result), result.checks.at(-1).demand, cautions(result)]).toEqual([["Cover to the ties"], least, []]);
  expect(failures(tiedColumn.run({...given, cover: least, moment: 100}))).toEqual([]);
});

// The centres of the corner bars are 4.75 in closer than the faces.
test.each([
  [{}, 1, "gaps of 4.6 and 6.6 in"],
  [{thickness: 18}, 0, "gaps of 4.6 and 5.6 in"],
  [{across: 4, rows: 5}, 2, "every second bar"],
  [{width: 30, thickness: 36, across: 4, rows: 5}, 5, "every bar, at gaps of 7.4 and 6.8 in"],
])("a column with %o has %d cross-ties: %s", (given, count) => {
  const {crossTies, arrangement} = tiedColumn.run(given).outputs;
  expect([crossTies, Number(/(\d+) cross-tie/.exec(arrangement)?.[1] ?? 0)]).toEqual([count, count]);
});

test("lapped bars count twice against the limit of 8%", () => {
  const crowded = {width: 16, thickness: 16, bar: "#11", across: 4, rows: 4};
  const [unsaid, lapped] = [tiedColumn.run(crowded), tiedColumn.run({...crowded, splice: "lapped"})];
  expectClose(lapped.outputs.lappedRatio, (100 * 24 * 1.56) / 256);
  expect([failures(unsaid), failures(lapped)]).toEqual([[], ["Greatest steel at a lap"]]);
  expect(unsaid.warnings.join()).toMatch(/at a lap.*14\.6\s?% against 8/);
  const large = {width: 24, thickness: 24, bar: "#14", splice: "lapped"};
  expect(failures(tiedColumn.run(large))).toEqual(["The bars are small enough to lap"]);
});

test("318-19 closes up the ties along laps of Grade 80 bars, however far apart the bars are", () => {
  // Three #8 bars in an end share two #3 legs: 40 × 0.22 / (3 s) = 0.5.
  const {outputs, warnings} = tiedColumn.run({fy: 80_000});
  expectClose(outputs.lapTieSpacing, 8.8 / 1.5);
  expect(warnings.join()).toMatch(/10\.7\.1\.3.*5\.87\sin/);
  expectClose(tiedColumn.run({fy: 80_000, across: 2, rows: 2}).outputs.lapTieSpacing, 8.8);
  for (const other of [{fy: 75_000}, {fy: 80_000, edition: "318-14"}]) {
    const result = tiedColumn.run(other);
    expect([result.outputs.lapTieSpacing, result.warnings]).toEqual([null, []]);
  }
});
