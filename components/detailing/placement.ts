import {bars} from "../../data/concrete/bars.js";
import {maxCrackSpacing} from "../../engine/concrete/allowable/placement.js";
import {linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import type {barPlacement} from "../../engine/detailing/bar-placement.js";
import {barLine, inches} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import {noLessThan} from "./dragged.js";

type Placement = typeof barPlacement;

export const placementFigure: Figure<Placement> = {
  caption:
    "The section, with tension at the bottom. The dashed patch is one bar's share of the band round the steel, $A$. Drag the handles to change the thickness, the cover, and the spacing or width.",
  draw(canvas, {inputs, outputs, detail: {spacing, centroid, stirrup, betweenLayers}, set}) {
    const [beam, {diameter}] = [inputs.member === "beam", bars[inputs.bar]];
    const {thickness: t, cover} = inputs;
    const first = beam ? outputs.centreCover : 4;
    const width = beam ? inputs.width : Math.max(30, 2 * spacing + 8);
    const pen = canvas.frame({x: [0, width], y: [0, t], height: canvas.narrow ? 250 : 340, margin: [34, 70, 52, 42]});
    if (inputs.face === "earth")
      pen.material("soil", rectangle(pen.shift([0, 0], -10, -12), pen.shift([width, 0], 10, 0)));
    pen.material("concrete", rectangle([0, 0], [width, t]));
    const top = Math.min(t, 2 * centroid);
    const [share, high] = beam ? [width / inputs.count, top / inputs.layers] : [spacing, top];
    const left = beam ? share * Math.floor(inputs.count / 2) : first + spacing / 2;
    if (beam) pen.area(rectangle([0, 0], [width, top]), {tone: "tension", width: 0, opacity: 0.1});
    pen.area(rectangle([left, 0], [left + share, high]), {tone: "tension", width: 1, dash: "dashed", opacity: 0.2});
    pen.label([beam ? width / 2 : left + share / 2, top], words`$A$ = ${amount(outputs.tensionArea, "in²", 3)}`, {
      side: "above",
      tone: "tension",
    });
    const inset = cover + stirrup / 2;
    if (stirrup)
      barLine(
        pen,
        [
          [inset, t - cover],
          [inset, inset],
          [width - inset, inset],
          [width - inset, t - cover],
        ],
        stirrup,
      );
    const places = beam
      ? linspace(first, width - first, inputs.count - 1)
      : sequence(first, width - 1, Math.max(spacing, 0.5));
    const centres = sequence(0, beam ? inputs.layers - 1 : 0, 1).flatMap((layer) =>
      places.map((x): Point => [x, outputs.centreCover + layer * (diameter + betweenLayers)]),
    );
    pen.standsFor("$d_b$ $N$ $m$", () => pen.bars(centres, diameter));
    const gap = (x: number): Point => [first + x, outputs.centreCover];
    pen.reveals("$s_c$ $s_{min}$", () => pen.dimension(gap(diameter / 2), gap(spacing - diameter / 2), "$s_c$", 10));
    pen.reveals("$a$", () => pen.circle(gap(spacing / 2), inputs.aggregate / 2, {tone: "soil", opacity: 0.4}));
    pen.reveals("$d_c$", () => pen.dimension([first, 0], gap(0), "$d_c$", 8));
    pen.dimension([first, 0], [first + spacing, 0], words`$s$ = ${inches(spacing, 3)}`, -24);
    pen.dimension([0, 0], [0, t], words`$t$ = ${inches(t)}`, 18);
    pen.dimension([width, centroid], [width, t], words`$d$ = ${inches(outputs.depth, 3)}`, -18);
    pen.dimension([width, 0], [width, cover], "$c$", -40);
    const drag = {unit: "in", step: 0.5} as const;
    pen.handle({
      ...drag,
      at: [width / 2, t],
      label: "Top face",
      axis: "y",
      move: ([, y]) => set({thickness: noLessThan(4, "in", y)}),
    });
    pen.handle({
      at: [width, cover],
      label: "Cover",
      axis: "y",
      unit: "in",
      move: ([, y]) => set({cover: noLessThan(0.5, "in", y)}),
    });
    if (beam) {
      pen.dimension([0, t], [width, t], words`$b$ = ${inches(width)}`, 16);
      pen.handle({
        ...drag,
        at: [width, t],
        label: "Width",
        axis: "x",
        move: ([x]) => set({width: noLessThan(6, "in", x)}),
      });
    } else
      pen.handle({
        ...drag,
        at: [first + spacing, 0],
        label: "Spacing",
        axis: "x",
        move: ([x]) => set({spacing: noLessThan(1.5, "in", x - first)}),
      });
  },
};

export const crackChart: Chart<Placement> = {
  caption:
    "The spacing at which $Z$ reaches its limit, for one layer of bars. A beam is plotted at the spacing that would give it the same $A$. Points under the heavy line pass.",
  data({inputs: {steelStress}, outputs: {centreCover, tensionArea, maxSpacing}, system}) {
    const stresses =
      system === "SI" ? [80, 100, 120].map((stress) => heldValue(stress, "ksi", system)) : [12, 14, 16, 20];
    const curve = (stress: number): Point[] =>
      linspace(1, 6, 50).map((cover) => [cover, Math.min(200, maxCrackSpacing({stress, cover}))]);
    return {
      x: {label: "Cover to the bar's centre, $d_c$", unit: "in", domain: [1, 6]},
      y: {label: "Spacing, $s$", unit: "in", domain: [0, 30]},
      series: [
        ...stresses.map((stress) => ({
          points: curve(stress),
          tag: amount(stress, "ksi"),
          tone: "muted" as const,
          thin: true,
        })),
        {points: curve(steelStress), label: words`Your steel stress, ${amount(steelStress, "ksi")}`, tone: "tension"},
      ],
      rules: maxSpacing === null ? [] : [{y: maxSpacing, label: "widest main bars"}],
      current: {at: [centreCover, tensionArea / (2 * centreCover)]},
    };
  },
};
