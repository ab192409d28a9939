import {formatNumber} from "../../engine/core/format.js";
import {at, sequence, type Point} from "../../engine/core/numeric.js";
import {shownUnit, shownValue} from "../../engine/core/units.js";
import {amount, words} from "../../engine/core/words.js";
import {diagramPosition} from "../../engine/detailing/stirrup-rules.js";
import type {stirrupSpacing} from "../../engine/detailing/stirrups.js";
import {barLine, diagramBelow, inches, psi, segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {snap} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {noLessThan} from "./dragged.js";

type Stirrups = typeof stirrupSpacing;

function positionsOf(spaces: readonly number[]): number[] {
  let reached = 0;
  return spaces.map((space) => (reached += space));
}

const OUTCOMES = {
  designed: "",
  "not needed": "The concrete alone is enough",
  size: "No design: the web is too small",
  crowding: "No design: the stirrups do not fit",
};

export const stirrupFigure: Figure<Stirrups> = {
  caption: ({system}) =>
    `Half the span, with the spaces marked (${shownUnit("in", system)}) where there is room. Beneath is the greatest shear stress at each section, positive where the support pushes up. The stirrups cut the darker triangle into shares. Drag the bars, the centre line, or the top of the diagram.`,
  draw(canvas, {inputs, outputs: {stress, concreteStress}, detail, system, set}) {
    const [half, d, bottom] = [6 * inputs.span, inputs.depth, -inputs.depth - 2.5];
    const pen = canvas.frame({
      x: [-10, half],
      y: [bottom - 6, 0],
      height: canvas.narrow ? 150 : 220,
      margin: [38, 40, 22, 8],
    });
    pen.material("concrete", rectangle([-10, bottom - 6], [0, bottom]));
    pen.material("concrete", rectangle([-10, bottom], [half, 0]));
    const hook: Point[] =
      inputs.ends === "hooked"
        ? [
            [-4, 4 - d],
            [-7, 4 - d],
            [-8, 2 - d],
          ]
        : [];
    barLine(pen, [...hook, [-7, -d], [half, -d]], 1);
    segment(pen, pen.shift([half, 0], 0, 14), pen.shift([half, bottom], 0, -14), {dash: "centre", width: 1});
    const positions = positionsOf(detail.spaces);
    pen.standsFor("$N$ $A_v$ $f_v$ $s_{max}$", () =>
      pen.lines(
        positions.map((x) => [
          [x, -1.5],
          [x, -d - 0.8],
        ]),
        {tone: "steel", width: 2},
      ),
    );
    pen.reveals("$L$", () => pen.dimension([0, -d / 2], [half, -d / 2], "$L$/2", 0.1));
    for (const [index, x] of positions.entries()) {
      const space = at(detail.spaces, index);
      if (space > pen.pixels(system === "SI" ? 24 : 13))
        pen.label([x - space / 2, bottom], formatNumber(shownValue(space, "in", system), 3), {
          side: "below",
          small: true,
          tone: "steel",
        });
    }
    if (detail.outcome === "designed")
      pen.dimension([0, 0], [detail.length, 0], words`$L_1$ = ${inches(detail.length, 3)}`, 14);
    else
      pen.label([half / 2, 0], OUTCOMES[detail.outcome], {
        side: "above",
        bold: true,
        tone: detail.outcome === "not needed" ? "muted" : "fail",
      });
    pen.dimension([half, -d], [half, 0], "$d$", -18);
    pen.handle({
      at: [0.93 * half, -d],
      label: "Effective depth",
      axis: "y",
      unit: "in",
      step: 0.5,
      move: ([, y]) => set({depth: noLessThan(4, "in", -y)}),
    });
    pen.handle({
      at: [half, 0],
      label: "Centre line",
      axis: "x",
      unit: "in",
      step: 3,
      move: ([x]) => set({span: noLessThan(4, "ft", x / 6)}),
    });

    const level = (x: number): number => stress * (1 - (0.75 * x) / half);
    const diagram = diagramBelow(canvas, pen, [0, stress, concreteStress], 180);
    diagram.area(
      [
        [0, 0],
        [0, stress],
        [half, stress / 4],
        [half, 0],
      ],
      {tone: "shear", width: 1.8, opacity: 0.08},
    );
    const end = Math.min(half, detail.length);
    if (end > 0)
      diagram.area(
        [
          [0, concreteStress],
          [0, stress],
          [end, level(end)],
          [end, concreteStress],
        ],
        {tone: "shear", width: 0, opacity: 0.28},
      );
    for (const x of positions)
      if (x < end) segment(diagram, [x, concreteStress], [x, level(x)], {tone: "steel", width: 1.2});
    segment(diagram, [0, concreteStress], [half, concreteStress], {tone: "muted", dash: "dashed"});
    diagram.label(diagram.shift([0, stress], 8, 0), words`$v$ = ${psi(stress)}`, {
      side: "above-right",
      tone: "shear",
      bold: true,
    });
    diagram.label([0, concreteStress], words`concrete: $v_1$ = ${psi(concreteStress)}`, {
      side: "below-right",
      tone: "muted",
    });
    diagram.label([half, stress / 8], "$v$/4", {side: "right", tone: "shear"});
    const perPsi = ((7 / 8) * inputs.width * d) / 1000;
    diagram.handle({
      at: [0, stress],
      label: "Shear at the support",
      axis: "y",
      unit: "psi",
      step: 2,
      move: ([, y]) => set({shear: Math.max(0, snap(y * perPsi, 0.1, "kip"))}),
    });
  },
};

const MOST_DRAWN = 40;

export const locatingChart: Chart<Stirrups> = {
  caption:
    "The diagram for locating stirrups, rebuilt from the inferred formula. Each curve follows one stirrup, counted from the support. Read across at your number of stirrups.",
  data({outputs: {count}}) {
    const last = Math.min(MOST_DRAWN, Math.max(16, count ?? 0));
    const place = (number: number, index: number): Point => [diagramPosition(1, number, index), number];
    const own = count && count <= last ? sequence(1, count, 1).map((index) => place(count, index)) : [];
    return {
      x: {label: "Distance from the support, as a share of $L_1$", unit: "", domain: [0, 1]},
      y: {label: "Number of stirrups, $N$", unit: "", domain: [0, last + 1]},
      series: [
        {
          tone: "muted",
          thin: true,
          points: sequence(1, last, 1).flatMap((index) => [
            ...sequence(index, last, 1).map((number) => place(number, index)),
            null,
          ]),
        },
        {
          tone: "accent",
          label: "Your stirrups",
          points: own.flatMap(([x, y]): (Point | null)[] => [[x, y - 0.4], [x, y + 0.4], null]),
        },
      ],
      rules: own.length ? [{y: own.length, tone: "accent"}] : [],
      current: own.length ? {at: [1, own.length], label: "closing stirrup"} : undefined,
    };
  },
};

export const stirrupTable: Table<Stirrups> = {
  name: "stirrups",
  caption: ({outputs}) => words`The stirrups at one end. No space may exceed ${amount(outputs.maxSpacing, "in")}.`,
  data: ({detail: {spaces, diagram, outcome}}) => ({
    title: OUTCOMES[outcome] || undefined,
    columns: [
      {label: "Stirrup"},
      {label: "Diagram", unit: "in", decimals: 0},
      {label: "Adopted", unit: "in", decimals: 0},
      {label: "From the face", unit: "in", decimals: 0},
    ],
    rows: positionsOf(spaces).map((x, index) => [String(index + 1), diagram[index] ?? null, at(spaces, index), x]),
  }),
};
