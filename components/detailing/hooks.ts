import {bars} from "../../data/concrete/bars.js";
import {hookTypes, sheetBars} from "../../data/detailing/hooks.js";
import {at, polar} from "../../engine/core/numeric.js";
import {words} from "../../engine/core/words.js";
import {standardHook} from "../../engine/detailing/standard-hook.js";
import {drawHook} from "../concrete/bent-bar.js";
import {inches, segment} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Table} from "../views/table.js";
import {noLessThan} from "./dragged.js";

export const hookFigure: Figure<typeof standardHook> = {
  caption:
    "The hook to scale in its member. Dimensions run from outside to outside of the bar, and the dashed line is the limit of the cover. Drag the far face, or the plain end of the bar.",
  draw(canvas, {inputs: {bar, length, thickness, cover}, outputs, detail, checks, set}) {
    const {diameter} = bars[bar];
    const {height, reach, bendDiameter, tail} = outputs;
    // The origin is on the near face, level with the outside of the bend.
    const [low, left] = [-cover - height, -Math.max(length, reach ?? 0)];
    const pen = canvas.frame({
      x: [left, cover],
      y: [Math.min(low, -thickness), 0],
      height: canvas.narrow ? 270 : 370,
      margin: [38, 44, 40, 46],
    });
    pen.material("concrete", rectangle([left, -thickness], [cover, 0]));
    pen.line(
      [
        [left, -cover],
        [0, -cover],
        [0, cover - thickness],
        [left, cover - thickness],
      ],
      {tone: "muted", dash: "dashed", width: 0.8},
    );
    const start = [-length, -cover - diameter / 2] as const;
    const shape = drawHook(
      pen,
      {diameter, bendDiameter, tail, angle: detail.angle, lead: length - detail.outside, start},
      checks.every(({pass}) => pass) ? "steel" : "fail",
    );
    const centre = at(shape.bendCentres, 0);
    pen.label(
      [centre[0] - bendDiameter / 2, centre[1] - (reach === null ? bendDiameter / 4 : 0)],
      words`$D$ = ${inches(bendDiameter, 3)}`,
      {side: "left"},
    );
    pen.reveals("$c$", () => pen.dimension([left / 2, -cover], [left / 2, 0], "$c$", 0.1));
    pen.reveals("$d_b$", () =>
      pen.leader([left / 2, start[1]], words`$d_b$ = ${inches(diameter, 3)}`, [0, -18], "steel"),
    );
    pen.reveals("$R$", () => pen.arrow(centre, polar(centre, detail.outside, 45), {label: "$R$", width: 1.2}));
    pen.reveals("$e$", () => pen.dimension(at(shape.joints, 2), at(shape.joints, 3), "$e$", -12));
    pen.reveals("$t_{min}$", () => pen.dimension([left / 2, low - cover], [left / 2, 0], "$t_{min}$", 0.1));
    pen.dimension([-length, 0], [0, 0], words`$B$ = ${inches(length)}`, 14);
    pen.dimension([cover, low], [cover, -cover], words`$J$ = ${inches(height, 3)}`, -16);
    pen.dimension([left, -thickness], [left, 0], words`$t$ = ${inches(thickness)}`, 22);
    const base = Math.min(low, -thickness);
    if (reach !== null) pen.dimension([-reach, base], [0, base], words`$H$ = ${inches(reach, 3)}`, -14);
    pen.handle({
      at: [-0.8 * length, -thickness],
      label: "Far face",
      axis: "y",
      unit: "in",
      step: 0.5,
      move: ([, y]) => set({thickness: noLessThan(4, "in", -y)}),
    });
    pen.handle({
      at: start,
      label: "Plain end",
      axis: "x",
      unit: "in",
      step: 1,
      move: ([x]) => set({length: noLessThan(8, "in", -x)}),
    });
  },
};

export const straightenedFigure: Figure<typeof standardHook> = {
  caption:
    "The same bar before it is bent. The dimension $B$ reaches one outside radius $R$ into the bend, and the allowance $A$ is all the rest.",
  draw(canvas, {inputs: {bar, length}, outputs: {cutLength, tail, allowance}, detail: {outside}}) {
    const pen = canvas.frame({x: [0, cutLength], y: [0, 0], height: 130, margin: [50, 24, 70, 16]});
    const [bendStart, bendEnd] = [length - outside, cutLength - tail];
    const width = Math.min(12, Math.max(4, bars[bar].diameter / pen.pixels(1)));
    segment(pen, [0, 0], [cutLength, 0], {tone: "steel", width});
    pen.standsFor("$a$", () => segment(pen, [bendStart, 0], [bendEnd, 0], {tone: "muted", width}));
    pen.dimension([0, 0], [length, 0], words`$B$ = ${inches(length)}`, 20);
    pen.dimension([length, 0], [cutLength, 0], words`$A$ = ${inches(allowance, 3)}`, 20);
    pen.dimension([bendStart, 0], [bendEnd, 0], "arc $a$", -16);
    pen.dimension([bendEnd, 0], [cutLength, 0], "tail $e$", -16);
    pen.dimension([0, 0], [cutLength, 0], words`$L$ = ${inches(cutLength)}`, -44);
  },
};

export const hookTable: Table<typeof standardHook> = {
  name: "es-20-hooks",
  caption:
    "ES-20 for the hook that you chose. $A$ is the sheet's own, and the rest is computed from it. Click a row to load that bar.",
  data: ({inputs: {bar, type, cover}, set}) => ({
    title: `Hooks of ${hookTypes[type].label}`,
    columns: [
      {label: "Bar"},
      {label: "$d_b$", unit: "in", decimals: 3},
      {label: "$A$", unit: "in"},
      ...["$D$", "$J$", "$H$", "Tail", "Least $t$"].map((label) => ({label, unit: "in" as const, decimals: 2})),
    ],
    rows: sheetBars.map((name) => {
      const {allowance, bendDiameter, height, reach, tail, leastThickness} = standardHook.run({
        bar: name,
        type,
        cover,
      }).outputs;
      return [name, bars[name].diameter, allowance, bendDiameter, height, reach, tail, leastThickness];
    }),
    current: {row: sheetBars.indexOf(bar)},
    select: (row) => set({bar: at(sheetBars, row)}),
  }),
};
