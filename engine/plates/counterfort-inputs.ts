// The counterfort wall's dimensions, soils and water. The defaults are the wall of ES-104, sheet 72, drained.
import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {barSeriesInput, roundSize} from "../concrete/bar-series.js";
import type {TermsOf} from "../core/calculator.js";
import {valueIn} from "../core/expression.js";
import {choice, number, type NumberInput, type Values, type ValuesOf} from "../core/inputs.js";
import {asPressureOf} from "../core/other-entries.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words} from "../core/words.js";
import type {Caution} from "../earth/cautions.js";
import {foundationInputs, warnOfFoundation} from "../earth/foundation.js";
import {marginInputs} from "../earth/wall-stability.js";
import {wallInputs as soilInputs} from "../earth/wall.js";
import {strengthInput} from "../working-stress/inputs.js";
import {feetInput, methodInput} from "./inputs.js";

const WALL = {group: "Wall"};
const LEVEL = {group: "Water", min: 0, help: "Above the underside of the footing."};

type Slider = NumberInput["slider"];

const thicknessBetween = (from: number, to: number): Partial<NumberInput> => ({
  ...WALL,
  metricSlider: [from, to, 0.025],
});

const weightInput = (label: string, symbol: string, value: number, slider: Slider, metricSlider: Slider): NumberInput =>
  number({label, symbol, unit: "pcf", default: value, slider, metricSlider, min: 1, max: 1000, group: "Fill"});

const added = (input: NumberInput, rest: Partial<NumberInput> = {}): NumberInput => ({...input, ...rest, added: true});

export const counterfortInputs = {
  stemHeight: feetInput("Height of the stem", "H", 18, [8, 32, 0.25], WALL),
  spacing: feetInput("Counterfort spacing", "b", 14, [6, 24, 0.25], WALL),
  heel: feetInput("Heel", "L_h", 8, [3, 20, 0.25], WALL),
  toe: feetInput("Toe", "L_t", 4, [0, 10, 0.25], {...WALL, min: 0}),
  stemTop: feetInput("Stem at the top", "t_1", 1, [0.75, 2, 0.05], thicknessBetween(0.225, 0.6)),
  stemBottom: feetInput("Stem at the bottom", "t_2", 2, [0.75, 4, 0.05], thicknessBetween(0.225, 1.2)),
  baseThickness: feetInput("Footing thickness", "t_f", 2, [1, 4, 0.05], thicknessBetween(0.3, 1.2)),
  counterfortThickness: feetInput("Counterfort thickness", "t_c", 1, [0.5, 2.5, 0.05], thicknessBetween(0.15, 0.75)),
  waterBehind: feetInput("Water behind", "h_b", 0, [0, 30, 0.25], LEVEL),
  waterInFront: feetInput("Water in front", "h_f", 0, [0, 30, 0.25], LEVEL),
  uplift: choice({
    label: "Uplift",
    options: {none: "None, as in the handbook", full: "Full head under the footing"},
    default: "none",
    group: "Water",
  }),
  surcharge: feetInput("Surcharge, as fill", "h_s", 0, [0, 8, 0.25], {
    group: "Fill",
    min: 0,
    alsoReads: asPressureOf("moistWeight"),
  }),
  heelSurcharge: choice({
    label: "Surcharge over the heel",
    options: {counted: "Holds the wall down, as in the handbook", ignored: "May be gone, while the rest still pushes"},
    default: "counted",
    group: "Fill",
    when: ({surcharge}: Values) => surcharge !== 0,
    added: true,
  }),
  moistWeight: weightInput("Moist weight", "\\gamma_m", 125, [90, 140, 1], [14, 22, 0.1]),
  saturatedWeight: weightInput("Saturated weight", "\\gamma_s", 140, [100, 150, 1], [16, 23.5, 0.1]),
  moistFluid: weightInput("Moist equivalent fluid", "w_m", 65, [25, 100, 1], [4, 16, 0.1]),
  saturatedFluid: weightInput("Saturated equivalent fluid", "w_s", 85, [65, 130, 1], [10, 20, 0.1]),
  baseFriction: added(foundationInputs.baseFriction),
  phi: added(soilInputs.phi, {
    default: 33,
    group: "Foundation",
    source: undefined,
    help: "Of the soil under the footing. It only limits the friction on the base.",
  }),
  allowableSoil: added(foundationInputs.allowableSoil, {help: "Over and above the weight of any ground in front."}),
  frontDepth: added(foundationInputs.frontDepth, {
    help: "Above the underside of the footing. It keeps frost out, but neither its weight nor its resistance is counted.",
  }),
  frostDepth: added(foundationInputs.frostDepth),
  slidingMargin: added(marginInputs.slidingMargin),
  overturningMargin: added(marginInputs.overturningMargin, {default: 1.5}),
  method: methodInput,
  fc: {...strengthInput(4000, [2500, 6000, 100]), group: "Analysis"},
  barSeries: {...barSeriesInput, group: "Analysis"},
};

