import {bars} from "../../data/concrete/bars.js";
import {
  basicTensionLength,
  compressionLap,
  compressionLength,
  isWidelySpaced,
  lapLength,
  lapStep,
  maxLapGap,
  sheetDiameter,
  SPLICE_FACTORS,
  spliceClassOf,
  tensionFactor,
  tensionLap,
  tensionLength,
  WIDE_SPACING_FACTOR,
} from "../concrete/allowable/anchorage.js";
import {checkCover} from "../concrete/allowable/placement-checks.js";
import {LEAST_COVER, leastClearDistance} from "../concrete/allowable/placement.js";
import {warnOfStrength} from "../concrete/allowable/stresses.js";
import {oneBarArea} from "../concrete/bar-measures.js";
import {barSeriesInput, coverIn, metricCover} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import {known} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, type Values} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {aggregateInput, atLeast, barDiameter, barInput, strengthInput, strongerSteel} from "./inputs.js";

const clause = (letter: string): string => `NEH-6 4.2.2(${letter})`;
const when = ({position}: Values): boolean => position !== "compression";

export const developmentAndLap = calculator({
  id: "development-and-lap",
  title: "Development length and lap splices",
  source: "NEH-6 4.2.2(k) to (p); ES-160, sheet 3; ES-227",
  page: "detailing/development",
  inputs: {
    barSeries: barSeriesInput,
    bar: choice({...barInput, default: "#8"}),
    position: choice({
      label: "The bar is",
      options: {other: "In tension", top: "In tension, a top bar", compression: "In compression"},
      default: "other",
      source: clause("m"),
    }),
    fc: strengthInput,
    embedment: number({
      label: "Embedment",
      symbol: "\\ell",
      unit: "in",
      default: 30,
      slider: [6, 80, 1],
      metricSlider: [150, 2000, 25],
      above: 0,
      source: clause("l"),
    }),
    spacing: number({
      label: "Spacing of the bars",
      symbol: "s",
      unit: "in",
      default: 6,
      slider: [2, 18, 0.5],
      metricSlider: [50, 450, 25],
      above: 0,
      source: clause("m"),
    }),
    edgeCover: number({
      label: "Clear cover at the side",
      symbol: "c",
      unit: "in",
      default: 2,
      slider: [1, 6, 0.25],
      metricSlider: [25, 150, 5],
      above: 0,
      ...metricCover,
      when,
      source: clause("m"),
    }),
    surplus: number({
      label: "Steel provided over required",
      symbol: "r",
      unit: "",
      default: 1,
      slider: [1, 3, 0.1],
      min: 1,
      when,
      group: "At the splice",
      source: clause("o"),
    }),
    spliced: number({
      label: "Bars lapped at one place",
      symbol: "m",
      unit: "%",
      default: 50,
      slider: [5, 100, 5],
      above: 0,
      max: 100,
      when,
      group: "At the splice",
      source: clause("o"),
    }),
    aggregate: number({...aggregateInput, group: "At the splice"}),
  },
  outputs: {
    developmentLength: {label: "Development length", symbol: "\\ell_d", unit: "in"},
    spliceClass: {label: "Class of splice", text: true},
    lap: {label: "Lap", symbol: "\\ell_s", unit: "in"},
    maxGap: {label: "Widest gap between lapped bars", symbol: "g", unit: "in"},
    clearDistance: {label: "Clear distance beside a contact lap", symbol: "s_c", unit: "in"},
  },
  headline: ["developmentLength", "lap"],
  metricCase: {barSeries: "metric", bar: "25mm", fc: 30, embedment: 750, spacing: 150, edgeCover: 50, aggregate: 20},
  notChecked: ({position, barSeries}) => [
    "that the member has length enough for the lap",
    position === "compression" ? "cover, and ties round the bars" : "cover above and below the bars",
    position === "compression" ? "tension in the bar under any other load" : "flexural bond, and where bars may stop",
    strongerSteel(barSeries),
  ],
  compute({input, given: {fc, embedment, spacing, aggregate}, sheet}) {
    warnOfStrength(sheet, "neh-6", input.fc);
    const {position} = input;
    const bar = bars[input.bar];
    if (input.spacing < bar.diameter) throw sheet.error("spacing", "is less than the bar's own diameter");
    const size = {area: oneBarArea(bar.area), diameter: barDiameter(sheetDiameter(bar)), fc};
    const compressed = position === "compression";
    const widelySpaced = !compressed && isWidelySpaced(input.spacing, input.edgeCover, input.barSeries);

    sheet.section("development");
    const length = compressed
      ? compressionLength.expr(size)
      : tensionLength.expr({
          basic: sheet.step({label: "Basic length", symbol: "\\ell_b", unit: "in"}, basicTensionLength.expr(size), {
            source: clause("m"),
          }),
          factor: sheet.step(
            {label: "Factor for position and spacing", symbol: "\\psi", unit: ""},
            tensionFactor(position, widelySpaced),
            {
              source: clause("m"),
              note: `${position === "top" ? "1.4 for a top bar" : "Not a top bar"}, ${widelySpaced ? "with 0.8" : "and no reduction"} for wide spacing.`,
            },
          ),
        });
    const developmentLength = sheet.step("developmentLength", length, {source: clause("m")});
    sheet.check({
      name: "Embedment",
      demand: developmentLength,
      capacity: embedment,
      unit: "in",
      clause: clause("l"),
      remedy: words`Embed the bar ${atLeast(length.value, 1, 10)}, or use smaller bars. ${compressed ? "A hook does not help in compression." : "A hook can also make up length."}`,
    });

    sheet.section("lap");
    const spliceClass = spliceClassOf(input.surplus, input.spliced);
    const factor = known(`Factor for a class ${spliceClass} splice`, "k_s", "", SPLICE_FACTORS[spliceClass]);
    const step = lapStep(bar);
    const work = compressed
      ? compressionLap.expr({...size, step})
      : tensionLap.expr({...size, factor, development: developmentLength, step});
    const bySheetNote = Math.max(12, WIDE_SPACING_FACTOR * lapLength({bar, fc: input.fc, position}, spliceClass));
    const lap = sheet.step("lap", work, {
      source: clause(compressed ? "p" : "o"),
      note:
        widelySpaced && bySheetNote < 30 * size.diameter.value
          ? words`The note on ES-227 would allow ${amount(bySheetNote, "in", 3)}, which is under the 30 diameters that the text requires.`
          : undefined,
    });
    const maxGap = sheet.step("maxGap", maxLapGap.expr({lap}), {source: clause("n")});

    sheet.section("room");
    const diameter = barDiameter(bar.diameter);
    const clearDistance = sheet.step("clearDistance", formula`${spacing} - 2 * ${diameter}`, {source: clause("k")});
    const leastClear = leastClearDistance(bar, aggregate);
    sheet.check({
      name: "Room beside a lap",
      demand: leastClear,
      capacity: clearDistance,
      unit: "in",
      clause: clause("k"),
      remedy: words`Space the bars at least ${atLeast(2 * bar.diameter + leastClear.value, 0.25, 5)} apart.`,
    });
    if (!compressed)
      checkCover(sheet, "Clear cover at the side", input.edgeCover, coverIn(input.barSeries, LEAST_COVER.formed));
    return {
      outputs: {developmentLength, spliceClass: compressed ? "compression" : spliceClass, lap, maxGap, clearDistance},
      detail: {widelySpaced},
    };
  },
});
