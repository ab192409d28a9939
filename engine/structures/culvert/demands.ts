// What all the combinations ask of one set of bars. Kips and feet.
import {BendingTally} from "./bending-tally.js";
import type {Combinations} from "./combinations.js";
import {ShearTally} from "./shear-tally.js";
import {readInto, type Demand, type Served} from "./tally.js";

export interface ZoneDemands {
  readonly bending: readonly Demand[];
  /** At the faces of the supports in which the bars end. Empty where the bars are never stretched there. */
  readonly ends: readonly Demand[];
  readonly shear: readonly Demand[];
  readonly bondShear: number;
}

export const NO_DEMANDS: ZoneDemands = {bending: [], ends: [], shear: [], bondShear: 0};

/** Only those that go beyond what other combinations have asked `before`. */
export function demandsOn(served: Served, all: readonly Combinations[], before = NO_DEMANDS): ZoneDemands {
  const [bending, shear] = [new BendingTally(served), new ShearTally(served)];
  for (const demand of before.bending) bending.anywhere.keep(demand.moment, demand);
  for (const demand of before.ends) bending.atEnds.keep(demand.moment, demand);
  for (const demand of before.shear) shear.worst.keep(demand.shear, demand);
  shear.bondShear = before.bondShear;

  // The last have the wheels, and so leave the rest the least to add.
  for (const combinations of all.toReversed()) for (const tally of [bending, shear]) readInto(tally, combinations);

  const {bondShear} = shear;
  return {
    // Bond is checked along with a moment, so a greater bond keeps every moment.
    bending: bending.anywhere.demands.filter(
      (demand) => bondShear > before.bondShear || !before.bending.includes(demand),
    ),
    ends: bending.atEnds.demands.filter((demand) => !before.ends.includes(demand)),
    shear: shear.worst.demands.filter((demand) => !before.shear.includes(demand)),
    bondShear,
  };
}
