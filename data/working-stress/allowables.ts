// The two working-stress codes, as data. Stresses in psi and lengths in inches.
// `allowableStresses` in engine/concrete/allowable/stresses.ts turns one into numbers for a given f'c.
import type {RolledBar} from "../concrete/bars.js";
import type {PlacementRules} from "../concrete/placement.js";

/** NEH-6 4.1. An X after the number means that the engineer designs the mix, and not the contractor. */
export const concreteClasses = {
  "5000": {label: "Class 5000", fc: 5000, use: "Special structures, precast or prestressed work, extreme exposure"},
  "4000": {label: "Class 4000", fc: 4000, use: "Standard structures in moderate exposure"},
  "3000": {label: "Class 3000", fc: 3000, use: "Small, simple structures and mass foundations; 3000M for minor work"},
  "2500": {label: "Class 2500", fc: 2500, use: "Small structures built by unskilled labour, and plain concrete"},
} as const;

/** `coefficient` × f'c to the `power`. */
export interface StressRule {
  readonly coefficient: number;
  readonly power: 0.5 | 1;
}

export interface BondRule extends StressRule {
  /** The stress is divided by the bar's diameter, which ES-160 takes as its number over eight. */
  readonly overDiameter: boolean;
  readonly limit: number;
}

export interface WorkingStressCode extends PlacementRules {
  readonly label: string;
  readonly source: string;
  /** The range of f'c that the source covers. */
  readonly strengths: readonly [least: number, greatest: number];
  /** n is `overRoot`/√f'c to the nearest whole number, or the first of the `steps` whose f'c is not exceeded. */
  readonly modularRatio: {readonly overRoot: number} | {readonly steps: readonly (readonly [fc: number, n: number])[]};
  readonly flexure: StressRule;
  readonly steel: number;
  readonly stirrupSteel: number;
  /** Compression bars count n − 1 times where the concrete they displace is deducted, and otherwise n times. */
  readonly deductsDisplacedConcrete: boolean;
  readonly shear: {
    /** The share of d that V/b is spread over: NEH-6 uses V/bd, and Paulsen V/bjd with j = 7/8. */
    readonly leverArm: number;
    /** How many depths d from the face of the support the shear is taken. */
    readonly criticalSection: number;
    readonly concrete: StressRule;
    readonly withStirrups: StressRule;
    readonly punching: StressRule;
  };
  readonly bond: {readonly top: BondRule; readonly other: BondRule};
  /** From the face of a slab to the centre of bars up to 1 in. */
  readonly slabCover: number;
  /** The least steel in a slab's face, as a share of the gross section, which counts up to `thickness`. */
  readonly slabMinimum: {readonly ratio: number; readonly thickness: number};
  /** Whether the code itself limits cracks, asks for a beam's least steel, and ties compression bars. */
  readonly detailsFlexure: boolean;
}

const root = (coefficient: number): StressRule => ({coefficient, power: 0.5});
const share = (coefficient: number): StressRule => ({coefficient, power: 1});

/** Es over 33 × 145^1.5, for concrete that weighs 145 pcf. */
export const MODULAR_RATIO_CONSTANT = 503.3;

export const handbookBars: readonly RolledBar[] = ["#3", "#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11"];

const neh6: WorkingStressCode = {
  label: "NEH-6 (1980)",
  source: "NEH-6 4.2.2 and ES-160",
  strengths: [2500, 6000],
  modularRatio: {overRoot: MODULAR_RATIO_CONSTANT},
  flexure: share(0.4),
  steel: 20_000,
  stirrupSteel: 20_000,
  // 4.2.2(d) says n, but the charts and problem 4.3.2(b)3 use n − 1.
  deductsDisplacedConcrete: true,
  shear: {leverArm: 1, criticalSection: 1, concrete: root(1.1), withStirrups: root(5), punching: root(2)},
  bond: {
    top: {...root(3.4), overDiameter: true, limit: 350},
    other: {...root(4.8), overDiameter: true, limit: 500},
  },
  bars: handbookBars,
  beamCover: 2,
  slabCover: 2.5,
  clearSpacing: {least: 1, round: 1, square: 1},
  slabSpacing: {greatest: 18, thicknesses: 2},
  slabMinimum: {ratio: 0.002, thickness: 32},
  // 4.2.2(s), and the rules of ACI 318-77 that 4.2.1 adopts.
  detailsFlexure: true,
};

// Paulsen gives 800, 40 and 100 psi for 2000 psi concrete. The shares of f'c, the steps in n and the two higher
// shear limits are those of the 1924 Joint Committee report, which he follows.
const paulsenBond: BondRule = {...share(0.05), overDiameter: false, limit: Infinity};

const paulsen: WorkingStressCode = {
  label: "Paulsen (1932)",
  source: "Paulsen, Some Practical Aspects of Structural Design for Buildings",
  strengths: [1500, 3000],
  modularRatio: {
    steps: [
      [2200, 15],
      [2900, 12],
      [Infinity, 10],
    ],
  },
  flexure: share(0.4),
  steel: 18_000,
  stirrupSteel: 16_000,
  deductsDisplacedConcrete: false,
  shear: {leverArm: 7 / 8, criticalSection: 0, concrete: share(0.02), withStirrups: share(0.06), punching: share(0.06)},
  bond: {top: paulsenBond, other: paulsenBond},
  bars: [
    "3/8-round",
    "1/2-round",
    "1/2-square",
    "5/8-round",
    "3/4-round",
    "7/8-round",
    "1-round",
    "1-square",
    "1-1/8-square",
    "1-1/4-square",
  ],
  beamCover: 1.5,
  slabCover: 1,
  clearSpacing: {least: 1, round: 1.5, square: 2},
  // He states no limit. His tables stop at 12 in, and three thicknesses is the customary one.
  slabSpacing: {greatest: 12, thicknesses: 3},
  slabMinimum: {ratio: 0.002, thickness: Infinity},
  detailsFlexure: false,
};

export const workingStressCodes = {"neh-6": neh6, paulsen} as const;

export type CodeName = keyof typeof workingStressCodes;

/** ES-160, sheet 1: the tension allowed in plain concrete. */
export const PLAIN_TENSION: StressRule = root(1.6);

/** NEH-6 4.2.2(b): the yield strength that laps and development lengths are designed for. */
export const DESIGN_YIELD = 40_000;

/** Both codes count this many thicknesses of flange on each side of a stem. */
export const FLANGE_OVERHANG = 8;
