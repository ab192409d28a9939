import {named, type Term} from "../../../engine/core/expression.js";
import {formula, type Formula} from "../../../engine/core/formula.js";
import type {Point} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {notation} from "../../../engine/working-stress/inputs.js";
import {workingStressSection} from "../../../engine/working-stress/section-stresses.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {beamDepth as d, beamWidth as b, equal, materialsOf, sized} from "./givens.js";
import {level} from "./sketches.js";

const As = given("Steel", "A_s", "in²", [1.8, 2, 2.4, 3], [1200, 1400, 1600, 1900]);
const transformed = named("Steel, as concrete", "A_1", "in²");
const inertia = named("Inertia of the transformed section", "I", "in⁴");

const axisOf = (A: Term | Formula, b: Term, d: Term): Formula =>
  formula`${A} / ${b} * (sqrt(1 + 2 * ${b} * ${d} / ${A}) - 1)`;
const inertiaOf = (A: Term, b: Term, d: Term, x: Term): Formula => formula`${b} * ${x}^3 / 3 + ${A} * (${d} - ${x})^2`;

/** The concrete's stress as [size, depth], each from 0 to 1, and the pull of the bars. */
const stressSketch =
  (push: readonly Point[], pull: readonly Point[] = []): Sketch =>
  (canvas) => {
    const pen = canvas.frame({x: [-1.1, 1], y: [-1, 0], height: 110, margin: 8, stretch: true});
    for (const [corners, tone] of [
      [push, "compression"],
      [pull, "tension"],
    ] as const)
      if (corners.length)
        pen.area(
          corners.map(([size, depth]) => [size, -depth]),
          {tone, opacity: 0.25},
        );
    pen.line([
      [0, 0],
      [0, -1],
    ]);
    pen.arrow([0, -0.85], [-1.1, -0.85], {tone: "tension"});
  };
const triangle = (depth: number): Point[] => [...level(0, 0.8, 0), [0, depth]];

const picture = exercise({
  id: "at-a-crack",
  rung: "understand",
  title: "The stresses at a crack",
  givens: {b, d},
  pose({b, d}, paper) {
    paper.state(
      "A beam with the usual amount of steel sags under its everyday load. It has cracked, as such beams do.",
      (canvas) => sketchSection(canvas, {b, d, steel: "$A_s$"}),
    );
    paper.choose({
      question:
        "Which diagram shows the stresses at a crack? Compression is to the right, and the arrow is the pull in the bars.",
      hints: ["Strain runs in a straight line. Where does the stress follow it?", "Cracked concrete carries nothing."],
      options: [
        {
          say: "A triangle over the top third",
          sketch: stressSketch(triangle(0.33)),
          isRight: true,
          reply: "Stress follows strain above the axis, and below it only the bars pull.",
        },
        {
          say: "Two triangles",
          sketch: stressSketch(triangle(0.5), [...level(0, -0.8, 1), [0, 0.5]]),
          reply: "That is the beam before it cracks. No tension crosses a crack but in the bars.",
        },
        {
          say: "A rectangle at the top",
          sketch: stressSketch([...level(0, 0.8, 0), ...level(0.8, 0, 0.25)]),
          reply: "That block stands for concrete about to crush. In service, stress is proportional to strain.",
        },
        {
          say: "A triangle down to the bars",
          sketch: stressSketch(triangle(0.85)),
          reply: "With the axis at the bars they would have no strain, and could not pull.",
        },
      ],
    });
    paper.choose({
      question: "The moment grows by half, and both materials stay elastic. What does the neutral axis do?",
      hints: ["Write the equation that places the axis.", "Is $M$ in it?"],
      options: [
        {
          say: "It stays where it is",
          isRight: true,
          reply: "It is the centroid of the transformed section. Every stress grows by half.",
        },
        {
          say: "It moves down, to find more concrete",
          reply: "The same concrete gives a greater push, at a greater stress.",
        },
        {
          say: "It moves up, as the crack opens",
          reply:
            "The crack widens, but the top shortens in the same proportion. The axis rises only when the steel yields.",
        },
      ],
    });
  },
});

