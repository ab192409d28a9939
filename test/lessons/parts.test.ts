// The marking of each kind of part, and the faults that the exercises' own test must notice.
import {describe, expect, test} from "vitest";
import {hasSymbol, plainSymbol, pointerAt} from "../../components/drawing/symbols.js";
import {deal} from "../../components/tools/practice/deal.js";
import {exercise, given, range, sizes} from "../../components/tools/practice/exercise.js";
import {known, named} from "../../engine/core/expression.js";
import {formula} from "../../engine/core/formula.js";
import {words, write} from "../../engine/core/words.js";
import {drawn, faultsOfExercise} from "./exercise-faults.js";

const hints = ["An idea.", "A formula."];
const sketchWith = (text) => (canvas) =>
  canvas.frame({x: [0, 1], y: [0, 1], height: 99}).dimension([0, 0], [1, 0], text);
const span = given("Span", "L", "ft", range(11, 19, 1), range(3.2, 5.6, 0.3));
const load = given("Load", "w", "kip/ft", [1.5, 2.5], [21, 27]);

/** A simple beam's moment, with whatever a test puts in place of its pieces. */
const beam = (alter = () => ({}), givens = {}) =>
  exercise({
    id: "beam",
    rung: "whole",
    title: "",
    givens: {L: span, w: load, ...givens},
    pose({L, w}, paper) {
      const right = formula`${w} * ${L}^2 / 8`;
      const {
        situation = words`${L} ${w}`,
        label = "",
        work = right,
        gives = formula`${right} / 1.5`,
        other = right,
      } = alter({L, w, right});
      paper.state(situation, sketchWith(label));
      const M = paper.step(named("Moment", "M", "kip·ft"), work);
      paper.ask(M, {question: "?", hints, agrees: () => other, misconceptions: [{gives, reply: "Fixed ends."}]});
    },
  });

describe("the test of exercises", () => {
  test("passes a sound one", () => expect(faultsOfExercise(beam())).toEqual([]));

  test.each([
    ["a given that is not stated", ({L}) => ({situation: words`${L}`}), /uses w, which is neither stated nor found/],
    ["a number from a solver", ({right}) => ({work: right.in("kip·ft").value * 1.00001}), /has no formula/],
    ["a hidden factor", ({right}) => ({work: formula`${1.0000123} * ${right}`}), /out of sight/],
    [
      "an answer that is stated",
      ({L, w, right}) => ({situation: words`${L} ${w} ${known("", "M", "kip·ft", right)}`}),
      /among the givens/,
    ],
    ["an answer in the sketch", ({right}) => ({label: known("", "M", "kip·ft", right)}), /sketch shows M/],
    ["a misconception that gives the answer", ({right}) => ({gives: formula`1.005 * ${right}`}), /too near the answer/],
    ["a wrong formula", ({L, w}) => ({work: formula`${w} * ${L}^2 / 10`}), /the other method gives/],
  ])("notices %s", (_, alter, fault) => expect(faultsOfExercise(beam(alter)).join()).toMatch(fault));

  test("notices a given that does not matter", () => {
    expect(faultsOfExercise(beam(undefined, {idle: span})).join()).toMatch(/idle does not matter/);
  });
});

const posing = (pose) =>
  deal(exercise({id: "x", rung: "guided", title: "", givens: {}, pose: (_, paper) => pose(paper)}), "1", "US").parts;
const remark = (part, ...entries) => write(part.mark(entries.map(String), "US").remark);

test("a seed always deals the same numbers, and other seeds others", () => {
  const situation = (seed) => write(deal(beam(), seed, "US").situation);
  expect(situation("class A")).toBe(situation("class A"));
  expect(new Set(range(1, 60, 1).map((seed) => situation(String(seed)))).size).toBeGreaterThan(14);
});

test("a misconception is known again in the parts that follow from it", () => {
  const [, second] = posing((paper) => {
    const w = paper.step(named("Factored load", "w_u", "kip/ft"), 3);
    paper.ask(w, {question: "", hints, misconceptions: [{gives: 2, reply: "Factor the load."}]});
    const V = paper.step(named("Shear", "V", "kip"), formula`${w} * 20 ft / 2`);
    paper.ask(V, {question: "", hints, misconceptions: []});
  });
  expect([30, "133.4 kN", 20].map((entry) => remark(second, entry))).toEqual([
    "Right.",
    "Right.",
    "That follows from a wrong $w_u$. Factor the load.",
  ]);
  expect(() => remark(second, "3 ft")).toThrow(/does not convert to kip/);
});

test("any design that passes is right and is set against the lightest, and one that fails is told which check", () => {
  const [part] = posing((paper) =>
    paper.design({
      question: "",
      hints,
      fields: {count: sizes("Bars", "", [2, 3, 4, 5, 6])},
      worked: {count: 4},
      replies: {Fit: "Leave room between them."},
      judge({count}, sheet) {
        sheet.check({name: "Strength", demand: 3.5, capacity: count, unit: "in²", clause: ""});
        sheet.check({name: "Fit", demand: 2 * count, capacity: 10, unit: "in", clause: ""});
        return known("Steel", "A_s", "in²", count);
      },
    }),
  );
  expect([1, 2, 3, 4].map((place) => part.mark([String(place)], "US").isRight)).toEqual([false, true, true, false]);
  expect(remark(part, 1)).toMatch(/misses “Strength”/);
  expect(remark(part, 3)).toMatch(/25% more than the lightest/);
  expect(remark(part, 4)).toMatch(/misses “Fit”.*Leave room/);
  expect(() => remark(part, "")).toThrow(/Choose the bars/);
});

test("a drawn diagram is marked on its values and on its shape", () => {
  // A span of 10 under 2 to each unit of length: M = x(10 − x).
  const [part] = posing((paper) =>
    paper.diagram({
      question: "",
      hints,
      of: "moment",
      unit: "kip·ft",
      stations: [
        {name: "A", x: 0},
        {name: "B", x: 5},
        {name: "C", x: 10},
      ],
      value: (x) => x * (10 - x),
      misconceptions: [{value: (x) => 10 * Math.min(x, 10 - x), reply: "The load is spread."}],
      beam() {},
    }),
  );
  expect(remark(part, 0, 24.5, 0, "arch", "arch")).toMatch(/^Right/);
  expect(remark(part, 0, 25, 0, "arch", "straight")).toMatch(/shape from B to C/);
  expect(remark(part, 0, 50, 0, "", "")).toBe("The load is spread.");
  expect(remark(part, 0, -25, 0, "bowl", "bowl")).toMatch(/upside down/);
  expect(remark(part, 0, 25, 9, "arch", "arch")).toMatch(/at C/);
});

test("a step's symbol is found in a label, however each is written", () => {
  expect(["\\phi M_{n}", "f'_c", "\\bar y", "\\Sigma Q", "\\ell_d", "A_{s,\\min}"].map(plainSymbol)).toEqual(
    ["φM_n", "f′_c", "ȳ", "ΣQ", "ℓ_d", "A_{s,min}"].map(plainSymbol),
  );
  const canvas = drawn(sketchWith("$d_b$ = 1"), "US");
  expect(["d_b", "d", "b"].map((symbol) => hasSymbol(canvas, pointerAt([symbol])))).toEqual([true, false, false]);
});
