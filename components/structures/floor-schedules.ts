// The three schedules that Paulsen sets beside a framing plan.
import {describeBars} from "../../engine/concrete/bar-layouts.js";
import {barWords} from "../../engine/concrete/bar-options.js";
import {formatNumber} from "../../engine/core/format.js";
import {shownUnit, shownValue, type UnitSystem} from "../../engine/core/units.js";
import {amount, words, type Words} from "../../engine/core/words.js";
import type {floorBay} from "../../engine/structures/floor/floor-bay.js";
import type {Table} from "../views/table.js";
import {lengthText, markOf} from "./schedule.js";

/** "2 at 4, 3 at 6 in". */
function runsOf(spaces: readonly number[], system: UnitSystem): string {
  const runs: [count: number, space: number][] = [];
  for (const space of spaces) {
    const last = runs.at(-1);
    if (last && Math.abs(last[1] - space) < 1e-9) last[0]++;
    else runs.push([1, space]);
  }
  return `${runs.map(([count, space]) => `${count} at ${formatNumber(shownValue(space, "in", system), 3)}`).join(", ")} ${shownUnit("in", system)}`;
}

export const slabSchedule: Table<typeof floorBay> = {
  name: "slab-schedule",
  onSheet: true,
  caption: "Main bars run along the arrow on the plan.",
  data: ({inputs, detail: {slab}}) => ({
    title: "Slab schedule",
    columns: [
      {label: "Mark"},
      {label: "Thickness", unit: "in"},
      {label: "Bottom bars"},
      {label: "Over the beams"},
      {label: "Temperature bars"},
    ],
    rows: [["A", inputs.slabThickness, ...[slab.bottom, slab.top, slab.temperature].map(describeBars)]],
  }),
};

export const beamSchedule: Table<typeof floorBay> = {
  name: "beam-schedule",
  onSheet: true,
  caption: ({
    system,
    detail: {
      beam: {stirrups},
    },
  }) =>
    stirrups.spaces.length
      ? `Stirrups from the face of each column: ${runsOf(stirrups.spaces, system)}.`
      : "No stirrups are scheduled.",
  data({inputs, detail: {beam, schedule}}) {
    const stirrups = markOf(schedule, "B3");
    return {
      title: "Beam schedule",
      columns: [
        {label: "Mark"},
        {label: "$b$", unit: "in"},
        {label: "$h$", unit: "in"},
        {label: "Bottom bars"},
        {label: "Over the columns"},
        {label: "Stirrups"},
      ],
      rows: [
        [
          "B",
          inputs.beamWidth,
          inputs.beamDepth,
          describeBars(beam.bottom),
          describeBars(beam.top),
          stirrups ? words`${stirrups.count / inputs.floors} × ${barWords(stirrups.bar)}` : "None",
        ],
      ],
    };
  },
};

export const columnSchedule: Table<typeof floorBay> = {
  name: "column-schedule",
  onSheet: true,
  caption: "The column is read from the top down, as it stands.",
  data({
    inputs,
    outputs,
    system,
    detail: {
      schedule,
      support: {column, footing},
    },
  }) {
    const text = (length: number): Words => lengthText(length, system);
    const counted = (name: string): Words | null => {
      const mark = markOf(schedule, name);
      return mark ? words`${mark.count} × ${barWords(mark.bar)} × ${text(mark.length)}` : null;
    };
    const hoop =
      column &&
      words`${barWords(column.hoop.bar)} ${column.hoop.shape === "Tie" ? "ties" : "spiral"} at ${amount(column.hoop.pitch, "in")}`;
    return {
      title: "Column and footing schedule",
      columns: [{label: "Item"}, {label: "Column C"}],
      rows: [
        ["Size of column", words`${text(inputs.column)} square`],
        ["Vertical bars", outputs.columnBars],
        ["Hooping", hoop],
        ...(column?.crossTies.length
          ? [["Cross-ties", `${column.crossTies.length} × ${column.hoop.bar.label} with each tie`]]
          : []),
        ["Column dowels", counted("F3")],
        ["Size of footing", words`${text(footing.side)} square, ${text(footing.thickness)} thick`],
        ["Footing bars, along", counted("F1")],
        ["Footing bars, across", counted("F2")],
      ],
    };
  },
};
