import {standardBars} from "../../data/concrete/bars.js";
import {exposures, mainBars, members} from "../../data/strength-members/detailing.js";
import {barDiameter} from "../concrete/aci/bar.js";
import {citing, clauseOf} from "../concrete/aci/clauses.js";
import {
  beamClearSpacing,
  coverToStirrup,
  crackControlSpacing,
  crackSpacingOutput,
  requiredCover,
} from "../concrete/aci/placement.js";
import {stirrupBars} from "../concrete/aci/stirrups.js";
import {rowWidth} from "../concrete/bar-measures.js";
import {barChoice, roundSize} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import {known, named} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, optionsOf} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {commonInputs, inches} from "./inputs.js";

export const aciBarPlacement = calculator({
  id: "aci-bar-placement",
  title: "Cover, spacing and crack control",
  source: "ACI 318",
  page: "strength-members/cover",
  inputs: {
    edition: commonInputs.edition,
    width: inches("Width", "b", 14, [8, 48, 0.5], {metricSlider: [200, 1200, 25]}),
    barSeries: commonInputs.barSeries,
    bar: barChoice(mainBars, {label: "Bar", default: "#8"}),
    count: number({
      label: "Bars in a layer",
      symbol: "n",
      unit: "",
      default: 4,
      slider: [2, 12, 1],
      min: 2,
      max: 100,
      integer: true,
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
    }),
    member: choice({label: "Member", options: {...optionsOf(members), beam: "Beam"}, default: "beam"}),
    stirrup: barChoice(stirrupBars, {
      label: "Stirrup",
      default: "#3",
      when: ({member}) => member === "beam",
    }),
    exposure: choice({label: "Exposure", options: optionsOf(exposures), default: "interior"}),
    extraCover: inches("Cover beyond the least", "c_x", 0, [0, 2, 0.125], {
      metricSlider: [0, 50, 5],
      above: undefined,
      min: 0,
      help: "For salt, chemicals or a fire rating.",
      added: true,
    }),
    aggregate: inches("Largest aggregate", "d_{agg}", 0.75, [0.375, 1.5, 0.125], {
      metricSlider: [10, 40, 2],
      group: "Materials",
    }),
    fy: commonInputs.fy,
    steelStress: number({
      label: "Calculated steel stress",
      symbol: "f_s",
      unit: "psi",
      default: 0,
      slider: [0, 50_000, 1000],
      min: 0,
      group: "Materials",
      help: "At service load. Zero takes the edition's share of the yield strength.",
    }),
  },
  outputs: {
    cover: named("Cover to the outermost steel", "c_o", "in"),
    clearCover: named("Clear cover to the main bars", "c_c", "in"),
    spacing: named("Spacing, centre to centre", "s", "in"),
    clear: named("Clear gap between bars", "s_c", "in"),
    leastClear: named("Least clear gap", "s_h", "in"),
    leastWidth: named("Narrowest width for these bars", "b_{min}", "in"),
    centroid: named("From the face to the steel's centroid", "h - d", "in"),
    crackSpacing: {...crackSpacingOutput, optional: true},
  },
  headline: ["cover", "clear", "crackSpacing"],
  metricCase: {barSeries: "metric", width: 350, bar: "25mm", stirrup: "10mm", aggregate: 20, fy: 420},
  notChecked: ({member}) => [
    "strength, and the least and greatest steel",
    member === "beam" ? "bars along the sides of a deep beam" : "the limit that a slab's thickness sets on spacing",
    "room for laps, hooks and crossing bars",
    "more cover for fire, salt or chemicals",
    "the finer cracks that a tank needs",
  ],
  compute({input, given, sheet}) {
    const {edition, exposure, member, bar, stirrup} = input;
    const {width: b, count: n} = given;
    const [db, isBeam] = [barDiameter(bar), member === "beam"];
    const ds = known("Stirrup diameter", "d_s", "in", isBeam ? standardBars[stirrup].diameter : 0);
    if (input.steelStress > input.fy) throw sheet.error("steelStress", "exceeds the yield strength");

    sheet.section("cover");
    const own = requiredCover(exposure, member, bar);
    const outer = isBeam ? coverToStirrup(exposure, bar, stirrup) : own;
    const note =
      isBeam && outer > requiredCover(exposure, member, stirrup)
        ? words`The main bars need ${amount(own, "in")} of their own, which governs.`
        : undefined;
    const least = note ? formula`${amount(own, "in")} - ${ds}` : amount(outer, "in");
    const work = input.extraCover > 0 ? formula`${least} + ${given.extraCover}` : least;
    const cover = sheet.step("cover", work, citing(edition, "cover", note));
    const cc = sheet.step("clearCover", isBeam ? formula`${cover} + ${ds}` : formula`${cover}`);
    if (input.width <= 2 * cc.value + db.value) throw sheet.error("width", "leaves no room for bars inside the cover");

    sheet.section("spacing");
    const spacing = sheet.step("spacing", formula`(${b} - 2 * ${cc} - ${db}) / (${n} - 1)`);
    const clear = sheet.step("clear", formula`${spacing} - ${db}`);
    const leastClear = sheet.step(
      "leastClear",
      beamClearSpacing.expr({diameter: db, aggregate: given.aggregate}),
      citing(edition, "clearSpacing"),
    );
    const leastWidth = sheet.step("leastWidth", rowWidth.expr({cover: cc, count: n, diameter: db, gap: leastClear}));
    sheet.section("layers");
    const gap = sheet.step(
      named("Clear gap between layers", "s_v", "in"),
      roundSize(input.barSeries, 1, 25),
      citing(edition, "layerSpacing"),
    );
    const centroid = sheet.step("centroid", formula`${cc} + ${db} / 2 + (${given.layers} - 1) * (${db} + ${gap}) / 2`);

    sheet.section("cracks");
    const steelStress = input.steelStress > 0 ? given.steelStress : undefined;
    const greatest = crackControlSpacing({edition, fy: given.fy, clearCover: cc, steelStress}, sheet);

    sheet.check({
      name: "Concrete can pass between the bars",
      demand: leastClear,
      capacity: clear,
      unit: "in",
      clause: clauseOf(edition, "clearSpacing"),
      remedy: words`Widen the member to ${leastWidth}, or move bars to another layer.`,
    });
    sheet.check({
      name: "The bars are close enough to control cracks",
      demand: spacing,
      capacity: greatest,
      unit: "in",
      clause: clauseOf(edition, "crackSpacing"),
      remedy:
        greatest.value > 0 ? "Use more, smaller bars." : "Lower the steel stress: no spacing will do under this cover.",
    });
    return {
      outputs: {
        cover,
        clearCover: cc,
        spacing,
        clear,
        leastClear,
        leastWidth,
        centroid,
        crackSpacing: greatest.value > 0 ? greatest : null,
      },
      detail: {layerGap: gap.value},
    };
  },
});
