// The rows and columns that ES-160 and ES-227 share.
import {bars, type RolledBar} from "../../data/concrete/bars.js";
import {sheetBars} from "../../data/detailing/hooks.js";
import {barsIn} from "../../engine/concrete/bar-series.js";
import {heldValue, type UnitSystem} from "../../engine/core/units.js";
import {psi} from "../concrete/strokes.js";
import type {GridAxis} from "../views/grid-table.js";

export function barAxis(current: RolledBar): GridAxis<RolledBar> {
  return {label: "bar", keys: barsIn(bars[current].series, sheetBars), heading: (name) => bars[name].label, current};
}

const STRENGTHS = {US: [6000, 5000, 4000, 3000, 2500], SI: [40, 35, 30, 25, 20]};

/** The sheets' classes of concrete, or metric ones, and the reader's own. */
export function strengthAxis(current: number, system: UnitSystem): GridAxis<number> {
  const others = STRENGTHS[system]
    .map((fc) => heldValue(fc, "psi", system))
    .filter((fc) => Math.abs(fc - current) > 1e-6);
  return {label: "$f′_c$", keys: [...others, current].sort((a, b) => b - a), heading: (fc) => psi(fc, 4), current};
}
