// What NEH-6 asks of a one-way slab besides its stresses and its spacing. Pounds and inches.
import {curtainDepth, layerGap, thicknessForCurtains} from "../concrete/bar-measures.js";
import type {Term} from "../core/expression.js";
import {at} from "../core/numeric.js";
import type {Sheet} from "../core/sheet.js";
import {amount, words, type Words} from "../core/words.js";
import {rulesOf, thinnestBar} from "./code-rules.js";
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

/** 4.2.2(e): a formed face has the same clear cover in a slab as in a beam. */
const leastCover = (slab: OneWaySlab): number => rulesOf(slab).beamCover;

/** 4.2.2(f) puts bars in both faces, so a face that the design leaves bare has the thinnest. */
function curtainsOf(slab: OneWaySlab, {bars, compressionBars, depth, layers}: ReinforcedSlab): Curtains {
  const {diameter} = thinnestBar(slab);
  return [
    {centre: slab.thickness - depth, diameter: bars.bar.diameter},
    compressionBars
      ? {centre: at(layers, 1).depth, diameter: compressionBars.bar.diameter}
      : {centre: leastCover(slab) + diameter / 2, diameter},
  ];
}

const clearCover = (curtains: readonly Curtain[]): number =>
  Math.min(...curtains.map(({centre, diameter}) => centre - diameter / 2));

/** A curtain has cross bars inside it, unless its cover leaves room for them outside. */
const depthOf = (slab: OneWaySlab, {centre, diameter}: Curtain): number =>
  Math.max(
    centre + diameter / 2,
    curtainDepth({cover: leastCover(slab), main: diameter, cross: thinnestBar(slab).diameter}),
  );

const thicknessFor = (slab: OneWaySlab, [first, second]: Curtains): number =>
  thicknessForCurtains({
    first: depthOf(slab, first),
    gap: layerGap(thinnestBar(slab).series),
    second: depthOf(slab, second),
  });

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
    thicknessFor(slab, curtainsOf(slab, reinforced)) <= thickness + ROUNDING &&
    controlsCracks(worstFace(thickness, reinforced)) &&
    axial <= allowableThrust({...allowed, ...areasOf(thickness, reinforced)});
  const isCovered = (reinforced: ReinforcedSlab): boolean =>
    clearCover(curtainsOf(slab, reinforced)) >= leastCover(slab) - ROUNDING;
  const design = designSlab({...slab, serves});
  if (!design.found || isCovered(design)) return design;
  const covered = designSlab({...slab, serves: (reinforced) => isCovered(reinforced) && serves(reinforced)});
  return covered.found ? covered : design;
}

/** `remedy` is given where no other bars would do. */
export function checkSlabDetailing(
  sheet: Sheet,
  slab: OneWaySlab,
  reinforced: ReinforcedSlab,
  terms: StressTerms & {axial: Term},
  remedy?: Words,
): void {
  const {thickness} = slab;
  const curtains = curtainsOf(slab, reinforced);
  sheet.section("detailing");
  sheet.check({
    name: "Clear cover",
    demand: leastCover(slab),
    capacity: clearCover(reinforced.compressionBars ? curtains : curtains.slice(0, 1)),
    unit: "in",
    clause: "NEH-6 4.2.2(e)",
    remedy: words`Set the centres of the bars ${amount(rulesOf(slab).slabCover, "in")} from the face.`,
  });
  sheet.check({
    name: "Thickness for bars in both faces",
    demand: thicknessFor(slab, curtains),
    capacity: thickness,
    unit: "in",
    clause: "NEH-6 4.2.2(f) and (k)",
    remedy: remedy ?? "Use smaller bars, or a thicker slab.",
  });
  checkCracks(sheet, worstFace(thickness, reinforced), remedy);
  checkThrust(sheet, terms.axial, terms, areasOf(thickness, reinforced), remedy);
}
