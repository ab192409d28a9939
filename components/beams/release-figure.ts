// A barrel with its corners clamped, and the same barrel as the clamps are eased off.
import {endSupports, solveBeam} from "../../engine/beams/beam.js";
import type {boxFrame} from "../../engine/beams/box-frame.js";
import {extremes} from "../../engine/beams/diagram.js";
import type {SolvedMember} from "../../engine/beams/frame.js";
import {couple, spreadLoad} from "../../engine/beams/member-loads.js";
import {valueIn} from "../../engine/core/expression.js";
import {at, type Point} from "../../engine/core/numeric.js";
import {shownUnit, shownValue} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import type {boxSettings} from "./box-frame.js";
import {drawDeflectedFrame, drawFrameDiagram} from "./frame-diagrams.js";

type Barrel = Scene<typeof boxFrame, typeof boxSettings>;
type Ends = readonly [start: number, end: number];

const UNIT = "lb·ft/ft";

const reversed = ([start, end]: Ends): Ends => [end, start];

/** Running clockwise round the frame, with inward pressures, and end moments that stretch the outside. */
function memberOf(from: Point, to: Point, thickness: number, pressures: Ends, [start, end]: Ends): SolvedMember {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const loads = [spreadLoad(0, length, ...pressures), couple(0, -start), couple(length, end)];
  const {diagram} = solveBeam({length, supports: endSupports(length, "simple"), loads, bending: thickness ** 3});
  return {from, to, length, diagram, slide: [0, 0]};
}

const clampedMoment = ({steps}: Barrel, symbols: readonly string[]): number =>
  steps.find(({symbol}) => symbols.includes(symbol))?.value ?? 0;

/** The outer members, once the corners have turned this share of the way. The left roof comes first, then the left wall. */
function membersAt(scene: Barrel, share: number): SolvedMember[] {
  const {barrels, span, height, slabThickness, wallThickness, verticalLoad, sideLoadTop, sideLoadBottom} = scene.inputs;
  const {topCorner, bottomCorner, topCentre = topCorner, bottomCentre = bottomCorner} = scene.detail.closed;
  const eased = (clamped: number, released: typeof topCorner): number =>
    clamped + share * (valueIn(released, UNIT) - clamped);
  const slab = clampedMoment(scene, ["M_{ab}^F"]);
  const roof: Ends = [eased(slab, topCorner), eased(slab, topCentre)];
  const floor: Ends = [eased(slab, bottomCentre), eased(slab, bottomCorner)];
  const wall: Ends = [
    eased(clampedMoment(scene, ["M_{da}^F", "M_{fa}^F"]), bottomCorner),
    eased(-clampedMoment(scene, ["M_{ad}^F", "M_{af}^F"]), topCorner),
  ];
  const side: Ends = [sideLoadBottom, sideLoadTop];
  const jointsAt = (y: number): Point[] => [0, 1, 2].map((count) => [count * span, y]);
  const [heads, feet] = [jointsAt(height), jointsAt(0)];
  const slabOf = (joints: Point[], from: number, to: number, ends: Ends): SolvedMember =>
    memberOf(at(joints, from), at(joints, to), slabThickness, [verticalLoad, verticalLoad], ends);
  return [
    slabOf(heads, 0, 1, roof),
    memberOf(at(feet, 0), at(heads, 0), wallThickness, side, wall),
    slabOf(feet, 1, 0, floor),
    memberOf(at(heads, barrels), at(feet, barrels), wallThickness, reversed(side), reversed(wall)),
    ...(barrels === 2 ? [slabOf(heads, 1, 2, reversed(roof)), slabOf(feet, 2, 1, reversed(floor))] : []),
  ];
}

function drawClamps(pen: Pen, scene: Barrel, grip: number): void {
  const {barrels, span, height} = scene.inputs;
  for (const x of [0, barrels * span])
    for (const y of [0, height])
      pen.area(rectangle(pen.shift([x, y], -7, -7), pen.shift([x, y], 7, 7)), {
        tone: "reaction",
        opacity: 0.8 * grip,
        width: 1,
        dash: grip === 1 ? "solid" : "dotted",
      });
  const foot = barrels === 1 ? "d" : "f";
  for (const [letter, y, side] of [
    ["a", height, "above-right"],
    [foot, 0, "below-right"],
  ] as const) {
    const symbol = `U_${letter}^F`;
    const held = grip * clampedMoment(scene, [symbol]);
    const way = y ? 1 : -1;
    if (Math.abs(held) > 1e-6)
      pen.standsFor(`$${symbol}$`, () =>
        pen.moment([0, y], {clockwise: held < 0, facing: 135 * way, radius: 16, tone: "reaction"}),
      );
    pen.label(pen.shift([0, y], -28, 17 * way), words`clamp ${letter} holds ${amount(Math.abs(held), UNIT, 3)}`, {
      side,
      tone: "reaction",
      small: true,
    });
  }
}

export const releaseFigure: Figure<typeof boxFrame, typeof boxSettings> = {
  caption:
    "The frame under its roof and side pressures. Clamped, the corners stay upright, and the moment jumps at each: the clamp holds the difference. Slide to release them. Each corner turns as one piece until its two members agree. The bending is magnified, and moment is drawn on the side that it stretches.",
  draw(canvas, scene) {
    const {inputs, settings, system} = scene;
    const share = settings.released / 100;
    const members = membersAt(scene, share);
    // One scale serves from clamped to released.
    const limits = [0, 1].flatMap((end) => membersAt(scene, end).slice(0, 3));
    const reach = (effect: "moment" | "deflection", pixels: number): number => {
      const largest = (all: readonly SolvedMember[]): number =>
        Math.max(...all.map(({diagram}) => Math.abs(extremes(diagram, effect).peak.value)));
      return (pixels * largest(members)) / (largest(limits) || 1);
    };
    const frame = {
      x: [0, inputs.barrels * inputs.span],
      y: [0, inputs.height],
      height: canvas.small ? 190 : canvas.narrow ? 220 : 270,
    };
    const state = share === 0 ? "Clamped" : share === 1 ? "Released" : "Turning";
    const [shape, moments] = canvas.row(
      [
        {...frame, margin: [56, 40, 38, 40], title: state},
        {...frame, margin: [56, 62, 38, 62], title: `Moment, ${shownUnit(UNIT, system)}`},
      ],
      {stack: true},
    );
    drawDeflectedFrame(shape, members, reach("deflection", 20));
    drawClamps(shape, scene, 1 - share);
    drawFrameDiagram(moments, members, "moment", {
      reach: reach("moment", 22),
      shown: (value) => shownValue(value, UNIT, system),
    });
    if (inputs.barrels === 2)
      for (const pen of [shape, moments])
        pen.line(
          [0, inputs.height].map((y) => [inputs.span, y]),
          {width: 1.8},
        );
    const mark = (symbols: string, point: Point): void =>
      moments.reveals(symbols, () => moments.dot(point, "accent", 5));
    mark("$M_{ab}^F$ $M_{ab}$", moments.shift([0, inputs.height], 7, 0));
    mark("$M_{ad}^F$ $M_{af}^F$", moments.shift([0, inputs.height], 0, -7));
    mark("$M_{da}^F$ $M_{fa}^F$", moments.shift([0, 0], 0, 7));
    mark("$M_{dc}^F$ $M_{dc}$ $M_{fe}^F$ $M_{fe}$", moments.shift([0, 0], 7, 0));
  },
};
