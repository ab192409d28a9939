import {balancedAxis, leverArmRatio, resistanceFactor} from "../../../engine/concrete/allowable/balanced.js";
import {allowableStresses} from "../../../engine/concrete/allowable/stresses.js";
import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {eras} from "../../../engine/strength/eras.js";
import {flexuralStrength} from "../../../engine/strength/flexural-strength.js";
import {fullPhiLimit} from "../../../engine/strength/full-phi.js";
import {beamThroughTime} from "../../../engine/strength/ninety-years.js";
import {sketchSection, sketchSpan} from "../../concrete/exercise-kit.js";
import {drawSection} from "../../concrete/section.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import {b, d, materials, MU, near, spanLoads, valuesOf} from "./givens.js";
import {rowAt} from "./sketches.js";
import {confirmDuctile, couple, designStrength, writeBlock} from "./working.js";

const PAULSEN = allowableStresses("paulsen", eras.paulsen.fc);
const concrete = given("Allowable stress in the concrete", "f_c", "psi", [PAULSEN.concrete], [5.5]);
const steel = given("Allowable stress in the steel", "f_s", "psi", [PAULSEN.steel], [124]);
const modularRatio = known("Modular ratio", "n", "", PAULSEN.modularRatio);
const UNIT_SECTION = named("Most that a unit section may carry", "R", "psi");

const betterConcrete = exercise({
  id: "better-concrete",
  rung: "understand",
  title: "What better concrete buys",
  givens: {span: spanLoads.span},
  pose({span}, paper) {
    paper.state(
      "A beam is designed twice by working stress, for the same moment and width, and as shallow as the method allows. The second time its concrete is so much better that $R$ doubles. The bars work at the same stress.",
      (canvas) => sketchSpan(canvas, span, "the same moment"),
    );
    paper.choose({
      question: "How deep is the second beam, against the first?",
      hints: ["$M = Rbd^2$, and $M$ and $b$ are unchanged.", "So $d$ goes as $1/\\sqrt{R}$."],
      options: [
        {
          say: "About seven tenths",
          isRight: true,
          reply: "Depth counts twice: once in the size of the push, and once in its arm.",
        },
        {
          say: "About a half",
          reply: "That would leave half of the push at half of the arm, and twice the stress cannot make up for both.",
        },
        {say: "About a quarter", reply: "It is $d^2$ that halves, so take a root, and not a square."},
      ],
    });
    paper.choose({
      question: "And how much steel does it need?",
      hints: ["The bars must still make the same moment, at the same stress.", "$A_s = M/(f_s j d)$."],
      options: [
        {
          say: "About two fifths more",
          isRight: true,
          reply:
            "The arm is shorter, so the pull must be greater. Better concrete buys depth, and it is paid for in steel.",
        },
        {
          say: "About three tenths less",
          reply: "A smaller beam does not mean smaller bars. What has happened to their lever arm?",
        },
        {say: "About the same amount", reply: "The moment and the stress are the same, but the lever arm is not."},
      ],
    });
  },
});

