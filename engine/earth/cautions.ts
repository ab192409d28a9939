// Where practice differs, a wall is checked again under the options that the reader did not choose.
import {Sheet, type Check} from "../core/sheet.js";
import {amount, joined, words, type Words} from "../core/words.js";

/** A choice on which practice differs, and that the reader has left at its less cautious option. */
export interface Caution<Case> {
  /** Follows "With". */
  readonly phrase: string;
  readonly change: Partial<Case>;
}

function describeFailure({name, demand, capacity, unit}: Check<Words>): Words {
  const needed = amount(demand, unit, 3);
  const found = amount(capacity, unit, 3);
  return words`“${name}” (${unit === "" ? words`${found}, where ${needed} is needed` : words`${needed} against ${found}`})`;
}

/** Warns of the checks that each cautious option would newly fail, or failing that, all of them together. */
export function warnOfCautions<Case>(
  sheet: Sheet,
  chosen: Case,
  cautions: readonly Caution<Case>[],
  writeChecks: (scratch: Sheet, trial: Case) => void,
): void {
  const failed = new Set(sheet.checks.filter(({pass}) => !pass).map(({name}) => name));
  const warns = (taken: readonly Caution<Case>[]): boolean => {
    const scratch = new Sheet();
    writeChecks(
      scratch,
      taken.reduce((trial, {change}) => ({...trial, ...change}), chosen),
    );
    const failures = scratch.checks.filter(({name, pass}) => !pass && !failed.has(name));
    if (failures.length === 0) return false;
    const phrases = taken.map(({phrase}) => phrase).join(", and with ");
    sheet.warn(words`With ${phrases}, the wall would fail ${joined(failures.map(describeFailure), " and ")}.`);
    return true;
  };
  if (cautions.filter((caution) => warns([caution])).length === 0 && cautions.length > 1) warns(cautions);
}
