// Flexural strength and the steel that it takes, as plain functions. Pounds, inches and psi, so moments are lb·in.
import {BLOCK_STRESS, editions, type EditionName} from "../../data/strength/editions.js";
import {beta1, phiFromStrain, tensionControlledStrain, yieldStrain, type Materials} from "../concrete/aci/edition.js";
import {
  blockMoments,
  forcesAt,
  neutralAxisAtStrain,
  solveBending,
  steelStress,
  type Section,
  type SectionState,
} from "../concrete/aci/strain-compatibility.js";
import type {Band, SteelLayer} from "../concrete/section.js";
import {findPeak, findRoot, total} from "../core/numeric.js";

export {
  effectiveFlangeWidth,
  greatestSlabSpacing,
  greatestTemperatureSpacing,
  leastBeamSteel,
  leastSlabSteel,
} from "../concrete/aci/limits.js";

/** A section with one layer of steel at `depth`. `teeBands` gives the bands of a rectangle or of a T. */
export interface Outline extends Materials {
  readonly bands: readonly Band[];
  readonly depth: number;
}

/** The least net tensile strain of a beam or slab; null in 318-99, which limits the steel instead. */
export function leastStrain({edition, fy}: Pick<Materials, "edition" | "fy">): number | null {
  const {ductility} = editions[edition];
  if (ductility.kind === "strain") return ductility.strain;
  return tensionControlledStrain(edition, yieldStrain({fy}))?.value ?? null;
}

/** The force in the stress block with the neutral axis at a depth. */
function blockForce({bands, fc}: Pick<Outline, "bands" | "fc">, neutralAxis: number): number {
  return BLOCK_STRESS * fc * blockMoments(bands, beta1({fc}) * neutralAxis).area;
}

/** The tension steel that puts the neutral axis at a depth, and the design strength that the section then has. */
export function designAt(outline: Outline, neutralAxis: number): {steel: number; designMoment: number} {
  const {bands, depth, fc, fy} = outline;
  const state = forcesAt({bands, layers: [{depth, area: 0}], fc, fy}, neutralAxis);
  return {
    steel: state.concreteForce / steelStress(state.tensileStrain, fy),
    designMoment: phiFromStrain(outline, state.tensileStrain) * state.concreteForce * (depth - state.concreteDepth),
  };
}

export const balancedAxis = ({depth, fy}: Pick<Outline, "depth" | "fy">): number =>
  neutralAxisAtStrain(depth, yieldStrain({fy}));

/** The deepest neutral axis that the edition allows with tension steel alone. */
export function deepestAxis(outline: Outline): number {
  const {ductility} = editions[outline.edition];
  if (ductility.kind !== "share-of-balanced") return neutralAxisAtStrain(outline.depth, leastStrain(outline) ?? 0);
  const balanced = balancedAxis(outline);
  const force = ductility.share * blockForce(outline, balanced);
  return findRoot((axis) => blockForce(outline, axis) - force, 0, balanced);
}

/** The deepest neutral axis that is both allowed and earns φ = 0.90. */
export function fullPhiAxis(outline: Outline): number {
  const strain = tensionControlledStrain(outline.edition, yieldStrain(outline));
  return strain ? neutralAxisAtStrain(outline.depth, strain.value) : deepestAxis(outline);
}

/** The most tension steel that the edition allows without compression steel. */
export const greatestSteel = (outline: Outline): number => designAt(outline, deepestAxis(outline)).steel;

/** The force in the stress block that gives a nominal moment about the steel; Infinity where no block is enough. */
function forceForMoment({bands, depth, fc}: Outline, moment: number): number {
  let [force, arm, left] = [0, depth, moment];
  for (const {width, height} of bands) {
    const perInch = BLOCK_STRESS * fc * width;
    const reach = (2 * left) / perInch / (arm + Math.sqrt(arm ** 2 - (2 * left) / perInch));
    if (reach <= height) return force + perInch * reach;
    if (height >= arm) break;
    force += perInch * height;
    left -= perInch * height * (arm - height / 2);
    arm -= height;
  }
  return Infinity;
}

