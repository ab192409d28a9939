import {bars, type SeriesName} from "../../data/concrete/bars.js";
import {
  barExtension,
  developmentLength,
  inflectionExtension,
  isTopBar,
  sheetDiameter,
  type BarPosition,
} from "../concrete/allowable/anchorage.js";
import {warnOfStrength} from "../concrete/allowable/stresses.js";
import {barSeriesInput, roundSize} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import type {Operand, Term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {number, type Values} from "../core/inputs.js";
import {amount, words, type Words} from "../core/words.js";
import {barDiameter, barInput, depthInput, strengthInput, strongerSteel, warnOfDeepMember} from "./inputs.js";

const source = "NEH-6 4.2.2(q)";
const isContinuous = ({endMoment}: Values): boolean => Number(endMoment) > 0;
const leastEmbedment = (series: SeriesName): number => roundSize(series, 6, 150);

export const barCutOff = calculator({
  id: "bar-cut-off",
  title: "Cut-off points",
  source,
  page: "detailing/cut-off",
  inputs: {
    span: number({label: "Clear span", symbol: "L", unit: "ft", default: 24, slider: [8, 40, 0.5], above: 0, source}),
    endMoment: number({
      label: "End moment over wL²/8",
      symbol: "m",
      unit: "",
      default: 0,
      slider: [0, 0.8, 0.01],
      min: 0,
      below: 1,
      help: "0 for a simple span, and 2/3 for fixed ends.",
      source: "NEH-6 ES-1 and ES-17",
    }),
    depth: number({...depthInput, default: 16}),
    barSeries: barSeriesInput,
    bar: barInput,
    fc: strengthInput,
    bottomShare: number({
      label: "Bottom steel that runs through",
      symbol: "r_b",
      unit: "",
      default: 0.5,
      slider: [0.1, 0.9, 0.05],
      above: 0,
      below: 1,
      source,
    }),
    embedment: number({
      label: "Length into the support",
      symbol: "e",
      unit: "in",
      default: 6,
      slider: [0, 24, 1],
      metricSlider: [0, 600, 25],
      min: 0,
      standIn: (_, {barSeries}) => leastEmbedment(barSeries as SeriesName),
      source,
    }),
    topShare: number({
      label: "Top steel in the long bars",
      symbol: "r_t",
      unit: "",
      default: 0.5,
      slider: [0.1, 0.9, 0.05],
      above: 0,
      below: 1,
      when: isContinuous,
      source,
    }),
  },
  outputs: {
    extension: {label: "Extension past the theoretical point", symbol: "\\ell_e", unit: "in"},
    bottomPoint: {label: "Theoretical point, from midspan", symbol: "a", unit: "ft"},
    bottomLength: {label: "Short bottom bars", symbol: "L_b", unit: "ft"},
    inflection: {label: "Point of inflection, from the face", symbol: "x_i", unit: "ft", optional: true},
    topPoint: {label: "Theoretical point, from the face", symbol: "x_t", unit: "ft", optional: true},
    shortTop: {label: "Short top bars", symbol: "L_s", unit: "ft", optional: true},
    longTop: {label: "Long top bars", symbol: "L_t", unit: "ft", optional: true},
  },
  headline: ["bottomLength", "shortTop", "longTop"],
  metricCase: {span: 7.2, depth: 400, barSeries: "metric", bar: "20mm", fc: 30, embedment: 150},
  notChecked: ({endMoment, barSeries}) => [
    "that the steel is enough at each peak of moment",
    "shear where bars stop in a tension zone",
    ...(endMoment > 0
      ? [
          "bond at the supports, the cut-offs and the inflections",
          "anchorage of the top bars beyond the face of the support",
          "other end moments, as the live load moves",
        ]
      : ["bond of the through bars at the supports", "loads that are not uniform"]),
    ...(barSeries === "us" ? [] : [strongerSteel(barSeries)]),
  ],
  compute({input, given: {span, endMoment: m, depth, bottomShare, topShare, embedment}, sheet}) {
    warnOfStrength(sheet, "neh-6", input.fc);
    warnOfDeepMember(sheet, input.span, input.depth);
    const [bar, continuous] = [bars[input.bar], input.endMoment > 0];
    const size = {depth, diameter: barDiameter(sheetDiameter(bar))};
    const developed = (symbol: string, position: BarPosition): Term =>
      sheet.step({label: "Development length", symbol, unit: "in"}, developmentLength({bar, fc: input.fc, position}), {
        source: "NEH-6 4.2.2(m)",
        note: position === "top" ? "These count as top bars." : undefined,
      });
    const check = (name: string, demand: Operand, capacity: Operand, unit: "" | "in", remedy: Words): void =>
      void sheet.check({name, demand, capacity, unit, clause: source, remedy});

    sheet.section("bottom");
    const bottomPoint = sheet.step("bottomPoint", formula`${span} / 2 * sqrt((1 - ${m}) * (1 - ${bottomShare}))`);
    const extension = sheet.step("extension", barExtension.expr(size), {source});
    const bottomDevelopment = developed("\\ell_d", "other");
    const bottomLength = sheet.step(
      "bottomLength",
      formula`2 * max(${bottomPoint} + ${extension}, ${bottomDevelopment})`,
      {source},
    );
    if (bottomLength.value >= input.span)
      sheet.warn("The short bottom bars reach the supports, so nothing is saved. Run every bar through.");
    const beyond = sheet.step(
      {label: "Through bars beyond that point", symbol: "\\ell_c", unit: "in"},
      formula`${span} / 2 - ${bottomPoint} + ${embedment}`,
    );
    check(
      "Bottom steel into the support",
      continuous ? 1 / 4 : 1 / 3,
      bottomShare,
      "",
      `Run at least a ${continuous ? "quarter" : "third"} of the bottom steel through.`,
    );
    const seated = amount(leastEmbedment(input.barSeries), "in");
    check(
      "Length into the support",
      seated,
      embedment,
      "in",
      words`Carry the through bars ${seated} into the support.`,
    );
    check(
      "Development of the through bars",
      bottomDevelopment,
      beyond,
      "in",
      "Cut off fewer bars, use smaller ones, or carry the rest further into the support.",
    );
    const bottom = {extension, bottomPoint, bottomLength};
    if (!continuous) return {outputs: {...bottom, inflection: null, topPoint: null, shortTop: null, longTop: null}};

    sheet.section("top");
    const inflection = sheet.step("inflection", formula`${span} / 2 * (1 - sqrt(1 - ${m}))`);
    const topPoint = sheet.step("topPoint", formula`${span} / 2 * (1 - sqrt(1 - ${m} * (1 - ${topShare})))`);
    const topDevelopment = developed("\\ell_{dt}", isTopBar(input.depth - bar.diameter / 2) ? "top" : "other");
    const shortTop = sheet.step("shortTop", formula`max(${topPoint} + ${extension}, ${topDevelopment})`, {source});
    const past = sheet.step(
      {label: "Extension past the point of inflection", symbol: "\\ell_i", unit: "in"},
      inflectionExtension.expr({...size, span}),
      {source},
    );
    const longTop = sheet.step("longTop", formula`max(${inflection} + ${past}, ${topPoint} + ${topDevelopment})`, {
      source,
    });
    if (2 * longTop.value >= input.span) sheet.warn("The long top bars meet at midspan. Run them right across.");
    check(
      "Top steel past the inflection",
      1 / 3,
      topShare,
      "",
      "Put at least a third of the top steel in the long bars.",
    );
    return {outputs: {...bottom, inflection, topPoint, shortTop, longTop}};
  },
});
