// Cases from CSV, TSV or pasted cells.
import type {Calculator} from "../../core/calculator.js";
import {EntryError} from "../../core/entry.js";
import {InputError, messageOf} from "../../core/errors.js";
import type {Inputs, InputValue, Values} from "../../core/inputs.js";
import {parseJson} from "../../core/json.js";
import type {Pace} from "../../core/pace.js";
import {isReadLast, readInput} from "../../core/read-input.js";
import {shownInput} from "../../core/result.js";
import {hasMetricUnits, isUnitsRow, refuseChangeOfUnit, withOwnUnit, withUnits} from "./column-units.js";
import {decimalReader, noteHabits, type DecimalMark, type Habits} from "./decimals.js";
import {CaseFileError} from "./decode.js";
import {readDelimited, type Row} from "./delimited.js";
import {BareNumbers, whyMetric, type BareReading, type CaseFile, type FileCase} from "./file-case.js";
import {readHeader, type InputColumn, type TableColumn} from "./header.js";

interface Table extends BareReading {
  readonly inputs: Inputs;
  readonly columns: readonly TableColumn[];
  /** The columns of inputs, in the order to read them. */
  readonly read: readonly (InputColumn & {readonly index: number})[];
  withPoints(cell: string): string;
  readonly bare: BareNumbers;
}

/** Takes off the apostrophe with which a download keeps a spreadsheet from running a cell. */
const unguarded = (cell = ""): string => cell.replace(/^'(?=\s*[=+\-@])/, "");

/** So that a refused row is echoed in the units of the report. */
function inSI(inputs: Inputs, given: Values): Values {
  const shown = Object.entries(given).map(([name, value]) => {
    const input = inputs[name];
    return [name, input && typeof value !== "string" ? shownInput(input, value, "SI") : value];
  });
  return Object.fromEntries(shown) as Values;
}

function readRow({inputs, columns, read, withPoints, bare, bareIn, system}: Table, {line, cells}: Row): FileCase {
  const given: Record<string, InputValue> = {};
  // Later cells lean only on those that could be read.
  const values: Record<string, InputValue> = {};
  const [labels, faults, warnings]: [string[], string[], string[]] = [[], [], []];
  for (const {index, heading, name, input, unit} of read) {
    const cell = unguarded(cells[index]);
    if (cell === "") {
      warnings.push(`${name} is blank in row ${line}, and takes its default.`);
      continue;
    }
    try {
      const entry = input.kind === "number" ? withPoints(cell) : withOwnUnit(cell, unit ?? "");
      given[name] = values[name] = readInput(name, input, entry, {system: bareIn, assumedUnit: unit, inputs, values});
      if (!unit) warnings.push(...bare.warningsFor(name, input.kind === "rows" ? parseJson(entry) : entry, values));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof EntryError)) throw error;
      given[name] = withOwnUnit(cell, unit ?? "");
      faults.push(
        `column ${index + 1} (${heading}): ${error instanceof EntryError ? `“${cell}” ` : ""}${messageOf(error, system)}`,
      );
    }
  }
  for (const [index, cell] of cells.entries()) {
    const role = cell ? (columns[index]?.role ?? "empty") : undefined;
    if (role === "label") labels.push(unguarded(cell));
    if (role === "empty")
      faults.push(
        `column ${index + 1}: “${cell.slice(0, 40)}” has no heading; a comma inside a number may have split a cell`,
      );
  }
  const error = faults.length
    ? `row ${line}, ${faults.slice(0, 5).join("; ")}`
    : Object.keys(given).length
      ? undefined
      : `row ${line} has no inputs`;
  const stated = bareIn === "US" ? given : inSI(inputs, given);
  return {row: line, label: labels.join(", ") || undefined, given: stated, bareIn, error, warnings};
}

function notesOn(columns: readonly TableColumn[], above: readonly Row[]): string[] {
  const headed = (role: TableColumn["role"]): string =>
    columns.flatMap((column) => (column.role === role ? `“${column.heading}”` : [])).join(", ");
  const notes = [
    ...above.map(
      ({line, cells}) =>
        `Row ${line} is above the headings, and was skipped: “${cells.join(" ").trim().slice(0, 60)}”.`,
    ),
    headed("label") && `Read as labels, not as inputs: ${headed("label")}.`,
    headed("result") && "Columns of earlier results were skipped.",
  ];
  return notes.filter(Boolean);
}

export async function readTable(
  calculator: Calculator,
  text: string,
  {decimal, pace, ...reading}: BareReading & {decimal?: DecimalMark; pace: Pace},
): Promise<CaseFile> {
  const {inputs} = calculator;
  const {delimiter, above, header, rows: below} = await readDelimited(calculator, text, (share) => pace(share / 2));
  const headed = readHeader(calculator, header, below);
  if (!headed.some(({role}) => role === "input")) {
    throw new CaseFileError(
      `no heading in row ${header.line} names an input of ${calculator.id}: ${Object.keys(inputs).join(", ")}`,
    );
  }
  const unitsRow = below[0] && isUnitsRow(headed, below[0]) ? below[0] : undefined;
  const columns = withUnits(calculator, headed, header, unitsRow, reading.system);
  const rows = unitsRow ? below.slice(1) : below;
  const read = columns
    .flatMap((column, index) => (column.role === "input" ? [{...column, index}] : []))
    .sort((a, b) => +isReadLast(a.input) - +isReadLast(b.input));

  const habits: Habits = {point: false, comma: false, pointGroups: false};
  for (const {cells} of rows) {
    for (const {input, index} of read) if (input.kind === "number") noteHabits(habits, cells[index] ?? "");
    await pace(0.5);
  }
  const bare = new BareNumbers(inputs, whyMetric(reading, hasMetricUnits(columns, rows)));
  const table = {...reading, inputs, columns, read, withPoints: decimalReader(habits, delimiter, decimal), bare};
  const cases: FileCase[] = [];
  for (const row of rows) {
    const found = readRow(table, row);
    if (found.error) refuseChangeOfUnit(calculator, columns, row, reading.bareIn);
    cases.push(found);
    await pace(0.5 + cases.length / rows.length / 2);
  }
  const notes = notesOn(columns, above);
  if (unitsRow) notes.push(`Row ${unitsRow.line} was read as the columns' units.`);
  return {cases, notes, warnings: bare.warnings};
}
