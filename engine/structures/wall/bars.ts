// Where every bar of the wall lies. Inches, from the bottom of the toe.
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import type {Point} from "../../core/numeric.js";
import {crossBars, longBars, type BarMark, type BarShape} from "../shared/schedule.js";
import type {Mat} from "./base.js";
import type {MainSteel, TemperatureSteel} from "./curtains.js";
import type {Hook} from "./hook.js";
import type {Wall} from "./inputs.js";
import type {Key} from "./key.js";
import {MAT} from "./stem.js";

export interface WallSteel extends MainSteel {
  readonly key: Key | null;
  readonly temperature: TemperatureSteel;
}

const COVER = LEAST_COVER.formed;

export function wallBars(wall: Wall, {stem, upper, mats, key, temperature}: WallSteel): BarMark[] {
  const {frontUpright, frontLevel, backLevel, along} = temperature;
  const [toe, back, base] = [12 * wall.toe, 12 * (wall.toe + wall.stemBottom), 12 * wall.baseThickness];
  const [width, top, run] = [back + 12 * wall.heel, base + 12 * wall.stemHeight - COVER, wall.length];
  const inFront = (y: number, inset: number): Point => [
    toe + ((wall.stemBottom - wall.stemTop) * (y - base)) / wall.stemHeight + inset,
    y,
  ];
  const centre = ({bar}: SlabBars, cover: number = COVER): number => cover + bar.diameter / 2;

  const x = back - centre(stem.bars);
  const [footY, toward] = [MAT + stem.bars.bar.diameter / 2, x - stem.tail >= COVER || x > width / 2 ? -1 : 1];
  const dowel: Point[] = [
    [x + toward * stem.tail, footY],
    [x, footY],
    [x, upper ? base + 12 * upper.dowelTop : top],
  ];
  /** From the end of the bar's straight part to its tip. */
  const end = (hook: Hook | null, x: number, y: number, turn: number): Point[] => {
    if (!hook) return [[x, y]];
    const [far, inward] = [y + turn * hook.across, x < width / 2 ? 1 : -1];
    const tip: Point[] = hook.back ? [[x + inward * hook.back, far]] : [];
    return [[x, y], [x, far], ...tip];
  };
  const mat = ({hooks}: Mat, y: number, turn: number): Point[] => [
    ...end(hooks.toe, COVER, y, turn).reverse(),
    ...end(hooks.heel, width - COVER, y, turn),
  ];
  const shapeOf = ({hooks}: Mat): BarShape => (hooks.toe || hooks.heel ? "Hooked" : "Straight");
  const [topY, bottomY] = [base - centre(mats.top.bars), centre(mats.bottom.bars, LEAST_COVER.earth)];
  const insideMat = (y: number): [Point, Point] => [
    [COVER + 1.5, y],
    [width - COVER - 1.5, y],
  ];
  const insideBack = back - COVER - stem.bars.bar.diameter - backLevel.bar.diameter / 2 - (upper ? 1 : 0);
  const insideFront = COVER + frontUpright.bar.diameter + frontLevel.bar.diameter / 2;

  const marks = [
    crossBars({mark: "S1", place: upper ? "Stem, dowels" : "Stem, back", shape: "L"}, stem.bars, run, dowel),
    upper &&
      crossBars({mark: "S2", place: "Stem, back", shape: "Straight"}, upper.bars, run, [
        [x - 1, base],
        [x - 1, top],
      ]),
    crossBars({mark: "S3", place: "Stem, front", shape: "Straight"}, frontUpright, run, [
      [toe + centre(frontUpright), footY],
      inFront(top, centre(frontUpright)),
    ]),
    longBars({mark: "S4", place: "Stem, front, level"}, frontLevel, run, [
      inFront(base + 3, insideFront),
      inFront(top - 1, insideFront),
    ]),
    longBars({mark: "S5", place: "Stem, back, level"}, backLevel, run, [
      [insideBack, base + 3],
      [insideBack, top - 1],
    ]),
    crossBars({mark: "F1", place: "Base, top", shape: shapeOf(mats.top)}, mats.top.bars, run, mat(mats.top, topY, -1)),
    crossBars(
      {mark: "F2", place: "Base, bottom", shape: shapeOf(mats.bottom)},
      mats.bottom.bars,
      run,
      mat(mats.bottom, bottomY, 1),
    ),
    longBars({mark: "F3", place: "Base, lengthwise"}, along, run, insideMat(topY - 1), insideMat(bottomY + 1)),
  ];
  if (key) {
    const inset = centre(key.bars, LEAST_COVER.earth);
    const [low, high] = [inset - 12 * wall.keyDepth, key.rise];
    const [left, right] = [toe + inset, Math.max(toe + inset + 1, back - inset)];
    marks.push(
      crossBars({mark: "K1", place: "Key", shape: "U"}, key.bars, run, [
        [left, high],
        [left, low],
        [right, low],
        [right, high],
      ]),
      longBars(
        {mark: "K2", place: "Key, lengthwise"},
        along,
        run,
        [
          [left + 1, low + 1],
          [left + 1, 0],
        ],
        [
          [right - 1, low + 1],
          [right - 1, 0],
        ],
      ),
    );
  }
  return marks.filter((mark) => mark !== null);
}
