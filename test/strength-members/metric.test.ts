import fc from "fast-check";
import {expect, test} from "vitest";
import {metricBeam, metricSlab, slideBeam, slideSlab} from "../../data/strength-members/slide-members.js";
import {stepText} from "../../engine/core/step-text.js";
import * as calculators from "../../engine/strength-members/calculators.js";
import {expectClose} from "../support/numbers.js";
import {failures, materials} from "./cases.js";

const {aciBarPlacement, barAnchorage, serviceDeflection, spreadFooting, stirrupDesign, tiedColumn} = calculators;

const inSI = (calculator, given = {}) => calculator.run({...calculator.metricCase, ...given}, {units: "SI"});
const steps = (from, to, step) => fc.integer({min: from / step, max: to / step}).map((count) => count * step);
const common = {edition: materials.edition, barSeries: fc.constantFrom("metric", "csa")};
const isMultiple = (size, step) => Math.abs(size / step - Math.round(size / step)) < 1e-9;

test("stirrups, ties and footings in metric bars are round in millimetres", () => {
  const loads = steps(10, 50, 5);
  fc.assert(
    fc.property(fc.record(common), loads, loads, (given, dead, live) => {
      const beam = inSI(stirrupDesign, {...given, deadLoad: dead, liveLoad: live});
      const spacings = beam.detail.layout.runs.map(({spacing}) => 25.4 * spacing);
      expect(spacings.length).toBeGreaterThan(1);
      expect(spacings.filter((spacing) => !isMultiple(spacing, 25))).toEqual([]);

      const column = inSI(tiedColumn, {...given, bars: "design", axial: 40 * dead, moment: 6 * live});
      expect(column.outputs.arrangement).toMatch(/ties at \d(00|25|50|75)\smm/);

      const {outputs} = inSI(spreadFooting, {...given, deadLoad: 25 * dead, liveLoad: 15 * live});
      expect([isMultiple(outputs.footingLength, 0.1), isMultiple(outputs.footingThickness, 25)]).toEqual([true, true]);
    }),
    {numRuns: 16},
  );
});

