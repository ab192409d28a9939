// Pieces that the floor's bars are drawn from. Inches.
import {bars, type Bar} from "../../../data/concrete/bars.js";
import {hookGeometry} from "../../concrete/aci/placement.js";
import type {Point} from "../../core/numeric.js";
import {aciName} from "../shared/by-strength.js";

export const level = (y: number, from: number, to: number): Point[] => [
  [from, y],
  [to, y],
];

/** The free end of a stirrup or a tie. Paulsen's stirrup is bent as a #3 is. */
export function hookOf(hoop: Bar): number {
  const bar = hoop === bars["3/8-round"] ? "#3" : aciName(hoop);
  const {bendDiameter, extension} = hookGeometry({edition: "318-19", kind: "stirrup-135", bar});
  return extension.value + bendDiameter.value / 2;
}
