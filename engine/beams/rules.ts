// The closed forms for single spans. A section is kL from end A, W is a whole load, and triangles rise towards B.
// Shear and moment are signed, sagging positive. Fixed-end moments are magnitudes, and always hog.
import {ruleIn, valueIn, valueOf, type Operand} from "../core/expression.js";
import {formula, type Formula} from "../core/formula.js";

/** ES-1: M = CWL. */
export const uniformCoefficient = ruleIn("", {k: ""}, ({k}) => formula`${k} / 2 * (1 - ${k})`);

/** ES-23: M = CWL. */
export const triangularCoefficient = ruleIn("", {k: ""}, ({k}) => formula`1/3 * (${k} - ${k}^3)`);

/** Holds whether the ends are simple or fixed (ES-17). */
export const uniformShear = ruleIn("kip", {k: "", W: "kip"}, ({k, W}) => formula`1/2 * (1 - 2 * ${k}) * ${W}`);

/** ES-23. */
export const triangularShear = ruleIn("kip", {k: "", W: "kip"}, ({k, W}) => formula`${W} * (1/3 - ${k}^2)`);

/** ES-2: a load P at a from end A. */
export const pointMoment = ruleIn("kip·ft", {P: "kip", a: "ft", L: "ft", k: ""}, ({P, a, L, k}) =>
  valueOf(k) * valueIn(L, "ft") <= valueIn(a, "ft")
    ? formula`${P} * (${L} - ${a}) * ${k}`
    : formula`${P} * ${a} * (1 - ${k})`,
);

/** ES-3's two columns. The load runs from q₁ to q₁ + q₂, and C = q₂/q₁. */
export const trapezoidD = ruleIn("", {k: ""}, ({k}) => formula`${k} * (1 - ${k}^2)`);
export const trapezoidE = ruleIn("", {k: ""}, ({k}) => formula`3 / (1 + ${k})`);

export const trapezoidMoment = ruleIn(
  "kip·ft",
  {q1: "kip/ft", L: "ft", C: "", D: "", E: ""},
  ({q1, L, C, D, E}) => formula`${q1} * ${L}^2 / 6 * ${D} * (${E} + ${C})`,
);

/** ES-3: the k at which that moment is greatest. */
export const trapezoidPeak = ruleIn("", {C: ""}, ({C}) => formula`1 / ${C} * (sqrt((${C}^2 + 3 * ${C} + 3) / 3) - 1)`);

/** ES-17: a load P at zL. */
export const pointEndMomentA = ruleIn(
  "kip·ft",
  {P: "kip", z: "", L: "ft"},
  ({P, z, L}) => formula`${z} * (1 - ${z})^2 * ${P} * ${L}`,
);
export const pointEndMomentB = ruleIn(
  "kip·ft",
  {P: "kip", z: "", L: "ft"},
  ({P, z, L}) => formula`${z}^2 * (1 - ${z}) * ${P} * ${L}`,
);

type LoadedSpan = Readonly<Record<"W" | "L", Operand>>;

/** ES-17. These have no unit of their own, since they serve a unit width of slab as well as a beam. */
export const uniformEndMoment = ({W, L}: LoadedSpan): Formula => formula`${W} * ${L} / 12`;
export const triangularEndMomentA = ({W, L}: LoadedSpan): Formula => formula`${W} * ${L} / 15`;
export const triangularEndMomentB = ({W, L}: LoadedSpan): Formula => formula`${W} * ${L} / 10`;

/** ES-32: the end moments, as shares of qL²/12, of a uniform load from end A to zL. */
export const partialShareA = ruleIn("", {z: ""}, ({z}) => formula`${z}^2 * (6 - 8 * ${z} + 3 * ${z}^2)`);
export const partialShareB = ruleIn("", {z: ""}, ({z}) => formula`${z}^3 * (4 - 3 * ${z})`);

/** ES-17: moments along a fixed-ended beam. The two forms for a point load meet at k = z. */
export const fixedPointMoment = ruleIn("kip·ft", {P: "kip", z: "", L: "ft", k: ""}, ({P, z, L, k}) =>
  valueOf(k) <= valueOf(z)
    ? formula`(1 - ${z})^2 * (${k} + 2 * ${z} * ${k} - ${z}) * ${P} * ${L}`
    : formula`${z}^2 * (2 * ${z} * ${k} - ${z} + 2 - 3 * ${k}) * ${P} * ${L}`,
);
export const fixedUniformMoment = ruleIn(
  "kip·ft",
  {W: "kip", L: "ft", k: ""},
  ({W, L, k}) => formula`(6 * ${k} - 6 * ${k}^2 - 1) * ${W} * ${L} / 12`,
);
export const fixedTriangularMoment = ruleIn(
  "kip·ft",
  {W: "kip", L: "ft", k: ""},
  ({W, L, k}) => formula`(9 * ${k} - 2 - 10 * ${k}^3) * ${W} * ${L} / 30`,
);

/** ES-17. */
export const fixedTriangularShear = ruleIn(
  "kip",
  {k: "", W: "kip"},
  ({k, W}) => formula`1/10 * (3 - 10 * ${k}^2) * ${W}`,
);
