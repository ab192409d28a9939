// Closed forms of the straight-line theory. Pounds and inches unless a comment says otherwise.
import {FLANGE_OVERHANG} from "../../data/working-stress/allowables.js";
import {balancedAxis} from "../concrete/allowable/balanced.js";
import {STRIP} from "../concrete/bar-measures.js";
import {concreteWeight} from "../concrete/own-weight.js";
import {ruleIn} from "../core/expression.js";
import {formula} from "../core/formula.js";

/** k for a rectangle with a steel ratio p. */
export const axisForRatio = ruleIn(
  "",
  {p: "", n: ""},
  ({p, n}) => formula`sqrt(2 * ${p} * ${n} + (${p} * ${n})^2) - ${p} * ${n}`,
);

/** Both layers as concrete, over bd. `top` is p′. */
export const doublyArea = ruleIn("", {p: "", top: "", n: ""}, ({p, top, n}) => formula`${n} * (${p} + ${top})`);

/** Their first moment about the top face, over bd². `delta` is d′/d. */
export const doublyFirstMoment = ruleIn(
  "",
  {p: "", top: "", n: "", delta: ""},
  ({p, top, n, delta}) => formula`${n} * (${p} + ${top} * ${delta})`,
);

/** Paulsen's k with steel top and bottom, from those two. */
export const doublyAxis = ruleIn(
  "",
  {area: "", first: ""},
  ({area, first}) => formula`sqrt(2 * ${first} + ${area}^2) - ${area}`,
);

/** Paulsen's L = M/(bd² fc): moments about the tension steel. */
export const doublyConcreteFactor = ruleIn(
  "",
  {k: "", n: "", top: "", delta: ""},
  ({k, n, top, delta}) =>
    formula`${k} / 2 * (1 - ${k} / 3) + ${n} * ${top} / ${k} * (${k} - ${delta}) * (1 - ${delta})`,
);

/** Paulsen's R = M/(bd² fs): moments about the compression steel. */
export const doublySteelFactor = ruleIn(
  "",
  {k: "", n: "", p: "", delta: ""},
  ({k, n, p, delta}) => formula`${p} * (1 - ${delta}) - ${k}^2 / (2 * ${n} * (1 - ${k})) * (${k} / 3 - ${delta})`,
);

/** The widest flange that its thickness lets a stem count. */
export const widestFlange = ruleIn(
  "in",
  {width: "in", thickness: "in"},
  ({width, thickness}) => formula`${width} + ${2 * FLANGE_OVERHANG} * ${thickness}`,
);

/** The push in a strip of flange that is compressed to a depth t, with the neutral axis at x. */
export const flangeForce = ruleIn(
  "lb/ft",
  {concrete: "psi", t: "in", x: "in"},
  ({concrete: fc, t, x}) => formula`${fc} * ${STRIP} * ${t} * (1 - ${t} / (2 * ${x}))`,
);

/** How far below the top that push acts: the centroid of a trapezoid. */
export const flangeForceDepth = ruleIn(
  "in",
  {t: "in", x: "in"},
  ({t, x}) => formula`${t} / 3 * ((3 * ${x} - 2 * ${t}) / (2 * ${x} - ${t}))`,
);

/** A strip of flange at balanced stresses, as in Paulsen's tables: in²/ft and lb·ft/ft. A thick flange is a solid slab. */
export function balancedStrip(
  stresses: Record<"concrete" | "steel" | "modularRatio", number>,
  depth: number,
  flangeThickness = depth,
): {steel: number; moment: number} {
  const x = balancedAxis(stresses) * depth;
  const t = Math.min(flangeThickness, x);
  const force = flangeForce({...stresses, t, x});
  return {steel: force / stresses.steel, moment: (force * (depth - flangeForceDepth({t, x}))) / 12};
}

export const slabWeight = ruleIn("psf", {thickness: "in"}, ({thickness}) => formula`${concreteWeight} * ${thickness}`);

/** What a slab carries beyond its own weight. `divisor` is the c of M = wL²/c. */
export const safeSlabLoad = ruleIn(
  "psf",
  {divisor: "", moment: "lb·ft/ft", span: "ft", weight: "psf"},
  ({divisor, moment, span, weight}) => formula`${divisor} * ${moment} / ${span}^2 - ${weight}`,
);
