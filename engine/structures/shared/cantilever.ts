// A strip of cantilever, such as a stem or a toe, that runs from a face to a tip. Pounds and feet.
import {loadsOnBay, resultant, type MemberLoad} from "../../beams/member-loads.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import type {Term} from "../../core/expression.js";
import type {Sheet} from "../../core/sheet.js";
import type {Method, Strip} from "./method.js";
import {chooseBars, writeFace} from "./strip.js";

/** The loads between the face and the tip, placed from whichever is nearer the origin. */
export function loadsOn(loads: readonly MemberLoad[], face: number, tip: number): MemberLoad[] {
  return tip > face ? loadsOnBay(loads, [-1, face, tip], 1) : loadsOnBay(loads, [tip, face, Infinity], 0);
}

/** Kips and kip·ft, at the face. */
export function onCantilever(loads: readonly MemberLoad[], face: number, tip: number): {force: number; moment: number} {
  if (face === tip) return {force: 0, moment: 0};
  const {force, moment} = resultant(loadsOn(loads, face, tip));
  return {force: force / 1000, moment: (tip > face ? moment : force * (face - tip) - moment) / 1000};
}

/** Kip·ft and kips for each foot, at the root. */
export interface RootForces {
  readonly moment: Term;
  readonly shear: Term;
  /** At the face, where the shear is taken further out. */
  readonly bondShear?: Term;
}

/** Chooses the bars of the stretched face, and checks them in bending, bond and shear. */
export function designCantilever(
  sheet: Sheet,
  method: Method,
  strip: Strip,
  {moment, shear, bondShear = shear}: RootForces,
  accept: (bars: SlabBars) => boolean,
): SlabBars {
  const duty = {strip, forces: [{moment: moment.value}], bondShear: bondShear.value, cuts: [{shear: shear.value}]};
  const bars = chooseBars(method, [duty], {accept});
  const section = writeFace(sheet, method, {strip, bars}, {moment}, bondShear);
  method.writeShear(sheet, section, shear);
  return bars;
}
