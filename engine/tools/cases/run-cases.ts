import type {Calculator} from "../../core/calculator.js";
import {reportOf, runCase, type CaseReport} from "../../core/cases.js";
import type {FileCase} from "./file-case.js";

export type LabelledReport = CaseReport & {readonly label?: string};

/** Keeps no steps, so that many cases fit in memory. */
export function runFileCase(
  calculator: Calculator,
  {row, label, given, error, warnings = []}: FileCase,
): LabelledReport {
  const named = label === undefined ? {} : {label};
  if (error) return {...named, inputs: given, error};
  const report = reportOf(runCase(calculator, given));
  if ("error" in report) return {...named, ...report, error: row ? `row ${row}: ${report.error}` : report.error};
  return {...named, ...report, warnings: [...warnings, ...report.warnings]};
}
