import {columnFooting} from "../../columns/column-footing.js";
import {barSeriesInput} from "../../concrete/bar-series.js";
import type {TermsOf} from "../../core/calculator.js";
import {number, type Values, type ValuesOf} from "../../core/inputs.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import {allowableSoilInput} from "../../earth/foundation.js";
import {spreadFooting} from "../../strength-members/spread-footing.js";
import {methodInputs} from "../shared/method.js";

const building = {group: "Building"};
const loads = {group: "Loads and soil", unit: "psf"} as const;

const member = {group: "Members", unit: "in", max: 96} as const;

export const floorInputs = {
  beamSpan: number({
    ...building,
    label: "Span of the beams",
    symbol: "L",
    unit: "ft",
    default: 20,
    slider: [12, 32, 0.5],
    metricSlider: [3.6, 9.8, 0.1],
    min: 6,
    max: 56,
  }),
  beamSpacing: number({
    ...building,
    label: "Spacing of the beams",
    symbol: "S",
    unit: "ft",
    default: 12,
    slider: [6, 18, 0.5],
    metricSlider: [1.8, 5.5, 0.1],
    min: 3,
    max: 40,
  }),
  floors: number({
    ...building,
    label: "Floors on the column",
    symbol: "N",
    unit: "",
    default: 1,
    slider: [1, 8, 1],
    min: 1,
    max: 30,
    integer: true,
  }),
  storeyHeight: number({
    ...building,
    label: "Storey height",
    symbol: "H",
    unit: "ft",
    default: 11,
    slider: [9, 16, 0.5],
    metricSlider: [2.7, 4.9, 0.1],
    min: 6,
    max: 40,
  }),
  liveLoad: number({
    ...loads,
    label: "Live load",
    symbol: "q_L",
    default: 80,
    slider: [20, 250, 5],
    metricSlider: [1, 12, 0.25],
    min: 0,
    max: 5000,
  }),
  finishLoad: number({
    ...loads,
    label: "Finishes and partitions",
    symbol: "q_F",
    default: 0,
    slider: [0, 60, 5],
    metricSlider: [0, 3, 0.25],
    min: 0,
    max: 5000,
  }),
  allowableSoil: number({
    ...allowableSoilInput,
    ...loads,
    slider: [2000, 10_000, 250],
    metricSlider: [100, 480, 10],
    above: undefined,
    min: 500,
  }),
  slabThickness: number({
    ...member,
    label: "Slab thickness",
    symbol: "t",
    default: 5.5,
    slider: [3, 10, 0.5],
    metricSlider: [80, 250, 10],
    min: 2.5,
  }),
  beamWidth: number({
    ...member,
    label: "Beam width",
    symbol: "b_w",
    default: 12,
    slider: [8, 24, 1],
    metricSlider: [200, 600, 25],
    min: 7,
  }),
  beamDepth: number({
    ...member,
    label: "Beam depth, overall",
    symbol: "h",
    default: 24,
    slider: [12, 40, 1],
    metricSlider: [300, 1000, 25],
    min: 9,
  }),
  column: number({
    ...member,
    label: "Side of the column",
    symbol: "c",
    default: 16,
    slider: [10, 32, 1],
    metricSlider: [250, 800, 25],
    min: 8,
  }),
  ...methodInputs,
  fc: number({...methodInputs.fc, default: 3000, slider: [2000, 6000, 250], metricSlider: [14, 40, 1]}),
  barSeries: {...barSeriesInput, group: methodInputs.method.group},
  footingSection: {
    ...columnFooting.inputs.section,
    label: "Footing's moment from",
    group: methodInputs.method.group,
    when: ({method}: Values): boolean => method !== "strength",
    added: true as const,
  },
  punchingSteel: {
    ...spreadFooting.inputs.punchingSteel,
    label: "Footing's least steel against punching",
    group: methodInputs.method.group,
    when: ({method, edition}: Values): boolean => method === "strength" && edition === "318-19",
  },
};

export type Floor = ValuesOf<typeof floorInputs>;
export type FloorTerms = TermsOf<typeof floorInputs>;

/** Where Paulsen has no rule, his floor is held to today's. */
export const aciEdition = ({method, edition}: Floor): Floor["edition"] => (method === "strength" ? edition : "318-19");

export function checkFloor(sheet: Sheet, floor: Floor): void {
  if (floor.beamDepth < floor.slabThickness + 2)
    throw sheet.error("beamDepth", words`leaves no beam below a slab of ${amount(floor.slabThickness, "in")}`);
  if (floor.beamWidth >= 6 * floor.beamSpacing)
    throw sheet.error("beamWidth", "fills half of the floor or more, which is no longer a slab on beams");
  if (floor.beamDepth >= 4 * floor.beamSpan)
    throw sheet.error("beamDepth", "is a third of the span or more, which is no longer a beam");
  if (floor.beamDepth >= 12 * floor.storeyHeight - 12) throw sheet.error("beamDepth", "leaves no storey beneath it");
  if (floor.column >= 6 * Math.min(floor.beamSpan, floor.beamSpacing))
    throw sheet.error("column", "fills half of the bay or more");
}
