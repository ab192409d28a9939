import {ICE_THRUST} from "../../data/loads/weather.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {amount, words} from "../core/words.js";

const source = "NEH-6 2.2.8";

export const iceOnWall = calculator({
  id: "ice-on-wall",
  title: "Ice thrust on a wall",
  source,
  page: "loads/ice",
  inputs: {
    height: number({
      label: "Height of fill or water",
      symbol: "H",
      unit: "ft",
      default: 8,
      slider: [2, 20, 0.25],
      above: 0,
      source,
    }),
    iceThrust: number({
      label: "Ice thrust at the surface",
      symbol: "F",
      unit: "lb/ft",
      default: ICE_THRUST.frost,
      slider: [0, 10000, 100],
      metricSlider: [0, 150, 1],
      min: 0,
      source,
    }),
    fluidWeight: number({
      label: "Equivalent fluid weight",
      symbol: "w",
      unit: "pcf",
      default: 65,
      slider: [30, 135, 1],
      above: 0,
      source: "NEH-6 table 6.2-1",
    }),
  },
  outputs: {
    fluidMoment: {label: "Moment without ice", symbol: "M_0", unit: "lb·ft/ft"},
    iceMoment: {label: "Moment from the ice", symbol: "M_i", unit: "lb·ft/ft"},
    moment: {label: "Moment at the base", symbol: "M", unit: "lb·ft/ft"},
    shear: {label: "Shear at the base", symbol: "V", unit: "lb/ft"},
    momentRatio: {label: "Moment with ice over moment without", symbol: "R", unit: ""},
    equalHeight: {label: "Height at which ice doubles the moment", symbol: "H_2", unit: "ft"},
  },
  metricCase: {height: 2.4, iceThrust: 10, fluidWeight: 10},
  headline: ["moment", "momentRatio"],
  compute({input, given: {height: H, iceThrust: F, fluidWeight}, sheet}) {
    if (input.iceThrust > ICE_THRUST.greatest) {
      sheet.warn(
        words`NEH-6 knows of no design for more than about ${amount(ICE_THRUST.greatest, "lb/ft", 2)} of ice thrust.`,
      );
    }

    sheet.section("moment");
    const fluidMoment = sheet.step("fluidMoment", formula`${fluidWeight} * ${H}^3 / 6`, {source: "NEH-6 ES-4"});
    const iceMoment = sheet.step("iceMoment", formula`${F} * ${H}`, {source});
    const moment = sheet.step("moment", formula`${fluidMoment} + ${iceMoment}`);
    const shear = sheet.step("shear", formula`${fluidWeight} * ${H}^2 / 2 + ${F}`);

    sheet.section("share");
    const momentRatio = sheet.step("momentRatio", formula`${moment} / ${fluidMoment}`);
    const equalHeight = sheet.step("equalHeight", formula`sqrt(6 * ${F} / ${fluidWeight})`);
    return {outputs: {fluidMoment, iceMoment, moment, shear, momentRatio, equalHeight}};
  },
});
