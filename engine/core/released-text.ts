// Release 0.1.0 promised authors that a string from `quantity()` follows the unit switch, and a string can do so only by
// being read again. This serves their pages alone: the book holds its quantities in `words`, and is tested without it.
import {siUnitOf} from "../../data/units.js";
import {formatQuantity} from "./format.js";
import type {Unit, UnitSystem} from "./units.js";

const units = Object.keys(siUnitOf)
  .filter(Boolean)
  .sort((a, b) => b.length - a.length);
const QUANTITY = new RegExp(`(\\d[\\d,]*(?:\\.\\d+)?)\u00a0(${units.join("|")})(?![\\w/])`, "g");

export function withReleasedQuantities(text: string, system: UnitSystem): string {
  if (system === "US" || !text.includes("\u00a0")) return text;
  return text.replace(QUANTITY, (_, number: string, unit: Unit) =>
    formatQuantity(Number(number.replaceAll(",", "")), unit, system),
  );
}
