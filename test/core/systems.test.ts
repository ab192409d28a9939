// The library, links and a lesson's cases, in either system of units.
import {expect, test} from "vitest";
import {readLink, unitsAskedBy, writeLink} from "../../engine/core/link.js";
import {experimentCases, openingCases} from "../../engine/core/opening.js";
import {readInputs} from "../../engine/core/read-input.js";
import {shownInput} from "../../engine/core/result.js";
import {sliderIn} from "../../engine/core/slider.js";
import {aciSlab, aciStandardHook, calculators, cantileverLoad, coulombActive} from "../../engine/index.js";

const {inputs} = coulombActive;

test("the library reads and writes SI when asked, and otherwise as released", () => {
  const {inputs: read, outputs} = cantileverLoad.run({y: 3, fluidWeight: "10"}, {units: "SI"});
  expect([read, outputs]).toEqual([
    {y: 3, h: 0, fluidWeight: 10},
    {pressure: 30, shear: 45, moment: 45, arm: 1},
  ]);
  expect(() => cantileverLoad.run({y: -1}, {units: "SI"})).toThrow("y −1\u00a0m cannot be negative");
  expect(() => cantileverLoad.run({}, {units: "metric"})).toThrow("units “metric” is not one of US, SI");
  expect([{y: 6, fluidWeight: 1}].map(cantileverLoad.run)[0].outputs.shear).toBe(18);
});

test("a result's inputs in SI, fed back, are the same case", () => {
  for (const calculator of calculators) {
    const {inputs: own} = calculator;
    const shown = Object.entries(own).map(([name, input]) => [name, shownInput(input, input.default, "SI")]);
    for (const [name, value] of Object.entries(readInputs(own, Object.fromEntries(shown), "SI")))
      if (Number.isInteger(own[name].default)) expect(value, `${calculator.id} ${name}`).toBe(own[name].default);
  }
  // Grade 60 takes 0.0018 of the section, and anything less takes 0.0020.
  for (const fy of [413.6854375901, "413.6854376"]) {
    const {outputs} = aciSlab.run({edition: "318-14", thickness: 200, fy}, {units: "SI"});
    expect(outputs.leastSteel).toBeCloseTo(0.0018 * 200 * 1000, 6);
  }
});

test("a bare bar size is a diameter among metric bars and in SI, and otherwise a US number", () => {
  const read = (bar, barSeries, units) => aciStandardHook.run({bar, barSeries}, {units}).inputs.bar;
  expect([read(10, "us"), read(10, "metric"), read(10, "csa")]).toEqual(["#10", "10mm", "10M"]);
  expect([read(10, "us", "SI"), read("#10", "us", "SI"), read(5, "us", "SI")]).toEqual(["#3", "#10", "#5"]);
  for (const bar of [8, 14, 18]) expect(() => read(bar, "metric")).toThrow(`bar “${bar}” is not one of`);
});

test("a link can ask for SI, which does not change how its numbers are read", () => {
  const query = writeLink({height: 10}, "", "", "SI");
  expect([query, unitsAskedBy(query)]).toEqual(["?v=2&units=SI&height=10&end-of-link", "SI"]);
  expect(readLink(inputs, query)).toEqual({values: {height: 10}, problems: []});
  expect(readLink(inputs, "?units=cgs").problems).toEqual(["units “cgs” is not one of US, SI"]);
});

test("a page that gives only a US case keeps that case in SI", () => {
  const own = openingCases(coulombActive, inputs, {height: 10});
  expect(own.SI).toBe(own.US);
  const book = openingCases(coulombActive, inputs);
  expect(book.SI.height * 0.3048).toBeCloseTo(3.6, 12);
  const taller = experimentCases(inputs, book, {height: 20});
  expect(taller.SI).toBe(taller.US);
  expect(experimentCases(inputs, book, {phi: 30, surcharge: 0}).SI).toEqual({...book.SI, phi: 30});
  expect(experimentCases(inputs, book, {height: 20, phi: 30}, {height: 6}).SI).toMatchObject({
    height: expect.closeTo(6 / 0.3048, 12),
    phi: 30,
  });
});

test("a slider steps in round metric values, within its US ends", () => {
  expect(sliderIn(inputs.height, "SI")).toEqual([0.7, 9.1, 0.1]);
  expect(sliderIn(inputs.phi, "SI")).toBe(inputs.phi.slider);
});
