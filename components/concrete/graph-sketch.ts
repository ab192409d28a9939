import type {Point} from "../../engine/core/numeric.js";
import type {Sketch} from "../tools/practice/part.js";

/** A curve to pick from, with both coordinates from 0 to 1. */
export function graphSketch(points: readonly Point[], across: string, up: string): Sketch {
  return (canvas) => {
    const pen = canvas.frame({x: [0, 1], y: [0, 1], height: 130, margin: [22, 10, 22, 12], stretch: true});
    pen.line(
      [
        [0, 1],
        [0, 0],
        [1, 0],
      ],
      {tone: "muted", width: 1},
    );
    pen.line(points, {tone: "accent", width: 2.2});
    pen.label([1, 0], across, {side: "below-left", small: true});
    pen.label([0, 1], up, {side: "above-right", small: true});
  };
}
