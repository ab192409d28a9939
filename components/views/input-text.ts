// An input's value in words.
import {writeEntry} from "../../engine/core/entry.js";
import {formatQuantity, withUnit} from "../../engine/core/format.js";
import type {Cell, Input, InputValue} from "../../engine/core/inputs.js";
import {at} from "../../engine/core/numeric.js";
import {shownUnit, type UnitSystem} from "../../engine/core/units.js";
import {write} from "../../engine/core/words.js";

/** Unrounded, as a field would show it, unless `figures` is given. */
export function inputText(input: Input, value: InputValue | undefined, system: UnitSystem, figures?: number): string {
  if (input.kind === "choice") return write(input.options[String(value)] ?? String(value), system);
  if (input.kind === "number") {
    if (figures) return formatQuantity(Number(value), input.unit, system, figures);
    const entry = writeEntry(Number(value), input.unit, system).replace(/^-/, "−");
    return /['"]/.test(entry) ? entry : withUnit(entry, shownUnit(input.unit, system));
  }
  const rows = (value as Cell[][]).map((row) =>
    row.map((cell, column) => inputText(at(input.columns, column), cell, system, figures)).join(", "),
  );
  return rows.join("; ") || "none";
}
