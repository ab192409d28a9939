import {readFileSync, statSync} from "node:fs";
import {parseArgs} from "node:util";
import {calculators, findCalculator} from "../engine/catalog.js";
import type {Calculator} from "../engine/core/calculator.js";
import {unknownName} from "../engine/core/errors.js";
import {inSystem} from "../engine/core/result.js";
import {readSystem, type UnitSystem} from "../engine/core/units.js";
import {CaseFileError, checkSize} from "../engine/tools/cases/decode.js";
import type {FileCase} from "../engine/tools/cases/file-case.js";
import {readCases} from "../engine/tools/cases/read-cases.js";
import {runFileCase} from "../engine/tools/cases/run-cases.js";
import {helpText, listText, resultText, USAGE} from "./text.js";
import {UsageError} from "./usage.js";

const OPTIONS = {
  list: {type: "boolean"},
  help: {type: "boolean", short: "h"},
  json: {type: "boolean"},
  cases: {type: "string"},
  decimal: {type: "string"},
  units: {type: "string"},
} as const;

const plain = (text: string): string => text.replaceAll("\u00a0", " ");

/** Waits for a slow reader, so that a long run is never held in memory. */
function print(text: string): Promise<unknown> {
  return new Promise((done) => process.stdout.write(`${plain(text)}\n`, done));
}

function readAssignments(words: readonly string[]): Record<string, string> {
  const assignments = new Map<string, string>();
  for (const word of words) {
    const [, name, value = ""] = /^([^=]+)=(.*)$/s.exec(word) ?? [];
    if (!name) throw new UsageError(`“${word}” is not name=value; quote a value that has spaces`);
    if (assignments.has(name)) throw new UsageError(`${name} is given twice`);
    assignments.set(name, value);
  }
  return Object.fromEntries(assignments);
}

async function readCaseFile(
  calculator: Calculator,
  file: string,
  decimal: unknown,
  bareIn: UnitSystem,
): Promise<readonly FileCase[]> {
  if (decimal !== undefined && decimal !== "point" && decimal !== "comma")
    throw new UsageError("--decimal takes point or comma");
  try {
    checkSize(statSync(file).size);
    const {cases, notes, warnings} = await readCases(calculator, readFileSync(file), {decimal, bareIn});
    for (const note of notes) console.error(`note: ${note}`);
    for (const warning of warnings) console.error(`warning: ${warning}`);
    return cases;
  } catch (error) {
    const isFileFault = error instanceof CaseFileError || (error instanceof Error && "code" in error);
    throw isFileFault ? new UsageError(`cannot read ${file}: ${error.message}`) : error;
  }
}

/** Returns whether every case computed. */
async function printCases(
  calculator: Calculator,
  cases: readonly FileCase[],
  style: "json" | "one" | "many",
  system: UnitSystem,
): Promise<boolean> {
  let isAllGood = true;
  if (style === "json") await print("[");
  for (const [index, fileCase] of cases.entries()) {
    const report = runFileCase(calculator, fileCase, system, (result) => inSystem(calculator, result, system));
    isAllGood &&= !("error" in report);
    if (style === "many")
      await print(
        `${index ? "\n" : ""}Case ${index + 1}${report.label ? `: ${report.label.replace(/\p{Cc}/gu, " ")}` : ""}`,
      );
    if (style === "json") await print(JSON.stringify(report) + (index < cases.length - 1 ? "," : ""));
    else if ("error" in report) console.error(`error: ${plain(report.error)}`);
    else await print(resultText(calculator, report, system));
  }
  if (style === "json") await print("]");
  return isAllGood;
}

/** Returns the exit status: 1 if any case was bad. */
export async function calc(args: string[]): Promise<number> {
  const {values, positionals} = parseArgs({args, options: OPTIONS, allowPositionals: true, strict: false});
  const known = Object.keys(OPTIONS).map((name) => `--${name}`);
  const unknown = Object.keys(values).find((name) => !known.includes(`--${name}`));
  if (unknown) throw unknownName("option", `--${unknown}`, known);
  if (values.cases === true || values.cases === "") throw new UsageError("--cases needs a file");
  const system = readSystem(values.units ?? "US");
  if (!system) throw new UsageError("--units takes US or SI");
  const [id, ...words] = positionals;
  if (values.list) {
    await print(values.json ? JSON.stringify(calculators.map(({id, title}) => ({id, title}))) : listText(calculators));
    return 0;
  }
  if (id === undefined && !values.help) throw new UsageError(`name a calculator\n\n${USAGE}`);
  const calculator = id === undefined ? undefined : findCalculator(id);
  if (values.help || !calculator) {
    await print(calculator ? helpText(calculator, system) : USAGE);
    return 0;
  }
  if (values.cases && words.length) throw new UsageError("give either name=value or --cases, not both");
  const cases = values.cases
    ? await readCaseFile(calculator, values.cases, values.decimal, system)
    : [{given: readAssignments(words), bareIn: system}];
  const style = values.json ? "json" : values.cases ? "many" : "one";
  return (await printCases(calculator, cases, style, system)) ? 0 : 1;
}