/**
 * The least tension steel, in², whose φMn reaches a factored moment, before any minimum is applied.
 * Null where tension steel alone cannot do it within the edition's limit on ductility.
 */
export function requiredTensionSteel(outline: Outline, moment: number): number | null {
  if (moment <= 0) return 0;
  const full = fullPhiAxis(outline);
  const force = forceForMoment(outline, moment / editions[outline.edition].phi.flexure);
  if (force <= blockForce(outline, full) * (1 + 1e-12)) return force / outline.fy;
  // Only 318-14 allows a deeper axis. There φ falls as Mn rises, and their product may peak on the way.
  const deepest = deepestAxis(outline);
  if (deepest <= full) return null;
  const excess = (axis: number): number => designAt(outline, axis).designMoment - moment;
  const best = excess(deepest) >= 0 ? deepest : findPeak(excess, full, deepest);
  return excess(best) >= 0 ? designAt(outline, findRoot(excess, full, best)).steel : null;
}

/** A limit on ductility, in the form that a check takes: it passes while the demand is within the capacity. */
export interface Ductility {
  /** 318-99 sets the tension steel against its limit, in²; the others set the least strain against the strain reached. */
  readonly measure: "steel" | "strain";
  readonly demand: number;
  readonly capacity: number;
  readonly pass: boolean;
}

export interface Strength {
  readonly state: SectionState;
  readonly nominalMoment: number;
  readonly phi: number;
  readonly designMoment: number;
  readonly ductility: Ductility;
}

/** Layers of steel as one area at their centroid. */
export function lumped(layers: readonly SteelLayer[]): SteelLayer {
  const area = total(layers.map((layer) => layer.area));
  return {area, depth: total(layers.map((layer) => layer.area * layer.depth)) / area};
}

export const deepestOf = (layers: readonly SteelLayer[]): number => Math.max(...layers.map(({depth}) => depth));

export interface Balance {
  /** The layers that count as tension steel, lumped. */
  readonly tension: SteelLayer;
  readonly neutralAxis: number;
  readonly concreteForce: number;
  /** In the compression bars, net of the concrete that they displace. */
  readonly topForce: number;
}

/** The state in which the tension steel yields just as the concrete crushes. */
export function balanceOf(section: Section): Balance {
  const {layers, fy} = section;
  const divide = balancedAxis({depth: deepestOf(layers), fy});
  const tension = lumped(layers.filter(({depth}) => depth > divide));
  const neutralAxis = balancedAxis({depth: tension.depth, fy});
  const state = forcesAt(section, neutralAxis);
  const topForce = total(state.layers.filter(({depth}) => depth <= divide).map(({force}) => force));
  return {tension, neutralAxis, concreteForce: state.concreteForce, topForce};
}

function ductilityOf(section: Section & {edition: EditionName}, state: SectionState): Ductility {
  const {ductility} = editions[section.edition];
  const verdict = (measure: Ductility["measure"], demand: number, capacity: number): Ductility => ({
    measure,
    demand,
    capacity,
    pass: demand <= capacity * (1 + 1e-9),
  });
  if (ductility.kind !== "share-of-balanced") return verdict("strain", leastStrain(section) ?? 0, state.tensileStrain);
  // The share that compression bars balance is not reduced.
  const {tension, concreteForce, topForce} = balanceOf(section);
  return verdict("steel", tension.area, (ductility.share * concreteForce + topForce) / section.fy);
}

/** φMn of any section that has steel in it, and whether it is as ductile as the edition asks. */
export function sectionStrength(section: Section & {edition: EditionName}): Strength {
  const state = solveBending(section);
  const phi = phiFromStrain(section, state.tensileStrain);
  const ductility = ductilityOf(section, state);
  return {state, nominalMoment: state.moment, phi, designMoment: phi * state.moment, ductility};
}
