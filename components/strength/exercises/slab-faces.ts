import type {Point} from "../../../engine/core/numeric.js";
import {exercise, oneOf} from "../../tools/practice/exercise.js";
import type {Sketch} from "../../tools/practice/part.js";
import {drawRuns, sketchSlab} from "./sketches.js";

export const whichFace = exercise({
  id: "which-face",
  rung: "understand",
  title: "Where the bars go",
  givens: {overhangs: oneOf([true, false])},
  pose({overhangs}, paper) {
    const supports = overhangs ? [0, 7] : [0, 5, 10];
    const spans: Point[] = overhangs
      ? [[0.2, 6.8]]
      : [
          [0.2, 4.6],
          [5.4, 9.8],
        ];
    const over: Point[] = overhangs ? [[4.8, 9.8]] : [[3.3, 6.7]];
    const laid =
      (top: readonly Point[], bottom: readonly Point[]): Sketch =>
      (canvas) => {
        const pen = sketchSlab(canvas, 10, supports, 66);
        drawRuns(pen, "top", top);
        drawRuns(pen, "bottom", bottom);
      };
    paper.state(
      overhangs
        ? "A floor slab spans between two long walls, and runs on past one of them as a balcony."
        : "A floor slab is cast in one piece across three long walls.",
      (canvas) => {
        const pen = sketchSlab(canvas, 10, supports);
        pen.pressure([0, 10].map((x) => [[x, 0], pen.shift([x, 0], 0, 20)]));
      },
    );
    paper.choose({
      question: "Which drawing has its main bars where the load needs them?",
      hints: [
        "Sketch the shape into which the slab bends.",
        "Bars go on the outside of each curve, where the concrete is stretched.",
      ],
      options: [
        {
          say: "At the bottom between walls, and on top over the wall that the slab runs across",
          sketch: laid(over, spans),
          isRight: true,
          reply: "The slab sags between walls, and hogs wherever it runs across one.",
        },
        {
          say: "At the bottom all along",
          sketch: laid([], [[0.2, 9.8]]),
          reply: "That suits a simple span. Which face is stretched where the slab runs across a wall?",
        },
        {
          say: "On top all along",
          sketch: laid([[0.2, 9.8]], []),
          reply: "The load is on top, but between walls it is the underside that stretches.",
        },
        {
          say: "On top between walls, and at the bottom over the wall that the slab runs across",
          sketch: laid(spans, over),
          reply: "Those are the compressed faces, where concrete needs no help.",
        },
      ],
    });
    paper.choose({
      question: "Lighter bars cross these, parallel to the walls. What are they for?",
      hints: [
        "Does the slab bend in that direction?",
        "What does concrete do as it dries, and what do the walls do about it?",
      ],
      options: [
        {
          say: "To keep shrinkage cracks fine",
          isRight: true,
          reply:
            "The walls hold the slab back as it shrinks and cools. That steel depends on the thickness, and not on the load.",
        },
        {
          say: "To carry a share of the moment",
          reply: "Every strip sags alike, so a uniform load does not curve the slab along the walls.",
        },
        {
          say: "To carry the shear, as stirrups do",
          reply: "Level bars do not cross a shear crack as stirrups do. The concrete carries a slab's shear.",
        },
      ],
    });
  },
});
