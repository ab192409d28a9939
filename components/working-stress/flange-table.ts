// Paulsen's tables for a strip of flange. T-beams and joists differ only in the sizes listed.
import {balancedAxis} from "../../engine/concrete/allowable/balanced.js";
import type {FlexuralStresses} from "../../engine/concrete/allowable/stresses.js";
import {choice} from "../../engine/core/inputs.js";
import type {UnitSystem} from "../../engine/core/units.js";
import {balancedStrip} from "../../engine/working-stress/rules.js";
import {gridTable} from "../views/grid-table.js";
import type {TableData} from "../views/table.js";
import {inches} from "./headings.js";

export const flangeSettings = {
  tabulate: choice({label: "Tabulate", options: {moment: "Moment", steel: "Steel"}, default: "moment"}),
};

export const FLANGE_LEGEND =
  "A † marks a neutral axis in the flange, where the section is a solid slab. Click a cell to load it.";

export function flangeGrid(
  system: UnitSystem,
  grid: {
    allowed: FlexuralStresses;
    tabulate: "moment" | "steel";
    depths: readonly number[];
    thicknesses: readonly number[];
    current: readonly [depth: number, thickness: number];
    select(depth: number, thickness: number): void;
  },
): TableData {
  const {allowed, tabulate, current, select} = grid;
  const k = balancedAxis(allowed);
  return gridTable(system, {
    ...(tabulate === "moment"
      ? {label: "Moment for a unit width of flange", unit: "lb·ft/ft", decimals: 0}
      : {label: "Steel for a unit width of flange", unit: "in²/ft", decimals: 2}),
    rows: {label: "$d$", keys: grid.depths, heading: inches, current: current[0]},
    columns: {label: "$t$", keys: grid.thicknesses, heading: inches, current: current[1]},
    cell(depth, thickness) {
      const value = balancedStrip(allowed, depth, thickness)[tabulate];
      return k * depth <= thickness + 1e-9 ? {value, flag: "†"} : value;
    },
    select,
  });
}
