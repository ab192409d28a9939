import {bars, type BarName} from "../../data/concrete/bars.js";
import {leverArmShearStress} from "../concrete/allowable/shear.js";
import {shearLimits, warnOfStrength} from "../concrete/allowable/stresses.js";
import {barOptions} from "../concrete/bar-options.js";
import {calculator, type Calculator, type OutputsOf, type Work} from "../core/calculator.js";
import {known, valueIn, type Operand} from "../core/expression.js";
import {formatNumber} from "../core/format.js";
import {formula} from "../core/formula.js";
import {choice, number, type ChoiceInput} from "../core/inputs.js";
import {shownValue} from "../core/units.js";
import {either, words, type Words} from "../core/words.js";
import {atLeast, depthInput, strengthInput1932, warnOfDeepMember} from "./inputs.js";
import {designStirrups, STIRRUP_STRESS, stirrupLength, stirrupsNeeded, type StirrupDesign} from "./stirrup-rules.js";

const source = "Paulsen, Number of stirrups";
const clause = "Joint Committee, 1924";

/** The list in inches is released as bare numbers. */
function spacesWords(spaces: readonly number[]): Words {
  const metric = spaces.map((space) => formatNumber(shownValue(space, "in", "SI"), 3));
  return either(spaces.join(", "), `${metric.join(", ")}\u00a0mm`);
}

const stirrupInput = (sizes: readonly BarName[], usual: BarName): ChoiceInput<BarName> =>
  choice({label: "U stirrup", options: barOptions(sizes), default: usual, source});

const inputs = {
  shear: number({
    label: "Shear at the support",
    symbol: "V",
    unit: "kip",
    default: 20,
    slider: [2, 60, 0.2],
    min: 0,
    source,
  }),
  span: number({
    label: "Clear span",
    symbol: "L",
    unit: "ft",
    default: 18,
    slider: [8, 36, 0.5],
    min: 1,
    max: 200,
    source,
  }),
  width: number({
    label: "Width of the web",
    symbol: "b",
    unit: "in",
    default: 12,
    slider: [6, 30, 1],
    metricSlider: [150, 750, 25],
    above: 0,
    source,
  }),
  depth: number({...depthInput, default: 20, slider: [8, 40, 0.5], max: 240, source}),
  stirrup: stirrupInput(["1/4-round", "3/8-round", "1/2-round", "1/2-square"], "3/8-round"),
  ends: choice({
    label: "Main bars",
    options: {straight: "Straight", hooked: "Hooked"},
    default: "straight",
    source: clause,
  }),
  fc: strengthInput1932,
};

const outputs = {
  stress: {label: "Shear stress at the support", symbol: "v", unit: "psi"},
  concreteStress: {label: "Carried by the concrete", symbol: "v_1", unit: "psi"},
  length: {label: "Length that needs stirrups", symbol: "L_1", unit: "in", optional: true},
  count: {label: "Needed for strength", symbol: "N", unit: "", optional: true},
  maxSpacing: {label: "Widest spacing", symbol: "s_{max}", unit: "in"},
  placed: {label: "Placed at each end", symbol: "N_p", unit: "", optional: true},
  diagramSpacing: {label: "Spaces from the diagram, in the unit of depth", text: true},
  spacing: {label: "Spaces adopted, in the unit of depth", text: true},
} as const;

type Worked = {outputs: OutputsOf<typeof outputs, Operand, Words>; detail: StirrupDesign};
type StirrupLesson = Calculator<typeof inputs, typeof outputs, StirrupDesign>;

