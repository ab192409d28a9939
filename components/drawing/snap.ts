import {tidy} from "../../engine/core/format.js";
import {stepIn} from "../../engine/core/slider.js";
import {heldValue, shownValue, type Unit} from "../../engine/core/units.js";
import {unitSystem} from "../core/unit-system.js";

/** Sections are sized by the inch, or by 25 mm. */
const shownStep = (step: number, unit: Unit): number =>
  unitSystem() === "SI" && unit === "in" && step === 1 ? 25 : stepIn(step, unit, unitSystem());

/** A step that is round in the reader's units, as it is held. */
export const roundStep = (step: number, unit: Unit): number => heldValue(shownStep(step, unit), unit, unitSystem());

/** Rounds a dragged value to one that reads well in the reader's units. */
export function snap(value: number, step: number, unit: Unit): number {
  const system = unitSystem();
  const size = shownStep(step, unit);
  return heldValue(tidy(Math.round(shownValue(value, unit, system) / size) * size), unit, system) + 0;
}
