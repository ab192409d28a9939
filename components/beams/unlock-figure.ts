// Two spans with their shared support clamped, and then released.
import {solveBeam, type BeamSupport} from "../../engine/beams/beam.js";
import type {beamWorkbench} from "../../engine/beams/beam-workbench.js";
import {trace} from "../../engine/beams/diagram.js";
import {spreadLoad} from "../../engine/beams/member-loads.js";
import type {Point} from "../../engine/core/numeric.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {workbenchSettings} from "./workbench.js";

const [LONG, SHORT] = [3, 2];
const LENGTH = LONG + SHORT;
const PLACES = [0, LONG, LENGTH];
const AXIS = [0, LENGTH].map((x): Point => [x, 0]);

const STATES = [true, false].map((isClamped) => {
  const supports = PLACES.map((at): BeamSupport => ({at, kind: isClamped && at === LONG ? "fixed" : "pin"}));
  const {diagram} = solveBeam({length: LENGTH, supports, loads: [spreadLoad(0, LENGTH, 1)]});
  const shape = trace(diagram, "deflection", 40).map(([x, y]): Point => [x, -y]);
  return {isClamped, shape, moments: trace(diagram, "moment", 40)};
});
const levelsOf = (view: "shape" | "moments"): number[] => STATES.flatMap((state) => state[view].map(([, y]) => y));
const [SAGS, MOMENTS] = [levelsOf("shape"), levelsOf("moments")];

export const unlockFigure: Figure<typeof beamWorkbench, typeof workbenchSettings> = {
  caption:
    "A long span and a short one under the same uniform load: the bent shape, and the moment, with sagging above the line. Clamped, the two spans disagree at B. Released, B turns towards the long span, which eases it and lifts the short one.",
  draw(canvas) {
    const frame = {x: PLACES, stretch: true};
    const beams = canvas.row(
      STATES.map(({isClamped}) => ({
        ...frame,
        y: SAGS,
        height: 92,
        margin: [46, 16, 24, 16] as const,
        title: isClamped ? "B clamped" : "B released",
      })),
    );
    const diagrams = canvas.row(
      STATES.map(() => ({...frame, y: MOMENTS, height: 124, margin: [6, 16, 18, 16] as const})),
    );
    for (const [index, {isClamped, shape, moments}] of STATES.entries()) {
      const [beam, diagram] = [beams[index], diagrams[index]];
      if (!beam || !diagram) continue;
      beam.line(AXIS, {tone: "muted", width: 1, dash: "dashed"});
      beam.line(shape, {tone: "deflection", width: 2.6});
      for (const x of PLACES) beam.support([x, 0], "pin", -90, 9);
      if (isClamped)
        beam.area(rectangle(beam.shift([LONG, 0], -7, -6), beam.shift([LONG, 0], 7, 6)), {
          tone: "reaction",
          opacity: 0.8,
        });
      beam.label(beam.shift([LONG, 0], 0, 6), "B", {side: "above", bold: true, small: true});
      beam.label([LONG / 2, 0], "$l_1$", {side: "above"});
      beam.label([LONG + SHORT / 2, 0], "$l_2$", {side: "above"});
      diagram.area([[0, 0], ...moments], {tone: "moment", width: 1.6});
      diagram.line(AXIS);
      const [left, right] = moments.filter(([x]) => x === LONG);
      if (left) diagram.label(left, isClamped ? "$M_1$" : "$M_B$", {side: "left", tone: "moment", bold: true});
      if (right && isClamped) diagram.label(right, "$M_2$", {side: "below-right", tone: "moment", bold: true});
    }
  },
};
