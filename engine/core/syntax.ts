// The grammar of formulas: + - * / ^, brackets, numbers, 90°, 18 in, pi and the functions below.
import {cos, sin, tan} from "./numeric.js";
import type {Unit} from "./units.js";

const degrees = (radians: number): number => (radians * 180) / Math.PI;

// ceil and floor forgive last-place noise, so that 0.1 * 3 / 0.1 counts as 3.
export const functions = {
  sin,
  cos,
  tan,
  asin: (x: number) => degrees(Math.asin(x)),
  acos: (x: number) => degrees(Math.acos(x)),
  atan: (x: number) => degrees(Math.atan(x)),
  sqrt: Math.sqrt,
  /** The √f′c of an empirical rule: the root of a stress in psi, read as a stress. Its factor is a `rootFactor`. */
  root: Math.sqrt,
  cbrt: Math.cbrt,
  exp: Math.exp,
  ln: Math.log,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  ceil: (x: number) => Math.ceil(x - 1e-9) + 0,
  floor: (x: number) => Math.floor(x + 1e-9),
} satisfies Record<string, (...values: number[]) => number>;

export type Operator = "+" | "-" | "*" | "/" | "^";

export type Syntax =
  | {kind: "number"; value: number; unit: Unit}
  | {kind: "pi"}
  | {kind: "slot"; index: number}
  | {kind: "negate"; operand: Syntax}
  | {kind: "binary"; operator: Operator; left: Syntax; right: Syntax}
  | {kind: "call"; name: keyof typeof functions; operands: Syntax[]};

/** Those that a number may have in a formula's text. Any other goes in as an `amount`. */
const LITERAL_UNITS: readonly Unit[] = ["°", "in", "ft", "lb", "kip", "psi", "ksi", "psf", "pcf"];

export function parse(parts: readonly string[]): Syntax {
  const text = parts.map((part, index) => (index ? `#${index - 1} ` : "") + part).join("");
  const tokens = text.match(/#\d+|\d+\.?\d*(?:e-?\d+)?|[a-z]+|\S/g) ?? [];
  let position = 0;

  const take = (token: string): boolean => tokens[position] === token && ++position > 0;
  const fail = (): never => {
    throw new SyntaxError(`unexpected ${tokens[position] ?? "end"} in the formula ${text}`);
  };
  const chain = (operators: Operator[], operand: () => Syntax): Syntax => {
    let left = operand();
    for (let operator; (operator = operators.find(take));) left = {kind: "binary", operator, left, right: operand()};
    return left;
  };
  const sum = (): Syntax => chain(["+", "-"], () => chain(["*", "/"], signed));
  const signed = (): Syntax => {
    if (take("-")) return {kind: "negate", operand: signed()};
    const left = atom();
    return take("^") ? {kind: "binary", operator: "^", left, right: signed()} : left;
  };
  const closed = <T>(inner: T): T => (take(")") ? inner : fail());
  const atom = (): Syntax => {
    if (take("(")) return closed(sum());
    if (take("pi")) return {kind: "pi"};
    const token = tokens[position] ?? "";
    if (/^#/.test(token) && take(token)) return {kind: "slot", index: Number(token.slice(1))};
    if (/^\d/.test(token) && take(token))
      return {kind: "number", value: parseFloat(token), unit: LITERAL_UNITS.find(take) ?? ""};
    if (!(Object.hasOwn(functions, token) && take(token) && take("("))) return fail();
    const operands = [sum()];
    while (take(",")) operands.push(sum());
    return closed({kind: "call", name: token as keyof typeof functions, operands});
  };

  const syntax = sum();
  return position === tokens.length ? syntax : fail();
}

export type Compiled = (slots: readonly number[]) => number;

function joined(operator: Operator, left: Compiled, right: Compiled): Compiled {
  if (operator === "+") return (slots) => left(slots) + right(slots);
  if (operator === "-") return (slots) => left(slots) - right(slots);
  if (operator === "*") return (slots) => left(slots) * right(slots);
  if (operator === "/") return (slots) => left(slots) / right(slots);
  return (slots) => left(slots) ** right(slots);
}

/** Nearly every call has one operand or two, which then need no array. */
function called(apply: (...values: number[]) => number, operands: readonly Compiled[]): Compiled {
  const [first, second] = operands;
  if (first && !second) return (slots) => apply(first(slots));
  if (first && second && operands.length === 2) return (slots) => apply(first(slots), second(slots));
  return (slots) => apply(...operands.map((operand) => operand(slots)));
}

/** The tree is walked once, since a search works the same formula thousands of times. */
export function compile(syntax: Syntax): Compiled {
  switch (syntax.kind) {
    case "number": {
      const {value} = syntax;
      return () => value;
    }
    case "pi":
      return () => Math.PI;
    case "slot": {
      const {index} = syntax;
      return (slots) => slots[index] ?? NaN;
    }
    case "negate": {
      const operand = compile(syntax.operand);
      return (slots) => -operand(slots);
    }
    case "call":
      return called(functions[syntax.name], syntax.operands.map(compile));
    case "binary":
      return joined(syntax.operator, compile(syntax.left), compile(syntax.right));
  }
}

export const evaluate = (syntax: Syntax, slots: readonly number[]): number => compile(syntax)(slots);
