import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import type {Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {bearingCase} from "../../../engine/earth/wall-stability.js";
import {counterfortWall} from "../../../engine/plates/counterfort.js";
import type {Canvas} from "../../drawing/canvas.js";
import {rectangle, type Pen} from "../../drawing/pen.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import {backBars} from "./back-bars.js";
import {fluidWeight as w, steelStress as fs} from "./sketches.js";

const H = given("Height of the stem", "H", "ft", range(18, 24, 2), [5.4, 6, 6.6, 7.2]);

/** In section, with the fill on the left, from an origin at the end of the heel on top of the footing. */
function sketchWall(canvas: Canvas, height: number, heel: number): Pen {
  const [thick, toe] = [height / 12, heel / 2];
  const front = heel + thick;
  const pen = canvas.frame({x: [-heel / 3, front + toe], y: [-thick, height], height: 230, margin: [10, 60, 38, 40]});
  pen.material("soil", rectangle([-heel / 3, -thick], [heel, height]));
  pen.area(
    [
      [0, 0],
      [heel, 0],
      [heel, height],
    ],
    {tone: "muted", dash: "dashed", opacity: 0.25},
  );
  pen.material("concrete", [
    [0, -thick],
    [front + toe, -thick],
    [front + toe, 0],
    [front, 0],
    [front, height],
    [heel, height],
    [heel, 0],
    [0, 0],
  ]);
  return pen;
}

const hanging = exercise({
  id: "what-hangs",
  rung: "understand",
  title: "What the counterforts do",
  givens: {H},
  pose({H}, paper) {
    paper.state(
      words`A wall ${H} high has counterforts buried in its fill, about as far apart as its heel is long.`,
      (canvas) => {
        const heel = H.value / 2;
        const pen = sketchWall(canvas, H.value, heel);
        pen.label([0.7 * heel, 0.25 * H.value], "counterfort", {upright: true, small: true});
        pen.label([heel / 2, -H.value / 12], "heel", {side: "below"});
        pen.label([1.2 * heel, 0.6 * H.value], "wall slab", {side: "right"});
      },
    );
    paper.choose({
      question: "What happens at the joint between the wall slab and a counterfort?",
      hints: [
        "Which side of the slab is the fill on, and which side the counterfort?",
        "Would the slab stay in place if the joint were cut?",
      ],
      options: [
        {
          say: "The slab pulls away, and needs ties",
          isRight: true,
          reply: "The fill and the counterfort are on the same side, so the slab hangs from it.",
        },
        {
          say: "The slab bears on it, and needs no ties",
          reply:
            "That would be true of a buttress, in front of the wall. The fill pushes this slab away from its support.",
        },
        {
          say: "Nothing crosses it but upright shear",
          reply: "The level strips end at the counterforts, and their whole reaction crosses this joint.",
        },
      ],
    });
    paper.choose({
      question: "Where do the heel slab's heaviest bars go?",
      hints: [
        "The fill presses down evenly, and the soil pushes up least at the end of the heel.",
        "Which supports are nearest to the end of the heel?",
      ],
      options: [
        {
          say: "On top, along the wall, near the free end",
          isRight: true,
          reply: "The net load is greatest there, and spans between the counterforts as a fixed-ended strip.",
        },
        {
          say: "On top, square to the wall, at the stem",
          reply:
            "That is a plain cantilever's heel. Here most of the load is nearer to a counterfort than to the stem.",
        },
        {
          say: "Underneath, along the wall, near the free end",
          reply: "Bars are needed there, but a fixed-ended strip hogs about twice as much as it sags.",
        },
        {
          say: "Underneath, square to the wall, at the stem",
          reply: "That is the toe, which the soil pushes up. The heel is pressed down.",
        },
      ],
    });
  },
});

const heelLoad = exercise({
  id: "heel-load",
  rung: "guided",
  title: "The load on the heel",
  givens: {
    B: given("Width of the footing", "B", "ft", [15, 16, 17], [4.6, 4.8, 5]),
    W: given("Vertical load", "\\Sigma W", "lb/ft", range(34_000, 40_000, 2000), range(500, 580, 20)),
    arm: given("Its distance from the end of the heel", "x_W", "ft", [6, 6.5], [1.8, 2]),
    thrust: given("Horizontal load", "\\Sigma H", "lb/ft", range(12_000, 15_000, 1000), range(180, 220, 10)),
    height: given("Its height", "y_H", "ft", [7, 7.5], [2.1, 2.3]),
    down: given("Fill and footing, pressing down", "q_d", "psf", [2600, 2800, 3000], [125, 135, 145]),
  },
  pose({B, W, arm, thrust, height, down}, paper) {
    paper.state(
      words`A counterfort wall stands on a footing ${B} wide. With its fill it weighs ${W}, acting ${arm} from the end of the heel. The earth pushes with ${thrust}, at ${height} above the underside. The fill and the footing press on the heel with ${down}.`,
      (canvas) => {
        const [tall, heel] = [2.7 * height.value, (B.value - 0.225 * height.value) / 1.5];
        const pen = sketchWall(canvas, tall, heel);
        const under = (x: number, up = 0): Point => [x, up - tall / 12];
        pen.force([arm.value, 0.15 * tall], -90, {label: "$ΣW$", tone: "weight"});
        pen.force(under(0, height.value), 0, {label: "$ΣH$", length: 40});
        pen.dimension(under(0), under(B.value), B, -14);
      },
    );
    const reach = paper.step(
      named("Resultant, from the end of the heel", "x_R", "ft"),
      formula`${arm} + ${thrust} * ${height} / ${W}`,
    );
    const e = paper.step(named("Eccentricity", "e", "ft"), formula`${reach} - ${B} / 2`, {
      note: "It is less than B/6, so the whole footing bears.",
    });
    paper.require(e.value > B.value / 25 && e.value < B.value / 7, "a resultant well within the middle third");
    paper.ask(e, {
      question: "How far from the middle of the footing does the resultant meet it? Towards the toe is positive.",
      hints: [
        "Take moments about the end of the heel, at the underside. Do the weight and the thrust turn the same way about it?",
        "Divide the sum of their moments by $\\Sigma W$, and take away $B/2$.",
      ],
      misconceptions: [
        {
          gives: formula`${thrust} * ${height} / ${W}`,
          reply:
            "That is how far the thrust shifts the resultant. It starts from the weight's line, which is not at the middle.",
        },
        {
          gives: formula`${B} - ${reach}`,
          reply: "That is its distance from the toe. The eccentricity is measured from the middle.",
        },
        {
          gives: formula`${arm} - ${thrust} * ${height} / ${W} - ${B} / 2`,
          reply: "The thrust moves the resultant towards the toe, away from the heel.",
        },
      ],
    });
    const up = paper.step(
      named("Pressure under the end of the heel", "q_h", "psf"),
      formula`${W} / ${B} * (1 - 6 * ${e} / ${B})`,
    );
    const net = paper.step(named("Net load there", "p_u", "psf"), formula`${down} - ${up}`);
    paper.ask(net, {
      question: "Find the net load on the heel slab at its free end, with downward positive.",
      agrees: () => down.value - Number(bearingCase({load: W, width: B, eccentricity: e}).pressure?.heel.value),
      hints: [
        "The slab carries the difference between what presses down and what pushes up.",
        "Under the end of the heel the soil gives $(\\Sigma W/B)(1 - 6e/B)$.",
      ],
      misconceptions: [
        {
          takes: [up, formula`${W} / ${B} * (1 + 6 * ${e} / ${B})`],
          reply: "That uses the pressure under the toe. The wall leans away from its heel.",
        },
        {
          takes: [up, formula`${W} / ${B}`],
          reply: "That uses the mean pressure, which is found only at the middle of the footing.",
        },
        {gives: up, reply: "That is the soil's push alone. The fill stands on the same slab."},
      ],
    });
  },
});

const rib = exercise({
  id: "one-counterfort",
  rung: "guided",
  title: "The pull in a counterfort",
  givens: {
    H,
    w,
    b: given("Spacing of the counterforts", "b", "ft", [11, 12, 14], [3.4, 3.8, 4.2]),
    reach: given("From the middle of the stem to the bars", "l", "ft", [9, 10, 13], [2.7, 3, 3.6]),
    fs,
  },
  pose({H, w, b, reach, fs}, paper) {
    paper.state(
      words`A stem ${H} high holds drained fill that pushes like a fluid of ${w}. Its counterforts are ${b} apart. The main bars of each run straight from the middle of the stem at its top to the footing, which they meet ${reach} behind the middle of the stem. They may work at ${fs}.`,
      (canvas) => {
        const middle = reach.value + H.value / 60;
        const pen = sketchWall(canvas, H.value, middle - H.value / 24);
        const foot = middle - reach.value;
        pen.line(
          [
            [foot, 0],
            [middle, H.value],
          ],
          {tone: "steel", width: 2.4},
        );
        pen.dimension([foot, -H.value / 12], [middle, -H.value / 12], reach, -14);
        pen.dimension([1.6 * middle, H.value], [1.6 * middle, 0], H, 14);
      },
    );
    paper.inLesson(counterfortWall, {stemHeight: H, spacing: b, heel: reach.value - 1, stemBottom: 2, moistFluid: w});
    const M = paper.step(named("Moment at its foot", "M_c", "kip·ft"), formula`${b} * ${w} * ${H}^3 / 6`);
    paper.ask(M, {
      question: "Find the moment at the foot of one counterfort. Let it take the whole of its panel.",
      agrees: "M_c",
      hints: [
        "A counterfort is a cantilever that carries half a panel on each side.",
        "A unit length of wall has the thrust $w_mH^2/2$, a third of the way up.",
      ],
      misconceptions: [
        {gives: formula`${M} / 2`, reply: "That is half a panel. An inner counterfort has half a panel on each side."},
        {
          gives: formula`1.5 * ${M}`,
          reply: "The pressure is a triangle, so its thrust acts a third of the way up, and not half-way.",
        },
      ],
    });
    const z = paper.step(
      named("Lever arm, square to the bars", "z", "ft"),
      formula`${reach} * ${H} / sqrt(${reach}^2 + ${H}^2)`,
      {note: "This is l sin α, where α is the slope of the bars."},
    );
    const T = paper.step(named("Pull in the bars", "T", "kip"), formula`${M} / ${z}`);
    const As = paper.step(named("Steel required for that pull", "A_T", "in²"), formula`${T} / ${fs}`);
    paper.ask(As, {
      question: "What area of bars does that moment need?",
      hints: [
        "Take moments about the middle of the stem, where the compression acts.",
        "A force's arm is measured square to its line: $z = l\\sin\\alpha$. Then $T = M_c/z$.",
      ],
      misconceptions: [
        {
          takes: [z, reach],
          reply: "That arm is measured along the footing. The bars lean, and their arm is square to them.",
        },
        {
          takes: [z, formula`${z} * ${reach} / ${H}`],
          reply:
            "That is $l\\cos\\alpha$. Upright bars would have the whole of $l$ for their arm, so steep ones must have most of it.",
        },
      ],
    });
  },
});

export default [hanging, heelLoad, rib, backBars];
