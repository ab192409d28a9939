// Places labels inside the drawing and clear of one another.
import type {Point} from "../../engine/core/numeric.js";
import {plainText} from "../core/rich-text.js";
import type {Shape} from "./shapes.js";
import {colour, type Tone} from "./tones.js";

export const SIDES = {
  centre: [0, 0],
  left: [-1, 0],
  right: [1, 0],
  above: [0, -1],
  below: [0, 1],
  "above-left": [-1, -1],
  "above-right": [1, -1],
  "below-left": [-1, 1],
  "below-right": [1, 1],
} as const;
export type Side = keyof typeof SIDES;

export interface LabelStyle {
  /** Where the label stands from its point. */
  side?: Side;
  tone?: Tone;
  bold?: boolean;
  small?: boolean;
  /** Reads upward, as beside a vertical dimension. */
  upright?: boolean;
}

export interface Label extends LabelStyle {
  readonly pixel: Point;
  readonly text: string;
}

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const GAP = 5;
// An estimate in ems, since measuring text would force a layout on every redraw.
const LETTER_WIDTH = 0.49;

// Pixels sideways and away from the point, gentlest first.
const NUDGES: readonly Point[] = [
  [0, 0],
  [6, 0],
  [-6, 0],
  [0, 8],
  [0, 16],
  [0, -8],
  [0, -16],
  [0, 24],
  [0, 32],
  [0, -32],
];

function overlap(a: Box, b: Box): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;
}

const within = (centre: number, size: number, limit: number): number =>
  Math.max(size / 2 + 1, Math.min(limit - size / 2 - 1, centre));

export function placeLabels(
  labels: readonly Label[],
  obstacles: readonly Point[],
  width: number,
  height: number,
): Shape[] {
  const taken: Box[] = obstacles.map(([x, y]) => ({x, y, width: 13, height: 13}));
  return labels.map(({pixel, text, side = "centre", tone = "ink", bold, small, upright}) => {
    const fontSize = small ? 11.5 : 13.5;
    const [long, tall] = [plainText(text).length * fontSize * LETTER_WIDTH * (bold ? 1.05 : 1), fontSize + 1];
    const size = upright ? {width: tall, height: long} : {width: long, height: tall};
    const [dx, dy] = SIDES[side];
    const [x, y] = [pixel[0] + dx * (size.width / 2 + GAP), pixel[1] + dy * (size.height / 2 + GAP - 2)];
    const tries = NUDGES.map(([across, away]) => ({
      ...size,
      x: within(x + across, size.width, width),
      y: within(y + away * (dy || -1), size.height, height),
    }));
    const box = tries.find((trial) => !taken.some((other) => overlap(trial, other))) ?? (tries[0] as Box);
    taken.push(box);
    // Anchored at the end nearest its point, so that a poor estimate of width never moves it.
    const end = upright ? 0 : dx;
    const transform = `translate(${(box.x - (end * long) / 2).toFixed(1)},${box.y.toFixed(1)})${upright ? " rotate(-90)" : ""}`;
    const attributes = {
      transform,
      y: 0.33 * fontSize,
      "text-anchor": ["end", "middle", "start"][end + 1],
      fill: colour(tone),
      "font-size": fontSize,
      "font-weight": bold ? 650 : undefined,
    };
    return {tag: "text", text, attributes};
  });
}

/** The side that a direction on the page (y down) points to. */
export function sideToward([dx, dy]: Point): Side {
  const length = Math.hypot(dx, dy) || 1;
  const sign = (part: number): number => (Math.abs(part) / length > 0.38 ? Math.sign(part) : 0);
  return (
    (Object.keys(SIDES) as Side[]).find((side) => SIDES[side][0] === sign(dx) && SIDES[side][1] === sign(dy)) ??
    "centre"
  );
}
