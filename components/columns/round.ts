// Round sizes for the chapter's tables, charts and handles, in the reader's units.
import {heldValue, type Unit, type UnitSystem} from "../../engine/core/units.js";
import {snap} from "../drawing/snap.js";

/** One of two lists, each in its own system's units, as it is held. */
export function keysIn(system: UnitSystem, unit: Unit, keys: Record<UnitSystem, readonly number[]>): number[] {
  return keys[system].map((key) => heldValue(key, unit, system));
}

/** A dragged size in inches, and no smaller than about `least`. */
export const dragged = (size: number, least: number): number => snap(Math.max(least, size), 1, "in");
