// Works an expression again, with other values for its terms or a slip in its arithmetic.
import type {Expression, Operand, Term} from "../../core/expression.js";
import {arithmeticOf, Formula} from "../../core/formula.js";
import {converted} from "../../core/measure.js";
import {evaluate, type Syntax} from "../../core/syntax.js";

const magnitudeOf = (operand: Operand): number =>
  typeof operand === "number" ? operand : "measure" in operand ? operand.magnitude : operand.value;

export function reworked(
  expression: Expression,
  valueOf: (term: Term) => number,
  slip: (syntax: Syntax) => Syntax = (syntax) => syntax,
): Expression {
  const again = (operand: Operand): Operand => {
    if (typeof operand === "number") return operand;
    if ("symbol" in operand) return {...operand, value: valueOf(operand)};
    if (!("syntax" in operand)) return operand;
    const operands = operand.operands.map(again);
    const worked = (syntax: Syntax): number => evaluate(slip(syntax), operands.map(magnitudeOf));
    if (!("measure" in operand) && operand.unit === undefined)
      return {...operand, operands, value: worked(operand.syntax)};
    const {syntax, measure} = arithmeticOf(operand);
    if ("measure" in operand) return new Formula(operand.syntax, operands, worked(syntax), measure);
    return {...operand, operands, value: converted(worked(syntax), measure, operand.unit ?? "")};
  };
  return again(expression) as Expression;
}
