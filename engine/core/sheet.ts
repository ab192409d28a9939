// The calculation sheet that a calculator writes on: steps, checks and warnings.
import {InputError} from "./errors.js";
import {term, valueOf, type Expression, type Notation, type Operand, type Term} from "./expression.js";
import {quantity} from "./format.js";
import type {Inputs, Values} from "./inputs.js";
import type {Unit} from "./units.js";

export interface Remarks {
  readonly source?: string;
  /** A sentence under the step. Write its numbers with `quantity`. */
  readonly note?: string;
}

export interface Step extends Term, Remarks {
  readonly section: string;
  /** Absent where a solver or a table gave the value; the note then says how. */
  readonly expression?: Expression;
}

export interface Check {
  readonly name: string;
  readonly demand: number;
  readonly capacity: number;
  readonly unit: Unit;
  /** Demand over capacity; null when there is no capacity at all. */
  readonly ratio: number | null;
  readonly pass: boolean;
  readonly clause: string;
  /** What to change, shown when the check fails. */
  readonly remedy?: string;
}

export interface CheckRequest extends Pick<Check, "name" | "unit" | "clause" | "remedy"> {
  /** For a minimum, the demand is what is required and the capacity is what is provided. */
  readonly demand: Operand;
  readonly capacity: Operand;
}

/** A sheet, or a calculator's result. */
export interface Written {
  readonly steps: readonly Step[];
  readonly checks: readonly Check[];
  readonly warnings: readonly string[];
  readonly doubts?: readonly string[];
}

/** Where a rule writes its steps. A search passes `quiet`, and gets the number alone. */
export interface Working {
  section(name: string): void;
  step(notation: Notation, work: Operand, remarks?: Remarks): Term;
}

export const quiet: Working = {section: () => undefined, step: term};

// A member sized exactly to a limit must not fail on rounding in the last place.
const CHECK_TOLERANCE = 1e-9;

export class Sheet<OutputName extends string = never> {
  readonly steps: Step[] = [];
  readonly checks: Check[] = [];
  readonly warnings: string[] = [];
  private currentSection = "";

  constructor(
    private readonly inputs: Inputs = {},
    private readonly values: Values = {},
    private readonly outputs: Readonly<Record<string, Notation>> = {},
  ) {}

  /** Names the steps that follow, so that a page can place them between its paragraphs. */
  section(name: string): void {
    this.currentSection = name;
  }

  /** Records a step, named by a declared output or by a notation of its own, and returns its result. */
  step(name: OutputName | Notation, work: Operand, remarks: Remarks = {}): Term {
    const notation = typeof name === "string" ? this.outputs[name] : name;
    if (!notation) throw new TypeError(`${String(name)} is not a declared output`);
    const result = term(notation, work);
    if (!Number.isFinite(result.value)) throw new RangeError(`${notation.label} has no finite value`);
    const expression = typeof work === "object" && "syntax" in work ? work : undefined;
    // Spelt out, since V8 is slow to add fields to a spread, and a search writes thousands of steps.
    const {label, symbol, unit, value} = result;
    const {source, note} = remarks;
    this.steps.push({label, symbol, unit, value, source, note, section: this.currentSection, expression});
    return result;
  }

  check(request: CheckRequest): Check {
    const {name, unit, clause, remedy} = request;
    const [demand, capacity] = [valueOf(request.demand), valueOf(request.capacity)];
    if (!Number.isFinite(demand + capacity)) throw new RangeError(`the check “${name}” has no finite value`);
    const pass = demand <= capacity + CHECK_TOLERANCE * Math.abs(capacity);
    const ratio = capacity > 0 ? demand / capacity : pass ? 0 : null;
    const check = {name, demand, capacity, unit, ratio, pass, clause, remedy};
    this.checks.push(check);
    return check;
  }

  /** For input that is possible, but outside what the source covers. */
  warn(message: string): void {
    if (!this.warnings.includes(message)) this.warnings.push(message);
  }

  /** For impossible input: `throw sheet.error("slope", "exceeds φ")` reads "slope 31° exceeds φ". */
  error(name: string, reason: string): InputError {
    const [input, value] = [this.inputs[name], this.values[name]];
    const shown =
      input?.kind === "number" ? quantity(Number(value), input.unit, 6) : input?.kind === "choice" ? `“${value}”` : "";
    return new InputError(name, value, [name, shown, reason].filter(Boolean).join(" "));
  }

  /** Copies another calculator's work onto this sheet, under the current section. Nobody typed its inputs, so its doubts are dropped. */
  include(work: Written, member?: string): void {
    const named = (text: string): string => (member ? `${member}: ${text}` : text);
    for (const step of work.steps) this.steps.push({...step, section: this.currentSection});
    for (const check of work.checks) this.checks.push({...check, name: named(check.name)});
    for (const warning of work.warnings) if (!work.doubts?.includes(warning)) this.warn(named(warning));
  }
}
