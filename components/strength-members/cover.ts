// The tension face of a member: its cover, its bars, and how far apart they may be.
import {standardBars} from "../../data/concrete/bars.js";
import {exposures, type Exposure} from "../../data/strength-members/detailing.js";
import {barNumber} from "../../engine/concrete/aci/bar.js";
import {crackControlSpacing, requiredCover} from "../../engine/concrete/aci/placement.js";
import {at, linspace, sequence, type Point} from "../../engine/core/numeric.js";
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
      margin: [36, 24, 42, 64],
    });
    pen.material("concrete", rectangle([-half, 0], [half, height]));
    if (member === "beam") {
      drawStirrup(pen, [cover - half, cover], [half - cover, height - cover], {edition, bar: inputs.stirrup});
      const {diameter} = standardBars[inputs.stirrup];
      for (const side of [-1, 1])
        pen.bar([side * (half - cover - 3 * diameter), height - cover - diameter - 0.25], 0.5);
    }
    for (const layer of sequence(0, layers - 1, 1))
      drawBarRow(pen, bar, count, -(first + layer * pitch), width - 2 * first);
    const [fits, left, upper] = [clear >= leastClear - 1e-9, first - half, first + (layers - 1) * pitch];
    const gapX = left + (Math.floor((count - 2) / 2) + 0.5) * spacing;
    const stone: Point = [gapX, clear > aggregate ? upper : upper + (bar.diameter + aggregate) / 2];
    pen.circle(stone, aggregate / 2, {tone: "soil", opacity: 0.5});
    pen.label(
      [gapX, stone[1] + Math.max(aggregate, bar.diameter) / 2],
      clear > 0 ? words`gap ${amount(clear, "in")}${fits ? "" : ": too tight"}` : "the bars overlap",
      {side: "above", tone: fits ? "ink" : "fail"},
    );
    pen.dimension([-half, height], [half, height], words`$b$ = ${amount(width, "in")}`, 14);
    pen.dimension([left, 0], [left + spacing, 0], words`$s$ = ${amount(spacing, "in")}`, -14);
    pen.dimension([-half, 0], [-half, cover], amount(cover, "in"), 12);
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

export const coverTable: Table<Placement> = {
  name: "cover",
  caption:
    "Clear cover for cast-in-place concrete without prestress, the same in all three editions. The mark is your main bar. Click a row to load its exposure.",
  data({inputs, set}) {
    const cases = (Object.keys(exposures) as Exposure[]).flatMap((exposure) =>
      (exposure === "interior" ? (["slab", "beam"] as const) : [inputs.member]).map((member) => ({exposure, member})),
    );
    const size = barNumber(inputs.bar);
    return {
      columns: [
        {label: "Exposure"},
        ...["To #5", "#6 to #11", "#14, #18"].map((label) => ({label, unit: "in" as const, decimals: 2})),
      ],
      rows: cases.map(({exposure, member}) => [
        exposure === "interior"
          ? `Indoors: ${member === "slab" ? "slab, joist, wall" : "beam, column"}`
          : exposures[exposure].label,
        ...(["#5", "#11", "#18"] as const).map((bar) => requiredCover(exposure, member, bar)),
      ]),
      current: {
        row: cases.findIndex(({exposure, member}) => exposure === inputs.exposure && member === inputs.member),
        column: size <= 5 ? 1 : size <= 11 ? 2 : 3,
      },
      select: (row) => set(at(cases, row)),
    };
  },
};

export const crackChart: Chart<Placement> = {
  caption:
    "The greatest bar spacing against cover. Your section passes if its point lies in the shaded region. The thin lines are for other stresses in the steel.",
  data({inputs: {edition, fy, steelStress}, outputs}) {
    const curve = (stress?: number): Point[] =>
      linspace(0, 5, 25).map((clearCover) => [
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
        ...[24, 32, 48].map((ksi) => ({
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
