import {number, type NumberInput} from "../core/inputs.js";
import {notAsPitch} from "../core/other-entries.js";

export function roofInputs(source: string): Record<"span" | "rise", NumberInput> {
  return {
    span: number({
      label: "Span of the roof",
      symbol: "L",
      unit: "ft",
      default: 40,
      slider: [10, 60, 1],
      metricSlider: [3, 18, 0.5],
      above: 0,
      source,
    }),
    rise: number({
      label: "Rise to the ridge",
      alsoReads: notAsPitch,
      symbol: "f",
      unit: "ft",
      default: 10,
      slider: [0, 30, 0.25],
      min: 0,
      source,
    }),
  };
}

export const angleOutput = {label: "Slope of the roof", symbol: "\\theta", unit: "°"} as const;
