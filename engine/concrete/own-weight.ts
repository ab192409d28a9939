// What a concrete member weighs.
import {CONCRETE_WEIGHT} from "../../data/concrete/bars.js";
import {expr, rule} from "../core/expression.js";
import {quantity} from "../core/format.js";
import type {Sheet} from "../core/sheet.js";

/** `deadLoad` is in kip/ft, and `area` in in² of normal-weight concrete. */
export function warnOfOwnWeight(sheet: Pick<Sheet, "warn">, deadLoad: number, area: number): void {
  const weight = (CONCRETE_WEIGHT * area) / 144_000;
  // The allowance is for a weight that was rounded.
  if (deadLoad < 0.95 * weight)
    sheet.warn(`The dead load must include the beam's own weight, which alone is ${quantity(weight, "kip/ft", 3)}.`);
}

/** lb/ft. */
export const memberWeight = rule<"width" | "thickness">(
  ({width, thickness}) => expr`${CONCRETE_WEIGHT} * ${width} * ${thickness} / 144`,
);
