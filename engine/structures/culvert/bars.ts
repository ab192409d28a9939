// Where every bar of the box lies. Inches, from the bottom of its left wall.
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import type {Point} from "../../core/numeric.js";
import type {Method} from "../shared/method.js";
import {crossBars, longBars, type BarMark} from "../shared/schedule.js";
import type {MemberName} from "./cases.js";
import type {Zone} from "./envelope.js";
import type {Culvert} from "./inputs.js";
import type {CulvertLoads} from "./loads.js";
import type {Lengthwise} from "./placing.js";
import {faceOf, type Face} from "./sections.js";

const COVER = LEAST_COVER.formed;

export function culvertBars(
  method: Method,
  culvert: Culvert,
  loads: CulvertLoads,
  faces: readonly Face[],
  legs: Record<"roof" | "floor", number>,
  along: Lengthwise,
): BarMark[] {
  const {
    roofThickness: roof,
    floorThickness: floor,
    wallThickness: wall,
    centreThickness: centre,
    length: run,
  } = culvert;
  const [width, height] = [12 * loads.width.value, 12 * loads.height.value];
  const inset = (member: MemberName, zone: Zone): number => {
    const {strip, bars} = faceOf(faces, member, zone);
    return strip.cover + bars.bar.diameter / 2;
  };
  const mirror = (line: readonly Point[]): Point[] => line.map(([x, y]) => [width - x, y]);
  const barsOf = (member: MemberName, zone: Zone): Face["bars"] => faceOf(faces, member, zone).bars;
  const tailOf = (member: MemberName): number => {
    const {strip, bars} = faceOf(faces, member, "inside");
    return method.anchorage(strip, bars.bar, bars.spacing).tail;
  };
  const [left, top, bottom] = [inset("wall", "corner"), height - inset("roof", "corner"), inset("floor", "corner")];
  // The inside bars hook at the far cover, as their anchorage assumes, and so lie between the corner bars.
  const radius = (member: MemberName): number => barsOf(member, "inside").bar.diameter / 2;
  const across = (member: MemberName, y: number, turn: number): Point[] => {
    const [end, tip] = [COVER + radius(member), y + turn * tailOf(member)];
    return [
      [end, tip],
      [end, y],
      [width - end, y],
      [width - end, tip],
    ];
  };
  const upright = (member: MemberName, x: number, turn: number): Point[] => {
    const [foot, head] = [LEAST_COVER.earth + radius(member), height - COVER - radius(member)];
    const tip = x + turn * tailOf(member);
    return [
      [tip, foot],
      [x, foot],
      [x, head],
      [tip, head],
    ];
  };
  /** Draws a mark's hooks a little short, so that the bars in their plane do not hide them. */
  const apart = (mark: BarMark, axis: 0 | 1): BarMark => {
    const [middle, gap] = axis === 0 ? [width / 2, 1.25] : [height / 2, 2];
    const nudge = (value: number): number => value + gap * Math.sign(middle - value);
    return {
      ...mark,
      lines: mark.lines.map((line) => line.map(([x, y]) => (axis === 0 ? [nudge(x), y] : [x, nudge(y)]))),
    };
  };
  const corner: Point[] = [
    [wall + legs.floor, bottom],
    [left, bottom],
    [left, top],
    [wall + legs.roof, top],
  ];
  const straight = (y: number): Point[] => [
    [COVER, y],
    [width - COVER, y],
  ];
  const [ceiling, invert, lining] = [
    height - roof + inset("roof", "inside"),
    floor - inset("floor", "inside"),
    wall - inset("wall", "inside"),
  ];
  const wallBar = upright("wall", lining, 1);

  const level = (y: number): [Point, Point] => [
    [left + 2.75, y],
    [width - left - 2.75, y],
  ];
  const plumb = (x: number): [Point, Point] => [
    [x, floor + 3],
    [x, height - roof - 3],
  ];

  const marks = [
    apart(
      crossBars(
        {mark: "R1", place: "Roof, inside", shape: "Hooked"},
        barsOf("roof", "inside"),
        run,
        across("roof", ceiling, -1),
      ),
      0,
    ),
    crossBars(
      {mark: "R2", place: "Roof, outside", shape: "Straight"},
      barsOf("roof", "outside"),
      run,
      straight(top - 1),
    ),
    longBars({mark: "R3", place: "Roof, inside, lengthwise"}, along.roof.inside, run, level(ceiling + 1)),
    longBars({mark: "R4", place: "Roof, outside, lengthwise"}, along.roof.outside, run, level(top - 2)),
    apart(
      crossBars(
        {mark: "F1", place: "Floor, inside", shape: "Hooked"},
        barsOf("floor", "inside"),
        run,
        across("floor", invert, 1),
      ),
      0,
    ),
    crossBars(
      {mark: "F2", place: "Floor, outside", shape: "Straight"},
      barsOf("floor", "outside"),
      run,
      straight(bottom + 1),
    ),
    longBars({mark: "F3", place: "Floor, inside, lengthwise"}, along.floor.inside, run, level(invert - 1)),
    longBars({mark: "F4", place: "Floor, outside, lengthwise"}, along.floor.outside, run, level(bottom + 2)),
    apart(
      crossBars(
        {mark: "W1", place: "Side walls, inside", shape: "Hooked"},
        barsOf("wall", "inside"),
        run,
        wallBar,
        mirror(wallBar),
      ),
      1,
    ),
    crossBars(
      {mark: "W2", place: "Side walls and corners", shape: "C"},
      barsOf("wall", "corner"),
      run,
      corner,
      mirror(corner),
    ),
    longBars(
      {mark: "W3", place: "Side walls, inside, lengthwise"},
      along.wall.inside,
      run,
      plumb(lining - 1),
      plumb(width - lining + 1),
    ),
    longBars(
      {mark: "W4", place: "Side walls, outside, lengthwise"},
      along.wall.outside,
      run,
      plumb(left + 1),
      plumb(width - left - 1),
    ),
  ];
  if (culvert.barrels === 1) return marks;
  const x = (width - centre) / 2 + inset("centre", "inside");
  const centreBar = upright("centre", x, -1);
  return [
    ...marks,
    apart(
      crossBars(
        {mark: "C1", place: "Centre wall", shape: "Hooked"},
        barsOf("centre", "inside"),
        run,
        centreBar,
        mirror(centreBar),
      ),
      1,
    ),
    longBars(
      {mark: "C2", place: "Centre wall, lengthwise"},
      along.centre.inside,
      run,
      plumb(x + 1),
      plumb(width - x - 1),
    ),
  ];
}
