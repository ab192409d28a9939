// What holds the wall down. Pounds and feet, with arms from the toe.
import {concreteWeight} from "../../concrete/own-weight.js";
import {named, term, valueIn, type Term} from "../../core/expression.js";
import {formula, type Formula} from "../../core/formula.js";
import {tan} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import type {Wall, WallTerms} from "./inputs.js";

/** A vertical force, downward. */
export interface Weight {
  readonly name: string;
  readonly force: Term;
  readonly arm: number;
  /** Of its centroid, above the underside of the base. */
  readonly height: number;
}

export interface Weights {
  /** Those that are always there. */
  readonly weights: readonly Weight[];
  /** These two may come and go, so they press on the ground but do not hold the wall. Null where there is none. */
  readonly traffic: Weight | null;
  readonly looseSoil: Weight | null;
}

interface Part extends Omit<Weight, "force"> {
  readonly work: Formula;
}

const weighs = ({work}: Part): boolean => Math.abs(valueIn(work, "lb/ft")) > 1e-9;

function ifAny(part: Part, symbol: string): Weight | null {
  const {name, arm, height, work} = part;
  return weighs(part) ? {name, arm, height, force: term(named(name, symbol, "lb/ft"), work)} : null;
}

function concreteParts(wall: Wall, given: WallTerms, B: Term): Part[] {
  const {stemHeight: Hs, stemTop: t1, stemBottom: t2, baseThickness: tb} = given;
  const batter = wall.stemBottom - wall.stemTop;
  return [
    {
      name: "Stem",
      work: formula`${concreteWeight} * ${t1} * ${Hs}`,
      arm: wall.toe + wall.stemBottom - wall.stemTop / 2,
      height: tb.value + Hs.value / 2,
    },
    {
      name: "Batter of the stem",
      work: formula`${concreteWeight} * (${t2} - ${t1}) * ${Hs} / 2`,
      arm: wall.toe + (2 * batter) / 3,
      height: tb.value + Hs.value / 3,
    },
    {name: "Base", work: formula`${concreteWeight} * ${B} * ${tb}`, arm: B.value / 2, height: tb.value / 2},
    {
      name: "Key",
      work: formula`${concreteWeight} * ${t2} * ${given.keyDepth}`,
      arm: wall.toe + wall.stemBottom / 2,
      height: -wall.keyDepth / 2,
    },
  ];
}

function soilParts(wall: Wall, given: WallTerms): Record<"overHeel" | "wedge" | "surcharge" | "overToe", Part> {
  const {toe, heel, unitWeight: w} = given;
  const back = wall.toe + wall.stemBottom;
  const midHeel = back + wall.heel / 2;
  const top = wall.baseThickness + wall.stemHeight;
  return {
    overHeel: {
      name: "Soil over the heel",
      work: formula`${w} * ${heel} * ${given.stemHeight}`,
      arm: midHeel,
      height: top - wall.stemHeight / 2,
    },
    wedge: {
      name: "Wedge of the slope",
      work: formula`${w} * ${heel}^2 * tan(${given.slope}) / 2`,
      arm: back + (2 * wall.heel) / 3,
      height: top + (wall.heel * tan(wall.slope)) / 3,
    },
    surcharge: {
      name: "Surcharge over the heel",
      work: formula`${w} * ${given.surcharge} * ${heel}`,
      arm: midHeel,
      height: top,
    },
    overToe: {
      name: "Soil over the toe",
      work: formula`${w} * ${toe} * max(${given.frontDepth} - ${given.baseThickness}, 0)`,
      arm: wall.toe / 2,
      height: (wall.baseThickness + wall.frontDepth) / 2,
    },
  };
}

export function writeWeights(sheet: Sheet, wall: Wall, given: WallTerms, B: Term): Weights {
  const {overHeel, wedge, surcharge, overToe} = soilParts(wall, given);
  const parts = [...concreteParts(wall, given, B), overHeel, wedge, ...(wall.toeSoil === "counted" ? [overToe] : [])];
  return {
    weights: parts.filter(weighs).map(({name, work, arm, height}, index) => ({
      name,
      arm,
      height,
      force: sheet.step(named(name, `W_${index + 1}`, "lb/ft"), work),
    })),
    traffic: ifAny(surcharge, "W_s"),
    looseSoil: wall.toeSoil === "ignored" ? ifAny(overToe, "W_t") : null,
  };
}
