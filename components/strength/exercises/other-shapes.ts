import {heightOf, type Band} from "../../../engine/concrete/section.js";
import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {amount, words, type Words} from "../../../engine/core/words.js";
import {stackedSection} from "../../../engine/strength/stacked-section.js";
import {sketchSection} from "../../concrete/exercise-kit.js";
import {drawSection} from "../../concrete/section.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Sketch} from "../../tools/practice/part.js";
import {b, d, madeOf, materials, modulusIn, near, STEEL, usualEdge, type Terms} from "./givens.js";
import {rowAt, sectionOption} from "./sketches.js";
import {confirmDuctile, designStrength} from "./working.js";

const stack = (...parts: (readonly [width: number, height: number])[]): Band[] =>
  parts.map(([width, height]) => ({width, height}));

/** Poses a stack of rectangles, with the sizes of all but the last written beside them. */
function stateStack(
  paper: Paper,
  situation: Words,
  upper: readonly Band[],
  {b, d, fc, fy}: Terms<"b" | "d" | "fc" | "fy">,
  steel: number,
  label: Words,
): void {
  const bands = [...upper, {width: b.value, height: d.value + usualEdge(paper) - heightOf(upper)}];
  const [half, low] = [b.value / 2, -heightOf(bands)];
  const sketch: Sketch = (canvas) => {
    const pen = canvas.frame({x: [-half, half], y: [low, 0], height: 220, margin: [10, 130, 34, 50]});
    drawSection(pen, bands);
    for (const [index, {width, height}] of upper.entries())
      pen.label(
        [width / 2, -heightOf(upper.slice(0, index)) - height / 2],
        words`${amount(width, "in")} × ${amount(height, "in")}`,
        {side: "right"},
      );
    pen.dimension([-half, low], [half, low], words`${b}`, -12);
    pen.dimension([-half, -d.value], [-half, 0], words`$d$ = ${d}`, 12);
    pen.dots(
      rowAt(
        -d.value,
        [-0.7, -0.23, 0.23, 0.7].map((share) => share * half),
      ),
      "steel",
      3.5,
    );
    pen.label([half, -d.value], label, {side: "right", tone: "steel"});
  };
  paper.state(situation, sketch);
  paper.inLesson(stackedSection, {
    fc,
    fy,
    parts: bands.map(({width, height}) => [width, height] as const),
    layers: [[d.value, steel]],
  });
}

const freeConcrete = exercise({
  id: "free-concrete",
  rung: "understand",
  title: "Concrete that can be spared",
  givens: {b, d},
  pose({b, d}, paper) {
    paper.state(
      "This beam sags. At failure its bars yield, and its stress block fills the top quarter. A precaster wants to make it lighter, with the same bars.",
      (canvas) => sketchSection(canvas, {b, d, steel: "$A_s$"}),
    );
    const shaped = (...parts: Parameters<typeof stack>): Sketch => sectionOption(stack(...parts), rowAt(-17.5));
    paper.choose({
      question: "Which shape keeps all of its strength in bending?",
      hints: [
        "Which concrete carries stress at failure?",
        "The strength stays the same if the block and the bars both stay where they were.",
      ],
      options: [
        {
          say: "Slots low in the sides",
          sketch: shaped([12, 8], [4, 7], [12, 5]),
          isRight: true,
          reply:
            "That concrete was cracked, and carried no bending stress. It did carry shear, which must be checked again.",
        },
        {
          say: "Slots just under the top",
          sketch: shaped([12, 2], [6, 4], [12, 14]),
          reply: "The slots cut into the block, which must reach lower to find its area. The lever arm shrinks.",
        },
        {
          say: "A notch in each top corner",
          sketch: shaped([7, 4], [12, 16]),
          reply: "The top is where concrete is worth most. The block must reach lower, and the lever arm shrinks.",
        },
      ],
    });
    paper.choose({
      question:
        "Suppose that the top corners are notched all the same, and that the bars still yield. What stays as it was?",
      hints: ["The pull is still $A_s f_y$.", "The block has one stress throughout."],
      options: [
        {
          say: "The area of the block",
          isRight: true,
          reply: "The same pull needs the same area at the same stress. The block goes deeper to find it.",
        },
        {
          say: "The depth of the block",
          reply: "A narrower block of the same depth would push less than the bars pull.",
        },
        {say: "The strain in the bars", reply: "The block goes deeper, and takes the neutral axis down with it."},
      ],
    });
  },
});

