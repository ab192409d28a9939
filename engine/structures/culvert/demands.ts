// Picks, from thousands of combinations, the few that can govern one set of bars. Kips and feet.
import {at} from "../../core/numeric.js";
import type {Forces} from "../shared/method.js";
import {FIRST_FACE, FIRST_SHEAR, LAST_FACE, LAST_SHEAR, type Effects, type Stations} from "./cases.js";
import type {Bounds, Combinations, Described} from "./combinations.js";

export interface Demand extends Required<Forces> {
  readonly shear: number;
  readonly place: number;
  readonly description: string;
}

export interface ZoneDemands {
  readonly bending: readonly Demand[];
  /** At the faces of the supports in which the bars end. Empty where the bars are never stretched there. */
  readonly ends: readonly Demand[];
  readonly shear: readonly Demand[];
  readonly bondShear: number;
}

/** The part of a member that a set of bars serves. */
export interface Served {
  readonly stations: readonly number[];
  /** The sign of the moments that stretch them, or 0 where both faces have the same bars. */
  readonly side: number;
  readonly ends: readonly number[];
  readonly hasShearAtFaces: boolean;
  /** A concentrated wheel stands on a station, so the moment has its peak there and not between two. */
  readonly hasPointLoad: boolean;
  readonly checksBond: boolean;
}

/** Keeps the demand that is worst by each of several measures, since thrust helps the steel and harms the concrete. */
class Worst {
  private readonly scores: Float64Array;
  private readonly kept: Demand[] = [];

  /** Each measure is a size plus so much of the thrust. */
  constructor(private readonly shares: Float64Array) {
    this.scores = shares.map(() => -Infinity);
  }

  /** With any thrust from the lightest to the heaviest. */
  isBeatenBy(size: number, lightest: number, heaviest = lightest): boolean {
    const {shares, scores} = this;
    for (let index = 0; index < shares.length; index++) {
      const share = shares[index] ?? 0;
      if (size + share * (share > 0 ? heaviest : lightest) > (scores[index] ?? 0) + 1e-9) return true;
    }
    return false;
  }

  keep(size: number, demand: Demand): void {
    this.shares.forEach((share, index) => {
      const score = size + share * demand.thrust;
      if (score > (this.scores[index] ?? 0) + 1e-9) [this.scores[index], this.kept[index]] = [score, demand];
    });
  }

  get demands(): Demand[] {
    return [...new Set(this.kept)];
  }
}

/** A bearing wall is designed as if its load stood at least this share of its thickness off centre. */
const LEAST_ECCENTRICITY = 0.1;

type Values = readonly number[];

const sum = (first: Values, second: Values, index: number): number => (first[index] ?? 0) + (second[index] ?? 0);

/** The furthest that a standing value goes one way with any wheel, or with a `way` of 0, either way. */
function most(standing: Values, least: Values, greatest: Values, index: number, way: number): number {
  if (way === 0) return Math.max(sum(standing, greatest, index), -sum(standing, least, index));
  return way * sum(standing, way > 0 ? greatest : least, index);
}

/** How far from one station to the next a moment falls to a limit. Zero where it does not pass the limit. */
const shareUntil = (limit: number, from: number, to: number): number =>
  from > limit && to < limit ? (from - limit) / (from - to) : 0;

const isInSpan = (station: number): boolean => station >= FIRST_SHEAR && station <= LAST_SHEAR;

/** One combination, at one station. */
interface Place {
  readonly standing: Described;
  readonly wheel: Effects;
  readonly hasWheel: boolean;
  readonly station: number;
}

function demandOf({standing: {description}, hasWheel}: Place, forces: Omit<Demand, "description">): Demand {
  const {moment, thrust, shear, place} = forces;
  return {moment, thrust, shear, place, description: hasWheel ? `${description}, with wheels` : description};
}

export class Tally {
  private readonly bending: Worst;
  private readonly ends: Worst;
  /** The shares span the rates at which the editions let thrust change the strength in shear. */
  private readonly shear = new Worst(Float64Array.of(0, -0.04, -0.1, -0.16, -0.24));
  private bondShear = 0;
  /** From mid-thickness to the bars, and to the edge of the middle third, within which thrust opens no crack. */
  private readonly toBars: number;
  private readonly kern: number;
  private readonly eccentricity: number;

