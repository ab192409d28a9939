import {teeBands} from "../../../engine/concrete/section.js";
import {named, type Term} from "../../../engine/core/expression.js";
import {formula, type Formula} from "../../../engine/core/formula.js";
import type {Point} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {flangeOutputs} from "../../../engine/working-stress/flange-steps.js";
import {flangeForce, flangeForceDepth} from "../../../engine/working-stress/rules.js";
import {workingStressTee} from "../../../engine/working-stress/tee-beam.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {drawSection} from "../../concrete/section.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import {outlineBetween} from "../section-view.js";
import {askBeamBars} from "./bar-designs.js";
import {equal, materialsOf, sized, writeCountedFlange, type Materials} from "./givens.js";
import {level} from "./sketches.js";

const d = given("Effective depth", "d", "in", range(18, 26, 2), range(450, 650, 50));
const t = given("Thickness of the slab", "t", "in", [4, 4.5, 5], [100, 110, 120]);
const bw = given("Width of the stem", "b_w", "in", [12, 14, 16], [300, 350, 400]);
const M = given("Moment", "M", "kip·ft", range(90, 160, 10), range(120, 220, 20));
const flangeOf = (paper: Paper): Term => sized(paper, named("Width of the flange", "b_f", "in"), 48, 1200);

const teeSketch =
  (b: Term, d: Term, width: Term, thickness: Term): Sketch =>
  (canvas) =>
    sketchSection(canvas, {b, d, flange: {width, thickness}, steel: "$A_s$"});

const tinted =
  (from: number, to: number): Sketch =>
  (canvas) => {
    const bands = teeBands({width: 4, thickness: 8, flangeWidth: 12, flangeThickness: 2});
    const pen = canvas.frame({x: [-6, 6], y: [-8, 0], height: 104, margin: 8});
    drawSection(pen, bands);
    pen.area(outlineBetween(bands, from, to), {tone: "compression", opacity: 0.55});
  };

const whichConcrete = exercise({
  id: "which-concrete",
  rung: "understand",
  title: "Which concrete is pushing?",
  givens: {
    d: given("Effective depth", "d", "in", [12, 14, 22], [300, 350, 550]),
    t: given("Thickness of the slab", "t", "in", [4, 7], [100, 180]),
    isSagging: oneOf([true, true, true, false]),
  },
  pose({d, t, isSagging}, paper) {
    const {k} = materialsOf(paper, "paulsen");
    const [b, bf] = [sized(paper, named("Stem", "b_w", "in"), 12, 300), flangeOf(paper)];
    const inFlange = k.value * d.value < t.value;
    paper.state(
      words`A continuous floor beam is cast with its slab, which is ${t} thick. It has ${equal(d)}, and works at balanced stresses, with ${equal(k)}.`,
      (canvas) => sketchSection(canvas, {b, d, flange: {width: bf, thickness: t}}),
    );
    const hogs = "Over a support the beam hogs, so the slab is stretched and cracked.";
    paper.choose({
      question: `Which concrete is in compression ${isSagging ? "at the middle of a span" : "over an inner support"}? It is tinted.`,
      hints: [
        "Does the beam sag or hog there?",
        "The axis lies $k_b d$ from the compressed face. Compare that with $t$.",
      ],
      options: [
        {
          say: "The top of the slab",
          sketch: tinted(0, 1.3),
          isRight: isSagging && inFlange,
          reply: !isSagging
            ? hogs
            : inFlange
              ? "The axis is in the slab, so the beam works as a rectangle as wide as its flange."
              : "Work out $k_b d$. Does the axis stay within so thin a slab?",
        },
        {
          say: "The slab and the top of the stem",
          sketch: tinted(0, 3.6),
          isRight: isSagging && !inFlange,
          reply: !isSagging
            ? hogs
            : inFlange
              ? "A T in shape need not work as one. Work out $k_b d$, and set it beside $t$."
              : "The axis is below the slab, so this is a true T.",
        },
        {
          say: "The bottom of the stem",
          sketch: tinted(5, 8),
          isRight: !isSagging,
          reply: isSagging
            ? "That is the picture over a support. In a span the beam sags, and the bottom is cracked."
            : `${hogs} Only the narrow stem is left to push.`,
        },
        {
          say: "All of it",
          sketch: tinted(0, 8),
          reply: "Bending stretches one face as it squeezes the other. Most of the section is cracked.",
        },
      ],
    });
    paper.choose({
      question:
        "At midspan, it turns out that twice the width of slab may be counted. The moment is the same. What changes most?",
      hints: [
        "The push and the pull are each $M$ over the lever arm.",
        "Can a wider flange lengthen the lever arm by much?",
      ],
      options: [
        {
          say: "The concrete's stress falls",
          isRight: true,
          reply: "Nearly the same push is spread over more concrete. The lever arm, and so the steel, hardly change.",
        },
        {
          say: "The steel needed falls",
          reply: "The pull is $M$ over the lever arm, and the push was already near the top.",
        },
        {say: "The push in the concrete grows", reply: "The push must equal the pull, and the moment has fixed both."},
      ],
    });
  },
});

