// The choice of bars for a slab or a beam, judged by the calculators' own checks.
import {bars, type BarName} from "../../../data/concrete/bars.js";
import {beamLayouts, describeBars, slabBars, type SlabBars} from "../../../engine/concrete/bar-layouts.js";
import {exactArea} from "../../../engine/concrete/bar-measures.js";
import {barWords} from "../../../engine/concrete/bar-options.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {at} from "../../../engine/core/numeric.js";
import type {Sheet} from "../../../engine/core/sheet.js";
import {amount, words, type Words} from "../../../engine/core/words.js";
import {requiredBeamSteel, type BeamRequest} from "../../../engine/working-stress/beam-design.js";
import {writeBeamBars} from "../../../engine/working-stress/beam-steps.js";
import {rulesOf} from "../../../engine/working-stress/code-rules.js";
import {checkSlab, type SlabRequest} from "../../../engine/working-stress/slab-design.js";
import {writeSlabCheck} from "../../../engine/working-stress/slab-steps.js";
import {barField} from "../../concrete/exercise-kit.js";
import {among, range, sizes} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Question} from "../../tools/practice/part.js";
import {printed} from "./givens.js";

export const provided = (area: number, unit: "in²" | "in²/ft" = "in²"): Term => known("Steel", "A_p", unit, area);

/** Bars on offer, with their area, and their perimeter where bond is checked. */
export const withMeasures = (name: Words, area: number, perimeter?: number): Words =>
  words`${name} (${amount(area, "in²", 3)}${perimeter ? words`, perimeter ${amount(perimeter, "in", 3)}` : ""})`;

interface SlabChoice extends Question {
  readonly slab: SlabRequest;
  readonly terms: Parameters<typeof writeSlabCheck>[3];
  readonly names: readonly BarName[];
  readonly spacings: readonly number[];
  /** What the working has found that the bars must give. */
  suffices(layout: SlabBars): boolean;
  checkBond?(layout: SlabBars, sheet: Sheet): void;
  readonly replies: Readonly<Record<string, Words>>;
}

export function askSlabBars(paper: Paper, {slab, terms, names, spacings, ...asked}: SlabChoice): void {
  const enough = names
    .flatMap((name) => spacings.map((spacing) => slabBars(name, spacing)))
    .filter(asked.suffices)
    .sort((a, b) => a.area - b.area);
  paper.require(enough.length > 2, "a choice of bars");
  const worked = at(enough, 0);
  const steel = named("Steel provided", "A_p", "in²/ft");
  paper.step(steel, printed(paper, steel, worked.area).value, {
    note: words`${describeBars(worked)}, whose perimeter is ${amount(worked.perimeter, "in/ft", 3)}.`,
  });
  paper.design({
    ...asked,
    fields: {
      bar: among("Bar", names, (name) => {
        const bar = bars[name];
        return withMeasures(barWords(bar), exactArea(bar), asked.checkBond && bar.perimeter);
      }),
      spacing: sizes("Spacing", "in", spacings),
    },
    worked: {bar: worked.name, spacing: worked.spacing},
    judge({bar, spacing}, sheet) {
      const layout = slabBars(bar, spacing);
      writeSlabCheck(sheet, slab, checkSlab(slab, layout), terms);
      asked.checkBond?.(layout, sheet);
      return provided(layout.area, "in²/ft");
    },
  });
}

interface BeamChoice extends Question {
  readonly beam: BeamRequest & {depth: number};
  readonly terms: Parameters<typeof writeBeamBars>[4];
  /** The area that the working has found. */
  readonly needed: Term;
  readonly replies: Readonly<Record<string, Words>>;
}

const COUNTS = range(2, 12, 1);

export function askBeamBars(paper: Paper, {beam, terms, needed, replies, ...asked}: BeamChoice): void {
  const rules = rulesOf(beam);
  const enough = beamLayouts(rules, beam.width).filter(({area, count}) => area >= needed.value && count <= 12);
  paper.require(enough.length > 2, "a choice of bars that fit");
  const worked = at(enough, 0);
  const steel = named("Steel provided", "A_p", "in²");
  paper.step(steel, printed(paper, steel, worked.area).value, {
    note: words`${describeBars(worked)}. The bottom row needs a width of ${amount(worked.width, "in", 3)}.`,
  });
  const exact = requiredBeamSteel(beam);
  paper.design({
    ...asked,
    question: words`${asked.question} The bars may lie in two rows, if the upper has at least two bars and no more than the lower.`,
    fields: {count: among("Number of bars", COUNTS, String), bar: barField(rules.bars)},
    worked: {count: worked.count, bar: worked.name},
    judge(design, sheet) {
      writeBeamBars(sheet, beam, design, exact, terms);
      return provided(design.count * bars[design.bar].area);
    },
    replies: {
      "Width for the bars":
        "Even in two rows they do not fit. Add up the two covers, the bars and the gaps of the bottom row, and try fewer and larger bars.",
      "Concrete stress": "Too little steel lets the axis rise, and crowds the push into less concrete.",
      ...replies,
    },
  });
}
