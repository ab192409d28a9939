import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {doublyFactorsOf, doublyReinforcedBeam} from "../../../engine/working-stress/doubly-reinforced.js";
import {notation} from "../../../engine/working-stress/inputs.js";
import {doublyArea, doublyAxis, doublyConcreteFactor, doublyFirstMoment} from "../../../engine/working-stress/rules.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {exercise, given, oneOf} from "../../tools/practice/exercise.js";
import {beamDepth as d, beamWidth as b, equal, materialsOf, sized} from "./givens.js";
import {bothLayers} from "./sketches.js";

const topDepth = named("Depth to the top steel", "d'", "in");

const whatTheyDo = exercise({
  id: "what-top-bars-do",
  rung: "understand",
  title: "What the top bars do",
  givens: {b, d},
  pose({b, d}, paper) {
    paper.state(
      "A heavily reinforced beam is overstressed. Its size and its moment cannot change, so bars are added in its compressed zone.",
      (canvas) => sketchSection(canvas, {b, d, steel: "$A_s$"}),
    );
    paper.choose({
      question: "What do they do to the stresses?",
      hints: [
        "The new bars take some of the push. Does the whole push change?",
        "The pull is $M$ over the lever arm, and the new bars lie near where the concrete already pushed.",
      ],
      options: [
        {
          say: "They ease the concrete, and hardly the bottom bars",
          isRight: true,
          reply: "They share the push. The lever arm is much the same, so the pull is too.",
        },
        {
          say: "They ease the bottom bars, and hardly the concrete",
          reply: "The new bars are compressed, so they can take none of the pull.",
        },
        {
          say: "They ease the concrete and the bottom bars alike",
          reply: "The pull can fall only if the lever arm grows. Does it?",
        },
      ],
    });
    paper.choose({
      question: "Where do the same bars do most good?",
      hints: ["A bar has the strain of the concrete beside it.", "$f'_s = nf_c\\,(k - \\delta)/k$."],
      options: [
        {
          say: "As high as their cover allows",
          isRight: true,
          reply: "There they have the most strain, and the longest lever arm.",
        },
        {
          say: "At the level of the concrete's push",
          reply: "The strain there is only two thirds of that at the face. Higher is better.",
        },
        {
          say: "Just above the neutral axis",
          reply: "There is almost no strain there, so they would carry almost nothing.",
        },
      ],
    });
  },
});

const support = exercise({
  id: "over-a-support",
  rung: "guided",
  title: "A stem over its support",
  givens: {
    b,
    d,
    p: given("Tension steel ratio", "p", "", [0.012, 0.014, 0.016]),
    top: given("Compression steel ratio", "p'", "", [0.006, 0.008, 0.01]),
    M: given("Moment", "M", "kip·ft", [50, 60, 70, 80], [70, 80, 100, 110]),
  },
  pose({b, d, p, top, M}, paper) {
    const {modularRatio: n} = materialsOf(paper, "paulsen");
    const cover = sized(paper, topDepth, 2, 50);
    paper.state(
      words`Over a support, a beam's stem has ${equal(b, d)} and carries ${M}. Its steel ratios are ${equal(p, top)}, and the compressed bars lie ${cover} from their face. Count them ${equal(n)} times, as Paulsen does. The sketch has the compressed face on top.`,
      bothLayers(b, d, words`${equal(p)}`, words`$p′$ = ${top}`),
    );
    paper.inLesson(doublyReinforcedBeam, {
      moment: M,
      width: b,
      depth: d,
      steelRatio: p,
      compressionShare: top.value / p.value,
      compressionDepth: cover,
      modularRatio: n,
    });
    const delta = paper.step(named("Depth ratio of the top steel", "\\delta"), formula`${cover} / ${d}`);
    const area = paper.step(named("Both layers as concrete", "a"), doublyArea.expr({p, top, n}));
    const first = paper.step(
      named("Their first moment about the top", "m"),
      doublyFirstMoment.expr({p, top, n, delta}),
    );
    const k = paper.step(named("Neutral axis ratio", "k"), doublyAxis.expr({area, first}));
    paper.ask(k, {
      question: "Find $k$.",
      agrees: "k",
      hints: [
        "Balance first moments about the axis, with the top bars on the concrete's side.",
        "$k = \\sqrt{2m + a^2} - a$, where $a = n(p + p')$ and $m = n(p + p'\\delta)$.",
      ],
      misconceptions: [
        {takes: [top, 0], reply: "That is the beam without its top bars. They lift the axis."},
        {takes: [delta, 1], reply: "That lumps all the steel at the bottom. The top bars have their own depth."},
      ],
    });
    const L = paper.step(named("Concrete factor", "L"), doublyConcreteFactor.expr({k, n, top, delta}));
    const fc = paper.step(notation.concreteStress, formula`${M} / (${b} * ${d}^2 * ${L})`);
    paper.require(fc.value < 1000, "a stress that is not far over its limit");
    paper.ask(fc, {
      question: "Find the stress in the concrete.",
      agrees: "concreteStress",
      hints: [
        "Take moments about the tension bars. Two pushes remain.",
        "$f_c = M/(bd^2 L)$, with the lesson's formula for $L$.",
      ],
      misconceptions: [
        {
          takes: [L, formula`${k} / 2 * (1 - ${k} / 3)`],
          reply: "That gives the whole moment to the concrete. The top bars carry part of it.",
        },
        {
          takes: [L, formula`${k} / 2 * (1 - ${k} / 3) + ${n} * ${top} * (1 - ${delta})`],
          reply: "That sets the top bars at the face's strain. They lie lower, and have less.",
        },
      ],
    });
    paper.ask(paper.step(notation.compressionSteelStress, formula`${n} * ${fc} * (${k} - ${delta}) / ${k}`), {
      question: "Find the stress in the compressed bars.",
      agrees: "compressionSteelStress",
      hints: ["Find the concrete's stress at their level first.", "$f'_s = nf_c\\,(k - \\delta)/k$."],
      misconceptions: [
        {gives: formula`${n} * ${fc}`, reply: "That is for a bar at the very face. Strain falls towards the axis."},
        {
          gives: formula`${fc} * (${k} - ${delta}) / ${k}`,
          reply: "That is the concrete beside them. At the same strain, steel has $n$ times the stress.",
        },
      ],
    });
  },
});

