import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {choice, number, optionsOf} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {ES_104, feetInput, guardRatio, warnOfGrid} from "./inputs.js";
import {chartedLoads, chartedQuantities, isShear, placed, read, sheetNumber, sliceOf, unitSlab} from "./sheets.js";
import {cornerStrip, cornerStrips, stripAt} from "./slab.js";
import {solverFor} from "./solver.js";

// A coefficient below this is zero to the four places that the handbook reads.
const UNREADABLE = 5e-5;

export const plateChart = calculator({
  id: "plate-chart",
  title: "A coefficient from the ES-104 charts",
  source: `${ES_104}, sheets 2 to 71`,
  page: "plates/charts",
  inputs: {
    load: choice({label: "Load", options: optionsOf(chartedLoads), default: "hydrostatic"}),
    quantity: choice({label: "Quantity", options: optionsOf(chartedQuantities), default: "Mx"}),
    ratio: number({label: "Width over height", symbol: "b/a", unit: "", default: 1, slider: [0.2, 5, 0.01], above: 0}),
    x: number({
      label: "Down from the top",
      symbol: "x/a",
      unit: "",
      default: 1,
      slider: [0, 1, 0.2],
      min: 0,
      max: 1,
      group: "Point",
      when: (values) => values.quantity !== "base-shear",
    }),
    y: number({
      label: "From the centre line",
      symbol: "y/b",
      unit: "",
      default: 0,
      slider: [0, 0.5, 0.1],
      min: 0,
      max: 0.5,
      group: "Point",
      when: (values) => values.quantity !== "side-shear",
    }),
    height: feetInput("Height", "a", 19, [4, 30, 0.25], {group: "Size"}),
    pressure: number({
      label: "Pressure at the bottom",
      symbol: "p",
      unit: "psf",
      default: 1235,
      slider: [0, 3000, 5],
      metricSlider: [0, 150, 0.5],
      min: -1e9,
      max: 1e9,
      group: "Size",
    }),
  },
  outputs: {
    sheet: {label: "Sheet of ES-104", symbol: "N", unit: "", optional: true},
    chartCoefficient: {label: "Coefficient by the grid", symbol: "C_h", unit: ""},
    coefficient: {label: "Converged coefficient", symbol: "C", unit: ""},
    shortfall: {label: "The grid falls short by", symbol: "\\Delta", unit: "%", optional: true},
    chartMoment: {label: "Moment by the grid", symbol: "M_h", unit: "kip·ft/ft", optional: true},
    moment: {label: "Converged moment", symbol: "M", unit: "kip·ft/ft", optional: true},
    chartShear: {label: "Shear by the grid", symbol: "v_h", unit: "kip/ft", optional: true},
    shear: {label: "Converged shear", symbol: "v", unit: "kip/ft", optional: true},
  },
  headline: ["chartCoefficient", "coefficient"],
  metricCase: {height: 5.7, pressure: 60},
  compute({input, given: {pressure: p, height: a}, sheet}) {
    guardRatio(sheet, input.ratio, "ratio");
    warnOfGrid(sheet, input.ratio);
    const [slab, reading, loads] = [unitSlab(input.ratio), placed(input), [chartedLoads[input.load].band]];
    const solutions = {
      "handbook-grid": solverFor(slab, "handbook-grid")(loads),
      converged: solverFor(slab, "converged")(loads),
    };
    const slice = sliceOf(reading);
    const number = slice < 0 ? null : sheetNumber(input.load, slice);
    if (number === null) sheet.warn("This slice lies between two of the handbook's sheets.");
    if (stripAt(slab, cornerStrips(slab), reading.x, reading.y))
      sheet.warn(
        words`The theory has no settled value at a top corner. The converged one is an average over the top ${amount(cornerStrip(slab) * input.height, "ft")} of the side.`,
      );

    sheet.section("reading");
    const source = number === null ? ES_104 : `${ES_104}, sheet ${number}`;
    const chartCoefficient = sheet.step("chartCoefficient", read(solutions["handbook-grid"], reading), {source});
    const coefficient = sheet.step("coefficient", read(solutions.converged, reading));
    const forces = isShear(input.quantity)
      ? {
          chartShear: sheet.step("chartShear", formula`${chartCoefficient} * ${p} * ${a}`),
          shear: sheet.step("shear", formula`${coefficient} * ${p} * ${a}`),
        }
      : {
          chartMoment: sheet.step("chartMoment", formula`${chartCoefficient} * ${p} * ${a}^2`),
          moment: sheet.step("moment", formula`${coefficient} * ${p} * ${a}^2`),
        };
    sheet.section("comparison");
    const shortfall =
      Math.abs(coefficient.value) < UNREADABLE
        ? null
        : sheet.step("shortfall", formula`1 - ${chartCoefficient} / ${coefficient}`);
    const {chartMoment = null, moment = null, chartShear = null, shear = null} = forces;
    return {
      outputs: {sheet: number, chartCoefficient, coefficient, shortfall, chartMoment, moment, chartShear, shear},
      detail: {reading, solutions},
    };
  },
});
