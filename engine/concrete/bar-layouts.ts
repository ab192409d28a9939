// The ways in which real bars can be laid in a slab or a beam, best first. Inches.
import {bars, type Bar, type BarName, type SeriesName} from "../../data/concrete/bars.js";
import type {PlacementRules} from "../../data/concrete/placement.js";
import {at, sequence} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words, type Words} from "../core/words.js";
import {exactArea, layerGap, perFoot, perimeterPerFoot, rowWidth, thicknessForCurtains} from "./bar-measures.js";
import {barWords} from "./bar-options.js";
import {roundSize} from "./bar-series.js";

/** Bars at a spacing. Area and perimeter are for a foot of slab. */
export interface SlabBars {
  readonly name: BarName;
  readonly bar: Bar;
  readonly spacing: number;
  readonly area: number;
  readonly perimeter: number;
}

export interface BeamBars {
  readonly name: BarName;
  readonly bar: Bar;
  readonly count: number;
  /** Each row's count and its distance from the nearer face, the outer row first. */
  readonly rows: readonly {readonly count: number; readonly offset: number}[];
  /** From the nearer face to the centroid of the bars. */
  readonly offset: number;
  readonly area: number;
  readonly perimeter: number;
  /** The narrowest beam that holds them. */
  readonly width: number;
}

/** Between two bars in a row, for aggregate up to ¾ in. */
export function clearGap({clearSpacing}: PlacementRules, {shape, diameter}: Bar): number {
  return Math.max(clearSpacing.least, clearSpacing[shape] * diameter);
}

export function minimumBeamWidth(rules: PlacementRules, bar: Bar, count: number, cover = rules.beamCover): number {
  return rowWidth({cover, count, diameter: bar.diameter, gap: clearGap(rules, bar)});
}

export function slabBars(name: BarName, spacing: number): SlabBars {
  const bar = bars[name];
  const area = perFoot({each: exactArea(bar), spacing});
  const perimeter = perimeterPerFoot({each: bar.perimeter, spacing});
  return {name, bar, spacing, area, perimeter};
}

export function widestSpacing(rules: PlacementRules, thickness: number): number {
  const {greatest, thicknesses} = rules.slabSpacing;
  return Math.min(greatest, thicknesses * thickness);
}

/** Closer than this, bars are hard to place concrete round. Paulsen's tables start here. */
export const closestBars = (series: SeriesName | undefined): number => roundSize(series, 3, 75);

const slabLists = new WeakMap<PlacementRules, SlabBars[]>();

/** Every size at every half inch or 25 mm, lightest first, with a small preference for thin bars and spacings of 6 to 12 in. */
export function slabLayouts(rules: PlacementRules): readonly SlabBars[] {
  const known = slabLists.get(rules);
  if (known) return known;
  const cost = ({area, spacing, bar}: SlabBars): number =>
    area * (1 + 0.08 * bar.diameter + 0.03 * Math.max(0, 6 - spacing) + 0.01 * Math.max(0, spacing - 12));
  const spacings = sequence(closestBars(rules.series), rules.slabSpacing.greatest, roundSize(rules.series, 0.5, 25));
  const layouts = rules.bars
    .flatMap((name) => spacings.map((spacing) => slabBars(name, spacing)))
    .filter(({bar, spacing}) => spacing >= bar.diameter + clearGap(rules, bar))
    .sort((a, b) => cost(a) - cost(b));
  slabLists.set(rules, layouts);
  return layouts;
}

/** The best bars that give an area in a foot of slab, of one size if it is named. */
export function chooseSlabBars(
  rules: PlacementRules,
  area: number,
  thickness: number,
  name?: BarName,
): SlabBars | undefined {
  const widest = widestSpacing(rules, thickness);
  return slabLayouts(rules).find(
    (layout) => layout.area >= area && layout.spacing <= widest && (name ?? layout.name) === layout.name,
  );
}

