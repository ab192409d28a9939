// Marston's theory of buried conduits. A "ratio" is a height over the width of the soil prism.
import {ruleIn} from "../core/expression.js";
import {formula} from "../core/formula.js";

/** The peak of figure 6.2-8, at φ = 30°. */
export const GREATEST_K_MU = 1 / Math.sqrt(27);

/** NEH-6 eq. 6.2-9: Rankine's K from μ = tan φ. */
export const lateralRatioOfFriction = ruleIn(
  "",
  {mu: ""},
  ({mu}) => formula`(sqrt(${mu}^2 + 1) - ${mu}) / (sqrt(${mu}^2 + 1) + ${mu})`,
);

/**
 * Figure 6.2-8 read backwards, for Kμ up to GREATEST_K_MU: a root of the cubic 2Kμ = √K (1 − K).
 * Two soils share each Kμ. This is the weaker (φ ≤ 30°), which pushes harder sideways.
 */
export const lateralRatioOfProduct = ruleIn(
  "",
  {kMu: ""},
  ({kMu}) => formula`4/3 * cos(acos(-sqrt(27) * ${kMu}) / 3)^2`,
);

/** The pressure on a conduit's side at a depth below the surface of the fill. */
export const sidePressure = ruleIn(
  "psf",
  {lateralRatio: "", unitWeight: "pcf", depth: "ft"},
  ({lateralRatio, unitWeight, depth}) => formula`${lateralRatio} * ${unitWeight} * ${depth}`,
);

/** NEH-6 eq. 6.2-12 and ES-15. */
export const ditchCoefficient = ruleIn(
  "",
  {kMu: "", fillRatio: ""},
  ({kMu, fillRatio}) => formula`(1 - exp(-2 * ${kMu} * ${fillRatio})) / (2 * ${kMu})`,
);

/** NEH-6 eqs. 6.2-7, 6.2-10 and 6.2-14: the force across a prism of the given width. */
export const prismLoad = ruleIn(
  "lb/ft",
  {coefficient: "", unitWeight: "pcf", width: "ft"},
  ({coefficient, unitWeight, width}) => formula`${coefficient} * ${unitWeight} * ${width}^2`,
);

/** NEH-6 eq. 6.2-11: a flexible pipe shares the load with its side fills. */
export const flexiblePipeLoad = ruleIn(
  "lb/ft",
  {coefficient: "", unitWeight: "pcf", ditchWidth: "ft", conduitWidth: "ft"},
  ({coefficient, unitWeight, ditchWidth, conduitWidth}) =>
    formula`${coefficient} * ${unitWeight} * ${ditchWidth} * ${conduitWidth}`,
);

/** ES-22 sheet 2, lower curves (inferred): friction drags on the prism right up to the surface. */
export const completeCoefficient = ruleIn(
  "",
  {kMu: "", fillRatio: ""},
  ({kMu, fillRatio}) => formula`(exp(2 * ${kMu} * ${fillRatio}) - 1) / (2 * ${kMu})`,
);

/** ES-22 sheet 2, upper curves (inferred): A, by which friction multiplies any load on the plane of equal settlement. */
export const growthFactor = ruleIn(
  "",
  {kMu: "", planeRatio: ""},
  ({kMu, planeRatio}) => formula`exp(2 * ${kMu} * ${planeRatio})`,
);

/** NEH-6 eq. 6.2-13, which approximates `incompleteCoefficient`. */
export const handbookIncompleteCoefficient = ruleIn(
  "",
  {growth: "", fillRatio: "", settlementProduct: ""},
  ({growth, fillRatio, settlementProduct}) => formula`${growth} * ${fillRatio} - 1.22 * ${settlementProduct}`,
);

/** The soil below the plane of equal settlement, and the soil above it multiplied by A. */
export const incompleteCoefficient = ruleIn(
  "",
  {growth: "", kMu: "", fillRatio: "", planeRatio: ""},
  ({growth, kMu, fillRatio, planeRatio}) =>
    formula`(${growth} - 1) / (2 * ${kMu}) + (${fillRatio} - ${planeRatio}) * ${growth}`,
);
