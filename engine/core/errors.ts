import {distance} from "fastest-levenshtein";
import type {UnitSystem} from "./units.js";
import {write, type Words} from "./words.js";

/** Input that is impossible. The message names the input, its value and why. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly input: string,
    readonly value: unknown,
    /** The message, with its quantities. Not part of the public interface. */
    readonly held: Words,
    system?: UnitSystem,
  ) {
    super(write(held, system));
  }
}

export const messageOf = (error: Error, system: UnitSystem): string =>
  error instanceof InputError ? write(error.held, system) : error.message;

/** More names than this are no help in a message. */
const LONGEST_LIST = 32;

/** The known name that an unknown one is a slip for, or a part of. */
function nearest(name: string, known: readonly string[]): string | undefined {
  const typed = name.slice(0, 60).toLowerCase();
  const slips = (candidate: string): number =>
    typed.length > 2 && candidate.includes(typed)
      ? Math.min(distance(typed, candidate) / 8, 1)
      : distance(typed, candidate);
  return known
    .map((candidate) => ({candidate, slips: slips(candidate.toLowerCase())}))
    .filter(({slips}) => slips <= typed.length / 3)
    .sort((a, b) => a.slips - b.slips)[0]?.candidate;
}

/** Follows a complaint about an unknown name: a suggestion where one is close, or else the names that there are. */
export function nameAdvice(name: string, known: readonly string[]): string {
  const close = nearest(name, known);
  if (close) return `; did you mean “${close}”?`;
  return known.length > LONGEST_LIST ? "" : `; the names are ${known.join(", ")}.`;
}

export function unknownName(kind: string, name: string, known: readonly string[]): InputError {
  return new InputError(name, undefined, `unknown ${kind} “${name.slice(0, 60)}”${nameAdvice(name, known)}`);
}

export const unknownSystem = (given: unknown): InputError =>
  new InputError("units", given, `units “${String(given).slice(0, 40)}” is not one of US, SI`);