/** One row if it fits, and otherwise two, with no lone bar in the second. They still may not fit: compare `width`. */
export function beamBars(
  rules: PlacementRules,
  name: BarName,
  count: number,
  beamWidth: number,
  cover = rules.beamCover,
): BeamBars {
  const bar = bars[name];
  const gap = clearGap(rules, bar);
  const room = Math.floor((beamWidth - 2 * cover + gap) / (bar.diameter + gap) + 1e-9);
  const outer = count <= room || count < 4 ? count : Math.max(Math.ceil(count / 2), Math.min(room, count - 2));
  const first = cover + bar.diameter / 2;
  const pitch = bar.diameter + layerGap(bar.series);
  const rows = [{count: outer, offset: first}];
  if (outer < count) rows.push({count: count - outer, offset: first + pitch});
  return {
    name,
    bar,
    count,
    rows,
    offset: first + (pitch * (count - outer)) / count,
    area: count * bar.area,
    perimeter: count * bar.perimeter,
    width: minimumBeamWidth(rules, bar, outer, cover),
  };
}

/** Clear, from the face to the outer row. */
export function coverOf({rows, bar}: BeamBars): number {
  return at(rows, 0).offset - bar.diameter / 2;
}

/** How far a group reaches in from its face. */
const reachOf = ({rows, bar}: BeamBars): number => at(rows, -1).offset + bar.diameter / 2;

/** The shallowest beam that holds the bars. With none in the far face, they need their cover there too. */
export function thicknessForBars(near: BeamBars, far?: BeamBars): number {
  return far
    ? thicknessForCurtains({first: reachOf(near), gap: layerGap(near.bar.series), second: reachOf(far)})
    : reachOf(near) + coverOf(near);
}

/** Of the outer row, centre to centre. */
export function barSpacing({width, cover}: {width: number; cover: number}, {rows, bar}: BeamBars): number {
  return (width - 2 * cover - bar.diameter) / Math.max(1, at(rows, 0).count - 1);
}

/** Every group of two or more bars of one size that fits. */
function groupsOf(rules: PlacementRules, name: BarName, width: number, cover: number): BeamBars[] {
  const groups: BeamBars[] = [];
  for (let count = 2; ; count++) {
    const group = beamBars(rules, name, count, width, cover);
    if (group.width <= width + 1e-9) groups.push(group);
    // Three bars never split into two rows, but four may.
    else if (count !== 3) return groups;
  }
}

const beamLists = new WeakMap<PlacementRules, Map<string, BeamBars[]>>();
const MOST_LISTS = 200;

/** Every group of equal bars that fits, lightest first, with a small preference for few bars in one row. */
export function beamLayouts(
  rules: PlacementRules,
  width: number,
  cover = rules.beamCover,
  sizes = rules.bars,
): readonly BeamBars[] {
  const lists = beamLists.get(rules) ?? new Map<string, BeamBars[]>();
  const key = `${width} ${cover} ${sizes}`;
  const known = lists.get(key);
  if (known) return known;
  const cost = ({area, count, rows}: BeamBars): number => area * (1 + 0.015 * count + 0.05 * rows.length);
  const layouts = sizes.flatMap((name) => groupsOf(rules, name, width, cover)).sort((a, b) => cost(a) - cost(b));
  if (lists.size > MOST_LISTS) lists.clear();
  beamLists.set(rules, lists.set(key, layouts));
  return layouts;
}

export function describeBars(layout: SlabBars | BeamBars): Words {
  if ("spacing" in layout) return words`${barWords(layout.bar)} at ${amount(layout.spacing, "in")}`;
  return words`${layout.count} × ${barWords(layout.bar)}${layout.rows.length > 1 ? ", in two rows" : ""}`;
}

/** Where no design exists, some check must fail. This is the one of last resort. */
export function checkSomeBarsServe(sheet: Sheet, clause: string, remedy: Words): void {
  if (sheet.checks.every(({pass}) => pass))
    sheet.check({name: "Arrangements of bars that fit and pass", demand: 1, capacity: 0, unit: "", clause, remedy});
}
