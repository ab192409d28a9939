import {backfillFriction} from "../../../engine/conduits/backfill-friction.js";
import {ditchConduit} from "../../../engine/conduits/ditch-conduit.js";
import {ditchLoad, transitionWidth} from "../../../engine/conduits/earth-load.js";
import {completeCoefficient, ditchCoefficient, flexiblePipeLoad, prismLoad} from "../../../engine/conduits/rules.js";
import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {findRoot, linspace, tan, type Point} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {rankineActiveCoefficient} from "../../../engine/earth/rules.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import {ditchSketch, graphSketch} from "./sketches.js";
import {ditchOf, fillOf, gamma, widthOf} from "./working.js";

const bc = widthOf([2.5, 3], [0.8, 0.9]);
const bd = ditchOf([4, 4.5, 5], [1.2, 1.4, 1.5]);

/** A ditch that is too wide is the business of a later lesson. */
function requireNarrow(paper: Paper, {H, bd, bc, kMu}: Record<"H" | "bd" | "bc" | "kMu", Term>): void {
  const usual = {unitWeight: 1, settlementRatio: 0.7, projectionRatio: 0.7};
  const widest = transitionWidth({...usual, fillHeight: H.value, conduitWidth: bc.value, kMu: kMu.value});
  paper.require(bd.value < widest, "a ditch conduit");
}

const growthSketch = (load: (depth: number) => number): Sketch =>
  graphSketch(
    "depth of fill",
    "load",
    linspace(0, 1, 24)
      .map((depth): Point => [depth, load(depth)])
      .filter(([, y]) => y <= 1),
    [
      [0, 0],
      [0.7, 1],
    ],
  );

const hanging = exercise({
  id: "what-hangs",
  rung: "understand",
  title: "What the sides hold up",
  givens: {H: fillOf([14, 16, 18], [4.2, 4.8, 5.4])},
  pose({H}, paper) {
    const [small = 0, medium = 0, large = 0] = paper.round("ft", [2, 2.5, 3], [0.6, 0.75, 0.9]);
    const [tight = 0, roomy = 0, wide = 0] = paper.round("ft", [3.5, 4.5, 5], [1.05, 1.35, 1.5]);
    paper.state(
      words`A pipe is laid in a narrow trench in firm ground. Loose clay is tipped over it, layer by layer, to a depth of ${H}.`,
      ditchSketch({H, bd: roomy, bc: medium}),
    );
    paper.choose({
      question:
        "How does the load on a rigid pipe grow as the trench is filled? The dashed line is the weight of the backfill.",
      hints: [
        "The backfill settles, and the sides do not. Which way does their friction act on it?",
        "Friction on a slice is proportional to the pressure there. What does that make it at the surface, and far down?",
      ],
      options: [
        {
          say: "It starts along the dashed line, and levels off below it",
          sketch: growthSketch((depth) => (1 - Math.exp(-3 * depth)) / 2.1),
          isRight: true,
          reply:
            "The first layers press too lightly to raise much friction. Far down, friction takes each new layer's whole weight.",
        },
        {
          say: "It is a straight line, below the dashed one",
          sketch: growthSketch((depth) => 0.7 * depth),
          reply:
            "That has the sides take a fixed share. But friction grows with the pressure, so they take more of each deeper slice.",
        },
        {
          say: "It starts along the dashed line, and curves up above it",
          sketch: growthSketch((depth) => Math.expm1(3 * depth) / 2.1),
          reply:
            "That has friction dragging the backfill down. It is the backfill that sinks, so the sides hold it up.",
        },
        {
          say: "It rises to a peak, and falls back",
          sketch: growthSketch((depth) => (depth / 0.7) * (1 - 0.9 * depth)),
          reply: "More fill never unloads the pipe. At most, friction carries all that is added.",
        },
      ],
    });
    const across = (ditchWidth: number): number =>
      ditchLoad({unitWeight: 1, fillHeight: H.value, kMu: 0.13, ditchWidth});
    paper.rank({
      question: "Three pipes lie at that depth, in the same clay. Rank them by their load.",
      cases: [
        {isRigid: true, pipe: small, ditch: roomy},
        {isRigid: true, pipe: large, ditch: tight},
        {isRigid: false, pipe: medium, ditch: wide},
      ],
      say: ({isRigid, pipe, ditch}) =>
        words`${isRigid ? "A concrete pipe" : "A thin steel pipe with tamped side fills,"} ${amount(pipe, "ft")} wide, in a ${amount(ditch, "ft")} trench`,
      size: ({isRigid, pipe, ditch}) => across(ditch) * (isRigid ? 1 : pipe / ditch),
      because:
        "A rigid pipe takes the force across the whole trench, whatever its own size. The flexible one takes only its share, here a half.",
      hints: [
        "Which is stiffer, the pipe or the soil beside it? Load goes to the stiffer.",
        "A rigid pipe's load goes as $C_d b_d^2$, and a flexible one's as $C_d b_d b_c$. $C_d$ is only a little smaller in the wider trench.",
      ],
      misconceptions: [
        {
          size: ({pipe}) => pipe,
          reply:
            "That ranks them by the soil straight above each. A rigid pipe also takes the fill over its loose side fills.",
        },
        {
          size: ({ditch}) => ditch,
          reply: "That would be right if all were rigid. The steel pipe squashes, and its side fills take their share.",
        },
      ],
    });
  },
});

