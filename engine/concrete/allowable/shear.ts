// Beam shear and flexural bond. Pounds, inches and psi.
import {CONCRETE_WEIGHT} from "../../../data/concrete/bars.js";
import {expr, rule} from "../../core/expression.js";
import {quadraticRoots} from "../../core/numeric.js";

/** ES-160 sheet 1: NEH-6's measure of diagonal tension. */
export const nominalShearStress = rule<"shear" | "width" | "depth">(
  ({shear, width, depth}) => expr`${shear} / (${width} * ${depth})`,
);

/** Paulsen's, V/bjd with j = 7/8. */
export const leverArmShearStress = rule<"shear" | "width" | "depth">(
  ({shear, width, depth}) => expr`${shear} / (7/8 * ${width} * ${depth})`,
);

/** ES-161 to ES-168 sheet 2, in kips: the shear allowed at the face of a support, under a `load` in kip/ft. */
export const allowableFaceShear = rule<"stress" | "width" | "depth" | "load">(
  ({stress, width, depth, load}) => expr`${stress} * ${width} * ${depth} / 1000 + ${load} * ${depth} / 12`,
);

/** The same sheet read backwards: the depth that a `shear` at the face, in kips, needs. */
export const depthForShear = rule<"shear" | "stress" | "width" | "load">(
  ({shear, stress, width, load}) => expr`${shear} / (${stress} * ${width} / 1000 + ${load} / 12)`,
);

/** The depth that shear needs in a simple slab that also carries itself. `span` is in ft and `load` in ksf. */
export function slabDepthForShear({
  span,
  load,
  cover,
  stress,
}: Record<"span" | "load" | "cover" | "stress", number>): number {
  const perInch = CONCRETE_WEIGHT / 12_000;
  const fixed = load + perInch * cover;
  // (fixed + perInch·d)(L/2 − d/12) = 12·v·d/1000 has one positive root.
  const linear = (12 * stress) / 1000 + fixed / 12 - (perInch * span) / 2;
  return Math.max(...quadraticRoots(perInch / 12, linear, (-fixed * span) / 2));
}

/** ES-160 sheet 2, with j = 7/8. */
export const bondStress = rule<"shear" | "perimeter" | "depth">(
  ({shear, perimeter, depth}) => expr`${shear} / (7/8 * ${perimeter} * ${depth})`,
);

/** ES-161 to ES-168 sheet 3: the perimeter that holds bond to an allowable `stress`. */
export const perimeterForBond = rule<"shear" | "stress" | "depth">(
  ({shear, stress, depth}) => expr`${shear} / (7/8 * ${stress} * ${depth})`,
);

/** ES-160 sheet 2: the perimeter that counts for bars of mixed sizes, whose largest has this `diameter`. */
export const mixedPerimeter = rule<"area" | "diameter">(({area, diameter}) => expr`4 * ${area} / ${diameter}`);
