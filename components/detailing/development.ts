import {bars} from "../../data/concrete/bars.js";
import {developmentLength, lapLength, type SpliceClass} from "../../engine/concrete/allowable/anchorage.js";
import {linspace} from "../../engine/core/numeric.js";
import {joined, words} from "../../engine/core/words.js";
import type {developmentAndLap} from "../../engine/detailing/development.js";
import {barLine, inches} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {noLessThan} from "./dragged.js";
import {barAxis, strengthAxis} from "./sheet-axes.js";

type Development = typeof developmentAndLap;
const KINDS = {top: "top bars", other: "other tension bars", compression: "compression bars"};

export const anchorageFigure: Figure<Development> = {
  caption:
    "A bar anchored in concrete, and two bars lapped, to one scale. Each tinted diagram is the share of its yield force that the bar can hold at that point. Drag the end of the anchored bar.",
  draw(canvas, {inputs: {bar, embedment, position}, outputs: {developmentLength: length, lap, spliceClass}, set}) {
    const {diameter} = bars[bar];
    const span = Math.max(embedment, length, lap, 24) + 10;
    const half = span / 9;
    const frame = {
      x: [-4, span],
      y: [-half, half],
      height: canvas.narrow ? 150 : 190,
      margin: [48, 34, 36, 34],
    } as const;
    const pulls = position !== "compression";
    const tone = pulls ? "tension" : "compression";

    const anchor = canvas.frame({...frame, title: "Development"});
    const held = Math.min(1, embedment / length);
    anchor.standsFor("$f′_c$", () => anchor.material("concrete", rectangle([0, -half], [span, half])));
    anchor.area(
      [
        [0, 0],
        [0, 0.8 * half * held],
        [Math.max(0, embedment - length), 0.8 * half * held],
        [embedment, 0],
      ],
      {tone, width: 1},
    );
    anchor.standsFor("$A_b$ $d_b$", () =>
      barLine(
        anchor,
        [
          [-4, 0],
          [embedment, 0],
        ],
        diameter,
      ),
    );
    for (const share of held < 1 ? [] : [0.2, 0.4, 0.6, 0.8])
      anchor.force(anchor.shift([embedment - share * length, 0], pulls ? 8 : -8, -11), pulls ? 0 : 180, {
        length: 16,
        width: 1.2,
        tone: "shear",
      });
    if (held === 1)
      anchor.label(anchor.shift([embedment, 0], 10, -11), "bond", {side: "right", tone: "shear", small: true});
    anchor.force([-4, 0], pulls ? 180 : 0, {pulls, length: 28, tone});
    anchor.standsFor("$ℓ_b$", () =>
      anchor.dimension([embedment - length, half], [embedment, half], words`$ℓ_d$ = ${inches(length, 3)}`, 10),
    );
    anchor.dimension([0, -half], [embedment, -half], words`$ℓ$ = ${inches(embedment)}`, -12);
    if (held < 1)
      anchor.label([0, -half / 2], `only ${Math.floor(100 * held)}% developed`, {
        side: "right",
        tone: "fail",
        bold: true,
      });
    anchor.handle({
      at: [embedment, 0],
      label: "End of the bar",
      axis: "x",
      unit: "in",
      step: 1,
      move: ([x]) => set({embedment: noLessThan(2, "in", x)}),
    });

    const splice = canvas.frame({...frame, title: pulls ? `Class ${spliceClass} lap` : "Compression lap"});
    const [from, to] = [(span - 4 - lap) / 2, (span - 4 + lap) / 2];
    const offset = Math.max(0.6 * diameter, splice.pixels(2));
    splice.material("concrete", rectangle([-4, -half], [span, half]));
    for (const [side, outer, full, tip] of [
      [1, -4, from, to],
      [-1, span, to, from],
    ] as const) {
      const [y, edge] = [side * offset, side * 0.8 * half];
      splice.area(
        [
          [outer, y],
          [outer, edge],
          [full, edge],
          [tip, y],
        ],
        {tone, width: 1},
      );
      barLine(
        splice,
        linspace(outer, tip, 1).map((x) => [x, y]),
        diameter,
      );
      splice.force([outer, y], pulls === side > 0 ? 180 : 0, {pulls, length: 28, tone});
    }
    splice.dimension([from, -half], [to, -half], words`$ℓ_s$ = ${inches(lap)}`, -12);
  },
};

const spacingNote = (widelySpaced: boolean): string => (widelySpaced ? ", with the reduction for wide spacing" : "");

export const developmentTable: Table<Development> = {
  name: "es-160-development",
  caption:
    "ES-160 sheet 3, recomputed for the kind of bar that you chose. The sheet rounds either way, but a drawing should round up. Click a cell to load it.",
  data: ({inputs, detail: {widelySpaced}, system, set}) =>
    gridTable(system, {
      label: `Development length of ${KINDS[inputs.position]}${spacingNote(widelySpaced)}`,
      unit: "in",
      decimals: 1,
      rows: strengthAxis(inputs.fc, system),
      columns: barAxis(inputs.bar),
      cell: (fc, bar) => developmentLength({bar: bars[bar], fc, position: inputs.position, widelySpaced}),
      select: (fc, bar) => set({fc, bar}),
    }),
};

const TYPICAL_SPLICES = {A: {surplus: 2, spliced: 50}, B: {surplus: 1, spliced: 50}, C: {surplus: 1, spliced: 100}};

export const lapTable: Table<Development> = {
  name: "es-227-laps",
  caption: "ES-227 sheet 3, recomputed for the kind of bar that you chose. Click a cell to load it.",
  data({inputs, outputs, detail: {widelySpaced}, system, set}) {
    const {position} = inputs;
    const strengths = strengthAxis(inputs.fc, system);
    const classes: SpliceClass[] = position === "compression" ? ["A"] : ["A", "B", "C"];
    const keys = strengths.keys.flatMap((fc) => classes.map((spliceClass) => ({fc, spliceClass})));
    return gridTable(system, {
      label: `Laps of ${KINDS[position]}${spacingNote(widelySpaced)}`,
      unit: "in",
      decimals: 0,
      rows: {
        label: classes.length > 1 ? "$f′_c$, class" : "$f′_c$",
        keys,
        heading: ({fc, spliceClass}) => joined([strengths.heading(fc), classes.length > 1 && spliceClass], ", "),
        current: keys.find(
          ({fc, spliceClass}) => fc === inputs.fc && (classes.length === 1 || spliceClass === outputs.spliceClass),
        ),
      },
      columns: barAxis(inputs.bar),
      cell: ({fc, spliceClass}, bar) => lapLength({bar: bars[bar], fc, position, widelySpaced}, spliceClass),
      select: ({fc, spliceClass}, bar) =>
        set({
          fc,
          bar,
          ...(classes.length > 1 && spliceClass !== outputs.spliceClass ? TYPICAL_SPLICES[spliceClass] : {}),
        }),
    });
  },
};
