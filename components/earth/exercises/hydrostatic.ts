import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {words} from "../../../engine/core/words.js";
import {sluiceGate} from "../../../engine/earth/sluice-gate.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {pressureSketch} from "./sketches.js";

const h = given("Depth to the top of the gate", "h", "ft", range(2, 6, 1), range(0.6, 1.8, 0.2));
const a = given("Height of the gate", "a", "ft", range(4, 8, 1), range(1.2, 2.4, 0.3));
const w = given("Unit weight of water", "w", "pcf", [62.4], [9.81]);

function sketchGate(canvas: Canvas, h: Term, a: Term): Pen {
  const depth = h.value + a.value;
  const thick = 0.09 * depth;
  const pen = canvas.frame({x: [-1.2 * depth, thick], y: [-thick, 1.08 * depth], height: 190, margin: [6, 70, 6, 8]});
  pen.material("water", rectangle([-1.2 * depth, 0], [0, depth]));
  pen.waterLevel([-1.2 * depth, depth], [0, depth], 0.3);
  pen.material("concrete", rectangle([0, a.value], [thick, 1.08 * depth]));
  pen.material("concrete", rectangle([-1.2 * depth, -thick], [thick, 0]));
  pen.material("steel", rectangle([0, 0], [thick / 3, a.value]));
  pen.label([0, a.value / 2], "gate", {side: "left"});
  pen.dimension([thick, 0], [thick, a.value], words`${a}`, -34);
  pen.dimension([thick, a.value], [thick, depth], words`${h}`, -34);
  return pen;
}

const diagram = exercise({
  id: "which-diagram",
  rung: "understand",
  title: "The pressure on a sunken gate",
  givens: {h, a},
  pose({h, a}, paper) {
    paper.state(words`A gate ${a} high has its top ${h} under still water. There is air behind it.`, (canvas) =>
      sketchGate(canvas, h, a),
    );
    const top = h.value / (h.value + a.value);
    paper.choose({
      question: "Which diagram shows the pressure on the gate, from its top to its sill?",
      hints: [
        "Where is the pressure zero?",
        "Pressure is $w$ times the depth below the surface. Work it out at both edges of the gate.",
      ],
      options: [
        {
          say: "A trapezoid, widest at the sill",
          sketch: pressureSketch(
            [
              [top, 0],
              [1, 1],
            ],
            "water",
          ),
          isRight: true,
          reply: "The pressure is zero at the surface, so it has already grown by the top of the gate.",
        },
        {
          say: "A triangle, widest at the sill",
          sketch: pressureSketch(
            [
              [0, 0],
              [1, 1],
            ],
            "water",
          ),
          reply: "That measures depth from the top of the gate. The water above the gate presses on it too.",
        },
        {
          say: "A rectangle",
          sketch: pressureSketch(
            [
              [0.7, 0],
              [0.7, 1],
            ],
            "water",
          ),
          reply: "Water presses equally in every direction, but not equally at every depth.",
        },
        {
          say: "A trapezoid, widest at the top",
          sketch: pressureSketch(
            [
              [1, 0],
              [top, 1],
            ],
            "water",
          ),
          reply: "That is upside down. More water stands over the sill than over the top.",
        },
      ],
    });
  },
});

