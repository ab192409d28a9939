import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {failureModes} from "../../../engine/strength/basis.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {exercise, given, oneOf} from "../../tools/practice/exercise.js";
import {b, d, madeOf, materials, modulusIn, MU, near, steelAt, valuesOf} from "./givens.js";
import {strainOption} from "./sketches.js";
import {askBlock, couple, designStrength, STRAIN_HINTS, strainMistakes, writeAxis, writeDuctile} from "./working.js";

const CHANGES = {
  steel: {said: "more steel", isDeeper: true, why: "A greater pull needs a deeper block"},
  concrete: {said: "stronger concrete", isDeeper: false, why: "The same pull is matched by a thinner block"},
  width: {said: "a greater width", isDeeper: false, why: "The same pull is matched by a wider, thinner block"},
  grade: {said: "the same area of stronger steel", isDeeper: true, why: "A greater pull needs a deeper block"},
};

const newStrains = exercise({
  id: "new-strains",
  rung: "understand",
  title: "The strains at failure",
  givens: {b, d, change: oneOf(Object.values(CHANGES))},
  pose({b, d, change: {said, isDeeper, why}}, paper) {
    paper.state(
      `This beam is ductile. Its twin has ${said}, and is otherwise the same. Each is loaded until its top crushes.`,
      (canvas) => sketchSection(canvas, {b, d, steel: "$A_s$"}),
    );
    const balance = "Set the push equal to the pull. Must the block be deeper than before, or thinner?";
    paper.choose({
      question:
        "The dashed line is the first beam's strain at failure, with shortening to the right. Which is the twin's?",
      hints: ["One point of the line is the same for every beam at failure.", balance],
      options: [
        {
          say: "The same at the top, with a lower axis",
          sketch: strainOption(1, 1.1),
          isRight: isDeeper,
          reply: isDeeper ? `${why}. The axis drops, and the bars stretch less.` : balance,
        },
        {
          say: "The same at the top, with a higher axis",
          sketch: strainOption(1, 3.5),
          isRight: !isDeeper,
          reply: isDeeper ? balance : `${why}. The axis rises, and the bars stretch more.`,
        },
        {
          say: "Greater at both ends, with the same axis",
          sketch: strainOption(1.55, 3.41),
          reply: "Concrete crushes at about the same strain in every beam. It is the neutral axis that moves.",
        },
        {
          say: "Less at the top, and the same at the bars",
          sketch: strainOption(0.45, 2.2),
          reply:
            "Failure is set by the strain at the top, and not by that in the bars. They go on stretching until the top crushes.",
        },
      ],
    });
    paper.choose({
      question: "Which of the two gives more warning before it fails?",
      hints: ["Warning means wide cracks and a sag that can be seen.", "Both come from the stretch in the bars."],
      options: [
        {
          say: "The first beam",
          isRight: isDeeper,
          reply: "Warning comes from the stretch in the bars, and is greater in the beam whose neutral axis is higher.",
        },
        {
          say: "The twin",
          isRight: !isDeeper,
          reply:
            "Warning comes from the stretch in the bars, not from strength. It is greater where the neutral axis is higher.",
        },
        {
          say: "Neither",
          reply: "Their tops crush at the same strain, but their bars have stretched by different amounts.",
        },
      ],
    });
  },
});

