// Closed forms of the straight-line theory. Pounds and inches unless a comment says otherwise.
import {FLANGE_OVERHANG} from "../../data/working-stress/allowables.js";
import {balancedAxis} from "../concrete/allowable/balanced.js";
import {expr, rule} from "../core/expression.js";

type Doubly = "k" | "n" | "delta";

/** k for a rectangle with a steel ratio p. */
export const axisForRatio = rule<"p" | "n">(({p, n}) => expr`sqrt(2 * ${p} * ${n} + (${p} * ${n})^2) - ${p} * ${n}`);

/** Both layers as concrete, over bd. `top` is p′. */
export const doublyArea = rule<"p" | "top" | "n">(({p, top, n}) => expr`${n} * (${p} + ${top})`);

/** Their first moment about the top face, over bd². `delta` is d′/d. */
export const doublyFirstMoment = rule<"p" | "top" | "n" | "delta">(
  ({p, top, n, delta}) => expr`${n} * (${p} + ${top} * ${delta})`,
);

/** Paulsen's k with steel top and bottom, from those two. */
export const doublyAxis = rule<"area" | "first">(({area, first}) => expr`sqrt(2 * ${first} + ${area}^2) - ${area}`);

/** Paulsen's L = M/(bd² fc): moments about the tension steel. */
export const doublyConcreteFactor = rule<Doubly | "top">(
  ({k, n, top, delta}) => expr`${k} / 2 * (1 - ${k} / 3) + ${n} * ${top} / ${k} * (${k} - ${delta}) * (1 - ${delta})`,
);

/** Paulsen's R = M/(bd² fs): moments about the compression steel. */
export const doublySteelFactor = rule<Doubly | "p">(
  ({k, n, p, delta}) => expr`${p} * (1 - ${delta}) - ${k}^2 / (2 * ${n} * (1 - ${k})) * (${k} / 3 - ${delta})`,
);

/** The widest flange that its thickness lets a stem count. */
export const widestFlange = rule<"width" | "thickness">(
  ({width, thickness}) => expr`${width} + ${2 * FLANGE_OVERHANG} * ${thickness}`,
);

/** The push in a foot of flange, lb, that is compressed to a depth t with the neutral axis at x. */
export const flangeForce = rule<"concrete" | "t" | "x">(
  ({concrete: fc, t, x}) => expr`12 * ${fc} * ${t} * (1 - ${t} / (2 * ${x}))`,
);

/** How far below the top that push acts: the centroid of a trapezoid. */
export const flangeForceDepth = rule<"t" | "x">(
  ({t, x}) => expr`${t} / 3 * ((3 * ${x} - 2 * ${t}) / (2 * ${x} - ${t}))`,
);

/** A foot of flange at balanced stresses, as in Paulsen's tables: in² and lb·ft. A thick flange is a solid slab. */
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

/** psf that a slab carries beyond its own weight, from lb·ft/ft, a span in ft and the c of M = wL²/c. */
export const safeSlabLoad = rule<"divisor" | "moment" | "span" | "weight">(
  ({divisor, moment, span, weight}) => expr`${divisor} * ${moment} / ${span}^2 - ${weight}`,
);
