// The whole life of a rectangular beam, from no load to crushing. Pounds and inches.
// The stress block describes only the last instant, so this uses Hognestad's curve for the concrete: a parabola up to
// 0.9 f'c, then a straight line that has lost 15% at a strain of 0.0038. Cracked concrete carries no tension.
import {STEEL_MODULUS} from "../../data/concrete/bars.js";
import {CRUSHING_STRAIN} from "../../data/strength/editions.js";
import {concreteModulus} from "../concrete/aci/edition.js";
import {steelStress} from "../concrete/aci/strain-compatibility.js";
import {findRoot, linspace, type Point} from "../core/numeric.js";

export type PlainBeam = Readonly<Record<"width" | "thickness" | "depth" | "steel" | "fc" | "fy", number>>;

/** Points are [curvature in 1/in, moment in lb·in]. */
export interface Response {
  readonly points: readonly Point[];
  /** Null where the concrete crushes before the steel yields. */
  readonly yielding: Point | null;
  readonly crushing: Point;
}

/** The integrals of f and of f·ε over strain, from zero to `strain`. */
function stressIntegrals(peak: number, peakStrain: number, strain: number): [area: number, moment: number] {
  const x = Math.min(strain / peakStrain, 1);
  const area = peak * peakStrain * (x ** 2 - x ** 3 / 3);
  const moment = peak * peakStrain ** 2 * ((2 * x ** 3) / 3 - x ** 4 / 4);
  const past = strain - peakStrain;
  if (past <= 0) return [area, moment];
  const slope = 0.15 / (0.0038 - peakStrain);
  const more = peak * (past - (slope * past ** 2) / 2);
  return [area + more, moment + peakStrain * more + peak * (past ** 2 / 2 - (slope * past ** 3) / 3)];
}

export function momentCurvature({width, thickness, depth, steel, fc, fy}: PlainBeam): Response {
  const [modulus, peak, yieldStrain] = [concreteModulus({fc}), 0.9 * fc, fy / STEEL_MODULUS];
  const integrals = (strain: number): [number, number] => stressIntegrals(peak, (2 * peak) / modulus, strain);
  const cracked = (top: number): Point => {
    const [area, moment] = integrals(top);
    const push = (width * area) / top;
    // The axis if the steel has yielded, and if it has not. The true pull is the lesser, and so is the true axis.
    const stiffness = steel * STEEL_MODULUS * top;
    const elastic = (2 * stiffness * depth) / (stiffness + Math.sqrt(stiffness ** 2 + 4 * push * stiffness * depth));
    const axis = Math.min((steel * fy) / push, elastic);
    const arm = depth - axis * (1 - moment / (area * top));
    return [top / axis, steel * steelStress((top * (depth - axis)) / axis, fy) * arm];
  };
  const beyondYield = (top: number): number => cracked(top)[0] * depth - top - yieldStrain;
  const SLIGHT = 1e-9;
  const yieldTop = beyondYield(CRUSHING_STRAIN) > 0 ? findRoot(beyondYield, SLIGHT, CRUSHING_STRAIN) : null;

  const rupture = 7.5 * Math.sqrt(fc);
  const cracking: Point = [(2 * rupture) / (modulus * thickness), (rupture * width * thickness ** 2) / 6];
  const first = findRoot((top) => cracked(top)[0] - cracking[0], SLIGHT, CRUSHING_STRAIN);
  const tops = [...linspace(first, CRUSHING_STRAIN, 30), ...(yieldTop !== null && yieldTop > first ? [yieldTop] : [])];
  return {
    points: [[0, 0], cracking, ...tops.sort((a, b) => a - b).map(cracked)],
    yielding: yieldTop === null ? null : cracked(yieldTop),
    crushing: cracked(CRUSHING_STRAIN),
  };
}
