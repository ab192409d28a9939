// The heel and the toe: two short cantilevers. Pounds and feet, with x from the toe.
import {CONCRETE_WEIGHT} from "../../../data/concrete/bars.js";
import {WATER_WEIGHT} from "../../../data/earth/soils.js";
import {pointLoad, spreadLoad, type MemberLoad} from "../../beams/member-loads.js";
import {isTopBar} from "../../concrete/allowable/anchorage.js";
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {expr, named, valueOf, type Term} from "../../core/expression.js";
import {at, tan, total} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {basePressure} from "../../earth/base-pressure.js";
import {checkSharedLayer} from "../shared/curtains.js";
import {asMember} from "../shared/member.js";
import type {Method, Strip} from "../shared/method.js";
import {canLap, chooseBars, fitsHooked, forceTerms, shearTerm, writeAnchorage, writeFace} from "../shared/strip.js";
import {onCantilever} from "./cantilever.js";
import {hookWithin, type Hook} from "./hook.js";
import type {Wall} from "./inputs.js";
import type {Stability} from "./stability.js";

interface Factors {
  readonly dead: number;
  readonly live: number;
  readonly earth: number;
}

/** What presses on the base in one combination, each list positive in its own direction. */
export interface BaseLoads {
  readonly factors: Factors;
  readonly down: readonly MemberLoad[];
  readonly up: readonly MemberLoad[];
}

/** `isDug` takes away any soil over the toe that is not counted on to stay. */
function baseLoads(wall: Wall, stability: Stability, factors: Factors, isDug: boolean): BaseLoads {
  const {dead, live, earth} = factors;
  const {weights, traffic, looseSoil, thrust, tipping} = stability;
  const B = stability.width.value;
  const back = B - wall.heel;
  const standing = looseSoil && !isDug ? [...weights, looseSoil] : weights;
  const forces = [
    ...standing.map(({force, arm}) => ({force: dead * force.value, arm})),
    ...(traffic ? [{force: live * traffic.force.value, arm: traffic.arm}] : []),
    {force: earth * thrust.vertical.value, arm: B},
  ];
  const load = total(forces.map(({force}) => force)) - earth * thrust.uplift.value;
  const moment = total(forces.map(({force, arm}) => force * arm)) - earth * valueOf(tipping);
  const pressure = basePressure({load, width: B, eccentricity: B / 2 - moment / load});
  // A wall that tips stands on the edge of its toe.
  const soil = pressure
    ? spreadLoad(...pressure.bearing, ...(pressure.bearing.map(pressure.at) as [number, number]))
    : pointLoad(0, Math.max(0, load));
  const overHeel = wall.unitWeight * (dead * wall.stemHeight + live * wall.surcharge);
  const overToe = isDug ? 0 : dead * wall.unitWeight * Math.max(0, wall.frontDepth - wall.baseThickness);
  return {
    factors,
    up: [soil, spreadLoad(0, B, 0, earth * WATER_WEIGHT * wall.waterHeight)],
    down: [
      spreadLoad(0, B, dead * CONCRETE_WEIGHT * wall.baseThickness),
      spreadLoad(0, wall.toe, overToe),
      spreadLoad(back, B, overHeel, overHeel + dead * wall.unitWeight * wall.heel * tan(wall.slope)),
      pointLoad(B, earth * thrust.vertical.value),
    ],
  };
}

export interface Mat {
  readonly strip: Strip;
  readonly bars: SlabBars;
  /** At the toe's end and at the heel's. Null where the bars end straight. */
  readonly hooks: Record<"toe" | "heel", Hook | null>;
  /** Inches in which the bars must be developed. */
  readonly room: number;
  readonly moment: Term;
  readonly shear: Term;
  /** The combination that gave the moment, and the cantilever that it bends. */
  readonly loads: BaseLoads;
  readonly side: "heel" | "toe";
}

