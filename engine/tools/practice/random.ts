import {at} from "../../core/numeric.js";

/** A repeatable stream of numbers in [0, 1) from any text: FNV-1a to seed a Lehmer generator. A printed seed relies on it never changing. */
export function randomStream(seed: string): () => number {
  const MODULUS = 2 ** 31 - 1;
  let hash = 0x811c9dc5;
  for (let index = 0; index < seed.length; index++) hash = Math.imul(hash ^ seed.charCodeAt(index), 0x01000193);
  let state = ((hash >>> 0) % (MODULUS - 1)) + 1;
  const next = (): number => (state = (state * 48271) % MODULUS) / MODULUS;
  next();
  return next;
}

export const pickFrom = <Value>(values: readonly Value[], random: () => number): Value =>
  at(values, Math.floor(random() * values.length));
