import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {roundUp} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {aciBeamDesign} from "../../../engine/strength/beam-design.js";
import {aciBeamSize} from "../../../engine/strength/beam-size.js";
import {resistance} from "../../../engine/strength/steel-steps.js";
import {sketchSpan} from "../../concrete/exercise-kit.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import {BAR_REPLIES, CHECKED, countField, sizeField, takeBendingChecks, writeBars} from "./choosing-bars.js";
import {
  b,
  deadInLesson,
  madeOf,
  materials,
  placedIn,
  placingIn,
  sizeIn,
  spanLoads,
  unitWeightIn,
  usualEdge,
  valuesOf,
  type Terms,
} from "./givens.js";
import {loadsOn, sketchBeam} from "./sketches.js";
import {factored, writeMoment, writeWeight} from "./working.js";

const toSize = {...spanLoads, b, ratio: given("Steel ratio", "\\rho", "", [0.009, 0.01, 0.011, 0.012]), ...materials};
type ToSize = Terms<keyof typeof toSize>;

const guessIn = (paper: Paper): Term =>
  known("Guess at the weight", "w_{o1}", "kip/ft", paper.round("kip/ft", [0.3], [4.5])[0] ?? 0);

const unsized =
  (givens: ToSize): Sketch =>
  (canvas) =>
    sketchBeam(
      canvas,
      {...givens, h: {...givens.b, value: 1.8 * givens.b.value}},
      {load: loadsOn(givens), steel: words`$ρ$ = ${givens.ratio}`, depth: "?"},
    );

const writeResistance = (paper: Paper, givens: ToSize): Term =>
  paper.step(named("Strength of a unit section", "R", "psi"), resistance.expr({...givens, phi: 0.9}));

function writeFirstDepth(paper: Paper, givens: ToSize, R: Term): Terms<"first" | "d"> {
  const first = paper.step(
    named("Factored moment, from the guess", "M_{u,1}", "kip·ft"),
    formula`${factored(givens, guessIn(paper))} * ${givens.span}^2 / 8`,
  );
  return {first, d: paper.step(named("Depth needed", "d_1", "in"), formula`sqrt(${first} / (${R} * ${givens.b}))`)};
}

const threeBeams = exercise({
  id: "three-beams",
  rung: "understand",
  title: "Three beams for one moment",
  givens: {span: spanLoads.span, ...materials},
  pose({span, fc, fy}, paper) {
    const narrow = sizeIn(paper, 10, 250);
    paper.state(
      "Three engineers size a beam for the same factored moment, with the same materials. Each chooses a width and a steel ratio, and solves for the depth.",
      (canvas) => sketchSpan(canvas, span, "the same moment"),
    );
    const cases = [
      {width: narrow, ratio: 0.012},
      {width: 2 * narrow, ratio: 0.012},
      {width: narrow, ratio: 0.008},
    ].map((each) => ({...each, depth: (each.width * resistance({phi: 0.9, ratio: each.ratio, fc, fy})) ** -0.5}));
    const rank = {
      cases,
      say: ({width, ratio}: (typeof cases)[number]) => words`${amount(width, "in")} wide, with $\\rho$ = ${ratio}`,
    };
    paper.rank({
      ...rank,
      question: "Rank the beams by the concrete that they use, $bd$.",
      size: ({width, depth}) => width * depth,
      because:
        "Twice the width saves only three tenths of the depth, so the area grows by two fifths. A third off the ratio adds about a fifth to the depth.",
      hints: [
        "$bd^2 = M_u/R$, and $R$ grows nearly in step with $\\rho$.",
        "So $d$ goes as $1/\\sqrt{Rb}$. What does $bd$ go as?",
      ],
      misconceptions: [
        {
          size: ({depth}) => depth,
          reply: "That ranks them by depth. The wide beam is the shallowest, but is it half as deep?",
        },
      ],
    });
    paper.rank({
      ...rank,
      question: "Now rank them by their area of steel.",
      size: ({width, depth, ratio}) => ratio * width * depth,
      because:
        "The moment is the pull times the arm, so the shallowest beam needs the most steel, and the deepest the least.",
      hints: ["Each must make the same couple.", "Which has the longest lever arm?"],
      misconceptions: [
        {
          size: ({width, depth}) => width * depth,
          reply:
            "That is the order of their concrete. The lower ratio makes a deeper beam: what does that do to the pull?",
        },
      ],
    });
  },
});

