// Angles are in degrees. θ is measured from the horizontal on the soil side, so θ > 90° puts soil over the back face.
import {ruleIn} from "../core/expression.js";
import {formula} from "../core/formula.js";

const FLUID = {fluidWeight: "pcf", y: "ft", h: "ft"} as const;
const WEDGE = {phi: "°", wallFriction: "°", wallAngle: "°", slope: "°"} as const;

/** ES-4 sheet 3: the load between depths h and y of a fluid. */
export const cantileverShear = ruleIn(
  "lb/ft",
  FLUID,
  ({fluidWeight: w, y, h}) => formula`${w} / 2 * (${y}^2 - ${h}^2)`,
);

/** ES-4 sheet 2: the moment of that load about depth y. */
export const cantileverMoment = ruleIn(
  "lb·ft/ft",
  FLUID,
  ({fluidWeight: w, y, h}) => formula`${w} / 6 * (${y} - ${h})^2 * (${y} + 2 * ${h})`,
);

/** NEH-6 eq. 6.2-1. */
export const coulombActiveCoefficient = ruleIn("", WEDGE, ({phi, wallFriction: Z, wallAngle: theta, slope: i}) => {
  const root = formula`sqrt(sin(${Z} + ${phi}) * sin(${phi} - ${i}) / (sin(${theta} + ${Z}) * sin(${theta} - ${i})))`;
  return formula`sin(${theta} - ${phi})^2 / (sin(${theta})^2 * sin(${theta} + ${Z}) * (1 + ${root})^2)`;
});

/** NEH-6 eq. 6.2-2: a smooth vertical wall and level fill. */
export const rankineActiveCoefficient = ruleIn(
  "",
  {phi: "°"},
  ({phi}) => formula`(1 - sin(${phi})) / (1 + sin(${phi}))`,
);

/** NEH-6 eq. 6.2-3: a smooth vertical wall and sloping fill. */
export const smoothWallActiveCoefficient = ruleIn(
  "",
  {phi: "°", slope: "°"},
  ({phi, slope: i}) => formula`cos(${phi})^2 / (1 + sqrt(sin(${phi}) * sin(${phi} - ${i}) / cos(${i})))^2`,
);

/** NEH-6 eq. 6.2-4. */
export const coulombPassiveCoefficient = ruleIn("", WEDGE, ({phi, wallFriction: Z, wallAngle: theta, slope: i}) => {
  const roots = formula`sqrt(sin(${theta} - ${Z})) - sqrt(sin(${phi} + ${Z}) * sin(${phi} + ${i}) / sin(${theta} - ${i}))`;
  return formula`(sin(${theta} + ${phi}) / (sin(${theta}) * ${roots}))^2`;
});

/** NEH-6 eq. 6.2-5: a smooth vertical wall and sloping ground. */
export const smoothWallPassiveCoefficient = ruleIn(
  "",
  {phi: "°", slope: "°"},
  ({phi, slope: i}) => formula`cos(${phi})^2 / (1 - sqrt(sin(${phi}) * sin(${phi} + ${i}) / cos(${i})))^2`,
);

/** NEH-6 eq. 6.2-6: a smooth vertical wall and level ground. */
export const rankinePassiveCoefficient = ruleIn(
  "",
  {phi: "°"},
  ({phi}) => formula`(1 + sin(${phi})) / (1 - sin(${phi}))`,
);

/**
 * A lower bound from a curved stress field, for a vertical wall and level ground (Lancellotta, Géotechnique 52(8), 2002).
 * Like Coulomb's, it gives the whole inclined force.
 */
export const curvedPassiveCoefficient = ruleIn("", {phi: "°", wallFriction: "°"}, ({phi, wallFriction: Z}) => {
  const fan = formula`asin(sin(${Z}) / sin(${phi})) + ${Z}`.in("rad");
  return formula`(cos(${Z}) + sqrt(sin(${phi})^2 - sin(${Z})^2)) / (1 - sin(${phi})) * exp(${fan} * tan(${phi}))`;
});

/** The area of a triangle of pressure K·w·H at the base. */
export const earthThrust = ruleIn(
  "lb/ft",
  {K: "", unitWeight: "pcf", height: "ft"},
  ({K, unitWeight, height}) => formula`1/2 * ${K} * ${unitWeight} * ${height}^2`,
);