const sewer = exercise({
  id: "sewer",
  rung: "guided",
  title: "A sewer, in concrete or in steel",
  givens: {
    H: fillOf(range(12, 22, 2), range(3.5, 6.5, 0.5)),
    bd,
    bc,
    gamma,
    phi: given("Friction angle of the fill", "\\phi", "°", [28, 30, 32]),
    side: given("Friction angle at the sides", "\\phi'", "°", [20, 21, 22]),
  },
  pose({H, bd, bc, gamma, phi, side}, paper) {
    paper.state(
      words`A sewer, ${bc} wide outside, lies in a ${bd} trench under ${H} of sand. The sand weighs ${gamma} and has $\\phi$ = ${phi}. It slips on the trench's clay sides at a friction angle of ${side}.`,
      ditchSketch({H, bd, bc}),
    );
    const K = paper.step(named("Lateral pressure ratio", "K"), rankineActiveCoefficient.expr({phi}));
    const kMu = paper.step(named("Friction product", "K\\mu'"), formula`${K} * tan(${side})`);
    requireNarrow(paper, {H, bd, bc, kMu});
    paper.inLesson(ditchConduit, {fillHeight: H, ditchWidth: bd, conduitWidth: bc, unitWeight: gamma, kMu});
    paper.ask(kMu, {
      question: "Find the friction product.",
      agrees: () => backfillFriction.run({phi: phi.value, sideGrip: tan(side.value) / tan(phi.value)}).outputs.kMu,
      hints: [
        "One angle says how hard the sand presses sideways. The other says how much friction that push gives.",
        "$K = (1 - \\sin\\phi)/(1 + \\sin\\phi)$, and $\\mu'$ is the tangent of the angle at the sides.",
      ],
      misconceptions: [
        {
          gives: formula`${K} * tan(${phi})`,
          reply: "That is the sand's friction on itself. The backfill slips on the sides, which are smoother.",
        },
        {
          takes: [K, rankineActiveCoefficient({phi: side})],
          reply: "$K$ belongs to the sand that does the pushing, so it takes the sand's own angle.",
        },
        {
          takes: [K, 1],
          reply: "That is $\\mu'$ alone. The sand presses sideways with only $K$ times its vertical pressure.",
        },
      ],
    });

    const h = paper.step(named("Depth in ditch widths", "h"), formula`${H} / ${bd}`);
    const Cd = paper.step(named("Load coefficient", "C_d"), ditchCoefficient.expr({kMu, fillRatio: h}));
    paper.ask(Cd, {
      question: "Find the load coefficient.",
      agrees: "coefficient",
      hints: [
        "It is the depth of fill that still bears on the bottom, counted in ditch widths.",
        "With $h = H_c/b_d$, $C_d = (1 - e^{-2K\\mu' h})/(2K\\mu')$.",
      ],
      misconceptions: [
        {
          takes: [h, formula`${H} / ${bc}`],
          reply:
            "You have counted the depth in pipe widths. The slice reaches from one side of the trench to the other.",
        },
        {takes: [kMu, formula`${kMu} / 2`], reply: "That has friction on one side only. Each slice hangs on two."},
        {
          gives: completeCoefficient({kMu, fillRatio: h}),
          reply:
            "That is more than $h$, so your friction is adding load. In a ditch it acts upward, and the exponent is negative.",
        },
      ],
    });

    const shared = flexiblePipeLoad.expr({coefficient: Cd, unitWeight: gamma, ditchWidth: bd, conduitWidth: bc});
    const ownWidth = prismLoad({coefficient: Cd, unitWeight: gamma, width: bc});
    const rigid = paper.step(
      named("Load on a rigid pipe", "W_c", "lb/ft"),
      prismLoad.expr({coefficient: Cd, unitWeight: gamma, width: bd}),
    );
    paper.ask(rigid, {
      question: "What load does a concrete pipe carry?",
      agrees: "load",
      hints: [
        "The loose soil beside the pipe gives way. What is left to carry the force across the trench?",
        "$W_c = C_d\\,\\gamma\\,b_d^2$.",
      ],
      misconceptions: [
        {gives: shared, reply: "That is the pipe's own width's share. Its side fills are too soft to carry the rest."},
        {
          gives: ownWidth,
          reply:
            "You have squared the pipe's width. $C_d$ counts in ditch widths, and the force crosses the whole ditch.",
        },
        {takes: [Cd, h], reply: "That is the whole weight of the backfill. Some of it hangs on the sides."},
      ],
    });

    paper.ask(paper.step(named("Load on a flexible pipe", "W_f", "lb/ft"), shared), {
      question: "And a thin steel pipe of the same size, with well-tamped side fills?",
      agrees: () => ditchConduit.run({...paper.lessonCase?.inputs, pipe: "flexible"}).outputs.load,
      hints: [
        "Pipe and side fills now squash alike, so the pressure stays even across the trench.",
        "The pipe takes $b_c/b_d$ of the force across the trench.",
      ],
      misconceptions: [
        {
          gives: ownWidth,
          reply:
            "You have scaled by the widths twice. The pressure is still the trench's, $C_d\\,\\gamma\\,b_d$, and acts on the pipe's width.",
        },
        {
          gives: formula`${gamma} * ${H} * ${bc}`,
          reply: "That is the full weight of the soil above the pipe. The sides of the trench still hold part of it.",
        },
      ],
    });
  },
});