  constructor(
    private readonly member: Stations,
    /** Of the member's first station, among the frame's. */
    private readonly offset: number,
    private readonly served: Served,
  ) {
    const [thickness, depth] = [member.thickness / 12, (member.thickness - 2.25) / 12];
    this.toBars = Math.max(0, depth - thickness / 2);
    this.kern = thickness / 6;
    this.eccentricity = served.side === 0 ? LEAST_ECCENTRICITY * thickness : 0;
    const forSteel = [0.8, 0.9, 1].map((j) => this.toBars - j * depth);
    this.bending = new Worst(Float64Array.of(this.toBars, ...forSteel, ...(served.side === 0 ? [thickness] : [])));
    this.ends = new Worst(Float64Array.from(forSteel));
  }

  get demands(): ZoneDemands {
    const {bending, ends, shear, bondShear} = this;
    return {bending: bending.demands, ends: ends.demands, shear: shear.demands, bondShear};
  }

  /** Starts from what other combinations have asked. */
  include({bending, ends, shear, bondShear}: ZoneDemands): void {
    for (const demand of bending) this.bending.keep(demand.moment, demand);
    for (const demand of ends) this.ends.keep(demand.moment, demand);
    for (const demand of shear) this.shear.keep(demand.shear, demand);
    this.bondShear = Math.max(this.bondShear, bondShear);
  }

  /** Loads, and then wheels, are tried one by one only where the worst of them all at once would add to what is kept. */
  read({standing: all, wheels, wheelBounds, bounds}: Combinations): void {
    const [{side}, none] = [this.served, at(wheels, 0)];
    const stations = this.served.stations.filter(
      (station) => this.mayBend(none, bounds, station) || this.mayCut(none, bounds, station),
    );
    for (const standing of all)
      for (const station of stations) {
        const bends = this.mayBend(standing, wheelBounds, station);
        const cuts = this.mayCut(standing, wheelBounds, station);
        if (!bends && !cuts) continue;
        const index = this.offset + station;
        for (const wheel of wheels) {
          const signed = sum(standing.moment, wheel.moment, index);
          const thrust = sum(standing.thrust, wheel.thrust, index);
          const sign = side || Math.sign(signed) || 1;
          const here = {standing, wheel, hasWheel: wheel !== none, station};
          if (bends) this.readBending(here, sign, sign * signed, thrust);
          if (cuts) this.readShear(here, sign, sign * signed, thrust);
        }
      }
  }

  /** The least moment for a thrust. A pull is moved out to these bars, which then carry all of it. */
  private leastMoment(thrust: number): number {
    return thrust < 0 ? -thrust * this.toBars : thrust * this.eccentricity;
  }

  /** A wheel at a face gives its greatest shear, and need move only a little for the outside to be stretched there. */
  private isBesideWheel(station: number): boolean {
    return this.served.hasPointLoad && this.served.side > 0 && !isInSpan(station);
  }

  private mayBend(standing: Effects, {least, greatest}: Bounds, station: number): boolean {
    const {side, ends} = this.served;
    const {places} = this.member;
    const index = this.offset + station;
    const slope = most(standing.shear, least.shear, greatest.shear, index, side);
    const mayPeak = slope > 0 && most(standing.shear, least.shear, greatest.shear, index + 1, -side) > 0;
    const rise = mayPeak ? (slope * ((places[station + 1] ?? 0) - (places[station] ?? 0))) / 2 : 0;
    const peak = most(standing.moment, least.moment, greatest.moment, index, side) + rise;
    const lightest = sum(standing.thrust, least.thrust, index);
    const heaviest = sum(standing.thrust, greatest.thrust, index);
    if (side && peak <= 0 && lightest >= 0) return false;
    const size = Math.max(peak, this.leastMoment(lightest), this.leastMoment(heaviest));
    if (this.bending.isBeatenBy(size, lightest, heaviest)) return true;
    return peak > lightest * this.kern && ends.includes(station) && this.ends.isBeatenBy(size, lightest, heaviest);
  }

