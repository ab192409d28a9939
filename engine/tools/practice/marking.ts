// Marks an answer, and names the slip behind a wrong one by making that slip on purpose.
import {termsOf, type Term} from "../../core/expression.js";
import type {Step} from "../../core/sheet.js";
import type {Syntax} from "../../core/syntax.js";
import {shownUnit, shownValue, type UnitSystem} from "../../core/units.js";
import type {Words} from "../../core/words.js";
import {asStated, reworked, stepOf} from "./rework.js";

export const TOLERANCE = 0.01;

export interface Mark {
  readonly isRight: boolean;
  readonly remark: Words;
}

/** A wrong answer, and what is said to whoever gives it. */
export type Suspect = readonly [answer: number, remark: Words];

export interface Worked {
  readonly asked: Term;
  /** The steps that lead to the answer. */
  readonly steps: readonly Step[];
}

interface Slip {
  term?(term: Term): number;
  result?(step: Term): number;
  syntax?(node: Syntax): Syntax;
}

function rewritten(node: Syntax, change: (node: Syntax) => Syntax): Syntax {
  const inner = (child: Syntax): Syntax => rewritten(child, change);
  if (node.kind === "binary") return change({...node, left: inner(node.left), right: inner(node.right)});
  if (node.kind === "call") return change({...node, operands: node.operands.map(inner)});
  return node.kind === "negate" ? {...node, operand: inner(node.operand)} : node;
}

/** The answer that someone would reach who made this slip all through the working. */
function answerWith({asked, steps}: Worked, slip: Slip): number {
  const worked = new Map<Term, number>();
  const valueOf = (term: Term): number => {
    const step = stepOf(steps, term);
    return (step && worked.get(step)) ?? slip.term?.(term) ?? term.value;
  };
  const slipped = (syntax: Syntax): Syntax => (slip.syntax ? rewritten(syntax, slip.syntax) : syntax);
  for (const step of steps) {
    if (!step.expression) continue;
    const {value} = reworked(step.expression, valueOf, slipped);
    worked.set(step, slip.result?.({...step, value}) ?? value);
  }
  return valueOf(asked);
}

/** The answer of someone who takes a wrong value for one given or step, and is right from there on. */
export function answerTaking({asked, steps}: Worked, right: Term, wrong: number): number {
  const taken = stepOf(steps, right);
  const term = (each: Term): number =>
    each.symbol === right.symbol && each.value === right.value ? wrong : each.value;
  return answerWith({asked, steps: steps.filter((step) => step !== taken)}, {term});
}

/** The answer from the givens as they are printed, with each step rounded likewise. */
export function answerOnPaper(worked: Worked, system: UnitSystem): number {
  const rounded = (term: Term): number => asStated(term, system);
  return answerWith(worked, {term: rounded, result: rounded});
}

const isTrig = (node: Syntax): node is Syntax & {kind: "call"} =>
  node.kind === "call" && ["sin", "cos", "tan"].includes(node.name);
const isNumber = (node: Syntax, value: number): boolean => node.kind === "number" && node.value === value;
const times = (node: Syntax, value: number): Syntax => ({
  kind: "binary",
  operator: "*",
  left: node,
  right: {kind: "number", value, unit: ""},
});

