import fc from "fast-check";
import {expect, test} from "vitest";
import {culvertLinks} from "../../components/structures/culvert-links.js";
import {boxCulvert} from "../../engine/structures/calculators.js";
import {culvertSizing} from "../../engine/structures/culvert/box-culvert.js";
import {leastConcrete} from "../../engine/structures/shared/sizing.js";
import {expectClose} from "../support/numbers.js";
import {culverts, failing} from "./cases.js";
import {everyFrame} from "./culvert-frame.js";
import {follow} from "./stages.js";

// SI in one inch, psi, psf, kip/ft and kip·ft/ft.
const [MM, MPA, KPA, KN_PER_M, KNM_PER_M] = [25.4, 0.00689475729, 0.047880259, 14.5939029, 4.44822162];

/** The case is in SI, and the result in the units that the engine holds. */
function metric(changes) {
  const given = {...boxCulvert.metricCase, ...changes};
  const withUnit = {ft: "m", in: "mm", psi: "MPa", pcf: "kN/m³", lb: "kN"};
  const entry = (name, value) => `${value} ${withUnit[boxCulvert.inputs[name].unit] ?? ""}`.trim();
  return boxCulvert.run(Object.fromEntries(Object.entries(given).map(([name, value]) => [name, entry(name, value)])));
}

const checkOf = ({checks}, name) => checks.find((check) => check.name === name);
const isOffStep = (inches, step) => Math.abs((inches * MM) / step - Math.round((inches * MM) / step)) > 1e-6;

test("a metric box's roof is as a hand calculation in newtons and millimetres has it", () => {
  const sizes = {clearSpan: 2.4, clearHeight: 1.8, roofThickness: 300, floorThickness: 325, wallThickness: 250};
  const result = metric({...sizes, barrels: 1, fillHeight: 3, unitWeight: 19});
  const {faces, loads, schedule} = result.detail;
  const {bars} = faces.find(({name}) => name === "Roof, inside");
  const [diameter, spacing] = [bars.bar.diameter * MM, bars.spacing * MM];
  const [d, area] = [300 - 50 - diameter / 2, (1000 * Math.PI * diameter ** 2) / 4 / spacing];
  expect(failing(result)).toEqual([]);

  // The cracked section, with n = 8, under the high Kμ's forces at midspan.
  const forces = everyFrame(result, [])[0].forcesAt("roof", 2650 / 2 / MM / 12);
  const N = 1e3 * KN_PER_M * forces.thrust;
  const aboutSteel = -1e6 * KNM_PER_M * forces.moment + N * (d - 150);
  let [x, steelStress] = [d / 3, 0];
  for (let round = 0; round < 200; round++) {
    const push = aboutSteel / (d - x / 3);
    const concreteStress = (2 * push) / (1000 * x);
    steelStress = (push - N) / area;
    x = (x + (d * concreteStress) / (concreteStress + steelStress / 8)) / 2;
  }
  expectClose(checkOf(result, "Roof, inside: steel stress").demand * MPA, steelStress, 1e-4);

  // By symmetry the shear is the load from midspan, here to 205 mm short of the wall. Concrete weighs 23.56 kN/m³.
  const shear = (loads.high.roof.value * KPA + 23.563 * 0.3) * (1.2 - 0.205);
  expectClose(checkOf(result, "Roof: shear").demand * MPA, shear / d, 1e-4);
  expectClose(checkOf(result, "Roof: shear").capacity * MPA, 0.09134 * Math.sqrt(28), 1e-4);

  // 2,900 mm across and 9 m along, each less 50 mm of cover at both ends.
  const [across, along] = ["R2", "R4"].map((name) => schedule.find(({mark}) => mark === name));
  expectClose(across.length * MM, 2800);
  expectClose(along.length * MM, 8900);
});

test.each(["metric", "csa"])(
  "with %s bars, covers, spacings and cut lengths are round, and links keep the series",
  (barSeries) => {
    fc.assert(
      fc.property(culverts, (given) => {
        const result = boxCulvert.run({...given, barSeries});
        const {faces, schedule} = result.detail;
        expect(new Set(faces.map(({strip}) => (strip.cover * MM).toFixed(6)))).toEqual(
          new Set(["50.000000", "75.000000"]),
        );
        expect(schedule.filter(({bar}) => bar.series !== barSeries)).toEqual([]);
        expect(
          schedule.filter(({spacing, legs}) => isOffStep(spacing, 25) || legs.some((leg) => isOffStep(leg, 10))),
        ).toEqual([]);
        for (const link of Object.values(culvertLinks).flatMap((stage) => stage(result)))
          if (link.values.bar) expect(follow(link).inputs).toMatchObject({barSeries, bar: link.values.bar});
      }),
      {numRuns: 8},
    );
  },
);

test.each(["metric", "csa"])("with %s bars, a box is sized in steps of 25 mm, and passes", async (barSeries) => {
  const {inputs} = metric({barSeries, barrels: 1, fillHeight: 6});
  const {sizes} = await leastConcrete(culvertSizing(inputs));
  expect(Object.values(sizes).filter((size) => isOffStep(size, 25))).toEqual([]);
  expect(failing(boxCulvert.run({...inputs, ...sizes}))).toEqual([]);
});

test.each(["working-stress", "strength"])("by %s, the shortest hook fits a 200 mm wall", (method) => {
  const result = metric({method, edition: "318-14", fillHeight: 0.3, wheelLoad: 70, wallThickness: 200});
  const {demand, capacity, pass} = checkOf(result, "Roof: anchorage");
  expectClose(demand * MM, 150);
  expectClose(capacity * MM, 150);
  expect(pass).toBe(true);
});

test("a centre wall just 25 thicknesses tall still has its thrust checked", () => {
  for (const centreThickness of [175, 200, 225, 250]) {
    const result = metric({centreThickness, clearHeight: centreThickness / 40});
    // 0.4 × 0.55 f′c h [1 − (0.8 × 25 / 32)²].
    expectClose(
      checkOf(result, "Centre wall: thrust on a slender wall").capacity * KN_PER_M,
      3.75375 * centreThickness,
      1e-6,
    );
  }
});
