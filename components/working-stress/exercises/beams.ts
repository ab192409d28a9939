import {concreteWeight, memberWeight} from "../../../engine/concrete/own-weight.js";
import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {amount, words} from "../../../engine/core/words.js";
import {nominalOffset} from "../../../engine/working-stress/beam-design.js";
import {rulesOf, thinnestBar} from "../../../engine/working-stress/code-rules.js";
import {workingStressBeam} from "../../../engine/working-stress/rectangular-beam.js";
import {sketchSection, sketchSpan} from "../../concrete/exercise-kit.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {roundIn} from "../round-values.js";
import {askBeamBars} from "./bar-designs.js";
import {beamDepth, beamWidth as b, effectiveDepth, equal, materialsOf, sized} from "./givens.js";
import {bothLayers} from "./sketches.js";

const balancedMoment = named("Balanced moment", "M_b", "kip·ft");
const needed = named("Steel for the moment", "A_s", "in²");

const shapes = exercise({
  id: "four-shapes",
  rung: "understand",
  title: "Wide, or deep?",
  givens: {L: given("Span", "L", "ft", [16, 20], [5, 6])},
  pose({L}, paper) {
    paper.state(
      words`Four sections are proposed for a beam that spans ${L}. All are of one concrete, and each will have its balanced steel.`,
      (canvas) => sketchSpan(canvas, L, "$w$"),
    );
    const size = (inches: number): number => roundIn(paper.numbers, "in", inches, 25 * inches);
    paper.rank({
      question: "Rank them by the moment that they may carry.",
      cases: [
        {b: 18, d: 14},
        {b: 12, d: 18},
        {b: 9, d: 22},
        {b: 8, d: 20},
      ],
      say: ({b, d}) => words`$b$ = ${amount(size(b), "in")}, $d$ = ${amount(size(d), "in")}`,
      size: ({b, d}) => b * d ** 2,
      because: "The moment is $Rbd^2$. Depth counts twice, for it adds both compressed concrete and lever arm.",
      hints: ["The moment is a push times a lever arm. Which sizes does each depend on?", "Compare $bd^2$."],
      misconceptions: [
        {
          size: ({b, d}) => b * d,
          reply: "That ranks them by area, and so by the push. The lever arm grows with depth too.",
        },
        {size: ({d}) => d, reply: "Depth counts most, but width counts too: the push is in proportion to it."},
      ],
    });
  },
});

const walkway = exercise({
  id: "walkway",
  rung: "guided",
  title: "A beam under a walkway",
  givens: {
    b,
    h: given("Overall depth", "h", "in", [20, 22, 24], [500, 550, 600]),
    L: given("Span", "L", "ft", range(16, 22, 2), range(5, 6.5, 0.5)),
    q: given("Load", "q", "lb/ft", [1000, 1200, 1400], [15, 18, 21]),
  },
  pose({b, h, L, q}, paper) {
    const {code, fc, steel, R} = materialsOf(paper, "neh-6");
    const e = sized(paper, named("Soffit to the bars", "e", "in"), 2.5, 65);
    paper.state(
      words`A beam ${b} wide and ${h} deep has a simple span of ${L}. It carries ${q} from a walkway, and its concrete weighs ${concreteWeight}. The bars will be centred ${e} above the soffit. Under NEH-6, ${equal(steel, R)}.`,
      (canvas) => sketchSpan(canvas, L, words`${q}, on a beam ${b} × ${h}`),
    );
    const w = paper.step(named("Its own weight", "w", "lb/ft"), memberWeight.expr({width: b, thickness: h}));
    const M = paper.step(named("Moment", "M", "kip·ft"), formula`(${q} + ${w}) * ${L}^2 / 8`);
    paper.inLesson(workingStressBeam, {
      code,
      fc,
      barSeries: paper.barSeries,
      moment: M,
      width: b,
      depth: h.value - e.value,
    });
    paper.ask(M, {
      question: "Find the moment at midspan.",
      hints: ["The walkway is not all that it carries.", "Add $w_c\\,bh$ to the load, and use $wL^2/8$."],
      misconceptions: [
        {takes: [w, 0], reply: "That leaves out the beam's own weight."},
        {
          gives: formula`(1.6 * ${q} + 1.2 * ${w}) * ${L}^2 / 8`,
          reply: "Those are factored loads. Working stress takes them as they are.",
        },
      ],
    });
    const least = paper.step(
      named("Depth for balanced stresses", "d_{bal}", "in"),
      formula`sqrt(${M} / (${R} * ${b}))`,
    );
    paper.ask(least, {
      question: "What is the least effective depth that needs no compression steel?",
      agrees: "balancedDepth",
      hints: ["At that depth, the moment is the balanced one.", "Solve $M = Rbd^2$ for $d$."],
      misconceptions: [
        {gives: formula`${least} + ${e}`, reply: "That is the overall depth. The effective depth stops at the bars."},
        {takes: [b, h], reply: "The compressed zone is as wide as the beam. You have used its depth."},
      ],
    });
    const d = paper.step(effectiveDepth, formula`${h} - ${e}`, {
      note: "It is more than the least, so the concrete will do.",
    });
    paper.require(d.value > least.value, "a beam that is deep enough");
    const As = paper.step(needed, formula`${M} / (7/8 * ${steel} * ${d})`);
    paper.ask(As, {
      question: "Find the steel for the beam as it is. Take $j = 7/8$.",
      hints: ["The pull times the lever arm is the moment.", "$A_s = M/(f_{sa}\\,jd)$, with the real $d$."],
      misconceptions: [
        {takes: [d, h], reply: "You have used the overall depth. The lever arm ends at the bars."},
        {
          takes: [d, least],
          reply: "That is for the least depth. This beam is deeper, and its longer lever arm saves steel.",
        },
      ],
    });
  },
});

