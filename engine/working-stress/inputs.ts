// Inputs and outputs that this chapter's calculators share.
import {workingStressCodes, type CodeName} from "../../data/working-stress/allowables.js";
import type {Notation} from "../core/expression.js";
import {choice, number, optionsOf, type ChoiceInput, type NumberInput} from "../core/inputs.js";

export function codeInput(code: CodeName): ChoiceInput<CodeName> {
  return choice({label: "Code", options: optionsOf(workingStressCodes), default: code, group: "Materials"});
}

export function strengthInput(fc: number, slider: NumberInput["slider"] = [2000, 6000, 100]): NumberInput {
  return number({
    label: "Concrete strength",
    symbol: "f'_c",
    unit: "psi",
    default: fc,
    slider,
    min: 500,
    max: 12_000,
    group: "Materials",
    source: "NEH-6 4.1",
  });
}

/** No concrete member is anywhere near these limits, in inches. They keep every search short. */
const [SMALLEST, LARGEST] = [0.01, 1200];

export function sizeInput(
  label: string,
  symbol: string,
  value: number,
  slider: NumberInput["slider"],
  group = "Section",
): NumberInput {
  return number({label, symbol, unit: "in", default: value, slider, min: SMALLEST, max: LARGEST, group});
}

/** In SI, the side of a member moves by 25 mm. */
export function sideInput(...declared: Parameters<typeof sizeInput>): NumberInput {
  const input = sizeInput(...declared);
  return {...input, metricSlider: [25 * input.slider[0], 25 * input.slider[1], 25]};
}

export function beamMomentInput(moment: number, greatest: number): NumberInput {
  return number({
    label: "Moment",
    symbol: "M",
    unit: "kip·ft",
    default: moment,
    slider: [0, greatest, 1],
    min: 0,
    group: "Load",
  });
}

export const notation = {
  modularRatio: {label: "Modular ratio", symbol: "n", unit: ""},
  allowableConcrete: {label: "Allowable concrete stress", symbol: "f_{ca}", unit: "psi"},
  allowableSteel: {label: "Allowable steel stress", symbol: "f_{sa}", unit: "psi"},
  neutralAxis: {label: "Depth of the neutral axis", symbol: "x", unit: "in"},
  concreteStress: {label: "Concrete stress", symbol: "f_c", unit: "psi"},
  steelStress: {label: "Steel stress", symbol: "f_s", unit: "psi"},
  compressionSteelStress: {label: "Compression in the top steel", symbol: "f'_s", unit: "psi"},
  balancedK: {label: "Balanced neutral axis ratio", symbol: "k_b", unit: ""},
  balancedJ: {label: "Balanced lever arm ratio", symbol: "j_b", unit: ""},
  balancedRatio: {label: "Balanced steel ratio", symbol: "p_b", unit: ""},
  balancedR: {label: "Balanced resistance factor", symbol: "R", unit: "psi"},
} as const satisfies Record<string, Notation>;

/** What the check of chosen bars gives. There is nothing to check where no design exists. */
export const checkedOutputs = {
  neutralAxis: {...notation.neutralAxis, optional: true},
  concreteStress: {...notation.concreteStress, optional: true},
  steelStress: {...notation.steelStress, optional: true},
} as const;

export const NOT_CHECKED = {neutralAxis: null, concreteStress: null, steelStress: null} as const;

/** For calculators that take the stresses themselves, and no code. */
export function stressInputs(
  n: number,
  concrete: number,
  steel: number,
): Record<"modularRatio" | "allowableConcrete" | "allowableSteel", NumberInput> {
  const shared = {group: "Materials", source: "NEH-6 ES-160"};
  return {
    modularRatio: number({...notation.modularRatio, ...shared, default: n, slider: [5, 20, 0.5], min: 1, max: 100}),
    allowableConcrete: number({
      ...notation.allowableConcrete,
      ...shared,
      default: concrete,
      slider: [500, 2500, 50],
      min: 1,
    }),
    allowableSteel: number({
      ...notation.allowableSteel,
      ...shared,
      default: steel,
      slider: [12_000, 30_000, 500],
      min: 1,
    }),
  };
}
