// Searches for the thinnest footing that passes every check.
import {standardBars} from "../../data/concrete/bars.js";
import type {MainBar} from "../../data/strength-members/detailing.js";
import {seriesOf} from "../concrete/aci/bar.js";
import {developmentLength} from "../concrete/aci/development.js";
import {barsIn, roundSize, type WithSeries} from "../concrete/bar-series.js";
import {valueOf} from "../core/expression.js";
import {at, roundUp, total} from "../core/numeric.js";
import type {CheckRequest} from "../core/sheet.js";
import {barsNeeded, cantileverOf, layerChecks, oneWayShear, type Cantilever, type Layer} from "./footing-cantilever.js";
import {checkFooting, type Footing} from "./footing-check.js";
import {
  columnJoint,
  footingCover,
  loadPad,
  netAllowable,
  punching,
  withBar,
  type FootingCase,
  type LoadedPad,
  type Pad,
} from "./footing.js";

type Plan = Pick<Pad, "length" | "width" | "thickness">;

const SIZES = ["#11", "#10", "#9", "#8", "#7", "#6", "#5", "#4"] as const;
/** In steps of an inch, or of 25 mm. */
const [THINNEST, THICKEST] = [10, 96];
/** Inches from bar to bar. */
const CROWDED = 4;

/** Largest first. */
const sizesFor = ({barSeries}: WithSeries): readonly MainBar[] => barsIn(barSeries, SIZES);
const smallestFor = (problem: WithSeries): MainBar => at(sizesFor(problem), -1);

const thicknessAt = ({barSeries}: WithSeries, steps: number): number => roundSize(barSeries, steps, 25 * steps);
export const greatestThickness = (problem: WithSeries): number => thicknessAt(problem, THICKEST);

/** The share of its demand that a check fails to meet. */
export function shortfall({demand, capacity}: Pick<CheckRequest, "demand" | "capacity">): number {
  return valueOf(demand) <= valueOf(capacity) + 1e-10 ? 0 : 1 - valueOf(capacity) / valueOf(demand);
}

const passes = (check: CheckRequest): boolean => shortfall(check) === 0;

/** Released designs, which are in US bars, allow the least steel nothing for rounding in the last place. */
const isShortAsReleased = ({name, demand, capacity}: CheckRequest): boolean =>
  name.endsWith("least steel") && valueOf(demand) > valueOf(capacity);

/** Most trials that fail do so in shear, which is far cheaper to find than every check. */
function holdsInShear(problem: FootingCase, footing: Footing): boolean {
  const pad = loadPad(problem, footing);
  const steel = footing.lengthwiseBars * standardBars[footing.bar].area;
  const {shear, shearStrength} = oneWayShear(pad, cantileverOf(pad, "Lengthwise"), steel);
  return shortfall({demand: shear, capacity: shearStrength}) === 0;
}

function isDesign(problem: FootingCase, footing: Footing): boolean {
  if (!holdsInShear(problem, footing)) return false;
  const {checks} = checkFooting(problem, footing);
  return checks.every(passes) && !(seriesOf(footing.bar) === "us" && checks.some(isShortAsReleased));
}

/** Gives the least plan that the soil allows at a thickness. Null where the footing's own weight uses the soil up. */
function plannerOf(problem: FootingCase, fixedWidth?: number): (thickness: number) => Plan | null {
  const [c1, c2] = [problem.columnLength.value, problem.columnWidth.value];
  const [cover, step] = [footingCover(problem), roundSize(problem.barSeries, 3, 100) / 12];
  // An overhang that is free to grow must at least anchor the smallest bar straight.
  const overhang = developmentLength({...problem, bar: smallestFor(problem), cover, spacing: 6}) + cover;
  const shortest = ((fixedWidth === undefined ? Math.max(c1, c2) : c1) + 2 * overhang) / 12;
  return (thickness) => {
    const net = netAllowable(problem, thickness).value;
    if (net <= 0) return null;
    const area = (1000 * (problem.deadLoad.value + problem.liveLoad.value)) / net;
    const bySoil = fixedWidth === undefined ? Math.sqrt(area) : area / fixedWidth;
    const length = roundUp(Math.max(bySoil, shortest), step);
    const width = fixedWidth ?? length;
    // A plan that comes out square must be exactly so, though metres are inexact in feet.
    return {length: Math.abs(length - width) < 1e-9 ? width : length, width, thickness};
  };
}

function layerOf(
  pad: LoadedPad,
  cantilever: Cantilever,
  bar: MainBar,
  hooked: boolean,
): (Layer & {wastes: boolean}) | null {
  const needs = barsNeeded(pad, cantilever, bar);
  return needs && {bar, hooked, count: Math.max(needs.byArea, needs.bySpacing), wastes: needs.bySpacing > needs.byArea};
}

/** The largest bars that can be placed and anchored, unless the spacing limit would then waste steel; or the closest. */
function chooseSize(
  pads: readonly LoadedPad[],
  cantilever: Cantilever,
  hooked: boolean,
): {layer: Layer; miss: number} | null {
  let best: {layer: Layer; miss: number} | null = null;
  for (const pad of pads) {
    const layer = layerOf(pad, cantilever, pad.bar, hooked);
    if (!layer) continue;
    const miss = total(layerChecks(pad, cantilever, layer).map(shortfall));
    if (!best || miss <= best.miss) best = {layer, miss};
    if (miss === 0 && !layer.wastes) break;
  }
  return best;
}

