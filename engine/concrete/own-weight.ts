// What a concrete member weighs.
import {CONCRETE_WEIGHT} from "../../data/concrete/bars.js";
import {known, ruleIn} from "../core/expression.js";
import {formula} from "../core/formula.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";

export const concreteWeight = known("Unit weight of concrete", "w_c", "pcf", CONCRETE_WEIGHT);

/** `deadLoad` is in kip/ft, and `area` in in² of normal-weight concrete. */
export function warnOfOwnWeight(sheet: Pick<Sheet, "warn">, deadLoad: number, area: number): void {
  const weight = (CONCRETE_WEIGHT * area) / 144_000;
  // The allowance is for a weight that was rounded.
  if (deadLoad < 0.95 * weight)
    sheet.warn(words`The dead load must include the beam's own weight, which alone is ${amount(weight, "kip/ft", 3)}.`);
}

export const memberWeight = ruleIn(
  "lb/ft",
  {width: "in", thickness: "in"},
  ({width, thickness}) => formula`${concreteWeight} * ${width} * ${thickness}`,
);
