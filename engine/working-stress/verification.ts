import {bars, type Bar, type BarName} from "../../data/concrete/bars.js";
import {PLAIN_TENSION, workingStressCodes} from "../../data/working-stress/allowables.js";
import {workingStressExamples} from "../../data/working-stress/examples.js";
import {BAR_WEIGHT_1932, TABLE_STRENGTH} from "../../data/working-stress/paulsen.js";
import {balancedConstants} from "../concrete/allowable/balanced.js";
import {allowableStresses, chartModularRatio, stressBy} from "../concrete/allowable/stresses.js";
import {minimumBeamWidth, slabBars} from "../concrete/bar-layouts.js";
import {exactArea} from "../concrete/bar-measures.js";
import {memberWeight} from "../concrete/own-weight.js";
import type {RecomputedTable, SubjectRecords} from "../core/compare.js";
import {at} from "../core/numeric.js";
import {doublyFactorsOf} from "./doubly-reinforced.js";
import {joistFloorWeight, listedRibWeight} from "./joist-design.js";
import {balancedStrip} from "./rules.js";
import {balancedSlab, safeLoads} from "./safe-loads.js";
import * as barTables from "../../data/working-stress/bar-tables.js";
import * as designTables from "../../data/working-stress/design-tables.js";

type Compute = RecomputedTable["compute"];

const paulsen = allowableStresses("paulsen", TABLE_STRENGTH);
const barNamed = (name: string): Bar => bars[name as BarName];
const pick = (values: Readonly<Record<string, number>>, name: string): number | null => values[name] ?? null;
const numberIn = (heading: string, index: number): number => Number(at(heading.match(/\d[\d.]*/g) ?? [], index));

const areaPerFoot: Compute = (spacing, bar) => slabBars(bar as BarName, Number(spacing)).area;
const perimeterPerFoot: Compute = (spacing, bar) => slabBars(bar as BarName, Number(spacing)).perimeter;
const flangeSteel: Compute = (depth, flange) => balancedStrip(paulsen, Number(depth), Number(flange)).steel;
const flangeMoment: Compute = (depth, flange) => balancedStrip(paulsen, Number(depth), Number(flange)).moment;
const safeLoad =
  (divisor: number): Compute =>
  (thickness, span) =>
    safeLoads(balancedSlab(Number(thickness)), Number(span), {divisor}).bending;

const es160: Compute = (row, fc) => {
  const allowed = allowableStresses("neh-6", Number(fc));
  const rows = {
    n: allowed.modularRatio,
    flexure: allowed.concrete,
    "plain tension": stressBy(PLAIN_TENSION, Number(fc)),
    shear: allowed.shear,
    "shear with stirrups": allowed.shearWithStirrups,
    "punching shear": allowed.punchingShear,
  };
  return pick(rows, row);
};

/** lb/ft for each square inch of bar: steel weighs 490 pcf. */
const BAR_WEIGHT = 490 / 144;

const barSize: Compute = (name, column) => {
  const [bar, area] = [barNamed(name), exactArea(barNamed(name))];
  return pick({weight: BAR_WEIGHT * area, area, perimeter: bar.perimeter}, column);
};

const balanced: Compute = (row, column) =>
  pick(
    balancedConstants({modularRatio: numberIn(row, 0), steel: numberIn(row, 1), concrete: numberIn(row, 2)}),
    column,
  );

const doubly: Compute = (row, column) =>
  pick(doublyFactorsOf(numberIn(row, 2), numberIn(row, 0), numberIn(row, 1), paulsen.modularRatio), column);

const joistWeight: Compute = (rib, topping) => {
  const ribs = listedRibWeight(numberIn(rib, 0), numberIn(rib, 1));
  return ribs === undefined ? null : joistFloorWeight({topping: Number(topping), ribs});
};

export default {
  examples: workingStressExamples,
  tables: [
    {...barTables.es160Stresses, compute: es160},
    {...barTables.barSizes, compute: barSize},
    {...barTables.es46Areas, compute: areaPerFoot},
    {...barTables.es46Perimeters, compute: perimeterPerFoot},
    {...barTables.areasPerFoot, compute: areaPerFoot},
    {...barTables.perimetersPerFoot, compute: perimeterPerFoot},
    {...barTables.groupAreas, compute: (count, bar) => Number(count) * barNamed(bar).area},
    {...barTables.groupPerimeters, compute: (count, bar) => Number(count) * barNamed(bar).perimeter},
    {...barTables.barWeights, compute: (bar) => BAR_WEIGHT_1932 * exactArea(barNamed(bar))},
    {
      ...barTables.minimumWidths,
      compute: (count, bar) => minimumBeamWidth(workingStressCodes.paulsen, barNamed(bar), Number(count)),
    },
    {
      ...barTables.memberWeights,
      compute: (depth, width) => memberWeight({width: Number(width), thickness: Number(depth)}),
    },
    {...designTables.balancedFactors, compute: balanced},
    {...designTables.chartConstants, compute: (fc) => chartModularRatio({fc: Number(fc)})},
    {
      ...designTables.slabReinforcing,
      compute: (depth, column) => (column === "As" ? flangeSteel : flangeMoment)(depth, depth),
    },
    {...designTables.safeLoads8, compute: safeLoad(8)},
    {...designTables.safeLoads10, compute: safeLoad(10)},
    {...designTables.safeLoads12, compute: safeLoad(12)},
    {...designTables.doublyFactors, compute: doubly},
    {...designTables.teeSteel, compute: flangeSteel},
    {...designTables.teeMoments, compute: flangeMoment},
    {...designTables.joistSteel, compute: flangeSteel},
    {...designTables.joistMoments, compute: flangeMoment},
    {...designTables.joistWeights, compute: joistWeight},
  ],
} satisfies SubjectRecords;
