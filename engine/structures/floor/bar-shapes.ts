// Pieces that the floor's bars are drawn from. Inches.
import type {Bar} from "../../../data/concrete/bars.js";
import {hookGeometry} from "../../concrete/aci/placement.js";
import type {Point} from "../../core/numeric.js";
import {aciName} from "../shared/by-strength.js";

export const level = (y: number, from: number, to: number): Point[] => [
  [from, y],
  [to, y],
];

/** The free end of a stirrup or a tie. */
export function hookOf(hoop: Bar): number {
  const bar = hoop.series !== "us" ? aciName(hoop) : hoop.diameter > 0.375 ? "#4" : "#3";
  const {bendDiameter, extension} = hookGeometry({edition: "318-19", kind: "stirrup-135", bar});
  return extension.value + bendDiameter.value / 2;
}
