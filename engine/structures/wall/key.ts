// The key hangs from the base, and the ground in front pushes it back. Its bars are a U. Inches.
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {named} from "../../core/expression.js";
import type {Sheet} from "../../core/sheet.js";
import {designCantilever} from "../shared/cantilever.js";
import {asMember} from "../shared/member.js";
import {slackOf, usualFactors, type Method, type Strip} from "../shared/method.js";
import {momentNotation, shearNotation} from "../shared/strip.js";
import {earthCover, formedCover} from "../shared/wall-base.js";
import {turnWidth} from "./hook.js";
import type {Wall} from "./inputs.js";
import type {Passive} from "./passive.js";

export interface Key {
  readonly strip: Strip;
  readonly bars: SlabBars;
  /** Kip·ft and kips for each foot, at the underside of the base. */
  readonly moment: number;
  readonly shear: number;
  /** From there, how far the legs could rise, and how far they do. */
  readonly room: number;
  readonly rise: number;
}

/** The front leg rises straight, until the stem's batter or its top would take its cover. */
function roomAbove({baseThickness, stemHeight, stemTop, stemBottom, barSeries}: Wall): number {
  const spare = earthCover(barSeries) - formedCover(barSeries);
  const batter = 12 * (stemBottom - stemTop);
  const toBatter = batter > 0 ? (12 * stemHeight * spare) / batter : Infinity;
  return 12 * baseThickness + Math.min(toBatter, 12 * stemHeight - formedCover(barSeries));
}

interface Fit {
  readonly name: string;
  readonly demand: number;
  readonly capacity: number;
  readonly clause: string;
}

function fitsOf(method: Method, wall: Wall, strip: Strip, {bar, spacing}: SlabBars): Fit[] {
  const {straight, hooked} = method.anchorage(strip, bar, spacing);
  const {development, hook} = method.clauses;
  const depth = 12 * wall.keyDepth;
  const inside = strip.thickness - strip.cover;
  // A key shorter than it is thick acts as a bracket, and needs no length beyond its root.
  const below = {name: "Development below the base", demand: hooked, capacity: depth - strip.cover, clause: hook};
  return [
    {name: "Development above its root", demand: straight, capacity: roomAbove(wall), clause: development},
    ...(depth > inside + slackOf(method) ? [below] : []),
    {name: "Room for the bend", demand: turnWidth(bar), capacity: inside - strip.cover, clause: hook},
  ];
}

/** Null where there is none. */
export function writeKey(sheet: Sheet, method: Method, wall: Wall, {onKey}: Passive): Key | null {
  if (wall.keyDepth === 0) return null;
  const strip = {thickness: 12 * wall.stemBottom, cover: earthCover(wall.barSeries), exposed: false};
  const {earth} = usualFactors(method);
  sheet.section("key");
  return asMember(sheet, "Key", "Make the key shallower, or thicken the base and the foot of the stem.", (own) => {
    const note = "From the passive pressure that is counted, at the underside of the base.";
    const moment = own.step(momentNotation(method), earth * onKey.moment, {note});
    const shear = own.step(shearNotation(method), earth * onKey.force);
    const fits = (bars: SlabBars): boolean =>
      fitsOf(method, wall, strip, bars).every(({demand, capacity}) => demand <= capacity + 1e-9);
    const bars = designCantilever(own, method, strip, {moment, shear}, fits);
    const rise = own.step(
      named("Development length", "\\ell_d", "in"),
      method.anchorage(strip, bars.bar, bars.spacing).straight,
      {source: method.clauses.development},
    );
    for (const fit of fitsOf(method, wall, strip, bars)) own.check({...fit, unit: "in"});
    return {strip, bars, moment: moment.value, shear: shear.value, room: roomAbove(wall), rise: rise.value};
  });
}
