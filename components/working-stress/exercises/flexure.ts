import {STRIP} from "../../../engine/concrete/bar-measures.js";
import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {workingStressFlexure} from "../../../engine/working-stress/flexure.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import {askSlabBars} from "./bar-designs.js";
import {effectiveDepth, equal, materialsOf, sized} from "./givens.js";
import {sketchCut} from "./sketches.js";

const h = given("Thickness", "h", "in", [12, 14, 16], [300, 350, 400]);
const M = given("Moment", "M", "kip·ft/ft", range(12, 20, 2), range(55, 85, 10));
const N = given("Direct force", "N", "kip/ft", [7, 9, 11], [100, 120, 160]);
const coverOf = (paper: Paper): Term => sized(paper, named("Face to centre of bars", "d'", "in"), 2.5, 65);
const offset = named("Middle of the slab to the steel", "d''", "in");
const steelMoment = named("Moment about the tension steel", "M_s", "kip·ft/ft");
const forMoment = named("Steel for that moment", "A", "in²/ft");
const needed = named("Tension steel needed", "A_s", "in²/ft");

function checkConcrete(paper: Paper, R: Term, d: Term, Ms: Term): void {
  const Mb = paper.step(named("Balanced moment", "M_b", "kip·ft/ft"), formula`${R} * ${STRIP} * ${d}^2`, {
    note: "It is the greater, so no bars are needed in compression.",
  });
  paper.require(Ms.value > 0 && Ms.value < 0.95 * Mb.value, "a slab on the chart, singly reinforced");
}

const threeWalls = exercise({
  id: "three-walls",
  rung: "understand",
  title: "Pushed, pulled or neither",
  givens: {h, M},
  pose({h, M}, paper) {
    paper.state(
      words`Three walls are each ${h} thick, and each carries a moment of ${M}. Two of them also carry a modest direct force, at mid-thickness.`,
      (canvas) => sketchCut(canvas, h, words`${M}`, "$N$, either way", 1),
    );
    const cases = [
      {name: "A culvert's wall, pressed by its roof", thrust: 1},
      {name: "A garden wall, with no direct force", thrust: 0},
      {name: "A tank's wall, pulled by the walls beside it", thrust: -1},
    ];
    paper.rank({
      question: "Rank them by the tension steel that they need.",
      cases,
      say: ({name}) => name,
      size: ({thrust}) => 2 - thrust,
      because: "A thrust closes the crack and relieves the bars. A pull must all be carried by them.",
      hints: ["What does each force do to the crack?", "$A_s = A - N/f_{sa}$, where a thrust is positive."],
      misconceptions: [
        {
          size: ({thrust}) => 2 + thrust,
          reply:
            "A thrust does raise $M_s$. But it then acts along the bars, and takes more from their pull than it added.",
        },
        {
          size: ({thrust}) => Math.abs(thrust - 0.1),
          reply: "More load need not mean more steel. One of these forces squeezes the stretched face.",
        },
      ],
    });
    paper.choose({
      question: "In which is the moment about the bars, which the concrete must balance, the greatest?",
      hints: ["Take moments about the tension bars.", "$M_s = M + Nd''$."],
      options: [
        {say: "The culvert's wall", isRight: true, reply: "The thrust that spares the steel burdens the concrete."},
        {say: "The tank's wall", reply: "It needs the most steel, but its pull eases the compressed face."},
        {
          say: "It is the same in all",
          reply: "It is the same about mid-thickness. About the bars, the direct force has an arm.",
        },
      ],
    });
  },
});

