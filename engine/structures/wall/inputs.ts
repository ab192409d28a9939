import {JOINT_DISTANCE} from "../../../data/detailing/temperature.js";
import {WATER_WEIGHT} from "../../../data/earth/soils.js";
import {barSeriesInput} from "../../concrete/bar-series.js";
import type {TermsOf} from "../../core/calculator.js";
import {choice, number, type NumberInput, type Values, type ValuesOf} from "../../core/inputs.js";
import {tan} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import type {Caution} from "../../earth/cautions.js";
import {foundationInputs, warnOfFoundation} from "../../earth/foundation.js";
import {marginInputs} from "../../earth/wall-stability.js";
import {checkSoil, slopeInput, surchargeInput, wallInputs as soilInputs} from "../../earth/wall.js";
import {methodOf} from "../shared/basis.js";
import {methodInputs, type Method} from "../shared/method.js";

const INCH = 1 / 12;

function feet(
  label: string,
  symbol: string,
  usual: number,
  slider: NumberInput["slider"],
  more: Partial<NumberInput>,
): NumberInput {
  return number({label, symbol, unit: "ft", default: usual, slider, min: 0, max: 100, ...more});
}

const wall = {group: "Wall"};
const fill = {group: "Backfill"};
const ground = {group: "Foundation"};

export const wallInputs = {
  stemHeight: feet("Stem height", "H_s", 12, [4, 26, 0.25], {
    ...wall,
    metricSlider: [1.2, 8, 0.1],
    min: 1,
    help: "Above the top of the base.",
  }),
  stemTop: feet("Stem at its top", "t_1", 1, [0.5, 2, 0.05], {
    ...wall,
    metricSlider: [0.15, 0.6, 0.025],
    min: 3 * INCH,
  }),
  stemBottom: feet("Stem at its foot", "t_2", 1.25, [0.5, 4, 0.05], {
    ...wall,
    metricSlider: [0.15, 1.2, 0.025],
    min: 4 * INCH,
    help: "The front face is battered.",
  }),
  toe: feet("Toe", "L_t", 2, [0, 10, 0.25], {...wall, metricSlider: [0, 3, 0.05]}),
  heel: feet("Heel", "L_h", 5, [0, 18, 0.25], {...wall, metricSlider: [0, 5.5, 0.05]}),
  baseThickness: feet("Base thickness", "t_b", 1.25, [0.75, 4, 0.05], {
    ...wall,
    metricSlider: [0.225, 1.2, 0.025],
    min: 5 * INCH,
  }),
  keyDepth: feet("Key, below the base", "D_k", 0, [0, 4, 0.25], {...wall, metricSlider: [0, 1.2, 0.05]}),
  length: feet("Length between joints", "L", 30, [10, 60, 1], {
    ...wall,
    metricSlider: [3, 18, 0.5],
    min: 1,
    max: 60,
    help: "For the schedule, and for NEH-6's temperature steel.",
  }),
  unitWeight: {...soilInputs.unitWeight, ...fill, default: 110},
  phi: {...soilInputs.phi, ...fill, default: 33},
  slope: {...slopeInput, ...fill, slider: [0, 30, 0.5] as const, help: "Rising away from the wall."},
  surcharge: {...surchargeInput, ...fill},
  waterHeight: feet("Water table", "h_w", 0, [0, 20, 0.25], {
    ...fill,
    help: "Above the underside of the base. The ground in front is drained.",
  }),
  baseFriction: foundationInputs.baseFriction,
  allowableSoil: foundationInputs.allowableSoil,
  foundation: choice({
    label: "The resultant must stay in",
    options: {soil: "The middle third, on soil", rock: "The middle half, on rock"},
    default: "soil",
    ...ground,
  }),
  frontDepth: foundationInputs.frontDepth,
  toeSoil: choice({
    label: "Soil over the toe",
    options: {counted: "Holds the wall down", ignored: "May be dug away"},
    default: "counted",
    ...ground,
    help: "Its weight only. Passive resistance has a share of its own.",
    when: ({frontDepth, baseThickness}: Values) => Number(frontDepth) > Number(baseThickness),
    added: true,
  }),
  passiveShare: number({
    label: "Share of passive resistance counted",
    symbol: "\\eta",
    unit: "",
    default: 0,
    slider: [0, 1, 0.05],
    min: 0,
    max: 1,
    ...ground,
    source: "NEH-6 2.2.3",
  }),
  keyForces: choice({
    label: "Forces on the key",
    options: {passive: "Passive resistance alone", all: "Also the thrust behind it, and its moment"},
    default: "passive",
    ...ground,
    when: ({keyDepth}: Values) => keyDepth !== 0,
    added: true,
  }),
  frostDepth: foundationInputs.frostDepth,
  ...marginInputs,
  ...methodInputs,
  barSeries: {...barSeriesInput, group: methodInputs.method.group},
};

