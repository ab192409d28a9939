import {describeBars} from "../../concrete/bar-layouts.js";
import {roundSize} from "../../concrete/bar-series.js";
import {calculator, givenTerms} from "../../core/calculator.js";
import {named, ruleIn} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {roundUp} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {warnOfCautions} from "../../earth/cautions.js";
import {quantityOutputs, writeQuantities} from "../shared/schedule.js";
import type {Dimension, Sizing} from "../shared/sizing.js";
import {wallBars, type WallSteel} from "./bars.js";
import {writeBase} from "./base.js";
import {checkRoom, writeTemperature} from "./curtains.js";
import {cautionsFor, checkWall, methodsOf, wallInputs, type Wall, type WallMethods, type WallTerms} from "./inputs.js";
import {writeKey} from "./key.js";
import {stabilityOutputs} from "./outputs.js";
import {writeStability, type Stability} from "./stability.js";
import {writeStem} from "./stem.js";
import {writeUpperStem} from "./upper-stem.js";

interface Design {
  readonly methods: WallMethods;
  readonly stability: Stability;
  readonly steel: WallSteel;
}

function writeDesign(sheet: Sheet, wall: Wall, given: WallTerms): Design {
  checkWall(sheet, wall);
  const methods = methodsOf(sheet, wall);
  const stability = writeStability(sheet, wall, given);
  const stem = writeStem(sheet, methods.upright, given, stability.thrust.K);
  const mats = writeBase(sheet, methods.across, wall, stability);
  const key = writeKey(sheet, methods.lengthwise, wall, stability.passive);
  sheet.section("dowels");
  const upper = writeUpperStem(sheet, methods.upright, stem, wall.stemHeight);
  const main = {stem, mats, upper};
  sheet.section("temperature");
  const temperature = writeTemperature(sheet, methods, wall, main);
  sheet.section("room");
  checkRoom(sheet, wall, main, temperature);
  return {methods, stability, steel: {stem, mats, upper, key, temperature}};
}

const sectionArea = ruleIn(
  "ft²",
  {stemHeight: "ft", stemTop: "ft", stemBottom: "ft", toe: "ft", heel: "ft", baseThickness: "ft", keyDepth: "ft"},
  ({stemHeight, stemTop, stemBottom, toe, heel, baseThickness, keyDepth}) =>
    formula`(${stemTop} + ${stemBottom}) / 2 * ${stemHeight} + (${toe} + ${stemBottom} + ${heel}) * ${baseThickness} + ${stemBottom} * ${keyDepth}`,
);

export const cantileverWall = calculator({
  id: "cantilever-wall",
  title: "Cantilever retaining wall",
  source: "NEH-6 2.2.2 and 4.2.2, or ACI 318",
  page: "structures/cantilever-wall",
  inputs: wallInputs,
  outputs: {
    ...stabilityOutputs,
    stemMoment: named("Design moment in the stem", "M_s", "kip·ft/ft"),
    heelMoment: named("Design moment for the top of the base", "M_h", "kip·ft/ft"),
    toeMoment: named("Design moment for the bottom of the base", "M_t", "kip·ft/ft"),
    stemBars: {label: "Bars at the foot of the stem", text: true},
    heelBars: {label: "Bars in the top of the base", text: true},
    toeBars: {label: "Bars in the bottom of the base", text: true},
    ...quantityOutputs,
  },
  metricCase: {
    stemHeight: 3.6,
    stemTop: 0.3,
    stemBottom: 0.4,
    toe: 0.6,
    heel: 1.5,
    baseThickness: 0.4,
    length: 9,
    unitWeight: 18,
    allowableSoil: 200,
    fc: 30,
    fy: 420,
    barSeries: "metric",
  },
  headline: ["slidingFactor", "maxPressure", "concreteVolume"],
  notChecked: ({foundation, passiveShare, waterHeight}) => [
    "a deep slip beneath the whole wall",
    "bearing capacity, beyond the allowable pressure given",
    "settlement and tilt",
    "pressure above active, as from compaction or frost",
    "earthquake, impact, and wind before backfilling",
    waterHeight > 0 ? "seepage under the base" : "water behind the wall, if its drains block",
    ...(passiveShare > 0 ? ["loss of the ground in front"] : []),
    ...(foundation === "rock" ? ["weak seams in the rock"] : []),
  ],
  compute({input, given, sheet}) {
    const {methods, stability, steel} = writeDesign(sheet, input, given);
    const {stem, mats} = steel;
    const schedule = wallBars(input, steel);
    // The stem and the key carry the same loads under every option.
    warnOfCautions(sheet, input, cautionsFor(input), (scratch, trial) =>
      writeBase(scratch, methods.across, trial, writeStability(scratch, trial, given)),
    );
    const forms = formula`2 * (${given.stemHeight} + ${given.baseThickness}) * ${given.length}`;
    return {
      outputs: {
        ...stability.outputs,
        stemMoment: stem.moment,
        heelMoment: mats.top.moment,
        toeMoment: mats.bottom.moment,
        stemBars: describeBars(stem.bars),
        heelBars: describeBars(mats.top.bars),
        toeBars: describeBars(mats.bottom.bars),
        ...writeQuantities(sheet, schedule, formula`${sectionArea.expr(given)} * ${given.length}`, forms),
      },
      detail: {...steel, method: methods.upright, stability, schedule},
    };
  },
});

/** The key is left as it is given, since how much passive resistance to trust is a judgement. */
export function wallSizing(wall: Wall): Sizing<"stemTop" | "stemBottom" | "baseThickness" | "toe" | "heel"> {
  const height = wall.stemHeight + wall.surcharge;
  const feet = (inches: number, millimetres: number): number => roundSize(wall.barSeries, inches, millimetres) / 12;
  // The least that takes two curtains of bars, with room between them to place the concrete.
  const stemTop = feet(10, 250);
  const thickness = {least: stemTop, greatest: feet(72, 1800), step: feet(1, 25)};
  // Past these, a wall of another kind is wanted.
  const overhang = (longest: number): Dimension => ({
    least: 0,
    greatest: roundUp(Math.max(6, longest), feet(12, 100)),
    step: feet(3, 100),
  });
  return {
    start: {
      stemTop,
      stemBottom: height / 10,
      baseThickness: Math.max(height / 10, wall.waterHeight - wall.stemHeight),
      toe: height / 5,
      heel: height / 2,
    },
    stages: [
      {
        dimensions: {
          stemBottom: thickness,
          baseThickness: thickness,
          toe: overhang(height),
          heel: overhang(2 * height),
        },
        patience: 15_000,
        volume: (sizes) => sectionArea({...wall, ...sizes}),
        check(sizes, sheet) {
          const trial = {...wall, ...sizes};
          writeDesign(sheet, trial, givenTerms(wallInputs, trial));
        },
      },
    ],
  };
}
