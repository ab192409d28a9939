// The calculation sheet that a calculator writes on: steps, checks and warnings.
import {InputError} from "./errors.js";
import {term, valueAs, type Expression, type Notation, type Operand, type Term} from "./expression.js";
import {Formula} from "./formula.js";
import type {Inputs, Values} from "./inputs.js";
import {conversionFactor, type Unit} from "./units.js";
import {amount, joined, words, write, type Words} from "./words.js";

export interface Remarks {
  readonly source?: string;
  /** A sentence under the step. */
  readonly note?: Words;
}

export interface Step extends Term, Remarks {
  readonly section: string;
  /** Absent where a solver or a table gave the value; the note then says how. */
  readonly expression?: Expression;
}

export interface Check<Text extends Words = string> {
  readonly name: string;
  /** Shown in SI, where a released name speaks of a US unit. Not part of the public interface. */
  readonly metricName?: string;
  readonly demand: number;
  readonly capacity: number;
  readonly unit: Unit;
  /** Demand over capacity; null when there is no capacity at all. */
  readonly ratio: number | null;
  readonly pass: boolean;
  readonly clause: string;
  /** What to change, shown when the check fails. */
  readonly remedy?: Text;
}

export interface CheckRequest extends Pick<Check<Words>, "name" | "metricName" | "unit" | "clause" | "remedy"> {
  /** For a minimum, the demand is what is required and the capacity is what is provided. */
  readonly demand: Operand;
  readonly capacity: Operand;
}

/** What stands on a sheet. */
export interface Written {
  readonly steps: readonly Step[];
  readonly checks: readonly Check<Words>[];
  readonly warnings: readonly Words[];
  /** Those of the warnings that only question an input's size. */
  readonly doubts?: readonly Words[];
}

/** Where a rule writes its steps. A search passes `quiet`, and gets the number alone. */
export interface Working {
  section(name: string): void;
  step(notation: Notation, work: Operand, remarks?: Remarks): Term;
}

export const quiet: Working = {section: () => undefined, step: term};

// A member sized exactly to a limit must not fail on rounding in the last place.
const CHECK_TOLERANCE = 1e-9;

function expressionOf(work: Exclude<Operand, Formula>, unit: Unit): Expression | undefined {
  if (typeof work === "number" || !("syntax" in work)) return undefined;
  if (work.unit === undefined || work.unit === unit) return work;
  // A relabelled value holds only as the numbers stand.
  return {...work, unit: conversionFactor(work.unit, unit) ? unit : undefined, value: valueAs(work, unit)};
}

/** The work is that symbol and no more, as a sum of one part is. */
function isItself(symbol: string, work: Operand | undefined): boolean {
  if (typeof work !== "object") return false;
  if ("syntax" in work) return work.syntax.kind === "slot" && isItself(symbol, work.operands[0]);
  return "symbol" in work && work.symbol === symbol;
}

export class Sheet<OutputName extends string = never> {
  readonly steps: Step[] = [];
  readonly checks: Check<Words>[] = [];
  readonly warnings: Words[] = [];
  private readonly warned = new Set<string>();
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

  /** Records a step, named by a declared output or by a notation of its own, and returns its result in that unit. A step that would say x = x is left out. */
  step(name: OutputName | Notation, work: Operand, remarks: Remarks = {}): Term {
    const notation = typeof name === "string" ? this.outputs[name] : name;
    if (!notation) throw new TypeError(`${String(name)} is not a declared output`);
    const worked = work instanceof Formula ? work.in(notation.unit) : work;
    const result = term(notation, worked);
    if (!Number.isFinite(result.value)) throw new RangeError(`${notation.label} has no finite value`);
    const repeats = isItself(result.symbol, worked);
    if (repeats && !remarks.note && this.isInSection(result)) return result;
    const expression = repeats ? undefined : expressionOf(worked, result.unit);
    // Spelt out, since V8 is slow to add fields to a spread, and a search writes thousands of steps.
    const {label, symbol, unit, value} = result;
    const {source, note} = remarks;
    this.steps.push({label, symbol, unit, value, source, note, section: this.currentSection, expression});
    return result;
  }

  /** A page may restate a result in a later section, to show it there. */
  private isInSection({symbol, value}: Term): boolean {
    return this.steps.some(
      (step) => step.symbol === symbol && step.value === value && step.section === this.currentSection,
    );
  }

  check(request: CheckRequest): Check<Words> {
    const {name, metricName, unit, clause, remedy} = request;
    const [demand, capacity] = [valueAs(request.demand, unit), valueAs(request.capacity, unit)];
    if (!Number.isFinite(demand + capacity)) throw new RangeError(`the check “${name}” has no finite value`);
    const pass = demand <= capacity + CHECK_TOLERANCE * Math.abs(capacity);
    const ratio = capacity > 0 ? demand / capacity : pass ? 0 : null;
    const check = {name, metricName, demand, capacity, unit, ratio, pass, clause, remedy};
    this.checks.push(check);
    return check;
  }

  /** For input that is possible, but outside what the source covers. */
  warn(message: Words): void {
    const text = write(message);
    if (!this.warned.has(text)) this.warnings.push(message);
    this.warned.add(text);
  }

  /** For impossible input: `throw sheet.error("slope", "exceeds φ")` reads "slope 31° exceeds φ". */
  error(name: string, reason: Words): InputError {
    const [input, value] = [this.inputs[name], this.values[name]];
    const shown =
      input?.kind === "number" ? amount(Number(value), input.unit, 6) : input?.kind === "choice" ? `“${value}”` : "";
    return new InputError(name, value, joined([name, shown, reason], " "));
  }

  /** Copies another calculator's work onto this sheet, under the current section. Nobody typed its inputs, so its doubts are dropped. */
  include(other: Written | {readonly held: Written}, member?: string): void {
    const work = "held" in other ? other.held : other;
    const named = (text: Words): Words => (member ? words`${member}: ${text}` : text);
    for (const step of work.steps) this.steps.push({...step, section: this.currentSection});
    for (const check of work.checks)
      this.checks.push({...check, name: member ? `${member}: ${check.name}` : check.name});
    for (const warning of work.warnings) if (!work.doubts?.includes(warning)) this.warn(named(warning));
  }
}