const margin = exercise({
  id: "margin",
  rung: "guided",
  title: "Is there margin enough?",
  givens: {b, d, ratio: oneOf([0.008, 0.009, 0.01]), use: oneOf([0.25, 0.27, 0.33]), ...materials},
  pose(givens, paper) {
    const {b, d, fc, fy, ratio, use} = givens;
    const As = steelAt(paper, ratio, givens);
    const scale = formula`${use} * ${As} * ${fy} * ${d}`;
    const MD = near(paper, named("Dead moment", "M_D", "kip·ft"), formula`1.15 * ${scale}`, 5, 5);
    const ML = near(paper, named("Live moment", "M_L", "kip·ft"), formula`0.9 * ${scale}`, 5, 5);
    paper.state(
      words`A beam is ${b} wide, with ${As} of steel at $d$ = ${d}. In service, dead load bends it by ${MD}, its own weight included, and live load by ${ML}. Use 318-19, with ${madeOf(givens)}.`,
      (canvas) => sketchSection(canvas, {b, d, steel: words`${As}`}),
    );
    paper.inLesson(failureModes, {steel: As, width: b, depth: d, fc, fy, deadMoment: MD, liveMoment: ML});

    const Mu = paper.step(MU, formula`1.2 * ${MD} + 1.6 * ${ML}`);
    paper.ask(Mu, {
      question: "Find the factored moment.",
      agrees: "factoredMoment",
      hints: ["Each load has a factor of its own. Which load is the less certain?", "$M_u = 1.2\\,M_D + 1.6\\,M_L$."],
      misconceptions: [
        {
          gives: formula`1.6 * ${MD} + 1.2 * ${ML}`,
          reply: "The larger factor goes with the live load, which we know less well.",
        },
        {gives: formula`1.4 * ${MD} + 1.7 * ${ML}`, reply: "Those are the factors of 318-99."},
        {gives: formula`${MD} + ${ML}`, reply: "That is the service moment, with no factors."},
      ],
    });

    const a = askBlock(paper, {...givens, As});
    const c = writeAxis(paper, a);
    paper.ask(writeDuctile(paper, c, givens), {
      question: "What is the strain in the bars as the top crushes?",
      agrees: "tensileStrain",
      hints: STRAIN_HINTS,
      misconceptions: strainMistakes({a, c, d}),
    });

    const reduced = formula`0.9 * ${couple({As, fy, d, a})}`;
    const strength = paper.step(designStrength(), reduced, {
      note:
        reduced.in(MU.unit).value >= Mu.value
          ? "That reaches the factored moment, so the margin is enough."
          : "That is short of the factored moment, so the margin is too small.",
    });
    paper.ask(strength, {
      question: "Find the design strength, to set against your first answer.",
      agrees: "designMoment",
      hints: [
        "The push and the pull make a couple. The strain that you found settles $\\phi$.",
        "$\\phi M_n = \\phi A_s f_y\\,(d - a/2)$.",
      ],
      misconceptions: [
        {gives: couple({As, fy, d, a}), reply: "That is the nominal moment. Half of the margin lies in $\\phi$."},
        {
          gives: formula`0.9 * ${As} * ${fy} * (${d} - ${a})`,
          reply: "The push acts at the middle of the block, not at its foot.",
        },
      ],
    });
  },
});

const mostSteel = exercise({
  id: "most-steel",
  rung: "whole",
  title: "The most steel that gives warning",
  givens: {
    b,
    d,
    fc: materials.fc,
    fy: given("Yield strength of the bars", "f_y", "psi", [40_000, 60_000, 80_000], [280, 420, 550]),
  },
  pose(givens, paper) {
    const {b, d, fc, fy} = givens;
    paper.state(
      words`An architect will allow a beam no more than ${b} wide, with $d$ = ${d}. It has bottom bars only. Take ${madeOf(givens)}, and $E_s$ = ${modulusIn(paper)}.`,
      (canvas) => sketchSection(canvas, {b, d, steel: "$A_s$ = ?"}),
    );
    const beam = valuesOf({width: b, depth: d, fc, fy});
    const yielding = formula`${fy} / ${modulusIn(paper)}`;
    const strain = paper.step(named("Least strain in the bars", "\\varepsilon_{t,min}"), formula`${yielding} + 0.003`);
    const c = paper.step(named("Deepest neutral axis", "c", "in"), formula`0.003 * ${d} / (0.003 + ${strain})`);
    const a = paper.step(named("Deepest block", "a", "in"), formula`0.85 * ${c}`, {note: "β₁ is 0.85."});
    const As = paper.step(named("Greatest steel", "A_{s,max}", "in²"), formula`0.85 * ${fc} * ${b} * ${a} / ${fy}`);
    paper.inLesson(failureModes, {...beam, steel: As});
    paper.ask(As, {
      question: "What is the most steel that 318-19 allows in it?",
      agrees: () => failureModes.run(beam).outputs.greatestRatio * b.value * d.value,
      hints: [
        "Start from the strain that the bars must reach, and work back to the block.",
        "The bars must stretch 0.003 beyond yield. Similar triangles give $c$, and the push of that block gives the pull.",
      ],
      misconceptions: [
        {
          takes: [strain, yielding],
          reply: "That is the balanced steel, which yields just as the top crushes. It gives no warning.",
        },
        {takes: [a, c], reply: "The block does not reach the neutral axis. Its depth is $\\beta_1 c$."},
      ],
    });
  },
});

export default [newStrains, margin, mostSteel];
