import {fraction} from "../../engine/core/format.js";
import {amount, either, type Words} from "../../engine/core/words.js";

export const inches = (value: number): Words => amount(value, "in");

/** Plates, rivets and welds are sized in fractions of an inch, or in millimetres. */
export const shopSize = (value: number): Words => either(`${fraction(value)}″`, inches(value));

/** The nearest size in steps of an inch over `parts`, which marks a metric size in a table of Paulsen's. */
export const nearestStock = (value: number, parts: number): number => Math.round(parts * value) / parts;
