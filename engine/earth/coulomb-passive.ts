import {calculator} from "../core/calculator.js";
import {formatNumber} from "../core/format.js";
import {formula} from "../core/formula.js";
import {amount, words} from "../core/words.js";
import {criticalWedge} from "./plane-wedge.js";
import {
  coulombPassiveCoefficient,
  curvedPassiveCoefficient,
  earthThrust,
  rankinePassiveCoefficient,
  smoothWallPassiveCoefficient,
} from "./rules.js";
import {checkSoil, slopeInput, wallInputs} from "./wall.js";
import {thrustOutputs} from "./back-face.js";

export const coulombPassive = calculator({
  id: "coulomb-passive",
  title: "Coulomb's passive resistance",
  source: "NEH-6 2.2.3",
  page: "earth/passive",
  inputs: {
    ...wallInputs,
    height: {...wallInputs.height, label: "Buried height"},
    wallAngle: {...wallInputs.wallAngle, label: "Face angle"},
    wallFriction: {...wallInputs.wallFriction, help: "It is safe, and usual, to take zero."},
    slope: slopeInput,
  },
  outputs: {
    K: {label: "Passive coefficient", symbol: "K_p", unit: ""},
    thrust: {label: "Passive resistance", symbol: "P_p", unit: "lb/ft"},
    horizontal: thrustOutputs.horizontal,
    arm: thrustOutputs.arm,
    planeAngle: thrustOutputs.planeAngle,
    curvedK: {label: "Coefficient on a curved surface", symbol: "K_c", unit: "", optional: true},
  },
  metricCase: {height: 3.6, unitWeight: 18},
  headline: ["K", "thrust"],
  compute({input, given, sheet}) {
    const {phi, wallFriction, wallAngle, slope} = input;
    checkSoil(sheet, input, slope);
    if (wallAngle + phi >= 180)
      throw sheet.error("wallAngle", "plus φ reaches 180°: a face this flat slides under the soil");
    if (phi + wallFriction + slope >= wallAngle - 1e-6) {
      throw sheet.error(
        wallFriction > 0 ? "wallFriction" : slope > 0 ? "slope" : "wallAngle",
        words`leaves φ + Z + i = ${amount(phi + wallFriction + slope, "°")} no less than θ = ${amount(wallAngle, "°")}: no plane wedge can slide, and Coulomb's equation has no answer`,
      );
    }
    const wedge = criticalWedge(input, "passive");

    sheet.section("resistance");
    const K = sheet.step("K", coulombPassiveCoefficient.expr(given), {source: "NEH-6 eq. 6.2-4"});
    const thrust = sheet.step("thrust", earthThrust.expr({...given, K}), {source: "NEH-6 eq. 6.2-4"});
    const horizontal = sheet.step(
      "horizontal",
      formula`${thrust} * cos(${given.wallAngle} - 90° - ${given.wallFriction})`,
    );
    const arm = sheet.step("arm", formula`${given.height} / 3`);
    const planeAngle = sheet.step("planeAngle", wedge.angle, {
      note: "The trial plane that gives the least resistance.",
    });

    sheet.section("special-cases");
    if (phi + slope < 90 - 1e-6) {
      sheet.step({label: "Smooth vertical wall", symbol: "K_i", unit: ""}, smoothWallPassiveCoefficient.expr(given), {
        source: "NEH-6 eq. 6.2-5",
      });
    }
    sheet.step(
      {label: "Level ground as well: Rankine's case", symbol: "K_R", unit: ""},
      rankinePassiveCoefficient.expr(given),
      {source: "NEH-6 eq. 6.2-6"},
    );

    sheet.section("curved");
    const curvedK =
      wallAngle === 90 && slope === 0
        ? sheet.step("curvedK", curvedPassiveCoefficient.expr(given), {
            source: "Lancellotta, 2002",
            note: "In the exponent, the sum of the two angles is taken in radians.",
          })
        : null;
    if (wallFriction > phi / 3) {
      const excess = curvedK
        ? ` Here it is ${formatNumber(100 * (K.value / curvedK.value - 1), 2)}% above the curved-surface lower bound.`
        : "";
      sheet.warn(
        `With Z above φ/3 the real slip surface curves, and Coulomb's plane overestimates the resistance.${excess} NEH-6 advises Z = 0.`,
      );
    } else if (slope + wallFriction > phi / 3 + Math.max(0, wallAngle - 90) || wallAngle < 80) {
      sheet.warn(
        "Rising ground or an overhanging face also curves the real slip surface, so Coulomb's plane may overestimate the resistance.",
      );
    }
    return {outputs: {K, thrust, horizontal, arm, planeAngle, curvedK}, detail: {wedge}};
  },
});
