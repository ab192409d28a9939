// Named cases, as the browser keeps them and as a file. docs/formats.md describes the format.
import type {Values} from "../../core/inputs.js";
import {FormatError, isRecord, openEnvelope} from "../../core/stored.js";

export const CASES_FORMAT = "loadpath-cases";
const VERSION = 1;

export interface SavedCase {
  readonly name: string;
  readonly calculator: string;
  readonly inputs: Values;
}

export function writeSavedCases(cases: readonly SavedCase[]): string {
  return JSON.stringify({format: CASES_FORMAT, version: VERSION, cases}, null, 1);
}

/** Inputs are checked only when a case is opened, so that one for a calculator we lack is still kept. */
export function readSavedCases(text: string): SavedCase[] {
  const {cases} = openEnvelope(text, CASES_FORMAT, VERSION);
  if (!Array.isArray(cases)) throw new FormatError("it has no list of cases");
  const faulty = cases.findIndex(
    (saved) =>
      !(
        isRecord(saved) &&
        typeof saved.name === "string" &&
        typeof saved.calculator === "string" &&
        isRecord(saved.inputs)
      ),
  );
  if (faulty >= 0) throw new FormatError(`its case ${faulty + 1} lacks a name, a calculator or inputs`);
  return cases as SavedCase[];
}

/** Adds cases and never replaces one: a name already taken by different inputs gains a number. */
export function mergeCases(kept: readonly SavedCase[], added: readonly SavedCase[]): SavedCase[] {
  const keyOf = ({calculator, name}: SavedCase): string => `${calculator}/${name}`;
  const merged = new Map(kept.map((saved) => [keyOf(saved), saved]));
  for (const saved of added) {
    const clashes = (candidate: SavedCase): boolean =>
      JSON.stringify((merged.get(keyOf(candidate)) ?? saved).inputs) !== JSON.stringify(saved.inputs);
    let renamed = saved;
    for (let copy = 2; clashes(renamed); copy++) renamed = {...saved, name: `${saved.name} (${copy})`};
    merged.set(keyOf(renamed), renamed);
  }
  return [...merged.values()];
}
