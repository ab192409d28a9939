// The labels of forces that may lie anywhere on a beam, set in rows clear of it, each with a line to its force.
import type {SolvedBeam} from "../../engine/beams/beam.js";
import type {MemberLoad} from "../../engine/beams/member-loads.js";
import {at, total, type Point} from "../../engine/core/numeric.js";
import type {Canvas} from "../drawing/canvas.js";
import type {LabelStyle} from "../drawing/labels.js";
import type {Pen} from "../drawing/pen.js";

/** Pixels. */
export const ROW_HEIGHT = 16;
const [LETTER, GAP, SPARE] = [6, 6, 70];
const USUAL_WIDTH = {spread: 110, point: 56, couple: 68} as const;

export interface Tag {
  readonly point: Point;
  readonly text: string;
}

/** None for the uniform load alone. It goes by the kinds of load alone, so that the drawing keeps its height during a drag. */
export function shelfRows(canvas: Canvas, loads: readonly MemberLoad[]): number {
  if (loads.length < 2) return 0;
  return Math.ceil(total(loads.map(({kind}) => USUAL_WIDTH[kind])) / (canvas.width - SPARE));
}

/** Rows beneath the beam. None while the labels fit beside their arrows. Like the loads' rows, they hold during a drag. */
export function reactionRows(width: number, {reactions}: SolvedBeam): {forces: number; moments: number} {
  const moments = reactions.some(({kind}) => kind === "fixed") ? 1 : 0;
  if (reactions.length + moments <= 3) return {forces: 0, moments: 0};
  return {forces: Math.ceil((reactions.length * USUAL_WIDTH.point) / (width - SPARE)), moments};
}

const widthOf = ({text}: Tag): number => LETTER * text.length + GAP;

/** The centre of each tag, in pixels: over its load if there is room, and otherwise pushed aside. */
function centresOf(pen: Pen, row: readonly Tag[]): number[] {
  const {left, width} = pen.mapping.box;
  let edge = left;
  const ends = row.map((tag) => (edge = Math.max(edge + widthOf(tag), pen.toPixel(tag.point)[0] + widthOf(tag) / 2)));
  edge = left + width;
  for (let index = row.length - 1; index >= 0; index--)
    edge = (ends[index] = Math.min(edge, at(ends, index))) - widthOf(at(row, index));
  return row.map((tag, index) => at(ends, index) - widthOf(tag) / 2);
}

interface Shelf {
  readonly count: number;
  /** The pixel height of the row nearest the beam, and whether the others go up from it (1) or down (−1). */
  readonly first: number;
  readonly way: 1 | -1;
  readonly style: LabelStyle;
}

export function drawShelf(pen: Pen, tags: readonly Tag[], {count, first, way, style}: Shelf): void {
  const rows = Array.from({length: count}, (): Tag[] => []);
  const filled = (row: readonly Tag[]): number => total(row.map(widthOf));
  for (const tag of tags.toSorted((a, b) => a.point[0] - b.point[0]))
    rows.reduce((emptiest, row) => (filled(row) < filled(emptiest) ? row : emptiest)).push(tag);
  const leaders = rows.flatMap((row, level) =>
    centresOf(pen, row).map((x, index) => {
      const {point, text} = at(row, index);
      const centre = pen.fromPixel([x, first - way * ROW_HEIGHT * level]);
      pen.label(centre, text, {...style, small: true});
      return [pen.shift(centre, 0, -7 * way), point];
    }),
  );
  pen.lines(leaders, {tone: "muted", width: 0.6});
}
