// Values that are possible, but so far from their sliders that a slip of unit or decimal mark is likelier.
import type {Input, Inputs, InputValue, NumberInput, Values} from "./inputs.js";
import {amount, words, type Words} from "./words.js";

/** Near enough to catch kN/m³ typed as pcf, and inches typed as feet. */
const REACH = 3;
/** A slider that starts at zero has no low end to miss, yet kips typed as pounds land this far down it. */
const SLIVER = 1 / 500;

const usualRange = ({usual, slider}: NumberInput): readonly [number, number, ...number[]] => usual ?? slider;

/** How many times too large or too small a value is. Above 1 it is unusual. Zero means "none", and never is. */
function excess(input: NumberInput, value: number): number {
  if (value === 0) return 0;
  const [from, to] = usualRange(input);
  const least = from > 0 ? from / REACH : from === 0 && !input.usual ? Math.min(SLIVER * to, input.slider[2] / 10) : 0;
  return Math.max(Math.abs(value) / (REACH * Math.max(to, -from)), least / Math.abs(value));
}

export const isUnusual = (input: NumberInput, value: number): boolean => excess(input, value) > 1;

/** Completes the sentence "Height 7,005 ft …". To a sliver, a range from zero is given from its first step. */
export function outsideUsual(input: NumberInput, value: number): Words {
  const [from, to] = usualRange(input);
  const least = from === 0 && value > 0 && value < to ? input.slider[2] : from;
  return words`is far outside the usual ${amount(least, input.unit)} to ${amount(to, input.unit)}`;
}

export interface Oddity {
  /** The calculator's input, which may be a list that holds the number. */
  readonly name: string;
  readonly input: NumberInput;
  readonly value: number;
}

function odditiesIn(name: string, input: Input, value: InputValue | undefined): Oddity[] {
  if (input.kind === "number") return isUnusual(input, Number(value)) ? [{name, input, value: Number(value)}] : [];
  if (input.kind === "choice" || typeof value !== "object") return [];
  return value.flatMap((row) => input.columns.flatMap((column, index) => odditiesIn(name, column, row[index])));
}

/** The unusual numbers among the inputs that have an effect, the most unusual first. */
export function oddities(inputs: Inputs, values: Values): Oddity[] {
  const found: Oddity[] = [];
  for (const name in inputs) {
    const input = inputs[name] as Input;
    const own = odditiesIn(name, input, values[name]);
    if (own.length && input.when?.(values) !== false) found.push(...own);
  }
  return found.sort((a, b) => excess(b.input, b.value) - excess(a.input, a.value));
}

export const oddityWarning = ({input, value}: Oddity): Words =>
  words`${input.label} ${amount(value, input.unit)} ${outsideUsual(input, value)}. Check its unit and decimal mark.`;
