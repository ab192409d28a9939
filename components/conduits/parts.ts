// What the conduit drawings share. The origin is the middle of the conduit's top.
import {linspace, polar, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {rectangle, type Pen} from "../drawing/pen.js";

export function ring(width: number, share = 1): Point[] {
  return linspace(90, 450, 72).map((angle) => polar([0, -width / 2], (share * width) / 2, angle));
}

export function drawPipe(pen: Pen, width: number, pipe: "rigid" | "flexible" = "rigid"): void {
  pen.material(pipe === "rigid" ? "concrete" : "steel", ring(width), ring(width, pipe === "rigid" ? 0.8 : 0.95));
}

export interface Ditch {
  readonly fillHeight: number;
  readonly ditchWidth: number;
  readonly conduitWidth: number;
  /** Below 1, the pipe is bedded into the floor. */
  readonly projectionRatio?: number;
}

/** Undisturbed ground out to ±reach and down to `bottom`, with a backfilled ditch that has room for the pipe. */
export function drawDitch(
  pen: Pen,
  {fillHeight, ditchWidth, conduitWidth, projectionRatio = 1}: Ditch,
  reach: number,
  bottom: number,
): void {
  const half = ditchWidth / 2;
  const floor = -Math.min(1, projectionRatio) * conduitWidth;
  const bed = ring(conduitWidth).filter(([, y]) => y < floor);
  const cut: Point[] = [[-half, fillHeight], [-half, floor], ...bed, [half, floor], [half, fillHeight]];
  pen.material("soil", rectangle([-reach, bottom], [reach, fillHeight]), cut);
  pen.standsFor("$γ$ $W$", () => pen.material("sand", cut, ring(conduitWidth)));
  pen.line(cut, {tone: "soil", width: 1.3});
  pen.ground([
    [-reach, fillHeight],
    [reach, fillHeight],
  ]);
}

/** Friction on both sides of a prism, as arrows just inside it. `strength` runs from 0 to 1. */
export function drawFriction(
  pen: Pen,
  half: number,
  top: number,
  sense: "up" | "down",
  strength: (y: number) => number,
): void {
  const count = Math.floor(top / pen.pixels(34));
  for (let index = 0; index < count; index++) {
    const y = (top * (index + 0.5)) / count;
    const reach = (5 + 9 * strength(y)) * (sense === "up" ? 1 : -1);
    for (const side of [-1, 1]) {
      const middle = pen.shift([side * half, y], -side * 5, 0);
      pen.arrow(pen.shift(middle, 0, -reach), pen.shift(middle, 0, reach), {
        tone: sense === "up" ? "reaction" : "load",
        width: 1.3,
      });
    }
  }
}

export interface Profile {
  /** Where the diagram's axis stands, and the room to its right, in feet. */
  readonly base: number;
  readonly room: number;
  readonly fillHeight: number;
  readonly unitWeight: number;
  pressureAt(depth: number): number;
  /** The room holds this many times the weight above, so that the scale keeps still as the drag changes. */
  readonly spare?: number;
}

/** Vertical pressure down the prism, with the plain weight of the soil dashed. */
export function drawProfile(pen: Pen, {base, room, fillHeight, unitWeight, pressureAt, spare = 1}: Profile): void {
  if (fillHeight === 0) return;
  const [plain, actual] = [unitWeight * fillHeight, pressureAt(fillHeight)];
  const edge = (depth: number, pressure: number): Point => [
    base + (room * pressure) / Math.max(spare * plain, actual),
    fillHeight - depth,
  ];
  const curve = linspace(0, fillHeight, 40).map((depth) => edge(depth, pressureAt(depth)));
  pen.area([...curve, [base, 0]], {tone: "load", width: 1.5});
  pen.line([edge(0, 0), edge(fillHeight, plain), [base, 0]], {dash: "dashed", width: 1.1});
  pen.label([base, fillHeight], "vertical pressure", {side: "above-right", tone: "muted"});
  pen.label([base, 0], amount(actual, "psf"), {side: "below-right", tone: "load", bold: true});
  pen.label(pen.shift([base, 0], 0, -16), words`$γH_c$ = ${amount(plain, "psf")}`, {side: "below-right"});
}

export interface Layout {
  readonly half: number;
  readonly reach: number;
  readonly ground: number;
  readonly floor: number;
  readonly bottom: number;
  readonly top: number;
}

export function drawEmbankment(pen: Pen, {half, reach, ground, floor, bottom, top}: Layout): void {
  const wall = 0.2 * Math.min(half, -floor / 2);
  const outside = rectangle([-half, floor], [half, 0]);
  const surface: Point[] = [
    [-reach, ground],
    [-half, ground],
    [-half, floor],
    [half, floor],
    [half, ground],
    [reach, ground],
  ];
  pen.standsFor("$γ$", () => pen.material("sand", [...surface, [reach, top], [-reach, top]], outside));
  pen.material("soil", [...surface, [reach, bottom], [-reach, bottom]]);
  pen.line(surface, {tone: "soil", width: 1.3});
  pen.ground([
    [-reach, top],
    [reach, top],
  ]);
  pen.material("concrete", outside, rectangle([wall - half, floor + wall], [half - wall, -wall]));
  for (const x of [-half, half])
    pen.line(
      [
        [x, 0],
        [x, top],
      ],
      {tone: "muted", dash: "dotted"},
    );
}
