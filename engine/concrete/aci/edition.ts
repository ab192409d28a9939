// What every strength calculation takes from its edition: materials, load factors and φ. Psi and inches.
import {STEEL_MODULUS} from "../../../data/concrete/bars.js";
import {
  editions,
  LEAST_CONCRETE_STRENGTH,
  type EditionName,
  type LoadCombination,
} from "../../../data/strength/editions.js";
import {
  measured,
  ruleIn,
  term,
  unitOf,
  valueIn,
  valueOf,
  type Expression,
  type Operand,
} from "../../core/expression.js";
import {formula, sumOf} from "../../core/formula.js";
import {choice, number, optionsOf} from "../../core/inputs.js";
import type {Sheet} from "../../core/sheet.js";
import {heldValue} from "../../core/units.js";
import {amount, words} from "../../core/words.js";
import type {WithSeries} from "../bar-series.js";
import {aciLimit, aciRoot} from "./constants.js";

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
  metricSlider: [20, 70, 1],
  max: 20_000,
  group,
});

export const fyInput = number({
  label: "Yield strength of the steel",
  symbol: "f_y",
  unit: "psi",
  default: 60_000,
  slider: [40_000, 80_000, 5000],
  metricSlider: [280, 550, 10],
  min: 10_000,
  max: 120_000,
  group,
});

export const materialInputs = {edition: editionInput, fc: fcInput, fy: fyInput};

export interface Materials extends WithSeries {
  readonly edition: EditionName;
  readonly fc: number;
  readonly fy: number;
}

/** As ACI 318M rounds it. */
const LEAST_METRIC_STRENGTH = heldValue(17, "psi", "SI");

/** Concrete weaker than the code covers. Too strong a steel fails instead, in `checkYield`. */
export function warnOfMaterials(sheet: Pick<Sheet, "warn">, {edition, fc, barSeries = "us"}: Materials): void {
  const least = barSeries === "us" ? LEAST_CONCRETE_STRENGTH : LEAST_METRIC_STRENGTH;
  if (fc < least) sheet.warn(words`ACI ${edition} does not cover concrete weaker than ${amount(least, "psi")}.`);
}

export const steelModulus = term({label: "Modulus of steel", symbol: "E_s", unit: "psi"}, STEEL_MODULUS);

/** Normal-weight concrete. */
export const concreteModulus = ruleIn("psi", {fc: "psi"}, ({fc}) => formula`${aciRoot(57_000, "4,700")} * root(${fc})`);

export const yieldStrain = ruleIn("", {fy: "psi"}, ({fy}) => formula`${fy} / ${steelModulus}`);

/** The depth of the stress block over that of the neutral axis. */
export const beta1 = ruleIn("", {fc: "psi"}, ({fc}) =>
  valueIn(fc, "psi") <= 4000
    ? formula`0.85`
    : valueIn(fc, "psi") >= 8000
      ? formula`0.65`
      : formula`0.85 - 0.05 * (${fc} - ${aciLimit(4000, "psi", "28 MPa")}) / ${aciLimit(1000, "psi", "7 MPa")}`,
);

/** The net tensile strain from which φ is 0.90; null in 318-99, where φ does not depend on strain. */
export function tensionControlledStrain(edition: EditionName, yielding: Operand): Expression | null {
  const limit = editions[edition].tensionControlled;
  return limit && (limit.beyondYield ? formula`${yielding} + ${limit.strain}` : formula`${limit.strain}`).in("");
}

/** φ of a tied member from its net tensile strain and its yield strain. 318-99 gives flexure 0.90 at any strain. */
export function phiExpression(edition: EditionName, strain: Operand, yielding: Operand): Expression {
  const {flexure, tied} = editions[edition].phi;
  const limit = editions[edition].tensionControlled;
  if (!limit || valueOf(strain) >= valueOf(tensionControlledStrain(edition, yielding) ?? 0))
    return formula`${flexure}`.in("");
  if (valueOf(strain) <= valueOf(yielding)) return formula`${tied}`.in("");
  const range = limit.beyondYield ? limit.strain : formula`${limit.strain} - ${yielding}`;
  return formula`${tied} + ${flexure - tied} * (${strain} - ${yielding}) / ${range}`.in("");
}

export function phiFromStrain({edition, fy}: Pick<Materials, "edition" | "fy">, strain: number): number {
  return phiExpression(edition, strain, fy / STEEL_MODULUS).value;
}

/** 318-99 9.3.2.2: φ rises from 0.70 to 0.90 as the factored compression falls from a threshold to nothing. */
export const phiFromAxialLoad = ruleIn("", {axial: "kip", threshold: "kip"}, ({axial, threshold}) => {
  const {flexure, tied} = editions["318-99"].phi;
  if (valueOf(axial) <= 0) return formula`${flexure}`;
  if (valueOf(axial) >= valueOf(threshold)) return formula`${tied}`;
  return formula`${flexure} - ${flexure - tied} * ${axial} / ${threshold}`;
});

/** Service loads, or their effects, all acting the same way. The result is in the unit of the first that has one, as are bare numbers. */
export type ServiceLoads = Partial<Record<keyof LoadCombination, Operand>>;

export function combined(factors: LoadCombination, loads: ServiceLoads): Expression {
  const kinds = (["dead", "live", "earth", "fluid"] as const).filter(
    (kind) => loads[kind] !== undefined && factors[kind] > 0,
  );
  const unit =
    Object.values(loads)
      .map((load) => unitOf(load))
      .find(Boolean) ?? "";
  return sumOf(kinds.map((kind) => formula`${factors[kind]} * ${measured(loads[kind] ?? 0, unit)}`)).in(unit);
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
