// Any solved box: its concrete, and its diagrams.
import type {Box, SolvedBox} from "../../engine/beams/box.js";
import type {Point} from "../../engine/core/numeric.js";
import {shownUnit, shownValue, type UnitSystem} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import type {Canvas, Frame} from "../drawing/canvas.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {drawDeflectedFrame, drawFrameDiagram, type FrameEffect} from "./frame-diagrams.js";

export type BoxView = FrameEffect | "deflection";

export const BOX_EFFECTS = {
  moment: {label: "Moment", unit: "lb·ft/ft"},
  shear: {label: "Shear", unit: "lb/ft"},
  thrust: {label: "Thrust", unit: "lb/ft"},
} as const;

/** Where each result is found, as shares of the span and the height. */
const PLACES = {
  moment: [
    ["$M_{top}$", 0, 1],
    ["$M_{bot}$", 0, 0],
    ["$M_{roof}$", 0.5, 1],
  ],
  shear: [["$V_a$", 0, 1]],
  thrust: [["$N_{roof}$", 0.5, 1]],
} as const;

/** The outer faces, in feet from where the left wall's centre line meets the floor's. */
export function outerFaces({
  barrels,
  span,
  height,
  topThickness,
  bottomThickness,
  wallThickness,
}: Box): Record<"left" | "right" | "top" | "bottom", number> {
  return {
    left: -wallThickness / 24,
    right: barrels * span + wallThickness / 24,
    top: height + topThickness / 24,
    bottom: -bottomThickness / 24,
  };
}

/** The lower left and upper right corners of each barrel's opening. */
export function openings(box: Box): [Point, Point][] {
  const {barrels, span, height, wallThickness, centreThickness = wallThickness} = box;
  const half = (wall: number): number => (wall === 0 || wall === barrels ? wallThickness : centreThickness) / 24;
  return Array.from({length: barrels}, (_, bay) => [
    [bay * span + half(bay), box.bottomThickness / 24],
    [(bay + 1) * span - half(bay + 1), height - box.topThickness / 24],
  ]);
}

export function drawBoxSection(pen: Pen, box: Box): void {
  const {left, right, top, bottom} = outerFaces(box);
  pen.material(
    "concrete",
    rectangle([left, bottom], [right, top]),
    ...openings(box).map((corners) => rectangle(...corners)),
  );
}

/** The view that `drawBoxView` needs, `height` pixels tall. */
export function boxViewFrame({box}: SolvedBox, view: BoxView, system: UnitSystem, height: number): Frame {
  const title =
    view === "deflection"
      ? "Deflected shape"
      : `${BOX_EFFECTS[view].label}, ${shownUnit(BOX_EFFECTS[view].unit, system)}`;
  return {x: [0, box.barrels * box.span], y: [0, box.height], height, margin: [64, 56, 48, 56], title};
}

export function drawBoxView(pen: Pen, {box, members}: SolvedBox, view: BoxView, system: UnitSystem): void {
  const reach = Math.max(8, Math.min(26, (0.22 * Math.min(box.span, box.height)) / pen.pixels(1)));
  if (view !== "deflection") {
    drawFrameDiagram(pen, members, view, {reach, shown: (value) => shownValue(value, BOX_EFFECTS[view].unit, system)});
    for (const [symbol, across, up] of PLACES[view])
      pen.reveals(symbol, () => pen.dot([across * box.span, up * box.height], "accent", 5));
    return;
  }
  const largest = drawDeflectedFrame(pen, members, 0.7 * reach);
  pen.label(
    pen.shift([(box.barrels * box.span) / 2, 0], 0, -reach),
    words`largest movement ${amount(12 * largest, "in")}`,
    {side: "below", tone: "deflection", small: true},
  );
}

/** Views two to a row, or one above another for a double barrel or on a phone. */
export function drawBoxDiagrams(
  canvas: Canvas,
  solved: SolvedBox,
  system: UnitSystem,
  views: readonly BoxView[] = ["moment", "shear", "thrust", "deflection"],
): void {
  const perRow = solved.box.barrels === 1 ? 2 : 1;
  for (let first = 0; first < views.length; first += perRow) {
    const pair = views.slice(first, first + perRow);
    const pens = canvas.row(
      pair.map((view) => boxViewFrame(solved, view, system, canvas.narrow ? 225 : 255)),
      {stack: true},
    );
    pair.forEach((view, index) => drawBoxView(pens[index] as Pen, solved, view, system));
  }
}
