// Where one length of column bar hands over to the next, by either method. Inches.
import {checkIfBroken} from "../../core/broken-limits.js";
import {named, type Operand} from "../../core/expression.js";
import type {Sheet} from "../../core/sheet.js";
import type {Floor} from "./inputs.js";

/** A lap starts at the floor, and must end below the beam above. */
export const lapRoom = ({storeyHeight, beamDepth}: Floor): number => 12 * storeyHeight - beamDepth;

export function checkLapLength(sheet: Sheet, floor: Floor, lap: Operand, clause: string): void {
  checkIfBroken(sheet, {name: "The lap fits the storey", demand: lap, capacity: lapRoom(floor), unit: "in", clause});
}

export function checkGapAtLap(sheet: Sheet, least: number, gap: Operand, clause: string): void {
  const capacity = sheet.step(named("Clear gap at a lap", "s_g", "in"), gap, {
    note: "The bars from below are cranked in by one diameter, to lie inside those above.",
  });
  sheet.check({name: "Gap between lapped bars", demand: least, capacity, unit: "in", clause});
}
