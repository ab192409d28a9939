// What a one-way slab can carry by Paulsen's rules. Loads in psf, spans in feet and thicknesses in inches.
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {safeLoadBars, TABLE_STRENGTH} from "../../data/working-stress/paulsen.js";
import {bondStress, leverArmShearStress} from "../concrete/allowable/shear.js";
import {allowableBond, allowableStresses} from "../concrete/allowable/stresses.js";
import {chooseSlabBars, slabBars, type SlabBars} from "../concrete/bar-layouts.js";
import {balancedStrip, safeSlabLoad, slabWeight} from "./rules.js";

const code = "paulsen";

/** A row of the safe-load tables: a slab with balanced steel. */
export interface BalancedSlab {
  readonly thickness: number;
  readonly weight: number;
  readonly steel: number;
  readonly moment: number;
  /** Paulsen's own where his tables have the row, and otherwise ours. */
  readonly bars?: SlabBars;
  /** The shear at the support, lb/ft, that brings the concrete or the bond to its limit. */
  readonly shearLimit: number;
  readonly bondLimit: number;
}

export function balancedSlab(thickness: number, fc = TABLE_STRENGTH): BalancedSlab {
  const allowed = allowableStresses(code, fc);
  const depth = thickness - workingStressCodes[code].slabCover;
  const {steel, moment} = balancedStrip(allowed, depth);
  const printed = safeLoadBars.find(([listed]) => fc === TABLE_STRENGTH && listed === thickness);
  const bars = printed ? slabBars(printed[1], printed[2]) : chooseSlabBars(workingStressCodes[code], steel, thickness);
  return {
    thickness,
    weight: slabWeight({thickness}),
    steel,
    moment,
    bars,
    shearLimit: allowed.shear / leverArmShearStress({shear: 1, width: 12, depth}),
    bondLimit: bars
      ? allowableBond(code, fc, bars.bar) / bondStress({shear: 1, perimeter: bars.perimeter, depth})
      : Infinity,
  };
}

/** The superimposed load at which each limit is reached. The tables print the first. `shear` is a share of wL. */
export function safeLoads(
  slab: BalancedSlab,
  span: number,
  {divisor, shear = 0.5}: {divisor: number; shear?: number},
): Record<"bending" | "shear" | "bond", number> {
  const byShear = (limit: number): number => limit / (shear * span) - slab.weight;
  return {
    bending: safeSlabLoad({...slab, span, divisor}),
    shear: byShear(slab.shearLimit),
    bond: byShear(slab.bondLimit),
  };
}
