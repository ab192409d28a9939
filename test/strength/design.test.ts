import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {teeBands} from "../../engine/concrete/section.js";
import {aciBeamDesign, aciBeamSize, aciSlab, aciTeeBeam, beamThroughTime} from "../../engine/strength/calculators.js";
import {
  effectiveFlangeWidth,
  greatestSlabSpacing,
  greatestSteel,
  leastBeamSteel,
  leastSlabSteel,
  requiredTensionSteel,
  sectionStrength,
} from "../../engine/strength/design.js";
import {leastDepth} from "../../engine/strength/eras.js";
import {between, expectClose} from "../support/numbers.js";
import {failures, materials, SERIES} from "./cases.js";

const strengthWith = (outline, area) => sectionStrength({...outline, layers: [{depth: outline.depth, area}]});

test("the required steel is the least that carries the moment, and is null only where no ductile amount does", () => {
  const shapes = {
    ...materials,
    width: between(8, 20),
    depth: between(14, 30),
    overhang: between(0, 30),
    flangeThickness: between(0, 6),
  };
  fc.assert(
    fc.property(fc.record(shapes), between(0.02, 1.15), (shape, share) => {
      const outline = {
        ...shape,
        bands: teeBands({...shape, thickness: shape.depth + 3, flangeWidth: shape.width + shape.overhang}),
      };
      const most = greatestSteel(outline);
      expect([0.999, 1.001].map((part) => strengthWith(outline, part * most).ductility.pass)).toEqual([true, false]);
      const moment = share * strengthWith(outline, most).designMoment;
      const steel = requiredTensionSteel(outline, moment);
      for (const part of [0.5, 0.8, 0.9, 0.95, 0.999])
        expect(strengthWith(outline, part * (steel ?? most)).designMoment).toBeLessThan(moment);
      if (steel === null) return;
      expectClose(strengthWith(outline, steel).designMoment, moment, 1e-8);
      expect(strengthWith(outline, steel).ductility.pass).toBe(true);
    }),
    {numRuns: 300},
  );
});

describe("the code's limits", () => {
  test.each([
    ["318-14", {}, 0.8],
    ["318-14", {fc: 6400}, 0.96],
    ["318-19", {fy: 100_000}, 0.6],
    ["318-19", {tensionFlange: 60}, 1.6],
    ["318-19", {tensionFlange: 18}, 1.2],
    ["318-99", {fc: 3600, tensionFlange: 60}, 1.44],
  ])("least steel of a beam, %s %o", (edition, changes, area) => {
    expectClose(leastBeamSteel({edition, fc: 4000, fy: 60_000, width: 12, depth: 20, ...changes}).value, area);
  });

  test.each([
    ["318-99", 40_000, 0.24],
    ["318-14", 75_000, 0.1728],
    ["318-14", 80_000, 0.168],
    ["318-19", 40_000, 0.216],
    ["318-19", 80_000, 0.216],
  ])("least steel of a 10 in slab, %s with %i psi bars", (edition, fy, area) => {
    expectClose(leastSlabSteel({edition, fy, thickness: 10}).value, area);
  });

  test("spacing in a slab", () => {
    const slab = {edition: "318-19", fy: 60_000, thickness: 8};
    const cases = [{}, {thickness: 5}, {clearCover: 0.75}, {clearCover: 2}];
    expect(cases.map((changes) => greatestSlabSpacing({...slab, ...changes}).value)).toEqual([18, 15, 12, 10]);
  });

  test.each([
    ["318-99", "tee", {}, 60],
    ["318-14", "tee", {}, 72],
    ["318-19", "tee", {span: 400}, 76],
    ["318-99", "tee", {spacing: 50}, 50],
    ["318-19", "ell", {}, 32],
    ["318-99", "ell", {span: 400}, 36],
    ["318-14", "ell", {spacing: 40}, 26],
  ])("flange width, %s %s %o", (edition, shape, changes, width) => {
    expect(
      effectiveFlangeWidth({edition, shape, width: 12, flangeThickness: 4, spacing: 120, span: 240, ...changes}).value,
    ).toBe(width);
  });
});

