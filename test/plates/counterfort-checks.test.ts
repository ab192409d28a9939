// What ES-104 leaves unchecked: sliding, the soil, the toe and the counterforts. Expected values are worked by hand.
import fc from "fast-check";
import {expect, test} from "vitest";
import {handbookWall} from "../../data/plates/examples.js";
import {write} from "../../engine/core/words.js";
import {counterfortWall} from "../../engine/plates/calculators.js";
import {between, expectClose} from "../support/numbers.js";

const checkOf = ({checks}, name) => checks.find((check) => check.name === name);
const failing = ({checks}) => checks.filter(({pass}) => !pass).map(({name}) => name);
const SOUND = {...handbookWall, spacing: 10, heel: 14, waterBehind: 0, waterInFront: 0, frontDepth: 2};

test("a wall with a long toe and a short heel slides", () => {
  const result = counterfortWall.run({heel: 3, toe: 10, spacing: 8, waterBehind: 12});
  // Stem, footing, moist fill, its saturation, and about 70 lb/ft for the counterfort.
  const weight = 4050 + 4500 + 3.5 * 18 * 125 + (30 + 50 / 18) * 15 + 70;
  expectClose(result.outputs.slidingFactor, (0.55 * weight) / (13_000 + 1440), 2e-3);
  expect(failing(result)).toEqual(["Sliding"]);
  expect(result.warnings.join()).toMatch(/\(uplift\).*“Overturning”/);
});

test("the handbook's wall is held to the soil that it is given", () => {
  const result = counterfortWall.run(handbookWall);
  expectClose(result.outputs.slidingFactor, (0.55 * 32_710) / 16_330, 1e-3);
  expectClose(checkOf(result, "Soil pressure").ratio, 4588 / 4000, 1e-3);
  const eased = counterfortWall.run({...handbookWall, allowableSoil: 5000, slidingMargin: 1.1, overturningMargin: 2.5});
  expect(failing(eased)).toEqual(["Overturning", "Heel slab: shear at a counterfort"]);
});

test("a sound wall passes with no warning, until its ground is in doubt", () => {
  const result = counterfortWall.run(SOUND);
  expect([failing(result), result.warnings]).toEqual([[], []]);
  expect(counterfortWall.run({...SOUND, phi: 25}).warnings).toEqual([expect.stringMatching(/exceeds tan φ = 0\.466/)]);
  expect(counterfortWall.run({...SOUND, frostDepth: 3}).warnings).toEqual([expect.stringMatching(/frost reaches/)]);
});

test("a surcharge that may be gone holds nothing, and still loads the heel", () => {
  const [usual, cautious] = ["counted", "ignored"].map((heelSurcharge) =>
    counterfortWall.run({...handbookWall, heelSurcharge}),
  );
  // 2 ft of fill over 9 ft, centred 4.5 ft from the end of the heel.
  const [weight, moment] = [32_710 - 2250, 181_665 - 2250 * 4.5];
  expectClose(cautious.outputs.slidingFactor, (0.55 * weight) / 16_330, 1e-3);
  expectClose(checkOf(cautious, "Resultant in the middle third").demand, (moment + 121_055) / weight - 7, 2e-3);
  expect(cautious.outputs.heelEndLoad).toBe(usual.outputs.heelEndLoad);
  expect(usual.warnings.join()).toMatch(/\(heelSurcharge\).*middle third/);
});

test("the toe is a cantilever under the printed pressures", () => {
  const down = 300 + 5.33 * 62.4;
  const [tip, face] = [4588 - down, 4588 - (4504 * 4) / 14 - down];
  expectClose(counterfortWall.run(handbookWall).outputs.toeMoment, (4 ** 2 * (2 * tip + face)) / 6000, 2e-3);
  expect(failing(counterfortWall.run({...SOUND, toe: 10, baseThickness: 1.25}))).toContain("Toe: concrete stress");
});

test("only a wet fill is told to drain", () => {
  const remedyFor = (waterBehind) => checkOf(counterfortWall.run({waterBehind}), "Sliding").remedy;
  expect([remedyFor(0), remedyFor(10)]).toEqual(["Lengthen the heel.", "Lengthen the heel, or drain the fill."]);
});