/** The same wall in round SI numbers. */
export const metricCase = {
  stemHeight: 5.4,
  spacing: 4.2,
  heel: 2.4,
  toe: 1.2,
  stemTop: 0.3,
  stemBottom: 0.6,
  baseThickness: 0.6,
  counterfortThickness: 0.3,
  moistWeight: 19.5,
  saturatedWeight: 22,
  moistFluid: 10,
  saturatedFluid: 13.5,
  allowableSoil: 190,
  fc: 30,
  barSeries: "metric",
} as const;

export type Wall = ValuesOf<typeof counterfortInputs>;
export type WallTerms = TermsOf<typeof counterfortInputs>;

export const footingWidth = ({heel, stemBottom, toe}: Wall): number => heel + stemBottom + toe;

/** A slab thinner than this, in inches or with metric bars in mm, has no room for two mats of bars with their cover. */
const THINNEST = {stemTop: [8, 200], baseThickness: [9, 225]} as const;

export function guardWall(sheet: Sheet, wall: Wall): void {
  const top = wall.stemHeight + wall.baseThickness;
  for (const name of ["stemTop", "baseThickness"] as const) {
    const [inches, millimetres] = THINNEST[name];
    const least = amount(roundSize(wall.barSeries, inches, millimetres), "in");
    if (wall[name] < valueIn(least, "ft") - 1e-9)
      throw sheet.error(name, words`has no room for two mats of bars, which need ${least}`);
  }
  if (wall.stemBottom < wall.stemTop) throw sheet.error("stemBottom", "is thinner than the top of the stem");
  if (wall.counterfortThickness >= wall.spacing)
    throw sheet.error("counterfortThickness", "leaves no slab between the counterforts");
  for (const name of ["waterBehind", "waterInFront"] as const)
    if (wall[name] > top + 1e-9) throw sheet.error(name, words`is above the top of the wall, at ${amount(top, "ft")}`);
  if (wall.frontDepth >= top)
    throw sheet.error("frontDepth", "reaches the top of the wall: there is nothing to retain");
  warnOfFoundation(sheet, wall);
  if (wall.waterBehind === 0) return;
  if (wall.saturatedWeight < wall.moistWeight) throw sheet.error("saturatedWeight", "is less than the moist weight");
  if (wall.saturatedFluid < wall.moistFluid)
    throw sheet.error("saturatedFluid", "is less than the equivalent fluid of the moist fill");
  if (wall.saturatedFluid < WATER_WEIGHT) sheet.warn("The saturated fill is taken to push less than water alone.");
}

/** The cautious options that would make a difference to this wall, and that are not chosen. */
export function cautionsFor(wall: Wall): Caution<Wall>[] {
  const cautions: Caution<Wall>[] = [];
  if (wall.uplift === "none" && wall.waterBehind + wall.waterInFront > 0)
    cautions.push({phrase: "the full head of water under the footing (uplift)", change: {uplift: "full"}});
  if (wall.heelSurcharge === "counted" && wall.surcharge > 0)
    cautions.push({phrase: "no surcharge over the heel (heelSurcharge)", change: {heelSurcharge: "ignored"}});
  return cautions;
}
