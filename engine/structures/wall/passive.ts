// The ground in front, and what it does to a key. Pounds and feet.
import {spreadLoad} from "../../beams/member-loads.js";
import {known, named, term, type Term} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import type {Sheet} from "../../core/sheet.js";
import {amount} from "../../core/words.js";
import {rankinePassiveCoefficient} from "../../earth/rules.js";
import {onCantilever} from "../shared/cantilever.js";
import type {WallTerms} from "./inputs.js";
import {stabilityOutputs} from "./outputs.js";
import {water, type Thrust} from "./thrust.js";

export interface Passive {
  readonly force: Term;
  /** Kips and kip·ft: the part of it that bears on the key, at the underside of the base. */
  readonly onKey: Record<"force" | "moment", number>;
}

export function writePassive(sheet: Sheet, given: WallTerms): Passive {
  const {passiveShare, frontDepth, keyDepth, frostDepth: f} = given;
  if (passiveShare.value === 0)
    return {force: term(stabilityOutputs.passiveResistance, 0), onKey: {force: 0, moment: 0}};
  const source = "NEH-6 2.2.3";
  const isWet = given.waterHeight.value > 0;
  const Kp = sheet.step(named("Passive coefficient", "K_p"), rankinePassiveCoefficient.expr(given), {source});
  const D = sheet.step(
    named("Depth that bears on the ground in front", "D", "ft"),
    formula`${frontDepth} + ${keyDepth}`,
  );
  const weight = isWet ? formula`${given.unitWeight} - ${water}` : given.unitWeight;
  const fluid = formula`${passiveShare} * ${Kp} * ${weight}`.in("pcf");
  const force = sheet.step(stabilityOutputs.passiveResistance, formula`${fluid} * max(${D}^2 - ${f}^2, 0) / 2`, {
    source,
    note: isWet ? "With water behind the wall, this soil is taken as submerged." : undefined,
  });
  const top = Math.min(f.value, D.value);
  const pressure = spreadLoad(top, D.value, fluid.value * top, fluid.value * D.value);
  return {force, onKey: onCantilever([pressure], frontDepth.value, D.value)};
}

/**
 * The ground pushes the key back from below the base, which tips the wall forward. It is taken to resist before
 * friction does, so it works up to the whole thrust. Null where the key's forces are not followed into the base.
 */
export function writeKeyMoment(sheet: Sheet, {horizontal, onKey}: Thrust, passive: Passive): Term | null {
  if (!onKey || passive.onKey.moment === 0) return null;
  const ofPassive = known(
    "Moment of the passive pressure on the key",
    "M_p",
    "lb·ft/ft",
    amount(passive.onKey.moment, "kip·ft/ft"),
  );
  const used = formula`min(${horizontal} / ${passive.force}, 1)`;
  return sheet.step(
    named("Moment of the key, in the base", "M_k", "lb·ft/ft"),
    formula`max(${used} * ${ofPassive} - ${onKey.force} * ${onKey.depth}, 0)`,
    {note: "The passive pressure on the key, less the thrust behind it, about the underside of the base."},
  );
}