/** One layer of bars right across the base. The heel usually stretches the top, and the toe the bottom. */
function writeMat(sheet: Sheet, method: Method, wall: Wall, cases: readonly BaseLoads[], layer: "top" | "bottom"): Mat {
  const [thickness, B] = [12 * wall.baseThickness, wall.toe + wall.stemBottom + wall.heel];
  const cover = layer === "top" ? LEAST_COVER.formed : LEAST_COVER.earth;
  const strip = {thickness, cover, exposed: false, top: layer === "top" && isTopBar(thickness - cover - 0.5)};
  const nominalDepth = (thickness - cover - 0.5) / 12;
  const sides = layer === "top" ? (["heel", "toe"] as const) : (["toe", "heel"] as const);
  const found = sides.flatMap((side) =>
    cases.map((loads) => {
      const [face, tip] = side === "heel" ? [B - wall.heel, B] : [wall.toe, 0];
      const [acting, relieving] = layer === "top" ? [loads.down, loads.up] : [loads.up, loads.down];
      // Only the toe presses on its support, so only there may shear be taken at d from the face.
      const cut = side === "toe" && layer === "bottom" ? Math.max(0, face - nominalDepth) : face;
      const net = (from: number): number =>
        onCantilever(acting, from, tip).force - onCantilever(relieving, from, tip).force;
      const [push, relief] = [onCantilever(acting, face, tip).moment, onCantilever(relieving, face, tip).moment];
      return {side, loads, push, relief, moment: push - relief, shear: net(cut), faceShear: net(face)};
    }),
  );
  const worst = found.reduce((best, next) => (next.moment > best.moment + 1e-9 ? next : best));
  const greatest = (name: "shear" | "faceShear"): number => Math.max(0, ...found.map((each) => each[name]));
  // A cantilever shorter than it is deep acts as a bracket, and needs no length beyond the face.
  const overhang = wall[worst.side];
  const [outward, inward] = [overhang > nominalDepth ? overhang : Infinity, B - overhang];
  const roomToward = (end: "toe" | "heel"): number => 12 * (end === worst.side ? outward : inward) - LEAST_COVER.formed;
  const room = Math.min(roomToward("toe"), roomToward("heel"));
  const betweenCovers = thickness - LEAST_COVER.formed - LEAST_COVER.earth;
  /** Null where the bars need none. */
  const hookOf = ({bar, spacing}: SlabBars, length = room): Hook | null => {
    const {straight, tail} = method.anchorage(strip, bar, spacing);
    return straight > length ? hookWithin(betweenCovers, bar, tail) : null;
  };
  const hookHeight = (bars: SlabBars): number => (hookOf(bars)?.across ?? 0) + bars.bar.diameter;

  const member = at(sides, 0);
  sheet.section(member);
  return asMember(
    sheet,
    member === "heel" ? "Heel" : "Toe",
    `Thicken the base, or change the length of the ${worst.side}.`,
    (own) => {
      const [loadsDown, groundUp] = ["Moment of the loads above", "Moment of the pressure below"];
      const {dead, live, earth} = worst.loads.factors;
      const push = own.step(named(layer === "top" ? loadsDown : groundUp, "M_1", "kip·ft/ft"), worst.push, {
        source: method.isStrength ? method.clauses.loads : undefined,
        note:
          `About the face of the stem${worst.side === member ? "" : `, on the ${worst.side}, which stretches these bars more`}.` +
          (method.isStrength
            ? ` With ${dead} on weights, ${earth} on thrust and ${live} on surcharge over the heel.`
            : ""),
      });
      const relief = own.step(named(layer === "top" ? groundUp : loadsDown, "M_2", "kip·ft/ft"), worst.relief);
      const net = expr`${push} - ${relief}`;
      const moment = own.step(forceTerms(method, {moment: 0}).moment, net.value < 0 ? expr`max(${net}, 0)` : net);
      const shear = own.step(shearTerm(method, 0), greatest("shear"), {
        note: member === "toe" ? "At d from the face of the stem." : "At the face of the stem.",
      });
      const bondShear = {
        ...shearTerm(method, greatest("faceShear")),
        ...(member === "toe" && {label: "Shear at the face", symbol: "V_f"}),
      };
      const duty = {strip, forces: [{moment: moment.value}], bondShear: bondShear.value, cuts: [{shear: shear.value}]};
      const bars = chooseBars(method, [duty], {
        accept: (bars) => canLap(bars) && fitsHooked(method, strip, room)(bars) && hookHeight(bars) <= betweenCovers,
      });
      method.writeShear(own, writeFace(own, method, {strip, bars}, {moment}, bondShear), shear);
      writeAnchorage(own, method, {strip, bars}, room, "if needed");
      // The stem's dowels and their hooks must pass between these bars.
      if (!canLap(bars)) checkSharedLayer(own, [bars, bars]);
      if (hookOf(bars))
        own.check({
          name: "Room for the hooks",
          demand: hookHeight(bars),
          capacity: betweenCovers,
          unit: "in",
          clause: method.clauses.hook,
        });
      const hooks = {toe: hookOf(bars, roomToward("toe")), heel: hookOf(bars, roomToward("heel"))};
      return {strip, bars, hooks, room, moment, shear, loads: worst.loads, side: worst.side};
    },
  );
}

export function writeBase(
  sheet: Sheet,
  method: Method,
  wall: Wall,
  stability: Stability,
): Record<"top" | "bottom", Mat> {
  const {earth} = at(method.combinations, -1);
  const dug = stability.looseSoil ? [false, true] : [false];
  const cases = [
    ...method.combinations.flatMap((factors) => [factors, {...factors, live: 0}]),
    {dead: method.relieving.dead, live: 0, earth},
  ].flatMap((factors) => dug.map((isDug) => baseLoads(wall, stability, factors, isDug)));
  return {top: writeMat(sheet, method, wall, cases, "top"), bottom: writeMat(sheet, method, wall, cases, "bottom")};
}
