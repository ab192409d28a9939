import {bars, type BarName} from "../../data/concrete/bars.js";
import {detailingExamples} from "../../data/detailing/examples.js";
import type {SheetBar} from "../../data/detailing/hooks.js";
import {paulsenRatios, printedSlabBars, printedWallBars} from "../../data/detailing/temperature.js";
import {
  developmentLength,
  lapLength,
  type BarPosition,
  type Embedded,
  type SpliceClass,
} from "../concrete/allowable/anchorage.js";
import {allowableBond} from "../concrete/allowable/stresses.js";
import {steelForRatio} from "../concrete/allowable/temperature.js";
import {exactArea, perFoot} from "../concrete/bar-measures.js";
import type {SubjectRecords} from "../core/compare.js";
import {at} from "../core/numeric.js";
import {standardHook} from "./standard-hook.js";
import {STIRRUP_STRESS, stirrupsNeeded} from "./stirrup-rules.js";
import * as tables from "../../data/detailing/tables.js";

/** Rows read "top 4000", and on ES-227 "top 4000 B". */
function embedded(row: string, bar: string): Embedded {
  const [position, fc] = row.split(" ");
  return {bar: bars[bar as BarName], fc: Number(fc), position: position as BarPosition};
}

const slabSteel = (thickness: string, slab: string): number =>
  steelForRatio({ratio: paulsenRatios[slab as "floor" | "roof"], thickness: Number(thickness)});

function printedSteel(table: typeof printedSlabBars, thickness: string, column: 1 | 2): number {
  const row = table.filter(([listed]) => listed === Number(thickness));
  const [bar, spacing] = at(row, 0)[column];
  return perFoot({each: bars[bar].area, spacing});
}

export default {
  examples: detailingExamples,
  tables: [
    {
      ...tables.bondStresses,
      compute(row, column) {
        const {bar, fc, position} = embedded(row, column);
        return allowableBond("neh-6", fc, bar, position === "top" ? "top" : "other");
      },
    },
    {...tables.developmentLengths, compute: (row, bar) => developmentLength(embedded(row, bar))},
    {...tables.lapLengths, compute: (row, bar) => lapLength(embedded(row, bar), row.slice(-1) as SpliceClass)},
    {
      ...tables.hookSizes,
      compute(bar, column) {
        const [type, dimension] = column.split(" ");
        return standardHook.run({bar: bar as SheetBar, type}).outputs[dimension === "J" ? "height" : "reach"];
      },
    },
    {
      ...tables.stirrupDivisors,
      compute: (stirrup) =>
        1 /
        stirrupsNeeded({
          length: 1,
          stress: 1,
          concrete: 0,
          width: 1,
          steel: STIRRUP_STRESS,
          area: 2 * exactArea(bars[stirrup as BarName]),
        }),
    },
    {...tables.slabTemperatureSteel, compute: slabSteel},
    {
      ...tables.slabTemperatureBars,
      compute: (thickness, slab) =>
        Math.min(slabSteel(thickness, slab), printedSteel(printedSlabBars, thickness, slab === "floor" ? 1 : 2)),
    },
    {
      ...tables.wallTemperatureBars,
      compute: (thickness) =>
        Math.min(paulsenRatios.wall, (2 * printedSteel(printedWallBars, thickness, 1)) / (12 * Number(thickness))),
    },
  ],
} satisfies SubjectRecords;