function writePush(paper: Paper, {k, concrete}: Materials, d: Term, t: Term): Record<"x" | "C", Term> {
  const x = paper.step(named("Balanced neutral axis", "x_b", "in"), formula`${k} * ${d}`, {
    note: "It is below the slab, so this is a true T.",
  });
  paper.require(x.value > 1.2 * t.value, "an axis in the stem");
  return {x, C: paper.step(named("Push in a unit width of flange", "C", "lb/ft"), flangeForce.expr({concrete, t, x}))};
}

function writeStrip(paper: Paper, {x, C}: Record<"x" | "C", Term>, d: Term, t: Term): Record<"z" | "Mf", Term> {
  const z = paper.step(named("Depth at which it acts", "z", "in"), flangeForceDepth.expr({t, x}));
  return {z, Mf: paper.step(flangeOutputs.flangeMoment, formula`${C} * (${d} - ${z})`)};
}

const neededWidth = named("Flange width needed", "b_r", "in");
const neededSteel = named("Steel needed", "A_{st}", "in²");

const strip = exercise({
  id: "strip-of-flange",
  rung: "guided",
  title: "How much slab does it need?",
  givens: {d, t, M},
  pose({d, t, M}, paper) {
    const materials = materialsOf(paper, "paulsen");
    const {fc, k, concrete, steel} = materials;
    const [b, bf] = [sized(paper, named("Stem", "b_w", "in"), 14, 350), flangeOf(paper)];
    paper.state(
      words`A floor beam with ${equal(d)} carries a sagging moment of ${M}. It is cast with a slab ${t} thick, of which ${bf} may be counted. Work at Paulsen's balanced stresses, ${equal(concrete, steel, k)}, and neglect the stem.`,
      teeSketch(b, d, bf, t),
    );
    paper.inLesson(workingStressTee, {fc, moment: M, depth: d, flangeThickness: t, flangeWidth: bf, width: b});
    const {x, C} = writePush(paper, materials, d, t);
    const push = (work: Term | Formula): Formula => formula`${C} * ${work} / (${t} * (1 - ${t} / (2 * ${x})))`;
    paper.ask(C, {
      question: "Find the push in a unit width of flange.",
      agrees: "C",
      hints: [
        "Draw the triangle of stress down to the axis, and cut it off at the slab's soffit.",
        "The stress at the middle of the slab is $f_{ca}(1 - t/2x_b)$, with $x_b = k_b d$. Multiply by the strip's area.",
      ],
      misconceptions: [
        {gives: push(t), reply: "That puts the full stress on the whole slab. Only the top face has it."},
        {
          gives: push(formula`${t} / 2`),
          reply: "The stress has not fallen to nothing at the slab's soffit. The shape is a trapezoid.",
        },
        {
          gives: push(formula`${x} / 2`),
          reply: "That is the whole triangle, down to the axis. Below the slab there is no flange to push.",
        },
      ],
    });
    const {z, Mf} = writeStrip(paper, {x, C}, d, t);
    const br = paper.step(neededWidth, formula`${M} / ${Mf}`, {note: "The floor has that much."});
    paper.require(br.value < bf.value, "enough flange");
    paper.ask(br, {
      question: "What width of flange does the moment need?",
      agrees: "requiredWidth",
      hints: [
        "Find the moment that one strip can carry about the bars.",
        "The push acts at $z = \\frac{t}{3}\\,\\frac{3x_b - 2t}{2x_b - t}$. Then $M_f = C(d - z)$, and $b_r = M/M_f$.",
      ],
      misconceptions: [
        {takes: [z, 0], reply: "The push acts within the slab, so its arm is less than $d$."},
        {
          takes: [z, formula`${x} / 3`],
          reply: "A third of the way to the axis is right for a whole triangle. This one has lost its tip.",
        },
      ],
    });
    const As = paper.step(neededSteel, formula`${C} * ${br} / ${steel}`);
    paper.ask(As, {
      question: "Find the steel needed.",
      agrees: "tableSteel",
      hints: ["The pull equals the push in the width that is at work.", "$A_{st} = C\\,b_r/f_{sa}$."],
      misconceptions: [
        {takes: [br, bf], reply: "That balances the whole flange at its limit. The moment needs only part of it."},
        {
          takes: [br, b],
          reply: "That is for the stem's width. The push is spread over the width of flange that you have just found.",
        },
      ],
    });
  },
});

