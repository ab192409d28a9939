// The toe has no counterforts, so it is a plain cantilever. Pounds and feet, with x from its tip.
import {CONCRETE_WEIGHT} from "../../data/concrete/bars.js";
import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {spreadLoad, type MemberLoad} from "../beams/member-loads.js";
import {isTopBar} from "../concrete/allowable/anchorage.js";
import {LEAST_COVER} from "../concrete/allowable/placement.js";
import type {Sheet} from "../core/sheet.js";
import type {BasePressure} from "../earth/base-pressure.js";
import {byWorkingStress} from "../structures/shared/by-working-stress.js";
import {asMember} from "../structures/shared/member.js";
import {chooseBars, fitsHooked, forceTerms, shearTerm, writeAnchorage, writeFace} from "../structures/shared/strip.js";
import {onCantilever} from "../structures/wall/cantilever.js";
import {footingWidth, type Wall} from "./counterfort-inputs.js";
import {upliftAt} from "./counterfort-statics.js";

/** Positive upward. */
function netLoads(wall: Wall, {bearing: [from, to], at}: BasePressure): MemberLoad[] {
  const width = footingWidth(wall);
  const down =
    CONCRETE_WEIGHT * wall.baseThickness + WATER_WEIGHT * Math.max(0, wall.waterInFront - wall.baseThickness);
  return [
    spreadLoad(from, to, at(from), at(to)),
    spreadLoad(0, width, upliftAt(wall, width) - down, upliftAt(wall, 0) - down),
  ];
}

/** Designs for the worst of the `pressures`, and returns its moment: positive where it stretches the underside. */
export function writeToe(sheet: Sheet, wall: Wall, pressures: readonly BasePressure[]): number {
  const {
    loads,
    force,
    moment: signed,
  } = pressures
    .map((pressure) => netLoads(wall, pressure))
    .map((loads) => ({loads, ...onCantilever(loads, wall.toe, 0)}))
    .reduce((worst, next) => (Math.abs(next.moment) > Math.abs(worst.moment) ? next : worst));
  const [method, thickness, isPushedUp] = [
    byWorkingStress("neh-6", wall.fc, 2 * wall.toe),
    12 * wall.baseThickness,
    signed >= 0,
  ];
  const cover = isPushedUp ? LEAST_COVER.earth : LEAST_COVER.formed;
  const depth = (thickness - cover - 0.5) / 12;
  const strip = {thickness, cover, exposed: false, top: !isPushedUp && isTopBar(12 * depth)};
  // A toe shorter than it is deep acts as a bracket, and needs no length beyond the face.
  const room = 12 * Math.min(wall.toe > depth ? wall.toe : Infinity, wall.stemBottom + wall.heel) - LEAST_COVER.formed;
  const cut = isPushedUp ? onCantilever(loads, Math.max(0, wall.toe - depth), 0).force : force;

  sheet.section("toe");
  asMember(sheet, "Toe", "Thicken the footing, or shorten the toe.", (own) => {
    const moment = own.step(forceTerms(method, {moment: 0}).moment, Math.abs(signed), {
      note: `The pressure beneath, less the weight above, about the face of the stem. It stretches the ${isPushedUp ? "underside" : "top"}.`,
    });
    const shear = own.step(shearTerm(method, 0), Math.abs(cut), {
      note: `At ${isPushedUp ? "d from " : ""}the face of the stem.`,
    });
    const atFace = {...shearTerm(method, Math.abs(force)), label: "Shear at the face", symbol: "V_f"};
    const duty = {strip, forces: [{moment: moment.value}], bondShear: atFace.value};
    const face = {strip, bars: chooseBars(method, [duty], {accept: fitsHooked(method, strip, room)})};
    method.writeShear(own, writeFace(own, method, face, {moment}, atFace), shear);
    writeAnchorage(own, method, face, room, "if needed");
  });
  return signed;
}
