import fc from "fast-check";
import {expect, test} from "vitest";
import {timberSpecies} from "../../data/steel/timber.js";
import {timberBeam, timberPost} from "../../engine/steel/calculators.js";
import {timberStresses} from "../../engine/steel/timber.js";
import {between, expectClose} from "../support/numbers.js";

test("stresses come from the right columns of ES-26", () => {
  const fir = {species: "coast-fir", grade: "select", exposure: "occasionally-wet"} as const;
  expect(timberStresses(fir, 5)).toEqual({
    bending: 1385,
    shear: 90,
    bearing: 240,
    compression: 1065,
    modulus: 1_600_000,
  });
  expect(timberStresses(fir, 4).bending).toBe(1235);
  expect(timberStresses({species: "tamarack", grade: "common", exposure: "usually-wet"}, 2)).toEqual({
    bending: 680,
    shear: 76,
    bearing: 200,
    compression: 640,
    modulus: 1_300_000,
  });
});

test("a blank for bearing is not given: no check, no safe load, and a warning", () => {
  const beam = timberBeam.run({species: "southern-pine"});
  expect(beam.checks.map(({name}) => name)).toEqual(["Bending", "Shear", "Deflection"]);
  expect(beam.outputs).toMatchObject({safeLoad: null, governs: "not given"});
  expect(beam.warnings.join()).toMatch(/bearing/);
  expect(beam.notChecked[0]).toMatch(/^bearing/);
  expect(timberPost.run({species: "southern-pine", seat: "sill"}).outputs.safeLoad).toBeNull();
});

test("a beam's stresses agree with a separate calculation", () => {
  const {outputs} = timberBeam.run({span: 14, load: 300, width: 4, depth: 12, bearingLength: 3});
  expect(outputs).toMatchObject({bendingStress: 918.75, shearStress: 65.625, bearingStress: 175, governs: "shear"});
  expectClose(outputs.deflection, (5 * 25 * 168 ** 4) / (384 * 1_600_000 * 576));
});

test("at its safe load a beam just reaches one limit", () => {
  fc.assert(
    fc.property(between(4, 30), between(2, 8), between(9, 20), (span, width, depth) => {
      const load = timberBeam.run({span, width, depth}).outputs.safeLoad ?? NaN;
      expectClose(Math.max(...timberBeam.run({span, width, depth, load}).checks.map(({ratio}) => ratio ?? NaN)), 1);
    }),
  );
});

test("a post takes ES-26's stress when short, and a third of Euler's load about its weak axis when long", () => {
  expect(timberPost.run({length: 5.5, width: 8, depth: 6}).outputs).toMatchObject({safeLoad: 880 * 48, kind: "short"});
  const euler = (Math.PI ** 2 * 1_600_000 * ((8 * 6 ** 3) / 12)) / 240 ** 2;
  expectClose(timberPost.run({length: 20, width: 6, depth: 8}).outputs.safeLoad, euler / 3, 0.001);
  expect(timberPost.run({seat: "sill"}).outputs.safeLoad).toBe(345 * 48);
});

test("the intermediate and long curves meet at two thirds of the short post's stress", () => {
  const limit = timberPost.run().outputs.longLimit ?? NaN;
  for (const side of [0.9999, 1.0001])
    expectClose(timberPost.run({length: (side * limit) / 2}).outputs.allowableStress, (2 / 3) * 880, 0.005);
});

const failures = ({checks}) => checks.filter(({pass}) => !pass);

test("a select grade that ES-26 leaves blank is checked as common, which is never the stronger", () => {
  const pine = {species: "southern-pine", grade: "select"};
  // 150,000 lb on 48 in², and 2,000 lb/ft over 4 ft on a 4 × 12.
  expect(failures(timberPost.run({...pine, load: 150_000}))).toMatchObject([{demand: 3125, capacity: 880}]);
  expect(failures(timberBeam.run({...pine, span: 4, load: 2000}))).toMatchObject([{demand: 125, capacity: 88}]);
  for (const {bending, shear, compression} of Object.values(timberSpecies))
    for (const [select, common] of [...bending.thick, ...bending.thin, shear, ...compression])
      expect(select ?? Infinity).toBeGreaterThan(common ?? Infinity);
});

test("a plank on edge passes only while its top is held", () => {
  // le = 1.63 × 168 + 36 = 309.84 in, RB² = 929.5 and FbE = 755.7 psi. Against 1,200 psi, CL = 0.5878.
  const plank = {width: 2, load: 150};
  const held = timberBeam.run(plank);
  expect(failures(held)).toEqual([]);
  expect(held.warnings).toEqual([expect.stringMatching(/only at its ends.*919.*705/)]);
  const [bending] = failures(timberBeam.run({...plank, bracing: "ends"}));
  expectClose(bending.capacity, 705.3, 0, 0.1);
  expect(timberBeam.run().warnings).toEqual([]);
  // RB = √((1.63 × 240 + 48) × 16) / 1.5 = 55.9.
  const slender = {span: 20, width: 1.5, depth: 16, load: 10};
  expect(failures(timberBeam.run({...slender, bracing: "ends"}))).toMatchObject([{name: "Slenderness"}]);
  expect(timberBeam.run(slender).warnings).toEqual([expect.stringMatching(/55\.9 against 50/)]);
});

test("an unbraced beam that passes has at least twice the elastic buckling load in hand", () => {
  // Timoshenko and Gere: wL = 28.3 √(EIy GJ) / L², less for a load on the top edge, with G = E/16.
  const property = fc.property(between(8, 30), between(1.5, 4), between(8, 20), (span, width, depth) => {
    const {outputs} = timberBeam.run({span, width, depth, bracing: "ends", grade: "select", deflectionRatio: 120});
    const [L, E] = [12 * span, 1_600_000];
    const [lateral, torsional] = [(E * depth * width ** 3) / 12, ((E / 16) * width ** 3 * (depth - 0.63 * width)) / 3];
    const topEdge = 1 - ((1.54 * depth) / 2 / L) * Math.sqrt(lateral / torsional);
    const critical = (28.3 * Math.sqrt(lateral * torsional) * topEdge) / L ** 2;
    expect(critical / (outputs.safeLoad * span)).toBeGreaterThan(2);
  });
  fc.assert(property, {seed: 1});
});

test("a beam given in SI agrees with a calculation in newtons and millimetres", () => {
  const {outputs} = timberBeam.run({span: 4.2, load: 4.5, width: 100, depth: 300}, {units: "SI"});
  expectClose(outputs.bendingStress, (4.5 * 4200 ** 2) / 8 / 1.5e6);
  // 1,600,000 psi is 11,031.6 MPa.
  expectClose(outputs.deflection, (5 * 4.5 * 4200 ** 4) / (384 * 11_031.6 * 225e6), 1e-5);
});
