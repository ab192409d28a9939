// The one cracked-section solver: plane sections, elastic materials, and no tension in the concrete.
// Pounds and inches, with depths from the top face.
import {findRoot} from "../core/numeric.js";
import {heightOf, teeBands, type Band, type SteelLayer} from "./section.js";

export interface CrackedSection {
  /** Give a stem no width to neglect its compression. */
  readonly bands: readonly Band[];
  /** Every layer lies inside the concrete. */
  readonly layers: readonly SteelLayer[];
  readonly modularRatio: number;
  /** How many times its own area a compressed bar counts. n − 1 unless given. */
  readonly compressionRatio?: number;
}

/** The concrete that is allowed to carry compression. */
export function countedBands(
  beam: {width: number; flangeWidth?: number; flangeThickness?: number; neglectStem?: boolean},
  thickness: number,
): Band[] {
  const bands = teeBands({...beam, thickness});
  return beam.neglectStem ? bands.map((band, index) => (index ? {...band, width: 0} : band)) : bands;
}

export interface SectionForces {
  /** lb·in about mid-thickness, positive where it compresses the top. */
  readonly moment: number;
  /** lb, compression positive. */
  readonly axial?: number;
}

export interface SectionStresses {
  readonly state: "cracked" | "compressed" | "stretched" | "unloaded";
  /** The depth at which strain is zero, which may be outside the section. Null where strain is uniform. */
  readonly neutralAxis: number | null;
  /** Strain times the concrete's modulus at each face, compression positive. Where positive, it is the stress. */
  readonly top: number;
  readonly bottom: number;
  /** The greatest compression in the concrete. */
  readonly concreteStress: number;
  /** One for each layer, tension positive. */
  readonly steelStresses: readonly number[];
}

/** The area of whatever carries stress, in units of concrete, and its first and second moments about the top. */
export interface Transformed {
  readonly area: number;
  readonly first: number;
  readonly second: number;
}

/** The transformed section under a strain that runs straight from `top` to `bottom`, compression positive. */
export function transformedSection(section: CrackedSection, top: number, bottom: number): Transformed {
  const {bands, layers, modularRatio, compressionRatio = modularRatio - 1} = section;
  const height = heightOf(bands);
  const crossing = (height * top) / (top - bottom);
  const from = top > 0 ? 0 : bottom > 0 ? crossing : height;
  const to = bottom > 0 ? height : top > 0 ? crossing : 0;
  let [edge, area, first, second] = [0, 0, 0, 0];
  for (const band of bands) {
    const upper = Math.max(edge, from);
    const lower = Math.min((edge += band.height), to);
    if (lower <= upper) continue;
    area += band.width * (lower - upper);
    first += (band.width * (lower * lower - upper * upper)) / 2;
    second += (band.width * (lower * lower * lower - upper * upper * upper)) / 3;
  }
  for (const layer of layers) {
    const counted = layer.area * (layer.depth > from && layer.depth < to ? compressionRatio : modularRatio);
    area += counted;
    first += counted * layer.depth;
    second += counted * layer.depth * layer.depth;
  }
  return {area, first, second};
}

/** The forces that hold a section at a given strain. */
export function forcesAt(section: CrackedSection, top: number, bottom: number): Required<SectionForces> {
  const height = heightOf(section.bands);
  const {area, first, second} = transformedSection(section, top, bottom);
  const gradient = (bottom - top) / height;
  const axial = top * area + gradient * first;
  return {axial, moment: (axial * height) / 2 - (top * first + gradient * second)};
}

// Below this share of the strain itself, a difference between the faces is rounding error.
const UNIFORM = 1e-9;

/**
 * Stresses under any moment and axial force. Null where nothing can balance them, which happens only without steel.
 *
 * Forces grow in proportion to strain, so only the strain's shape is unknown, and one angle describes it. As that
 * angle turns, the direction of (N, M/h) turns the same way and stays within a right angle of it, because the work
 * done is positive. One bracket therefore holds every case, cracked or not.
 */
export function solveCrackedSection(
  section: CrackedSection,
  {moment, axial = 0}: SectionForces,
): SectionStresses | null {
  if (moment === 0 && axial === 0) return stressesAt(section, 0, 0);
  const height = heightOf(section.bands);
  const couple = moment / height;
  const plain = !section.layers.some(({area}) => area > 0);
  if (plain && Math.abs(couple) >= axial / 2) return null;

  const miss = (top: number, bottom: number): number => {
    const held = forcesAt(section, top, bottom);
    return (axial * held.moment) / height - couple * held.axial;
  };
  const scaled = (top: number, bottom: number): SectionStresses => {
    const held = forcesAt(section, top, bottom);
    const scale = Math.hypot(axial, couple) / Math.hypot(held.axial, held.moment / height);
    return stressesAt(section, scale * top, scale * bottom);
  };

  // Tried first, since a pull along a single layer of bars leaves the slope of the strain undecided.
  const sign = Math.sign(axial);
  const even = forcesAt(section, sign, sign);
  if (Math.abs(miss(sign, sign)) < UNIFORM * Math.abs(axial * even.axial)) return scaled(sign, sign);

  const aim = Math.atan2(couple, axial);
  const topAt = (angle: number): number => Math.cos(angle) + Math.sin(angle) / 2;
  const angle = findRoot(
    (trial) => {
      const [top, bottom] = [topAt(trial), topAt(-trial)];
      return plain && top <= 0 && bottom <= 0 ? trial - aim : miss(top, bottom);
    },
    aim - Math.PI / 2,
    aim + Math.PI / 2,
  );
  return scaled(topAt(angle), topAt(-angle));
}

function stressesAt({bands, layers, modularRatio}: CrackedSection, top: number, bottom: number): SectionStresses {
  const height = heightOf(bands);
  const [least, greatest] = [Math.min(top, bottom), Math.max(top, bottom)];
  return {
    state: greatest > 0 ? (least < 0 ? "cracked" : "compressed") : least < 0 ? "stretched" : "unloaded",
    neutralAxis: top === bottom ? null : (height * top) / (top - bottom),
    top,
    bottom,
    concreteStress: Math.max(greatest, 0),
    steelStresses: layers.map(({depth}) => -modularRatio * (top + ((bottom - top) * depth) / height)),
  };
}

/** In bending alone, with the top compressed: the neutral axis, and the inertia about it in units of concrete. */
export function crackedProperties(section: CrackedSection): {neutralAxis: number; inertia: number} {
  const height = heightOf(section.bands);
  if (!section.layers.some(({area}) => area > 0)) throw new RangeError("a cracked section needs steel to bend");
  const neutralAxis = findRoot((depth) => forcesAt(section, depth, depth - height).axial, 0, height);
  const {area, second} = transformedSection(section, neutralAxis, neutralAxis - height);
  return {neutralAxis, inertia: second - area * neutralAxis ** 2};
}
