// A beam with its supports and loads. Along it the unit is the foot, and above it the kip per foot.
import type {SolvedBeam} from "../../engine/beams/beam.js";
import {
  intensityAt,
  isZero,
  placesOf,
  type MemberLoad,
  type PointLoad,
  type SpreadLoad,
} from "../../engine/beams/member-loads.js";
import {pairs, total, type Point} from "../../engine/core/numeric.js";
import type {Unit} from "../../engine/core/units.js";
import {amount} from "../../engine/core/words.js";
import type {Canvas} from "../drawing/canvas.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {roundStep, snap} from "../drawing/snap.js";

/** Pixels left clear at each end, the same in every view so that they line up. */
export const SIDE_MARGIN = 30;
/** Pixels from the beam down to its dimension line. */
export const DIMENSION_DROP = 70;
/** A point load is drawn as tall as it would stand if spread over this many feet. */
export const POINT_SPREAD = 2;
const HALF_DEPTH = 2.5;
const STEP = 0.25;

/** Spread loads are stacked: the height at x of the first `count` loads, among those that cover `inside`. */
function stackHeight(loads: readonly MemberLoad[], count: number, x: number, inside: number): number {
  return total(
    loads
      .slice(0, count)
      .map((load) => (load.kind === "spread" && load.from <= inside && inside <= load.to ? intensityAt(load, x) : 0)),
  );
}

function stations(loads: readonly MemberLoad[], index: number): [face: Point, edge: Point][] {
  const load = loads[index];
  if (load?.kind !== "spread") return [];
  const breaks = new Set(
    loads
      .slice(0, index + 1)
      .flatMap(placesOf)
      .filter((x) => x >= load.from && x <= load.to),
  );
  return pairs([...breaks].sort((a, b) => a - b)).flatMap(([from, to]) =>
    [from, to].map((x): [Point, Point] => [
      [x, stackHeight(loads, index, x, (from + to) / 2)],
      [x, stackHeight(loads, index + 1, x, (from + to) / 2)],
    ]),
  );
}

/** A view tall enough for the loads, with room beneath for reactions and a dimension line. */
export function beamView(canvas: Canvas, {length, loads}: SolvedBeam, height = canvas.narrow ? 185 : 205): Pen {
  const tops = loads.flatMap((load, index) =>
    load.kind === "point" ? [load.size / POINT_SPREAD] : stations(loads, index).map(([, [, y]]) => y),
  );
  const tallest = Math.max(...tops.map(Math.abs), 0) || 1;
  const y = [0, 1.05 * tallest, ...tops.map((top) => Math.min(0, top + 0.5 * tallest))];
  return canvas.frame({
    x: [0, length],
    y,
    height,
    stretch: true,
    margin: [28, SIDE_MARGIN, DIMENSION_DROP + 20, SIDE_MARGIN],
  });
}

export function drawBar(pen: Pen, from: number, to: number): void {
  pen.area(rectangle(pen.shift([from, 0], 0, HALF_DEPTH), pen.shift([to, 0], 0, -HALF_DEPTH)), {
    opacity: 0.55,
    width: 1,
  });
}

function drawSpreadLabels(pen: Pen, load: SpreadLoad, edge: readonly Point[], isBase: boolean): void {
  const [first, last] = [edge[0], edge.at(-1)];
  if (!first || !last) return;
  const label = (point: Point, value: number, side: "above-left" | "above-right"): void =>
    pen.label(pen.shift(point, 0, 3), amount(Math.abs(value), "kip/ft"), {side, tone: "load", small: true});
  if (load.start !== 0) label(first, load.start, isBase || load.start >= load.end ? "above-right" : "above-left");
  if (load.end !== 0 && load.end !== load.start)
    label(last, load.end, load.end > load.start ? "above-left" : "above-right");
}

export function drawLoads(pen: Pen, loads: readonly MemberLoad[]): void {
  for (const [index, load] of loads.entries()) {
    if (load.kind !== "spread" || isZero(load)) continue;
    const outline = stations(loads, index);
    pen.pressure(outline);
    drawSpreadLabels(
      pen,
      load,
      outline.map(([, edge]) => edge),
      index === 0,
    );
  }
  for (const load of loads) {
    if (load.kind === "spread" || isZero(load)) continue;
    const size = Math.abs(load.size);
    if (load.kind === "couple") {
      // Either way round, the arrowhead falls below the beam, clear of the loads.
      const clockwise = load.size > 0;
      pen.moment([load.at, 0], {clockwise, radius: 18, facing: clockwise ? 0 : 180, tone: "load"});
      pen.label(pen.shift([load.at, 0], 0, -21), amount(size, "kip·ft"), {side: "below", tone: "load", bold: true});
      continue;
    }
    const tail: Point = [load.at, load.size / POINT_SPREAD];
    const way = Math.sign(load.size);
    pen.arrow(tail, pen.shift([load.at, 0], 0, way * HALF_DEPTH), {tone: "load", width: 2.4});
    pen.label(pen.shift(tail, 0, way * 6), amount(size, "kip"), {
      side: way > 0 ? "above" : "below",
      tone: "load",
      bold: true,
    });
  }
}

