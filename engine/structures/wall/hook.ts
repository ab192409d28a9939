// A hook at the end of a bar in the base, which must turn within the slab's depth. Inches.
import type {Bar} from "../../../data/concrete/bars.js";
import {hookGeometry} from "../../concrete/aci/placement.js";
import {aciName} from "../shared/by-strength.js";

/** Along the bar's centre line: across the slab, and then back along it. A 90° hook does not come back. */
export interface Hook {
  readonly across: number;
  readonly back: number;
}

const fullTurn = (bar: Bar): ReturnType<typeof hookGeometry> =>
  hookGeometry({edition: "318-19", kind: "bar-180", bar: aciName(bar)});

/** Outside to outside, of a bar that turns back on itself. */
export const turnWidth = (bar: Bar): number => fullTurn(bar).bendDiameter.value + 2 * bar.diameter;

/** A 90° hook if its `tail` fits in the `depth` between the covers, and otherwise a 180° hook, which is lower. */
export function hookWithin(depth: number, bar: Bar, tail: number): Hook {
  if (tail + bar.diameter <= depth) return {across: tail, back: 0};
  const {bendDiameter, extension} = fullTurn(bar);
  const across = bendDiameter.value + bar.diameter;
  return {across, back: Math.max(extension.value + across / 2, tail - across)};
}
