// Every pair of moment and direct force that brings a section to one of its allowable stresses.
import {forcesAt, type CrackedSection, type SectionForces} from "../concrete/cracked-section.js";
import {heightOf} from "../concrete/section.js";
import {cos, linspace, sin} from "../core/numeric.js";

export interface EnvelopePoint extends Required<SectionForces> {
  readonly governs: "concrete" | "steel";
}

/** A closed loop, found by turning the strain through every shape and scaling each to its limit. */
export function allowableEnvelope(
  section: CrackedSection,
  allowed: {concrete: number; steel: number},
  intervals = 240,
): EnvelopePoint[] {
  const height = heightOf(section.bands);
  return linspace(0, 360, intervals).flatMap((angle) => {
    const [top, bottom] = [cos(angle), sin(angle)];
    const strains = section.layers.map(({depth}) => Math.abs(top + ((bottom - top) * depth) / height));
    const concrete = Math.max(top, bottom, 0) / allowed.concrete;
    const steel = (section.modularRatio * Math.max(0, ...strains)) / allowed.steel;
    const ratio = Math.max(concrete, steel);
    return ratio > 0
      ? {...forcesAt(section, top / ratio, bottom / ratio), governs: concrete >= steel ? "concrete" : "steel"}
      : [];
  });
}
