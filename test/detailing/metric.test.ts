// Metric bars, with expected values worked in newtons and millimetres.
import {expect, test} from "vitest";
import {
  barCutOff,
  barPlacement,
  developmentAndLap,
  flexuralBond,
  slabShearDepth,
  stirrupSpacing,
  temperatureSteel,
} from "../../engine/detailing/calculators.js";
import {expectClose} from "../support/numbers.js";

const inSI = (calculator, changes) => calculator.run({...calculator.metricCase, ...changes}, {units: "SI"});
const failures = ({checks}) => checks.filter(({pass}) => !pass).map(({name}) => name);
/** MPa. */
const PSI = 0.00689475729;

test("a top bar's development length follows its area, and its laps go up to the next 10 mm", () => {
  const top = {bar: "36mm", position: "top"};
  const length = (1.4 * (1600 / 25.4) * Math.sqrt(PSI / 30) * Math.PI * 36 ** 2) / 4;
  expectClose(inSI(developmentAndLap, top).outputs.developmentLength, length);
  // 1.3 and 1.7 times 1,361 mm.
  expect([50, 100].map((spliced) => inSI(developmentAndLap, {...top, spliced}).outputs.lap)).toEqual([1770, 2320]);
  // 24 × 19.5 mm is 468.
  expect(inSI(developmentAndLap, {barSeries: "csa", bar: "20M", position: "compression"}).outputs.lap).toBe(470);
});

test("metric bars are widely spaced at 150 mm with 75 mm at the side, and US ones are not", () => {
  const isWide = (changes) => inSI(developmentAndLap, {edgeCover: 75, ...changes}).detail.widelySpaced;
  expect([{}, {spacing: 145}, {edgeCover: 70}, {barSeries: "us", bar: "#8"}].map(isWide)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("a metric beam has 50 mm of cover, and 25 mm between its layers", () => {
  const result = inSI(barPlacement, {member: "beam", thickness: 600, bar: "28mm", layers: 2, stirrup: "10mm"});
  // The lower bars are 50 + 10 + 14 mm in, and the centroid is (28 + 25) / 2 beyond them.
  expect(result.outputs).toMatchObject({centreCover: 74, depth: 499.5, clearDistance: 73});
  expectClose(result.outputs.crackFactor, 0.135 * Math.cbrt((74 * 2 * 100.5 * 350) / 6));
  expect(failures(result)).toEqual([]);
  expect(failures(inSI(barPlacement, {cover: 45}))).toEqual(["Clear cover"]);
  expect(inSI(barPlacement).outputs.simplifiedDepth).toBe(237.5);
});

test("the far face of a slab with metric bars needs 50 mm too", () => {
  // 50 + 20 + 50 mm.
  expect([120, 119].map((thickness) => failures(inSI(barPlacement, {thickness, spacing: 200})))).toEqual([
    [],
    ["Cover at the far face"],
  ]);
});

test("a verdict on anchoring metric bars says what yield strength it stops at", () => {
  for (const calculator of [developmentAndLap, barCutOff])
    expect(inSI(calculator).notChecked.join()).toMatch(/yield strength above 276\sMPa/);
});

test("the spacing that mends bond is rounded down", () => {
  // 329.2 mm would just do.
  expect(inSI(flexuralBond, {spacing: 350}).checks[0].remedy).toMatch(/to 325\smm or less/);
});

test("bond in a metre of slab", () => {
  const {outputs} = inSI(flexuralBond);
  expectClose(outputs.stress, (125 * 225) / (0.875 * 270 * Math.PI * 20));
  expectClose(outputs.allowableStress, (4.8 * 25.4 * Math.sqrt(30 * PSI)) / 20);
  // Ø16 between them count as their area in bars of 20 mm.
  expectClose(inSI(flexuralBond, {secondBar: "16mm"}).outputs.perimeter, (1000 * Math.PI * (400 + 256)) / 20 / 225);
});

test("temperature bars go down to the next 25 mm, and only US ones may be square", () => {
  // 113.1 mm² serves 188 mm of a 300 mm wall at 0.002.
  expect(inSI(temperatureSteel).outputs).toMatchObject({area: 600, spacing: 175});
  expect(inSI(temperatureSteel, {bar: "1/2-square"}).inputs.bar).toBe("12mm");
});

test("metric bars run 150 mm into a support", () => {
  expect([150, 145].map((embedment) => failures(inSI(barCutOff, {embedment})))).toEqual([
    [],
    ["Length into the support"],
  ]);
});

test("Paulsen's spaces are listed in the reader's units", () => {
  const beam = {shear: "24 kip", span: "8 ft", width: "6 in", depth: "40 in", stirrup: "1/2-square"};
  const listed = (units) => stirrupSpacing.run(beam, {units}).outputs.spacing;
  expect([listed("US"), listed("SI")]).toEqual(["9, 14, 18, 7", "229, 356, 457, 178\u00a0mm"]);
});

test("a slab's steps are for each unit of width, and its outputs for the handbook's strip", () => {
  const {outputs, steps} = inSI(slabShearDepth);
  expectClose(outputs.shear, 0.3048 * 1.8 * (100 + 0.0235631 * outputs.thickness), 1e-6);
  expect(steps.find(({symbol}) => symbol === "V").unit).toBe("kip/ft");
});
