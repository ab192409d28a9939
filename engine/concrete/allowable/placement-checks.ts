// The checks that any calculator which knows a cover or a spacing must make. Inches.
import type {Operand} from "../../core/expression.js";
import type {Sheet} from "../../core/sheet.js";
import {amount, words} from "../../core/words.js";
import {LEAST_COVER} from "./placement.js";

export function checkCover(
  sheet: Sheet<string>,
  name: string,
  cover: Operand,
  least: number = LEAST_COVER.formed,
): void {
  sheet.check({
    name,
    demand: least,
    capacity: cover,
    unit: "in",
    clause: "NEH-6 4.2.2(e)",
    remedy: words`Give this face ${amount(least, "in")} of clear cover.`,
  });
}

export function checkMainSpacing(sheet: Sheet<string>, spacing: Operand, widest: Operand): void {
  sheet.check({
    name: "Spacing of main bars",
    demand: spacing,
    capacity: widest,
    unit: "in",
    clause: "NEH-6 4.2.2(i)",
    remedy: "Use smaller bars, closer together.",
  });
}
