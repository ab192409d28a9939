import {expect, test} from "vitest";
import {barSeries, standardBars} from "../../data/concrete/bars.js";
import {requiredCover} from "../../engine/concrete/aci/placement.js";
import {barChoice, barSeriesInput, barsIn, metricCover} from "../../engine/concrete/bar-series.js";
import {calculator} from "../../engine/core/calculator.js";
import {number} from "../../engine/core/inputs.js";

const mm = (inches) => Number((inches * 25.4).toPrecision(10));

test("metric bars have their published areas and masses", () => {
  const areas = (series) =>
    barSeries[series].bars.map((bar) => Number((standardBars[bar].area * 645.16).toPrecision(3)));
  expect(areas("metric")).toEqual([78.5, 113, 201, 314, 491, 616, 804, 1020, 1260]);
  expect(areas("csa")).toEqual([100, 200, 300, 500, 700, 1000, 1500, 2500]);
  // A 20 mm bar is 2.47 kg/m, and a pound a foot is 1.488 kg/m.
  expect(standardBars["20mm"].weight * 1.48816).toBeCloseTo(2.47, 2);
});

test("a metric bar follows the rules of the smallest US bar that is as thick", () => {
  const us = barSeries.us.bars.map((bar) => standardBars[bar]);
  for (const name of [...barSeries.metric.bars, ...barSeries.csa.bars]) {
    const {size, diameter} = standardBars[name];
    expect(size, name).toBe(us.find((bar) => mm(bar.diameter) >= mm(diameter) - 0.3).size);
  }
});

test("metric bars have the covers of ACI 318M", () => {
  const cases = [
    ["earth", "slab", "12mm"],
    ["weather", "beam", "20mm"],
    ["weather", "beam", "15M"],
    ["interior", "slab", "12mm"],
  ];
  expect(cases.map((given) => mm(requiredCover(...given)))).toEqual([75, 50, 40, 20]);
});

test("a case has the bars and the default cover of its series, and says when one bar stands in for another", () => {
  const SIZES = ["#3", "#4", "#5", "#8", "#10"];
  const {run} = calculator({
    inputs: {
      bar: barChoice(SIZES, {label: "Bar", default: "#5"}),
      cover: number({label: "Cover", unit: "in", default: 1.5, slider: [1, 3, 0.25], ...metricCover}),
      barSeries: barSeriesInput,
    },
    outputs: {},
    compute: () => ({outputs: {}}),
  });
  expect(barsIn("csa", SIZES)).toEqual(["10M", "15M", "25M", "30M"]);
  expect(run({barSeries: "metric"}, {units: "SI"})).toMatchObject({inputs: {bar: "16mm", cover: 40}, warnings: []});
  expect(run({barSeries: "metric", cover: 1.5}).inputs.cover).toBe(1.5);
  const named = (bar, barSeries) => run({bar, barSeries}).inputs.bar;
  expect([
    named(10, "us"),
    named(10, "metric"),
    named(10, "csa"),
    named("Ø12", "metric"),
    named("25 mm", "metric"),
  ]).toEqual(["#10", "10mm", "10M", "12mm", "25mm"]);
  expect(run({bar: "#8", barSeries: "csa"})).toMatchObject({
    inputs: {bar: "25M"},
    warnings: ["Bar: #8 does not go with the other choices, so 25M is used in its place."],
  });
});
