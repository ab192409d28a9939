// Marks an answer, and names the slip behind a wrong one by making that slip on purpose.
import {termsOf, type Term} from "../../core/expression.js";
import type {Syntax} from "../../core/syntax.js";
import {shownUnit, shownValue, type UnitSystem} from "../../core/units.js";
import {stepOf, type Exercise} from "./exercises.js";
import {reworked} from "./rework.js";

export const TOLERANCE = 0.01;

export interface Mark {
  readonly isRight: boolean;
  readonly remark: string;
}

interface Slip {
  term?(term: Term): number;
  syntax?(node: Syntax): Syntax;
}

function rewritten(node: Syntax, change: (node: Syntax) => Syntax): Syntax {
  const inner = (child: Syntax): Syntax => rewritten(child, change);
  if (node.kind === "binary") return change({...node, left: inner(node.left), right: inner(node.right)});
  if (node.kind === "call") return change({...node, operands: node.operands.map(inner)});
  return node.kind === "negate" ? {...node, operand: inner(node.operand)} : node;
}

/** The answer that someone would reach who made this slip all through the working. */
function answerWith({asked, steps}: Exercise, slip: Slip): number {
  const worked = new Map<Term, number>();
  const valueOf = (term: Term): number => {
    const step = stepOf(steps, term);
    return (step && worked.get(step)) ?? slip.term?.(term) ?? term.value;
  };
  const slipped = (syntax: Syntax): Syntax => (slip.syntax ? rewritten(syntax, slip.syntax) : syntax);
  for (const step of steps) if (step.expression) worked.set(step, reworked(step.expression, valueOf, slipped).value);
  return valueOf(asked);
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

function slipsInWorking({steps}: Exercise): [Slip, string][] {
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

/** `answer` is in the unit of what was asked, whatever the reader typed it in. */
export function mark(exercise: Exercise, answer: number, system: UnitSystem): Mark {
  const {value, unit} = exercise.asked;
  const matches = (other: number): boolean =>
    Number.isFinite(other) && Math.abs(answer - other) <= TOLERANCE * Math.abs(other);
  if (matches(value)) return {isRight: true, remark: "Right."};
  const toSI = shownValue(1, unit, "SI");
  const suspects: (readonly [number, string])[] = [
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
      (isNear ? "Close, but more than 1% out. Carry four figures through the working." : "Not yet. Try the hint."),
  };
}
