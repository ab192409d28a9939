// Designs with metric bars. Every expected value is worked here in newtons and millimetres.
import fc from "fast-check";
import {expect, test} from "vitest";
import {
  barGroup,
  concreteJoist,
  workingStressBeam,
  workingStressFlexure,
  workingStressSection,
  workingStressTee,
} from "../../engine/working-stress/calculators.js";
import {expectClose} from "../support/numbers.js";

const inSI = (calculator, given) => calculator.run({...calculator.metricCase, ...given}, {units: "SI"});
const failures = ({checks}) => checks.filter(({pass}) => !pass);
const stops = (from, to, step) => fc.integer({min: from / step, max: to / step}).map((count) => count * step);
const series = fc.constantFrom("metric", "csa");
const SEEDED = {numRuns: 80, seed: 1980};

function expectMultiple(size, step) {
  expectClose(size, step * Math.round(size / step), 1e-9);
}

/** The textbook's k and j for a rectangle, and the two stresses. */
function byHand({moment, area, width, depth, n}) {
  const np = (n * area) / (width * depth);
  const k = Math.sqrt(2 * np + np ** 2) - np;
  const j = 1 - k / 3;
  return {steel: moment / (area * j * depth), concrete: (2 * moment) / (k * j * width * depth ** 2)};
}

test("a metric slab has the stresses and the crack factor worked by hand", () => {
  // With j = 0.89, 70 kN·m/m needs 70e6/(137.9 × 0.89 × 235) = 2,427 mm²/m. Ø25 at 200 mm give 2,454.
  const {outputs, checks} = inSI(workingStressFlexure, {moment: 70, thickness: 300, cover: 65, fc: 30});
  expectClose(outputs.steel, 2427, 0.005);
  expect(outputs.bars).toMatch(/^Ø25 at 200\smm$/);
  const {steel, concrete} = byHand({moment: 70e6, area: 5 * 490.87, width: 1000, depth: 235, n: 7.6});
  expectClose(outputs.steelStress, steel, 1e-4);
  expectClose(outputs.concreteStress, concrete, 1e-4);
  const checkNamed = (wanted) => checks.find(({name}) => name === wanted);
  expectClose(checkNamed("Crack factor").demand, (steel * Math.cbrt(65 * 130 * 200)) / 1000, 1e-4);
  expectClose(checkNamed("Clear cover").demand, 50);
  expectClose(checkNamed("Widest spacing").capacity, 450);
});

test("a beam with Canadian bars has the depth and stresses worked by hand", () => {
  const given = {barSeries: "csa", bar: "30M", count: 3, moment: 80, width: 300, depth: 400, fc: 30};
  const {outputs} = inSI(workingStressBeam, given);
  const {steel, concrete} = byHand({moment: 80e6, area: 2100, width: 300, depth: 400, n: 8});
  expectClose(outputs.thickness, 400 + 50 + 29.9 / 2);
  expectClose(outputs.steelStress, steel, 1e-9);
  expectClose(outputs.concreteStress, concrete, 1e-9);
});

test("round sizes that just meet a limit pass", () => {
  // 2 × 50 + 3 × 25 + 2 × 25 = 225 mm.
  expect(failures(inSI(barGroup, {bar: "25mm", count: 3, width: 225, spacing: 450}))).toEqual([]);
  // The widest spacing is twice the thickness.
  expect(inSI(workingStressFlexure, {moment: 1, thickness: 200, bar: "20mm"}).outputs.bars).toMatch(/at 400\smm/);
  expect(inSI(concreteJoist, {width: 100, topping: 50}).warnings).toEqual([]);
  expect(inSI(concreteJoist, {topping: 45}).warnings.join()).toMatch(/topping of 50\smm/);
});

test("a slab's spacings are round in millimetres, and so is a thickness that it advises, which works", () => {
  const seen = new Set();
  const slabs = fc.record({
    barSeries: series,
    moment: stops(0, 300, 5),
    axial: stops(-200, 400, 50),
    thickness: stops(170, 500, 10),
  });
  const property = fc.property(slabs, (given) => {
    const result = inSI(workingStressFlexure, given);
    const [{remedy} = {}] = failures(result);
    seen.add(remedy === undefined);
    if (remedy === undefined) {
      const {bars, compressionBars = bars} = result.detail.reinforced;
      expect([bars.bar.series, compressionBars.bar.series]).toEqual([given.barSeries, given.barSeries]);
      for (const {spacing} of [bars, compressionBars]) expectMultiple(25.4 * spacing, 25);
      return;
    }
    const thickness = Number(/Thicken the slab to ([\d.]+)\smm/.exec(remedy)[1]);
    expectMultiple(thickness, 10);
    expect(failures(inSI(workingStressFlexure, {...given, thickness}))).toEqual([]);
  });
  fc.assert(property, SEEDED);
  expect(seen.size).toBe(2);
});

test("a beam advises a depth and a width that are round in millimetres, and that work", () => {
  let followed = 0;
  const beams = fc.record({
    barSeries: series,
    moment: stops(50, 200, 10),
    width: stops(175, 300, 25),
    depth: stops(250, 450, 10),
  });
  const advice = [
    ["depth", /d = ([\d.,]+)/, 10],
    ["width", /widen the beam to ([\d.,]+)/i, 25],
  ];
  const property = fc.property(beams, (given) => {
    const [{remedy = ""} = {}] = failures(inSI(workingStressBeam, given));
    for (const [name, pattern, step] of advice) {
      const size = Number(pattern.exec(remedy)?.[1].replace(",", ""));
      if (!size) continue;
      followed++;
      expectMultiple(size, step);
      expect(failures(inSI(workingStressBeam, {...given, [name]: size}))).toEqual([]);
    }
  });
  fc.assert(property, {...SEEDED, numRuns: 30});
  expect(followed).toBeGreaterThan(10);
});

test.each([barGroup, workingStressBeam, workingStressTee])("$id ignores the series under Paulsen", (calculator) => {
  for (const bar of [calculator.inputs.bar.default, "#8", "1-square", "25mm"]) {
    const [us, ...others] = ["us", "metric", "csa"].map((barSeries) => {
      const {inputs, outputs, checks} = calculator.run({code: "paulsen", barSeries, bar});
      expect(calculator.inputs.barSeries.when(inputs)).toBe(false);
      return {bar: inputs.bar, outputs, checks};
    });
    expect(us.bar).toBe(bar === "25mm" ? "1-round" : bar);
    expect(others).toEqual([us, us]);
  }
});

test("a pull midway between equal layers stresses both alike", () => {
  const given = {
    moment: 0,
    axial: -160,
    thickness: 400,
    depth: 335,
    compressionDepth: 65,
    steel: 800,
    compressionSteel: 800,
  };
  const {outputs} = inSI(workingStressSection, given);
  expect(outputs.neutralAxis).toBeNull();
  expectClose(outputs.steelStress, 160_000 / 1600);
  expectClose(outputs.compressionSteelStress, -160_000 / 1600);
});
