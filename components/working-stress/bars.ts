// A row of bars in a beam and in a slab, and the tables that count them.
import {bars, type BarName} from "../../data/concrete/bars.js";
import {clearGap, minimumBeamWidth, slabBars} from "../../engine/concrete/bar-layouts.js";
import {barWords} from "../../engine/concrete/bar-options.js";
import {memberWeight} from "../../engine/concrete/own-weight.js";
import {choice} from "../../engine/core/inputs.js";
import {sequence} from "../../engine/core/numeric.js";
import {either, words} from "../../engine/core/words.js";
import type {barGroup} from "../../engine/working-stress/bar-group.js";
import {is1932} from "../../engine/working-stress/bar-inputs.js";
import {rulesOf, type UnderCode} from "../../engine/working-stress/code-rules.js";
import {drawBarRow, drawSection} from "../concrete/section.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import {gridTable, type GridAxis} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {drawSlabBars} from "./bar-rows.js";
import {inches} from "./headings.js";
import {keysIn, roundIn, within} from "./round-values.js";
import {drawDepth, drawWidth} from "./section-view.js";

type Group = typeof barGroup;

const measures = {area: "Area", perimeter: "Perimeter"};

export const barSettings = {
  groupMeasure: choice({label: "Tabulate", options: measures, default: "area"}),
  slabMeasure: choice({label: "Tabulate", options: measures, default: "area"}),
};

export const barsFigure: Figure<Group, typeof barSettings> = {
  caption:
    "One size of bar, to scale: a row in a beam, set at its least gaps, and a run of slab. The dashed outline is the narrowest beam that would hold the row. Drag the beam's corners, or the spacing.",
  draw(canvas, {inputs, outputs: {minimumWidth}, detail: {bar, cover, gap}, system, set}) {
    const {width, thickness, count, spacing} = inputs;
    const strip = roundIn(system, "in", 12, 1000);
    const length = Math.max(40, 1.2 * strip);
    const half = Math.max(width, minimumWidth) / 2;
    const [beam, slab] = canvas.row(
      [
        {
          x: [-half, half],
          y: [0, -thickness],
          height: canvas.small ? 230 : canvas.narrow ? 250 : 340,
          margin: [38, 14, 40, 42],
        },
        {
          x: [-length / 2, length / 2],
          y: [0, -8],
          height: canvas.narrow ? 140 : 340,
          margin: [36, 8, 38, 8],
          share: 1.15,
        },
      ],
      {stack: true},
    );
    beam.standsFor("$w$", () => drawSection(beam, [{width, height: thickness}]));
    const tone = minimumWidth > width + 1e-9 ? "fail" : "muted";
    beam.area(rectangle([-minimumWidth / 2, -thickness], [minimumWidth / 2, 2 * cover + bar.diameter - thickness]), {
      tone,
      dash: "dashed",
      opacity: 0,
    });
    beam.standsFor("$A_s$ $Σo$ $N$ $d_b$", () =>
      drawBarRow(beam, bar, count, thickness - cover - bar.diameter / 2, (count - 1) * (bar.diameter + gap)),
    );
    beam.reveals("$c$", () =>
      beam.dimension([-minimumWidth / 2, cover - thickness], [cover - minimumWidth / 2, cover - thickness], "$c$", 16),
    );
    const firstGap = cover + bar.diameter - minimumWidth / 2;
    if (count > 1)
      beam.reveals("$g$", () =>
        beam.dimension([firstGap, cover - thickness], [firstGap + gap, cover - thickness], "$g$", 16),
      );
    beam.dimension(
      [-minimumWidth / 2, -thickness],
      [minimumWidth / 2, -thickness],
      words`$b_{min}$ = ${inches(minimumWidth)}`,
      -16,
    );
    drawWidth(beam, 0, {symbol: "b", value: width, label: "Width of the beam", set: (value) => set({width: value})}, 4);
    drawDepth(
      beam,
      -half,
      {symbol: "h", value: thickness, label: "Depth of the beam", set: (value) => set({thickness: value})},
      4,
    );

    const depth = 8 - rulesOf(inputs).slabCover;
    drawSection(slab, [{width: length, height: 8}]);
    slab.area(rectangle([-strip / 2, 0], [strip / 2, -8]), {tone: "accent", width: 0, opacity: 0.12});
    slab.dimension([-strip / 2, 0], [strip / 2, 0], inches(strip), 14);
    // An odd number keeps one bar on the centre line, so that its neighbour stands at the spacing.
    const reach = Math.floor((length / 2 - bar.diameter) / spacing) * spacing;
    slab.standsFor("$a_s$ $o_s$", () => drawSlabBars(slab, {bar, spacing}, depth, 2 * (reach + bar.diameter) + 1e-6));
    slab.dimension([0, -8], [spacing, -8], words`$s$ = ${inches(spacing)}`, -16);
    slab.handle({
      at: [spacing, -8],
      axis: "x",
      step: 0.25,
      unit: "in",
      label: "Spacing",
      move: ([x]) => set({spacing: within(x, 2.5, rulesOf({...inputs, code: "neh-6"}).slabSpacing.greatest, 0.25)}),
    });
  },
};

const barNames = Object.keys(bars) as BarName[];