const firstPass = exercise({
  id: "first-pass",
  rung: "guided",
  title: "A first size from a guessed weight",
  givens: toSize,
  pose(givens, paper) {
    const {span, deadLoad, liveLoad, b, ratio, fc, fy} = givens;
    const guess = guessIn(paper);
    paper.state(
      words`A beam ${b} wide is to span ${span}, simply supported, under a live load of ${liveLoad} and a dead load of ${deadLoad} besides its own weight. You choose $\\rho$ = ${ratio}, with ${madeOf(givens)}. Use 318-19.`,
      unsized(givens),
    );
    paper.inLesson(aciBeamSize, {
      span,
      deadLoad,
      liveLoad,
      ratio,
      fc,
      fy,
      width: b,
      weightGuess: guess,
      barSeries: paper.barSeries,
    });

    const R = writeResistance(paper, givens);
    paper.ask(R, {
      question: "Find $R = \\phi M_n/bd^2$.",
      agrees: "R",
      hints: [
        "Put $A_s = \\rho b d$ into the strength. The size drops out.",
        "$R = \\phi \\rho f_y\\,(1 - \\rho f_y/1.7 f'_c)$.",
      ],
      misconceptions: [
        {gives: formula`${R} / 0.9`, reply: "That is $M_n/bd^2$. Here $R$ includes $\\phi$."},
        {
          gives: formula`0.9 * ${ratio} * ${fy} * (1 - ${ratio} * ${fy} / (0.85 * ${fc}))`,
          reply: "That takes the whole block off the lever arm. The push acts at its middle.",
        },
      ],
    });

    const {first, d} = writeFirstDepth(paper, givens, R);
    paper.ask(d, {
      question: words`Guess that the beam weighs ${guess}. What depth to the steel does it need?`,
      agrees: "firstDepth",
      hints: ["The guess is dead load. Find the factored moment with it.", "$bd^2 = M_u/R$."],
      misconceptions: [
        {takes: [guess, 0], reply: "You have left out the guessed weight."},
        {
          takes: [first, formula`(${deadLoad} + ${guess} + ${liveLoad}) * ${span}^2 / 8`],
          reply: "$R$ is a strength at failure, so it goes with the factored moment, not the service one.",
        },
      ],
    });

    const [edge, step] = [amount(usualEdge(paper), "in"), amount(sizeIn(paper, 1, 25), "in")];
    const h = paper.step(named("Overall depth", "h", "in"), formula`ceil((${d} + ${edge}) / ${step}) * ${step}`);
    const spare = (h.value - d.value - edge.value) / step.value;
    paper.require(spare > 0.15 && spare < 0.85, "a depth that rounds plainly");
    const weight = writeWeight(paper, {b, h});
    paper.ask(weight, {
      question: words`Allow ${edge} below the bars' centre, and round the overall depth up to a multiple of ${step}. At ${unitWeightIn(paper)}, what weight goes into the next pass?`,
      hints: ["All of the concrete has weight, even that below the bars.", "$w_o = w_c\\, b h$."],
      misconceptions: [
        {takes: [h, d], reply: "That weighs the beam only down to its bars."},
        {
          gives: formula`1.2 * ${weight}`,
          reply: "That is the factored weight. It is the weight itself that takes the place of the guess.",
        },
      ],
    });
  },
});

const sizeAndBars = exercise({
  id: "size-and-bars",
  rung: "whole",
  title: "A beam from nothing",
  givens: toSize,
  pose(givens, paper) {
    const {span, deadLoad, liveLoad, b, ratio, fc, fy} = givens;
    const [placing, guess] = [placingIn(paper), guessIn(paper)];
    paper.state(
      words`A beam must be ${b} wide, to match its columns, and spans ${span} simply. It carries ${liveLoad} of live load, and ${deadLoad} of dead load besides its own concrete, at ${unitWeightIn(paper)}. Take ${madeOf(givens)}. ${placedIn(placing)} A ratio of ${ratio} and a weight of ${guess} make a good start.`,
      unsized(givens),
    );
    const beam = {
      ...valuesOf({span, deadLoad, liveLoad, fc, fy, width: b, cover: placing.cover}),
      barSeries: paper.barSeries,
      stirrup: placing.stirrup,
    };
    const {d} = writeFirstDepth(paper, givens, writeResistance(paper, givens));
    const step = sizeIn(paper, 2, 50);
    const h = paper.step(named("Overall depth", "h", "in"), roundUp(d.value + usualEdge(paper), step), {
      note: words`That depth and ${amount(usualEdge(paper), "in")} below the bars, rounded up to a size on offer.`,
    });
    const {Mu} = writeMoment(paper, givens, formula`${unitWeightIn(paper)} * ${b} * ${h}`);
    const bar = sizeField(paper, ["#7", "#8", "#9", "#10", "#11"]);
    const worked = {...writeBars(paper, {...givens, Mu, h, web: b}, {sizes: bar.options}).worked, thickness: h.value};
    paper.inLesson(aciBeamSize, {...beam, ratio, weightGuess: guess});
    paper.design({
      question: `Choose its overall depth and its bars. ${CHECKED} Deflection is left for later.`,
      fields: {
        thickness: sizes("Overall depth", "in", paper.round("in", range(18, 32, 2), range(450, 800, 50))),
        bar,
        count: countField(2, 7),
      },
      worked,
      judge(design, sheet) {
        const dead = deadInLesson(paper, {deadLoad, b, h: {...h, value: design.thickness}});
        takeBendingChecks(sheet, aciBeamDesign.run({...beam, ...design, deadLoad: dead}));
        return known("Concrete", "A_g", "in²", b.value * design.thickness);
      },
      replies: {
        ...BAR_REPLIES,
        Moment: "Once the depth is fixed, find the moment again with the real weight, and the steel with the real $d$.",
        Ductility: "That is too much steel for so shallow a beam. Deepen it, and use less.",
      },
      hints: [
        "The ratio gives $R$, and $R$ gives a depth. After that it is a beam of known size.",
        "$d = \\sqrt{M_u/Rb}$. Add the concrete below the bars, round up, weigh the beam, and find the steel that it really needs.",
      ],
    });
  },
});

export default [threeBeams, firstPass, sizeAndBars];
