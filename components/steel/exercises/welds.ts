import {known, named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at} from "../../../engine/core/numeric.js";
import {amount, words} from "../../../engine/core/words.js";
import {weldValue} from "../../../engine/steel/rules.js";
import {weldedAngle} from "../../../engine/steel/welded-angle.js";
import {exercise, given, range, sizes} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {shopSize} from "../labels.js";
import {offered} from "./givens.js";
import {sketchAngle} from "./sketches.js";

const Value = named("Value of the weld", "q", "lb/in");

const laid =
  (heel: number, toe: number): Sketch =>
  (canvas) =>
    void sketchAngle(canvas, "", {heel, toe});

const layouts = exercise({
  id: "layouts",
  rung: "understand",
  title: "Where does the weld go?",
  givens: {},
  pose(_, paper) {
    paper.state(
      "An angle pulls on a gusset. Its outstanding leg, drawn dark, stands towards you along the heel.",
      (canvas) => sketchAngle(canvas, ""),
    );
    paper.choose({
      question:
        "Each layout has the same total length of weld. Which keeps the angle from bending in the plane of the gusset?",
      hints: [
        "The force runs along the angle's centroid. Which edge is that nearer?",
        "Think of the welds as the two supports of a beam, with the force as its load.",
      ],
      options: [
        {
          say: "More at the heel",
          sketch: laid(4.2, 1.8),
          isRight: true,
          reply: "The outstanding leg draws the centroid towards the heel, and the nearer support takes more.",
        },
        {
          say: "Equal welds",
          sketch: laid(3, 3),
          reply: "Equal welds pull along the middle of the leg. The outstanding leg draws the force away from there.",
        },
        {
          say: "More at the toe",
          sketch: laid(1.8, 4.2),
          reply: "The toe has the longer arm, so it needs less force to balance, and not more.",
        },
      ],
    });
    const [fillets, runs] = [
      paper.round("in", [0.1875, 0.25, 0.375], [5, 6, 10]),
      paper.round("in", [10, 8.5, 4], [250, 240, 100]),
    ];
    paper.rank({
      question: "Rank these fillets by the force that they can carry.",
      cases: fillets.map((size, index) => ({size, length: at(runs, index)})),
      say: ({size, length}) => words`A ${shopSize(size)} fillet, ${amount(length, "in")} long`,
      size: ({size, length}) => weldValue({size}) * length,
      because:
        "A fillet breaks across its throat, so its strength goes as size times length. The biggest has the most metal, and is the weakest.",
      hints: [
        "What surface does a fillet break on?",
        "The throat is in proportion to the size. Compare size times length.",
      ],
      misconceptions: [
        {
          size: ({size, length}) => size ** 2 * length,
          reply:
            "That ranks them by their metal. The break crosses only the throat, which grows as the size and not as its square.",
        },
        {size: ({length}) => length, reply: "That ranks them by length alone. A larger fillet has a wider throat."},
      ],
    });
  },
});

const diagonal = exercise({
  id: "diagonal",
  rung: "guided",
  title: "The diagonal of a truss",
  givens: {
    P: given("Pull", "P", "lb", range(32_000, 44_000, 2000), range(140, 190, 10)),
    s: given("Size of the fillet", "s", "in", [0.25, 0.375], [6, 8]),
    b: given("Welded leg", "b", "in", [4, 5], [100, 125]),
    a: given("Outstanding leg", "a", "in", [3, 3.5], [75, 90]),
    t: given("Thickness", "t", "in", [0.5], [12]),
  },
  pose({P, s, b, a, t}, paper) {
    paper.state(
      words`One angle, ${t} thick, pulls with ${P}. Its ${b} leg lies on the gusset, and its ${a} leg stands out. The fillets are ${s}, at Paulsen's values.`,
      (canvas) => sketchAngle(canvas, words`${P}`).dimension([-0.5, 0], [-0.5, 2], words`${b}`, 10),
    );
    const angle = {force: P.value, size: s.value, leg: b.value, outstandingLeg: a.value, thickness: t.value};
    paper.inLesson(weldedAngle, angle);
    const q = paper.step(Value, weldValue.expr({size: s}));
    const L = paper.step(named("Total weld", "L", "in"), formula`${P} / ${q}`);
    paper.ask(L, {
      question: "What total length of weld does it need?",
      agrees: "totalLength",
      hints: [
        "Find what a unit length of this fillet can carry.",
        words`That is ${amount(8000, "psi")} times its size.`,
      ],
      misconceptions: [
        {
          takes: [q, formula`0.707 * ${q}`],
          reply: "Paulsen's value for each unit of size already allows for the throat. You have taken 0.707 twice.",
        },
        {
          takes: [q, formula`11300 psi * ${s}`],
          reply: "That stress acts on the throat, which is narrower than the size.",
        },
        {takes: [q, formula`1.2 * ${q}`], reply: "The extra fifth is for compression. This angle pulls."},
      ],
    });
    const A = paper.step(named("Area", "A", "in²"), formula`${t} * (${a} + ${b} - ${t})`);
    const c = paper.step(
      named("Centroid, from the heel", "c", "in"),
      formula`(${t} * ${b} * (${b} / 2) + (${a} - ${t}) * ${t} * (${t} / 2)) / ${A}`,
    );
    paper.ask(c, {
      question: "How far from the heel, along the welded leg, does the force run?",
      agrees: "centroid",
      hints: [
        "It runs along the centroid. Split the angle into the welded leg and what is left of the other.",
        "About the heel, the first has an arm of $b/2$, and the second of $t/2$.",
      ],
      misconceptions: [
        {
          gives: formula`${b} / 2`,
          reply: "That is the centroid of the welded leg alone. The outstanding leg is stressed too.",
        },
        {
          gives: formula`(${t} * ${a}^2 + (${b} - ${t}) * ${t}^2) / (2 * ${A})`,
          reply: "That is how far the centroid stands off the gusset. Measure along the welded leg.",
        },
      ],
    });
    const heel = paper.step(named("Heel weld", "L_1", "in"), formula`${L} * (${b} - ${c}) / ${b}`);
    paper.ask(heel, {
      question: "With welds along the two edges only, how long is the heel's?",
      agrees: "heelLength",
      hints: [
        "The welds hold the force as two supports hold a beam.",
        "Take moments about the toe: $L_1 b = L(b - c)$.",
      ],
      misconceptions: [
        {gives: formula`${L} / 2`, reply: "Equal welds would pull along the middle of the leg, and miss the force."},
        {gives: formula`${L} - ${heel}`, reply: "That is the toe's. The nearer weld takes the greater share."},
      ],
    });
    const toe = paper.step(named("Toe weld, with the end welded", "L_2", "in"), formula`${L} * ${c} / ${b} - ${b} / 2`);
    paper.require(toe.value > 0.2 * b.value, "welds that can balance");
    paper.ask(toe, {
      question: "The end of the leg is now welded as well. How long is the toe's weld?",
      agrees: () => weldedAngle.run({...angle, endWeld: "yes"}).outputs.toeLength ?? 0,
      hints: ["The end weld is as long as the leg, and acts at its middle.", "It relieves each side of $b/2$."],
      misconceptions: [
        {
          gives: formula`(${L} - ${b}) * ${c} / ${b}`,
          reply: "That shares out the rest as if the end weld acted on the centroid. It acts at the middle of the leg.",
        },
        {
          gives: formula`${L} * ${c} / ${b}`,
          reply: "That is the toe's share with no end weld, which now does some of its work.",
        },
      ],
    });
  },
});

