// One declaration, from which controls, validation, links, tables and the command line all derive.
import {InputError, unknownSystem} from "./errors.js";
import {term, valueAs, type Notation, type Operand, type Term} from "./expression.js";
import type {Inputs, NumberInput, Values, ValuesOf} from "./inputs.js";
import {readInputs, withStandIns} from "./read-input.js";
import {inSystem, wordedIn, type Converted} from "./result.js";
import {Sheet, type Check, type Step, type Written} from "./sheet.js";
import {readSystem, type UnitSystem} from "./units.js";
import {oddities, oddityWarning, outsideUsual, type Oddity} from "./usual.js";
import {amount, words, type Words} from "./words.js";

export interface NumberOutput extends Notation {
  /** The output is null in cases where it does not exist. */
  readonly optional?: true;
}

export interface TextOutput {
  readonly label: string;
  readonly text: true;
}

export type Output = NumberOutput | TextOutput;
export type Outputs = Readonly<Record<string, Output>>;
export type OutputValue = number | string | null;

type Each<Declared, Numeric, Text> = Declared extends TextOutput
  ? Text
  : Declared extends {optional: true}
    ? Numeric | null
    : "optional" extends keyof Declared
      ? Numeric | null
      : Numeric;

export type OutputsOf<O extends Outputs, Numeric = number, Text = string> = {
  readonly [Name in keyof O]: Each<O[Name], Numeric, Text>;
};
export type TermsOf<I extends Inputs> = {
  readonly [Name in keyof I as I[Name] extends NumberInput ? Name : never]: Term;
};

/** A case as a caller gives it: any input may be left out, or written as text such as 12'-6". */
export type Given<I extends Inputs> = {readonly [Name in keyof I]?: I[Name]["default"] | string};

export interface Result<I extends Inputs = Inputs, O extends Outputs = Outputs, Detail = unknown> {
  readonly inputs: ValuesOf<I>;
  readonly outputs: OutputsOf<O>;
  readonly steps: readonly Step[];
  readonly checks: readonly Check[];
  readonly warnings: readonly string[];
  /** Those of the warnings that only question an input's size. Not part of the public interface. */
  readonly doubts: readonly string[];
  /** What the checks leave out, which stands with the verdict. Empty where there are no checks. */
  readonly notChecked: readonly string[];
  /** What the page's drawings need. Not part of the public interface. */
  readonly detail: Detail;
  /** The same, with its text as words that still hold their quantities. Not part of the public interface. */
  readonly held: Held<O>;
}

export interface Held<O extends Outputs = Outputs> extends Written {
  readonly outputs: OutputsOf<O, number, Words>;
  readonly notChecked: readonly Words[];
}

interface Description<I extends Inputs, O extends Outputs> {
  readonly id: string;
  readonly title: string;
  readonly source: string;
  /** The lesson that teaches it: "earth/coulomb". */
  readonly page: string;
  readonly inputs: I;
  readonly outputs: O;
  /** The one to three outputs that answer the page's question. */
  readonly headline: readonly string[];
  /** What a lesson opens with in SI, in round SI numbers, in place of the defaults. */
  readonly metricCase?: Given<I>;
}

export interface Calculator<
  I extends Inputs = Inputs,
  O extends Outputs = Outputs,
  Detail = unknown,
> extends Description<I, O> {
  /** Reads bare numbers, and gives results and text, in one system's units. */
  run(given: Given<I>, options: {readonly units: UnitSystem}): Converted<Result<I, O, Detail>>;
  /** Throws InputError for an impossible case. */
  run(given?: Given<I>): Result<I, O, Detail>;
}

export type ResultOf<C extends Calculator> = ReturnType<C["run"]>;

export interface Work<I extends Inputs, O extends Outputs> {
  readonly input: ValuesOf<I>;
  /** The numeric inputs with their symbols, for use in `formula`. */
  readonly given: TermsOf<I>;
  readonly sheet: Sheet<keyof O & string>;
}

export function givenTerms<I extends Inputs>(inputs: I, values: ValuesOf<I>): TermsOf<I> {
  const terms: Record<string, Term> = {};
  for (const name in inputs) {
    const declared = inputs[name];
    if (declared?.kind === "number") terms[name] = term(declared, values[name] as number);
  }
  return terms as TermsOf<I>;
}

