import fc from "fast-check";
import {expect, test} from "vitest";
import {numberedBars} from "../../data/concrete/bars.js";
import {punchingStress} from "../../engine/concrete/aci/concrete-shear.js";
import {spreadFooting} from "../../engine/strength-members/spread-footing.js";
import {between, expectClose} from "../support/numbers.js";
import {anySeries, cautions, failures, materials} from "./cases.js";

const problems = fc.record({
  ...materials,
  barSeries: anySeries,
  deadLoad: between(20, 350),
  liveLoad: between(0, 300),
  allowable: between(2500, 9000),
  surcharge: between(0, 400),
  columnLength: between(18, 30),
  columnWidth: between(14, 22),
  size: fc.constantFrom("square", "narrow"),
  width: between(5, 10),
  punchingSteel: fc.constantFrom("advised", "required"),
});

test("every design passes its own checks in every series of bars, and the soil balances the column", () => {
  fc.assert(
    fc.property(problems, (problem) => {
      const result = spreadFooting.run(problem);
      const warnings = cautions(result).filter(
        (text) => problem.punchingSteel === "required" || !/8\.6\.1\.2/.test(text),
      );
      expect([warnings, failures(result)]).toEqual([[], []]);
      const {footingLength: L, footingWidth: B, footingThickness: h, factoredPressure, depth} = result.outputs;
      const {deadLoad: D, liveLoad: live, columnLength, columnWidth} = problem;
      const load = problem.edition === "318-99" ? 1.4 * D + 1.7 * live : Math.max(1.4 * D, 1.2 * D + 1.6 * live);
      expectClose(factoredPressure * L * B, load);
      expect((1000 * (D + live)) / (L * B) + 12.5 * h + problem.surcharge).toBeLessThanOrEqual(
        problem.allowable + 1e-6,
      );
      const inside = (factoredPressure * (columnLength + depth) * (columnWidth + depth)) / 144;
      if (result.outputs.punchingShear !== null) expectClose(result.outputs.punchingShear + inside, load);
      const overhang = L / 2 - columnLength / 24;
      expectClose(result.outputs.moment, (((load * overhang) / L) * overhang) / 2);
    }),
    {numRuns: 60},
  );
});

const oblong = {
  size: "given",
  length: 12,
  width: 8,
  columnLength: 24,
  columnWidth: 14,
  lengthwiseBars: 10,
  crosswiseBars: 13,
};

test("turning a footing through a right angle swaps its two directions", () => {
  const turned = {
    size: "given",
    length: 8,
    width: 12,
    columnLength: 14,
    columnWidth: 24,
    lengthwiseBars: 13,
    crosswiseBars: 10,
  };
  const ratios = (given, from, to) =>
    Object.fromEntries(
      spreadFooting
        .run(given)
        .checks.map(({name, ratio}) => [name.replace(from, "long").replace(to, "short"), ratio.toFixed(9)]),
    );
  expect(ratios(turned, "Crosswise", "Lengthwise")).toEqual(ratios(oblong, "Lengthwise", "Crosswise"));
});

test("the short bars are credited only with what the central band can back", () => {
  const {checks, outputs} = spreadFooting.run(oblong);
  // The band is 8 ft of the 12, and must hold 2/(1.5 + 1) of the steel that is counted.
  const counted = (13 * numberedBars["#7"].area * (8 / 12)) / 0.8;
  const strength = (0.9 * counted * 60 * (outputs.depth - (counted * 60) / (3.4 * 144) / 2)) / 12;
  expectClose(checks.find(({name}) => name === "Crosswise: moment").capacity, strength);
});

test("punching stress takes the least of its three limits", () => {
  const stress = (aspect, perimeter) =>
    punchingStress({edition: "318-19", fc: 2500, depth: 20, aspect, perimeter}).value;
  expect([stress(1, 160), stress(4, 160), stress(1, 1600)]).toEqual([200, 150, 125]);
});

test("short bars that cannot be developed straight are hooked, and need not match the long ones", () => {
  const result = spreadFooting.run({size: "narrow", width: 5, fc: 2500, fy: 75_000});
  const {bar, crosswiseBar, hooks} = result.detail.footing;
  expect([result.warnings, failures(result), hooks]).toEqual([[], [], "crosswise"]);
  expect(numberedBars[crosswiseBar].area).toBeLessThan(numberedBars[bar].area);
  const straight = spreadFooting.run({...result.inputs, ...result.detail.footing, size: "given", hooks: "none"});
  expect(failures(straight)).toEqual(["Crosswise: development"]);
});

