import type {Calculator, Result} from "../../core/calculator.js";
import {reportOf, runCase, type CaseReport} from "../../core/cases.js";
import {wordedIn, type Converted} from "../../core/result.js";
import type {UnitSystem} from "../../core/units.js";
import {write} from "../../core/words.js";
import type {FileCase} from "./file-case.js";

export type LabelledReport = CaseReport & {readonly label?: string};

/** Keeps no steps, so that many cases fit in memory. Text is in `system`, and numbers stay as declared unless `shown` converts them. */
export function runFileCase(
  calculator: Calculator,
  {row, label, given, bareIn, error, warnings = []}: FileCase,
  system: UnitSystem = "US",
  shown = (result: Result): Converted<Result> => (system === "US" ? result : wordedIn(result, system)),
): LabelledReport {
  const named = label === undefined ? {} : {label};
  if (error) return {...named, inputs: given, error};
  const result = runCase(calculator, given, bareIn);
  if ("error" in result) return {...named, ...result, error: (row ? `row ${row}: ` : "") + write(result.error, system)};
  const report = reportOf(shown(result));
  return {...named, ...report, warnings: [...warnings, ...report.warnings]};
}
