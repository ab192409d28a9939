// The library, links and a lesson's cases, in either system of units.
import {expect, test} from "vitest";
import {readLink, unitsAskedBy, writeLink} from "../../engine/core/link.js";
import {experimentCases, openingCases} from "../../engine/core/opening.js";
import {sliderIn} from "../../engine/core/slider.js";
import {cantileverLoad, coulombActive} from "../../engine/index.js";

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
