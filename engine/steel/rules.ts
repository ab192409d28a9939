// Bare numbers are in inches, pounds and psi.
import {STEEL_STRESS} from "../../data/steel/allowables.js";
import {ruleIn, valueIn} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {amount} from "../core/words.js";

export const SLENDERNESS_LIMITS = {primary: 120, secondary: 200};
export const PIPE_LIMIT = 40;
/** NEH-6 5.2. */
export const SEVERE_EXPOSURE = 0.9;
export const STEEL_MODULUS = 29_000_000;
/** The AISC's ceiling on any stress in compression, however short the member. */
export const COMPRESSION_CEILING = 15_000;
/** Customary, in a rivet's diameters: the least pitch and distance to an edge, and the longest grip at full value. */
export const RIVET_LIMITS = {pitch: 3, edge: 1.5, grip: 5};
/** Paulsen's least length, which he sets even for a tack weld. */
export const SHORTEST_WELD = 2;

/** The AISC column formula as Paulsen tabulates it, before its ceiling. */
export const rankineStress = ruleIn(
  "psi",
  {slenderness: ""},
  ({slenderness}) => formula`18000 psi / (1 + ${slenderness}^2 / 18000)`,
);

export const cappedStress = ruleIn(
  "psi",
  {stress: "psi"},
  ({stress}) => formula`min(${stress}, ${amount(COMPRESSION_CEILING, "psi")})`,
);

export function columnStress(slenderness: number): number {
  return cappedStress({stress: rankineStress({slenderness})});
}

/** AISC 360 eq. E3-4. */
export const eulerStress = ruleIn(
  "psi",
  {modulus: "psi", slenderness: ""},
  ({modulus, slenderness}) => formula`pi^2 * ${modulus} / ${slenderness}^2`,
);

/** AISC 360 eqs. E3-2 and E3-3. */
export const criticalStress = ruleIn("psi", {fy: "psi", euler: "psi"}, ({fy, euler}) =>
  valueIn(fy, "psi") / valueIn(euler, "psi") <= 2.25
    ? formula`0.658^(${fy} / ${euler}) * ${fy}`
    : formula`0.877 * ${euler}`,
);

/** AISC 360 E1: Ω = 1.67. */
export const modernStress = ruleIn("psi", {critical: "psi"}, ({critical}) => formula`${critical} / 1.67`);

/** Paulsen takes steel to be twelve times as stiff as concrete. */
export const transformedArea = ruleIn(
  "in²",
  {concrete: "in²", steel: "in²"},
  ({concrete, steel}) => formula`${concrete} + 12 * ${steel}`,
);

/** Paulsen's empirical stress on a filled pipe's transformed area; `ratio` is its length in diameters. */
export const pipeStress = ruleIn("psi", {ratio: ""}, ({ratio}) => formula`1600 psi - 24 psi * ${ratio}`);

export const plateLoad = ruleIn(
  "lb",
  {pressure: "psi", width: "in", length: "in"},
  ({pressure, width, length}) => formula`${pressure} * ${width} * ${length}`,
);

/** Paulsen's first method; `product` is L(L − B). */
export const centreThickness = ruleIn(
  "in",
  {pressure: "psi", stress: "psi", product: "in²"},
  ({pressure, product, stress}) => formula`sqrt(3 * ${pressure} * ${product} / (4 * ${stress}))`,
);

/** Paulsen's second method. */
export const cantileverThickness = ruleIn(
  "in",
  {pressure: "psi", stress: "psi", projection: "in"},
  ({pressure, projection, stress}) => formula`${projection} * sqrt(3 * ${pressure} / ${stress})`,
);

/** The greatest L(L − B) for a thickness: the first method, inverted. */
export function greatestProduct(pressure: number, thickness: number): number {
  return (thickness / centreThickness({pressure, product: 1, stress: STEEL_STRESS})) ** 2;
}

/** The greatest E for a thickness: the second method, inverted. */
export function greatestProjection(pressure: number, thickness: number): number {
  return thickness / cantileverThickness({pressure, projection: 1, stress: STEEL_STRESS});
}

export const rivetShear = ruleIn(
  "lb",
  {planes: "", stress: "psi", diameter: "in"},
  ({planes, stress, diameter}) => formula`${planes} * ${stress} * (pi * ${diameter}^2 / 4)`,
);

export const rivetBearing = ruleIn(
  "lb",
  {stress: "psi", diameter: "in", thickness: "in"},
  ({stress, diameter, thickness}) => formula`${stress} * ${diameter} * ${thickness}`,
);

export const rivetHole = ruleIn("in", {diameter: "in"}, ({diameter}) => formula`${diameter} + 0.125 in`);

/** Inferred from Paulsen's five values, the last of which sets the ceiling. */
export const weldValue = ruleIn(
  "lb/in",
  {size: "in"},
  ({size}) => formula`min(8000 psi * ${size}, ${amount(3500, "lb/in")})`,
);
