import {barSeriesInput} from "../../concrete/bar-series.js";
import {GREATEST_K_MU} from "../../conduits/rules.js";
import * as fill from "../../conduits/fill.js";
import type {TermsOf} from "../../core/calculator.js";
import {formatNumber} from "../../core/format.js";
import {choice, number, type NumberInput, type Values, type ValuesOf} from "../../core/inputs.js";
import type {Sheet} from "../../core/sheet.js";
import {methodInputs} from "../shared/method.js";

const box = {group: "Box"};
const earth = {group: "Fill"};
const live = {group: "Traffic and water"};
const opening = {...box, unit: "ft", default: 5, slider: [3, 14, 0.25], min: 1, max: 40} as const;

const THICKNESSES = {unit: "in", slider: [6, 36, 1], metricSlider: [150, 900, 25], min: 5, max: 120} as const;

function thickness(label: string, symbol: string, usual: number, more: Partial<NumberInput> = {}): NumberInput {
  return number({...box, ...THICKNESSES, label, symbol, default: usual, ...more});
}

/** The defaults are the handbook's twin conduit: NEH-6 2.2.4, example 1. */
export const culvertInputs = {
  barrels: number({
    ...box,
    label: "Barrels",
    symbol: "n_b",
    unit: "",
    default: 2,
    slider: [1, 2, 1],
    min: 1,
    max: 2,
    integer: true,
  }),
  clearSpan: number({...opening, label: "Clear span of a barrel", symbol: "S"}),
  clearHeight: number({...opening, label: "Clear height", symbol: "R"}),
  roofThickness: thickness("Roof", "t_r", 15),
  floorThickness: thickness("Floor", "t_f", 16),
  wallThickness: thickness("Side walls", "t_w", 9),
  centreThickness: thickness("Centre wall", "t_c", 8, {when: ({barrels}: Values) => barrels === 2}),
  length: number({
    ...box,
    label: "Length between joints",
    symbol: "L_j",
    unit: "ft",
    default: 30,
    slider: [10, 60, 1],
    metricSlider: [3, 18, 0.5],
    min: 1,
    max: 60,
    help: "For the schedule, and for NEH-6's temperature steel.",
  }),
  fillHeight: {...fill.fillHeight, ...earth, default: 38, slider: [0, 50, 0.25] as const, max: 500},
  unitWeight: {...fill.unitWeight, ...earth, default: 132},
  highKMu: {...fill.kMu, ...earth, label: "Highest likely Kμ", symbol: "K\\mu_h"},
  lowKMu: {...fill.kMu, ...earth, label: "Lowest likely Kμ", symbol: "K\\mu_l", default: 0.15},
  installation: choice({
    ...earth,
    label: "Built",
    options: {embankment: "Under an embankment", ditch: "In a ditch"},
    default: "embankment",
    source: fill.source,
  }),
  clearance: number({
    ...earth,
    label: "Ditch beside each wall",
    symbol: "c_d",
    unit: "ft",
    default: 2,
    slider: [0, 8, 0.25],
    min: 0,
    when: ({installation}) => installation === "ditch",
  }),
  embedment: number({
    ...earth,
    label: "Natural ground above the base",
    symbol: "D",
    unit: "ft",
    default: 0,
    slider: [0, 10, 0.25],
    min: 0,
    source: fill.source,
    when: ({installation}) => installation === "embankment",
  }),
  settlementRatio: {...fill.settlementRatio, ...earth},
  sideRelief: choice({
    ...earth,
    label: "Side pressure where it helps",
    options: {full: "Counted on", half: "Only half counted on"},
    default: "full",
    source: "AASHTO LRFD 3.11.7",
    help: "Pressure on the walls lessens the sag of the slabs. Highway practice also tries half of it.",
    added: true,
  }),
  wheelLoad: number({
    ...live,
    label: "Each wheel of an axle",
    symbol: "P",
    unit: "lb",
    default: 0,
    slider: [0, 32_000, 1000],
    min: 0,
    source: "NEH-6 ES-25",
  }),
  waterDepth: number({
    ...live,
    label: "Water inside",
    symbol: "h_w",
    unit: "ft",
    default: 0,
    slider: [0, 50, 0.25],
    min: 0,
    help: "Its head above the floor's centre line. More than the height puts the barrels under pressure.",
  }),
  ...methodInputs,
  barSeries: {...barSeriesInput, group: methodInputs.method.group},
};

/** The same conduit, in round metric sizes. */
export const metricCulvert = {
  clearSpan: 1.5,
  clearHeight: 1.5,
  roofThickness: 375,
  floorThickness: 400,
  wallThickness: 225,
  centreThickness: 200,
  length: 9,
  fillHeight: 11.5,
  unitWeight: 21,
  clearance: 0.6,
  fc: 28,
  fy: 420,
  barSeries: "metric",
} as const;

export type Culvert = ValuesOf<typeof culvertInputs>;
export type CulvertTerms = TermsOf<typeof culvertInputs>;

export function checkCulvert(sheet: Sheet, culvert: Culvert): void {
  if (culvert.highKMu > GREATEST_K_MU)
    throw sheet.error("highKMu", `is above ${formatNumber(GREATEST_K_MU)}, which no friction angle can give`);
  if (culvert.lowKMu > culvert.highKMu)
    throw sheet.error("lowKMu", `is above the highest likely value, ${formatNumber(culvert.highKMu)}`);
  fill.checkFriction(sheet, {kMu: culvert.lowKMu});
}
