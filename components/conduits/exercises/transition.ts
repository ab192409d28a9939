import {conduitTransition} from "../../../engine/conduits/conduit-transition.js";
import {transitionWidth, type Installation} from "../../../engine/conduits/earth-load.js";
import {ditchCoefficient, prismLoad} from "../../../engine/conduits/rules.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {linspace, type Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import {ditchSketch, graphSketch} from "./sketches.js";
import {
  ditchOf,
  fillOf,
  gamma,
  kMu,
  stepCoefficient,
  stepDitch,
  stepPlane,
  stepProjectingLoad,
  widthOf,
} from "./working.js";

const pipe = {
  H: fillOf(range(10, 18, 2), range(3, 5.5, 0.5)),
  bc: widthOf([2.5, 3, 3.5], [0.8, 0.9, 1]),
  gamma,
  kMu,
  product: given("Settlement ratio times projection", "\\delta\\rho", "", [0.3, 0.5, 0.7]),
};
type Pipe = Record<keyof typeof pipe, Term>;

const caseOf = ({H, bc, gamma, kMu, product}: Pipe, ditchWidth: number): Required<Omit<Installation, "method">> => ({
  fillHeight: H.value,
  conduitWidth: bc.value,
  unitWeight: gamma.value,
  kMu: kMu.value,
  settlementRatio: product.value,
  projectionRatio: 1,
  ditchWidth,
});

function stepEmbankment(paper: Paper, pipe: Pipe): Record<"h" | "Cc" | "Wp", Term> & {other: number} {
  const plane = stepPlane(paper, pipe);
  const {Cc, other} = stepCoefficient(paper, plane);
  return {h: plane.h, Cc, other, Wp: stepProjectingLoad(paper, Cc, pipe.gamma, pipe.bc, "W_p")};
}

const widthSketch = (load: (width: number) => number): Sketch =>
  graphSketch(
    "trench width",
    "load",
    linspace(0.1, 1, 36).map((width): Point => [width, load(width)]),
  );

const widening = exercise({
  id: "widening",
  rung: "understand",
  title: "A wider and wider trench",
  givens: {bc: pipe.bc, widths: oneOf([4, 6]), product: pipe.product},
  pose({bc, widths, product}, paper) {
    const H = known("Fill above the conduit", "H_c", "ft", widths * bc.value);
    const kMu = known("Friction product", "K\\mu", "", 0.15);
    paper.state(
      words`A concrete pipe, ${bc} wide, is to lie under ${H} of backfill, with $K\\mu$ = ${kMu} and $\\delta\\rho$ = ${product}. The contractor may dig the trench to any width.`,
      ditchSketch({H, bc, bd: 2 * bc.value}),
    );
    paper.choose({
      question: "Which graph shows the pipe's load, from a trench that just fits to a very wide one?",
      hints: [
        "The backfill can slip along the trench's sides, or on the planes above the pipe's edges.",
        "One of those loads grows with the trench, and the other does not. Which happens first?",
      ],
      options: [
        {
          say: "It rises, and then stays level",
          sketch: widthSketch((width) => Math.min(1.2 * width, 0.6)),
          isRight: true,
          reply:
            "Once the sides are far enough away, the soil slips beside the pipe instead, and the trench no longer matters.",
        },
        {
          say: "It rises all the way",
          sketch: widthSketch((width) => 0.95 * width ** 1.2),
          reply:
            "That is the ditch formula, followed too far. Could one pipe carry all the fill of a trench as wide as a field?",
        },
        {
          say: "It stays level, and then rises",
          sketch: widthSketch((width) => Math.max(0.95 * width, 0.5)),
          reply:
            "That takes the greater of the two loads. The soil slips as soon as either way lets it, so it never reaches the greater.",
        },
        {
          say: "It falls, and then stays level",
          sketch: widthSketch((width) => Math.max(0.95 - width, 0.45)),
          reply: "A wide trench does not spread the load. It moves the sides, which were helping, further away.",
        },
      ],
    });
    const exact = transitionWidth({
      unitWeight: 1,
      conduitWidth: 1,
      settlementRatio: 1,
      fillHeight: widths,
      projectionRatio: product.value,
      kMu: kMu.value,
    });
    paper.step(named("Fill height in conduit widths", "h"), formula`${H} / ${bc}`);
    const n = paper.step(named("Transition width in conduit widths", "n"), Number(exact.toFixed(2)), {
      note: "From the table of transition widths, for this friction product.",
    });
    paper.ask(paper.step(named("Transition width", "b_t", "ft"), formula`${n} * ${bc}`), {
      question:
        "How narrow must the trench be, to relieve the pipe at all? Use the lesson's table, with the panel at this $K\\mu$.",
      hints: [
        "A trench helps only while the ditch load is the lesser of the two.",
        "Enter the table with $H_c/b_c$ and $\\delta\\rho$. It gives the width in pipe widths.",
      ],
      misconceptions: [
        {takes: [n, 3], reply: "Three widths is only a rule of thumb. Under this fill the change comes sooner."},
        {
          gives: formula`(${n} - 1) * ${bc}`,
          reply: "That is the room beside the pipe. Give the whole width of the trench.",
        },
      ],
    });
  },
});

