// Bars for a strip of slab or wall, and their check. Pounds and inches: moments are lb·in per foot.
import {workingStressCodes, type CodeName} from "../../data/working-stress/allowables.js";
import {allowableStresses, type FlexuralStresses} from "../concrete/allowable/stresses.js";
import {slabLayouts, widestSpacing, type SlabBars} from "../concrete/bar-layouts.js";
import {layerGap} from "../concrete/bar-measures.js";
import {roundSize} from "../concrete/bar-series.js";
import type {SectionForces} from "../concrete/cracked-section.js";
import type {Band, SteelLayer} from "../concrete/section.js";
import {rulesOf, type UnderCode} from "./code-rules.js";
import {checkSection, requiredSteel, type NoDesign, type RequiredSteel, type SectionCheck} from "./design.js";

export interface Slab extends SectionForces, UnderCode {
  readonly fc: number;
  readonly thickness: number;
  /** From the tension face to the centre of bars up to 1 in, or 30 mm if they are metric. The code's, unless given. */
  readonly cover?: number;
  /** The same for the other face. As `cover`, unless given. */
  readonly compressionCover?: number;
  /** In place of the code's, for this f'c. */
  readonly allowed?: FlexuralStresses;
}

export interface SlabRequest extends Slab {
  /** in²/ft in the tension face. The code's temperature steel for an exposed face, unless given. */
  readonly minimumSteel?: number;
  /** Refuses a design that needs bars in the other face. */
  readonly singlyReinforced?: boolean;
  /** Any further condition on the tension bars, such as their size or their bond. */
  accept?(bars: SlabBars, depth: number): boolean;
  /** Any further condition on a design whose stresses pass. */
  serves?(reinforced: ReinforcedSlab): boolean;
}

export interface ReinforcedSlab {
  readonly bars: SlabBars;
  readonly compressionBars?: SlabBars;
  readonly depth: number;
  readonly bands: readonly Band[];
  readonly layers: readonly SteelLayer[];
  readonly check: SectionCheck;
}

export type SlabDesign = (ReinforcedSlab & {readonly found: true}) | NoDesign;

export function minimumSlabSteel(code: CodeName, thickness: number): number {
  const rule = workingStressCodes[code].slabMinimum;
  return rule.ratio * 12 * Math.min(thickness, rule.thickness);
}

/** NEH-6 4.2.2(e): 2½ in to its centre covers a bar of 1 in, and 65 mm one of 30 mm. A thicker bar sits deeper. */
export const sinkOf = ({bar}: SlabBars): number => Math.max(0, bar.diameter - roundSize(bar.series, 1, 30)) / 2;

const centreOf = (cover: number, bars: SlabBars): number => cover + sinkOf(bars);

function coversOf(slab: Slab): [number, number] {
  const {cover = rulesOf(slab).slabCover, compressionCover = cover} = slab;
  return [cover, compressionCover];
}

export function checkSlab(slab: Slab, bars: SlabBars, compressionBars?: SlabBars): ReinforcedSlab {
  const [cover, compressionCover] = coversOf(slab);
  const depth = slab.thickness - centreOf(cover, bars);
  const bands = [{width: 12, height: slab.thickness}];
  const layers = [{depth, area: bars.area}];
  if (compressionBars) layers.push({depth: centreOf(compressionCover, compressionBars), area: compressionBars.area});
  const check = checkSection({bands, layers}, slab, slab.allowed ?? allowableStresses(slab.code, slab.fc));
  return {bars, compressionBars, depth, bands, layers, check};
}

/** The areas that the chart gives, before any bars are chosen. */
export function requiredSlabSteel(slab: Slab): RequiredSteel | null {
  const [cover, compressionDepth] = coversOf(slab);
  const section = {bands: [{width: 12, height: slab.thickness}], depth: slab.thickness - cover, compressionDepth};
  return requiredSteel(section, slab, slab.allowed ?? allowableStresses(slab.code, slab.fc));
}

/** Rounding up to real bars shifts the neutral axis, so a few sizes of compression steel are tried. */
const TRIES = 4;

/** The lightest bars that pass their own check. The moment must not be negative. */
export function designSlab(request: SlabRequest): SlabDesign {
  const {code, thickness, minimumSteel = minimumSlabSteel(code, thickness), singlyReinforced, accept} = request;
  const slab = {...request, allowed: request.allowed ?? allowableStresses(code, request.fc)};
  const needed = requiredSlabSteel(slab);
  if (!needed || (singlyReinforced && needed.compressionSteel > 0)) return {found: false, governs: "concrete"};

  const [cover, compressionCover] = coversOf(slab);
  const rules = rulesOf(request);
  // A spacing of 300 mm is twice 150 mm, though not to the last place in inches.
  const widest = widestSpacing(rules, thickness) + 1e-9;
  const giving = (area: number): SlabBars[] =>
    slabLayouts(rules).filter((bars) => bars.area >= area && bars.spacing <= widest);
  const upper =
    needed.compressionSteel > 0 ? giving(Math.max(needed.compressionSteel, minimumSteel)).slice(0, TRIES) : [undefined];
  const clears = (bars: SlabBars, other: SlabBars): boolean =>
    thickness -
      centreOf(cover, bars) -
      centreOf(compressionCover, other) -
      (bars.bar.diameter + other.bar.diameter) / 2 >=
    layerGap(bars.bar.series);

  for (const bars of giving(Math.max(needed.steel, minimumSteel))) {
    if (accept && !accept(bars, thickness - centreOf(cover, bars))) continue;
    // Beyond the chart, the section is reinforced as a column is: the same in both faces.
    const others = needed.regime === "compression" && !singlyReinforced ? [undefined, bars] : upper;
    for (const other of others) {
      if (other && !clears(bars, other)) continue;
      const reinforced = checkSlab(slab, bars, other);
      if (reinforced.check.pass && (request.serves?.(reinforced) ?? true)) return {...reinforced, found: true};
    }
  }
  return {found: false, governs: needed.regime === "compression" ? "concrete" : "bars"};
}
