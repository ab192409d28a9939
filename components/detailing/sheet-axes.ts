// The rows and columns that ES-160 and ES-227 share.
import {sheetBars, type SheetBar} from "../../data/detailing/hooks.js";
import {psi} from "../concrete/strokes.js";
import type {GridAxis} from "../views/grid-table.js";

export function barAxis(current: SheetBar): GridAxis<SheetBar> {
  return {label: "bar", keys: sheetBars, heading: (name) => name, current};
}

/** The sheets' classes of concrete, and the reader's own. */
export function strengthAxis(current: number): GridAxis<number> {
  const keys = [...new Set([6000, 5000, 4000, 3000, 2500, current])].sort((a, b) => b - a);
  return {label: "$f′_c$", keys, heading: (fc) => psi(fc, 4), current};
}