/** Straight bars, unless none can be anchored or they would be crowded. Null where no steel is enough. */
function chooseLayer(pads: readonly LoadedPad[], cantilever: Cantilever): Layer | null {
  const straight = chooseSize(pads, cantilever, false);
  if (!straight) return null;
  if (straight.miss === 0 && cantilever.breadth.value / straight.layer.count >= CROWDED) return straight.layer;
  const hooked = chooseSize(pads, cantilever, true);
  const isBetter =
    hooked && hooked.miss <= straight.miss && (straight.miss > 0 || hooked.layer.count < straight.layer.count);
  return isBetter ? hooked.layer : straight.layer;
}

function reinforce(problem: FootingCase, plan: Plan): Footing | null {
  const {length, width, thickness} = plan;
  const deepest = loadPad(problem, {length, width, thickness, bar: smallestFor(problem)});
  const pads = sizesFor(problem).map((bar) => withBar(deepest, bar));
  const [along, across] = [cantileverOf(deepest, "Lengthwise"), cantileverOf(deepest, "Crosswise")];
  const isSquare = length === width;
  const first = chooseLayer(pads, along);
  const second = isSquare && along.overhang.value === across.overhang.value ? first : chooseLayer(pads, across);
  if (!first || !second) return null;
  // A square mat could be laid the wrong way round, so it takes one size.
  const smaller = standardBars[first.bar].diameter < standardBars[second.bar].diameter ? first.bar : second.bar;
  const [bar, crosswiseBar] = isSquare ? [smaller, smaller] : [first.bar, second.bar];
  // The larger size sets the depth of both layers, so they are counted again.
  const pad = loadPad(problem, {...plan, bar, crosswiseBar});
  const [lengthwise, crosswise] = [
    layerOf(pad, along, bar, first.hooked),
    layerOf(pad, across, crosswiseBar, second.hooked),
  ];
  if (!lengthwise || !crosswise) return null;
  const hooks = first.hooked ? (second.hooked ? "both" : "lengthwise") : second.hooked ? "crosswise" : "none";
  return {...plan, bar, crosswiseBar, hooks, lengthwiseBars: lengthwise.count, crosswiseBars: crosswise.count};
}

/** No thickness will help a column too small for its dowels, or a width too narrow to anchor a hook. */
function isHopeless(problem: FootingCase, width = 100): boolean {
  const bar = smallestFor(problem);
  const pad = loadPad(problem, {length: 100, width, thickness: greatestThickness(problem), bar});
  const hooks = layerChecks(pad, cantileverOf(pad, "Crosswise"), {bar, count: 2, hooked: true});
  return ![...columnJoint(pad).checks, ...hooks].every(passes);
}

/** True where no choice of bars could pass. It is far cheaper than a choice, and rules out most thicknesses. */
function isTooThin(problem: FootingCase, {length, width, thickness}: Plan): boolean {
  const [largest, smallest] = [at(sizesFor(problem), 0), smallestFor(problem)];
  const deepest = loadPad(problem, {length, width, thickness, bar: smallest});
  const punch = punching(deepest);
  if (punch && !passes(punch)) return true;
  const along = cantileverOf(deepest, "Lengthwise");
  const needs = barsNeeded(withBar(deepest, largest), along, largest);
  if (!needs) return barsNeeded(deepest, along, smallest) === null;
  // Steel helps in shear by 318-19. The largest bars lie shallowest, so no size has more than they do with one to spare.
  const mostSteel = (Math.max(needs.byArea, needs.bySpacing) + 1) * standardBars[largest].area;
  const {shear, shearStrength} = oneWayShear(deepest, along, mostSteel);
  return shear.value > shearStrength.value;
}

/** The thinnest footing, square or of a given width in feet, that passes every check. Null where there is none. */
export function designFooting(problem: FootingCase, fixedWidth?: number): Footing | null {
  let misses = 0;
  const planAt = plannerOf(problem, fixedWidth);
  for (let steps = THINNEST; steps <= THICKEST; steps++) {
    const plan = planAt(thicknessAt(problem, steps));
    if (!plan) return null;
    if (isTooThin(problem, plan)) continue;
    const footing = reinforce(problem, plan);
    if (footing && isDesign(problem, footing)) return footing;
    // Nearly every search has ended by now, and is spared the question.
    if (++misses === 5 && isHopeless(problem, fixedWidth)) return null;
  }
  return null;
}

/** Where there is no design, a footing that comes close, to show what governs. Null where none can be reinforced. */
export function nearestFooting(problem: FootingCase, fixedWidth?: number): Footing | null {
  let nearest: {footing: Footing; miss: number} | null = null;
  const planAt = plannerOf(problem, fixedWidth);
  for (let steps = 12; steps <= THICKEST; steps += 6) {
    const plan = planAt(thicknessAt(problem, steps));
    const footing = plan && reinforce(problem, plan);
    if (!footing) continue;
    const miss = total(checkFooting(problem, footing).checks.map(shortfall));
    if (!nearest || miss < nearest.miss - 1e-9) nearest = {footing, miss};
  }
  return nearest?.footing ?? null;
}