describe("every design passes all of its own checks", () => {
  const loads = {span: between(10, 34), deadLoad: between(0, 2), liveLoad: between(0, 2.5)};
  const width = fc.integer({min: 10, max: 24});
  const thickness = fc.integer({min: 16, max: 40});
  // Left out, it is the least that the series allows.
  const cover = fc.constantFrom(undefined, 2);
  const supports = {
    support: fc.constantFrom("simple", "one-end", "both-ends", "cantilever"),
    place: fc.constantFrom("span", "support"),
  };
  const tee = {
    moment: between(20, 700),
    shape: fc.constantFrom("tee", "ell", "isolated"),
    bending: fc.constantFrom("positive", "negative", "cantilever"),
    flangeThickness: between(2, 8),
  };

  const cases = [
    [aciBeamDesign.id, aciBeamDesign, {...loads, width, thickness, cover, pointLoad: fc.constantFrom(0, 8)}],
    [aciBeamSize.id, aciBeamSize, {...loads, width, ratio: between(0.004, 0.011), weightGuess: between(0, 1.5)}],
    [aciTeeBeam.id, aciTeeBeam, {...tee, width, thickness, cover}],
    [aciSlab.id, aciSlab, {...supports, span: between(4, 22), deadLoad: between(0, 80), liveLoad: between(0, 400)}],
  ];

  test.each(SERIES.flatMap((barSeries) => cases.map((each) => [barSeries, ...each])))(
    "%s bars, %s",
    (barSeries, _, calculator, inputs) => {
      let designs = 0;
      fc.assert(
        fc.property(fc.record({...materials, ...inputs}), (given) => {
          const result = calculator.run({...given, barSeries});
          const {outputs, detail} = result;
          if (!detail.built) return void expect(failures(result)).not.toEqual([]);
          // No choice of bars can save a web that was given too small.
          const isGiven = "thickness" in given;
          if (isGiven && failures(result).join() === "Shear, with the most stirrups allowed") return;
          designs++;
          expect(failures(result)).toEqual([]);
          expect(outputs.phi).toBe(0.9);
          expectClose(12_000 * outputs.nominalMoment, detail.built.strength.nominalMoment, 1e-8);
          if (!detail.built.cage?.topBars)
            expect(outputs.steel).toBeGreaterThanOrEqual(outputs.requiredSteel * (1 - 1e-9));
        }),
        {numRuns: 60},
      );
      expect(designs).toBeGreaterThan(40);
    },
  );

  test.each(SERIES)("%s bars, in each of five codes, where a step less will not do", (barSeries) => {
    const step = barSeries === "us" ? 1 : 25 / 25.4;
    fc.assert(
      fc.property(fc.record({...loads, width, materials: fc.constantFrom("period", "same")}), (given) => {
        for (const [index, {design}] of beamThroughTime.run({...given, barSeries}).detail.beams.entries()) {
          expect(design.usage).toBeLessThanOrEqual(1 + 1e-9);
          expect(design.safety).toBeGreaterThan(1.33);
          expect(design.shear.demand).toBeLessThanOrEqual(design.shear.capacity);
          const less = beamThroughTime.run({...given, barSeries, thickness: design.thickness - step}).detail.beams[
            index
          ].design;
          if (less && design.thickness > 8) expect(less.shear.demand).toBeGreaterThan(less.shear.capacity);
        }
      }),
      {numRuns: 10},
    );
  });
});

test("the areas found with compression steel carry the moment exactly, at the limit of strain", () => {
  const {outputs, detail} = aciBeamDesign.run({thickness: 18, liveLoad: 1.2, bar: "#11"});
  const layers = [
    {depth: outputs.depth, area: outputs.requiredSteel},
    {depth: detail.built.cage.topBars.offset, area: outputs.requiredCompressionSteel},
  ];
  const {designMoment, state} = sectionStrength({...detail.beam, layers});
  expectClose(designMoment, 12_000 * outputs.factoredMoment, 1e-8);
  expectClose(state.tensileStrain, 0.003 + 60 / 29_000, 1e-8);
});

test("a T under negative moment is a rectangle as wide as its web", () => {
  const {outputs} = aciTeeBeam.run({bending: "negative", bar: "#9", count: 4, moment: 300});
  const [d, a] = [24 - 1.875 - 0.564, 240 / (3.4 * 14)];
  expectClose(outputs.designMoment, (0.9 * 240 * (d - a / 2)) / 12);
});

