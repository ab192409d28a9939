// Each stage of a structure opens in its own lesson, with the numbers as they stand.
import type {SeriesName} from "../../data/concrete/bars.js";
import type {SlabBars} from "../../engine/concrete/bar-layouts.js";
import {roundSize} from "../../engine/concrete/bar-series.js";
import type {Values} from "../../engine/core/inputs.js";
import {convert} from "../../engine/core/units.js";
import {hookCovers} from "../../engine/structures/shared/by-strength.js";
import {byWorkingStress} from "../../engine/structures/shared/by-working-stress.js";
import type {Basis, Cut, Forces, Strip} from "../../engine/structures/shared/method.js";

export interface StageLink {
  readonly title: string;
  /** The first lesson on that page takes the values. */
  readonly page: string;
  readonly values: Values;
  /** Laid over them for a reader who works in SI, whose strip is a metre wide. They too are in US units. */
  readonly metricValues?: Values;
}

/** Feet. */
export const METRE = convert(1, "m", "ft");

/** Spread into a link's values. One that names no series has US bars. */
export const inSeries = (barSeries: SeriesName = "us"): Values => (barSeries === "us" ? {} : {barSeries});

interface Face {
  readonly strip: Strip;
  readonly bars: SlabBars;
}

/** How a face's bars end. */
export interface Ending {
  /** Inches beyond the critical section. */
  readonly room: number;
  readonly isHooked: boolean;
  /** Steel required over steel provided. */
  readonly usedShare?: number;
}

/** The anchorage lessons take no smaller share than this, and the least lengths govern long before it. */
const LEAST_SHARE = 0.01;

function anchorageLinks({method, edition, fc, fy}: Basis, {strip, bars}: Face, ending: Ending): StageLink[] {
  const [{cover, top}, {name: bar, spacing}, {room, isHooked, usedShare = 1}] = [strip, bars, ending];
  if (room <= 0) return [];
  const {series} = bars.bar;
  if (method === "strength") {
    const values = {
      edition,
      fc,
      fy,
      ...inSeries(series),
      bar,
      cover,
      spacing,
      embedment: room,
      position: top ? "top" : "bottom",
    };
    const end = {usedShare: Math.max(usedShare, LEAST_SHARE), ...(isHooked && {end: "hook-90", ...hookCovers(series)})};
    return [{title: "Anchorage", page: "strength-members/anchorage", values: {...values, ...end}}];
  }
  // The handbook's lesson develops a bar in full, and knows a hook only as more length.
  if (usedShare < 1) return [];
  const embedment = room + (isHooked ? byWorkingStress("neh-6", fc).anchorage(strip, bars.bar, spacing).tail : 0);
  // The structures space their bars for stone of this size.
  const aggregate = roundSize(series, 0.75, 20);
  const values = {
    ...inSeries(series),
    bar,
    fc,
    spacing,
    embedment,
    position: top ? "top" : "other",
    spliced: 100,
    aggregate,
  };
  return [{title: "Development and laps", page: "detailing/development", values}];
}

/** The lessons for one face of a slab or wall: bending, and then shear and anchorage where they are given. */
export function faceLinks(
  basis: Basis,
  face: Face,
  {moment, thrust = 0, shear, ending}: Forces & Partial<Cut> & {ending?: Ending},
): StageLink[] {
  const {method, edition, fc, fy} = basis;
  const [
    {thickness, cover},
    {
      name: bar,
      spacing,
      area,
      bar: {diameter, series},
    },
  ] = [face.strip, face.bars];
  const below = cover + diameter / 2;
  const depth = thickness - below;
  const links: StageLink[] = [
    method === "strength"
      ? {
          title: "Strength in bending",
          page: "strength/beam-analysis",
          values: {edition, fc, fy, ...inSeries(series), width: 12, depth, below, steel: area, member: "strip"},
          metricValues: {width: 12 * METRE, steel: area * METRE},
        }
      : {
          title: "Bending",
          page: "working-stress/flexure",
          values: {
            moment,
            axial: thrust,
            thickness,
            // The lesson sets a thicker bar deeper by itself.
            cover: Math.min(below, cover + roundSize(series, 0.5, 15)),
            face: face.strip.exposed ? "exposed" : "unexposed",
            rounding: "text",
            fc,
            ...inSeries(series),
            bar,
            spacing,
          },
        },
  ];
  if (method !== "strength" && shear !== undefined) {
    // A frame leaves a trace of shear in a wall that has none.
    const force = Math.round(shear * 1e9) / 1e9;
    links.push({
      title: "Shear",
      page: "detailing/shear",
      values: {shear: force, load: 0, width: 12, depth, fc},
      metricValues: {shear: force * METRE, width: 12 * METRE},
    });
  }
  return ending ? [...links, ...anchorageLinks(basis, face, ending)] : links;
}