const byTable = exercise({
  id: "by-the-table",
  rung: "whole",
  title: "A rating from the table",
  givens: {b, d, ratio: oneOf([0.01, 0.015, 0.02])},
  pose({b, d, ratio}, paper) {
    const {concrete, steel, modularRatio: n, R: balanced} = materialsOf(paper, "paulsen");
    const [As, cover] = [
      known("Tension steel", "A_s", "in²", ratio * b.value * d.value),
      known(topDepth.label, "d'", "in", d.value / 10),
    ];
    paper.state(
      words`A beam has ${equal(b, d, As)}, and half that area of steel in its compressed face, at ${equal(cover)}. Take ${equal(concrete, steel, n)}.`,
      bothLayers(b, d, words`${As}`, "half as much"),
    );
    paper.inLesson(doublyReinforcedBeam, {
      width: b,
      depth: d,
      steelRatio: ratio,
      compressionShare: 0.5,
      compressionDepth: cover,
      allowableConcrete: concrete,
      allowableSteel: steel,
      modularRatio: n,
    });
    paper.step(named("Tension steel ratio", "p"), formula`${As} / (${b} * ${d})`);
    paper.step(named("Depth ratio of the top steel", "\\delta"), formula`${cover} / ${d}`);
    const factors = doublyFactorsOf(ratio, 0.5, 0.1, n.value);
    const L = paper.step(named("Concrete factor", "L"), Number(factors.L.toFixed(3)), {
      note: "From the table for p′ = 0.5p.",
    });
    const R = paper.step(named("Steel factor", "R"), Number(factors.R.toFixed(4)), {note: "From the same row."});
    const Mc = paper.step(
      named("Moment that the concrete allows", "M_c", "kip·ft"),
      formula`${L} * ${concrete} * ${b} * ${d}^2`,
    );
    const Ms = paper.step(
      named("Moment that the steel allows", "M_s", "kip·ft"),
      formula`${R} * ${steel} * ${b} * ${d}^2`,
    );
    paper.ask(paper.step(named("Allowable moment", "M_a", "kip·ft"), formula`min(${Mc}, ${Ms})`), {
      question: "What moment may it carry? Read $L$ and $R$ from the lesson's table for $p' = 0.5p$, or work them out.",
      agrees: "allowableMoment",
      tolerance: 0.015,
      hints: [
        "Two ratios find the row. Each of its factors then gives a moment.",
        "Compare $Lf_{ca}\\,bd^2$ with $Rf_{sa}\\,bd^2$.",
      ],
      misconceptions: [
        Ms.value < Mc.value
          ? {
              gives: Mc,
              reply: "That is what the concrete allows. The top bars have helped it so much that it no longer governs.",
            }
          : {
              gives: Ms,
              reply: "That is what the tension steel allows. Even with the top bars, is the concrete within its limit?",
            },
        {
          gives: formula`${balanced} * ${b} * ${d}^2`,
          reply: "That uses the $R$ of balanced design, which is for a beam with no top bars.",
        },
      ],
    });
  },
});

export default [whatTheyDo, support, byTable];
