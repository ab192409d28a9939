// The slab under moment and direct force, the shift of that force to the steel, and the choice of bars.
import {bars as barTable} from "../../data/concrete/bars.js";
import {handbookBars} from "../../data/working-stress/allowables.js";
import {describeBars} from "../../engine/concrete/bar-layouts.js";
import {barsIn} from "../../engine/concrete/bar-series.js";
import {amount, words} from "../../engine/core/words.js";
import type {workingStressFlexure} from "../../engine/working-stress/flexure.js";
import {designOneWaySlab} from "../../engine/working-stress/slab-detailing.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Table} from "../views/table.js";
import {DIAGRAM_CONVENTION, drawNamedDepth} from "./section-view.js";
import {drawSlabSection} from "./slab-section.js";

type Flexure = typeof workingStressFlexure;

export const slabFigure: Figure<Flexure> = {
  caption: `A length of the slab, to scale, with the chosen bars and the stresses in them. ${DIAGRAM_CONVENTION} Drag the soffit.`,
  draw(canvas, {inputs, detail, set}) {
    drawSlabSection(canvas, {...detail, thickness: inputs.thickness, height: 300}, (thickness) =>
      set({thickness: Math.max(thickness, 2 * inputs.cover)}),
    );
  },
};

export const shiftFigure: Figure<Flexure> = {
  caption: "The cut end of the slab, from the side. The two sets of forces are statically the same.",
  draw(canvas, {inputs: {thickness: h, moment, axial}, outputs: {depth, steelMoment}}) {
    const frame = {
      x: [-0.7 * h, 0],
      y: [0, -h],
      height: canvas.narrow ? 190 : 230,
      margin: [46, canvas.narrow ? 84 : 110, 30, 6],
    } as const;
    const pens = canvas.row([
      {...frame, title: "As given"},
      {...frame, title: "Moved to the steel"},
    ]);
    const cases = [
      [pens[0], h / 2, moment, "M"],
      [pens[1], depth, steelMoment, "M_s"],
    ] as const;
    for (const [pen, level, couple, symbol] of cases) {
      pen.material("concrete", rectangle([-0.7 * h, 0], [0, -h]));
      pen.line(
        [
          [-0.7 * h, -h / 2],
          [0, -h / 2],
        ],
        {tone: "muted", width: 0.9, dash: "centre"},
      );
      pen.line(
        [
          [-0.7 * h, -depth],
          [0, -depth],
        ],
        {tone: "steel", width: 3},
      );
      if (couple !== 0) pen.moment([0, -level], {facing: 0, radius: 22, clockwise: couple < 0});
      pen.label([0, 0], words`$${symbol}$ = ${amount(couple, "kip·ft/ft")}`, {side: "above", tone: "moment"});
      if (axial !== 0) pen.force([0, -level], axial > 0 ? 180 : 0, {pulls: axial < 0, length: 56, label: "$N$"});
    }
    pens[0].standsFor("$d''$", () => drawNamedDepth(pens[0], -0.5 * h, [h / 2, depth], "d″", 4));
  },
};

export const choicesTable: Table<Flexure> = {
  name: "slab-bar-choices",
  caption: "Each size of bar at the widest spacing that passes, and the stresses that result. Click a row to use it.",
  data({detail: {slab, reinforced}, set}) {
    const sizes = barsIn(slab.barSeries, handbookBars);
    const stress = {unit: "psi", decimals: 0} as const;
    return {
      columns: [
        {label: "Bar"},
        {label: "Spacing", unit: "in"},
        {label: "Area", unit: "in²/ft", decimals: 2},
        {label: "$f_c$", ...stress},
        {label: "$f_s$", ...stress},
        {label: "Top bars"},
      ],
      rows: sizes.map((name) => {
        const design = designOneWaySlab({...slab, accept: (bars) => bars.name === name});
        if (!design.found) return [barTable[name].label, "none", null, null, null, null];
        const {bars, check, compressionBars} = design;
        return [
          bars.bar.label,
          bars.spacing,
          bars.area,
          check.concreteStress,
          check.steelStresses[0] ?? null,
          compressionBars ? describeBars(compressionBars) : "none",
        ];
      }),
      current: {row: sizes.findIndex((name) => name === reinforced?.bars.name)},
      select: (row) => set({bar: sizes[row], spacing: 0}),
    };
  },
};
