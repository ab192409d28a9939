// The piece of a simple beam to the left of the section, under one spread load: the free body behind its coefficient.
import type {simpleBeam} from "../../engine/beams/simple-beam.js";
import type {Point} from "../../engine/core/numeric.js";
import type {Figure} from "../drawing/figure.js";
import {drawBar} from "./beam-drawing.js";

const LOADS = {
  uniform: {
    start: 1,
    reaction: "$W$/2",
    weight: "$kW$",
    arm: "$kL$/2",
    share: 1 / 2,
    whole: "$q_1$ $W_u$",
    moment: "$M_u$",
  },
  triangular: {
    start: 0,
    reaction: "$W$/3",
    weight: "$k$²$W$",
    arm: "$kL$/3",
    share: 1 / 3,
    whole: "$q_2$ $W_t$",
    moment: "$M_t$",
  },
} as const;

/** Pixels. */
const BAND = 34;

export function pieceFigure(kind: keyof typeof LOADS): Figure<typeof simpleBeam> {
  const {start, reaction, weight, arm, share, whole, moment} = LOADS[kind];
  return {
    caption: `The piece to the left of your section, under the ${kind} load alone. $W$ is the load on the whole span, and the rest of the beam is dashed. Take moments about the cut.`,
    draw(canvas, {inputs: {k}}) {
      const pen = canvas.frame({x: [0, 1], y: [0], height: 176, margin: [104, 44, 62, 44], stretch: true});
      const edge = (x: number): Point => pen.shift([x, 0], 0, 3 + BAND * (start + (1 - start) * x));
      const above = (x: number): Point => pen.shift([x, 0], 0, 56);
      pen.line([[k, 0], [1, 0], edge(1), edge(k)], {tone: "muted", width: 1, dash: "dashed"});
      pen.standsFor(whole, () => pen.pressure([0, k].map((x) => [pen.shift([x, 0], 0, 3), edge(x)])));
      drawBar(pen, 0, k);
      pen.force(pen.shift([0, 0], 0, -3), 90, {length: 36, tone: "reaction", label: reaction});
      pen.force(pen.shift([k * (1 - share), 0], 0, 3), -90, {length: 74, label: weight});
      pen.dimension(above(k * (1 - share)), above(k), arm, 6);
      pen.standsFor("$k$", () => pen.dimension([0, 0], [k, 0], "$kL$", -30));
      pen.arrow(pen.shift([k, 0], 7, 16), pen.shift([k, 0], 7, -18), {tone: "shear"});
      pen.moment(pen.shift([k, 0], 4, 0), {radius: 22, facing: 0, label: moment, side: "below-right"});
    },
  };
}
