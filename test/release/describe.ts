// What the record of a release holds, read from the code as it stands.
import {build} from "esbuild";
import {attempt} from "../../engine/core/cases.js";
import {InputError} from "../../engine/core/errors.js";
import {makeExercise} from "../../engine/tools/practice/exercises.js";

const rounded = (value) => (typeof value === "number" ? Number(value.toPrecision(9)) : value);
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));

function describeInput(input) {
  if (input.kind === "number") return {unit: input.unit, default: input.default};
  if (input.kind === "choice") return {options: Object.keys(input.options), default: input.default};
  return {columns: input.columns.map(describeInput), default: input.default};
}

export const describeCalculator = ({page, inputs, outputs}) => ({
  page,
  inputs: mapValues(inputs, describeInput),
  outputs: mapValues(outputs, (output) => output.unit ?? "text"),
});

/** Pages' modules import from `npm:`, which Node cannot load, so their exports are read and not run. */
export async function exportsOf(file) {
  const {metafile} = await build({entryPoints: [file], format: "esm", metafile: true, write: false});
  return Object.values(metafile.outputs)[0].exports;
}

export function describeCase(calculator, given) {
  const result = attempt(() => calculator.run(given));
  if (result instanceof InputError) return {given, refused: result.input};
  return {
    given,
    outputs: mapValues(result.outputs, rounded),
    ratios: Object.fromEntries(result.checks.map(({name, ratio}) => [name, rounded(ratio)])),
    fails: result.checks.filter(({pass}) => !pass).map(({name}) => name),
  };
}

/** A problem-set link holds only a seed, so the seed must go on giving the same problem. */
export function describeProblem(calculator) {
  const {inputs, asked} = makeExercise(calculator, {}, "7", 1);
  return {inputs, answer: rounded(asked.value)};
}
