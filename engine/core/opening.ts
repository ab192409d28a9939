// The cases that a lesson opens with and offers to try: one in round US numbers, and one in round SI numbers.
import type {Calculator} from "./calculator.js";
import type {Inputs, Values} from "./inputs.js";
import {readInputs, withStandIns} from "./read-input.js";
import {shownValue, type UnitSystem} from "./units.js";

export type Cases = Readonly<Record<UnitSystem, Values>>;
type Partly = Readonly<Record<string, unknown>>;

const caseOf = (declared: Inputs, given: Partly, system: UnitSystem, base?: Values): Values =>
  withStandIns(declared, readInputs(declared, given, system, base));

/** `metricStart` is in SI. A page that gives `start` alone has that one case, in both systems. */
export function openingCases(calculator: Calculator, declared: Inputs, start?: Partly, metricStart?: Partly): Cases {
  const US = caseOf(declared, start ?? {}, "US");
  if (!metricStart && (start || !calculator.metricCase)) return {US, SI: US};
  return {US, SI: caseOf(declared, {...calculator.metricCase, ...metricStart}, "SI")};
}

/** It reads the same in both systems: a choice, an angle, a ratio, zero or an empty list. */
function isUnitFree(declared: Inputs, name: string, value: unknown): boolean {
  const input = declared[name];
  if (input?.kind === "rows") return Array.isArray(value) && value.length === 0;
  return input?.kind !== "number" || value === 0 || shownValue(1, input.unit, "SI") === 1;
}

/** `metricChanges` is in SI, and restates the changes that have units. Without it, such changes give one case in both. */
export function experimentCases(declared: Inputs, opening: Cases, changes: Partly, metricChanges?: Partly): Cases {
  const US = caseOf(declared, changes, "US", opening.US);
  const isServed = ([name, value]: [string, unknown]): boolean =>
    name in (metricChanges ?? {}) || isUnitFree(declared, name, value);
  if (!Object.entries(changes).every(isServed)) return {US, SI: US};
  return {US, SI: caseOf(declared, {...changes, ...metricChanges}, "SI", opening.SI)};
}
