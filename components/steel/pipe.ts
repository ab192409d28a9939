import {pipeNames, pipes} from "../../data/steel/pipes.js";
import {linspace, polar, sequence, type Point} from "../../engine/core/numeric.js";
import {heldValue} from "../../engine/core/units.js";
import {amount, either, words} from "../../engine/core/words.js";
import {longestPipe, pipeLoad, pipeWords, type pipeColumn} from "../../engine/steel/pipe-column.js";
import type {Figure} from "../drawing/figure.js";
import type {Chart} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {shopSize} from "./labels.js";
import {drawStrut} from "./strut.js";

type Column = typeof pipeColumn;

export const ring = (radius: number): Point[] => linspace(0, 360, 60).map((angle) => polar([0, 0], radius, angle));

export const pipeFigure: Figure<Column> = {
  caption:
    "The column and its section, with the buckled shape dashed. Drag the top of the column, and watch the choice of pipe change.",
  draw(canvas, {inputs, outputs, detail: {pipe}, set}) {
    const [outer, inner] = [
      pipe.diameter / 2,
      (pipe.diameter / 2) * Math.sqrt(pipe.concrete / (pipe.concrete + pipe.steel)),
    ];
    const [side, section] = drawStrut(canvas, {
      length: inputs.length,
      width: pipe.diameter,
      material: "steel",
      reach: Math.max(4, outer),
      load: words`$P$ = ${amount(inputs.load, "lb")}`,
      setLength: (length) => set({length}),
    });
    side.support([0, 0], "pin");
    section.standsFor("$A_c$", () => section.material("concrete", ring(inner)));
    section.standsFor("$A_s$", () => section.material("steel", ring(outer), ring(inner)));
    section.dimension([-outer, outer], [outer, outer], words`$d$ = ${shopSize(pipe.diameter)}`, 12);
    const lines = [words`$A_s$ = ${amount(pipe.steel, "in²")}`, words`$A_c$ = ${amount(pipe.concrete, "in²")}`];
    for (const [index, text] of lines.entries())
      section.label(section.shift([0, -outer], 0, -6 - 19 * index), text, {side: "below"});
    if (outputs.diameter === null)
      section.label(section.shift([0, -outer], 0, -44), "No pipe will do", {side: "below", tone: "fail", bold: true});
  },
};

export const pipeChart: Chart<Column> = {
  caption:
    "Each line is one pipe, from the smallest at the bottom to the largest at the top, and stops at 40 diameters. Any line that passes above your load will carry it. The heavy line is the pipe in the drawing.",
  data: ({inputs, detail}) => ({
    x: {label: "Unsupported length, $L$", unit: "ft", domain: [0, Math.max(30, inputs.length)]},
    y: {
      label: "Safe load",
      unit: "kip",
      domain: [0, Math.max(inputs.load, pipeLoad(detail.pipe, 0)) > 200_000 ? 500 : 200],
    },
    series: [
      {thin: true, tone: "muted", label: "Other pipes", points: pipeNames.flatMap((name) => [...line(name), null])},
      {label: pipeWords(detail.pipe), points: line(detail.name)},
    ],
    current: {at: [inputs.length, inputs.load / 1000], label: "your load"},
  }),
};

function line(name: keyof typeof pipes): Point[] {
  return [0, longestPipe(pipes[name])].map((length) => [length, pipeLoad(pipes[name], length) / 1000]);
}

const LENGTHS = {US: sequence(6, 20, 1), SI: sequence(1.8, 6, 0.3)};

export const pipeTable: Table<Column> = {
  name: "pipe-column-loads",
  caption: words`Paulsen's table, recomputed, with the pipes in order of weight and named by their diameter${either(" in inches", "")}. A blank is longer than 40 diameters. Click a cell to check that pipe.`,
  data: ({inputs, detail, system, set}) =>
    gridTable(system, {
      label: "Safe load",
      unit: "kip",
      decimals: 1,
      rows: {label: "Pipe", keys: pipeNames, heading: (name) => pipeWords(pipes[name]), current: detail.name},
      columns: {
        label: "$L$",
        keys: LENGTHS[system].map((length) => heldValue(length, "ft", system)),
        heading: (length) => amount(length, "ft"),
        current: inputs.length,
      },
      cell: (name, length) => (length > longestPipe(pipes[name]) ? null : pipeLoad(pipes[name], length) / 1000),
      select: (pipe, length) => set({pipe, length}),
    }),
};
