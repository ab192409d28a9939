import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {timberPost} from "../../../engine/steel/timber-post.js";
import {longPostLimit, postClass, postStress} from "../../../engine/steel/timber.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import {fir, firWords, offered} from "./givens.js";
import {sketchStrut} from "./sketches.js";

const {along, across, modulus} = fir;
const Ratio = named("Length over least side", "\\lambda");
const Limit = named("Slenderness at which a post is long", "K");
const Stress = named("Allowable stress", "F'_c", "psi");
const SafeLoad = named("Safe load", "P_a", "lb");

const remedies = exercise({
  id: "remedies",
  rung: "understand",
  title: "Four ways to help a long post",
  givens: {
    L: given("Length", "L", "ft", [12], [3.6]),
    b: given("Width", "b", "in", [8], [200]),
    d: given("Thickness", "d", "in", [4], [100]),
  },
  pose({L, b, d}, paper) {
    paper.state(
      words`A post of ${firWords} is ${b} by ${d}, and ${L} tall. That makes it a long post, and it is overloaded.`,
      (canvas) =>
        sketchStrut(canvas, {length: words`${L}`, load: "$P$", section: "timber", notes: [words`${b} × ${d}`]}),
    );
    const post = {length: L.value, width: b.value, depth: d.value};
    paper.rank({
      question: "Rank these changes by the safe load that they give.",
      cases: [
        {text: "Select grade, which is a third stronger", change: {grade: "select"}, asShort: 1.33},
        {text: "Half as much again on the wide side", change: {width: 1.5 * b.value}, asShort: 1.5},
        {text: "A quarter more on the narrow side", change: {depth: 1.25 * d.value}, asShort: 1.25},
        {text: "A brace, both ways, at mid-height", change: {length: L.value / 2}, asShort: 1},
      ] as const,
      say: ({text}) => text,
      size: ({change}) => timberPost.run({...post, ...change}).outputs.safeLoad ?? 0,
      because:
        "A long post's load goes as $Ebd^3/L^2$. So the narrow side gives nearly twice as much, the wide side 1.5 times, and the grade nothing, since $E$ is the same. The brace would give four times, but makes the post intermediate, and gives about 2.4.",
      hints: [
        "A long post buckles before it is crushed. Does the wood's strength enter Euler's formula?",
        "Its stress is $0.274E/(L/d)^2$, on an area $bd$.",
      ],
      misconceptions: [
        {
          size: ({asShort}) => asShort,
          reply:
            "That is the order for a short post, where only area and strength count. This one buckles across its narrow side.",
        },
      ],
    });
  },
});

const mill = exercise({
  id: "mill-post",
  rung: "guided",
  title: "A post in a mill",
  givens: {
    L: given("Length", "L", "ft", range(10, 13, 0.5), range(3, 3.9, 0.1)),
    b: given("Width", "b", "in", [8, 10], [200, 250]),
    d: given("Thickness", "d", "in", [6], [150]),
  },
  pose({L, b, d}, paper) {
    paper.state(
      words`A post, ${b} by ${d}, stands ${L} tall on a steel plate, and is held at both ends. Its timber is allowed ${along} along the grain and ${across} across it, and has $E$ = ${modulus}.`,
      (canvas) => sketchStrut(canvas, {length: words`${L}`, load: "?", section: "timber", notes: [words`${b} × ${d}`]}),
    );
    const post = {length: L.value, width: b.value, depth: d.value};
    paper.inLesson(timberPost, post);
    const ratio = paper.step(Ratio, formula`${L} / ${d}`);
    paper.ask(ratio, {
      question: "Find its slenderness.",
      agrees: "slenderness",
      hints: [
        "A post's slenderness is measured by a side. Which way will it bow?",
        "Divide the length by the least side, in the same unit.",
      ],
      misconceptions: [
        {takes: [d, b], reply: "That uses the wide side. The post bows across the narrow one."},
        {
          gives: formula`sqrt(12) * ${ratio}`,
          reply: "That is $L/r$, as for steel. The timber formulas use the side itself.",
        },
      ],
    });
    const limit = paper.step(Limit, longPostLimit.expr({modulus, stress: along}));
    paper.require(postClass(ratio.value, limit.value) === "intermediate", "an intermediate post");
    paper.choose({
      question: "Which class of post is it?",
      hints: [
        "There are two boundaries. One is fixed, and the other depends on the timber.",
        "Compare the slenderness with 11, and with $K = 0.64\\sqrt{E/F_c}$.",
      ],
      options: [
        {say: "Short", reply: "A short post is no more than eleven sides tall."},
        {say: "Intermediate", isRight: true, reply: "It is over 11, and under $K$."},
        {say: "Long", reply: "Being over 11 does not make it long. Work out $K$."},
      ],
    });
    const stress = paper.step(Stress, postStress.expr({stress: along, modulus, ratio, limit}));
    const Pa = paper.step(SafeLoad, formula`${stress} * ${b} * ${d}`);
    paper.ask(Pa, {
      question: "Find its safe load.",
      agrees: "safeLoad",
      hints: [
        "Lower the stress along the grain by the curve for its class.",
        "$F'_c = F_c\\,[1 - \\tfrac13(\\lambda/K)^4]$, on the whole area.",
      ],
      misconceptions: [
        {takes: [stress, along], reply: "That is for a short post. This one has begun to lose strength by bowing."},
        {
          takes: [stress, formula`0.274 * ${modulus} / ${ratio}^2`],
          reply: "That is Euler's curve, which promises too much below $K$.",
        },
      ],
    });
    paper.ask(paper.step(named("Safe load on a sill", "P_s", "lb"), formula`min(${stress}, ${across}) * ${b} * ${d}`), {
      question: "The plate is left out, and the post stands on a sill of the same timber. What is the safe load now?",
      agrees: () => timberPost.run({...post, seat: "sill"}).outputs.safeLoad ?? 0,
      hints: [
        "Which way does the sill's grain run?",
        "The lesser of the two allowable stresses acts on the post's area.",
      ],
      misconceptions: [
        {gives: Pa, reply: "The post can still carry that. The sill is pressed across its grain."},
        {
          gives: formula`${Pa} * ${across} / ${along}`,
          reply: "The sill does not buckle, so its stress is not lowered for the post's slenderness.",
        },
      ],
    });
  },
});

