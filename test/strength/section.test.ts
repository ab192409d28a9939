import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {teeBands} from "../../engine/concrete/section.js";
import {failureModes, flexuralStrength, stackedSection} from "../../engine/strength/calculators.js";
import {sectionStrength} from "../../engine/strength/design.js";
import {momentCurvature} from "../../engine/strength/moment-curvature.js";
import {solveSection} from "../../engine/concrete/aci/strain-compatibility.js";
import {between, expectClose} from "../support/numbers.js";
import {byHand, failures, materials} from "./cases.js";

const stacks = fc
  .record({
    ...materials,
    parts: fc.array(fc.tuple(between(5, 40), between(4, 14)), {minLength: 1, maxLength: 4}),
    steel: fc.array(fc.tuple(between(0.1, 0.95), between(0.1, 4)), {minLength: 1, maxLength: 4}),
  })
  .map(({steel, ...rest}) => {
    const height = rest.parts.reduce((sum, [, part]) => sum + part, 0);
    return {...rest, layers: steel.map(([share, area]) => [share * height, area])};
  });

const sectionOf = ({parts, layers, ...rest}) => ({
  ...rest,
  bands: parts.map(([width, height]) => ({width, height})),
  layers: layers.map(([depth, area]) => ({depth, area})),
});

describe("strain compatibility", () => {
  test("the forces balance in any stack, and the steps give the moment of those forces", () => {
    fc.assert(
      fc.property(stacks, (given) => {
        const {outputs} = stackedSection.run(given);
        const {push, pull, moment} = byHand(sectionOf(given), outputs.neutralAxis);
        expectClose(push, pull, 1e-8);
        expectClose(12_000 * outputs.nominalMoment, moment, 1e-8);
      }),
      {numRuns: 300},
    );
  });

  test("the forces balance an axial load, and a load beyond the section's reach has no answer", () => {
    fc.assert(
      fc.property(stacks, between(0, 0.9), (given, share) => {
        const section = sectionOf(given);
        const squash = byHand(section, 1e9);
        const axial = share * (squash.push - squash.pull);
        const {push, pull} = byHand(section, solveSection(section, axial).neutralAxis);
        expectClose(push - pull, axial, 1e-8, 1e-3);
        expect(solveSection(section, 1.01 * (squash.push - squash.pull))).toBeNull();
      }),
    );
  });

  test("an over-reinforced rectangle matches the quadratic for elastic steel", () => {
    const [block, stiffness] = [0.85 * 3000 * 0.85 * 10, 87_000 * 6];
    const c = (-stiffness + Math.sqrt(stiffness ** 2 + 4 * block * stiffness * 16)) / (2 * block);
    const {outputs} = flexuralStrength.run({width: 10, depth: 16, steel: 6, fc: 3000});
    expectClose(outputs.neutralAxis, c);
    expectClose(outputs.designMoment, (0.65 * block * c * (16 - 0.425 * c)) / 12_000);
  });

  test("capacity is continuous as the block passes from the flange to the web", () => {
    const tees = {
      ...materials,
      width: between(8, 16),
      flangeWidth: between(20, 70),
      flangeThickness: between(2, 5),
      depth: between(20, 36),
    };
    fc.assert(
      fc.property(fc.record(tees), (tee) => {
        const filling = (0.85 * tee.fc * tee.flangeWidth * tee.flangeThickness) / tee.fy;
        const [under, over] = [1 - 1e-7, 1 + 1e-7].map(
          (share) => flexuralStrength.run({...tee, steel: share * filling}).outputs,
        );
        expect(under.blockDepth).toBeLessThan(tee.flangeThickness);
        expect(over.blockDepth).toBeGreaterThan(tee.flangeThickness);
        expectClose(over.designMoment, under.designMoment, 1e-5);
        expectClose(under.nominalMoment, (filling * tee.fy * (tee.depth - tee.flangeThickness / 2)) / 12_000, 1e-6);
      }),
    );
  });
});

describe("the editions", () => {
  // The steel that gives a net tensile strain in a 12 by 20 in rectangle of 4000 psi concrete.
  const steelAt = (strain, fy = 60_000) => (0.85 * 4000 * 12 * 0.85 * 20 * 0.003) / (0.003 + strain) / fy;
  const yielding = 60 / 29_000;

  test.each([
    ["318-99", 0.0045, 0.9, true],
    ["318-99", 0.0037, 0.9, false],
    ["318-14", 0.00503, 0.9, true],
    ["318-14", 0.0045, 0.65 + (0.25 * (0.0045 - yielding)) / (0.005 - yielding), true],
    ["318-14", 0.0039, 0.65 + (0.25 * (0.0039 - yielding)) / (0.005 - yielding), false],
    ["318-19", 0.00503, 0.65 + (0.25 * (0.00503 - yielding)) / 0.003, false],
    ["318-19", 0.0051, 0.9, true],
  ])("%s at a strain of %f", (edition, strain, phi, passes) => {
    const result = flexuralStrength.run({edition, width: 12, depth: 20, steel: steelAt(strain)});
    expectClose(result.outputs.phi, phi);
    expect(failures(result).length === 0).toBe(passes);
  });

  test("318-99 does not reduce the share that top bars balance, and still limits the rest", () => {
    const bands = teeBands({width: 12, thickness: 23});
    const layers = [
      {depth: 20, area: 8},
      {depth: 2, area: 2},
    ];
    const {ductility} = sectionStrength({edition: "318-99", fc: 4000, fy: 60_000, bands, layers});
    expectClose(ductility.capacity, 0.75 * steelAt(yielding) + (2 * (60 - 3.4)) / 60);
    expect(ductility.pass).toBe(false);
  });

  test("dead load alone governs the later editions when live load is slight", () => {
    expectClose(failureModes.run({deadMoment: 100, liveMoment: 5}).outputs.factoredMoment, 140);
    expectClose(failureModes.run({deadMoment: 100, liveMoment: 5, edition: "318-99"}).outputs.factoredMoment, 148.5);
  });

  test("the largest live load uses all of the strength", () => {
    fc.assert(
      fc.property(fc.record({...materials, span: between(8, 30), deadLoad: between(0, 3)}), (given) => {
        const {largestLiveLoad, designMoment, factoredMoment} = flexuralStrength.run(given).outputs;
        if (largestLiveLoad === null) expect(factoredMoment).toBeGreaterThan(designMoment);
        else
          expectClose(flexuralStrength.run({...given, liveLoad: largestLiveLoad}).outputs.factoredMoment, designMoment);
      }),
    );
  });
});

