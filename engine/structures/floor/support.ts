// The lowest column and its footing, as either method leaves them. Inches.
import type {Bar} from "../../../data/concrete/bars.js";
import type {Values} from "../../core/inputs.js";
import type {Point} from "../../core/numeric.js";
import type {Sheet, Written} from "../../core/sheet.js";
import {words, write} from "../../core/words.js";
import {includeAs} from "../shared/member.js";

export interface ColumnSteel {
  readonly bar: Bar;
  /** In the section, from its centre. */
  readonly places: readonly Point[];
  readonly lap: number;
  readonly hoop: {readonly shape: "Tie" | "Spiral"; readonly bar: Bar; readonly pitch: number};
  /** Those in one set of ties, each from bar to bar. */
  readonly crossTies: readonly (readonly Point[])[];
}

export interface FootingMat {
  readonly bar: Bar;
  readonly count: number;
  /** Zero where the bars are straight. */
  readonly tail: number;
}

export interface Footing {
  readonly side: number;
  readonly thickness: number;
  readonly mats: readonly [along: FootingMat, across: FootingMat];
  /** `lap` is how far they stand above the footing. */
  readonly dowels: {readonly bar: Bar; readonly count: number; readonly lap: number} | null;
}

export interface Support {
  /** Null where no bars can be fitted. */
  readonly column: ColumnSteel | null;
  readonly footing: Footing;
  /** Kip·ft that a floor hands to the column. Paulsen's takes none. */
  readonly jointMoment: number;
  /** The cases that the two lessons were given. */
  readonly cases: Record<"column" | "footing", Values>;
}

export const FOOTING_REMEDY = "Enlarge the column, or find stronger soil.";

/** The lessons' warnings name a check, but not whose it is. Those about the materials have been given already. */
export function includeFooting(sheet: Sheet, lesson: Written): void {
  const warnings = lesson.warnings
    .filter((text) => !lesson.doubts?.includes(text) && !sheet.warnings.some((given) => write(given) === write(text)))
    .map((text) => words`Footing: ${text}`);
  includeAs(sheet, "Footing", {...lesson, warnings}, FOOTING_REMEDY);
}
