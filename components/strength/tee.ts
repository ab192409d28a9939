// A T-beam in its floor and close up, and what its flange is worth.
import {beta1} from "../../engine/concrete/aci/edition.js";
import {teeBands} from "../../engine/concrete/section.js";
import {at, linspace, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {deepestAxis, designAt, type Outline} from "../../engine/strength/design.js";
import type {aciTeeBeam} from "../../engine/strength/tee-beam.js";
import type {Scene} from "../core/store.js";
import type {Canvas} from "../drawing/canvas.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle, type Pen} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import {drawCage} from "./cage.js";
import {BLOCK_SYMBOLS, drawDepth, drawFailure, FAILURE_CONVENTION} from "./failure-view.js";
import {floorOutline} from "./floor-outline.js";

type Tee = typeof aciTeeBeam;

function flangeEdges({inputs: {shape, width}, outputs: {flangeWidth}}: Scene<Tee>): Point {
  return shape === "ell" ? [-width / 2, flangeWidth - width / 2] : [-flangeWidth / 2, flangeWidth / 2];
}

/** Pixels: the height at which the greatest stress is drawn over the floor. */
const PEAK = 34;

/** A sketch of the real stress, which fades from the web, and the even stress that stands for it. */
function drawLag(pen: Pen, scene: Scene<Tee>): void {
  const {shape, spacing, width} = scene.inputs;
  const [left, right] = flangeEdges(scene);
  const [gap, overhang] = [(spacing - width) / 2, right - width / 2];
  // A parabola with the area of the even stress, where one has so little.
  const drop = Math.min(1, 1.5 * (1 - overhang / Math.max(gap, 1e-6)));
  const side = linspace(0, 1, 12).map((t) => pen.shift([width / 2 + t * gap, 0], 0, PEAK * (1 - drop * t * (2 - t))));
  const other = shape === "ell" ? [pen.shift([left, 0], 0, PEAK)] : side.map(([x, y]): Point => [-x, y]).reverse();
  pen.area([[at(other, 0)[0], 0], ...other, ...side, [spacing / 2, 0]], {tone: "compression", width: 1.2});
  pen.line([[left, 0], pen.shift([left, 0], 0, PEAK), pen.shift([right, 0], 0, PEAK), [right, 0]], {dash: "dashed"});
}

function drawFloor(canvas: Canvas, scene: Scene<Tee>): void {
  const {inputs, outputs, set} = scene;
  const {shape, spacing, width, topWidth, thickness} = inputs;
  const webs = {tee: [-spacing, 0, spacing], ell: [0, spacing], isolated: [0]}[shape];
  const edges: Point =
    shape === "isolated"
      ? [-topWidth / 2, topWidth / 2]
      : [shape === "ell" ? -width / 2 : -spacing - width, spacing + width];
  const pen = canvas.frame({
    x: edges,
    y: [-thickness, 0],
    height: canvas.narrow ? 150 : 190,
    margin: [34 + PEAK, 10, 36, 10],
  });
  const [left, right] = flangeEdges(scene);
  pen.material("concrete", floorOutline(inputs, edges, webs));
  pen.area(floorOutline(inputs, [left, right], [0]), {tone: "accent", width: 2.2, opacity: 0});
  const lags = shape !== "isolated" && inputs.bending === "positive";
  if (lags) drawLag(pen, scene);
  const above = (x: number): Point => pen.shift([x, 0], 0, lags ? PEAK : 0);
  pen.dimension(above(left), above(right), words`$b_f$ = ${amount(outputs.flangeWidth, "in")}`, 10);
  pen.reveals("$C_f$ $φM_{nf}$", () =>
    pen.area(rectangle([left, -inputs.flangeThickness], [right, 0]), {tone: "compression", opacity: 0.5}),
  );
  if (shape === "isolated") return;
  pen.dimension([0, -thickness], [spacing, -thickness], words`$s$ = ${amount(spacing, "in")}`, -14);
  pen.handle({
    at: [spacing, -thickness / 2],
    label: "Next web",
    axis: "x",
    step: 2,
    unit: "in",
    move: ([x]) => set({spacing: x}),
  });
}

export const teeFigure: Figure<Tee> = {
  caption: `The floor, with the part that acts as one beam outlined. Over a compressed slab is a sketch of its real stress, and dashed, the even stress that stands for it. Below, its web close up, with a wide flange cut short. ${FAILURE_CONVENTION} Drag the next web, or the soffit.`,
  draw(canvas, scene) {
    const {inputs, detail, set} = scene;
    const {width, thickness, flangeThickness} = inputs;
    drawFloor(canvas, scene);
    const [hogs, state, reach] = [inputs.bending !== "positive", detail.built?.strength.state, width / 2 + 5];
    const [from, to] = flangeEdges(scene);
    const [left, right] = [Math.max(from, -reach), Math.min(to, reach)];
    const draw = (pen: Pen): void => {
      pen.material("concrete", floorOutline(inputs, [left, right], [0]));
      if (!state) return;
      const a = state.blockDepth;
      const block =
        detail.beam.bands.length === 1
          ? rectangle([-width / 2, hogs ? a - thickness : 0], [width / 2, hogs ? -thickness : -a])
          : floorOutline({...inputs, thickness: a, flangeThickness: Math.min(a, flangeThickness)}, [left, right], [0]);
      pen.standsFor(BLOCK_SYMBOLS, () => pen.area(block, {tone: "compression", width: 0, opacity: 0.25}));
    };
    const pen = drawFailure(canvas, {
      bands: detail.beam.bands,
      fy: inputs.fy,
      state,
      hogs,
      concrete: {reach, draw},
      alone: canvas.small,
    });
    pen.dimension([right, 0], [right, -flangeThickness], "$h_f$", 8);
    drawCage(pen, detail, inputs.stirrup, hogs);
    pen.dimension([-width / 2, 0], [width / 2, 0], words`$b_w$ = ${amount(width, "in")}`, 16);
    drawDepth(pen, left, {
      symbol: "h",
      label: "Overall depth",
      value: thickness,
      step: 1,
      set: (value) => set({thickness: value}),
    });
  },
};

function curveOf(outline: Outline, kink: number): Point[] {
  const deepest = deepestAxis(outline);
  return [...linspace(deepest / 200, deepest, 30), Math.min(kink, deepest)]
    .sort((a, b) => a - b)
    .map((axis) => designAt(outline, axis))
    .map(({steel, designMoment}) => [steel, designMoment / 12_000]);
}

export const flangeChart: Chart<Tee> = {
  caption:
    "Strength against tension steel, up to the most that your edition allows without compression bars: with the flange in compression, and for the web alone.",
  data({inputs, outputs, detail: {outline}}) {
    const {width, thickness, flangeThickness} = inputs;
    const kink = flangeThickness / beta1(inputs);
    const tee = {...outline, bands: teeBands({...inputs, flangeWidth: outputs.flangeWidth})};
    const curve = curveOf(tee, kink);
    const filled = kink < deepestAxis(tee) ? designAt(tee, kink).steel : null;
    return {
      x: {
        label: "Tension steel, $A_s$",
        unit: "in²",
        domain: [0, 1.05 * Math.max(at(curve, -1)[0], outputs.steel ?? 0)],
      },
      y: {label: "$φM_n$", unit: "kip·ft"},
      series: [
        {label: "With the flange", tone: "moment", points: curve},
        {label: "Web alone", dash: "dashed", points: curveOf({...outline, bands: [{width, height: thickness}]}, kink)},
      ],
      rules: filled === null ? [] : [{x: filled, label: "block fills the flange"}],
      current:
        outputs.steel === null || outputs.designMoment === null
          ? undefined
          : {at: [outputs.steel, outputs.designMoment]},
    };
  },
};
