import {fraction} from "../../engine/core/format.js";
import type {UnitSystem} from "../../engine/core/units.js";
import {amount, type Words} from "../../engine/core/words.js";

export const inches = (value: number): Words => amount(value, "in");

/** Plates, rivets and welds are sized in fractions of an inch. */
export function shopSize(value: number, system: UnitSystem): Words {
  return system === "SI" ? inches(value) : `${fraction(value)}″`;
}
