// What an experiment says will happen, in a form that the engine can confirm.
import type {Calculator, Result} from "../../core/calculator.js";
import type {Unit} from "../../core/units.js";

/**
 * Of a number: after ÷ before, within 3% or in a range, or only its direction. Of a check: those, for its ratio, or that
 * it comes to pass or to fail. Of text: that it changes or not. Anything else is a function of the two values.
 */
export type Claim =
  | number
  | readonly [least: number, most: number]
  | "rises"
  | "falls"
  | "same"
  | "changes"
  | "passes"
  | "fails"
  | ((before: never, after: never) => boolean);

export interface Reading {
  readonly label: string;
  readonly value: number | string | null;
  readonly unit: Unit;
  /** Only a check has one. Its value is demand over capacity. */
  readonly pass?: boolean;
}

type Found = Pick<Result, "inputs" | "outputs" | "checks" | "steps">;

const ABOUT = 0.03;
/** A smaller change than this does not show in the figures on the page. */
const UNSEEN = 0.002;

/** An output, a numeric input, a check by its name, or the last step with that symbol. */
export function readingOf({inputs, outputs}: Calculator, result: Found, name: string): Reading | undefined {
  const [output, input] = [outputs[name], inputs[name]];
  if (output)
    return {label: output.label, value: result.outputs[name] ?? null, unit: "unit" in output ? output.unit : ""};
  if (input?.kind === "number") return {label: input.label, value: Number(result.inputs[name]), unit: input.unit};
  const check = result.checks.find((each) => each.name === name || each.metricName === name);
  if (check) return {label: check.name, value: check.ratio, unit: "", pass: check.pass};
  return result.steps.findLast(({symbol}) => symbol === name);
}

export function ratioOf(before?: Reading, after?: Reading): number | undefined {
  const [from, to] = [before?.value, after?.value];
  return typeof from === "number" && typeof to === "number" && Math.abs(from) > 1e-9 ? to / from : undefined;
}

export function isSame(before?: Reading, after?: Reading): boolean {
  const ratio = ratioOf(before, after);
  return ratio === undefined ? before?.value === after?.value : Math.abs(ratio - 1) < UNSEEN;
}

export function holds(claim: Claim, before?: Reading, after?: Reading): boolean {
  if (!before && !after) return false;
  if (typeof claim === "function") return claim(before?.value as never, after?.value as never);
  const ratio = ratioOf(before, after) ?? NaN;
  if (typeof claim === "number") return Math.abs(ratio - claim) <= ABOUT * Math.abs(claim) + 1e-9;
  if (typeof claim === "object") return claim[0] <= ratio && ratio <= claim[1];
  if (claim === "passes") return before?.pass !== true && after?.pass === true;
  if (claim === "fails") return before?.pass !== false && after?.pass === false;
  if (claim === "same") return isSame(before, after);
  const change = Number(after?.value ?? NaN) - Number(before?.value ?? NaN);
  return !isSame(before, after) && {changes: true, rises: change > 0, falls: change < 0}[claim];
}
