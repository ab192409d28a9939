// The faces of the box, and what each must carry. Kips, feet and inches.
import type {SeriesName} from "../../../data/concrete/bars.js";
import {isTopBar} from "../../concrete/allowable/anchorage.js";
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {coverIn} from "../../concrete/bar-series.js";
import type {Method, Strip} from "../shared/method.js";
import type {Duty} from "../shared/strip.js";
import type {MemberName} from "./cases.js";
import {NO_DEMANDS} from "./demands.js";
import type {MemberEnvelope, Zone} from "./envelope.js";
import type {Hook} from "./hooks.js";
import type {Demand} from "./tally.js";

export const MEMBER_NAMES: Record<MemberName, string> = {
  roof: "Roof",
  floor: "Floor",
  wall: "Side wall",
  centre: "Centre wall",
};

export const thicken = (member: MemberName): string => `Thicken the ${MEMBER_NAMES[member].toLowerCase()}.`;

export interface Face {
  readonly member: MemberName;
  readonly zone: Zone;
  readonly name: string;
  readonly strip: Strip;
  readonly bars: SlabBars;
  /** Null where nothing ever stretches this face. */
  readonly demand: Demand | null;
  readonly bondShear: number;
  /** The member's worst shear, where it falls on this face. */
  readonly cut?: Demand;
  /** Of the inside bars. */
  readonly hook?: Hook & {readonly room: number};
}

export function faceOf(faces: readonly Face[], member: MemberName, zone: Zone): Face {
  const found = faces.find((face) => face.member === member && face.zone === zone);
  if (!found) throw new RangeError(`the ${member} has no ${zone} bars`);
  return found;
}

function stripOf({name, thickness}: MemberEnvelope, zone: Zone, series: SeriesName): Strip {
  const inside = zone === "inside";
  const cover = coverIn(series, name === "floor" && !inside ? LEAST_COVER.earth : LEAST_COVER.formed);
  const isUpper = name === (inside ? "floor" : "roof");
  return {
    thickness,
    cover,
    exposed: inside,
    top: isUpper && isTopBar(thickness - cover - 0.5),
    wall: name === "wall" || name === "centre",
  };
}

export function dutyOf({barSeries}: Method, member: MemberEnvelope, zone: Zone): Duty {
  const {bending, bondShear, shear} = member.zones[zone] ?? NO_DEMANDS;
  return {strip: stripOf(member, zone, barSeries), forces: bending, bondShear, cuts: shear};
}

export function worstOf<Item>(items: readonly Item[], usage: (item: Item) => number): Item | undefined {
  if (items.length < 2) return items[0];
  return items.map((item) => ({item, used: usage(item)})).sort((a, b) => b.used - a.used)[0]?.item;
}
