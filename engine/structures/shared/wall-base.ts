// What the bases of the cantilever wall and the counterfort wall have in common. Feet, with x from the toe.
import {spreadLoad, type MemberLoad} from "../../beams/member-loads.js";
import {isTopBar} from "../../concrete/allowable/anchorage.js";
import {LEAST_COVER} from "../../concrete/allowable/placement.js";
import {known, type Term} from "../../core/expression.js";
import type {BasePressure} from "../../earth/base-pressure.js";
import type {Strip} from "./method.js";

/** Inches from the underside to the top of the bottom bars, on which hooks from above rest. */
export const HOOK_SEAT = LEAST_COVER.earth + 1;

/** Inches in which a bar from above must be developed. */
export const roomInBase = (baseThickness: number): number => 12 * baseThickness - HOOK_SEAT;

export type BaseLayer = "top" | "bottom";

/** The base as one layer of its bars sees it. */
export interface BaseFace {
  readonly strip: Strip;
  /** To the centre of a 1 in bar, since it is needed before the bars are chosen. */
  readonly depth: number;
}

export function baseFace(baseThickness: number, layer: BaseLayer): BaseFace {
  const thickness = 12 * baseThickness;
  const cover = layer === "top" ? LEAST_COVER.formed : LEAST_COVER.earth;
  const depth = thickness - cover - 0.5;
  return {strip: {thickness, cover, exposed: false, top: layer === "top" && isTopBar(depth)}, depth: depth / 12};
}

/** Inches in which bars must be developed, each way from the stem's face: along the `overhang`, and along the `rest`. */
export function roomFromFace({depth}: BaseFace, overhang: number, rest: number): Record<"outward" | "inward", number> {
  // A cantilever shorter than it is deep acts as a bracket, and needs no length beyond the face.
  const outward = overhang > depth ? 12 * overhang - LEAST_COVER.formed : Infinity;
  return {outward, inward: 12 * rest - LEAST_COVER.formed};
}

/** A toe that is pushed up presses on its support, so its shear may be taken at d from the face. */
export const toeShearPlace = ({depth}: BaseFace, toe: number): number => Math.max(0, toe - depth);

/** The toe's bond is still checked at the face. */
export const faceShearTerm = (shear: number): Term => known("Shear at the face", "V_f", "kip/ft", shear);

/** Positive upward. */
export function soilLoad({bearing: [from, to], at}: BasePressure): MemberLoad {
  return spreadLoad(from, to, at(from), at(to));
}