const force = exercise({
  id: "force-on-a-gate",
  rung: "guided",
  title: "The force, and where it acts",
  givens: {h, a, w},
  pose({h, a, w}, paper) {
    paper.state(
      words`A sluice gate ${a} high closes the outlet of a pond. The water stands ${h} over its top, and weighs ${w}.`,
      (canvas) => sketchGate(canvas, h, a),
    );
    paper.inLesson(sluiceGate, {topDepth: h, gateHeight: a, fluidWeight: w});

    const p2 = paper.step(named("Pressure at the sill", "p_2", "psf"), formula`${w} * (${h} + ${a})`);
    paper.ask(p2, {
      question: "Find the pressure at the sill.",
      agrees: "bottomPressure",
      hints: ["How tall is the column of water over the sill?", "$p = w \\times$ depth below the surface."],
      misconceptions: [
        {gives: formula`${w} * ${a}`, reply: "That counts only the gate's own height. Depth runs from the surface."},
      ],
    });

    const p1 = paper.step(named("Pressure at the top", "p_1", "psf"), formula`${w} * ${h}`);
    const block = paper.step(named("The rectangle", "P_1", "lb/ft"), formula`${p1} * ${a}`);
    const wedge = paper.step(named("The triangle", "P_2", "lb/ft"), formula`1/2 * (${p2} - ${p1}) * ${a}`);
    const P = paper.step(named("Force", "P", "lb/ft"), formula`${block} + ${wedge}`);
    paper.ask(P, {
      question: "Find the force on a unit width of gate.",
      agrees: "force",
      hints: [
        "The force is the area of the pressure diagram.",
        "Split the trapezoid into a rectangle, $p_1 a$, and a triangle, $\\tfrac12 (p_2 - p_1) a$.",
      ],
      misconceptions: [
        {gives: formula`${p2} * ${a}`, reply: "That puts the sill's pressure on the whole gate. The top carries less."},
        {
          gives: formula`${p2} * ${a} / 2`,
          reply: "That is a triangle, with no pressure at the top of the gate. There is water above it.",
        },
        {
          gives: formula`${p2} * (${h} + ${a}) / 2`,
          reply: "That is the force from the surface down. The wall above the gate takes the top of that triangle.",
        },
      ],
    });

    const e = paper.step(
      named("Height above the sill", "e", "ft"),
      formula`(${block} * (${a} / 2) + ${wedge} * (${a} / 3)) / ${P}`,
    );
    paper.ask(e, {
      question: "How far above the sill does it act?",
      agrees: "arm",
      hints: [
        "It acts through the centroid of the diagram, not that of the gate.",
        "Take moments of the rectangle and the triangle about the sill, and divide by $P$.",
      ],
      misconceptions: [
        {
          gives: formula`${a} / 2`,
          reply: "That is the middle of the gate. The lower half is pushed harder, so the force acts below it.",
        },
        {
          gives: formula`${a} / 3`,
          reply: "A third of the way up is right for a triangle. The rectangle pulls it higher.",
        },
      ],
    });
  },
});

const latch = exercise({
  id: "latch",
  rung: "whole",
  title: "The latch of a flap gate",
  givens: {h, a, w, b: given("Width of the gate", "b", "ft", [3, 3.5, 4.5], [0.9, 1.1, 1.3])},
  pose({h, a, w, b}, paper) {
    paper.state(
      words`A flap gate, ${a} high and ${b} wide, hangs from a hinge along its top edge. One latch at the sill holds it shut. Water weighing ${w} stands ${h} over the hinge.`,
      (canvas) => {
        const pen = sketchGate(canvas, h, a);
        pen.dots([[0, a.value], pen.shift([0, 0], 0, 3)], "accent", 4);
        pen.label([0, a.value], "hinge", {side: "left", tone: "accent"});
        pen.label([0, 0], "latch", {side: "above-left", tone: "accent"});
      },
    );
    paper.inLesson(sluiceGate, {topDepth: h, gateHeight: a, fluidWeight: w});

    const block = paper.step(named("Force of the rectangle", "F_1", "lb"), formula`${w} * ${h} * ${a} * ${b}`);
    const wedge = paper.step(named("Force of the triangle", "F_2", "lb"), formula`1/2 * ${w} * ${a}^2 * ${b}`);
    const R = paper.step(
      named("Force in the latch", "R", "lb"),
      formula`(${block} * (${a} / 2) + ${wedge} * (2 * ${a} / 3)) / ${a}`,
      {
        note: "Moments about the hinge.",
      },
    );
    paper.ask(R, {
      question: "What force must the latch hold?",
      agrees() {
        const {force, arm} = sluiceGate.run({topDepth: h.value, gateHeight: a.value, fluidWeight: w.value}).outputs;
        return force * b.value * (1 - arm / a.value);
      },
      hints: [
        "The gate is a beam, standing on the hinge and the latch.",
        "Split the pressure into a rectangle and a triangle, each over the whole width.",
        "Take moments about the hinge. The triangle acts two thirds of the way down.",
      ],
      misconceptions: [
        {gives: formula`${block} + ${wedge}`, reply: "That is the whole force of the water. The hinge takes a share."},
        {
          gives: formula`(${block} + ${wedge}) / 2`,
          reply: "They would share equally if the force acted at mid-height. It acts lower, nearer the latch.",
        },
        {
          gives: formula`${block} / 2 + ${wedge} / 3`,
          reply: "That is the hinge's share. For the latch, take moments about the hinge.",
        },
      ],
    });
  },
});

export default [diagram, force, latch];
