import {WIND_SHAPE_FACTOR} from "../../data/loads/weather.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {either} from "../core/words.js";
import {angleOutput, roofInputs} from "./roof.js";
import {ducheminPressure, roofAngle, windPressure} from "./rules.js";

const source = "NEH-6 2.2.6";
const {least, usual, most} = WIND_SHAPE_FACTOR;

export const windOnRoof = calculator({
  id: "wind-on-roof",
  title: "Wind on a wall and a roof",
  source,
  page: "loads/wind",
  inputs: {
    speed: number({label: "Wind speed", symbol: "V", unit: "mph", default: 100, slider: [20, 150, 5], min: 0, source}),
    shapeFactor: number({
      label: "Shape factor",
      symbol: "K",
      unit: "",
      default: usual,
      slider: [least, most, 0.0001],
      above: 0,
      source,
      help: either(
        "The handbook's value, for psf and mph.",
        "The handbook's value, in its own units, which the step converts.",
      ),
    }),
    ...roofInputs(source),
  },
  outputs: {
    pressure: {label: "Pressure on a vertical face", symbol: "p", unit: "psf"},
    angle: angleOutput,
    normalPressure: {label: "Pressure normal to the roof", symbol: "p_n", unit: "psf"},
    horizontal: {label: "Horizontal force on the roof", symbol: "P_h", unit: "lb/ft"},
    vertical: {label: "Downward force on the roof", symbol: "P_v", unit: "lb/ft"},
  },
  metricCase: {speed: 160, span: 12, rise: 3},
  headline: ["pressure", "normalPressure"],
  compute({input, given, sheet}) {
    if (input.shapeFactor < least || input.shapeFactor > most)
      sheet.warn(`NEH-6 gives shape factors from ${least} to ${most} only.`);

    sheet.section("pressure");
    const pressure = sheet.step("pressure", windPressure.expr(given), {source: "NEH-6 eq. 6.2-15"});

    sheet.section("slope");
    const angle = sheet.step("angle", roofAngle.expr(given));
    const normalPressure = sheet.step("normalPressure", ducheminPressure.expr({pressure, angle}), {
      source: "NEH-6 eq. 6.2-16",
    });

    sheet.section("forces");
    const horizontal = sheet.step("horizontal", formula`${normalPressure} * ${given.rise}`);
    const vertical = sheet.step("vertical", formula`${normalPressure} * ${given.span} / 2`);
    return {outputs: {pressure, angle, normalPressure, horizontal, vertical}};
  },
});
