// What `calc` prints for people.
import type {Calculator} from "../engine/core/calculator.js";
import type {ResultReport} from "../engine/core/cases.js";
import {formatFixed, formatNumber, tidy, withUnit} from "../engine/core/format.js";
import type {Input, NumberInput} from "../engine/core/inputs.js";
import {shownInput} from "../engine/core/result.js";
import {shownUnit, shownValue, type Unit, type UnitSystem} from "../engine/core/units.js";
import {write} from "../engine/core/words.js";

export const USAGE = `Usage:
  calc --list
  calc <id> --help [--units SI]
  calc <id> name=value … [--units SI] [--json]
  calc <id> --cases FILE [--decimal point|comma] [--units SI] [--json]

FILE is CSV, TSV or JSON. With --units SI, bare numbers are read, and results written, in SI.`;

function columns(rows: readonly (readonly string[])[]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map((row) => `  ${row.map((cell, column) => cell.padEnd(width(column))).join("  ")}`.trimEnd())
    .join("\n");
}

function sections(parts: Record<string, string>): string {
  return Object.entries(parts)
    .flatMap(([heading, body]) => (body ? [`${heading}\n${body}`] : []))
    .join("\n");
}

/** Of a value that is in the system's units already. */
const inUnit = (value: number, unit: Unit, system: UnitSystem, figures: number): string =>
  withUnit(formatNumber(value, figures), shownUnit(unit, system));

/** As the JSON names it, which tells a mass from a force. */
const unitName = (unit: Unit, system: UnitSystem): string => (system === "US" ? unit : shownUnit(unit, system));

function range({min, max, above, below, unit}: NumberInput, system: UnitSystem): string {
  const shown = (limit: number): number => (system === "US" ? limit : tidy(shownValue(limit, unit, system), 6));
  const limits = Object.entries({">": above, "≥": min, "<": below, "≤": max});
  return limits.flatMap(([sign, limit]) => (limit === undefined ? [] : [`${sign} ${shown(limit)}`])).join(", ");
}

function accepts(input: Input, system: UnitSystem): string {
  if (input.kind === "number") return [unitName(input.unit, system), range(input, system)].filter(Boolean).join(", ");
  if (input.kind === "choice") return Object.keys(input.options).join(" | ");
  return `[[${input.columns.map((column) => `${column.label} (${accepts(column, system)})`).join(", ")}], …]`;
}

function valueText(input: Input | undefined, value: unknown, system: UnitSystem): string {
  if (input?.kind === "number") return inUnit(Number(value), input.unit, system, 10);
  return typeof value === "string" ? value : JSON.stringify(value);
}

export function listText(calculators: readonly Calculator[]): string {
  return columns(calculators.map(({id, title}) => [id, title]));
}

export function helpText({id, title, source, inputs, outputs}: Calculator, system: UnitSystem = "US"): string {
  const describe = (input: Input): string =>
    [
      input.label,
      accepts(input, system),
      `default ${valueText(input, shownInput(input, input.default, system), system)}`,
      write(input.help ?? "", system),
    ]
      .filter(Boolean)
      .join("; ");
  return `${id}: ${title} (${source})\n${sections({
    Inputs: columns(Object.entries(inputs).map(([name, input]) => [name, describe(input)])),
    Outputs: columns(
      Object.entries(outputs).map(([name, output]) => [
        name,
        "unit" in output ? unitName(output.unit, system) : "text",
        output.label,
      ]),
    ),
  })}`;
}

export function resultText(
  calculator: Calculator,
  {inputs, outputs, checks, warnings, notChecked = []}: ResultReport,
  system: UnitSystem = "US",
): string {
  const outputRows = Object.entries(calculator.outputs).map(([name, output]) => {
    const value = outputs[name];
    return [
      name,
      typeof value === "number" && "unit" in output ? inUnit(value, output.unit, system, 5) : String(value ?? "none"),
      output.label,
    ];
  });
  const checkRows = checks.map(({name, demand, capacity, unit, ratio, pass, clause}) => [
    pass ? "passes" : "FAILS",
    name,
    [demand, capacity].map((value) => withUnit(formatNumber(value), unit.replace("lbm", "lb"))).join(" against "),
    ratio === null ? "no capacity" : `ratio ${formatFixed(ratio, 2)}`,
    clause,
  ]);
  return sections({
    Inputs: columns(
      Object.entries(inputs).map(([name, value]) => [name, valueText(calculator.inputs[name], value, system)]),
    ),
    Outputs: columns(outputRows),
    Checks: columns(checkRows),
    "Not checked": columns(notChecked.map((item) => [item])),
    Warnings: columns(warnings.map((warning) => [warning])),
  });
}
