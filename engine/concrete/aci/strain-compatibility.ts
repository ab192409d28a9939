// The one solver for a section at failure: plane sections, a crushing strain at the top face, a rectangular stress block
// and elastic-plastic steel. Pounds and inches, with compression positive and depths from the compressed face.
import {STEEL_MODULUS} from "../../../data/concrete/bars.js";
import {BLOCK_STRESS, CRUSHING_STRAIN} from "../../../data/strength/editions.js";
import {findRoot, total} from "../../core/numeric.js";
import {areaMoments, heightOf, type Band, type SteelLayer} from "../section.js";
import {beta1} from "./edition.js";

export interface Section {
  readonly bands: readonly Band[];
  readonly layers: readonly SteelLayer[];
  readonly fc: number;
  readonly fy: number;
}

export interface LayerState extends SteelLayer {
  readonly strain: number;
  readonly stress: number;
  /** Inside the stress block, where the bars stand in place of concrete. */
  readonly displaces: boolean;
  /** Net of the concrete that the bars displace. */
  readonly force: number;
}

export interface SectionState {
  readonly neutralAxis: number;
  readonly blockDepth: number;
  /** The whole block, bars not deducted, and the depth at which it acts. */
  readonly concreteForce: number;
  readonly concreteDepth: number;
  readonly layers: readonly LayerState[];
  readonly axial: number;
  /** About the centroid of the gross section. */
  readonly moment: number;
  /** In the deepest layer, with tension positive. */
  readonly tensileStrain: number;
}

export const steelStress = (strain: number, fy: number): number => Math.max(-fy, Math.min(fy, STEEL_MODULUS * strain));

const strainAt = (depth: number, neutralAxis: number): number => CRUSHING_STRAIN * (1 - depth / neutralAxis);

export function centroidOf(bands: readonly Band[]): number {
  const {area, first} = areaMoments(bands);
  return first / area;
}

/** The neutral-axis depth at which steel at a depth has a given tensile strain. */
export function neutralAxisAtStrain(depth: number, tensileStrain: number): number {
  return (depth * CRUSHING_STRAIN) / (CRUSHING_STRAIN + tensileStrain);
}

/** The area of the stress block and its first moment about the top face. It makes no arrays, since searches live here. */
export function blockMoments(bands: readonly Band[], blockDepth: number): {area: number; first: number} {
  let top = 0;
  let area = 0;
  let first = 0;
  for (const {width, height} of bands) {
    const kept = Math.min(height, blockDepth - top);
    if (kept <= 0) break;
    area += width * kept;
    first += width * kept * (top + kept / 2);
    top += height;
  }
  return {area, first};
}

function layerForce({depth, area}: SteelLayer, {fc, fy}: Section, neutralAxis: number, blockDepth: number): number {
  return area * (steelStress(strainAt(depth, neutralAxis), fy) - (depth < blockDepth ? BLOCK_STRESS * fc : 0));
}

/** The axial force alone, against the depth of the neutral axis, for a search that tries many depths. */
export function axialForceOf(section: Section): (neutralAxis: number) => number {
  const {bands, layers, fc} = section;
  const [ratio, height] = [beta1({fc}), heightOf(bands)];
  return (neutralAxis) => {
    const blockDepth = Math.min(ratio * neutralAxis, height);
    let steel = 0;
    for (const layer of layers) steel += layerForce(layer, section, neutralAxis, blockDepth);
    return BLOCK_STRESS * fc * blockMoments(bands, blockDepth).area + steel;
  };
}

/** In the deepest layer, with tension positive. */
export function tensileStrainAt({layers}: Section, neutralAxis: number): number {
  let deepest = 0;
  for (const {depth} of layers) deepest = Math.max(deepest, depth);
  return -strainAt(deepest, neutralAxis);
}

/** The forces with the neutral axis at any depth above zero. Infinity gives uniform compression. */
export function forcesAt(section: Section, neutralAxis: number): SectionState {
  const {bands, fc, fy} = section;
  const blockDepth = Math.min(beta1({fc}) * neutralAxis, heightOf(bands));
  const block = blockMoments(bands, blockDepth);
  const [concreteForce, concreteDepth] = [BLOCK_STRESS * fc * block.area, block.first / block.area];
  const layers = section.layers.map((layer): LayerState => {
    const {depth, area} = layer;
    const strain = strainAt(depth, neutralAxis);
    const force = layerForce(layer, section, neutralAxis, blockDepth);
    return {depth, area, strain, stress: steelStress(strain, fy), displaces: depth < blockDepth, force};
  });
  const centroid = centroidOf(bands);
  return {
    neutralAxis,
    blockDepth,
    concreteForce,
    concreteDepth,
    layers,
    axial: concreteForce + total(layers.map(({force}) => force)),
    moment:
      concreteForce * (centroid - concreteDepth) + total(layers.map(({force, depth}) => force * (centroid - depth))),
    tensileStrain: tensileStrainAt(section, neutralAxis),
  };
}

/** The state at failure under a nominal axial force, or null where the section cannot carry that force at all. */
export function solveSection(section: Section, axial = 0): SectionState | null {
  const {bands, layers, fc} = section;
  const [ratio, height] = [beta1({fc}), heightOf(bands)];
  // The share c/(c + h) maps every depth of the neutral axis, inside the section or far below it, between 0 and 1.
  const depthAt = (share: number): number => (height * share) / (1 - share);
  const axialAt = axialForceOf(section);
  const excess = (share: number): number => axialAt(depthAt(share)) - axial;
  const [low, high] = [1e-15, 1 - 1e-12];
  if (excess(low) >= 0 || excess(high) < 0) return null;
  // The push drops as the block swallows a layer, so two depths may balance. The deeper is the less ductile: take it.
  let from = low;
  for (const {depth} of layers) {
    const swallowed = (1 + 1e-12) * (depth / (depth + ratio * height));
    if (swallowed > from && excess(swallowed) < 0) from = swallowed;
  }
  return forcesAt(section, depthAt(findRoot(excess, from, high)));
}

/** The state at failure in pure bending, which every section with steel in it has. */
export function solveBending(section: Section): SectionState {
  const state = solveSection(section);
  if (!state) throw new RangeError("a section without steel has no bending strength once it cracks");
  return state;
}
