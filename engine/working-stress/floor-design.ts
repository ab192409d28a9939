// Bars for a one-way floor by Paulsen's rules. Loads in psf, spans in feet and thicknesses in inches.
import type {BarName} from "../../data/concrete/bars.js";
import {floorSupports, type FloorSupport} from "../../data/working-stress/paulsen.js";
import {bondStress, leverArmShearStress} from "../concrete/allowable/shear.js";
import {allowableBond, allowableStresses} from "../concrete/allowable/stresses.js";
import type {SlabBars} from "../concrete/bar-layouts.js";
import {words, type Words} from "../core/words.js";
import {nextSizeThat} from "./remedies.js";
import {slabWeight} from "./rules.js";
import {designSlab, type ReinforcedSlab, type SlabDesign, type SlabRequest} from "./slab-design.js";

const code = "paulsen";

export interface Floor {
  readonly fc: number;
  readonly thickness: number;
  readonly span: number;
  /** Superimposed. */
  readonly load: number;
  readonly support: FloorSupport;
  readonly bar: BarName | "any";
}

const wholeLoad = ({load, thickness}: Floor): number => load + slabWeight({thickness});
const shearOf = (floor: Floor): number => floorSupports[floor.support].shear * wholeLoad(floor) * floor.span;
const isOfSize = ({bar}: Floor, {name}: SlabBars): boolean => bar === "any" || bar === name;

export function floorRequest(floor: Floor): SlabRequest {
  const {fc, thickness, span, support} = floor;
  const moment = (12 * wholeLoad(floor) * span ** 2) / floorSupports[support].divisor;
  return {code, fc, thickness, moment, singlyReinforced: true, accept: (bars) => isOfSize(floor, bars)};
}

function designForBond(floor: Floor): SlabDesign {
  const shear = shearOf(floor);
  return designSlab({
    ...floorRequest(floor),
    accept: (bars, depth) =>
      isOfSize(floor, bars) &&
      bondStress({shear, perimeter: bars.perimeter, depth}) <= allowableBond(code, floor.fc, bars.bar),
  });
}

/** Bars that pass in bending and in bond, or failing that in bending alone. */
export function designFloor(floor: Floor): ReinforcedSlab | undefined {
  const gripping = designForBond(floor);
  const design = gripping.found ? gripping : designSlab(floorRequest(floor));
  return design.found ? design : undefined;
}

/** The thickness at which bending, shear and bond all pass. */
export function floorRemedy(floor: Floor): Words {
  const allowed = allowableStresses(code, floor.fc).shear;
  const thicker = nextSizeThat(floor.thickness, 0.5, (thickness) => {
    const trial = {...floor, thickness};
    const design = designForBond(trial);
    return design.found && leverArmShearStress({shear: shearOf(trial), width: 12, depth: design.depth}) <= allowed;
  });
  if (thicker) return words`Thicken the slab to ${thicker}.`;
  return floor.bar === "any"
    ? "Shorten the span: no slab of a sensible thickness will do."
    : "Try another size of bar, or shorten the span.";
}
