// The question of understanding on footings: what bends a pad, and which way.
import type {Point} from "../../../engine/core/numeric.js";
import {words} from "../../../engine/core/words.js";
import type {Canvas} from "../../drawing/canvas.js";
import {exercise} from "../../tools/practice/exercise.js";
import {B, c, h} from "./pad.js";
import {drawPad, sketchFooting, STEEL} from "./sketches.js";

const withBars =
  (...bars: Point[][]) =>
  (canvas: Canvas) => {
    const pen = canvas.frame({x: [-50, 50], y: [0, 44], height: 90, margin: 8});
    drawPad(pen, 50, 24, 16, 44);
    pen.lines(bars, STEEL);
  };

export const upsideDown = exercise({
  id: "upside-down",
  rung: "understand",
  title: "What bends a footing?",
  givens: {B, h, c},
  pose({B, h, c}, paper) {
    paper.state(words`A pad ${B} square carries one column, and the soil presses evenly on its base.`, (canvas) =>
      sketchFooting(canvas, {B, h, c}, "$P$"),
    );
    paper.choose({
      question: "Where do its main bars belong?",
      hints: [
        "The column pushes the middle down, and the soil pushes the edges up. Sketch the bent shape.",
        "Each overhang is a cantilever. Where is its moment greatest, and which face is stretched?",
      ],
      options: [
        {
          say: "Along the bottom, from edge to edge",
          sketch: withBars([
            [-46, 4],
            [46, 4],
          ]),
          isRight: true,
          reply:
            "The pad curls up like a saucer. The bars work hardest at the column's face, and need the whole overhang to develop.",
        },
        {
          say: "Along the top, from edge to edge",
          sketch: withBars([
            [-46, 20],
            [46, 20],
          ]),
          reply: "That suits a cantilever loaded from above. This one is loaded from below.",
        },
        {
          say: "Along the bottom, under the column only",
          sketch: withBars([
            [-13, 4],
            [13, 4],
          ]),
          reply:
            "The right face, but the moment peaks at the column's side, and bars that stop just past it would pull out.",
        },
        {
          say: "Along the bottom, in the overhangs only",
          sketch: withBars(
            [
              [-46, 4],
              [-12, 4],
            ],
            [
              [12, 4],
              [46, 4],
            ],
          ),
          reply: "A cantilever's moment is greatest at its root, just where these bars stop.",
        },
      ],
    });
    paper.choose({
      question: "A deep layer of fill is now spread evenly over the pad. Which checks become harder to pass?",
      hints: [
        "Follow the fill's weight down to the soil. Does it have to travel sideways?",
        "Draw one overhang, with the fill above it and the extra soil pressure below.",
      ],
      options: [
        {
          say: "Soil pressure alone",
          isRight: true,
          reply:
            "The fill uses up some of the allowable pressure. It is held up directly from below, so it neither bends nor shears the pad.",
        },
        {
          say: "Bending and shear alone",
          reply:
            "The extra pressure beneath an overhang is matched by the fill on top of it. But the soil must carry both.",
        },
        {
          say: "All of them",
          reply:
            "The soil does press harder, but by just the weight that now lies on top. The net load on an overhang is the same.",
        },
      ],
    });
  },
});
