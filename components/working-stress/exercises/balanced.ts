import {
  balancedAxis,
  balancedRatio,
  leverArmRatio,
  resistanceFactor,
} from "../../../engine/concrete/allowable/balanced.js";
import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {balancedSection} from "../../../engine/working-stress/balanced-section.js";
import {notation} from "../../../engine/working-stress/inputs.js";
import {axisForRatio} from "../../../engine/working-stress/rules.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {exercise, given} from "../../tools/practice/exercise.js";
import {beamDepth as d, beamWidth as b, equal, materialsOf} from "./givens.js";

const As = given("Steel", "A_s", "in²", [1, 1.2, 1.6, 2.4, 3.2, 4], [600, 800, 1000, 1500, 2000, 2500]);

const first = exercise({
  id: "which-first",
  rung: "understand",
  title: "Which gets there first?",
  givens: {b, d, As},
  pose({b, d, As}, paper) {
    const {p} = materialsOf(paper, "paulsen");
    const share = As.value / (p.value * b.value * d.value);
    paper.require(share < 0.75 || share > 1.15, "a beam that is plainly not balanced");
    const isLight = share < 1;
    paper.state(
      words`A beam has ${equal(b, d, As)}. For its materials, ${equal(p)}. The load on it is slowly raised.`,
      (canvas) => sketchSection(canvas, {b, d, steel: words`${As}`}),
    );
    const compare = "Work out $p = A_s/bd$, and set it beside $p_b$.";
    paper.choose({
      question: "Which material reaches its allowable stress first?",
      hints: ["The scarcer material is the harder worked.", compare],
      options: [
        {
          say: "The steel",
          isRight: isLight,
          reply: isLight
            ? "There is less than the balanced steel, so it is worked harder."
            : `The steel is first only when there is little of it. ${compare}`,
        },
        {
          say: "The concrete",
          isRight: !isLight,
          reply: isLight
            ? `Concrete is the weaker material, but there is far more of it. ${compare}`
            : "There is more than the balanced steel, so the steel has stress to spare.",
        },
        {
          say: "Both together",
          reply:
            "The push always equals the pull. But the stresses reach their limits together only at one steel ratio.",
        },
      ],
    });
    paper.choose({
      question: "A quarter more steel is put in. What happens to the allowable moment?",
      hints: [
        "Which material limits it?",
        "Steel helps itself directly. It helps the concrete only by drawing the axis down.",
      ],
      options: [
        {
          say: "It grows by nearly a quarter",
          isRight: isLight,
          reply: isLight
            ? "The pull grows by a quarter, and the lever arm is only a little shorter."
            : "That holds while the steel governs. Here the concrete does.",
        },
        {
          say: "It grows by less than a tenth",
          isRight: !isLight,
          reply: isLight
            ? "That holds once the concrete governs. This beam is still short of balanced."
            : "The concrete governs, and gains only from a slightly deeper axis.",
        },
        {
          say: "It does not change at all",
          reply: "More steel always draws the axis down, and brings more concrete to work.",
        },
      ],
    });
  },
});

