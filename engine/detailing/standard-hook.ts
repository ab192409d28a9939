import {bars} from "../../data/concrete/bars.js";
import {hookTypes, sheetBars} from "../../data/detailing/hooks.js";
import {hookStandard} from "../concrete/allowable/anchorage.js";
import {checkCover} from "../concrete/allowable/placement-checks.js";
import {LEAST_COVER} from "../concrete/allowable/placement.js";
import {barOptions} from "../concrete/bar-options.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {choice, number, optionsOf} from "../core/inputs.js";
import {amount, either, words} from "../core/words.js";
import {barDiameter} from "./inputs.js";

const source = "NEH-6 ES-20";

export const standardHook = calculator({
  id: "standard-hook",
  title: "Standard hooks",
  source,
  page: "detailing/hooks",
  inputs: {
    bar: choice({label: "Bar", options: barOptions(sheetBars), default: "#6", source: "ASTM A305"}),
    type: choice({label: "Hook", options: optionsOf(hookTypes), default: "recommended", source}),
    length: number({
      label: "Length, out to out",
      symbol: "B",
      unit: "in",
      default: 20,
      slider: [10, 48, 1],
      metricSlider: [250, 1200, 25],
      above: 0,
      source: "NEH-6 ES-18",
    }),
    thickness: number({
      label: "Thickness of the member",
      symbol: "t",
      unit: "in",
      default: 12,
      slider: [6, 36, 0.5],
      above: 0,
      source: "NEH-6 4.4.6",
    }),
    cover: number({
      label: "Clear cover",
      symbol: "c",
      unit: "in",
      default: LEAST_COVER.formed,
      slider: [1, 4, 0.25],
      above: 0,
      source: "NEH-6 4.2.2(e)",
    }),
  },
  outputs: {
    bendDiameter: {label: "Inside diameter of the bend", symbol: "D", unit: "in"},
    allowance: {label: "Bar added for the hook", symbol: "A", unit: "in"},
    tail: {label: "Straight tail", symbol: "e", unit: "in"},
    height: {label: "Height of the hook", symbol: "J", unit: "in"},
    reach: {label: "Return of the hook", symbol: "H", unit: "in", optional: true},
    cutLength: {label: "Length to cut", symbol: "L", unit: "in"},
    leastThickness: {label: "Thinnest member that holds it", symbol: "t_{min}", unit: "in"},
  },
  headline: ["height", "cutLength"],
  metricCase: {length: 500, thickness: 300, cover: 55},
  notChecked: [
    "the force that the hook and its length can anchor",
    "the greater cover of a face cast against earth",
    "cover at the side, and room among the other bars",
  ],
  compute({input, given: {length, thickness, cover}, sheet}) {
    const standard = hookStandard(input.bar, input.type);
    const [d, halfTurn] = [barDiameter(bars[input.bar].diameter), standard.angle === 180];
    if (input.type === "minimum")
      sheet.warn(
        "ES-20 keeps the minimum hook for places where the recommended one cannot fit, and rules it out for hard grades of steel.",
      );

    sheet.section("bend");
    const bendDiameter = sheet.step("bendDiameter", formula`${standard.bendRatio} * ${d}`, {source});
    const outside = sheet.step({label: "Outside radius", symbol: "R", unit: "in"}, formula`${bendDiameter} / 2 + ${d}`);
    if (input.length <= outside.value)
      throw sheet.error("length", words`is less than the bend's own radius of ${amount(outside.value, "in")}`);
    const arc = sheet.step(
      {label: "Length round the bend", symbol: "a", unit: "in"},
      formula`pi * (${bendDiameter} + ${d}) / ${halfTurn ? 2 : 4}`,
    );

    sheet.section("length");
    const allowance = sheet.step("allowance", standard.allowance, {
      source,
      note: words`A shop standard${either(" in whole inches", "")}, marked A or G on a bar list.`,
    });
    const cutLength = sheet.step("cutLength", formula`${length} + ${allowance}`);
    const tail = sheet.step("tail", formula`${allowance} + ${outside} - ${arc}`);

    sheet.section("fit");
    const height = sheet.step("height", halfTurn ? formula`2 * ${outside}` : formula`${outside} + ${tail}`, {source});
    const reach = halfTurn ? sheet.step("reach", formula`${outside} + ${tail}`, {source}) : null;
    const leastThickness = sheet.step("leastThickness", formula`${height} + 2 * ${cover}`);
    sheet.check({
      name: "The hook fits",
      demand: leastThickness,
      capacity: thickness,
      unit: "in",
      clause: "NEH-6 4.4.6",
      remedy: "Use a smaller bar or a tighter hook, tilt the hook out of the vertical, or thicken the member.",
    });
    checkCover(sheet, "Clear cover", cover);
    return {
      outputs: {bendDiameter, allowance, tail, height, reach, cutLength, leastThickness},
      detail: {angle: standard.angle, outside: outside.value},
    };
  },
});