function compute({input, given: {shear, span, width, depth}, sheet}: Work<typeof inputs, typeof outputs>): Worked {
  warnOfStrength(sheet, "paulsen", input.fc);
  warnOfDeepMember(sheet, input.span, input.depth);
  const hooked = input.ends === "hooked";
  const design = designStirrups({...input, shear: valueIn(shear, "lb"), span: valueIn(span, "in"), hooked});
  const {outcome, spaces} = design;
  const limits = shearLimits(input.fc, hooked);

  sheet.section("stress");
  const stress = sheet.step("stress", leverArmShearStress.expr({shear, width, depth}), {source});
  const concreteStress = sheet.step("concreteStress", limits.concrete, {
    source: clause,
    note: hooked ? "0.03 f′c, with the main bars hooked." : "0.02 f′c, with straight main bars.",
  });
  sheet.check({
    name: "Shear stress in the web",
    demand: stress,
    capacity: limits.greatest,
    unit: "psi",
    clause,
    remedy: words`No stirrups can carry this. Widen the web to ${atLeast((input.width * stress.value) / limits.greatest, 1, 25)}${hooked ? " or deepen it" : ", deepen it, or hook the main bars"}.`,
  });

  sheet.section("count");
  let [length, count]: (number | null)[] = outcome === "size" ? [null, null] : [0, 0];
  if (outcome === "designed" || outcome === "crowding") {
    const excess = {stress, concrete: concreteStress};
    const reach = sheet.step("length", stirrupLength.expr({...excess, span}), {source});
    const steel = known("Allowable stress in a stirrup", "f_v", "psi", STIRRUP_STRESS);
    const area = known("Area of both legs", "A_v", "in²", 2 * bars[input.stirrup].area);
    length = reach.value;
    count = sheet.step("count", formula`ceil(${stirrupsNeeded.expr({...excess, length: reach, width, steel, area})})`, {
      source,
    }).value;
    sheet.check({
      name: "Room for the stirrups",
      demand: design.leastSpace,
      capacity: design.supportSpace,
      unit: "in",
      clause: "NEH-6 4.2.2(k)",
      remedy: "The stirrups would stand too close for concrete to pass. Use a larger stirrup, or deepen the beam.",
    });
  }

  sheet.section("spacing");
  const maxSpacing = sheet.step("maxSpacing", formula`${design.spacingShare} * ${depth}`, {source: clause});
  if (outcome === "designed") {
    sheet.check({
      name: "Stress in the stirrups",
      demand: design.steelStress,
      capacity: STIRRUP_STRESS,
      unit: "psi",
      clause: source,
      remedy: "Use a larger stirrup.",
    });
    sheet.check({
      name: "Widest space",
      demand: Math.max(...spaces),
      capacity: maxSpacing,
      unit: "in",
      clause,
      remedy: "Add stirrups.",
    });
  }
  const listed = (values: readonly number[]): Words =>
    values.length ? spacesWords(values) : outcome === "not needed" ? "none needed" : "no design";
  return {
    outputs: {
      stress,
      concreteStress,
      length: length ?? null,
      count: count ?? null,
      maxSpacing,
      placed: outcome === "size" || outcome === "crowding" ? null : spaces.length,
      diagramSpacing: listed(design.diagram),
      spacing: listed(spaces),
    },
    detail: design,
  };
}

function lessonWith(stirrup: ChoiceInput<BarName>): StirrupLesson {
  return calculator({
    id: "stirrup-spacing",
    title: "Number and spacing of stirrups",
    source: "Paulsen, Shear reinforcing for concrete beams",
    page: "detailing/stirrups",
    inputs: {...inputs, stirrup},
    outputs,
    headline: ["count", "placed"],
    metricCase: {shear: 90, span: 5.4, width: 300, depth: 510, fc: 14},
    notChecked: ({ends}) => [
      ends === "hooked" ? "that the hooks anchor the main bars, as these limits assume" : "anchorage of the main bars",
      "bending and bond",
      "anchorage of the stirrups' legs",
      "cover, and room for the main bars in the web",
      "point loads and torsion",
    ],
    compute,
  });
}

export const stirrupSpacing = lessonWith(inputs.stirrup);

/** For a structure, whose stirrup may be a metric one. */
export const stirrupSpacingWith = (bar: BarName): StirrupLesson => lessonWith(stirrupInput([bar], bar));
