// The laps, the lengthwise bars, and the room for all the bars. Inches.
import {barExtension} from "../../concrete/allowable/anchorage.js";
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {coverIn} from "../../concrete/bar-series.js";
import {named} from "../../core/expression.js";
import type {Sheet} from "../../core/sheet.js";
import {checkCurtains, checkSharedLayer} from "../shared/curtains.js";
import {asMember, usageOf} from "../shared/member.js";
import type {Anchorage, Method} from "../shared/method.js";
import {checkLapGap, temperatureBars} from "../shared/strip.js";
import {isSlab, type MemberName} from "./cases.js";
import {CORNER_SHARE, type Zone} from "./envelope.js";
import {faceOf, MEMBER_NAMES, thicken, worstOf, type Face} from "./faces.js";
import type {Culvert} from "./inputs.js";

/** The bars against a member's outer cover: its own, the corner bars, and the tails of the hooks that end in it. */
function outerLayer(faces: readonly Face[], member: MemberName): SlabBars[] {
  const barsOf = (name: MemberName, zone: Zone): SlabBars => faceOf(faces, name, zone).bars;
  if (member === "centre") return [barsOf(member, "inside")];
  if (isSlab(member)) return [barsOf(member, "outside"), barsOf(member, "corner"), barsOf("wall", "inside")];
  const [roof, floor] = [barsOf("roof", "inside"), barsOf("floor", "inside")];
  return [barsOf(member, "corner"), roof.bar.diameter > floor.bar.diameter ? roof : floor];
}

export function checkCorners(sheet: Sheet, faces: readonly Face[]): void {
  const layers = (["roof", "floor", "wall"] as const).map((member) => outerLayer(faces, member));
  const tightest = worstOf(layers, (sets) => usageOf((scratch) => checkSharedLayer(scratch, sets))) ?? [];
  asMember(sheet, "Corners", "Thicken the slabs and the side walls.", (own) => {
    checkLapGap(own, faceOf(faces, "wall", "corner").bars);
    checkSharedLayer(own, tightest);
  });
}

/** Bars of two sizes lap by the smaller's splice, or the larger's development if that is more. */
function lapOf(method: Method, first: Face, second: Face): number {
  // A lap takes one more diameter from the concrete between the bars.
  const anchorageOf = ({strip, bars}: Face): Anchorage =>
    method.anchorage(strip, bars.bar, bars.spacing - bars.bar.diameter);
  const [small, large] = first.bars.bar.diameter > second.bars.bar.diameter ? [second, first] : [first, second];
  return Math.max(anchorageOf(small).lap, anchorageOf(large).straight);
}

/** How far the corner bars run past the inside of the wall, into each slab. */
export type CornerLegs = Record<"roof" | "floor", number>;

export function writeCornerLegs(
  sheet: Sheet,
  method: Method,
  culvert: Culvert,
  faces: readonly Face[],
  width: number,
): CornerLegs {
  const clause = method.clauses.lap;
  const room = 12 * width - culvert.wallThickness - coverIn(culvert.barSeries, LEAST_COVER.formed);
  const leg = (member: keyof CornerLegs): number => {
    const corner = faceOf(faces, member, "corner");
    const lap = lapOf(method, corner, faceOf(faces, member, "outside"));
    asMember(
      sheet,
      MEMBER_NAMES[member],
      "Thicken the slabs and the side walls, so that smaller bars will do.",
      (own) => {
        const demand = own.step(named("Lap of the corner bars", "\\ell_s", "in"), lap, {source: clause});
        own.check({name: "Lap at the corner", demand, capacity: room, unit: "in", clause});
      },
    );
    const past = barExtension({depth: corner.strip.thickness - corner.strip.cover, diameter: corner.bars.bar.diameter});
    return Math.min(room, Math.max(lap, CORNER_SHARE * 12 * culvert.clearSpan + past));
  };
  return {roof: leg("roof"), floor: leg("floor")};
}

export type Lengthwise = Record<MemberName, Record<"inside" | "outside", SlabBars>>;

/** Chooses each member's lengthwise bars, which complete its two curtains, and checks that both fit. */
export function writeCurtains(sheet: Sheet, method: Method, faces: readonly Face[]): Lengthwise {
  const curtainsOf = ({member, strip, bars}: Face): Lengthwise[MemberName] => {
    const outer = member === "centre" ? strip : faceOf(faces, member, "corner").strip;
    const place = member === "wall" ? "a side wall" : `the ${MEMBER_NAMES[member].toLowerCase()}`;
    sheet.section("temperature");
    const inside = temperatureBars(sheet, method, strip, `${outer === strip ? "each face of" : "inside"} ${place}`);
    const outside = outer === strip ? inside : temperatureBars(sheet, method, outer, `outside ${place}`);
    asMember(sheet, MEMBER_NAMES[member], thicken(member), (own) =>
      checkCurtains(
        own,
        strip.thickness,
        {cover: strip.cover, main: [bars], lengthwise: inside},
        {cover: outer.cover, main: outerLayer(faces, member), lengthwise: outside},
      ),
    );
    return {inside, outside};
  };
  const insides = faces.filter(({zone}) => zone === "inside");
  return Object.fromEntries(insides.map((face) => [face.member, curtainsOf(face)])) as Lengthwise;
}
