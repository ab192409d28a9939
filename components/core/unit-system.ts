// The site-wide choice of units. Values are always held in US units, so switching can never make them drift.
import type {UnitSystem} from "../../engine/core/units.js";

const STORAGE_KEY = "loadpath.units.v1";
const listeners = new Set<() => void>();

function stored(): UnitSystem {
  try {
    return localStorage.getItem(STORAGE_KEY) === "SI" ? "SI" : "US";
  } catch {
    return "US";
  }
}

let current = stored();

function adopt(system: UnitSystem): void {
  if (system === current) return;
  current = system;
  for (const listener of listeners) listener();
}

export function unitSystem(): UnitSystem {
  return current;
}

export function setUnitSystem(system: UnitSystem): void {
  try {
    localStorage.setItem(STORAGE_KEY, system);
  } catch {
    // With storage blocked, the choice still holds for this page.
  }
  adopt(system);
}

/** Returns a function that stops listening. */
export function onUnitSystem(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

addEventListener("storage", ({key}) => key === STORAGE_KEY && adopt(stored()));
