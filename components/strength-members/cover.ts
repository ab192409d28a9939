// The tension face of a member: its cover, its bars, and how far apart they may be.
import {standardBars} from "../../data/concrete/bars.js";
import {exposures, mainBars, type Exposure, type MainBar} from "../../data/strength-members/detailing.js";
import {barLabel, barNumber} from "../../engine/concrete/aci/bar.js";
import {crackControlSpacing, requiredCover} from "../../engine/concrete/aci/placement.js";
import {barsIn} from "../../engine/concrete/bar-series.js";
import {at, linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import type {aciBarPlacement} from "../../engine/strength-members/bar-placement.js";
import {drawBarRow} from "../concrete/section.js";
import {drawStirrup} from "../concrete/stirrup.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";

type Placement = typeof aciBarPlacement;

export const placementFigure: Figure<Placement> = {
  caption: "The section to scale, with the largest stone in the mix trying to pass between two bars. Drag the side.",
  draw(canvas, {inputs, outputs: {cover, clearCover, spacing, clear, leastClear}, detail: {layerGap}, set}) {
    const {edition, width, count, layers, aggregate, member} = inputs;
    const bar = standardBars[inputs.bar];
    const [half, pitch, first] = [width / 2, bar.diameter + layerGap, clearCover + bar.diameter / 2];
    const height = first + layers * pitch + (member === "beam" ? cover + 7 : 2.5);
    const pen = canvas.frame({
      x: [-half, half],
      y: [0, height],
      height: canvas.narrow ? 290 : 380,
      margin: [36, 24, 42, 92],
    });
    pen.material("concrete", rectangle([-half, 0], [half, height]));
    if (member === "beam") {
      drawStirrup(pen, [cover - half, cover], [half - cover, height - cover], {edition, bar: inputs.stirrup});
      const {diameter} = standardBars[inputs.stirrup];
      for (const side of [-1, 1])
        pen.bar([side * (half - cover - 3 * diameter), height - cover - diameter - 0.25], 0.5);
    }
    pen.standsFor("$d_b$ $n$ $f_y$ $f_s$", () => {
      for (const layer of sequence(0, layers - 1, 1))
        drawBarRow(pen, bar, count, -(first + layer * pitch), width - 2 * first);
    });
    const [fits, left, upper] = [clear >= leastClear - 1e-9, first - half, first + (layers - 1) * pitch];
    const gapX = left + (Math.floor((count - 2) / 2) + 0.5) * spacing;
    const stone: Point = [gapX, clear > aggregate ? upper : upper + (bar.diameter + aggregate) / 2];
    pen.standsFor("$d_{agg}$", () => pen.circle(stone, aggregate / 2, {tone: "soil", opacity: 0.5}));
    pen.reveals("$c_c$", () => pen.dimension([half, 0], [half, clearCover], "$c_c$", -6));
    pen.reveals("$h - d$", () => pen.dimension([half, 0], [half, (first + upper) / 2], "$h - d$", 30));
    pen.reveals("$s_h$", () =>
      pen.dimension([gapX - leastClear / 2, first], [gapX + leastClear / 2, first], "$s_h$", -16),
    );
    pen.label(
      [gapX, stone[1] + Math.max(aggregate, bar.diameter) / 2],
      clear > 0 ? words`gap $s_c$ = ${amount(clear, "in")}${fits ? "" : ": too tight"}` : "the bars overlap",
      {side: "above", tone: fits ? "ink" : "fail"},
    );
    pen.dimension([-half, height], [half, height], words`$b$ = ${amount(width, "in")}`, 14);
    pen.dimension([left, 0], [left + spacing, 0], words`$s$ = ${amount(spacing, "in")}`, -14);
    pen.dimension([-half, 0], [-half, cover], words`$c_o$ = ${amount(cover, "in")}`, 8);
    pen.handle({
      at: [half, height / 2],
      label: "Width",
      axis: "x",
      step: 0.25,
      unit: "in",
      move: ([x]) => set({width: 2 * x}),
    });
  },
};

/** The table's three ranges of size, by the largest US bar in each. */
const rangeOf = (bar: MainBar): number => [5, 11, 18].findIndex((largest) => barNumber(bar) <= largest);

function rangeName(sizes: readonly MainBar[], range: number): string {
  const labels = sizes.map(barLabel);
  if (range === 0) return `To ${at(labels, -1)}`;
  return labels.length > 2 ? `${at(labels, 0)} to ${at(labels, -1)}` : labels.join(", ");
}

export const coverTable: Table<Placement> = {
  name: "cover",
  caption:
    "Clear cover for cast-in-place concrete without prestress, the same in all three editions. The mark is your main bar. Click a row to load its exposure.",
  data({inputs, system, set}) {
    const decimals = system === "US" ? 2 : undefined;
    const cases = (Object.keys(exposures) as Exposure[]).flatMap((exposure) =>
      (exposure === "interior" ? (["slab", "beam"] as const) : [inputs.member]).map((member) => ({exposure, member})),
    );
    const ranges = [0, 1, 2].map((range) => barsIn(inputs.barSeries, mainBars).filter((bar) => rangeOf(bar) === range));
    return {
      columns: [{label: "Exposure"}, ...ranges.map(rangeName).map((label) => ({label, unit: "in" as const, decimals}))],
      rows: cases.map(({exposure, member}) => [
        exposure === "interior"
          ? `Indoors: ${member === "slab" ? "slab, joist, wall" : "beam, column"}`
          : exposures[exposure].label,
        ...ranges.map((sizes) => requiredCover(exposure, member, at(sizes, 0))),
      ]),
      current: {
        row: cases.findIndex(({exposure, member}) => exposure === inputs.exposure && member === inputs.member),
        column: rangeOf(inputs.bar) + 1,
      },
      select: (row) => set(at(cases, row)),
    };
  },
};

const OTHER_STRESSES = {US: [24, 32, 48], SI: [160, 220, 340]};
const THICKEST_COVER = {US: 5, SI: 120};

export const crackChart: Chart<Placement> = {
  caption:
    "The greatest bar spacing against cover. Your section passes if its point lies in the shaded region. The thin lines are for other stresses in the steel.",
  data({inputs: {edition, fy, steelStress}, outputs, system}) {
    const thickest = heldValue(THICKEST_COVER[system], "in", system);
    const curve = (stress?: number): Point[] =>
      linspace(0, thickest, 25).map((clearCover) => [
        clearCover,
        crackControlSpacing({edition, fy, clearCover, steelStress: stress}).value,
      ]);
    const yours = curve(steelStress || undefined);
    return {
      x: {label: "Clear cover to the main bars, $c_c$", unit: "in"},
      y: {
        label: "Spacing, centre to centre",
        unit: "in",
        domain: [0, 1.1 * Math.max(20, at(yours, 0)[1], outputs.spacing)],
      },
      series: [
        {points: yours, tone: "steel", fillTo: "x"},
        ...OTHER_STRESSES[system]
          .map((stress) => heldValue(stress, "ksi", system))
          .map((ksi) => ({
            tag: amount(ksi, "ksi", 3),
            points: curve(1000 * ksi),
            tone: "muted" as const,
            thin: true,
          })),
      ],
      current: {at: [outputs.clearCover, outputs.spacing]},
      height: 260,
    };
  },
};
