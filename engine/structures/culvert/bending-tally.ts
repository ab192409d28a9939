// The moments, each with its own thrust, that can govern one set of bars. Kips and feet.
import {LAST_FACE, type Effects} from "./cases.js";
import {furthest, sumAt, type Bounds} from "./effects.js";
import {demandOf, stretchingSign, Worst, type Combination, type Served, type Tally} from "./tally.js";

/** A bearing wall is designed as if its load stood at least this share of its thickness off centre. */
const LEAST_ECCENTRICITY = 0.1;
/** From a face to the centre of a usual bar, which is near enough to rank the moments. Inches. */
const USUAL_INSET = 2.25;
/** The range of the lever arm, as a share of the depth. */
const LEVER_SHARES = [0.8, 0.9, 1];

export class BendingTally implements Tally {
  readonly anywhere: Worst;
  /** At the faces of the supports in which the bars end. */
  readonly atEnds: Worst;
  /** From mid-thickness. */
  private readonly toBars: number;
  private readonly eccentricity: number;

  constructor(readonly served: Served) {
    const [thickness, depth] = [served.thickness / 12, (served.thickness - USUAL_INSET) / 12];
    this.toBars = Math.max(0, depth - thickness / 2);
    this.eccentricity = served.side === 0 ? LEAST_ECCENTRICITY * thickness : 0;
    const forSteel = LEVER_SHARES.map((j) => this.toBars - j * depth);
    this.anywhere = new Worst([this.toBars, ...forSteel, ...(served.side === 0 ? [thickness] : [])]);
    this.atEnds = new Worst(forSteel);
  }

  mayGain(load: Effects, others: Bounds, station: number): boolean {
    const {side, offset} = this.served;
    const index = offset + station;
    const slope = furthest(load.shear, others.shear, index, side);
    const mayPeak = slope > 0 && furthest(load.shear, others.shear, index + 1, -side) > 0;
    const rise = mayPeak ? (slope * this.gapAfter(station)) / 2 : 0;
    const peak = furthest(load.moment, others.moment, index, side) + rise;
    const lightest = sumAt(load.thrust, others.thrust.least, index);
    const heaviest = sumAt(load.thrust, others.thrust.greatest, index);
    if (side && peak <= 0 && lightest >= 0) return false;
    const size = Math.max(peak, this.leastMoment(lightest), this.leastMoment(heaviest));
    if (this.anywhere.isBeatenBy(size, lightest, heaviest)) return true;
    return this.cracksEnd(station, peak, lightest) && this.atEnds.isBeatenBy(size, lightest, heaviest);
  }

  read(combination: Combination, station: number): void {
    const {standing, wheel, hasWheel} = combination;
    const {side, offset, places, hasPointLoad} = this.served;
    const index = offset + station;
    const signed = sumAt(standing.moment, wheel.moment, index);
    const thrust = sumAt(standing.thrust, wheel.thrust, index);
    const sign = stretchingSign(this.served, signed);

    // Where the shear changes sign before the next station, the moment peaks on the way.
    const slope = sign * sumAt(standing.shear, wheel.shear, index);
    const next = sign * sumAt(standing.shear, wheel.shear, index + 1);
    const peaks = slope > 0 && next < 0 && station < LAST_FACE && !(hasPointLoad && hasWheel);
    const run = peaks ? (this.gapAfter(station) * slope) / (slope - next) : 0;
    const peak = sign * signed + (slope * run) / 2;

    const least = this.leastMoment(thrust);
    if (side && peak <= (thrust < 0 ? -least : 0)) return;
    const moment = Math.max(peak, least);
    const isEnd = this.cracksEnd(station, peak, thrust) && this.atEnds.isBeatenBy(moment, thrust);
    if (!isEnd && !this.anywhere.isBeatenBy(moment, thrust)) return;
    const demand = demandOf(combination, {moment, thrust, shear: Math.abs(slope), place: (places[station] ?? 0) + run});
    this.anywhere.keep(moment, demand);
    if (isEnd) this.atEnds.keep(moment, demand);
  }

  private gapAfter(station: number): number {
    const {places} = this.served;
    return (places[station + 1] ?? 0) - (places[station] ?? 0);
  }

  /** The least moment for a thrust. A pull is moved out to these bars, which then carry all of it. */
  private leastMoment(thrust: number): number {
    return thrust < 0 ? -thrust * this.toBars : thrust * this.eccentricity;
  }

  private cracksEnd(station: number, moment: number, thrust: number): boolean {
    const {ends, kern} = this.served;
    return (station === ends[0] || station === ends[1]) && moment > thrust * kern;
  }
}
