// The bars of the column and its footing, in the section along a beam. Inches, from the top of the floor at a centre line.
import {FOOTING_COVER} from "../../../data/columns/practice.js";
import {lapStep} from "../../concrete/allowable/anchorage.js";
import {coverIn} from "../../concrete/bar-series.js";
import {at, linspace, roundUp, type Point} from "../../core/numeric.js";
import {bentBar, type BarMark} from "../shared/schedule.js";
import {hookOf, level} from "./bar-shapes.js";
import type {Floor} from "./inputs.js";
import {hoopCover} from "./materials.js";
import type {ColumnSteel, Footing, FootingMat, Support} from "./support.js";

/** Bar diameters, from the corner of a 90° hook to its tip. */
const HOOK_TAIL = 16;

/** The section shows the column at each end of the beam. */
const centresOf = ({beamSpan}: Floor): number[] => [0, 12 * beamSpan];

/** From the column's centre to its outermost bars. */
const reachOf = ({places}: ColumnSteel): number => Math.max(...places.map(([x]) => x));

/** A line on each side of each column. `out` is −1 on the left of it and 1 on the right. */
function onEachSide(floor: Floor, line: (centre: number, out: number) => Point[]): [Point[], ...Point[][]] {
  const lines = centresOf(floor).flatMap((centre) => [line(centre, -1), line(centre, 1)]);
  return [at(lines, 0), ...lines.slice(1)];
}

/** The bars that end at `top`, with a hook inward if they have a `tail`. */
function uprights(
  floor: Floor,
  column: ColumnSteel,
  {mark, place, storeys, top, tail}: {mark: string; place: string; storeys: number; top: number; tail: number},
): BarMark {
  const lines = onEachSide(floor, (centre, out) => {
    const x = centre + out * reachOf(column);
    const end: Point[] = tail ? level(top, x, x - out * tail) : [[x, top]];
    return [[x, -12 * floor.storeyHeight], ...end];
  });
  const count = storeys * column.places.length;
  return bentBar({mark, place, bar: column.bar, shape: tail ? "L" : "Straight", count}, ...lines);
}

/** The top storey's bars end under the surface. A tied column is bent there, so they hook (318-19 15.3.3.2). */
function topStoreyMark(floor: Floor, column: ColumnSteel, mark: string): BarMark {
  const {diameter} = column.bar;
  const tail = column.hoop.shape === "Tie" ? HOOK_TAIL * diameter : 0;
  return uprights(floor, column, {
    mark,
    place: "Column, top storey",
    storeys: 1,
    top: -hoopCover(floor) - diameter / 2,
    tail,
  });
}

/** The ties or the spiral of one storey. */
interface Hoops {
  readonly described: Pick<BarMark, "mark" | "bar" | "shape" | "spacing">;
  /** Across the core, between their centre lines. */
  readonly core: number;
  readonly turns: number;
  readonly levels: readonly number[];
}

function hoopsOf(floor: Floor, {hoop}: ColumnSteel): Hoops {
  const height = 12 * floor.storeyHeight;
  // Beams hold the joint on two sides only, so ties go on through it. A spiral stops under the beam's bars.
  const bare = hoop.shape === "Tie" ? floor.slabThickness : floor.beamDepth;
  const turns = Math.ceil((height - bare) / hoop.pitch - 1e-9) + 1;
  return {
    described: {mark: "C2", bar: hoop.bar, shape: hoop.shape, spacing: hoop.pitch},
    core: floor.column - 2 * hoopCover(floor) - hoop.bar.diameter,
    turns,
    levels: linspace(2 - height, -bare - 2, turns - 1),
  };
}

function spiralMark(floor: Floor, column: ColumnSteel): BarMark {
  const {described, core, turns, levels} = hoopsOf(floor, column);
  const {pitch} = column.hoop;
  // With a turn and a half at each end, to anchor it.
  const length = roundUp((turns + 2) * Math.hypot(Math.PI * core, pitch), lapStep(described.bar));
  const lines = centresOf(floor).map((centre) =>
    levels.flatMap((y): Point[] => [
      [centre - core / 2, y],
      [centre + core / 2, y + pitch / 2],
    ]),
  );
  return {...described, place: "Column, spiral", count: floor.floors, length, legs: [length], lines, dots: []};
}

