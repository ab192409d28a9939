import fc from "fast-check";
import {expect, test} from "vitest";
import {
  workingStressBeam,
  workingStressFlexure,
  workingStressSection,
  workingStressSlab,
  workingStressTee,
} from "../../engine/working-stress/calculators.js";
import {expectClose, reachableCase} from "../support/numbers.js";

const ADVICE = {
  thickness: /thicken the slab to ([\d.]+)/i,
  depth: /d = ([\d.]+)/,
  width: /widen the \w+ to ([\d.]+)/i,
};

const FLANGE_ADVICE = {flangeWidth: /Count only ([\d.]+)/};

const failures = ({checks}) => checks.filter(({pass}) => !pass);

/** Each change of size that the failed checks name. */
const changesFor = (result, advice = ADVICE) =>
  failures(result).flatMap(({remedy}) =>
    Object.entries(advice).flatMap(([name, pattern]) => {
      const size = pattern.exec(remedy)?.[1];
      return size ? {[name]: Number(size)} : [];
    }),
  );

test.each([workingStressFlexure, workingStressSlab, workingStressBeam, workingStressTee])(
  "$id passes at every size that it advises",
  (calculator) => {
    let followed = 0;
    fc.assert(
      fc.property(reachableCase(calculator), (reached) => {
        const given = Object.fromEntries(
          Object.entries(reached).filter(([name]) => !/^(count|spacing|barSeries)$/.test(name)),
        );
        fc.pre((given.flangeWidth ?? 48) >= (given.width ?? 16) && 2 * (given.cover ?? 0) <= (given.thickness ?? 12));
        Object.assign(given, ...changesFor(calculator.run(given), FLANGE_ADVICE));
        for (const change of changesFor(calculator.run(given))) {
          followed++;
          const left = failures(calculator.run({...given, ...change}));
          // Thin cover is a fault of its own, which no size mends.
          expect(left.filter(({name}) => !(name === "Clear cover" && given.cover < 2.5))).toEqual([]);
        }
      }),
      {numRuns: 150, seed: 1980},
    );
    expect(followed).toBeGreaterThan(10);
  },
);

test("a slab is not told to be so thick that its bars fall short of the temperature steel", () => {
  // #3 at 3 in are 0.442 in²/ft. They carry 14 kip·ft/ft from a thickness of 23 in, where an open face needs
  // 0.002 × 12 × 23 = 0.552 and a buried one half of that.
  const given = {moment: 14, thickness: 12, bar: "#3"};
  expect(changesFor(workingStressFlexure.run(given))).toEqual([]);
  const [{thickness}] = changesFor(workingStressFlexure.run({...given, face: "unexposed"}));
  expect(thickness).toBeLessThanOrEqual(23);
  expect(failures(workingStressFlexure.run({...given, thickness, face: "unexposed"}))).toEqual([]);
});

test("a beam too narrow for its bars is not told to be as deep as its concrete needs", () => {
  // Four #4 bars, 0.8 in², are all that 6 in holds. #8 bars need 2 × 2 + 2 × 1 + 1 = 7 in.
  const changes = changesFor(workingStressBeam.run({moment: 60, width: 6, depth: 20}));
  expect(changes).toContainEqual({width: 7});
  for (const {depth = Infinity} of changes) expect(depth).toBeGreaterThan(720_000 / (0.8 * 20_000));
});

test("the bars of Paulsen's second slab example are overstressed", () => {
  // p = 0.3366/42, so k = 0.3847 and j = 0.8718; M = 156.25 × 81/8.
  const result = workingStressSlab.run({thickness: 4.5, span: 9, load: 100, bar: "1/2-round", spacing: 7});
  expectClose(result.outputs.steelStress, (12 * 1582.03) / (0.3366 * 0.8718 * 3.5), 1e-3);
  expect(failures(result).map(({name}) => name)).toEqual(["Steel stress"]);
});

test("a thrust that leaves no bar in tension is called a column", () => {
  const {outputs, warnings} = workingStressSection.run({moment: 22, axial: 100});
  expect(outputs.state).toBe("Cracked");
  expect(warnings.join()).toMatch(/column/);
  expect(workingStressSection.run({axial: 20}).warnings).toEqual([]);
});
