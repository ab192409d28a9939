import {bars} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {sheetDiameter} from "../concrete/allowable/anchorage.js";
import {checkMainSpacing} from "../concrete/allowable/placement-checks.js";
import {leastClearDistance, maxMainSpacing} from "../concrete/allowable/placement.js";
import {bondStress, mixedPerimeter, perimeterForBond} from "../concrete/allowable/shear.js";
import {warnOfStrength} from "../concrete/allowable/stresses.js";
import {calculator} from "../core/calculator.js";
import {expr, term} from "../core/expression.js";
import {choice, number} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {barInput, depthInput, strengthInput} from "./inputs.js";

const source = "NEH-6 ES-161 to ES-168, sheet 3";
const clause = "NEH-6 ES-160, sheet 2";

export const flexuralBond = calculator({
  id: "flexural-bond",
  title: "Flexural bond",
  source: `${clause}; ES-161 to ES-168, sheet 3`,
  page: "detailing/bond",
  inputs: {
    shear: number({label: "Shear", symbol: "V", unit: "kip/ft", default: 8, slider: [0.5, 30, 0.1], above: 0, source}),
    depth: depthInput,
    bar: barInput,
    spacing: number({
      label: "Spacing",
      symbol: "s",
      unit: "in",
      default: 9,
      slider: [3, 18, 0.5],
      above: 0,
      source: "NEH-6 ES-46",
    }),
    secondBar: choice({
      label: "Bars midway between",
      options: {none: "None", ...barInput.options},
      default: "none",
      source: clause,
    }),
    position: choice({
      label: "Position",
      options: {other: "Other than top bars", top: "Top bars"},
      default: "other",
      help: "A top bar is horizontal, with more than 12 in of concrete cast below it.",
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
    const steel = {label: "Steel in a foot of width", symbol: "A_s", unit: "in²/ft"} as const;
    const around = term(
      {label: "Perimeter of the bars in one space", symbol: "o", unit: "in"},
      first.perimeter * (second ? 2 : 1),
    );
    const provided =
      second && second !== first
        ? mixedPerimeter.expr({
            area: sheet.step(steel, expr`12 * (${first.area} + ${second.area}) / ${spacing}`),
            diameter: term({label: "Diameter of the larger bar", symbol: "D", unit: "in"}, largest.diameter),
          })
        : expr`12 * ${around} / ${spacing}`;
    const perimeter = sheet.step("perimeter", provided, {source: clause});
    const stress = sheet.step("stress", bondStress.expr({shear, perimeter, depth}), {source: clause});

    sheet.section("allowable");
    const {coefficient, limit} = workingStressCodes["neh-6"].bond[input.position];
    const size = term({label: "The bar's number over eight", symbol: "D", unit: "in"}, sheetDiameter(largest));
    const allowableStress = sheet.step("allowableStress", expr`min(${coefficient} * sqrt(${fc}) / ${size}, ${limit})`, {
      source: clause,
    });
    const requiredPerimeter = sheet.step(
      "requiredPerimeter",
      perimeterForBond.expr({shear, stress: allowableStress, depth}),
      {source},
    );
    const maxSpacing = sheet.step("maxSpacing", expr`${spacing} * ${perimeter} / ${requiredPerimeter}`);
    const allowableShear = sheet.step("allowableShear", expr`${shear} * ${allowableStress} / ${stress}`);
    sheet.check({
      name: "Flexural bond",
      demand: stress,
      capacity: allowableStress,
      unit: "psi",
      clause: "NEH-6 4.2.2(r)",
      remedy: words`Close the spacing to ${amount(maxSpacing.value, "in", 3)} or less, or deepen the slab. Larger bars at the same spacing gain little or nothing.`,
    });

    // The second bars halve the pitch.
    const pitch = input.spacing / (second ? 2 : 1);
    sheet.check({
      name: "Room between bars",
      demand: leastClearDistance({diameter: largest.diameter, aggregate: 0}),
      capacity: pitch - (first.diameter + (second ?? first).diameter) / 2,
      unit: "in",
      clause: "NEH-6 4.2.2(k)",
      remedy:
        "These bars would stand too close for concrete to pass. Spread them, and deepen the slab if bond then fails.",
    });
    checkMainSpacing(sheet, pitch, maxMainSpacing({thickness: input.depth + workingStressCodes["neh-6"].slabCover}));
    return {
      outputs: {perimeter, stress, allowableStress, requiredPerimeter, maxSpacing, allowableShear},
      detail: {largest},
    };
  },
});
