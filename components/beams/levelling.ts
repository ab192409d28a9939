// Why a fixed-ended beam has the end moments that it has: they turn a simple span's ends back to level.
import {endSupports, solveBeam} from "../../engine/beams/beam.js";
import {trace} from "../../engine/beams/diagram.js";
import type {fixedBeam} from "../../engine/beams/fixed-beam.js";
import {couple} from "../../engine/beams/member-loads.js";
import type {Point} from "../../engine/core/numeric.js";
import type {Figure} from "../drawing/figure.js";

export const levellingFigure: Figure<typeof fixedBeam> = {
  caption:
    "Your beam on simple supports: its bent shape, magnified, and its moment diagram. The end moments alone tilt the ends just as far the other way, and their diagram has the same area as the loads'.",
  draw(canvas, {inputs: {span}, outputs: {leftMoment, rightMoment}, detail: {beam}}) {
    const ends = [couple(0, -leftMoment), couple(span, rightMoment)];
    const rows = [
      {title: "The loads tilt the ends", loads: beam.loads, isHeld: false},
      {title: "End moments tilt them back", loads: ends, isHeld: true},
      {title: "Together: level ends", loads: [...beam.loads, ...ends], isHeld: true},
    ].map(({loads, ...row}) => {
      const {diagram} = solveBeam({length: span, supports: endSupports(span, "simple"), loads});
      const shape = trace(diagram, "deflection", 24).map(([x, y]): Point => [x, -y]);
      return {...row, shape, moments: trace(diagram, "moment", 24)};
    });
    // The rows share one scale for each view, and each has room for just its own curve.
    const sizeOf = (view: "shape" | "moments"): number =>
      Math.max(...rows.flatMap((row) => row[view].map(([, y]) => Math.abs(y)))) || 1;
    const rangeOf = (points: readonly Point[], size: number): number[] => {
      const levels = [0, ...points.map(([, y]) => y)];
      const middle = (Math.min(...levels) + Math.max(...levels)) / 2;
      return [middle - size / 2, middle + size / 2];
    };
    const [sag, peak] = [sizeOf("shape"), sizeOf("moments")];
    const axis = [0, span].map((x): Point => [x, 0]);
    for (const [index, {title, isHeld, shape, moments}] of rows.entries()) {
      const frame = {x: [0, span], height: 104, stretch: true};
      const [bent, diagram] = canvas.row([
        {...frame, y: rangeOf(shape, sag), margin: [36, 28, 28, 28], title, share: 1.3},
        {...frame, y: rangeOf(moments, peak), margin: [24, 14, 18, 14], title: index ? undefined : "Moment"},
      ]);
      bent.line(axis, {tone: "muted", width: 1, dash: "dashed"});
      bent.line(shape, {tone: "deflection", width: 2.6});
      for (const end of axis) bent.support(end, "pin", -90, 9);
      diagram.standsFor(["$M^S$", "", "$M$"][index] ?? "", () =>
        diagram.area([[0, 0], ...moments, [span, 0]], {tone: "moment", width: 1.6}),
      );
      diagram.line(axis);
      if (!isHeld) continue;
      bent.standsFor("$M_{AB}^F$", () => bent.moment([0, 0], {facing: 105, radius: 16, tone: "reaction"}));
      bent.standsFor("$M_{BA}^F$", () =>
        bent.moment([span, 0], {facing: 75, radius: 16, clockwise: true, tone: "reaction"}),
      );
    }
  },
};