const chooseBars = exercise({
  id: "choose-bars",
  rung: "whole",
  title: "Bars that carry it and fit",
  givens: {b, d: beamDepth, M: given("Moment", "M", "kip·ft", [20, 30, 50, 70, 90, 110], [30, 40, 70, 100, 120, 150])},
  pose({b, d, M}, paper) {
    const materials = materialsOf(paper, "neh-6");
    const {code, fc, steel, R} = materials;
    const {beamCover, clearSpacing} = rulesOf({code, barSeries: paper.barSeries});
    const ratio = known("Least steel ratio", "p_{min}", "", 0.005);
    paper.state(
      words`A beam in a pump house has ${equal(b, d)}, and carries ${M}, which includes the moment of its own weight. Under NEH-6, ${equal(steel, R)}. The cover is ${amount(beamCover, "in")}, and the gaps are one diameter but at least ${amount(clearSpacing.least, "in")}. The least steel is ${ratio} $bd$, or a third more than the moment needs if that is less.`,
      (canvas) => sketchSection(canvas, {b, d, steel: "?"}),
    );
    const Mb = paper.step(balancedMoment, formula`${R} * ${b} * ${d}^2`, {
      note: "It is more than M, so no top bars are needed.",
    });
    paper.require(M.value < 0.95 * Mb.value, "a beam that needs no top bars");
    const As = paper.step(needed, formula`${M} / (7/8 * ${steel} * ${d})`);
    const least = paper.step(
      named("Least steel", "A_{s,min}", "in²"),
      formula`min(${ratio} * ${b} * ${d}, 4/3 * ${As})`,
    );
    askBeamBars(paper, {
      question:
        "Choose the bars. The stresses, the least steel and the fit are checked. So is the crack factor, which is ample here.",
      hints: [
        "Two things ask for steel: the moment, and the rule against sudden failure.",
        "Take the greater of $M/(\\tfrac78 f_{sa} d)$ and the least steel. A row needs $2c + Nd_b + (N - 1)g$.",
      ],
      beam: {
        code,
        fc,
        barSeries: paper.barSeries,
        width: b.value,
        depth: d.value,
        moment: 12_000 * M.value,
        singlyReinforced: true,
      },
      terms: {...materials, width: b, depth: d, moment: M},
      needed: paper.step(named("Steel needed", "A", "in²"), formula`max(${As}, ${least})`),
      replies: {
        "Steel stress": "There is too little steel. The lever arm is less than $d$, and the area must be rounded up.",
        "Least steel": "With so little steel, the beam could break as it first cracks.",
      },
    });
  },
});

const headroom = exercise({
  id: "no-headroom",
  rung: "whole",
  title: "Too shallow for its moment",
  givens: {
    b: given("Width", "b", "in", [14, 16], [350, 400]),
    d: given("Effective depth", "d", "in", [20, 22], [500, 550]),
    M: given("Moment", "M", "kip·ft", range(160, 190, 10), range(240, 280, 10)),
  },
  pose({b, d, M}, paper) {
    const {code, fc, concrete, steel, modularRatio: n, k, R} = materialsOf(paper, "neh-6");
    const under = {code, barSeries: paper.barSeries};
    const top = known(
      "Depth to the top bars",
      "d'",
      "in",
      nominalOffset({...under, cover: rulesOf(under).beamCover + thinnestBar(under).diameter}),
    );
    paper.state(
      words`A gate must pass under a beam, which can be no larger than ${equal(b, d)}. It carries ${M}. Any top bars will lie at ${equal(top)}, inside their ties. Under NEH-6, ${equal(concrete, n, k, R)}.`,
      bothLayers(b, d, "$A_s$", "$A′_s$ = ?"),
    );
    paper.inLesson(workingStressBeam, {...under, fc, moment: M, width: b, depth: d});
    const Mb = paper.step(balancedMoment, formula`${R} * ${b} * ${d}^2`);
    paper.require(M.value > 1.1 * Mb.value && M.value < 1.3 * Mb.value, "a moment somewhat beyond the balanced one");
    const C = paper.step(named("Force in the steel couple", "C'", "lb"), formula`(${M} - ${Mb}) / (${d} - ${top})`);
    const beside = paper.step(
      named("Concrete stress beside the top bars", "f_{c2}", "psi"),
      formula`${concrete} * (1 - ${top} / (${k} * ${d}))`,
    );
    paper.ask(paper.step(named("Compression steel", "A'_s", "in²"), formula`${C} / ((${n} - 1) * ${beside})`), {
      question: "How much compression steel does it need?",
      agrees: "compressionSteel",
      hints: [
        "Let the concrete carry its balanced moment. A couple between the two layers carries the rest.",
        "The top bars have only the strain of the concrete beside them, and they displace some of it.",
        "$A'_s = C'/[(n - 1)f_{c2}]$, with $C' = (M - M_b)/(d - d')$.",
      ],
      misconceptions: [
        {
          gives: formula`${C} / ${steel}`,
          reply:
            "That works the top bars at the steel's limit. The concrete beside them cannot shorten enough for that.",
        },
        {takes: [beside, concrete], reply: "That is the stress at the face. The bars lie lower, where there is less."},
        {
          gives: formula`${C} / (${n} * ${beside})`,
          reply: "The concrete that the bars displace is already counted in $M_b$, so NEH-6 takes one off $n$.",
        },
      ],
    });
  },
});

export default [shapes, walkway, chooseBars, headroom];
