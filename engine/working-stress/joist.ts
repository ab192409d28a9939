import {beamSupports} from "../../data/strength/supports.js";
import {JOIST_OFFSET, TABLE_STRENGTH} from "../../data/working-stress/paulsen.js";
import {bondStress} from "../concrete/allowable/shear.js";
import {allowableBond, allowableStresses} from "../concrete/allowable/stresses.js";
import {checkSomeBarsServe} from "../concrete/bar-layouts.js";
import {countedBands} from "../concrete/cracked-section.js";
import {calculator} from "../core/calculator.js";
import {known, named, term} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number, type Values} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {writeAllowables} from "./design-steps.js";
import {checkSection} from "./design.js";
import {flangeOutputs, writeFlangeStrip} from "./flange-steps.js";
import {checkedOutputs, NOT_CHECKED, sideInput, sizeInput, strengthInput} from "./inputs.js";
import {
  describePair,
  estimatedRibWeight,
  joistFloorWeight,
  joistLayouts,
  listedRibWeight,
  type JoistBars,
} from "./joist-design.js";
import {writeShear} from "./joist-shear.js";
import {warnOfRibs, warnOfSpan} from "./proportions.js";
import {widestFlange} from "./rules.js";
import {checkStresses, writeStresses} from "./stress-steps.js";

const code = "paulsen";
const clause = "Paulsen, pages 45 to 49";
const offset = known("Soffit to the centre of the bars", "e", "in", JOIST_OFFSET);
const isSpan = ({loading}: Values): boolean => loading === "span";

