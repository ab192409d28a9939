// What the simple and the fixed-ended span have in common: their loads, and the statics of the simple beam.
import type {Notation, Operand, Term} from "../core/expression.js";
import {formula, sumOf, type Formula} from "../core/formula.js";
import {number} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import {pointLoad, spreadLoad, type PointLoad, type SpreadLoad} from "./member-loads.js";
import {pointMoment, triangularCoefficient, uniformCoefficient} from "./rules.js";

export const force = (label: string, symbol: string): Notation => ({label, symbol, unit: "kip"});
export const bending = (label: string, symbol: string): Notation => ({label, symbol, unit: "kip·ft"});
export const distance = (label: string, symbol: string): Notation => ({label, symbol, unit: "ft"});
export const ratio = (label: string, symbol: string): Notation => ({label, symbol, unit: ""});

export const spanInputs = {
  span: number({
    label: "Span",
    symbol: "L",
    unit: "ft",
    default: 15,
    slider: [4, 40, 0.25],
    // The sheets tabulate a span of 1.
    usual: [1, 40],
    above: 0,
    source: "NEH-6 ES-1",
  }),
  k: number({
    label: "Section, as a share of the span",
    symbol: "k",
    unit: "",
    default: 0.5,
    slider: [0, 1, 0.01],
    min: 0,
    max: 1,
    help: "Measured from end A.",
    source: "NEH-6 ES-1",
  }),
  uniformLoad: number({
    label: "Uniform load",
    symbol: "q_1",
    unit: "kip/ft",
    default: 1,
    slider: [0, 5, 0.05],
    min: 0,
    source: "NEH-6 ES-1",
  }),
  triangularLoad: number({
    label: "Triangular load at B",
    symbol: "q_2",
    unit: "kip/ft",
    default: 0,
    slider: [0, 5, 0.05],
    min: 0,
    help: "It grows from nothing at A, and is added to the uniform load.",
    source: "NEH-6 ES-23",
  }),
  pointLoad: number({
    label: "Point load",
    symbol: "P",
    unit: "kip",
    default: 0,
    slider: [0, 30, 0.5],
    min: 0,
    source: "NEH-6 ES-2",
  }),
  position: number({
    label: "Point load's distance from A",
    symbol: "a",
    unit: "ft",
    default: 5,
    slider: [0, 40, 0.25],
    source: "NEH-6 ES-2",
  }),
};

export const metricSpan = {span: 6, uniformLoad: 10, position: 2};

export type SpanValues<T = number> = Readonly<Record<keyof typeof spanInputs, T>>;

export function checkOnBeam(sheet: Sheet, name: string, x: number, length: number, what: string): void {
  if (x < 0 || x > length * (1 + 1e-12))
    throw sheet.error(name, words`puts ${what} off the span: the beam runs from 0 to ${amount(length, "ft")}`);
}

/** A point load of nothing has no place of its own, so it is kept on the span. */
export function spanLoads(
  input: Omit<SpanValues, "k">,
): [uniform: SpreadLoad, triangular: SpreadLoad, point: PointLoad] {
  const {span, position} = input;
  return [
    spreadLoad(0, span, input.uniformLoad),
    spreadLoad(0, span, 0, input.triangularLoad),
    pointLoad(input.pointLoad === 0 ? Math.max(0, Math.min(span, position)) : position, input.pointLoad),
  ];
}

/** The sum of the parts whose load is not zero. */
export function sumPresent(...parts: readonly (readonly [load: Term, part: Operand])[]): Formula {
  return sumOf(parts.filter(([load]) => load.value !== 0).map(([, part]) => part));
}

export function wholeLoads(
  sheet: Sheet,
  {span: L, uniformLoad, triangularLoad}: SpanValues<Term>,
): Record<"Wu" | "Wt", Term> {
  return {
    Wu: sheet.step(force("Whole uniform load", "W_u"), formula`${uniformLoad} * ${L}`),
    Wt: sheet.step(force("Whole triangular load", "W_t"), formula`1/2 * ${triangularLoad} * ${L}`),
  };
}

/** Each load's part of the reactions of a simple beam. */
export function simpleReactionParts(
  given: SpanValues<Term>,
  {Wu, Wt}: Record<"Wu" | "Wt", Term>,
): Record<"A" | "B", [Term, Operand][]> {
  const {span: L, pointLoad: P, position: a} = given;
  return {
    A: [
      [Wu, formula`${Wu} / 2`],
      [Wt, formula`${Wt} / 3`],
      [P, formula`${P} * (${L} - ${a}) / ${L}`],
    ],
    B: [
      [Wu, formula`${Wu} / 2`],
      [Wt, formula`2 * ${Wt} / 3`],
      [P, formula`${P} * ${a} / ${L}`],
    ],
  };
}

/** Each load's moment at the section of a simple beam, in a section of the sheet named for the load. */
export function simpleMoments(
  sheet: Sheet,
  given: SpanValues<Term>,
  {Wu, Wt}: Record<"Wu" | "Wt", Term>,
): [Term, Term][] {
  const {span: L, pointLoad: P, position: a, k} = given;
  sheet.section("uniform");
  const Cu = sheet.step(ratio("Coefficient for a uniform load", "C_u"), uniformCoefficient.expr({k}), {
    source: "NEH-6 ES-1",
  });
  const Mu = sheet.step(bending("Simple moment from the uniform load", "M_u"), formula`${Cu} * ${Wu} * ${L}`);
  sheet.section("triangular");
  const Ct = sheet.step(ratio("Coefficient for a triangular load", "C_t"), triangularCoefficient.expr({k}), {
    source: "NEH-6 ES-23",
  });
  const Mt = sheet.step(bending("Simple moment from the triangular load", "M_t"), formula`${Ct} * ${Wt} * ${L}`);
  sheet.section("point");
  const Mp = sheet.step(bending("Simple moment from the point load", "M_p"), pointMoment.expr({P, a, L, k}), {
    source: "NEH-6 ES-2",
  });
  return [
    [Wu, Mu],
    [Wt, Mt],
    [P, Mp],
  ];
}

/** Whether a point load lies on the piece to the left of a cut. A cut at the load passes just inside the span, or to its left. */
export function isLeftOfCut(position: number, cut: number): boolean {
  return position === 0 || position < cut * (1 - 1e-10);
}
