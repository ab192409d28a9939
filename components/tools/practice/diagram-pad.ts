// The loaded beam over a pair of axes, on which the reader draws a diagram.
import {tickStep} from "npm:d3-array";
import {formatNumber} from "../../../engine/core/format.js";
import {at, linspace, pairs, sequence, type Point} from "../../../engine/core/numeric.js";
import {heldValue, shownUnit, shownValue} from "../../../engine/core/units.js";
import type {Canvas} from "../../drawing/canvas.js";
import type {DiagramPart, Drawn} from "./parts/diagram.js";

export interface PadState {
  readonly drawn?: Drawn;
  /** It shows the right diagram. */
  readonly solved?: boolean;
  move?(index: number, value: number): void;
}

/** Pixels by which the two rings at one station stand apart from it. */
const APART = 11;

export function drawDiagram(canvas: Canvas, part: DiagramPart, {drawn, solved, move}: PadState = {}): void {
  const {stations, ordinates, unit, of: tone} = part;
  const {system} = canvas;
  const x = stations.map((station) => station.x);
  const grid = tickStep(0, shownValue(part.peak, unit, system), 3);
  const top = grid * Math.ceil((1.15 * shownValue(part.peak, unit, system)) / grid);
  const reach = heldValue(top, unit, system);
  part.beam(canvas.frame({x, y: [-1, 2], height: 108, margin: [14, 26, 6, 50], stretch: true}));
  const pen = canvas.frame({
    x,
    y: [-reach, reach],
    height: solved ? 170 : 260,
    margin: [38, 26, 12, 50],
    stretch: true,
  });
  const [left, right] = [at(x, 0), at(x, -1)];
  const level = (y: number): Point[] => [
    [left, y],
    [right, y],
  ];
  const ticks = sequence(-top, top, solved ? top : grid);
  pen.lines(
    ticks.map((tick) => level(heldValue(tick, unit, system))),
    {tone: "faint", width: 0.6},
  );
  pen.lines(
    x.map((each) => [
      [each, -reach],
      [each, reach],
    ]),
    {tone: "faint", dash: "dashed", width: 0.8},
  );
  pen.line(level(0));
  for (const tick of ticks)
    pen.label(pen.shift([left, heldValue(tick, unit, system)], -9, 0), formatNumber(tick), {
      side: "left",
      tone: "muted",
      small: true,
    });
  for (const station of stations) pen.label([station.x, reach], station.name, {side: "above", bold: true});
  pen.label(pen.shift([left, reach], -52, 28), `${tone === "shear" ? "Shear" : "Moment"}, ${shownUnit(unit, system)}`, {
    side: "right",
    tone,
  });

  const exact = (): Point[] =>
    pairs(x).flatMap(([from, to]) =>
      linspace(from + 1e-7, to - 1e-7, 16).map((each): Point => [each, part.value(each)]),
    );
  const clipped = ([along, value]: Point): Point => [along, Math.max(-1.08 * reach, Math.min(1.08 * reach, value))];
  const outline = solved ? exact() : drawn && part.outline(drawn).map(clipped);
  if (outline) pen.area([[left, 0], ...outline, [right, 0]], {tone, width: 2});
  if (!drawn || !move) return;
  for (const [index, {x: along, side, label}] of ordinates.entries()) {
    const isPaired = ordinates.filter((other) => other.x === along).length > 1;
    pen.handle({
      at: pen.shift(clipped([along, at(drawn.values, index)]), isPaired ? side * APART : 0, 0),
      label: `The ${tone} ${label}`,
      axis: "y",
      step: tickStep(0, part.peak, 50),
      unit,
      move: ([, value]) => move(index, Math.max(-reach, Math.min(reach, value))),
    });
  }
}
