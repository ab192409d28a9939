import fc from "fast-check";
import {expect, test} from "vitest";
import {standardBars} from "../../data/concrete/bars.js";
import {pairs} from "../../engine/core/numeric.js";
import {concreteShear} from "../../engine/concrete/aci/concrete-shear.js";
import {stirrupDesign} from "../../engine/strength-members/stirrup-design.js";
import {designStirrups} from "../../engine/concrete/aci/stirrups.js";
import {between, expectClose} from "../support/numbers.js";
import {anySeries, failures, materials} from "./cases.js";

// √f′c = 50 psi, bw·d = 300 in², Ag = 320 in², ρw^(1/3) = 0.2 and λs = √0.5, so each case is mental arithmetic.
const section = {width: 10, depth: 30, thickness: 32, steel: 2.4, fc: 2500};

test.each([
  ["318-99", {}, 30],
  ["318-14", {lambda: 0.75}, 22.5],
  ["318-14", {axial: 320}, 45],
  ["318-99", {axial: -80}, 15],
  ["318-14", {axial: -320}, 0],
  ["318-14", {fc: 12_100}, 60],
  ["318-14", {fc: 12_100, stirrups: true}, 66],
  ["318-99", {fc: 12_100, stirrups: true}, 60],
  ["318-19", {}, 24 * Math.SQRT1_2],
  ["318-19", {footing: true}, 24],
  ["318-19", {depth: 5, steel: 0.4}, 4],
  ["318-19", {stirrups: true}, 30],
  ["318-19", {stirrups: true, steel: 8.1}, 36],
  ["318-19", {stirrups: true, axial: 96}, 45],
  ["318-19", {stirrups: true, axial: 960}, 67.5],
  ["318-19", {stirrups: true, axial: 960, steel: 19.2}, 75],
  ["318-19", {axial: -320}, 0],
])("the concrete's share under %s with %o is %d kips", (edition, changes, expected) => {
  expectClose(concreteShear({...section, edition, ...changes}).value, expected);
});

const beams = fc.record({
  ...materials,
  barSeries: anySeries,
  span: between(14, 40),
  deadLoad: between(0.2, 4),
  liveLoad: between(0, 4),
  pointLoad: fc.constantFrom(0, 0, 2, 25),
  width: between(10, 34),
  depth: between(14, 40),
  steel: between(1, 8),
  axial: fc.constantFrom(0, 0, 80, -40),
});

/** The worst shear at x inches, with live load from there to the far support. */
function exactShear({edition, span, deadLoad, liveLoad, pointLoad}, x) {
  const combinations =
    edition === "318-99"
      ? [[1.4, 1.7]]
      : [
          [1.4, 0],
          [1.2, 1.6],
        ];
  const [dead, live] = [deadLoad * (span / 2 - x / 12), (liveLoad * (span - x / 12) ** 2) / (2 * span)];
  const points = (x <= 4 * span ? (2 / 3) * pointLoad : 0) + pointLoad / 3;
  return Math.max(...combinations.map(([D, L]) => D * dead + L * (live + points)));
}

test("every design passes its own checks, and every gap between stirrups suits the shear there", () => {
  let designs = 0;
  fc.assert(
    fc.property(beams, (beam) => {
      const result = stirrupDesign.run(beam);
      const {outputs, detail} = result;
      if (outputs.count === null) return void expect(failures(result)).toContain("The web does not crush");
      expect(failures(result)).toEqual([]);
      if (outputs.count === 0) return void expect(exactShear(beam, beam.depth)).toBeLessThanOrEqual(outputs.threshold);
      designs++;
      const {edition, width, depth, span} = beam;
      const [phi, root] = [edition === "318-99" ? 0.85 : 0.75, Math.sqrt(beam.fc)];
      // 420 MPa is 60,916 psi.
      const strongest = beam.barSeries === "us" ? 60_000 : 60_916;
      const force = detail.stirrup.legs * standardBars[detail.stirrup.bar].area * Math.min(beam.fy, strongest);
      const {positions} = detail.layout;
      for (const [from, to] of pairs(positions)) {
        const [gap, shear] = [to - from - 1e-9, exactShear(beam, Math.max(depth, Math.min(from, 12 * span - to)))];
        if (from < 6 * span && to > 6 * span && shear <= outputs.threshold + 1e-9) continue;
        const needed = 1000 * (shear / phi - outputs.concreteShear);
        expect((force * depth) / gap).toBeGreaterThanOrEqual(needed);
        expect(force / (width * gap)).toBeGreaterThanOrEqual(edition === "318-99" ? 50 : Math.max(50, 0.75 * root));
        expect(gap).toBeLessThanOrEqual(depth / (needed > 4 * root * width * depth ? 4 : 2));
      }
      expectClose(positions[0] + positions.at(-1), 12 * span);
      const alone = designStirrups({...beam, thickness: depth + 2.5}, outputs.shear);
      expect(alone).toEqual({...detail.stirrup, spacing: outputs.spacing, needed: true});
    }),
    {numRuns: 200},
  );
  expect(designs).toBeGreaterThan(100);
});

