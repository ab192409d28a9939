import {standardBars} from "../../data/concrete/bars.js";
import {mainBars} from "../../data/strength-members/detailing.js";
import {countedBars} from "../concrete/aci/bar.js";
import {checkYield} from "../concrete/aci/conditions.js";
import {warnOfMaterials} from "../concrete/aci/edition.js";
import {barChoice} from "../concrete/bar-series.js";
import {isBroken} from "../core/broken-limits.js";
import {calculator} from "../core/calculator.js";
import {named, valueOf} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, type Values} from "../core/inputs.js";
import type {Check} from "../core/sheet.js";
import {amount, words, write, type Words} from "../core/words.js";
import {allowableSoilInput} from "../earth/foundation.js";
import {checkFooting, hookChoices, layersOf, nameOf, type Footing} from "./footing-check.js";
import {designFooting, greatestThickness, nearestFooting, shortfall} from "./footing-design.js";
import {footingCover, footingOutputs} from "./footing.js";
import {commonInputs, inches, metricMaterials} from "./inputs.js";

const given = {group: "Footing", when: ({size}: Values): boolean => size === "given"};
const plan = {
  ...given,
  unit: "ft",
  default: 9,
  slider: [4, 20, 0.25],
  metricSlider: [1.2, 6, 0.05],
  above: 0,
  max: 100,
} as const;
const sizes = mainBars.slice(1, 9);
const count = {...given, unit: "", default: 9, slider: [4, 30, 1], min: 2, max: 1000, integer: true} as const;

/** What governs a footing that no thickness could mend, and what to change. */
function whyNoDesign(checks: readonly Check<Words>[], isNarrow: boolean): Words {
  const {name, remedy = ""} = checks.reduce((worst, check) => (shortfall(check) > shortfall(worst) ? check : worst));
  const advice = write(remedy).startsWith("Thicken")
    ? `A thicker footing is heavier, and must be larger still. ${isNarrow ? "Widen it" : "Lighten the load"}, use stronger concrete, or find stronger soil.`
    : remedy;
  return words`No footing passes every check, so a near miss is shown. What governs is “${name}”. ${advice}`;
}