function slipsInWorking({steps}: Worked): [Slip, string][] {
  const terms = new Map(steps.flatMap(({expression}) => termsOf(expression ?? 0)).map((term) => [term.symbol, term]));
  const angles = [...terms.values()].filter(({unit}) => unit === "°");
  const replacing = (wrong: Term, value: number): Slip => ({
    term: (term) => (term.symbol === wrong.symbol ? value : term.value),
  });
  const named = ({label}: Term): string => label.toLowerCase();
  return [
    [
      {
        syntax: (node) =>
          node.kind === "binary" && node.operator === "/" && isNumber(node.right, 2) ? node.left : node,
      },
      "A half is missing. A triangle has half the area of its rectangle.",
    ],
    [
      {
        syntax: (node) =>
          isTrig(node) ? {...node, operands: node.operands.map((angle) => times(angle, 180 / Math.PI))} : node,
      },
      "Your calculator seems to be in radians. The angles are in degrees.",
    ],
    [
      {
        syntax: (node) =>
          isTrig(node) && node.name !== "tan" ? {...node, name: node.name === "sin" ? "cos" : "sin"} : node,
      },
      "Sine and cosine seem to be swapped. Check which line the angle is measured from.",
    ],
    ...angles.flatMap((angle): [Slip, string][] => [
      [
        replacing(angle, 90 - angle.value),
        `That is the wrong angle: you seem to have used 90° less the ${named(angle)}.`,
      ],
      [
        replacing(angle, 180 - angle.value),
        `That is the wrong angle: the ${named(angle)} is measured from the other side.`,
      ],
      [replacing(angle, -angle.value), `That is the wrong angle: check the sign of the ${named(angle)}.`],
      ...angles
        .filter(({value}) => value !== 0)
        .map((other): [Slip, string] => [
          replacing(angle, other.value),
          `That is the wrong angle: you seem to have used the ${named(other)} for the ${named(angle)}.`,
        ]),
    ]),
    [
      {
        syntax: (node) =>
          node.kind === "binary" && node.operator === "^" && isNumber(node.right, 2) ? node.left : node,
      },
      "A square seems to have been dropped.",
    ],
  ];
}

type Factor = readonly [factor: number, remark: string];

const US_FACTORS: readonly Factor[] = [
  [12, "You are out by a factor of 12. Check for feet mixed with inches."],
  [144, "You are out by a factor of 144. Check for square feet mixed with square inches."],
  [1728, "You are out by a factor of 1,728, which is 12 cubed. Check for feet mixed with inches."],
  [1000, "You are out by a factor of 1,000. Check for pounds mixed with kips."],
  [12000, "You are out by a factor of 12,000. Check for pound-inches mixed with kip-feet."],
];

const SI_FACTORS: readonly Factor[] = [
  [1e3, "You are out by a factor of 1,000. Check for metres mixed with millimetres, or kN with N."],
  [1e6, "You are out by a factor of a million. Check for kN·m mixed with N·mm, or m² with mm²."],
];

/** `answer` is in the unit of what was asked, whatever the reader typed it in. `named` are tried before the common slips. */
export function mark(
  exercise: Worked,
  answer: number,
  system: UnitSystem,
  named: readonly Suspect[] = [],
  tolerance = TOLERANCE,
): Mark {
  const {value, unit} = exercise.asked;
  const matches = (other: number): boolean =>
    Number.isFinite(other) && Math.abs(answer - other) <= tolerance * Math.abs(other) + 1e-9;
  if (matches(value)) return {isRight: true, remark: "Right."};
  const known = named.find(([suspect]) => matches(suspect));
  if (known) return {isRight: false, remark: known[1]};
  const toSI = shownValue(1, unit, "SI");
  const suspects: Suspect[] = [
    ...slipsInWorking(exercise).map(([slip, remark]) => [answerWith(exercise, slip), remark] as const),
    ...(system === "SI" ? SI_FACTORS : US_FACTORS).flatMap(
      ([factor, remark]) =>
        [
          [value * factor, remark],
          [value / factor, remark],
        ] as const,
    ),
    [2 * value, "That is twice the answer. Is a half missing?"],
    [value / 2, "That is half the answer. Has something been halved twice?"],
    [-value, "The size is right, but check the sign."],
    [
      system === "SI" ? value / toSI : value * toSI,
      `That number is right in ${shownUnit(unit, system === "SI" ? "US" : "SI")}. Type the unit after it, or convert it.`,
    ],
  ];
  const isNear = Math.abs(answer - value) < 0.05 * Math.abs(value);
  const remark = suspects.find(([suspect]) => matches(suspect))?.[1];
  return {
    isRight: false,
    remark:
      remark ??
      (isNear
        ? "Within 5%, but not right. Either a load, a case or a term is left out, or a step was rounded too soon."
        : "Not yet. Take a hint."),
  };
}
