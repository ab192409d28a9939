// A design question on a beam's tension bars: what is offered, how it is judged, and one way to work it.
import {standardBars, type RolledBar} from "../../../data/concrete/bars.js";
import {leastBeamSteel} from "../../../engine/concrete/aci/limits.js";
import {rowWidth} from "../../../engine/concrete/bar-measures.js";
import {barsIn} from "../../../engine/concrete/bar-series.js";
import {known, named, type Term} from "../../../engine/core/expression.js";
import {formula} from "../../../engine/core/formula.js";
import {at, total} from "../../../engine/core/numeric.js";
import type {Sheet, Written} from "../../../engine/core/sheet.js";
import {amount, words, type Amount} from "../../../engine/core/words.js";
import {groupsFor} from "../../../engine/strength/beam-bars.js";
import {requiredTensionSteel} from "../../../engine/strength/design.js";
import {among, range} from "../../tools/practice/exercise.js";
import type {Paper} from "../../tools/practice/paper.js";
import type {Field} from "../../tools/practice/parts/design.js";
import {placingIn, tabled, valuesOf, type Terms} from "./givens.js";
import {confirmDuctile, writeBlock, writeRequired} from "./working.js";

export type Group = Readonly<{bar: RolledBar; count: number}>;

const OFFERED = ["#5", "#6", "#7", "#8", "#9", "#10", "#11"] as const;

/** With the diameter as well as the area, since the depth and the fit need it. */
export const sizeField = (paper: Paper, usBars: readonly RolledBar[] = OFFERED, label = "Bar"): Field<RolledBar> =>
  among(label, barsIn(paper.barSeries, usBars), (name) => {
    const {label, area, diameter} = standardBars[name];
    return words`${label} (${amount(area, "in²", 3)}, ${amount(diameter, "in")} thick)`;
  });

export const countField = (least = 2, most = 10, label = "Number"): Field<number> =>
  among(label, range(least, most, 1), String);

export function barArea(paper: Paper, bar: RolledBar): Amount {
  return amount(tabled(paper, standardBars[bar].area, "in²"), "in²");
}

export const CHECKED =
  "They are checked to 318-19 for moment, ductility, least steel, fit and crack control. Bars that one row cannot hold go in a second.";

export const BAR_REPLIES = {
  Moment: "Find the steel needed at the depth that your own bars have. Thicker bars, or a second row, shorten $d$.",
  Ductility: "More steel is not safer. It deepens the block, until the top crushes with too little warning.",
  "Least steel": "So little steel could snap when the concrete first cracks.",
  "The bars fit": "Count the cover, the stirrup, the bars and a gap between each pair.",
  "Spacing for crack": "A few thick bars leave wide cracks between them. Use more, thinner ones.",
};

/** Takes a calculator's checks of bending, and leaves those of the web, which the bars do not settle. */
export function takeBendingChecks(sheet: Sheet, {held}: {held: Written}): void {
  sheet.include({steps: [], warnings: [], checks: held.checks.filter(({name}) => !/stirrups/.test(name))});
}

/** Works to the lightest single row. `b` is the width that is compressed, and `web` the one that holds the bars. */
export function writeBars(
  paper: Paper,
  beam: Terms<"Mu" | "b" | "web" | "h" | "fc" | "fy">,
  {sizes = sizeField(paper).options, note}: {sizes?: readonly RolledBar[]; note?: string} = {},
): {worked: Group; a: Term} {
  const [{barSeries}, {cover, stirrupSize}, {Mu, b, web, h, fc, fy}] = [paper, placingIn(paper), valuesOf(beam)];
  const outline = {edition: "318-19", barSeries, fc, fy, bands: [{width: b, height: h}]} as const;
  const rows = groupsFor({...outline, width: web, cover: cover.value + stirrupSize.value, moment: 0}).filter(
    ({name, rows, count}) => rows.length === 1 && count > 2 && sizes.some((size) => size === name),
  );
  const enough = rows.filter(
    ({area, offset}) =>
      area >= 1.005 * (requiredTensionSteel({...outline, depth: h - offset}, 12_000 * Mu) ?? Infinity),
  );
  paper.require(enough.length > 0, "bars that fit in one row");
  const {bar, count} = at(enough, 0);
  const name = at(enough, 0).name as RolledBar;
  const diameter = amount(bar.diameter, "in");

  const d = paper.step(
    named("Depth to the steel", "d", "in"),
    formula`${beam.h} - ${cover} - ${stirrupSize} - ${diameter} / 2`,
    {
      note: `Trying one row of ${bar.label} bars.`,
    },
  );
  writeRequired(paper, {...beam, d}, {note});
  paper.step(
    named("Least steel", "A_{s,min}", "in²"),
    leastBeamSteel({edition: "318-19", fc: beam.fc, fy: beam.fy, width: beam.web, depth: d}),
  );
  const As = paper.step(named("Steel provided", "A_s", "in²"), formula`${count} * ${barArea(paper, name)}`, {
    note: `${count} × ${bar.label}, which is more than either.`,
  });
  paper.step(
    named("Width that the row needs", "b_{min}", "in"),
    rowWidth.expr({
      cover: formula`${cover} + ${stirrupSize}`,
      count,
      diameter,
      gap: amount(Math.max(1, bar.diameter), "in"),
    }),
    {note: "They fit, and lie close enough to keep the cracks fine."},
  );
  const a = writeBlock(paper, {...beam, As});
  confirmDuctile(paper, a, {...beam, d});
  return {worked: {bar: name, count}, a};
}

export const steelOf = (...groups: Group[]): Term =>
  known("Steel", "A_s", "in²", total(groups.map(({bar, count}) => count * standardBars[bar].area)));
