// The choice between working stress and strength design, and what a strip of slab or wall asks of either.
import type {Bar, SeriesName} from "../../../data/concrete/bars.js";
import type {EditionName, LoadCombination} from "../../../data/strength/editions.js";
import {editionInput, fcInput, fyInput} from "../../concrete/aci/edition.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import type {WithSeries} from "../../concrete/bar-series.js";
import type {Expression, Term} from "../../core/expression.js";
import {choice, number, type Values} from "../../core/inputs.js";
import {at} from "../../core/numeric.js";
import type {Sheet} from "../../core/sheet.js";
import type {Couple} from "./required-steel.js";

const group = "Method and materials";
const when = ({method}: Values): boolean => method === "strength";

export const methodInputs = {
  method: choice({
    label: "Method",
    options: {"working-stress": "Working stress", strength: "Strength design"},
    default: "working-stress",
    group,
  }),
  edition: {...editionInput, group, when},
  fc: number({...fcInput, slider: [2500, 6000, 250], metricSlider: [20, 40, 1], max: 12_000, group}),
  fy: number({...fyInput, min: 40_000, max: 80_000, group, when}),
};

export interface Basis extends WithSeries {
  readonly method: "working-stress" | "strength";
  readonly edition: EditionName;
  readonly fc: number;
  readonly fy: number;
}

/** A unit width of slab or wall, seen from the face that is in tension. Inches. */
export interface Strip {
  readonly thickness: number;
  /** Clear. */
  readonly cover: number;
  /** NEH-6 gives a face that is open to the air more temperature steel. */
  readonly exposed: boolean;
  /** The bars lie level, with more than 12 in of concrete cast below them. */
  readonly top?: boolean;
  readonly wall?: boolean;
}

/** Kip·ft and kips, for each foot. The moment stretches the strip's face, and thrust is compression. */
export interface Forces<Value = number> {
  readonly moment: Value;
  readonly thrust?: Value;
}

/** Kips for each foot. */
export interface Cut {
  readonly shear: number;
  readonly thrust?: number;
}

/** Inches. */
export interface Anchorage {
  readonly straight: number;
  /** From the critical section to the outside of a standard 90° hook. */
  readonly hooked: number;
  /** The leg of that hook. */
  readonly tail: number;
  /** With every bar spliced at one place. */
  readonly lap: number;
}

export interface Method {
  readonly isStrength: boolean;
  /** Of `layouts`. Paulsen's bars are US ones, whatever was asked. */
  readonly barSeries: SeriesName;
  readonly combinations: readonly LoadCombination[];
  /** Factors on permanent loads that help. */
  readonly relieving: {readonly dead: number; readonly earth: number};
  readonly clauses: Readonly<Record<"loads" | "least" | "temperature" | "development" | "hook" | "lap", string>>;
  /** Bars at every spacing that the code allows without ties, lightest first. */
  readonly layouts: readonly SlabBars[];
  /** Close to the area that will pass, and no more than it. */
  steelFor(strip: Strip, depth: number, forces: Forces): number;
  /** That of the least steel which carries these forces. */
  couple(strip: Strip, depth: number, forces: Forces): Couple;
  /** Where steel adds to shear strength, as in 318-19: near the area that will pass. Null where no sensible area would. */
  steelForShear?(strip: Strip, depth: number, cut: Cut): number | null;
  /** In²/ft. */
  leastSteel(strip: Strip, thickness: Term): Expression;
  /** In one face. */
  temperatureSteel(strip: Strip, thickness: Term): Expression;
  widestSpacing(strip: Strip): number;
  widestTemperatureSpacing(strip: Strip): number;
  /** `usedShare` is steel required over steel provided. Each code gives its own credit for it, and never to a lap. */
  anchorage(strip: Strip, bar: Bar, spacing: number, usedShare?: number): Anchorage;
  /** The greatest ratio that `writeBending` would check, from the solver alone, for a search. */
  bendingRatio(strip: Strip, depth: number, area: number, forces: Forces): number;
  writeBending(sheet: Sheet, section: StripSection, forces: Forces<Term>): void;
  writeShear(sheet: Sheet, section: StripSection, shear: Term, thrust?: number): void;
  /** Strength design has no such check: development takes its place. */
  writeBond?(sheet: Sheet, section: StripSection, shear: Term): void;
}

/** The combination with live load, which a method or an edition lists last. */
export const usualFactors = ({combinations}: Pick<Method, "combinations">): LoadCombination => at(combinations, -1);

/** Millimetres are inexact in inches, so a metric size that meets its limit may exceed it by this much. */
export const slackOf = ({barSeries}: Pick<Method, "barSeries">): number => (barSeries === "us" ? 0 : 1e-9);

/** A strip with its bars in, ready for formulas. */
export interface StripSection {
  readonly strip: Strip;
  readonly bars: SlabBars;
  readonly thickness: Term;
  readonly depth: Term;
  readonly area: Term;
}
