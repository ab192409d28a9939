// The wall with metric and Canadian bars.
import fc from "fast-check";
import {expect, test} from "vitest";
import {chainText, lengthText} from "../../components/structures/schedule.js";
import {wallLinks} from "../../components/structures/wall-links.js";
import {readInputs} from "../../engine/core/read-input.js";
import {write} from "../../engine/core/words.js";
import {leastConcrete} from "../../engine/structures/shared/sizing.js";
import {cantileverWall, wallSizing} from "../../engine/structures/wall/cantilever-wall.js";
import {expectClose} from "../support/numbers.js";
import {failing, walls} from "./cases.js";
import {follow} from "./stages.js";

const metric = (changes) => readInputs(cantileverWall.inputs, {...cantileverWall.metricCase, ...changes}, "SI");
const checkOf = ({checks}, name) => checks.find((check) => check.name === name);
const isWhole = (inches, millimetres) => Math.abs(Math.sin((Math.PI * 25.4 * inches) / millimetres)) < 1e-6;

// Level fill with K = 1/3 on a 400 mm stem: M = 18 × 3.6³ / 18, in kN·m/m.
const PLAIN = {phi: 30};
const MOMENT = 46.656;

/** Mm²/m and mm, from the name of the bars and 50 mm of cover. */
function stemSection({outputs}) {
  const [diameter, spacing] = /^Ø(\d+) at (\d+)\smm$/.exec(outputs.stemBars).slice(1).map(Number);
  return {area: (250 * Math.PI * diameter ** 2) / spacing, depth: 400 - 50 - diameter / 2};
}

test("a metric stem has the steel stress worked by hand, in newtons and millimetres", () => {
  const result = cantileverWall.run({...cantileverWall.metricCase, ...PLAIN}, {units: "SI"});
  const {area, depth} = stemSection(result);
  // n is 8 for 30 MPa, and 20,000 psi is 137.9 MPa.
  const np = (8 * area) / (1000 * depth);
  const j = 1 - (Math.sqrt(2 * np + np ** 2) - np) / 3;
  const stress = (1e6 * MOMENT) / (area * j * depth);
  expectClose(result.outputs.stemMoment, MOMENT);
  expectClose(checkOf(result, "Stem: steel stress").demand, stress);
  expect(stress).toBeGreaterThan(0.9 * 137.9);
  expect(stress).toBeLessThan(137.9);
  expectClose(result.outputs.concreteVolume, (0.35 * 3.6 + 2.5 * 0.4) * 9);
});

test("a metric stem has the strength worked by hand, and Grade 420 takes Grade 60's least steel", () => {
  const given = {...cantileverWall.metricCase, ...PLAIN, method: "strength", edition: "318-14"};
  const result = cantileverWall.run(given, {units: "SI"});
  const {area, depth} = stemSection(result);
  const block = (area * 420) / (0.85 * 30 * 1000);
  expectClose(checkOf(result, "Stem: moment").demand, 1.6 * MOMENT);
  expectClose(checkOf(result, "Stem: moment").capacity, (0.9 * area * 420 * (depth - block / 2)) / 1e6);
  const least = result.steps.find(({label}) => label === "Stem: least steel");
  expectClose((least.value * 25.4 ** 2) / 0.3048, 0.0018 * 1000 * 400);
});

test("a metric schedule is cut as by hand, and weighs 7,850 kg/m³", () => {
  const {detail, outputs} = cantileverWall.run(cantileverWall.metricCase, {units: "SI"});
  const lengthOf = (name) => 25.4 * detail.schedule.find(({mark}) => mark === name).length;
  // 2.5 m and 9 m, each less 50 mm of cover at both ends.
  expectClose(lengthOf("F1"), 2400);
  expectClose(lengthOf("F3"), 8900);
  const volume = ({bar, count, mark}) => (Math.PI / 4) * Number(bar.label.slice(1)) ** 2 * count * lengthOf(mark);
  expectClose(outputs.steelWeight, 7850e-9 * detail.schedule.reduce((sum, mark) => sum + volume(mark), 0));
});

test("every spacing, cut length and cut-off is round in millimetres, and every bar is of the series", () => {
  fc.assert(
    fc.property(walls, fc.constantFrom("metric", "csa"), (given, barSeries) => {
      const {schedule, upper} = cantileverWall.run({...given, barSeries}).detail;
      const isMetric = ({bar, spacing, legs}) =>
        bar.series === barSeries && isWhole(spacing, 25) && legs.every((leg) => isWhole(leg, 10));
      expect(schedule.filter((mark) => !isMetric(mark))).toEqual([]);
      expect(isWhole(12 * (upper?.dowelTop ?? 0), 50)).toBe(true);
    }),
    {numRuns: 40},
  );
});

test.each([
  ["metric", "working-stress"],
  ["csa", "strength"],
])("Size it gives round millimetres with %s bars by %s, and the wall passes", async (barSeries, method) => {
  const wall = metric({barSeries, method});
  const {start, stages} = wallSizing(wall);
  const {sizes} = await leastConcrete({start, stages: stages.map((stage) => ({...stage, patience: 100}))});
  const steps = {stemTop: 250, stemBottom: 25, baseThickness: 25, toe: 100, heel: 100};
  expect(Object.keys(steps).filter((name) => !isWhole(12 * sizes[name], steps[name]))).toEqual([]);
  expect(failing(cantileverWall.run({...wall, ...sizes}))).toEqual([]);
});

test.each(["working-stress", "strength"])("a link by %s carries the series, and a metre of wall", (method) => {
  const wall = cantileverWall.run(metric({method, barSeries: "csa"}));
  for (const link of Object.values(wallLinks).flatMap((stage) => stage(wall))) {
    const [aFoot, aMetre] = [follow(link), follow({...link, values: {...link.values, ...link.metricValues}})];
    expect(aMetre.inputs.barSeries ?? "csa", link.page).toBe("csa");
    if ("width" in link.values) expectClose(25.4 * aMetre.inputs.width, 1000);
    expect(aMetre.checks.length).toBe(aFoot.checks.length);
    aFoot.checks.forEach(({ratio}, index) => expectClose(aMetre.checks[index].ratio, ratio, 1e-6));
  }
});

test.each(["metric", "csa"])("lapped %s bars no thicker than 25 mm need a gap of 25 mm", (barSeries) => {
  const wall = cantileverWall.run({...cantileverWall.metricCase, barSeries, method: "strength"}, {units: "SI"});
  expectClose(checkOf(wall, "Stem: gap between lapped bars").demand, 25, 1e-6);
});

test("a drawing in SI gives a length to the millimetre", () => {
  expect(write(lengthText(4225 / 25.4, "SI"), "SI")).toMatch(/^4,225\smm$/);
  expect(write(chainText(4225 / 25.4, "SI"), "SI")).toBe("4,225");
});
