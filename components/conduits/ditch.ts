import {ditchBackfills} from "../../data/conduits/soils.js";
import type {ditchConduit} from "../../engine/conduits/ditch-conduit.js";
import {ditchCoefficient} from "../../engine/conduits/rules.js";
import {number} from "../../engine/core/inputs.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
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
    drawFriction(pen, half, fillHeight, "up", (y) => pressureAt(fillHeight - y) / pressureAt(fillHeight));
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

export const sliceSettings = {
  slice: number({
    label: "Depth of the slice, as a share of the fill",
    symbol: "z/H_c",
    unit: "",
    default: 0.5,
    slider: [0, 1, 0.05],
    min: 0,
    max: 1,
  }),
};

export const sliceFigure: Figure<DitchConduit, typeof sliceSettings> = {
  caption:
    "A slice of the backfill as a free body, with the forces on each unit length of ditch. Those that point down add up to those that point up.",
  draw(canvas, {inputs, settings, system}) {
    const {ditchWidth: width, fillHeight, unitWeight} = inputs;
    const thickness = Math.min(heldValue({US: 1, SI: 0.3}[system], "ft", system), fillHeight);
    const depth = settings.slice * (fillHeight - thickness);
    const [above, below] = [width * pressureIn(inputs, depth), width * pressureIn(inputs, depth + thickness)];
    const weight = unitWeight * width * thickness;
    const friction = amount((above + weight - below) / 2, "lb/ft");
    const pen = canvas.frame({
      x: [-1, 1],
      y: [-1, 1],
      height: 200,
      margin: [72, canvas.width * 0.24, 72, canvas.width * 0.24],
      stretch: true,
    });
    pen.material("sand", rectangle([-1, -1], [1, 1]));
    pen.area(rectangle([-1, -1], [1, 1]), {tone: "soil", opacity: 0});
    pen.force([0, 1], -90, {label: words`$V$ = ${amount(above, "lb/ft")}, at ${amount(depth, "ft")} deep`});
    pen.force([0, -1], 90, {
      tone: "reaction",
      label: words`$V$ + d$V$ = ${amount(below, "lb/ft")}, at ${amount(depth + thickness, "ft")}`,
    });
    pen.arrow([-0.6, 0.7], [-0.6, -0.7], {
      tone: "weight",
      label: words`weight ${amount(weight, "lb/ft")}`,
      side: "right",
    });
    for (const side of [-1, 1]) {
      const x = pen.shift([side, 0], side * 7, 0)[0];
      pen.arrow([x, -0.9], [x, 0.9], {tone: "reaction"});
      pen.label([x, 0.25], "friction", {side: side < 0 ? "left" : "right", tone: "reaction"});
      pen.label([x, -0.4], friction, {side: side < 0 ? "left" : "right", tone: "reaction"});
    }
  },
};

export const es15Chart: Chart<DitchConduit> = {
  caption:
    "The curves of ES-15, from equation 6.2-12. The heavy curve is your backfill. Each one levels off at 1/(2$Kμ′$).",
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
