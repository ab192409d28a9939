import type {Unit} from "../../engine/core/units.js";
import {snap} from "../drawing/snap.js";

/** Holds a dragged size above a least one, which is made round in the reader's units. */
export const noLessThan = (least: number, unit: Unit, size: number): number => Math.max(snap(least, 0.5, unit), size);
