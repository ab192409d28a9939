// The worst of every combination, at each station and for each set of bars. Kips and feet.
import {at} from "../../core/numeric.js";
import {FIRST_FACE, isSlab, LAST_FACE, STATIONS, type Effects, type MemberName, type Stations} from "./cases.js";
import type {Combinations} from "./combinations.js";
import {demandsOn, type ZoneDemands} from "./demands.js";
import {byEffect, rangeOf} from "./effects.js";
import type {Served} from "./tally.js";

/** The outside of a slab has two sets of bars: those that come round the corner from the wall, and its own. */
export type Zone = "inside" | "outside" | "corner";

export interface MemberEnvelope extends Stations {
  readonly least: Effects;
  readonly greatest: Effects;
  readonly zones: Readonly<Partial<Record<Zone, ZoneDemands>>>;
}

/** What the box and its wheel mean for the reading of its forces. */
export interface Reading {
  readonly barrels: number;
  readonly hasPointLoad: boolean;
  readonly isStrength: boolean;
}

/** The corner bars serve this share of a slab's clear span. */
export const CORNER_SHARE = 0.25;

const ZONES: Record<MemberName, Zone[]> = {
  roof: ["inside", "outside", "corner"],
  floor: ["inside", "outside", "corner"],
  wall: ["inside", "corner"],
  centre: ["inside"],
};

function stationsServed(zone: Zone, {name, places}: Stations, barrels: number): number[] {
  const stations = places.map((_, station) => station).slice(FIRST_FACE, LAST_FACE + 1);
  if (zone === "inside" || !isSlab(name)) return stations;
  const [from, to] = [at(places, FIRST_FACE), at(places, LAST_FACE)];
  const reach = CORNER_SHARE * (to - from);
  const fromCorner = places.map((place) => Math.min(place - from, barrels === 1 ? to - place : Infinity));
  // Each zone takes in the first station beyond its end, so that nothing falls between them.
  return stations.filter((station) => {
    const nearby = fromCorner.slice(station - 1, station + 2);
    return zone === "corner" ? Math.min(...nearby) < reach : Math.max(...nearby) > reach;
  });
}

function servedBy(zone: Zone, member: Stations, offset: number, reading: Reading): Served {
  const {name, places, thickness} = member;
  const {barrels, isStrength} = reading;
  const hasPointLoad = name === "roof" && reading.hasPointLoad;
  return {
    offset,
    places,
    thickness,
    kern: thickness / 12 / 6,
    stations: stationsServed(zone, member, barrels),
    side: name === "centre" ? 0 : zone === "inside" ? -1 : 1,
    // A twin's slabs run on through the centre wall.
    ends: zone !== "inside" ? [] : isSlab(name) && barrels === 2 ? [FIRST_FACE] : [FIRST_FACE, LAST_FACE],
    // ACI 318 takes shear at the face, and not d from it, where a concentrated load can stand between the two.
    hasShearAtFaces: hasPointLoad && isStrength,
    hasPointLoad,
    checksBond: !isStrength,
  };
}

/** With `earlier` envelopes, only the demands on the bars that go beyond theirs are kept. */
export function envelopesOf(
  members: readonly Stations[],
  all: readonly Combinations[],
  reading: Reading,
  earlier: readonly MemberEnvelope[] = [],
): MemberEnvelope[] {
  const overall = byEffect((effect) =>
    rangeOf(all.flatMap(({bounds}) => [bounds[effect].least, bounds[effect].greatest])),
  );
  return members.map((member, index) => {
    const offset = index * STATIONS;
    const along = (way: "least" | "greatest"): Effects =>
      byEffect((effect) => overall[effect][way].slice(offset, offset + STATIONS));
    const zones: Partial<Record<Zone, ZoneDemands>> = {};
    for (const zone of ZONES[member.name])
      zones[zone] = demandsOn(servedBy(zone, member, offset, reading), all, earlier[index]?.zones[zone]);
    return {...member, least: along("least"), greatest: along("greatest"), zones};
  });
}