const pair = exercise({
  id: "pair-of-angles",
  rung: "whole",
  title: "Two angles, back to back",
  givens: {
    P: given("Pull", "P", "lb", range(50_000, 85_000, 5000), range(220, 380, 20)),
    b: given("Leg", "b", "in", [4], [100]),
    t: given("Thickness", "t", "in", [0.375], [10]),
    c: given("Centroid, from the heel", "c", "in", [1.14], [29]),
  },
  pose({P, b, t, c}, paper) {
    paper.state(
      words`A tie of two angles, one on each face of a gusset, carries ${P} in all. Each has legs of ${b}, is ${t} thick, and has its centroid ${c} from the heel. The fillets take Paulsen's values, and the ends are not welded.`,
      (canvas) => sketchAngle(canvas, words`${P}`).label([3, 1.1], "a second angle behind", {small: true}),
    );
    const fillets = paper.round("in", [0.25, 0.3125, 0.375, 0.5], [6, 8, 10, 12]);
    const [heels, toes] = [
      paper.round("in", range(5, 16, 1), range(150, 425, 25)),
      paper.round("in", range(2, 9, 1), range(50, 225, 25)),
    ];
    const s = paper.step(named("Try a fillet of", "s", "in"), at(fillets, 1), {note: "Within the angle's thickness."});
    const q = paper.step(Value, weldValue.expr({size: s}));
    const L = paper.step(named("Weld on one angle", "L", "in"), formula`${P} / (2 * ${q})`);
    const toe = paper.step(named("The toe's share", "L_2", "in"), formula`${L} * ${c} / ${b}`);
    const heel = paper.step(named("The heel's share", "L_1", "in"), formula`${L} - ${toe}`);
    paper.inLesson(weldedAngle, {force: P.value / 2, size: s, leg: b, outstandingLeg: b, thickness: t});
    paper.design({
      question:
        "Choose the welds on each angle. The fillet may be no larger than the toe is thick, and each weld must carry its share. Their resultant may miss the centroid by a tenth of the leg's width at most.",
      fields: {
        size: sizes("Fillet", "in", fillets),
        heel: sizes("Heel weld", "in", heels),
        toe: sizes("Toe weld", "in", toes),
      },
      worked: {
        size: s.value,
        heel: offered(paper, "Heel weld", "L'_1", heels, heel.value).value,
        toe: offered(paper, "Toe weld", "L'_2", toes, toe.value).value,
      },
      judge({size, heel, toe}, sheet) {
        const [total, share] = [P.value / 2 / weldValue({size}), c.value / b.value];
        const check = (name: string, demand: number, capacity: number): void =>
          void sheet.check({name, demand, capacity, unit: "in", clause: "Paulsen"});
        check("Fillet within the toe's thickness", size, t.value);
        check("Length at the heel", total * (1 - share), heel);
        check("Length at the toe", total * share, toe);
        check("Resultant off the centroid", Math.abs((b.value * toe) / (heel + toe) - c.value), b.value / 10);
        return known("Weld metal on one angle", "V", "in³", (size ** 2 / 2) * (heel + toe));
      },
      hints: [
        "Each angle takes half the pull. Pick a fillet, and find the length for that half.",
        "The toe takes $c/b$ of the length, and the heel the rest. Round both up.",
      ],
      replies: {
        Fillet: "A fillet along the toe cannot be larger than the edge that it is laid against.",
        "Length at the heel": "The heel is nearer the force, and takes well over half.",
        "Length at the toe": "The toe takes $c/b$ of the length. Spare weld at the heel cannot do its work.",
        Resultant: "Spare weld on one side only pulls the resultant off the line of force.",
      },
    });
  },
});

export default [layouts, diagonal, pair];
