// The wall and the soil over its heel, as one block that may slide, tip or sink. Pounds and feet, with x from the toe.
import type {OutputsOf} from "../../core/calculator.js";
import {named, type Operand, type Term} from "../../core/expression.js";
import {formula, sumOf} from "../../core/formula.js";
import {total} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {checkFactor} from "../../earth/wall-stability.js";
import {writeBearing, type Bearing, type Block} from "./bearing.js";
import type {Wall, WallTerms} from "./inputs.js";
import {stabilityOutputs} from "./outputs.js";
import {writeKeyMoment, writePassive, type Passive} from "./passive.js";
import {writeThrust, type Thrust} from "./thrust.js";
import {writeWeights, type Weight} from "./weights.js";

export interface Stability extends Block, Pick<Bearing, "pressures"> {
  readonly passive: Passive;
  readonly keyMoment: Term | null;
  readonly outputs: OutputsOf<typeof stabilityOutputs, Operand>;
}

function writeSums(
  sheet: Sheet,
  weights: readonly Weight[],
  {vertical, uplift}: Thrust,
  width: Term,
): Pick<Block, "load" | "holding"> {
  const down = sumOf([...weights.map(({force}) => force), vertical]);
  return {
    load: sheet.step(stabilityOutputs.verticalLoad, uplift.value > 0 ? formula`${down} - ${uplift}` : down),
    holding: sheet.step(
      named("Holding moment, about the toe", "M_r", "lb·ft/ft"),
      total(weights.map(({force, arm}) => force.value * arm)) + vertical.value * width.value,
      {note: "The sum of each downward force times its distance from the toe."},
    ),
  };
}

function writeSliding(sheet: Sheet, given: WallTerms, {load, thrust}: Block, passive: Term): Term {
  const friction = formula`${given.baseFriction} * ${load.value > 0 ? load : formula`max(${load}, 0)`}`;
  const resisting = given.passiveShare.value > 0 ? formula`${friction} + ${passive}` : friction;
  const factor = sheet.step(stabilityOutputs.slidingFactor, formula`${resisting} / ${thrust.horizontal}`);
  const drain = given.waterHeight.value > 0 ? " drain the fill," : "";
  const remedy = `Lengthen the heel,${drain} or count on the passive resistance of a deeper key.`;
  checkFactor(sheet, "Sliding", {least: given.slidingMargin, factor, remedy});
  return factor;
}

function writeOverturning(sheet: Sheet, given: WallTerms, {holding, tipping}: Block): Term {
  const factor = sheet.step(stabilityOutputs.overturningFactor, formula`${holding} / ${tipping}`);
  checkFactor(sheet, "Overturning", {least: given.overturningMargin, factor, remedy: "Widen the base."});
  return factor;
}

export function writeStability(sheet: Sheet, wall: Wall, given: WallTerms): Stability {
  sheet.section("thrust");
  const width = sheet.step(stabilityOutputs.baseWidth, formula`${given.toe} + ${given.stemBottom} + ${given.heel}`);
  const thrust = writeThrust(sheet, wall, given, width);

  sheet.section("weights");
  const {weights, traffic, looseSoil} = writeWeights(sheet, wall, given, width);
  const {load, holding} = writeSums(sheet, weights, thrust, width);

  sheet.section("stability");
  const passive = writePassive(sheet, given);
  const keyMoment = writeKeyMoment(sheet, thrust, passive);
  const tipping = keyMoment ? formula`${thrust.moment} + ${keyMoment}`.in("lb·ft/ft") : thrust.moment;
  const block = {width, thrust, weights, traffic, looseSoil, load, holding, tipping};
  const slidingFactor = writeSliding(sheet, given, block, passive.force);
  const overturningFactor = writeOverturning(sheet, given, block);

  sheet.section("pressure");
  const bearing = writeBearing(sheet, wall, block);
  const outputs = {
    baseWidth: width,
    K: thrust.K,
    horizontalThrust: thrust.horizontal,
    verticalLoad: load,
    passiveResistance: passive.force,
    slidingFactor,
    overturningFactor,
    ...bearing.outputs,
  };
  return {...block, passive, keyMoment, pressures: bearing.pressures, outputs};
}
