import {columnExamples} from "../../data/columns/examples.js";
import {printedWallFootingBars, wallFootingLoads} from "../../data/columns/practice.js";
import {bars, type BarName} from "../../data/concrete/bars.js";
import {exactArea} from "../concrete/bar-measures.js";
import type {SubjectRecords} from "../core/compare.js";
import {designWallFooting, longitudinalBars} from "./footing-rules.js";
import {coreArea, safeColumnStress, spiralPitch} from "./spiral-rules.js";
import * as tables from "../../data/columns/tables.js";

export default {
  examples: columnExamples,
  tables: [
    {...tables.columnStresses, compute: (percent, fc) => safeColumnStress(Number(percent) / 100, Number(fc))},
    {...tables.coreAreas, compute: (diameter) => coreArea({diameter: Number(diameter)})},
    {
      ...tables.spiralPitches,
      compute(diameter, column) {
        const [bar, percent] = column.split(" ");
        return spiralPitch({
          area: exactArea(bars[bar as BarName]),
          diameter: Number(diameter),
          ratio: Number(percent) / 100,
        });
      },
    },
    {
      ...tables.wallFootingSpacings,
      compute(projection, soilLoad) {
        const bar =
          printedWallFootingBars[projection]?.[wallFootingLoads.findIndex((load) => load === Number(soilLoad))];
        const design = designWallFooting(
          {projection: Number(projection), soilLoad: Number(soilLoad), thickness: 12, fc: 2000},
          bar,
        );
        return design.adequate ? design.spacing : null;
      },
    },
    {...tables.longitudinalBarCounts, compute: (width) => longitudinalBars({width: Number(width)})},
  ],
} satisfies SubjectRecords;
