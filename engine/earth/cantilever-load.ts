import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {cantileverMoment, cantileverShear} from "./rules.js";

const source = "NEH-6 ES-4";

export const cantileverLoad = calculator({
  id: "cantilever-load",
  title: "Shear and moment from fluid pressure on a cantilever",
  source,
  page: "earth/cantilever",
  inputs: {
    y: number({
      label: "Depth to the section",
      symbol: "y",
      unit: "ft",
      default: 8,
      slider: [1, 20, 0.25],
      min: 0,
      source,
    }),
    h: number({
      label: "Depth to top of wall",
      symbol: "h",
      unit: "ft",
      default: 0,
      slider: [0, 8, 0.25],
      min: 0,
      source,
      help: "The depth of water over a weir, or the height of a surcharge.",
    }),
    fluidWeight: number({
      label: "Fluid weight",
      symbol: "w",
      unit: "pcf",
      default: WATER_WEIGHT,
      slider: [1, 135, 0.2],
      metricSlider: [0.2, 21, 0.01],
      above: 0,
      source,
    }),
  },
  outputs: {
    pressure: {label: "Pressure at the section", symbol: "p", unit: "psf"},
    shear: {label: "Shear", symbol: "S", unit: "lb/ft"},
    moment: {label: "Moment", symbol: "M", unit: "lb·ft/ft"},
    arm: {label: "Height of the resultant", symbol: "e", unit: "ft", optional: true},
  },
  metricCase: {y: 2.4, fluidWeight: 9.81},
  headline: ["shear", "moment"],
  compute({input, given, sheet}) {
    if (input.y < input.h)
      throw sheet.error(
        "y",
        words`is less than h = ${amount(input.h, "ft")}: the section is above the top of the wall`,
      );
    sheet.section("shear");
    const pressure = sheet.step("pressure", formula`${given.fluidWeight} * ${given.y}`, {source: `${source}, sheet 1`});
    const shear = sheet.step("shear", cantileverShear.expr(given), {source: `${source}, sheet 3`});
    sheet.section("moment");
    const moment = sheet.step("moment", cantileverMoment.expr(given), {source: `${source}, sheet 2`});
    const arm = shear.value > 0 ? sheet.step("arm", formula`${moment} / ${shear}`) : null;
    return {outputs: {pressure, shear, moment, arm}};
  },
});
