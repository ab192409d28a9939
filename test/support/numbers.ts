import fc from "fast-check";
import {expect} from "vitest";

/** Evenly spread, unlike fc.double, which favours tiny magnitudes. */
export const between = (low, high) =>
  fc.integer({min: 0, max: 10_000}).map((share) => low + ((high - low) * share) / 10_000);

/** Properties call this in their inner loops, where building an assertion would cost more than the case. */
export function expectClose(actual, expected, relative = 1e-9, absolute = 1e-9) {
  const [error, allowed] = [Math.abs(actual - expected), relative * Math.abs(expected) + absolute];
  if (!(error <= allowed)) expect(error, `${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
}

/** Any case that a calculator's sliders and lists can reach. Each input keeps its default half of the time. */
export function reachableCase(calculator) {
  const arbitrary = (input) => {
    if (input.kind === "choice") return fc.constantFrom(...Object.keys(input.options));
    if (input.kind === "rows") {
      return fc.array(fc.tuple(...input.columns.map(arbitrary)), {
        minLength: input.minRows ?? 0,
        maxLength: Math.max(3, input.minRows ?? 0),
      });
    }
    const [from, to, step] = input.slider;
    return fc
      .integer({min: 0, max: Math.floor((to - from) / step + 1e-9)})
      .map((count) => Number((from + count * step).toPrecision(12)));
  };
  return fc.record(
    Object.fromEntries(Object.entries(calculator.inputs).map(([name, input]) => [name, arbitrary(input)])),
    {requiredKeys: []},
  );
}
