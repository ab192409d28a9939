import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {cantileverMoment, cantileverShear} from "./rules.js";

const source = "NEH-6 2.2.1";

export const sluiceGate = calculator({
  id: "sluice-gate",
  title: "Hydrostatic force on a gate",
  source,
  page: "earth/hydrostatic",
  inputs: {
    topDepth: number({
      label: "Depth to top of gate",
      symbol: "h",
      unit: "ft",
      default: 3,
      slider: [0, 20, 0.25],
      min: 0,
      source,
    }),
    gateHeight: number({
      label: "Gate height",
      symbol: "a",
      unit: "ft",
      default: 5,
      slider: [1, 12, 0.25],
      above: 0,
      source,
    }),
    fluidWeight: number({
      label: "Fluid weight",
      symbol: "w",
      unit: "pcf",
      default: WATER_WEIGHT,
      slider: [30, 135, 0.2],
      metricSlider: [5, 21, 0.01],
      above: 0,
      source,
    }),
  },
  outputs: {
    topPressure: {label: "Pressure at the top", symbol: "p_1", unit: "psf"},
    bottomPressure: {label: "Pressure at the sill", symbol: "p_2", unit: "psf"},
    force: {label: "Force", symbol: "P", unit: "lb/ft"},
    moment: {label: "Moment about the sill", symbol: "M", unit: "lb·ft/ft"},
    arm: {label: "Height above the sill", symbol: "e", unit: "ft"},
    centreDepth: {label: "Depth of the centre of pressure", symbol: "y_p", unit: "ft"},
  },
  metricCase: {topDepth: 1, gateHeight: 1.5, fluidWeight: 9.81},
  headline: ["force", "arm"],
  compute({given: {topDepth: h, gateHeight: a, fluidWeight: w}, sheet}) {
    sheet.section("pressures");
    const y = sheet.step({label: "Depth to the sill", symbol: "y", unit: "ft"}, formula`${h} + ${a}`);
    const topPressure = sheet.step("topPressure", formula`${w} * ${h}`, {source});
    const bottomPressure = sheet.step("bottomPressure", formula`${w} * ${y}`, {source});

    sheet.section("areas");
    const first = {source: `${source}, solution 1`};
    const rectangle = sheet.step(
      {label: "The rectangle", symbol: "P_1", unit: "lb/ft"},
      formula`${topPressure} * ${a}`,
      first,
    );
    const triangle = sheet.step(
      {label: "The triangle", symbol: "P_2", unit: "lb/ft"},
      formula`1/2 * (${bottomPressure} - ${topPressure}) * ${a}`,
      first,
    );
    const force = sheet.step("force", formula`${rectangle} + ${triangle}`, first);
    const moment = sheet.step("moment", formula`${rectangle} * (${a} / 2) + ${triangle} * (${a} / 3)`, first);
    const arm = sheet.step("arm", formula`${moment} / ${force}`, first);

    sheet.section("centroid");
    const second = {source: `${source}, solution 2`};
    const centroid = sheet.step(
      {label: "Depth of the gate's centroid", symbol: "\\bar y", unit: "ft"},
      formula`${h} + ${a} / 2`,
      second,
    );
    sheet.step("force", formula`${w} * ${centroid} * ${a}`, second);
    const gyration = sheet.step(
      {label: "Radius of gyration", symbol: "k", unit: "ft"},
      formula`${a} / sqrt(12)`,
      second,
    );
    const centreDepth = sheet.step("centreDepth", formula`${centroid} + ${gyration}^2 / ${centroid}`, second);
    sheet.step("arm", formula`${y} - ${centreDepth}`, second);

    sheet.section("es-4");
    const shear = sheet.step("force", cantileverShear.expr({fluidWeight: w, y, h}), {source: "ES-4, sheet 3"});
    const bending = sheet.step("moment", cantileverMoment.expr({fluidWeight: w, y, h}), {source: "ES-4, sheet 2"});
    sheet.step("arm", formula`${bending} / ${shear}`, {source: `${source}, solution 3`});

    return {outputs: {topPressure, bottomPressure, force, moment, arm, centreDepth}};
  },
});
