// ES-26's stresses for one piece of timber, and the rules that use them. Inches, pounds and psi.
import {timberSpecies, type SpeciesName} from "../../data/steel/timber.js";
import {ruleIn, valueOf} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, optionsOf} from "../core/inputs.js";
import type {Sheet} from "../core/sheet.js";

export const ES_26 = "NEH-6 ES-26";
export const grades = {select: "Select", common: "Common"};
export const exposures = {
  dry: "Continuously dry",
  "occasionally-wet": "Occasionally wet",
  "usually-wet": "Usually wet",
};

export const timberInputs = {
  species: choice({
    label: "Species",
    options: optionsOf(timberSpecies),
    default: "coast-fir",
    group: "Timber",
    source: ES_26,
  }),
  grade: choice({label: "Grade", options: grades, default: "common", group: "Timber", source: ES_26}),
  exposure: choice({label: "Exposure", options: exposures, default: "dry", group: "Timber", source: ES_26}),
};

export interface Timber {
  readonly species: SpeciesName;
  readonly grade: keyof typeof grades;
  readonly exposure: keyof typeof exposures;
}

/** Null where ES-26 gives no value. */
export type TimberStresses = Record<"bending" | "shear" | "bearing" | "compression", number | null> & {modulus: number};

export const THICK_TIMBER = 5;

export function timberStresses({species, grade, exposure}: Timber, thickness: number): TimberStresses {
  const {bending, shear, bearing, compression, modulus} = timberSpecies[species];
  const wetness = ({dry: 0, "occasionally-wet": 1, "usually-wet": 2} as const)[exposure];
  const quality = grade === "select" ? 0 : 1;
  return {
    bending: bending[thickness >= THICK_TIMBER ? "thick" : "thin"][wetness][quality],
    shear: shear[quality],
    bearing: bearing[wetness],
    compression: compression[wetness][quality],
    modulus,
  };
}

export function lacksBearing({species}: Timber): boolean {
  return timberSpecies[species].bearing.includes(null);
}

export type DesignStresses = Record<"bending" | "shear" | "compression" | "modulus", number> & {bearing: number | null};

/** Where ES-26 leaves a select grade blank, the common grade stands in: no row gives select timber less. */
export function designStresses(sheet: Sheet<string>, timber: Timber, thickness: number): DesignStresses {
  const {bending, shear, compression, ...rest} = timberStresses(timber, thickness);
  if (bending !== null && shear !== null && compression !== null) return {bending, shear, compression, ...rest};
  if (timber.grade === "common") throw new RangeError(`ES-26 has no common grade of ${timber.species}`);
  sheet.warn("ES-26 gives no stresses for the select grade of this timber. Those of the common grade are used.");
  return designStresses(sheet, {...timber, grade: "common"}, thickness);
}

export const SHORT_POST = 11;
export const LONGEST_POST = 50;

/** The L/d at which the Forest Products Laboratory's parabola meets its Euler curve. */
export const longPostLimit = ruleIn(
  "",
  {modulus: "psi", stress: "psi"},
  ({modulus, stress}) => formula`0.64 * sqrt(${modulus} / ${stress})`,
);

export function postClass(ratio: number, limit: number): "short" | "intermediate" | "long" {
  return ratio <= SHORT_POST + 1e-9 ? "short" : ratio < limit ? "intermediate" : "long";
}

/** The Forest Products Laboratory's column formulas; `ratio` is L/d. */
export const postStress = ruleIn(
  "psi",
  {stress: "psi", modulus: "psi", ratio: "", limit: ""},
  ({stress, modulus, ratio, limit}) => {
    const kind = postClass(valueOf(ratio), valueOf(limit));
    if (kind === "short") return formula`${stress}`;
    return kind === "long"
      ? formula`0.274 * ${modulus} / ${ratio}^2`
      : formula`${stress} * (1 - 1/3 * (${ratio} / ${limit})^4)`;
  },
);
