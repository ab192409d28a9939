// Inputs, outputs and units that this chapter's calculators share.
import {named} from "../core/expression.js";
import {number, type NumberInput} from "../core/inputs.js";

/** No concrete member is anywhere near these limits, in inches. They keep every search short. */
const [SMALLEST, LARGEST] = [0.01, 1200];

export function sizeInput(
  label: string,
  symbol: string,
  usual: number,
  slider: NumberInput["slider"],
  more: Partial<NumberInput> = {},
): NumberInput {
  const range = {min: SMALLEST, max: LARGEST};
  return number({label, symbol, unit: "in", default: usual, slider, ...range, group: "Section", ...more});
}

export function steelInput(usual: number, slider: NumberInput["slider"], more: Partial<NumberInput> = {}): NumberInput {
  const notation = named("Tension steel", "A_s", "in²");
  return number({...notation, default: usual, slider, min: 0.001, group: "Section", ...more});
}

export const belowInput = (help: string): NumberInput =>
  sizeInput("Concrete below the steel's centre", "h - d", 2.5, [1.5, 5, 0.25], {help});

/** What every metric case is made of. */
export const METRIC_MATERIALS = {fc: 30, fy: 420} as const;

const group = "Span and load";

export function spanInput(usual: number, slider: NumberInput["slider"], more: Partial<NumberInput> = {}): NumberInput {
  return number({
    ...named("Span", "\\ell", "ft"),
    default: usual,
    slider,
    metricSlider: [2.5, 15, 0.1],
    min: 0.5,
    max: 300,
    group,
    ...more,
  });
}

export function loadInputs(
  dead: number,
  live: number,
  {unit = "kip/ft", slider = [0, 6, 0.05], metricSlider = [0, 90, 0.5]}: Partial<NumberInput> = {},
): Record<"deadLoad" | "liveLoad", NumberInput> {
  const load = {unit, slider, metricSlider, min: 0, max: 1000 * slider[1], group};
  const help = "Unfactored. The member's own weight is added to it.";
  return {
    deadLoad: number({...load, label: "Added dead load", symbol: "w_{SD}", default: dead, help}),
    liveLoad: number({...load, label: "Live load", symbol: "w_L", default: live}),
  };
}

export const pointLoadInput = number({
  ...named("Live load at each third point", "P_L", "kip"),
  default: 0,
  slider: [0, 60, 1],
  min: 0,
  max: 10_000,
  group,
});

/** A slab is worked as a `STRIP`, whose results are for each unit of its width. */
export const WHOLE = {area: "in²", force: "kip", moment: "kip·ft"} as const;
export const PER_FOOT = {area: "in²/ft", force: "kip/ft", moment: "kip·ft/ft"} as const;
export type Measures = typeof WHOLE | typeof PER_FOOT;

export type Optional<Declared> = {[Name in keyof Declared]: Declared[Name] & {optional: true}};

/** For a design, whose results exist only where bars were found. */
export function optional<Declared extends Record<string, object>>(outputs: Declared): Optional<Declared> {
  const entries = Object.entries(outputs).map(([name, output]) => [name, {...output, optional: true}]);
  return Object.fromEntries(entries) as Optional<Declared>;
}

export function absent<Name extends string>(outputs: Record<Name, object>): Record<Name, null> {
  return Object.fromEntries(Object.keys(outputs).map((name) => [name, null])) as Record<Name, null>;
}
