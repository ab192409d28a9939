// The bars that a counterfort can hold: rows down its sloping back, and ties in its two faces. Inches.
import {bars, type Bar} from "../../data/concrete/bars.js";
import {CLEAR_BETWEEN_LAYERS} from "../../data/concrete/placement.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {LEAST_COVER, maxMainSpacing} from "../concrete/allowable/placement.js";
import {minimumBeamWidth, slabLayouts, type SlabBars} from "../concrete/bar-layouts.js";
import {THINNEST} from "../structures/shared/strip.js";

const RULES = workingStressCodes["neh-6"];
/** The level ties wrap the main bars, which leave room for a #6. */
export const LEVEL_TIE = 0.75;
const MOST_ROWS = 3;
/** More than this in a row is never the lightest choice. */
const MOST_IN_ROW = 12;

export interface MainBars {
  readonly bar: Bar;
  readonly count: number;
  readonly rows: number;
  readonly area: number;
  /** From the sloping back to their centroid. */
  readonly offset: number;
}

function groupsOf(bar: Bar, width: number): MainBars[] {
  const cover = LEAST_COVER.formed + LEVEL_TIE;
  const fits = (count: number): boolean => minimumBeamWidth(RULES, bar, count, cover) <= width + 1e-9;
  let perRow = 0;
  while (perRow < MOST_IN_ROW && fits(perRow + 1)) perRow++;
  const groups: MainBars[] = [];
  for (let count = 1, pitches = 0; count <= MOST_ROWS * perRow; count++) {
    const rows = Math.ceil(count / perRow);
    pitches += rows - 1;
    const offset = cover + bar.diameter / 2 + ((bar.diameter + CLEAR_BETWEEN_LAYERS) * pitches) / count;
    if (count > 1) groups.push({bar, count, rows, area: count * bar.area, offset});
  }
  return groups;
}

const sizesThat = (anchors: (bar: Bar) => boolean): Bar[] =>
  RULES.bars.map((name): Bar => bars[name]).filter((bar) => bar.diameter >= THINNEST && anchors(bar));

/** The first that is enough, or failing that the heaviest. Null where there are none at all. */
function firstEnough<Bars extends {area: number}>(
  choices: readonly Bars[],
  needed: (bars: Bars) => number,
): Bars | null {
  return choices.find((each) => each.area >= needed(each)) ?? choices.toSorted((a, b) => b.area - a.area)[0] ?? null;
}

/** The lightest, with a preference for few bars in few rows. */
export function chooseMainBars(
  width: number,
  anchors: (bar: Bar) => boolean,
  needed: (group: MainBars) => number,
): MainBars | null {
  const cost = ({area, count, rows}: MainBars): number => area * (1 + 0.02 * count + 0.05 * rows);
  const sizes = sizesThat(anchors);
  return firstEnough(
    sizes.flatMap((bar) => groupsOf(bar, width)).sort((a, b) => cost(a) - cost(b)),
    needed,
  );
}

/** For one face. */
export function chooseTies(width: number, anchors: (bar: Bar) => boolean, area: number): SlabBars | null {
  const widest = maxMainSpacing({thickness: width});
  const sizes = sizesThat(anchors);
  return firstEnough(
    slabLayouts(RULES).filter(({bar, spacing}) => sizes.includes(bar) && spacing <= widest),
    () => area,
  );
}
