// What the bases of the cantilever wall and the counterfort wall have in common. Feet, with x from the toe.
import type {SeriesName} from "../../../data/concrete/bars.js";
import {spreadLoad, type MemberLoad} from "../../beams/member-loads.js";
import {isTopBar} from "../../concrete/allowable/anchorage.js";
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import {coverIn, roundSize} from "../../concrete/bar-series.js";
import {known, type Term} from "../../core/expression.js";
import type {BasePressure} from "../../earth/base-pressure.js";
import type {Strip} from "./method.js";

/** Inches of clear cover, to a formed face and to one cast against earth. */
export const formedCover = (series?: SeriesName): number => coverIn(series, LEAST_COVER.formed);
export const earthCover = (series?: SeriesName): number => coverIn(series, LEAST_COVER.earth);

/** The diameter allowed for a bar of the base, where it is needed before the bars are chosen. */
const usualBar = (series?: SeriesName): number => roundSize(series, 1, 25);

/** Inches from the underside to the top of the bottom bars, on which hooks from above rest. */
export const hookSeat = (series?: SeriesName): number => earthCover(series) + usualBar(series);

/** Inches in which a bar from above must be developed. */
export const roomInBase = (baseThickness: number, series?: SeriesName): number => 12 * baseThickness - hookSeat(series);

export type BaseLayer = "top" | "bottom";

/** The base as one layer of its bars sees it. */
export interface BaseFace {
  readonly strip: Strip;
  /** To the centre of the usual bar. */
  readonly depth: number;
  /** Inches beyond the ends of the bars. */
  readonly endCover: number;
}

export function baseFace(baseThickness: number, layer: BaseLayer, series?: SeriesName): BaseFace {
  const thickness = 12 * baseThickness;
  const cover = layer === "top" ? formedCover(series) : earthCover(series);
  const depth = thickness - cover - usualBar(series) / 2;
  const strip = {thickness, cover, exposed: false, top: layer === "top" && isTopBar(depth)};
  return {strip, depth: depth / 12, endCover: formedCover(series)};
}

/** Inches in which bars must be developed, each way from the stem's face: along the `overhang`, and along the `rest`. */
export function roomFromFace(
  {depth, endCover}: BaseFace,
  overhang: number,
  rest: number,
): Record<"outward" | "inward", number> {
  // A cantilever shorter than it is deep acts as a bracket, and needs no length beyond the face.
  const outward = overhang > depth ? 12 * overhang - endCover : Infinity;
  return {outward, inward: 12 * rest - endCover};
}

/** A toe that is pushed up presses on its support, so its shear may be taken at d from the face. */
export const toeShearPlace = ({depth}: BaseFace, toe: number): number => Math.max(0, toe - depth);

/** The toe's bond is still checked at the face. */
export const faceShearTerm = (shear: number): Term => known("Shear at the face", "V_f", "kip/ft", shear);

/** Positive upward. */
export function soilLoad({bearing: [from, to], at}: BasePressure): MemberLoad {
  return spreadLoad(from, to, at(from), at(to));
}
