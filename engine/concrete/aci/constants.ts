// ACI 318's constants, each with what its metric edition prints. The book computes with the US one in both systems.
import {coefficient, rootFactor, type Coefficient, type Constant, type Rounding} from "../../core/constants.js";
import type {Unit} from "../../core/units.js";

const in318M = (as: string): Rounding => ({by: "ACI 318M", as: as.replace(/ (?=mm|MPa)/, "\u00a0")});

/** aciLimit(18, "in", "450 mm"). */
export const aciLimit = (value: number, unit: Unit, metric: string): Constant => ({
  value,
  unit,
  rounded: in318M(metric),
});

/** The factor of a `root`: aciRoot(2, "0.17"). */
export const aciRoot = (value: number, metric: string, power: 1 | -1 = 1): Coefficient =>
  rootFactor(value, in318M(metric), power);

export const aciCoefficient = (value: number, hides: Partial<Record<Unit, number>>, metric: string): Coefficient =>
  coefficient(value, hides, in318M(metric));