const fitBars = exercise({
  id: "bars-in-the-stem",
  rung: "whole",
  title: "Bars for a narrow stem",
  givens: {d, t, bw, M},
  pose({d, t, bw, M}, paper) {
    const materials = materialsOf(paper, "paulsen");
    const {code, fc, k, concrete, steel} = materials;
    const bf = flangeOf(paper);
    paper.state(
      words`A T-beam carries ${M}. Its stem is ${bw} wide, its flange is ${bf} by ${t}, and ${equal(d)} to the centroid of the bars. Paulsen allows ${equal(concrete, steel)}, so that ${equal(k)}. He asks for ${amount(1.5, "in")} of cover, and gaps of 1½ diameters between round bars or 2 sides between square ones, but at least ${amount(1, "in")}.`,
      teeSketch(bw, d, bf, t),
    );
    const push = writePush(paper, materials, d, t);
    const br = paper.step(neededWidth, formula`${M} / ${writeStrip(paper, push, d, t).Mf}`, {
      note: "The flange is wide enough.",
    });
    paper.require(br.value < bf.value, "enough flange");
    askBeamBars(paper, {
      question: "Choose the bars. Neglect the stem's compression. Both stresses and the fit are checked.",
      hints: [
        "Find the push in a strip of flange and where it acts. The steel then follows from the lever arm.",
        "$A_{st} = M/[f_{sa}(d - z)]$. A row of $N$ bars needs $2c + Nd_b + (N - 1)g$, within the stem.",
      ],
      beam: {
        code,
        fc,
        width: bw.value,
        depth: d.value,
        flangeWidth: bf.value,
        flangeThickness: t.value,
        neglectStem: true,
        singlyReinforced: true,
        moment: 12_000 * M.value,
      },
      terms: {...materials, width: bw, depth: d, moment: M, flange: {width: bf, thickness: t, neglectStem: true}},
      needed: paper.step(neededSteel, formula`${push.C} * ${br} / ${steel}`),
      replies: {
        "Steel stress": "There is too little steel. The lever arm is $d - z$, and the area must be rounded up.",
      },
    });
  },
});

const rating = exercise({
  id: "all-that-it-has",
  rung: "whole",
  title: "All the flange that counts",
  givens: {
    d,
    t,
    bw,
    L: given("Span", "L", "ft", [20, 24, 28, 32], [6, 7, 8, 10]),
    s: given("Spacing of the beams", "s", "ft", [9, 10, 12], [2.8, 3, 3.6]),
  },
  pose({d, t, bw, L, s}, paper) {
    const materials = materialsOf(paper, "paulsen");
    const {fc, k, concrete, R} = materials;
    paper.state(
      words`Floor beams ${s} apart span ${L}, under a slab ${t} thick. Each has a stem ${bw} wide, and ${equal(d)}. Paulsen's balanced constants are ${equal(concrete, k, R)}.`,
      (canvas) => {
        const [half, soffit] = [6 * s.value, -d.value - 2.5];
        const pen = canvas.frame({x: [-1.5 * half, 1.5 * half], y: [soffit, 0], height: 140, margin: [34, 36, 34, 12]});
        const stem = (x: number): Point[] => [
          [x - bw.value / 2, -t.value],
          ...level(x - bw.value / 2, x + bw.value / 2, soffit),
          [x + bw.value / 2, -t.value],
        ];
        pen.material("concrete", [
          ...level(1.5 * half, -1.5 * half, 0),
          [-1.5 * half, -t.value],
          ...stem(-half),
          ...stem(half),
          [1.5 * half, -t.value],
        ]);
        pen.dimension([-half, 0], [half, 0], words`${s}`, 12);
        pen.label([0, -t.value], words`${equal(t)}`, {side: "below"});
        pen.label([-half, soffit], words`${equal(bw)}`, {side: "below"});
        pen.dots(level(-half, half, -d.value), "steel", 2.5);
        pen.dimension([1.5 * half, -d.value], [1.5 * half, 0], words`${equal(d)}`, -10);
      },
    );
    const bf = writeCountedFlange(paper, {s, bw, t, L});
    const {Mf} = writeStrip(paper, writePush(paper, materials, d, t), d, t);
    const Mw = paper.step(named("Moment for the stem", "M_w", "kip·ft"), formula`${R} * ${bw} * ${d}^2`);
    const most = paper.step(named("Balanced moment", "M", "kip·ft"), formula`${Mw} + ${Mf} * (${bf} - ${bw})`);
    paper.ask(most, {
      question: "What moment brings one beam to balanced stresses, with its stem counted?",
      agrees() {
        const {outputs} = workingStressTee.run({
          fc,
          depth: d.value,
          flangeThickness: t.value,
          width: bw.value,
          flangeWidth: bf.value,
          stem: "counted",
        });
        return amount(outputs.stemMoment + (outputs.flangeMoment * (bf.value - bw.value)) / 12_000, "kip·ft");
      },
      hints: [
        "First settle how much slab counts. There are three limits.",
        "Split the T into the stem, as a rectangle of full depth, and the two overhangs.",
        "$M = Rb_w d^2 + M_f(b_f - b_w)$.",
      ],
      misconceptions: [
        {
          takes: [bf, s],
          reply:
            "That counts all the slab between the beams. Slab far from the stem lags, so the thickness and the span limit it too.",
        },
        {
          gives: formula`${Mw} + ${Mf} * ${bf}`,
          reply: "The slab over the stem is counted twice: once in the stem's rectangle, and again as flange.",
        },
        {
          gives: formula`${R} * ${bf} * ${d}^2`,
          reply:
            "That is a solid rectangle as wide as the flange. The axis is below the slab, so part of that concrete is missing.",
        },
      ],
    });
  },
});

export default [whichConcrete, strip, fitBars, rating];