const ledgeBeam = exercise({
  id: "ledge-beam",
  rung: "guided",
  title: "A beam with ledges",
  givens: {
    b1: given("Width of the top", "b_1", "in", [8, 10], [200, 250]),
    h1: given("Height of the top", "h_1", "in", [4, 5], [100, 125]),
    b: given("Width below", "b_2", "in", [18, 20, 22], [450, 500, 550]),
    d: given("Depth to the steel", "d", "in", range(23, 27, 1), range(575, 675, 25)),
    fill: oneOf([0.27, 0.29, 0.31]),
    ...materials,
  },
  pose(givens, paper) {
    const {b1, h1, b, d, fc, fy, fill} = givens;
    const As = near(
      paper,
      STEEL,
      formula`0.85 * ${fc} * (${b1} * ${h1} + ${b} * (${fill} * ${d} - ${h1})) / ${fy}`,
      0.1,
      50,
    );
    const situation = words`A precast beam has a ledge on each side, to seat floor planks. Its top ${h1} is only ${b1} wide, and the rest is ${b} wide. It has ${As} of steel at $d$ = ${d}. Use 318-19, with ${madeOf(givens)}.`;
    stateStack(paper, situation, stack([b1.value, h1.value]), givens, As.value, words`${As}`);

    const Ac = paper.step(
      named("Concrete that matches the pull", "A_c", "in²"),
      formula`${As} * ${fy} / (0.85 * ${fc})`,
    );
    const A1 = paper.step(named("Area of the top part", "A_1", "in²"), formula`${b1} * ${h1}`);
    const a = paper.step(named("Depth of the stress block", "a", "in"), formula`${h1} + (${Ac} - ${A1}) / ${b}`);
    paper.ask(a, {
      question: "Suppose that the bars yield. How deep is the stress block?",
      agrees: "blockDepth",
      hints: [
        "Find the area of concrete that matches the pull, and fill the section from the top.",
        "$A_c = A_s f_y/0.85 f'_c$. What the narrow part cannot hold spreads over the full width.",
      ],
      misconceptions: [
        {
          gives: formula`${Ac} / ${b}`,
          reply: "That is for a rectangle of the full width. The top corners are missing.",
        },
        {
          gives: formula`${Ac} / ${b1}`,
          reply: "That keeps the narrow width all the way down. The block spreads when it reaches the ledges.",
        },
        {gives: formula`${a} - ${h1}`, reply: "That is the part below the ledges. Measure from the top."},
      ],
    });

    confirmDuctile(paper, a, givens);
    const y = paper.step(
      named("Depth to the block's centroid", "\\bar y", "in"),
      formula`(${A1} * ${h1} / 2 + (${Ac} - ${A1}) * (${h1} + ${a}) / 2) / ${Ac}`,
    );
    const strength = paper.step(designStrength(), formula`0.9 * ${As} * ${fy} * (${d} - ${y})`);
    paper.ask(strength, {
      question: "Confirm that they yield, and find the design strength.",
      agrees: "designMoment",
      hints: [
        "The push acts at the centroid of the area that you filled.",
        "Take the moments of its two rectangles about the top, to find $\\bar y$. The arm is $d - \\bar y$.",
      ],
      misconceptions: [
        {
          takes: [y, formula`${a} / 2`],
          reply:
            "The push acts at $a/2$ only in a rectangle. This block is wider at its foot, so its centroid is lower.",
        },
        {gives: formula`${strength} / 0.9`, reply: "That is the nominal moment, with no $\\phi$."},
      ],
    });
  },
});

const slotted = exercise({
  id: "slotted",
  rung: "whole",
  title: "When does the hand method fail?",
  givens: {
    b: given("Width", "b", "in", [14, 16, 18], [350, 400, 450]),
    h1: given("Height above the slots", "h_1", "in", [3, 4], [75, 100]),
    b2: given("Width between the slots", "b_2", "in", [6, 7, 8], [150, 175, 200]),
    h2: given("Height of the slots", "h_2", "in", [5, 9, 10], [125, 225, 250]),
    d,
    ...materials,
  },
  pose(givens, paper) {
    const {b, h1, b2, h2, d, fc, fy} = givens;
    const c = paper.step(
      named("Neutral axis at balance", "c_b", "in"),
      formula`0.003 * ${d} / (0.003 + ${fy} / ${modulusIn(paper)})`,
    );
    const a = paper.step(named("Depth of the block", "a_b", "in"), formula`0.85 * ${c}`, {note: "β₁ is 0.85."});
    const isPast = a.value > h1.value + h2.value;
    const Ac = paper.step(
      named("Area of the block", "A_c", "in²"),
      isPast ? formula`${b} * (${a} - ${h2}) + ${b2} * ${h2}` : formula`${b} * ${h1} + ${b2} * (${a} - ${h1})`,
      {note: isPast ? "The block reaches below the slots." : "The block ends between the slots."},
    );
    const As = paper.step(named("Balanced steel", "A_{sb}", "in²"), formula`0.85 * ${fc} * ${Ac} / ${fy}`);
    const situation = words`A beam ${b} wide has a slot in each side. The slots start ${h1} below its top, are ${h2} high, and leave ${b2} between them. Its bars lie at $d$ = ${d}. Take ${madeOf(givens)}, and $E_s$ = ${modulusIn(paper)}.`;
    stateStack(paper, situation, stack([b.value, h1.value], [b2.value, h2.value]), givens, As.value, "$A_s$ = ?");
    paper.ask(As, {
      question: "What is the most steel that would still yield before the top crushes?",
      agrees: "balancedSteel",
      hints: [
        "The strains fix the neutral axis, whatever the shape. Draw them with the bars just at yield.",
        "$c = 0.003\\,d/(0.003 + f_y/E_s)$. Find the area of concrete within $\\beta_1 c$ of the top, and the steel that balances it.",
      ],
      misconceptions: [
        {
          takes: [Ac, formula`${b} * ${a}`],
          reply: "That is for a solid rectangle. The slots take area out of the block.",
        },
        {takes: [a, c], reply: "The block stops short of the neutral axis, at $\\beta_1 c$."},
        {
          takes: [Ac, formula`${b2} * ${a}`],
          reply: "That takes the narrow width throughout. Count each part of the block at its own width.",
        },
      ],
    });
  },
});

export default [freeConcrete, ledgeBeam, slotted];
