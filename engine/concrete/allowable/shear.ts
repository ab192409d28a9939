// Beam shear and flexural bond. Pounds, inches and psi.
import {CONCRETE_WEIGHT} from "../../../data/concrete/bars.js";
import {ruleIn} from "../../core/expression.js";
import {formula} from "../../core/formula.js";
import {quadraticRoots} from "../../core/numeric.js";

/** ES-160 sheet 1: NEH-6's measure of diagonal tension. */
export const nominalShearStress = ruleIn(
  "psi",
  {shear: "lb", width: "in", depth: "in"},
  ({shear, width, depth}) => formula`${shear} / (${width} * ${depth})`,
);

/** Paulsen's, V/bjd with j = 7/8. */
export const leverArmShearStress = ruleIn(
  "psi",
  {shear: "lb", width: "in", depth: "in"},
  ({shear, width, depth}) => formula`${shear} / (7/8 * ${width} * ${depth})`,
);

/** ES-161 to ES-168 sheet 2: the shear allowed at the face of a support. */
export const allowableFaceShear = ruleIn(
  "kip",
  {stress: "psi", width: "in", depth: "in", load: "kip/ft"},
  ({stress, width, depth, load}) => formula`${stress} * ${width} * ${depth} + ${load} * ${depth}`,
);

/** The same sheet read backwards: the depth that a `shear` at the face needs. */
export const depthForShear = ruleIn(
  "in",
  {shear: "kip", stress: "psi", width: "in", load: "kip/ft"},
  ({shear, stress, width, load}) => formula`${shear} / (${stress} * ${width} + ${load})`,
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
export const bondStress = ruleIn(
  "psi",
  {shear: "lb", perimeter: "in", depth: "in"},
  ({shear, perimeter, depth}) => formula`${shear} / (7/8 * ${perimeter} * ${depth})`,
);

/** ES-161 to ES-168 sheet 3: the perimeter that holds bond to an allowable `stress`. */
export const perimeterForBond = ruleIn(
  "in/ft",
  {shear: "lb/ft", stress: "psi", depth: "in"},
  ({shear, stress, depth}) => formula`${shear} / (7/8 * ${stress} * ${depth})`,
);

/** ES-160 sheet 2: the perimeter that counts for bars of mixed sizes, whose largest has this `diameter`. */
export const mixedPerimeter = ruleIn(
  "in/ft",
  {area: "in²/ft", diameter: "in"},
  ({area, diameter}) => formula`4 * ${area} / ${diameter}`,
);
