// The weight of a joist floor, and the pair of bars in each rib. Pounds and inches.
import {bars, type Bar} from "../../data/concrete/bars.js";
import {workingStressCodes} from "../../data/working-stress/allowables.js";
import {FORM_FLARE, JOIST_COVER, JOIST_GAP, ribWeights, TABLE_FORM_WIDTH} from "../../data/working-stress/paulsen.js";
import {barWords} from "../concrete/bar-options.js";
import {concreteWeight} from "../concrete/own-weight.js";
import {ruleIn} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {pairs} from "../core/numeric.js";
import {words, type Words} from "../core/words.js";

/** psf of floor, where Paulsen's table has this rib. */
export function listedRibWeight(width: number, formDepth: number, formWidth = TABLE_FORM_WIDTH): number | undefined {
  if (formWidth !== TABLE_FORM_WIDTH) return undefined;
  return ribWeights.find((rib) => rib[0] === width && rib[1] === formDepth)?.[2];
}

/** Spread over the floor, from the rib's shape. */
export const estimatedRibWeight = ruleIn(
  "psf",
  {width: "in", formDepth: "in", spacing: "in"},
  ({width: b, formDepth: D, spacing: s}) =>
    formula`${concreteWeight} * ${D} * (${b} + ${D} / ${1 / FORM_FLARE}) / ${s}`,
);

export const joistFloorWeight = ruleIn(
  "psf",
  {topping: "in", ribs: "psf"},
  ({topping, ribs}) => formula`${concreteWeight} * ${topping} + ${ribs}`,
);

export interface JoistBars {
  readonly pair: readonly [Bar, Bar];
  readonly area: number;
  readonly perimeter: number;
  /** The narrowest rib that holds them. */
  readonly width: number;
}

function joistBars(pair: readonly [Bar, Bar]): JoistBars {
  const [first, second] = pair;
  return {
    pair,
    area: first.area + second.area,
    perimeter: first.perimeter + second.perimeter,
    width: 2 * JOIST_COVER + first.diameter + second.diameter + JOIST_GAP,
  };
}

const sizes = workingStressCodes.paulsen.bars.map((name): Bar => bars[name]);

/** Two bars of one size, or of neighbouring sizes, lightest first. */
export const joistLayouts: readonly JoistBars[] = [...sizes.map((bar) => [bar, bar] as const), ...pairs(sizes)]
  .map(joistBars)
  .sort((a, b) => a.area - b.area);

export function describePair({pair: [first, second]}: JoistBars): Words {
  return first === second ? words`2 × ${barWords(first)}` : words`${barWords(first)} and ${barWords(second)}`;
}
