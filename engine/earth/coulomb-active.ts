import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {criticalWedge} from "./plane-wedge.js";
import {coulombActiveCoefficient, earthThrust, rankineActiveCoefficient, smoothWallActiveCoefficient} from "./rules.js";
import {checkSoil, slopeInput, surchargeInput, wallInputs} from "./wall.js";
import {checkActiveWall, resolveThrust, thrustOutputs} from "./back-face.js";

export const coulombActive = calculator({
  id: "coulomb-active",
  title: "Coulomb's active thrust",
  source: "NEH-6 2.2.2",
  page: "earth/coulomb",
  inputs: {...wallInputs, slope: slopeInput, surcharge: surchargeInput},
  outputs: {
    K: {label: "Active coefficient", symbol: "K_a", unit: ""},
    ...thrustOutputs,
    fluidWeight: {label: "Equivalent fluid weight", symbol: "w_e", unit: "pcf"},
  },
  metricCase: {height: 3.6, unitWeight: 18},
  headline: ["K", "thrust", "moment"],
  compute({input, given, sheet}) {
    checkSoil(sheet, input, input.slope);
    checkActiveWall(sheet, input, input.slope);
    const {height: H, unitWeight: w, wallAngle: theta, slope: i} = given;
    const wedge = criticalWedge(input, "active");

    sheet.section("coefficient");
    const K = sheet.step("K", coulombActiveCoefficient.expr(given), {source: "NEH-6 eq. 6.2-1"});
    const planeAngle = sheet.step("planeAngle", wedge.angle, {note: "The trial plane that gives the greatest thrust."});

    sheet.section("thrust");
    const soilThrust = earthThrust.expr({K, unitWeight: w, height: H});
    let thrust, arm;
    if (input.surcharge === 0) {
      thrust = sheet.step("thrust", soilThrust, {source: "NEH-6 eq. 6.2-1"});
      arm = sheet.step("arm", formula`${H} / 3`, {source: "NEH-6 2.2.2"});
    } else {
      const soil = sheet.step({label: "Thrust from the soil", symbol: "P_1", unit: "lb/ft"}, soilThrust, {
        source: "NEH-6 eq. 6.2-1",
      });
      const shape = formula`sin(${theta}) * cos(${i}) / sin(${theta} - ${i})`;
      const load = sheet.step(
        {label: "Thrust from the surcharge", symbol: "P_2", unit: "lb/ft"},
        formula`${K} * ${w} * ${given.surcharge} * ${H} * ${shape}`,
        {note: "The fraction is 1 for a vertical wall or for level ground."},
      );
      thrust = sheet.step("thrust", formula`${soil} + ${load}`);
      arm = sheet.step("arm", formula`(${soil} * (${H} / 3) + ${load} * (${H} / 2)) / ${thrust}`);
    }

    sheet.section("components");
    const {horizontal, vertical} = resolveThrust(sheet, thrust, given);
    const moment = sheet.step("moment", formula`${horizontal} * ${arm}`, {note: "Of the horizontal component alone."});
    const fluidWeight = sheet.step("fluidWeight", formula`${K} * ${w} * cos(${given.wallFriction} + ${theta} - 90°)`, {
      note: "The fluid that would push as hard, horizontally, as this soil.",
    });

    sheet.section("special-cases");
    sheet.step({label: "Smooth vertical wall", symbol: "K_i", unit: ""}, smoothWallActiveCoefficient.expr(given), {
      source: "NEH-6 eq. 6.2-3",
    });
    sheet.step(
      {label: "Level fill as well: Rankine's case", symbol: "K_R", unit: ""},
      rankineActiveCoefficient.expr(given),
      {source: "NEH-6 eq. 6.2-2"},
    );

    return {outputs: {K, thrust, horizontal, vertical, arm, moment, planeAngle, fluidWeight}, detail: {wedge}};
  },
});
