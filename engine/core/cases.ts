import type {Calculator, Result} from "./calculator.js";
import {InputError} from "./errors.js";
import type {Values} from "./inputs.js";
import {readInputs} from "./read-input.js";
import type {Converted} from "./result.js";
import type {UnitSystem} from "./units.js";
import type {Words} from "./words.js";

export type ResultReport = Pick<Converted<Result>, "inputs" | "outputs" | "checks" | "warnings"> &
  Partial<Pick<Result, "notChecked">>;

/** One element of what `calc --json` prints. */
export type CaseReport = ResultReport | {inputs: unknown; error: string};

/** The result of a case, or the reason that it has none. */
export function attempt<Found>(run: () => Found): Found | InputError {
  try {
    return run();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export interface Refusal {
  readonly inputs: unknown;
  readonly error: Words;
}

/** Runs one case from a file or a command line, whose bare numbers are in `system`. A bad case is reported, never thrown. */
export function runCase(calculator: Calculator, given: unknown, system: UnitSystem = "US"): Result | Refusal {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    return {inputs: given, error: "a case must be an object of inputs"};
  }
  try {
    return calculator.run(system === "US" ? (given as Values) : readInputs(calculator.inputs, given as Values, system));
  } catch (error) {
    const reason =
      error instanceof InputError ? error.held : `this case could not be computed: ${(error as Error).message}`;
    return {inputs: given, error: reason};
  }
}

export function reportOf({inputs, outputs, checks, warnings, notChecked}: Converted<Result>): ResultReport {
  return {inputs, outputs, checks, warnings, ...(checks.length > 0 && {notChecked})};
}
