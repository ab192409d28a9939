import {bars} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {checkCover, checkMainSpacing} from "../concrete/allowable/placement-checks.js";
import {
  CRACK_FACTOR_LIMIT,
  crackFactor,
  LEAST_COVER,
  leastClearDistance,
  maxCrackSpacing,
  maxMainSpacing,
} from "../concrete/allowable/placement.js";
import {layerGap} from "../concrete/bar-measures.js";
import {barChoice, barSeriesInput, coverIn, metricCover, roundSize} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import {known} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, type Values} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {aggregateInput, atLeast, barDiameter, barInput} from "./inputs.js";

const clause = (letter: string): string => `NEH-6 4.2.2(${letter})`;
const isBeam = ({member}: Values): boolean => member === "beam";
const inBeam = {when: isBeam, source: clause("k")};

export const barPlacement = calculator({
  id: "bar-placement",
  title: "Cover, spacing and crack control",
  source: "NEH-6 4.2.2(e), (i), (k) and (s)",
  page: "detailing/cover",
  inputs: {
    member: choice({label: "Member", options: {slab: "Slab or wall", beam: "Beam"}, default: "slab"}),
    thickness: number({
      label: "Thickness",
      symbol: "t",
      unit: "in",
      default: 12,
      slider: [6, 36, 0.5],
      above: 0,
      source: clause("i"),
    }),
    barSeries: barSeriesInput,
    bar: barInput,
    spacing: number({
      label: "Spacing",
      symbol: "s",
      unit: "in",
      default: 10,
      slider: [2, 24, 0.5],
      metricSlider: [50, 600, 25],
      above: 0,
      when: (values) => !isBeam(values),
      source: clause("i"),
    }),
    width: number({
      label: "Width",
      symbol: "b",
      unit: "in",
      default: 14,
      slider: [8, 36, 0.5],
      metricSlider: [200, 900, 25],
      above: 0,
      ...inBeam,
    }),
    count: number({
      label: "Bars in a layer",
      symbol: "N",
      unit: "",
      default: 3,
      slider: [2, 10, 1],
      min: 2,
      max: 50,
      integer: true,
      ...inBeam,
    }),
    layers: number({
      label: "Layers",
      symbol: "m",
      unit: "",
      default: 1,
      slider: [1, 3, 1],
      min: 1,
      max: 6,
      integer: true,
      ...inBeam,
    }),
    stirrup: barChoice(["#3", "#4", "#5"], {
      label: "Stirrup",
      others: {none: "None"},
      default: "none",
      ...inBeam,
    }),
    cover: number({
      label: "Clear cover",
      symbol: "c",
      unit: "in",
      default: 2,
      slider: [1, 5, 0.25],
      metricSlider: [25, 125, 5],
      above: 0,
      ...metricCover,
      source: clause("e"),
    }),
    face: choice({
      label: "Tension face",
      options: {formed: "Formed or finished", earth: "Cast against earth"},
      default: "formed",
      source: clause("e"),
    }),
    aggregate: aggregateInput,
    steelStress: number({
      label: "Steel stress",
      symbol: "f_s",
      unit: "ksi",
      default: 20,
      slider: [8, 24, 0.5],
      min: 0.1,
      source: clause("s"),
    }),
  },
  outputs: {
    centreCover: {label: "Cover to the bar's centre", symbol: "d_c", unit: "in"},
    depth: {label: "Effective depth", symbol: "d", unit: "in"},
    simplifiedDepth: {label: "Depth by the handbook's short cut", symbol: "d_s", unit: "in", optional: true},
    clearDistance: {label: "Clear distance", symbol: "s_c", unit: "in"},
    leastClear: {label: "Least clear distance", symbol: "s_{min}", unit: "in"},
    maxSpacing: {label: "Widest spacing of main bars", symbol: "s_{max}", unit: "in", optional: true},
    tensionArea: {label: "Concrete round one bar", symbol: "A", unit: "in²"},
    crackFactor: {label: "Crack factor", symbol: "Z", unit: "kip/in"},
    crackSpacing: {label: "Widest spacing for cracking", symbol: "s_Z", unit: "in", optional: true},
  },
  headline: ["depth", "clearDistance", "crackFactor"],
  metricCase: {
    thickness: 300,
    barSeries: "metric",
    bar: "20mm",
    spacing: 250,
    width: 350,
    cover: 50,
    aggregate: 20,
    steelStress: 135,
  },
  notChecked: ({member}) => [
    "that the bars are enough for the moment and the shear",
    "bond, anchorage, and room beside laps",
    member === "beam" ? "room for the bars of crossing members" : "temperature steel, and room for the other layers",
    "more cover against abrasion or fire",
  ],
  compute({input, given: {thickness, width, count, layers, cover, aggregate, steelStress, ...given}, sheet}) {
    const beam = input.member === "beam";
    const bar = bars[input.bar];
    const diameter = barDiameter(bar.diameter);
    const tie = beam && input.stirrup !== "none" ? bars[input.stirrup].diameter : 0;
    const stacked = beam && input.layers > 1;
    const leastCover = coverIn(bar.series, LEAST_COVER[input.face]);
    const betweenLayers = layerGap(bar.series);

    sheet.section("cover");
    const stirrup = known("Diameter of the stirrup", "d_v", "in", tie);
    const centreCover = sheet.step(
      "centreCover",
      formula`${tie ? formula`${cover} + ${stirrup}` : cover} + ${diameter} / 2`,
    );
    const centroid = stacked
      ? sheet.step(
          {label: "Cover to the centroid of the bars", symbol: "d_g", unit: "in"},
          formula`${centreCover} + (${layers} - 1) * (${diameter} + ${amount(betweenLayers, "in")}) / 2`,
          {source: clause("k")},
        )
      : centreCover;
    const farCover = input.thickness - (2 * centroid.value - centreCover.value + diameter.value / 2);
    if (farCover <= 0) throw sheet.error("thickness", "is too thin to hold these bars and their cover");
    const depth = sheet.step("depth", formula`${thickness} - ${centroid}`);
    const allowance = amount(leastCover + roundSize(bar.series, 0.5, 12.5), "in");
    const simplifiedDepth =
      !tie && !stacked && diameter.value <= 1 && Math.abs(input.cover - leastCover) < 1e-9
        ? sheet.step("simplifiedDepth", formula`${thickness} - ${allowance}`, {source: clause("e")})
        : null;
    checkCover(sheet, "Clear cover", cover, leastCover);
    checkCover(sheet, "Cover at the far face", farCover - tie, coverIn(bar.series, LEAST_COVER.formed));

    sheet.section("spacing");
    if (beam && input.width <= 2 * centreCover.value) throw sheet.error("width", "leaves no room inside the cover");
    if (!beam && input.spacing < diameter.value) throw sheet.error("spacing", "is less than the bar's own diameter");
    const spacing = beam
      ? sheet.step(
          {label: "Spacing", symbol: "s", unit: "in"},
          formula`(${width} - 2 * ${centreCover}) / (${count} - 1)`,
        )
      : given.spacing;
    const clearDistance = sheet.step("clearDistance", formula`${spacing} - ${diameter}`);
    const leastClear = sheet.step("leastClear", leastClearDistance(bar, aggregate), {source: clause("k")});
    const pitch = diameter.value + leastClear.value;
    sheet.check({
      name: "Room between bars",
      demand: leastClear,
      capacity: clearDistance,
      unit: "in",
      clause: clause("k"),
      remedy: beam
        ? words`Widen the beam to ${atLeast(2 * centreCover.value + (input.count - 1) * pitch, 1, 25)}, or move bars to another layer.`
        : words`Space the bars at least ${atLeast(pitch, 0.25, 5)} apart.`,
    });
    const maxSpacing = beam ? null : sheet.step("maxSpacing", maxMainSpacing.expr({thickness}), {source: clause("i")});
    if (maxSpacing) checkMainSpacing(sheet, spacing, maxSpacing);

    sheet.section("cracks");
    const tensionArea = sheet.step(
      "tensionArea",
      beam ? formula`2 * ${centroid} * ${width} / (${count} * ${layers})` : formula`2 * ${centreCover} * ${spacing}`,
      {source: clause("s")},
    );
    if (2 * centroid.value > input.thickness)
      sheet.warn("The bars lie beyond the middle of the section, where the crack factor has little meaning.");
    const steel = {stress: steelStress, cover: centreCover};
    const factor = sheet.step("crackFactor", crackFactor.expr({...steel, area: tensionArea}), {source: clause("s")});
    const crackSpacing = beam ? null : sheet.step("crackSpacing", maxCrackSpacing.expr(steel));
    const lowerStress = Math.floor((10 * input.steelStress * CRACK_FACTOR_LIMIT) / factor.value) / 10;
    sheet.check({
      name: "Crack factor",
      demand: factor,
      capacity: CRACK_FACTOR_LIMIT,
      unit: "kip/in",
      clause: clause("s"),
      remedy: words`Use more and smaller bars, or add steel until its stress falls to ${amount(lowerStress, "ksi")}.`,
    });
    sheet.check({
      name: "Steel stress",
      demand: steelStress,
      capacity: amount(workingStressCodes["neh-6"].steel, "psi"),
      unit: "ksi",
      clause: clause("b"),
      remedy: "Add steel, or deepen the member.",
    });
    return {
      outputs: {
        centreCover,
        depth,
        simplifiedDepth,
        clearDistance,
        leastClear,
        maxSpacing,
        tensionArea,
        crackFactor: factor,
        crackSpacing,
      },
      detail: {spacing: spacing.value, centroid: centroid.value, stirrup: tie, betweenLayers},
    };
  },
});
