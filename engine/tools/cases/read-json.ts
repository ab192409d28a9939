// Cases from JSON: an array of them, or an exported file of saved ones.
import type {Calculator} from "../../core/calculator.js";
import {parseJson} from "../../core/json.js";
import {FormatError, isRecord} from "../../core/stored.js";
import {CASES_FORMAT, readSavedCases} from "../study/saved-cases.js";
import {namesMetricUnit} from "./column-units.js";
import {CaseFileError, checkCount} from "./decode.js";
import {BareNumbers, whyMetric, type BareReading, type CaseFile, type FileCase} from "./file-case.js";

function savedCases(calculator: Calculator, text: string): CaseFile {
  const saved = readSavedCases(text);
  const own = saved.filter((each) => each.calculator === calculator.id);
  const notes =
    own.length < saved.length ? [`Saved cases of other calculators were left out: ${saved.length - own.length}.`] : [];
  return {cases: own.map(({name, inputs}) => ({label: name, given: inputs})), notes, warnings: []};
}

function labelled(calculator: Calculator, given: unknown): FileCase {
  if (!isRecord(given) || !("label" in given) || "label" in calculator.inputs) return {given};
  const {label, ...inputs} = given;
  if (label === null) return {given: inputs};
  return typeof label === "object"
    ? {given: inputs, error: "label must be text or a number"}
    : {label: String(label), given: inputs};
}

export function readJson(calculator: Calculator, text: string, reading: BareReading): CaseFile {
  try {
    const parsed = parseJson(text);
    if (isRecord(parsed) && parsed.format === CASES_FORMAT) return savedCases(calculator, text);
    if (!Array.isArray(parsed)) throw new CaseFileError("it must hold an array of cases");
    checkCount(parsed.length);
    const isMetric = (given: unknown): boolean =>
      isRecord(given) && Object.keys(calculator.inputs).some((name) => namesMetricUnit(given[name]));
    const bare = new BareNumbers(calculator.inputs, whyMetric(reading, parsed.some(isMetric)));
    const cases = parsed.map((given: unknown) => ({
      ...labelled(calculator, given),
      bareIn: reading.bareIn,
      warnings: isRecord(given) ? Object.keys(given).flatMap((name) => bare.warningsFor(name, given[name], given)) : [],
    }));
    return {cases, notes: [], warnings: bare.warnings};
  } catch (error) {
    if (error instanceof SyntaxError) throw new CaseFileError(`it is not valid JSON: ${error.message}`);
    throw error instanceof FormatError ? new CaseFileError(error.message) : error;
  }
}