test("a counterfort's bars hold the moment of a whole panel, and its ties both reactions", () => {
  const {outputs} = counterfortWall.run(handbookWall);
  const moment = 14 * ((65 * 18 ** 3) / 6 + (130 * 18 ** 2) / 2 + (20 * 13.5 ** 3) / 6);
  // The back rises 18 ft in 9. Seven #10 lie in rows of 3, 3 and 1, the first 3.385 in deep and the rest 2.27 in apart.
  const arm = (108 * 2) / Math.sqrt(5) - (3.385 + (2.27 * 5) / 7);
  expectClose(outputs.counterfortSteel, (12 * moment) / arm / 20_000);
  expectClose(outputs.heelTieSteel, (2 * outputs.heelSideShear) / 20);
  const shear = 14 * ((65 * 18 ** 2) / 2 + 130 * 18 + (20 * 13.5 ** 2) / 2) - (12 * moment) / arm / Math.sqrt(5);
  const excess = shear / (12 * ((arm * Math.sqrt(5)) / 2 + 12)) - 1.1 * Math.sqrt(4000);
  expectClose(outputs.wallTieSteel, (2 * outputs.wallSideShear) / 20 + (144 * excess) / 20_000);
});

test("a counterfort or a stem too thin for its bars fails", () => {
  expect(failing(counterfortWall.run({...SOUND, counterfortThickness: 0.5}))).toEqual(
    expect.arrayContaining(["Counterfort: steel down its back", "Counterfort: room for two curtains"]),
  );
  expect(failing(counterfortWall.run({...handbookWall, stemTop: 8 / 12}))).toContain(
    "Wall slab: room for two curtains",
  );
});

test("the heel's top bars hold in bond at a counterfort", () => {
  const walls = fc.record({
    spacing: between(8, 18),
    heel: between(8, 14),
    baseThickness: between(1.5, 3),
    barSeries: fc.constantFrom("us", "metric", "csa"),
  });
  const property = fc.property(walls, (given) => {
    const {outputs, detail} = counterfortWall.run({...handbookWall, ...given});
    const {bars, depthAt} = detail.heel.layers[1];
    fc.pre(bars !== null);
    // ES-160 sheet 2, for top bars.
    const diameter = bars.bar.series === "us" ? Number(bars.name.slice(1)) / 8 : bars.bar.diameter;
    const allowed = Math.min(350, (3.4 * Math.sqrt(4000)) / diameter);
    expect((1000 * outputs.heelSideShear) / (0.875 * bars.perimeter * depthAt(0))).toBeLessThanOrEqual(allowed);
  });
  fc.assert(property, {numRuns: 12, examples: [[{}]]});
});

const inSI = (changes) => counterfortWall.run({...counterfortWall.metricCase, ...changes}, {units: "SI"});

test("a metric counterfort has metric cover, ties and gaps between its rows", () => {
  const {outputs, steps} = inSI({surcharge: 0.6, waterBehind: 4.6});
  const moment = 4.2 * ((10 * 5.4 ** 3) / 6 + (6 * 5.4 ** 2) / 2 + (3.5 * 4 ** 3) / 6);
  // Seven Ø32 lie in rows of 3, 3 and 1, the first 50 + 20 + 16 mm deep and the rest 32 + 25 mm apart.
  const arm = (2700 * 2) / Math.sqrt(5) - (86 + (57 * 5) / 7);
  expectClose(outputs.counterfortSteel, (1e6 * moment) / arm / 137.895, 1e-5);
  expect(steps.map(({note = ""}) => write(note, "SI"))).toContain("7 × Ø32, in three rows, hooked into the footing.");
});

test("a metric wall's layers lie at round depths, and its stem may be 200 mm at the top", () => {
  // In 600 mm, the outer layers are 65 mm from the top and 90 mm from the earth, and the inner ones 30 mm further in.
  const depths = inSI({}).detail.heel.layers.map(({depthAt}) => Number((25.4 * depthAt(0)).toFixed(6)));
  expect(depths).toEqual([505, 535, 480, 510]);
  expect(inSI({stemTop: 0.2}).inputs.stemTop).toBe(0.2);
  expect(() => inSI({stemTop: 0.19})).toThrow(/200.mm/);
});

test.each(["metric", "csa"])("a sound wall passes with %s bars, all at round spacings", (barSeries) => {
  const result = inSI({spacing: 3, heel: 4.2, surcharge: 0.6, frontDepth: 0.6, barSeries});
  expect([failing(result), result.warnings]).toEqual([[], []]);
  const notes = result.steps.map(({note = ""}) => write(note, "SI")).join(" ");
  // The toe's bars, and two sets of ties.
  expect([...notes.matchAll(/(?:Ø\d+|\dM) at ([\d.]+).mm/g)].map(([, spacing]) => spacing % 25)).toEqual([0, 0, 0]);
});
