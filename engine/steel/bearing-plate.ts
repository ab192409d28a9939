import {masonries, STEEL_STRESS} from "../../data/steel/allowables.js";
import {calculator} from "../core/calculator.js";
import {known} from "../core/expression.js";
import {formula, roundedUp} from "../core/formula.js";
import {choice, number, optionsOf} from "../core/inputs.js";
import {amount, either, words} from "../core/words.js";
import {cantileverThickness, centreThickness, plateLoad} from "./rules.js";

const source = "Paulsen, pages 11 to 13";
const LENGTH_STEP = amount(1, "in");
const THICKNESS_STEP = amount(0.125, "in");
const LENGTH_STEPS = either("whole inches", words`the period's stock steps of ${LENGTH_STEP}`);
const THICKNESS_STEPS = either("eighths of an inch", words`the period's stock steps of ${THICKNESS_STEP}`);

export const bearingPlate = calculator({
  id: "bearing-plate",
  title: "Bearing plate on masonry",
  source,
  page: "steel/bearing-plates",
  inputs: {
    reaction: number({
      label: "Beam's reaction",
      symbol: "R",
      unit: "lb",
      default: 28_000,
      slider: [1000, 150_000, 500],
      metricSlider: [5, 650, 5],
      above: 0,
      source,
    }),
    masonry: choice({label: "Wall", options: optionsOf(masonries), default: "brick", source}),
    flangeWidth: number({
      label: "Flange width",
      symbol: "B",
      unit: "in",
      default: 6,
      slider: [3, 14, 0.25],
      above: 0,
      source,
    }),
    width: number({
      label: "Plate width, into the wall",
      symbol: "W",
      unit: "in",
      default: 8,
      slider: [4, 16, 0.5],
      above: 0,
      source,
    }),
    length: number({
      label: "Plate length (0 finds it)",
      symbol: "L",
      unit: "in",
      default: 0,
      slider: [0, 36, 0.5],
      min: 0,
      help: words`Along the wall. Zero finds the shortest plate, in ${LENGTH_STEPS}.`,
      source,
    }),
    method: choice({
      label: "Thickness by",
      options: {cantilever: "Moment at the flange's edge", centre: "Moment at the centre"},
      default: "cantilever",
      source,
    }),
  },
  outputs: {
    plateLength: {label: "Plate length", symbol: "L", unit: "in"},
    safeLoad: {label: "Load value of the plate", symbol: "R_a", unit: "lb"},
    pressure: {label: "Pressure on the wall", symbol: "w", unit: "psi"},
    projection: {label: "Projection beyond the flange", symbol: "E", unit: "in"},
    centreThickness: {label: "Thickness for the moment at the centre", symbol: "t_1", unit: "in"},
    cantileverThickness: {label: "Thickness for the moment at the flange's edge", symbol: "t_2", unit: "in"},
    thickness: {label: "Plate thickness", symbol: "t", unit: "in"},
  },
  metricCase: {reaction: 120, flangeWidth: 150, width: 200},
  headline: ["plateLength", "thickness", "pressure"],
  notChecked: ({method}) => [
    ...(method === "cantilever" ? ["bending of the flange, which must hold the plate flat"] : []),
    "crippling of the beam's web",
    "the wall or pier below, and that the plate fits on it",
    "higher pressure at the wall's face as the beam sags",
    "anchorage of the beam",
  ],
  compute({input, given, sheet}) {
    const {reaction: R, width: W, flangeWidth: B} = given;
    if (input.length > 0 && input.length < B.value)
      throw sheet.error("length", words`is less than the flange's width, ${B}`);
    const allowable = known("Allowable pressure", "w_a", "psi", masonries[input.masonry].pressure);
    const stress = known("Allowable bending stress", "f_s", "psi", STEEL_STRESS);

    sheet.section("size");
    const needed = sheet.step({label: "Area needed", symbol: "A", unit: "in²"}, formula`${R} / ${allowable}`, {
      source: "Paulsen, page 11",
    });
    const L =
      input.length > 0
        ? given.length
        : sheet.step("plateLength", roundedUp(formula`max(${needed} / ${W}, ${B})`, LENGTH_STEP), {
            note: words`In ${LENGTH_STEPS}, and no shorter than the flange is wide.`,
          });
    const safeLoad = sheet.step("safeLoad", plateLoad.expr({pressure: allowable, width: W, length: L}));
    const pressure = sheet.step("pressure", formula`${R} / (${W} * ${L})`);

    sheet.section("centre");
    const product = formula`${L} * (${L} - ${B})`;
    const centre = sheet.step("centreThickness", centreThickness.expr({pressure, product, stress}), {
      source: "Paulsen, page 12",
    });

    sheet.section("cantilever");
    const projection = sheet.step("projection", formula`(${L} - ${B}) / 2`);
    const cantilever = sheet.step("cantileverThickness", cantileverThickness.expr({pressure, projection, stress}), {
      source: "Paulsen, page 13",
    });

    sheet.section("choice");
    const least = input.method === "centre" ? centre : cantilever;
    const thickness = sheet.step("thickness", formula`max(${roundedUp(least, THICKNESS_STEP)}, 0.375 in)`, {
      note: words`In ${THICKNESS_STEPS}, and no thinner than the tables' thinnest plate.`,
    });

    sheet.check({
      name: "Pressure on the wall",
      demand: pressure,
      capacity: allowable,
      unit: "psi",
      clause: "Paulsen, page 11",
      remedy: "Use a larger plate, or a concrete pad.",
    });
    sheet.check({name: "Plate thickness", demand: least, capacity: thickness, unit: "in", clause: source});
    if (thickness.value > 2)
      sheet.warn(words`The tables stop at a thickness of ${amount(2, "in")}. Use a wider plate or a stronger wall.`);
    return {
      outputs: {
        plateLength: L,
        safeLoad,
        pressure,
        projection,
        centreThickness: centre,
        cantileverThickness: cantilever,
        thickness,
      },
    };
  },
});
