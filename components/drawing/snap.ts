import {tickStep} from "npm:d3-array";
import {tidy} from "../../engine/core/format.js";
import {shownValue, type Unit} from "../../engine/core/units.js";
import {unitSystem} from "../core/unit-system.js";

/** The round step, in the reader's units, nearest to a step in US units: 0.25 ft becomes 0.1 m. */
export function shownStep(step: number, unit: Unit): number {
  const shown = shownValue(step, unit, unitSystem());
  return shown === step ? step : tickStep(0, shown, 1);
}

export function fromShown(shown: number, unit: Unit): number {
  return tidy(shown / shownValue(1, unit, unitSystem()));
}

/** Rounds a dragged value to one that reads well in the reader's units. */
export function snap(value: number, step: number, unit: Unit): number {
  const size = shownStep(step, unit);
  return fromShown(Math.round(shownValue(value, unit, unitSystem()) / size) * size, unit) + 0;
}
