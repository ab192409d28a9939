// A T-beam, what neglecting its stem costs, and Paulsen's tables.
import {balancedAxis} from "../../engine/concrete/allowable/balanced.js";
import {allowableStresses} from "../../engine/concrete/allowable/stresses.js";
import {teeBands} from "../../engine/concrete/section.js";
import {linspace, sequence, type Point} from "../../engine/core/numeric.js";
import {words, type Words} from "../../engine/core/words.js";
import {nominalOffset} from "../../engine/working-stress/beam-design.js";
import {balancedStrip} from "../../engine/working-stress/rules.js";
import type {workingStressTee} from "../../engine/working-stress/tee-beam.js";
import type {Scene} from "../core/store.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import type {Table} from "../views/table.js";
import {drawBeamBars} from "./bar-rows.js";
import {FLANGE_LEGEND, flangeGrid, type flangeSettings} from "./flange-table.js";
import {inches, psi} from "./headings.js";
import {keysIn, within} from "./round-values.js";
import {DIAGRAM_CONVENTION, drawDepth, drawNamedDepth, drawSectionView, drawWidth} from "./section-view.js";

type Tee = typeof workingStressTee;
type Settings = typeof flangeSettings;

export const teeFigure: Figure<Tee, Settings> = {
  caption: `The T and its bars, to scale. ${DIAGRAM_CONVENTION} Concrete that is neglected has no tint. Drag any of the four dimensions.`,
  draw(canvas, {inputs, outputs: {requiredWidth}, detail: {reinforced}, set}) {
    const {code, width, depth, flangeWidth, flangeThickness: t} = inputs;
    const thickness = reinforced?.thickness ?? depth + nominalOffset(inputs);
    const pen = drawSectionView(canvas, {
      bands: teeBands({...inputs, thickness}),
      layers: reinforced?.layers ?? [],
      stresses: reinforced?.check,
      allowed: allowableStresses(code, inputs.fc),
      countedDepth: inputs.stem === "neglected" ? t : undefined,
      height: 280,
    });
    if (reinforced) drawBeamBars(pen, width, reinforced);
    const half = flangeWidth / 2;
    pen.reveals("$b_r$", () => pen.area(rectangle([-requiredWidth / 2, 0], [requiredWidth / 2, -t]), {tone: "accent"}));
    pen.reveals("$M_w$ $A_{sw}$", () => pen.area(rectangle([-width / 2, 0], [width / 2, -depth]), {tone: "accent"}));
    drawDepth(
      pen,
      -half,
      {symbol: "d", value: depth, label: "Effective depth", set: (value) => set({depth: value})},
      t + 2,
      -width / 2,
    );
    drawWidth(
      pen,
      0,
      {symbol: "b_f", value: flangeWidth, label: "Flange width", set: (value) => set({flangeWidth: value})},
      width,
    );
    drawWidth(
      pen,
      -thickness,
      {symbol: "b_w", value: width, label: "Stem width", most: flangeWidth, set: (value) => set({width: value})},
      5,
    );
    drawNamedDepth(pen, half, [0, t], "t", 16);
    pen.handle({
      at: [(half + width / 2) / 2, -t],
      axis: "y",
      step: 0.5,
      unit: "in",
      label: "Flange thickness",
      move: ([, y]) => set({flangeThickness: within(-y, 1, depth - 1)}),
    });
  },
};

export function axisText({inputs, outputs: {neutralAxis}}: Scene<Tee, Settings>): Words {
  if (neutralAxis === null) return "This beam has no design yet, so it has no axis to place.";
  const place =
    neutralAxis <= inputs.flangeThickness
      ? "in the flange, so it works as a rectangle as wide as the flange"
      : "in the stem, so it is a true T";
  return words`This beam’s axis is ${inches(neutralAxis)} down, ${place}.`;
}

export function stemText({inputs, detail: {reinforced, otherWay}}: Scene<Tee, Settings>): Words {
  if (!reinforced || !otherWay) return "";
  const [neglected, counted] =
    inputs.stem === "neglected" ? [reinforced.check, otherWay] : [otherWay, reinforced.check];
  return words`With these bars, the concrete stress is ${psi(neglected.concreteStress)} with the stem neglected and ${psi(counted.concreteStress)} with it counted. The steel stress is ${psi(neglected.steelStress)} and ${psi(counted.steelStress)}.`;
}

export const stemChart: Chart<Tee, Settings> = {
  caption:
    "The share of the balanced moment that is given up by neglecting the stem. It vanishes once the flange reaches down to the neutral axis.",
  data({inputs}) {
    const allowed = allowableStresses(inputs.code, inputs.fc);
    const solid = balancedStrip(allowed, 1).moment;
    const lost = (stemShare: number, flange: number): Point => {
      const neglected = balancedStrip(allowed, 1, flange).moment;
      return [flange, 100 * (1 - neglected / (neglected + stemShare * (solid - neglected)))];
    };
    const [share, flange] = [inputs.width / inputs.flangeWidth, inputs.flangeThickness / inputs.depth];
    const [first, last] = [Math.min(0.08, flange), Math.max(0.45, flange)];
    const curve = (stemShare: number): Point[] => linspace(first, last, 36).map((ratio) => lost(stemShare, ratio));
    return {
      x: {label: "Flange thickness over depth, $t$/$d$", unit: "", domain: [first, last]},
      y: {label: "Moment given up", unit: "%"},
      series: [
        {label: "Your stem", tone: "compression", points: curve(share)},
        {label: "Stem half the flange's width", tone: "muted", thin: true, dash: "dashed", points: curve(0.5)},
        {label: "Stem a tenth of it", tone: "muted", thin: true, points: curve(0.1)},
      ],
      rules: [{x: balancedAxis(allowed), label: "flange reaches the axis"}],
      current: {at: lost(share, flange)},
    };
  },
};

export const teeTable: Table<Tee, Settings> = {
  name: "t-beams",
  caption: `Paulsen's two T-beam tables as one, for your stresses. ${FLANGE_LEGEND}`,
  data: ({inputs, settings, system, set}) =>
    flangeGrid(system, {
      ...settings,
      allowed: allowableStresses(inputs.code, inputs.fc),
      depths: keysIn(system, "in", sequence(10, 38, 1), sequence(250, 950, 25)),
      thicknesses: keysIn(system, "in", [...sequence(4, 8, 0.5), 9], [...sequence(100, 160, 10), 180, 200, 220]),
      current: [inputs.depth, inputs.flangeThickness],
      select: (depth, flangeThickness) => set({depth, flangeThickness}),
    }),
};
