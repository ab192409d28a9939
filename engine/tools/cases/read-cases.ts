// Reads a file or a paste of cases. The page and the command line both use this. docs/studies.md gives the rules.
import type {Calculator} from "../../core/calculator.js";
import {withoutPause, type Pace} from "../../core/pace.js";
import type {UnitSystem} from "../../core/units.js";
import type {DecimalMark} from "./decimals.js";
import {checkSize, decode} from "./decode.js";
import type {CaseFile} from "./file-case.js";
import {readJson} from "./read-json.js";
import {readTable} from "./read-table.js";

export interface ReadOptions {
  readonly decimal?: DecimalMark;
  /** The reader's units. A file means the same in both, so SI only brings a warning about bare numbers. */
  readonly system?: UnitSystem;
  /** Reads bare numbers in these units, as `calc --units` does. Saved cases are always in US units. */
  readonly bareIn?: UnitSystem;
  readonly pace?: Pace;
}

/** Throws CaseFileError where the whole file is at fault. A bad row is returned with its error. */
export async function readCases(
  calculator: Calculator,
  source: Uint8Array | string,
  {decimal, bareIn = "US", system = bareIn, pace = withoutPause}: ReadOptions = {},
): Promise<CaseFile> {
  checkSize(source.length);
  const decoded = typeof source === "string" ? {text: source, notes: []} : decode(source);
  const text = decoded.text.replace(/^\ufeff+/, "");
  const file = /^\s*(\{|\[\s*([{[\]"\d]|null|$))/.test(text)
    ? readJson(calculator, text, {bareIn, system})
    : await readTable(calculator, text, {decimal, bareIn, system, pace});
  return {...file, notes: [...decoded.notes, ...file.notes]};
}
