// A lesson's work, as the floor takes it over.
import type {Written} from "../../core/sheet.js";
import {write} from "../../core/words.js";

/** Without the warnings that the floor answers for itself. */
export function withoutWarnings({held}: {readonly held: Written}, answered: RegExp): Written {
  return {...held, warnings: held.warnings.filter((warning) => !answered.test(write(warning)))};
}
