// The bars, fields and checks that this chapter's exercises share.
import {bars, type BarName, type RolledBar} from "../../../data/concrete/bars.js";
import {sheetDiameter} from "../../../engine/concrete/allowable/anchorage.js";
import {leastClearDistance} from "../../../engine/concrete/allowable/placement.js";
import {oneBarArea, perFoot} from "../../../engine/concrete/bar-measures.js";
import {barWords} from "../../../engine/concrete/bar-options.js";
import {known, named, type Operand, type Term} from "../../../engine/core/expression.js";
import {tidy} from "../../../engine/core/format.js";
import type {Sheet} from "../../../engine/core/sheet.js";
import {heldValue, shownValue} from "../../../engine/core/units.js";
import {amount, words, type Words} from "../../../engine/core/words.js";
import {barDiameter} from "../../../engine/detailing/inputs.js";
import {among, range, sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Field} from "../../tools/practice/parts/design.js";

export interface BarTerms {
  readonly label: Words;
  readonly db: Term;
  readonly Ab: Term;
}

/** The diameter is that of the handbook's sheets. */
export function barTerms(name: BarName): BarTerms {
  const bar = bars[name];
  return {label: barWords(bar), db: barDiameter(sheetDiameter(bar)), Ab: oneBarArea(bar.area)};
}

/** Each bar is offered with its diameter and area. */
export const sizedBarField = <Name extends BarName>(names: readonly Name[]): Field<Name> =>
  among(
    "Bar",
    names,
    (name) => words`${barWords(bars[name])} (${amount(bars[name].diameter, "in")}, ${amount(bars[name].area, "in²")})`,
  );

/** Opens a design's working with the bar that it tries, as the list gives it. */
export function tryBar(paper: Paper, name: BarName): BarTerms {
  const {label, diameter, area} = bars[name];
  const listed = heldValue(tidy(shownValue(area, "in²", paper.numbers), 4), "in²", paper.numbers);
  return {
    label,
    db: paper.step(barDiameter(diameter), diameter, {note: `Try ${label} bars.`}),
    Ab: paper.step(oneBarArea(area), listed, {note: "From the list."}),
  };
}

export const inSystem = <Value>(paper: Paper, US: Value, SI: Value): Value => ({US, SI})[paper.numbers];

/** One size, in inches, that is round in the paper's system. */
export const roundInches = (paper: Paper, US: number, SI: number): number =>
  heldValue(inSystem(paper, US, SI), "in", paper.numbers);

export const spacingField = (paper: Paper): Field<number> =>
  sizes("Spacing", "in", paper.round("in", range(3, 20, 1), range(75, 500, 25)));

export interface SlabBars<Name extends BarName = RolledBar> {
  readonly bar: Name;
  readonly spacing: number;
}

const steelOf = ({bar, spacing}: SlabBars<BarName>): number => perFoot({each: bars[bar].area, spacing});

/** The lightest bars on offer that give the steel, within the widest spacing of main bars, and that suit. */
export function lightestBars<Name extends BarName>(
  paper: Paper,
  names: readonly Name[],
  required: number,
  suits: (design: SlabBars<Name>) => boolean,
): SlabBars<Name> {
  const spacings = spacingField(paper).options.filter((spacing) => spacing > 3.5 && spacing <= 18);
  const [lightest] = names
    .flatMap((bar) => spacings.map((spacing) => ({bar, spacing})))
    .filter((design) => steelOf(design) >= 1.005 * required && suits(design))
    .sort((a, b) => steelOf(a) - steelOf(b));
  paper.require(lightest !== undefined, "bars that will do");
  return lightest as SlabBars<Name>;
}

export const chosenSpacing = (paper: Paper, spacing: number, note: string): Term =>
  paper.step(named("Spacing", "s", "in"), spacing, {note});

/** Returns the steel provided. */
export function checkSteel(sheet: Sheet, required: Operand, design: SlabBars<BarName>): Term {
  const provided = known("Steel provided", "A_p", "in²/ft", steelOf(design));
  sheet.check({name: "Area of steel", demand: required, capacity: provided, unit: "in²/ft", clause: "NEH-6 ES-46"});
  return provided;
}

export function checkRoom(sheet: Sheet, {bar, spacing}: SlabBars<BarName>): void {
  sheet.check({
    name: "Room between bars",
    demand: leastClearDistance(bars[bar]),
    capacity: spacing - bars[bar].diameter,
    unit: "in",
    clause: "NEH-6 4.2.2(k)",
  });
}

export const slabReplies = {
  "Area of steel": "Each bar serves a strip one spacing wide. Close the spacing, or take a larger bar.",
  "Spacing of main bars": "Bars so far apart leave concrete between them that is not really reinforced.",
};