test.each([
  ["simple", "support", 8, 7.2],
  ["one-end", "span", 11, 6],
  ["one-end", "support", 9, 6],
  ["both-ends", "span", 16, 144 / 28],
  ["both-ends", "support", 11, 144 / 28],
  ["cantilever", "span", 2, 14.4],
])("a 12 ft slab, %s, at the %s", (support, place, divisor, least) => {
  const given = {support, place, span: 12, thickness: 16, liveLoad: 100};
  expectClose(aciSlab.run(given).outputs.factoredMoment, (0.4 * 144) / divisor);
  expectClose(aciSlab.run({...given, fy: 40_000}).outputs.leastThickness, 0.8 * least);
});

test("the least depth of 1932 follows from Paulsen's R of 138.7", () => {
  const {inputs, detail} = beamThroughTime.run();
  const d = leastDepth(detail.beams[0], inputs);
  expectClose(138.7 * 14 * d ** 2, 1500 * (2.2 + (0.15 * 14 * (d + 2.375)) / 144) * 24 ** 2, 1e-3);
});

test.each([
  [aciBeamDesign, {width: 5}, "cover"],
  [aciBeamDesign, {bar: "#8", count: 1}, "count"],
  [aciBeamSize, {ratio: 0.04}, "ratio"],
  [aciSlab, {thickness: 1.5}, "thickness"],
  [aciSlab, {bar: "#8", barSpacing: 1}, "barSpacing"],
  [aciTeeBeam, {spacing: 10}, "spacing"],
])("impossible design %# is refused by name", (calculator, given, name) => {
  expect(() => calculator.run(given)).toThrow(new RegExp(`^${name}`));
});

test.each([
  ["318-99", 0.85 * 2, 1.4 * 100 + 1.7 * 100],
  ["318-14", 0.75 * 2, 1.2 * 100 + 1.6 * 100],
  ["318-19", 0.75 * 8 * Math.cbrt(0.3 / (12 * 7)), 1.2 * 100 + 1.6 * 100],
])("shear at the first inner support of a slab, %s", (edition, factor, load) => {
  const slab = {support: "one-end", span: 12, thickness: 8, liveLoad: 100, bar: "#4", barSpacing: 8, fc: 3600};
  const {demand, capacity} = aciSlab.run({...slab, edition}).checks.find(({name}) => name.startsWith("Shear"));
  expectClose(1000 * demand, load * ((1.15 * 12) / 2 - 7 / 12));
  expectClose(1000 * capacity, factor * 60 * 12 * 7);
});

test("stirrups round #5 compression bars lie within 16 diameters", () => {
  const {outputs, steps} = aciBeamDesign.run({thickness: 20, liveLoad: 2});
  expect(outputs.compressionBars).toMatch(/#5$/);
  expect(steps.find(({section}) => section === "ties").value).toBe(10);
});

test.each([
  [aciBeamDesign, {span: 34, width: 8, thickness: 30, deadLoad: 0.2, liveLoad: 0.3}, /every 33.33\sft/],
  [aciTeeBeam, {shape: "isolated", topWidth: 8, width: 8, span: 34, thickness: 30, moment: 200}, /every 33.33\sft/],
  [aciTeeBeam, {span: 40}, /simply supported beam that is less than 30\sin/],
  [aciTeeBeam, {bending: "negative", span: 46.25}, /one end continuous that is less than 30\sin/],
  [aciTeeBeam, {bending: "cantilever", span: 20}, /cantilever that is less than 30\sin/],
  [aciBeamDesign, {span: 12, thickness: 24, pointLoad: 10}, /deep beam/],
  [aciSlab, {span: 4, thickness: 12}, /deep beam/],
  // Ktr = 40 × 0.22/(s × 4) reaches half of 1 in at s = 4.4 in.
  [aciBeamDesign, {fy: 80_000, bar: "#8", count: 4, thickness: 24}, /Ktr.*every 4.4\sin/],
  [aciBeamDesign, {thickness: 37}, /along its sides/],
  [aciBeamDesign, {thickness: 30, span: 10}, /plane sections/],
  [aciTeeBeam, {span: 8, moment: 200}, /plane sections/],
])("design %# is outside the rules, and says so", (calculator, given, warning) => {
  expect(calculator.run(given).warnings).toEqual([expect.stringMatching(warning)]);
  expect(calculator.run().warnings).toEqual([]);
});
