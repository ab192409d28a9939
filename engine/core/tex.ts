// Typesets expressions. Brackets come from precedence alone, so none can be lost.
import type {Coefficient} from "./constants.js";
import type {Operand, Term} from "./expression.js";
import {formatNumber} from "./format.js";
import {at} from "./numeric.js";
import type {Syntax} from "./syntax.js";
import {convert, shownUnit, shownValue, type UnitSystem} from "./units.js";
import type {Amount} from "./words.js";

const [SUM, PRODUCT, FRACTION, POWER, ATOM] = [1, 2, 3, 4, 5] as const;

interface Piece {
  tex: string;
  binding: number;
  /** Set for sin x and its kin, whose square is written sin² x. */
  trig?: {name: string; argument: string};
  /** Ends in an unbracketed argument, which would swallow a factor that followed it. */
  open?: boolean;
  /** Ends in a unit, which a symbol set close behind would seem to belong to. */
  hasUnit?: boolean;
  /** A coefficient of one, which only carries units, and is left out before a symbol. */
  isUnwritten?: boolean;
}

interface Style {
  /** A term's symbol. Without this, its value is put in. */
  symbol?(term: Term): string;
  readonly system: UnitSystem;
  readonly figures: number;
  /** Plain arithmetic shows numbers as they stand, and the inside of a `root` shows stresses without their unit. */
  readonly units: "shown" | "none" | "outside";
}

export function numberTex(value: number, figures = 4): string {
  return formatNumber(value, figures)
    .replace("−", "-")
    .replaceAll(",", "{,}")
    .replace(/e\+?(-?\d+)/, " \\times 10^{$1}");
}

const unitTexts = new Map([
  ["", ""],
  ["°", "^\\circ"],
  ["%", "\\%"],
]);

export function unitTex(unit: string): string {
  let tex = unitTexts.get(unit);
  if (tex === undefined) {
    const raised = unit.replace(/[²³⁴]/g, (power) => `^${power.normalize("NFKC")}`);
    unitTexts.set(unit, (tex = `\\ \\mathrm{${raised.replaceAll("·", "{\\cdot}")}}`));
  }
  return tex;
}

function numberPiece(value: number, figures: number, degrees = false): Piece {
  const tex = numberTex(value, figures);
  const binding = tex.startsWith("-") ? SUM : tex.includes("times") ? PRODUCT : degrees ? POWER : ATOM;
  return {tex: degrees ? (tex.includes("times") ? `\\left(${tex}\\right)^\\circ` : `${tex}^\\circ`) : tex, binding};
}

const bracket = (tex: string): string => `\\left(${tex}\\right)`;
const atLeast = (piece: Piece, binding: number): string =>
  piece.binding < binding || piece.tex.startsWith("-") ? bracket(piece.tex) : piece.tex;

function amountPiece({value, unit}: Amount, figures: number, {system, units}: Style): Piece {
  if (unit === "" || unit === "°" || units === "none") return numberPiece(value, figures, unit === "°");
  if (units === "outside") return numberPiece(shownValue(convert(value, unit, "psi"), "psi", system), figures);
  const {tex, binding} = numberPiece(shownValue(value, unit, system), figures);
  return {tex: tex + unitTex(shownUnit(unit, system)), binding: Math.min(binding, PRODUCT), hasUnit: true};
}

/** A code's constant keeps all its figures, until it is converted. */
const constantPiece = (constant: Amount, style: Style): Piece =>
  amountPiece(constant, Math.max(style.figures, style.system === "SI" && constant.unit ? 4 : 6), style);

/** Three figures in SI, as a metric code would print it. */
export const COEFFICIENT_FIGURES = 3;

function coefficientPiece({magnitude, inSI, powers, isBare}: Coefficient, {system, figures, symbol}: Style): Piece {
  const piece =
    system === "SI"
      ? numberPiece(inSI, figures > 4 ? figures : COEFFICIENT_FIGURES)
      : numberPiece(magnitude, Math.max(figures, 5));
  if (symbol || isBare) return {...piece, isUnwritten: piece.tex === "1"};
  const units = powers.map(([unit, power]) => {
    const name = shownUnit(unit, system);
    return power === 1 ? unitTex(name) : `${unitTex(/[/²³⁴·]/.test(name) ? `(${name})` : name)}^{${power}}`;
  });
  return {tex: piece.tex + units.join(""), binding: PRODUCT, hasUnit: true};
}

function call(name: string, operands: Piece[], style: Style): Piece {
  // Numbers have commas of their own.
  const inner = operands.map(({tex}) => tex).join(style.symbol ? ",\\ " : ";\\ \\ ");
  if (name === "root" && !style.symbol)
    return {tex: `\\sqrt{${inner}}${unitTex(shownUnit("psi", style.system))}`, binding: PRODUCT, hasUnit: true};
  const fence = {abs: ["|", "|"], ceil: ["\\lceil", "\\rceil"], floor: ["\\lfloor", "\\rfloor"]}[name];
  if (fence) return {tex: `\\left${fence[0]} ${inner}\\right${fence[1]} `, binding: ATOM};
  if (name === "sqrt" || name === "root") return {tex: `\\sqrt{${inner}}`, binding: POWER};
  if (name === "cbrt") return {tex: `\\sqrt[3]{${inner}}`, binding: POWER};
  if (name === "exp" && !/\\(frac|left)/.test(inner)) return {tex: `\\mathrm{e}^{${inner}}`, binding: POWER};
  if (!["sin", "cos", "tan"].includes(name)) {
    return {tex: `\\${name.replace(/^a/, "arc")}${bracket(inner)}`, binding: POWER};
  }
  const open = at(operands, 0).binding === ATOM || /^[\d.]+\^\\circ$/.test(inner);
  const argument = open ? ` ${inner}` : bracket(inner);
  return {tex: `\\${name}${argument}`, binding: POWER, trig: {name, argument}, open};
}