const thenAndNow = exercise({
  id: "then-and-now",
  rung: "guided",
  title: "One beam, in 1932 and today",
  givens: {
    b,
    concrete,
    steel,
    MD: given("Dead moment", "M_D", "kip·ft", range(70, 100, 10), range(100, 140, 10)),
    ML: given("Live moment", "M_L", "kip·ft", range(45, 65, 10), range(60, 90, 10)),
  },
  pose({b, concrete, steel, MD, ML}, paper) {
    const today = near(paper, UNIT_SECTION, fullPhiLimit({...eras["318-19"], edition: "318-19"}).resistance, 10, 0.1);
    paper.state(
      words`A beam ${b} wide carries service moments of ${MD} from dead load, its own weight included, and ${ML} from live load. In 1932 Paulsen allowed ${concrete} in the concrete and ${steel} in the bars, with $n$ = ${modularRatio}.`,
      (canvas) => {
        const pen = canvas.frame({
          x: [-b.value / 2, b.value / 2],
          y: [-2 * b.value, 0],
          height: 170,
          margin: [34, 40, 10, 40],
        });
        const [half, depth] = [b.value / 2, -1.8 * b.value];
        drawSection(pen, [{width: b.value, height: 2 * b.value}]);
        pen.dots(rowAt(depth, [-0.6 * half, 0, 0.6 * half]), "steel", 3);
        pen.dimension([-half, 0], [half, 0], words`${b}`, 12);
        pen.dimension([-half, depth], [-half, 0], "$d$ = ?", 12);
      },
    );
    const k = paper.step(named("Depth of the axis, over d", "k"), balancedAxis.expr({concrete, steel, modularRatio}));
    const j = paper.step(named("Lever arm, over d", "j"), leverArmRatio.expr({k}));
    const R = paper.step(UNIT_SECTION, resistanceFactor.expr({concrete, k, j}));
    paper.ask(R, {
      question: "Find his $R = M/bd^2$, with both materials at their allowable stresses.",
      agrees: () => at(beamThroughTime.run({}).detail.beams, 0).resistance,
      hints: [
        "The push is a triangle of stress, $kd$ deep, and its arm is $jd$.",
        "$k = 1/(1 + f_s/n f_c)$, $j = 1 - k/3$ and $R = \\tfrac12 f_c k j$.",
      ],
      misconceptions: [
        {
          gives: formula`2 * ${R}`,
          reply: "That puts the full stress on the whole compressed depth. In working stress it is a triangle.",
        },
        {takes: [j, formula`1 - ${k} / 2`], reply: "A triangle's push acts a third of the way down, not half-way."},
      ],
    });

    const [service, factored] = [formula`${MD} + ${ML}`, formula`1.2 * ${MD} + 1.6 * ${ML}`];
    const then = paper.step(named("Least depth in 1932", "d_{1932}", "in"), formula`sqrt(${service} / (${R} * ${b}))`);
    paper.ask(then, {
      question: "What is the least depth to the steel that he would allow?",
      hints: ["His margin is all in the stresses. Which moment goes with them?", "$d = \\sqrt{M/Rb}$."],
      misconceptions: [
        {
          gives: formula`sqrt(${factored} / (${R} * ${b}))`,
          reply: "Load factors belong to strength design. With allowable stresses, they count the margin twice.",
        },
        {takes: [ML, 0], reply: "That is for the dead load alone."},
      ],
    });

    const Mu = paper.step(MU, factored);
    const now = paper.step(named("Least depth today", "d_{2019}", "in"), formula`sqrt(${Mu} / (${today} * ${b}))`);
    paper.ask(now, {
      question: words`With today's materials, 318-19 grants $R = \\phi M_n/bd^2$ = ${today}. What is the least depth now?`,
      hints: [
        "This $R$ is a strength at failure. Which moment goes with it?",
        "$d = \\sqrt{M_u/Rb}$, with $M_u = 1.2\\,M_D + 1.6\\,M_L$.",
      ],
      misconceptions: [
        {
          takes: [Mu, service],
          reply: "The two values of $R$ are not alike. Today's is at failure, so the moment must be factored.",
        },
        {takes: [Mu, formula`1.4 * ${MD} + 1.7 * ${ML}`], reply: "Those are the load factors of 318-99."},
      ],
    });
  },
});

const rateIt = exercise({
  id: "rate-it",
  rung: "whole",
  title: "An old mill gets a new use",
  givens: {
    b,
    d,
    steel,
    deadShare: oneOf([0.5, 0.6, 0.7]),
    fc: materials.fc,
    fy: given("Yield strength of the bars", "f_y", "psi", [40_000], [280]),
  },
  pose({b, d, steel, deadShare, fc, fy}, paper) {
    const M = near(paper, named("Service moment", "M", "kip·ft"), (130 * b.value * d.value ** 2) / 12_000, 2, 2);
    const MD = near(paper, named("Dead moment", "M_D", "kip·ft"), deadShare * M.value, 2, 2);
    paper.state(
      words`A mill's beam is ${b} wide, with $d$ = ${d}. The calculations of 1932 gave it just enough steel for a service moment of ${M}, at ${steel} and a lever arm of $\\tfrac78 d$. Dead load causes ${MD} of that. Tests now show $f'_c$ = ${fc} and $f_y$ = ${fy}.`,
      (canvas) => sketchSection(canvas, {b, d, steel: "bars of 1932"}),
    );
    const As = paper.step(named("Steel that it was given", "A_s", "in²"), formula`${M} / (${steel} * 0.875 * ${d})`);
    const a = writeBlock(paper, {As, b, fc, fy});
    confirmDuctile(paper, a, {d, fy});
    const strength = paper.step(designStrength(), formula`0.9 * ${couple({As, fy, d, a})}`);
    const live = paper.step(named("Live moment allowed", "M_L", "kip·ft"), formula`(${strength} - 1.2 * ${MD}) / 1.6`);
    paper.ask(live, {
      question: "What service moment from live load does its strength in bending allow, by 318-19?",
      agrees: () =>
        (flexuralStrength.run(valuesOf({steel: As, width: b, depth: d, fc, fy})).outputs.designMoment -
          1.2 * MD.value) /
        1.6,
      hints: [
        "Use the old method to find what steel is there, and the new one to find what it is worth.",
        "$A_s = M/(f_s j d)$. Then set $1.2\\,M_D + 1.6\\,M_L$ equal to $\\phi A_s f_y (d - a/2)$.",
      ],
      misconceptions: [
        {
          gives: formula`${M} - ${MD}`,
          reply: "That is what 1932 allowed. Today the bars are counted at yield, and the loads are factored.",
        },
        {gives: formula`${strength} - ${MD}`, reply: "The strength is at failure, so both loads need their factors."},
        {
          gives: formula`1.6 * ${live}`,
          reply: "That is the factored live moment. The service moment is smaller, by its factor.",
        },
      ],
    });
  },
});

export default [betterConcrete, thenAndNow, rateIt];
