// How a calculator declares its inputs.
import type {Notation} from "./expression.js";
import type {UnitSystem} from "./units.js";
import type {Words} from "./words.js";

export type Cell = number | string;
export type InputValue = Cell | readonly (readonly Cell[])[];
export type Values = Readonly<Record<string, InputValue>>;

interface Described {
  readonly label: string;
  /** One sentence more, shown with the control and in `--help`. */
  readonly help?: Words;
  readonly source?: string;
  /** A heading in the panel of controls. */
  readonly group?: string;
  /** Hides the control while the input has no effect. */
  readonly when?: (values: Values) => boolean;
  /** Newer than release 0.1.0, whose links cannot name it and whose seeded problems do not vary it. */
  readonly added?: true;
}

/** Reads an entry that is not in the input's own kind of unit, or leaves it with undefined. `valueOf` gives the case's other numbers. */
export type OtherEntry = (entry: string, assumedUnit: string, valueOf: (name: string) => number) => number | undefined;

export interface NumberInput extends Described, Notation {
  readonly kind: "number";
  readonly default: number;
  readonly slider: readonly [from: number, to: number, step: number];
  /** In SI units. Without it, SI takes the round step nearest to the slider's. */
  readonly metricSlider?: readonly [from: number, to: number, step: number];
  /** The valid range: `min` and `max` are allowed, `above` and `below` are not. */
  readonly min?: number;
  readonly max?: number;
  readonly above?: number;
  readonly below?: number;
  readonly integer?: boolean;
  /** A value far outside this range, or else the slider's, draws a warning. */
  readonly usual?: readonly [from: number, to: number];
  readonly alsoReads?: OtherEntry;
  /** What takes the default's place in a case that leaves this input out, as 20 mm of cover does with metric bars. */
  standIn?(value: number, values: Values): number;
}

export interface ChoiceInput<Option extends string = string> extends Described {
  readonly kind: "choice";
  readonly default: Option;
  /** Each option's public name and its label. */
  readonly options: Readonly<Record<Option, Words>>;
  /** What takes an option's place in a case that does not offer it, as a metric bar does a US one's. Otherwise itself. */
  standIn?(option: string, values: Values): string;
}

export interface RowsInput<Row extends readonly Cell[] = readonly Cell[]> extends Described {
  readonly kind: "rows";
  readonly default: readonly Row[];
  readonly columns: readonly (NumberInput | ChoiceInput)[];
  /** What one row is called: "load", "point". */
  readonly item: string;
  readonly minRows?: number;
  readonly maxRows?: number;
  /** The row that "Add" appends, as it is held but round in the reader's units; the columns' defaults otherwise. */
  next?(rows: readonly Row[], system: UnitSystem): Row;
}

export type Input = NumberInput | ChoiceInput | RowsInput;
export type Inputs = Readonly<Record<string, Input>>;
export type ValuesOf<I extends Inputs> = {readonly [Name in keyof I]: I[Name]["default"]};

export function number(declared: Omit<NumberInput, "kind">): NumberInput {
  return {...declared, kind: "number"};
}

export function choice<Option extends string>(
  declared: Omit<ChoiceInput<Option>, "kind" | "default"> & {default: NoInfer<Option>},
): ChoiceInput<Option> {
  return {...declared, kind: "choice"};
}

export function rows<Row extends readonly Cell[]>(declared: Omit<RowsInput<Row>, "kind">): RowsInput<Row> {
  return {...declared, kind: "rows"};
}

/** The choice with only the options that a case offers. */
export function offeredIn(input: ChoiceInput, values: Values): ChoiceInput {
  const offered = Object.entries(input.options).filter(([name]) => (input.standIn?.(name, values) ?? name) === name);
  return {...input, options: Object.fromEntries(offered)};
}

/** The options of a choice, from a table of facts that have labels. */
export function optionsOf<Option extends string>(
  facts: Readonly<Record<Option, {label: string}>>,
): Record<Option, string> {
  const entries = Object.entries<{label: string}>(facts).map(([name, {label}]) => [name, label]);
  return Object.fromEntries(entries) as Record<Option, string>;
}
