// Paulsen's stirrups for a uniformly loaded beam. Pounds, inches and psi, with positions from the face of the support.
import {bars, type BarName} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {leastClearDistance} from "../concrete/allowable/placement.js";
import {leverArmShearStress} from "../concrete/allowable/shear.js";
import {shearLimits} from "../concrete/allowable/stresses.js";
import {roundSize} from "../concrete/bar-series.js";
import {ruleIn} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {pairs, roundDown, roundUp, sequence} from "../core/numeric.js";

export const STIRRUP_STRESS = workingStressCodes.paulsen.stirrupSteel;

/** The length that needs stirrups, where the shear stress falls from `stress` to a quarter of it at midspan. */
export const stirrupLength = ruleIn(
  "in",
  {span: "in", stress: "psi", concrete: "psi"},
  ({span, stress, concrete}) => formula`2 * ${span} * (${stress} - ${concrete}) / (3 * ${stress})`,
);

/** The triangle of excess shear, counted in stirrups. `area` is that of both legs. */
export const stirrupsNeeded = ruleIn(
  "",
  {length: "in", stress: "psi", concrete: "psi", width: "in", steel: "psi", area: "in²"},
  ({length, stress, concrete, width, steel, area}) =>
    formula`${length} * (${stress} - ${concrete}) * ${width} / (2 * ${steel} * ${area})`,
);

/** Inferred from Paulsen's one example: the triangle is cut into `count` equal shares and a half share at its tip. */
export function diagramPosition(length: number, count: number, index: number): number {
  return length * (1 - Math.sqrt(1 - index / (count + 0.5)));
}

/** The diagram's spaces as a scale reads them, to a `step`, with a closing stirrup at the end of the length. */
export function diagramSpaces(length: number, count: number, step = 1): number[] {
  const positions = [...sequence(0, count, 1).map((index) => diagramPosition(length, count, index)), length];
  return pairs(positions.map((position) => Math.round(position / step)))
    .map(([from, to]) => (to - from) * step)
    .filter((space) => space > 0);
}

export interface StirrupBeam {
  readonly shear: number;
  /** The clear span, in inches. */
  readonly span: number;
  readonly width: number;
  readonly depth: number;
  readonly fc: number;
  readonly stirrup: BarName;
  readonly hooked?: boolean;
}

export interface StirrupDesign {
  /** "size" and "crowding" mean that no design exists: the web is too small, or the stirrups would not fit. */
  readonly outcome: "not needed" | "designed" | "size" | "crowding";
  readonly stress: number;
  readonly length: number;
  /** The widest spacing allowed, as a share of the depth. */
  readonly spacingShare: number;
  /** In whole inches, or 25 mm for a metric stirrup: the closest that stirrups may stand, and the widest that will do at the support. */
  readonly leastSpace: number;
  readonly supportSpace: number;
  /** At one end of the beam, from the support. Both are empty unless the outcome is "designed". */
  readonly diagram: readonly number[];
  readonly spaces: readonly number[];
  /** The greatest stress in a stirrup that carries the excess shear of the space before it. */
  readonly steelStress: number;
}

export function designStirrups(beam: StirrupBeam): StirrupDesign {
  const {span, width, depth, fc, hooked = false} = beam;
  const bar = bars[beam.stirrup];
  const {concrete, greatest, wideSpacing} = shearLimits(fc, hooked);
  const stress = leverArmShearStress({shear: beam.shear, width, depth});
  const length = stress > concrete ? stirrupLength({span, stress, concrete}) : 0;
  const spacingShare = stress > wideSpacing + 1e-9 ? 0.3 : 0.45;
  const step = roundSize(bar.series, 1, 25);
  const leastSpace = roundUp(bar.diameter + leastClearDistance(bar).value, step);
  const needed = stirrupsNeeded({length, stress, concrete, width, steel: STIRRUP_STRESS, area: 2 * bar.area});

  const beyond = (x: number): number => (x < length ? needed * (1 - x / length) ** 2 : 0);
  const usage = (from: number, space: number): number => beyond(from) - beyond(from + space);
  const widest = (from: number, wanted: number): number => {
    let steps = Math.floor(Math.min(wanted, spacingShare * depth) / step + 1e-9);
    while (steps > 0 && usage(from, steps * step) > 1) steps--;
    return steps * step;
  };
  const supportSpace = widest(0, Infinity);
  const none = {stress, length, spacingShare, leastSpace, supportSpace, diagram: [], spaces: [], steelStress: 0};
  if (length < 1e-9) return {...none, outcome: "not needed"};
  if (stress > greatest * (1 + 1e-9)) return {...none, outcome: "size"};
  if (supportSpace < leastSpace) return {...none, outcome: "crowding"};

  const diagram = diagramSpaces(length, Math.ceil(needed - 1e-9), step);
  const spaces: number[] = [];
  let [reached, worst] = [0, 0];
  while (reached < length - 1e-9) {
    // Beyond midspan, the stirrups of the other end take over.
    const toMidspan = roundDown(span / 2 - reached, step);
    if (toMidspan < leastSpace) break;
    // Rounding can overload a stirrup, so each of the diagram's spaces is checked.
    const space = widest(reached, Math.min(toMidspan, Math.max(leastSpace, diagram[spaces.length] ?? Infinity)));
    worst = Math.max(worst, usage(reached, space));
    spaces.push(space);
    reached += space;
  }
  return {...none, outcome: "designed", diagram, spaces, steelStress: worst * STIRRUP_STRESS};
}
