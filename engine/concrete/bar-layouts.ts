// The ways in which real bars can be laid in a slab or a beam, best first. Inches.
import {bars, type Bar, type BarName} from "../../data/concrete/bars.js";
import {workingStressCodes, type CodeName} from "../../data/working-stress/allowables.js";
import {quantity} from "../core/format.js";
import {at, sequence} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {exactArea, perFoot, rowWidth} from "./bar-measures.js";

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

/** NEH-6 4.2.2(k), for aggregate up to ¾ in; the notes to Paulsen's table of beam widths. */
export function clearGap(code: CodeName, {shape, diameter}: Bar): number {
  const rule = workingStressCodes[code].clearSpacing;
  return Math.max(rule.least, rule[shape] * diameter);
}

export function minimumBeamWidth(
  code: CodeName,
  bar: Bar,
  count: number,
  cover = workingStressCodes[code].beamCover,
): number {
  return rowWidth({cover, count, diameter: bar.diameter, gap: clearGap(code, bar)});
}

export function slabBars(name: BarName, spacing: number): SlabBars {
  const bar = bars[name];
  const [area, perimeter] = [perFoot({each: exactArea(bar), spacing}), perFoot({each: bar.perimeter, spacing})];
  return {name, bar, spacing, area, perimeter};
}

export function widestSpacing(code: CodeName, thickness: number): number {
  const {greatest, thicknesses} = workingStressCodes[code].slabSpacing;
  return Math.min(greatest, thicknesses * thickness);
}

/** Closer than this, bars are hard to place concrete round. Paulsen's tables start here. */
const CLOSEST = 3;

const slabLists = new Map<CodeName, SlabBars[]>();

/** Every size at every half inch, lightest first, with a small preference for thin bars and spacings of 6 to 12 in. */
export function slabLayouts(code: CodeName): readonly SlabBars[] {
  const known = slabLists.get(code);
  if (known) return known;
  const {bars: names, slabSpacing} = workingStressCodes[code];
  const cost = ({area, spacing, bar}: SlabBars): number =>
    area * (1 + 0.08 * bar.diameter + 0.03 * Math.max(0, 6 - spacing) + 0.01 * Math.max(0, spacing - 12));
  const layouts = names
    .flatMap((name) => sequence(CLOSEST, slabSpacing.greatest, 0.5).map((spacing) => slabBars(name, spacing)))
    .filter(({bar, spacing}) => spacing >= bar.diameter + clearGap(code, bar))
    .sort((a, b) => cost(a) - cost(b));
  slabLists.set(code, layouts);
  return layouts;
}

/** The best bars that give an area in a foot of slab, of one size if it is named. */
export function chooseSlabBars(code: CodeName, area: number, thickness: number, name?: BarName): SlabBars | undefined {
  const widest = widestSpacing(code, thickness);
  return slabLayouts(code).find(
    (layout) => layout.area >= area && layout.spacing <= widest && (name ?? layout.name) === layout.name,
  );
}

/** Clear, between two rows: NEH-6 4.2.2(k). */
const ROW_GAP = 1;

/** One row if it fits, and otherwise two, with no lone bar in the second. They still may not fit: compare `width`. */
export function beamBars(
  code: CodeName,
  name: BarName,
  count: number,
  beamWidth: number,
  cover = workingStressCodes[code].beamCover,
): BeamBars {
  const bar = bars[name];
  const gap = clearGap(code, bar);
  const room = Math.floor((beamWidth - 2 * cover + gap) / (bar.diameter + gap) + 1e-9);
  const outer = count <= room || count < 4 ? count : Math.max(Math.ceil(count / 2), Math.min(room, count - 2));
  const [first, pitch] = [cover + bar.diameter / 2, bar.diameter + ROW_GAP];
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
    width: minimumBeamWidth(code, bar, outer, cover),
  };
}

/** Clear, from the face to the outer row. */
export function coverOf({rows, bar}: BeamBars): number {
  return at(rows, 0).offset - bar.diameter / 2;
}

const beamLists = new Map<string, BeamBars[]>();
const MOST_LISTS = 200;

/** Every group of two or more equal bars that fits, lightest first, with a small preference for few bars in one row. */
export function beamLayouts(
  code: CodeName,
  width: number,
  cover = workingStressCodes[code].beamCover,
  sizes = workingStressCodes[code].bars,
): readonly BeamBars[] {
  const key = `${code} ${width} ${cover} ${sizes}`;
  const known = beamLists.get(key);
  if (known) return known;
  const layouts: BeamBars[] = [];
  for (const name of sizes) {
    for (let count = 2; ; count++) {
      const layout = beamBars(code, name, count, width, cover);
      if (layout.width <= width + 1e-9) layouts.push(layout);
      // Three bars never split into two rows, but four may.
      else if (count !== 3) break;
    }
  }
  const cost = ({area, count, rows}: BeamBars): number => area * (1 + 0.015 * count + 0.05 * rows.length);
  if (beamLists.size > MOST_LISTS) beamLists.clear();
  beamLists.set(
    key,
    layouts.sort((a, b) => cost(a) - cost(b)),
  );
  return layouts;
}

export function describeBars(layout: SlabBars | BeamBars): string {
  if ("spacing" in layout) return `${layout.bar.label} at ${quantity(layout.spacing, "in")}`;
  return `${layout.count} × ${layout.bar.label}${layout.rows.length > 1 ? ", in two rows" : ""}`;
}

/** Where no design exists, some check must fail. This is the one of last resort. */
export function checkSomeBarsServe(sheet: Sheet, clause: string, remedy: string): void {
  if (sheet.checks.every(({pass}) => pass))
    sheet.check({name: "Arrangements of bars that fit and pass", demand: 1, capacity: 0, unit: "", clause, remedy});
}
