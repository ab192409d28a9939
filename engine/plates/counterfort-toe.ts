// The toe has no counterforts, so it is a plain cantilever. Pounds and feet, with x from its tip.
import {CONCRETE_WEIGHT} from "../../data/concrete/bars.js";
import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {spreadLoad, type MemberLoad} from "../beams/member-loads.js";
import type {Sheet} from "../core/sheet.js";
import type {BasePressure} from "../earth/base-pressure.js";
import {byWorkingStress} from "../structures/shared/by-working-stress.js";
import {designCantilever, onCantilever} from "../structures/shared/cantilever.js";
import {asMember} from "../structures/shared/member.js";
import {fitsHooked, momentNotation, shearNotation, writeAnchorage} from "../structures/shared/strip.js";
import {baseFace, faceShearTerm, roomFromFace, soilLoad, toeShearPlace} from "../structures/shared/wall-base.js";
import {footingWidth, type Wall} from "./counterfort-inputs.js";
import {overFooting, upliftAt} from "./counterfort-statics.js";

/** Positive upward. */
function netLoads(wall: Wall, pressure: BasePressure): MemberLoad[] {
  const width = footingWidth(wall);
  const down = CONCRETE_WEIGHT * wall.baseThickness + WATER_WEIGHT * overFooting(wall, wall.waterInFront);
  return [soilLoad(pressure), spreadLoad(0, width, upliftAt(wall, width) - down, upliftAt(wall, 0) - down)];
}

/** Designs for the worst of the `pressures`, and returns its moment: positive where it stretches the underside. */
export function writeToe(sheet: Sheet, wall: Wall, pressures: readonly BasePressure[]): number {
  const worst = pressures
    .map((pressure) => netLoads(wall, pressure))
    .map((loads) => ({loads, ...onCantilever(loads, wall.toe, 0)}))
    .reduce((one, other) => (Math.abs(other.moment) > Math.abs(one.moment) ? other : one));
  const isPushedUp = worst.moment >= 0;
  const method = byWorkingStress("neh-6", wall.fc, 2 * wall.toe, wall.barSeries);
  const face = baseFace(wall.baseThickness, isPushedUp ? "bottom" : "top", wall.barSeries);
  const {strip} = face;
  const {outward, inward} = roomFromFace(face, wall.toe, wall.stemBottom + wall.heel);
  const room = Math.min(outward, inward);
  const cut = isPushedUp ? toeShearPlace(face, wall.toe) : wall.toe;

  sheet.section("toe");
  asMember(sheet, "Toe", "Thicken the footing, or shorten the toe.", (own) => {
    const moment = own.step(momentNotation(method), Math.abs(worst.moment), {
      note: `The pressure beneath, less the weight above, about the face of the stem. It stretches the ${isPushedUp ? "underside" : "top"}.`,
    });
    const shear = own.step(shearNotation(method), Math.abs(onCantilever(worst.loads, cut, 0).force), {
      note: `At ${isPushedUp ? "d from " : ""}the face of the stem.`,
    });
    const forces = {moment, shear, bondShear: faceShearTerm(Math.abs(worst.force))};
    const bars = designCantilever(own, method, strip, forces, fitsHooked(method, strip, room));
    writeAnchorage(own, method, {strip, bars}, room, "if needed");
  });
  return worst.moment;
}
