// A page's inputs as the query of its address. docs/formats.md describes the format.
import {InputError, unknownName, unknownSystem} from "./errors.js";
import type {Inputs, InputValue, Values} from "./inputs.js";
import {isReadLast, readInput} from "./read-input.js";
import {readSystem, type UnitSystem} from "./units.js";

const VERSION_KEY = "v";
const VERSION = "2";
/** Chooses the units that the page shows. It does not change how the link's numbers are read. */
const UNITS_KEY = "units";
/** Closes every link of version 2, so that one cut short can be told from one that leaves inputs out. */
const END = "end-of-link";
/** Few people write this many inputs in the panel's own order. */
const TELLING_RUN = 6;

export interface LinkReading {
  values: Record<string, InputValue>;
  problems: string[];
}

function prefixOf(key: string): string {
  return key ? `${key}.` : "";
}

/** The version, the units, the end mark, or what a cut has left of that mark. A teacher's input may be named `units`. */
const isFrame = (parameter: string, text: string): boolean =>
  parameter === VERSION_KEY ||
  (parameter === UNITS_KEY && readSystem(text) !== undefined) ||
  (parameter.includes("-") && END.startsWith(parameter));

function belongsTo(key: string, parameter: string, text: string): boolean {
  if (isFrame(parameter, text) || /^(utm_|fbclid$|gclid$)/.test(parameter)) return false;
  return key ? parameter.startsWith(prefixOf(key)) : !parameter.includes(".");
}

function ownParameters(parameters: URLSearchParams, key: string): [name: string, text: string][] {
  return [...parameters]
    .filter(([parameter, text]) => belongsTo(key, parameter, text))
    .map(([parameter, text]) => [parameter.slice(prefixOf(key).length), text]);
}

export const unitsAskedBy = (query: string): UnitSystem | undefined =>
  readSystem(new URLSearchParams(query).get(UNITS_KEY));

/** Replaces one lesson's part of a query. Every input is written, so a later change of default cannot alter a link. */
export function writeLink(values: Values, key = "", query = "", system: UnitSystem = "US"): string {
  const others = [...new URLSearchParams(query)].filter(
    ([name, text]) => !isFrame(name, text) && !belongsTo(key, name, text),
  );
  const own = Object.entries(values).map(([name, value]) => [
    prefixOf(key) + name,
    typeof value === "object" ? JSON.stringify(value) : String(value),
  ]);
  if (others.length + own.length === 0) return system === "SI" && unitsAskedBy(query) ? `?${UNITS_KEY}=SI` : "";
  const units = system === "SI" ? [[UNITS_KEY, system]] : [];
  return `?${new URLSearchParams([[VERSION_KEY, VERSION], ...units, ...others, ...own])}&${END}`.replaceAll("%2C", ",");
}

/** Reads what it can, and says what it could not. */
export function readLink(inputs: Inputs, query: string, key = ""): LinkReading {
  const parameters = new URLSearchParams(query);
  const {values, problems}: LinkReading = {values: {}, problems: []};
  const version = parameters.get(VERSION_KEY) ?? "1";
  if (version !== "1" && version !== VERSION)
    problems.push(`the link has format “${version}”, and this handbook writes format ${VERSION}`);
  if (version === VERSION && !parameters.has(END)) {
    const last = query.slice(query.search(/[^?&]*&?$/)).slice(0, 60);
    problems.push(`the link was cut short at “${last}”, so any input from there on may not be the one that was shared`);
  }
  const own = ownParameters(parameters, key).sort(([a], [b]) => +isReadLast(inputs[a]) - +isReadLast(inputs[b]));
  for (const [name, text] of own) {
    const input = Object.hasOwn(inputs, name) ? inputs[name] : undefined;
    try {
      if (!input && name === UNITS_KEY) throw unknownSystem(text);
      if (!input) throw unknownName("input", name, Object.keys(inputs));
      values[name] = readInput(name, input, text, {inputs, values});
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(error.message);
    }
  }
  return {values, problems};
}

/**
 * Version 1 has no end mark. Its pages wrote every input in order, so a link that stops partway through that order
 * may have been cut. Returns the inputs that such a link lacks.
 */
export function perhapsCutOff(inputs: Inputs, query: string, key = ""): string[] {
  const parameters = new URLSearchParams(query);
  const named = ownParameters(parameters, key).map(([name]) => name);
  const written = Object.keys(inputs).filter((name) => !inputs[name]?.added);
  const isInOrder = named.length >= TELLING_RUN && named.every((name, index) => name === written[index]);
  return parameters.get(VERSION_KEY) === "1" && isInOrder ? written.slice(named.length) : [];
}
