import {citing} from "../concrete/aci/clauses.js";
import {checkYield} from "../concrete/aci/conditions.js";
import {aciRoot} from "../concrete/aci/constants.js";
import {concreteModulus, factoredLoad, materialInputs, warnOfMaterials} from "../concrete/aci/edition.js";
import {calculator} from "../core/calculator.js";
import {known, named} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import {amount, words} from "../core/words.js";
import {greatestSteel, type Strength} from "./design.js";
import {belowInput, METRIC_MATERIALS, sizeInput, steelInput} from "./inputs.js";
import {balancedRatio, checkDuctility, checkLeastSteel, checkMoment, warnOfCracking} from "./limit-steps.js";
import {factoredMomentOutput} from "./load-steps.js";
import {strengthOutputs, writeStrength} from "./strength-steps.js";

const RUPTURE = aciRoot(7.5, "0.62");

const moment = {unit: "kip·ft", slider: [0, 300, 1], min: 0, group: "Service load"} as const;

function failureMode({nominalMoment, ductility}: Strength, cracking: number, shareOfBalanced: number): string {
  if (nominalMoment < 12_000 * cracking) return "Breaks as it cracks";
  if (Math.abs(shareOfBalanced - 1) < 0.005) return "Balanced";
  if (shareOfBalanced > 1) return "Brittle: crushes first";
  return ductility.pass ? "Ductile: yields first" : "Yields, but only just";
}

export const failureModes = calculator({
  id: "failure-modes",
  title: "How a beam fails, and its margin of safety",
  source: "ACI 318",
  page: "strength/basis",
  inputs: {
    steel: steelInput(2.4, [0.1, 10, 0.05]),
    width: sizeInput("Width", "b", 12, [6, 24, 0.5]),
    depth: sizeInput("Depth to the steel", "d", 17.5, [8, 36, 0.5]),
    below: {...belowInput("It raises the cracking moment, and not the strength."), added: true},
    ...materialInputs,
    deadMoment: number({...moment, label: "Moment from dead load", symbol: "M_D", default: 60}),
    liveMoment: number({...moment, label: "Moment from live load", symbol: "M_L", default: 50}),
  },
  outputs: {
    ...strengthOutputs(),
    factoredMoment: factoredMomentOutput,
    safetyFactor: {...named("Least strength allowed, over the service moment", "F"), optional: true},
    concreteModulus: named("Modulus of the concrete", "E_c", "psi"),
    crackingMoment: named("Cracking moment", "M_{cr}", "kip·ft"),
    steelRatio: named("Steel ratio", "\\rho"),
    balancedRatio: named("Balanced steel ratio", "\\rho_b"),
    greatestRatio: named("Greatest steel ratio", "\\rho_{max}"),
    mode: {label: "Failure", text: true},
  },
  headline: ["mode", "phi", "designMoment"],
  metricCase: {...METRIC_MATERIALS, steel: 1600, width: 300, depth: 440, below: 60, deadMoment: 80, liveMoment: 70},
  notChecked: ["shear", "deflection", "the fit and spacing of real bars", "cover and anchorage"],
  compute({input, given, sheet}) {
    const {edition, fc, fy, width, depth} = input;
    const h = known("Overall depth", "h", "in", depth + input.below);
    if (input.steel >= width * h.value)
      throw sheet.error("steel", words`leaves no concrete in a section of ${amount(width * h.value, "in²")}`);
    warnOfMaterials(sheet, input);
    const section = {edition, fc, fy, bands: [{width, height: h.value}], layers: [{depth, area: input.steel}]};

    sheet.section("load");
    const {deadMoment: dead, liveMoment: live} = given;
    const factoredMoment = sheet.step("factoredMoment", factoredLoad(edition, {dead, live}), citing(edition, "loads"));
    const {outputs, strength} = writeStrength(sheet, section);
    sheet.section("safety");
    const safetyFactor =
      factoredMoment.value > 0
        ? sheet.step("safetyFactor", formula`${factoredMoment} / (${outputs.phi} * (${dead} + ${live}))`)
        : null;

    sheet.section("balance");
    const steelRatio = sheet.step("steelRatio", formula`${given.steel} / (${given.width} * ${given.depth})`);
    const balanced = sheet.step("balancedRatio", balancedRatio.expr(given), citing(edition, "yieldStrain"));
    sheet.section("cracking");
    const crackingMoment = sheet.step(
      "crackingMoment",
      formula`${RUPTURE} * root(${given.fc}) * ${given.width} * ${h}^2 / 6`,
      citing(edition, "crackingMoment"),
    );
    sheet.section("modulus");
    const modulus = sheet.step("concreteModulus", concreteModulus.expr(given), citing(edition, "concreteModulus"));

    checkMoment(sheet, edition, factoredMoment, outputs.designMoment);
    checkDuctility(sheet, section, strength);
    const leastSteel = checkLeastSteel(sheet, section, given.width).value;
    checkYield(sheet, input);
    warnOfCracking(sheet, section, strength);
    return {
      outputs: {
        ...outputs,
        factoredMoment,
        safetyFactor,
        concreteModulus: modulus,
        crackingMoment,
        steelRatio,
        balancedRatio: balanced,
        greatestRatio: greatestSteel({...section, depth}) / (width * depth),
        mode: failureMode(strength, crackingMoment.value, steelRatio.value / balanced.value),
      },
      detail: {section, strength, leastSteel},
    };
  },
});
