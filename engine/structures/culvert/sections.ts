// The bars for every face of the box, designed for bending with direct force. Kips, feet and inches.
import {isTopBar} from "../../concrete/allowable/anchorage.js";
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {known} from "../../core/expression.js";
import {quantity} from "../../core/format.js";
import type {Sheet} from "../../core/sheet.js";
import {asMember} from "../shared/member.js";
import type {Method, Strip} from "../shared/method.js";
import {
  bendingUse,
  canLap,
  chooseBars,
  forceTerms,
  sectionOf,
  shearTerm,
  shearUse,
  writeFace,
  writeLeast,
  type Duty,
} from "../shared/strip.js";
import {writeBearingWall} from "./bearing-wall.js";
import type {MemberName} from "./cases.js";
import type {Demand, ZoneDemands} from "./demands.js";
import {isSlab, type MemberEnvelope, type Zone} from "./envelope.js";
import {embedmentOf, hookOf, hookRoom, shortestHook, writeHook, type Hook} from "./hooks.js";
import type {Culvert} from "./inputs.js";

export const MEMBER_NAMES: Record<MemberName, string> = {
  roof: "Roof",
  floor: "Floor",
  wall: "Side wall",
  centre: "Centre wall",
};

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

function stripOf({name, thickness}: MemberEnvelope, zone: Zone): Strip {
  const inside = zone === "inside";
  const cover = name === "floor" && !inside ? LEAST_COVER.earth : LEAST_COVER.formed;
  const isUpper = name === (inside ? "floor" : "roof");
  return {
    thickness,
    cover,
    exposed: inside,
    top: isUpper && isTopBar(thickness - cover - 0.5),
    wall: name === "wall" || name === "centre",
  };
}

const NOTHING: ZoneDemands = {bending: [], ends: [], shear: [], bondShear: 0};

function dutyOf(member: MemberEnvelope, zone: Zone): Duty {
  const {bending, bondShear, shear} = member.zones[zone] ?? NOTHING;
  return {strip: stripOf(member, zone), forces: bending, bondShear, cuts: shear};
}

export function worstOf<Item>(items: readonly Item[], usage: (item: Item) => number): Item | undefined {
  if (items.length < 2) return items[0];
  return items.map((item) => ({item, used: usage(item)})).sort((a, b) => b.used - a.used)[0]?.item;
}

const placeOf = (member: MemberName, {place, description}: Demand): string =>
  `${quantity(place, "ft", 3)} from the centre line of the ${isSlab(member) ? "side wall" : "roof"}. ${description}.`;

/** Where no hook fits, bars with about the shortest hook that do their work, so that only the anchorage fails. */
function insideBars(method: Method, member: MemberEnvelope, room: number): SlabBars {
  const duty = dutyOf(member, "inside");
  const embedment = (bars: SlabBars): number => embedmentOf(hookOf(method, member, duty.strip, bars));
  const [fitting, refused] = [new Set<SlabBars>(), [] as SlabBars[]];
  const within = (length: number): SlabBars =>
    chooseBars(method, [duty], {
      accept(bars) {
        const fits = shortestHook(bars) <= length && embedment(bars) <= length + 1e-9;
        if (fits) fitting.add(bars);
        else refused.push(bars);
        return fits;
      },
    });
  const bars = within(room);
  if (fitting.has(bars)) return bars;
  // Of each size, the widest spacing comes first and has the shortest hook.
  const sizes = refused.filter(({bar}, index) => refused.findIndex((other) => other.bar === bar) === index);
  for (const length of sizes.map(embedment).sort((a, b) => a - b)) {
    const nearest = within(length);
    if (fitting.has(nearest)) return nearest;
  }
  return bars;
}

export type BarsFor = (member: MemberEnvelope, zone: Zone) => SlabBars;

/** Chooses each set only when it is asked for, since a search stops at the first member that fails. */
export function barChooser(method: Method, culvert: Culvert, members: readonly MemberEnvelope[]): BarsFor {
  // One bar runs up the outside of a wall and round both corners, so it must serve all three.
  const corner = chooseBars(
    method,
    members.filter(({zones}) => zones.corner).map((member) => dutyOf(member, "corner")),
    {accept: canLap},
  );
  return (member, zone) => {
    if (zone === "inside") return insideBars(method, member, hookRoom(culvert, member));
    return zone === "corner" ? corner : chooseBars(method, [dutyOf(member, zone)], {accept: canLap});
  };
}

export const thicken = (member: MemberName): string => `Thicken the ${MEMBER_NAMES[member].toLowerCase()}.`;

function writeZone(sheet: Sheet, method: Method, member: MemberEnvelope, zone: Zone, bars: SlabBars): Face {
  const [{strip, bondShear}, title] = [dutyOf(member, zone), MEMBER_NAMES[member.name]];
  const where = zone === "corner" ? (isSlab(member.name) ? "at the corner" : "outside") : zone;
  const name = member.name === "centre" ? title : `${title}, ${where}`;
  const demand = worstOf(member.zones[zone]?.bending ?? [], (pair) => bendingUse(method, strip, bars, pair)) ?? null;
  asMember(sheet, name, thicken(member.name), (own) => {
    if (!demand) return void writeLeast(own, method, strip, bars);
    const {moment, thrust} = forceTerms(method, demand);
    own.step(moment, moment, {
      source: method.isStrength ? method.clauses.loads : undefined,
      note: placeOf(member.name, demand),
    });
    if (thrust) own.step(thrust, thrust);
    const bond = known("Greatest shear where these bars are stretched", "V_b", "kip/ft", bondShear);
    writeFace(own, method, {strip, bars}, {moment, thrust}, bond);
  });
  return {member: member.name, zone, name, strip, bars, demand, bondShear};
}

export function writeMember(
  sheet: Sheet,
  method: Method,
  culvert: Culvert,
  member: MemberEnvelope,
  barsFor: BarsFor,
): Face[] {
  const {name, zones} = member;
  sheet.section(name);
  const faces = (Object.keys(zones) as Zone[]).map((zone) =>
    writeZone(sheet, method, member, zone, barsFor(member, zone)),
  );

  const cuts = faces.flatMap((face) => (zones[face.zone]?.shear ?? []).map((cut) => ({face, cut})));
  const worst = worstOf(cuts, ({face, cut}) => shearUse(method, face.strip, face.bars, cut.shear, cut.thrust));
  asMember(sheet, MEMBER_NAMES[name], thicken(name), (own) => {
    if (worst && worst.cut.shear > 1e-9) {
      const {face, cut} = worst;
      const shear = own.step(shearTerm(method, 0), cut.shear, {note: placeOf(name, cut)});
      method.writeShear(own, sectionOf(face.strip, face.bars), shear, cut.thrust);
    }
    if (!isSlab(name)) writeBearingWall(own, culvert, member);
  });

  const {strip, bars} = faceOf(faces, name, "inside");
  const hook = {...hookOf(method, member, strip, bars), room: hookRoom(culvert, member)};
  asMember(sheet, MEMBER_NAMES[name], `Thicken the ${isSlab(name) ? "side walls" : "roof and the floor"}.`, (own) =>
    writeHook(own, method, hook, hook.room),
  );
  return faces.map((face) => ({
    ...face,
    cut: face === worst?.face ? worst.cut : undefined,
    hook: face.zone === "inside" ? hook : undefined,
  }));
}
