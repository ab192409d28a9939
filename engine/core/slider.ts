// Round steps and ends for sliders, drags and exercises, in the reader's units.
import {tidy} from "./format.js";
import type {NumberInput} from "./inputs.js";
import {roundDown, roundUp} from "./numeric.js";
import {shownValue, type Unit, type UnitSystem} from "./units.js";

/** The step of 1, 2 or 5 that is nearest to a step in US units: 0.25 ft becomes 0.1 m. */
export function stepIn(step: number, unit: Unit, system: UnitSystem): number {
  const shown = shownValue(step, unit, system);
  if (shown === step) return step;
  const decade = 10 ** Math.floor(Math.log10(shown));
  const square = (shown / decade) ** 2;
  return tidy(decade * (square >= 50 ? 10 : square >= 10 ? 5 : square >= 2 ? 2 : 1));
}

export function sliderIn({slider, metricSlider, unit}: NumberInput, system: UnitSystem): NumberInput["slider"] {
  if (shownValue(1, unit, system) === 1) return slider;
  if (metricSlider) return metricSlider;
  const step = stepIn(slider[2], unit, system);
  const [from, to] = [shownValue(slider[0], unit, system), shownValue(slider[1], unit, system)];
  return [tidy(roundUp(from, step), 12) + 0, tidy(roundDown(to, step), 12), step];
}
