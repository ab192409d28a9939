import fc from "fast-check";
import {expect, test} from "vitest";
import {barShape, hookShape} from "../../components/concrete/bent-bar.js";
import {bars} from "../../data/concrete/bars.js";
import {sheetBars} from "../../data/detailing/hooks.js";
import {developmentLength, lapLength, spliceClassOf} from "../../engine/concrete/allowable/anchorage.js";
import {barCutOff, cornerBar, developmentAndLap, standardHook} from "../../engine/detailing/calculators.js";
import {between, expectClose} from "../support/numbers.js";

const anyBar = fc.constantFrom(...sheetBars);

test("splice classes change at twice the steel, and at 75% and 50% of the bars", () => {
  expect([spliceClassOf(2, 75), spliceClassOf(2, 76), spliceClassOf(1.99, 50), spliceClassOf(1.99, 51)]).toEqual([
    "A",
    "B",
    "B",
    "C",
  ]);
});

test("the calculator gives the tables' lengths, and wide spacing never takes a tension lap under 30 diameters", () => {
  fc.assert(
    fc.property(
      anyBar,
      between(2500, 6000),
      fc.constantFrom("top", "other", "compression"),
      fc.boolean(),
      (bar, strength, position, widelySpaced) => {
        const {outputs} = developmentAndLap.run({bar, fc: strength, position, edgeCover: widelySpaced ? 3 : 2});
        const embedded = {bar: bars[bar], fc: strength, position, widelySpaced};
        expect([outputs.developmentLength, outputs.lap]).toEqual([
          developmentLength(embedded),
          lapLength(embedded, "B"),
        ]);
        expect(outputs.lap).toBeGreaterThanOrEqual(((position === "compression" ? 24 : 30) * Number(bar.slice(1))) / 8);
      },
    ),
  );
});

test("the reduction for wide spacing needs both conditions, and keeps the 12 in floor", () => {
  const length = (given) => developmentAndLap.run({bar: "#9", fc: 2500, ...given}).outputs.developmentLength;
  expectClose(length({spacing: 6, edgeCover: 3}), 25.6);
  expect([
    length({spacing: 5.5, edgeCover: 3}),
    length({spacing: 6, edgeCover: 2}),
    length({bar: "#4", edgeCover: 3}),
  ]).toEqual([32, 32, 12]);
});

test("the bars left after cutting cover the moment, even when it is shifted by one depth", () => {
  const span = fc.record({
    span: between(10, 40),
    endMoment: between(0.05, 0.8),
    depth: between(6, 30),
    bar: anyBar,
    bottomShare: between(0.25, 0.9),
    topShare: between(0.34, 0.9),
  });
  fc.assert(
    fc.property(span, (given) => {
      const {bottomPoint, bottomLength, topPoint, shortTop, longTop, inflection} = barCutOff.run(given).outputs;
      const {span: L, endMoment: m, bottomShare, topShare} = given;
      const [moment, d] = [(x) => (4 * x * (L - x)) / L ** 2 - m, given.depth / 12];
      expectClose(moment(L / 2 - bottomPoint), bottomShare * (1 - m));
      expectClose(moment(topPoint), -topShare * m);
      expectClose(moment(inflection), 0);
      expect(moment(L / 2 - bottomLength / 2 + d)).toBeLessThanOrEqual(bottomShare * (1 - m) + 1e-9);
      expect(-moment(shortTop - d)).toBeLessThanOrEqual(topShare * m + 1e-9);
      expect(longTop - inflection).toBeGreaterThanOrEqual(Math.max(d, L / 16) - 1e-9);
    }),
  );
});

test("a quarter of the bottom steel is enough in a continuous span, but not in a simple one", () => {
  const passes = (endMoment) => barCutOff.run({endMoment, bottomShare: 0.25}).checks[0].pass;
  expect([passes(0.5), passes(0)]).toEqual([true, false]);
});

test("a drawn hook has the computed size, and uses the length that is cut", () => {
  for (const bar of sheetBars)
    for (const type of ["recommended", "minimum", "right-angle"]) {
      const {outputs, detail} = standardHook.run({bar, type, length: 31});
      const {diameter} = bars[bar];
      const {extent, outline} = hookShape({...outputs, diameter, angle: detail.angle, lead: 31 - detail.outside});
      expectClose(extent.right - extent.left, 31);
      expectClose(extent.top - extent.bottom, outputs.height);
      const area = outline.reduce(
        (sum, [x, y], index) => sum + (x * outline.at(index - 1)[1] - y * outline.at(index - 1)[0]) / 2,
        0,
      );
      expectClose(Math.abs(area) / diameter, outputs.cutLength, 1e-3);
    }
});

test("opposite bends bring a bar back to its first heading", () => {
  const bend = (turn) => ({turn, insideDiameter: 5});
  const [x, y] = barShape({
    start: [1, 2],
    diameter: 1,
    legs: [bend(90), {length: 4}, bend(-90), {length: 7}],
  }).joints.at(-1);
  expectClose(x, 14);
  expectClose(y, 12);
});

test("the force at a corner is the vector sum of the two pulls", () => {
  const {tension, outward} = cornerBar.run({turn: 50}).outputs;
  const radians = (50 * Math.PI) / 180;
  expectClose(outward, tension * Math.hypot(Math.cos(radians) - 1, Math.sin(radians)));
});

test("bars that fit singly can be too close to lap", () => {
  const room = (spacing) => developmentAndLap.run({bar: "#8", spacing, aggregate: 1.5}).checks[1];
  expect(room(3.5)).toMatchObject({name: "Room beside a lap", demand: 2, capacity: 1.5, pass: false});
  expect(room(4).pass).toBe(true);
  expect(() => room(0.5)).toThrow(/spacing/);
});

test("neither a hook nor a straight bar passes on less than 2 in of cover", () => {
  const failures = ({checks}) => checks.filter(({pass}) => !pass).map(({name}) => name);
  // A #8 hook is 10 in high, so it fits a 12 in member only by leaving 1 in at each face.
  expect(failures(standardHook.run({bar: "#8", cover: 1}))).toEqual(["Clear cover"]);
  expect(failures(developmentAndLap.run({edgeCover: 1}))).toEqual(["Clear cover at the side"]);
  expect(failures(developmentAndLap.run({edgeCover: 2}))).toEqual([]);
});

test("cut-off points in a span under five depths come with a warning", () => {
  expect(barCutOff.run({span: 12, depth: 30}).warnings).toContainEqual(expect.stringMatching(/five depths/));
});