/** The list that the current bar belongs to. */
function sizesWith({bar: current, ...underCode}: UnderCode & {bar: BarName}): GridAxis<BarName> {
  const {bars: modern} = rulesOf({code: "neh-6", barSeries: rulesOf(underCode).series});
  const keys = barNames.filter((name) => name === current || (is1932(current) ? is1932(name) : modern.includes(name)));
  return {label: "bar", keys, heading: (name) => barWords(bars[name]), current};
}

const counts = (last: number, current: number): GridAxis<number> => ({
  label: "$N$",
  keys: sequence(1, last, 1),
  heading: String,
  current,
});

export const sizeTable: Table<Group, typeof barSettings> = {
  name: "bar-sizes",
  caption: "The bars of your series, and then the eleven sizes of 1932. Click a row to load it.",
  data({inputs, set}) {
    const {series = "us"} = rulesOf(inputs);
    const names = barNames.filter((name) => is1932(name) || bars[name].series === series);
    return {
      columns: [
        {label: "Bar"},
        {label: "Size", unit: "in", decimals: 3},
        {label: "Area", unit: "in²", decimals: 2},
        {label: "Perimeter", unit: "in", decimals: 3},
        {label: "Weight", unit: "lbm/ft", decimals: 3},
      ],
      rows: names
        .map((name) => bars[name])
        .map((bar) => [barWords(bar), bar.diameter, bar.area, bar.perimeter, bar.weight]),
      current: {row: names.indexOf(inputs.bar)},
      select: (row) => set({bar: names[row]}),
    };
  },
};

export const groupTable: Table<Group, typeof barSettings> = {
  name: "groups-of-bars",
  caption: "Paulsen's table of groups, for the list of sizes that your bar belongs to. Click a cell to load it.",
  data: ({inputs, settings: {groupMeasure}, system, set}) =>
    gridTable(system, {
      label: `${measures[groupMeasure]} of the group`,
      unit: groupMeasure === "area" ? "in²" : "in",
      decimals: 2,
      rows: counts(15, inputs.count),
      columns: sizesWith(inputs),
      cell: (count, name) => count * bars[name][groupMeasure],
      select: (count, bar) => set({count, bar}),
    }),
};

export const widthTable: Table<Group, typeof barSettings> = {
  name: "minimum-beam-widths",
  caption: ({inputs}) =>
    `The narrowest beam for one row, by the rules of ${rulesOf(inputs).label}. A † marks a row that is too wide for your beam.`,
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: "Minimum width",
      unit: "in",
      decimals: 2,
      rows: counts(10, inputs.count),
      columns: sizesWith(inputs),
      cell(count, name) {
        const value = minimumBeamWidth(rulesOf(inputs), bars[name], count);
        return value > inputs.width + 1e-9 ? {value, flag: "†"} : value;
      },
      select: (count, bar) => set({count, bar}),
    }),
};

const ES_46_SPACINGS = [...sequence(2, 6, 0.25), ...sequence(6.5, 12, 0.5), ...sequence(13, 18, 1)];

export const perFootTable: Table<Group, typeof barSettings> = {
  name: "bars-per-foot",
  caption: ({inputs}) =>
    `${is1932(inputs.bar) ? "Paulsen's tables for slabs" : "ES-46"}, recomputed. A blank is a spacing that leaves too small a gap. Click a cell to load it.`,
  data: ({inputs, settings: {slabMeasure}, system, set}) =>
    gridTable(system, {
      label: `${measures[slabMeasure]} of bars`,
      unit: slabMeasure === "area" ? "in²/ft" : "in/ft",
      decimals: 2,
      rows: {
        label: "$s$",
        keys: keysIn(system, "in", is1932(inputs.bar) ? sequence(3, 12, 0.5) : ES_46_SPACINGS, sequence(50, 450, 25)),
        heading: inches,
        current: inputs.spacing,
      },
      columns: sizesWith(inputs),
      cell: (spacing, name) =>
        spacing + 1e-9 < bars[name].diameter + clearGap(rulesOf(inputs), bars[name])
          ? null
          : slabBars(name, spacing)[slabMeasure],
      select: (spacing, bar) => set({spacing, bar}),
    }),
};

export const weightTable: Table<Group, typeof barSettings> = {
  name: "member-weights",
  caption: either(
    words`Paulsen's table of weights, with its blanks filled. The column for ${inches(12)} is also the weight of a slab per square foot.`,
    "Paulsen's table of weights, for metric sizes. The last column is also the weight of a slab in kPa.",
  ),
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: "Weight of the member",
      unit: "lb/ft",
      decimals: 0,
      rows: {
        label: "$h$",
        keys: keysIn(
          system,
          "in",
          [...sequence(4, 9, 0.5), ...sequence(10, 42, 2)],
          [...sequence(100, 225, 25), ...sequence(250, 1050, 50)],
        ),
        heading: inches,
        current: inputs.thickness,
      },
      columns: {
        label: "$b$",
        keys: keysIn(system, "in", sequence(8, 30, 2), [...sequence(200, 500, 50), 600, 1000]),
        heading: inches,
        current: inputs.width,
      },
      cell: (thickness, width) => memberWeight({width, thickness}),
      select: (thickness, width) => set({thickness, width}),
    }),
};