const twoLoads = exercise({
  id: "two-loads",
  rung: "guided",
  title: "Ditch or embankment?",
  givens: {...pipe, bd: ditchOf([4.5, 5, 5.5, 8, 9, 10], [1.3, 1.5, 1.6, 2.4, 2.7, 3])},
  pose(givens, paper) {
    const {H, bc, bd, gamma, kMu, product} = givens;
    paper.state(
      words`A concrete pipe, ${bc} wide outside, lies in a ${bd} trench under ${H} of backfill. The fill weighs ${gamma} and has $K\\mu$ = ${kMu}. Its bedding gives $\\delta\\rho$ = ${product}. Use ES-15 and ES-22.`,
      ditchSketch(givens),
    );
    paper.inLesson(conduitTransition, caseOf(givens, bd.value));
    const {Cd, Wd} = stepDitch(paper, givens);
    paper.ask(Wd, {
      question: "Find its load if the backfill slips along the trench's sides.",
      agrees: "ditchLoad",
      hints: [
        "The sliding prism is as wide as the trench, and friction holds it up.",
        "$W_d = C_d\\,\\gamma\\,b_d^2$, with $C_d$ for a depth of $H_c/b_d$.",
      ],
      misconceptions: [
        {
          takes: [Cd, formula`${H} / ${bd}`],
          reply: "That is the whole weight of the backfill. Some hangs on the sides.",
        },
        {
          takes: [Cd, ditchCoefficient({kMu, fillRatio: H.value / bc.value})],
          reply: "You have counted the depth in pipe widths. This prism is as wide as the trench.",
        },
        {
          gives: formula`${Wd} * ${bc} / ${bd}`,
          reply: "That is a flexible pipe's share. A concrete pipe takes the force across the whole trench.",
        },
      ],
    });
    const {h, Cc, other, Wp} = stepEmbankment(paper, givens);
    paper.ask(Wp, {
      question: "Find its load if the backfill slips on the planes above the pipe's edges.",
      agrees: "projectingLoad",
      hints: [
        "That is a projecting conduit. Read $h_e$ from the last lesson's table, and compare it with $H_c/b_c$.",
        "$A = e^{2K\\mu h_e}$, $C_c = A\\,h - 1.22\\,\\delta\\rho$ and $W_p = C_c\\,\\gamma\\,b_c^2$.",
      ],
      misconceptions: [
        {
          gives: prismLoad({coefficient: Cc, unitWeight: gamma, width: bd}),
          reply: "You have used the trench's width. This prism is only as wide as the pipe.",
        },
        {
          takes: [Cc, other],
          reply:
            "That is complete projection. The drag stops at the plane of equal settlement, which is within this fill.",
        },
        {takes: [Cc, h], reply: "That is the weight above the pipe, without the drag of the fill beside it."},
      ],
    });
    const isDitch = Wd.value < Wp.value;
    paper.require(Math.abs(Wd.value / Wp.value - 1) > 0.05, "two loads that differ plainly");
    const verdict = (isLesser: boolean): {isRight: boolean; reply: string} => ({
      isRight: isLesser,
      reply: isLesser
        ? "It is the lesser. The soil slips that way first, and the load can grow no further."
        : "That is the greater. These are two ways of slipping, and not two load cases: the soil gives way at the first that it reaches.",
    });
    paper.choose({
      question: "Which load does the pipe carry?",
      hints: [
        "Imagine the load building up as the fill settles.",
        "Once the soil slips in one way, can it go on to reach the other load?",
      ],
      options: [
        {say: "The ditch load, $W_d$", ...verdict(isDitch)},
        {say: "The projecting load, $W_p$", ...verdict(!isDitch)},
        {
          say: "The mean of the two",
          reply: "The soil slips on one pair of planes or on the other, so one theory holds alone.",
        },
      ],
    });
  },
});

const caveIn = exercise({
  id: "cave-in",
  rung: "whole",
  title: "The sides cave in",
  givens: {
    ...pipe,
    bd: ditchOf([4, 4.5, 5], [1.2, 1.4, 1.5]),
    wide: given("Width as dug", "b_2", "ft", [9, 10, 12], [2.8, 3.2, 3.6]),
  },
  pose(givens, paper) {
    const {H, bc, bd, wide, gamma, kMu, product} = givens;
    paper.state(
      words`A concrete pipe, ${bc} wide outside, was designed for a ${bd} trench and ${H} of backfill. The sides cave in, and it is laid in a trench ${wide} wide. The fill weighs ${gamma}, with $K\\mu$ = ${kMu} and $\\delta\\rho$ = ${product}.`,
      ditchSketch({H, bc, bd: wide}),
    );
    paper.inLesson(conduitTransition, caseOf(givens, wide.value));
    const planned = stepDitch(paper, givens, "W_1").Wd;
    const asDitch = stepDitch(paper, {H, bd: wide, kMu, gamma}).Wd;
    const {Wp} = stepEmbankment(paper, givens);
    paper.require(planned.value < 0.9 * Wp.value, "a planned trench that relieves the pipe");
    const actual = paper.step(named("Load as laid", "W_2", "lb/ft"), formula`min(${asDitch}, ${Wp})`);
    const loadIn = (width: Term): number => conduitTransition.run(caseOf(givens, width.value)).outputs.load;
    paper.ask(paper.step(named("Load as laid over load as planned", "n"), formula`${actual} / ${planned}`), {
      question: "By what factor does its load exceed the one planned for? Use ES-15 and ES-22.",
      agrees: () => loadIn(wide) / loadIn(bd),
      hints: [
        "For each trench, which way does the soil slip?",
        "Each load is the lesser of $C_d\\,\\gamma\\,b_d^2$ and $C_c\\,\\gamma\\,b_c^2$. The second is the same for both.",
      ],
      misconceptions: [
        {
          takes: [actual, asDitch],
          reply: "You have used the ditch formula in the wide trench. Is it still narrow enough to be a ditch?",
        },
        {
          gives: formula`${wide} / ${bd}`,
          reply: "The load does not follow the width. It grows faster at first, and then not at all.",
        },
      ],
    });
  },
});

export default [widening, twoLoads, caveIn];