const constants = exercise({
  id: "own-constants",
  rung: "guided",
  title: "Constants that no table has",
  givens: {
    concrete: given("Allowable concrete stress", "f_{ca}", "psi", [1200, 1350, 1400], [8, 9, 10]),
    steel: given("Allowable steel stress", "f_{sa}", "psi", [20_000, 24_000], [140, 165]),
    b,
    d,
  },
  pose({concrete, steel, b, d}, paper) {
    const modularRatio = {...notation.modularRatio, value: 9};
    paper.state(
      words`An old bridge was designed for ${equal(concrete, steel, modularRatio)}. One of its beams has ${equal(b, d)}.`,
      (canvas) => sketchSection(canvas, {b, d, steel: "?"}),
    );
    paper.inLesson(balancedSection, {
      allowableConcrete: concrete,
      allowableSteel: steel,
      modularRatio,
      width: b,
      depth: d,
    });
    const k = paper.step(notation.balancedK, balancedAxis.expr({concrete, steel, modularRatio}));
    paper.ask(k, {
      question: "Find $k_b$, with both materials at their limits.",
      agrees: "balancedK",
      hints: [
        "Draw the straight line from $f_{ca}$ at the top to $f_{sa}/n$ at the bars.",
        "By similar triangles, $k_b = f_{ca}/(f_{ca} + f_{sa}/n)$.",
      ],
      misconceptions: [
        {
          takes: [modularRatio, 1],
          reply: "It is the strains that lie on a straight line. Divide the steel's stress by $n$ first.",
        },
        {gives: 1 - k.value, reply: "That is the share below the axis. $k$ is measured from the compressed face."},
      ],
    });
    const p = paper.step(notation.balancedRatio, balancedRatio.expr({concrete, steel, k}));
    paper.ask(paper.step(named("Balanced steel", "A_{sb}", "in²"), formula`${p} * ${b} * ${d}`), {
      question: "How much steel balances the beam?",
      agrees: "balancedSteel",
      hints: ["The pull equals the push.", "$A_{sb}\\,f_{sa} = \\tfrac12 f_{ca}\\,b\\,k_b d$."],
      misconceptions: [
        {takes: [p, 2 * p.value], reply: "The concrete's stress is a triangle, so its average is half of $f_{ca}$."},
        {takes: [k, 1], reply: "Only the concrete above the axis pushes."},
      ],
    });
    const j = paper.step(notation.balancedJ, leverArmRatio.expr({k}));
    const R = paper.step(notation.balancedR, resistanceFactor.expr({concrete, k, j}));
    paper.ask(paper.step(named("Balanced moment", "M_b", "kip·ft"), formula`${R} * ${b} * ${d}^2`), {
      question: "What moment does it then carry?",
      agrees: "balancedMoment",
      hints: [
        "The moment is either force times the distance between them.",
        "$M_b = A_{sb}\\,f_{sa}\\,j_b d$, with $j_b = 1 - k_b/3$.",
      ],
      misconceptions: [
        {takes: [j, 1], reply: "The push acts below the top face, so the lever arm is less than $d$."},
        {takes: [j, 1 - k.value / 2], reply: "A triangle acts a third of the way from its base, not half-way."},
      ],
    });
  },
});

const rating = exercise({
  id: "old-beam",
  rung: "whole",
  title: "Rating an old beam",
  givens: {b, d, As},
  pose({b, d, As}, paper) {
    const {concrete, steel, modularRatio: n, R} = materialsOf(paper, "paulsen");
    paper.state(
      words`A survey of a mill finds a beam with ${equal(b, d, As)}. It is to be rated at the stresses of its day: ${equal(concrete, steel, n)}.`,
      (canvas) => sketchSection(canvas, {b, d, steel: words`${As}`}),
    );
    paper.inLesson(balancedSection, {
      allowableConcrete: concrete,
      allowableSteel: steel,
      modularRatio: n,
      width: b,
      depth: d,
      steel: As,
    });
    const p = paper.step(named("Steel ratio", "p"), formula`${As} / (${b} * ${d})`);
    const k = paper.step(named("Neutral axis ratio", "k"), axisForRatio.expr({p, n}));
    const j = paper.step(named("Lever arm ratio", "j"), leverArmRatio.expr({k}));
    const Ms = paper.step(
      named("Moment that the steel allows", "M_s", "kip·ft"),
      formula`${As} * ${steel} * ${j} * ${d}`,
    );
    const Mc = paper.step(
      named("Moment that the concrete allows", "M_c", "kip·ft"),
      formula`${resistanceFactor.expr({concrete, k, j})} * ${b} * ${d}^2`,
    );
    paper.ask(paper.step(named("Allowable moment", "M", "kip·ft"), formula`min(${Ms}, ${Mc})`), {
      question: "What moment may it carry?",
      agrees: "allowableMoment",
      hints: [
        "The steel that is there fixes the axis. Then each material allows a moment.",
        "$k = \\sqrt{2pn + (pn)^2} - pn$. Compare $A_s f_{sa}\\,jd$ with $\\tfrac12 f_{ca}\\,kj\\,bd^2$.",
      ],
      misconceptions: [
        Ms.value < Mc.value
          ? {gives: Mc, reply: "That is what the concrete allows. Would the steel be within its limit?"}
          : {gives: Ms, reply: "That is what the steel allows. Would the concrete be within its limit?"},
        {
          gives: formula`${R} * ${b} * ${d}^2`,
          reply: "That is the balanced moment. This beam does not have the balanced steel, so it has its own $k$.",
        },
      ],
    });
  },
});

export default [first, constants, rating];
