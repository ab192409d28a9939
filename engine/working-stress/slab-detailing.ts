// What NEH-6 asks of a one-way slab besides its stresses and its spacing. Pounds and inches.
import {THINNEST_BAR} from "../../data/working-stress/allowables.js";
import {LEAST_COVER} from "../concrete/allowable/placement.js";
import {curtainDepth, thicknessForCurtains} from "../concrete/bar-measures.js";
import type {Term} from "../core/expression.js";
import {at} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words, type Words} from "../core/words.js";
import type {StressTerms} from "./design-steps.js";
import {allowableThrust, checkCracks, checkThrust, controlsCracks, type TensionFace} from "./detailing.js";
import {designSlab, type ReinforcedSlab, type SlabDesign, type SlabRequest} from "./slab-design.js";

export type OneWaySlab = SlabRequest & Required<Pick<SlabRequest, "allowed" | "axial" | "minimumSteel">>;

interface Curtain {
  /** From its own face to the centre of its main bars. */
  readonly centre: number;
  readonly diameter: number;
}

type Curtains = readonly [tension: Curtain, other: Curtain];

/** 4.2.2(f) puts bars in both faces, so a face that the design leaves bare has the thinnest. */
function curtainsOf(thickness: number, {bars, compressionBars, depth, layers}: ReinforcedSlab): Curtains {
  return [
    {centre: thickness - depth, diameter: bars.bar.diameter},
    compressionBars
      ? {centre: at(layers, 1).depth, diameter: compressionBars.bar.diameter}
      : {centre: LEAST_COVER.formed + THINNEST_BAR / 2, diameter: THINNEST_BAR},
  ];
}

const clearCover = (curtains: readonly Curtain[]): number =>
  Math.min(...curtains.map(({centre, diameter}) => centre - diameter / 2));

/** A curtain has cross bars inside it, unless its cover leaves room for them outside. */
const depthOf = ({centre, diameter}: Curtain): number =>
  Math.max(centre + diameter / 2, curtainDepth({cover: LEAST_COVER.formed, main: diameter, cross: THINNEST_BAR}));

const thicknessFor = ([first, second]: Curtains): number =>
  thicknessForCurtains({first: depthOf(first), second: depthOf(second)});

/** The face that cracks worst. A pull can stretch both. */
function worstFace(thickness: number, {bars, compressionBars, layers, check}: ReinforcedSlab): TensionFace {
  return layers
    .map(({depth}, index) => {
      const [cover, {spacing}] = index && compressionBars ? [depth, compressionBars] : [thickness - depth, bars];
      return {stress: at(check.steelStresses, index), cover, area: 2 * cover * spacing};
    })
    .reduce((one, other) => (severity(other) > severity(one) ? other : one));
}

const severity = ({stress, cover, area}: TensionFace): number => stress ** 3 * cover * area;

const areasOf = (thickness: number, {layers}: ReinforcedSlab): Record<"gross" | "area", number> => ({
  gross: 12 * thickness,
  area: layers.reduce((sum, {area}) => sum + area, 0),
});

const ROUNDING = 1e-9;

/** The lightest bars that pass every check. Where no bars could have their cover, that check is left to fail. */
export function designOneWaySlab(slab: OneWaySlab): SlabDesign {
  const {thickness, allowed, axial} = slab;
  const serves = (reinforced: ReinforcedSlab): boolean =>
    thicknessFor(curtainsOf(thickness, reinforced)) <= thickness + ROUNDING &&
    controlsCracks(worstFace(thickness, reinforced)) &&
    axial <= 1000 * allowableThrust({...allowed, ...areasOf(thickness, reinforced)});
  const isCovered = (reinforced: ReinforcedSlab): boolean =>
    clearCover(curtainsOf(thickness, reinforced)) >= LEAST_COVER.formed - ROUNDING;
  const design = designSlab({...slab, serves});
  if (!design.found || isCovered(design)) return design;
  const covered = designSlab({...slab, serves: (reinforced) => isCovered(reinforced) && serves(reinforced)});
  return covered.found ? covered : design;
}

/** `remedy` is given where no other bars would do. */
export function checkSlabDetailing(
  sheet: Sheet,
  thickness: number,
  reinforced: ReinforcedSlab,
  terms: StressTerms & {axial: Term},
  remedy?: Words,
): void {
  const curtains = curtainsOf(thickness, reinforced);
  sheet.section("detailing");
  sheet.check({
    name: "Clear cover",
    demand: LEAST_COVER.formed,
    capacity: clearCover(reinforced.compressionBars ? curtains : curtains.slice(0, 1)),
    unit: "in",
    clause: "NEH-6 4.2.2(e)",
    remedy: words`Set the centres of the bars ${amount(LEAST_COVER.formed + 0.5, "in")} from the face.`,
  });
  sheet.check({
    name: "Thickness for bars in both faces",
    demand: thicknessFor(curtains),
    capacity: thickness,
    unit: "in",
    clause: "NEH-6 4.2.2(f) and (k)",
    remedy: remedy ?? "Use smaller bars, or a thicker slab.",
  });
  checkCracks(sheet, worstFace(thickness, reinforced), remedy);
  checkThrust(sheet, terms.axial, terms, areasOf(thickness, reinforced), remedy);
}
