// The bars that complete each face of the wall, and whether the faces leave room between them. Inches.
import {clauseOf} from "../../concrete/aci/clauses.js";
import {LEAST_FOOTING_DEPTH} from "../../concrete/allowable/placement.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {roundSize} from "../../concrete/bar-series.js";
import type {Sheet} from "../../core/sheet.js";
import {checkCurtains, type Curtain} from "../shared/curtains.js";
import {asMember} from "../shared/member.js";
import {sectionOf, temperatureBars} from "../shared/strip.js";
import {formedCover} from "../shared/wall-base.js";
import type {Mat} from "./base.js";
import type {Wall, WallMethods} from "./inputs.js";
import type {Stem} from "./stem.js";
import type {UpperStem} from "./upper-stem.js";

export interface MainSteel {
  readonly stem: Stem;
  readonly upper: UpperStem | null;
  readonly mats: Record<"top" | "bottom", Mat>;
}

/** Three sets in the stem, and the lengthwise bars of the base. */
export type TemperatureSteel = Record<"frontUpright" | "frontLevel" | "backLevel" | "along", SlabBars>;

export function writeTemperature(
  sheet: Sheet,
  {lengthwise, upright}: WallMethods,
  wall: Wall,
  {stem, mats}: MainSteel,
): TemperatureSteel {
  const back = stem.stripAt(wall.stemHeight / 2);
  const front = {...back, exposed: true};
  const isAlike = upright === lengthwise;
  const frontLevel = temperatureBars(sheet, lengthwise, front, `front of the stem, ${isAlike ? "each way" : "level"}`);
  return {
    frontLevel,
    frontUpright: isAlike ? frontLevel : temperatureBars(sheet, upright, front, "front of the stem, upright"),
    backLevel: temperatureBars(sheet, lengthwise, back, "back of the stem"),
    along: temperatureBars(sheet, lengthwise, mats.bottom.strip, "each face of the base"),
  };
}

export function checkRoom(sheet: Sheet, wall: Wall, {stem, upper, mats}: MainSteel, others: TemperatureSteel): void {
  const cover = formedCover(wall.barSeries);
  asMember(sheet, "Stem", "Thicken the top of the stem.", (own) =>
    checkCurtains(
      own,
      12 * wall.stemTop,
      {cover, main: [(upper ?? stem).bars], lengthwise: others.backLevel},
      {cover, main: [others.frontUpright], lengthwise: others.frontLevel},
    ),
  );
  asMember(sheet, "Base", "Thicken the base.", (own) => {
    const {top, bottom} = mats;
    const curtain = ({strip, bars}: Mat): Curtain => ({cover: strip.cover, main: [bars], lengthwise: others.along});
    checkCurtains(own, 12 * wall.baseThickness, curtain(top), curtain(bottom));
    const capacity = sectionOf(bottom.strip, bottom.bars).depth;
    const clause = wall.method === "strength" ? clauseOf(wall.edition, "footingDepth") : "NEH-6 4.2.1; ACI 318-77 15.7";
    const demand = roundSize(wall.barSeries, LEAST_FOOTING_DEPTH, 150);
    own.check({name: "Least depth", demand, capacity, unit: "in", clause});
  });
}