export const concreteJoist = calculator({
  id: "concrete-joist",
  title: "Concrete joist floor",
  source: "Paulsen, pages 45 to 50",
  page: "working-stress/joists",
  inputs: {
    loading: choice({
      label: "Design for",
      options: {span: "A simple span", moment: "A given moment"},
      default: "span",
      group: "Load",
    }),
    span: number({
      label: "Clear span",
      symbol: "L",
      unit: "ft",
      default: 16,
      slider: [10, 32, 0.5],
      above: 0,
      group: "Load",
      when: isSpan,
    }),
    load: number({
      label: "Superimposed load",
      symbol: "q",
      unit: "psf",
      default: 50,
      slider: [0, 150, 5],
      metricSlider: [0, 7.5, 0.25],
      min: 0,
      group: "Load",
      when: isSpan,
    }),
    givenMoment: number({
      label: "Moment on one joist",
      symbol: "M",
      unit: "kip·ft",
      default: 12,
      slider: [0, 50, 0.1],
      metricSlider: [0, 70, 0.5],
      min: 0,
      group: "Load",
      when: (values) => !isSpan(values),
    }),
    formDepth: {...sizeInput("Depth of the forms", "D", 10, [6, 14, 2]), metricSlider: [150, 350, 50], min: 3},
    topping: {...sizeInput("Topping", "t", 2, [2, 4, 0.5]), metricSlider: [50, 100, 5]},
    width: sideInput("Width of a rib", "b_w", 5, [4, 7, 1]),
    formWidth: sideInput("Width of the forms", "b_0", 20, [10, 30, 5]),
    flare: {
      ...sideInput("Extra width at the ends", "b_e", 0, [0, 6, 1]),
      min: 0,
      help: "From tapered end forms.",
      when: isSpan,
    },
    fc: strengthInput(TABLE_STRENGTH, [2000, 3000, 100]),
  },
  outputs: {
    weight: {label: "Weight of the floor", symbol: "U", unit: "psf"},
    depth: {label: "Effective depth", symbol: "d", unit: "in"},
    spacing: {label: "Spacing of the joists", symbol: "s", unit: "in"},
    moment: {label: "Moment on one joist", symbol: "M", unit: "kip·ft"},
    ...flangeOutputs,
    requiredWidth: {label: "Flange width needed", symbol: "b_r", unit: "in"},
    tableSteel: {label: "Steel by the table", symbol: "A_s", unit: "in²"},
    bars: {label: "Bars in each rib", text: true},
    steelProvided: {label: "Steel provided", symbol: "A_p", unit: "in²", optional: true},
    ...checkedOutputs,
  },
  headline: ["weight", "tableSteel", "bars"],
  metricCase: {span: 4.8, load: 2.5, givenMoment: 16, formDepth: 250, topping: 50, width: 125, formWidth: 500, fc: 14},
  notChecked: (input) => [
    ...(isSpan(input) ? [] : ["shear and bond", "the flange against a quarter of the span"]),
    "deflection",
    "the topping between the ribs, and its steel",
    "partitions and other concentrated loads",
    "anchorage of the bars in the supports",
    "cover against fire or weather",
  ],
  compute({input, given, sheet}) {
    const {formDepth: D, topping: t, width: b, span: L} = given;
    if (input.flare >= input.formWidth)
      throw sheet.error("flare", words`closes up forms that are ${amount(input.formWidth, "in")} wide`);
    const allowed = allowableStresses(code, input.fc);
    const thickness = term({label: "Overall depth", symbol: "h", unit: "in"}, input.formDepth + input.topping);
    warnOfRibs(sheet, input);
    if (isSpan(input)) warnOfSpan(sheet, input.span, thickness.value, beamSupports.simple.slenderness);
    sheet.section("constants");
    const stresses = writeAllowables(sheet, code, given.fc);

    sheet.section("weight");
    const spacing = sheet.step("spacing", formula`${given.formWidth} + ${b}`);
    const listed = listedRibWeight(input.width, input.formDepth, input.formWidth);
    const ribs = sheet.step(
      {label: "Weight of the ribs", symbol: "U_r", unit: "psf"},
      listed ?? estimatedRibWeight.expr({...given, spacing}),
      {
        note: listed
          ? "From Paulsen's table of weights."
          : "Paulsen's table does not have this rib. Its sides are taken to lean out 1 in 12, which is inferred.",
      },
    );
    const weight = sheet.step("weight", joistFloorWeight.expr({topping: t, ribs}));

    sheet.section("moment");
    const load = isSpan(input)
      ? sheet.step(
          {label: "Load on one joist", symbol: "w", unit: "lb/ft"},
          formula`(${given.load} + ${weight}) * ${spacing}`,
        )
      : undefined;
    const moment = load
      ? sheet.step("moment", formula`${load} * ${L}^2 / 8`)
      : sheet.step("moment", input.givenMoment, {note: "As given."});
    const depth = sheet.step("depth", formula`${D} + ${t} - ${offset}`);

    sheet.section("flange");
    const strip = writeFlangeStrip(sheet, stresses, depth, t);
    const requiredWidth = sheet.step("requiredWidth", formula`${moment} / ${strip.flangeMoment}`);
    const tableSteel = sheet.step("tableSteel", formula`${strip.flangeSteel} * ${requiredWidth}`);
    const widest = widestFlange.expr({width: b, thickness: t});
    const flangeWidth = sheet.step(
      named("Flange that may be counted", "b_f", "in"),
      load
        ? formula`min(${spacing}, ${widest}, ${3 * input.span > input.width ? formula`${L} / 4` : b})`
        : formula`min(${spacing}, ${widest})`,
      {source: "Joint Committee, 1924"},
    );
    const wideEnough = sheet.check({
      name: "Width of flange",
      demand: requiredWidth,
      capacity: flangeWidth,
      unit: "in",
      clause,
      remedy: "Use deeper forms or a thicker topping.",
    }).pass;

    sheet.section("shear");
    const shear = load && writeShear(sheet, {...given, load, depth}, allowed.shear, clause);

    const bands = countedBands(
      {width: input.width, flangeWidth: flangeWidth.value, flangeThickness: input.topping, neglectStem: true},
      thickness.value,
    );
    const fitting = joistLayouts.filter(({width}) => width <= input.width);
    const strong = wideEnough
      ? fitting.filter(
          ({area}) =>
            area >= 0.85 * tableSteel.value &&
            checkSection({bands, layers: [{area, depth: depth.value}]}, {moment: 12_000 * moment.value}, allowed).pass,
        )
      : [];
    const bondLimit = ({pair}: JoistBars): number => allowableBond(code, input.fc, pair[1]);
    const chosen =
      strong.find((bars) => !shear || bondStress({shear, perimeter: bars.perimeter, depth}) <= bondLimit(bars)) ??
      strong[0];

    const detail = {chosen, load: load?.value, allowed, flangeWidth: flangeWidth.value};
    const shared = {weight, depth, spacing, moment, ...strip, requiredWidth, tableSteel};
    if (!chosen) {
      const remedy = "Widen the ribs, or use deeper forms.";
      sheet.check({
        name: "Steel that fits in a rib",
        demand: tableSteel,
        capacity: fitting.at(-1)?.area ?? 0,
        unit: "in²",
        clause,
        remedy,
      });
      checkSomeBarsServe(sheet, clause, remedy);
      return {outputs: {...shared, ...NOT_CHECKED, bars: "No design", steelProvided: null}, detail};
    }
    sheet.section("bars");
    const area = sheet.step(
      "steelProvided",
      formula`${amount(chosen.pair[0].area, "in²")} + ${amount(chosen.pair[1].area, "in²")}`,
      {
        note: words`${describePair(chosen)}.`,
      },
    );
    if (shear) {
      const perimeter = term({label: "Perimeter of the bars", symbol: "\\Sigma o", unit: "in"}, chosen.perimeter);
      const bond = sheet.step(
        {label: "Bond stress", symbol: "u", unit: "psi"},
        bondStress.expr({shear, perimeter, depth}),
      );
      sheet.check({
        name: "Bond stress",
        demand: bond,
        capacity: bondLimit(chosen),
        unit: "psi",
        clause,
        remedy: "Use deeper forms, or wider ribs with larger bars.",
      });
    }
    const flange = {width: flangeWidth, thickness: t, neglectStem: true};
    const worked = writeStresses(sheet, {
      ...stresses,
      width: b,
      thickness,
      flange,
      bottom: {area, depth},
      moment,
      deductsDisplacedConcrete: false,
    });
    if (!worked) throw new RangeError("a joist with bars always has a solution");
    checkStresses(sheet, worked, allowed, clause);
    sheet.check({
      name: "Width for the bars",
      demand: chosen.width,
      capacity: b,
      unit: "in",
      clause: "ACI 318 cover and spacing",
    });
    return {outputs: {...shared, ...worked, bars: describePair(chosen), steelProvided: area}, detail};
  },
});
