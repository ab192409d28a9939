import {SLEET_LOAD} from "../../data/loads/weather.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {angleOutput, roofInputs} from "./roof.js";
import {normalToRoof, roofAngle, winterLoad} from "./rules.js";

const source = "NEH-6 2.2.7";

export const snowOnRoof = calculator({
  id: "snow-on-roof",
  title: "Snow and sleet on a roof",
  source,
  page: "loads/snow",
  inputs: {
    snowDepth: number({
      label: "Depth of snow",
      symbol: "d",
      unit: "ft",
      default: 2,
      slider: [0, 6, 0.25],
      metricSlider: [0, 1.8, 0.05],
      min: 0,
      source,
      help: "Measured vertically.",
    }),
    snowWeight: number({
      label: "Unit weight of the snow",
      symbol: "\\gamma",
      unit: "pcf",
      default: 15,
      slider: [5, 35, 1],
      metricSlider: [0.8, 5.5, 0.1],
      above: 0,
      source,
    }),
    sleet: number({
      label: "Sleet",
      symbol: "q",
      unit: "psf",
      default: 0,
      slider: [0, 20, 1],
      metricSlider: [0, 1, 0.05],
      min: 0,
      source,
      help: words`The handbook allows ${amount(SLEET_LOAD, "psf", 2)} where sleet is likely.`,
    }),
    ...roofInputs(source),
  },
  outputs: {
    snow: {label: "Snow load on plan", symbol: "s", unit: "psf"},
    angle: angleOutput,
    load: {label: "Snow and sleet on plan", symbol: "w", unit: "psf"},
    reaction: {label: "Load on each wall", symbol: "R", unit: "lb/ft"},
    normalPressure: {label: "Pressure normal to the roof", symbol: "p_n", unit: "psf"},
  },
  metricCase: {snowDepth: 0.6, snowWeight: 2.5, span: 12, rise: 3},
  headline: ["load", "reaction"],
  compute({given, sheet}) {
    sheet.section("weight");
    const snow = sheet.step("snow", formula`${given.snowWeight} * ${given.snowDepth}`);

    sheet.section("plan");
    const angle = sheet.step("angle", roofAngle.expr(given));
    const load = sheet.step("load", winterLoad.expr({snow, sleet: given.sleet, angle}));
    const reaction = sheet.step("reaction", formula`${load} * ${given.span} / 2`);

    sheet.section("normal");
    const normalPressure = sheet.step("normalPressure", normalToRoof.expr({load, angle}));
    return {outputs: {snow, angle, load, reaction, normalPressure}};
  },
});
