// Reads and writes numbers the way engineers type them.
import {formatNumber, tidy} from "./format.js";
import {conversionFactor, isUnit, rescaled, shownUnit, shownValue, type Unit, type UnitSystem} from "./units.js";

/** Text that is not a value. The message completes the sentence "“text” …". */
export class EntryError extends Error {}

const DECIMAL = String.raw`(?:[1-9]\d{0,2}(?:,\d{3})+(?!\d)(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
export const AMOUNT = String.raw`(?:\d+[ -])?\d+ ?/ ?\d+|${DECIMAL}`;
const FEET_INCHES = new RegExp(`^(${AMOUNT}) ?(?:'|ft\\.?|feet) ?-? ?(${AMOUNT}) ?(?:"|in\\.?|inch|inches)?$`, "i");
const DEGREES_MINUTES = new RegExp(`^(\\d+) ?(?:°|deg) ?-? ?(${DECIMAL}) ?'? ?(?:(?<=' ?)(${DECIMAL}) ?"?)?$`, "i");
const AMOUNT_UNIT = new RegExp(`^(${AMOUNT}) ?(.*)$`, "i");
const RATIO = new RegExp(`^(${AMOUNT}) ?(:|/| to ) ?(${AMOUNT})$`, "i");
const PLAIN = /^-?\d+(\.\d+)?$/;
const LONGEST_ENTRY = 80;

/** 1,250 and 1.250, which can each be read two ways. */
export const EITHER_MARK = /^[1-9]\d{0,2}[.,]\d{3}$/;
/** 3,6 and 1.234,5 and 1.234.567. */
export const COMMA_DECIMAL = /^(\d*|[1-9]\d{0,2}(\.\d{3})+),\d+$|^[1-9]\d{0,2}(\.\d{3}){2,}$/;

export const withDecimalPoint = (numeral: string): string => numeral.replaceAll(".", "").replace(",", ".");

export function normalize(text: string): string {
  if (text.length > LONGEST_ENTRY) throw new EntryError("is too long to be a number");
  return text
    .replace(/\d*(?:[.,]\d+)+/g, (numeral) =>
      COMMA_DECIMAL.test(numeral) && !EITHER_MARK.test(numeral) ? withDecimalPoint(numeral) : numeral,
    )
    .replace(/[¼-¾⅐-⅞]/g, (glyph) => ` ${glyph.normalize("NFKC").replace("⁄", "/")}`)
    .replace(/[′’‘`´]/g, "'")
    .replace(/[″”“]|''/g, '"')
    .replace(/[−–]/g, "-")
    .replace(/[º˚]/g, "°")
    .replace(/\s+/g, " ")
    .trim();
}

export function readAmount(text: string): number {
  const parts = /^(?:(\d+)[ -])?(\d+) ?\/ ?(\d+)$/.exec(text);
  if (!parts) return Number(text.replaceAll(",", ""));
  if (Number(parts[3]) === 0) throw new EntryError("divides by zero");
  return Number(parts[1] ?? 0) + Number(parts[2]) / Number(parts[3]);
}

export const slopeAngle = (rise: number, run: number): number => (Math.atan2(rise, run) * 180) / Math.PI;

/** Trades differ on which of a slope's two numbers comes first, and neither means a fraction of a degree. */
function refuseRatio(text: string): void {
  const [, first, sign, second] = RATIO.exec(text) ?? [];
  // 33 1/2 is a whole number and a fraction, and plainly degrees.
  if (!first || !second || (sign === "/" && first.includes("/"))) return;
  const [a, b] = [readAmount(first), readAmount(second)];
  const degrees = (angle: number): string => `${formatNumber(angle)}°`;
  const slopes = `${first}H:${second}V (${degrees(slopeAngle(b, a))}) or ${first}V:${second}H (${degrees(slopeAngle(a, b))})`;
  throw new EntryError(
    `could be ${sign === "/" && b ? `${degrees(a / b)}, or ` : ""}a slope of ${slopes}; type the degrees that you mean`,
  );
}

/** The unit is empty where none was typed. */
function readMagnitude(text: string): [amount: number, unit: string] {
  const [, feet, inches] = FEET_INCHES.exec(text) ?? [];
  if (feet && inches) {
    if (/^\d{3}/.test(inches)) throw new EntryError("could be feet and inches, or thousands; leave out the apostrophe");
    if (readAmount(inches) >= 12) throw new EntryError("has 12 or more inches after the feet");
    return [12 * readAmount(feet) + readAmount(inches), "in"];
  }
  const [, degrees, minutes, seconds = "0"] = DEGREES_MINUTES.exec(text) ?? [];
  if (degrees && minutes) {
    if (Math.max(readAmount(minutes), readAmount(seconds)) >= 60)
      throw new EntryError("has 60 or more minutes or seconds");
    return [Number(degrees) + readAmount(minutes) / 60 + readAmount(seconds) / 3600, "°"];
  }
  const [, amount, unit = ""] = AMOUNT_UNIT.exec(text) ?? [];
  if (!amount) throw new EntryError("is not a number");
  if (/^,\d/.test(unit)) throw new EntryError("has commas that mark neither thousands nor decimals");
  if (unit && !/^([a-z°%'"]|1?\/[a-z])/i.test(unit)) throw new EntryError("is not a single number");
  if (!isUnit(unit)) throw new EntryError(`has an unknown unit, “${unit}”`);
  return [readAmount(amount), unit];
}

const unsigned = (text: string): string => text.replace(/^[+-] ?/, "");

/** The unit typed after a number: empty for a bare number, and undefined for anything else. */
export function unitOfEntry(entry: string): string | undefined {
  if (PLAIN.test(entry)) return "";
  try {
    return readMagnitude(unsigned(normalize(entry)))[1];
  } catch (error) {
    if (error instanceof EntryError) return undefined;
    throw error;
  }
}

/** The value of an entry in `unit`. A bare number is taken to be in `assumedUnit`. */
export function readEntry(entry: string, unit: Unit, assumedUnit: string = unit): number {
  if (assumedUnit === unit && PLAIN.test(entry) && entry.length <= LONGEST_ENTRY) return Number(entry);
  const text = normalize(entry);
  if (text === "") throw new EntryError("is empty; type a number");
  if (unit === "°") refuseRatio(unsigned(text));
  const [amount, ownUnit] = readMagnitude(unsigned(text));
  const typedUnit = ownUnit || assumedUnit;
  const factor = conversionFactor(typedUnit, unit);
  if (factor === undefined) {
    throw new EntryError(unit ? `is in ${typedUnit}, which does not convert to ${assumedUnit}` : "should have no unit");
  }
  const value = rescaled(amount, factor);
  if (!Number.isFinite(value)) throw new EntryError("is too large");
  return text.startsWith("-") && value !== 0 ? -value : value;
}

function isShort(value: number): boolean {
  return tidy(value, 10) === tidy(value, 13);
}

/** A stored value as a field shows it. Whatever was typed comes back unrounded; only a conversion is shortened. */
export function writeEntry(value: number, unit: Unit, system: UnitSystem): string {
  const shown = shownValue(value, unit, system);
  if (isShort(shown)) return String(tidy(shown, 13));
  const [sign, size] = [value < 0 ? "-" : "", Math.abs(value)];
  const parts = {"°": 60, ft: 12}[shownUnit(unit, system)];
  if (parts && isShort(size * parts) && Number.isInteger(tidy(size * parts * 16, 12))) {
    const [whole, rest] = [Math.floor(size), tidy(tidy(size * parts, 12) % parts, 8)];
    return sign + (unit === "°" ? `${whole}°${rest}'` : `${whole}'-${rest}"`);
  }
  const typedInOtherUnits = system === "SI" ? isShort(value * 12) : isShort(shownValue(value, unit, "SI"));
  return String(tidy(shown, typedInOtherUnits ? 6 : 14));
}
