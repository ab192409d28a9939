// The bars of one bay, through every storey. Inches.
// Slab bars lie in a section across the beams, and the rest in one along a beam. Both start from the top of the floor at a centre line.
import {FOOTING_COVER} from "../../../data/columns/practice.js";
import {bars as barTable, type Bar} from "../../../data/concrete/bars.js";
import {hookGeometry} from "../../concrete/aci/placement.js";
import {inflectionExtension} from "../../concrete/allowable/anchorage.js";
import type {SlabBars} from "../../concrete/bar-layouts.js";
import {at, linspace, type Point} from "../../core/numeric.js";
import type {Anchorage, Method} from "../shared/method.js";
import {bentBar, type BarMark} from "../shared/schedule.js";
import {BEAM_COVER, type BeamSteel} from "./beam.js";
import {COLUMN_COVER} from "./column-cage.js";
import type {Floor} from "./inputs.js";
import type {Slab} from "./slab.js";
import type {ColumnSteel, Support} from "./support.js";

const level = (y: number, from: number, to: number): Point[] => [
  [from, y],
  [to, y],
];

/** A top bar runs past the point of inflection, which lies within a quarter of the clear span. In a short span it may pass the next. */
function topReach(clear: number, depth: number, {diameter}: Bar, development: number): number {
  return Math.max(development, clear / 4 + inflectionExtension({depth, diameter, span: clear}));
}

/** The free end of a stirrup or a tie. */
function hookOf({diameter}: Bar): number {
  const bar = diameter > 0.375 ? "#4" : "#3";
  const {bendDiameter, extension} = hookGeometry({edition: "318-19", kind: "stirrup-135", bar});
  return extension.value + bendDiameter.value / 2;
}

function slabMarks(method: Method, floor: Floor, {strip, bottom, top, temperature, clearSpan}: Slab): BarMark[] {
  const [span, spacing, {cover, thickness}] = [12 * floor.beamSpan, 12 * floor.beamSpacing, strip];
  const anchorage = (bars: SlabBars): Anchorage => method.anchorage(strip, bars.bar, bars.spacing);
  const repeated = (bars: SlabBars, over: number): Pick<BarMark, "bar" | "spacing" | "shape" | "count"> => ({
    bar: bars.bar,
    spacing: bars.spacing,
    shape: "Straight",
    count: floor.floors * Math.ceil(over / bars.spacing),
  });
  const low = cover + bottom.bar.diameter / 2 - thickness;
  const reach = floor.beamWidth / 2 + topReach(12 * clearSpan, thickness - cover, top.bar, anchorage(top).straight);
  const high = -cover - top.bar.diameter / 2;
  const lengthwise = repeated(temperature, 12 * clearSpan);
  const edge = floor.beamWidth / 2 + temperature.spacing / 2;
  const dots = linspace(edge, spacing - edge, Math.max(1, lengthwise.count / floor.floors - 1)).map((x): Point => [
    x,
    low + (bottom.bar.diameter + temperature.bar.diameter) / 2,
  ]);
  return [
    bentBar({mark: "A1", place: "Slab, bottom", ...repeated(bottom, span)}, level(low, -6, spacing + 6)),
    bentBar(
      {mark: "A2", place: "Slab, over the beams", ...repeated(top, span)},
      level(high, -reach, reach),
      level(high, spacing - reach, spacing + reach),
    ),
    {
      ...bentBar(
        {mark: "A3", place: "Slab, temperature", ...lengthwise},
        level(0, 0, span + anchorage(temperature).lap),
      ),
      lines: [],
      dots,
    },
  ];
}

/** From the centre line of the left column. Those that would pass midspan are left to the other half. */
export function stirrupPlaces({beamSpan, column}: Floor, {spaces}: BeamSteel["stirrups"]): number[] {
  let x = column / 2;
  const half = spaces.map((space) => (x += space)).filter((place) => place < 6 * beamSpan - 1);
  const middle = half.length < spaces.length ? [6 * beamSpan] : [];
  return [...half, ...middle, ...half.map((place) => 12 * beamSpan - place).reverse()];
}

