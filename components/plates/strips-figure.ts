// The two strips that cross at the middle of a slab, and the share of an even pressure that each would take.
import {solveBeam, type BeamSupport} from "../../engine/beams/beam.js";
import {trace, valueAt} from "../../engine/beams/diagram.js";
import {spreadLoad} from "../../engine/beams/member-loads.js";
import {formatFixed} from "../../engine/core/format.js";
import {choice} from "../../engine/core/inputs.js";
import {at, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {plate} from "../../engine/plates/plate.js";
import type {Slab, Support} from "../../engine/plates/slab.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import type {Tone} from "../drawing/tones.js";
import {drawEdges, extentOf, placeOn} from "./outline.js";

export const stripSettings = {
  shares: choice({
    label: "The strips' shares",
    options: {hidden: "Let me guess", shown: "Show me"},
    default: "hidden",
    added: true,
  }),
};

interface Strip {
  readonly length: number;
  readonly supports: readonly BeamSupport[];
  /** One over its deflection at the middle, under a unit load. Zero if it cannot stand alone. */
  readonly stiffness: number;
  /** Its bent shape, with a deflection of one at the middle. */
  readonly shape: readonly Point[];
}

export function stripOf(length: number, ends: readonly [Support, Support]): Strip {
  const supports = ends.flatMap((end, index): BeamSupport[] =>
    end === "free" ? [] : [{at: index * length, kind: end === "fixed" ? end : "pin"}],
  );
  if (supports.length < 2 && !ends.includes("fixed")) return {length, supports, stiffness: 0, shape: []};
  const {diagram} = solveBeam({length, supports, loads: [spreadLoad(0, length, 1)]});
  const middle = valueAt(diagram, "deflection", length / 2);
  return {
    length,
    supports,
    stiffness: 1 / middle,
    shape: trace(diagram, "deflection", 24).map(([x, y]) => [x, y / middle]),
  };
}

const TONES = {upright: "moment", level: "shear"} as const;

/** The slab's face, with the two strips that cross at its middle. */
export function drawStrips(pen: Pen, slab: Slab): void {
  const half = Math.min(slab.height, slab.width) / 14;
  pen.area(rectangle(placeOn(slab, 0, -0.5), placeOn(slab, 1, 0.5)), {tone: "faint", width: 0});
  pen.standsFor("$M_x$", () =>
    pen.area(rectangle([-half, 0], [half, -slab.height]), {tone: TONES.upright, opacity: 0.3}),
  );
  pen.standsFor("$M_y$", () =>
    pen.area(rectangle([-slab.width / 2, half - slab.height / 2], [slab.width / 2, -half - slab.height / 2]), {
      tone: TONES.level,
      opacity: 0.3,
    }),
  );
  drawEdges(pen, slab);
  pen.dot(placeOn(slab, 0.5, 0));
}

/** Pixels: the whole pressure, and the deflection where the strips cross. */
const [FULL_LOAD, SAG] = [34, 11];

function drawStrip(
  pen: Pen,
  {length, supports, shape}: Strip,
  name: string,
  tone: Tone,
  share: number | undefined,
): void {
  const axis = [0, length].map((x): Point => [x, 0]);
  const top = share === undefined ? 0 : FULL_LOAD * share;
  if (share) pen.pressure(axis.map((point) => [point, pen.shift(point, 0, top)]));
  pen.line(axis, {tone: "muted", width: 1, dash: "dashed"});
  if (shape.length) {
    pen.line(
      shape.map(([x, y]) => pen.shift([x, 0], 0, -SAG * y)),
      {tone, width: 4},
    );
    const crossing = pen.shift([length / 2, 0], 0, -SAG);
    pen.dot(crossing);
    pen.reveals("$t$", () => pen.leader(pen.shift(crossing, 0, -2), "$t$ thick", [14, -14]));
  }
  for (const {at: x, kind} of supports) pen.support([x, 0], kind, kind === "pin" ? -90 : x === 0 ? 180 : 0, 10);
  const taken = share === undefined ? "?" : `${formatFixed(100 * share, 0)}%`;
  pen.label(pen.shift([0, 0], 0, Math.max(12, top)), `${name}: ${taken}`, {side: "above-right", tone, bold: true});
}

export const stripsFigure: Figure<typeof plate, typeof stripSettings> = {
  caption: ({settings}) =>
    `Your slab's two middle strips, and each seen from the side, to one scale of length. The upright one is laid down, with its top at the left. At the dots they are the same piece of concrete, and must move alike. ${
      settings.shares === "shown"
        ? "The shares are of an even pressure, at that point."
        : "Which takes more of an even pressure there?"
    }`,
  draw(canvas, {detail: {slab}, settings}) {
    const upright = stripOf(slab.height, [slab.top, slab.bottom]);
    const level = stripOf(slab.width, [slab.left, slab.right]);
    const [face, sides] = canvas.row([
      {...extentOf(slab), height: 240, margin: [16, 10, 40, 40]},
      {
        x: [0, Math.max(slab.height, slab.width)],
        y: [0, 1],
        height: 240,
        margin: [58, 18, 62, 22],
        stretch: true,
        share: 1.15,
      },
    ]);
    drawStrips(face, slab);
    const corners = [placeOn(slab, 0, -0.5), placeOn(slab, 1, -0.5), placeOn(slab, 1, 0.5)];
    face.dimension(at(corners, 1), at(corners, 0), words`$a$ = ${amount(slab.height, "ft")}`, 16);
    face.dimension(at(corners, 1), at(corners, 2), words`$b$ = ${amount(slab.width, "ft")}`, -16);
    const both = upright.stiffness + level.stiffness;
    const shareOf = ({stiffness}: Strip): number | undefined =>
      settings.shares === "shown" ? stiffness / (both || 1) : undefined;
    drawStrip(sides.from([0, 1]), upright, "Upright", TONES.upright, shareOf(upright));
    drawStrip(sides, level, "Level", TONES.level, shareOf(level));
    if (both === 0) sides.label([0, 0.5], "Only twist holds this slab", {side: "right", small: true});
  },
};
