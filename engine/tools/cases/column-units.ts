// The unit of each column of a table of cases, and where it is only assumed.
import {siUnitOf} from "../../../data/units.js";
import type {Calculator} from "../../core/calculator.js";
import {EntryError, unitOfEntry} from "../../core/entry.js";
import type {ChoiceInput, Input, Inputs, NumberInput} from "../../core/inputs.js";
import {readText} from "../../core/read-input.js";
import {conversionFactor, isMetric, isUnit, type UnitSystem} from "../../core/units.js";
import {CaseFileError} from "./decode.js";
import type {Row} from "./delimited.js";
import {inputsNamed, unitInHeading, type InputColumn, type TableColumn} from "./header.js";

const unbracketed = (cell = ""): string => cell.replace(/^[([]\s*|\s*[)\]]$/g, "");
const isDash = (text: string): boolean => /^[-–—]*$/.test(text);
/** What a table writes where it has nothing to give, and a spreadsheet's formulas and errors. */
const isPlaceholder = (text: string): boolean => /^(#?n\/?a|none|tb[acd]|\?+|'?=.+|#.+[!?])$/i.test(text);
const startsAsNumber = (text: string): boolean => /^'?[+\-−]?\s*[.,]?[\d¼-¾⅐-⅞]/.test(text) && !/^1\/[a-z]/i.test(text);
const isBareUnit = (text: string): boolean => !isDash(text) && !startsAsNumber(text) && isUnit(text);
const isSameUnit = (a: string, b: string): boolean => Math.abs((conversionFactor(a, b) ?? 0) - 1) < 1e-12;

const isNumeric = (column?: TableColumn): column is InputColumn & {input: NumberInput} =>
  column?.role === "input" && column.input.kind === "number";

const isBarNumber = ({options}: ChoiceInput, value: unknown): boolean =>
  typeof value !== "object" && Object.hasOwn(options, `#${String(value)}`);

/** The unit of a number that has none. */
const bareUnit = ({unit}: NumberInput, system: UnitSystem): string => (system === "SI" ? siUnitOf[unit] : unit);

function takes(inputs: Inputs, input: NumberInput, assumedUnit: string): boolean {
  try {
    return Number.isFinite(readText(input, "1", {assumedUnit, inputs}));
  } catch (error) {
    if (error instanceof EntryError) return false;
    throw error;
  }
}

/** Mere words count under a heading with no unit, so that a misspelt unit stops the file and does not leave it in US units. */
export function isUnitsRow(columns: readonly TableColumn[], {cells}: Row): boolean {
  const filled = columns.flatMap((column, index) =>
    isNumeric(column) && cells[index] ? [{...column, text: unbracketed(cells[index])}] : [],
  );
  if (filled.some(({text}) => isBareUnit(text))) return true;
  if (filled.some(({text}) => startsAsNumber(text))) return false;
  return filled.some(
    ({heading, input, text}) => isDash(text) || !(isPlaceholder(text) || unitInHeading(heading, input)),
  );
}

/** Gives each column the unit of its heading, or of the row of units beneath. */
export function withUnits(
  {inputs}: Calculator,
  columns: readonly TableColumn[],
  header: Row,
  below: Row | undefined,
  system: UnitSystem,
): TableColumn[] {
  return columns.map((column, index) => {
    if (column.role !== "input") return column;
    const {heading, input} = column;
    const [above, beneath] = [unitInHeading(heading, input) ?? "", unbracketed(below?.cells[index])];
    const fault = (unit: string, reason: string): Error => {
      const line = unit === above ? header.line : below?.line;
      return new CaseFileError(`row ${line}, column ${index + 1}: the heading “${heading.slice(0, 60)}” ${reason}`);
    };
    // 1 is how some tables say that a number has no unit.
    const given = [above, beneath].filter(
      (unit) => !isDash(unit) && !isPlaceholder(unit) && (unit !== "1" || (isNumeric(column) && column.input.unit)),
    );
    if (input.kind === "choice") {
      // A 10 mm bar must not be read as a #10.
      const length = given.find((unit) => conversionFactor(unit, "in"));
      return {...column, unit: length};
    }
    for (const unit of given) {
      if (input.kind === "rows")
        throw fault(unit, `is a list, whose units go in its cells, as in [["3 m", "20 kN/m"]]`);
      if (startsAsNumber(unit) || !isUnit(unit))
        throw fault(
          unit,
          `has the unknown unit “${unit.slice(0, 40)}”${unit === above ? "" : "; mend it, or delete a row that is not of units"}`,
        );
      if (!takes(inputs, input, unit))
        throw fault(
          unit,
          `has the unit “${unit}”, which does not convert to ${bareUnit(input, system) || "a plain number"}`,
        );
    }
    if (given.length === 2 && !isSameUnit(above, beneath))
      throw fault(beneath, `has “${beneath}” beneath it; give the column one unit`);
    return {...column, unit: given[0]};
  });
}

/** Two tables pasted end to end may differ in units, and the second must not run in those of the first. */
export function refuseChangeOfUnit(
  calculator: Calculator,
  columns: readonly TableColumn[],
  {line, cells}: Row,
  bareIn: UnitSystem,
): void {
  for (const [index, cell] of cells.entries()) {
    const column = columns[index];
    if (!isNumeric(column) || startsAsNumber(cell)) continue;
    const [named] = inputsNamed(calculator, cell);
    const bare = bareUnit(column.input, bareIn);
    // A heading that comes again without its unit means that of a bare number.
    const dropped = unitInHeading(column.heading, column.input) && bare;
    const unit = named
      ? (unitInHeading(cell, column.input) ?? dropped)
      : isBareUnit(unbracketed(cell)) && unbracketed(cell);
    if ((named && named !== column.name) || (unit && !isSameUnit(unit, column.unit ?? bare)))
      throw new CaseFileError(
        `row ${line}, column ${index + 1}: “${cell.slice(0, 60)}” changes the column's meaning partway down; split the file there`,
      );
  }
}

/** Whether a cell or a JSON value names a metric unit. */
export const namesMetricUnit = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.some(namesMetricUnit)
    : typeof value === "string" && /\d.*[a-z]/i.test(value.slice(0, 80)) && isMetric(unitOfEntry(value) ?? "");

/** Whether any heading or cell names a metric unit. */
export function hasMetricUnits(columns: readonly TableColumn[], rows: readonly Row[]): boolean {
  return columns.some((column, index) => {
    if (!isNumeric(column)) return false;
    return isMetric(column.unit ?? "") || rows.some(({cells}) => namesMetricUnit(cells[index]));
  });
}

/** The US units in which a cell's bare numbers are read, where SI would read them otherwise. Zero is the same in both. */
export function assumedUnits(input: Input, value: unknown): string[] {
  if (input.kind === "number") {
    const isBare = typeof value === "string" ? unitOfEntry(value) === "" : typeof value === "number";
    return isBare && /[1-9]/.test(String(value)) && siUnitOf[input.unit] !== input.unit ? [input.unit] : [];
  }
  if (input.kind === "choice") return isBarNumber(input, value) ? ["eighths of an inch"] : [];
  if (!Array.isArray(value)) return [];
  const units = value.flatMap((row: unknown) =>
    input.columns.flatMap((column, index) => assumedUnits(column, [row].flat()[index])),
  );
  return [...new Set(units)];
}

/** A refused entry is kept as text. With its unit, it means the same under any heading. */
export function withOwnUnit(entry: string, unit: string): string {
  return unit && unitOfEntry(entry) === "" ? `${entry} ${unit}` : entry;
}
