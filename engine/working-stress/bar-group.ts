import {bars, type BarName} from "../../data/concrete/bars.js";
import {clearGap} from "../concrete/bar-layouts.js";
import {exactArea, oneBarArea, perFoot, perimeterPerFoot, rowWidth} from "../concrete/bar-measures.js";
import {memberWeight} from "../concrete/own-weight.js";
import {calculator} from "../core/calculator.js";
import {term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {barsOfEitherCode, seriesInput} from "./bar-inputs.js";
import {rulesOf} from "./code-rules.js";
import {codeInput, sideInput, sizeInput} from "./inputs.js";

export const barGroup = calculator({
  id: "bar-group",
  title: "Bars in a beam and in a slab",
  source: "NEH-6 ES-46; Paulsen, pages 22 to 29",
  page: "working-stress/bars",
  inputs: {
    barSeries: seriesInput,
    bar: choice({label: "Bar size", ...barsOfEitherCode(Object.keys(bars) as BarName[]), default: "#7", group: "Bars"}),
    code: {...codeInput("neh-6"), label: "Rules for cover and spacing", group: "Bars"},
    count: number({
      label: "Bars in the row",
      symbol: "N",
      unit: "",
      default: 4,
      slider: [1, 15, 1],
      min: 1,
      max: 100,
      integer: true,
      group: "Beam",
    }),
    width: sideInput("Width of the beam", "b", 12, [6, 40, 1], "Beam"),
    thickness: sideInput("Depth of the beam", "h", 20, [4, 42, 0.5], "Beam"),
    spacing: {...sizeInput("Spacing", "s", 6, [2, 18, 0.25], "Slab"), metricSlider: [50, 450, 25]},
  },
  outputs: {
    area: {label: "Area of the group", symbol: "A_s", unit: "in²"},
    perimeter: {label: "Perimeter of the group", symbol: "\\Sigma o", unit: "in"},
    weight: {label: "Weight of the group", symbol: "w_s", unit: "lbm/ft"},
    minimumWidth: {label: "Minimum width of beam", symbol: "b_{min}", unit: "in"},
    memberWeight: {label: "Weight of the beam", symbol: "w", unit: "lb/ft"},
    areaPerFoot: {label: "Area in a unit width of slab", symbol: "a_s", unit: "in²/ft"},
    perimeterPerFoot: {label: "Perimeter in a unit width of slab", symbol: "o_s", unit: "in/ft"},
  },
  headline: ["area", "minimumWidth", "areaPerFoot"],
  metricCase: {barSeries: "metric", bar: "20mm", width: 300, thickness: 500, spacing: 150},
  notChecked: [
    "the strength of the beam or slab",
    "room for stirrups and for laps",
    "the closer spacing that a thin slab or crack control needs",
    "the greater gap that coarse aggregate needs",
  ],
  compute({input, given, sheet}) {
    const [bar, rules] = [bars[input.bar], rulesOf(input)];
    const {count, spacing} = given;
    if (input.spacing < bar.diameter)
      throw sheet.error("spacing", words`is less than the bar's own ${amount(bar.diameter, "in")}`);
    const clause = input.code === "neh-6" ? "NEH-6 4.2.2(e) and (k)" : "Paulsen, page 29";
    const diameter = term({label: "Diameter or side", symbol: "d_b", unit: "in"}, bar.diameter);
    const each = term({label: "Perimeter of one bar", symbol: "o", unit: "in"}, bar.perimeter);

    sheet.section("group");
    const area = sheet.step("area", formula`${count} * ${oneBarArea(bar.area)}`);
    const perimeter = sheet.step("perimeter", formula`${count} * ${each}`);
    const weight = sheet.step(
      "weight",
      formula`${count} * ${term({label: "Weight of one bar", symbol: "w_b", unit: "lbm/ft"}, bar.weight)}`,
    );

    sheet.section("width");
    const cover = term({label: "Clear cover", symbol: "c", unit: "in"}, rules.beamCover);
    const gap = term({label: "Clear gap", symbol: "g", unit: "in"}, clearGap(rules, bar));
    const minimumWidth = sheet.step("minimumWidth", rowWidth.expr({cover, count, diameter, gap}), {source: clause});
    sheet.check({
      name: "Width for the row of bars",
      demand: minimumWidth,
      capacity: input.width,
      unit: "in",
      clause,
      remedy: "Use fewer and larger bars, two rows, or a wider beam.",
    });
    sheet.check({
      name: "Spacing of the slab's bars",
      demand: bar.diameter + gap.value,
      capacity: spacing,
      unit: "in",
      clause,
      remedy: "Use larger bars, further apart.",
    });
    sheet.check({
      name: "Depth for the row of bars",
      demand: 2 * cover.value + bar.diameter,
      capacity: input.thickness,
      unit: "in",
      clause,
      remedy: "Deepen the beam.",
    });
    sheet.check({
      name: "Widest spacing of any slab's bars",
      demand: spacing,
      capacity: rulesOf({code: "neh-6", barSeries: rules.series}).slabSpacing.greatest,
      unit: "in",
      clause: input.code === "neh-6" ? "NEH-6 4.2.2(i)" : "Paulsen, Shrinkage and temperature in slabs",
      remedy: "Use smaller bars, closer together.",
    });

    sheet.section("slab");
    const areaPerFoot = sheet.step("areaPerFoot", perFoot.expr({each: oneBarArea(exactArea(bar)), spacing}), {
      source: "NEH-6 ES-46",
    });
    const perimeterInStrip = sheet.step("perimeterPerFoot", perimeterPerFoot.expr({each, spacing}), {
      source: "NEH-6 ES-46",
    });

    sheet.section("weight");
    const member = sheet.step("memberWeight", memberWeight.expr(given), {source: "Paulsen, page 22"});
    return {
      outputs: {
        area,
        perimeter,
        weight,
        minimumWidth,
        memberWeight: member,
        areaPerFoot,
        perimeterPerFoot: perimeterInStrip,
      },
      detail: {bar, cover: cover.value, gap: gap.value},
    };
  },
});
