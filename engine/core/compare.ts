// Sets our values beside printed ones. The example buttons, the tests and the Verification page all use this.
import type {Erratum, Example, PrintedTable, PrintedValue, Tolerance} from "../../data/records.js";
import type {Calculator, OutputValue} from "./calculator.js";
import {readEntry} from "./entry.js";
import {convert, shownUnit} from "./units.js";

/** A printed table with the formula that regenerates it. Row and column are the CSV's headings. */
export interface RecomputedTable extends PrintedTable {
  compute(row: string, column: string): OutputValue;
}

/** What each subject's verification.ts exports by default. */
export interface SubjectRecords {
  readonly examples: readonly Example[];
  readonly tables: readonly RecomputedTable[];
}

export interface Comparison {
  readonly printed: string;
  readonly ours: OutputValue;
  /** "unexplained" fails the tests: a difference without an erratum, or an erratum that we do not reproduce. */
  readonly verdict: "agrees" | "erratum" | "unexplained";
  readonly reason?: string;
}

export interface ValueComparison extends Comparison {
  readonly label: string;
  readonly unit: string;
}

const RELATIVE_TOLERANCE = 0.005;

function isClose(printed: string, ours: OutputValue, {absolute, relative = 0}: Partial<Tolerance>): boolean {
  if (typeof ours !== "number") return printed === (ours ?? "none");
  const value = readEntry(printed, "");
  const halfDigit = printed.includes("/") ? 0 : 0.5 * 10 ** -(/\.(\d*)/.exec(printed)?.[1]?.length ?? 0);
  return Math.abs(ours - value) <= Math.max(absolute ?? halfDigit, relative * Math.abs(value)) + 1e-9;
}

export function compare(printed: string, ours: OutputValue, tolerance?: Tolerance, erratum?: Erratum): Comparison {
  if (!erratum) {
    const agrees = isClose(printed, ours, tolerance ?? {relative: RELATIVE_TOLERANCE});
    return {printed, ours, verdict: agrees ? "agrees" : "unexplained", reason: tolerance?.reason};
  }
  const confirmed = erratum.corrected !== printed && isClose(erratum.corrected, ours, {});
  return {printed, ours, verdict: confirmed ? "erratum" : "unexplained", reason: erratum.reason};
}

export function compareExample(calculator: Calculator, example: Example): ValueComparison[] {
  const {outputs} = calculator.run(example.inputs, {units: example.system ?? "US"});
  return example.values.map(({output, printed, unit, tolerance, erratum}: PrintedValue) => {
    const [declared, value] = [calculator.outputs[output], outputs[output]];
    if (!declared || value === undefined) throw new TypeError(`${calculator.id} has no output ${output}`);
    const ownUnit = !("unit" in declared) ? "" : example.system ? shownUnit(declared.unit, "SI") : declared.unit;
    const ours = typeof value === "number" ? convert(value, ownUnit, unit ?? ownUnit) : value;
    return {label: declared.label, unit: unit ?? ownUnit, ...compare(printed, ours, tolerance, erratum)};
  });
}

export function compareCell(table: RecomputedTable, row: string, column: string, printed: string): Comparison {
  for (const {cells, reason} of table.errata ?? []) {
    const cell = cells.find((listed) => listed[0] === row && listed[1] === column);
    if (cell) return compare(printed, table.compute(row, column), table.tolerance, {reason, corrected: cell[2]});
  }
  return compare(printed, table.compute(row, column), table.tolerance);
}
