import fc from "fast-check";
import {expect, test} from "vitest";
import {bars} from "../../data/concrete/bars.js";
import {sheetBars} from "../../data/detailing/hooks.js";
import {beamShear, flexuralBond, slabShearDepth, stirrupSpacing} from "../../engine/detailing/calculators.js";
import {diagramPosition} from "../../engine/detailing/stirrup-rules.js";
import {allowableBond} from "../../engine/concrete/allowable/stresses.js";
import {between, expectClose} from "../support/numbers.js";

const failures = ({checks}) => checks.filter(({pass}) => !pass);

test("the allowable shear follows the formula printed on sheet 2, and brings the stress exactly to its limit", () => {
  fc.assert(
    fc.property(between(4, 36), between(0, 6), between(2500, 6000), between(6, 30), (depth, load, strength, width) => {
      const vc = 1.1 * Math.sqrt(strength);
      const printed = ((12 * vc * depth) / 1000) * (1 + (1000 * ((load * 12) / width)) / (144 * vc));
      const {allowableShear} = beamShear.run({depth, load, fc: strength, width}).outputs;
      expectClose(allowableShear, (printed * width) / 12);
      const {stress, requiredDepth} = beamShear.run({depth, load, fc: strength, width, shear: allowableShear}).outputs;
      expectClose(stress, vc);
      expectClose(requiredDepth, depth);
    }),
  );
});

test("a slab designed for shear passes, and one half an inch thinner fails", () => {
  fc.assert(
    fc.property(between(6, 24), between(0.5, 5), between(2500, 6000), (span, liveLoad, strength) => {
      const design = slabShearDepth.run({span, liveLoad, fc: strength});
      const check = (depth) => {
        const load = liveLoad + (0.15 * (depth + 2.5)) / 12;
        return failures(beamShear.run({depth, load, shear: (load * span) / 2, fc: strength}));
      };
      expect([...failures(design), ...check(design.outputs.depth)]).toEqual([]);
      expect(check(design.outputs.depth - 0.5)).toHaveLength(1);
    }),
  );
});

test("bond stress is the change in the bars' pull over their surface, and the widest spacing just passes", () => {
  fc.assert(
    fc.property(
      between(2, 12),
      between(8, 30),
      fc.constantFrom(...sheetBars),
      fc.constantFrom("top", "other"),
      (shear, depth, bar, position) => {
        const {stress, maxSpacing} = flexuralBond.run({shear, depth, bar, position, spacing: 7}).outputs;
        expectClose(
          flexuralBond.run({bar, position}).outputs.allowableStress,
          allowableBond("neh-6", 4000, bars[bar], position),
        );
        const pull = (x) => (1000 * shear * x) / (0.875 * depth);
        expectClose(stress, (pull(11) - pull(10)) / ((12 / 7) * Math.PI * bars[bar].diameter));
        const widest = flexuralBond.run({shear, depth, bar, position, spacing: maxSpacing});
        expectClose(widest.checks[0].ratio, 1);
      },
    ),
  );
});

test("mixed bars count as 4As/D, at the larger bar's allowable stress", () => {
  const {perimeter, allowableStress} = flexuralBond.run({bar: "#6", secondBar: "#7", spacing: 10}).outputs;
  expectClose(perimeter, (4 * 1.248) / 0.875);
  expectClose(allowableStress, 347, 0.002);
});

test("the diagram cuts the triangle into equal shares", () => {
  const areaTo = (x) => x - x ** 2 / (2 * 83);
  for (let index = 1; index <= 9; index++) expectClose(areaTo(diagramPosition(83, 9, index)), (index * 83) / 2 / 9.5);
});

