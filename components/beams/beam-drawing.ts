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
import {at, pairs, total, type Point} from "../../engine/core/numeric.js";
import {shownValue, type Unit, type UnitSystem} from "../../engine/core/units.js";
import {formatNumber} from "../../engine/core/format.js";
import {amount, write, type Words} from "../../engine/core/words.js";
import type {Canvas} from "../drawing/canvas.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import {roundStep, snap} from "../drawing/snap.js";
import {drawShelf, reactionRows, ROW_HEIGHT, type Tag} from "./load-shelf.js";

/** Pixels left clear at each end, the same in every view so that they line up. */
export const SIDE_MARGIN = 30;
/** Pixels from the beam down to its dimension line. */
export const DIMENSION_DROP = 70;
/** A point load is drawn as tall as it would stand if spread over this many feet. */
export const POINT_SPREAD = 2;
const HALF_DEPTH = 2.5;
/** Pixels down to the foot of a reaction's arrow, and to the first row of labels beneath it. */
const [ARROW_FOOT, REACTION_ROW] = [48, 62];
/** Pixels to a letter. */
const DIMENSION_LETTER = 6.5;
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

/** Pixels by which the rows of reactions push the dimension line down. */
export function reactionDepth(width: number, beam: SolvedBeam): number {
  const {forces, moments} = reactionRows(width, beam);
  return (forces + moments) * ROW_HEIGHT;
}

