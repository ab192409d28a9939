// Bars as this chapter's exercises state, offer and judge them.
import {standardBars} from "../../../data/concrete/bars.js";
import type {MainBar} from "../../../data/strength-members/detailing.js";
import {barArea, barDiameter, barLabel, countedBars} from "../../../engine/concrete/aci/bar.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {Sheet} from "../../../engine/core/sheet.js";
import {heldValue, shownValue} from "../../../engine/core/units.js";
import {amount, words, type Words} from "../../../engine/core/words.js";
import {among, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Field} from "../../tools/practice/parts/design.js";

const OFFERED = {
  US: ["#4", "#5", "#6", "#7", "#8", "#9", "#10", "#11"],
  SI: ["12mm", "16mm", "20mm", "25mm", "28mm", "32mm", "36mm"],
} as const;

/** The usual main bars of the paper's system, smallest first. */
export const barsOn = (paper: Paper): MainBar[] => [...OFFERED[paper.numbers]];

export const smallStirrup = (paper: Paper): MainBar => (paper.numbers === "US" ? "#3" : "10mm");

export const barsWords = (bar: MainBar): Words => words`${barLabel(bar)} bars ($d_b$ = ${barDiameter(bar)})`;

/** Each is offered with its diameter as well as its area, since fit and grip depend on it. */
export const sizedBarField = (names: readonly MainBar[]): Field<MainBar> =>
  among("Bar", names, (bar) => words`${barLabel(bar)} (${barDiameter(bar)}, ${amount(barArea(bar).value, "in²", 3)})`);

export const countField = (counts: readonly number[]): Field<number> => among("Number of bars", counts, String);

export const steelOf = (count: number, bar: MainBar): Term =>
  known("Steel", "A_s", "in²", count * standardBars[bar].area);

/** A value to so many figures, as it is printed in the paper's system. */
export const printedOn = (paper: Paper, term: Term, figures: number): Term => ({
  ...term,
  value: heldValue(
    Number(shownValue(term.value, term.unit, paper.numbers).toPrecision(figures)),
    term.unit,
    paper.numbers,
  ),
});

export const writeDiameter = (paper: Paper, bar: MainBar): Term =>
  paper.step(barDiameter(bar), barDiameter(bar).value, {note: `Try ${barLabel(bar)} bars.`});

export const writeBarArea = (paper: Paper, bar: MainBar): Term =>
  paper.step(barArea(bar), printedOn(paper, barArea(bar), 3).value, {note: "From the list of bars."});

export const writeSteel = (paper: Paper, count: number, bar: MainBar): Term =>
  paper.step(
    named(`Area of ${countedBars(count, bar)}`, "A_s", "in²"),
    formula`${count} * ${writeBarArea(paper, bar)}`,
  );

/** The bending design that an exercise on detailing starts from: a least and a greatest area of steel. */
export function steelRange(paper: Paper, least: Term): {said: Words; check(sheet: Sheet, steel: Term): Term} {
  const most = printedOn(paper, {...least, value: 1.6 * least.value}, 2);
  const both = {unit: least.unit, clause: "Stated"};
  return {
    said: words`Bending and the code's minimum ask for ${least} of steel. Use no more than ${most}, which has been checked for ductility.`,
    check(sheet, steel) {
      sheet.check({...both, name: "Steel required", demand: least, capacity: steel});
      sheet.check({...both, name: "Most steel", demand: steel, capacity: most});
      return steel;
    },
  };
}

/** For each bar, the fewest that give an area, lightest first. */
export const fewestBars = (names: readonly MainBar[], area: Term): {bar: MainBar; count: number}[] =>
  names
    .map((bar) => ({bar, count: Math.max(2, Math.ceil(area.value / standardBars[bar].area))}))
    .sort((a, b) => steelOf(a.count, a.bar).value - steelOf(b.count, b.bar).value);

export const countsTo = (most: number): number[] => range(2, most, 1);

/** The design that the working follows. Other numbers are drawn if none passes. */
export function firstPassing<Design>(
  paper: Paper,
  designs: readonly Design[],
  judge: (design: Design, sheet: Sheet) => unknown,
): Design {
  const found = designs.find((design) => {
    const sheet = new Sheet();
    judge(design, sheet);
    return sheet.checks.every(({pass}) => pass);
  });
  paper.require(found !== undefined, "a design that passes");
  return found as Design;
}