test("each way of failing is named", () => {
  const modes = [0.3, 2.4, 4.8, 0.0285 * 12 * 17.5, 8].map((steel) => failureModes.run({steel}).outputs.mode);
  expect(modes).toEqual([
    "Breaks as it cracks",
    "Ductile: yields first",
    "Yields, but only just",
    "Balanced",
    "Brittle: crushes first",
  ]);
});

describe("moment and curvature", () => {
  const beam = {width: 12, thickness: 20, depth: 17.5, fc: 4000, fy: 60_000};

  test.each([1, 2.4, 9])("the end of the curve matches a sum over thin slices, with %f in² of steel", (steel) => {
    const [curvature, moment] = momentCurvature({...beam, steel}).crushing;
    const [c, peak] = [0.003 / curvature, 7200 / (57_000 * Math.sqrt(4000))];
    let [push, sum] = [0, 0];
    for (let y = c / 4000; y < c; y += c / 2000) {
      const x = (curvature * y) / peak;
      const stress = 3600 * (x < 1 ? 2 * x - x * x : 1 - (0.15 * (curvature * y - peak)) / (0.0038 - peak));
      push += (stress * 12 * c) / 2000;
      sum += ((stress * 12 * c) / 2000) * (17.5 - c + y);
    }
    expectClose(push, steel * Math.min(60_000, 29e6 * curvature * (17.5 - c)), 1e-5);
    expectClose(moment, sum, 1e-5);
    expectClose(moment, 12_000 * failureModes.run({steel}).outputs.nominalMoment, 0.06);
  });

  test("a lightly reinforced beam yields where the elastic cracked section says, and a heavy one never does", () => {
    const pn = (0.8 / (12 * 17.5)) * (29e6 / (57_000 * Math.sqrt(4000)));
    const k = Math.sqrt(2 * pn + pn ** 2) - pn;
    const [curvature, moment] = momentCurvature({...beam, steel: 0.8}).yielding;
    expectClose(curvature, 60 / 29_000 / (17.5 * (1 - k)), 0.02);
    expectClose(moment, 48_000 * 17.5 * (1 - k / 3), 0.01);
    expect(momentCurvature({...beam, steel: 9}).yielding).toBeNull();
  });
});

test.each([
  [flexuralStrength, {steel: 0}, "steel"],
  [flexuralStrength, {compressionSteel: 1, compressionDepth: 18}, "compressionDepth"],
  [flexuralStrength, {flangeWidth: 8, flangeThickness: 3}, "flangeWidth"],
  [flexuralStrength, {flangeWidth: 30, flangeThickness: 25}, "flangeThickness"],
  [stackedSection, {layers: [[26, 2]]}, "layers"],
])("impossible section %# is refused by name", (calculator, given, name) => {
  expect(() => calculator.run(given)).toThrow(new RegExp(`^${name}`));
});

test("where two depths of the neutral axis balance, the deeper is taken", () => {
  // Top bars at 4 in enter the block at c = 4.706 in, where the push drops from 215.4 to 201.8 kip.
  for (const steel of [3.38, 3.45, 3.5, 3.58]) {
    const given = {width: 12, depth: 21, steel, compressionSteel: 4, compressionDepth: 4};
    const [block, linear] = [0.85 * 4000 * 0.85 * 12, 4 * (87_000 - 3400) - 60_000 * steel];
    const deeper = (-linear + Math.sqrt(linear ** 2 + 4 * block * 4 * 87_000 * 4)) / (2 * block);
    expectClose(flexuralStrength.run(given).outputs.neutralAxis, deeper);
  }
});

test("a strip of slab needs 0.0018 of its gross area, where a beam needs 200/fy of bd", () => {
  const least = (member) =>
    flexuralStrength
      .run({member, width: 12, depth: 10, below: 2, steel: 0.3})
      .checks.find(({name}) => name === "Least steel");
  expect(least("strip")).toMatchObject({demand: expect.closeTo(0.0018 * 144, 9), pass: true});
  expect(least("beam")).toMatchObject({demand: expect.closeTo(0.4, 9), pass: false});
});