function beamMarks(method: Method, floor: Floor, {bottom, top, stirrups, cover}: BeamSteel): BarMark[] {
  const {beamDepth: depth, beamWidth, column, floors} = floor;
  const span = 12 * floor.beamSpan;
  const anchorage = (group: BeamSteel["top"], isTop: boolean): Anchorage =>
    method.anchorage(
      {thickness: depth, cover, exposed: false, top: isTop},
      group.bar,
      (beamWidth - 2 * cover - group.bar.diameter) / Math.max(1, at(group.rows, 0).count - 1),
    );
  const reach = column / 2 + topReach(span - column, depth - top.offset, top.bar, anchorage(top, true).straight);
  const overlap = anchorage(bottom, false).lap / 2;
  const straight = {shape: "Straight"} as const;
  const [low, high] = [at(bottom.rows, 0).offset - depth, -at(top.rows, 0).offset];
  const marks = [
    bentBar(
      {mark: "B1", place: "Beam, bottom", bar: bottom.bar, count: floors * bottom.count, ...straight},
      level(low, -overlap, span + overlap),
    ),
    bentBar(
      {mark: "B2", place: "Beam, over the columns", bar: top.bar, count: floors * top.count, ...straight},
      level(high, -reach, reach),
      level(high, span - reach, span + reach),
    ),
  ];
  const places = stirrupPlaces(floor, stirrups);
  if (places.length === 0) return marks;
  const [wide, tall, hook] = [
    beamWidth - 2 * BEAM_COVER - stirrups.bar.diameter,
    depth - 2 * BEAM_COVER - stirrups.bar.diameter,
    hookOf(stirrups.bar),
  ];
  const shape: Point[] = [
    [hook, tall],
    [0, tall],
    [0, 0],
    [wide, 0],
    [wide, tall],
    [wide - hook, tall],
  ];
  // Top bars that meet at midspan hold the stirrups themselves.
  const isHung = span > 2 * reach;
  const hanger = method.isStrength ? barTable["#4"] : barTable["1/2-round"];
  return [
    ...marks,
    {
      ...bentBar(
        {
          mark: "B3",
          place: "Beam, stirrups",
          bar: stirrups.bar,
          shape: "Stirrup",
          count: (floors * places.length * stirrups.legs) / 2,
        },
        shape,
      ),
      lines: places.map((x): Point[] => [
        [x, -BEAM_COVER],
        [x, BEAM_COVER - depth],
      ]),
    },
    ...(isHung
      ? [
          bentBar(
            {mark: "B4", place: "Beam, stirrup hangers", bar: hanger, count: stirrups.legs * floors, ...straight},
            level(high - 1, reach - 12, span - reach + 12),
          ),
        ]
      : []),
  ];
}

/** Bar diameters, from the corner of a 90° hook to its tip. */
const HOOK_TAIL = 16;

