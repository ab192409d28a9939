// A formula is written once. Its value, its symbols and its substitution all come from that one text.
import {compile, parse, type Formula, type Syntax} from "./syntax.js";
import type {Unit} from "./units.js";

export interface Notation {
  readonly label: string;
  /** TeX. */
  readonly symbol: string;
  readonly unit: Unit;
}

/** A named number: an input, a constant or the result of a step. */
export interface Term extends Notation {
  readonly value: number;
}

export interface Expression {
  readonly syntax: Syntax;
  readonly operands: readonly Operand[];
  readonly value: number;
}

export type Operand = number | Term | Expression;

export function valueOf(operand: Operand): number {
  return typeof operand === "number" ? operand : operand.value;
}

export function term(notation: Notation, value: Operand): Term {
  return {label: notation.label, symbol: notation.symbol, unit: notation.unit, value: valueOf(value)};
}

export function named(label: string, symbol: string, unit: Unit = ""): Notation {
  return {label, symbol, unit};
}

/** A value with its symbol, for a formula, that needs no step of its own. */
export function known(label: string, symbol: string, unit: Unit, value: Operand): Term {
  return term({label, symbol, unit}, value);
}

const parsed = new WeakMap<TemplateStringsArray, {syntax: Syntax; formula: Formula}>();

/** expr`1/2 * ${K} * ${w} * ${H}^2`. Angles are in degrees. A nested expression is bracketed as needed. */
export function expr(parts: TemplateStringsArray, ...operands: Operand[]): Expression {
  let found = parsed.get(parts);
  if (!found) {
    const syntax = parse(parts);
    parsed.set(parts, (found = {syntax, formula: compile(syntax)}));
  }
  return {syntax: found.syntax, operands, value: found.formula(operands)};
}

export function sumOf([first = 0, ...rest]: readonly Operand[]): Expression {
  return rest.reduce<Expression>((sum, operand) => expr`${sum} + ${operand}`, expr`${first}`);
}

export interface Rule<Name extends string> {
  (operands: Record<Name, Operand>): number;
  /** The same rule as an expression, for a step. */
  expr(operands: Record<Name, Operand>): Expression;
}

/** A rule of the handbook: a plain function of numbers that can also show its work. */
export function rule<Name extends string>(write: (operands: Record<Name, Operand>) => Expression): Rule<Name> {
  return Object.assign((operands: Record<Name, Operand>) => write(operands).value, {expr: write});
}

/** The named numbers in an expression, each once, in order of appearance. */
export function termsOf(operand: Operand): Term[] {
  if (typeof operand === "number") return [];
  if ("symbol" in operand) return [operand];
  return [...new Map(operand.operands.flatMap(termsOf).map((found) => [found.symbol, found])).values()];
}
