import {shownUnit, shownValue, type Unit, type UnitSystem} from "./units.js";

const NO_BREAK = "\u00a0";

/** Drops the last-place noise that binary arithmetic leaves, so that 0.1 + 0.2 reads 0.3. */
export function tidy(value: number, digits = 15): number {
  return Number(value.toPrecision(digits));
}

function grouped(digits: string): string {
  return digits.replace(/^\d{4,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** Rounds to significant figures, but never into the whole part: 12,345.6 reads 12,346. */
export function formatNumber(value: number, figures = 4): string {
  // Rounding is slow, and a search names thousands of spacings and covers that need none.
  if (figures >= 4 && value >= 0 && value < 100 && Number.isInteger(4 * value)) return String(value);
  const size = Math.abs(tidy(value));
  // Below this a value is a solver's residue, in every unit that the book uses.
  if (size < 1e-11) return "0";
  const sign = value < 0 ? "−" : "";
  if (size < 1e-5 || size >= 1e12) return sign + tidy(size, figures).toExponential();
  const rounded = size >= 10 ** (figures - 1) && figures < 10 ? Math.round(size) : tidy(size * (1 + 1e-15), figures);
  return sign + grouped(String(rounded));
}

/** A fixed count of decimals, for columns that should line up. */
export function formatFixed(value: number, decimals: number): string {
  // The nudge rounds an exact half up, as printed tables do.
  const digits = (Math.abs(value) * (1 + 1e-14)).toFixed(decimals);
  return (value < 0 && Number(digits) !== 0 ? "−" : "") + grouped(digits);
}

export function withUnit(number: string, unit: string): string {
  return unit === "" || unit === "°" || unit === "%" ? number + unit : number + NO_BREAK + unit;
}

export function formatQuantity(value: number, unit: Unit, system: UnitSystem = "US", figures = 4): string {
  return withUnit(formatNumber(shownValue(value, unit, system), figures), shownUnit(unit, system));
}

/** Kept for pages written against release 0.1.0. The book uses `amount`, which is not rounded before it is converted. */
export function quantity(value: number, unit: Unit, figures = 4): string {
  return formatQuantity(value, unit, "US", figures);
}

/** 12.5 reads 12′-6″, as on a drawing. */
export function feetAndInches(feet: number): string {
  const inches = tidy(Math.abs(feet) * 12, 10);
  return `${feet < 0 ? "−" : ""}${Math.floor(inches / 12)}′-${formatNumber(inches % 12)}″`;
}

/** 1.125 reads 1 1/8; a value that is no whole count of 64ths stays decimal. */
export function fraction(value: number): string {
  const denominator = [1, 2, 4, 8, 16, 32, 64].find((parts) => Number.isInteger(tidy(value * parts, 12)));
  if (!denominator || denominator === 1 || value < 0) return formatNumber(value);
  const whole = Math.floor(value);
  return `${whole || ""} ${Math.round((value - whole) * denominator)}/${denominator}`.trim();
}
