// The bars of one bay, through every storey. Inches.
// Slab bars lie in a section across the beams, and the rest in one along a beam. Both start from the top of the floor at a centre line.
import type {Bar} from "../../../data/concrete/bars.js";
import {inflectionExtension} from "../../concrete/allowable/anchorage.js";
import {barSpacing, type BeamBars, type SlabBars} from "../../concrete/bar-layouts.js";
import {roundSize} from "../../concrete/bar-series.js";
import {at, linspace, type Point} from "../../core/numeric.js";
import type {Anchorage, Method} from "../shared/method.js";
import {bentBar, type BarMark, type BarSet} from "../shared/schedule.js";
import {hookOf, level} from "./bar-shapes.js";
import type {BeamSteel} from "./beam.js";
import type {Floor} from "./inputs.js";
import {hangerBar, hoopCover} from "./materials.js";
import type {Slab} from "./slab.js";
import {supportMarks} from "./support-bars.js";
import type {Support} from "./support.js";

/** A top bar runs past the point of inflection, which lies within a quarter of the clear span. In a short span it may pass the next. */
function topReach(clear: number, depth: number, {diameter}: Bar, development: number): number {
  return Math.max(development, clear / 4 + inflectionExtension({depth, diameter, span: clear}));
}

/** Straight bars in every floor, spread `over` so many inches. */
function spread(floor: Floor, mark: string, place: string, {bar, spacing}: SlabBars, over: number): BarSet {
  return {mark, place, bar, spacing, shape: "Straight", count: floor.floors * Math.ceil(over / spacing - 1e-9)};
}

const bottomLevel = ({strip, bottom}: Slab): number => strip.cover + bottom.bar.diameter / 2 - strip.thickness;

/** They run along the beams, on top of the bottom bars, so the section cuts through them. */
function temperatureMark(method: Method, floor: Floor, slab: Slab): BarMark {
  const {bar, spacing} = slab.temperature;
  const set = spread(floor, "A3", "Slab, temperature", slab.temperature, 12 * slab.clearSpan);
  const length = 12 * floor.beamSpan + method.anchorage(slab.strip, bar, spacing).lap;
  const edge = floor.beamWidth / 2 + spacing / 2;
  const y = bottomLevel(slab) + (slab.bottom.bar.diameter + bar.diameter) / 2;
  const places = linspace(edge, 12 * floor.beamSpacing - edge, Math.max(1, set.count / floor.floors - 1));
  return {...bentBar(set, level(0, 0, length)), lines: [], dots: places.map((x): Point => [x, y])};
}

function slabMarks(method: Method, floor: Floor, slab: Slab): BarMark[] {
  const {strip, bottom, top} = slab;
  const along = 12 * floor.beamSpan;
  const across = 12 * floor.beamSpacing;
  const development = method.anchorage(strip, top.bar, top.spacing).straight;
  const reach =
    floor.beamWidth / 2 + topReach(12 * slab.clearSpan, strip.thickness - strip.cover, top.bar, development);
  const embedded = roundSize(floor.barSeries, 6, 150);
  const high = -strip.cover - top.bar.diameter / 2;
  return [
    bentBar(spread(floor, "A1", "Slab, bottom", bottom, along), level(bottomLevel(slab), -embedded, across + embedded)),
    bentBar(
      spread(floor, "A2", "Slab, over the beams", top, along),
      level(high, -reach, reach),
      level(high, across - reach, across + reach),
    ),
    temperatureMark(method, floor, slab),
  ];
}

/** From the centre line of the left column. Those that would pass midspan are left to the other half. */
function stirrupPlaces({beamSpan, column}: Floor, {spaces}: BeamSteel["stirrups"]): number[] {
  let x = column / 2;
  const half = spaces.map((space) => (x += space)).filter((place) => place < 6 * beamSpan - 1);
  const middle = half.length < spaces.length ? [6 * beamSpan] : [];
  return [...half, ...middle, ...half.map((place) => 12 * beamSpan - place).reverse()];
}

function anchorageOf(method: Method, floor: Floor, beam: BeamSteel, layer: "top" | "bottom"): Anchorage {
  const {cover, [layer]: bars} = beam;
  const strip = {thickness: floor.beamDepth, cover, exposed: false, top: layer === "top"};
  return method.anchorage(strip, bars.bar, barSpacing({width: floor.beamWidth, cover}, bars));
}

function stirrupMark(floor: Floor, {bar, legs}: BeamSteel["stirrups"], places: readonly number[]): BarMark {
  const cover = hoopCover(floor);
  const wide = floor.beamWidth - 2 * cover - bar.diameter;
  const tall = floor.beamDepth - 2 * cover - bar.diameter;
  const hook = hookOf(bar);
  const count = (floor.floors * places.length * legs) / 2;
  const stirrup = bentBar({mark: "B3", place: "Beam, stirrups", bar, shape: "Stirrup", count}, [
    [hook, tall],
    [0, tall],
    [0, 0],
    [wide, 0],
    [wide, tall],
    [wide - hook, tall],
  ]);
  const lines = places.map((x): Point[] => [
    [x, -cover],
    [x, cover - floor.beamDepth],
  ]);
  return {...stirrup, lines};
}

function beamMarks(method: Method, floor: Floor, beam: BeamSteel): BarMark[] {
  const {beamDepth: depth, column, floors} = floor;
  const {bottom, top, stirrups} = beam;
  const span = 12 * floor.beamSpan;
  const straight = (mark: string, place: string, {bar, count}: Pick<BeamBars, "bar" | "count">): BarSet => ({
    mark,
    place,
    bar,
    count: floors * count,
    shape: "Straight",
  });
  const overlap = anchorageOf(method, floor, beam, "bottom").lap / 2;
  const development = anchorageOf(method, floor, beam, "top").straight;
  const reach = column / 2 + topReach(span - column, depth - top.offset, top.bar, development);
  const low = at(bottom.rows, 0).offset - depth;
  const high = -at(top.rows, 0).offset;
  const marks = [
    bentBar(straight("B1", "Beam, bottom", bottom), level(low, -overlap, span + overlap)),
    bentBar(
      straight("B2", "Beam, over the columns", top),
      level(high, -reach, reach),
      level(high, span - reach, span + reach),
    ),
  ];

  const places = stirrupPlaces(floor, stirrups);
  if (places.length === 0) return marks;
  marks.push(stirrupMark(floor, stirrups, places));
  // Top bars that meet at midspan hold the stirrups themselves.
  if (span <= 2 * reach) return marks;
  const hangers = {bar: hangerBar(floor), count: stirrups.legs};
  const lap = roundSize(floor.barSeries, 12, 300);
  return [
    ...marks,
    bentBar(straight("B4", "Beam, stirrup hangers", hangers), level(high - 1, reach - lap, span - reach + lap)),
  ];
}

export function floorBars(method: Method, floor: Floor, slab: Slab, beam: BeamSteel, support: Support): BarMark[] {
  return [...slabMarks(method, floor, slab), ...beamMarks(method, floor, beam), ...supportMarks(floor, support)];
}
