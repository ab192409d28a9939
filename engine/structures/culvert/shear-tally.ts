// The shears, each with its own thrust, that can govern where one set of bars is stretched. Kips and feet.
import {FIRST_FACE, FIRST_SHEAR, LAST_FACE, LAST_SHEAR, type Effects} from "./cases.js";
import {furthest, sumAt, type Bounds} from "./effects.js";
import {demandOf, stretchingSign, Worst, type Combination, type Served, type Tally} from "./tally.js";

/** These span the rates at which the editions let thrust change the strength in shear. */
const THRUST_SHARES = [0, -0.04, -0.1, -0.16, -0.24];

/** How far from one station to the next a moment falls to a limit. Zero where it does not pass the limit. */
const shareUntil = (limit: number, from: number, to: number): number =>
  from > limit && to < limit ? (from - limit) / (from - to) : 0;

const isInSpan = (station: number): boolean => station >= FIRST_SHEAR && station <= LAST_SHEAR;
const withinFaces = (station: number): number => Math.min(LAST_FACE, Math.max(FIRST_FACE, station));

/** The sign of a shear that pulls a member away from the support at this face. */
const pullingSign = (station: number): number => (station === FIRST_FACE ? 1 : -1);

export class ShearTally implements Tally {
  readonly worst = new Worst(THRUST_SHARES);
  /** The greatest shear where the bars are stretched. */
  bondShear = 0;

  constructor(readonly served: Served) {}

  mayGain(load: Effects, others: Bounds, station: number): boolean {
    const {side, offset, checksBond} = this.served;
    const index = offset + station;
    const mayStretch = !side || furthest(load.moment, others.moment, index, side) > 0;
    if (!mayStretch && !this.isBesideWheel(station)) return false;
    const here = furthest(load.shear, others.shear, index, 0);
    if (checksBond) {
      const before = furthest(load.shear, others.shear, offset + withinFaces(station - 1), 0);
      const after = furthest(load.shear, others.shear, offset + withinFaces(station + 1), 0);
      if (Math.max(before, here, after) > this.bondShear) return true;
    }
    if (!this.isSection(station) && furthest(load.shear, others.shear, index, pullingSign(station)) <= 0) return false;
    const shear = Math.max(here, this.reach(load, others, station - 1), this.reach(load, others, station + 1));
    const lightest = sumAt(load.thrust, others.thrust.least, index);
    return this.worst.isBeatenBy(shear, lightest, sumAt(load.thrust, others.thrust.greatest, index));
  }

  /** At a station where the bars are stretched, and on from it as far as they stay so, since the shear grows that way. */
  read(combination: Combination, station: number): void {
    const {standing, wheel} = combination;
    const {side, offset, places, kern, checksBond} = this.served;
    const signed = sumAt(standing.moment, wheel.moment, offset + station);
    const sign = stretchingSign(this.served, signed);
    const moment = sign * signed;
    const slope = sumAt(standing.shear, wheel.shear, offset + station);
    const isPulled = pullingSign(station) * slope > 0;
    const isBesideWheel = !isPulled && this.isBesideWheel(station);
    if (moment <= 0 && side && !isBesideWheel) return;

    const thrust = sumAt(standing.thrust, wheel.thrust, offset + station);
    const lower = withinFaces(sign * slope > 0 ? station - 1 : station + 1);
    const shear = Math.abs(slope);
    const beyond = sign * sumAt(standing.moment, wheel.moment, offset + lower);
    const gain = Math.max(0, Math.abs(sumAt(standing.shear, wheel.shear, offset + lower)) - shear);
    const cracking = Math.max(0, thrust * kern);
    if (checksBond && (moment > cracking || isBesideWheel))
      this.bondShear = Math.max(this.bondShear, shear + gain * shareUntil(cracking, moment, beyond));

    if (!this.isSection(station) && !isPulled) return;
    const share = this.isSection(lower) ? shareUntil(0, moment, beyond) : 0;
    const size = shear + share * gain;
    if (!this.worst.isBeatenBy(size, thrust)) return;
    const place = (1 - share) * (places[station] ?? 0) + share * (places[lower] ?? 0);
    this.worst.keep(size, demandOf(combination, {moment: share ? 0 : moment, thrust, shear: size, place}));
  }

  /** Shear is taken at d from a support, unless the member is pulled away from it or a wheel can stand nearer. */
  private isSection(station: number): boolean {
    return this.served.hasShearAtFaces || isInSpan(station);
  }

  /** A wheel at a face gives its greatest shear, and need move only a little for the outside to be stretched there. */
  private isBesideWheel(station: number): boolean {
    return this.served.hasPointLoad && this.served.side > 0 && !isInSpan(station);
  }

  /** The most that the shear can grow to on the way to a neighbouring station, before the bars go slack. */
  private reach(load: Effects, others: Bounds, neighbour: number): number {
    const index = this.served.offset + neighbour;
    const maySlacken = furthest(load.moment, others.moment, index, -this.served.side) > 0;
    return maySlacken && this.isSection(neighbour) ? furthest(load.shear, others.shear, index, 0) : 0;
  }
}
