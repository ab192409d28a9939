/** Each bench/*.bench.ts exports, by default, an async generator of these. */
export interface Measurement {
  readonly name: string;
  readonly value: number;
  readonly unit: "×" | "kB" | "%" | "";
  readonly limit: number;
  readonly note?: string;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