test.each(Object.values(calculators).filter(({inputs}) => inputs.barSeries))(
  "$id names no US bar or grade with metric bars",
  (calculator) => {
    for (const barSeries of ["metric", "csa"])
      for (const edition of ["318-14", "318-19"]) {
        const given = {barSeries, edition, ...("fy" in calculator.inputs && {fy: 550})};
        const {outputs, checks, warnings, notChecked, steps} = calculator.run(given, {units: "SI"});
        const shown = [outputs, checks, warnings, notChecked, steps.map((step) => [step.label, stepText(step, "SI")])];
        expect(JSON.stringify(shown)).not.toMatch(/#|\dmm|Grade [68]0/);
      }
  },
);

test("the metric beam's stirrups are those of a hand design by ACI 318M", () => {
  // Newtons and millimetres, with the metric code's own 0.17.
  const [w, L, d, legs] = [1.2 * 30 + 1.6 * 35, 7200, 600, 2 * 78.54];
  const shear = (w * L) / 2 - (((w * L) / 2 - (1.6 * 35 * L) / 8) * d) / (L / 2);
  const spacing = (legs * 420 * d) / (shear / 0.75 - 0.17 * Math.sqrt(30) * 350 * d);
  const {outputs} = inSI(stirrupDesign);
  expectClose(outputs.shear, shear / 1000);
  expectClose(outputs.strengthSpacing, spacing, 0.03);
  expect(outputs.spacing).toBe(25 * Math.floor(spacing / 25));
  expect(outputs.schedule).toMatch(/^Ø10 with 2 legs: 1 at 100\smm, \d+ at 200\smm, \d+ at 300\smm$/);
});

test("the metric footing under 318-14 is the thinnest that a hand check of punching by ACI 318M allows", () => {
  const [load, side] = [1.2 * 800e3 + 1.6 * 550e3, 2700];
  const punching = (h, bar) => {
    const d = h - 75 - bar;
    return (load * (1 - ((400 + d) / side) ** 2)) / (0.75 * 0.33 * Math.sqrt(30) * 4 * (400 + d) * d);
  };
  expect([punching(475, 12) > 1, punching(500, 25) < 1]).toEqual([true, true]);
  // 1,350 kN on 200 − 0.5 × 23.6 kPa needs a side of 2.68 m.
  const {outputs} = inSI(spreadFooting, {edition: "318-14"});
  expect([outputs.footingLength, outputs.footingThickness, outputs.depth]).toEqual([2.7, 500, 400]);
  expectClose(outputs.punchingShear / outputs.punchingStrength, punching(500, 25), 0.01);
});

test("a limit that is met exactly in millimetres is met", () => {
  const factor = (symbol, given) =>
    inSI(barAnchorage, {bar: "25mm", ...given}).steps.findLast((step) => step.symbol === symbol).value;
  expect([150, 145].map((spacing) => factor("\\psi_r", {spacing}))).toEqual([1, 1.6]);
  expect([150, 145].map((sideCover) => factor("\\psi_o", {sideCover}))).toEqual([1, 1.25]);
  const strong = (spacing) => failures(inSI(barAnchorage, {fy: 550, embedment: 1500, spacing}));
  expect([strong(150), strong(145)]).toEqual([[], ["Strong bars set close have stirrups"]]);
  // Three Ø25 bars down a side of 475 mm are 150 mm clear.
  expect([475, 477].map((thickness) => inSI(tiedColumn, {thickness}).outputs.crossTies)).toEqual([0, 1]);
});

test("metric bars take metric covers, and any extra is added to them", () => {
  const cover = (given) => inSI(aciBarPlacement, given).outputs.cover;
  const cases = [{member: "slab"}, {}, {member: "slab", exposure: "weather"}, {exposure: "earth"}, {extraCover: 15}];
  expect(cases.map(cover)).toEqual([20, 40, 50, 75, 55]);
  expect(tiedColumn.run({barSeries: "csa"}, {units: "SI"}).inputs.cover).toBe(40);
});

test("the slides' members keep their verdicts in metric sizes", () => {
  const beam = (calculator, part) => inSI(calculator, {...slideBeam[part], ...metricBeam[part]});
  const slab = (calculator, part, more) => inSI(calculator, {...slideSlab[part], ...metricSlab[part], ...more});
  const passing = [
    beam(stirrupDesign, "shear"),
    beam(serviceDeflection, "deflection"),
    beam(aciBarPlacement, "placement"),
    beam(barAnchorage, "anchorage"),
    slab(serviceDeflection, "deflection"),
    slab(aciBarPlacement, "placement"),
    slab(barAnchorage, "anchorage"),
  ];
  expect(passing.flatMap((result) => [...failures(result), ...result.warnings])).toEqual([]);
  // The least area sets the spacing: 157 × 420 / (0.345 × 450) = 425 mm.
  expect(passing[0].outputs.schedule).toMatch(/at 425\smm$/);
  const wide = slab(aciBarPlacement, "widePlacement");
  expect([wide.outputs.spacing, failures(wide)]).toEqual([450, ["The bars are close enough to control cracks"]]);
  expect(failures(slab(serviceDeflection, "deflection", {edition: "318-19"}))).toContain(
    "Movement after finishes are fixed",
  );
});

test("steps in SI say how ACI 318M rounds the constants of shear", () => {
  const notes = (calculator, given) =>
    inSI(calculator, given)
      .steps.map((step) => stepText(step, "SI").note)
      .join();
  expect(notes(stirrupDesign, {edition: "318-14", axial: 450})).toMatch(/14\sMPa for 13\.79\sMPa/);
  expect(notes(stirrupDesign, {edition: "318-14", axial: -450})).toMatch(/3\.5\sMPa for 3\.447\sMPa/);
  expect(notes(spreadFooting, {fc: 70})).toMatch(/8\.3²\sMPa for 68\.95\sMPa.*2 × 0\.083 for 0\.166/);
});
