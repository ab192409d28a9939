import type {Materials} from "../concrete/aci/edition.js";
import {designAt, fullPhiAxis} from "./design.js";

/** The greatest steel ratio of a rectangle that keeps φ at 0.90, and the φMn/bd² that it gives, in psi. */
export function fullPhiLimit(materials: Materials): {ratio: number; resistance: number} {
  const unit = {...materials, bands: [{width: 1, height: 1}], depth: 1};
  const {steel, designMoment} = designAt(unit, fullPhiAxis(unit));
  return {ratio: steel, resistance: designMoment};
}
