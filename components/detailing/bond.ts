import {bars} from "../../data/concrete/bars.js";
import {perimeterForBond} from "../../engine/concrete/allowable/shear.js";
import {allowableBond} from "../../engine/concrete/allowable/stresses.js";
import {valueIn} from "../../engine/core/expression.js";
import {formula} from "../../engine/core/formula.js";
import {at, linspace, roundUp, sequence, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import type {flexuralBond} from "../../engine/detailing/flexural-bond.js";
import {barLine, inches, psi} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart, Series} from "../views/chart.js";
import {gridTable} from "../views/grid-table.js";
import type {Table} from "../views/table.js";
import {noLessThan} from "./dragged.js";
import {barAxis, strengthAxis} from "./sheet-axes.js";

type Bond = typeof flexuralBond;

export const bondFigure: Figure<Bond> = {
  caption:
    "The slab in section, and a short slice of it from the side. The shears turn the slice, so the bar's pull must grow across it, and only bond makes up the difference. Drag the handles to change the spacing and the depth.",
  draw(canvas, {inputs, outputs, checks, set}) {
    const {depth: d, spacing: s} = inputs;
    // The compressed face is on the side of the bars that `up` points to.
    const up = inputs.position === "top" ? -1 : 1;
    // Small copies share a frame, so top bars move up within it. Otherwise the bars stay still as the face is dragged.
    const y = canvas.small && up < 0 ? d - 2.5 : 0;
    const [face, middle, cover, width] = [y + up * d, y + (up * d) / 2, y - up * 2.5, Math.max(30, 2.4 * s)];
    const height = canvas.small ? 180 : canvas.narrow ? 190 : 270;
    const [section, slice] = canvas.row(
      [
        {x: [-3, width], y: [cover, face], height, margin: [50, 8, 40, 40], share: 1.35, title: "Section"},
        {x: [0, 0.8 * d], y: [cover, face], height, margin: [50, 90, 40, 70], title: "Slice"},
      ],
      {stack: true},
    );
    section.standsFor("$f′_c$", () => section.material("concrete", rectangle([-3, cover], [width, face])));
    const row = (first: number): Point[] => sequence(first, width - 1, s).map((x) => [x, y]);
    section.standsFor("$Σo$ $Σ_{req}$ $o$ $D$ $A_b$ $A_s$", () => {
      section.bars(row(0), bars[inputs.bar].diameter);
      if (inputs.secondBar !== "none") section.bars(row(s / 2), bars[inputs.secondBar].diameter);
    });
    section.dimension([0, cover], [s, cover], words`$s$ = ${inches(s)}`, -14 * up);
    section.dimension([-3, y], [-3, face], words`$d$ = ${inches(d)}`, 14 * up);
    section.handle({
      at: section.shift([s, y], 0, 18 * up),
      label: "Spacing",
      axis: "x",
      unit: "in",
      step: 0.5,
      move: ([x]) => set({spacing: noLessThan(3, "in", x)}),
    });
    section.handle({
      at: [width / 2, face],
      label: "Compressed face",
      axis: "y",
      unit: "in",
      move: ([, to]) => set({depth: noLessThan(2, "in", up * (to - y))}),
    });

    const [long, arm] = [0.8 * d, y + (7 / 8) * up * d];
    const tone = checks.every(({pass}) => pass) ? "shear" : "fail";
    slice.material("concrete", rectangle([0, cover], [long, face]));
    barLine(
      slice,
      [
        [0, y],
        [long, y],
      ],
      bars[inputs.bar].diameter,
    );
    slice.force([0, y], 180, {pulls: true, length: 26, label: "$T$", tone: "tension"});
    slice.force([long, y], 0, {pulls: true, length: 40, label: "$T$ + Δ$T$", tone: "tension"});
    slice.force([0, arm], 0, {length: 26, label: "$C$", tone: "compression"});
    slice.force([long, arm], 180, {length: 40, label: "$C$ + Δ$C$", tone: "compression"});
    slice.force(slice.shift([0, middle], -7, -14 * up), 90 * up, {
      pulls: true,
      length: 28,
      width: 1.8,
      tone: "shear",
    });
    slice.force(slice.shift([long, middle], 7, 14 * up), -90 * up, {
      pulls: true,
      length: 28,
      width: 1.8,
      tone: "shear",
    });
    slice.label(slice.shift([0, middle], -9, 0), "$V$", {side: "left", tone: "shear", bold: true});
    slice.label(slice.shift([long, middle], 9, 0), "$V$", {side: "right", tone: "shear", bold: true});
    slice.dimension([0, face], [long, face], "Δ$x$", 6 * up);
    slice.standsFor("$u$ $u_a$", () => {
      for (const x of linspace(0.15 * long, 0.65 * long, 2))
        for (const side of [-9, 9])
          slice.force(slice.shift([x, y], 0, side), 180, {length: (0.2 * long) / slice.pixels(1), width: 1.2, tone});
    });
    slice.dimension([long / 2, y], [long / 2, arm], "$jd$", 0.1);
    slice.label([long / 2, cover], words`$u$ = ${psi(outputs.stress)}, $u_a$ = ${psi(outputs.allowableStress)}`, {
      side: up > 0 ? "below" : "above",
      tone,
      bold: true,
    });
  },
};

