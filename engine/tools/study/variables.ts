// What a study can vary, and what it can watch.
import type {Calculator, Result} from "../../core/calculator.js";
import {runCase} from "../../core/cases.js";
import {offeredIn, type Cell, type ChoiceInput, type NumberInput, type Values} from "../../core/inputs.js";
import {at} from "../../core/numeric.js";
import type {Check} from "../../core/sheet.js";
import type {Unit} from "../../core/units.js";
import type {Words} from "../../core/words.js";

export interface Variable<Declared = NumberInput | ChoiceInput> {
  readonly key: string;
  readonly label: string;
  readonly input: Declared;
  readonly value: Cell;
  /** A case with this variable changed. */
  change(values: Values, to: Cell): Values;
}

export interface Measure {
  readonly key: string;
  readonly label: string;
  readonly unit: Unit;
  /** 1 for a check's ratio. */
  readonly limit?: number;
  read(result: Result): number | null;
}

/** One run of a study. `reason` says why it has no value. */
export interface Sample {
  readonly value: number | null;
  /** Undefined where there is no check, or no result. */
  readonly passes?: boolean;
  readonly reason?: Words;
}

/** Every input that has an effect in this case, and every cell of its lists. */
export function variablesOf(calculator: Calculator, values: Values): Variable[] {
  return Object.entries(calculator.inputs).flatMap(([name, input]): Variable[] => {
    if (input.when?.(values) === false) return [];
    if (input.kind !== "rows") {
      return [
        {
          key: name,
          label: input.label,
          input: input.kind === "choice" ? offeredIn(input, values) : input,
          value: values[name] as Cell,
          change: (base, to) => ({...base, [name]: to}),
        },
      ];
    }
    return (values[name] as Cell[][]).flatMap((row, index) =>
      input.columns.map((column, position) => ({
        key: `${name}.${index}.${position}`,
        label: `${input.label}, ${input.item} ${index + 1}: ${column.label.toLowerCase()}`,
        input: column,
        value: at(row, position),
        change(base, to) {
          const rows = base[name] as Cell[][];
          return {...base, [name]: rows.with(index, at(rows, index).with(position, to))};
        },
      })),
    );
  });
}

export function isNumeric(variable: Variable): variable is Variable<NumberInput> {
  return variable.input.kind === "number";
}

export function worstRatio({checks}: {readonly checks: readonly Pick<Check, "ratio">[]}): number | null {
  return checks.length && checks.every(({ratio}) => ratio !== null)
    ? Math.max(...checks.map(({ratio}) => ratio ?? 0))
    : null;
}

/** The numeric outputs, headline first, and then the ratio of each check that this case has. */
export function measuresOf({outputs, headline}: Calculator, {checks, held}: Result): Measure[] {
  const numbers = [...new Set([...headline, ...Object.keys(outputs)])].flatMap((name): Measure[] => {
    const output = outputs[name];
    return output && "unit" in output
      ? [{key: name, label: output.label, unit: output.unit, read: (result) => result.outputs[name] as number | null}]
      : [];
  });
  const ratio = (label: string, read: Measure["read"]): Measure => ({key: label, label, unit: "", limit: 1, read});
  return [
    ...numbers,
    ...(checks.length > 1 ? [ratio("Check ratio: whichever governs", worstRatio)] : []),
    ...held.checks.map(({name}, index) =>
      ratio(
        `Check ratio: ${at(checks, index).name}`,
        (result) => result.held.checks.find((check) => check.name === name)?.ratio ?? null,
      ),
    ),
  ];
}

export function sample(calculator: Calculator, values: Values, measure: Measure): Sample {
  const result = runCase(calculator, values);
  if ("error" in result) return {value: null, reason: result.error};
  const [value, passes] = [
    measure.read(result),
    result.checks.length ? result.checks.every(({pass}) => pass) : undefined,
  ];
  return value === null ? {value, passes, reason: `${measure.label} does not exist in this case`} : {value, passes};
}
