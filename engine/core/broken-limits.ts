// Limits that are listed among the checks only when they are broken.
import {valueAs} from "./expression.js";
import type {CheckRequest, Sheet} from "./sheet.js";

/** Drawings meet a limit such as cover exactly. Listed at a ratio of 1, it would always seem to govern. */
export const isBroken = ({demand, capacity, unit}: CheckRequest): boolean =>
  valueAs(demand, unit) > valueAs(capacity, unit) + 1e-6;

export function checkIfBroken(sheet: Pick<Sheet, "check">, request: CheckRequest): void {
  if (isBroken(request)) sheet.check(request);
}
