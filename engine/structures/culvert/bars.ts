// Where every bar of the box lies. Inches, from the bottom of its left wall.
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import {coverIn} from "../../concrete/bar-series.js";
import type {Point} from "../../core/numeric.js";
import type {Method} from "../shared/method.js";
import {crossBars, longBars, type BarMark} from "../shared/schedule.js";
import {faceOf, MEMBER_NAMES, type Face} from "./faces.js";
import type {Culvert} from "./inputs.js";
import type {CulvertLoads} from "./loads.js";
import type {CornerLegs, Lengthwise} from "./placing.js";

export interface Steel {
  readonly faces: readonly Face[];
  readonly legs: CornerLegs;
  readonly lengthwise: Lengthwise;
}

interface Section extends Steel {
  readonly method: Method;
  readonly culvert: Culvert;
  readonly width: number;
  readonly height: number;
  readonly cover: Record<keyof typeof LEAST_COVER, number>;
  /** The centre lines of the corner bars, in the left wall and in each slab. */
  readonly corner: Record<"wall" | "roof" | "floor", number>;
}

const radiusOf = ({bars}: Face): number => bars.bar.diameter / 2;
const insetOf = (face: Face): number => face.strip.cover + radiusOf(face);
const tailOf = (method: Method, {strip, bars}: Face): number => method.anchorage(strip, bars.bar, bars.spacing).tail;
const mirrored = ({width}: Section, line: readonly Point[]): Point[] => line.map(([x, y]) => [width - x, y]);
const toward = (middle: number, value: number, gap: number): number => value + gap * Math.sign(middle - value);

/** Draws a mark's hooks a little short, so that the bars in their plane do not hide them. */
const drawnShort = (mark: BarMark, nudge: (point: Point) => Point): BarMark => ({
  ...mark,
  lines: mark.lines.map((line) => line.map(nudge)),
});

function slabBars(
  {method, culvert, faces, lengthwise, width, height, cover, corner}: Section,
  slab: "roof" | "floor",
): BarMark[] {
  const [inside, outside] = [faceOf(faces, slab, "inside"), faceOf(faces, slab, "outside")];
  const {letter, inward, face} =
    slab === "roof"
      ? {letter: "R", inward: -1, face: height - culvert.roofThickness}
      : {letter: "F", inward: 1, face: culvert.floorThickness};
  const [name, run] = [MEMBER_NAMES[slab], culvert.length];
  const [inner, outer] = [face - inward * insetOf(inside), corner[slab]];
  // The inside bars hook at the far cover, as their anchorage assumes, and so lie between the corner bars.
  const [end, tip] = [cover.formed + radiusOf(inside), inner + inward * tailOf(method, inside)];
  const hooked = crossBars({mark: `${letter}1`, place: `${name}, inside`, shape: "Hooked"}, inside.bars, run, [
    [end, tip],
    [end, inner],
    [width - end, inner],
    [width - end, tip],
  ]);
  const row = (y: number): [Point, Point] => [
    [corner.wall + 2.75, y],
    [width - corner.wall - 2.75, y],
  ];
  const along = lengthwise[slab];
  return [
    drawnShort(hooked, ([x, y]) => [toward(width / 2, x, 1.25), y]),
    crossBars({mark: `${letter}2`, place: `${name}, outside`, shape: "Straight"}, outside.bars, run, [
      [cover.formed, outer + inward],
      [width - cover.formed, outer + inward],
    ]),
    longBars({mark: `${letter}3`, place: `${name}, inside, lengthwise`}, along.inside, run, row(inner - inward)),
    longBars({mark: `${letter}4`, place: `${name}, outside, lengthwise`}, along.outside, run, row(outer + 2 * inward)),
  ];
}

/** A wall's inside bars at `x`, and their mirror image. Their tails `turn` right for 1, and left for −1. */
function uprights(
  section: Section,
  {mark, place}: Pick<BarMark, "mark" | "place">,
  face: Face,
  x: number,
  turn: number,
): BarMark {
  const {method, culvert, height, cover} = section;
  const [foot, head] = [cover.earth + radiusOf(face), height - cover.formed - radiusOf(face)];
  const tip = x + turn * tailOf(method, face);
  const line: Point[] = [
    [tip, foot],
    [x, foot],
    [x, head],
    [tip, head],
  ];
  const hooked = crossBars({mark, place, shape: "Hooked"}, face.bars, culvert.length, line, mirrored(section, line));
  return drawnShort(hooked, ([x, y]) => [x, toward(height / 2, y, 2)]);
}

/** Where a wall's lengthwise bars lie, at `x` and at its mirror image. */
function wallRows({culvert, width, height}: Section, x: number): [Point, Point][] {
  return [x, width - x].map((each) => [
    [each, culvert.floorThickness + 3],
    [each, height - culvert.roofThickness - 3],
  ]);
}

function sideWallBars(section: Section): BarMark[] {
  const {culvert, faces, legs, lengthwise, corner} = section;
  const {wallThickness, length: run} = culvert;
  const [inside, outside] = [faceOf(faces, "wall", "inside"), faceOf(faces, "wall", "corner")];
  const inner = wallThickness - insetOf(inside);
  const bent: Point[] = [
    [wallThickness + legs.floor, corner.floor],
    [corner.wall, corner.floor],
    [corner.wall, corner.roof],
    [wallThickness + legs.roof, corner.roof],
  ];
  const along = lengthwise.wall;
  return [
    uprights(section, {mark: "W1", place: "Side walls, inside"}, inside, inner, 1),
    crossBars(
      {mark: "W2", place: "Side walls and corners", shape: "C"},
      outside.bars,
      run,
      bent,
      mirrored(section, bent),
    ),
    longBars({mark: "W3", place: "Side walls, inside, lengthwise"}, along.inside, run, ...wallRows(section, inner - 1)),
    longBars(
      {mark: "W4", place: "Side walls, outside, lengthwise"},
      along.outside,
      run,
      ...wallRows(section, corner.wall + 1),
    ),
  ];
}

function centreWallBars(section: Section): BarMark[] {
  const {culvert, faces, lengthwise, width} = section;
  const face = faceOf(faces, "centre", "inside");
  const x = (width - culvert.centreThickness) / 2 + insetOf(face);
  const rows = wallRows(section, x + 1);
  return [
    uprights(section, {mark: "C1", place: "Centre wall"}, face, x, -1),
    longBars({mark: "C2", place: "Centre wall, lengthwise"}, lengthwise.centre.inside, culvert.length, ...rows),
  ];
}

export function culvertBars(
  method: Method,
  culvert: Culvert,
  loads: CulvertLoads,
  {faces, legs, lengthwise}: Steel,
): BarMark[] {
  const [width, height] = [12 * loads.width.value, 12 * loads.height.value];
  const inset = (member: keyof Section["corner"]): number => insetOf(faceOf(faces, member, "corner"));
  const corner = {wall: inset("wall"), roof: height - inset("roof"), floor: inset("floor")};
  const {barSeries} = culvert;
  const cover = {formed: coverIn(barSeries, LEAST_COVER.formed), earth: coverIn(barSeries, LEAST_COVER.earth)};
  const section = {method, culvert, faces, legs, lengthwise, width, height, cover, corner};
  return [
    ...slabBars(section, "roof"),
    ...slabBars(section, "floor"),
    ...sideWallBars(section),
    ...(culvert.barrels === 2 ? centreWallBars(section) : []),
  ];
}