const MOST_DOUBTS = 5;

/** Arithmetic breaks down on absurd sizes, which is the input's fault. On usual ones it is ours, and is thrown as it is. */
function blamingOddity<Value>(oddity: Oddity | undefined, compute: () => Value): Value {
  try {
    return compute();
  } catch (error) {
    if (!oddity || !(error instanceof RangeError)) throw error;
    const {name, input, value} = oddity;
    const reason = words`${outsideUsual(input, value)}, and the case cannot be computed: ${error.message}`;
    throw new InputError(name, value, words`${name} ${amount(value, input.unit, 6)} ${reason}`);
  }
}

function warnOfStandIns(sheet: Pick<Sheet, "warn">, inputs: Inputs, asked: Values, used: Values): void {
  for (const [name, input] of Object.entries(inputs)) {
    if (input.kind !== "choice" || asked[name] === used[name] || input.when?.(used) === false) continue;
    const [wanted = "", taken = ""] = [asked, used].map((values) => input.options[String(values[name])]);
    sheet.warn(words`${input.label}: ${wanted} does not go with the other choices, so ${taken} is used in its place.`);
  }
}

function heldOutputs(
  declared: Outputs,
  computed: Readonly<Record<string, Operand | Words | null>>,
): Record<string, number | Words | null> {
  const outputs: Record<string, number | Words | null> = {};
  for (const name in declared) {
    const [output, found] = [declared[name], computed[name]];
    const isNumber = output && "unit" in output && found !== null && found !== undefined && typeof found !== "string";
    const value = isNumber ? valueAs(found as Operand, output.unit) : (found as Words | null | undefined);
    if (value === undefined || (typeof value === "number" && !Number.isFinite(value))) {
      throw new RangeError(`the output ${name} has no finite value`);
    }
    outputs[name] = value === 0 ? 0 : value; // never −0
  }
  return outputs;
}

export function calculator<I extends Inputs, const O extends Outputs, Detail = undefined>(
  declaration: Omit<Description<I, O>, "metricCase"> & {
    readonly headline: readonly NoInfer<keyof O & string>[];
    readonly metricCase?: NoInfer<Given<I>>;
    /** A few short phrases: what a checking engineer must still see to when every check passes. */
    readonly notChecked?: readonly Words[] | ((input: ValuesOf<I>) => readonly Words[]);
    compute(work: Work<I, O>): {outputs: NoInfer<OutputsOf<O, Operand, Words>>; detail?: Detail};
  },
): Calculator<I, O, Detail> {
  const {compute, notChecked: omissions = [], ...description} = declaration;
  const {inputs} = description;

  function work(given: Given<I>, system?: UnitSystem): Result<I, O, Detail> {
    const asked = readInputs(inputs, given, system);
    const input = withStandIns(inputs, asked);
    const sheet = new Sheet<keyof O & string>(inputs, input, description.outputs as Record<string, Notation>);
    const odd = oddities(inputs, input);
    const doubts = odd.slice(0, MOST_DOUBTS).map(oddityWarning);
    for (const doubt of doubts) sheet.warn(doubt);
    if (input !== asked) warnOfStandIns(sheet, inputs, asked, input);
    const {outputs, detail} = blamingOddity(odd[0], () => {
      const computed = compute({input, given: givenTerms(inputs, input), sheet});
      return {outputs: heldOutputs(description.outputs, computed.outputs), detail: computed.detail as Detail};
    });
    const {steps, checks, warnings} = sheet;
    const notChecked = checks.length === 0 ? [] : typeof omissions === "function" ? omissions(input) : omissions;
    const held = {outputs: outputs as Held<O>["outputs"], steps, checks, warnings, doubts, notChecked};
    return wordedIn({inputs: input, detail, held}, "US");
  }

  function run(given: Given<I> = {}, options?: {readonly units?: UnitSystem}): Converted<Result<I, O, Detail>> {
    const {units} = options ?? {};
    if (units === undefined) return work(given);
    const system = readSystem(units);
    if (!system) throw unknownSystem(units);
    try {
      return inSystem(description, work(given, system), system);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.input, error.value, error.held, system) : error;
    }
  }

  return {...description, run: run as Calculator<I, O, Detail>["run"]};
}
