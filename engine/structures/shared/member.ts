// One sheet holds many members, so each step and check says whose it is.
import {InputError} from "../../core/errors.js";
import {Sheet, type Written} from "../../core/sheet.js";
import {words, type Words} from "../../core/words.js";

const lowered = (text: string): string => text.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());

/** A search meets the same few labels thousands of times. */
const labels = new Map<string, string>();

/** A step's label, to follow a member's name. The lessons draw tension at the bottom, but members lie every way up. */
function following(label: string): string {
  let found = labels.get(label);
  if (found === undefined) {
    found = lowered(label.replace("Bottom steel", "Tension steel").replace("Top steel", "Compression steel"));
    labels.set(label, found);
  }
  return found;
}

/** Copies another calculator's work under a member's name. Its remedies name inputs that a structure lacks. */
export function includeAs(
  sheet: Sheet,
  member: string,
  other: Written | {readonly held: Written},
  remedy: Words,
): void {
  const work = "held" in other ? other.held : other;
  // Spelt out, since V8 is slow to spread, and a search copies thousands of steps.
  const steps = work.steps.map(({label, symbol, unit, value, source, note, section, expression}) => ({
    label: `${member}: ${following(label)}`,
    symbol,
    unit,
    value,
    source,
    note,
    section,
    expression,
  }));
  sheet.include({steps, checks: [], warnings: work.warnings, doubts: work.doubts});
  const own = (name: string): string => `${member}: ${lowered(name)}`;
  for (const check of work.checks)
    sheet.check({...check, name: own(check.name), metricName: check.metricName && own(check.metricName), remedy});
}

/** Runs a lesson's calculator. What it refuses is laid to the structure's own input, which the reader can change. */
export function blaming<Value>(sheet: Sheet, input: string, run: () => Value): Value {
  try {
    return run();
  } catch (error) {
    throw error instanceof InputError ? sheet.error(input, words`leads to an impossible member: ${error.held}`) : error;
  }
}

/** Works on a sheet of its own, and copies the result in under a member's name. */
export function asMember<Value>(sheet: Sheet, member: string, remedy: Words, write: (own: Sheet) => Value): Value {
  const own = new Sheet();
  const value = write(own);
  includeAs(sheet, member, own, remedy);
  return value;
}

/** The greatest ratio of demand to capacity in some work that is not kept. */
export function usageOf(write: (scratch: Sheet) => void): number {
  const scratch = new Sheet();
  write(scratch);
  return Math.max(0, ...scratch.checks.map(({ratio, pass}) => (pass ? Math.min(ratio ?? 0, 1) : (ratio ?? Infinity))));
}
