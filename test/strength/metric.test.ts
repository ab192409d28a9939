// Designs with metric bars, worked by hand in newtons and millimetres.
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {stepText} from "../../engine/core/step-text.js";
import {
  aciBeamDesign,
  aciBeamSize,
  aciSlab,
  aciTeeBeam,
  beamThroughTime,
  failureModes,
  flexuralStrength,
} from "../../engine/strength/calculators.js";
import {between, expectClose} from "../support/numbers.js";
import {failures, materials} from "./cases.js";

const inSI = (calculator, given) => calculator.run({...calculator.metricCase, ...given}, {units: "SI"});
const areaOf = (diameter) => (Math.PI * diameter ** 2) / 4;
/** 150 pcf, in kN/m³. */
const CONCRETE = 23.5631;

/** The textbook's closed form, by way of Rn and ρ. */
function steelFor(moment, b, d, strength = 30) {
  const Rn = (1e6 * moment) / (0.9 * b * d ** 2);
  return ((0.85 * strength) / 420) * (1 - Math.sqrt(1 - (2 * Rn) / (0.85 * strength))) * b * d;
}

describe("the metric slab", () => {
  const {outputs, steps} = inSI(aciSlab);

  test("is designed on a strip a metre wide", () => {
    const moment = ((1.2 * CONCRETE * 0.21 + 1.6 * 5) * 4.2 ** 2) / 8;
    const [d, steel] = [210 - 20 - 6, 4 * areaOf(12)];
    expect(outputs).toMatchObject({slabThickness: 4200 / 20, depth: d, spacing: 250});
    expect([outputs.bars, outputs.temperatureBars]).toEqual(["Ø12 at 250\u00a0mm", "Ø10 at 200\u00a0mm"]);
    expectClose(outputs.factoredMoment, moment, 1e-5);
    expectClose(outputs.requiredSteel, steelFor(moment, 1000, d), 1e-5);
    expectClose(outputs.leastSteel, 0.0018 * 1000 * 210);
    expectClose(outputs.designMoment, (0.9 * steel * 420 * (d - (steel * 420) / (1.7 * 30 * 1000))) / 1e6);
  });

  test("shows its first trial with no conversion factor", () => {
    const trial = steps.find(({section}) => section === "trials");
    for (const system of ["US", "SI"])
      expect(stepText(trial, system).formula).toBe(String.raw`\frac{M_u}{\phi\,f_y\,j\,d}`);
  });
});

test("the metric beam takes four Ø25 bars", () => {
  const {outputs} = inSI(aciBeamDesign);
  const moment = ((1.2 * (15 + CONCRETE * 0.35 * 0.55) + 1.6 * 16) * 7.2 ** 2) / 8;
  expect(outputs).toMatchObject({bars: "4 × Ø25", depth: 550 - 40 - 10 - 12.5});
  expectClose(outputs.requiredSteel, steelFor(moment, 350, 487.5), 1e-5);
});

test("top steel over one row of bars is the textbook's, with the displaced concrete deducted", () => {
  // McCormac and Brown, example 5.12: d = 700 mm and d′ = 70 mm, so c = 262.5 mm and the top bars yield.
  const beam = {edition: "318-14", fc: 21, width: 350, thickness: 775.5, bar: "36mm", count: 3, cover: 47.5};
  const {outputs} = inSI(aciTeeBeam, {...beam, bending: "negative", moment: 1225});
  const a = 0.85 * 262.5;
  const rest = 1225e6 / 0.9 - 0.85 * 21 * 350 * a * (700 - a / 2);
  expectClose(outputs.requiredCompressionSteel, rest / 630 / (420 - 0.85 * 21));
});

