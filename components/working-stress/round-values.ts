// Keys of tables, sizes of drawings and ends of drags that are round in the reader's units.
import {roundDown, roundUp} from "../../engine/core/numeric.js";
import {heldValue, type Unit, type UnitSystem} from "../../engine/core/units.js";
import {roundStep, snap} from "../drawing/snap.js";

/** `si` is in SI units, and the result is as it is held. */
export const roundIn = (system: UnitSystem, unit: Unit, us: number, si: number): number =>
  system === "SI" ? heldValue(si, unit, system) : us;

export const keysIn = (
  system: UnitSystem,
  unit: Unit,
  us: readonly number[],
  si: readonly number[],
): readonly number[] => (system === "SI" ? si.map((key) => heldValue(key, unit, system)) : us);

/** A dragged value, stopped at the last round step inside its limits. */
export function within(value: number, least: number, most: number, step = 0.5, unit: Unit = "in"): number {
  const size = roundStep(step, unit);
  return snap(Math.max(roundUp(least, size), Math.min(roundDown(most, size), value)), step, unit);
}
