import {pipeNames, pipes, type Pipe, type PipeName} from "../../data/steel/pipes.js";
import {calculator} from "../core/calculator.js";
import {known} from "../core/expression.js";
import {formula} from "../core/formula.js";
import {choice, number} from "../core/inputs.js";
import {at} from "../core/numeric.js";
import {amount, either, words, type Words} from "../core/words.js";
import {PIPE_LIMIT, pipeStress, transformedArea} from "./rules.js";

const source = "Paulsen, page 8";

/** Pounds, for a length in feet, whether or not it is within the limit. */
export function pipeLoad(pipe: Pipe, length: number): number {
  return transformedArea(pipe) * pipeStress({ratio: (12 * length) / pipe.diameter});
}

/** Feet. */
export function longestPipe({diameter}: Pipe): number {
  return (PIPE_LIMIT * diameter) / 12;
}

/** Paulsen's name for it, or in SI its diameter and its wall. */
export const pipeWords = ({label, diameter, wall}: Pipe): Words =>
  either(label, words`${amount(diameter, "in")} ${wall}`);

const pipeOptions = Object.fromEntries(pipeNames.map((name) => [name, pipeWords(pipes[name])])) as Record<
  PipeName,
  Words
>;

export const pipeColumn = calculator({
  id: "pipe-column",
  title: "Concrete-filled pipe column",
  source,
  page: "steel/pipe-columns",
  inputs: {
    length: number({
      label: "Unsupported length",
      symbol: "L",
      unit: "ft",
      default: 10,
      slider: [4, 30, 0.25],
      above: 0,
      source,
    }),
    load: number({
      label: "Axial load",
      symbol: "P",
      unit: "lb",
      default: 60_000,
      slider: [0, 450_000, 1000],
      metricSlider: [0, 2000, 5],
      min: 0,
      source,
    }),
    pipe: choice({
      label: "Pipe, by diameter",
      help: either("The outside diameter, in inches.", "The outside diameter of each of Paulsen's pipes."),
      options: {lightest: "The lightest that will do", ...pipeOptions},
      default: "lightest",
      source,
    }),
  },
  outputs: {
    size: {label: "Pipe", text: true},
    diameter: {label: "Outside diameter", symbol: "d", unit: "in", optional: true},
    weight: {label: "Weight, filled", symbol: "W", unit: "lbm/ft", optional: true},
    safeLoad: {label: "Safe load", symbol: "P_a", unit: "lb", optional: true},
  },
  metricCase: {length: 3, load: 270},
  headline: ["diameter", "safeLoad", "weight"],
  notChecked: [
    "bending from eccentric or side loads",
    "sway, since both ends are taken as held",
    "the cap, the base and the footing",
    "the strength of the filling, rust and fire",
  ],
  compute({input, given, sheet}) {
    const serves = (pipe: Pipe): boolean =>
      input.length <= longestPipe(pipe) + 1e-9 && pipeLoad(pipe, input.length) >= input.load;
    const found = input.pipe === "lightest" ? pipeNames.find((name) => serves(pipes[name])) : input.pipe;
    if (!found) sheet.warn("No pipe in the table will do. The steps and checks are for the largest.");
    const name = found ?? at(pipeNames, -1);
    const pipe = pipes[name];

    sheet.section("area");
    const concrete = known("Area of concrete", "A_c", "in²", pipe.concrete);
    const steel = known("Area of steel", "A_s", "in²", pipe.steel);
    const area = sheet.step(
      {label: "Transformed area", symbol: "A_t", unit: "in²"},
      transformedArea.expr({concrete, steel}),
      {source},
    );

    sheet.section("load");
    const diameter = known("Outside diameter", "d", "in", pipe.diameter);
    const ratio = sheet.step(
      {label: "Length in diameters", symbol: "\\lambda", unit: ""},
      formula`${given.length} / ${diameter}`,
    );
    sheet.check({
      name: "Length in diameters",
      demand: ratio,
      capacity: PIPE_LIMIT,
      unit: "",
      clause: source,
      remedy: "Use a wider pipe, or brace the column.",
    });
    let safeLoad = null;
    if (pipeStress({ratio}) > 1e-9) {
      const stress = sheet.step({label: "Allowable stress", symbol: "f_c", unit: "psi"}, pipeStress.expr({ratio}), {
        source,
      });
      safeLoad = sheet.step("safeLoad", formula`${area} * ${stress}`, {source});
      sheet.check({
        name: "Axial load",
        demand: given.load,
        capacity: safeLoad,
        unit: "lb",
        clause: source,
        remedy: "Use a larger pipe, or share the load between two.",
      });
    } else sheet.warn("The pipe is so slender that the formula gives it no safe load.");

    const outputs = found
      ? {size: pipeWords(pipe), diameter, weight: pipe.weight, safeLoad}
      : {size: "none", diameter: null, weight: null, safeLoad: null};
    return {outputs, detail: {name, pipe}};
  },
});