export type Wall = ValuesOf<typeof wallInputs>;
export type WallTerms = TermsOf<typeof wallInputs>;

/** Refuses a wall that cannot exist, and warns of one that cannot be built well. */
export function checkWall(sheet: Sheet, wall: Wall): void {
  const {unitWeight, phi} = wall;
  checkSoil(sheet, {height: wall.stemHeight, wallAngle: 90, wallFriction: 0, unitWeight, phi}, wall.slope);
  if (wall.stemHeight + wall.heel * tan(wall.slope) <= 0) throw sheet.error("slope", "falls below the top of the heel");
  const height = wall.baseThickness + wall.stemHeight;
  const top = words`the top of the wall, at ${amount(height, "ft")}`;
  if (wall.stemTop > wall.stemBottom + 1e-9)
    throw sheet.error(
      "stemTop",
      words`is more than the ${amount(wall.stemBottom, "ft")} at its foot: the stem would overhang`,
    );
  if (wall.waterHeight > height + Math.min(0, wall.heel * tan(wall.slope)))
    throw sheet.error("waterHeight", words`is above ${wall.slope < 0 ? "the ground over the heel" : top}`);
  if (wall.frontDepth >= height) throw sheet.error("frontDepth", words`reaches ${top}: there is nothing to retain`);
  if (wall.waterHeight > 0 && wall.unitWeight <= WATER_WEIGHT)
    throw sheet.error("unitWeight", "is no more than that of water: the fill would float");
  if (wall.keyDepth > 0 && wall.passiveShare === 0)
    sheet.warn("A key works only through passive resistance, and none is counted.");
  // Rock neither heaves nor shares the fill's φ.
  if (wall.foundation !== "rock") warnOfFoundation(sheet, wall);
}

/** The rules for the bars that run each way. They differ only in NEH-6's least steel. */
export type WallMethods = Record<"lengthwise" | "upright" | "across", Method>;

export function methodsOf(sheet: Sheet, wall: Wall): WallMethods {
  const lengthwise = methodOf(sheet, wall, "neh-6", wall.length);
  // NEH-6 4.2.2(f): bars that run from a line of restraint count twice their reach as the distance between joints.
  const reaching = (reach: number): Method =>
    wall.method !== "strength" && wall.length <= JOINT_DISTANCE && 2 * reach > JOINT_DISTANCE
      ? methodOf(sheet, wall, "neh-6", 2 * reach)
      : lengthwise;
  return {lengthwise, upright: reaching(wall.stemHeight), across: reaching(Math.max(wall.heel, wall.toe))};
}

/** The cautious options that would make a difference to this wall, and that are not chosen. */
export function cautionsFor(wall: Wall): Caution<Wall>[] {
  const cautions: Caution<Wall>[] = [];
  if (wall.keyForces === "passive" && wall.keyDepth > 0 && wall.passiveShare > 0)
    cautions.push({phrase: "the thrust behind the key and its moment counted (keyForces)", change: {keyForces: "all"}});
  if (wall.toeSoil === "counted" && wall.toe > 0 && wall.frontDepth > wall.baseThickness)
    cautions.push({phrase: "the soil over the toe dug away (toeSoil)", change: {toeSoil: "ignored"}});
  return cautions;
}
