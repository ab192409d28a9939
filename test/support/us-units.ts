// What must not be seen by a reader who works in SI.
import {shownValue} from "../../engine/core/units.js";

/** `asPrinted` joins a source's own value to its unit with a narrow space, and gives SI after it. */
const AS_PRINTED = /\u202f\S+ \(/g;
const US_UNIT =
  /\d[\u00a0-]in\b|\d in(?:[.,;:)/²³⁴]|$)|\d ?[″′"]|\bin[²³⁴]|[(/·]in[)/]|mathrm\{(?:1\/)?in\b|(?<!\\)\b(?:ft|lbs?|kips?|ps[if]|ks[if]|pcf|yd|mph|feet|inch(?:es)?|pounds?)\b|\b(?:a|per|each|one|every|square|cubic)[ -](?:foot|yard)\b/i;

/** The first US unit in some text, with the words around it. */
export function usUnitIn(text) {
  const plain = text.replace(AS_PRINTED, " (");
  const found = US_UNIT.exec(plain);
  return found ? plain.slice(Math.max(0, found.index - 50), found.index + 40) : undefined;
}

/** The inputs of a case that have a unit, and more than three figures in SI. */
export function unroundInSI(inputs, values) {
  const isRound = (input, value) => {
    if (input.kind === "rows") return value.every((row) => row.every((cell, at) => isRound(input.columns[at], cell)));
    if (input.kind === "choice" || shownValue(1, input.unit, "SI") === 1) return true;
    const shown = shownValue(value, input.unit, "SI");
    return Math.abs(shown - Number(shown.toPrecision(3))) <= 1e-9 * Math.abs(shown);
  };
  return Object.keys(inputs).filter((name) => !isRound(inputs[name], values[name]));
}
