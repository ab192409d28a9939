import {leverArmRatio, resistanceFactor} from "../concrete/allowable/balanced.js";
import {calculator} from "../core/calculator.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {writeBalanced} from "./design-steps.js";
import {notation, sideInput, sizeInput, stressInputs} from "./inputs.js";
import {axisForRatio} from "./rules.js";

export const balancedSection = calculator({
  id: "balanced-section",
  title: "Balanced design and allowable moment",
  source: "Paulsen, pages 51 and 52",
  page: "working-stress/balanced",
  inputs: {
    ...stressInputs(15, 800, 18_000),
    width: sideInput("Width", "b", 12, [6, 30, 0.5]),
    depth: sizeInput("Effective depth", "d", 16, [2, 40, 0.25]),
    steel: number({
      label: "Steel",
      symbol: "A_s",
      unit: "in²",
      default: 1.2,
      slider: [0.1, 6, 0.02],
      metricSlider: [50, 4000, 25],
      min: 0.001,
      group: "Section",
    }),
  },
  outputs: {
    balancedK: notation.balancedK,
    balancedJ: notation.balancedJ,
    balancedRatio: notation.balancedRatio,
    balancedR: notation.balancedR,
    balancedSteel: {label: "Balanced steel", symbol: "A_{sb}", unit: "in²"},
    balancedMoment: {label: "Balanced moment", symbol: "M_b", unit: "kip·ft"},
    steelRatio: {label: "Steel ratio", symbol: "p", unit: ""},
    k: {label: "Neutral axis ratio", symbol: "k", unit: ""},
    j: {label: "Lever arm ratio", symbol: "j", unit: ""},
    allowableMoment: {label: "Allowable moment", symbol: "M", unit: "kip·ft"},
    governs: {label: "Reaches its limit first", text: true},
  },
  headline: ["allowableMoment", "balancedSteel", "balancedMoment"],
  metricCase: {allowableConcrete: 5.5, allowableSteel: 125, width: 300, depth: 400, steel: 800},
  compute({input, given, sheet}) {
    const {width: b, depth: d, steel: As, modularRatio: n, allowableConcrete: concrete, allowableSteel: steel} = given;
    if (input.steel >= input.width * input.depth)
      throw sheet.error("steel", words`leaves no concrete in a section of ${amount(input.width * input.depth, "in²")}`);

    sheet.section("given-steel");
    const p = sheet.step("steelRatio", formula`${As} / (${b} * ${d})`);
    const k = sheet.step("k", axisForRatio.expr({p, n}), {source: "Paulsen, page 51"});
    const j = sheet.step("j", leverArmRatio.expr({k}));

    sheet.section("moment");
    const bySteel = sheet.step(
      {label: "Moment that the steel allows", symbol: "M_s", unit: "kip·ft"},
      formula`${As} * ${steel} * ${j} * ${d}`,
    );
    const byConcrete = sheet.step(
      {label: "Moment that the concrete allows", symbol: "M_c", unit: "kip·ft"},
      formula`${resistanceFactor.expr({concrete, k, j})} * ${b} * ${d}^2`,
    );
    const allowableMoment = sheet.step("allowableMoment", formula`min(${bySteel}, ${byConcrete})`);

    sheet.section("balanced");
    const balanced = writeBalanced(sheet, {concrete, steel, modularRatio: n});
    return {
      outputs: {
        balancedK: balanced.k,
        balancedJ: balanced.j,
        balancedRatio: balanced.p,
        balancedR: balanced.R,
        balancedSteel: sheet.step("balancedSteel", formula`${balanced.p} * ${b} * ${d}`),
        balancedMoment: sheet.step("balancedMoment", formula`${balanced.R} * ${b} * ${d}^2`),
        steelRatio: p,
        k,
        j,
        allowableMoment,
        governs: bySteel.value <= byConcrete.value ? "steel" : "concrete",
      },
    };
  },
});
