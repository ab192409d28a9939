import {bars} from "../../data/concrete/bars.js";
import {sheetBars} from "../../data/detailing/hooks.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {sheetDiameter} from "../concrete/allowable/anchorage.js";
import {checkMainSpacing} from "../concrete/allowable/placement-checks.js";
import {leastClearDistance, maxMainSpacing} from "../concrete/allowable/placement.js";
import {bondStress, mixedPerimeter, perimeterForBond} from "../concrete/allowable/shear.js";
import {warnOfStrength} from "../concrete/allowable/stresses.js";
import {perFoot, perimeterPerFoot} from "../concrete/bar-measures.js";
import {barChoice, barSeriesInput} from "../concrete/bar-series.js";
import {calculator} from "../core/calculator.js";
import {coefficient} from "../core/constants.js";
import {known, named, type Term} from "../core/expression.js";
import {formula, type Formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import {roundDown} from "../core/numeric.js";
import {amount, either, words} from "../core/words.js";
import {barInput, depthInput, strengthInput} from "./inputs.js";

const source = "NEH-6 ES-161 to ES-168, sheet 3";
const clause = "NEH-6 ES-160, sheet 2";

const {bond, slabCover} = workingStressCodes["neh-6"];
const BOND_FACTORS = {
  top: coefficient(bond.top.coefficient, {psi: 1 / 2, in: 1}),
  other: coefficient(bond.other.coefficient, {psi: 1 / 2, in: 1}),
};

/** The allowable bond stress, as a step shows it. */
export const allowableBondWork = (fc: Term, diameter: Term, position: "top" | "other"): Formula =>
  formula`min(${BOND_FACTORS[position]} * sqrt(${fc}) / ${diameter}, ${amount(bond[position].limit, "psi")})`;

export const flexuralBond = calculator({
  id: "flexural-bond",
  title: "Flexural bond",
  source: `${clause}; ES-161 to ES-168, sheet 3`,
  page: "detailing/bond",
  inputs: {
    shear: number({
      label: "Shear",
      symbol: "V",
      unit: "kip/ft",
      default: 8,
      slider: [0.5, 30, 0.1],
      metricSlider: [10, 440, 1],
      above: 0,
      source,
    }),
    depth: depthInput,
    barSeries: barSeriesInput,
    bar: barInput,
    spacing: number({
      label: "Spacing",
      symbol: "s",
      unit: "in",
      default: 9,
      slider: [3, 18, 0.5],
      metricSlider: [75, 450, 25],
      above: 0,
      source: "NEH-6 ES-46",
    }),
    secondBar: barChoice(sheetBars, {
      label: "Bars midway between",
      others: {none: "None"},
      default: "none",
      source: clause,
    }),
    position: choice({
      label: "Position",
      options: {other: "Other than top bars", top: "Top bars"},
      default: "other",
      help: words`A top bar is horizontal, with more than ${amount(12, "in", 3)} of concrete cast below it.`,
      source: "NEH-6 4.2.2(m)",
    }),
    fc: strengthInput,
  },
  outputs: {
    perimeter: {label: "Perimeter provided", symbol: "\\Sigma o", unit: "in/ft"},
    stress: {label: "Bond stress", symbol: "u", unit: "psi"},
    allowableStress: {label: "Allowable bond stress", symbol: "u_a", unit: "psi"},
    requiredPerimeter: {label: "Perimeter required", symbol: "\\Sigma_{req}", unit: "in/ft"},
    maxSpacing: {label: "Widest spacing for bond", symbol: "s_{max}", unit: "in"},
    allowableShear: {label: "Shear allowed by bond", symbol: "V_a", unit: "kip/ft"},
  },
  headline: ["stress", "maxSpacing"],
  metricCase: {shear: 125, depth: 270, barSeries: "metric", bar: "20mm", spacing: 225, fc: 30},
  notChecked: [
    "bending and diagonal tension",
    "development length, and anchorage at the ends",
    "cover, crack control, and room for the largest stone",
  ],
  compute({input, given: {shear, depth, spacing, fc}, sheet}) {
    warnOfStrength(sheet, "neh-6", input.fc);
    const [first, second] = [bars[input.bar], input.secondBar === "none" ? null : bars[input.secondBar]];
    const largest = second && second.diameter > first.diameter ? second : first;
    if (input.spacing <= first.diameter + (second?.diameter ?? 0))
      throw sheet.error("spacing", "leaves no room between the bars");

    sheet.section("stress");
    const steel = named("Steel per unit width", "A_s", "in²/ft");
    const both = known("Area of the bars in one space", "A_b", "in²", first.area + (second?.area ?? 0));
    const around = known("Perimeter of the bars in one space", "o", "in", first.perimeter * (second ? 2 : 1));
    const provided =
      second && second !== first
        ? mixedPerimeter.expr({
            area: sheet.step(steel, perFoot.expr({each: both, spacing})),
            diameter: known("Diameter of the larger bar", "D", "in", largest.diameter),
          })
        : perimeterPerFoot.expr({each: around, spacing});
    const perimeter = sheet.step("perimeter", provided, {source: clause});
    const stress = sheet.step("stress", bondStress.expr({shear, perimeter, depth}), {source: clause});

    sheet.section("allowable");
    const sizeLabel = largest.series === "us" ? "The bar's number over eight" : "Diameter of the bar";
    const size = known(sizeLabel, "D", "in", sheetDiameter(largest));
    const allowableStress = sheet.step("allowableStress", allowableBondWork(fc, size, input.position), {
      source: clause,
    });
    const requiredPerimeter = sheet.step(
      "requiredPerimeter",
      perimeterForBond.expr({shear, stress: allowableStress, depth}),
      {source},
    );
    const maxSpacing = sheet.step("maxSpacing", formula`${spacing} * ${perimeter} / ${requiredPerimeter}`);
    const allowableShear = sheet.step("allowableShear", formula`${shear} * ${allowableStress} / ${stress}`);
    const closer = either(amount(maxSpacing.value, "in", 3), amount(roundDown(maxSpacing.value, 5 / 25.4), "in"));
    sheet.check({
      name: "Flexural bond",
      demand: stress,
      capacity: allowableStress,
      unit: "psi",
      clause: "NEH-6 4.2.2(r)",
      remedy: words`Close the spacing to ${closer} or less, or deepen the slab. Larger bars at the same spacing gain little or nothing.`,
    });

    // The second bars halve the pitch.
    const pitch = input.spacing / (second ? 2 : 1);
    sheet.check({
      name: "Room between bars",
      demand: leastClearDistance(largest),
      capacity: pitch - (first.diameter + (second ?? first).diameter) / 2,
      unit: "in",
      clause: "NEH-6 4.2.2(k)",
      remedy:
        "These bars would stand too close for concrete to pass. Spread them, and deepen the slab if bond then fails.",
    });
    checkMainSpacing(sheet, pitch, maxMainSpacing({thickness: input.depth + slabCover}));
    return {
      outputs: {perimeter, stress, allowableStress, requiredPerimeter, maxSpacing, allowableShear},
      detail: {largest},
    };
  },
});
