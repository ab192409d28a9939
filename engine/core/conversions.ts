// Checks a formula's dimensions, and writes in the conversions that its author leaves out.
import {conversion, DEGREE, DimensionError, kindOf, measureOf, product, PURE, ZERO} from "./measure.js";
import type {Conversion, Measure} from "./measure.js";
import {at} from "./numeric.js";
import {evaluate, type Syntax} from "./syntax.js";

/** Plain arithmetic, and the measure of what it gives. */
export interface Arithmetic {
  readonly syntax: Syntax;
  readonly measure: Measure;
}

type Call = Extract<Syntax, {kind: "call"}>;
type Binary = Extract<Syntax, {kind: "binary"}>;

const PSI = measureOf("psi");

export function scaled(syntax: Syntax, [times, over]: Conversion): Syntax {
  const by = (left: Syntax, operator: "*" | "/", value: number): Syntax =>
    value === 1 ? left : {kind: "binary", operator, left, right: {kind: "number", value, unit: ""}};
  return by(by(syntax, "*", times), "/", over);
}

function taken({syntax, measure}: Arithmetic, wanted: Measure, place: string): Syntax {
  const found = conversion(measure, wanted);
  if (!found) throw new DimensionError(`${place} has ${kindOf(measure)} where it needs ${kindOf(wanted)}`);
  return scaled(syntax, found);
}

/** Quantities that are added or compared take the measure of the first. */
function alike(parts: readonly Arithmetic[], place: string): {operands: Syntax[]; measure: Measure} {
  const measure = parts.find((part) => part.measure !== ZERO)?.measure ?? ZERO;
  return {operands: parts.map((part) => taken(part, measure, place)), measure};
}

function call(syntax: Call, parts: readonly Arithmetic[]): Arithmetic {
  const [{name}, first] = [syntax, at(parts, 0)];
  const from = (wanted: Measure, measure: Measure): Arithmetic => ({
    syntax: {...syntax, operands: [taken(first, wanted, name)]},
    measure,
  });
  switch (name) {
    case "sin":
    case "cos":
    case "tan":
      return from(DEGREE, PURE);
    case "asin":
    case "acos":
    case "atan":
      return from(PURE, DEGREE);
    case "sqrt":
    case "cbrt":
      return from(first.measure, product(PURE, first.measure, name === "sqrt" ? 1 / 2 : 1 / 3));
    case "root":
      return from(PSI, PSI);
    case "abs":
    case "min":
    case "max": {
      const {operands, measure} = alike(parts, name);
      return {syntax: {...syntax, operands}, measure};
    }
    default:
      return from(PURE, PURE);
  }
}

function power(syntax: Binary, base: Arithmetic, exponent: Arithmetic): Arithmetic {
  const right = taken(exponent, PURE, "an exponent");
  // With no operands to read, only an exponent that is written out has a value.
  const fixed = evaluate(right, []);
  if (Number.isNaN(fixed))
    return {syntax: {...syntax, left: taken(base, PURE, "the base of a varying power"), right}, measure: PURE};
  return {syntax: {...syntax, left: base.syntax, right}, measure: product(PURE, base.measure, fixed)};
}

function binary(syntax: Binary, left: Arithmetic, right: Arithmetic): Arithmetic {
  const {operator} = syntax;
  if (operator === "^") return power(syntax, left, right);
  if (operator === "*" || operator === "/") {
    const measure = product(left.measure, right.measure, operator === "*" ? 1 : -1);
    return {syntax: {...syntax, left: left.syntax, right: right.syntax}, measure};
  }
  const {operands, measure} = alike([left, right], "a sum");
  return {syntax: {...syntax, left: at(operands, 0), right: at(operands, 1)}, measure};
}

/** Throws DimensionError. Where the units already agree, the arithmetic is exactly as written. */
export function withConversions(syntax: Syntax, slots: readonly Measure[]): Arithmetic {
  const inner = (child: Syntax): Arithmetic => withConversions(child, slots);
  switch (syntax.kind) {
    case "number":
      return {syntax, measure: syntax.value === 0 && !syntax.unit ? ZERO : measureOf(syntax.unit)};
    case "pi":
      return {syntax, measure: PURE};
    case "slot":
      return {syntax, measure: at(slots, syntax.index)};
    case "negate": {
      const {syntax: operand, measure} = inner(syntax.operand);
      return {syntax: {...syntax, operand}, measure};
    }
    case "call":
      return call(syntax, syntax.operands.map(inner));
    case "binary":
      return binary(syntax, inner(syntax.left), inner(syntax.right));
  }
}