test("a middle spacing is used only where it serves three stirrups or more", () => {
  const spacings = (beam) => stirrupDesign.run(beam).detail.layout.runs.map(({spacing}) => spacing);
  expect(spacings({})).toEqual([3.5, 7, 11]);
  expect(spacings({axial: -100})).toEqual([2.5, 5, 8, 11]);
});

test("a web that would crush has no design", () => {
  const web = {...section, edition: "318-14", fy: 60_000};
  // 0.75 × (30 + 120) = 112.5 kips.
  expect(designStirrups(web, 112)).not.toBeNull();
  expect(designStirrups(web, 113)).toBeNull();
});

test("a beam that needs no stirrups is given the concrete's share without them", () => {
  const beam = {width: 10, depth: 14.1875, steel: 0.6136, span: 20, deadLoad: 0.486, liveLoad: 0};
  const {outputs, steps} = stirrupDesign.run(beam);
  // 8 λs ρ^(1/3) √f′c bw d = 8 × 0.9093 × 0.16293 × 63.246 × 141.875 lb
  expect(outputs.count).toBe(0);
  expectClose(outputs.concreteShear, 10.635, 1e-4);
  expectClose(outputs.designConcreteShear, 7.976, 1e-4);
  expect(steps.filter(({symbol}) => symbol === "V_c").map(({value}) => value)).toEqual([outputs.concreteShear]);
  // Only stirrups lift the limit of 100 psi on √f′c.
  expectClose(stirrupDesign.run({...beam, edition: "318-14", fc: 12_100}).outputs.concreteShear, 0.2 * 141.875);
});

test("stirrups and bars must fit inside their cover", () => {
  // Six #5 legs and five bends need 3 + 3.75 + 12.5 in.
  const crowded = stirrupDesign.run({stirrup: "#5", legs: 6});
  expect([failures(crowded), crowded.checks[0].demand]).toEqual([["The legs fit inside the cover"], 19.25]);
  expect(failures(stirrupDesign.run({below: 1}))).toEqual(["Room for cover below the bars"]);
});

test("a dead load below the beam's weight, and a column's axial load, are warned of", () => {
  // The section is 14 × 26 in: 0.379 kip/ft, and a tenth of f′c·Ag is 145.6 kips.
  const warnings = (given) => stirrupDesign.run(given).warnings.join();
  expect(warnings({deadLoad: 0})).toMatch(/own weight.*0\.379/);
  expect([warnings({axial: 145}), warnings({axial: 146})]).toEqual(["", expect.stringMatching(/as a column/)]);
});

test("a wide, shallow web gets as many legs as 318-19 asks across it", () => {
  // Vs = 100/0.75 − 37.7 = 95.6 kip is above 4 × 63.2 × 36 × 8 = 72.9, so legs lie within d/2 = 4 in.
  // The outer legs are 32.6 in apart, which takes nine gaps.
  const result = stirrupDesign.run({width: 36, depth: 8, span: 12, deadLoad: 6, liveLoad: 7, steel: 5});
  expect([failures(result), result.detail.stirrup]).toEqual([[], {bar: "#3", legs: 10}]);
});
