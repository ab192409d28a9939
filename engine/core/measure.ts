// The algebra of units: what a formula's result is measured in, given what its operands are.
import type {Unit} from "./units.js";
import {readUnit} from "./units.js";

/** A unit with no name, such as psf × ft². Equal measures are one object. */
export interface Measure {
  /** In pounds, inches, degrees, mph and months. */
  readonly size: number;
  readonly dimension: readonly number[];
  readonly conversions: Map<Unit, Conversion>;
}

/** Whole numbers where it can be, so that 6 in is exactly half a foot. */
export type Conversion = readonly [times: number, over: number];

/** A formula adds, compares or gives quantities of different kinds. It is a fault of the formula, never of the input. */
export class DimensionError extends TypeError {
  override readonly name = "DimensionError";
}

const measures = new Map<string, Measure>();

function measure(size: number, powers: readonly number[]): Measure {
  const dimension = powers.map((power) => Number(power.toFixed(9)) + 0);
  const key = `${size.toPrecision(13)} ${dimension}`;
  const found = measures.get(key) ?? {size, dimension, conversions: new Map()};
  measures.set(key, found);
  return found;
}

export const PURE = measure(1, [0, 0, 0, 0, 0]);
/** A bare zero, which may stand beside any quantity. */
export const ZERO: Measure = {...PURE, conversions: new Map()};

// A radian is an arc over its radius. Degrees have a dimension, so that a bare number is never taken for them.
const byName = new Map([["rad", PURE]]);

export function measureOf(unit: string): Measure {
  const known = byName.get(unit);
  if (known) return known;
  const read = readUnit(unit);
  if (!read) throw new DimensionError(`${unit} is not a unit`);
  const found = measure(read.size, read.dimension);
  byName.set(unit, found);
  return found;
}

export const DEGREE = measureOf("°");

/** `first` times `second` to a power. */
export function product(first: Measure, second: Measure, power = 1): Measure {
  if (first === ZERO || second === ZERO) return ZERO;
  const dimension = first.dimension.map((own, axis) => own + power * (second.dimension[axis] ?? 0));
  return measure(first.size * second.size ** power, dimension);
}

const AXES = ["force", "length", "angle", "speed", "time"];

/** "force × length^2". */
export function kindOf({dimension}: Measure): string {
  const factors = dimension.flatMap((power, axis) => (power ? `${AXES[axis]}${power === 1 ? "" : `^${power}`}` : []));
  return factors.join(" × ") || "a pure number";
}

const nearlyWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-12 * value;

/** Undefined where the two measure different things. */
export function conversion(from: Measure, to: Measure): Conversion | undefined {
  if (from === ZERO || to === ZERO) return [1, 1];
  if (from.dimension.some((power, axis) => power !== to.dimension[axis])) return undefined;
  const factor = from.size / to.size;
  if (nearlyWhole(factor)) return [Math.round(factor), 1];
  return nearlyWhole(1 / factor) ? [1, Math.round(1 / factor)] : [factor, 1];
}

/** A magnitude in a named unit. */
export function converted(magnitude: number, from: Measure, unit: Unit): number {
  let found = from.conversions.get(unit);
  if (!found) {
    found = from === DEGREE && unit === "rad" ? [Math.PI, 180] : conversion(from, measureOf(unit));
    if (!found) throw new DimensionError(`${kindOf(from)} cannot be given ${unit ? `in ${unit}` : "without a unit"}`);
    from.conversions.set(unit, found);
  }
  return (magnitude * found[0]) / found[1];
}
