import {named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {findRoot, linspace, type Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {cantileverLoad} from "../../../engine/earth/cantilever-load.js";
import {cantileverMoment, cantileverShear} from "../../../engine/earth/rules.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {pressureSketch} from "./sketches.js";

const H = given("Height of the wall", "H", "ft", range(6, 12, 1), range(1.8, 3.6, 0.2));
const w = given("Unit weight of water", "w", "pcf", [62.4], [9.81]);

/** A wall from y = 0 to its height, with water `over` its top. */
function sketchWeir(canvas: Canvas, H: Term, over?: Term): Pen {
  const depth = H.value + (over?.value ?? 0);
  const thick = 0.1 * depth;
  const pen = canvas.frame({x: [-1.1 * depth, thick], y: [0, depth], height: 190, margin: [14, 84, 12, 8]});
  pen.material("water", rectangle([-1.1 * depth, 0], [0, depth]));
  pen.material("water", rectangle([0, H.value], [thick, depth]));
  pen.waterLevel([-1.1 * depth, depth], [over ? thick : 0, depth], 0.3);
  pen.material("concrete", rectangle([0, 0], [thick, H.value]));
  pen.support([thick / 2, 0], "fixed", -90, 24);
  pen.dimension([thick, 0], [thick, H.value], words`${H}`, -24);
  if (over) pen.dimension([thick, H.value], [thick, depth], words`${over}`, -24);
  return pen;
}

const curve = (size: (depth: number) => number): Point[] => linspace(0, 1, 16).map((depth) => [size(depth), depth]);

const shape = exercise({
  id: "shape-of-the-moment",
  rung: "understand",
  title: "The shape of the moment",
  givens: {H},
  pose({H}, paper) {
    paper.state(
      words`The wall of a tank is ${H} high, fixed at its foot and free at its top. The tank is full.`,
      (canvas) => sketchWeir(canvas, H),
    );
    paper.choose({
      question: "Which diagram shows the size of the bending moment down the wall?",
      hints: [
        "Cut the wall half-way down. How much load is above the cut, and with what arm?",
        "The load above a cut grows as $y^2$, and its arm as $y$.",
      ],
      options: [
        {
          say: "Growing slowly near the top, and fast near the foot",
          sketch: pressureSketch(
            curve((y) => y ** 3),
            "moment",
          ),
          isRight: true,
          reply: "The moment grows as $y^3$, so half-way down it is only an eighth of that at the foot.",
        },
        {
          say: "A straight line from the top to the foot",
          sketch: pressureSketch(
            curve((y) => y),
            "moment",
          ),
          reply: "That is the shape of the pressure. Shear adds the pressure up, and moment adds the shear up.",
        },
        {
          say: "Zero at both ends, and greatest below the middle",
          sketch: pressureSketch(
            curve((y) => 2.6 * (y - y ** 3)),
            "moment",
          ),
          reply:
            "That is for a wall propped at its top and hinged at its foot. Here the foot alone stops the wall from turning.",
        },
        {
          say: "Growing fast near the top, and levelling off at the foot",
          sketch: pressureSketch(
            curve((y) => 1 - (1 - y) ** 2),
            "moment",
          ),
          reply:
            "The slope of the moment is the shear, which is greatest at the foot. The curve must grow fastest there.",
        },
      ],
    });
  },
});

const weir = exercise({
  id: "weir",
  rung: "guided",
  title: "A weir in flood",
  givens: {H, w, h: given("Depth over the crest", "h", "ft", [1.5, 2, 2.5, 3], [0.5, 0.6, 0.8, 0.9])},
  pose({H, w, h}, paper) {
    paper.state(
      words`A weir is a cantilever wall ${H} high. In flood, water weighing ${w} stands ${h} over its crest. Treat the water as still, with air behind the wall.`,
      (canvas) => sketchWeir(canvas, H, h),
    );
    const y = paper.step(named("Depth to the foot", "y", "ft"), formula`${H} + ${h}`);
    paper.inLesson(cantileverLoad, {y, h, fluidWeight: w});
    const [dry, tall] = [
      {fluidWeight: w, y: H, h: 0},
      {fluidWeight: w, y, h: 0},
    ];

    const S = paper.step(named("Shear", "S", "lb/ft"), cantileverShear.expr({fluidWeight: w, y, h}));
    paper.ask(S, {
      question: "Find the shear at the foot of a unit length of wall.",
      agrees: "shear",
      hints: [
        "The shear is all the load above the foot. Measure both depths from the water's surface.",
        "Take the small triangle, which misses the wall, from the large one.",
      ],
      misconceptions: [
        {
          gives: cantileverShear(dry),
          reply: "That is for water level with the crest. The flood adds $wh$ at every depth.",
        },
        {
          gives: cantileverShear(tall),
          reply: "That is the whole triangle from the surface. Its top passes over the wall, and pushes nothing.",
        },
        {takes: [y, H], reply: "You have taken the wall's height for $y$, which is the depth from the surface."},
      ],
    });

    const M = paper.step(named("Moment", "M", "lb·ft/ft"), cantileverMoment.expr({fluidWeight: w, y, h}));
    paper.ask(M, {
      question: "Find the moment there.",
      agrees: "moment",
      hints: [
        "The load is a rectangle and a triangle, and each has its own arm.",
        "$M = wh\\,H^2/2 + wH^3/6$, which is the lesson's formula with $H = y - h$.",
      ],
      misconceptions: [
        {
          gives: formula`${S} * ${H} / 3`,
          reply: "An arm of $H/3$ is right for a triangle. The flood's share acts half-way up.",
        },
        {
          gives: cantileverMoment(tall),
          reply: "That is for a wall that reaches the surface. The water over the crest has nothing to push on.",
        },
        {gives: cantileverMoment(dry), reply: "That leaves out the flood over the crest."},
      ],
    });
  },
});

const lighterBars = exercise({
  id: "lighter-bars",
  rung: "whole",
  title: "Where the bars can be thinned",
  givens: {H, n: given("Bars at the foot, for each that runs on", "n", "", [2, 3, 4])},
  pose({H, n}, paper) {
    paper.state(
      words`A full tank has a cantilever wall ${H} high, of one thickness. Its upright bars are just enough for the moment at the foot. Only one bar in ${n} will run on to the top, and the wall's strength is in proportion to its bars.`,
      (canvas) => sketchWeir(canvas, H),
    );
    const y = paper.step(
      named("Depth at which the moment has fallen enough", "y", "ft"),
      formula`${H} * cbrt(1 / ${n})`,
      {
        note: "From w y³/6 = (w H³/6)/n.",
      },
    );
    const z = paper.step(named("Height above the foot", "z", "ft"), formula`${H} - ${y}`, {
      note: "A real bar runs on past this point, to anchor itself.",
    });
    paper.ask(z, {
      question: "How far above the foot does the moment fall to what those bars alone can carry?",
      agrees() {
        const momentAt = (depth: number): number => cantileverLoad.run({y: depth, h: 0}).outputs.moment;
        return H.value - findRoot((depth) => momentAt(depth) - momentAt(H.value) / n.value, 0, H.value);
      },
      hints: [
        "Write the moment at a depth $y$ as a share of that at the foot. The water's weight cancels.",
        "Solve $(y/H)^3 = 1/n$, and remember that $y$ is measured down.",
      ],
      misconceptions: [
        {
          takes: [y, formula`${H} / ${n}`],
          reply:
            "That takes the moment to fall in a straight line, as the pressure does. It goes as the cube of the depth.",
        },
        {
          takes: [y, formula`${H} / sqrt(${n})`],
          reply: "It is the shear that goes as the square of the depth. The moment goes as its cube.",
        },
        {gives: y, reply: "That is the depth below the surface. The question asks for the height above the foot."},
      ],
    });
  },
});

export default [shape, weir, lighterBars];