function columnMarks(floor: Floor, {bar, places, lap, hoop, crossTies}: ColumnSteel): BarMark[] {
  const [height, core, {floors}] = [
    12 * floor.storeyHeight,
    floor.column - 2 * COLUMN_COVER - hoop.bar.diameter,
    floor,
  ];
  const reach = Math.max(...places.map(([x]) => x));
  const both = <Line>(line: (centre: number) => Line[]): Line[] => [0, 12 * floor.beamSpan].flatMap(line);
  const uprights = (mark: string, place: string, storeys: number, top: number, tail: number): BarMark => {
    const lines = both((centre) =>
      [-1, 1].map((out): Point[] => {
        const x = centre + out * reach;
        return [[x, -height], ...(tail ? level(top, x, x - out * tail) : [[x, top] as const])];
      }),
    );
    const described = {mark, place, bar, shape: tail ? "L" : "Straight", count: storeys * places.length} as const;
    return bentBar(described, at(lines, 0), ...lines.slice(1));
  };
  // The top storey's bars end under the surface. A tied column is bent there, so they hook, inward (318-19 15.3.3.2).
  const isTied = hoop.shape === "Tie";
  const last = (mark: string): BarMark =>
    uprights(mark, "Column, top storey", 1, -COLUMN_COVER - bar.diameter / 2, isTied ? HOOK_TAIL * bar.diameter : 0);
  const verticals =
    floors > 1
      ? [uprights("C1", "Column, lower storeys", floors - 1, lap, 0), {...last("C4"), lines: []}]
      : [last("C1")];
  // Beams hold the joint on two sides only, so ties go on through it. A spiral stops under the beam's bars.
  const bare = isTied ? floor.slabThickness : floor.beamDepth;
  const turns = Math.ceil((height - bare) / hoop.pitch) + 1;
  const levels = linspace(2 - height, -bare - 2, turns - 1);
  const described = {mark: "C2", bar: hoop.bar, shape: hoop.shape, spacing: hoop.pitch};
  if (hoop.shape === "Spiral") {
    // With a turn and a half at each end, to anchor it.
    const length = Math.ceil((turns + 2) * Math.hypot(Math.PI * core, hoop.pitch));
    const lines = both((centre) => [
      levels.flatMap((y): Point[] => [
        [centre - core / 2, y],
        [centre + core / 2, y + hoop.pitch / 2],
      ]),
    ]);
    return [
      ...verticals,
      {...described, place: "Column, spiral", count: floors, length, legs: [length], lines, dots: []},
    ];
  }
  const hook = hookOf(hoop.bar);
  const loop: Point[] = [
    [0, -hook],
    [0, 0],
    [core, 0],
    [core, core],
    [0, core],
    [0, 0],
    [-hook, 0],
  ];
  const ties = {
    ...bentBar({...described, place: "Column, ties", count: floors * turns}, loop),
    lines: both((centre) => levels.map((y) => level(y, centre - core / 2, centre + core / 2))),
  };
  if (crossTies.length === 0) return [...verticals, ties];
  const link = bentBar(
    {...described, mark: "C3", place: "Column, cross-ties", shape: "Hooked", count: floors * turns * crossTies.length},
    [
      [0, hook],
      [0, 0],
      [core, 0],
      [core, hook],
    ],
  );
  return [...verticals, ties, {...link, lines: []}];
}

function footingMarks(floor: Floor, {footing: {side, thickness, mats, dowels}, column}: Support): BarMark[] {
  const [top, half, centres] = [-12 * floor.storeyHeight, side / 2 - FOOTING_COVER, [0, 12 * floor.beamSpan]];
  const y = top - thickness + FOOTING_COVER + 0.5;
  const marks = mats.map(({bar, count, tail}, index): BarMark => {
    const lines = centres.map((x): Point[] =>
      tail
        ? [[x - half, y + tail], ...level(y, x - half, x + half), [x + half, y + tail]]
        : level(y, x - half, x + half),
    );
    const mark = bentBar(
      {
        mark: `F${index + 1}`,
        place: index ? "Footing, across" : "Footing, along",
        bar,
        count,
        shape: tail ? "Hooked" : "Straight",
      },
      at(lines, 0),
      at(lines, 1),
    );
    return index === 0
      ? mark
      : {
          ...mark,
          lines: [],
          dots: centres.flatMap((x) => linspace(x - half, x + half, count - 1).map((place): Point => [place, y + 1])),
        };
  });
  if (!dowels || !column) return marks;
  const [reach, foot] = [
    Math.max(1, Math.max(...column.places.map(([x]) => x)) - 1.5),
    Math.min(12 * dowels.bar.diameter, half - floor.column / 2),
  ];
  const lines = centres.flatMap((x) =>
    [-1, 1].map((out): Point[] => [
      [x + out * (reach + Math.max(foot, 3)), y + 2],
      [x + out * reach, y + 2],
      [x + out * reach, top + dowels.lap],
    ]),
  );
  return [
    ...marks,
    bentBar(
      {mark: "F3", place: "Footing, dowels", bar: dowels.bar, count: dowels.count, shape: "L"},
      at(lines, 0),
      ...lines.slice(1),
    ),
  ];
}

export function floorBars(method: Method, floor: Floor, slab: Slab, beam: BeamSteel, support: Support): BarMark[] {
  return [
    ...slabMarks(method, floor, slab),
    ...beamMarks(method, floor, beam),
    ...(support.column ? columnMarks(floor, support.column).toSorted((a, b) => a.mark.localeCompare(b.mark)) : []),
    ...footingMarks(floor, support),
  ];
}
