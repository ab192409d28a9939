import {passiveRatios} from "../../../data/earth/soils.js";
import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {tan} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {coulombPassive} from "../../../engine/earth/coulomb-passive.js";
import {passiveResistance} from "../../../engine/earth/passive-resistance.js";
import {earthThrust, rankineActiveCoefficient, rankinePassiveCoefficient} from "../../../engine/earth/rules.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import {exercise, given, oneOf, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {sketchWall} from "./sketches.js";

const H = given("Buried depth", "H", "ft", range(4, 7, 0.5), range(1.2, 2.2, 0.2));
const w = given("Unit weight of the soil", "w", "pcf", range(100, 125, 5), range(16, 20, 1));
const Kp = named("Passive coefficient", "K_p");

function sketchPush(canvas: Canvas, H: Term): Pen {
  const pen = sketchWall(canvas, H, {headroom: 34});
  pen.force(pen.shift([0, 0], 10, 12), 0, {length: 44});
  pen.label(pen.shift([0, 0], 10, 12), "pushed into the soil", {side: "right", tone: "load"});
  return pen;
}

function wedgeSketch(angle: number, way: "up" | "down"): Sketch {
  return (canvas) => {
    const pen = canvas.frame({x: [-0.12, 1.9], y: [-1, 0], height: 100, margin: 6});
    const reach = 1 / tan(angle);
    pen.material("soil", rectangle([0, -1], [1.9, 0]));
    pen.area(
      [
        [0, -1],
        [0, 0],
        [reach, 0],
      ],
      {tone: "soil", opacity: 0.3},
    );
    pen.material("concrete", rectangle([-0.12, -1], [0, 0]));
    const [low, high] = [
      [0.15 * reach, -0.55],
      [0.55 * reach, -0.15],
    ] as const;
    pen.arrow(way === "up" ? low : high, way === "up" ? high : low);
  };
}

const wedge = exercise({
  id: "which-wedge",
  rung: "understand",
  title: "How the ground gives way",
  givens: {H},
  pose({H}, paper) {
    paper.state(
      words`A smooth wall, buried ${H} deep in level sand with $\\phi$ = 30°, is pushed into the sand until the sand gives way.`,
      (canvas) => sketchPush(canvas, H),
    );
    paper.choose({
      question: "Which wedge moves, and which way?",
      hints: [
        "The wall takes the wedge's place. Where can the wedge go?",
        "Friction now works against the wall. Is a steep ramp or a gentle one easier to push a load up?",
      ],
      options: [
        {
          say: "A long, flat wedge slides up",
          sketch: wedgeSketch(30, "up"),
          isRight: true,
          reply:
            "The easiest plane rises at $45^\\circ - \\phi/2$. The wall lifts a long wedge, and that is why it meets so much resistance.",
        },
        {
          say: "A short, steep wedge slides up",
          sketch: wedgeSketch(60, "up"),
          reply: "That is the active plane. It cuts off less sand, but friction jams a wedge on so steep a ramp.",
        },
        {
          say: "A short, steep wedge slides down",
          sketch: wedgeSketch(60, "down"),
          reply: "That is the active case, in which the wall moves away from the sand.",
        },
        {
          say: "A long, flat wedge slides down",
          sketch: wedgeSketch(30, "down"),
          reply: "The plane is right, but the wall is in the way. The sand can only go up.",
        },
      ],
    });
  },
});

