import {bars, type RolledBar, type SeriesName} from "../../data/concrete/bars.js";
import {JOINT_DISTANCE, paulsenRatios} from "../../data/detailing/temperature.js";
import {leastClearDistance, maxTemperatureSpacing, thicknessForGrids} from "../concrete/allowable/placement.js";
import {
  countedThickness,
  paulsenMaxSlabSpacing,
  steelForRatio,
  temperatureRatio,
  temperatureSpacing,
} from "../concrete/allowable/temperature.js";
import {oneBarArea, perFoot} from "../concrete/bar-measures.js";
import {barOptions} from "../concrete/bar-options.js";
import {barChoice, barSeriesInput, barsIn, roundSize} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import {valueIn} from "../core/expression.js";
import {formula, roundedDown} from "../core/formula.js";
import {choice, number, type ChoiceInput, type Values} from "../core/inputs.js";
import {amount, words, type Words} from "../core/words.js";

const clause = "NEH-6 4.2.2(f)";
const paulsen = "Paulsen, Reinforcing for shrinkage and temperature";
const byHandbook = {when: ({rules}: Values): boolean => rules === "neh-6", source: clause};

const CHART_BARS = ["#2", "#3", "#4", "1/2-square", "#5", "#6", "#7", "#8"] as const;
const STILL_ROLLED = ["#3", "#4", "#5", "#6", "#7", "#8"] as const;
type TemperatureBar = (typeof CHART_BARS)[number] | RolledBar;

/** The bars of ES-47, or their fellows in another series. */
export const temperatureBars = (series: SeriesName): readonly TemperatureBar[] =>
  series === "us" ? CHART_BARS : barsIn(series, STILL_ROLLED);

const rolledBar = barChoice(STILL_ROLLED, {label: "Bar", default: "#4", source: "NEH-6 ES-47"});
const barInput: ChoiceInput<TemperatureBar> = {
  ...rolledBar,
  options: {...barOptions(CHART_BARS), ...rolledBar.options},
  standIn(option, values) {
    if (temperatureBars(values.barSeries as SeriesName).includes(option as TemperatureBar)) return option;
    return rolledBar.standIn?.(option === "1/2-square" ? "#4" : option, values) ?? option;
  },
};