test.each(["metric", "csa"])("with %s bars, every size that is picked is round in millimetres", (barSeries) => {
  const expectMultiple = (size, step) => expect(size % step, `${size} mm`).toBe(0);
  const loads = {span: between(3, 7), deadLoad: between(0, 5), liveLoad: between(0, 18), edition: materials.edition};
  fc.assert(
    fc.property(fc.record(loads), (given) => {
      const slab = inSI(aciSlab, {...given, barSeries}).outputs;
      expectMultiple(slab.slabThickness, 10);
      for (const mat of [slab.bars, slab.temperatureBars])
        expectMultiple(Number(/^(?:Ø\d\d|\d\dM) at (\S+)\smm$/.exec(mat)?.[1]), 25);
      expectMultiple(inSI(aciBeamSize, {...given, barSeries}).outputs.thickness, 25);
      const {edition, ...span} = given;
      const eras = inSI(beamThroughTime, {...span, code: edition, barSeries}).outputs;
      for (const year of [1932, 1980, 1999, 2014, 2019]) expectMultiple(eras[`depth${year}`], 25);
    }),
    {numRuns: 15},
  );
});

test("the beam of 1932 keeps its own bars and materials", () => {
  const [paulsen, ...later] = inSI(beamThroughTime).detail.beams;
  expect(paulsen).toMatchObject({fc: 2000, fy: 40_000});
  expect(paulsen.design.bars.name).toMatch(/round|square/);
  expect(later.map(({design}) => design.bars.bar.series)).toEqual(Array(4).fill("metric"));
});

test.each([
  [aciBeamDesign, {span: 8.8, deadLoad: 5}, []],
  [aciBeamDesign, {span: 8.9, deadLoad: 5}, [/less than 556.3\smm deep/]],
  [aciBeamDesign, {thickness: 900}, []],
  [aciBeamDesign, {thickness: 910}, [/along its sides/]],
  [aciBeamDesign, {span: 2.2}, [/deep beam/]],
  [aciBeamDesign, {span: 2.3}, []],
  [aciSlab, {fc: 17}, []],
  [aciSlab, {fc: 16}, [/weaker than 17\sMPa/]],
  [flexuralStrength, {span: 8}, []],
  [flexuralStrength, {span: 6, fy: 550, steel: 1000}, [/Grade 550/]],
])("metric case %# meets its limits where ACI 318M puts them", (calculator, given, warnings) => {
  expect(inSI(calculator, given).warnings).toEqual(warnings.map((warning) => expect.stringMatching(warning)));
});

test.each([
  [aciSlab, {cover: 19.5}, ["Cover"]],
  [aciBeamDesign, {cover: 39}, ["Cover"]],
  [flexuralStrength, {span: 6, liveLoad: 15, below: 55}, []],
  [flexuralStrength, {span: 6, liveLoad: 15, below: 54}, ["Cover"]],
  [aciSlab, {fy: 550, bar: "12mm", barSpacing: 150}, []],
  [aciSlab, {fy: 550, bar: "12mm", barSpacing: 125}, ["Spacing of Grade 80 bars that have no ties"]],
  [failureModes, {fy: 690, steel: 1000}, []],
  [failureModes, {fy: 700, steel: 1000}, ["Yield strength that may be counted"]],
])("metric case %# fails only past the metric limit", (calculator, given, names) => {
  expect(failures(inSI(calculator, given))).toEqual(names);
});

test("the web of a short metric beam crushes at the shear worked by hand", () => {
  const {checks} = inSI(aciBeamDesign, {span: 2.4, deadLoad: 90, liveLoad: 140, width: 250, thickness: 400});
  // Three Ø25 with two more 50 mm above them. 8√f′c in psi is 0.6643√f′c in MPa.
  const d = 400 - 62.5 - (2 * 50) / 5;
  const stirrups = (0.6643 * Math.sqrt(30) * 250 * d) / 1000;
  const {capacity} = checks.find(({name}) => name === "Shear, with the most stirrups allowed");
  expectClose(capacity, 0.75 * stirrups * (1 + Math.cbrt((5 * areaOf(25)) / (250 * d))), 1e-4);
});

test("the note on cross-ties gives the gap that metric bars are held to", () => {
  const {steps} = inSI(aciBeamDesign, {width: 400, thickness: 450, liveLoad: 24});
  const crossTies = steps.find(({symbol}) => symbol === "n_t");
  expect(stepText(crossTies, "SI").note).toMatch(/more than 150\smm clear/);
});
