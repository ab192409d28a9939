// A rectangular beam with the bars that fit it, and its alternatives.
import {bars as barTable} from "../../data/concrete/bars.js";
import {allowableStresses} from "../../engine/concrete/allowable/stresses.js";
import {describeBars} from "../../engine/concrete/bar-layouts.js";
import {barWords} from "../../engine/concrete/bar-options.js";
import {linspace, type Point} from "../../engine/core/numeric.js";
import {designBeam, nominalOffset, requiredBeamSteel} from "../../engine/working-stress/beam-design.js";
import {rulesOf, thinnestBar} from "../../engine/working-stress/code-rules.js";
import type {RequiredSteel} from "../../engine/working-stress/design.js";
import type {workingStressBeam} from "../../engine/working-stress/rectangular-beam.js";
import {barLine} from "../concrete/strokes.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {drawBeamBars} from "./bar-rows.js";
import {
  DIAGRAM_CONVENTION,
  drawAxisDepth,
  drawDepth,
  drawNamedDepth,
  drawSectionView,
  drawWidth,
} from "./section-view.js";

type Beam = typeof workingStressBeam;

export const beamFigure: Figure<Beam> = {
  caption: `The beam and its bars, to scale. ${DIAGRAM_CONVENTION} Drag the corner, or the level of the bars.`,
  draw(canvas, {inputs, outputs, detail: {reinforced}, set}) {
    const {code, width, depth} = inputs;
    const thickness = reinforced?.thickness ?? depth + nominalOffset(inputs);
    const pen = drawSectionView(canvas, {
      bands: [{width, height: thickness}],
      layers: reinforced?.layers ?? [],
      stresses: reinforced?.check,
      allowed: allowableStresses(code, inputs.fc),
      pushDepth: reinforced?.compressionBars ? undefined : (outputs.neutralAxis ?? 0) / 3,
    });
    if (reinforced && outputs.tieSpacing !== null) {
      const tie = thinnestBar(inputs).diameter;
      const inset = rulesOf(inputs).beamCover + tie / 2;
      const corners = rectangle([inset - width / 2, -inset], [width / 2 - inset, inset - thickness]);
      barLine(pen, [...corners, ...corners.slice(0, 2)], tie, {tone: "muted"});
    }
    if (reinforced) drawBeamBars(pen, width, reinforced);
    if (reinforced) pen.label([0, -thickness], describeBars(reinforced.bars), {side: "below", bold: true});
    pen.reveals("$d_{bal}$", () => drawNamedDepth(pen, 0, [0, outputs.balancedDepth], "d_{bal}", 4));
    drawAxisDepth(pen, width / 2, outputs.neutralAxis, thickness);
    drawDepth(
      pen,
      -width / 2,
      {symbol: "d", value: depth, label: "Effective depth", set: (value) => set({depth: value})},
      4,
    );
    drawWidth(pen, 0, {symbol: "b", value: width, label: "Width", set: (value) => set({width: value})}, 5);
  },
};

export const depthChart: Chart<Beam> = {
  caption:
    "The steel that your moment needs in a beam of your width, at any depth. Left of the balanced depth, compression steel is needed as well.",
  data({inputs, outputs, detail: {beam}}) {
    const [from, to] = [
      Math.max(3, 0.6 * Math.min(outputs.balancedDepth, inputs.depth)),
      1.6 * Math.max(outputs.balancedDepth, inputs.depth),
    ];
    const designs = [...linspace(from, to, 40), Math.max(from, outputs.balancedDepth)]
      .sort((a, b) => a - b)
      .map((depth) => ({depth, needed: requiredBeamSteel({...beam, depth})}));
    const curve = (area: (needed: RequiredSteel) => number): (Point | null)[] =>
      designs.map(({depth, needed}) => needed && [depth, area(needed)]);
    const most = Math.max(0.1, ...designs.map(({needed}) => needed?.steel ?? 0));
    return {
      x: {label: "Effective depth, $d$", unit: "in", domain: [from, to]},
      y: {label: "Steel", unit: "in²", domain: [0, 2 * most]},
      series: [
        {label: "Tension steel", tone: "tension", points: curve(({steel}) => steel)},
        {
          label: "Both layers",
          tone: "compression",
          dash: "dashed",
          points: curve(({steel, compressionSteel}) => steel + compressionSteel).filter(
            (point) => !point || point[0] <= outputs.balancedDepth,
          ),
        },
      ],
      rules: [{x: outputs.balancedDepth, label: "balanced"}],
      current: outputs.steel === null ? undefined : {at: [inputs.depth, outputs.steel]},
    };
  },
};

export const beamChoices: Table<Beam> = {
  name: "beam-bar-choices",
  caption: "The fewest bars of each size that fit in one or two rows and pass. Click a row to use it.",
  data({inputs, detail: {beam, reinforced}, set}) {
    const sizes = rulesOf(inputs).bars;
    const stress = {unit: "psi", decimals: 0} as const;
    return {
      columns: [
        {label: "Bar"},
        {label: "Rows"},
        {label: "Area", unit: "in²", decimals: 2},
        {label: "$b_{min}$", unit: "in", decimals: 1},
        {label: "$f_c$", ...stress},
        {label: "$f_s$", ...stress},
      ],
      rows: sizes.map((name) => {
        const design = designBeam({...beam, accept: (bars) => bars.name === name});
        if (!design.found) return [barWords(barTable[name]), "none", null, null, null, null];
        const {bars, check} = design;
        return [
          barWords(bars.bar),
          bars.rows.map(({count}) => count).join(" + "),
          bars.area,
          bars.width,
          check.concreteStress,
          check.steelStress,
        ];
      }),
      current: {row: sizes.findIndex((name) => name === reinforced?.bars.name)},
      select: (row) => set({bar: sizes[row], count: 0}),
    };
  },
};
