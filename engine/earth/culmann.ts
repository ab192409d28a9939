import {calculator} from "../core/calculator.js";
import {term} from "../core/expression.js";
import {formula, sumOf} from "../core/formula.js";
import {number, rows} from "../core/inputs.js";
import {atan2, interpolate, pairs, type Point} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {governingWedge, groundLine, profileArea, stretches, thrustProfile, type Backfill} from "./trial-wedges.js";
import {checkSoil, surchargeInput, wallInputs} from "./wall.js";
import {checkActiveWall, heelOf, resolveThrust, thrustOutputs} from "./back-face.js";

const source = "NEH-6 2.2.2";
const distance = number({label: "Distance", symbol: "x", unit: "ft", default: 8, slider: [0, 40, 0.25], min: 0});

function checkGround(sheet: Sheet, fill: Backfill): void {
  const heel = heelOf(fill);
  const line = groundLine(fill.surface, heel[0]);
  for (const [index, [[x0, y0], [x1, y1]]] of pairs(line).entries()) {
    if (x1 < x0)
      throw sheet.error(
        "surface",
        words`point ${index + 1} at ${amount(x1, "ft")} is nearer the wall than the point before it`,
      );
    if (Math.abs(atan2(y1 - y0, x1 - x0)) > fill.phi + 1e-9) {
      sheet.warn(
        words`The ground up to point ${index + 1} is steeper than φ = ${amount(fill.phi, "°")}. Loose soil would not stand there.`,
      );
    }
  }
  // The face's depth under x; a face that is vertical or overhangs covers only x = 0.
  const face = (x: number): number => (x === 0 ? 0 : (heel[1] * x) / heel[0]);
  const overFace: Point[] = line.filter(([x]) => x <= Math.max(0, heel[0]));
  if (heel[0] > 1e-9) overFace.push([heel[0], interpolate(line, heel[0])]);
  if (overFace.some(([x, y]) => (x === 0 ? y < 0 : y < face(x) + 1e-9)))
    throw sheet.error("surface", "runs on or below the back face: start the wall where the soil meets it");
}

export const culmann = calculator({
  id: "culmann",
  title: "Culmann's construction",
  source,
  page: "earth/culmann",
  inputs: {
    lineLoads: rows<readonly [number, number]>({
      label: "Line loads",
      item: "load",
      default: [],
      source,
      columns: [
        distance,
        number({
          label: "Load",
          symbol: "Q",
          unit: "lb/ft",
          default: 1000,
          slider: [0, 6000, 50],
          metricSlider: [0, 90, 1],
          min: 0,
        }),
      ],
      next: (loads) => [(loads.at(-1)?.[0] ?? 1) + 3, 1000],
    }),
    surface: rows<Point>({
      label: "Ground surface",
      item: "point",
      default: [],
      source,
      help: "From the top of the back face. The ground is level past the last point.",
      columns: [distance, number({label: "Rise", symbol: "y", unit: "ft", default: 0, slider: [-15, 15, 0.25]})],
      next: (points) => [(points.at(-1)?.[0] ?? 0) + 4, points.at(-1)?.[1] ?? 0],
    }),
    ...wallInputs,
    surcharge: surchargeInput,
  },
  outputs: {
    ...thrustOutputs,
    wedgeWeight: {label: "Weight of the critical wedge", symbol: "W", unit: "lb/ft"},
    reach: {label: "Reach of the critical wedge", symbol: "x_c", unit: "ft"},
  },
  metricCase: {height: 3.6, unitWeight: 16},
  headline: ["thrust", "arm"],
  compute({input, given, sheet}) {
    checkSoil(sheet, input);
    checkActiveWall(sheet, input);
    checkGround(sheet, input);
    const {phi, wallFriction: Z, wallAngle: theta, unitWeight: w} = given;
    const wedge = governingWedge(input);
    const profile = thrustProfile(input);

    sheet.section("lines");
    const psi = sheet.step(
      {label: "Angle between the two lines", symbol: "\\psi", unit: "°"},
      formula`180° - ${theta} - ${Z}`,
      {source: `${source}, step 2`},
    );

    sheet.section("wedge");
    const planeAngle = sheet.step("planeAngle", wedge.angle, {
      source: `${source}, step 6`,
      note: "The plane through the point of the curve farthest from AB.",
    });
    const reach = sheet.step("reach", wedge.exit[0], {note: "Where that plane comes out, from the top of the wall."});
    const area = sheet.step({label: "Area of the critical wedge", symbol: "A_w", unit: "ft²"}, wedge.area, {
      source: `${source}, step 3`,
      note: "The sum of its triangular slices.",
    });
    const parts = [
      formula`${w} * ${area}`,
      ...(input.surcharge ? [formula`${w} * ${given.surcharge} * ${reach}`] : []),
      ...(wedge.carried
        ? [term({label: "Line loads on the wedge", symbol: "\\Sigma Q", unit: "lb/ft"}, wedge.carried)]
        : []),
    ];
    const wedgeWeight = sheet.step("wedgeWeight", sumOf(parts), {source: `${source}, step 3`});
    const thrust = sheet.step(
      "thrust",
      formula`${wedgeWeight} * (sin(${planeAngle} - ${phi}) / sin(${psi} + ${planeAngle} - ${phi}))`,
      {source: `${source}, step 7`},
    );
    const {horizontal, vertical} = resolveThrust(sheet, thrust, given);

    sheet.section("position");
    const integral = sheet.step(
      {label: "Area under the curve of thrust against depth", symbol: "A_P", unit: "lb·ft/ft"},
      profileArea(profile),
      {
        note: `By Simpson's rule, from the construction repeated at ${profile.length - 1} depths.`,
      },
    );
    const arm = sheet.step("arm", formula`${integral} / ${thrust}`, {source: `${source}, step 8`});
    const moment = sheet.step("moment", formula`${horizontal} * ${arm}`, {note: "Of the horizontal component alone."});

    return {
      outputs: {thrust, horizontal, vertical, arm, moment, planeAngle, wedgeWeight, reach},
      detail: {wedge, profile, stretches: stretches(input)},
    };
  },
});
