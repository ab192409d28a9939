// Works an expression again, with other values for its terms or a slip in its arithmetic.
import type {Expression, Operand, Term} from "../../core/expression.js";
import {tidy} from "../../core/format.js";
import {arithmeticOf, Formula} from "../../core/formula.js";
import {converted} from "../../core/measure.js";
import type {Step} from "../../core/sheet.js";
import {evaluate, type Syntax} from "../../core/syntax.js";
import {heldValue, shownValue, type UnitSystem} from "../../core/units.js";

/** The step that produced a term, if one did. */
export function stepOf(steps: readonly Step[], term: Term): Step | undefined {
  return steps.find(({symbol, value}) => symbol === term.symbol && value === term.value);
}

/** A term's value, rounded as an exercise states it. */
export function asStated({value, unit}: Term, system: UnitSystem): number {
  const shown = shownValue(value, unit, system);
  return heldValue(tidy(shown, Math.abs(shown) >= 1e4 ? 6 : 4), unit, system);
}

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
