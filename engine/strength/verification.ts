import {standardBars, type NumberedBar} from "../../data/concrete/bars.js";
import {strengthExamples} from "../../data/strength/examples.js";
import {balancedTable, barGroupTable, barTable, beta1Table, modulusTable} from "../../data/strength/tables.js";
import {beta1, concreteModulus} from "../concrete/aci/edition.js";
import {exactArea} from "../concrete/bar-measures.js";
import type {SubjectRecords} from "../core/compare.js";
import {convert} from "../core/units.js";
import {balancedRatio} from "./limit-steps.js";

/** pcf. */
const STEEL_WEIGHT = 490;

function modulus(row: string, column: string): number {
  const value = column.startsWith("Ec") ? concreteModulus({fc: Number(row)}) : Number(row);
  return column.endsWith("(MPa)") ? convert(value, "psi", "MPa") : value;
}

function barProperty(name: string, column: string): number | null {
  const bar = standardBars[name as NumberedBar];
  const weight = (STEEL_WEIGHT * exactArea(bar)) / 144;
  const columns: Record<string, number> = {
    "diameter (in)": bar.diameter,
    "area (in²)": exactArea(bar),
    "weight (lb/ft)": weight,
    "diameter (mm)": convert(bar.diameter, "in", "mm"),
    "area (mm²)": convert(bar.area, "in²", "mm²"),
    "weight (kg/m)": convert(weight, "lbm/ft", "kg/m"),
  };
  return columns[column] ?? null;
}

/** A row reads "Grade 60 × 0.75". */
function balanced(row: string, fc: string): number {
  const [grade = 0, share = 0] = row.match(/[\d.]+/g)?.map(Number) ?? [];
  return share * balancedRatio({fc: Number(fc), fy: 1000 * grade});
}

export default {
  examples: strengthExamples,
  tables: [
    {...beta1Table, compute: (fc) => beta1({fc: Number(fc)})},
    {...modulusTable, compute: modulus},
    {...barTable, compute: barProperty},
    {...barGroupTable, compute: (bar, count) => Number(count) * exactArea(standardBars[bar as NumberedBar])},
    {...balancedTable, compute: balanced},
  ],
} satisfies SubjectRecords;
