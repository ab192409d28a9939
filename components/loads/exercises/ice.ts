import {named} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {linspace, type Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import {iceOnWall} from "../../../engine/loads/ice-on-wall.js";
import {rectangle} from "../../drawing/pen.js";
import {exercise, given, range} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {iceSketch} from "./sketches.js";

const H = given("Height of the fill", "H", "ft", [5, 6, 7, 9, 10], [1.5, 1.8, 2.1, 2.7, 3]);
const w = given("Equivalent fluid weight", "w", "pcf", range(55, 85, 10), [9, 11, 12, 13]);
const F = given("Frost thrust", "F", "lb/ft", [700], [10]);

/** Both the depth and the moment run from 0 to 1. */
const momentSketch =
  (moment: (depth: number) => number): Sketch =>
  (canvas) => {
    const pen = canvas.frame({x: [-0.1, 1], y: [-1, 0], height: 120, margin: 8, stretch: true});
    pen.material("concrete", rectangle([-0.1, -1], [0, 0]));
    pen.area([[0, 0], ...linspace(0, 1, 20).map((depth): Point => [moment(depth), -depth]), [0, -1]], {
      tone: "moment",
      width: 1.8,
    });
  };

const frostAlone = exercise({
  id: "frost-alone",
  rung: "understand",
  title: "What frost adds",
  givens: {H, F},
  pose({H, F}, paper) {
    paper.state(
      words`A cantilever wall holds ${H} of wet fill. The surface freezes, and pushes with ${F}.`,
      iceSketch(H, words`${F}`),
    );
    paper.choose({
      question: "Which diagram shows the moment that the frost adds, down the wall?",
      hints: [
        "Cut the wall at some depth, and look at the part above the cut.",
        "The force is the same for every cut. What about its arm?",
      ],
      options: [
        {
          say: "A triangle, greatest at the base",
          sketch: momentSketch((depth) => depth),
          isRight: true,
          reply: "One force, on an arm that grows with depth. Even the upper part of the wall gets a large moment.",
        },
        {
          say: "A rectangle",
          sketch: momentSketch(() => 0.6),
          reply: "That is the shear that it adds. The moment also has an arm.",
        },
        {
          say: "A triangle, greatest at the top",
          sketch: momentSketch((depth) => 1 - depth),
          reply: "The force acts at the top, but has no arm there.",
        },
        {
          say: "A cubic curve, greatest at the base",
          sketch: momentSketch((depth) => depth ** 3),
          reply: "That is the fill's own moment, whose force grows with depth too. The frost's does not.",
        },
      ],
    });
    paper.rank({
      question:
        "The same frost acts on three walls. Rank them by the factor by which it multiplies the moment at the base.",
      cases: [
        {say: "This wall", height: 1, weight: 1},
        {say: "One twice as high, with a third of the equivalent fluid weight", height: 2, weight: 1 / 3},
        {say: "One half as high, with twice the equivalent fluid weight", height: 0.5, weight: 2},
      ],
      say: ({say}) => say,
      size: ({height, weight}) =>
        iceOnWall.run({height: height * H.value, fluidWeight: 65 * weight}).outputs.momentRatio,
      because: "The frost's moment over the fill's is $6F/(wH^2)$. Height counts twice, so the low wall suffers most.",
      hints: ["Write the frost's moment over the fill's.", "$FH$ over $wH^3/6$ leaves $wH^2$ below the line."],
      misconceptions: [
        {
          size: ({height}) => height,
          reply:
            "That ranks the frost's moment itself. The fill's grows far faster with height, so the frost's share falls.",
        },
      ],
    });
  },
});

const wingWall = exercise({
  id: "wing-wall",
  rung: "guided",
  title: "A wing wall with a blocked drain",
  givens: {H, w, F},
  pose({H, w, F}, paper) {
    paper.state(
      words`A cantilever wing wall holds ${H} of level, poorly drained fill, which pushes like a fluid of ${w}. Allow ${F} for frost at the surface.`,
      iceSketch(H, words`${F}`),
    );
    paper.inLesson(iceOnWall, {height: H, fluidWeight: w, iceThrust: F});
    const P = paper.step(named("Thrust of the fill", "P", "lb/ft"), formula`${w} * ${H}^2 / 2`);
    const V = paper.step(named("Shear at the base", "V", "lb/ft"), formula`${P} + ${F}`);
    paper.ask(V, {
      question: "Find the shear at the foot of a unit length of wall.",
      agrees: "shear",
      hints: [
        "Two forces push on the wall above its foot.",
        "The fill's is the area of its pressure triangle, $wH^2/2$.",
      ],
      misconceptions: [
        {
          gives: P,
          reply: "That is the fill alone. The frost acts at the top, but its force still comes down to the foot.",
        },
        {takes: [P, formula`${w} * ${H}^2`], reply: "The fill's pressure is a triangle, so its area has a half."},
      ],
    });
    const M = paper.step(named("Moment at the base", "M", "lb·ft/ft"), formula`${P} * (${H} / 3) + ${F} * ${H}`);
    paper.ask(M, {
      question: "Find the moment there.",
      agrees: "moment",
      hints: ["Each force has its own arm.", "The fill's acts at $H/3$, and the frost's at the surface."],
      misconceptions: [
        {gives: formula`${V} * ${H} / 3`, reply: "You have put both forces at $H/3$. Ground freezes from the top."},
        {
          gives: formula`${P} * ${H} / 2 + ${F} * ${H}`,
          reply: "The fill's triangle acts a third of the way up, not half-way.",
        },
      ],
    });
    paper.ask(
      paper.step(named("Height at which frost doubles the moment", "H_2", "ft"), formula`sqrt(6 * ${F} / ${w})`),
      {
        question: "Below what height of wall would frost cause more moment than this fill?",
        agrees: "equalHeight",
        hints: ["Write both moments for an unknown height.", "Solve $FH = wH^3/6$."],
        misconceptions: [
          {
            gives: formula`sqrt(2 * ${F} / ${w})`,
            reply: "There the two forces are equal. The frost has three times the arm.",
          },
          {
            gives: formula`sqrt(3 * ${F} / ${w})`,
            reply: "The fill's moment is $wH^2/2$ times $H/3$. Check its arm, and its half.",
          },
        ],
      },
    );
  },
});

const pond = exercise({
  id: "frozen-pond",
  rung: "whole",
  title: "Will the weir stand the ice?",
  givens: {
    H: given("Depth of the pond", "H", "ft", [7, 8, 9, 10], [2.2, 2.4, 2.7, 3]),
    w: given("Unit weight of water", "w", "pcf", [62.4], [9.8]),
    M: given("Safe moment", "M", "lb·ft/ft", range(16000, 24000, 2000), range(70, 110, 10)),
  },
  pose({H, w, M}, paper) {
    paper.state(
      words`A cantilever weir holds a pond ${H} deep, with nothing on its other side. Its foot can safely carry a moment of ${M}. Water weighs ${w}. In winter a sheet of ice forms, and expands as it warms.`,
      iceSketch(H, "?", "water"),
    );
    const M0 = paper.step(named("Moment from the water", "M_0", "lb·ft/ft"), formula`${w} * ${H}^3 / 6`);
    const F = paper.step(named("Greatest ice thrust", "F", "lb/ft"), formula`(${M} - ${M0}) / ${H}`);
    paper.inLesson(iceOnWall, {height: H, fluidWeight: w, iceThrust: F});
    paper.ask(F, {
      question: "What thrust from the ice can the weir stand?",
      agrees() {
        const {fluidMoment, iceMoment} = iceOnWall.run({height: H.value, fluidWeight: w.value, iceThrust: 1}).outputs;
        return (M.value - fluidMoment) / iceMoment;
      },
      hints: ["The water under the ice still pushes. How much of the safe moment is left?", "$M = wH^3/6 + FH$."],
      misconceptions: [
        {takes: [M0, 0], reply: "That gives the ice the wall's whole strength. The water beneath it still pushes."},
        {gives: 3 * F.value, reply: "You have given the ice an arm of $H/3$. It floats, and so pushes at the surface."},
        {takes: [M0, 1.5 * M0.value], reply: "The water's triangle acts a third of the way up, not half-way."},
      ],
    });
  },
});

export default [frostAlone, wingWall, pond];
