// A result, as a reader of either system of units gets it.
import type {Calculator, Outputs, OutputsOf, Result} from "./calculator.js";
import {tidy} from "./format.js";
import type {Cell, Input, Inputs, InputValue} from "./inputs.js";
import {at} from "./numeric.js";
import type {Check} from "./sheet.js";
import {shownUnit, shownValue, type Unit, type UnitSystem} from "./units.js";
import {write, type Words} from "./words.js";

/** Its inputs, outputs and checks are in the system's units. Its steps and detail keep their own. */
export type Converted<R extends Pick<Result, "checks">> = Omit<R, "checks"> & {
  readonly checks: readonly (Omit<Check, "unit"> & {readonly unit: string})[];
};

export const writtenCheck = (check: Check<Words>, system: UnitSystem): Check => ({
  name: write((system === "SI" && check.metricName) || check.name, system),
  demand: check.demand,
  capacity: check.capacity,
  unit: check.unit,
  ratio: check.ratio,
  pass: check.pass,
  clause: check.clause,
  remedy: check.remedy === undefined ? undefined : write(check.remedy, system),
});

/** `held` is unlisted, so that a copy with some part changed is not overruled by what the original held. */
const holding = <Rest, Held>(rest: Rest, held: Held): Rest & {held: Held} =>
  Object.defineProperty(rest, "held", {value: held}) as Rest & {held: Held};

/** Writes out the text. The numbers stay in their declared units, which is how pages take them. */
export function wordedIn<I extends Inputs, O extends Outputs, Detail>(
  {inputs, detail, held}: Pick<Result<I, O, Detail>, "inputs" | "detail" | "held">,
  system: UnitSystem,
): Result<I, O, Detail> {
  const outputs: Record<string, number | Words | null> = {...held.outputs};
  for (const name in outputs) {
    const value = outputs[name];
    if (value && typeof value !== "number") outputs[name] = write(value, system);
  }
  const worded = {
    inputs,
    outputs: outputs as OutputsOf<O>,
    steps: held.steps,
    checks: held.checks.map((check) => writtenCheck(check, system)),
    warnings: held.warnings.map((warning) => write(warning, system)),
    doubts: held.doubts?.map((doubt) => write(doubt, system)) ?? [],
    notChecked: held.notChecked.map((phrase) => write(phrase, system)),
    detail,
  };
  return holding(worded, held);
}

/** To 13 figures, so that 200 mm comes back from inches as 200. */
function shown(value: number, unit: Unit, system: UnitSystem): number {
  const converted = shownValue(value, unit, system);
  return converted === value ? value : tidy(converted, 13);
}

export function shownInput(input: Input, value: InputValue, system: UnitSystem): InputValue {
  if (input.kind === "number") return shown(Number(value), input.unit, system);
  if (input.kind === "choice") return value;
  return (value as Cell[][]).map((row) =>
    row.map((cell, column) => shownInput(at(input.columns, column), cell, system) as Cell),
  );
}

function changed<Values extends object>(values: Values, change: (name: string, value: never) => unknown): Values {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, change(name, value as never)]),
  ) as Values;
}

export function inSystem<I extends Inputs, O extends Outputs, Detail>(
  declared: Pick<Calculator, "inputs" | "outputs">,
  result: Result<I, O, Detail>,
  system: UnitSystem,
): Converted<Result<I, O, Detail>> {
  if (system === "US") return result;
  const worded = wordedIn(result, system);
  const converted = {
    ...worded,
    inputs: changed(worded.inputs, (name, value) => shownInput(declared.inputs[name] as Input, value, system)),
    outputs: changed(worded.outputs, (name, value: unknown) => {
      const output = declared.outputs[name];
      return output && "unit" in output && typeof value === "number" ? shown(value, output.unit, system) : value;
    }),
    checks: worded.checks.map((check) => ({
      ...check,
      demand: shown(check.demand, check.unit, system),
      capacity: shown(check.capacity, check.unit, system),
      unit: shownUnit(check.unit, system),
    })),
  };
  return holding(converted, result.held);
}
