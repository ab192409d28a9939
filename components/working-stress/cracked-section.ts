// The cracked section, its transformed twin, and all the loads that it may carry.
import {total, type Point} from "../../engine/core/numeric.js";
import {amount, words} from "../../engine/core/words.js";
import {allowableEnvelope} from "../../engine/working-stress/envelope.js";
import type {workingStressSection} from "../../engine/working-stress/section-stresses.js";
import {drawSteelArea, sectionOutline} from "../concrete/section.js";
import type {Figure} from "../drawing/figure.js";
import {rectangle} from "../drawing/pen.js";
import type {Chart} from "../views/chart.js";
import {within} from "./round-values.js";
import {
  compressedZone,
  DIAGRAM_CONVENTION,
  drawAxisDepth,
  drawDepth,
  drawSectionView,
  drawWidth,
  outlineBetween,
} from "./section-view.js";

type Section = typeof workingStressSection;

export const sectionFigure: Figure<Section> = {
  caption: `The section, to scale. ${DIAGRAM_CONVENTION} The chain line is the neutral axis. Drag the corner, the soffit or the level of the bars.`,
  draw(canvas, {inputs, outputs, detail: {section, stresses}, set}) {
    const {width, thickness, depth, modularRatio} = inputs;
    const allowed = {concrete: inputs.allowableConcrete, steel: inputs.allowableSteel, modularRatio};
    const pen = drawSectionView(canvas, {...section, stresses, allowed});
    for (const layer of section.layers)
      pen.standsFor(layer.depth === depth ? "$A_s$" : "$A′_s$", () =>
        drawSteelArea(pen, layer.area, layer.depth, width, width < 12 ? 2 : 3),
      );
    const half = Math.max(...section.bands.map((band) => band.width)) / 2;
    const least = inputs.compressionSteel > 0 ? inputs.compressionDepth + 0.5 : 1;
    drawAxisDepth(pen, half, outputs.neutralAxis, thickness);
    drawDepth(
      pen,
      -half,
      {
        symbol: "d",
        value: depth,
        label: "Depth to the bottom steel",
        most: thickness - 0.5,
        set: (value) => set({depth: value}),
      },
      least,
      -width / 2,
    );
    const most = section.bands.length > 1 ? inputs.flangeWidth : Infinity;
    drawWidth(
      pen,
      -thickness,
      {symbol: "b", value: width, label: "Width of the web", most, set: (value) => set({width: value})},
      4,
    );
    pen.handle({
      at: [0, -thickness],
      axis: "y",
      step: 0.5,
      unit: "in",
      label: "Overall thickness",
      move([, y]) {
        const below = thickness - depth;
        const moved = within(-y, Math.max(least, inputs.flangeThickness) + below, Infinity);
        set({depth: moved - below, thickness: moved});
      },
    });
  },
};

export const transformedFigure: Figure<Section> = {
  caption:
    "The transformed section, with its areas to scale. The cracked concrete, dotted, is gone, and each layer of bars has become a wing of concrete at the same depth.",
  draw(canvas, {inputs: {thickness, modularRatio: n}, detail: {section, stresses}}) {
    const wings = section.layers.map(({area, depth}, index) => {
      const compressed = (stresses.steelStresses[index] ?? 0) < 0;
      const symbol = `$${compressed ? "(n − 1)" : "n"}${depth < thickness / 2 ? "A′_s" : "A_s"}$`;
      return {depth, compressed, symbol, area: area * (compressed ? n - 1 : n)};
    });
    const broadest = Math.max(...section.bands.map(({width}) => width));
    // Thin enough to stand for a layer, and thick enough that heavy steel stays on the page.
    const height = Math.max(thickness / 24, total(wings.map(({area}) => area)) / (3 * broadest + thickness));
    const half =
      Math.max(broadest, ...wings.map(({area, compressed}) => area / height + (compressed ? broadest : 0))) / 2;
    const pen = canvas.frame({
      x: [-half, half],
      y: [0, -thickness],
      height: 250,
      margin: canvas.narrow ? [16, 48, 16, 10] : [16, 60, 16, 60],
    });
    pen.area(sectionOutline(section.bands), {tone: "muted", dash: "dotted", opacity: 0});
    const zone = compressedZone(stresses, thickness);
    if (zone[1] > zone[0]) {
      pen.material("concrete", outlineBetween(section.bands, ...zone));
      pen.standsFor("$A_c$ $I_c$ $I$", () =>
        pen.area(outlineBetween(section.bands, ...zone), {tone: "compression", width: 0, opacity: 0.25}),
      );
    }
    for (const {depth, area, compressed, symbol} of wings) {
      const [inner, reach] = [compressed ? broadest / 2 : 0, area / height / 2];
      for (const side of [-1, 1])
        pen.standsFor(depth < thickness / 2 ? "$A_2$ $I_2$ $I$" : "$A_1$ $I_1$ $I$", () =>
          pen.area(rectangle([side * inner, height / 2 - depth], [side * (inner + reach), -height / 2 - depth]), {
            tone: compressed ? "compression" : "tension",
            opacity: 0.45,
            width: 0,
          }),
        );
      pen.label([0, height / 2 - depth], words`${symbol} = ${amount(area, "in²")}`, {side: "above"});
    }
    const axis = stresses.neutralAxis;
    if (axis === null || axis < 0 || axis > thickness) return;
    drawAxisDepth(pen, broadest / 2, axis, thickness);
    const lowest = Math.max(...wings.map(({depth}) => depth));
    if (zone[0] === 0 && lowest > axis) pen.dimension([half, -axis], [half, -lowest], "$d$ − $x$", 10);
    pen.line([pen.shift([-half, -axis], -8, 0), pen.shift([half, -axis], 8, 0)], {dash: "centre", width: 1});
    pen.label(pen.shift([half, -axis], 14, 0), canvas.narrow ? "axis" : "neutral axis", {side: "right", small: true});
  },
};

export const envelopeChart: Chart<Section> = {
  caption:
    "Any moment and direct force inside the loop keeps both materials within their allowable stresses. Compression is upward, and a positive moment compresses the top.",
  data({inputs, detail: {section}}) {
    const loop = allowableEnvelope(section, {concrete: inputs.allowableConcrete, steel: inputs.allowableSteel});
    const where = (material: string): (Point | null)[] =>
      loop.map(({moment, axial, governs}, index) =>
        governs === material || loop[index - 1]?.governs === material ? [moment / 12_000, axial / 1000] : null,
      );
    return {
      x: {label: "Moment about mid-thickness, $M$", unit: "kip·ft"},
      y: {label: "Direct force, $N$", unit: "kip"},
      series: [
        {label: "Concrete at its limit", tone: "compression", points: where("concrete")},
        {label: "Steel at its limit", tone: "tension", dash: "dashed", points: where("steel")},
      ],
      rules: [{y: 0}],
      current: {at: [inputs.moment, inputs.axial]},
    };
  },
};