const culvert = exercise({
  id: "culvert-wall",
  rung: "guided",
  title: "The wall of a culvert",
  givens: {h, M, N},
  pose({h, M, N}, paper) {
    const {fc, steel, R} = materialsOf(paper, "neh-6");
    const cover = coverOf(paper);
    paper.state(
      words`A culvert's wall is ${h} thick, with its bars centred ${cover} from the face. It carries a moment of ${M} and a thrust of ${N}, both at mid-thickness. Under NEH-6, ${equal(steel, R)}.`,
      (canvas) => sketchCut(canvas, h, words`${M}`, words`${N}`, 1),
    );
    paper.inLesson(workingStressFlexure, {
      fc,
      thickness: h,
      cover,
      moment: M,
      axial: N,
      rounding: "text",
      barSeries: paper.barSeries,
    });
    const arm = paper.step(offset, formula`${h} / 2 - ${cover}`);
    const Ms = paper.step(steelMoment, formula`${M} + ${N} * ${arm}`);
    paper.ask(Ms, {
      question: "Move the thrust to the tension bars. What is the moment then?",
      agrees: "steelMoment",
      hints: ["Take moments about the bars. Does the thrust turn the same way as $M$?", "$M_s = M + N(h/2 - d')$."],
      misconceptions: [
        {
          takes: [arm, -arm.value],
          reply: "The thrust acts on the compressed side of the bars, so it adds to the moment about them.",
        },
        {
          takes: [arm, formula`${h} - ${cover}`],
          reply: "The thrust starts at mid-thickness, not at the compressed face.",
        },
        {takes: [arm, formula`${h} / 2`], reply: "That moves it to the face. Stop at the bars."},
      ],
    });
    const d = paper.step(effectiveDepth, formula`${h} - ${cover}`);
    checkConcrete(paper, R, d, Ms);
    const A = paper.step(forMoment, formula`${Ms} / (7/8 * ${steel} * ${d})`);
    paper.ask(A, {
      question: "See that the concrete can balance that moment, and find the steel for it alone. Take $j = 7/8$.",
      hints: ["It is now a slab in plain bending.", "If $M_s < Rbd^2$, then $A = M_s/(f_{sa}\\,jd)$."],
      misconceptions: [
        {takes: [Ms, M], reply: "That is for the moment before the thrust was moved."},
        {takes: [d, h], reply: "You have used the thickness. The lever arm ends at the bars."},
      ],
    });
    paper.ask(paper.step(needed, formula`${A} - ${N} / ${steel}`), {
      question: "Now allow for the thrust. What tension steel is needed?",
      hints: ["The thrust now acts along the bars.", "$A_s = A - N/f_{sa}$."],
      misconceptions: [
        {
          gives: formula`${A} + ${N} / ${steel}`,
          reply: "That is for a pull. A thrust along the bars takes from their tension.",
        },
        {
          gives: formula`${A} - ${N} / (2 * ${steel})`,
          reply: "The faces do not share it. You have moved the whole thrust to these bars.",
        },
      ],
    });
  },
});

const tank = exercise({
  id: "tank-wall",
  rung: "whole",
  title: "The corner of a tank",
  givens: {h, M, N},
  pose({h, M, N}, paper) {
    const materials = materialsOf(paper, "neh-6");
    const {code, fc, steel, R} = materials;
    const cover = coverOf(paper);
    paper.state(
      words`Near its corner, the wall of a tank carries a moment of ${M} and a pull of ${N}, both at mid-thickness. It is ${h} thick, with its bars centred ${cover} from the face. Under NEH-6, ${equal(steel, R)}.`,
      (canvas) => sketchCut(canvas, h, words`${M}`, words`${N}`, -1),
    );
    const Ms = paper.step(steelMoment, formula`${M} - ${N} * ${paper.step(offset, formula`${h} / 2 - ${cover}`)}`, {
      note: "N is the size of the pull.",
    });
    const d = paper.step(effectiveDepth, formula`${h} - ${cover}`);
    checkConcrete(paper, R, d, Ms);
    const As = paper.step(
      needed,
      formula`${paper.step(forMoment, formula`${Ms} / (7/8 * ${steel} * ${d})`)} + ${N} / ${steel}`,
    );
    askSlabBars(paper, {
      question:
        "Choose the bars for the stretched face. The stresses and the temperature steel (0.002 of the section) are checked. Every spacing on offer is allowed.",
      hints: [
        "Move the pull to the bars, design for the moment that is left, and then carry the pull.",
        "A pull is a negative $N$, in both $M_s = M + Nd''$ and $A_s = A - N/f_{sa}$. Take $j = 7/8$.",
      ],
      slab: {
        code,
        fc,
        barSeries: paper.barSeries,
        thickness: h.value,
        cover: cover.value,
        moment: 12_000 * M.value,
        axial: -1000 * N.value,
      },
      terms: {...materials, thickness: h, moment: M, axial: {...N, value: -N.value}},
      names: paper.numbers === "US" ? ["#4", "#5", "#6", "#7", "#8"] : ["12mm", "16mm", "20mm", "25mm", "28mm"],
      spacings: paper.round("in", range(3, 12, 0.5), range(75, 300, 25)),
      suffices: ({area}) => area >= As.value,
      replies: {
        "Steel stress": "The pull lessens the moment about the bars, but they must then carry the whole pull as well.",
      },
    });
  },
});

export default [threeWalls, culvert, tank];