test("318-19 keeps straight Grade 80 bars 6 in apart, since a footing has no stirrups", () => {
  const crowded = {size: "given", fy: 80_000, bar: "#5", lengthwiseBars: 20, crosswiseBars: 20};
  expect(failures(spreadFooting.run(crowded))).toEqual(["Each way: spacing of strong bars with no stirrups"]);
  expect(failures(spreadFooting.run({...crowded, edition: "318-14"}))).toEqual([]);
});

test.each([
  [{size: "narrow", width: 4, columnWidth: 36}, /Crosswise: development.*more overhang/],
  [{deadLoad: 800, liveLoad: 600, columnLength: 10, columnWidth: 10}, /Dowels fit.*Enlarge the column/],
  [{size: "narrow", width: 4, deadLoad: 700, columnLength: 36}, /one-way shear.*Widen it/],
])("with no design for %o, the warning says what governs and what to change", (problem, words) => {
  const result = spreadFooting.run(problem);
  expect(result.warnings.join()).toMatch(words);
  expect(failures(result)).not.toEqual([]);
});

test("the size offered for checking passes as it stands", () => {
  expect(failures(spreadFooting.run({size: "given"}))).toEqual([]);
});

test("soil too weak for the footing's own weight, or a width inside the column, is an error", () => {
  expect(() => spreadFooting.run({allowable: 300, surcharge: 250})).toThrow(/allowable.*stronger soil/);
  expect(() => spreadFooting.run({size: "narrow", width: 1})).toThrow(/width.*beyond the column/);
});

test("318-19's least steel against punching is warned of, or required and provided", () => {
  // d = 19.125 in and bo = 140.5 in, so Vu = 408 × (1 − 35.125² / 108²) and vuv = 135.8 psi, above 0.75 × 2 × 63.2.
  const stress = (408_000 * (1 - (35.125 / 108) ** 2)) / (140.5 * 19.125);
  const inStrip = (5 * stress * (16 + 3 * 23) * 140.5) / (0.75 * 40 * 60_000);
  const required = spreadFooting.run({size: "given", punchingSteel: "required"});
  expect(failures(required)).toEqual(["Each way: steel against punching"]);
  expectClose(required.checks.find(({pass}) => !pass).ratio, inStrip / ((9 * 0.6 * 85) / 108));
  expect(spreadFooting.run({size: "given"}).warnings.join()).toMatch(/8\.6\.1\.2.*5\.72.*5\.4/);
  // At 29 in the stress is 84 psi, and the rule lapses.
  for (const cure of [{lengthwiseBars: 10, crosswiseBars: 10}, {thickness: 29}, {edition: "318-14"}])
    expect(spreadFooting.run({size: "given", ...cure}).warnings).toEqual([]);
});

test("a footing's hooks get no credit for spare steel, and keep their least length", () => {
  const hook = (given) =>
    spreadFooting
      .run({size: "given", hooks: "both", bar: "#8", deadLoad: 20, liveLoad: 0, ...given})
      .checks.find(({name}) => name.endsWith("development of the hooks")).demand;
  // Three inches of side cover is less than six diameters.
  expectClose(hook({}), (60_000 * 1.25 * (4000 / 15_000 + 0.6)) / (55 * Math.sqrt(4000)));
  // 0.7 × 40,000 / (50 × 100) is 5.6 diameters.
  const strong = {edition: "318-14", fc: 10_000, fy: 40_000};
  expect([hook(strong), hook({...strong, bar: "#4"})]).toEqual([8, 6]);
});

test("dowels must stand round the column, so a footing thickens to take fewer and larger ones", () => {
  const column = {deadLoad: 300, liveLoad: 200, columnLength: 12, columnWidth: 14, columnStrength: 4000, fc: 6000};
  // (680 − 371) / (0.65 × 60) = 7.9 in². At 15 in only #4 bars are developed: 40 of them, where 3 + 4 gaps hold 14.
  const thin = spreadFooting.run({...column, size: "given", thickness: 15});
  const {demand, capacity} = thin.checks.find(({name}) => name.startsWith("Dowels can be placed"));
  expect([demand, capacity]).toEqual([40, 14]);
  const design = spreadFooting.run(column);
  expect([failures(design), design.outputs.reinforcement]).toEqual([[], expect.stringMatching(/8 #9 dowels/)]);
});

test("dowels of Grade 100 are counted at 80,000 psi, like the column's own bars", () => {
  const column = {deadLoad: 300, liveLoad: 200, columnLength: 12, columnWidth: 14, fy: 100_000};
  expectClose(spreadFooting.run(column).outputs.dowelArea, (680 - 0.85 * 0.65 * 4 * 168) / (0.65 * 80));
});
