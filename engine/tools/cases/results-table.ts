// The results of many cases, a column for each input and output.
import type {Calculator} from "../../core/calculator.js";
import {withoutPause, type Pace} from "../../core/pace.js";
import {isRecord} from "../../core/stored.js";
import type {Unit, UnitSystem} from "../../core/units.js";
import {worstRatio} from "../study/variables.js";
import {withOwnUnit} from "./column-units.js";
import type {FileCase} from "./file-case.js";
import {runFileCase, type LabelledReport} from "./run-cases.js";

export type ResultCell = number | string | null;

export interface ResultColumn {
  /** Heads a download, which can be opened again as a table of cases. */
  readonly name: string;
  readonly label: string;
  /** Present on every numeric column. */
  readonly unit?: Unit;
  /** Too dull for the screen, as an input that the file leaves at its default is. */
  readonly isForDownload?: boolean;
  readonly values: ResultCell[];
}

type Reader = Omit<ResultColumn, "values"> & {read(report: LabelledReport, index: number): ResultCell};

function verdictOf(report: LabelledReport): string {
  if ("error" in report) return "error";
  return report.checks.length === 0 ? "computed" : report.checks.every(({pass}) => pass) ? "passes" : "fails";
}

function messagesOf(report: LabelledReport): string {
  if ("error" in report) return report.error;
  return [...report.checks.flatMap(({pass, name}) => (pass ? [] : `Fails: ${name}.`)), ...report.warnings].join(" ");
}

function readersFor({inputs, outputs}: Calculator, cases: readonly FileCase[]): Reader[] {
  const named = new Set(cases.flatMap(({given}) => (isRecord(given) ? Object.keys(given) : [])));
  return [
    {
      name: "label",
      label: "Case",
      read: ({label}, index) => label ?? (cases[index]?.row ? `row ${cases[index].row}` : `case ${index + 1}`),
    },
    {name: "verdict", label: "Verdict", read: verdictOf},
    ...Object.entries(inputs).map(([name, input]): Reader => ({
      name,
      label: input.label,
      unit: input.kind === "number" ? input.unit : undefined,
      isForDownload: !named.has(name),
      read(report) {
        const value = isRecord(report.inputs) ? report.inputs[name] : undefined;
        if (typeof value === "string") return withOwnUnit(value, input.kind === "number" ? input.unit : "");
        return typeof value === "number" ? value : value === undefined ? null : JSON.stringify(value);
      },
    })),
    ...Object.entries(outputs).map(([name, output]): Reader => ({
      name: `result ${name}`,
      label: output.label,
      unit: "unit" in output ? output.unit : undefined,
      read: (report) => ("error" in report ? null : (report.outputs[name] ?? null)),
    })),
    {
      name: "worst check ratio",
      label: "Worst check ratio",
      unit: "",
      read: (report) => ("error" in report ? null : worstRatio(report)),
    },
    {name: "messages", label: "Messages", read: (report) => messagesOf(report) || null},
    {
      name: "not checked",
      label: "Not checked",
      isForDownload: true,
      read: (report) => ("error" in report ? null : report.notChecked?.join("; ") || null),
    },
  ];
}

/** Columns with nothing in them are left out. */
export async function resultsTable(
  calculator: Calculator,
  cases: readonly FileCase[],
  pace: Pace = withoutPause,
  system: UnitSystem = "US",
): Promise<ResultColumn[]> {
  const columns = readersFor(calculator, cases).map((reader) => ({...reader, values: [] as ResultCell[]}));
  for (const [index, fileCase] of cases.entries()) {
    const report = runFileCase(calculator, fileCase, system);
    for (const {values, read} of columns) values.push(read(report, index));
    await pace((index + 1) / cases.length);
  }
  return columns.filter(({values}) => values.some((value) => value !== null));
}