  private mayCut(standing: Effects, {least, greatest}: Bounds, station: number): boolean {
    const {side, checksBond} = this.served;
    const index = this.offset + station;
    const mayStretch = most(standing.moment, least.moment, greatest.moment, index, side) > 0;
    if (side && !mayStretch && !this.isBesideWheel(station)) return false;
    let shear = most(standing.shear, least.shear, greatest.shear, index, 0);
    for (let next = index - 1; next <= index + 1; next += 2)
      if (checksBond || most(standing.moment, least.moment, greatest.moment, next, -side) > 0)
        shear = Math.max(shear, most(standing.shear, least.shear, greatest.shear, next, 0));
    if (checksBond && shear > this.bondShear) return true;
    const lightest = sum(standing.thrust, least.thrust, index);
    return this.shear.isBeatenBy(shear, lightest, sum(standing.thrust, greatest.thrust, index));
  }

  private readBending(here: Place, sign: number, atStation: number, thrust: number): void {
    const {standing, wheel, station} = here;
    const {places} = this.member;
    const {side, ends, hasPointLoad} = this.served;
    // Where the shear changes sign before the next station, the moment peaks on the way.
    const slope = sign * sum(standing.shear, wheel.shear, this.offset + station);
    const next = sign * sum(standing.shear, wheel.shear, this.offset + station + 1);
    const peaks = slope > 0 && next < 0 && station < LAST_FACE && !(hasPointLoad && here.hasWheel);
    const run = peaks ? (((places[station + 1] ?? 0) - (places[station] ?? 0)) * slope) / (slope - next) : 0;
    const peak = atStation + (slope * run) / 2;
    const least = this.leastMoment(thrust);
    if (side && peak <= (thrust < 0 ? -least : 0)) return;
    const moment = Math.max(peak, least);
    const isEnd = peak > thrust * this.kern && ends.includes(station) && this.ends.isBeatenBy(moment, thrust);
    if (!isEnd && !this.bending.isBeatenBy(moment, thrust)) return;
    const demand = demandOf(here, {moment, thrust, shear: Math.abs(slope), place: (places[station] ?? 0) + run});
    this.bending.keep(moment, demand);
    if (isEnd) this.ends.keep(moment, demand);
  }

  /** At a station where the bars are stretched, and on from it as far as they stay so, since the shear grows that way. */
  private readShear(here: Place, sign: number, moment: number, thrust: number): void {
    const {standing, wheel, station} = here;
    const slope = sum(standing.shear, wheel.shear, this.offset + station);
    const isPulled = station === FIRST_FACE ? slope > 0 : slope < 0;
    const isBesideWheel = !isPulled && this.isBesideWheel(station);
    if (moment <= 0 && this.served.side && !isBesideWheel) return;
    const lower = Math.min(LAST_FACE, Math.max(FIRST_FACE, sign * slope > 0 ? station - 1 : station + 1));
    const shear = Math.abs(slope);
    const beyond = sign * sum(standing.moment, wheel.moment, this.offset + lower);
    const gain = Math.max(0, Math.abs(sum(standing.shear, wheel.shear, this.offset + lower)) - shear);
    const cracking = Math.max(0, thrust * this.kern);
    if (this.served.checksBond && (moment > cracking || isBesideWheel))
      this.bondShear = Math.max(this.bondShear, shear + gain * shareUntil(cracking, moment, beyond));

    // Shear is taken at d from a support, unless the member is pulled away from it.
    if (!isInSpan(station) && !this.served.hasShearAtFaces && !isPulled) return;
    const share = this.served.hasShearAtFaces || isInSpan(lower) ? shareUntil(0, moment, beyond) : 0;
    const size = shear + share * gain;
    if (!this.shear.isBeatenBy(size, thrust)) return;
    const {places} = this.member;
    const place = (1 - share) * (places[station] ?? 0) + share * (places[lower] ?? 0);
    this.shear.keep(size, demandOf(here, {moment: share ? 0 : moment, thrust, shear: size, place}));
  }
}
