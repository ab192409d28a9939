// A step as it is shown in one system of units.
import type {Coefficient, Constant} from "./constants.js";
import {leavesOf, type Expression, type Term} from "./expression.js";
import {formatNumber} from "./format.js";
import {withUnitsIfSound} from "./plain-arithmetic.js";
import type {Step} from "./sheet.js";
import {amountTex, COEFFICIENT_FIGURES, formulaTex, substitutionTex} from "./tex.js";
import {shownUnit, type UnitSystem} from "./units.js";
import {write} from "./words.js";

/** TeX, but for the note. The formula and the numbers are empty where they would add nothing. */
export interface StepText {
  readonly formula: string;
  readonly numbers: string;
  readonly result: string;
  readonly note: string;
}

const SPELT: Readonly<Record<string, string>> = {in: "inches", ft: "feet"};
const listed = (items: readonly string[]): string => [...new Set(items)].join(", ").replace(/, (?!.*, )/, " and ");
const unspaced = (tex: string): string => tex.replace(/\\,|\s/g, "");

function roundingNote(constants: readonly (Constant | Coefficient)[]): string {
  const changes = constants.flatMap((constant) => {
    const ours = "inSI" in constant ? formatNumber(constant.inSI, COEFFICIENT_FIGURES) : write(constant, "SI");
    return constant.rounded && constant.rounded.as !== ours ? `${constant.rounded.as} for ${ours}` : [];
  });
  return changes.length ? `${constants.find(({rounded}) => rounded)?.rounded?.by} has ${listed(changes)}.` : "";
}

/** The units that an empirical rule holds in, and in SI what the metric code rounds its constants to. */
export function unitsNote(expression: Expression, system: UnitSystem): string {
  if (system === "SI" && expression.unit === undefined) return "The formula may hold only in US units.";
  const constants = leavesOf(expression).filter(
    (leaf): leaf is Constant | Coefficient => typeof leaf === "object" && !("symbol" in leaf),
  );
  const units = constants.flatMap((constant) =>
    "powers" in constant ? constant.powers.map(([unit]) => shownUnit(unit, system)) : [],
  );
  const holds = units.length
    ? `An empirical rule, which holds in ${listed(units.map((unit) => SPELT[unit] ?? unit))}.`
    : "";
  return [holds, system === "SI" ? roundingNote(constants) : ""].filter(Boolean).join(" ");
}

export function stepText(step: Step, wanted: UnitSystem, mark?: (term: Term) => string): StepText {
  const note = write(step.note ?? "", wanted);
  const result = amountTex(step, wanted);
  if (!step.expression) return {formula: "", numbers: "", result, note};

  const expression = withUnitsIfSound(step.expression, step.unit);
  // An author's plain arithmetic may hold only in its own units. It stays in them, and SI follows.
  const system = expression.unit === undefined ? "US" : wanted;
  const own = system === wanted ? result : amountTex(step, system);
  const bare = own.replace(/\\ \\mathrm.*|\^\\circ$/, "");
  const [formula, numbers] = [formulaTex(expression, system, mark), substitutionTex(expression, system)];
  const isResult = (tex: string): boolean => tex === own || tex === bare;
  // A product may be its own name, as φMn is.
  const isProduct = expression.syntax.kind === "binary" && expression.operands.length === 2;
  const isSymbol = isProduct && unspaced(formulaTex(expression, system)) === unspaced(step.symbol);
  return {
    formula: isSymbol || isResult(formula) ? "" : formula,
    numbers: isResult(numbers) || numbers.replaceAll(";\\ ", ",") === formula ? "" : numbers,
    result: own === result ? result : `${own} = ${result}`,
    note: [note, unitsNote(expression, system)].filter(Boolean).join(" "),
  };
}
