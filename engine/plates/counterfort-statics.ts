// The forces on a unit length of the counterfort wall, as a rigid body: ES-104, sheet 79.
import {CONCRETE_WEIGHT} from "../../data/concrete/bars.js";
import {WATER_WEIGHT} from "../../data/earth/soils.js";
import {total} from "../core/numeric.js";
import {footingWidth, type Wall} from "./counterfort-inputs.js";

export interface Force {
  readonly name: string;
  /** lb/ft: downward for a weight, and toward the toe for a thrust. */
  readonly force: number;
  /** ft: from the end of the heel for a weight, and above the underside of the footing for a thrust. */
  readonly arm: number;
}

const present = (forces: readonly Force[]): Force[] => forces.filter(({force}) => force !== 0);

/** The depth of water over the top of the footing, from its level above the underside. */
export const overFooting = ({baseThickness}: Wall, level: number): number => Math.max(0, level - baseThickness);

const batterOf = ({stemBottom, stemTop}: Wall): number => stemBottom - stemTop;

function concreteOf(wall: Wall): Force[] {
  const {stemHeight: H, heel, stemTop, stemBottom, baseThickness} = wall;
  const width = footingWidth(wall);
  const batter = batterOf(wall);
  return [
    {name: "Stem", force: stemTop * H * CONCRETE_WEIGHT, arm: heel + stemBottom - stemTop / 2},
    {name: "Batter of the stem", force: (batter * H * CONCRETE_WEIGHT) / 2, arm: heel + (2 * batter) / 3},
    {name: "Footing", force: width * baseThickness * CONCRETE_WEIGHT, arm: width / 2},
  ];
}

/** As though there were no counterforts. */
function fillOf(wall: Wall): Force[] {
  const {stemHeight: H, heel, surcharge, moistWeight, saturatedWeight} = wall;
  const batter = batterOf(wall);
  const wet = overFooting(wall, wall.waterBehind);
  const wetBatter = (batter * wet) / H;
  const soaking = saturatedWeight - moistWeight;
  return [
    {name: "Fill and surcharge on the heel", force: heel * (H + surcharge) * moistWeight, arm: heel / 2},
    {name: "Fill on the batter", force: (batter * H * moistWeight) / 2, arm: heel + batter / 3},
    {name: "Surcharge on the batter", force: batter * surcharge * moistWeight, arm: heel + batter / 2},
    {name: "Saturation over the heel", force: heel * wet * soaking, arm: heel / 2},
    {name: "Saturation over the batter", force: (wetBatter * wet * soaking) / 2, arm: heel + wetBatter / 3},
  ];
}

/** Part of a counterfort's side: ft², and its moment about the end of the heel. */
type RibPart = Record<"area" | "moment", number>;

/** The counterfort is a triangle with its apex at the top of the stem, and so is the part of it above any level. */
function ribAbove(wall: Wall, level: number): RibPart {
  const {stemHeight: H, heel} = wall;
  const batter = batterOf(wall);
  const share = 1 - level / H;
  const area = (heel * H * share ** 2) / 2;
  return {area, moment: area * (heel + batter - (share * (heel + 2 * batter)) / 3)};
}

/** What the counterforts weigh beyond the fill that they displace. */
function ribsOf(wall: Wall): Force[] {
  const whole = ribAbove(wall, 0);
  const dry = ribAbove(wall, overFooting(wall, wall.waterBehind));
  const wet = {area: whole.area - dry.area, moment: whole.moment - dry.moment};
  const share = wall.counterfortThickness / wall.spacing;
  const excess = (name: string, {area, moment}: RibPart, fillWeight: number): Force => ({
    name,
    force: area * share * (CONCRETE_WEIGHT - fillWeight),
    arm: moment / area,
  });
  return [
    excess("Counterfort, less moist fill", dry, wall.moistWeight),
    excess("Counterfort, less saturated fill", wet, wall.saturatedWeight),
  ];
}

export function weightsOf(wall: Wall): Force[] {
  const pond = {
    name: "Water on the toe",
    force: wall.toe * overFooting(wall, wall.waterInFront) * WATER_WEIGHT,
    arm: footingWidth(wall) - wall.toe / 2,
  };
  return present([...concreteOf(wall), ...fillOf(wall), ...ribsOf(wall), pond]);
}

/** psf under the footing, at a distance from the end of the heel. */
export function upliftAt(wall: Wall, distance: number): number {
  const head = wall.waterBehind + ((wall.waterInFront - wall.waterBehind) * distance) / footingWidth(wall);
  return wall.uplift === "full" ? WATER_WEIGHT * head : 0;
}

export function upliftsOf(wall: Wall): Force[] {
  const width = footingWidth(wall);
  return present([
    {name: "Uplift from behind", force: (-upliftAt(wall, 0) * width) / 2, arm: width / 3},
    {name: "Uplift from the front", force: (-upliftAt(wall, width) * width) / 2, arm: (2 * width) / 3},
  ]);
}

export function thrustsOf(wall: Wall): Force[] {
  const {moistFluid, waterBehind, waterInFront} = wall;
  const height = wall.stemHeight + wall.baseThickness;
  return present([
    {name: "Water in front", force: (-WATER_WEIGHT * waterInFront ** 2) / 2, arm: waterInFront / 3},
    {name: "Surcharge", force: moistFluid * wall.surcharge * height, arm: height / 2},
    {name: "Earth, taken as moist", force: (moistFluid * height ** 2) / 2, arm: height / 3},
    {name: "Pore pressure", force: ((wall.saturatedFluid - moistFluid) * waterBehind ** 2) / 2, arm: waterBehind / 3},
  ]);
}

export const forceOf = (forces: readonly Force[]): number => total(forces.map(({force}) => force));
export const momentOf = (forces: readonly Force[]): number => total(forces.map(({force, arm}) => force * arm));
