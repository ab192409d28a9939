// What formulas are made of: named numbers, amounts and constants, each with its unit.
import type {Coefficient, Constant} from "./constants.js";
import type {Formula} from "./formula.js";
import {converted, measureOf} from "./measure.js";
import type {Syntax} from "./syntax.js";
import {conversionFactor, type Unit} from "./units.js";
import type {Amount} from "./words.js";

export {expr, rule, sumOf} from "./plain-arithmetic.js";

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

/** A formula with its value. */
export interface Expression {
  readonly syntax: Syntax;
  readonly operands: readonly Operand[];
  readonly value: number;
  /** Absent from plain arithmetic, which knows no units. */
  readonly unit?: Unit;
}

export type Operand = number | Term | Amount | Constant | Coefficient | Formula | Expression;

/** In a unit, which a bare number is taken to be in already. Throws DimensionError. */
export function valueIn(operand: Operand, unit: Unit): number {
  if (typeof operand === "number") return operand;
  if ("measure" in operand) return converted(operand.magnitude, operand.measure, unit);
  if (operand.unit === unit || !operand.unit) return operand.value;
  return converted(operand.value, measureOf(operand.unit), unit);
}

/** In its own unit. A formula has none, and so must be a pure number. */
export function valueOf(operand: Operand): number {
  return typeof operand === "number" || "measure" in operand ? valueIn(operand, "") : operand.value;
}

/** Empty for a bare number, and for a formula that has not been given one. */
export const unitOf = (operand: Operand): Unit =>
  (typeof operand === "object" && "unit" in operand && operand.unit) || "";

/** As `valueIn`, but a page of release 0.1.0 may relabel a value, as when a foot's in² becomes in²/ft. */
export function valueAs(operand: Operand, unit: Unit): number {
  if (typeof operand === "number") return operand;
  if ((operand as Partial<Amount>).unit === unit) return (operand as Amount).value;
  if ("measure" in operand) return valueIn(operand, unit);
  const converts = operand.unit && unit && conversionFactor(operand.unit, unit);
  return converts ? valueIn(operand, unit) : operand.value;
}

/** For a rule that is also called with bare numbers: gives one its unit, and leaves whatever has its own. */
export function measured(operand: Operand, unit: Unit): Operand {
  if (typeof operand === "number") return unit ? {value: operand, unit} : operand;
  if (!unit || (operand as Partial<Amount>).unit || "measure" in operand) return operand;
  return "symbol" in operand ? {...operand, unit} : {value: operand.value, unit};
}

export function term(notation: Notation, value: Operand): Term {
  return {label: notation.label, symbol: notation.symbol, unit: notation.unit, value: valueAs(value, notation.unit)};
}

export function named(label: string, symbol: string, unit: Unit = ""): Notation {
  return {label, symbol, unit};
}

/** A value with its symbol, for a formula, that needs no step of its own. */
export function known(label: string, symbol: string, unit: Unit, value: Operand): Term {
  return {label, symbol, unit, value: valueAs(value, unit)};
}

export interface Rule<Name extends string> {
  (operands: Record<Name, Operand>): number;
  /** The same rule as an expression, for a step. */
  expr(operands: Record<Name, Operand>): Expression;
}

/** A rule of the handbook: a plain function that can also show its work. It gives `unit`, and reads bare numbers in `units`. */
export function ruleIn<Name extends string>(
  unit: Unit,
  units: Readonly<Record<Name, Unit>>,
  write: (operands: Record<Name, Operand>) => Formula,
): Rule<Name> {
  const names = Object.keys(units) as Name[];
  const expr = (given: Record<Name, Operand>): Expression => {
    const operands = {} as Record<Name, Operand>;
    for (const name of names) operands[name] = measured(given[name], units[name]);
    return write(operands).in(unit);
  };
  return Object.assign((given: Record<Name, Operand>) => expr(given).value, {expr});
}

type Leaf = Exclude<Operand, Formula | Expression>;

/** Whatever in an expression is not itself made of parts, in order of appearance. */
export function leavesOf(operand: Operand, found: Leaf[] = []): Leaf[] {
  if (typeof operand === "object" && "syntax" in operand) for (const part of operand.operands) leavesOf(part, found);
  else found.push(operand);
  return found;
}

/** The named numbers in an expression, each once, in order of appearance. */
export function termsOf(operand: Operand): Term[] {
  const terms = leavesOf(operand).filter((leaf): leaf is Term => typeof leaf === "object" && "symbol" in leaf);
  return [...new Map(terms.map((found) => [found.symbol, found])).values()];
}
