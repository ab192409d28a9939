// Works out what each column of a table of cases holds.
import {distance} from "fastest-levenshtein";
import type {Calculator} from "../../core/calculator.js";
import {attempt} from "../../core/cases.js";
import {unitOfEntry} from "../../core/entry.js";
import {InputError, nameAdvice} from "../../core/errors.js";
import type {Input} from "../../core/inputs.js";
import {readCell} from "../../core/read-input.js";
import {CaseFileError} from "./decode.js";
import type {Row} from "./delimited.js";

export interface InputColumn {
  readonly heading: string;
  readonly role: "input";
  readonly name: string;
  readonly input: Input;
  /** Of its bare numbers, where the file gives one. */
  readonly unit?: string;
}

export type TableColumn = InputColumn | {readonly heading: string; readonly role: "label" | "result" | "empty"};

const LABEL_HEADINGS = new Set(
  "label name case casename caseno id no number description note notes comment comments remarks title ref reference mark".split(
    " ",
  ),
);
const REPORT_HEADINGS = /^(verdict|worstcheckratio|messages|notchecked|result.+)$/;

const plain = (text: string): string =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, "");

function split(heading: string): {words: string; unit?: string} {
  const [, words = heading, unit] =
    /^(.*?)[([]([^()[\]]*)[)\]]\W*$/s.exec(
      heading.slice(0, 200).replace(/[（）]/g, (bracket) => bracket.normalize("NFKC")),
    ) ?? [];
  return {words: plain(words), unit: unit?.trim()};
}

/** The inputs that a heading could name: by name, or failing that by label. */
export function inputsNamed({inputs}: Calculator, heading: string): string[] {
  const {words} = split(heading);
  const byName = Object.keys(inputs).filter((name) => plain(name) === words);
  return byName.length
    ? byName
    : Object.keys(inputs).filter((name) => [words, plain(heading)].includes(plain(inputs[name]?.label ?? "")));
}

/** What stands in brackets, unless the brackets belong to the input's own label. */
export function unitInHeading(heading: string, {label}: Input): string | undefined {
  return plain(heading) === plain(label) ? undefined : split(heading).unit;
}

function looksLikeInput({inputs}: Calculator, cell: string): boolean {
  // Bare numbers and lists, and a number before any unit, known or only shaped like one.
  if (/^[\s([]*[+\-−]?[.,]?\d[\d\s.,'"°/′″[\]-]*(\p{L}+\/\p{L}+\S?)?$/u.test(cell) || unitOfEntry(cell)) return true;
  return Object.values(inputs).some(
    (input) => input.kind !== "rows" && !(attempt(() => readCell("", input, cell, {inputs})) instanceof InputError),
  );
}

/** Enough of a column's different cells to tell words from numbers. */
const SAMPLE = 200;

function sampleOf(rows: readonly Row[], column: number): string[] {
  const found = new Set<string>();
  for (const {cells} of rows) if (cells[column] && found.add(cells[column]).size === SAMPLE) break;
  return [...found];
}

/** A heading that cannot be placed stops the file. */
export function readHeader(calculator: Calculator, {line, cells: headings}: Row, rows: readonly Row[]): TableColumn[] {
  const names = Object.keys(calculator.inputs);
  const taken = new Map<string, number>();
  return headings.map((heading, index): TableColumn => {
    const fault = (reason: string): Error =>
      new CaseFileError(`row ${line}, column ${index + 1}: the heading “${heading.slice(0, 60)}” ${reason}`);
    const [name, rival] = inputsNamed(calculator, heading);
    const input = name === undefined ? undefined : calculator.inputs[name];
    if (rival) throw fault(`could mean ${name} or ${rival}; use one of those names`);
    if (name && input) {
      if (taken.has(name)) throw fault(`repeats column ${taken.get(name)}`);
      taken.set(name, index + 1);
      return {heading, role: "input", name, input};
    }
    const {words} = split(heading);
    if (LABEL_HEADINGS.has(words) || heading === "#") return {heading, role: "label"};
    if (REPORT_HEADINGS.test(words)) return {heading, role: "result"};
    const cells = sampleOf(rows, index);
    if (heading === "") return {heading, role: cells.length && index === 0 ? "label" : "empty"};
    const isMisspelt = names.some((known) => distance(plain(known), words) <= Math.floor(words.length / 4));
    if (!isMisspelt && !cells.some((cell) => looksLikeInput(calculator, cell))) return {heading, role: "label"};
    throw fault(
      `is not an input of ${calculator.id}${nameAdvice(words, names) || "."} To keep the column as text, head it “label”`,
    );
  });
}