export function drawSupports(pen: Pen, {length, reactions}: SolvedBeam): void {
  const isCrowded = pairs(reactions).some(([left, right]) => right.at - left.at < pen.pixels(160));
  for (const [index, {at: x, kind, force, moment}] of reactions.entries()) {
    const isLeft = x < length * 0.75;
    const foot = pen.shift([x, 0], 0, -HALF_DEPTH);
    if (kind === "fixed") pen.support([x, 0], kind, x === 0 ? 180 : 0, 16);
    else pen.support(foot, kind);
    pen.label(pen.shift(foot, x === length ? 10 : -10, -8), String.fromCharCode(65 + index), {
      side: x === length ? "right" : "left",
      bold: true,
      small: true,
    });
    const [tip, tail] = [pen.shift(foot, 0, -26), pen.shift(foot, 0, -48)];
    if (force !== 0) pen.arrow(force > 0 ? tail : tip, force > 0 ? tip : tail, {tone: "reaction", width: 2.2});
    const style = {side: isLeft ? "right" : "left", tone: "reaction", bold: true, small: isCrowded} as const;
    pen.label(pen.shift(foot, isLeft ? 2 : -2, -42), amount(Math.abs(force), "kip", isCrowded ? 3 : 4), style);
    if (moment === 0) continue;
    const centre = pen.shift(foot, isLeft ? 14 : -14, -19);
    pen.moment(centre, {clockwise: moment < 0, radius: 11, facing: isLeft ? 0 : 180, tone: "reaction"});
    pen.label(pen.shift(centre, isLeft ? 12 : -12, 0), amount(Math.abs(moment), "kip·ft"), style);
  }
}

/** The whole picture: loads, beam, supports, reactions and the length of each bay. */
export function drawBeam(pen: Pen, beam: SolvedBeam): void {
  drawLoads(pen, beam.loads);
  drawBar(pen, 0, beam.length);
  drawSupports(pen, beam);
  for (const [from, to] of pairs([...new Set([0, ...beam.reactions.map(({at}) => at), beam.length])]))
    pen.dimension(
      pen.shift([from, 0], 0, 10 - DIMENSION_DROP),
      pen.shift([to, 0], 0, 10 - DIMENSION_DROP),
      amount(to - from, "ft"),
      -10,
    );
}

/** The shortest that a beam can be dragged to. */
export const shortestBeam = (): number => snap(1, STEP, "ft");

export const within = (x: number, low: number, high: number): number => Math.max(low, Math.min(high, x));

/** A handle rounds both of its coordinates. This leaves alone the one that was not moved. */
function unlessStill(before: number, after: number, kept: number, changed: number): number {
  return after === before || after === snap(before, STEP, "ft") ? kept : changed;
}

const rounded = (value: number, step: number, unit: Unit, least: number): number =>
  Math.max(least, snap(value, step, unit));

interface Grip<Load> {
  readonly label: string;
  /** The lowest size that it can be dragged to. */
  readonly least?: number;
  change(load: Load): void;
  remove?(): void;
}

export function pointHandle(
  pen: Pen,
  length: number,
  load: PointLoad,
  {label, least = -Infinity, change, remove}: Grip<PointLoad>,
): void {
  const isCouple = load.kind === "couple";
  // This one only slides, so that an unsteady hand cannot change the size as well.
  if (isCouple || load.size !== 0)
    pen.handle({
      at: pen.shift([load.at, 0], 0, isCouple ? 0 : load.size < 0 ? 10 : -10),
      label: isCouple ? label : `${label}'s place`,
      axis: "x",
      remove,
      move: ([x]) => change({...load, at: within(x, 0, length)}),
    });
  if (isCouple) return;
  const top = load.size / POINT_SPREAD;
  pen.handle({
    at: [load.at, top],
    label,
    remove,
    move: ([x, y]) =>
      change({
        ...load,
        at: unlessStill(load.at, x, load.at, within(x, 0, length)),
        size: unlessStill(top, y, load.size, rounded(y * POINT_SPREAD, 0.5, "kip", least)),
      }),
  });
}

/** A handle at one top corner of a spread load. It sets that corner's intensity, and its place too if it `slides`. */
export function spreadHandle(
  pen: Pen,
  {length, loads}: SolvedBeam,
  index: number,
  corner: "start" | "end",
  {label, least = -Infinity, slides = false, change, remove}: Grip<SpreadLoad> & {readonly slides?: boolean},
): void {
  const load = loads[index];
  if (load?.kind !== "spread") return;
  const shortest = roundStep(STEP, "ft");
  const [place, low, high] =
    corner === "start" ? (["from", 0, load.to - shortest] as const) : (["to", load.from + shortest, length] as const);
  const baseAt = (x: number): number => stackHeight(loads, index, x, x + (corner === "start" ? 1e-9 : -1e-9));
  const top = baseAt(load[place]) + load[corner];
  pen.handle({
    at: [load[place], top],
    label,
    remove,
    axis: slides ? undefined : "y",
    move([x, y]) {
      const to = unlessStill(load[place], x, load[place], within(within(x, low, high), 0, length));
      change({
        ...load,
        [place]: to,
        [corner]: unlessStill(top, y, load[corner], rounded(y - baseAt(to), 0.05, "kip/ft", least)),
      });
    },
  });
}

/** A handle on the dimension line, for a support or an end. */
export function placeHandle(pen: Pen, x: number, label: string, move: (x: number) => void, remove?: () => void): void {
  pen.handle({at: pen.shift([x, 0], 0, -DIMENSION_DROP), label, axis: "x", remove, move: ([to]) => move(to)});
}
