import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {coefficient} from "../core/constants.js";
import {known, ruleIn} from "../core/expression.js";
import {formula} from "../core/formula.js";

export const water = known("Unit weight of water", "\\gamma_w", "pcf", WATER_WEIGHT);

/** NEH-6 2.1: the weight of the water that a rectangle displaces. */
export const buoyancy = ruleIn(
  "lb/ft",
  {width: "ft", submergedHeight: "ft"},
  ({width, submergedHeight}) => formula`${water} * ${width} * ${submergedHeight}`,
);

/** The handbook's K is a bare number, which gives psf from mph. */
export const UNITS_OF_K = coefficient(1, {psf: 1, mph: -2});

/** NEH-6 eq. 6.2-15. */
export const windPressure = ruleIn(
  "psf",
  {shapeFactor: "", speed: "mph"},
  ({shapeFactor, speed}) => formula`${UNITS_OF_K} * ${shapeFactor} * ${speed}^2`,
);

/** NEH-6 eq. 6.2-16: Duchemin's normal pressure on a surface inclined to the wind. */
export const ducheminPressure = ruleIn(
  "psf",
  {pressure: "psf", angle: "°"},
  ({pressure, angle}) => formula`${pressure} * (2 * sin(${angle}) / (1 + sin(${angle})^2))`,
);

/** For a gable with its ridge at midspan. */
export const roofAngle = ruleIn("°", {rise: "ft", span: "ft"}, ({rise, span}) => formula`atan(2 * ${rise} / ${span})`);

/** On plan: snow is measured on plan, and sleet on the sloping surface. */
export const winterLoad = ruleIn(
  "psf",
  {snow: "psf", sleet: "psf", angle: "°"},
  ({snow, sleet, angle}) => formula`${snow} + ${sleet} / cos(${angle})`,
);

/** On the roof: the part of a vertical load on plan that acts square to the slope. */
export const normalToRoof = ruleIn(
  "psf",
  {load: "psf", angle: "°"},
  ({load, angle}) => formula`${load} * cos(${angle})^2`,
);

/** AASHO: the fraction added to a bridge's live load. */
export const highwayImpact = ruleIn("", {span: "ft"}, ({span}) => formula`min(50 ft / (${span} + 125 ft), 0.3)`);

/** AASHO lane loading on a simple span, with its concentrated load at the middle. */
export const laneMoment = ruleIn(
  "kip·ft",
  {laneLoad: "kip/ft", lanePoint: "kip", span: "ft"},
  ({laneLoad, lanePoint, span}) => formula`${laneLoad} * ${span}^2 / 8 + ${lanePoint} * ${span} / 4`,
);
