// What every strength calculation takes from its edition: materials, load factors and φ. Psi and inches.
import {STEEL_MODULUS} from "../../../data/concrete/bars.js";
import {
  editions,
  LEAST_CONCRETE_STRENGTH,
  type EditionName,
  type LoadCombination,
} from "../../../data/strength/editions.js";
import {expr, rule, sumOf, term, valueOf, type Expression, type Operand} from "../../core/expression.js";
import {quantity} from "../../core/format.js";
import {choice, number, optionsOf} from "../../core/inputs.js";
import type {Sheet} from "../../core/sheet.js";

const group = "Code and materials";

export const editionInput = choice({
  label: "Edition of ACI 318",
  options: optionsOf(editions),
  default: "318-19",
  group,
});

export const fcInput = number({
  label: "Concrete strength",
  symbol: "f'_c",
  unit: "psi",
  default: 4000,
  slider: [2500, 10_000, 250],
  min: 500,
  max: 20_000,
  group,
});

export const fyInput = number({
  label: "Yield strength of the steel",
  symbol: "f_y",
  unit: "psi",
  default: 60_000,
  slider: [40_000, 80_000, 5000],
  min: 10_000,
  max: 120_000,
  group,
});

export const materialInputs = {edition: editionInput, fc: fcInput, fy: fyInput};

export interface Materials {
  readonly edition: EditionName;
  readonly fc: number;
  readonly fy: number;
}

/** Concrete weaker than the code covers. Too strong a steel fails instead, in `checkYield`. */
export function warnOfMaterials(sheet: Pick<Sheet, "warn">, {edition, fc}: Materials): void {
  if (fc < LEAST_CONCRETE_STRENGTH)
    sheet.warn(`ACI ${edition} does not cover concrete weaker than ${quantity(LEAST_CONCRETE_STRENGTH, "psi")}.`);
}

export const steelModulus = term({label: "Modulus of steel", symbol: "E_s", unit: "psi"}, STEEL_MODULUS);

/** Normal-weight concrete. */
export const concreteModulus = rule<"fc">(({fc}) => expr`57000 * sqrt(${fc})`);

export const yieldStrain = rule<"fy">(({fy}) => expr`${fy} / ${steelModulus}`);

/** The depth of the stress block over that of the neutral axis. */
export const beta1 = rule<"fc">(({fc}) =>
  valueOf(fc) <= 4000 ? expr`0.85` : valueOf(fc) >= 8000 ? expr`0.65` : expr`0.85 - 0.05 * (${fc} - 4000) / 1000`,
);

/** The net tensile strain from which φ is 0.90; null in 318-99, where φ does not depend on strain. */
export function tensionControlledStrain(edition: EditionName, yielding: Operand): Expression | null {
  const limit = editions[edition].tensionControlled;
  return limit && (limit.beyondYield ? expr`${yielding} + ${limit.strain}` : expr`${limit.strain}`);
}

/** φ of a tied member from its net tensile strain and its yield strain. 318-99 gives flexure 0.90 at any strain. */
export function phiExpression(edition: EditionName, strain: Operand, yielding: Operand): Expression {
  const {flexure, tied} = editions[edition].phi;
  const limit = editions[edition].tensionControlled;
  if (!limit || valueOf(strain) >= valueOf(tensionControlledStrain(edition, yielding) ?? 0)) return expr`${flexure}`;
  if (valueOf(strain) <= valueOf(yielding)) return expr`${tied}`;
  const range = limit.beyondYield ? limit.strain : expr`${limit.strain} - ${yielding}`;
  return expr`${tied} + ${flexure - tied} * (${strain} - ${yielding}) / ${range}`;
}

export function phiFromStrain({edition, fy}: Pick<Materials, "edition" | "fy">, strain: number): number {
  return phiExpression(edition, strain, fy / STEEL_MODULUS).value;
}

/** 318-99 9.3.2.2: φ rises from 0.70 to 0.90 as the factored compression falls from a threshold to nothing. */
export const phiFromAxialLoad = rule<"axial" | "threshold">(({axial, threshold}) => {
  const {flexure, tied} = editions["318-99"].phi;
  if (valueOf(axial) <= 0) return expr`${flexure}`;
  if (valueOf(axial) >= valueOf(threshold)) return expr`${tied}`;
  return expr`${flexure} - ${flexure - tied} * ${axial} / ${threshold}`;
});

/** Service loads, or their effects, in any one unit and all acting the same way. */
export type ServiceLoads = Partial<Record<keyof LoadCombination, Operand>>;

export function combined(factors: LoadCombination, loads: ServiceLoads): Expression {
  const kinds = (["dead", "live", "earth", "fluid"] as const).filter(
    (kind) => loads[kind] !== undefined && factors[kind] > 0,
  );
  return sumOf(kinds.map((kind) => expr`${factors[kind]} * ${loads[kind] ?? 0}`));
}

/** The combination that gives the greatest effect: 1.4D alone governs the later editions when live load is slight. */
export function governingCombination(edition: EditionName, loads: ServiceLoads): LoadCombination {
  const size = (factors: LoadCombination): number => Math.abs(combined(factors, loads).value);
  return editions[edition].combinations.reduce((worst, next) => (size(next) >= size(worst) ? next : worst));
}

/** The governing factored load. Hand it to a step, or take its `value`. */
export function factoredLoad(edition: EditionName, loads: ServiceLoads): Expression {
  return combined(governingCombination(edition, loads), loads);
}