const lintel = exercise({
  id: "lintel",
  rung: "guided",
  title: "Checking a lintel",
  givens: {b, d, As, M: given("Moment", "M", "kip·ft", range(40, 70, 10), range(55, 95, 10))},
  pose({b, d, As, M}, paper) {
    const {modularRatio: n} = materialsOf(paper, "neh-6");
    paper.state(words`A lintel has ${equal(b, d, As)}, and carries ${M} in service. Take ${equal(n)}.`, (canvas) =>
      sketchSection(canvas, {b, d, steel: words`${As}`}),
    );
    paper.inLesson(workingStressSection, {
      width: b,
      depth: d,
      thickness: d.value + 2.5,
      steel: As,
      moment: M,
      modularRatio: n,
    });
    const A = paper.step(transformed, formula`${n} * ${As}`);
    const x = paper.step(notation.neutralAxis, axisOf(A, b, d));
    paper.ask(x, {
      question: "Find the depth of the neutral axis.",
      agrees: "neutralAxis",
      hints: [
        "Turn the steel into concrete, and balance the first moments about the axis.",
        "Solve $bx^2/2 = nA_s(d - x)$.",
      ],
      misconceptions: [
        {takes: [A, As], reply: "You have used the steel's own area. It does the work of $n$ times as much concrete."},
        {gives: formula`${d} / 2`, reply: "The axis is near the middle only until the beam cracks."},
        {
          gives: formula`sqrt(2 * ${A} * ${d} / ${b})`,
          reply: "The steel's arm is measured from the axis, so it is $d - x$.",
        },
      ],
    });
    const I = paper.step(inertia, inertiaOf(A, b, d, x));
    paper.ask(I, {
      question: "Find the moment of inertia of the cracked section.",
      agrees: "inertia",
      hints: [
        "There are two pieces: a rectangle that stands on the axis, and the steel.",
        "$I = bx^3/3 + nA_s(d - x)^2$.",
      ],
      misconceptions: [
        {
          gives: formula`${I} - ${b} * ${x}^3 / 4`,
          reply: "$bx^3/12$ is about the rectangle's own middle. The axis is at its edge.",
        },
        {gives: formula`${b} * ${d}^3 / 12`, reply: "That is a solid rectangle. Most of this one has cracked away."},
      ],
    });
    paper.ask(paper.step(notation.concreteStress, formula`${M} * ${x} / ${I}`), {
      question: "Find the greatest stress in the concrete.",
      agrees: "concreteStress",
      hints: ["The transformed section is an ordinary elastic beam.", "$f_c = Mx/I$."],
      misconceptions: [
        {
          gives: formula`${M} * (${d} - ${x}) / ${I}`,
          reply: "That is at the level of the bars, where the concrete has cracked.",
        },
        {
          gives: formula`${M} * ${x} / (2 * ${I})`,
          reply: "That is the average over the compressed zone. The top face has more.",
        },
      ],
    });
    const fs = paper.step(notation.steelStress, formula`${n} * ${M} * (${d} - ${x}) / ${I}`);
    paper.require(fs.value < 24_000 && fs.value > 10_000, "stresses that a beam has in service");
    paper.ask(fs, {
      question: "Find the stress in the steel.",
      agrees: "steelStress",
      hints: [
        "Find the stress in the imaginary concrete at the bars, and turn it back into steel.",
        "$f_s = nM(d - x)/I$.",
      ],
      misconceptions: [
        {
          gives: formula`${fs} / ${n}`,
          reply:
            "That is the stress in the imaginary concrete. The real bars have far less area to carry the same pull.",
        },
        {
          gives: formula`${n} * ${M} * ${d} / ${I}`,
          reply: "Distance is measured from the neutral axis, not from the top.",
        },
      ],
    });
  },
});

const deck = exercise({
  id: "deck-beam",
  rung: "whole",
  title: "What may the deck beam carry?",
  givens: {d, As, bf: given("Width of the flange", "b_f", "in", [36, 42, 48], [900, 1000, 1200])},
  pose({d, As, bf}, paper) {
    const {modularRatio: n, concrete, steel} = materialsOf(paper, "neh-6");
    const [web, t] = [sized(paper, named("Web", "b", "in"), 12, 300), sized(paper, named("Slab", "t", "in"), 6, 150)];
    paper.state(
      words`A footbridge is a T, with a deck ${bf} wide and ${t} thick on a web ${web} wide. It has ${equal(d, As)}. Take ${equal(n, concrete, steel)}.`,
      (canvas) => sketchSection(canvas, {b: web, d, flange: {width: bf, thickness: t}, steel: words`${As}`}),
    );
    const A = paper.step(transformed, formula`${n} * ${As}`);
    const x = paper.step(notation.neutralAxis, axisOf(A, bf, d), {
      note: "It is within the deck, so the compressed zone is a rectangle.",
    });
    paper.require(x.value < t.value, "an axis in the flange");
    const I = paper.step(inertia, inertiaOf(A, bf, d, x));
    const Mc = paper.step(
      named("Moment that the concrete allows", "M_c", "kip·ft"),
      formula`${concrete} * ${I} / ${x}`,
    );
    const Ms = paper.step(
      named("Moment that the steel allows", "M_s", "kip·ft"),
      formula`${steel} * ${I} / (${n} * (${d} - ${x}))`,
    );
    paper.ask(paper.step(named("Allowable moment", "M", "kip·ft"), formula`min(${Mc}, ${Ms})`), {
      question: "What sagging moment may it carry?",
      agrees() {
        const section = {
          width: web.value,
          depth: d.value,
          thickness: d.value + 2.5,
          flangeWidth: bf.value,
          flangeThickness: t.value,
          steel: As.value,
        };
        const {checks} = workingStressSection.run({
          ...section,
          moment: 1,
          modularRatio: n.value,
          allowableConcrete: concrete.value,
          allowableSteel: steel.value,
        });
        return amount(
          1 / Math.max(...checks.filter(({name}) => name.endsWith("stress")).map(({ratio}) => ratio ?? 0)),
          "kip·ft",
        );
      },
      hints: [
        "Suppose that the axis lies in the deck, and check that it does. Which width is then compressed?",
        "Turn $f_c = Mx/I$ and $f_s = nM(d - x)/I$ round. Each gives a moment.",
      ],
      misconceptions: [
        {gives: Mc, reply: "That brings the concrete to its limit. What would the steel's stress be by then?"},
        {takes: [bf, web], reply: "You have used the web's width. The compressed concrete is all in the deck."},
        {
          gives: formula`${As} * ${steel} * ${d}`,
          reply: "The push acts below the top face, so the lever arm is less than $d$.",
        },
      ],
    });
  },
});

export default [picture, lintel, deck];