const shed = exercise({
  id: "hay-shed",
  rung: "whole",
  title: "A post for a hay shed",
  givens: {
    L: given("Length", "L", "ft", range(14, 22, 2), range(4.2, 6.6, 0.6)),
    P: given("Load", "P", "lb", range(8000, 24_000, 2000), range(40, 110, 10)),
  },
  pose({L, P}, paper) {
    paper.state(
      words`A post, ${L} tall and held at both ends, carries ${P} down to a timber sill. Both are of ${firWords}: ${along} along the grain, ${across} across it, and $E$ = ${modulus}.`,
      (canvas) => sketchStrut(canvas, {length: words`${L}`, load: words`${P}`, section: "unknown", onSill: true}),
    );
    const sides = paper.round("in", range(4, 12, 1), range(100, 300, 25));
    const forSill = paper.step(
      named("Side of a square post, for the sill", "d_1", "in"),
      formula`sqrt(${P} / ${across})`,
    );
    const forBuckling = paper.step(
      named("And for buckling, if it is long", "d_2", "in"),
      formula`sqrt(sqrt(${P} * ${L}^2 / (0.274 * ${modulus})))`,
    );
    const d = offered(paper, "Side", "d", sides, Math.max(forSill.value, forBuckling.value));
    const ratio = paper.step(Ratio, formula`${L} / ${d}`, {note: "Within 50."});
    const limit = paper.step(Limit, longPostLimit.expr({modulus, stress: along}));
    const stress = paper.step(Stress, postStress.expr({stress: along, modulus, ratio, limit}), {
      note: `The post is ${postClass(ratio.value, limit.value)}.`,
    });
    paper.step(SafeLoad, formula`min(${stress}, ${across}) * ${d}^2`, {note: "Enough for the load."});
    const post = {length: L.value, load: P.value, seat: "sill"} as const;
    paper.inLesson(timberPost, {...post, width: d, depth: d});
    paper.design({
      question: "Choose its actual size. The post, its slenderness and the sill are checked.",
      fields: {width: sizes("Width", "in", sides), depth: sizes("Thickness", "in", sides)},
      worked: {width: d.value, depth: d.value},
      judge({width, depth}, sheet) {
        sheet.include(timberPost.run({...post, width, depth}));
        return known("Area of the post", "A", "in²", width * depth);
      },
      hints: [
        "The sill asks for area, and buckling for a thick least side. A square serves both.",
        "Start from an area of $P/F_p$. Then find $L/d$, the class, and the stress that it allows.",
      ],
      replies: {
        Slenderness: "No post may be more than fifty times its least side.",
        "Along the grain": "The allowable stress falls with the slenderness, which is set by the least side.",
        Across: "The sill is pressed across its grain, where wood is far weaker.",
      },
    });
  },
});

export default [remedies, mill, shed];