const anchor = exercise({
  id: "anchor-wall",
  rung: "guided",
  title: "An anchor wall",
  givens: {H, w, phi: given("Friction angle", "\\phi", "°", range(26, 36, 2))},
  pose({H, w, phi}, paper) {
    paper.state(
      words`A long, smooth anchor wall reaches from the surface to a depth of ${H}. It is buried in level sand (${w}, $\\phi$ = ${phi}), which lies against both faces. A tie pulls it to the right.`,
      (canvas) => {
        const depth = H.value;
        const pen = canvas.frame({x: [-depth, 1.5 * depth], y: [-1.1 * depth, 0], height: 160});
        pen.material("soil", rectangle([-depth, -1.1 * depth], [1.5 * depth, 0]));
        pen.ground([
          [-depth, 0],
          [1.5 * depth, 0],
        ]);
        pen.material("concrete", rectangle([-depth / 8, -depth], [0, 0]));
        pen.force([0, (-2 * depth) / 3], 0, {pulls: true, length: 80, label: "tie"});
        pen.dimension([-depth / 8, -depth], [-depth / 8, 0], words`${H}`, 16);
      },
    );
    paper.inLesson(coulombPassive, {height: H, unitWeight: w, phi});

    const K = paper.step(Kp, rankinePassiveCoefficient.expr({phi}));
    paper.ask(K, {
      question: "Find the passive coefficient.",
      agrees: "K",
      hints: [
        "The wall is smooth and vertical, and the ground is level: Rankine's case.",
        "It is the active coefficient turned upside down.",
      ],
      misconceptions: [
        {
          gives: rankineActiveCoefficient({phi}),
          reply: "That is the active coefficient. Friction now works against the wall, so $K_p$ is more than 1.",
        },
      ],
    });

    const Pp = paper.step(named("Passive resistance", "P_p", "lb/ft"), earthThrust.expr({K, unitWeight: w, height: H}));
    paper.ask(Pp, {
      question: "How hard can the sand in front push back on a unit length of wall?",
      agrees: "thrust",
      hints: ["The pressure grows in a straight line with depth.", "The force is the area of that triangle."],
      misconceptions: [
        {
          gives: formula`2 * ${Pp}`,
          reply: "That puts the pressure at the bottom on the whole wall. The diagram is a triangle.",
        },
      ],
    });

    const Pa = paper.step(named("Active thrust behind", "P_a", "lb/ft"), formula`1/2 * ${w} * ${H}^2 / ${K}`, {
      note: "In Rankine's case, the active coefficient is one over the passive.",
    });
    const T = paper.step(named("Greatest pull", "T", "lb/ft"), formula`${Pp} - ${Pa}`);
    paper.ask(T, {
      question: "What pull, on a unit length, would drag the wall through the sand?",
      hints: [
        "Draw the wall as a free body. What does the sand behind it do as the wall moves away?",
        "It follows the wall, and pushes with the active thrust, the same way as the tie.",
      ],
      misconceptions: [
        {takes: [Pa, 0], reply: "That is the resistance in front. The sand behind uses up some of it."},
        {
          gives: formula`${Pp} + ${Pa}`,
          reply: "Sand cannot pull. The sand behind pushes the wall the same way as the tie.",
        },
      ],
    });
  },
});

const cutOff = exercise({
  id: "cut-off-in-frost",
  rung: "whole",
  title: "A cut-off wall in spring",
  givens: {H, w, f: given("Depth of frost", "f", "ft", [2, 2.5, 3], [0.6, 0.8, 0.9]), soil: oneOf(["mixture", "silt"])},
  pose({H, w, f, soil}, paper) {
    const {label, dry, saturated} = passiveRatios[soil];
    paper.state(
      words`A cut-off wall reaches ${H} into a creek bed of ${label.toLowerCase()}, which weighs ${w}. Frost goes ${f} deep. Use the lesson's table of passive ratios.`,
      (canvas) => {
        const pen = sketchPush(canvas, H);
        const reach = 1.5 * H.value;
        pen.line(
          [
            [0, -f.value],
            [reach, -f.value],
          ],
          {tone: "water", dash: "dashed"},
        );
        pen.label([reach, -f.value], words`frost line, ${f} down`, {side: "below-left", tone: "water"});
      },
    );
    paper.inLesson(passiveResistance, {soil, depth: H, frostDepth: f, unitWeight: w});

    const K = paper.step(Kp, saturated, {note: "From the lesson's table. A creek bed is saturated."});
    const p1 = paper.step(named("Pressure at the frost line", "p_1", "psf"), formula`${K} * ${w} * ${f}`);
    const p2 = paper.step(named("Pressure at the bottom", "p_2", "psf"), formula`${K} * ${w} * ${H}`);
    const P = paper.step(named("Passive resistance", "P_p", "lb/ft"), formula`(${p1} + ${p2}) / 2 * (${H} - ${f})`);
    paper.ask(P, {
      question: "What passive resistance may be counted on a unit length of wall, just after the thaw?",
      agrees: "resistance",
      hints: [
        "Is this ground dry or saturated?",
        "Thawed soil has no strength, but it still has weight.",
        "The diagram is a trapezoid, from the frost line down.",
      ],
      misconceptions: [
        {takes: [f, 0], reply: "That counts the thawed layer, which has almost no strength."},
        {
          gives: formula`${K} * ${w} * (${H} - ${f})^2 / 2`,
          reply: "That takes the thawed layer away altogether. Its weight still presses on the soil beneath.",
        },
        {takes: [K, dry], reply: "That is the ratio for dry ground. A creek bed is saturated."},
      ],
    });
  },
});

export default [wedge, anchor, cutOff];
