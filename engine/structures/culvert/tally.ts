// Picks, from thousands of combinations, the few that can govern one set of bars. Kips and feet.
import {at} from "../../core/numeric.js";
import type {Forces} from "../shared/method.js";
import type {Effects} from "./cases.js";
import type {Combinations, Described} from "./combinations.js";
import type {Bounds} from "./effects.js";

export interface Demand extends Required<Forces> {
  readonly shear: number;
  readonly place: number;
  readonly description: string;
}

/** The part of a member that a set of bars serves. */
export interface Served {
  /** Of the member's first station, among the frame's. */
  readonly offset: number;
  /** Of all the member's stations. */
  readonly places: readonly number[];
  /** Inches. */
  readonly thickness: number;
  /** From mid-thickness to the edge of the middle third, within which thrust opens no crack. */
  readonly kern: number;
  readonly stations: readonly number[];
  /** The sign of the moments that stretch them, or 0 where both faces have the same bars. */
  readonly side: number;
  /** The stations, two at most, at the supports in which they end. */
  readonly ends: readonly number[];
  readonly hasShearAtFaces: boolean;
  /** A concentrated wheel stands on a station, so the moment has its peak there and not between two. */
  readonly hasPointLoad: boolean;
  readonly checksBond: boolean;
}

export interface Combination {
  readonly standing: Described;
  readonly wheel: Effects;
  readonly hasWheel: boolean;
}

export function demandOf(
  {standing: {description}, hasWheel}: Combination,
  forces: Omit<Demand, "description">,
): Demand {
  const {moment, thrust, shear, place} = forces;
  return {moment, thrust, shear, place, description: hasWheel ? `${description}, with wheels` : description};
}

/** 1 or −1, which makes a moment positive where it stretches the bars. */
export const stretchingSign = ({side}: Served, moment: number): number => side || Math.sign(moment) || 1;

/** Keeps the demand that is worst by each of several measures, since thrust helps the steel and harms the concrete. */
export class Worst {
  /** Each is a size plus its share of the thrust. */
  private readonly measures: {readonly share: number; toBeat: number; kept: Demand | null}[];

  constructor(shares: readonly number[]) {
    this.measures = shares.map((share) => ({share, toBeat: -Infinity, kept: null}));
  }

  /** With any thrust from the lightest to the heaviest. */
  isBeatenBy(size: number, lightest: number, heaviest = lightest): boolean {
    for (const {share, toBeat} of this.measures)
      if (size + share * (share > 0 ? heaviest : lightest) > toBeat) return true;
    return false;
  }

  keep(size: number, demand: Demand): void {
    for (const measure of this.measures) {
      const score = size + measure.share * demand.thrust;
      if (!(score > measure.toBeat)) continue;
      // Rounding must not decide between equals.
      measure.toBeat = score + 1e-9;
      measure.kept = demand;
    }
  }

  get demands(): Demand[] {
    return [...new Set(this.measures.map(({kept}) => kept))].filter((demand) => demand !== null);
  }
}

export interface Tally {
  readonly served: Served;
  /** False where a load would add nothing to what is kept, whatever acted with it within some bounds. */
  mayGain(load: Effects, others: Bounds, station: number): boolean;
  read(combination: Combination, station: number): void;
}

/** Loads, and then wheels, are tried one by one only where the worst of them all at once would add to what is kept. */
export function readInto(
  tally: Tally,
  {standing: loads, wheels, standingBounds, wheelBounds, bounds}: Combinations,
): void {
  const none = at(wheels, 0);
  const stations = tally.served.stations.filter((station) => tally.mayGain(none, bounds, station));
  // What is kept only grows, so a wheel that can add nothing at a station is not tried there again.
  const left: (readonly Effects[])[] = stations.map(() => wheels);
  for (const standing of loads)
    for (let index = 0; index < stations.length; index++) {
      const station = stations[index] ?? 0;
      if (!tally.mayGain(standing, wheelBounds, station)) continue;
      const tried = at(left, index);
      for (const wheel of tried) tally.read({standing, wheel, hasWheel: wheel !== none}, station);
      if (tried === wheels && wheels.length > 1)
        left[index] = wheels.filter((wheel) => tally.mayGain(wheel, standingBounds, station));
    }
}