export const bondChart: Chart<Bond> = {
  caption: ({inputs}) =>
    words`Sheet 3 of ES-161 to ES-168, redrawn for ${inputs.position === "top" ? "top bars" : "bars other than top bars"} and $f′_c$ = ${psi(inputs.fc, 4)}. Your bars pass if their point lies on or above the heavy line.`,
  data({inputs: {shear, depth, bar, fc, position}, outputs, detail}) {
    // The shear is for each unit of width, so V/d is a stress.
    const average = valueIn(formula`${amount(shear, "kip/ft")} / ${amount(depth, "in")}`, "psi");
    const last = Math.max(125, roundUp(1.1 * average, 25));
    const sizes = barAxis(bar).keys.map((name) => bars[name]);
    const stresses = sizes.map((size) => allowableBond("neh-6", fc, size, position));
    const line = (stress: number): Point[] =>
      [0, last].map((x) => [x, perimeterForBond({shear: formula`${amount(x, "psi")} * 1 in`, depth: 1, stress})]);
    // The smallest bars share the limiting stress, or nearly, and so share one tag.
    const firstTagged = stresses.findLastIndex((stress) => stress > 0.92 * at(stresses, 0));
    const family = sizes.map(({label}, index): Series => {
      const tag = index > firstTagged ? label : index === firstTagged ? `≤ ${label}` : undefined;
      return {points: line(at(stresses, index)), tag, tone: "muted", thin: true};
    });
    return {
      x: {label: "Shear over depth, $V/d$", unit: "psi", domain: [0, last]},
      y: {label: "Perimeter, $Σ_o$", unit: "in/ft"},
      series: [
        ...family,
        {points: line(outputs.allowableStress), label: `Required of ${detail.largest.label} bars`, tone: "steel"},
      ],
      current: {at: [average, outputs.perimeter], label: "provided"},
      height: 400,
    };
  },
};

export const bondTable: Table<Bond> = {
  name: "es-160-bond",
  caption: "ES-160 sheet 2, recomputed for the position that you chose. Click a cell to load it.",
  data: ({inputs, system, set}) =>
    gridTable(system, {
      label: `Allowable bond, ${inputs.position === "top" ? "top bars" : "other bars"}`,
      unit: "psi",
      decimals: 0,
      rows: strengthAxis(inputs.fc, system),
      columns: barAxis(inputs.bar),
      cell: (fc, bar) => allowableBond("neh-6", fc, bars[bar], inputs.position),
      select: (fc, bar) => set({fc, bar}),
    }),
};
