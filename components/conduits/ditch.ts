import {ditchBackfills} from "../../data/conduits/soils.js";
import type {ditchConduit} from "../../engine/conduits/ditch-conduit.js";
import {ditchCoefficient} from "../../engine/conduits/rules.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {roundStep} from "../drawing/snap.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {drawDitch, drawFriction, drawPipe, drawProfile} from "./parts.js";

type DitchConduit = typeof ditchConduit;

function pressureIn(
  {kMu, unitWeight, ditchWidth}: Record<"kMu" | "unitWeight" | "ditchWidth", number>,
  depth: number,
): number {
  return unitWeight * ditchWidth * ditchCoefficient({kMu, fillRatio: depth / ditchWidth});
}

export const ditchFigure: Figure<DitchConduit> = {
  caption:
    "The ditch, to scale, with the friction that its sides exert on the backfill. Beside it is the vertical pressure in the backfill, and dashed, what that would be without friction. Drag the ground, the side of the ditch or the pipe.",
  draw(canvas, {inputs, outputs, set}) {
    const {fillHeight, ditchWidth, conduitWidth} = inputs;
    const size = Math.max(fillHeight + conduitWidth, 1.3 * ditchWidth);
    const [half, reach, bottom] = [ditchWidth / 2, ditchWidth / 2 + 0.15 * size, -conduitWidth - 0.05 * size];
    const [base, room] = [reach + 0.06 * size, 0.5 * size];
    const pen = canvas.frame({
      x: [-reach, base + room],
      y: [bottom, fillHeight],
      height: canvas.narrow ? 290 : 420,
      margin: [40, 14, 36, 36],
    });
    const pressureAt = (depth: number): number => pressureIn(inputs, depth);
    drawDitch(pen, inputs, reach, bottom);
    drawPipe(pen, conduitWidth, inputs.pipe);
    pen.standsFor("$F$ $Kμ′$", () =>
      drawFriction(pen, half, fillHeight, "up", (y) => pressureAt(fillHeight - y) / pressureAt(fillHeight)),
    );
    pen.reveals("$P$", () => pen.pressure([-half, half].map((x) => [[x, 0], pen.shift([x, 0], 0, 20)])));
    const bearing = outputs.coefficient * ditchWidth;
    pen.reveals("$C_d$", () => {
      pen.area(rectangle([-half, 0], [half, bearing]), {tone: "load"});
      pen.label([0, bearing], "$C_d$ widths", {side: "above", tone: "load"});
    });
    drawProfile(pen, {...inputs, base, room, pressureAt});
    pen.force([0, 0], -90, {label: "$W_c$", length: 36});
    pen.dimension([-half, fillHeight], [half, fillHeight], words`$b_d$ = ${amount(ditchWidth, "ft")}`, 16);
    pen.dimension([-reach, 0], [-reach, fillHeight], words`$H_c$ = ${amount(fillHeight, "ft")}`, 12);
    pen.dimension(
      [-conduitWidth / 2, bottom],
      [conduitWidth / 2, bottom],
      words`$b_c$ = ${amount(conduitWidth, "ft")}`,
      -12,
    );
    if (!canvas.narrow)
      pen.label([base, bottom], words`$W_c$ = ${amount(outputs.load, "lb/ft")}`, {
        side: "below-right",
        tone: "load",
        bold: true,
      });

    pen.handle({
      at: [-(half + reach) / 2, fillHeight],
      label: "Ground surface",
      axis: "y",
      move: ([, y]) => set({fillHeight: Math.max(roundStep(0.25, "ft"), y)}),
    });
    pen.handle({
      at: [half, 0.97 * fillHeight],
      label: "Side of the ditch",
      axis: "x",
      step: 0.125,
      move: ([x]) => set({ditchWidth: Math.max(conduitWidth, 2 * x)}),
    });
    pen.handle({
      at: [conduitWidth / 2, -conduitWidth / 2],
      label: "Side of the pipe",
      axis: "x",
      step: 0.125,
      move: ([x]) => set({conduitWidth: Math.min(ditchWidth, Math.max(roundStep(0.5, "ft"), 2 * x))}),
    });
  },
};

export const es15Chart: Chart<DitchConduit> = {
  caption: "The curves of ES-15, recomputed. The heavy curve is your backfill. Each one levels off at 1/(2$Kμ′$).",
  data({inputs, outputs}) {
    const last = Math.max(15, 5 * Math.ceil(outputs.fillRatio / 5));
    const curve = (kMu: number): Point[] =>
      linspace(0, last, 45).map((fillRatio) => [fillRatio, ditchCoefficient({kMu, fillRatio})]);
    return {
      x: {label: "Depth in ditch widths, $H_c$/$b_d$", unit: "", domain: [0, last]},
      y: {label: "Load coefficient, $C_d$", unit: "", domain: [0, Math.max(5, Math.ceil(outputs.coefficient))]},
      series: [
        ...ditchBackfills.map(({curve: tag, kMu}) => ({points: curve(kMu), tag, thin: true, tone: "muted" as const})),
        {
          points: [
            [0, 0],
            [last, last],
          ],
          label: "No friction",
          dash: "dashed",
          thin: true,
        },
        {points: curve(inputs.kMu), label: "Your backfill", tone: "load"},
      ],
      current: {at: [outputs.fillRatio, outputs.coefficient]},
    };
  },
};

export const es15Table: Table<DitchConduit> = {
  name: "es-15-backfills",
  caption: "The five backfills of ES-15, with the coefficient of each in your ditch. Click a row to load it.",
  data: ({inputs, outputs: {fillRatio}, set}) => ({
    columns: [
      {label: "Curve"},
      {label: "Backfill"},
      {label: "$Kμ′$"},
      {label: "$γ$", unit: "pcf"},
      {label: "$C_d$", decimals: 2},
    ],
    rows: ditchBackfills.map(({curve, label, kMu, unitWeight}) => [
      curve,
      label,
      kMu,
      unitWeight,
      ditchCoefficient({kMu, fillRatio}),
    ]),
    current: {row: ditchBackfills.findIndex(({kMu}) => kMu === inputs.kMu)},
    select(row) {
      const {kMu, unitWeight} = at(ditchBackfills, row);
      set({kMu, unitWeight});
    },
  }),
};
