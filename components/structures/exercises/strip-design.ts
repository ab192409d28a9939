// What this chapter's questions on the bars of a slab or wall share.
import {bars, type BarName} from "../../../data/concrete/bars.js";
import {workingStressCodes} from "../../../data/working-stress/allowables.js";
import {describeBars, slabBars, type SlabBars} from "../../../engine/concrete/bar-layouts.js";
import {perFoot} from "../../../engine/concrete/bar-measures.js";
import {known, named, valueIn, type Term} from "../../../engine/core/expression.js";
import {tidy} from "../../../engine/core/format.js";
import {at} from "../../../engine/core/numeric.js";
import type {Sheet} from "../../../engine/core/sheet.js";
import {heldValue, shownValue, type Unit} from "../../../engine/core/units.js";
import {words, type Words} from "../../../engine/core/words.js";
import {asMember, usageOf} from "../../../engine/structures/shared/member.js";
import {slackOf, type Forces, type Method, type Strip} from "../../../engine/structures/shared/method.js";
import {checkLapGap, forceTerms, sectionOf, thicknessTerm} from "../../../engine/structures/shared/strip.js";
import {barField} from "../../concrete/exercise-kit.js";
import {sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Question} from "../../tools/practice/part.js";

export const REQUIRED = named("Steel required", "A_{s,req}", "in²/ft");
export const handbookSteel = known("Allowable steel stress", "f_s", "psi", workingStressCodes["neh-6"].steel);

/** A value as a question would print it, to so many figures in the paper's own system. */
export function toFigures(paper: Paper, value: number, unit: Unit, figures: number): number {
  return heldValue(tidy(shownValue(value, unit, paper.numbers), figures), unit, paper.numbers);
}

/** A given that never varies, and is round in each system. */
export const fixed = (paper: Paper, label: string, symbol: string, unit: Unit, US: number, SI: number): Term =>
  known(label, symbol, unit, at(paper.round(unit, [US], [SI]), 0));

interface Layout {
  readonly bar: BarName;
  readonly spacing: number;
}

export interface StripQuestion extends Question {
  readonly method: Method;
  /** Its `cover` is to the centre of the bars, so that the depth is the same whichever are chosen. */
  readonly strip: Strip;
  /** By the name of each case of load. */
  readonly cases: Readonly<Record<string, Forces>>;
  readonly required: Term;
  readonly bars: readonly BarName[];
  readonly spacings: readonly number[];
  readonly replies: Readonly<Record<string, Words>>;
}

function layoutOf({isStrength}: Method, {bar, spacing}: Layout): SlabBars {
  const exact = slabBars(bar, spacing);
  return isStrength ? {...exact, area: perFoot({each: bars[bar].area, spacing})} : exact;
}

function judgeStrip(sheet: Sheet, {method, strip: toCentre, cases}: StripQuestion, layout: Layout): Term {
  const chosen = layoutOf(method, layout);
  const strip = {...toCentre, cover: toCentre.cover - chosen.bar.diameter / 2};
  const section = sectionOf(strip, chosen);
  for (const [name, forces] of Object.entries(cases))
    asMember(sheet, name, "", (own) => method.writeBending(own, section, forceTerms(method, forces)));
  const least = method.leastSteel(strip, thicknessTerm(strip));
  sheet.check({
    name: "Least steel",
    demand: least,
    capacity: section.area,
    unit: "in²/ft",
    clause: method.clauses.least,
  });
  const widest = method.widestSpacing(strip) + slackOf(method);
  sheet.check({name: "Spacing", demand: layout.spacing, capacity: widest, unit: "in", clause: method.clauses.least});
  checkLapGap(sheet, chosen);
  return section.area;
}

/** Asks for bars and a spacing. The working takes the lightest that give the steel required, as a student would. */
export function designStrip(paper: Paper, asked: StripQuestion): void {
  const {method, required, question, hints, replies} = asked;
  const areaOf = (layout: Layout): number => layoutOf(method, layout).area;
  const widest = method.widestSpacing(asked.strip) + slackOf(method);
  const enough = asked.bars
    .flatMap((bar) => asked.spacings.map((spacing) => ({bar, spacing})))
    .filter((layout) => areaOf(layout) >= valueIn(required, "in²/ft") && layout.spacing <= widest)
    .sort((a, b) => areaOf(a) - areaOf(b));
  paper.require(enough.length > 5, "a choice of bars");
  const worked = at(enough, 0);
  paper.require(usageOf((sheet) => judgeStrip(sheet, asked, worked)) <= 1, "that the bars found by hand pass");
  paper.step(named("Steel provided", "A_s", "in²/ft"), toFigures(paper, areaOf(worked), "in²/ft", 3), {
    note: words`${describeBars(layoutOf(method, worked))}. The checks use the exact lever arm, so a little less may pass.`,
  });
  paper.design<Layout>({
    question,
    hints,
    replies,
    worked,
    fields: {bar: barField(asked.bars), spacing: sizes("Spacing", "in", asked.spacings)},
    judge: (layout, sheet) => judgeStrip(sheet, asked, layout),
  });
}
