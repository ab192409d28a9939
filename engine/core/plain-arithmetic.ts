// `expr`, `sumOf` and `rule`, as release 0.1.0 gave them to authors: arithmetic on the numbers as they stand, in which
// the author writes any conversion. The book uses `formula` and `ruleIn`.
import type {Expression, Operand, Rule} from "./expression.js";
import {arithmeticOf} from "./formula.js";
import {converted, DimensionError} from "./measure.js";
import {compile, evaluate, parse, type Compiled, type Syntax} from "./syntax.js";
import type {Unit} from "./units.js";

const parsed = new WeakMap<TemplateStringsArray, {syntax: Syntax; run: Compiled}>();

function numberIn(operand: Operand): number {
  if (typeof operand === "number") return operand;
  return "measure" in operand ? converted(operand.magnitude, operand.measure, "") : operand.value;
}

export function expr(parts: TemplateStringsArray, ...operands: Operand[]): Expression {
  let found = parsed.get(parts);
  if (!found) {
    const syntax = parse(parts);
    parsed.set(parts, (found = {syntax, run: compile(syntax)}));
  }
  return {syntax: found.syntax, operands, value: found.run(operands.map(numberIn))};
}

export function sumOf([first = 0, ...rest]: readonly Operand[]): Expression {
  return rest.reduce<Expression>((sum, operand) => expr`${sum} + ${operand}`, expr`${first}`);
}

export function rule<Name extends string>(write: (operands: Record<Name, Operand>) => Expression): Rule<Name> {
  return Object.assign((operands: Record<Name, Operand>) => write(operands).value, {expr: write});
}

/** The same with units, where they change nothing: it can then be shown in either system. Otherwise it is left as it is. */
export function withUnitsIfSound(expression: Expression, unit: Unit): Expression {
  if (expression.unit !== undefined) return expression;
  const isFlat = expression.operands.every((operand) => typeof operand === "number" || !("syntax" in operand));
  if (!isFlat) return expression;
  try {
    const {syntax, measure} = arithmeticOf(expression);
    const value = converted(evaluate(syntax, expression.operands.map(numberIn)), measure, unit);
    return value === expression.value ? {...expression, unit} : expression;
  } catch (error) {
    if (error instanceof DimensionError) return expression;
    throw error;
  }
}