test("stirrups carry the excess shear in every space and fit, or the result says what to change", () => {
  const seen = new Set();
  const beam = fc.record({
    shear: between(2, 90),
    span: between(8, 36),
    width: between(6, 30),
    depth: between(8, 40),
    fc: between(2000, 3000),
    stirrup: fc.constantFrom("1/4-round", "3/8-round", "1/2-round", "1/2-square"),
    ends: fc.constantFrom("straight", "hooked"),
  });
  const property = fc.property(beam, (given) => {
    const result = stirrupSpacing.run(given);
    const {outcome, spaces} = result.detail;
    seen.add(outcome);
    if (result.outputs.placed === null)
      return void expect(failures(result)[0].remedy).toMatch(/Widen the web|larger stirrup/);
    expect(failures(result)).toEqual([]);
    const v = (1000 * given.shear) / (given.width * 0.875 * given.depth);
    const excess = (x) =>
      Math.max(0, v * (1 - (0.75 * x) / (6 * given.span)) - (given.ends === "hooked" ? 0.03 : 0.02) * given.fc);
    let reached = 0;
    for (const space of spaces) {
      let pull = 0;
      for (let strip = 0.05; strip < space; strip += 0.1) pull += 0.1 * given.width * excess(reached + strip);
      expect(pull).toBeLessThanOrEqual(1.0001 * 16_000 * 2 * bars[given.stirrup].area);
      expect(space).toBeLessThanOrEqual(0.45 * given.depth + 1e-9);
      expect(space - bars[given.stirrup].diameter).toBeGreaterThanOrEqual(1);
      reached += space;
    }
    const toMidspan = 6 * given.span - reached;
    expect(toMidspan).toBeGreaterThanOrEqual(-1e-6);
    if (toMidspan >= 2) expect(excess(reached)).toBeLessThan(1e-6);
  });
  fc.assert(property, {
    numRuns: 600,
    examples: [[{shear: 90, span: 20, width: 30, depth: 16, fc: 2000, stirrup: "1/4-round", ends: "hooked"}]],
  });
  expect([...seen].sort()).toEqual(["crowding", "designed", "not needed", "size"]);
});

test("the last stirrup of a short, deep beam stops at midspan", () => {
  // L1 is 41.6 in, and the diagram gives 9, 14 and 19 in. Held to 18, they need a fourth, with 7 in left to midspan.
  const {detail, warnings} = stirrupSpacing.run({shear: 24, span: 8, width: 6, depth: 40, stirrup: "1/2-square"});
  expect(detail.spaces).toEqual([9, 14, 18, 7]);
  expect(warnings).toEqual([expect.stringMatching(/five depths/)]);
});

test("a beam that barely needs stirrups has no space of zero", () => {
  expect(stirrupSpacing.run({shear: 8.45}).outputs.diagramSpacing).toBe("1");
});

test("a slab too light for shear to matter says that bending governs", () => {
  expect(slabShearDepth.run({span: 4, liveLoad: 0.1}).warnings).toEqual([expect.stringMatching(/Bending/)]);
  expect(slabShearDepth.run({}).warnings).toEqual([]);
});

test("a slab deep enough for shear warns of the depth that bending needs", () => {
  // t = 6.5 in gives q = 0.281 kip/ft and M = 17,016 lb·ft. With R = 271.6 psi, d = √(17,016 / 271.6) = 7.92 in.
  const {outputs, warnings} = slabShearDepth.run({span: 22, liveLoad: 0.2});
  expect(outputs.depth).toBe(4);
  expect(warnings).toEqual([expect.stringMatching(/at least 7\.92/)]);
});

test("a slab's bars cannot lie within 2 in of its face", () => {
  expect(failures(slabShearDepth.run({cover: 2}))).toMatchObject([{name: "Cover to the bar's centre", demand: 2.1875}]);
});

test("a deep beam is warned of before its shear dies out altogether", () => {
  // 2V/q = 6 ft, against five depths of 8.33 ft.
  expect(beamShear.run({shear: 18, load: 6, depth: 20}).warnings).toEqual([expect.stringMatching(/five depths/)]);
});

test("bars that satisfy bond must still be placed", () => {
  // #11 and #9 alternating at 2.5 in leave 2.5 − (1.41 + 1.128) / 2 = 1.231 in, less than the larger bar.
  const [crowded] = failures(flexuralBond.run({bar: "#11", secondBar: "#9", spacing: 5}));
  expect(crowded).toMatchObject({name: "Room between bars", demand: 1.41});
  expectClose(crowded.capacity, 1.231);
  // Twice a thickness of 4 + 2.5 in.
  expect(failures(flexuralBond.run({shear: 1, depth: 4, spacing: 18}))).toMatchObject([
    {name: "Spacing of main bars", capacity: 13},
  ]);
});