export const temperatureSteel = calculator({
  id: "temperature-steel",
  title: "Temperature and shrinkage steel",
  source: `${clause} to (i) and ES-47; ${paulsen}`,
  page: "detailing/temperature",
  inputs: {
    rules: choice({
      label: "Rules",
      options: {
        "neh-6": "NEH-6, slab or wall",
        floor: "Paulsen, floor slab",
        roof: "Paulsen, roof slab",
        wall: "Paulsen, wall",
      },
      default: "neh-6",
    }),
    thickness: number({
      label: "Thickness",
      symbol: "t",
      unit: "in",
      default: 12,
      slider: [2, 48, 0.5],
      metricSlider: [50, 1200, 10],
      min: 1,
      source: clause,
    }),
    face: choice({
      label: "Face",
      options: {exposed: "Exposed", unexposed: "Unexposed", single: "One grid for both"},
      default: "exposed",
      ...byHandbook,
    }),
    ends: choice({
      label: "Movement",
      options: {joints: "Free, between two joints", restrained: "Held along one edge"},
      default: "joints",
      ...byHandbook,
    }),
    length: number({
      label: "Length along the bars",
      symbol: "L",
      unit: "ft",
      default: 24,
      slider: [5, 60, 1],
      metricSlider: [1.5, 18, 0.5],
      above: 0,
      help: "Between joints, or from the held edge to the far edge.",
      ...byHandbook,
    }),
    barSeries: barSeriesInput,
    bar: barInput,
  },
  outputs: {
    ratio: {label: "Steel ratio for this grid", symbol: "p_t", unit: ""},
    area: {label: "Steel required", symbol: "A_s", unit: "in²/ft"},
    exactSpacing: {label: "Spacing that gives it", symbol: "s_0", unit: "in"},
    maxSpacing: {label: "Widest spacing", symbol: "s_{max}", unit: "in"},
    spacing: {label: "Spacing to use", symbol: "s", unit: "in", optional: true},
    provided: {label: "Steel provided", symbol: "A_p", unit: "in²/ft", optional: true},
  },
  headline: ["area", "spacing"],
  metricCase: {thickness: 300, length: 7.5, barSeries: "metric", bar: "12mm"},
  notChecked: ({rules, face}) => [
    "the steel that loads need",
    ...(rules === "neh-6"
      ? [face === "single" ? "that this is a channel lining, where one grid is allowed" : "the steel of the other face"]
      : []),
    "the bars that cross these",
    rules === "neh-6" ? "laps, and more cover against earth" : "laps and cover",
    "watertightness, and the joints themselves",
  ],
  compute({input, given, sheet}) {
    const {rules} = input;
    const [bar, source] = [bars[input.bar], rules === "neh-6" ? clause : paulsen];

    sheet.section("area");
    let thickness = given.thickness;
    let share: number, note: Words;
    if (rules === "neh-6") {
      const distance =
        input.ends === "restrained"
          ? sheet.step(
              {label: "Equivalent distance between joints", symbol: "L_e", unit: "ft"},
              formula`2 * ${given.length}`,
              {source},
            )
          : given.length;
      thickness = sheet.step(
        {label: "Thickness that counts", symbol: "t_e", unit: "in"},
        countedThickness.expr(given),
        {source},
      );
      share = temperatureRatio(input.face, distance.value);
      const face = input.face === "single" ? "The sum for both faces" : `An ${input.face} face`;
      note = words`${face}, with joints ${distance.value > JOINT_DISTANCE ? "more than" : "at most"} ${amount(JOINT_DISTANCE, "ft")} apart.`;
    } else {
      share = paulsenRatios[rules] / (rules === "wall" ? 2 : 1);
      note = rules === "wall" ? `Half of ${paulsenRatios.wall} goes in each face.` : "One layer, across the main bars.";
    }
    const ratio = sheet.step("ratio", share, {source, note});
    const area = sheet.step("area", steelForRatio.expr({ratio, thickness}), {source});

    sheet.section("spacing");
    const one = oneBarArea(bar.area);
    const exactSpacing = sheet.step("exactSpacing", temperatureSpacing.expr({area: one, ratio, thickness}), {
      source: "NEH-6 ES-47",
    });
    const maxSpacing =
      rules === "wall"
        ? sheet.step("maxSpacing", roundSize(bar.series, 12, 300), {
            source,
            note: "One spacing for every wall, so that the bars of adjoining walls can lap.",
          })
        : sheet.step("maxSpacing", (rules === "neh-6" ? maxTemperatureSpacing : paulsenMaxSlabSpacing).expr(given), {
            source: rules === "neh-6" ? "NEH-6 4.2.2(i)" : source,
          });
    const widest = formula`min(${exactSpacing}, ${maxSpacing})`;
    const isClose = valueIn(widest, "in") < roundSize(bar.series, 4, 100);
    const whole = roundedDown(widest, amount(roundSize(bar.series, 1, isClose ? 10 : 25), "in"));
    const {pass} = sheet.check({
      name: "Room between bars",
      demand: bar.diameter + leastClearDistance(bar).value,
      capacity: whole,
      unit: "in",
      clause: "NEH-6 4.2.2(k)",
      remedy: "These bars would stand too close for concrete to pass. Choose a larger bar.",
    });
    const spacing = pass ? sheet.step("spacing", whole) : null;
    const provided = spacing && sheet.step("provided", perFoot.expr({each: one, spacing}));
    if (provided)
      sheet.check({
        name: "Temperature steel",
        demand: area,
        capacity: provided,
        unit: "in²/ft",
        clause: source,
        remedy: "Close the spacing.",
      });
    if (rules === "neh-6") {
      const grids = input.face === "single" ? 1 : 2;
      sheet.check({
        name: "Thickness for the bars and their cover",
        demand: thicknessForGrids(grids, bar.diameter, bar.series),
        capacity: given.thickness,
        unit: "in",
        clause: "NEH-6 4.2.2(e), (f) and (k)",
        remedy: `${grids === 1 ? "A grid" : "Two grids"} of these bars cannot be covered. Thicken the member, or use smaller bars.`,
      });
    }
    return {outputs: {ratio, area, exactSpacing, maxSpacing, spacing, provided}};
  },
});
