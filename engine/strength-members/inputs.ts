// Inputs that several members share.
import {editionInput, fcInput, fyInput} from "../concrete/aci/edition.js";
import {barSeriesInput} from "../concrete/bar-series.js";
import {number, type NumberInput} from "../core/inputs.js";

/** The edition leads each panel, since it changes every rule. */
export const commonInputs = {
  edition: {...editionInput, group: undefined},
  barSeries: barSeriesInput,
  fc: {...fcInput, group: "Materials"},
  fy: {...fyInput, group: "Materials"},
};

export const metricMaterials = {fc: 30, fy: 420};

export function inches(
  label: string,
  symbol: string,
  usual: number,
  slider: NumberInput["slider"],
  more: Partial<NumberInput> = {},
): NumberInput {
  return number({label, symbol, unit: "in", default: usual, slider, above: 0, max: 600, ...more});
}

export function lineLoadInputs(dead: number, live: number): Record<"deadLoad" | "liveLoad", NumberInput> {
  const load = {unit: "kip/ft", slider: [0, 8, 0.05], metricSlider: [0, 120, 0.5], min: 0} as const;
  return {
    deadLoad: number({
      ...load,
      label: "Dead load",
      symbol: "w_D",
      default: dead,
      help: "Unfactored, with the beam's own weight.",
    }),
    liveLoad: number({...load, label: "Live load", symbol: "w_L", default: live}),
  };
}
