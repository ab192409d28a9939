// The heel and the toe: two short cantilevers. Pounds and feet, with x from the toe.
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {named, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import {designCantilever, onCantilever, type RootForces} from "../shared/cantilever.js";
import {checkSharedLayer} from "../shared/curtains.js";
import {asMember} from "../shared/member.js";
import type {Anchorage, Method, Strip} from "../shared/method.js";
import {canLap, momentNotation, shearNotation, writeAnchorage} from "../shared/strip.js";
import {
  baseFace,
  earthCover,
  faceShearTerm,
  formedCover,
  roomFromFace,
  toeShearPlace,
  type BaseFace,
  type BaseLayer,
} from "../shared/wall-base.js";
import {baseCases, type BaseLoads} from "./base-loads.js";
import {hookWithin, type Hook} from "./hook.js";
import type {Wall} from "./inputs.js";
import type {Stability} from "./stability.js";

type Side = "toe" | "heel";

/** One layer of bars right across the base. */
export interface Mat {
  readonly strip: Strip;
  readonly bars: SlabBars;
  /** At the toe's end and at the heel's. Null where the bars end straight. */
  readonly hooks: Record<Side, Hook | null>;
  /** Inches in which the bars must be developed. */
  readonly room: number;
  readonly moment: Term;
  readonly shear: Term;
  /** The combination that gave the moment, and the cantilever that it bends. */
  readonly loads: BaseLoads;
  readonly side: Side;
}

const FROM_ABOVE = "Moment of the loads above";
const FROM_BELOW = "Moment of the pressure below";

/** The heel usually stretches the top, and the toe the bottom, so each layer is named for that cantilever. */
const LAYERS = {
  top: {name: "Heel", usual: "heel", other: "toe", push: FROM_ABOVE, relief: FROM_BELOW},
  bottom: {name: "Toe", usual: "toe", other: "heel", push: FROM_BELOW, relief: FROM_ABOVE},
} as const;

/** What one cantilever asks of a layer in one combination. Kips and kip·ft, positive where they stretch that layer. */
interface Bending {
  readonly side: Side;
  readonly loads: BaseLoads;
  /** The moment, as that of the loads that stretch the layer and that of those that relieve it. */
  readonly push: number;
  readonly relief: number;
  readonly shear: number;
  readonly faceShear: number;
}

const widthOf = ({toe, stemBottom, heel}: Wall): number => toe + stemBottom + heel;

function bendingOf(wall: Wall, layer: BaseLayer, side: Side, loads: BaseLoads): Bending {
  const root = side === "heel" ? widthOf(wall) - wall.heel : wall.toe;
  const tip = side === "heel" ? widthOf(wall) : 0;
  const {acting, relieving} =
    layer === "top" ? {acting: loads.down, relieving: loads.up} : {acting: loads.up, relieving: loads.down};
  const push = onCantilever(acting, root, tip);
  const relief = onCantilever(relieving, root, tip);
  const faceShear = push.force - relief.force;
  const bending = (shear: number): Bending => ({
    side,
    loads,
    push: push.moment,
    relief: relief.moment,
    shear,
    faceShear,
  });
  if (side === "heel" || layer === "top") return bending(faceShear);
  const cut = toeShearPlace(baseFace(wall.baseThickness, layer, wall.barSeries), wall.toe);
  return bending(onCantilever(acting, cut, tip).force - onCantilever(relieving, cut, tip).force);
}

/** The greatest moment, and the greatest shears, which other combinations may give. */
function worstBending(wall: Wall, layer: BaseLayer, cases: readonly BaseLoads[]): Bending {
  const {usual, other} = LAYERS[layer];
  const found = [usual, other].flatMap((side) => cases.map((loads) => bendingOf(wall, layer, side, loads)));
  const net = ({push, relief}: Bending): number => push - relief;
  return {
    ...found.reduce((worst, next) => (net(next) > net(worst) + 1e-9 ? next : worst)),
    shear: Math.max(0, ...found.map(({shear}) => shear)),
    faceShear: Math.max(0, ...found.map(({faceShear}) => faceShear)),
  };
}

function writeForces(sheet: Sheet, method: Method, layer: BaseLayer, worst: Bending): RootForces {
  const names = LAYERS[layer];
  const {dead, live, earth} = worst.loads.factors;
  const where = worst.side === names.usual ? "" : `, on the ${worst.side}, which stretches these bars more`;
  const factored = ` With ${dead} on weights, ${earth} on thrust and ${live} on surcharge over the heel.`;
  const push = sheet.step(named(names.push, "M_1", "kip·ft/ft"), worst.push, {
    source: method.isStrength ? method.clauses.loads : undefined,
    note: `About the face of the stem${where}.${method.isStrength ? factored : ""}`,
  });
  const relief = sheet.step(named(names.relief, "M_2", "kip·ft/ft"), worst.relief);
  const net = formula`${push} - ${relief}`;
  const moment = sheet.step(momentNotation(method), push.value < relief.value ? formula`max(${net}, 0)` : net);
  const isToe = layer === "bottom";
  const shear = sheet.step(shearNotation(method), worst.shear, {
    note: isToe ? "At d from the face of the stem." : "At the face of the stem.",
  });
  return {moment, shear, bondShear: isToe ? faceShearTerm(worst.faceShear) : shear};
}

/** Inches from the face of the stem on one `side` to each end of the bars. */
function roomToEnds(wall: Wall, face: BaseFace, side: Side): Record<Side, number> {
  const {outward, inward} = roomFromFace(face, wall[side], widthOf(wall) - wall[side]);
  return side === "toe" ? {toe: outward, heel: inward} : {toe: inward, heel: outward};
}

/** Null where the bars are developed straight in so many inches. */
function hookFor(anchorage: Anchorage, {bar}: SlabBars, room: number, depth: number): Hook | null {
  return anchorage.straight > room ? hookWithin(depth, bar, anchorage.tail) : null;
}

function writeMat(sheet: Sheet, method: Method, wall: Wall, layer: BaseLayer, worst: Bending): Mat {
  const face = baseFace(wall.baseThickness, layer, wall.barSeries);
  const {strip} = face;
  const toEnds = roomToEnds(wall, face, worst.side);
  const room = Math.min(toEnds.toe, toEnds.heel);
  const depth = strip.thickness - formedCover(wall.barSeries) - earthCover(wall.barSeries);
  const heightOf = (anchorage: Anchorage, bars: SlabBars): number =>
    (hookFor(anchorage, bars, room, depth)?.across ?? 0) + bars.bar.diameter;
  const fits = (bars: SlabBars): boolean => {
    const anchorage = method.anchorage(strip, bars.bar, bars.spacing);
    return canLap(bars) && anchorage.hooked <= room + 1e-9 && heightOf(anchorage, bars) <= depth;
  };

  const forces = writeForces(sheet, method, layer, worst);
  const bars = designCantilever(sheet, method, strip, forces, fits);
  const anchorage = writeAnchorage(sheet, method, {strip, bars}, room, "if needed");
  // The stem's dowels and their hooks must pass between these bars.
  if (!canLap(bars)) checkSharedLayer(sheet, [bars, bars]);
  const hooks = {toe: hookFor(anchorage, bars, toEnds.toe, depth), heel: hookFor(anchorage, bars, toEnds.heel, depth)};
  if (hooks.toe || hooks.heel)
    sheet.check({
      name: "Room for the hooks",
      demand: heightOf(anchorage, bars),
      capacity: depth,
      unit: "in",
      clause: method.clauses.hook,
    });
  return {strip, bars, hooks, room, moment: forces.moment, shear: forces.shear, loads: worst.loads, side: worst.side};
}

export function writeBase(sheet: Sheet, method: Method, wall: Wall, stability: Stability): Record<BaseLayer, Mat> {
  const cases = baseCases(method, wall, stability);
  const write = (layer: BaseLayer): Mat => {
    const worst = worstBending(wall, layer, cases);
    const remedy = `Thicken the base, or change the length of the ${worst.side}.`;
    sheet.section(LAYERS[layer].usual);
    return asMember(sheet, LAYERS[layer].name, remedy, (own) => writeMat(own, method, wall, layer, worst));
  };
  return {top: write("top"), bottom: write("bottom")};
}