/** A view tall enough for the loads, with room beneath for reactions and a dimension line, and above for `rows` of labels. */
export function beamView(canvas: Canvas, beam: SolvedBeam, rows = 0): Pen {
  const {length, loads} = beam;
  const [shelf, depth] = [rows * ROW_HEIGHT, reactionDepth(canvas.width, beam)];
  const tops = loads.flatMap((load, index) =>
    load.kind === "point" ? [load.size / POINT_SPREAD] : stations(loads, index).map(([, [, y]]) => y),
  );
  const tallest = Math.max(...tops.map(Math.abs), 0) || 1;
  const y = [0, 1.05 * tallest, ...tops.map((top) => Math.min(0, top + 0.5 * tallest))];
  return canvas.frame({
    x: [0, length],
    y,
    height: shelf + depth + (canvas.small ? 165 : canvas.narrow ? 185 : 205),
    stretch: true,
    margin: [28 + shelf, SIDE_MARGIN, DIMENSION_DROP + depth + 20, SIDE_MARGIN],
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

const edgeOf = (loads: readonly MemberLoad[], index: number): Point[] => stations(loads, index).map(([, edge]) => edge);

function drawLoad(pen: Pen, loads: readonly MemberLoad[], index: number): void {
  const load = at(loads, index);
  if (load.kind === "spread") return pen.pressure(stations(loads, index));
  const clockwise = load.size > 0;
  if (load.kind === "couple")
    return pen.moment([load.at, 0], {clockwise, radius: 18, facing: clockwise ? 0 : 180, tone: "load"});
  const tip = pen.shift([load.at, 0], 0, Math.sign(load.size) * HALF_DEPTH);
  pen.arrow([load.at, load.size / POINT_SPREAD], tip, {tone: "load", width: 2.4});
}

function labelLoad(pen: Pen, loads: readonly MemberLoad[], index: number): void {
  const load = at(loads, index);
  if (load.kind === "spread") return drawSpreadLabels(pen, load, edgeOf(loads, index), index === 0);
  const tail = pen.shift([load.at, load.size / POINT_SPREAD], 0, Math.sign(load.size) * 6);
  pen.label(tail, amount(Math.abs(load.size), "kip"), {
    side: load.size > 0 ? "above" : "below",
    tone: "load",
    bold: true,
  });
}

function tagOf(pen: Pen, loads: readonly MemberLoad[], index: number, system: UnitSystem): Tag {
  const load = at(loads, index);
  const size = (value: number, unit: Unit): string => write(amount(value, unit, 3), system);
  if (load.kind === "couple") return {point: pen.shift([load.at, 0], 0, 17), text: size(Math.abs(load.size), "kip·ft")};
  if (load.kind !== "spread")
    return {point: [load.at, Math.max(0, load.size) / POINT_SPREAD], text: size(Math.abs(load.size), "kip")};
  // The uniform load is tagged at the far end, away from where new loads are put.
  const x = index === 0 ? 0.97 * load.to : (load.from + load.to) / 2;
  const start = load.start === load.end ? "" : `${formatNumber(shownValue(load.start, "kip/ft", system), 3)} to `;
  return {point: [x, stackHeight(loads, index + 1, x, x)], text: start + size(load.end, "kip/ft")};
}

interface Labelling {
  /** The symbols that each load stands for, and each bay's length. */
  readonly loads?: readonly string[];
  readonly bays?: readonly string[];
  /** The loads' labels go above the beam, if it has any rows, and the reactions' beneath it, if they are many. */
  readonly shelf?: {readonly rows: number; readonly system: UnitSystem};
}

function drawLoads(pen: Pen, loads: readonly MemberLoad[], {loads: symbols = [], shelf}: Labelling): void {
  const present = loads.flatMap((load, index) => (isZero(load) ? [] : index));
  for (const index of present) pen.standsFor(symbols[index] ?? "", () => drawLoad(pen, loads, index));
  if (shelf?.rows)
    drawShelf(
      pen,
      present.map((index) => tagOf(pen, loads, index, shelf.system)),
      {count: shelf.rows, first: pen.mapping.box.top + ROW_HEIGHT * (shelf.rows - 0.5), way: 1, style: {tone: "load"}},
    );
  else for (const index of present) labelLoad(pen, loads, index);
}

/** The forces under their arrows, and the moments of fixed ends under those. */
function shelveReactions(pen: Pen, {reactions}: SolvedBeam, count: number, system: UnitSystem): void {
  const style = {tone: "reaction", bold: true, small: true} as const;
  const first = pen.toPixel([0, 0])[1] + REACTION_ROW;
  const tags = reactions.map(({at: x, force}) => ({
    point: pen.shift([x, 0], 0, -HALF_DEPTH - ARROW_FOOT),
    text: write(amount(Math.abs(force), "kip", 3), system),
  }));
  drawShelf(pen, tags, {count, first, way: -1, style});
  for (const {at: x, moment} of reactions)
    if (moment !== 0)
      pen.label(pen.shift([x, 0], 0, -REACTION_ROW - count * ROW_HEIGHT), amount(Math.abs(moment), "kip·ft"), style);
}

function drawSupports(pen: Pen, beam: SolvedBeam, {shelf}: Labelling): void {
  const {length, reactions} = beam;
  const rows = shelf ? reactionRows(pen.mapping.box.width, beam).forces : 0;
  if (shelf && rows) shelveReactions(pen, beam, rows, shelf.system);
  const isCrowded = pairs(reactions).some(([left, right]) => right.at - left.at < pen.pixels(160));
  for (const [index, {at: x, kind, force, moment}] of reactions.entries()) {
    const letter = String.fromCharCode(65 + index);
    const isLeft = x < length * 0.75;
    const foot = pen.shift([x, 0], 0, -HALF_DEPTH);
    if (kind === "fixed") pen.support([x, 0], kind, x === 0 ? 180 : 0, 16);
    else pen.support(foot, kind);
    pen.label(pen.shift(foot, x === length ? 10 : -10, -8), letter, {
      side: x === length ? "right" : "left",
      bold: true,
      small: true,
    });
    const [tip, tail] = [pen.shift(foot, 0, -26), pen.shift(foot, 0, -ARROW_FOOT)];
    if (force !== 0)
      pen.standsFor(`$R_${letter}$ $ΣR$`, () =>
        pen.arrow(force > 0 ? tail : tip, force > 0 ? tip : tail, {tone: "reaction", width: 2.2}),
      );
    const style = {side: isLeft ? "right" : "left", tone: "reaction", bold: true, small: isCrowded} as const;
    if (!rows)
      pen.label(pen.shift(foot, isLeft ? 2 : -2, -42), amount(Math.abs(force), "kip", isCrowded ? 3 : 4), style);
    if (moment === 0) continue;
    const centre = pen.shift(foot, isLeft ? 14 : -14, -19);
    pen.standsFor(`$C_${letter}$ $M_{${isLeft ? "AB" : "BA"}}^F$`, () =>
      pen.moment(centre, {clockwise: moment < 0, radius: 11, facing: isLeft ? 0 : 180, tone: "reaction"}),
    );
    if (!rows) pen.label(pen.shift(centre, isLeft ? 12 : -12, 0), amount(Math.abs(moment), "kip·ft"), style);
  }
}

/** The whole picture: loads, beam, supports, reactions and the length of each bay. */
export function drawBeam(pen: Pen, beam: SolvedBeam, labelling: Labelling): void {
  drawLoads(pen, beam.loads, labelling);
  drawBar(pen, 0, beam.length);
  drawSupports(pen, beam, labelling);
  const depth = reactionDepth(pen.mapping.box.width, beam);
  const under = (x: number): Point => pen.shift([x, 0], 0, 10 - DIMENSION_DROP - depth);
  // Among many supports, a length that is wider than its bay would be pushed into the diagram beneath.
  const lengthOf = (bay: number): Words => {
    const text = amount(bay, "ft");
    const fits = bay >= pen.pixels(DIMENSION_LETTER * write(text, labelling.shelf?.system).length);
    return depth === 0 || fits ? text : "";
  };
  for (const [bay, [from, to]] of pairs([...new Set([0, ...beam.reactions.map(({at}) => at), beam.length])]).entries())
    pen.standsFor(labelling.bays?.[bay] ?? "", () => pen.dimension(under(from), under(to), lengthOf(to - from), -10));
}

/** The distance from the left end, drawn only while its symbol is pointed at. */
export function revealPlace(pen: Pen, symbol: string, x: number): void {
  pen.reveals(symbol, () => pen.dimension([0, 0], [x, 0], symbol, -16));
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
export function placeHandle(
  pen: Pen,
  x: number,
  label: string,
  move: (x: number) => void,
  {remove, depth = 0}: {remove?: () => void; depth?: number} = {},
): void {
  pen.handle({at: pen.shift([x, 0], 0, -DIMENSION_DROP - depth), label, axis: "x", remove, move: ([to]) => move(to)});
}
