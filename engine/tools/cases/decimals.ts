// Decimal commas. 1,234 and 1.234 can each mean two things, so the rest of the file must settle which.
import {COMMA_DECIMAL, EITHER_MARK, EntryError, withDecimalPoint} from "../../core/entry.js";

export type DecimalMark = "point" | "comma";

/** What the unambiguous numbers of a file show. */
export interface Habits {
  point: boolean;
  comma: boolean;
  /** Points between thousands, as in 1.234,5. */
  pointGroups: boolean;
}

const NUMERAL = /\d{1,3}(?:[ \u00a0\u202f]\d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d+(?:[.,]\d+)*/g;

const unspaced = (numeral: string): string => numeral.replace(/\s/g, "");
const isEither = (numeral: string): boolean => EITHER_MARK.test(numeral);

export function noteHabits(habits: Habits, cell: string): void {
  for (const numeral of (/[.,]/.test(cell) && cell.match(NUMERAL)) || []) {
    if (isEither(numeral) || !/[.,]/.test(numeral)) continue;
    if (!COMMA_DECIMAL.test(unspaced(numeral))) habits.point = true;
    else Object.assign(habits, {comma: true}, numeral.includes(".") && {pointGroups: true});
  }
}

/** Returns a function that rewrites a cell's numbers with a decimal point, or throws if one is ambiguous. */
export function decimalReader(habits: Habits, delimiter: string, chosen?: DecimalMark): (cell: string) => string {
  const markFor = (separator: string): DecimalMark | undefined => {
    if (chosen) return chosen;
    if (habits.point !== habits.comma)
      return habits.point ? "point" : separator === "," || habits.pointGroups ? "comma" : undefined;
    if (habits.point || delimiter === ";") return undefined;
    return delimiter === "," || separator === "." ? "point" : undefined;
  };
  const rewrite = (spaced: string): string => {
    const numeral = unspaced(spaced);
    let isComma = COMMA_DECIMAL.test(numeral);
    if (isEither(numeral)) {
      const mark = markFor(numeral.includes(",") ? "," : ".");
      if (!mark) {
        const [whole, decimal] = [numeral.replace(/[.,]/, ""), Number(numeral.replace(",", "."))];
        throw new EntryError(`could be ${whole} or ${decimal}; say which decimal mark the file uses`);
      }
      isComma = mark === "comma";
      // Where only the delimiter says so, the comma stays, and an unlikely size is still questioned.
      if (!isComma && (chosen || habits.point)) return numeral.replace(",", "");
    }
    return isComma ? withDecimalPoint(numeral) : numeral;
  };
  return (cell) => (/[.,\s]/.test(cell) ? cell.replace(NUMERAL, rewrite) : cell);
}
