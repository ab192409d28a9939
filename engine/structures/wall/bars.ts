// Where every bar of the wall lies. Inches, from the bottom of the toe.
import type {SlabBars} from "../../concrete/bar-layouts.js";
import type {Point} from "../../core/numeric.js";
import {crossBars, longBars, type BarMark} from "../shared/schedule.js";
import {earthCover, formedCover, hookSeat, type BaseLayer} from "../shared/wall-base.js";
import type {MainSteel, TemperatureSteel} from "./curtains.js";
import type {Hook} from "./hook.js";
import type {Wall} from "./inputs.js";
import type {Key} from "./key.js";

export interface WallSteel extends MainSteel {
  readonly key: Key | null;
  readonly temperature: TemperatureSteel;
}

type Line = readonly [from: Point, to: Point];

/** The wall's section. `front` and `back` are the faces of the stem at its foot, and `base` is the top of the base. */
function outlineOf(wall: Wall): Record<"front" | "back" | "width" | "base", number> {
  const back = 12 * (wall.toe + wall.stemBottom);
  return {front: 12 * wall.toe, back, width: back + 12 * wall.heel, base: 12 * wall.baseThickness};
}

/** From a face to the centre of its bars. */
const inset = ({bar}: SlabBars, cover = formedCover(bar.series)): number => cover + bar.diameter / 2;

/** The level at which the stem's upright bars stand on the bottom mat, and that at which they end. */
function uprightEnds(wall: Wall, {stem}: WallSteel): Record<"foot" | "top", number> {
  const top = 12 * wall.baseThickness + 12 * wall.stemHeight - formedCover(wall.barSeries);
  return {foot: inset(stem.bars, hookSeat(wall.barSeries)), top};
}

/** The dowels, and any lighter bars that lap them. */
function backMarks(wall: Wall, steel: WallSteel): BarMark[] {
  const {stem, upper} = steel;
  const {back, width, base} = outlineOf(wall);
  const {foot, top} = uprightEnds(wall, steel);
  const x = back - inset(stem.bars);
  const turnsToToe = x - stem.tail >= formedCover(wall.barSeries) || x > width / 2;
  const dowel = (place: string, end: number): BarMark =>
    crossBars({mark: "S1", place, shape: "L"}, stem.bars, wall.length, [
      [turnsToToe ? x - stem.tail : x + stem.tail, foot],
      [x, foot],
      [x, end],
    ]);
  if (!upper) return [dowel("Stem, back", top)];
  return [
    dowel("Stem, dowels", base + 12 * upper.dowelTop),
    crossBars({mark: "S2", place: "Stem, back", shape: "Straight"}, upper.bars, wall.length, [
      [x - 1, base],
      [x - 1, top],
    ]),
  ];
}

function stemTemperatureMarks(wall: Wall, steel: WallSteel): BarMark[] {
  const {frontUpright, frontLevel, backLevel} = steel.temperature;
  const {front, back, base} = outlineOf(wall);
  const {foot, top} = uprightEnds(wall, steel);
  const behindFront = (y: number, depth: number): Point => [
    front + ((wall.stemBottom - wall.stemTop) * (y - base)) / wall.stemHeight + depth,
    y,
  ];
  const cover = formedCover(wall.barSeries);
  const frontDepth = inset(frontLevel, cover + frontUpright.bar.diameter);
  const backX = back - inset(backLevel, cover + steel.stem.bars.bar.diameter) - (steel.upper ? 1 : 0);
  return [
    crossBars({mark: "S3", place: "Stem, front", shape: "Straight"}, frontUpright, wall.length, [
      [front + inset(frontUpright), foot],
      behindFront(top, inset(frontUpright)),
    ]),
    longBars({mark: "S4", place: "Stem, front, level"}, frontLevel, wall.length, [
      behindFront(base + 3, frontDepth),
      behindFront(top - 1, frontDepth),
    ]),
    longBars({mark: "S5", place: "Stem, back, level"}, backLevel, wall.length, [
      [backX, base + 3],
      [backX, top - 1],
    ]),
  ];
}

/** From the end of a bar's straight part to its tip. `rise` is 1 for a hook that turns up, and `inward` 1 at the toe. */
function barEnd([x, y]: Point, hook: Hook | null, {rise, inward}: Record<"rise" | "inward", 1 | -1>): Point[] {
  if (!hook) return [[x, y]];
  const far = y + rise * hook.across;
  const tip: Point[] = hook.back ? [[x + inward * hook.back, far]] : [];
  return [[x, y], [x, far], ...tip];
}

function baseMarks(wall: Wall, {mats, temperature}: WallSteel): BarMark[] {
  const {width, base} = outlineOf(wall);
  const cover = formedCover(wall.barSeries);
  const levels = {top: base - inset(mats.top.bars), bottom: inset(mats.bottom.bars, earthCover(wall.barSeries))};
  const across = (mark: string, layer: BaseLayer): BarMark => {
    const {bars, hooks} = mats[layer];
    const rise = layer === "top" ? -1 : 1;
    const shape = hooks.toe || hooks.heel ? "Hooked" : "Straight";
    return crossBars({mark, place: `Base, ${layer}`, shape}, bars, wall.length, [
      ...barEnd([cover, levels[layer]], hooks.toe, {rise, inward: 1}).reverse(),
      ...barEnd([width - cover, levels[layer]], hooks.heel, {rise, inward: -1}),
    ]);
  };
  const row = (y: number): Line => [
    [cover + 1.5, y],
    [width - cover - 1.5, y],
  ];
  const rows = [row(levels.top - 1), row(levels.bottom + 1)];
  return [
    across("F1", "top"),
    across("F2", "bottom"),
    longBars({mark: "F3", place: "Base, lengthwise"}, temperature.along, wall.length, ...rows),
  ];
}

function keyMarks(wall: Wall, {key, temperature}: WallSteel): BarMark[] {
  if (!key) return [];
  const {front, back} = outlineOf(wall);
  const depth = inset(key.bars, earthCover(wall.barSeries));
  const low = depth - 12 * wall.keyDepth;
  const left = front + depth;
  const right = Math.max(left + 1, back - depth);
  const row = (x: number): Line => [
    [x, low + 1],
    [x, 0],
  ];
  return [
    crossBars({mark: "K1", place: "Key", shape: "U"}, key.bars, wall.length, [
      [left, key.rise],
      [left, low],
      [right, low],
      [right, key.rise],
    ]),
    longBars({mark: "K2", place: "Key, lengthwise"}, temperature.along, wall.length, row(left + 1), row(right - 1)),
  ];
}

export function wallBars(wall: Wall, steel: WallSteel): BarMark[] {
  return [backMarks, stemTemperatureMarks, baseMarks, keyMarks].flatMap((marksOf) => marksOf(wall, steel));
}
