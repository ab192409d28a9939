// The bars that a counterfort can hold: rows down its sloping back, and ties in its two faces. Inches.
import {bars, type Bar, type SeriesName} from "../../data/concrete/bars.js";
import type {PlacementRules} from "../../data/concrete/placement.js";
import {maxMainSpacing} from "../concrete/allowable/placement.js";
import {minimumBeamWidth, slabLayouts, type SlabBars} from "../concrete/bar-layouts.js";
import {layerGap} from "../concrete/bar-measures.js";
import {roundSize} from "../concrete/bar-series.js";
import {thinnestIn} from "../structures/shared/strip.js";
import {formedCover} from "../structures/shared/wall-base.js";
import {rulesOf} from "../working-stress/code-rules.js";

const rulesIn = (barSeries: SeriesName): PlacementRules => rulesOf({code: "neh-6", barSeries});
/** The level ties wrap the main bars, which leave room for one this thick. */
export const levelTie = (series: SeriesName): number => roundSize(series, 0.75, 20);
/** Clear, to the main bars. */
export const mainCover = (series: SeriesName): number => formedCover(series) + levelTie(series);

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
  const [rules, cover] = [rulesIn(bar.series), mainCover(bar.series)];
  const pitch = bar.diameter + layerGap(bar.series);
  const fits = (count: number): boolean => minimumBeamWidth(rules, bar, count, cover) <= width + 1e-9;
  let perRow = 0;
  while (perRow < MOST_IN_ROW && fits(perRow + 1)) perRow++;
  const groups: MainBars[] = [];
  for (let count = 1, pitches = 0; count <= MOST_ROWS * perRow; count++) {
    const rows = Math.ceil(count / perRow);
    pitches += rows - 1;
    const offset = cover + bar.diameter / 2 + (pitch * pitches) / count;
    if (count > 1) groups.push({bar, count, rows, area: count * bar.area, offset});
  }
  return groups;
}

const sizesThat = (series: SeriesName, anchors: (bar: Bar) => boolean): Bar[] =>
  rulesIn(series)
    .bars.map((name): Bar => bars[name])
    .filter((bar) => bar.diameter >= thinnestIn(series) && anchors(bar));

/** The first that is enough, or failing that the heaviest. Null where there are none at all. */
function firstEnough<Bars extends {area: number}>(
  choices: readonly Bars[],
  isEnough: (bars: Bars) => boolean,
): Bars | null {
  return choices.find(isEnough) ?? choices.toSorted((a, b) => b.area - a.area)[0] ?? null;
}

/** The lightest, with a preference for few bars in few rows. */
export function chooseMainBars(
  series: SeriesName,
  width: number,
  anchors: (bar: Bar) => boolean,
  isEnough: (group: MainBars) => boolean,
): MainBars | null {
  const cost = ({area, count, rows}: MainBars): number => area * (1 + 0.02 * count + 0.05 * rows);
  const sizes = sizesThat(series, anchors);
  return firstEnough(
    sizes.flatMap((bar) => groupsOf(bar, width)).sort((a, b) => cost(a) - cost(b)),
    isEnough,
  );
}

/** For one face. */
export function chooseTies(
  series: SeriesName,
  width: number,
  anchors: (bar: Bar) => boolean,
  area: number,
): SlabBars | null {
  const widest = maxMainSpacing({thickness: width}) + 1e-9;
  const sizes = sizesThat(series, anchors);
  return firstEnough(
    slabLayouts(rulesIn(series)).filter(({bar, spacing}) => sizes.includes(bar) && spacing <= widest),
    (ties) => ties.area >= area,
  );
}
