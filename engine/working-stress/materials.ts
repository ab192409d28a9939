import {STEEL_MODULUS} from "../../data/concrete/bars.js";
import {PLAIN_TENSION, workingStressCodes} from "../../data/working-stress/allowables.js";
import {stressFormula} from "../concrete/allowable/stresses.js";
import {calculator} from "../core/calculator.js";
import {known} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {amount} from "../core/words.js";
import {writeAllowables} from "./design-steps.js";
import {codeInput, notation, strengthInput} from "./inputs.js";

export const workingStressMaterials = calculator({
  id: "working-stress-materials",
  title: "Allowable stresses",
  source: "NEH-6 ES-160, sheet 1",
  page: "working-stress/materials",
  inputs: {code: codeInput("neh-6"), fc: strengthInput(4000)},
  outputs: {
    modularRatio: notation.modularRatio,
    allowableConcrete: notation.allowableConcrete,
    allowableSteel: notation.allowableSteel,
    modulus: {label: "Modulus of the concrete", symbol: "E_c", unit: "ksi"},
    companionStress: {label: "Steel beside fully stressed concrete", symbol: "f'_s", unit: "psi"},
    plainTension: {label: "Tension in plain concrete", symbol: "f_t", unit: "psi", optional: true},
    shear: {label: "Shear without stirrups", symbol: "v_c", unit: "psi"},
    shearWithStirrups: {label: "Shear with stirrups", symbol: "v", unit: "psi"},
    punchingShear: {label: "Shear round a concentrated load", symbol: "v_p", unit: "psi"},
  },
  headline: ["allowableConcrete", "allowableSteel", "modularRatio"],
  metricCase: {fc: 30},
  compute({input: {code}, given: {fc}, sheet}) {
    const {shear} = workingStressCodes[code];
    const [source, unprinted] =
      code === "neh-6" ? ["NEH-6 ES-160", "NEH-6 ES-160"] : ["Paulsen", "Joint Committee, 1924"];
    sheet.section("flexure");
    const {concrete, steel, modularRatio} = writeAllowables(sheet, code, fc);
    const steelModulus = known("Modulus of steel", "E_s", "ksi", amount(STEEL_MODULUS, "psi"));
    const modulus = sheet.step("modulus", formula`${steelModulus} / ${modularRatio}`, {
      note: "The modulus that this ratio implies.",
    });
    const companionStress = sheet.step("companionStress", formula`${modularRatio} * ${concrete}`);
    sheet.section("tension");
    return {
      outputs: {
        modularRatio,
        allowableConcrete: concrete,
        allowableSteel: steel,
        modulus,
        companionStress,
        plainTension: code === "neh-6" ? sheet.step("plainTension", stressFormula(PLAIN_TENSION, fc), {source}) : null,
        shear: sheet.step("shear", stressFormula(shear.concrete, fc), {source}),
        shearWithStirrups: sheet.step("shearWithStirrups", stressFormula(shear.withStirrups, fc), {source: unprinted}),
        punchingShear: sheet.step("punchingShear", stressFormula(shear.punching, fc), {source: unprinted}),
      },
    };
  },
});
