// What the sources print. A wrong value stays as printed and carries an erratum.

export interface Erratum {
  /** Why it differs. We have only scans, so: "Our copy reads …". */
  readonly reason: string;
  /** The right value from an independent calculation, to its last trustworthy digit. Ours must round to it. */
  readonly corrected: string;
}

/** A value agrees within half its last printed digit or 0.5%, unless its record gives a reason for another limit. */
export interface Tolerance {
  readonly absolute?: number;
  readonly relative?: number;
  readonly reason: string;
}

export interface PrintedValue {
  readonly output: string;
  /** As printed, since its digits say how precise it is. */
  readonly printed: string;
  /** Only where the source prints another unit than the output's. */
  readonly unit?: string;
  readonly tolerance?: Tolerance;
  readonly erratum?: Erratum;
}

export interface Example {
  readonly title: string;
  readonly source: string;
  readonly calculator: string;
  /** The problem in a sentence or two. */
  readonly statement: string;
  /** For an example published in SI, whose bare inputs and printed values are then in SI units. */
  readonly system?: "SI";
  readonly inputs: Readonly<Record<string, number | string | readonly (readonly (number | string)[])[]>>;
  readonly values: readonly PrintedValue[];
  readonly note?: string;
}

export interface CellErratum {
  /** [row heading, column heading, corrected value] for each cell, with headings as in the CSV. */
  readonly cells: readonly (readonly [row: string, column: string, corrected: string])[];
  readonly reason: string;
}

export interface PrintedTable {
  readonly title: string;
  readonly source: string;
  /** A CSV under data/: headings in the first row and column, and blank where the source is blank. */
  readonly file: string;
  readonly page: string;
  readonly tolerance?: Tolerance;
  readonly errata?: readonly CellErratum[];
  readonly note?: string;
}