function product(left: Piece, right: Piece, style: Style): Piece {
  if (left.isUnwritten) return right;
  const first = left.binding < PRODUCT && !/^-[\d.{},]+$/.test(left.tex) ? bracket(left.tex) : left.tex;
  const second = atLeast(right, PRODUCT);
  const nextIsTrig = /^\\(sin|cos|tan)/.test(second);
  const needsCross =
    /^(\d|\\t?frac\{\d)/.test(second) ||
    (left.open && !nextIsTrig) ||
    left.hasUnit ||
    (!style.symbol && !(left.open && nextIsTrig));
  return {
    tex: `${first}${needsCross ? " \\times " : "\\,"}${second}`,
    binding: PRODUCT,
    open: right.open,
    hasUnit: right.hasUnit,
  };
}

function binary(syntax: Syntax & {kind: "binary"}, left: Piece, right: Piece, style: Style): Piece {
  switch (syntax.operator) {
    case "+":
      return {tex: `${left.tex} + ${atLeast(right, SUM)}`, binding: SUM};
    case "-":
      return {tex: `${left.tex} - ${atLeast(right, PRODUCT)}`, binding: SUM};
    case "*":
      return product(left, right, style);
    case "/": {
      const simple = [syntax.left, syntax.right].every((side) => side.kind === "number" && !side.unit);
      return {tex: `\\${simple ? "tfrac" : "frac"}{${left.tex}}{${right.tex}}`, binding: FRACTION};
    }
    case "^":
      if (left.trig && /^\d$/.test(right.tex)) {
        return {tex: `\\${left.trig.name}^{${right.tex}}${left.trig.argument}`, binding: POWER, open: left.open};
      }
      // A symbol with a prime or a superscript of its own needs a group to take a power.
      return {
        tex: `${left.binding === ATOM && /['^]/.test(left.tex) ? `{${left.tex}}` : atLeast(left, ATOM)}^{${right.tex}}`,
        binding: POWER,
      };
  }
}

/** A symbol such as L/r or A_s - A_s' is itself a compound, and is bracketed like one. */
function symbolBinding(symbol: string): number {
  const outer = symbol.replace(/\{[^{}]*\}/g, "");
  return /[+\-/]/.test(outer) ? SUM : /\S\s+\S|_\w?[A-Za-z]{2}/.test(outer) ? PRODUCT : ATOM;
}

function typeset(operand: Operand, outer: Style): Piece {
  if (typeof operand === "number") return numberPiece(operand, Math.max(outer.figures, 5));
  if ("symbol" in operand) {
    if (!outer.symbol) return amountPiece(operand, outer.figures, outer);
    return {tex: outer.symbol(operand), binding: symbolBinding(operand.symbol)};
  }
  if ("powers" in operand) return coefficientPiece(operand, outer);
  if (!("syntax" in operand)) return constantPiece(operand, outer);
  const isPlain = !("measure" in operand) && operand.unit === undefined;
  const units = isPlain ? "none" : outer.units === "none" ? "shown" : outer.units;
  const walk = (syntax: Syntax, style: Style): Piece => {
    switch (syntax.kind) {
      case "number":
        return syntax.unit ? constantPiece(syntax, style) : numberPiece(syntax.value, 12);
      case "pi":
        return {tex: "\\pi ", binding: ATOM};
      case "slot":
        return typeset(at(operand.operands, syntax.index), style);
      case "negate":
        return {tex: `-${atLeast(walk(syntax.operand, style), PRODUCT)}`, binding: PRODUCT};
      case "call": {
        const inside: Style = syntax.name === "root" && !style.symbol ? {...style, units: "outside"} : style;
        const operands = syntax.operands.map((each) => walk(each, inside));
        return call(syntax.name, operands, style);
      }
      case "binary":
        return binary(syntax, walk(syntax.left, style), walk(syntax.right, style), style);
    }
  };
  return walk(operand.syntax, {...outer, units, system: isPlain ? "US" : outer.system});
}

/** The formula in symbols. `mark` may wrap each symbol, to make it explain itself. */
export function formulaTex(
  operand: Operand,
  system: UnitSystem = "US",
  mark: (term: Term) => string = ({symbol}) => symbol,
): string {
  return typeset(operand, {symbol: mark, system, figures: 4, units: "shown"}).tex;
}

/** The formula with the numbers put in, each with its unit. */
export function substitutionTex(operand: Operand, system: UnitSystem = "US", figures = 4): string {
  return typeset(operand, {system, figures, units: "shown"}).tex;
}

export function amountTex({value, unit}: Amount, system: UnitSystem): string {
  return numberTex(shownValue(value, unit, system)) + unitTex(shownUnit(unit, system));
}