const deepest = exercise({
  id: "deepest",
  rung: "whole",
  title: "How deep may it go?",
  givens: {
    bd,
    bc,
    gamma,
    kMu: given("Friction product", "K\\mu'", "", [0.11, 0.13, 0.15]),
    W: given("Safe load", "W_c", "lb/ft", range(4500, 6500, 500), range(65, 95, 5)),
  },
  pose({bd, bc, gamma, kMu, W}, paper) {
    paper.state(
      words`A concrete pipe, ${bc} wide outside, can safely carry ${W}. It is to run into a hillside in a ${bd} trench, under clay that weighs ${gamma} and has $K\\mu'$ = ${kMu}.`,
      ditchSketch({H: 3 * bd.value, bd, bc}),
    );
    const Cd = paper.step(named("Greatest coefficient", "C_d"), formula`${W} / (${gamma} * ${bd}^2)`);
    paper.require(2 * kMu.value * Cd.value < 0.75, "a load well short of that under endless fill");
    const h = paper.step(named("Depth in ditch widths", "h"), formula`-ln(1 - 2 * ${kMu} * ${Cd}) / (2 * ${kMu})`);
    const H = paper.step(named("Greatest depth of fill", "H_c", "ft"), formula`${h} * ${bd}`);
    requireNarrow(paper, {H, bd, bc, kMu});
    paper.inLesson(ditchConduit, {fillHeight: H, ditchWidth: bd, conduitWidth: bc, unitWeight: gamma, kMu});
    const fill = {unitWeight: gamma.value, kMu: kMu.value, ditchWidth: bd.value};
    paper.ask(H, {
      question: "What is the greatest depth of fill that may cover it?",
      agrees: () => findRoot((fillHeight) => ditchLoad({...fill, fillHeight}) - W.value, 0, 200),
      hints: [
        "Work backwards: from the load to the coefficient, and from the coefficient to the depth.",
        "The pipe is rigid, so $C_d = W_c/(\\gamma\\,b_d^2)$.",
        "Rearrange the coefficient's formula to $e^{-2K\\mu' h} = 1 - 2K\\mu' C_d$, and take logarithms.",
      ],
      misconceptions: [
        {
          takes: [h, Cd],
          reply:
            "That is the depth whose whole weight is the safe load. The sides hold some up, so the pipe may go deeper.",
        },
        {
          gives: formula`${W} / (${gamma} * ${bc})`,
          reply:
            "That counts only the soil straight above the pipe. A rigid pipe takes the whole trench's backfill, less the friction.",
        },
        {gives: formula`${h} * ${bc}`, reply: "$h$ counts in widths of the ditch, and not of the pipe."},
      ],
    });
  },
});

export default [hanging, sewer, deepest];