export const spreadFooting = calculator({
  id: "aci-spread-footing",
  title: "A spread footing by strength design",
  source: "ACI 318",
  page: "strength-members/footings",
  inputs: {
    edition: commonInputs.edition,
    deadLoad: number({
      label: "Dead load",
      symbol: "P_D",
      unit: "kip",
      default: 180,
      slider: [10, 800, 5],
      metricSlider: [50, 3600, 25],
      above: 0,
    }),
    liveLoad: number({
      label: "Live load",
      symbol: "P_L",
      unit: "kip",
      default: 120,
      slider: [0, 600, 5],
      metricSlider: [0, 2700, 25],
      min: 0,
    }),
    allowable: allowableSoilInput,
    surcharge: number({
      label: "Fill and floor on the footing",
      symbol: "q_s",
      unit: "psf",
      default: 0,
      slider: [0, 800, 5],
      metricSlider: [0, 40, 0.5],
      min: 0,
    }),
    columnLength: inches("Column, along the length", "c_1", 16, [10, 36, 1], {metricSlider: [250, 900, 25]}),
    columnWidth: inches("Column, along the width", "c_2", 16, [10, 36, 1], {metricSlider: [250, 900, 25]}),
    size: choice({
      label: "Size",
      options: {square: "Design it square", narrow: "Design it to a width", given: "Check my own"},
      default: "square",
      group: "Footing",
    }),
    barSeries: {...commonInputs.barSeries, group: "Footing"},
    length: number({...plan, label: "Length", symbol: "L"}),
    width: number({...plan, label: "Width", symbol: "B", when: ({size}) => size !== "square"}),
    thickness: inches("Thickness", "h", 23, [10, 60, 1], {...given, metricSlider: [250, 1500, 25]}),
    bar: barChoice(sizes, {...given, label: "Size along the length", default: "#7"}),
    lengthwiseBars: number({...count, label: "Bars along the length", symbol: "n_L"}),
    crosswiseBar: barChoice(sizes, {
      ...given,
      label: "Size across the width",
      others: {same: "The same"},
      default: "same",
    }),
    crosswiseBars: number({...count, label: "Bars across the width", symbol: "n_B"}),
    hooks: choice({...given, label: "Ends of the bars", options: hookChoices, default: "none"}),
    punchingSteel: choice({
      label: "Least steel against punching",
      options: {advised: "Warn if it is short", required: "Require it"},
      default: "advised",
      group: "Footing",
      help: "318-19 8.6.1.2 is written for slabs, and engineers differ on applying it to footings.",
      when: ({edition}) => edition === "318-19",
      added: true,
    }),
    fc: commonInputs.fc,
    fy: commonInputs.fy,
    columnStrength: {...commonInputs.fc, label: "Strength of the column's concrete", symbol: "f'_{cc}"},
  },
  outputs: {
    footingLength: named("Footing length", "L", "ft"),
    footingWidth: named("Footing width", "B", "ft"),
    footingThickness: named("Footing thickness", "h", "in"),
    reinforcement: {label: "Bars and dowels", text: true},
    ...footingOutputs,
    punchingShear: {...footingOutputs.punchingShear, optional: true},
    punchingStrength: {...footingOutputs.punchingStrength, optional: true},
    shear: named("One-way shear, lengthwise", "V_u", "kip"),
    shearStrength: named("One-way shear strength, lengthwise", "\\phi V_c", "kip"),
    moment: named("Moment, lengthwise", "M_u", "kip·ft"),
    momentStrength: named("Moment strength, lengthwise", "\\phi M_n", "kip·ft"),
    volume: named("Concrete", "V", "yd³"),
  },
  headline: ["footingLength", "footingWidth", "footingThickness"],
  metricCase: {
    ...metricMaterials,
    barSeries: "metric",
    deadLoad: 800,
    liveLoad: 550,
    allowable: 200,
    columnLength: 400,
    columnWidth: 400,
    length: 2.7,
    width: 2.7,
    thickness: 600,
    bar: "20mm",
    lengthwiseBars: 10,
    crosswiseBars: 10,
    columnStrength: 30,
  },
  notChecked: [
    "moment, sideways load or uplift from the column",
    "settlement, and footings close by",
    "depth of the base below frost",
    "the column, and the dowels' lap with its bars",
    "ground water, and sulphates in the soil",
  ],
  compute({input, given: terms, sheet}) {
    warnOfMaterials(sheet, input);
    const [{edition, barSeries}, cover] = [input, footingCover(input)];
    const problem = {...terms, edition, barSeries, needsPunchingSteel: input.punchingSteel === "required"};
    const fixedWidth = input.size === "narrow" ? input.width : undefined;
    const leavesRoom = (name: "length" | "width", column: number): void => {
      if (12 * input[name] <= Math.max(column, 2 * cover + 2))
        throw sheet.error(name, "leaves no footing beyond the column and the cover");
    };
    if (input.size !== "square") leavesRoom("width", input.columnWidth);
    if (input.size === "given") leavesRoom("length", input.columnLength);
    const footing: Footing | null =
      input.size === "given"
        ? {...input, crosswiseBar: input.crosswiseBar === "same" ? input.bar : input.crosswiseBar}
        : (designFooting(problem, fixedWidth) ?? nearestFooting(problem, fixedWidth));
    if (!footing)
      throw sheet.error(
        "allowable",
        words`cannot carry the column as well as the fill and a footing up to ${amount(greatestThickness(input), "in")} thick. Find stronger soil, or use piles`,
      );
    const {length, width, thickness, bar, crosswiseBar = bar, hooks = "none", lengthwiseBars, crosswiseBars} = footing;
    if (thickness <= cover + standardBars[bar].diameter + standardBars[crosswiseBar].diameter)
      throw sheet.error("thickness", "leaves no room for the bars above their cover");

    const {pad, net, servicePressure, punch, lengthwise, joint, checks, advice} = checkFooting(problem, footing, sheet);
    const verdicts = checks.map((check) => sheet.check(check));
    if (input.size !== "given" && !verdicts.every(({pass}) => pass))
      sheet.warn(whyNoDesign(verdicts, input.size === "narrow"));
    checkYield(sheet, input);
    for (const {name, demand, capacity, clause} of advice.filter(isBroken))
      sheet.warn(
        words`If the least steel against punching (${clause}) were required, “${name}” would fail: ${amount(valueOf(demand), "in²", 3)} is needed, and the bars give ${amount(valueOf(capacity), "in²", 3)}. Require it, or add bars.`,
      );
    const layers = layersOf(footing);
    const [along, across] = [nameOf(layers.lengthwise), nameOf(layers.crosswise)];
    const mat = along === across ? `${along} bars each way` : `${along} bars along the length and ${across} across it`;
    return {
      outputs: {
        ...lengthwise,
        ...joint,
        footingLength: length,
        footingWidth: width,
        footingThickness: thickness,
        reinforcement: `${mat}, with ${countedBars(joint.dowels.count, joint.dowels.bar)} dowels`,
        netAllowable: net,
        servicePressure,
        factoredLoad: pad.load,
        factoredPressure: pad.pressure,
        depth: pad.d,
        punchingShear: punch?.demand ?? null,
        punchingStrength: punch?.capacity ?? null,
        volume: formula`${pad.L} * ${pad.B} * ${pad.h}`,
      },
      detail: {problem, footing: {length, width, thickness, bar, crosswiseBar, hooks, lengthwiseBars, crosswiseBars}},
    };
  },
});