function tieMarks(floor: Floor, column: ColumnSteel): BarMark[] {
  const {described, core, turns, levels} = hoopsOf(floor, column);
  const hook = hookOf(column.hoop.bar);
  const sets = floor.floors * turns;
  const loop = bentBar({...described, place: "Column, ties", count: sets}, [
    [0, -hook],
    [0, 0],
    [core, 0],
    [core, core],
    [0, core],
    [0, 0],
    [-hook, 0],
  ]);
  const lines = centresOf(floor).flatMap((centre) => levels.map((y) => level(y, centre - core / 2, centre + core / 2)));
  const ties = {...loop, lines};
  if (column.crossTies.length === 0) return [ties];
  const count = sets * column.crossTies.length;
  const link = bentBar({...described, mark: "C3", place: "Column, cross-ties", shape: "Hooked", count}, [
    [0, hook],
    [0, 0],
    [core, 0],
    [core, hook],
  ]);
  return [ties, {...link, lines: []}];
}

/** The lowest storey is the one drawn. */
function columnMarks(floor: Floor, column: ColumnSteel): BarMark[] {
  const hoops = column.hoop.shape === "Tie" ? tieMarks(floor, column) : [spiralMark(floor, column)];
  if (floor.floors === 1) return [topStoreyMark(floor, column, "C1"), ...hoops];
  const lower = {mark: "C1", place: "Column, lower storeys", storeys: floor.floors - 1, top: column.lap, tail: 0};
  return [uprights(floor, column, lower), ...hoops, {...topStoreyMark(floor, column, "C4"), lines: []}];
}

/** The level of the lower mat, and its reach to each side of the column's centre. */
function matPlace(floor: Floor, {side, thickness}: Footing): Record<"y" | "half", number> {
  const cover = coverIn(floor.barSeries, FOOTING_COVER);
  return {y: -12 * floor.storeyHeight - thickness + cover + 0.5, half: side / 2 - cover};
}

function matMarks(floor: Floor, footing: Footing): BarMark[] {
  const {y, half} = matPlace(floor, footing);
  const markOf = (mark: string, place: string, {bar, count, tail}: FootingMat): BarMark => {
    const line = (x: number): Point[] => {
      const straight = level(y, x - half, x + half);
      return tail ? [[x - half, y + tail], ...straight, [x + half, y + tail]] : straight;
    };
    return bentBar({mark, place, bar, count, shape: tail ? "Hooked" : "Straight"}, line(0), line(12 * floor.beamSpan));
  };
  const [along, across] = footing.mats;
  const dots = centresOf(floor)
    .flatMap((centre) => linspace(centre - half, centre + half, across.count - 1))
    .map((x): Point => [x, y + 1]);
  return [markOf("F1", "Footing, along", along), {...markOf("F2", "Footing, across", across), lines: [], dots}];
}

/** They stand on the mat, just inside the column's bars, with their feet turned out. */
function dowelMarks(floor: Floor, {footing, column}: Support): BarMark[] {
  if (!footing.dowels || !column) return [];
  const {bar, count, lap} = footing.dowels;
  const {y, half} = matPlace(floor, footing);
  const reach = Math.max(1, reachOf(column) - 1.5);
  const foot = Math.max(3, Math.min(12 * bar.diameter, half - floor.column / 2));
  const lines = onEachSide(floor, (centre, out) => [
    [centre + out * (reach + foot), y + 2],
    [centre + out * reach, y + 2],
    [centre + out * reach, lap - 12 * floor.storeyHeight],
  ]);
  return [bentBar({mark: "F3", place: "Footing, dowels", bar, count, shape: "L"}, ...lines)];
}

export function supportMarks(floor: Floor, support: Support): BarMark[] {
  const {column, footing} = support;
  return [...(column ? columnMarks(floor, column) : []), ...matMarks(floor, footing), ...dowelMarks(floor, support)];
}
