import {findRoot, pairs} from "../core/numeric.js";

/** Coefficients, from the constant upward. */
export type Polynomial = readonly number[];

export function evaluate(polynomial: Polynomial, x: number): number {
  let sum = 0;
  for (let power = polynomial.length - 1; power >= 0; power--) sum = sum * x + (polynomial[power] ?? 0);
  return sum;
}

/** start + factor × the integral from zero. */
export function integral(polynomial: Polynomial, start: number, factor = 1): Polynomial {
  const raised = [start];
  for (const coefficient of polynomial) raised.push((factor * coefficient) / raised.length);
  return raised;
}

function derivative(polynomial: Polynomial): Polynomial {
  return polynomial.slice(1).map((coefficient, power) => coefficient * (power + 1));
}

/** Where it changes sign between 0 and `length`. Between two turning points it can do so only once. */
export function crossings(polynomial: Polynomial, length: number): number[] {
  if (polynomial.length < 2) return [];
  const value = (x: number): number => evaluate(polynomial, x);
  return pairs([0, ...turningPoints(polynomial, length), length])
    .filter(([low, high]) => value(low) * value(high) < 0)
    .map(([low, high]) => findRoot(value, low, high));
}

export function turningPoints(polynomial: Polynomial, length: number): number[] {
  return crossings(derivative(polynomial), length);
}
